/* Editing: the history, the operations that go through it, and changing the kit. */
#include "project/file/sl-project-file.h"
#include "project/graph/sl-arrange.h"
#include "project/graph/sl-fragment.h"
#include "project/graph/sl-layout.h"
#include "project/model/sl-frames.h"
#include "project/model/sl-kit-change.h"
#include "project/model/sl-links.h"
#include "project/parts/menu/sl-menu-edit.h"
#include "project/parts/menu/sl-menu-outline.h"
#include "project/render/sl-render.h"
#include "project/sl-document.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/support/sl-random-project.h"
#include "tests/support/sl-test.h"

#include <string.h>

#define THREE_PAGES                                                                                          \
  "<page id='a' x='0' y='0'><link on='top' to='b'/><link on='bottom' to='c'/></page>"                        \
  "<page id='b' x='300' y='40'><link on='top' to='c'/></page><page id='c' x='1000' y='500'><link on='top' "  \
  "to='a'/></page>"

static void
test_steps (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", "");
  g_autoptr (SlHistory) history = sl_history_new (project);

  sl_project_add_page (sl_history_begin (history, "Outer"), NULL, 0, (SlPoint){ 0 });
  sl_project_add_page (sl_history_begin (history, "Inner"), NULL, 0, (SlPoint){ 0 });
  sl_history_end (history);
  g_assert_cmpuint (sl_history_get_project (history)->pages->len, ==, 0);
  sl_history_end (history);

  sl_project_add_page (sl_history_begin (history, "Given Up"), NULL, 0, (SlPoint){ 0 });
  sl_history_abort (history);
  g_assert_cmpstr (sl_history_get_undo_name (history), ==, "Outer");

  for (guint i = 0; i < 3; i++)
    {
      sl_project_add_page (sl_history_begin (history, "Typing"), NULL, 0, (SlPoint){ 0 });
      sl_history_end_gesture (history, history);
    }
  g_assert_cmpuint (sl_history_get_project (history)->pages->len, ==, 5);
  sl_history_undo (history);
  g_assert_cmpuint (sl_history_get_project (history)->pages->len, ==, 2);
  g_assert_cmpstr (sl_history_get_redo_name (history), ==, "Typing");

  sl_history_begin (history, "Other");
  sl_history_end_gesture (history, history);
  g_assert_null (sl_history_get_redo_name (history));
  sl_history_undo (history);
  sl_history_undo (history);
  g_assert_true (sl_history_get_project (history) == project);
  g_assert_null (sl_history_get_undo_name (history));
}

static void
edit_page_at_random (SlProject *project, const char *id, guint display, GRand *random)
{
  SlPage *page = sl_project_edit_page (project, id);
  guint frame = sl_random_below (random, page->frames->len);
  SlLink link = { sl_random_below (random, SL_N_TRIGGERS),
                  sl_project_get_page (project, sl_random_below (random, project->pages->len))->id,
                  SL_DISPLAY_OF_TARGET, g_rand_boolean (random) };

  switch (sl_random_below (random, 9))
    {
    case 0:
      sl_page_set_name (page, "Name & <more>");
      break;
    case 1:
      sl_page_duplicate_frames (page, (SlFrameRange){ frame, 1 });
      break;
    case 2:
      sl_page_move_frames (page, (SlFrameRange){ frame, 1 }, 0);
      break;
    case 3:
      sl_frame_set_text (sl_page_edit_frame (page, frame), NULL, &sl_screens[0], id, 12);
      break;
    case 4:
      page->pinned_address = sl_random_below (random, 30);
      break;
    case 5:
      sl_project_set_page_display (project, id, display);
      break;
    case 6:
      sl_project_change_id (project, id, sl_project_make_id (project, NULL, "renamed"));
      break;
    case 7:
      sl_project_move_page_in_list (project, id, 0);
      break;
    default:
      if (sl_project_check_link (project, page, &link, NULL))
        sl_project_set_link (project, id, &link);
    }
}

