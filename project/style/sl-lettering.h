/* Fits a text into the box of a template's layer. */
#pragma once

#include "project/model/sl-rect.h"
#include "project/style/sl-typecase.h"

/* How far a text may shrink in order to fit across its box. It always shrinks as far as the height needs. */
typedef struct
{
  int smallest_size;
  /* Below the smallest size of a bitmap font, it goes on in an outline font. */
  gboolean may_leave_font;
} SlShrinking;

/* A text layer that looks like @model, in the middle of @box's height. It takes a second line, then a smaller
 * size, and at last an ellipsis, which sets @is_cut. */
SlLayer sl_letter_into (const SlTypecase *typecase, const SlLayer *model, const char *text, SlRect box,
                        SlShrinking shrinking, gboolean *is_cut);

/* The same on one line and whole, from the left edge of @box, however far it runs past the right one. */
SlLayer sl_letter_along (const SlTypecase *typecase, const SlLayer *model, const char *text, SlRect box);

/* Moves such a line to the left, and leaves out what is then outside @box. */
void sl_lettering_pan (SlLayer *layer, SlRect box, int distance);
