/* The project loader. What loads must compile, and must save to a file that loads alike, also after
 * converting or detaching. */
#include "project/expand/sl-design.h"
#include "project/file/sl-file.h"
#include "project/file/sl-project-file.h"
#include "project/parts/menu/sl-menu-convert.h"
#include "project/parts/sl-detach.h"
#include "tests/fuzz/sl-fixtures.h"
#include "tests/fuzz/sl-fuzz.h"

const char sl_fuzz_name[] = "project";

/* Without embedded pixels, nearly any change to it reaches the parts. */
static const char bare_parts[] =
    "<switchloom version='2' kit='eng-kit-7-ss'><start page='m.v.1'/><!-- a --><alias id='z' page='m.c'/>"
    "<menu id='m' timeout-ms='900' timeout-to='p' transition='wipe'><item id='v'><value min='0' max='2' "
    "step='1'/></item>"
    "<item id='l'><item id='c' default='b'><choice id='a'/><choice id='b'/></item><item id='o' "
    "to='k.t'/></item></menu>"
    "<panel id='k'><key id='t' display='1' type='toggle' to='z'><on/></key><bank id='b'>"
    "<key id='r' display='2' type='radio' group='g'/></bank></panel><page id='p'><frame><text "
    "effect='blink'>o</text>"
    "</frame><link on='press' to='m'/></page><translation language='de'><string "
    "source='o'>oo</string></translation>"
    "<addresses><place page='m.v.0' display='1' placed='0009'/></addresses></switchloom>";

void
sl_fuzz_add_seeds (GPtrArray *seeds)
{
  g_ptr_array_add (seeds, g_bytes_new_static (bare_parts, sizeof bare_parts - 1));
  for (const char *const *path = sl_fixtures_list_projects (); *path != NULL; path++)
    g_ptr_array_add (seeds, sl_file_read (*path, NULL));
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

static void
convert_first_outline (const SlProject *project)
{
  g_autoptr (SlProject) converted = sl_project_copy (project);
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  const char *id =
      sl_project_convert_menu (converted, sl_project_get_old_menu (project, 0)->id, losses, &error);

  sl_assert_explained (id != NULL, error);
  save_and_reopen (converted);
}

static void
detach_first_part (const SlProject *project)
{
  g_autoptr (SlProject) detached = sl_project_copy (project);
  g_autoptr (GHashTable) ids = NULL;
  g_autoptr (GError) error = NULL;
  guint position = 0;

  while (position < project->pages->len && sl_project_get_page (project, position)->part == NULL)
    position++;
  if (position == project->pages->len)
    return;

  ids = sl_project_detach (detached, sl_project_get_page (project, position)->id, &error);
  sl_assert_explained (ids != NULL, error);
  save_and_reopen (detached);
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
  save_and_reopen (project);
  detach_first_part (project);
  if (project->old_menus->len > 0)
    convert_first_outline (project);
  return TRUE;
}
