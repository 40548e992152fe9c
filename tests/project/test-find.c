/* Finding and replacing text. */
#include "project/edit/sl-find.h"
#include "project/render/sl-render.h"
#include "tests/support/sl-test.h"

#define EVERYWHERE                                                                                           \
  "<shared name='Logo'><text x='0' y='50'>Pump Co</text></shared>"                                           \
  "<style id='own' base='list'><template role='item' screen='rocker'>"                                       \
  "<text x='0' y='0' slot='label'>Pump sample</text><text x='0' y='40'>pump</text></template></style>"       \
  "<page id='a' name='Pump'><frame ms='100'><use shared='Logo'/></frame>"                                    \
  "<frame><use shared='Logo'/><text x='0' y='0'>pump, PUMP</text></frame></page>"                            \
  "<page id='other'><frame><text x='0' y='0'>Valve</text></frame></page>"                                    \
  "<menu id='main' label='Pumps' style='own'>"                                                               \
  "<item id='run' label='Run pump'><text x='0' y='30'>A pump</text></item>"                                  \
  "<item id='rate' label='Rate'><value min='0' max='1' unit='pumps'/></item></menu>"                         \
  "<menu id='spare' label='Spare'><item id='one' label='One'/></menu>"                                       \
  "<note id='n'>Prime the pump</note>"

/* "TYPE id before[match]after", for each match. */
static void
assert_finds (const SlProject *project, const char *text, gboolean matches_case, const char *expected)
{
  static const char *const types[] = { "name", "layer", "label", "drawing", "template", "note" };
  g_autoptr (GArray) matches = sl_project_find_text (project, &(SlQuery){ text, matches_case });
  g_autoptr (GString) seen = g_string_new (NULL);

  for (guint i = 0; i < matches->len; i++)
    {
      const SlMatch *match = &g_array_index (matches, SlMatch, i);

      g_string_append_printf (seen, "%s%s %s %.*s[%.*s]%s", i > 0 ? "; " : "", types[match->place.type],
                              match->place.id, match->start, match->text, match->end - match->start,
                              match->text + match->start, match->text + match->end);
    }
  g_assert_cmpstr (seen->str, ==, expected);
}

static void
replace (SlProject *project, const char *text, guint position, const char *replacement)
{
  g_autoptr (GError) error = NULL;

  sl_project_replace_text (project, &(SlQuery){ text }, position, replacement, &error);
  g_assert_no_error (error);
}

static void
test_find (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", EVERYWHERE);

  assert_finds (project, "pump", FALSE,
                "name a [Pump]; layer a [Pump] Co; layer a [pump], PUMP; layer a pump, [PUMP]; "
                "name main [Pump]s; label main.run Run [pump]; drawing main.run A [pump]; "
                "label main.rate [pump]s; template own [pump]; note n Prime the [pump]");
  assert_finds (project, "Pump", TRUE, "name a [Pump]; layer a [Pump] Co; name main [Pump]s");
  assert_finds (project, "", FALSE, "");
}

static void
test_text_is_literal (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", "<page id='a' name='Öl (a.b) axb'/>");

  assert_finds (project, "a.b)", FALSE, "name a Öl ([a.b)] axb");
  assert_finds (project, "öL", FALSE, "name a [Öl] (a.b) axb");
  replace (project, "axb", SL_ALL_MATCHES, "\\0 <&>");
  g_assert_cmpstr (sl_test_page (project, "a")->name, ==, "Öl (a.b) \\0 <&>");
}

static void
test_replace_all (void)
{
  g_autoptr (SlProject) before = sl_test_project ("dev-kit-8", EVERYWHERE);
  g_autoptr (SlProject) project = sl_project_copy (before);
  g_autofree char *xml_before = sl_test_dup_xml (before);
  g_autofree char *xml_after = NULL;
  g_autoptr (SlProject) typed =
      sl_test_project ("dev-kit-8", "<page id='a'><frame><text x='0' y='50'>Fan Co</text></frame></page>");
  const SlScreen *screen = &sl_screens[SL_SCREEN_ROCKER];

  replace (project, "pump", SL_ALL_MATCHES, "Fan");
  assert_finds (project, "pump", FALSE, "");
  assert_finds (project, "Fan", TRUE,
                "name a [Fan]; layer a [Fan] Co; layer a [Fan], Fan; layer a Fan, [Fan]; name main [Fan]s; "
                "label main.run Run [Fan]; drawing main.run A [Fan]; label main.rate [Fan]s; "
                "template own [Fan]; note n Prime the [Fan]");
  g_assert_true (g_bytes_equal (sl_frame_render (sl_page_get_frame (sl_test_page (project, "a"), 0), screen),
                                sl_frame_render (sl_page_get_frame (sl_test_page (typed, "a"), 0), screen)));

  g_assert_true (sl_test_page (project, "other") == sl_test_page (before, "other"));
  g_assert_true (sl_test_page (project, "spare") == sl_test_page (before, "spare"));
  xml_after = sl_test_dup_xml (before);
  g_assert_cmpstr (xml_after, ==, xml_before);
}

static void
test_replace_one (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", EVERYWHERE);

  replace (project, "pump", 6, "fan");
  replace (project, "pump", 3, "fan");
  replace (project, "pump", 1, "fan");
  assert_finds (project, "fan", FALSE, "layer a [fan] Co; layer a pump, [fan]; drawing main.run A [fan]");
  g_assert_cmpstr (sl_frame_get_layer (sl_page_get_frame (sl_test_page (project, "a"), 1), 0)->text, ==,
                   "fan Co");
}

static void
test_translations (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8",
      "<menu id='m' label='M'><item id='a' label='Run'/><item id='b' label='Run'/>"
      "<item id='c' label='Halt'/><item id='d' label='Stop'/></menu>"
      "<translation language='de'><string source='Run'>Lauf</string>"
      "<string source='Halt'>Anhalten</string><string source='Stop'>Stopp</string></translation>");
  const char *german = g_intern_string ("de");

  replace (project, "Run", 0, "Go");
  g_assert_cmpstr (sl_translation_lookup (sl_project_find_translation (project, german), "Go"), ==, "Lauf");
  g_assert_cmpstr (sl_translation_lookup (sl_project_find_translation (project, german), "Run"), ==, "Lauf");

  replace (project, "Run", 0, "Start");
  g_assert_cmpstr (sl_translation_lookup (sl_project_find_translation (project, german), "Start"), ==,
                   "Lauf");
  g_assert_null (sl_translation_lookup (sl_project_find_translation (project, german), "Run"));

  replace (project, "Halt", 0, "Stop");
  g_assert_cmpstr (sl_translation_lookup (sl_project_find_translation (project, german), "Stop"), ==,
                   "Stopp");
  g_assert_cmpstr (sl_translation_lookup (sl_project_find_translation (project, german), "Halt"), ==,
                   "Anhalten");
}

static void
test_too_long (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", "<page id='a' name='xx'/>");
  g_autofree char *replacement = g_strnfill (501, 'y');
  g_autoptr (GError) error = NULL;

  g_assert_false (sl_project_replace_text (project, &(SlQuery){ "x" }, SL_ALL_MATCHES, replacement, &error));
  sl_assert_contains (error->message, "in “a” would have more than the 1000 characters");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/find/find", test_find);
  sl_test_add ("/find/text-is-literal", test_text_is_literal);
  sl_test_add ("/find/replace-all", test_replace_all);
  sl_test_add ("/find/replace-one", test_replace_one);
  sl_test_add ("/find/translations", test_translations);
  sl_test_add ("/find/too-long", test_too_long);
  return g_test_run ();
}
