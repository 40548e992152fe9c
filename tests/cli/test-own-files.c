/* No command harms a file that it did not write and was not told to. */
#include "project/expand/sl-design.h"
#include "project/export/sl-export.h"
#include "project/export/sl-manifest.h"
#include "project/file/sl-path.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/support/sl-random-project.h"
#include "tests/support/sl-run.h"

#include <glib/gstdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define PROJECT(pages) "<switchloom version='1' kit='dev-kit-8'>" pages "</switchloom>"
#define TWO_PAGES                                                                                            \
  PROJECT ("<page id='a'><link on='top' to='b'/></page><page id='b'><link on='top' to='a'/></page>")
#define N_SEEDS 3
#define SAVED_MARK "<?xml"

static const char *const exported_names[] = {
  "addresses.h",
  "addresses.json",
  "attributes-rocker.csv",
  "attributes.xlsx",
  "download.txt",
  "images/rocker-0001/0001.bmp",
  "images/rocker-0010/0010.bmp",
  "images/rocker-0020",
  SL_MANIFEST_NAME,
};

static void
assert_holds (const char *name, const char *expected)
{
  g_autofree char *text = sl_test_read (sl_test_path (name));

  g_assert_cmpstr (text, ==, expected);
}

static void
assert_is_saved (const char *name)
{
  g_autofree char *text = sl_test_read (sl_test_path (name));

  g_assert_true (g_str_has_prefix (text, SAVED_MARK));
}

static gboolean
exists (const char *name)
{
  return g_file_test (sl_test_path (name), G_FILE_TEST_EXISTS);
}

static void
copy_tree (const char *source, const char *name)
{
  g_autoptr (GDir) dir = g_dir_open (source, 0, NULL);
  g_autofree char *contents = NULL;
  const char *child;
  gsize size;

  if (dir == NULL)
    {
      g_assert_true (g_file_get_contents (source, &contents, &size, NULL));
      g_assert_true (g_file_set_contents (sl_test_path (name), contents, (gssize) size, NULL));
      return;
    }

  while ((child = g_dir_read_name (dir)) != NULL)
    {
      g_autofree char *child_source = g_build_filename (source, child, NULL);
      g_autofree char *child_name = g_build_filename (name, child, NULL);

      copy_tree (child_source, child_name);
    }
}

static void
assert_is_kept (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);

  sl_test_write (path, "mine");
  sl_assert_says (sl_run (1, "compile p.switchloom -o %s", folder), name);
  assert_holds (path, "mine");
}

static void
test_export_keeps_files (gconstpointer name)
{
  sl_test_write ("p.switchloom", TWO_PAGES);
  assert_is_kept ("new", name);
  g_assert_false (exists ("new/images/rocker-0001/0002.bmp"));

  sl_assert_prints (sl_run (0, "compile p.switchloom -o used"), "");
  assert_is_kept ("used", name);
  g_assert_true (exists ("used/images/rocker-0001/0002.bmp"));

  copy_tree (sl_test_source ("tests/data/projects/first-export"), "old");
  assert_is_kept ("old", name);
}

static void
test_export_replaces_export (void)
{
  sl_test_write ("p.switchloom", PROJECT ("<page id='a' host='true'/>"));
  copy_tree (sl_test_source ("tests/data/projects/first-export"), "out");
  sl_test_write ("out/images/rocker-0001/notes.txt", "mine");
  g_assert_true (exists ("out/images/rocker-0001/0002.bmp"));
  sl_assert_prints (sl_run (0, "compile p.switchloom -o out"), "");
  g_assert_false (exists ("out/images/rocker-0001/0002.bmp"));

  sl_test_write ("p.switchloom",
                 "<switchloom version='1' kit='c1603h'><page id='a' host='true'/></switchloom>");
  sl_assert_prints (sl_run (0, "compile p.switchloom -o out"), "");
  g_assert_false (exists ("out/images/rocker-0001/0001.bmp"));
  g_assert_false (exists ("out/attributes-rocker.csv"));
  assert_holds ("out/images/rocker-0001/notes.txt", "mine");
}

