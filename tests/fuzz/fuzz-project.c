/* The project loader and the menus' outlines. What loads must compile, and must save to a file that loads
 * alike. */
#include "project/expand/sl-design.h"
#include "project/file/sl-file.h"
#include "project/file/sl-project-file.h"
#include "project/menu/sl-outline.h"
#include "tests/fuzz/sl-fixtures.h"
#include "tests/fuzz/sl-fuzz.h"

const char sl_fuzz_name[] = "project";

void
sl_fuzz_add_seeds (GPtrArray *seeds)
{
  for (const char *const *path = sl_fixtures_list_projects (); *path != NULL; path++)
    g_ptr_array_add (seeds, sl_file_read (*path, NULL));
}

static void
read_outlines (const SlProject *project)
{
  for (guint i = 0; i < project->old_menus->len; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (SlItem) root = sl_outline_parse (sl_project_get_old_menu (project, i)->outline, &error);

      sl_assert_explained (root != NULL, error);
    }
}

static void
save_and_reopen (const SlProject *project)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = sl_project_serialize (project, NULL);
  g_autoptr (SlProject) reopened = sl_project_parse (saved, NULL, &error);
  g_autoptr (GBytes) saved_again = NULL;

  g_assert_no_error (error);
  saved_again = sl_project_serialize (reopened, NULL);
  g_assert_true (g_bytes_equal (saved, saved_again));
}

gboolean
sl_fuzz_run (GBytes *input)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = sl_project_parse (input, NULL, &error);

  sl_assert_explained (project != NULL, error);
  if (project == NULL)
    return FALSE;
  sl_build_unref (sl_build_new (project));
  read_outlines (project);
  save_and_reopen (project);
  return TRUE;
}
