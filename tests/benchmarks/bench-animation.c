/* Imports GIFs with the real program, which also saves them. */
#include "tests/benchmarks/sl-cost.h"
#include "tests/support/sl-test.h"

#include <gif_lib.h>

/* A dot crosses stripes, so that each frame differs. */
static const char *
write_gif (int width, int height, int n_frames)
{
  ColorMapObject *map = GifMakeMapObject (256, NULL);
  GifFileType *gif = EGifOpenFileName (sl_test_path ("in.gif"), FALSE, NULL);
  g_autofree GifByteType *row = g_malloc (width);

  for (int i = 0; i < 256; i++)
    map->Colors[i] = (GifColorType){ i, 255 - i, i / 2 };
  EGifSetGifVersion (gif, TRUE);
  EGifPutScreenDesc (gif, width, height, 8, 0, map);
  for (int frame = 0; frame < n_frames; frame++)
    {
      const GifByteType control[] = { 0, 4 + frame % 3, 0, 0 };

      EGifPutExtension (gif, GRAPHICS_EXT_FUNC_CODE, sizeof control, control);
      EGifPutImageDesc (gif, 0, 0, width, height, FALSE, NULL);
      for (int y = 0; y < height; y++)
        {
          for (int x = 0; x < width; x++)
            row[x] = y * width + x == frame % (width * height) ? 255 : (y + x / 16 + frame / 64) & 0xFF;
          EGifPutLine (gif, row, width);
        }
    }

  g_assert_cmpint (EGifCloseFile (gif, NULL), ==, GIF_OK);
  GifFreeMapObject (map);
  return sl_test_path ("in.gif");
}

static SlCost
import (const char *path, gboolean also_checks)
{
  SlCost cost = { 0 };

  sl_cost_add_run (&cost, (const char *const[]){ CLI_PATH, "import", "--kit", "dev-kit-8", "--fit", "-o",
                                                 sl_test_path ("out.switchloom"), path, NULL });
  if (also_checks)
    sl_cost_add_run (&cost,
                     (const char *const[]){ CLI_PATH, "check", sl_test_path ("out.switchloom"), NULL });
  return cost;
}

static void
bench_gif (void)
{
  sl_measure_report ("Import and save a GIF of 380 frames of 472×298",
                     import (write_gif (472, 298, 380), FALSE).time_ms, 1000, "ms");
}

static void
bench_sample (void)
{
  const char *path = sl_test_sample ("gif/gifplayer-muybridge.gif");

  if (path != NULL)
    sl_measure_report ("Import and save the sample of 380 frames", import (path, FALSE).time_ms, 1000, "ms");
}

static void
bench_growth (void)
{
  SlCost small = import (write_gif (96, 64, 1000), TRUE);
  SlCost large = import (write_gif (96, 64, 10000), TRUE);

  g_test_message ("Import, save and check: 1,000 frames %.0f ms, %.0f MB; 10,000 frames %.0f ms, %.0f MB",
                  small.time_ms, small.memory_mb, large.time_ms, large.memory_mb);
  sl_measure_report ("Time for 10,000 frames against 1,000", large.time_ms / small.time_ms, 12, "×");
  sl_measure_report ("Memory for 10,000 frames against 1,000", large.memory_mb / small.memory_mb, 12, "×");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  g_test_add_func ("/animation/gif", bench_gif);
  g_test_add_func ("/animation/sample", bench_sample);
  g_test_add_func ("/animation/growth", bench_growth);
  return g_test_run ();
}
