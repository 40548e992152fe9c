/* The list of the files that an export wrote, in the format of sha256sum. */
#include "project/export/sl-manifest.h"

#include "project/file/sl-encoding.h"
#include "project/file/sl-file.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define HEADING "# Switchloom wrote these files, and replaces them only while they are unchanged."
#define CHECKSUM_LENGTH 64

struct _SlManifest
{
  /* A set of lines. */
  GHashTable *lines;
};

SlManifest *
sl_manifest_new (void)
{
  SlManifest *self = g_new (SlManifest, 1);

  self->lines = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  return self;
}

void
sl_manifest_free (SlManifest *self)
{
  g_hash_table_unref (self->lines);
  g_free (self);
}

SlManifest *
sl_manifest_load (const char *folder, GError **error)
{
  g_autofree char *path = g_build_filename (folder, SL_MANIFEST_NAME, NULL);
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *text = NULL;
  g_auto (GStrv) lines = NULL;
  SlManifest *self;

  if (!g_file_test (path, G_FILE_TEST_EXISTS))
    return sl_manifest_new ();
  bytes = sl_file_read (path, error);
  if (bytes == NULL)
    return NULL;

  text = sl_bytes_dup_text (bytes, NULL);
  if (text == NULL || (*text != '\0' && !g_str_has_prefix (text, HEADING)))
    {
      sl_project_fail (error, _ ("Switchloom did not write this file, and needs its name. Move it away"));
      sl_file_prefix_error (error, path, 0);
      return NULL;
    }

  self = sl_manifest_new ();
  lines = g_strsplit_set (text, "\r\n", -1);
  for (guint i = 0; lines[i] != NULL; i++)
    if (strspn (lines[i], "0123456789abcdef") == CHECKSUM_LENGTH)
      g_hash_table_add (self->lines, g_strdup (lines[i]));
  return self;
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp ((const char *) a + CHECKSUM_LENGTH, (const char *) b + CHECKSUM_LENGTH);
}

gboolean
sl_manifest_save (const SlManifest *self, const char *folder, GError **error)
{
  g_autofree char *path = g_build_filename (folder, SL_MANIFEST_NAME, NULL);
  g_autoptr (GList) lines = g_list_sort (g_hash_table_get_keys (self->lines), compare_names);
  g_autoptr (GBytes) bytes = NULL;
  GString *text = g_string_new (HEADING "\n");

  for (const GList *line = lines; line != NULL; line = line->next)
    g_string_append_printf (text, "%s\n", (const char *) line->data);
  bytes = g_string_free_to_bytes (text);
  return sl_file_supplant (path, bytes, error);
}

static char *
make_line (const char *name, GBytes *contents)
{
  g_autofree char *checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, contents);

  return g_strconcat (checksum, "  ", name, NULL);
}

void
sl_manifest_add (SlManifest *self, const char *name, GBytes *contents)
{
  g_hash_table_add (self->lines, make_line (name, contents));
}

void
sl_manifest_add_all (SlManifest *self, const SlManifest *other)
{
  GHashTableIter iter;
  gpointer line;

  g_hash_table_iter_init (&iter, other->lines);
  while (g_hash_table_iter_next (&iter, &line, NULL))
    g_hash_table_add (self->lines, g_strdup (line));
}

gboolean
sl_manifest_has (const SlManifest *self, const char *name, GBytes *contents)
{
  g_autofree char *line = make_line (name, contents);

  return g_hash_table_contains (self->lines, line);
}
