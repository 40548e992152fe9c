/* Building in another language, and the files that translators get and return. */
#include "project/language/sl-strings.h"
#include "project/render/sl-render.h"
#include "tests/parts/sl-parts-test.h"
#include "tests/support/sl-run.h"

#include <string.h>

#define BODY                                                                                                 \
  "<menu id='m' label='Pump' timeout-ms='5000'><item id='run' label='Run' to='p'/>"                          \
  "<item id='mode' label='Mode'><choice id='a' label='Slow'/><choice id='b' label='=Fast, \"now\"'/></item>" \
  "<item id='v' label='Run'><value min='0' max='1' unit='rpm'/></item></menu>"                               \
  "<page id='p'><frame><text effect='scroll'>Run</text><text y='20'>Mode</text><text "                       \
  "y='40'>42</text></frame>"                                                                                 \
  "<link on='top' to='m'/></page>"
#define GERMAN                                                                                               \
  "<translation language='de'><string source='Run'>Die Pumpe jetzt laufen lassen</string>"                   \
  "<string source='Slow'>Ganz besonders langsam</string>"                                                    \
  "<string source='Mode'>\n      Betriebsartenwahlschalter\n    </string></translation>"

static char *
dup_problems (const SlBuild *build)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < build->problems->len; i++)
    g_string_append_printf (text, "%s\n", ((const SlProblem *) build->problems->pdata[i])->message);
  return g_string_free (text, FALSE);
}

static void
test_addresses_are_the_same (void)
{
  static const char *const kits[] = { "dev-kit-8", "eng-kit-8-r", "cl04r" };

  for (guint i = 0; i < G_N_ELEMENTS (kits); i++)
    {
      g_autoptr (SlProject) project = sl_test_project (kits[i], BODY GERMAN);
      g_autoptr (SlBuild) english = sl_build_new (project);
      g_autoptr (SlBuild) german = sl_build_new_full (project, "DE", NULL);

      sl_assert_builds (german);
      g_assert_cmpuint (german->n_pages, ==, english->n_pages);
      g_assert_cmpuint (german->pages[0].n_addresses, >, english->pages[0].n_addresses);
      for (guint j = 0; j < english->n_pages; j++)
        g_assert_cmpmem (german->pages[j].addresses, sizeof german->pages[j].addresses,
                         english->pages[j].addresses, sizeof english->pages[j].addresses);
      sl_assert_leads_to (german, "press bottom; press middle; wait 4999", 0, "m.mode.a");
      sl_assert_leads_to (german, "press bottom; press middle; wait 5000", 0, "m.run");
    }
}

static void
test_is_as_if_written_so (void)
{
  g_autoptr (SlProject) translated = sl_test_project (
      "dev-kit-8", "<menu id='m' label='A'><item id='i' label='B'><item id='j' label='A'/></item></menu>"
                   "<page id='p'><frame><text>B</text></frame></page><translation language='fr'>"
                   "<string source='A'>Été</string><string source='B'>Où</string>"
                   "<string source='Back'>Retour</string></translation>");
  g_autoptr (SlBuild) written = sl_test_build (
      "dev-kit-8",
      "<menu id='m' label='Été' back-label='Retour'><item id='i' label='Où'><item id='j' label='Été'/></item>"
      "</menu><page id='p'><frame><text>Où</text></frame></page>");
  g_autoptr (SlBuild) build = sl_build_new_full (translated, "fr", NULL);

  sl_assert_same_memory (build, written);
  sl_assert_warns (build, "");
}

static void
test_problems_name_the_language (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", BODY GERMAN);
  g_autoptr (SlBuild) english = sl_build_new (project);
  g_autoptr (SlBuild) german = sl_build_new_full (project, "de", NULL);
  g_autofree char *in_english = dup_problems (english);
  g_autofree char *in_german = dup_problems (german);

  g_assert_cmpstr (
      in_english, ==,
      "Page “p”: In the language “de”: The text “Betriebsartenwahlschalter” does not fit on the screen\n"
      "The text “Pump” and 1 other have no translation into “de”\n");
  g_assert_cmpstr (
      in_german, ==,
      "Page “p”: In the language “de”: The text “Betriebsartenwahlschalter” does not fit on the screen\n"
      "The text “Pump” has no translation into “de”\n"
      "The text “=Fast, \"now\"” has no translation into “de”\n");
}

