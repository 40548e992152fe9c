/* The project file, and the pixels that it compiles to. */
#include "project/export/sl-export.h"
#include "project/file/sl-project-file.h"
#include "project/render/sl-render.h"
#include "project/sl-project-error.h"
#include "tests/support/sl-test.h"

#include <glib/gstdio.h>
#include <libxml/relaxng.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define IN_PAGE(content)                                                                                     \
  "<switchloom version='1' kit='dev-kit-8'>\n<page id='a'>\n" content "</page></switchloom>"

static SlProject *
load (const char *path)
{
  g_autoptr (GError) error = NULL;
  SlProject *project = sl_project_load (path, &error);

  g_assert_no_error (error);
  return project;
}

static GBytes *
render_first (const SlProject *project)
{
  const SlPage *page = sl_project_get_page (project, 0);

  return sl_frame_render (sl_page_get_frame (page, 0), sl_project_get_display_of (project, page)->screen);
}

static void
test_pixels (void)
{
  static const guint8 samples[] = { 255, 0, 0,   255, 128, 128, 128, 255, 127, 127, 127, 255,
                                    7,   3, 255, 255, 255, 255, 255, 0,   0,   0,   0,   0 };
  static const char *const cases[][2] = {
    { "dev-kit-8", "40 00*767" },
    { "c1603h", "00*7 B0 00*248" },
    { "dev-kit-7", "00 1F 84 10 7B EF F8 00 00*6136" },
  };
  g_autoptr (GdkPixbuf) pixbuf =
      gdk_pixbuf_new_from_data (samples, GDK_COLORSPACE_RGB, TRUE, 8, 6, 1, sizeof samples, NULL, NULL);
  g_autoptr (SlProject) layered = NULL;

  g_assert_true (gdk_pixbuf_save (pixbuf, sl_test_path ("row.png"), "png", NULL, NULL));
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (SlProject) project =
          sl_test_project (cases[i][0], "<page id='a'><frame><image src='row.png'/></frame></page>");

      sl_assert_bytes (render_first (project), cases[i][1]);
    }

  layered = sl_test_project ("dev-kit-8",
                             "<page id='a'><frame><rectangle width='8' height='1'/><image src='row.png' "
                             "x='-1'/><image src='row.png' x='94' y='63'/></frame></page>");
  sl_assert_bytes (render_first (layered), "9F 00*766 01");
}

static void
test_bitmaps_read_back (void)
{
  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    {
      const SlScreen *screen = &sl_screens[i];
      g_autoptr (SlImage) noise = sl_image_new_from_file (
          sl_test_write_picture ("noise.png", screen->width, screen->height, i), NULL);
      g_autoptr (SlFrame) frame = sl_frame_new (0);
      g_autoptr (SlFrame) again = sl_frame_new (0);
      g_autoptr (GBytes) bitmap = NULL;
      g_autoptr (SlImage) image = NULL;

      sl_frame_set_picture (frame, sl_layer_make_image (noise, NULL));
      bitmap = sl_export_bitmap (screen, sl_frame_render (frame, screen));
      image = sl_image_new_from_bytes (bitmap, NULL);
      sl_frame_set_picture (again, sl_layer_make_image (image, NULL));
      g_assert_true (g_bytes_equal (sl_frame_render (frame, screen), sl_frame_render (again, screen)));
      g_assert_cmpuint (((const guint8 *) g_bytes_get_data (bitmap, NULL))[28], ==,
                        screen->format == SL_PIXELS_BGR565 ? 24 : 1);
    }
}

static void
assert_valid (const char *path)
{
  xmlRelaxNGParserCtxt *parser = xmlRelaxNGNewParserCtxt (sl_test_source ("resources/switchloom.rng"));
  xmlRelaxNG *schema = xmlRelaxNGParse (parser);
  xmlRelaxNGValidCtxt *validator = xmlRelaxNGNewValidCtxt (schema);
  xmlDoc *document = xmlReadFile (path, NULL, XML_PARSE_NONET);

  g_assert_cmpint (xmlRelaxNGValidateDoc (validator, document), ==, 0);
  xmlFreeDoc (document);
  xmlRelaxNGFreeValidCtxt (validator);
  xmlRelaxNGFree (schema);
  xmlRelaxNGFreeParserCtxt (parser);
}

