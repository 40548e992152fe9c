/* Pictures and animations, as far as a screen's pixels. What is embedded must decode to the same. */
#include "project/export/sl-export.h"
#include "project/file/sl-file.h"
#include "project/import/sl-clip.h"
#include "project/render/sl-render.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/fuzz/sl-fixtures.h"
#include "tests/fuzz/sl-fuzz.h"
#include "tests/media/sl-picture-checks.h"

const char sl_fuzz_name[] = "pictures";

static void
add_seed (GPtrArray *seeds, GBytes *file)
{
  sl_fixtures_add_seed (seeds, seeds->len % sl_kit_get_count (), file);
  g_bytes_unref (file);
}

/* There is no SVG: librsvg parses that, and takes a hundred times as long as the rest. */
void
sl_fuzz_add_seeds (GPtrArray *seeds)
{
  /* Two frames of 2×2, the second with a palette of its own and a transparent colour. */
  static const char animation[] =
      "'GIF89a' 02 00 02 00 80 00 00 00 00 00 FF FF FF "
      "21 F9 04 08 0A 00 00 00 2C 00 00 00 00 02 00 02 00 00 02 03 44 02 05 00 "
      "21 F9 04 0D 14 00 00 00 2C 01 00 00 00 01 00 01 00 80 FF 00 00 00 FF 00 02 02 4C 01 00 3B";
  /* Bitmaps of 4×2 with RLE, and of 2×1 with an alpha mask. */
  static const char runs[] =
      "'BM' 00*8 3E 00*3 28 00*3 04 00*3 02 00*3 01 00 08 00 01 00*15 02 00*7 00*4 FF*4 "
      "01 01 00 02 01 01 02 00 00 01";
  static const char masks[] = "'BM' 00*8 46 00*3 38 00*3 02 00*3 01 00*3 01 00 10 00 03 00*23 "
                              "00 0F 00 00 F0 00*3 0F 00*3 00 F0 00 00 00 FF FF 0F";
  static const char *const files[] = { "animated.png", "animated.webp", "pages.tif", "turned.png" };
  g_autoptr (GBytes) blank = sl_screen_new_blank (&sl_screens[SL_SCREEN_LCD]);

  add_seed (seeds, sl_file_read (sl_test_write_picture ("a.bmp", 5, 4, 1), NULL));
  add_seed (seeds, sl_file_read (sl_test_write_picture ("a.png", 5, 4, 2), NULL));
  add_seed (seeds, sl_file_read (sl_test_write_picture ("a.jpeg", 9, 8, 3), NULL));
  add_seed (seeds, sl_export_bitmap (&sl_screens[SL_SCREEN_LCD], blank));

  add_seed (seeds, sl_test_bytes (animation));
  add_seed (seeds, sl_test_bytes (runs));
  add_seed (seeds, sl_test_bytes (masks));
  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    add_seed (seeds, sl_file_read (sl_test_picture (files[i]), NULL));
}

static void
draw_and_embed (const SlFrame *frame, const SlScreen *screen)
{
  g_autoptr (SlFrame) reopened = sl_frame_copy (frame);
  g_autoptr (GError) error = NULL;
  SlLayer *layer = sl_frame_get_layer (reopened, 0);
  g_autoptr (SlImage) original = layer->image;

  layer->image = sl_image_new_from_bytes (sl_image_get_file (original), &error);
  g_assert_no_error (error);
  g_assert_true (g_bytes_equal (sl_frame_render (frame, screen), sl_frame_render (reopened, screen)));
}

gboolean
sl_fuzz_run (GBytes *input)
{
  const SlKit *kit;
  g_autoptr (GBytes) body = sl_fixtures_split_input (input, &kit);
  const char *paths[] = { sl_fixtures_write ("picture", body), NULL };
  SlClipOptions options = { kit->displays[0].screen, .fits = g_bytes_get_size (body) % 2 == 0 };
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GPtrArray) frames = NULL;
  g_autoptr (GError) error = NULL;

  /* Those are for ffmpeg to parse. */
  if (sl_media_recognise (paths[0]) == SL_MEDIA_VIDEO)
    return FALSE;

  frames = sl_clip_read (paths, &options, warnings, NULL, &error);
  sl_assert_explained (frames != NULL, error);
  if (frames == NULL)
    return FALSE;
  draw_and_embed (frames->pdata[frames->len - 1], options.screen);
  return TRUE;
}