static void
test_unlisted_exports_of_any_kit (void)
{
  for (guint seed = 0; seed < N_SEEDS * sl_kit_get_count (); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (SlProject) project = sl_random_project_new (sl_kit_get (seed / N_SEEDS), random);
      g_autoptr (SlBuild) build = sl_build_new (project);
      g_autofree char *name = g_strdup_printf ("out-%u", seed / N_SEEDS);
      g_autofree char *manifest = g_build_filename (sl_test_path (name), SL_MANIFEST_NAME, NULL);
      g_autoptr (GError) error = NULL;

      if (sl_problem_list_count (build->problems, SL_SEVERITY_ERROR) > 0)
        continue;
      sl_export (build, sl_test_path (name), NULL, &error);
      g_assert_no_error (error);
      g_assert_no_errno (g_unlink (manifest));
    }
}

static void
test_export_keeps_edits (void)
{
  g_autofree char *table = NULL;
  g_autofree char *edited = NULL;

  sl_test_write ("p.switchloom", TWO_PAGES);
  copy_tree (sl_test_source ("tests/data/projects/first-export"), "out");
  table = sl_test_read (sl_test_path ("out/attributes-rocker.csv"));
  edited = g_strconcat (table, "0009H,0001H,0000H,0000H,0000H,00H,00H\n", NULL);
  sl_test_write ("out/attributes-rocker.csv", edited);
  sl_assert_says (sl_run (1, "compile p.switchloom -o out"), "1 file is in the way");
  assert_holds ("out/attributes-rocker.csv", edited);
}

static void
test_linked_folder (void)
{
  static const char *const ways[] = { "link/cur.switchloom", "link/../p.switchloom" };

  sl_test_write ("p.switchloom", "another project");
  g_assert_no_errno (symlink ("../p.switchloom", sl_test_path ("real/sub/cur.switchloom")));
  g_assert_no_errno (symlink ("real/sub", sl_test_path ("link")));
  for (guint i = 0; i < G_N_ELEMENTS (ways); i++)
    {
      sl_test_write ("real/p.switchloom", TWO_PAGES);
      sl_assert_prints (sl_run (0, "compact %s", ways[i]), "");
      assert_is_saved ("real/p.switchloom");
      assert_holds ("p.switchloom", "another project");
      g_assert_true (g_file_test (sl_test_path ("real/sub/cur.switchloom"), G_FILE_TEST_IS_SYMLINK));
    }

  sl_test_write_picture ("a.png", 96, 64, 1);
  g_assert_no_errno (symlink ("loop", sl_test_path ("loop")));
  sl_assert_says (sl_run (1, "import --kit dev-kit-8 -o loop a.png"), "symbolic links");
  sl_assert_says (sl_run (1, "import --kit dev-kit-8 -o missing/../p.switchloom a.png"), "No such file");
  assert_holds ("p.switchloom", "another project");
}

static void
assert_way (const char *name, const char *folder, const char *expected)
{
  g_autofree char *way = sl_path_make_relative (sl_test_path (name), sl_test_path (folder));

  g_assert_cmpstr (way, ==, expected);
}

static void
test_relative_paths (void)
{
  g_autofree char *as_followed = NULL;
  g_autofree char *as_spelled = NULL;

  sl_test_write ("real/sub/p.switchloom", "");
  g_assert_no_errno (symlink ("real/sub", sl_test_path ("link")));
  assert_way ("link/art/a.png", "link", "art/a.png");
  assert_way ("link/a.png", "real/sub", "a.png");
  assert_way ("real/a.png", "link", "../a.png");
  assert_way ("linked/a.png", "link", "../../linked/a.png");

  sl_test_write ("a.png", "");
  as_spelled = sl_path_find_linked ("../a.png", sl_test_path ("link/p.switchloom"));
  g_assert_true (sl_path_is_same_file (as_spelled, sl_test_path ("a.png")));
  sl_test_write ("real/a.png", "");
  as_followed = sl_path_find_linked ("../a.png", sl_test_path ("link/p.switchloom"));
  g_assert_true (sl_path_is_same_file (as_followed, sl_test_path ("real/a.png")));
}

static void
test_pictures_behind_links (void)
{
  g_autofree char *text = NULL;

  sl_test_write_picture ("real/a.png", 96, 64, 1);
  sl_test_write ("a.png", "not that picture");
  g_assert_no_errno (symlink ("../p.switchloom", sl_test_path ("real/sub/cur.switchloom")));
  g_assert_no_errno (symlink ("real/sub", sl_test_path ("link")));
  sl_assert_says (sl_run (0, "import --kit dev-kit-8 -o link/cur.switchloom link/../a.png"), "Wrote");
  sl_assert_prints (sl_run (0, "compact link/../p.switchloom"), "");
  sl_assert_prints (sl_run (0, "compact link/cur.switchloom"), "");
  text = sl_test_read (sl_test_path ("real/p.switchloom"));
  sl_assert_contains (text, "src=\"a.png\"");
}