static void
test_files_go_out_and_come_back (void)
{
  static const char *const names[] = { "out.po", "out.csv" };
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", BODY GERMAN);
  g_autofree char *po = NULL;
  g_autofree char *csv = NULL;

  sl_translation_set (sl_project_edit_translation (project, "de"), "=Fast, \"now\"", "+Schnell\\\n%s");
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (SlProject) other = sl_test_project ("dev-kit-8", BODY);
      g_auto (SlStringImport) result = { 0 };
      g_autofree char *expected = sl_test_dup_xml (project);
      g_autofree char *returned = NULL;

      g_assert_true (sl_project_export_strings (project, "de", sl_test_path (names[i]), NULL));
      g_assert_true (sl_project_import_strings (other, NULL, sl_test_path (names[i]), &result, NULL));
      returned = sl_test_dup_xml (other);
      g_assert_cmpstr (returned, ==, expected);
      g_assert_cmpuint (result.n_changed, ==, 4);
      g_assert_cmpuint (result.notes->len, ==, 0);
    }

  po = sl_test_read (sl_test_path ("out.po"));
  sl_assert_contains (po, "#. m.mode.a\nmsgid \"Slow\"\nmsgstr \"Ganz besonders langsam\"\n");
  csv = sl_test_read (sl_test_path ("out.csv"));
  sl_assert_contains (csv, "\"'=Fast, \"\"now\"\"\",\"'+Schnell\\\n%s\",\"m.mode.b\"\r\n");
}

typedef struct
{
  const char *name;
  const char *encoding;
  const char *text;
  /* NULL if it gives 運転 for Run in Japanese. */
  const char *error;
  const char *note;
} Returned;

#define HEADER(charset)                                                                                      \
  "msgid \"\"\nmsgstr \"Language: ja\\nContent-Type: text/plain; charset=" charset "\\n\"\n\n"
#define RUN "msgid \"Run\"\nmsgstr \"運転\"\n"

/* clang-format off */
static const Returned returned_files[] = {
  { "plain.po", "UTF-8", HEADER ("UTF-8") RUN },
  { "notepad.po", "UTF-8", "\xEF\xBB\xBFmsgid \"\"\r\nmsgstr \"Language: ja\\n\"\r\n\r\nmsgid \"Run\"\r\nmsgstr \"運転\"\r\n" },
  { "wide.po", "UTF-16", HEADER ("UTF-8") RUN },
  { "declared.po", "CP932", HEADER ("Shift_JIS") RUN "msgid \"Slow\"\nmsgstr \"表ソ\"\n" },
  { "stale-heading.po", "UTF-8", HEADER ("ISO-8859-1") RUN },
  { "template.txt", "UTF-8", HEADER ("CHARSET") RUN },
  { "ja.po", "UTF-8", RUN },
  { "fuzzy.po", "UTF-8", HEADER ("UTF-8") RUN "#, fuzzy\nmsgid \"Slow\"\nmsgstr \"?\"\n", NULL, "“Slow” is left out" },
  { "other-text.po", "UTF-8", HEADER ("UTF-8") RUN "msgid \"Gone\"\nmsgstr \"?\"\n", NULL, "does not show: “Gone”" },
  { "broken.po", "UTF-8", HEADER ("UTF-8") RUN "msgid \"Slow\"\nmsgstr \"open\n", "broken.po:" },
  { "twice.po", "UTF-8", HEADER ("UTF-8") RUN "msgid \"Run\"\nmsgstr \"?\"\n", "twice.po:6: " },
  { "unnamed.po", "UTF-8", RUN, "does not say which language" },
  { "plain.csv", "UTF-8", "source,ja\nRun,運転\nSlow,\n" },
  { "excel.csv", "CP932", "Source;JA;Notes\r\nRun;運転;ポンプを動かします。確認してください\r\n", NULL, "was read as" },
  { "unicode.txt", "UTF-16", "Texts of the pump\n\nJapanese (ja)\tsource\n 運転 \t Run \n" },
  { "pump.ja.csv", "UTF-8", "Run,運転\n" },
  { "columns.csv", "UTF-8", "source,ja,Japanese\nRun,運転,x\n", NULL, "“Japanese” is left out" },
  { "orphan.csv", "UTF-8", "source,ja\nRun,運転\n,停止\n", NULL, "Cell B3" },
  { "twice.csv", "UTF-8", "source,ja\nRun,運転\nRun,走る\n", "“Run” has two translations" },
  { "no-heading.csv", "UTF-8", "a,b,c\n", "no heading “source”" },
  { "untouched.csv", "UTF-8", "source,ja\nRun,\n", "holds no translation" },
};
/* clang-format on */

