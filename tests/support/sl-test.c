/* What all the tests share. */
#include "tests/support/sl-test.h"

#include "project/file/sl-project-file.h"
#include "project/render/sl-render.h"
#include "protocol/base/sl-hex.h"
#include "protocol/families/sl-kit-table.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>

void
sl_test_init (int *argc, char ***argv)
{
  g_test_init (argc, argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
}

void
sl_test_init_with_one_home (int *argc, char ***argv)
{
  static const char *const folders[] = { "HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME",
                                         "XDG_CACHE_HOME" };
  g_autofree char *home = g_dir_make_tmp ("switchloom-XXXXXX", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    g_setenv (folders[i], home, TRUE);
  g_test_init (argc, argv, NULL);
}

void
sl_test_keep_folder_names (void)
{
  static GPtrArray *kept;
  gconstpointer names[] = { g_get_home_dir (),           g_get_user_cache_dir (),   g_get_user_config_dir (),
                            g_get_user_data_dir (),      g_get_user_runtime_dir (), g_get_user_state_dir (),
                            g_get_system_config_dirs (), g_get_system_data_dirs () };

  if (kept == NULL)
    kept = g_ptr_array_new ();
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    g_ptr_array_add (kept, (gpointer) names[i]);
}

static void
set_up (gpointer data, gconstpointer same_data)
{
  sl_test_keep_folder_names ();
}

void
sl_test_add_data (const char *path, gconstpointer data, GTestDataFunc func)
{
  g_test_add_vtable (path, 0, data, set_up, (GTestFixtureFunc) G_CALLBACK (func), NULL);
}

void
sl_test_add (const char *path, GTestFunc func)
{
  sl_test_add_data (path, NULL, (GTestDataFunc) func);
}

const SlKit *
sl_test_kit (const char *id)
{
  const SlKit *kit = sl_kit_find (id, NULL);

  g_assert_nonnull (kit);
  return kit;
}

GBytes *
sl_test_bytes (const char *spelling)
{
  GByteArray *bytes = g_byte_array_new ();

  for (const char *at = spelling + strspn (spelling, " "); *at != '\0'; at += strspn (at, " "))
    {
      const guint8 *data = (const guint8 *) at + 1;
      gsize size = *at == '\'' ? strcspn (at + 1, "'") : 1;
      guint64 count = 1;
      guint8 byte;

      if (*at != '\'')
        {
          g_assert_true (sl_hex_decode ((const guint8 *) at, &byte, 1));
          data = &byte;
        }
      at += *at == '\'' ? size + 2 : 2;
      if (*at == '*')
        count = g_ascii_strtoull (at + 1, (char **) &at, 10);
      while (count-- > 0)
        g_byte_array_append (bytes, data, size);
    }

  return g_byte_array_free_to_bytes (bytes);
}

void
sl_assert_bytes (GBytes *bytes, const char *spelling)
{
  g_autoptr (GBytes) expected_bytes = sl_test_bytes (spelling);
  g_autofree char *expected = sl_hex_format_bytes (expected_bytes);
  g_autofree char *actual = sl_hex_format_bytes (bytes);

  g_assert_cmpstr (actual, ==, expected);
}

void
sl_assert_contains (const char *text, const char *part)
{
  if (text == NULL || strstr (text, part) == NULL)
    g_error ("Expected “%s” in “%s”", part, text != NULL ? text : "(nothing)");
}

char *
sl_test_repeat (const char *head, const char *middle, guint n_times, const char *tail)
{
  g_auto (GStrv) pieces = g_strsplit (middle, "#", -1);
  GString *text = g_string_new (head);

  for (guint i = 0; i < n_times; i++)
    for (guint j = 0; pieces[j] != NULL; j++)
      {
        char number[16] = "";

        if (j > 0)
          g_snprintf (number, sizeof number, "%u", i);
        g_string_append (g_string_append (text, number), pieces[j]);
      }
  return g_string_free (g_string_append (text, tail), FALSE);
}

SlProject *
sl_test_project (const char *kit, const char *body)
{
  gsize length = strcspn (kit, " ");
  char *xml = g_strdup_printf ("<switchloom version='1' kit='%.*s'%s>%s</switchloom>", (int) length, kit,
                               kit + length, body);
  g_autoptr (GBytes) bytes = g_bytes_new_take (xml, strlen (xml));
  g_autoptr (GError) error = NULL;
  SlProject *project = sl_project_parse (bytes, sl_test_path ("test.switchloom"), &error);

  g_assert_no_error (error);
  return project;
}

SlBuild *
sl_test_build (const char *kit, const char *body)
{
  g_autoptr (SlProject) project = sl_test_project (kit, body);

  return sl_build_new (project);
}

char *
sl_test_dup_xml (const SlProject *project)
{
  g_autoptr (GBytes) xml = sl_project_serialize (project, NULL);

  return g_strndup (g_bytes_get_data (xml, NULL), g_bytes_get_size (xml));
}

const SlPage *
sl_test_page (const SlProject *project, const char *id)
{
  const SlPage *page = sl_project_find_page (project, g_intern_string (id));

  if (page == NULL)
    g_error ("There is no page “%s”", id);
  return page;
}

const char *
sl_test_follow (const SlProject *project, const char *id, SlTrigger trigger)
{
  const SlPage *page = sl_test_page (project, id);

  for (guint i = 0; i < page->links->len; i++)
    if (sl_page_get_link (page, i)->trigger == trigger)
      return sl_page_get_link (page, i)->target;

  return NULL;
}

GHashTable *
sl_test_ids (const char *ids)
{
  g_auto (GStrv) words = g_strsplit (ids, " ", -1);
  GHashTable *set = g_hash_table_new (NULL, NULL);

  for (guint i = 0; words[i] != NULL; i++)
    g_hash_table_add (set, (gpointer) g_intern_string (words[i]));
  return set;
}

const char *
sl_test_path (const char *name)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), name, NULL);
  g_autofree char *folder = g_path_get_dirname (path);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  return g_intern_string (path);
}

