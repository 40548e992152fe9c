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
} SlIcon;

/* Ends in one without an id. */
extern const SlIcon sl_icons[];

const SlIcon *sl_icon_find (const char *id);
char *sl_icon_dup_label (const SlIcon *self);
gboolean sl_icon_matches (const SlIcon *self, const char *query);
