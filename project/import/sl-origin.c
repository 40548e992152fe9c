/* Where a picture of a memory came from. */
#include "project/import/sl-origin.h"

#include "project/compiler/sl-problem.h"
#include "project/file/sl-file.h"
#include "project/import/sl-import.h"
#include "project/import/sl-picture-review.h"
#include "project/model/sl-page.h"
#include "project/render/sl-fitting.h"
#include "project/render/sl-render.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

static void
free_origin (SlOrigin *origin)
{
  g_free (origin->name);
  sl_layer_clear (&origin->layer);
  g_bytes_unref (origin->picture);
  g_clear_pointer (&origin->warnings, g_ptr_array_unref);
  g_free (origin);
}

GHashTable *
sl_origin_table_new (void)
{
  return g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) free_origin);
}

static gboolean
has_size (const SlImage *image, const SlScreen *screen)
{
  return sl_image_get_width (image) == screen->width && sl_image_get_height (image) == screen->height;
}

static SlOrigin *
load_origin (const SlDisplay *display, const char *path, gboolean fits, GError **error)
{
  g_autoptr (SlImage) image = sl_image_new_from_file (path, error);
  g_autoptr (SlFrame) frame = sl_frame_new (0);
  SlOrigin *origin;

  if (image == NULL)
    return NULL;
  if (!fits && !has_size (image, display->screen) && !has_size (image, display->stored_screen))
    {
      sl_project_fail (error,
                       _ ("The picture is %d×%d, but display “%s” takes %d×%d. Leaving it out would shift "
                          "every later address, so resize it, move it away or have it fitted (--fit)"),
                       sl_image_get_width (image), sl_image_get_height (image), display->id,
                       display->stored_screen->width, display->stored_screen->height);
      sl_file_prefix_error (error, path, 0);
      return NULL;
    }
  origin = g_new (SlOrigin, 1);
  origin->name = sl_import_name_picture (path);
  origin->layer = sl_layer_make_image (image, path);
  if (has_size (image, display->stored_screen))
    {
      origin->layer.x = -display->stored_x;
      origin->layer.is_inverted =
          fits && sl_image_get_visibility (image, display->screen) == SL_VISIBILITY_HIDDEN;
    }
  else if (fits)
    sl_layer_fit_picture (&origin->layer, display->screen, FALSE);
  sl_frame_add_layer (frame, sl_layer_copy (&origin->layer));
  origin->picture = sl_display_store_picture (display, sl_frame_render (frame, display->screen));

  origin->warnings = sl_problem_list_new ();
  sl_picture_warn_of_remarks (origin->warnings, path, image);
  sl_picture_warn_if_blank (origin->warnings, path, &frame, 1, display->screen);
  return origin;
}

gboolean
sl_origins_load (const GPtrArray *paths, const SlDisplay *display, guint first_address, gboolean fits,
                 SlMemoryBuilder *builder, GHashTable *origins, const SlWork *work, GError **error)
{
  if (first_address + paths->len - 1 > display->bank->last_address)
    return sl_project_fail (
        error,
        _ ("Too many addresses: %u pictures from %04X on would end past the last address of the %s, %04X"),
        paths->len, first_address, sl_memory_get_kit (sl_memory_builder_peek (builder))->name,
        display->bank->last_address);
  for (guint i = 0; i < paths->len; i++)
    {
      SlOrigin *origin;

      if (paths->pdata[i] == NULL)
        continue;
      if (!sl_work_advance (work, i, paths->len, error) ||
          (origin = load_origin (display, paths->pdata[i], fits, error)) == NULL)
        return FALSE;
      sl_memory_builder_set_picture (builder, display->stored_screen, first_address + i, origin->picture);
      if (origins != NULL)
        g_hash_table_insert (origins, sl_origin_make_key (display->stored_screen, first_address + i), origin);
      else
        free_origin (origin);
    }
  return TRUE;
}

void
sl_origins_take_warnings (GHashTable *origins, const SlDisplay *display, guint first_address, guint n_paths,
                          GPtrArray *warnings)
{
  for (guint i = 0; i < n_paths; i++)
    {
      SlOrigin *origin =
          g_hash_table_lookup (origins, sl_origin_make_key (display->stored_screen, first_address + i));

      if (origin != NULL && origin->warnings != NULL)
        g_ptr_array_extend_and_steal (warnings, g_steal_pointer (&origin->warnings));
    }
}

SlMemory *
sl_batch_load (const GPtrArray *paths, const SlKit *kit, const SlDisplay *display, guint first_address,
               gboolean fits, GPtrArray *warnings, const SlWork *work, GError **error)
{
  g_autoptr (SlMemoryBuilder) builder = sl_memory_builder_new (kit);
  g_autoptr (GHashTable) origins = sl_origin_table_new ();

  if (!sl_origins_load (paths, display, first_address, fits, builder, origins, work, error))
    return NULL;

  sl_origins_take_warnings (origins, display, first_address, paths->len, warnings);
  return sl_memory_builder_end (g_steal_pointer (&builder));
}

SlLayer
sl_layer_make_stored (const SlDisplay *display, GBytes *picture)
{
  const SlScreen *screen = display->stored_screen;
  g_autoptr (GdkPixbuf) pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, screen->width, screen->height);
  g_autoptr (SlImage) image = NULL;
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];
  SlLayer layer;

  sl_screen_decode (screen, picture, pixels);
  for (int y = 0; y < screen->height; y++)
    {
      guint8 *row = gdk_pixbuf_get_pixels (pixbuf) + (gsize) y * gdk_pixbuf_get_rowstride (pixbuf);

      for (int i = 0; i < screen->width * 3; i++)
        row[i] = pixels[y * screen->width + i / 3] >> (2 - i % 3) * 8 & 0xFF;
    }
  image = sl_image_new_from_pixbuf (pixbuf);
  layer = sl_layer_make_image (image, NULL);
  layer.x = -display->stored_x;
  return layer;
}
