/* The menu builder. */
#include "project/menu/sl-menu-builder.h"
#include "project/model/sl-links.h"
#include "project/run/sl-script.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/support/sl-test.h"

#define OUTLINE "Drinks\n  - Tea\n  - Coffee\n\nVolume [0..10]\nAbout"

static SlMenuResult
build_menu (SlProject *project, const char *outline, gboolean wraps_around, guint timeout_ms)
{
  SlOldMenu menu = { g_intern_string ("menu"), (char *) outline, project->kit->displays[0].number,
                     wraps_around, timeout_ms };
  g_autoptr (GError) error = NULL;
  SlMenuResult result;

  sl_project_build_menu (project, &menu, (SlPoint){ 0 }, &result, &error);
  g_assert_no_error (error);
  return result;
}

static void
assert_leads_to (const SlProject *project, const char *events, const char *id)
{
  g_autoptr (SlBuild) build = sl_build_new (project);
  g_autoptr (SlScript) script = sl_script_parse (events, build, NULL);
  g_autoptr (SlEmulator) emulator = sl_emulator_new (project->kit, SL_EMULATOR_NEW);
  guint display = project->kit->displays[0].number;

  g_assert_false (sl_build_has_errors (build));
  sl_emulator_load (emulator, build->memory);
  sl_script_run (script, emulator);
  g_assert_cmpstr (
      sl_build_find_page_id (build, display, sl_emulator_get_display (emulator, display)->active_address), ==,
      id);
}

static void
test_rocker (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", "");

  g_assert_cmpuint (build_menu (project, OUTLINE, TRUE, 5000).n_pages, ==, 3 + 3 + 11);
  assert_leads_to (project, "press top", "about");
  assert_leads_to (project, "press middle; press bottom", "coffee");
  assert_leads_to (project, "press middle; press top; press middle", "drinks");
  assert_leads_to (project, "press bottom; press middle; press top", "volume-6");
  assert_leads_to (project, "show volume-10; press top; press bottom; press bottom", "volume-8");
  assert_leads_to (project, "show volume-3; press middle", "volume");
  assert_leads_to (project, "show coffee; wait 4999", "coffee");
  assert_leads_to (project, "show coffee; wait 5000", "drinks");

  build_menu (project, OUTLINE, FALSE, 0);
  assert_leads_to (project, "press top", "drinks");
  assert_leads_to (project, "show coffee; wait 9000", "coffee");
}

static void
test_two_keys (void)
{
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      g_autoptr (SlProject) project = sl_project_new (sl_kit_get (i));
      g_autoptr (SlBuild) build = NULL;

      build_menu (project, "Drinks\n\tA name far too long for any of the screens\n\tCoffee\nVolume [0..10]",
                  TRUE, 5000);
      build = sl_build_new (project);
      g_assert_cmpuint (build->problems->len, ==, 0);
      if (sl_display_has_trigger (&project->kit->displays[0], SL_TRIGGER_PRESS))
        {
          assert_leads_to (project, "press 2; press 1", "coffee");
          assert_leads_to (project, "press 1; press 2; press 1; press 2; press 1", "drinks");
        }
    }
}

static void
test_edits_keep_the_users_links (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", "<page id='out' x='-999' y='0'/>");
  SlMenuResult result;

  build_menu (project, OUTLINE, TRUE, 0);
  sl_project_set_link (project, g_intern_string ("tea"),
                       &(SlLink){ SL_TRIGGER_MIDDLE, g_intern_string ("out"), SL_DISPLAY_OF_TARGET });
  sl_project_set_link (project, g_intern_string ("coffee"),
                       &(SlLink){ SL_TRIGGER_MIDDLE, g_intern_string ("volume-3"), SL_DISPLAY_OF_TARGET });
  sl_project_set_link (project, g_intern_string ("about"),
                       &(SlLink){ SL_TRIGGER_TIMER, g_intern_string ("out"), SL_DISPLAY_OF_TARGET });
  sl_project_set_link (project, g_intern_string ("out"),
                       &(SlLink){ SL_TRIGGER_TOP, g_intern_string ("tea"), SL_DISPLAY_OF_TARGET });

  /* One item is reworded with its parent, one is moved, and one is new. */
  result = build_menu (project, "Hot drinks\n  Green tea\n  Cocoa\nCoffee\nVolume [0..5]\nAbout", TRUE, 0);
  g_assert_cmpuint (result.n_lost_links, ==, 0);
  g_assert_cmpstr (sl_test_page (project, "tea")->name, ==, "Green tea");
  assert_leads_to (project, "press top; press bottom", "cocoa");
  assert_leads_to (project, "show tea; press middle", "out");
  assert_leads_to (project, "show drinks; press bottom; press middle", "volume-3");
  assert_leads_to (project, "show about; wait 3000", "out");

  result = build_menu (project, "Coffee\nVolume [0..5]\nAbout", TRUE, 0);
  g_assert_cmpuint (result.n_lost_links, ==, 2);
  g_assert_cmpuint (project->pages->len, ==, 1 + result.n_pages);
}

static void
test_bad_outlines (void)
{
  static const char *const cases[][2] = {
    { " \n", "one on each line" },
    { "A\nB [5..1]", "Line 2: A value picker must count up" },
    { "A [0..3]\n B", "Line 2: A value picker cannot have items" },
  };
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", "");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      SlMenuResult result;

      g_assert_false (sl_project_build_menu (project,
                                             &(SlOldMenu){ g_intern_string ("menu"), (char *) cases[i][0] },
                                             (SlPoint){ 0 }, &result, &error));
      sl_assert_contains (error->message, cases[i][1]);
      g_assert_cmpuint (project->pages->len + project->old_menus->len, ==, 0);
    }
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/menu/rocker", test_rocker);
  sl_test_add ("/menu/two-keys", test_two_keys);
  sl_test_add ("/menu/edits-keep-the-users-links", test_edits_keep_the_users_links);
  sl_test_add ("/menu/bad-outlines", test_bad_outlines);
  return g_test_run ();
}
