/* A list of things to do to an emulator: "wait 500; press top; show home". */
#pragma once

#include "project/compiler/sl-build.h"
#include "protocol/emulator/sl-emulator.h"

typedef struct _SlScript SlScript;

SlScript *sl_script_parse (const char *text, const SlBuild *build, GError **error);
void sl_script_free (SlScript *self);

void sl_script_run (const SlScript *self, SlEmulator *emulator);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlScript, sl_script_free)