/* Between them these hold every element of each version of the format, and they are never edited. */
static void
test_saved_versions (void)
{
  static const char *const cases[][3] = {
    { "tests/data/version-1-cl04r.switchloom", "ab9cac09d7673a4b4c6e4252c620df53" },
    { "tests/data/version-1-c1603h.switchloom", "e4cbd1d92fe1d8e2b0354604a47ed501" },
    { "tests/data/version-1-layers.switchloom", "0002991c098d0583a8e49ceb847bb96e" },
    { "tests/data/version-1-menus.switchloom", "c1fc4b41b95e95486daa80b2aeb829e7" },
    { "tests/data/version-2.switchloom", "9ee4caf43d426e245c6aafd8858abd2a" },
    { "tests/data/version-2.switchloom", "291f62b9247c1cc58945fb93c5c48baa", "ja" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const char *path = sl_test_source (cases[i][0]);
      g_autoptr (SlProject) project = load (path);
      g_autoptr (SlBuild) build = sl_build_new_full (project, cases[i][2], NULL);
      g_autoptr (GBytes) saved = sl_project_serialize (project, path);
      g_autofree char *original = sl_test_read (path);
      g_autofree char *script = NULL;
      g_autofree char *sum = NULL;

      assert_valid (path);
      g_assert_cmpmem (g_bytes_get_data (saved, NULL), g_bytes_get_size (saved), original, strlen (original));
      g_assert_true (sl_export (build, sl_test_path ("out"), NULL, NULL));
      script = sl_test_read (sl_test_path ("out/download.txt"));
      sum = g_compute_checksum_for_string (G_CHECKSUM_MD5, script, -1);
      g_assert_cmpstr (sum, ==, cases[i][1]);
    }
}

static void
test_examples (void)
{
  g_autoptr (GDir) dir = g_dir_open (sl_test_source ("resources/examples"), 0, NULL);
  guint n_examples = 0;

  for (const char *name; (name = g_dir_read_name (dir)) != NULL; n_examples++)
    {
      g_autofree char *path = g_build_filename (sl_test_source ("resources/examples"), name, NULL);
      g_autoptr (SlProject) project = load (path);
      g_autoptr (SlBuild) build = sl_build_new (project);

      assert_valid (path);
      g_assert_cmpuint (build->problems->len, ==, 0);
    }
  g_assert_cmpuint (n_examples, ==, 3);
}

static void
test_saved_file_is_whole (void)
{
  const char *picture = sl_test_write_picture ("絵 art/one two.bmp", 96, 64, 1);
  const char *path = sl_test_path ("else where/saved.switchloom");
  g_autoptr (SlProject) project = sl_test_project (
      "eng-kit-7-ff",
      "<page id='a' name='&lt;&amp;&quot;'><frame><image src='絵 art/one two.bmp'/></frame></page>"
      "<page id='b'><frame><image src='絵 art\\one two.bmp'/></frame></page>");
  g_autoptr (SlProject) relinked = NULL;
  g_autoptr (SlProject) orphaned = NULL;
  g_autoptr (SlBuild) build = NULL;
  g_autofree char *xml = NULL;

  g_assert_true (sl_project_save (project, path, NULL));
  xml = sl_test_read (path);
  sl_assert_contains (xml, "src=\"../絵 art/one two.bmp\"");
  g_assert_true (strstr (xml, "<picture") == g_strrstr (xml, "<picture"));

  sl_test_write_picture ("絵 art/one two.bmp", 96, 64, 2);
  relinked = load (path);
  g_assert_false (g_bytes_equal (render_first (relinked), render_first (project)));

  g_unlink (picture);
  orphaned = load (path);
  build = sl_build_new (orphaned);
  g_assert_true (g_bytes_equal (render_first (orphaned), render_first (project)));
  g_assert_cmpstr (sl_project_get_page (orphaned, 0)->name, ==, "<&\"");
  sl_assert_contains (((const SlProblem *) build->problems->pdata[1])->message, "one two.bmp is gone");
}

static void
test_text_keeps_its_pixels (void)
{
  g_autoptr (SlProject) project =
      sl_test_project ("dev-kit-8", "<page id='a'><frame><text>Ready</text></frame></page>");
  g_autoptr (SlProject) expected =
      sl_test_project ("dev-kit-8", "<page id='a'><frame><text>Set</text></frame></page>");
  g_autofree char *xml = sl_test_dup_xml (project);
  g_autoptr (GRegex) glyphs = g_regex_new ("(<glyphs key=\"\\w+\").*<", 0, 0, NULL);
  g_autofree char *other_font =
      g_regex_replace (glyphs, xml, -1, 0, "\\1 width='8' height='1'>qg==<", 0, NULL);
  g_autoptr (SlProject) kept = load (sl_test_write ("kept.switchloom", other_font));
  g_autoptr (GString) edited = g_string_new (other_font);
  g_autoptr (SlProject) redrawn = NULL;

  sl_assert_bytes (render_first (kept), "AA 00*767");
  g_string_replace (edited, ">Ready<", ">Set<", 1);
  redrawn = load (sl_test_write ("edited.switchloom", edited->str));
  g_assert_true (g_bytes_equal (render_first (redrawn), render_first (expected)));
  g_assert_false (g_bytes_equal (render_first (project), render_first (expected)));
}

static void
test_errors_name_line_and_cause (void)
{
  static const char *const cases[][2] = {
    { "", ":1: " },
    { IN_PAGE ("<frame>"), ":3: It is not well-formed XML" },
    { IN_PAGE ("<link on='top' to='nowhere'/>"), ":3: Page “a” links to “nowhere”" },
    { IN_PAGE ("<link on='left' to='a'/>"), ":3: on=\"left\"" },
    { IN_PAGE ("<link on='top' to='a' display='2'/>"), ":3: The Dev Kit 8 has no display “2”" },
    { IN_PAGE ("<frame ms='-5'/>"), ":3: ms=\"-5\"" },
    { IN_PAGE ("<frame ms='99999999999999'/>"), ":3: ms=" },
    { IN_PAGE ("<frame sm='5'/>"), ":3: <frame> has no attribute “sm”" },
    { IN_PAGE ("<frame>words</frame>"), ":3: <frame> cannot hold text" },
    { IN_PAGE ("<frame><circle/></frame>"), ":3: <frame> cannot hold <circle>" },
    { IN_PAGE ("<frame><image src='gone.png'/></frame>"), "gone.png: No such file" },
    { IN_PAGE ("<frame><image src='bad.switchloom'/></frame>"), "not a picture" },
    { IN_PAGE ("<frame><image src='cut.bmp'/></frame>"), "cut.bmp: It is not a picture" },
    { IN_PAGE ("<frame><image src='wide.png'/></frame>"), "over 8192 pixels" },
    { IN_PAGE ("<frame><image src='.'/></frame>"), "not an ordinary file" },
    { IN_PAGE ("</page><page id='a'>"), ":3: The id “a” is used twice" },
    { IN_PAGE ("</page><page id='b' address='0'>"), ":3: address=" },
    { IN_PAGE ("</page><page id='b' led-on='C3'>"), ":3: Page “b” has a backlight" },
    { IN_PAGE ("<setting name='beep' value='true'/>"), ":3: The Dev Kit 8 has no setting “beep” for <page>" },
    { IN_PAGE ("<a><a><a><a><a><a><a><a><a><a><a><a><a><a><a><a>"), ":3: The nesting" },
    { "<switchloom version='3' kit='future' new='yes'/>", ":1: The file has format version 3" },
    { "<switchloom version='1' kit='kit-9'/>", ":1: There is no kit “kit-9”" },
    { "<switchloom version='1' kit='c1603h' modules='41'/>", ":1: modules=" },
    { "<switchloom version='1' kit='dev-kit-8'><start page='x'/></switchloom>", ":1: The start page is “x”" },
    { "<!DOCTYPE s [<!ENTITY e SYSTEM 'cut.bmp'>]>" IN_PAGE (""), ":1: A project file may not have a DTD" },
    { "<svg/>", ":1: It is not a Switchloom project" },
  };

  g_assert_no_errno (truncate (sl_test_write_picture ("cut.bmp", 96, 64, 1), 9000));
  sl_test_write_picture ("wide.png", 9000, 1, 1);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (sl_project_load (sl_test_write ("bad.switchloom", cases[i][0]), &error));
      sl_assert_contains (error->message, "bad.switchloom:");
      sl_assert_contains (error->message, cases[i][1]);
    }
}

