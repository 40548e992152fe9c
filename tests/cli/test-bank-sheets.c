/* The sheets that `export --panels` draws. */
#include "tests/support/sl-run.h"

#include <cairo.h>

#define HIGH_BITS 0x808080
#define RED_HIGH_BIT 0x800000
/* More than the coloured edges of letters can add up to. */
#define MIN_RED_PIXELS 10000

/* Only the second bank has a red backlight. */
#define DESK                                                                                                 \
  "<switchloom version='2' kit='c1603h' modules='2'><panel id='desk'>"                                       \
  "<bank id='one'><key id='a' display='1' type='bank' bank='two'/></bank>"                                   \
  "<bank id='two'><key id='b' display='2' type='bank' bank='one' led-on='C3'/></bank></panel></switchloom>"

/* In a quarter of the picture. */
static gboolean
has_red (cairo_surface_t *sheet, gsize column, gsize row)
{
  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (sheet);
  gsize width = cairo_image_surface_get_width (sheet);
  gsize height = cairo_image_surface_get_height (sheet);
  guint n_red = 0;

  for (gsize y = row * height / 2; y < (row + 1) * height / 2; y++)
    for (gsize x = column * width / 2; x < (column + 1) * width / 2; x++)
      n_red += (pixels[y * width + x] & HIGH_BITS) == RED_HIGH_BIT;
  return n_red > MIN_RED_PIXELS;
}

static void
test_picture (void)
{
  cairo_surface_t *sheet;

  sl_test_write ("desk.xml", DESK);
  sl_assert_prints (sl_run (0, "export desk.xml --panels -o banks.PNG"), "");
  sheet = cairo_image_surface_create_from_png (sl_test_path ("banks.PNG"));
  g_assert_true (has_red (sheet, 1, 1));
  g_assert_false (has_red (sheet, 0, 1));
  g_assert_false (has_red (sheet, 1, 0));
  cairo_surface_destroy (sheet);
}

static void
test_refusals (void)
{
  sl_test_write ("desk.xml", DESK);
  sl_test_write ("page.xml", "<switchloom version='1' kit='dev-kit-8'><page id='a'/></switchloom>");
  sl_assert_says (sl_run (2, "export desk.xml --panels -o banks.svg"), "a .pdf or a .png");
  sl_assert_says (sl_run (1, "export page.xml --panels -o banks.pdf"), "has no panel");
  g_assert_false (g_file_test (sl_test_path ("banks.pdf"), G_FILE_TEST_EXISTS));
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/bank-sheets/picture", test_picture);
  sl_test_add ("/bank-sheets/refusals", test_refusals);
  return g_test_run ();
}
