/* The less usual forms of GIF, PNG, JPEG, TIFF, WebP, ICO and SVG. */
#include "project/import/sl-clip.h"
#include "tests/media/sl-picture-checks.h"

#include <zlib.h>

#define ROCKER (&sl_screens[SL_SCREEN_ROCKER])
#define EXIF "'II' 2A 00 08 00*3 01 00 12 01 03 00 01 00*3 %02X 00*7"

/* Two pixels by one, with black and white. A frame is one white pixel at the given left. */
#define GIF_HEAD "'GIF89a' 02 00 01 00 80 00 00 00*3 FF*3 "
#define GIF_FRAME(left) "2C " left " 00*3 01 00 01 00 00 02 02 4C 01 00 "
#define GIF_DELAY(hundredths) "21 F9 04 00 " hundredths " 00*3 "

#define SVG(body) "<svg xmlns='http://www.w3.org/2000/svg' width='384' height='1'>\n" body "</svg>"

static const char *
write_spelled (const char *spelling)
{
  return sl_test_write_bytes ("picture", sl_test_bytes (spelling));
}

/* @expected has each frame's art and duration, and @warning is a part of the first, or NULL for none. */
static void
assert_plays (const char *path, const char *expected, const char *warning)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) frames =
      sl_clip_read ((const char *const[]){ path, NULL }, &(SlClipOptions){ ROCKER }, warnings, NULL, &error);
  g_autoptr (GString) seen = g_string_new (NULL);
  g_autofree char *said = sl_problem_list_join (warnings);

  g_assert_no_error (error);
  for (guint i = 0; i < frames->len; i++)
    {
      const SlFrame *frame = frames->pdata[i];
      g_autofree char *art = sl_test_spell_image (sl_frame_get_layer (frame, 0)->image);

      g_string_append_printf (seen, "%s%s %u", i > 0 ? ", " : "", art, frame->duration_ms);
    }
  g_assert_cmpstr (seen->str, ==, expected);
  if (warning != NULL)
    sl_assert_contains (said, warning);
  else
    g_assert_cmpstr (said, ==, "");
}

static void
test_gif (void)
{
  /* Frames without pixels, with and without their blocks. */
  assert_plays (write_spelled (GIF_HEAD GIF_DELAY ("05") "2C 00*9 02 00 " GIF_FRAME ("00")
                                   GIF_DELAY ("1E") "2C 00*6 01 00 00 " GIF_FRAME ("01") "3B"),
                "?? 50, #? 100, #? 300, ## 100", NULL);
  assert_plays (write_spelled (GIF_HEAD GIF_FRAME ("00") GIF_FRAME ("07") GIF_FRAME ("01") "3B"),
                "#? 100, #? 100, ## 100", "outside its own size of 2×1");
  assert_plays (write_spelled (GIF_HEAD GIF_FRAME ("00") "00 " GIF_FRAME ("01")), "#? 100, ## 100",
                "end mark");

  sl_assert_decodes (
      write_spelled ("'GIF87a' 02 00 01 00 00*3 2C 00*4 01 00 01 00 80 00*3 FF 00 00 02 02 4C 01 00 3B"),
      "R?", NULL);
  sl_assert_decodes (write_spelled ("'GIF87a' 02 00 01 00 00*3 " GIF_FRAME ("01") "3B"), "?#", "no palette");
  sl_assert_decodes (write_spelled ("'GIF89a' 00*4 80 00*5 FF*3 " GIF_FRAME ("01") "3B"), "?#", NULL);
  sl_assert_decodes (write_spelled (GIF_HEAD GIF_FRAME ("00") GIF_FRAME ("01") "3B"), "#?",
                     "first of its 2 frames");
}

