/* A project or a folder from someone else: opening runs nothing and writes nothing, and export stays inside.
 */
#include "tests/support/sl-run.h"
#include "tests/support/sl-test.h"

#include <sys/stat.h>
#include <unistd.h>

/* Names that would lead out of a folder, a source that would block a reader, and one that would be a command.
 */
static const char project[] = "<switchloom version='1' kit='dev-kit-8'>"
                              "<page id='../../escaped' name='/tmp/escaped' host='true'><frame><text "
                              "font='../font'>$(touch ran)</text></frame></page>"
                              "<page id='b' name='..'><frame><image src='%s'/></frame></page></switchloom>";

static void
write_project (const char *source)
{
  g_autoptr (GString) text = g_string_new (project);

  g_string_replace (text, "%s", source, 1);
  sl_test_write ("theirs/p.switchloom", text->str);
}

/* Each file below @folder with its size and time, but for @except and for the font library's cache. */
static void
list_files (const char *folder, const char *except, GString *listing)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      struct stat status;
      g_assert_no_errno (lstat (path, &status));
      if (g_str_equal (name, except) || g_str_equal (name, "fontconfig"))
        continue;
      if (S_ISDIR (status.st_mode))
        list_files (path, except, listing);
      else
        g_string_append_printf (listing, "%s %ld %ld\n", path, (long) status.st_size, status.st_mtim.tv_nsec);
    }
}

static void
assert_touches_only (const char *except, int status, const char *command, const char *message)
{
  /* The test's home, state and settings folders are side by side. */
  g_autofree char *all = g_path_get_dirname (g_get_home_dir ());
  g_autoptr (GString) before = g_string_new (NULL);
  g_autoptr (GString) after = g_string_new (NULL);
  list_files (all, except, before);
  sl_assert_says (sl_run (status, "%s", command), message);
  list_files (all, except, after);
  g_assert_cmpstr (after->str, ==, before->str);
}

static void
test_opening (void)
{
  sl_test_write_picture ("theirs/a.png", 96, 64, 1);
  write_project ("a.png");
  assert_touches_only ("", 0, "check theirs/p.switchloom", "");

  g_assert_no_errno (mkfifo (sl_test_path ("theirs/pipe"), 0600));
  write_project ("pipe");
  assert_touches_only ("", 1, "check theirs/p.switchloom", "not an ordinary file");

  /* Only import hands a video to ffmpeg. */
  sl_test_write ("theirs/list.m3u8", "#EXTM3U\n#EXTINF:1,\nother.ts\n");
  write_project ("list.m3u8");
  assert_touches_only ("", 1, "check theirs/p.switchloom", "not a picture");
}

static void
test_export (void)
{
  const char *precious = sl_test_write ("mine/0001.bmp", "precious");

  sl_test_write_picture ("theirs/a.png", 96, 64, 1);
  write_project ("a.png");
  g_assert_no_errno (symlink (precious, sl_test_path ("out/addresses.h")));
  g_assert_no_errno (symlink (sl_test_path ("mine"), sl_test_path ("out/images/rocker-0001")));
  assert_touches_only ("out", 0, "compile theirs/p.switchloom -o out", "");
  g_assert_true (g_file_test (sl_test_path ("out/images/rocker-0001/0002.bmp"), G_FILE_TEST_IS_REGULAR));

  g_assert_no_errno (symlink (sl_test_path ("mine"), sl_test_path ("other/images")));
  assert_touches_only ("", 1, "compile theirs/p.switchloom -o other", "images: It is a link");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/strangers/opening", test_opening);
  sl_test_add ("/strangers/export", test_export);
  return g_test_run ();
}
