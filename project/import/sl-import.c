/* Makes a project from a folder of bitmaps and an attribute table. */
#include "project/import/sl-import.h"

#include "project/compiler/sl-problem.h"
#include "project/decode/sl-format.h"
#include "project/file/sl-file.h"
#include "project/graph/sl-layout.h"
#include "project/import/sl-attribute-table.h"
#include "project/import/sl-decompiler.h"
#include "project/import/sl-exported-folder.h"
#include "project/import/sl-origin.h"
#include "project/import/sl-picture-folder.h"
#include "project/import/sl-picture-review.h"
#include "project/import/sl-replay.h"
#include "project/import/sl-sequence.h"
#include "project/model/sl-frames.h"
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

/* What the paths have turned out to be. */
typedef struct
{
  GPtrArray *pictures;
  GPtrArray *animations;
  const char *exported_folder;
  char *table;
} Sources;

static void
clear_sources (Sources *self)
{
  g_ptr_array_unref (self->pictures);
  g_ptr_array_unref (self->animations);
  g_free (self->table);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sources, clear_sources)

static gboolean
is_table (const char *path)
{
  return sl_path_is_named_as_table (path) && g_file_test (path, G_FILE_TEST_IS_REGULAR) &&
         gdk_pixbuf_get_file_info (path, NULL, NULL) == NULL;
}

