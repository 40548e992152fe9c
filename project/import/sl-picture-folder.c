/* Lists a folder of pictures as NKK's programs do. */
#include "project/import/sl-picture-folder.h"

#include "project/compiler/sl-problem.h"
#include "project/file/sl-file.h"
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

/* Only the best rank that a folder has is taken, since any other picture would shift the addresses. */
typedef enum
{
  BITMAP,
  PICTURE,
  OTHER_PICTURE,
  NO_PICTURE
} Rank;

static Rank
rank_name (const char *name)
{
  static const struct
  {
    const char *suffix;
    Rank rank;
  } suffixes[] = { { ".bmp", BITMAP },   { ".png", PICTURE },       { ".jpg", PICTURE },
                   { ".jpeg", PICTURE }, { ".gif", OTHER_PICTURE }, { ".svg", OTHER_PICTURE } };
  const char *suffix = strrchr (name, '.');
  for (guint i = 0; name[0] != '.' && suffix != NULL && i < G_N_ELEMENTS (suffixes); i++)
    if (g_ascii_strcasecmp (suffix, suffixes[i].suffix) == 0)
      return suffixes[i].rank;
  return NO_PICTURE;
}

gboolean
sl_picture_folder_list (const char *folder, gboolean takes_all, GPtrArray *paths, GPtrArray *warnings,
                        GError **error)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, error);
  g_autoptr (GPtrArray) found = g_ptr_array_new_with_free_func (g_free);
  Rank best = NO_PICTURE;
  const char *name;

  if (dir == NULL)
    return FALSE;

  while ((name = g_dir_read_name (dir)) != NULL)
    if (rank_name (name) != NO_PICTURE)
      {
        best = MIN (best, rank_name (name));
        g_ptr_array_add (found, g_build_filename (folder, name, NULL));
      }
  if (best == NO_PICTURE)
    {
      sl_project_fail (error, _ ("There are no BMP, PNG, JPEG, GIF or SVG pictures in this folder"));
      sl_file_prefix_error (error, folder, 0);
      return FALSE;
    }

  g_ptr_array_sort (found, compare_names);
  for (guint i = 0; i < found->len; i++)
    {
      g_autofree char *shown = g_filename_display_name (found->pdata[i]);
      g_autofree char *base = g_path_get_basename (found->pdata[i]);

      if (takes_all || rank_name (base) == best)
        g_ptr_array_add (paths, g_strdup (found->pdata[i]));
      else if (rank_name (base) == PICTURE)
        sl_problem_list_add (
            warnings, SL_SEVERITY_WARNING, "ignored-file", NULL,
            _ ("%s is left out: of a folder with bitmaps, only those are taken, as in NKK’s programs"),
            shown);
    }
  return TRUE;
}
