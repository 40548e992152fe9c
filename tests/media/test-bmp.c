/* The variants of BMP, each spelled out: right, or refused by name. */
#include "tests/media/sl-picture-checks.h"

/* Black, white, red and blue. */
#define PALETTE "00 00 00 00 FF FF FF 00 00 00 FF 00 FF 00 00 00 "
#define MASKS_888 "00 00 FF 00 00 FF 00 00 FF 00 00 00 "
#define ROWS_8 "02 03 00 00 01 00 00 00"

typedef struct
{
  const char *name;
  guint header_size;
  guint depth;
  guint compression;
  guint n_colors;
  /* What follows the header's first 40 bytes: its other fields, masks, a palette and any gap. */
  const char *tables;
  const char *pixels;
  /* NULL if it is refused. */
  const char *art;
  const char *message;
  /* Each 2 if it is 0. */
  int width;
  int height;
} Variant;

static const Variant variants[] = {
  { "1-bit", 40, 1, 0, 0, "FF FF FF 00 00*4", "80 00*3 40 00*3", "#. .#" },
  { "1-colour", 40, 1, 0, 1, "00 00 FF 00", "00*8", "RR RR" },
  { "2-bit", 40, 2, 0, 0, PALETTE, "B0 00*3 40 00*3", "#. RB" },
  { "4-bit", 40, 4, 0, 4, PALETTE, "23 00*3 10 00*3", "#. RB" },
  { "short-palette", 40, 8, 0, 4, PALETTE, ROWS_8, "#. RB" },
  { "unstated-short-palette", 40, 8, 0, 0, PALETTE, ROWS_8, "#. RB" },
  { "long-palette", 40, 8, 0, 300, PALETTE "00*1184", ROWS_8, "#. RB" },
  { "gap", 40, 8, 0, 4, PALETTE "55*101", ROWS_8, "#. RB" },
  { "true-colour-gap", 40, 24, 0, 0, "55*7", "00 00 FF FF 00 00 00 00 FF*3 00*5", "#. RB" },
  { "unused-palette", 40, 24, 0, 4, PALETTE, "00 00 FF FF 00 00 00 00 FF*3 00*5", "#. RB" },
  { "top-down", 40, 8, 0, 4, PALETTE, ROWS_8, "RB #.", .height = -2 },
  { "no-last-padding", 40, 8, 0, 4, PALETTE, "02 03 00 00 01 00", "#. RB" },
  { "lacking-colour", 40, 8, 0, 3, PALETTE, ROWS_8, "#. R.", "palette lacks" },

  { "os2-1", 12, 8, 0, 0, "00*3 FF*3 00 00 FF FF 00 00", ROWS_8, "#. RB" },
  { "os2-2-short", 16, 8, 0, 0, PALETTE, ROWS_8, "#. RB" },
  { "os2-2", 64, 8, 0, 4, "00*24 " PALETTE, ROWS_8, "#. RB" },
  { "header-52", 52, 32, 3, 0, "FF 00*3 00 FF 00 00 00 00 FF 00", "FF 00*5 FF 00", "RB", .height = 1 },
  { "header-56", 56, 32, 3, 0, MASKS_888 "00*3 FF", "00 00 FF FF FF 00*3", "R?", .height = 1 },
  { "header-108", 108, 8, 0, 4, "00*68 " PALETTE, ROWS_8, "#. RB" },
  { "header-124", 124, 8, 0, 4, "00*84 " PALETTE, ROWS_8, "#. RB" },
  { "profile", 124, 8, 0, 4, "00*16 'DEBM' 00*64 " PALETTE, ROWS_8, "#. RB", "colour profile" },

  { "555", 40, 16, 0, 0, "", "00 FC FF 7F", "R#", .height = 1 },
  { "565", 40, 16, 3, 0, "00 F8 00 00 E0 07 00 00 1F 00*3", "E0 07 1F 00", "GB", .height = 1 },
  { "231", 40, 16, 3, 0, "30 00*3 0E 00*3 01 00*3", "0E 00 01 00", "GB", .height = 1 },
  { "880", 40, 16, 3, 0, "00 FF 00 00 FF 00*7", "00 FF FF 00", "RG", .height = 1 },
  { "4444", 108, 16, 3, 0, "00 0F 00 00 F0 00*3 0F 00*3 00 F0 00*54", "00 FF FF 0F", "R?", .height = 1 },
  { "1010102", 56, 32, 3, 0, "00 00 F0 3F 00 FC 0F 00 FF 03 00 00 00*3 C0", "FF 03 00 C0 FF*3 3F", "B?",
    .height = 1 },
  { "alpha-masks", 40, 32, 6, 0, MASKS_888 "00*3 FF", "00 00 FF FF FF 00*3", "R?", .height = 1 },
  { "unused-alpha", 56, 32, 3, 0, MASKS_888 "00*3 FF", "00 00 FF 00 FF 00*3", "RB", .height = 1 },
  { "alpha-without-masks", 124, 32, 0, 0, "00*15 FF 00*68", "00 00 FF FF FF 00*3", "R?", .height = 1 },
  { "spare-byte", 40, 32, 0, 0, "", "00 00 FF FF FF 00 00 FF", "RB", .height = 1 },
  { "doubtful-alpha", 40, 32, 0, 0, "", "00 00 FF FF FF 00*3", "RB", "no alpha mask", .height = 1 },

  { "rle8", 40, 8, 1, 4, PALETTE, "04 02 00 00 00 03 01 00 03 00 01 01 00 01", "#.B# RRRR", .width = 4 },
  { "rle4", 40, 4, 2, 4, PALETTE, "05 23 00 00 00 05 10 32 10 00 00 01", "#.BR# RBRBR", .width = 5 },
  { "rle24", 64, 24, 4, 0, "00*24", "03 00 00 FF 00 00 00 03 FF*3 00*3 FF 00 00 00 00 01", "#.B RRR",
    .width = 3 },
  { "rle-move", 40, 8, 1, 4, PALETTE, "01 02 00 02 01 01 01 03 00 01", "??B? R???", .width = 4 },
  { "rle-early-end", 40, 4, 2, 4, PALETTE, "01 20 00 01", "?? R?" },
  { "rle-top-down", 40, 8, 1, 4, PALETTE, "02 02 00 00 02 03", "RR BB", .height = -2 },

  { "rle-cut", 40, 8, 1, 4, PALETTE, "02 02 00 00 01", NULL, "cut short" },
  { "rle-overrun", 40, 8, 1, 4, PALETTE, "09 02 00 01", NULL, "past the end of a row" },
  { "cut", 40, 8, 0, 4, PALETTE, "02 03 00 00 01", NULL, "cut short" },
  { "huffman", 64, 1, 3, 2, "00*32", "00*8", NULL, "Huffman" },
  { "64-bit", 40, 64, 0, 0, "", "00*32", NULL, "64 bits a pixel" },
  { "cmyk", 40, 32, 11, 0, "", "00*16", NULL, "compression number 11" },
  { "no-masks", 40, 16, 3, 0, "00*12", "00*8", NULL, "masks are empty" },
  { "header-200", 200, 24, 0, 0, "00*160", "00*16", NULL, "header of 200 bytes" },
};

