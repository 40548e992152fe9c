/* Reading outlines, and the changes that the menu editor makes. */
#include "project/file/sl-project-file.h"
#include "project/parts/menu/sl-menu-edit.h"
#include "project/parts/menu/sl-menu-ids.h"
#include "project/parts/menu/sl-menu-outline.h"
#include "tests/support/sl-test.h"

#include <string.h>

#define MAIN g_intern_static_string ("main")
#define N_RANDOM_EDITS 600

#define PUMP                                                                                                 \
  "<menu id='main'><item id='run' label='Run' to='running'/>"                                                \
  "<item id='speed' label='Speed'><value min='0' max='2'/></item>"                                           \
  "<item id='setup' label='Setup'><item id='units' label='Units' default='run'>"                             \
  "<choice id='bar' label='bar'/><choice id='run' label='psi'/></item><item id='reset' "                     \
  "label='Reset'/></item>"                                                                                   \
  "</menu><page id='running' name='Running'><link on='middle' to='main.run'/>"                               \
  "<link on='top' to='main.units.run'/><link on='bottom' to='main.reset'/></page>"

static void
append_number (GString *text, const char *prefix, SlDecimal number)
{
  g_autofree char *digits = sl_decimal_to_text (number);

  g_string_append_printf (text, "%s%s", prefix, digits);
}

/* Each line has a > for each level, and a semicolon after it. */
static char *
spell (const GArray *lines, gboolean uses_ids)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < lines->len; i++)
    {
      const SlMenuItem *item = &g_array_index (lines, SlMenuItem, i);

      for (guint depth = 0; depth < item->depth; depth++)
        g_string_append_c (text, '>');
      g_string_append (text, uses_ids ? item->id : item->label);
      if (item->type == SL_ITEM_CHOICES)
        g_string_append_printf (text, "{%s}", item->default_choice != NULL ? item->default_choice : "");
      if (item->type == SL_ITEM_VALUE && !uses_ids)
        {
          append_number (text, "{", item->range.min);
          append_number (text, " ", item->range.max);
          append_number (text, " ", item->range.step);
          if (item->range.has_default)
            append_number (text, " =", item->range.default_value);
          g_string_append_printf (text, "}%s", item->unit != NULL ? item->unit : "");
        }
      g_string_append_c (text, ';');
    }
  return g_string_free (text, FALSE);
}

static void
test_outlines (void)
{
  static const char *const cases[][2] = {
    { "A\n\tB\n\t\tC\nD", "A;>B;>>C;D;" },
    { "\uFEFF  A\r\n\r\n    B \r\n\t C\r  D\n", "A;>B;>>C;D;" },
    { "A\n    B\n\tC\n  D", "A;>B;>C;>D;" },
    { "    A\nB\n\u3000C\n\u00A0\u00A0D", "A;B;>C;>D;" },
    { "- A\n  * B\n  + C\n•\tD\n\to\tE\n-5 dB", "A;>B;>C;D;>E;-5 dB;" },
    { "1. A\n   a) B\n   ii. C\n2) D\n(3) E", "A;>B;>C;D;E;" },
    { "1. A\n1.1 B\n1.1.1. C\n2. D", "A;>B;>>C;D;" },
    { "1.5 bar\n2 cups\nJ. Smith\nLevel [dB]\nJack [5-pin]",
      "1.5 bar;2 cups;J. Smith;Level [dB];Jack [5-pin];" },
    { "A\t\t\n\tB\t\n", "A;>B;" },
    { "Speed [0..100 step 5 = 50 %]", "Speed{0 100 5 =50}%;" },
    { "A [0-100]", "A{0 100 1};" },
    { "A[-5 to 5 by 0,5]", "A{-5 5 0.5};" },
    { "A [-10--2]", "A{-10 -2 1};" },
    { "A [ 10 °C – 30 °C, Step 2, default 20 ]", "A{10 30 2 =20}°C;" },
    { "A [0.0...1.0 m³/h]", "A{0.0 1.0 0.1}m³/h;" },
    { "A [0 to 9 tons in steps of 3]", "A{0 9 3}tons;" },
    { "音量［０〜１０］", "音量{0 10 1};" },
    { "A [1..5 step 0]", "A{1 5 0};" },
    { "Units [bar | psi]\nB", "Units{};>bar;>psi;B;" },
    { "A\n  U [On|Off| = off]", "A;>U{off};>>On;>>Off;" },
    { "色 [赤｜青 = 青]", "色{item-2};>赤;>青;" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GArray) lines = sl_menu_parse_outline (cases[i][0], &error);
      g_autofree char *spelt = NULL;

      g_assert_no_error (error);
      spelt = spell (lines, FALSE);
      g_assert_cmpstr (spelt, ==, cases[i][1]);
    }
}

