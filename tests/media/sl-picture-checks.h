/* What the tests of picture files share. */
#pragma once

#include "project/file/sl-file.h"
#include "project/model/sl-image.h"
#include "tests/support/sl-test.h"

/* Rows, separated by spaces: # is white, . black, R, G and B those colours, ? transparent and ~ any other. */
static inline char *
sl_test_spell_image (const SlImage *image)
{
  const GdkPixbuf *pixbuf = sl_image_get_pixbuf (image);
  GString *art = g_string_new (NULL);

  for (int y = 0; y < gdk_pixbuf_get_height (pixbuf); y++)
    {
      if (y > 0)
        g_string_append_c (art, ' ');
      for (int x = 0; x < gdk_pixbuf_get_width (pixbuf); x++)
        {
          const guint8 *sample = sl_pixbuf_locate (pixbuf, x, y);
          guint alpha = gdk_pixbuf_get_has_alpha (pixbuf) ? sample[3] : 0xFF;
          char letter = ".BG~R~~#"[(sample[0] >> 7) << 2 | (sample[1] >> 7) << 1 | sample[2] >> 7];

          for (int i = 0; i < 3; i++)
            if (alpha != 0xFF || (sample[i] != 0 && sample[i] != 0xFF))
              letter = '~';
          g_string_append_c (art, alpha == 0 ? '?' : letter);
        }
    }
  return g_string_free (art, FALSE);
}

/* Takes @bytes. */
static inline const char *
sl_test_write_bytes (const char *name, GBytes *bytes)
{
  g_assert_true (sl_file_write (sl_test_path (name), bytes, NULL));
  g_bytes_unref (bytes);
  return sl_test_path (name);
}

/* @remark is a part of the one remark, or NULL for none. What is embedded must give the same pixels. */
static inline void
sl_assert_decodes (const char *path, const char *art, const char *remark)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlImage) image = sl_image_new_from_file (path, &error);
  g_autoptr (SlImage) embedded = NULL;
  g_autofree char *seen = NULL;
  g_autofree char *seen_embedded = NULL;

  g_assert_no_error (error);
  seen = sl_test_spell_image (image);
  g_assert_cmpstr (seen, ==, art);
  g_assert_cmpuint (g_strv_length ((GStrv) sl_image_get_remarks (image)), ==, remark != NULL);
  if (remark != NULL)
    sl_assert_contains (sl_image_get_remarks (image)[0], remark);

  embedded = sl_image_new_from_bytes (sl_image_get_file (image), &error);
  g_assert_no_error (error);
  seen_embedded = sl_test_spell_image (embedded);
  g_assert_cmpstr (seen_embedded, ==, art);
}

static inline void
sl_assert_refused (const char *path, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (sl_image_new_from_file (path, &error));
  g_assert_true (g_str_has_prefix (error->message, path));
  sl_assert_contains (error->message, cause);
}

/* A path in tests/data/pictures. */
static inline const char *
sl_test_picture (const char *name)
{
  g_autofree char *relative = g_build_filename ("tests", "data", "pictures", name, NULL);

  return sl_test_source (relative);
}
