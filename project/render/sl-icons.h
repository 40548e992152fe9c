/* Icons for control panels, drawn on a grid of 16 so that they are sharp at its multiples. */
#pragma once

#include <glib.h>

typedef struct
{
  const char *id;
  /* Untranslated: its name, then other words to find it by, separated by semicolons. */
  const char *words;
  /* SVG paths: one that is filled by the even-odd rule, and one that is stroked two units wide. */
  const char *fill;
  const char *stroke;
  /* Or else rows of # and ., separated by spaces. These go in the middle of the layer, magnified if they fit.
   */
  const char *pixels;
} SlIcon;

/* Both end in one without an id. The user chooses among the first; the others are for styles, and one that is
 * the twin of such an icon has no words of its own. */
extern const SlIcon sl_icons[];
extern const SlIcon sl_small_icons[];

const SlIcon *sl_icon_find (const char *id);
/* Its small twin where that is the sharper at @size, else itself. */
const SlIcon *sl_icon_get_sharpest (const SlIcon *self, int size);
char *sl_icon_dup_label (const SlIcon *self);
gboolean sl_icon_matches (const SlIcon *self, const char *query);