static void
test_bad_outlines (void)
{
  static const char *const cases[][2] = {
    { " \n\t\n", "only empty lines" },
    { "A\r\n\r\nB [0..x]", "Line 3: “0..x” is not a range" },
    { "A [0..10 step]", "is not a range" },
    { "A [0..10 = 5 step 5]", "is not a range" },
    { "A [0..1,000]", "could mark thousands" },
    { "A [1 s to 5 min]", "two units" },
    { "A [a | b = c]", "“c”, is not one of the choices" },
    { "A [0..1]\n  B", "Line 2: “A” has a range or choices, so “B” cannot go under it" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (sl_menu_parse_outline (cases[i][0], &error));
      sl_assert_contains (error->message, cases[i][1]);
    }
}

static const SlMenu *
get_menu (const SlProject *project)
{
  return sl_page_get_menu (sl_test_page (project, "main"));
}

static void
assert_ids (const SlProject *project, const char *expected)
{
  g_autofree char *spelt = spell (get_menu (project)->items, TRUE);

  g_assert_cmpstr (spelt, ==, expected);
}

static void
test_inserting (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", PUMP "<page id='main.stop'/>");
  g_autoptr (GArray) lines = sl_menu_parse_outline ("Run\n Stop\n Bar [Run | RUN = Run]", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_false (sl_project_insert_menu_lines (project, MAIN, (SlMenuPlace){ 4, 2 }, lines, &error));
  sl_assert_contains (error->message, "cannot be a choice");
  g_assert_true (sl_project_insert_menu_lines (project, MAIN, (SlMenuPlace){ 6, 1 }, lines, NULL));
  assert_ids (project,
              "run;speed;setup;>units{run};>>bar;>>run;>run-2;>>stop-2;>>bar{run};>>>run;>>>run-2;>reset;");
}

static void
test_moving (void)
{
  static const struct
  {
    guint position;
    SlMenuPlace place;
    const char *reason;
  } refused[] = {
    { 1, { 1, 1 }, "“Run” leads to another page" }, { 2, { 2, 1 }, "“Speed” is a value" },
    { 5, { 5, 3 }, "“bar” is a choice" },           { 2, { 4, 2 }, "under itself" },
    { 0, { 4, 2 }, "it cannot be a choice" },       { 1, { 3, 0 }, "no list there" },
  };
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", PUMP);

  for (guint i = 0; i < G_N_ELEMENTS (refused); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_cmpint (
          sl_project_move_menu_line (project, MAIN, refused[i].position, refused[i].place, &error), ==, -1);
      sl_assert_contains (error->message, refused[i].reason);
    }

  g_assert_cmpint (sl_project_move_menu_line (project, MAIN, 5, (SlMenuPlace){ 0, 0 }, NULL), ==, 0);
  g_assert_cmpint (sl_project_move_menu_line (project, MAIN, 6, (SlMenuPlace){ 6, 2 }, NULL), ==, 6);
  assert_ids (project, "run-2;run;speed;setup;>units{};>>bar;>>reset;");
  g_assert_cmpstr (sl_test_follow (project, "running", SL_TRIGGER_TOP), ==, "main.run-2");
  g_assert_cmpstr (sl_test_follow (project, "running", SL_TRIGGER_MIDDLE), ==, "main.run");
  g_assert_cmpstr (sl_test_follow (project, "running", SL_TRIGGER_BOTTOM), ==, "main.units.reset");
}

static void
test_removing (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", "<start page='main.reset'/>" PUMP);
  g_autoptr (GPtrArray) lost = g_ptr_array_new_with_free_func (g_free);
  const char *const expected[] = { "Running → psi", "Running → Reset", "Run → Running", "Running → Run",
                                   NULL };

  sl_project_remove_menu_line (project, MAIN, 2, lost);
  g_assert_cmpuint (lost->len, ==, 2);
  sl_project_remove_menu_line (project, MAIN, 0, lost);
  g_ptr_array_add (lost, NULL);
  g_assert_cmpstrv ((const char *const *) lost->pdata, expected);

  assert_ids (project, "speed;");
  g_assert_cmpuint (
      sl_test_page (project, "running")->links->len + sl_test_page (project, "main")->links->len, ==, 0);
  g_assert_cmpstr (project->starts[SL_DISPLAY_ROCKER], ==, "main");
}

static void
test_ids_and_types (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", PUMP);
  g_autoptr (GArray) lines = sl_menu_parse_line ("Unit [kPa | psi = kPa]", NULL);

  g_assert_false (sl_project_check_menu_line_id (project, MAIN, 0, "reset", NULL));
  g_assert_false (sl_project_check_menu_line_id (project, MAIN, 0, "speed.1", NULL));
  g_assert_true (sl_project_check_menu_line_id (project, MAIN, 0, "bar", NULL));
  sl_project_change_menu_line_id (project, MAIN, 0, "go");
  sl_project_change_menu_line_id (project, MAIN, 3, "unit");
  sl_project_change_menu_line_id (project, MAIN, 5, "psi");
  assert_ids (project, "go;speed;setup;>unit{psi};>>bar;>>psi;>reset;");
  g_assert_cmpstr (sl_page_get_link (sl_test_page (project, "main"), 0)->port, ==, "go");
  g_assert_cmpstr (sl_test_follow (project, "running", SL_TRIGGER_TOP), ==, "main.unit.psi");

  g_assert_true (sl_project_respell_menu_line (project, MAIN, 3, lines, NULL));
  assert_ids (project, "go;speed;setup;>unit{kpa};>>bar;>>psi;>>kpa;>reset;");

  g_assert_false (sl_project_set_menu_item_type (project, MAIN, 0, SL_ITEM_VALUE, NULL));
  g_assert_false (sl_project_set_menu_item_type (project, MAIN, 3, SL_ITEM_VALUE, NULL));
  g_assert_false (sl_project_set_menu_item_type (project, MAIN, 2, SL_ITEM_CHOICES, NULL));
  g_assert_true (sl_project_set_menu_item_type (project, MAIN, 3, SL_ITEM_PLAIN, NULL));
  g_assert_cmpstr (sl_test_follow (project, "running", SL_TRIGGER_TOP), ==, "main.psi");
}

static void
edit_at_random (SlProject *project)
{
  static const char *const outlines[] = { "Run", "bar\n psi", "Speed [0..1]", "Units [bar | run = run]" };
  guint n_lines = get_menu (project)->items->len;
  guint position = g_test_rand_int_range (0, (int) n_lines);
  SlMenuPlace place = { g_test_rand_int_range (0, (int) n_lines + 1), g_test_rand_int_range (0, 4) };
  g_autoptr (GArray) lines =
      sl_menu_parse_outline (outlines[g_test_rand_int_range (0, G_N_ELEMENTS (outlines))], NULL);
  int edit = g_test_rand_int_range (n_lines < 25 ? 0 : 1, 6);

  if (edit == 0)
    sl_project_insert_menu_lines (project, MAIN, place, lines, NULL);
  else if (edit == 1)
    sl_project_set_menu_item_type (project, MAIN, position, g_test_rand_int_range (0, SL_ITEM_CHOICES + 1),
                                   NULL);
  else if (edit == 2)
    sl_project_derive_menu_line_id (project, MAIN, position);
  else
    sl_project_move_menu_line (project, MAIN, position, place, NULL);
}

static void
assert_leads_to (const SlProject *project, SlTrigger trigger, const char *label)
{
  int position =
      sl_menu_locate_page (sl_test_page (project, "main"), sl_test_follow (project, "running", trigger));

  g_assert_cmpint (position, >=, 0);
  g_assert_cmpstr (sl_menu_get_item (get_menu (project), position)->label, ==, label);
}

/* The reader refuses a repeated id, and whatever else a menu cannot hold. */
static void
test_random_edits (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", PUMP);

  for (guint i = 0; i < N_RANDOM_EDITS; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GBytes) bytes = NULL;
      g_autoptr (SlProject) reopened = NULL;
      g_autofree char *ids = NULL;
      g_autofree char *xml = NULL;

      edit_at_random (project);
      ids = spell (get_menu (project)->items, TRUE);
      xml = sl_test_dup_xml (project);
      bytes = g_bytes_new (xml, strlen (xml));
      reopened = sl_project_parse (bytes, NULL, &error);
      g_assert_no_error (error);

      assert_ids (reopened, ids);
      assert_leads_to (reopened, SL_TRIGGER_TOP, "psi");
      assert_leads_to (reopened, SL_TRIGGER_MIDDLE, "Run");
      assert_leads_to (reopened, SL_TRIGGER_BOTTOM, "Reset");
      g_assert_cmpuint (sl_test_page (reopened, "main")->links->len, ==, 1);
    }
}

static void
test_deepest_menu_reopens (void)
{
  g_autoptr (SlProject) project = sl_project_new (sl_test_kit ("dev-kit-8"));
  g_autoptr (GArray) lines = sl_menu_parse_line ("A", NULL);
  g_autoptr (SlProject) reopened = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *xml = NULL;
  guint depth = 0;

  sl_project_add_menu (project, SL_DISPLAY_ROCKER, NULL);
  while (sl_project_insert_menu_lines (project, MAIN, (SlMenuPlace){ depth, depth }, lines, NULL))
    depth++;
  g_assert_cmpuint (depth, ==, SL_MAX_MENU_DEPTH);

  xml = sl_test_dup_xml (project);
  bytes = g_bytes_new (xml, strlen (xml));
  reopened = sl_project_parse (bytes, NULL, NULL);
  g_assert_nonnull (reopened);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/menu-editing/outlines", test_outlines);
  sl_test_add ("/menu-editing/bad-outlines", test_bad_outlines);
  sl_test_add ("/menu-editing/inserting", test_inserting);
  sl_test_add ("/menu-editing/moving", test_moving);
  sl_test_add ("/menu-editing/removing", test_removing);
  sl_test_add ("/menu-editing/ids-and-types", test_ids_and_types);
  sl_test_add ("/menu-editing/random-edits", test_random_edits);
  sl_test_add ("/menu-editing/deepest-menu-reopens", test_deepest_menu_reopens);
  return g_test_run ();
}
