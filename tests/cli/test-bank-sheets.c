/* The sheets that `export --panels` draws. */
#include "tests/support/sl-run.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

/* Only the second bank has a red backlight. */
#define DESK                                                                                                 \
  "<switchloom version='2' kit='c1603h' modules='2'><panel id='desk'>"                                       \
  "<bank id='one'><key id='a' display='1' type='bank' bank='two'/></bank>"                                   \
  "<bank id='two'><key id='b' display='2' type='bank' bank='one' led-on='C3'/></bank></panel></switchloom>"

static gboolean
has_red (GdkPixbuf *sheet, int column, int row)
{
  int width = gdk_pixbuf_get_width (sheet) / 2;
  int height = gdk_pixbuf_get_height (sheet) / 2;

  for (gsize y = (gsize) row * height; y < (gsize) (row + 1) * height; y++)
    for (gsize x = (gsize) column * width; x < (gsize) (column + 1) * width; x++)
      {
        const guint8 *pixel = gdk_pixbuf_read_pixels (sheet) + y * gdk_pixbuf_get_rowstride (sheet) +
                              x * gdk_pixbuf_get_n_channels (sheet);

        if (pixel[0] > 0xD0 && pixel[1] < 0x60 && pixel[2] < 0x60)
          return TRUE;
      }
  return FALSE;
}

static void
test_picture (void)
{
  g_autoptr (GdkPixbuf) sheet = NULL;

  sl_test_write ("desk.xml", DESK);
  sl_assert_prints (sl_run (0, "export desk.xml --panels -o banks.PNG"), "");
  sheet = gdk_pixbuf_new_from_file (sl_test_path ("banks.PNG"), NULL);
  g_assert_true (has_red (sheet, 1, 1));
  g_assert_false (has_red (sheet, 0, 1));
  g_assert_false (has_red (sheet, 1, 0));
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
