/* The outlines of a version 1 file become menus. */
#include "project/parts/menu/sl-menu-convert.h"
#include "project/parts/menu/sl-menu.h"
#include "tests/parts/sl-parts-test.h"

static SlProject *
load (void)
{
  return sl_project_load (sl_test_source ("tests/data/version-1-menus.switchloom"), NULL);
}

/* Returns the losses but for the first, which always says that the pages are drawn anew. */
static char *
convert (SlProject *project, const char *id)
{
  g_autoptr (GPtrArray) losses = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (GError) error = NULL;

  g_assert_cmpstr (sl_project_convert_menu (project, g_intern_string (id), losses, &error), ==, id);
  g_assert_no_error (error);
  sl_assert_contains (losses->pdata[0], "drawn anew");
  return g_strjoinv (" ", (char **) losses->pdata + 1);
}

static void
test_ids_addresses_and_links_stay (void)
{
  g_autoptr (SlProject) project = load ();
  g_autoptr (SlBuild) before = sl_build_new (project);
  g_autofree char *rocker_losses = convert (project, "drinks-menu");
  g_autoptr (SlProject) halfway = sl_test_reopen (project);
  g_autofree char *key_losses = convert (halfway, "keys-menu");
  g_autoptr (SlProject) reopened = sl_test_reopen (halfway);
  g_autoptr (SlBuild) build = sl_build_new (reopened);

  g_assert_cmpstr (rocker_losses, ==, "“About” loses its Timer link to “idle”.");
  g_assert_cmpstr (key_losses, ==, "");
  g_assert_cmpuint (reopened->pages->len, ==, 4);
  g_assert_cmpuint (reopened->old_menus->len, ==, 0);
  sl_assert_builds (build);
  for (const SlBuiltPage *built = before->pages; built < before->pages + before->n_pages; built++)
    g_assert_cmpuint (sl_test_get_address (build, built->page->id), ==, sl_built_page_get_address (built));

  sl_assert_leads_to (build, "press top", 0, "drinks-menu.volume.2");
  sl_assert_leads_to (build, "press middle; press middle; press middle", 0, "idle");
  sl_assert_leads_to (build, "show volume; press middle", 0, "drinks-menu.volume.1");
  sl_assert_leads_to (build, "show drinks-back; wait 5000", 0, "drinks-menu.drinks");
  sl_assert_leads_to (build, "press 1; press 2", 1, "door");
  sl_assert_leads_to (build, "press 1; press 1; press 2", 1, "keys-menu.light.2");
}

static void
test_drawings_stay (void)
{
  g_autoptr (SlProject) project = load ();
  g_autofree char *losses = convert (project, "drinks-menu");
  const SlMenu *menu = sl_page_get_menu (sl_test_page (project, "drinks-menu"));

  for (guint i = 0; i < menu->items->len; i++)
    {
      const SlMenuItem *item = sl_menu_get_item (menu, i);

      g_assert_true ((item->drawing != NULL) == g_str_equal (item->id, "tea"));
      if (item->drawing == NULL)
        continue;
      g_assert_cmpuint (item->drawing->layers->len, ==, 2);
      g_assert_cmpstr (sl_frame_get_layer (item->drawing, 0)->icon, ==, "star");
      g_assert_cmpstr (sl_frame_get_layer (item->drawing, 1)->text, ==, "new");
    }
}

static void
test_compacting_orders_a_picker (void)
{
  g_autoptr (SlProject) project = load ();
  g_autofree char *losses = convert (project, "drinks-menu");
  g_autoptr (SlBuild) loose = sl_build_new (project);
  g_autoptr (SlBuild) compact = NULL;

  g_assert_cmpuint (sl_test_get_address (loose, "volume-3"), <, sl_test_get_address (loose, "volume-0"));
  sl_project_compact_addresses (project);
  compact = sl_build_new (project);
  g_assert_cmpuint (sl_test_get_address (compact, "volume-3"), ==,
                    sl_test_get_address (compact, "volume-0") + 3 * 2);
  g_assert_cmpuint (sl_test_get_address (compact, "about"), ==, 0x40);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/convert/ids-addresses-and-links-stay", test_ids_addresses_and_links_stay);
  sl_test_add ("/convert/drawings-stay", test_drawings_stay);
  sl_test_add ("/convert/compacting-orders-a-picker", test_compacting_orders_a_picker);
  return g_test_run ();
}