static void
add_menu (SlProject *project, guint display, GRand *random)
{
  static const char *const outlines[] = { "A\nB", "B\n  C\nD [0..2]", "A [b | c]" };
  g_autoptr (GArray) lines =
      sl_menu_parse_outline (outlines[sl_random_below (random, G_N_ELEMENTS (outlines))], NULL);
  SlPage *card = sl_project_add_menu (project, display, NULL);

  if (card == NULL)
    return;

  sl_page_set_position (card, 0, 0);
  g_assert_true (sl_project_insert_menu_lines (project, card->id, (SlMenuPlace){ 0, 0 }, lines, NULL));
}

static void
edit_at_random (SlProject *project, GRand *random)
{
  guint display = project->kit->displays[sl_random_below (random, project->kit->n_displays)].number;
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (SlProject) fragment = NULL;

  for (guint i = 0; i < project->pages->len; i++)
    if (sl_random_below (random, 4) == 0)
      g_hash_table_add (ids, (gpointer) sl_project_get_page (project, i)->id);
  fragment = sl_project_extract (project, ids);

  switch (project->pages->len > 0 ? sl_random_below (random, 16) : 0)
    {
    case 0:
      sl_project_add_page (project, NULL, display, (SlPoint){ 8, 8 });
      break;
    case 1:
      sl_project_remove (project, ids);
      break;
    case 2:
      sl_project_move (project, ids, (SlPoint){ 16, -8 });
      break;
    case 3:
      sl_project_arrange (project, ids, sl_random_below (random, 6));
      break;
    case 4:
      g_hash_table_unref (sl_project_paste (project, fragment, (SlPoint){ 0 }, losses));
      break;
    case 5:
      sl_project_lay_out (project, NULL, (SlPoint){ 0 });
      break;
    case 6:
      sl_project_compact_addresses (project);
      break;
    case 7:
      sl_project_change_kit (project, sl_kit_get (sl_random_below (random, sl_kit_get_count ())), losses);
      break;
    case 8:
      add_menu (project, display, random);
      break;
    case 9:
      sl_project_add_note (project, &(SlNote){ sl_project_make_id (project, NULL, "note"), SL_NOTE_GROUP,
                                               (char *) "Text", 0, 0, 400, 400 });
      break;
    default:
      edit_page_at_random (project,
                           sl_project_get_page (project, sl_random_below (random, project->pages->len))->id,
                           display, random);
    }
}

static void
assert_reopens (const char *xml)
{
  g_autoptr (GBytes) bytes = g_bytes_new (xml, strlen (xml));
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = sl_project_parse (bytes, NULL, &error);
  g_autofree char *again = NULL;

  g_assert_no_error (error);
  again = sl_test_dup_xml (project);
  g_assert_cmpstr (again, ==, xml);
}

static void
assert_file (SlDocument *document, const char *expected)
{
  g_autofree char *xml = sl_test_dup_xml (sl_document_get_project (document));

  g_assert_cmpstr (xml, ==, expected);
}

static void
test_any_edits_undo_and_redo (void)
{
  for (guint seed = 0; seed < 120; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (SlProject) project = sl_random_project_new (sl_kit_get (seed % sl_kit_get_count ()), random);
      g_autoptr (SlBuild) build = sl_document_prepare (project);
      g_autoptr (SlDocument) document = sl_document_new (project, build);
      g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_free);
      SlHistory *history = sl_document_get_history (document);

      g_ptr_array_add (files, sl_test_dup_xml (project));
      for (guint i = 1; i <= 40; i++)
        {
          edit_at_random (sl_history_begin (history, "Edit"), random);
          sl_history_end (history);
          g_ptr_array_add (files, sl_test_dup_xml (sl_document_get_project (document)));
          assert_reopens (files->pdata[i]);
        }

      for (guint i = files->len - 1; i-- > 0;)
        {
          sl_history_undo (history);
          assert_file (document, files->pdata[i]);
        }
      for (guint i = 1; i < files->len; i++)
        {
          sl_history_redo (history);
          assert_file (document, files->pdata[i]);
        }
    }
}

