/* Saving projects with parts, and saving comments. */
#include "project/export/sl-export.h"
#include "project/model/sl-kit-change.h"
#include "project/parts/menu/sl-menu.h"
#include "tests/parts/sl-parts-test.h"
#include "tests/support/sl-run.h"

#include <string.h>

#define TWO_MENUS                                                                                            \
  "<page id='home'><link on='top' to='a.speed.2'/><link on='middle' to='b'/></page>"                         \
  "<menu id='a'><item id='speed' label='Speed'><value min='1' max='3'/></item><item id='go' "                \
  "to='b.x'/></menu>"                                                                                        \
  "<menu id='b'><item id='x' label='Ex' to='home'/></menu>"

static char *
replace (const char *text, const char *old, const char *new)
{
  GString *changed = g_string_new (text);

  g_assert_cmpuint (g_string_replace (changed, old, new, 0), >, 0);
  return g_string_free (changed, FALSE);
}

static SlProject *
parse (const char *xml)
{
  g_autoptr (GBytes) bytes = g_bytes_new (xml, strlen (xml));
  g_autoptr (GError) error = NULL;
  SlProject *project = sl_project_parse (bytes, NULL, &error);

  g_assert_no_error (error);
  return project;
}

static void
test_version_is_the_oldest_that_fits (void)
{
  static const char *const cases[][2] = {
    { "<page id='a'/>", "version=\"1\"" },
    { "<page id='a'><frame><text effect-ms='50'>A</text></frame></page>", "version=\"1\"" },
    { "<style id='list'/><page id='a'/>", "version=\"1\"" },
    { "<style id='list' font='Fixed'/><page id='a'/>", "version=\"2\"" },
    { "<page id='a'><frame><text effect='blink' hidden='true'>A</text></frame></page>", "version=\"2\"" },
    { "<page id='a'><link on='top' to='a' transition='wipe'/></page>", "version=\"2\"" },
    { "<translation language='de'/>", "version=\"2\"" },
    { TWO_MENUS, "version=\"2\"" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", cases[i][0]);
      g_autofree char *xml = sl_test_dup_xml (project);

      sl_assert_contains (xml, cases[i][1]);
    }
}

/* Were the file's own pixels or templates not used, changing them could make no difference. */
static void
test_saved_file_is_whole (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8", "<style id='list' font='DejaVu Sans'/>" TWO_MENUS
                   "<translation language='de'><string source='Speed'>Drehzahl</string></translation>");
  g_autofree char *xml = sl_test_dup_xml (project);
  g_autoptr (GRegex) glyphs = g_regex_new ("(<glyphs key=\"\\w+\") x=\"-?\\d+\"", 0, 0, NULL);
  g_autofree char *shifted = g_regex_replace (glyphs, xml, -1, 0, "\\1 x=\"1\"", 0, NULL);
  g_autofree char *redrawn = replace (xml, "</template>", "<ellipse width='9' height='9'/></template>");
  g_autoptr (SlProject) reopened = parse (xml);
  g_autoptr (GHashTable) needed = sl_project_list_expanded_glyphs (reopened);
  g_autoptr (SlBuild) build = sl_build_new_full (project, "de", NULL);
  g_autoptr (SlBuild) rebuilt = sl_build_new_full (reopened, "de", NULL);
  g_autofree char *script = sl_test_dup_script (build);
  g_autoptr (GList) keys = g_hash_table_get_keys (needed);

  sl_assert_same_memory (build, rebuilt);
  g_assert_nonnull (keys);
  for (const GList *key = keys; key != NULL; key = key->next)
    sl_assert_contains (xml, key->data);

  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (SlProject) changed = parse (i == 0 ? shifted : redrawn);
      g_autoptr (SlBuild) changed_build = sl_build_new_full (changed, "de", NULL);
      g_autofree char *changed_script = sl_test_dup_script (changed_build);

      g_assert_false (g_str_equal (script, changed_script));
    }
}

