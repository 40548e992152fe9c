/* The passes of the compiler, in the order that they run. */
#pragma once

#include "project/compiler/sl-build.h"

typedef struct
{
  const SlProject *project;
  const SlKit *kit;
  SlBuild *build;
  /* For each display; NULL for a blank start. */
  SlBuiltPage *starts[SL_N_DISPLAYS];
  guint start_addresses[SL_N_DISPLAYS];
  /* SlJump; those of page n start at first_jumps[n]. */
  GArray *jumps;
  guint *first_jumps;
} SlCompiler;

/* A link that the hardware can follow. */
typedef struct
{
  SlTrigger trigger;
  guint display;
  SlBuiltPage *target;
} SlJump;

/* Finds the jumps and starts, and which displays show each page. */
void sl_compiler_resolve (SlCompiler *self);
void sl_compiler_time_pages (SlCompiler *self);
/* @variant has been timed, and no more. */
void sl_compiler_make_room_for (SlCompiler *self, const SlBuild *variant);
void sl_compiler_form_rows (SlCompiler *self);
void sl_compiler_allocate (SlCompiler *self);
void sl_compiler_emit (SlCompiler *self);
void sl_compiler_review (SlCompiler *self);

static inline const SlJump *
sl_compiler_get_jumps (const SlCompiler *self, const SlBuiltPage *built, guint *n_jumps)
{
  const guint *first = &self->first_jumps[built - self->build->pages];

  *n_jumps = first[1] - first[0];
  return *n_jumps > 0 ? &g_array_index (self->jumps, SlJump, first[0]) : NULL;
}

/* NULL for no link. */
const SlBuiltPage *sl_compiler_find_target (const SlCompiler *self, const SlBuiltPage *built,
                                            SlTrigger trigger, guint display);
