/* The fonts whose every pixel was drawn for one size. They are read through FreeType rather than found
 * through the desktop, so no setting of a machine changes them. The default is built into the program. Any
 * thread may use them. */
#pragma once

#include <glib.h>

typedef struct
{
  int width;
  int height;
  GHashTable *glyphs;
} SlStrike;

/* The families that this machine has, the default first; the array ends in NULL. */
GPtrArray *sl_bitmap_font_list (void);
gboolean sl_bitmap_font_exists (const char *family);
/* The nearest size at or below @size that the family has, by itself or magnified; or, @upwards, at or above.
 * Failing that, the nearest on the other side. Any other font has every size. */
int sl_font_snap_size (const char *family, int size, gboolean upwards);
/* For a snapped size; NULL if there is no such font. */
const SlStrike *sl_bitmap_font_get_strike (const char *family, int size, gboolean is_bold);

/* A row for each line of the strike, with the leftmost pixel in the top bit; NULL if it lacks the character.
 */
static inline const guint32 *
sl_strike_get_glyph (const SlStrike *self, gunichar character)
{
  return g_hash_table_lookup (self->glyphs, GUINT_TO_POINTER (character));
}