static void
append_spelled (GByteArray *file, const char *spelling)
{
  g_autoptr (GBytes) bytes = sl_test_bytes (spelling);

  g_byte_array_append (file, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
append_number (GByteArray *file, guint32 number)
{
  number = GUINT32_TO_BE (number);
  g_byte_array_append (file, (const guint8 *) &number, sizeof number);
}

/* @head starts with the type. @rows may be NULL, and is compressed. */
static void
append_chunk (GByteArray *file, const char *head, const char *rows)
{
  g_autoptr (GByteArray) chunk = g_byte_array_new ();
  g_autoptr (GBytes) plain = rows != NULL ? sl_test_bytes (rows) : NULL;
  guint8 packed[256];
  uLongf size = sizeof packed;

  append_spelled (chunk, head);
  if (plain != NULL)
    {
      g_assert_cmpint (compress (packed, &size, g_bytes_get_data (plain, NULL), g_bytes_get_size (plain)), ==,
                       Z_OK);
      g_byte_array_append (chunk, packed, size);
    }
  append_number (file, chunk->len - 4);
  g_byte_array_append (file, chunk->data, chunk->len);
  append_number (file, crc32 (0, chunk->data, chunk->len));
}

/* Its colours are transparent, white, red and blue. */
static GByteArray *
begin_png (guint width, guint height)
{
  GByteArray *file = g_byte_array_new ();
  g_autofree char *header = g_strdup_printf ("'IHDR' 00*3 %02X 00*3 %02X 08 03 00*3", width, height);

  append_spelled (file, "89 'PNG' 0D 0A 1A 0A");
  append_chunk (file, header, NULL);
  append_chunk (file, "'PLTE' 00*3 FF*3 FF 00 00 00 00 FF", NULL);
  append_chunk (file, "'tRNS' 00", NULL);
  return file;
}

static const char *
end_png (GByteArray *file)
{
  append_chunk (file, "'IEND'", NULL);
  return sl_test_write_bytes ("picture", g_byte_array_free_to_bytes (file));
}

static void
test_apng (void)
{
  GByteArray *file = begin_png (2, 1);

  append_chunk (file, "'acTL' 00*3 05 00*4", NULL);
  /* A stand-in, which is no frame. */
  append_chunk (file, "'IDAT'", "00 03 03");
  append_chunk (file, "'fcTL' 00*7 02 00*3 01 00*8 00 01 00 03 00 00", NULL);
  append_chunk (file, "'fdAT' 00*3 01", "00 01 01");
  /* Blended, and then undone. */
  append_chunk (file, "'fcTL' 00*3 02 00*3 02 00*3 01 00*8 00 05 00 00 02 01", NULL);
  append_chunk (file, "'fdAT' 00*3 03", "00 00 02");
  /* The left half, which is then cleared. */
  append_chunk (file, "'fcTL' 00*3 04 00*3 01 00*3 01 00*8 00 00 00 01 01 00", NULL);
  append_chunk (file, "'fdAT' 00*3 05", "00 03");
  append_chunk (file, "'fcTL' 00*3 06 00*3 01 00*3 01 00*3 01 00*4 00 02 00 01 00 01", NULL);
  append_chunk (file, "'fdAT' 00*3 07", "00 02");
  /* Not blended, so what is transparent replaces what was there. */
  append_chunk (file, "'fcTL' 00*3 08 00*3 02 00*3 01 00*8 00 01 00 01 00 00", NULL);
  append_chunk (file, "'fdAT' 00*3 09", "00 01 00");

  assert_plays (end_png (file), "## 333, #R 50, B# 100, ?R 2000, #? 1000", NULL);
}

static const char *
write_turned_png (guint orientation)
{
  GByteArray *file = begin_png (3, 2);
  g_autofree char *exif = g_strdup_printf ("'eXIf' " EXIF, orientation);

  append_chunk (file, "'IDAT'", "00 02 01 03 00 01 01 01");
  append_chunk (file, exif, NULL);
  return end_png (file);
}

static const char *
write_turned_tiff (guint orientation)
{
  g_autofree char *spelling = g_strdup_printf (
      "'II' 2A 00 1A 00*3 FF 00 00 FF*3 00 00 FF FF*9 08 00 "
      "00 01 03 00 01 00*3 03 00*3 01 01 03 00 01 00*3 02 00*3 02 01 03 00 01 00*3 08 00*3 "
      "06 01 03 00 01 00*3 02 00*3 11 01 04 00 01 00*3 08 00*3 12 01 03 00 01 00*3 %02X 00*3 "
      "15 01 03 00 01 00*3 03 00*3 17 01 04 00 01 00*3 12 00*3 00*4",
      orientation);

  return write_spelled (spelling);
}

static const char *
write_turned_webp (guint orientation)
{
  g_autofree char *spelling =
      g_strdup_printf ("'RIFF' 56 00*3 'WEBPVP8X' 0A 00*3 08 00*3 02 00 00 01 00 00 "
                       "'VP8L' 15 00 00 00 2F 02 40 00 00 17 30 FF F3 BF FF F3 1F 2C 85 27 A8 44 F4 3F 04 00 "
                       "'EXIF' 1A 00*3 " EXIF,
                       orientation);

  return write_spelled (spelling);
}

static void
test_orientations (void)
{
  static const char *const upright[] = { "R#B ###",  "B#R ###",  "### B#R",  "### R#B",
                                         "R# ## B#", "#R ## #B", "#B ## #R", "B# ## R#" };

  for (guint i = 0; i < G_N_ELEMENTS (upright); i++)
    {
      sl_assert_decodes (write_turned_png (i + 1), upright[i], NULL);
      sl_assert_decodes (write_turned_tiff (i + 1), upright[i], NULL);
      sl_assert_decodes (write_turned_webp (i + 1), upright[i], NULL);
    }
}

/* Black, but for its top left corner. */
static GBytes *
make_large_file (const char *format, int width, int height)
{
  g_autoptr (GdkPixbuf) pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, width, height);
  g_autoptr (GdkPixbuf) corner = gdk_pixbuf_new_subpixbuf (pixbuf, 0, 0, 16, 16);
  char *data;
  gsize size;

  gdk_pixbuf_fill (pixbuf, 0);
  gdk_pixbuf_fill (corner, G_MAXUINT32);
  g_assert_true (gdk_pixbuf_save_to_buffer (pixbuf, &data, &size, format, NULL, NULL));
  return g_bytes_new_take (data, size);
}

static void
assert_lit_corner (const char *path, int width, int height, gboolean is_right, gboolean is_bottom)
{
  g_autoptr (SlImage) image = sl_image_new_from_file (path, NULL);

  g_assert_cmpint (sl_image_get_width (image), ==, width);
  g_assert_cmpint (sl_image_get_height (image), ==, height);
  g_assert_cmpuint (
      *sl_pixbuf_locate (sl_image_get_pixbuf (image), is_right ? width - 1 : 0, is_bottom ? height - 1 : 0),
      >, 0xF0);
}

static void
test_large (void)
{
  /* An odd width is not one that libjpeg reduces to by itself. */
  g_autoptr (GBytes) jpeg = make_large_file ("jpeg", 8201, 32);

  assert_lit_corner (sl_test_write_bytes ("a", make_large_file ("png", 8200, 32)), 4100, 16, FALSE, FALSE);
  assert_lit_corner (sl_test_write_bytes ("a", make_large_file ("bmp", 32, 8200)), 16, 4100, FALSE, FALSE);

  for (guint orientation = 1; orientation <= 8; orientation++)
    {
      g_autofree char *head = g_strdup_printf ("FF D8 FF E1 00 22 'Exif' 00 00 " EXIF, orientation);
      GByteArray *file = g_byte_array_new ();
      gboolean is_turned = orientation > 4;
      guint corner = (orientation - 1) % 4;

      append_spelled (file, head);
      g_byte_array_append (file, (const guint8 *) g_bytes_get_data (jpeg, NULL) + 2,
                           g_bytes_get_size (jpeg) - 2);
      assert_lit_corner (sl_test_write_bytes ("a", g_byte_array_free_to_bytes (file)), is_turned ? 16 : 4101,
                         is_turned ? 4101 : 16, corner == 1 || corner == 2, corner >= 2);
    }
}

static void
test_icon_of_pngs (void)
{
  g_autoptr (GBytes) png = sl_file_read (write_turned_png (1), NULL);
  g_autofree char *head = g_strdup_printf (
      "00 00 01 00 02 00 01 01 00 00 01 00 20 00 01 00*7 03 02 00 00 01 00 20 00 %02X 00*3 26 00*3",
      (guint) g_bytes_get_size (png));
  GByteArray *file = g_byte_array_new ();

  append_spelled (file, head);
  g_byte_array_append (file, g_bytes_get_data (png, NULL), g_bytes_get_size (png));
  sl_assert_decodes (sl_test_write_bytes ("a.ico", g_byte_array_free_to_bytes (file)), "R#B ###", NULL);
}

static GBytes *
pack (const char *text)
{
  g_autoptr (GZlibCompressor) gzip = g_zlib_compressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  g_autoptr (GInputStream) plain = g_memory_input_stream_new_from_data (text, -1, NULL);
  g_autoptr (GInputStream) packed = g_converter_input_stream_new (plain, G_CONVERTER (gzip));
  guint8 data[1024];
  gsize size;

  g_assert_true (g_input_stream_read_all (packed, data, sizeof data, &size, NULL, NULL));
  return g_bytes_new (data, size);
}

static void
test_svg (void)
{
  static const char linking[] = SVG ("<image href='../my%20art' width='2' height='1'/>");
  g_autofree char *clear = g_strnfill (382, '?');
  g_autofree char *art = g_strconcat ("?#", clear, NULL);
  gsize size;
  char *utf16 = g_convert (linking, -1, "UTF-16", "UTF-8", NULL, &size, NULL);

  sl_test_write_bytes ("my art", sl_test_bytes (GIF_HEAD GIF_FRAME ("01") "3B"));
  sl_assert_decodes (sl_test_write ("in/a.svg", linking), art, NULL);
  sl_assert_decodes (sl_test_write_bytes ("in/a.svgz", pack (linking)), art, NULL);
  sl_assert_decodes (sl_test_write_bytes ("in/wide.svg", g_bytes_new_take (utf16, size)), art, NULL);

  sl_assert_decodes (
      sl_test_write ("a.svg", SVG ("<rect x='1' width='1' height='1' fill='white'/><flowRoot/>")), art,
      "<flowRoot> is not drawn");
  sl_assert_decodes (
      sl_test_write ("a.svg", SVG ("<rect x='1' width='1' height='1' fill='white'/><use href='b.svg#c'/>")),
      art, "“b.svg#c” is not drawn");
  sl_assert_refused (sl_test_write ("a.svg", SVG ("<g><image href='gone.png'/></g>")), "that line 2 links");
  sl_assert_refused (sl_test_write ("a.svg", SVG ("<image href='a.svg'/>")), "a.svg: It is another drawing");
  sl_assert_refused (sl_test_write ("a.svg", SVG ("<image href='cid:art'/>")), "not a file on this computer");
  sl_assert_refused (sl_test_write ("a.svg", SVG ("<g>")), "Line 2 of the drawing");
}

static void
test_other_formats (void)
{
  sl_assert_decodes (sl_test_write ("a", "P1 2 1 0 1\n"), "#.", NULL);
  sl_assert_refused (write_spelled ("'8BPS' 00 01 00*40"), "Photoshop");
  sl_assert_refused (write_spelled ("'RIFF' 40 00*3 'WEBPVP8L' 30 00*3 2F 00*4"), "cut short");
  sl_assert_refused (write_spelled ("'II' 2A 00 40 00*3"), "not a picture that can be read");
  sl_assert_refused (sl_test_write ("a", ""), "empty");
}

/* Projects hold these files as they are, and their layers may have been turned to suit. */
static void
test_saved_pictures_keep_their_pixels (void)
{
  const char *path = write_turned_png (6);
  g_autoptr (GBytes) file = sl_file_read (path, NULL);
  g_autofree char *digest = g_compute_checksum_for_bytes (G_CHECKSUM_MD5, file);
  g_autofree char *key = g_strndup (digest, 16);
  g_autoptr (SlImage) embedded = sl_image_new_from_bytes (file, NULL);
  g_autoptr (SlImage) unchanged = sl_image_new_from_link (path, key, NULL);
  g_autoptr (SlImage) changed = sl_image_new_from_link (write_turned_png (8), key, NULL);
  g_autofree char *embedded_art = sl_test_spell_image (embedded);
  g_autofree char *unchanged_art = sl_test_spell_image (unchanged);
  g_autofree char *changed_art = sl_test_spell_image (changed);

  g_assert_cmpstr (embedded_art, ==, "R#B ###");
  g_assert_cmpstr (unchanged_art, ==, "R#B ###");
  g_assert_cmpstr (changed_art, ==, "B# ## R#");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/formats/gif", test_gif);
  sl_test_add ("/formats/apng", test_apng);
  sl_test_add ("/formats/orientations", test_orientations);
  sl_test_add ("/formats/large", test_large);
  sl_test_add ("/formats/icon-of-pngs", test_icon_of_pngs);
  sl_test_add ("/formats/svg", test_svg);
  sl_test_add ("/formats/other-formats", test_other_formats);
  sl_test_add ("/formats/saved-pictures-keep-their-pixels", test_saved_pictures_keep_their_pixels);
  return g_test_run ();
}
