/* Picture files of every kind, and what their options do to them. */
#include "project/file/sl-file.h"
#include "project/file/sl-project-file.h"
#include "project/import/sl-clip.h"
#include "project/render/sl-fitting.h"
#include "project/render/sl-render.h"
#include "project/sl-document-file.h"
#include "tests/support/sl-test.h"

#include <glib/gstdio.h>
#include <string.h>

#define ROCKER (&sl_screens[SL_SCREEN_ROCKER])
#define COLOUR (&sl_screens[SL_SCREEN_96X64])

/* @art is as for sl_assert_art(), with ? for transparent and a digit for that many ninths of white. */
static GdkPixbuf *
make_pixbuf (const char *art)
{
  int width = (int) strcspn (art, " ");
  GdkPixbuf *pixbuf =
      gdk_pixbuf_new (GDK_COLORSPACE_RGB, TRUE, 8, width, ((int) strlen (art) + 1) / (width + 1));
  guint8 *sample = gdk_pixbuf_get_pixels (pixbuf);

  for (; *art != '\0'; art++)
    if (*art != ' ')
      {
        memset (sample, *art == '#' ? 0xFF : g_ascii_isdigit (*art) ? (*art - '0') * 0xFF / 9 : 0, 3);
        sample[3] = *art == '?' ? 0 : 0xFF;
        sample += 4;
      }
  return pixbuf;
}

static const char *
write_art (const char *name, const char *art)
{
  g_autoptr (GdkPixbuf) pixbuf = make_pixbuf (art);

  g_assert_true (gdk_pixbuf_save (pixbuf, sl_test_path (name), "png", NULL, NULL));
  return sl_test_path (name);
}

/* The frame as it is after saving, with the file gone. */
static SlFrame *
place (const char *kit, const char *path, const char *options)
{
  g_autofree char *body =
      g_strdup_printf ("<page id='a'><frame><image src='%s' %s/></frame></page>", path, options);
  g_autoptr (SlProject) project = sl_test_project (kit, body);
  g_autoptr (GBytes) saved = sl_project_serialize (project, NULL);
  g_autoptr (SlProject) reopened = NULL;
  const SlScreen *screen = project->kit->displays[0].screen;

  g_assert_cmpint (g_unlink (path), ==, 0);
  reopened = sl_project_parse (saved, NULL, NULL);
  g_assert_true (
      g_bytes_equal (sl_frame_render (sl_page_get_frame (sl_project_get_page (project, 0), 0), screen),
                     sl_frame_render (sl_page_get_frame (sl_project_get_page (reopened, 0), 0), screen)));
  return sl_frame_ref (sl_project_get_page (reopened, 0)->frames->pdata[0]);
}

static void
assert_converts (const char *art, const char *options, const char *expected)
{
  g_autoptr (SlFrame) frame = place ("dev-kit-8", write_art ("misnamed.jpg", art), options);

  sl_assert_art (frame, ROCKER, expected);
}

static void
test_geometry (void)
{
  assert_converts ("##. #..", "rotate='90'", "##. .#. ...");
  assert_converts ("##. #..", "rotate='180'", "..# .##");
  assert_converts ("##. #..", "rotate='270'", ".. #. ##");
  assert_converts ("##. #.#", "crop-left='1' crop-top='1'", ".#. ...");
  assert_converts ("#. .#", "fit='contain' width='6' height='4'", ".##... .##... ...##. ...##.");
  assert_converts ("#.#. .#.#", "fit='cover' width='4' height='4'", "..##. ..##. ##... ##...");
  assert_converts ("#. .#", "fit='stretch' width='4' height='2'", "##.. ..##");
  assert_converts ("###. #...", "fit='stretch' width='2' height='1'", "#.");
  assert_converts ("#", "x='-99' y='-99' fit='cover' width='32767' height='32767'", "## ##");
}

static void
test_tone (void)
{
  assert_converts ("2468?", "", "..##.");
  assert_converts ("2468?", "threshold='200'", "...#.");
  assert_converts ("2468?", "invert='true'", "##...");
  assert_converts ("2468?", "brightness='20'", ".###.");
  assert_converts ("2468?", "brightness='-20' contrast='90'", "..##.");
}