/* Finds the table and the exported folder, and lists the files that remain. */
static gboolean
list_files (const SlImport *self, Sources *sources, GPtrArray *files, GPtrArray *warnings, GError **error)
{
  const char *const *table_argument = NULL;
  gboolean takes_all = self->clip.fits && self->table_path == NULL;

  for (const char *const *path = self->paths; *path != NULL && sources->table == NULL; path++)
    if (is_table (*path))
      {
        table_argument = path;
        sources->table = g_strdup (*path);
      }

  for (const char *const *path = self->paths; *path != NULL; path++)
    {
      if (path == table_argument)
        continue;
      if (sources->exported_folder == NULL && sl_exported_folder_is_one (*path))
        sources->exported_folder = *path;
      else if (!g_file_test (*path, G_FILE_TEST_IS_DIR))
        g_ptr_array_add (files, g_strdup (*path));
      else if (!sl_picture_folder_list_for_import (*path, takes_all, sources->table, files, warnings, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_named_itself (const SlImport *self, const char *path)
{
  return g_strv_contains (self->paths, path);
}

static gboolean
are_all_gifs (const GPtrArray *files)
{
  for (guint i = 0; i < files->len; i++)
    if (sl_format_recognise_file (files->pdata[i]) != SL_FORMAT_GIF)
      return FALSE;
  return TRUE;
}

/* Each animation is to become a page of its own, while pictures take an address each. */
static gboolean
sort_paths (const SlImport *self, Sources *sources, GPtrArray *warnings, GError **error)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_free);
  gboolean are_all_clips;

  if (!list_files (self, sources, files, warnings, error))
    return FALSE;

  /* GIFs by themselves need not have the screen's size, even if they stand still. */
  are_all_clips = self->is_sequence || (sources->table == NULL && are_all_gifs (files));
  for (guint i = 0; i < files->len; i++)
    {
      const char *path = files->pdata[i];
      /* A table counts on an address for each file of its folder. */
      gboolean needs_address = sources->table != NULL && !is_named_itself (self, path);
      gboolean is_clip = are_all_clips || (!needs_address && sl_media_recognise (path) != SL_MEDIA_PICTURE);

      g_ptr_array_add (is_clip ? sources->animations : sources->pictures, g_strdup (path));
    }

  for (guint i = 0; sources->pictures->len > 0 && i < sources->animations->len; i++)
    if (!is_named_itself (self, sources->animations->pdata[i]))
      sl_picture_warn (warnings, sources->animations->pdata[i],
                       _ ("It has several frames, so it becomes a page of its own after the still pictures"));
  return TRUE;
}

/* A memory on its way to being decompiled. */
typedef struct
{
  const SlImport *import;
  const Sources *sources;
  GPtrArray *warnings;
  const SlKit *kit;
  SlMemoryBuilder *builder;
  GHashTable *origins;
  /* The file of the blocks, and the row of each. */
  char *table;
  GHashTable *rows;
  /* NULL unless that file holds commands. */
  SlCommandFile *commands;
} Assembly;

static void
clear_assembly (Assembly *self)
{
  g_clear_pointer (&self->builder, sl_memory_builder_free);
  g_clear_pointer (&self->commands, sl_command_file_free);
  g_hash_table_unref (self->origins);
  g_hash_table_unref (self->rows);
  g_free (self->table);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Assembly, clear_assembly)

/* The file is an attribute table or else holds commands, which also settle the number of modules. */
static gboolean
open_table (Assembly *self, GError **error)
{
  g_autoptr (GError) as_table = NULL;
  g_autoptr (GError) as_commands = NULL;

  self->builder = sl_memory_builder_new (self->kit);
  if (self->table == NULL || sl_attribute_table_read (self->table, self->import->display->bank, self->builder,
                                                      self->rows, self->warnings, &as_table))
    return TRUE;
  if (g_error_matches (as_table, SL_PROJECT_ERROR, SL_PROJECT_ERROR_OTHER_FORM))
    self->commands = sl_command_file_read (self->table, self->kit, FALSE, &as_commands);
  if (self->commands == NULL)
    {
      g_propagate_error (error, as_commands == NULL || g_error_matches (as_commands, SL_PROJECT_ERROR,
                                                                        SL_PROJECT_ERROR_OTHER_FORM)
                                    ? g_steal_pointer (&as_table)
                                    : g_steal_pointer (&as_commands));
      return FALSE;
    }
  self->kit = sl_replay_choose_kit (self->commands, self->kit);
  sl_memory_builder_free (self->builder);
  self->builder = sl_memory_builder_new (self->kit);
  return TRUE;
}

static gboolean
assemble (Assembly *self, const SlWork *work, GError **error)
{
  const SlImport *import = self->import;
  const char *folder = self->sources->exported_folder;
  gboolean uses_own_tables =
      folder != NULL && self->sources->table == NULL && sl_exported_folder_has_tables (folder, self->kit);
  guint row;

  self->table = folder != NULL && self->sources->table == NULL ? sl_exported_folder_find_sheet (folder)
                                                               : g_strdup (self->sources->table);
  if (!open_table (self, error) ||
      (folder != NULL &&
       !sl_exported_folder_read_pictures (folder, self->builder, self->warnings, work, error)) ||
      (uses_own_tables && !sl_exported_folder_read_tables (folder, self->builder, self->warnings, error)) ||
      !sl_origins_load (self->sources->pictures, import->display, import->first_address, import->clip.fits,
                        self->builder, self->origins, work, error))
    return FALSE;
  sl_origins_take_warnings (self->origins, import->display, import->first_address,
                            self->sources->pictures->len, self->warnings);
  if (self->commands != NULL &&
      !sl_replay (self->commands, self->builder, !uses_own_tables, self->rows, self->warnings, &row, error))
    {
      sl_file_prefix_error (error, self->table, row);
      return FALSE;
    }
  if (uses_own_tables)
    {
      g_free (self->table);
      self->table = g_strdup (folder);
    }
  return TRUE;
}

static gboolean
has_pictures (const SlMemory *memory)
{
  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    if (sl_memory_next_picture (memory, &sl_screens[i], 0) != 0)
      return TRUE;
  return FALSE;
}

static SlProject *
import_memory (const SlImport *self, const Sources *sources, GPtrArray *warnings, const SlWork *work,
               GError **error)
{
  g_auto (Assembly) assembly = { self,
                                 sources,
                                 warnings,
                                 self->kit,
                                 .origins = sl_origin_table_new (),
                                 .rows = g_hash_table_new (NULL, NULL) };
  g_autoptr (GHashTable) names = NULL;
  SlDecompilation decompilation;
  SlProject *project;

  if (!assemble (&assembly, work, error))
    return NULL;
  names = sources->exported_folder != NULL
              ? sl_exported_folder_read_names (sources->exported_folder, assembly.kit)
              : NULL;
  decompilation =
      (SlDecompilation){ sl_memory_builder_peek (assembly.builder),
                         self->display->number <= assembly.kit->n_displays ? self->display
                                                                           : &assembly.kit->displays[0],
                         assembly.origins, names, warnings };
  if (assembly.table != NULL && !has_pictures (decompilation.memory))
    {
      if (assembly.commands == NULL && g_hash_table_size (assembly.rows) == 0)
        {
          sl_project_fail (error, _ ("There are no rows below the heading, and no pictures"));
          sl_file_prefix_error (error, assembly.table, 0);
          return NULL;
        }

      decompilation.flags = SL_DECOMPILE_PLACEHOLDERS;
      sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "no-pictures", NULL,
                           _ ("There are no pictures, so each frame shows its address"));
    }
  project = sl_decompile (&decompilation, error);
  if (project == NULL && assembly.table != NULL)
    sl_file_prefix_error (error, assembly.table,
                          GPOINTER_TO_UINT (g_hash_table_lookup (
                              assembly.rows, GUINT_TO_POINTER (decompilation.faulty_address))));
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
  if ((frames = sl_clip_read (paths, &options, warnings, work, error)) == NULL)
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
  g_auto (Sources) sources = { g_ptr_array_new_with_free_func (g_free),
                               g_ptr_array_new_null_terminated (0, g_free, TRUE),
                               .table = g_strdup (self->table_path) };
  GPtrArray *animations = sources.animations;
  g_autoptr (SlProject) project = NULL;

  if (!sort_paths (self, &sources, warnings, error) ||
      (project = import_memory (self, &sources, warnings, work, error)) == NULL)
    return NULL;
  if (self->is_sequence)
    sl_sequence_sort (animations);
  for (guint i = 0; i < (self->is_sequence ? MIN (animations->len, 1) : animations->len); i++)
    if (!import_animation (self,
                           self->is_sequence ? (const char *const *) animations->pdata
                                             : (const char *const[]){ animations->pdata[i], NULL },
                           project, warnings, work, error))
      return NULL;

  sl_project_lay_out_missing (project);
  return g_steal_pointer (&project);
}
