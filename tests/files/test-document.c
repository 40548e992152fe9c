/* An open document: its preview, its drafts, and its file on the disk. */
#include "project/sl-document-file.h"
#include "tests/support/sl-test.h"

#include <glib/gstdio.h>

#define PAGES                                                                                                \
  "<page id='a'><link on='top' to='b'/></page>"                                                              \
  "<page id='b'><frame ms='60000'/><frame ms='60000'/><frame ms='60000'/><link on='timer' to='a'/></page>"

static void
keep_result (GObject *source, GAsyncResult *result, gpointer place)
{
  *(GAsyncResult **) place = g_object_ref (result);
}

static void
await (GAsyncResult *const *result)
{
  while (*result == NULL)
    g_main_context_iteration (NULL, TRUE);
}

static SlDocumentFile *
open_file (const char *path, SlDraft *draft)
{
  g_autoptr (GAsyncResult) result = NULL;

  sl_document_file_open_async (path, draft, NULL, keep_result, &result);
  await (&result);
  return sl_document_file_open_finish (result, NULL);
}

static gboolean
save (SlDocumentFile *file, const char *path)
{
  g_autoptr (GAsyncResult) result = NULL;

  sl_document_file_save_async (file, path, keep_result, &result);
  await (&result);
  return sl_document_file_save_finish (file, result, NULL);
}

static void
rename_page (SlDocumentFile *file, const char *name)
{
  SlHistory *history = sl_document_get_history (sl_document_file_get_document (file));

  sl_page_set_name (sl_project_edit_page (sl_history_begin (history, "Rename"), g_intern_string ("a")), name);
  sl_history_end (history);
}

static guint
count_drafts (void)
{
  g_autoptr (GPtrArray) drafts = sl_draft_list ();

  return drafts->len;
}

static void
test_preview_keeps_its_place (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", PAGES);
  g_autoptr (SlBuild) build = sl_document_prepare (project);
  g_autoptr (SlDocument) document = sl_document_new (project, build);
  SlPlayer *player = sl_document_get_player (document);
  const SlDisplayState *state = sl_emulator_get_display (sl_player_get_emulator (player), SL_DISPLAY_ROCKER);
  SlPage *page;

  sl_player_set_pressed (player, SL_DISPLAY_ROCKER, SL_TRIGGER_TOP, TRUE);
  sl_player_set_pressed (player, SL_DISPLAY_ROCKER, SL_TRIGGER_TOP, FALSE);
  sl_player_step (player);
  g_assert_false (sl_player_get_running (player));
  g_assert_cmpuint (state->address, ==, 3);
  g_assert_cmpstr (((const SlTraceEntry *) sl_player_get_trace (player)->pdata[0])->bytes, ==, "94");
  g_assert_cmpstr (((const SlTraceEntry *) sl_player_get_trace (player)->pdata[2])->description, ==,
                   "Top pressed · Rocker shows 0002 b");

  page = sl_project_edit_page (sl_history_begin (sl_document_get_history (document), "Edit"),
                               g_intern_string ("b"));
  page->pinned_address = 0x40;
  sl_frame_add_layer (sl_page_edit_frame (page, 1), sl_layer_make_rectangle (0, 0, 8, 1));
  sl_history_end (sl_document_get_history (document));
  g_assert_cmpuint (state->address, ==, 0x41);
  sl_assert_bytes (state->picture, "FF 00*767");

  sl_player_step (player);
  sl_player_step (player);
  g_assert_cmpstr (sl_player_get_page (player, SL_DISPLAY_ROCKER), ==, "a");
  g_assert_false (sl_player_can_step (player));
}