static void
test_hard_link (void)
{
  g_autofree char *padded = sl_test_repeat (TWO_PAGES, " ", 5000, "");
  g_autoptr (GDir) dir = NULL;
  guint n_files = 0;

  g_assert_no_errno (link (sl_test_write ("work/a.switchloom", padded), sl_test_path ("work/b.switchloom")));
  sl_assert_prints (sl_run (0, "compact work/a.switchloom"), "");
  g_assert_true (
      sl_path_is_same_file (sl_test_path ("work/a.switchloom"), sl_test_path ("work/b.switchloom")));
  assert_is_saved ("work/b.switchloom");
  sl_assert_prints (sl_run (0, "compact work/b.switchloom"), "");

  for (dir = g_dir_open (sl_test_path ("work"), 0, NULL); g_dir_read_name (dir) != NULL;)
    n_files++;
  g_assert_cmpuint (n_files, ==, 2);
}

static void
test_permissions (void)
{
  const char *path = sl_test_write ("p.switchloom", TWO_PAGES);
  gboolean is_root = geteuid () == 0;
  uid_t owner = is_root ? 1234 : geteuid ();
  struct stat status;

  g_assert_no_errno (chown (path, owner, (gid_t) -1));
  g_assert_no_errno (chmod (path, 0660));
  sl_assert_prints (sl_run (0, "compact p.switchloom"), "");
  g_assert_no_errno (stat (path, &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, 0660);
  g_assert_cmpuint (status.st_uid, ==, owner);

  /* Nothing is read-only to root. */
  if (is_root)
    return;
  sl_assert_prints (sl_run (0, "compile p.switchloom -o out"), "");
  g_assert_no_errno (chmod (path, 0440));
  g_assert_no_errno (chmod (sl_test_path ("out/addresses.h"), 0440));
  sl_assert_says (sl_run (1, "compact p.switchloom"), "p.switchloom: Permission denied");
  sl_assert_says (sl_run (1, "compile p.switchloom -o out"), "addresses.h: Permission denied");
}

static void
test_slips_in_output (void)
{
  sl_test_write_picture ("a.png", 96, 64, 1);
  sl_test_write ("notes.txt", "mine");
  sl_assert_says (sl_run (1, "import --kit dev-kit-8 -o notes.txt a.png"), "notes.txt: It is not a project");
  sl_assert_says (sl_run (1, "read -p emulator:dev-kit-8 -o notes.txt"), "notes.txt: It is not a project");
  assert_holds ("notes.txt", "mine");

  for (guint i = 0; i < 2; i++)
    {
      sl_assert_says (sl_run (0, "import --kit dev-kit-8 -o p.xml a.png"), "Wrote p.xml");
      sl_assert_prints (sl_run (0, "export p.xml -o graph.png"), "");
    }
  sl_assert_says (sl_run (1, "export p.xml -o a.png"), "a picture that the project uses");
  sl_assert_says (sl_run (1, "export p.xml -e 'wait 1' -o ./p.xml"), "It is a project");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (exported_names); i++)
    {
      g_autofree char *path = g_strdup_printf ("/own-files/export-keeps-files/%u", i);

      sl_test_add_data (path, exported_names[i], test_export_keeps_files);
    }
  sl_test_add ("/own-files/export-replaces-export", test_export_replaces_export);
  sl_test_add ("/own-files/unlisted-exports-of-any-kit", test_unlisted_exports_of_any_kit);
  sl_test_add ("/own-files/export-keeps-edits", test_export_keeps_edits);
  sl_test_add ("/own-files/linked-folder", test_linked_folder);
  sl_test_add ("/own-files/relative-paths", test_relative_paths);
  sl_test_add ("/own-files/pictures-behind-links", test_pictures_behind_links);
  sl_test_add ("/own-files/hard-link", test_hard_link);
  sl_test_add ("/own-files/permissions", test_permissions);
  sl_test_add ("/own-files/slips-in-output", test_slips_in_output);
  return g_test_run ();
}