static void
test_other_links_are_left_alone (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", THREE_PAGES);
  g_autoptr (GHashTable) middle = sl_test_ids ("b");

  sl_project_move_page_in_list (project, g_intern_string ("c"), 0);
  g_assert_cmpstr (sl_project_get_start (project, SL_DISPLAY_ROCKER)->id, ==, "a");
  sl_project_change_id (project, g_intern_string ("a"), "home");
  g_assert_cmpstr (sl_project_get_start (project, SL_DISPLAY_ROCKER)->id, ==, "home");
  g_assert_cmpuint (sl_project_remove (project, middle), ==, 1);
  g_assert_null (sl_test_follow (project, "home", SL_TRIGGER_TOP));
  g_assert_cmpstr (sl_test_follow (project, "home", SL_TRIGGER_BOTTOM), ==, "c");
  g_assert_cmpstr (sl_test_follow (project, "c", SL_TRIGGER_TOP), ==, "home");
}

static void
test_paste_keeps_inner_links (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", THREE_PAGES);
  g_autoptr (GHashTable) ids = sl_test_ids ("a b");
  g_autoptr (SlProject) fragment = sl_project_extract (project, ids);
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);

  g_hash_table_unref (sl_project_paste (project, fragment, (SlPoint){ 8, 800 }, losses));
  g_assert_cmpstr (sl_test_follow (project, "a-2", SL_TRIGGER_TOP), ==, "b-2");
  g_assert_null (sl_test_follow (project, "a-2", SL_TRIGGER_BOTTOM));
  g_assert_cmpstr (sl_test_follow (project, "a", SL_TRIGGER_TOP), ==, "b");
  g_assert_cmpint (sl_test_page (project, "b-2")->y, ==, 840);
}

static void
test_arranging (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8", THREE_PAGES "<group id='g' x='-8' y='-8' width='600' height='300'>G</group>");
  g_autoptr (GHashTable) pages = sl_test_ids ("a b c");
  g_autoptr (GHashTable) group = sl_test_ids ("g");
  g_autoptr (GHashTable) held = sl_project_expand_groups (project, group);

  sl_project_move (project, held, (SlPoint){ 0, 8 });
  g_assert_true (sl_test_page (project, "b")->y == 48 && sl_test_page (project, "c")->y == 500);
  sl_project_arrange (project, pages, SL_ARRANGE_ACROSS);
  sl_project_arrange (project, pages, SL_ARRANGE_BOTTOM);
  g_assert_true (sl_test_page (project, "b")->x == 500 && sl_test_page (project, "a")->y == 500);
}

static void
test_changing_the_kit (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8",
      "<setup><setting name='beep' value='false'/><setting name='data-version' value='3'/></setup><start "
      "page='b'/>"
      "<page id='a' address='0100'><frame ms='50'/><frame ms='50'/><link on='middle' to='b'/><link on='top' "
      "to='b'/><link on='timer' to='b'/></page><page id='b' address='0001'/>");
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (SlBuild) build = NULL;
  g_autofree char *said = NULL;

  sl_project_change_kit (project, sl_test_kit ("eng-kit-8-r"), losses);
  g_assert_cmpuint (losses->len, ==, 1);
  g_assert_cmpuint (
      sl_setup_get_number (project->setup, sl_kit_find_setting (project->kit, "data-version"), 0), ==, 3);

  sl_project_change_kit (project, sl_test_kit ("c1603h"), losses);
  g_ptr_array_add (losses, NULL);
  said = g_strjoinv (" ", (char **) losses->pdata);
  sl_assert_contains (said, "1 frame is removed, since the kit has no timers. 2 links that the kit cannot "
                            "follow are removed. 1 page loses its pinned address.");
  g_assert_cmpstr (sl_test_follow (project, "a", SL_TRIGGER_PRESS), ==, "b");
  g_assert_cmpstr (sl_project_get_start (project, 1)->id, ==, "b");
  build = sl_build_new (project);
  g_assert_false (sl_build_has_errors (build));
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/editing/steps", test_steps);
  sl_test_add ("/editing/any-edits-undo-and-redo", test_any_edits_undo_and_redo);
  sl_test_add ("/editing/other-links-are-left-alone", test_other_links_are_left_alone);
  sl_test_add ("/editing/paste-keeps-inner-links", test_paste_keeps_inner_links);
  sl_test_add ("/editing/arranging", test_arranging);
  sl_test_add ("/editing/changing-the-kit", test_changing_the_kit);
  return g_test_run ();
}
