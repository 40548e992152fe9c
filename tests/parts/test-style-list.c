/* Choosing, changing and copying styles. */
#include "project/model/sl-part.h"
#include "project/sl-link-watcher.h"
#include "project/style/sl-restyle.h"
#include "project/style/sl-style-list.h"
#include "tests/parts/sl-parts-test.h"

#define ID(text) g_intern_static_string (text)
#define MENU(id, attributes) "<menu id='" id "' " attributes "><item id='x' label='X'/></menu>"
#define RED_LIST "<style id='list' size='16' accent='#FF0000'/>"

static SlProject *
load (const char *body)
{
  g_autofree char *text = g_strdup_printf ("<switchloom version='2' kit='dev-kit-7'>%s</switchloom>", body);
  g_autoptr (GError) error = NULL;
  SlProject *project = sl_project_load (sl_test_write ("styled.switchloom", text), &error);

  g_assert_no_error (error);
  return project;
}

static const SlStyle *
get_style (const SlProject *project, const char *card_id)
{
  return sl_project_find_style (project, sl_test_page (project, card_id)->part->style);
}

/* Its id, base, size and accent. */
static void
assert_style (const SlProject *project, const char *card_id, const char *expected)
{
  const SlStyle *style = get_style (project, card_id);
  g_autofree char *seen =
      g_strdup_printf ("%s %s %d %06X", style->id, style->base, style->size, style->inks.accent);

  g_assert_cmpstr (seen, ==, expected);
}

static void
test_settings_go_along (void)
{
  g_autoptr (SlProject) project = load (RED_LIST MENU ("a", ""));

  sl_project_choose_style (project, ID ("a"), ID ("large"), TRUE);
  assert_style (project, "a", "large large 16 FF0000");

  sl_style_set_font (sl_project_edit_style (project, ID ("large")), SL_DEFAULT_FONT, 12, FALSE);
  sl_project_choose_style (project, ID ("a"), ID ("list"), TRUE);
  assert_style (project, "a", "list list 12 FF0000");

  sl_project_choose_style (project, ID ("a"), ID ("carousel"), FALSE);
  assert_style (project, "a", "carousel carousel 12 1C71D8");
  sl_project_choose_style (project, ID ("a"), ID ("list"), FALSE);
  assert_style (project, "a", "list list 12 FF0000");
}

static void
test_other_parts_stay (void)
{
  g_autoptr (SlProject) project = load (RED_LIST MENU ("a", "") MENU ("b", "") MENU ("c", "style='large'"));

  sl_project_choose_style (project, ID ("a"), ID ("large"), TRUE);
  assert_style (project, "a", "large-2 large 16 FF0000");
  assert_style (project, "b", "list list 16 FF0000");
  assert_style (project, "c", "large large 12 1C71D8");
}

static void
test_own_settings_stay (void)
{
  g_autoptr (SlProject) project = load (RED_LIST "<style id='brand' accent='#00FF00'/>" MENU ("a", ""));

  sl_project_choose_style (project, ID ("a"), ID ("brand"), TRUE);
  assert_style (project, "a", "brand list 16 00FF00");
}

static void
test_resizing_loses_nothing (void)
{
  static const int sizes[] = { 14, 16, 20, 32, 12 };
  g_autoptr (SlProject) project = load (MENU ("a", "style='large'"));
  SlStyle *style = sl_project_edit_style (project, ID ("large"));

  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      sl_style_set_font (style, SL_DEFAULT_FONT, sizes[i], sizes[i] != 12);
      g_assert_cmpint (sl_style_is_untouched (style), ==, sizes[i] == 12);
    }
}

static void
assert_name_is_refused (const SlProject *project, const char *name, const char *reason)
{
  g_autofree char *message = sl_project_check_style_id (project, ID ("list-2"), name);

  sl_assert_contains (message, reason);
}

static void
test_life_of_a_copy (void)
{
  g_autoptr (SlProject) source = load (RED_LIST MENU ("a", ""));
  g_autoptr (SlProject) project = load (MENU ("a", "style='large'"));
  g_autoptr (SlProject) reopened = NULL;

  sl_project_choose_style (project, ID ("a"), sl_project_add_style_copy (project, get_style (source, "a")),
                           FALSE);
  assert_style (project, "a", "list-2 list 16 FF0000");

  assert_name_is_refused (project, "two words", "one word");
  assert_name_is_refused (project, "", "one word");
  assert_name_is_refused (project, "Carousel", "Another style");
  g_assert_null (sl_project_check_style_id (project, ID ("list-2"), "<赤>"));
  sl_project_rename_style (project, ID ("list-2"), ID ("<赤>"));
  reopened = sl_test_reopen (project);
  assert_style (reopened, "a", "<赤> list 16 FF0000");
  g_assert_cmpuint (reopened->styles->len, ==, 1);

  sl_project_reset_style (project, ID ("<赤>"));
  assert_style (project, "a", "<赤> list 12 1C71D8");
  sl_project_remove_style (project, ID ("<赤>"));
  assert_style (project, "a", "list list 12 1C71D8");
  g_assert_null (sl_project_find_style (project, ID ("<赤>")));
}

static int
get_picture_width (SlHistory *history, guint position)
{
  g_autoptr (SlBuild) build = sl_build_new (sl_history_get_project (history));
  const SlFrame *frame = sl_page_get_frame (sl_build_find_page (build, ID ("a.x"))->page, 0);

  return gdk_pixbuf_get_width (sl_image_get_pixbuf (sl_frame_get_layer (frame, position)->image));
}

static void
test_linked_pictures (void)
{
  g_autoptr (SlProject) project = NULL;
  g_autoptr (SlHistory) history = NULL;
  g_autoptr (SlLinkWatcher) watcher = NULL;

  sl_test_write_picture ("logo.png", 4, 4, 1);
  project = load ("<style id='list'><template role='item'><image src='logo.png'/></template></style>"
                  "<menu id='a'><item id='x' label='X'><image src='logo.png'/></item></menu>");
  history = sl_history_new (project);
  watcher = sl_link_watcher_new (history);

  sl_test_write_picture ("logo.png", 6, 4, 2);
  while (sl_history_get_undo_name (history) == NULL)
    g_main_context_iteration (NULL, TRUE);
  g_assert_cmpint (get_picture_width (history, 0), ==, 6);
  g_assert_cmpint (get_picture_width (history, 1), ==, 6);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/style-list/settings-go-along", test_settings_go_along);
  sl_test_add ("/style-list/other-parts-stay", test_other_parts_stay);
  sl_test_add ("/style-list/own-settings-stay", test_own_settings_stay);
  sl_test_add ("/style-list/resizing-loses-nothing", test_resizing_loses_nothing);
  sl_test_add ("/style-list/life-of-a-copy", test_life_of_a_copy);
  sl_test_add ("/style-list/linked-pictures", test_linked_pictures);
  return g_test_run ();
}