static void
test_only_edited_parts_are_expanded (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", TWO_MENUS);
  g_autoptr (SlBuild) first = sl_build_new (project);
  g_autoptr (SlBuild) moved = NULL;
  g_autoptr (SlBuild) edited = NULL;

  g_assert_cmpuint (sl_expansion_count_parts_expanded (first->expansion), ==, 2);
  sl_project_keep_addresses (project, first);
  sl_page_set_position (sl_project_edit_page (project, g_intern_string ("a")), 80, 80);
  sl_page_set_name (sl_project_edit_page (project, g_intern_string ("home")), "Home");
  moved = sl_build_new_full (project, NULL, first);
  g_assert_cmpuint (sl_expansion_count_parts_expanded (moved->expansion), ==, 0);

  sl_menu_get_item (sl_page_edit_menu (sl_project_edit_page (project, g_intern_string ("b"))), 0)->label[0] =
      'O';
  edited = sl_build_new_full (project, NULL, moved);
  g_assert_cmpuint (sl_expansion_count_parts_expanded (edited->expansion), ==, 1);
  g_assert_cmpstr (sl_build_find_target (edited, g_intern_string ("b"))->page->name, ==, "Ox");
  g_assert_cmpstr (sl_build_find_target (moved, g_intern_string ("b"))->page->name, ==, "Ex");
}

static void
test_renaming_and_removing_a_part (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", TWO_MENUS);
  g_autoptr (SlBuild) before = sl_build_new (project);
  g_autoptr (GHashTable) ids = sl_test_ids ("b");
  g_autoptr (SlBuild) after = NULL;

  sl_project_keep_addresses (project, before);
  sl_project_change_id (project, g_intern_string ("a"), "pump");
  sl_project_move_page_in_list (project, g_intern_string ("pump"), 2);
  after = sl_build_new (project);
  sl_assert_same_memory (before, after);
  g_assert_cmpstr (sl_test_follow (project, "home", SL_TRIGGER_TOP), ==, "pump.speed.2");

  g_assert_cmpuint (sl_project_remove (project, ids), ==, 2);
  g_assert_cmpuint (sl_test_page (project, "pump")->links->len, ==, 0);
}

static void
test_changing_the_kit (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8",
      "<menu id='m' timeout-ms='900' transition='slide'><item id='a' to='x'/><item id='b'/></menu>"
      "<page id='x'><frame><text effect='blink'>X</text></frame><link on='middle' to='m.b'/></page>");
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (SlProject) reopened = NULL;
  g_autoptr (SlBuild) build = sl_build_new (project);

  sl_project_keep_addresses (project, build);
  sl_build_unref (build);
  sl_project_change_kit (project, sl_test_kit ("c1603h"), losses);
  reopened = sl_test_reopen (project);
  build = sl_build_new (reopened);
  sl_assert_warns (build, "");
  sl_assert_leads_to (build, "press 2; press 1", 1, "m.b");
  sl_assert_contains (losses->pdata[0], "loses its transition");
  g_assert_cmpuint (losses->len, ==, 4);
}

static void
test_header (void)
{
  g_autoptr (SlBuild) build = sl_test_build (
      "dev-kit-8",
      "<menu id='m' label='*/'><item id='trim'><value min='-0.5' max='0.5' step='0.5'/></item></menu>"
      "<page id='m-trim' host='true'/>");
  g_autoptr (GBytes) bytes = sl_export_header (build);
  g_autofree char *header = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  sl_assert_contains (header, "#define PAGE_M_TRIM 0x0005 /* m-trim */\n"
                              "#define PAGE_M 0x0001 /* trim */\n"
                              "#define PAGE_M_TRIM_2 0x0001 /* trim */\n"
                              "#define PAGE_M_TRIM__0_5 0x0002 /* trim: -0.5 */\n"
                              "#define PAGE_M_TRIM_0_0 0x0003 /* trim: 0.0 */\n"
                              "#define PAGE_M_TRIM_0_5 0x0004 /* trim: 0.5 */\n");
}

static void
test_starting_on_a_value (void)
{
  g_autoptr (SlBuild) build = sl_test_build ("dev-kit-8", "<start page='a.speed.2'/>" TWO_MENUS);

  sl_assert_leads_to (build, "", 0, "a.speed.2");
  sl_assert_leads_to (build, "press top", 0, "a.speed.3");
  g_assert_cmpuint (sl_test_get_address (build, "a.speed.2"), ==,
                    sl_test_get_address (build, "a.speed.1") + 1);
}

