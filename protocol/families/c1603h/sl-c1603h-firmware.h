/* The state of an emulated C1603H, shared by the parts of its firmware. */
#pragma once

#include "protocol/emulator/sl-sketch.h"
#include "protocol/families/c1603h/sl-c1603h-private.h"

#define C1603H_N_LEVELS 8

typedef struct
{
  guint8 size;
  gboolean repeats;
  guint8 bytes[C1603H_MAX_STRING];
} SlC1603hString;

/* What the next byte means, where no row of the command table decides it. */
typedef enum
{
  C1603H_EXPECT_COMMAND,
  C1603H_EXPECT_SELECTED_UNIT,
  C1603H_EXPECT_OPTION,
  C1603H_EXPECT_NEW_UNIT_ID,
  C1603H_EXPECT_SERIAL_OPTION,
} SlC1603hExpectation;

/* What survives a restart, apart from pictures and blocks. */
typedef struct
{
  guint flags;
  guint n_modules;
  guint8 rate;
  guint8 unit_id;
  guint blink_steps;
  guint blink_ratio;
  guint level;
  gboolean resets_at_restart;
  guint8 starts[SL_N_DISPLAYS];
  guint8 pointers[SL_N_DISPLAYS];
  SlC1603hString key_press[SL_N_DISPLAYS];
  SlC1603hString key_release[SL_N_DISPLAYS];
  SlC1603hString page_press[256];
  SlC1603hString page_release[256];
  guint8 small_font[256][SL_SMALL_GLYPH_HEIGHT];
  guint8 large_font[256][SL_LARGE_GLYPH_HEIGHT];
} SlC1603hStored;

typedef struct
{
  SlEmulator board;
  SlC1603hStored stored;
  guint flags;
  SlC1603hExpectation expectation;
  guint8 chosen_rate;
  gboolean is_selected;
  gboolean is_held_by_xoff;
  /* The address under each key when it was pressed. */
  guint8 pressed_addresses[SL_N_DISPLAYS];
} SlC1603h;

/* Flow control, unit selection and the options of command 26. */
gboolean sl_c1603h_intercept (SlEmulator *board, guint8 byte);
void sl_c1603h_update_line (SlC1603h *self);
void sl_c1603h_update_brightness (SlC1603h *self);

/* The options of command 27 that draw on a stored picture. */
void sl_c1603h_draw (SlC1603h *self, SlC1603hCommand command, const SlValue *values);
