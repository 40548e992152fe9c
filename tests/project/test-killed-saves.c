/* A program that is killed while it saves leaves the old file or the new one, whole. */
#include "project/file/sl-project-file.h"
#include "tests/support/sl-test.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define N_KILLS 200
#define N_PAGES 300

static SlProject *
make_version (guint version)
{
  g_autoptr (GString) body = g_string_new (NULL);

  for (guint i = 0; i < N_PAGES + version; i++)
    g_string_append_printf (body, "<page id='p%u' name='Version %u'/>", i, version);
  return sl_test_project ("dev-kit-8", body->str);
}

static void
test_killed_saves (void)
{
  const char *path = sl_test_path ("a.switchloom");
  SlProject *versions[] = { make_version (0), make_version (1) };
  char *texts[2];
  guint n_seen[2] = { 0 };

  for (guint i = 0; i < 2; i++)
    {
      g_assert_true (sl_project_save (versions[i], path, NULL));
      texts[i] = sl_test_read (path);
    }
  for (guint round = 0; round < N_KILLS; round++)
    {
      g_autofree char *found = NULL;
      pid_t saver = fork ();

      g_assert_cmpint (saver, >=, 0);
      if (saver == 0)
        for (guint i = round;; i++)
          sl_project_save (versions[i % 2], path, NULL);
      g_usleep (g_test_rand_int_range (0, 20000));
      kill (saver, SIGKILL);
      waitpid (saver, NULL, 0);
      found = sl_test_read (path);
      g_assert_true (g_str_equal (found, texts[0]) || g_str_equal (found, texts[1]));
      n_seen[g_str_equal (found, texts[1])]++;
    }
  for (guint i = 0; i < 2; i++)
    {
      g_assert_cmpuint (n_seen[i], >, 0);
      sl_project_unref (versions[i]);
      g_free (texts[i]);
    }
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/killed-saves/old-or-new", test_killed_saves);
  return g_test_run ();
}
