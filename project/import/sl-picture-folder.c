/* Lists a folder of pictures as NKK's programs do. */
#include "project/import/sl-picture-folder.h"

#include "project/compiler/sl-problem.h"
#include "project/file/sl-file.h"
#include "project/file/sl-path.h"
#include "project/sl-project-error.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <string.h>

/* A name decides rather than the content, so that a damaged picture is an error and a backup takes no
 * address. */
typedef enum
{
  KIND_BITMAP,
  KIND_PICTURE,
  /* A format that pictures are often drawn in, and exported from. */
  KIND_OTHER_PICTURE,
  KIND_TABLE,
  KIND_FOLDER,
  KIND_OTHER,
  KIND_HIDDEN,
} Kind;

typedef struct
{
  char *path;
  /* The name, folded. */
  char *key;
  Kind kind;
  /* Why it is left out, or NULL. */
  const char *objection;
} Entry;

typedef struct
{
  gboolean takes_all;
  gboolean takes_tables;
  const char *table;

  gboolean has_bitmaps;
  /* The keys, without their suffixes, of the bitmaps and of KIND_PICTURE. */
  GHashTable *stems;
} Listing;

static void
clear_entry (gpointer data)
{
  Entry *entry = data;

  g_free (entry->path);
  g_free (entry->key);
}

static int
compare_entries (gconstpointer a, gconstpointer b)
{
  const Entry *first = a;
  const Entry *second = b;
  int order = strcmp (first->key, second->key);

  return order != 0 ? order : strcmp (first->path, second->path);
}

static gboolean
has_suffix (const char *name, const char *const *suffixes)
{
  const char *dot = strrchr (name, '.');

  for (; dot != NULL && *suffixes != NULL; suffixes++)
    if (g_ascii_strcasecmp (dot + 1, *suffixes) == 0)
      return TRUE;
  return FALSE;
}

gboolean
sl_path_is_named_as_table (const char *path)
{
  return has_suffix (path, (const char *const[]){ "csv", "tsv", "txt", "xls", "xlsx", "xlsm", NULL });
}

static Kind
classify (const char *path, const char *name)
{
  static const char *const bitmaps[] = { "bmp", NULL };
  static const char *const pictures[] = { "jpeg", "jpg", "png", NULL };
  static const char *const other_pictures[] = { "apng", "dib",  "gif", "ico", "jfif", "jpe", "pbm",
                                                "pgm",  "pnm",  "ppm", "svg", "svgz", "tga", "tif",
                                                "tiff", "webp", "xbm", "xpm", NULL };

  if (name[0] == '.')
    return KIND_HIDDEN;
  if (g_file_test (path, G_FILE_TEST_IS_DIR))
    return KIND_FOLDER;
  if (has_suffix (name, bitmaps))
    return KIND_BITMAP;
  if (has_suffix (name, pictures))
    return KIND_PICTURE;
  if (has_suffix (name, other_pictures))
    return KIND_OTHER_PICTURE;
  return sl_path_is_named_as_table (name) ? KIND_TABLE : KIND_OTHER;
}

static char *
make_stem (const Entry *entry)
{
  return g_strndup (entry->key, strrchr (entry->key, '.') - entry->key);
}

static GArray *
read_entries (Listing *self, const char *folder, GError **error)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, error);
  GArray *entries;
  const char *name;

  if (dir == NULL)
    return NULL;

  entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_array_set_clear_func (entries, clear_entry);
  while ((name = g_dir_read_name (dir)) != NULL)
    {
      g_autofree char *shown = g_filename_display_name (name);
      Entry entry = { g_build_filename (folder, name, NULL), g_utf8_casefold (shown, -1) };

      entry.kind = classify (entry.path, name);
      self->has_bitmaps |= entry.kind == KIND_BITMAP;
      if (entry.kind == KIND_BITMAP || entry.kind == KIND_PICTURE)
        g_hash_table_add (self->stems, make_stem (&entry));
      g_array_append_val (entries, entry);
    }
  g_array_sort (entries, compare_entries);
  return entries;
}