static void
test_dithering (void)
{
  static const char *const methods[] = { "floyd-steinberg", "ordered", "atkinson" };

  for (guint i = 0; i < G_N_ELEMENTS (methods); i++)
    {
      g_autofree char *options = g_strdup_printf ("fit='stretch' dither='%s'", methods[i]);
      g_autoptr (SlFrame) mono = place ("dev-kit-8", write_art ("grey.png", "3"), options);
      g_autoptr (SlFrame) colour = place ("eng-kit-7-ff", write_art ("grey.png", "3"), options);
      g_autoptr (SlFrame) white = place ("dev-kit-8", write_art ("white.png", "#"), options);

      /* Atkinson's drops a quarter of the error, which darkens what is dark. */
      g_assert_cmpfloat_with_epsilon (sl_frame_get_lit_share (mono, ROCKER), i == 2 ? 0.28 : 1 / 3.0, 0.02);
      g_assert_cmpfloat_with_epsilon (sl_frame_get_lit_share (colour, COLOUR), 1 / 3.0, 0.004);
      g_assert_cmpfloat (sl_frame_get_lit_share (white, ROCKER), >, 0.9999);
    }

  assert_converts ("5", "fit='stretch' dither='ordered' brightness='-5'", "#.#. .#.# #.#.");
}

static SlLayer
fit (const char *art, const SlScreen *screen)
{
  g_autoptr (GdkPixbuf) pixbuf = make_pixbuf (art);
  g_autoptr (SlImage) image = sl_image_new_from_pixbuf (pixbuf);
  SlLayer layer = sl_layer_make_image (image, NULL);

  sl_layer_fit_picture (&layer, screen, FALSE);
  sl_layer_clear (&layer);
  return layer;
}

static void
test_defaults (void)
{
  g_assert_cmpint (fit ("3456", ROCKER).dither, ==, SL_DITHER_FLOYD_STEINBERG);
  g_assert_cmpint (fit ("#..#", ROCKER).dither, ==, SL_DITHER_NONE);
  g_assert_cmpint (fit ("3456", COLOUR).dither, ==, SL_DITHER_NONE);
  g_assert_true (fit ("?..?", ROCKER).is_inverted);
  g_assert_false (fit ("?..?", &sl_screens[SL_SCREEN_LCD]).is_inverted);
}

static void
test_svg (void)
{
  static const char svg[] =
      "<?xml version='1.0'?><svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'>"
      "<path d='M0 0h4L0 4z' fill='white'/></svg>";
  g_autoptr (SlFrame) plain = place ("dev-kit-8", sl_test_write ("drawing.bmp", svg), "threshold='200'");
  g_autoptr (SlFrame) large =
      place ("dev-kit-8", sl_test_write ("drawing.bmp", svg), "fit='contain' x='-78' threshold='200'");

  sl_assert_art (plain, ROCKER, "###.. ##... #.... .....");
  sl_assert_art (large, ROCKER, "#.. ...");
}

static GBytes *
make_jpeg (void)
{
  g_autoptr (GdkPixbuf) art = make_pixbuf ("#.");
  g_autoptr (GdkPixbuf) pixbuf = gdk_pixbuf_scale_simple (art, 32, 16, GDK_INTERP_NEAREST);
  char *data;
  gsize size;

  g_assert_true (gdk_pixbuf_save_to_buffer (pixbuf, &data, &size, "jpeg", NULL, NULL));
  return g_bytes_new_take (data, size);
}

static void
test_exif_rotation (void)
{
  g_autoptr (GBytes) jpeg = make_jpeg ();
  g_autoptr (GByteArray) file = g_bytes_unref_to_array (sl_test_bytes (
      "FF D8 FF E1 00 22 'Exif' 00 00 'MM' 00 2A 00 00 00 08 00 01 01 12 00 03 00 00 00 01 00 06 00*6"));
  g_autoptr (SlFrame) frame = NULL;

  g_byte_array_append (file, (const guint8 *) g_bytes_get_data (jpeg, NULL) + 2, g_bytes_get_size (jpeg) - 2);
  g_assert_true (g_file_set_contents (sl_test_path ("photo"), (const char *) file->data, file->len, NULL));
  frame = place ("dev-kit-8", sl_test_path ("photo"), "x='-15' y='-15'");
  sl_assert_art (frame, ROCKER, "#. ..");
}

