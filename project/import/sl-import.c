/* Makes a project from a folder of bitmaps and an attribute table. */
#include "project/import/sl-import.h"

#include "project/compiler/sl-problem.h"
#include "project/file/sl-file.h"
#include "project/graph/sl-layout.h"
#include "project/import/sl-attribute-table.h"
#include "project/import/sl-decompiler.h"
#include "project/render/sl-render.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

static int
compare_names (gconstpointer a, gconstpointer b)
{
  const char *first = *(const char *const *) a;
  const char *second = *(const char *const *) b;
  g_autofree char *first_name = g_filename_display_basename (first);
  g_autofree char *second_name = g_filename_display_basename (second);
  g_autofree char *first_key = g_utf8_casefold (first_name, -1);
  g_autofree char *second_key = g_utf8_casefold (second_name, -1);
  int order = strcmp (first_key, second_key);

  return order != 0 ? order : strcmp (first, second);
}

static gboolean
has_suffix (const char *name, const char *const *suffixes)
{
  g_autofree char *suffix = g_ascii_strdown (strrchr (name, '.') != NULL ? strrchr (name, '.') : "", -1);

  return g_strv_contains (suffixes, suffix);
}

/* NKK's programs take only the bitmaps, so any other picture among those would shift the addresses. */
static gboolean
list_folder (const char *folder, GPtrArray *paths, GPtrArray *warnings, GError **error)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, error);
  g_autoptr (GPtrArray) bitmaps = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) others = g_ptr_array_new_with_free_func (g_free);
  GPtrArray *chosen;
  const char *name;

  if (dir == NULL)
    return FALSE;

  while ((name = g_dir_read_name (dir)) != NULL)
    {
      if (name[0] != '.' && has_suffix (name, (const char *const[]){ ".bmp", NULL }))
        g_ptr_array_add (bitmaps, g_build_filename (folder, name, NULL));
      else if (name[0] != '.' && has_suffix (name, (const char *const[]){ ".png", ".jpg", ".jpeg", NULL }))
        g_ptr_array_add (others, g_build_filename (folder, name, NULL));
    }

  chosen = bitmaps->len > 0 ? bitmaps : others;
  if (chosen->len == 0)
    {
      sl_project_fail (error, _ ("There are no BMP, PNG or JPEG pictures in this folder"));
      sl_file_prefix_error (error, folder, 0);
      return FALSE;
    }

  for (guint i = 0; chosen == bitmaps && i < others->len; i++)
    {
      g_autofree char *shown = g_filename_display_name (others->pdata[i]);

      sl_problem_list_add (
          warnings, SL_SEVERITY_WARNING, "ignored-file", NULL,
          _ ("%s is left out: of a folder with bitmaps, only those are taken, as in NKK’s programs"), shown);
    }

  g_ptr_array_sort (chosen, compare_names);
  for (guint i = 0; i < chosen->len; i++)
    g_ptr_array_add (paths, g_strdup (chosen->pdata[i]));
  return TRUE;
}

char *
sl_import_name_picture (const char *path)
{
  char *name = g_filename_display_basename (path);
  char *dot = strrchr (name, '.');

  if (dot != NULL && dot != name)
    *dot = '\0';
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

static gboolean
is_gif (const char *path)
{
  return has_suffix (path, (const char *const[]){ ".gif", NULL });
}

static SlOrigin *
load_origin (const SlDisplay *display, const char *path, GError **error)
{
  g_autoptr (SlImage) image = sl_image_new_from_file (path, error);
  SlOrigin *origin;

  if (image == NULL)
    return NULL;

  if (is_gif (path))
    sl_project_fail (
        error,
        _ ("Only the first frame of a GIF could be taken. Save its frames as pictures, and import those"));
  else if (!has_size (image, display->screen) && !has_size (image, display->stored_screen))
    sl_project_fail (error,
                     _ ("The picture is %d×%d, but display “%s” takes %d×%d. Leaving it out would shift "
                        "every later address, so resize it or move it away"),
                     sl_image_get_width (image), sl_image_get_height (image), display->id,
                     display->stored_screen->width, display->stored_screen->height);
  else
    {
      origin = g_new (SlOrigin, 1);
      origin->name = sl_import_name_picture (path);
      origin->layer = sl_layer_make_image (image, path);
      origin->layer.x = has_size (image, display->screen) ? 0 : -display->stored_x;
      return origin;
    }

  sl_file_prefix_error (error, path, 0);
  return NULL;
}

static GPtrArray *
list_pictures (const SlImport *self, GPtrArray *warnings, GError **error)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);

  for (const char *const *path = self->paths; *path != NULL; path++)
    {
      if (!g_file_test (*path, G_FILE_TEST_IS_DIR))
        g_ptr_array_add (paths, g_strdup (*path));
      else if (!list_folder (*path, paths, warnings, error))
        return NULL;
    }

  if (self->first_address + paths->len - 1 <= self->display->bank->last_address)
    return g_steal_pointer (&paths);

  sl_project_fail (
      error,
      _ ("Too many addresses: %u pictures from %04X on would end past the last address of the %s, %04X"),
      paths->len, self->first_address, self->kit->name, self->display->bank->last_address);
  return NULL;
}

static gboolean
load_pictures (const SlImport *self, const GPtrArray *paths, SlMemoryBuilder *builder, GHashTable *origins,
               GCancellable *cancellable, GError **error)
{
  for (guint i = 0; i < paths->len; i++)
    {
      SlOrigin *origin = g_cancellable_set_error_if_cancelled (cancellable, error)
                             ? NULL
                             : load_origin (self->display, paths->pdata[i], error);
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

SlProject *
sl_import (const SlImport *self, GPtrArray *warnings, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlMemoryBuilder) builder = sl_memory_builder_new (self->kit);
  g_autoptr (GHashTable) origins = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) free_origin);
  g_autoptr (GHashTable) rows = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) paths = list_pictures (self, warnings, error);
  SlDecompilation decompilation = { sl_memory_builder_peek (builder), self->display, origins, warnings };
  SlProject *project;

  if (paths == NULL ||
      (self->table_path != NULL &&
       !sl_attribute_table_read (self->table_path, self->display->bank, builder, rows, warnings, error)) ||
      !load_pictures (self, paths, builder, origins, cancellable, error))
    return NULL;

  project = sl_decompile (&decompilation, error);
  if (project != NULL)
    sl_project_lay_out_missing (project);
  else
    sl_file_prefix_error (
        error, self->table_path,
        GPOINTER_TO_UINT (g_hash_table_lookup (rows, GUINT_TO_POINTER (decompilation.faulty_address))));

  return project;
}