static void
test_returned_file (gconstpointer data)
{
  const Returned *file = data;
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", BODY);
  gsize size;
  g_autofree char *bytes = g_convert (file->text, -1, file->encoding, "UTF-8", NULL, &size, NULL);
  g_auto (SlStringImport) result = { 0 };
  g_autoptr (GError) error = NULL;

  g_assert_true (g_file_set_contents (sl_test_path (file->name), bytes, (gssize) size, NULL));
  g_assert_true (sl_project_import_strings (project, NULL, sl_test_path (file->name), &result, &error) ==
                 (file->error == NULL));
  if (file->error != NULL)
    {
      sl_assert_contains (error->message, file->name);
      sl_assert_contains (error->message, file->error);
      g_assert_cmpuint (project->translations->len, ==, 0);
      return;
    }

  g_assert_cmpstr (sl_translation_lookup (sl_project_find_translation (project, "ja"), "Run"), ==, "運転");
  g_assert_cmpuint (result.notes->len, ==, file->note != NULL ? 1 : 0);
  if (file->note != NULL)
    sl_assert_contains (result.notes->pdata[0], file->note);
}

static void
test_command_line (void)
{
  g_autofree char *english = NULL;
  g_autofree char *french = NULL;

  sl_test_write ("a.switchloom", "<switchloom version='2' kit='dev-kit-8'>" BODY "</switchloom>");
  sl_assert_says (sl_run (1, "compile a.switchloom -o out --language fr"), "no translation into “fr”");
  sl_assert_prints (sl_run (0, "strings a.switchloom -o fr.po --language fr"), "");
  sl_test_write ("back.csv", "source,fr\nRun,Marche\n");
  sl_assert_says (sl_run (1, "strings a.switchloom --import back.csv --language de"),
                  "holds “fr”, and not “de”");
  sl_assert_prints (sl_run (0, "strings a.switchloom --import back.csv"),
                    "1 translation changed\n5 texts to translate\nfr: 4 missing\n");

  sl_assert_prints (sl_run (0, "compile a.switchloom -o en"), "");
  sl_assert_says (sl_run (0, "compile a.switchloom -o fr --language fr"), "“Pump” has no translation");
  english = sl_test_read (sl_test_path ("en/download.txt"));
  french = sl_test_read (sl_test_path ("fr/download.txt"));
  g_assert_false (g_str_equal (english, french));
}

static void
test_download (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit dev-kit-8", &port);

  sl_test_write (
      "a.switchloom",
      "<switchloom version='2' kit='dev-kit-8'><page id='a'><frame><text>Run</text></frame></page>"
      "<translation language='fr'><string source='Run'>Marche</string></translation></switchloom>");
  sl_test_write ("french.switchloom", "<switchloom version='1' kit='dev-kit-8'>"
                                      "<page id='a'><frame><text>Marche</text></frame></page></switchloom>");

  sl_assert_says (sl_run (0, "download a.switchloom -p %s --language fr", port), "Wrote 1 picture");
  sl_assert_says (sl_run (0, "verify french.switchloom -p %s --json", port), "\"same\" : true");
  sl_assert_prints (sl_run (1, "verify a.switchloom -p %s", port), "Page “a” differs\n");
  sl_test_stop_emulator (emulator);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/languages/addresses-are-the-same", test_addresses_are_the_same);
  sl_test_add ("/languages/is-as-if-written-so", test_is_as_if_written_so);
  sl_test_add ("/languages/problems-name-the-language", test_problems_name_the_language);
  sl_test_add ("/languages/files-go-out-and-come-back", test_files_go_out_and_come_back);
  for (guint i = 0; i < G_N_ELEMENTS (returned_files); i++)
    {
      g_autofree char *path = g_strconcat ("/languages/returned/", returned_files[i].name, NULL);

      sl_test_add_data (path, &returned_files[i], test_returned_file);
    }
  sl_test_add ("/languages/command-line", test_command_line);
  sl_test_add ("/languages/download", test_download);
  return g_test_run ();
}