static void
assert_refused (GBytes *bytes, const char *cause)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;

  g_assert_true (sl_file_write (sl_test_path ("bad.dat"), bytes, NULL));
  g_assert_null (sl_clip_read ((const char *const[]){ sl_test_path ("bad.dat"), NULL },
                               &(SlClipOptions){ ROCKER }, warnings, NULL, &error));
  sl_assert_contains (error->message, "bad.dat: ");
  sl_assert_contains (error->message, cause);
  g_bytes_unref (bytes);
}

static void
test_damaged (void)
{
  static const char *const names[] = { "a.png", "a.bmp", "a.jpeg" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (GBytes) whole = sl_file_read (sl_test_write_picture (names[i], 96, 64, 1), NULL);

      assert_refused (g_bytes_new_from_bytes (whole, 0, g_bytes_get_size (whole) * 3 / 4),
                      "not a picture that can be read");
    }

  assert_refused (sl_test_bytes ("'GIF89a' FF FF FF FF 00 00 00 3B"), "over 8192 pixels");
  assert_refused (sl_test_bytes ("'GIF89a' 02 00 02 00 80 00 00 00*6 2C 00*4 02 00 02 00 00 02 05 84"),
                  "cut short");
  assert_refused (sl_test_bytes ("'GIF89a' 02 00 02 00 00 00 00 3B"), "not a picture");
  assert_refused (
      sl_test_bytes ("'BM' 00*8 36 00 00 00 28 00 00 00 00 70 00 00 00 70 00 00 01 00 18 00 00*64"),
      "over 8192 pixels");
}

static guint
get_sample (const SlImage *image, int x, int y, int channel)
{
  const GdkPixbuf *pixbuf = sl_image_get_pixbuf (image);

  return gdk_pixbuf_read_pixels (
      pixbuf)[y * gdk_pixbuf_get_rowstride (pixbuf) + x * gdk_pixbuf_get_n_channels (pixbuf) + channel];
}

static void
compare_with_reference (const char *folder, const char *name, const char *reference_name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autofree char *reference_path = g_build_filename (folder, reference_name, NULL);
  g_autoptr (SlImage) image = sl_image_new_from_file (path, NULL);
  g_autoptr (SlImage) reference = sl_image_new_from_file (reference_path, NULL);

  g_assert_true (image != NULL && sl_image_get_width (image) == sl_image_get_width (reference) &&
                 sl_image_get_height (image) == sl_image_get_height (reference));
  for (int y = 0; y < sl_image_get_height (image); y++)
    for (int i = 0; i < sl_image_get_width (image) * 3; i++)
      if (ABS ((int) get_sample (image, i / 3, y, i % 3) - (int) get_sample (reference, i / 3, y, i % 3)) >
          (strstr (name, "16") != NULL))
        g_error ("%s differs at %d, %d", name, i / 3, y);
}

static void
test_bmp_suite (void)
{
  const char *folder = sl_test_sample ("bmp-suite");
  g_autofree char *map = folder != NULL ? sl_test_read (sl_test_sample ("bmp-suite/MAP.tsv")) : NULL;
  g_auto (GStrv) lines = map != NULL ? g_strsplit (g_strchomp (map), "\n", -1) : NULL;

  if (lines == NULL)
    return;

  g_assert_cmpuint (g_strv_length (lines), ==, 27);
  for (GStrv line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) cells = g_strsplit (*line, "\t", -1);

      compare_with_reference (folder, cells[0], cells[g_strv_length (cells) - 1]);
    }
}

static GPtrArray *
read_gif (const char *name)
{
  g_autofree char *path = g_strdup_printf ("%s/%s.gif", sl_test_sample ("gif"), name);
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();

  return sl_clip_read ((const char *const[]){ path, NULL }, &(SlClipOptions){ COLOUR }, warnings, NULL, NULL);
}

