/* Paths as the system follows them. */
#include "project/file/sl-path.h"

#include <glib/gstdio.h>
#include <string.h>

/* As many as Linux follows. Past them a path is left as it is, for the system to refuse. */
#define MAX_LINKS 40

static char *walk (const char *path, const char *folder, gboolean follows_all, guint *n_links);

/* Takes @path, and returns what it leads to. */
static char *
follow (char *path, gboolean follows_all, guint *n_links)
{
  while (*n_links < MAX_LINKS)
    {
      g_autofree char *target = g_file_read_link (path, NULL);
      g_autofree char *folder = NULL;

      if (target == NULL)
        break;
      (*n_links)++;
      folder = g_path_get_dirname (path);
      g_free (path);
      path = walk (target, folder, follows_all, n_links);
    }
  return path;
}

/* @folder is absolute, and has no "." or "..". */
static char *
walk (const char *path, const char *folder, gboolean follows_all, guint *n_links)
{
  const char *rest = g_path_is_absolute (path) ? g_path_skip_root (path) : path;
  g_auto (GStrv) names = g_strsplit_set (rest, "/" G_DIR_SEPARATOR_S, -1);
  g_autofree char *root = g_strndup (path, rest - path);
  char *current = rest != path ? g_canonicalize_filename (root, NULL) : g_strdup (folder);

  for (guint i = 0; names[i] != NULL; i++)
    {
      g_autofree char *previous = NULL;

      if (*names[i] == '\0' || g_str_equal (names[i], "."))
        continue;
      if (g_str_equal (names[i], ".."))
        {
          previous = follow (current, follows_all, n_links);
          current = g_path_get_dirname (previous);
          continue;
        }

      previous = current;
      current = g_build_filename (previous, names[i], NULL);
      if (follows_all)
        current = follow (current, follows_all, n_links);
    }
  return current;
}

char *
sl_path_make_absolute (const char *path, const char *folder)
{
  g_autofree char *start = NULL;
  guint n_links = 0;

  if (!g_path_is_absolute (path))
    start = folder != NULL ? sl_path_make_absolute (folder, NULL) : g_get_current_dir ();
  return walk (path, start, FALSE, &n_links);
}

char *
sl_path_resolve (const char *path)
{
  g_autofree char *absolute = sl_path_make_absolute (path, NULL);
  guint n_links = 0;

  return walk (absolute, NULL, TRUE, &n_links);
}

gboolean
sl_path_is_same_file (const char *a, const char *b)
{
  g_autofree char *resolved_a = sl_path_resolve (a);
  g_autofree char *resolved_b = sl_path_resolve (b);
  GStatBuf status_a;
  GStatBuf status_b;

  if (g_str_equal (resolved_a, resolved_b))
    return TRUE;
  /* Hard links share an inode, on the systems that have such. */
  return g_stat (a, &status_a) == 0 && g_stat (b, &status_b) == 0 && status_a.st_ino != 0 &&
         status_a.st_ino == status_b.st_ino && status_a.st_dev == status_b.st_dev;
}

char *
sl_path_dup_folder (const char *path)
{
  guint n_links = 0;
  g_autofree char *target = follow (sl_path_make_absolute (path, NULL), FALSE, &n_links);

  return g_path_get_dirname (target);
}

/* What follows @folder in @path, or NULL if the one is not within the other. */
static const char *
skip_folder (const char *path, const char *folder)
{
  gsize length = strlen (folder);

  if (!g_str_has_prefix (path, folder))
    return NULL;
  if (path[length] == '\0' || G_IS_DIR_SEPARATOR (folder[length - 1]))
    return path + length;
  return G_IS_DIR_SEPARATOR (path[length]) ? path + length + 1 : NULL;
}

static char *
climb_and_descend (const char *up, const char *down)
{
  g_auto (GStrv) names = g_strsplit (up, G_DIR_SEPARATOR_S, -1);
  GString *relative = g_string_new (NULL);

  for (guint i = 0; names[i] != NULL; i++)
    g_string_append (relative, "../");
  g_string_append (relative, down);
  return g_strdelimit (g_string_free (relative, FALSE), G_DIR_SEPARATOR_S, '/');
}

/* ".." climbs through the folders that @folder is really in, so the way turns at one of those. */
char *
sl_path_make_relative (const char *path, const char *folder)
{
  g_autofree char *real_folder = NULL;
  g_autofree char *turn = NULL;

  if (skip_folder (path, folder) != NULL)
    return climb_and_descend ("", skip_folder (path, folder));

  real_folder = sl_path_resolve (folder);
  turn = g_path_get_dirname (path);
  for (;;)
    {
      g_autofree char *real_turn = sl_path_resolve (turn);
      g_autofree char *below = NULL;
      const char *up = skip_folder (real_folder, real_turn);

      if (up != NULL)
        return climb_and_descend (up, skip_folder (path, turn));
      below = g_steal_pointer (&turn);
      turn = g_path_get_dirname (below);
      /* It is on another drive. */
      if (g_str_equal (turn, below))
        return climb_and_descend ("", path);
    }
}

char *
sl_path_find_linked (const char *source, const char *project_path)
{
  g_autofree char *folder = project_path != NULL ? sl_path_dup_folder (project_path) : NULL;
  g_autofree char *as_written = sl_path_make_absolute (source, folder);
  g_autofree char *with_slashes = NULL;
  g_autofree char *project = NULL;
  g_autofree char *named_folder = NULL;
  g_autofree char *by_text = NULL;

  if (g_file_test (as_written, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&as_written);

  /* A file written by hand on Windows has backslashes. */
  with_slashes = g_strdelimit (g_strdup (source), "\\", '/');
  if (project_path == NULL)
    return sl_path_make_absolute (with_slashes, NULL);

  /* The first release saved the way from the project's path as it was spelled, without regard to links. */
  project = g_canonicalize_filename (project_path, NULL);
  named_folder = g_path_get_dirname (project);
  by_text = g_canonicalize_filename (with_slashes, named_folder);
  if (g_file_test (by_text, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&by_text);
  return sl_path_make_absolute (with_slashes, folder);
}
