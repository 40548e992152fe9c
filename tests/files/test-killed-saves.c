/* A program that is killed while it saves, or keeps a draft, leaves the old file or the new one, whole. */
#include "project/file/sl-draft.h"
#include "project/file/sl-project-file.h"
#include "tests/support/sl-test.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define N_KILLS 200
#define N_PAGES 300

typedef struct
{
  SlProject *versions[2];
  const char *path;
  SlDraft *draft;
} Work;

static SlProject *
make_version (guint version)
{
  g_autofree char *body = sl_test_repeat ("", "<page id='p#'/>", N_PAGES + version, "");

  return sl_test_project ("dev-kit-8", body);
}

static void
store (const Work *self, guint version)
{
  if (self->draft != NULL)
    g_assert_true (sl_draft_write (self->draft, sl_draft_get_ticket (self->draft), self->versions[version],
                                   self->path, "", NULL));
  else
    g_assert_true (sl_project_save (self->versions[version], self->path, NULL));
}

/* As the next run would find it. */
static char *
dup_stored (const Work *self)
{
  g_autoptr (GPtrArray) drafts = sl_draft_list ();
  g_autoptr (SlProject) recovered = NULL;
  g_autofree char *origin = NULL;

  if (self->draft == NULL)
    return sl_test_read (self->path);

  g_assert_cmpuint (drafts->len, ==, 1);
  origin = sl_draft_dup_origin (drafts->pdata[0]);
  g_assert_cmpstr (origin, ==, self->path);
  recovered = sl_draft_load (drafts->pdata[0], NULL);
  g_assert_nonnull (recovered);
  return sl_test_dup_xml (recovered);
}

static void
kill_while_storing (SlDraft *draft)
{
  Work work = { { make_version (0), make_version (1) }, sl_test_path ("a.switchloom"), draft };
  char *texts[2];
  guint n_seen[2] = { 0 };
  gint64 began_us = g_get_monotonic_time ();
  int both_us;

  for (guint i = 0; i < 2; i++)
    {
      store (&work, i);
      texts[i] = sl_test_dup_xml (work.versions[i]);
    }
  both_us = (int) CLAMP (g_get_monotonic_time () - began_us, 20000, 100000);

  for (guint round = 0; round < N_KILLS; round++)
    {
      g_autofree char *found = NULL;
      pid_t saver = fork ();

      g_assert_cmpint (saver, >=, 0);
      if (saver == 0)
        for (guint i = round;; i++)
          store (&work, i % 2);
      g_usleep (g_test_rand_int_range (0, both_us));
      kill (saver, SIGKILL);
      waitpid (saver, NULL, 0);

      found = dup_stored (&work);
      g_assert_true (g_str_equal (found, texts[0]) || g_str_equal (found, texts[1]));
      n_seen[g_str_equal (found, texts[1])]++;
    }

  for (guint i = 0; i < 2; i++)
    {
      g_assert_cmpuint (n_seen[i], >, 0);
      sl_project_unref (work.versions[i]);
      g_free (texts[i]);
    }
}

static void
test_saving (void)
{
  kill_while_storing (NULL);
}

static void
test_autosaving (void)
{
  g_autoptr (SlDraft) draft = sl_draft_new ();

  kill_while_storing (draft);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/killed-saves/saving", test_saving);
  sl_test_add ("/killed-saves/autosaving", test_autosaving);
  return g_test_run ();
}