/* The file's frames may begin with some that the reference merges. */
static void
compare_gif (const char *name)
{
  g_autofree char *conf_path = g_strdup_printf ("%s/%s.conf", sl_test_sample ("gif"), name);
  g_autoptr (GKeyFile) conf = g_key_file_new ();
  g_autoptr (GPtrArray) frames = read_gif (name);

  g_assert_true (g_key_file_load_from_file (conf, conf_path, G_KEY_FILE_NONE, NULL));
  for (guint i = 0; i < 4; i++)
    {
      const SlFrame *frame = frames->pdata[frames->len - 4 + i];
      g_autofree char *group = g_strdup_printf ("frame%u", i);
      g_autofree char *file = g_key_file_get_string (conf, group, "pixels", NULL);
      g_autofree char *path = g_build_filename (sl_test_sample ("gif"), file, NULL);
      g_autoptr (GBytes) expected = sl_file_read (path, NULL);
      int delay_cs = g_key_file_get_integer (conf, group, "delay", NULL);

      g_assert_cmpuint (frame->duration_ms, ==, delay_cs >= 2 ? delay_cs * 10 : 100);
      g_assert_cmpmem (gdk_pixbuf_read_pixels (sl_image_get_pixbuf (sl_frame_get_layer (frame, 0)->image)),
                       16, g_bytes_get_data (expected, NULL), 16);
    }
}

static void
test_gif_samples (void)
{
  static const char *const names[] = {
    "animation",    "animation-speed", "animation-no-delays",        "animation-zero-delays",
    "dispose-none", "dispose-keep",    "dispose-restore-background", "dispose-restore-previous"
  };
  g_autoptr (GPtrArray) uneven = NULL;
  g_autoptr (GPtrArray) long_one = NULL;

  if (sl_test_sample ("gif") == NULL)
    return;

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    compare_gif (names[i]);
  uneven = read_gif ("anim-gr");
  long_one = read_gif ("gifplayer-muybridge");
  g_assert_cmpuint (((const SlFrame *) uneven->pdata[0])->duration_ms, ==, 100);
  g_assert_cmpuint (((const SlFrame *) uneven->pdata[1])->duration_ms, ==, 100000);
  g_assert_cmpuint (long_one->len, ==, 380);
}

static const SlFrame *
await_change (SlDocument *document)
{
  const SlProject *before = sl_document_get_project (document);

  for (gint64 deadline_us = g_get_monotonic_time () + 20 * G_TIME_SPAN_SECOND;
       sl_document_get_project (document) == before; g_usleep (5000))
    {
      g_assert_cmpint (g_get_monotonic_time (), <, deadline_us);
      g_main_context_iteration (NULL, FALSE);
    }
  return sl_page_get_frame (sl_project_get_page (sl_document_get_project (document), 0), 0);
}

static void
test_linked_file (void)
{
  g_autofree char *body = g_strdup_printf ("<page id='a'><frame><image x='1' src='%s'/></frame></page>",
                                           write_art ("art.png", "#."));
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", body);
  g_autoptr (SlDocumentFile) file = sl_document_file_new (project, NULL, FALSE);
  SlDocument *document = sl_document_file_get_document (file);

  write_art ("art.png", ".#");
  sl_assert_art (await_change (document), ROCKER, "..#");
  g_unlink (sl_test_path ("art.png"));
  sl_assert_art (await_change (document), ROCKER, "..#");
  sl_assert_warns (sl_document_get_build (document), "missing-file");
  write_art ("art.png", "##");
  sl_assert_art (await_change (document), ROCKER, ".##");
  sl_assert_warns (sl_document_get_build (document), "");
  sl_document_file_close (file);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/pictures/geometry", test_geometry);
  sl_test_add ("/pictures/tone", test_tone);
  sl_test_add ("/pictures/dithering", test_dithering);
  sl_test_add ("/pictures/defaults", test_defaults);
  sl_test_add ("/pictures/svg", test_svg);
  sl_test_add ("/pictures/exif-rotation", test_exif_rotation);
  sl_test_add ("/pictures/damaged", test_damaged);
  sl_test_add ("/pictures/bmp-suite", test_bmp_suite);
  sl_test_add ("/pictures/gif-samples", test_gif_samples);
  sl_test_add ("/pictures/linked-file", test_linked_file);
  return g_test_run ();
}
