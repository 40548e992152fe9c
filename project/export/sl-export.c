/* Writes a memory as the files that NKK's programs take. */
#include "project/export/sl-export.h"

#include "project/export/sl-export-folder.h"
#include "project/export/sl-export-memory.h"
#include "project/file/sl-file.h"
#include "protocol/plan/sl-plan.h"

/* The files beside the bitmaps and tables, as GBytes by name. */
static GHashTable *
make_documents (const SlBuild *build, GError **error)
{
  g_autoptr (SlPlan) plan = sl_plan_new (build->memory);
  GBytes *sheet = sl_export_sheet (build, plan, error);
  GHashTable *documents;

  if (sheet == NULL)
    return NULL;
  documents = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_bytes_unref);
  g_hash_table_insert (documents, g_strdup (SL_EXPORT_SHEET), sheet);
  g_hash_table_insert (documents, g_strdup (SL_EXPORT_SCRIPT),
                       g_string_free_to_bytes (sl_plan_to_script (plan)));
  g_hash_table_insert (documents, g_strdup (SL_EXPORT_HEADER), sl_export_header (build));
  g_hash_table_insert (documents, g_strdup (SL_EXPORT_JSON), sl_export_json (build));
  return documents;
}

static SlManifest *
make_manifest (const GArray *files, GHashTable *documents, const SlWork *work, GError **error)
{
  g_autoptr (SlManifest) manifest = sl_manifest_new ();
  GHashTableIter iter;
  gpointer name;
  gpointer document;

  for (guint i = 0; i < files->len; i++)
    {
      const SlMemoryFile *file = &g_array_index (files, SlMemoryFile, i);
      g_autoptr (GBytes) contents = sl_memory_file_make (file);

      if (!sl_work_advance (work, 0, 0, error))
        return NULL;
      sl_manifest_add (manifest, file->name, contents);
    }

  g_hash_table_iter_init (&iter, documents);
  while (g_hash_table_iter_next (&iter, &name, &document))
    sl_manifest_add (manifest, name, document);
  return g_steal_pointer (&manifest);
}

static gboolean
write_file (const char *folder, const char *name, GBytes *contents, GError **error)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autofree char *parent = g_path_get_dirname (path);

  return sl_file_make_folder (parent, error) && sl_file_supplant (path, contents, error);
}

static gboolean
write_files (const char *folder, const GArray *files, GHashTable *documents, const SlWork *work,
             GError **error)
{
  GHashTableIter iter;
  gpointer name;
  gpointer document;

  for (guint i = 0; i < files->len; i++)
    {
      const SlMemoryFile *file = &g_array_index (files, SlMemoryFile, i);
      g_autoptr (GBytes) contents = sl_memory_file_make (file);

      if (!sl_work_advance (work, 0, 0, error) || !write_file (folder, file->name, contents, error))
        return FALSE;
    }

  g_hash_table_iter_init (&iter, documents);
  while (g_hash_table_iter_next (&iter, &name, &document))
    if (!write_file (folder, name, document, error))
      return FALSE;
  return TRUE;
}

gboolean
sl_export (const SlBuild *build, const char *folder, const SlWork *work, GError **error)
{
  g_autoptr (GArray) files = sl_memory_list_files (build->memory);
  g_autoptr (GHashTable) documents = make_documents (build, error);
  g_autoptr (SlManifest) manifest = NULL;

  if (documents == NULL)
    return FALSE;
  manifest = make_manifest (files, documents, work, error);
  if (manifest == NULL ||
      !sl_export_folder_prepare (folder, sl_memory_get_kit (build->memory), manifest, work, error))
    return FALSE;
  return write_files (folder, files, documents, work, error) && sl_manifest_save (manifest, folder, error);
}