static const char commented[] = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                "<?xml-model href=\"switchloom.rng\"?>\n"
                                "<!-- 1: before the project -->\n"
                                "<switchloom version=\"1\" kit=\"dev-kit-8\"> <!-- 2: beside it -->\n"
                                "  <!-- 3: before a page,\n"
                                "       on two lines -->\n"
                                "  <page id=\"ready\">\n"
                                "    <!-- 4: before a frame -->\n"
                                "    <frame>\n"
                                "      <!-- 5: in an empty frame -->\n"
                                "    </frame>\n"
                                "    <link on=\"top\" to=\"other\"/> <!-- 6: beside a link -->\n"
                                "    <!-- 7: <link on=\"top\" to=\"ready\"/> -->\n"
                                "  </page>\n"
                                "  <page id=\"other\">\n"
                                "    <frame/>\n"
                                "  </page>\n"
                                "  <!-- 8: at the end -->\n"
                                "</switchloom>\n"
                                "<!-- 9: after it -->\n";

static void
test_comments_stay (void)
{
  g_autoptr (SlProject) project = parse (commented);
  g_autofree char *xml = sl_test_dup_xml (project);

  g_assert_cmpstr (xml, ==, commented);
}

static void
test_comments_follow_edits (void)
{
  g_autoptr (SlProject) project = parse (commented);
  g_autoptr (GHashTable) other = sl_test_ids ("other");
  g_autoptr (GHashTable) idle = sl_test_ids ("idle");
  g_autofree char *renamed = NULL;
  g_autofree char *expected = replace (commented, "id=\"ready\"", "id=\"idle\"");
  g_autofree char *unlinked = NULL;
  g_autofree char *emptied = NULL;

  sl_project_change_id (project, g_intern_string ("ready"), "idle");
  renamed = sl_test_dup_xml (project);
  g_assert_cmpstr (renamed, ==, expected);

  sl_project_remove (project, other);
  unlinked = sl_test_dup_xml (project);
  sl_assert_contains (unlinked, "    </frame>\n    <!-- 6: beside a link -->\n    <!-- 7:");

  sl_project_remove (project, idle);
  emptied = sl_test_dup_xml (project);
  sl_project_unref (parse (emptied));
  for (int number = 1; number <= 9; number++)
    {
      g_autofree char *opening = g_strdup_printf ("<!-- %d: ", number);

      sl_assert_contains (emptied, opening);
    }
}

static void
test_comment_inside_a_text (void)
{
  g_autofree char *once = NULL;
  g_autofree char *twice = NULL;
  const char *path =
      sl_test_write ("a.switchloom", "<switchloom version='1' kit='dev-kit-8'><page id='a'><frame>"
                                     "<text>Re<!-- why -->ady</text></frame></page></switchloom>");

  sl_assert_prints (sl_run (0, "compact a.switchloom"), "");
  once = sl_test_read (path);
  sl_assert_contains (once, ">Ready</text> <!-- why -->\n");
  sl_assert_prints (sl_run (0, "compact a.switchloom"), "");
  twice = sl_test_read (path);
  g_assert_cmpstr (once, ==, twice);
}

static void
test_indented_text_is_a_warning (void)
{
  static const char *const cases[][2] = {
    { "\n        Ready\n      ", "indented-text" },
    { "\n\tReady", "indented-text" },
    { "Ready\n  ", "indented-text" },
    { "Not\n        ready", "indented-text" },
    { "Not\n ready", "" },
    { "  Ready", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *body =
          g_strdup_printf ("<page id='a'><frame><text>%s</text></frame></page>", cases[i][0]);
      g_autoptr (SlBuild) build = sl_test_build ("dev-kit-8", body);

      sl_assert_warns (build, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/part-files/version-is-the-oldest-that-fits", test_version_is_the_oldest_that_fits);
  sl_test_add ("/part-files/saved-file-is-whole", test_saved_file_is_whole);
  sl_test_add ("/part-files/only-edited-parts-are-expanded", test_only_edited_parts_are_expanded);
  sl_test_add ("/part-files/renaming-and-removing-a-part", test_renaming_and_removing_a_part);
  sl_test_add ("/part-files/changing-the-kit", test_changing_the_kit);
  sl_test_add ("/part-files/header", test_header);
  sl_test_add ("/part-files/starting-on-a-value", test_starting_on_a_value);
  sl_test_add ("/part-files/comments-stay", test_comments_stay);
  sl_test_add ("/part-files/comments-follow-edits", test_comments_follow_edits);
  sl_test_add ("/part-files/comment-inside-a-text", test_comment_inside_a_text);
  sl_test_add ("/part-files/indented-text-is-a-warning", test_indented_text_is_a_warning);
  return g_test_run ();
}