static void
test_encodings_and_case (void)
{
  static const char *const cases[][2] = {
    { "UTF-8", "\xEF\xBB\xBF" },
    { "UTF-16", "<?xml version='1.0' encoding='UTF-8'?>" },
    { "UTF-16BE", "" },
    { "WINDOWS-1252", "" },
    { "ISO-8859-15", "<?xml version='1.0' encoding='ISO-8859-15'?>" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strconcat (
          cases[i][1],
          "<switchloom version=' 1' KIT='Dev-Kit-8'>\r\n<Page id='a' name='Café €' address='0x1f'>"
          "<link on='TOP' to='a '/></Page></switchloom>",
          NULL);
      gsize size;
      char *encoded = g_convert (text, -1, cases[i][0], "UTF-8", NULL, &size, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new_take (encoded, size);
      g_autoptr (GError) error = NULL;
      g_autoptr (SlProject) project = sl_project_parse (bytes, NULL, &error);

      g_assert_no_error (error);
      g_assert_cmpstr (sl_test_page (project, "a")->name, ==, "Café €");
      g_assert_cmpuint (sl_test_page (project, "a")->pinned_address, ==, 0x1F);
      g_assert_cmpstr (sl_test_follow (project, "a", SL_TRIGGER_TOP), ==, "a");
    }
}

static void
test_saving_is_atomic (void)
{
  const char *path = sl_test_write ("folder/old.switchloom", "old");
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", "<page id='a'/>");
  g_autoptr (GError) error = NULL;
  g_autofree char *after_failure = NULL;
  g_autoptr (SlProject) saved = NULL;

  struct rlimit limit;
  GStatBuf status;

  /* A limit on the size of files fails a write as a full disk does. */
  getrlimit (RLIMIT_FSIZE, &limit);
  (void) signal (SIGXFSZ, SIG_IGN);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 20, limit.rlim_max });
  sl_project_save (project, path, &error);
  setrlimit (RLIMIT_FSIZE, &limit);

  g_assert_error (error, SL_PROJECT_ERROR, SL_PROJECT_ERROR_FILE);
  sl_assert_contains (error->message, "old.switchloom: File too large");
  after_failure = sl_test_read (path);
  g_assert_cmpstr (after_failure, ==, "old");

  g_chmod (path, 0640);
  g_assert_no_errno (symlink ("folder/old.switchloom", sl_test_path ("link")));
  g_assert_true (sl_project_save (project, sl_test_path ("link"), NULL));
  saved = load (path);
  g_stat (path, &status);
  g_assert_cmpuint (status.st_mode & 0777, ==, 0640);
  g_assert_cmpuint (saved->pages->len, ==, 1);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/file/pixels", test_pixels);
  sl_test_add ("/file/bitmaps-read-back", test_bitmaps_read_back);
  sl_test_add ("/file/saved-versions", test_saved_versions);
  sl_test_add ("/file/examples", test_examples);
  sl_test_add ("/file/saved-file-is-whole", test_saved_file_is_whole);
  sl_test_add ("/file/text-keeps-its-pixels", test_text_keeps_its_pixels);
  sl_test_add ("/file/errors-name-line-and-cause", test_errors_name_line_and_cause);
  sl_test_add ("/file/encodings-and-case", test_encodings_and_case);
  sl_test_add ("/file/saving-is-atomic", test_saving_is_atomic);
  return g_test_run ();
}
