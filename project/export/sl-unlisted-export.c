/* Recognises the files of an export that has no manifest.
 *
 * Nothing in a bitmap or a table says who wrote it. But download.txt holds the whole memory, from which they
 * can be made again and compared. */
#include "project/export/sl-unlisted-export.h"

#include "project/export/sl-export-memory.h"
#include "project/export/sl-export.h"
#include "project/file/sl-encoding.h"
#include "project/file/sl-file.h"
#include "project/import/sl-replay.h"
#include "project/sheet/sl-xlsx-package.h"
#include "protocol/families/sl-kit-table.h"

#include <string.h>

#define JSON_PATTERN "^\\{\\s+\"kit\" : \"([a-z0-9-]+)\",\\s+\"pages\" : \\["
/* Our fixed time, which any spreadsheet replaces as it saves. */
#define SHEET_MARK ">2000-01-01T00:00:00Z</dcterms:modified>"

static GBytes *
read_file (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);

  return sl_file_read (path, NULL);
}

/* Returns the kit that it names, or NULL. */
static const SlKit *
recognise_json (const char *folder, SlManifest *manifest)
{
  g_autoptr (GBytes) contents = read_file (folder, SL_EXPORT_JSON);
  g_autofree char *text = contents != NULL ? sl_bytes_dup_text (contents, NULL) : NULL;
  g_autoptr (GRegex) regex = g_regex_new (JSON_PATTERN, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *kit_id = NULL;

  if (text == NULL || !g_regex_match (regex, text, G_REGEX_MATCH_DEFAULT, &match))
    return NULL;
  sl_manifest_add (manifest, SL_EXPORT_JSON, contents);
  kit_id = g_match_info_fetch (match, 1);
  return sl_kit_find (kit_id, NULL);
}

static void
recognise_sheet (const char *folder, SlManifest *manifest)
{
  g_autoptr (GBytes) contents = read_file (folder, SL_EXPORT_SHEET);
  g_autoptr (GHashTable) parts = contents != NULL ? sl_xlsx_package_unpack (contents, NULL) : NULL;
  GBytes *properties = parts != NULL ? g_hash_table_lookup (parts, "docprops/core.xml") : NULL;
  g_autofree char *text = properties != NULL ? sl_bytes_dup_text (properties, NULL) : NULL;

  if (text != NULL && strstr (text, SHEET_MARK) != NULL)
    sl_manifest_add (manifest, SL_EXPORT_SHEET, contents);
}

static SlMemoryBuilder *
replay_script (const char *folder, const SlKit *kit)
{
  g_autofree char *path = g_build_filename (folder, SL_EXPORT_SCRIPT, NULL);
  g_autoptr (SlCommandFile) script = sl_command_file_read (path, kit, FALSE, NULL);
  g_autoptr (GHashTable) rows = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (SlMemoryBuilder) builder = NULL;
  guint row;

  if (script == NULL)
    return NULL;
  builder = sl_memory_builder_new (sl_replay_choose_kit (script, kit));
  if (!sl_replay (script, builder, TRUE, rows, warnings, &row, NULL))
    return NULL;
  return g_steal_pointer (&builder);
}

/* Returns whether any of them is in the folder. */
static gboolean
recognise_memory_files (const char *folder, const SlMemory *memory, SlManifest *manifest)
{
  g_autoptr (GArray) files = sl_memory_list_files (memory);
  gboolean has_any = FALSE;

  for (guint i = 0; i < files->len; i++)
    {
      const SlMemoryFile *file = &g_array_index (files, SlMemoryFile, i);
      g_autoptr (GBytes) expected = sl_memory_file_make (file);
      g_autoptr (GBytes) found = has_any ? NULL : read_file (folder, file->name);

      has_any |= found != NULL && g_bytes_equal (found, expected);
      sl_manifest_add (manifest, file->name, expected);
    }
  return has_any;
}

/* A comment would be somebody's own. */
static gboolean
has_only_hex_pairs (GBytes *script)
{
  gsize size;
  const char *text = g_bytes_get_data (script, &size);

  for (gsize i = 0; i < size; i++)
    if (!g_ascii_isxdigit (text[i]) && !g_ascii_isspace (text[i]))
      return FALSE;
  return TRUE;
}

void
sl_unlisted_export_recognise (const char *folder, const SlKit *kit, SlManifest *manifest)
{
  g_autoptr (GBytes) script = read_file (folder, SL_EXPORT_SCRIPT);
  g_autoptr (SlMemoryBuilder) builder = NULL;
  const SlKit *named_kit;

  /* Then the manifest is that of the latest export, and what it lacks has been changed since. */
  if (script != NULL && sl_manifest_has (manifest, SL_EXPORT_SCRIPT, script))
    return;

  named_kit = recognise_json (folder, manifest);
  recognise_sheet (folder, manifest);
  builder = replay_script (folder, named_kit != NULL ? named_kit : kit);
  if (script == NULL || builder == NULL)
    return;
  if (recognise_memory_files (folder, sl_memory_builder_peek (builder), manifest) &&
      has_only_hex_pairs (script))
    sl_manifest_add (manifest, SL_EXPORT_SCRIPT, script);
}