static void
test_unsaved_work_is_recovered (void)
{
  const char *path =
      sl_test_write ("work.switchloom", "<switchloom version='1' kit='dev-kit-8'>" PAGES "</switchloom>");
  g_autoptr (SlDocumentFile) abandoned = open_file (path, NULL);
  g_autoptr (SlDocumentFile) recovered = NULL;
  g_autoptr (GPtrArray) drafts = NULL;
  g_autofree char *origin = NULL;

  g_assert_false (sl_document_file_is_modified (abandoned));
  rename_page (abandoned, "Precious");
  while (count_drafts () == 0)
    g_main_context_iteration (NULL, TRUE);

  drafts = sl_draft_list ();
  origin = sl_draft_dup_origin (drafts->pdata[0]);
  g_assert_cmpstr (origin, ==, path);
  recovered = open_file (origin, drafts->pdata[0]);
  g_assert_true (sl_document_file_is_modified (recovered));
  g_assert_cmpstr (
      sl_test_page (sl_document_get_project (sl_document_file_get_document (recovered)), "a")->name, ==,
      "Precious");

  g_assert_false (save (recovered, sl_test_path (".")));
  g_assert_true (sl_document_file_is_modified (recovered) && count_drafts () == 1);
  g_assert_true (save (recovered, path));
  g_assert_true (!sl_document_file_is_modified (recovered) && count_drafts () == 0);
}

/* Leaves the draft as the first release wrote it. */
static void
remove_version_of_draft (void)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "switchloom", "drafts", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name = g_dir_read_name (dir);
  g_autofree char *path = NULL;

  while (!g_str_has_suffix (name, ".version"))
    name = g_dir_read_name (dir);
  path = g_build_filename (folder, name, NULL);
  g_assert_no_errno (g_unlink (path));
}

static gboolean
recovers_as_changed (const char *path)
{
  g_autoptr (GPtrArray) drafts = sl_draft_list ();
  g_autoptr (SlDocumentFile) recovered = open_file (path, drafts->pdata[0]);

  return sl_document_file_has_changed_on_disk (recovered);
}

static void
test_recovery_knows_its_version (gconstpointer is_old)
{
  const char *path =
      sl_test_write ("work.switchloom", "<switchloom version='1' kit='dev-kit-8'>" PAGES "</switchloom>");
  g_autoptr (SlDocumentFile) abandoned = open_file (path, NULL);

  rename_page (abandoned, "Precious");
  while (count_drafts () == 0)
    g_main_context_iteration (NULL, TRUE);
  if (GPOINTER_TO_INT (is_old))
    remove_version_of_draft ();

  g_assert_false (recovers_as_changed (path));
  sl_test_write ("work.switchloom", "pulled");
  g_assert_true (recovers_as_changed (path));
  g_assert_no_errno (g_unlink (path));
  g_assert_true (recovers_as_changed (path));
}

static void
test_change_on_disk_is_noticed (void)
{
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", PAGES);
  g_autoptr (SlDocumentFile) file = sl_document_file_new (project, NULL, FALSE);

  g_assert_true (save (file, sl_test_path ("work.switchloom")));
  rename_page (file, "Undone");
  sl_history_undo (sl_document_get_history (sl_document_file_get_document (file)));
  g_assert_false (sl_document_file_is_modified (file) || sl_document_file_has_changed_on_disk (file));

  /* The clock of a file system ticks in milliseconds. */
  g_usleep (20 * G_TIME_SPAN_MILLISECOND);
  sl_test_write ("work.switchloom", "other");
  g_assert_true (sl_document_file_has_changed_on_disk (file));
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/document/preview-keeps-its-place", test_preview_keeps_its_place);
  sl_test_add ("/document/unsaved-work-is-recovered", test_unsaved_work_is_recovered);
  sl_test_add ("/document/change-on-disk-is-noticed", test_change_on_disk_is_noticed);
  sl_test_add_data ("/document/recovery-knows-its-version", GINT_TO_POINTER (FALSE),
                    test_recovery_knows_its_version);
  sl_test_add_data ("/document/old-draft-goes-by-time", GINT_TO_POINTER (TRUE),
                    test_recovery_knows_its_version);
  return g_test_run ();
}
