/* The fonts whose every pixel was drawn for one size. */
#include "project/render/sl-bitmap-font.h"

#include "project/model/sl-layer.h"

#include <ft2build.h>
#include <gio/gio.h>

#include FT_FREETYPE_H
#include "project/sl-fonts-resource.h"

#define MAX_WIDTH 32

typedef struct
{
  const char *family;
  int size;
  /* In the X11 fonts' folder; NULL for the built-in font. */
  const char *file;
} Size;

/* clang-format off */
static const Size sizes[] = {
  { "Terminus", 12 }, { "Terminus", 14 }, { "Terminus", 16 }, { "Terminus", 18 }, { "Terminus", 20 },
  { "Terminus", 22 }, { "Terminus", 24 }, { "Terminus", 28 }, { "Terminus", 32 },
  { "Spleen", 8, "spleen-5x8" }, { "Spleen", 12, "spleen-6x12" }, { "Spleen", 16, "spleen-8x16" },
  { "Spleen", 24, "spleen-12x24" }, { "Spleen", 32, "spleen-16x32" }, { "Spleen", 64, "spleen-32x64" },
  { "Fixed", 6, "4x6" }, { "Fixed", 7, "5x7" }, { "Fixed", 8, "5x8" }, { "Fixed", 9, "6x9" },
  { "Fixed", 10, "6x10" }, { "Fixed", 12, "6x12" }, { "Fixed", 13, "6x13" }, { "Fixed", 14, "7x14" },
  { "Fixed", 15, "9x15" }, { "Fixed", 18, "9x18" }, { "Fixed", 20, "10x20" },
};

/* clang-format on */

static GBytes *
read_installed_file (const char *name)
{
  static const char *const folders[] = { "/usr/share/fonts/X11/misc", "/usr/share/fonts/misc",
                                         "/usr/share/X11/fonts/misc" };

  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    {
      g_autofree char *path = g_strdup_printf ("%s/%s.pcf.gz", folders[i], name);
      g_autoptr (GFile) file = g_file_new_for_path (path);
      GBytes *bytes = g_file_load_bytes (file, NULL, NULL, NULL);

      if (bytes != NULL)
        return bytes;
    }
  return NULL;
}

static GBytes *
read_file (const Size *size, gboolean is_bold)
{
  if (size->file != NULL)
    return read_installed_file (size->file);
  return g_resource_lookup_data (sl_fonts_get_resource (),
                                 is_bold ? "/fonts/terminus-bold.otb" : "/fonts/terminus-normal.otb",
                                 G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
}

static guint32 *
copy_glyph (const FT_GlyphSlotRec *slot, int ascent, int height, gboolean thickens)
{
  guint32 *rows = g_new0 (guint32, height);

  for (int y = 0; y < (int) slot->bitmap.rows; y++)
    for (int x = 0; x < (int) slot->bitmap.width; x++)
      {
        int row = ascent - slot->bitmap_top + y;
        int column = slot->bitmap_left + x;

        if (row >= 0 && row < height && column >= 0 && column < MAX_WIDTH &&
            slot->bitmap.buffer[y * slot->bitmap.pitch + x / 8] & 0x80 >> x % 8)
          rows[row] |= (thickens ? 0xC0000000U : 0x80000000U) >> column;
      }
  return rows;
}

static void
copy_glyphs (SlStrike *strike, FT_Face face, gboolean thickens)
{
  int ascent = (int) (face->size->metrics.ascender / 64);
  FT_UInt index;

  for (FT_ULong character = FT_Get_First_Char (face, &index); index != 0;
       character = FT_Get_Next_Char (face, character, &index))
    if (FT_Load_Glyph (face, index, FT_LOAD_DEFAULT) == 0 &&
        face->glyph->bitmap.pixel_mode == FT_PIXEL_MODE_MONO)
      {
        g_hash_table_insert (strike->glyphs, GUINT_TO_POINTER (character),
                             copy_glyph (face->glyph, ascent, strike->height, thickens));
        if (character == 'M')
          strike->width = (int) (face->glyph->advance.x / 64) + thickens;
      }
}

/* One that cannot be read has a width of 0. */
static SlStrike *
load_strike (const Size *size, gboolean is_bold)
{
  g_autoptr (GBytes) file = read_file (size, is_bold);
  SlStrike *strike = g_new (SlStrike, 1);
  FT_Library library;
  FT_Face face;

  *strike = (SlStrike){ 0, size->size, g_hash_table_new_full (NULL, NULL, NULL, g_free) };
  if (file == NULL || FT_Init_FreeType (&library) != 0)
    return strike;

  if (FT_New_Memory_Face (library, g_bytes_get_data (file, NULL), (FT_Long) g_bytes_get_size (file), 0,
                          &face) == 0)
    for (int i = 0; i < face->num_fixed_sizes; i++)
      if ((face->num_fixed_sizes == 1 || face->available_sizes[i].y_ppem == size->size * 64L) &&
          FT_Select_Size (face, i) == 0)
        copy_glyphs (strike, face, is_bold && size->file != NULL);
  FT_Done_FreeType (library);
  return strike;
}

static const SlStrike *
get_strike (const Size *size, gboolean is_bold)
{
  static SlStrike *strikes[G_N_ELEMENTS (sizes)][2];
  SlStrike **strike = &strikes[size - sizes][is_bold ? 1 : 0];

  if (g_once_init_enter (strike))
    g_once_init_leave (strike, load_strike (size, is_bold));
  return (*strike)->width > 0 ? *strike : NULL;
}

/* The largest that goes into @wanted a whole number of times; the smallest of all if @wanted is 0. */
static const Size *
find_size (const char *family, int wanted)
{
  const Size *found = NULL;

  for (const Size *size = sizes; size < sizes + G_N_ELEMENTS (sizes); size++)
    if (wanted % size->size == 0 && g_ascii_strcasecmp (size->family, family) == 0 &&
        (wanted > 0 || found == NULL))
      found = size;
  return found;
}

gboolean
sl_bitmap_font_exists (const char *family)
{
  return find_size (family, 0) != NULL && get_strike (find_size (family, 0), FALSE) != NULL;
}

GPtrArray *
sl_bitmap_font_list (void)
{
  GPtrArray *families = g_ptr_array_new_null_terminated (0, NULL, TRUE);

  for (const Size *size = sizes; size < sizes + G_N_ELEMENTS (sizes); size++)
    if (size == find_size (size->family, 0) && sl_bitmap_font_exists (size->family))
      g_ptr_array_add (families, (gpointer) size->family);
  return families;
}

int
sl_font_snap_size (const char *family, int size, gboolean upwards)
{
  int step = upwards ? 1 : -1;

  if (find_size (family, 0) == NULL)
    return size;

  for (int pass = 0; pass < 2; pass++, step = -step)
    for (int snapped = size; snapped >= 1 && snapped <= SL_MAX_TEXT_SIZE; snapped += step)
      if (find_size (family, snapped) != NULL)
        return snapped;
  return size;
}

const SlStrike *
sl_bitmap_font_get_strike (const char *family, int size, gboolean is_bold)
{
  return find_size (family, size) != NULL ? get_strike (find_size (family, size), is_bold) : NULL;
}
