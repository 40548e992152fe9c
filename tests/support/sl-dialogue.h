/* Holds an emulator to a script, whose steps are separated by semicolons.
 *
 *   > BYTES                  the host sends these          < BYTES           all that it has sent since
 *   wait MS                                                drain             forget what it has sent
 *   down KEY, up KEY, press KEY                            shows D ADDRESS
 *   pixel D X Y RRGGBB       led D BYTE                    brightness D N    lit 0|1    baud RATE
 */
#pragma once

#include "protocol/emulator/sl-emulator.h"

void sl_test_dialogue (SlEmulator *emulator, const char *script);

typedef struct
{
  const char *name;
  const char *kit;
  SlEmulatorFlags flags;
  const char *script;
} SlDialogue;

/* Each becomes a test, with a new emulator. */
void sl_test_add_dialogues (const char *prefix, const SlDialogue *dialogues, guint n_dialogues);

/* A command as a user would type it, the manual's bytes for it, and the reply of a new controller. */
typedef struct
{
  const char *typed;
  const char *sent;
  const char *reply;
} SlSpelling;

/* Also fails if the family has a command that is not among @spellings. */
void sl_test_spellings (const SlKit *kit, const SlSpelling *spellings, guint n_spellings);

/* @reports is "BYTES = words" pairs, separated by semicolons. */
void sl_test_reports (const SlKit *kit, const char *reports);