static gboolean
has_twin (const Listing *self, const Entry *entry)
{
  g_autofree char *stem = make_stem (entry);

  return g_hash_table_contains (self->stems, stem);
}

/* NULL if it is taken. A picture too many would shift the addresses of all that follow. */
static const char *
find_objection (const Listing *self, const Entry *entry)
{
  switch (entry->kind)
    {
    case KIND_BITMAP:
      return NULL;
    case KIND_PICTURE:
    case KIND_OTHER_PICTURE:
      if (self->takes_all)
        return NULL;
      if (self->has_bitmaps)
        return _ ("of a folder with bitmaps, only those are taken, as in NKK’s programs");
      if (entry->kind == KIND_OTHER_PICTURE && has_twin (self, entry))
        return _ ("a picture of the same name is taken");
      return NULL;
    case KIND_TABLE:
      if (self->takes_tables && self->table == NULL)
        return _ ("if it is an attribute table, choose it as the table (--attributes) to get its links");
      return _ ("it is not a picture");
    case KIND_FOLDER:
      return _ ("folders within the folder are not searched");
    case KIND_HIDDEN:
      return _ ("it is hidden");
    case KIND_OTHER:
    default:
      return _ ("it is not named as a picture of a format that can be read");
    }
}

static gboolean
is_the_table (const Listing *self, const Entry *entry)
{
  return self->table != NULL && sl_path_is_same_file (self->table, entry->path);
}

static int
compare_kinds (gconstpointer a, gconstpointer b)
{
  const Entry *first = a;
  const Entry *second = b;

  return (int) first->kind - (int) second->kind;
}

/* What is most likely to be missed comes first, since the window shows only a few. */
static void
name_left_out (const Listing *self, GArray *entries, GPtrArray *warnings)
{
  g_array_sort (entries, compare_kinds);
  for (guint i = 0; i < entries->len; i++)
    {
      const Entry *entry = &g_array_index (entries, Entry, i);
      g_autofree char *shown = g_filename_display_name (entry->path);

      if (entry->objection != NULL && !is_the_table (self, entry))
        sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "ignored-file", NULL, _ ("%s is left out: %s"),
                             shown, entry->objection);
    }
}

static gboolean
fail_without_pictures (const char *folder, const GPtrArray *left_out, GError **error)
{
  g_autofree char *reasons = sl_problem_list_join (left_out);

  sl_project_fail (error, "%s%s%s", _ ("There are no pictures in this folder"),
                   left_out->len > 0 ? "\n\n" : "", reasons);
  sl_file_prefix_error (error, folder, 0);
  return FALSE;
}

static gboolean
list (Listing *self, const char *folder, GPtrArray *paths, GPtrArray *warnings, GError **error)
{
  g_autoptr (GHashTable) stems = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) left_out = sl_problem_list_new ();
  g_autoptr (GArray) entries = NULL;
  guint n_before = paths->len;

  self->stems = stems;
  entries = read_entries (self, folder, error);
  if (entries == NULL)
    return FALSE;

  for (guint i = 0; i < entries->len; i++)
    {
      Entry *entry = &g_array_index (entries, Entry, i);

      entry->objection = find_objection (self, entry);
      if (entry->objection == NULL)
        g_ptr_array_add (paths, g_strdup (entry->path));
    }

  name_left_out (self, entries, left_out);
  if (paths->len == n_before)
    return fail_without_pictures (folder, left_out, error);

  g_ptr_array_extend_and_steal (warnings, g_steal_pointer (&left_out));
  return TRUE;
}

gboolean
sl_picture_folder_list (const char *folder, gboolean takes_all, GPtrArray *paths, GPtrArray *warnings,
                        GError **error)
{
  return list (&(Listing){ takes_all }, folder, paths, warnings, error);
}

gboolean
sl_picture_folder_list_for_import (const char *folder, gboolean takes_all, const char *table,
                                   GPtrArray *paths, GPtrArray *warnings, GError **error)
{
  return list (&(Listing){ takes_all, TRUE, table }, folder, paths, warnings, error);
}