const char *
sl_test_write (const char *name, const char *text)
{
  g_assert_true (g_file_set_contents (sl_test_path (name), text, -1, NULL));
  return sl_test_path (name);
}

const char *
sl_test_write_picture (const char *name, int width, int height, guint seed)
{
  g_autoptr (GdkPixbuf) pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, width, height);
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autofree char *format = g_ascii_strdown (strrchr (name, '.') + 1, -1);
  guint8 *pixels = gdk_pixbuf_get_pixels (pixbuf);

  for (gsize i = 0; i < gdk_pixbuf_get_byte_length (pixbuf); i++)
    pixels[i] = g_rand_int (random) & 0xFF;
  g_assert_true (gdk_pixbuf_save (pixbuf, sl_test_path (name), format, NULL, NULL));
  return sl_test_path (name);
}

char *
sl_test_read (const char *path)
{
  g_autoptr (GError) error = NULL;
  char *text = NULL;

  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  return text;
}

const char *
sl_test_source (const char *name)
{
  g_autofree char *path = g_canonicalize_filename (name, SOURCE_DIR);

  return g_intern_string (path);
}

const char *
sl_test_sample (const char *name)
{
  g_autofree char *relative = g_build_filename ("..", "shared", "samples", name, NULL);

  if (g_file_test (sl_test_source (relative), G_FILE_TEST_EXISTS))
    return sl_test_source (relative);

  g_test_skip ("The sample files are absent");
  return NULL;
}

GSubprocess *
sl_test_start_emulator (const char *arguments, char **port)
{
  g_autofree char *line = g_strdup_printf ("'%s' emulate %s", CLI_PATH, arguments);
  g_autoptr (GDataInputStream) output = NULL;
  g_auto (GStrv) argv = NULL;
  GSubprocess *emulator;

  g_assert_true (g_shell_parse_argv (line, NULL, &argv, NULL));
  emulator = g_subprocess_newv ((const char *const *) argv, G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL);
  output = g_data_input_stream_new (g_subprocess_get_stdout_pipe (emulator));
  *port = g_data_input_stream_read_line (output, NULL, NULL, NULL);
  g_assert_true (g_str_has_prefix (*port, "/dev/pts/"));
  return emulator;
}

void
sl_test_stop_emulator (GSubprocess *emulator)
{
  g_subprocess_send_signal (emulator, SIGTERM);
  g_assert_true (g_subprocess_wait_check (emulator, NULL, NULL));
  g_object_unref (emulator);
}

SlRgb
sl_test_pixel (const SlFrame *frame, const SlScreen *screen, int x, int y)
{
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  sl_frame_get_pixels (frame, screen, pixels);
  return pixels[y * screen->width + x];
}

void
sl_assert_art (const SlFrame *frame, const SlScreen *screen, const char *art)
{
  g_autofree char *seen = g_strdup (art);
  int pitch = (int) strcspn (art, " ") + 1;

  for (int i = 0; seen[i] != '\0'; i++)
    if (seen[i] != ' ')
      seen[i] = sl_test_pixel (frame, screen, i % pitch, i / pitch) == sl_screen_get_background (screen)
                    ? '.'
                    : '#';
  g_assert_cmpstr (seen, ==, art);
}

void
sl_assert_warns (const SlBuild *build, const char *codes)
{
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; i < build->problems->len; i++)
    {
      const char *code = ((const SlProblem *) build->problems->pdata[i])->code;

      if (!g_str_equal (code, "dead-end") && !g_str_equal (code, "unreachable"))
        g_string_append_printf (found, "%s%s", found->len > 0 ? " " : "", code);
    }
  g_assert_cmpstr (found->str, ==, codes);
}
