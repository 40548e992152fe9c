/* Makes a project from a folder of bitmaps and an attribute table. */
#include "project/import/sl-import.h"

#include "project/compiler/sl-problem.h"
#include "project/file/sl-file.h"
#include "project/graph/sl-layout.h"
#include "project/import/sl-attribute-table.h"
#include "project/import/sl-decompiler.h"
#include "project/import/sl-picture-folder.h"
#include "project/model/sl-frames.h"
#include "project/render/sl-fitting.h"
#include "project/render/sl-render.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

char *
sl_import_name_picture (const char *path)
{
  char *name = g_filename_display_basename (path);
  char *dot = strrchr (name, '.');

  if (dot != NULL && dot != name)
    *dot = '\0';
  return name;
}

char *
sl_import_name_sequence (const char *first_path)
{
  char *name = sl_import_name_picture (first_path);
  gsize length = strlen (name);

  while (length > 0 && strchr ("0123456789 -_.", name[length - 1]) != NULL)
    length--;
  if (length > 0)
    name[length] = '\0';
  return name;
}

static void
free_origin (SlOrigin *origin)
{
  g_free (origin->name);
  sl_layer_clear (&origin->layer);
  g_free (origin);
}

static gboolean
has_size (const SlImage *image, const SlScreen *screen)
{
  return sl_image_get_width (image) == screen->width && sl_image_get_height (image) == screen->height;
}

static SlOrigin *
load_origin (const SlImport *self, const char *path, GError **error)
{
  const SlDisplay *display = self->display;
  g_autoptr (SlImage) image = sl_image_new_from_file (path, error);
  SlOrigin *origin;

  if (image == NULL)
    return NULL;
  if (!self->clip.fits && !has_size (image, display->screen) && !has_size (image, display->stored_screen))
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
    origin->layer.x = -display->stored_x;
  else
    sl_layer_fit_picture (&origin->layer, display->screen, FALSE);
  return origin;
}

/* Each animation is to become a page of its own, while pictures take an address each. */
static gboolean
list_files (const SlImport *self, GPtrArray *pictures, GPtrArray *animations, GPtrArray *warnings,
            GError **error)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);

  for (const char *const *path = self->paths; *path != NULL; path++)
    {
      if (!g_file_test (*path, G_FILE_TEST_IS_DIR))
        g_ptr_array_add (paths, g_strdup (*path));
      else if (!sl_picture_folder_list (*path, self->clip.fits && self->table_path == NULL, paths, warnings,
                                        error))
        return FALSE;
    }

  for (guint i = 0; i < paths->len; i++)
    g_ptr_array_add (
        self->is_sequence || sl_media_recognise (paths->pdata[i]) != SL_MEDIA_PICTURE ? animations : pictures,
        g_strdup (paths->pdata[i]));

  return self->first_address + pictures->len - 1 <= self->display->bank->last_address ||
         sl_project_fail (error,
                          _ ("Too many addresses: %u pictures from %04X on would end past the last address "
                             "of the %s, %04X"),
                          pictures->len, self->first_address, self->kit->name,
                          self->display->bank->last_address);
}

static gboolean
load_pictures (const SlImport *self, const GPtrArray *paths, SlMemoryBuilder *builder, GHashTable *origins,
               const SlWork *work, GError **error)
{
  for (guint i = 0; i < paths->len; i++)
    {
      SlOrigin *origin =
          sl_work_advance (work, i, paths->len, error) ? load_origin (self, paths->pdata[i], error) : NULL;
      g_autoptr (SlFrame) frame = sl_frame_new (0);
      g_autoptr (GBytes) picture = NULL;

      if (origin == NULL)
        return FALSE;

      g_hash_table_insert (origins, GUINT_TO_POINTER (self->first_address + i), origin);
      sl_frame_add_layer (frame, sl_layer_copy (&origin->layer));
      picture = sl_display_store_picture (self->display, sl_frame_render (frame, self->display->screen));
      sl_memory_builder_set_picture (builder, self->display->stored_screen, self->first_address + i, picture);
    }

  return TRUE;
}

static SlProject *
import_pictures (const SlImport *self, const GPtrArray *paths, GPtrArray *warnings, const SlWork *work,
                 GError **error)
{
  g_autoptr (SlMemoryBuilder) builder = sl_memory_builder_new (self->kit);
  g_autoptr (GHashTable) origins = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) free_origin);
  g_autoptr (GHashTable) rows = g_hash_table_new (NULL, NULL);
  SlDecompilation decompilation = { sl_memory_builder_peek (builder), self->display, origins, warnings };
  SlProject *project;

  if ((self->table_path != NULL &&
       !sl_attribute_table_read (self->table_path, self->display->bank, builder, rows, warnings, error)) ||
      !load_pictures (self, paths, builder, origins, work, error))
    return NULL;

  project = sl_decompile (&decompilation, error);
  if (project == NULL)
    sl_file_prefix_error (
        error, self->table_path,
        GPOINTER_TO_UINT (g_hash_table_lookup (rows, GUINT_TO_POINTER (decompilation.faulty_address))));
  return project;
}

static gboolean
import_animation (const SlImport *self, const char *const *paths, SlProject *project, GPtrArray *warnings,
                  const SlWork *work, GError **error)
{
  g_autofree char *name =
      paths[1] != NULL ? sl_import_name_sequence (paths[0]) : sl_import_name_picture (paths[0]);
  SlClipOptions options = self->clip;
  g_autoptr (GPtrArray) frames = NULL;
  SlPage *page;

  options.screen = self->display->screen;
  if ((frames = sl_clip_read (paths, &options, work, error)) == NULL)
    return FALSE;

  page = sl_page_new (sl_project_make_id (project, name, "animation"), self->display->number);
  sl_page_set_name (page, name);
  if (!sl_kit_has_timers (self->kit) && frames->len > 1)
    {
      sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "no-timers", page,
                           _ ("The %s has no timers, so only the first frame is taken"), self->kit->name);
      g_ptr_array_set_size (frames, 1);
      ((SlFrame *) frames->pdata[0])->duration_ms = 0;
    }
  sl_page_insert_frames (page, 0, frames);
  if (project->pages->len == 0 && self->first_address != 1)
    page->pinned_address = self->first_address;
  sl_project_take_page (project, page);
  return TRUE;
}

SlProject *
sl_import (const SlImport *self, GPtrArray *warnings, const SlWork *work, GError **error)
{
  g_autoptr (GPtrArray) pictures = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) animations = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (SlProject) project = NULL;

  if (!list_files (self, pictures, animations, warnings, error) ||
      (project = import_pictures (self, pictures, warnings, work, error)) == NULL)
    return NULL;

  if (self->is_sequence)
    sl_clip_sort_sequence (animations);
  for (guint i = 0; i < (self->is_sequence ? 1 : animations->len); i++)
    if (!import_animation (self,
                           self->is_sequence ? (const char *const *) animations->pdata
                                             : (const char *const[]){ animations->pdata[i], NULL },
                           project, warnings, work, error))
      return NULL;

  sl_project_lay_out_missing (project);
  return g_steal_pointer (&project);
}