static void
append_number (GByteArray *file, guint32 number, guint size)
{
  number = GUINT32_TO_LE (number);
  g_byte_array_append (file, (const guint8 *) &number, size);
}

static void
append_bytes (GByteArray *file, GBytes *bytes)
{
  if (g_bytes_get_size (bytes) > 0)
    g_byte_array_append (file, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static const char *
write_bmp (const Variant *variant, GBytes *pixels)
{
  g_autoptr (GBytes) tables = sl_test_bytes (variant->tables);
  GByteArray *file = g_byte_array_new ();
  guint header_end = 14 + MIN (variant->header_size, 40);
  guint offset = header_end + g_bytes_get_size (tables);
  guint side_size = variant->header_size == 12 ? 2 : 4;

  g_byte_array_append (file, (const guint8 *) "BM", 2);
  append_number (file, offset + g_bytes_get_size (pixels), 4);
  append_number (file, 0, 4);
  append_number (file, offset, 4);

  append_number (file, variant->header_size, 4);
  append_number (file, variant->width != 0 ? variant->width : 2, side_size);
  append_number (file, variant->height != 0 ? variant->height : 2, side_size);
  append_number (file, 1, 2);
  append_number (file, variant->depth, 2);
  append_number (file, variant->compression, 4);
  for (int i = 0; i < 5; i++)
    append_number (file, i == 3 ? variant->n_colors : 0, 4);
  g_byte_array_set_size (file, header_end);

  append_bytes (file, tables);
  append_bytes (file, pixels);
  return sl_test_write_bytes ("a.bmp", g_byte_array_free_to_bytes (file));
}

static void
test_variant (gconstpointer data)
{
  const Variant *variant = data;
  g_autoptr (GBytes) pixels = sl_test_bytes (variant->pixels);

  if (variant->art != NULL)
    sl_assert_decodes (write_bmp (variant, pixels), variant->art, variant->message);
  else
    sl_assert_refused (write_bmp (variant, pixels), variant->message);
}

static void
test_png_inside (void)
{
  g_autoptr (GBytes) png = sl_file_read (sl_test_picture ("expected/f.png"), NULL);
  g_autoptr (SlImage) expected = sl_image_new_from_bytes (png, NULL);
  g_autofree char *art = sl_test_spell_image (expected);

  sl_assert_decodes (write_bmp (&(Variant){ NULL, 40, 0, 5, 0, "", .width = 96, .height = 64 }, png), art,
                     NULL);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (variants); i++)
    {
      g_autofree char *path = g_strconcat ("/bmp/", variants[i].name, NULL);

      sl_test_add_data (path, &variants[i], test_variant);
    }
  sl_test_add ("/bmp/png-inside", test_png_inside);
  return g_test_run ();
}
