/* The styles that come with the program. A project that uses one is given a copy, and keeps that. */
#pragma once

#include "project/model/sl-style.h"

#define SL_DEFAULT_STYLE "list"

typedef struct
{
  const char *id;
  /* Untranslated. */
  const char *label;
} SlBuiltInStyle;

/* Ends in one without an id. */
extern const SlBuiltInStyle sl_built_in_styles[];

const SlBuiltInStyle *sl_built_in_style_find (const char *id);
/* In the default font and size. Its glyphs are left for the caller to set. */
SlFrame *sl_built_in_style_make_template (const SlBuiltInStyle *self, const SlScreen *screen,
                                          SlTemplateRole role);
