/* The two ways of setting a text layer in type, at a size that may differ from its own. */
#pragma once

#include "project/model/sl-layer.h"

typedef struct
{
  SlGlyphs glyphs;
  /* A word was wider than the layer. */
  gboolean breaks_word;
} SlSetText;

/* FALSE if the font is no bitmap font, or the text needs more than its characters from left to right. */
gboolean sl_typeset_with_bitmaps (const SlLayer *layer, int size, SlSetText *set);
void sl_typeset_with_pango (const SlLayer *layer, int size, SlSetText *set);
