/* The changes that the panel editor makes. */
#include "project/file/sl-project-file.h"
#include "project/parts/panel/sl-panel-banks.h"
#include "project/parts/panel/sl-panel-paste.h"
#include "project/parts/panel/sl-panel-places.h"
#include "tests/support/sl-test.h"

#define KIT "c1603h modules='8' columns='4'"
#define DESK g_intern_static_string ("desk")
#define ID g_intern_static_string

#define SAMPLE                                                                                               \
  "<panel id='desk'><key id='mute' display='8' label='Mute' type='toggle'/><bank id='video' label='Video'>"  \
  "<key id='cam1' display='1' label='Cam 1' type='radio' group='source'/>"                                   \
  "<key id='cam2' display='2' label='Cam 2' type='radio' group='source' default='on'/>"                      \
  "<key id='rate' display='3' label='Rate' type='cycle' default='fast'><choice id='slow'/><choice "          \
  "id='fast'/></key>"                                                                                        \
  "<key id='cut' display='4' label='Cut' to='idle'><rectangle width='2' height='2'/></key>"                  \
  "<key id='to-audio' display='7' label='Audio' type='bank' bank='audio'/></bank>"                           \
  "<bank id='audio' label='Audio'><key id='gain' display='1' label='Gain'/>"                                 \
  "<key id='to-video' display='7' label='Video' type='bank' bank='video'/></bank></panel>"                   \
  "<page id='idle' name='Idle' display='5'><link on='press' to='desk.rate.slow'/></page>"

typedef struct
{
  SlProject *project;
  SlBuild *before;
  GPtrArray *losses;
} Fixture;

static void
set_up (Fixture *self, gconstpointer data)
{
  sl_test_keep_folder_names ();
  self->project = sl_test_project (KIT, SAMPLE);
  self->before = sl_build_new (self->project);
  self->losses = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  sl_project_keep_addresses (self->project, self->before);
}

static SlProject *
save_and_open (const SlProject *project)
{
  g_autoptr (GBytes) xml = sl_project_serialize (project, NULL);
  g_autoptr (GError) error = NULL;
  SlProject *opened = sl_project_parse (xml, NULL, &error);

  g_assert_no_error (error);
  return opened;
}

/* Whatever a test did, the project opens again, has no errors, and no page that is left has moved. */
static void
tear_down (Fixture *self, gconstpointer data)
{
  g_autoptr (SlProject) opened = save_and_open (self->project);
  g_autoptr (SlBuild) after = sl_build_new (opened);

  g_assert_false (sl_build_has_errors (after));
  for (const SlBuiltPage *old = self->before->pages; old < self->before->pages + self->before->n_pages; old++)
    if (sl_build_find_page (after, old->page->id) != NULL)
      g_assert_cmphex (sl_built_page_get_address (sl_build_find_page (after, old->page->id)), ==,
                       sl_built_page_get_address (old));

  sl_project_unref (self->project);
  sl_build_unref (self->before);
  g_ptr_array_unref (self->losses);
}

/* @displays is a digit for each. */
static SlKeySelection
select_keys (const char *bank, const char *displays)
{
  SlKeySelection selection = { DESK, g_intern_string (bank) };

  for (; *displays != '\0'; displays++)
    selection.displays |= SL_DISPLAY_BIT (g_ascii_digit_value (*displays));
  return selection;
}

#define KEYS(bank, displays) ((SlKeySelection[]){ select_keys (bank, displays) })

static const SlPanel *
get_panel (const Fixture *self)
{
  return sl_page_get_panel (sl_test_page (self->project, "desk"));
}

static const SlPanelKey *
get_key (const Fixture *self, const char *id)
{
  int position = sl_panel_find_key (get_panel (self), g_intern_string (id));

  g_assert_cmpint (position, >=, 0);
  return sl_panel_get_key (get_panel (self), position);
}

/* @ids has a word for each display, which is - for one without a key. */
static void
assert_bank (const Fixture *self, const char *bank, const char *ids)
{
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint display = 1; display <= self->project->kit->n_displays; display++)
    {
      int position = sl_panel_find_key_on (get_panel (self), g_intern_string (bank), display);

      g_string_append_printf (found, " %s",
                              position >= 0 ? sl_panel_get_key (get_panel (self), position)->id : "-");
    }
  g_assert_cmpstr (found->str + 1, ==, ids);
}

static void
assert_losses (const Fixture *self, const char *sentences)
{
  g_autofree char *said =
      self->losses->len > 0 ? g_strjoinv ("|", (GStrv) self->losses->pdata) : g_strdup ("");

  g_assert_cmpstr (said, ==, sentences);
  g_ptr_array_set_size (self->losses, 0);
}

static void
assert_took_address (const Fixture *self, const char *id, const char *old_id)
{
  g_autoptr (SlBuild) build = sl_build_new (self->project);

  g_assert_cmphex (sl_built_page_get_address (sl_build_find_page (build, ID (id))), ==,
                   sl_built_page_get_address (sl_build_find_page (self->before, ID (old_id))));
}

static const char *
get_target (const Fixture *self, const char *key_id)
{
  const SlPage *card = sl_test_page (self->project, "desk");
  int exit = sl_page_find_port_link (card, ID (key_id));

  return exit >= 0 ? sl_page_get_link (card, exit)->target : NULL;
}

static void
test_add (Fixture *self, gconstpointer data)
{
  g_autoptr (SlProject) rocker = sl_project_new (sl_test_kit ("dev-kit-8"));
  g_autoptr (GError) error = NULL;

  sl_project_add_key (self->project, DESK, ID ("video"), 5, "Source");
  sl_project_add_key (self->project, DESK, NULL, 6, "カメラ");
  assert_bank (self, "video", "cam1 cam2 rate cut source-2 key to-audio mute");
  assert_bank (self, "audio", "gain - - - - key to-video mute");

  g_assert_null (sl_project_add_panel (rocker, &error));
  sl_assert_contains (error->message, "needs pushbuttons");
  g_assert_cmpuint (rocker->pages->len, ==, 0);
}

static void
test_change_id (Fixture *self, gconstpointer data)
{
  g_assert_false (sl_project_check_key_id (self->project, DESK, "source", NULL));
  g_assert_false (sl_project_check_key_id (self->project, DESK, "rate.slow", NULL));
  g_assert_true (sl_project_check_key_id (self->project, DESK, "speed", NULL));

  sl_project_change_key_id (self->project, DESK, ID ("rate"), "speed");
  sl_project_change_key_id (self->project, DESK, ID ("cut"), "take");
  g_assert_cmpstr (sl_test_follow (self->project, "idle", SL_TRIGGER_PRESS), ==, "desk.speed.slow");
  g_assert_cmpstr (get_target (self, "take"), ==, "idle");
  assert_took_address (self, "desk.speed.fast", "desk.rate.fast");
}

static void
test_remove (Fixture *self, gconstpointer data)
{
  self->project->starts[3] = ID ("desk.rate");
  sl_project_remove_keys (self->project, KEYS ("video", "345"), self->losses);
  assert_bank (self, "video", "cam1 cam2 - - - - to-audio mute");
  assert_losses (self, "The link from “Idle” is deleted too|The link to “Idle” is deleted too");
  g_assert_null (self->project->starts[3]);
}

static void
test_move (Fixture *self, gconstpointer data)
{
  sl_project_move_keys (self->project, KEYS ("video", "1"), 1, 4);
  assert_bank (self, "video", "cut cam2 rate cam1 - - to-audio mute");
  sl_project_move_keys (self->project, KEYS ("video", "12"), 1, 2);
  assert_bank (self, "video", "rate cut cam2 cam1 - - to-audio mute");
  assert_bank (self, "audio", "gain - - - - - to-video mute");
  g_assert_cmpuint (sl_project_shift_pushbuttons (self->project, KEYS (NULL, "34")->displays, 3, 4), ==, 0);

  sl_project_move_keys (self->project, KEYS ("video", "1"), 1, 8);
  assert_bank (self, "video", "mute cut cam2 cam1 - - to-audio rate");
  assert_bank (self, "audio", "mute - - - - - to-video gain");
  g_assert_nonnull (get_key (self, "cut")->look.drawing);
}

static void
test_set_bank (Fixture *self, gconstpointer data)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (sl_project_set_keys_bank (self->project, KEYS ("video", "2"), NULL, &error));
  g_assert_cmpstr (error->message, ==, "Key 1 is “Gain” in the bank “Audio”. Move one of them first");

  sl_project_put_key_on (self->project, DESK, ID ("gain"), 6);
  g_assert_true (sl_project_set_keys_bank (self->project, KEYS ("video", "2"), NULL, NULL));
  g_assert_true (sl_project_set_keys_bank (self->project, KEYS ("video", "48"), ID ("audio"), NULL));
  assert_bank (self, "video", "cam1 cam2 rate - - - to-audio -");
  assert_bank (self, "audio", "cam1 cam2 - cut - gain to-video mute");
}

static void
test_types (Fixture *self, gconstpointer data)
{
  g_assert_true (sl_project_set_key_type (self->project, KEYS ("video", "34"), SL_KEY_TOGGLE, NULL));
  g_assert_cmpstr (sl_test_follow (self->project, "idle", SL_TRIGGER_PRESS), ==, "desk.rate");
  assert_took_address (self, "desk.cut.off", "desk.cut");
  assert_took_address (self, "desk.rate.on", "desk.rate.fast");

  g_assert_true (sl_project_set_key_type (self->project, KEYS ("video", "34"), SL_KEY_CYCLE, NULL));
  g_assert_cmpstr (sl_panel_key_get_choice (get_key (self, "rate"), 1)->id, ==, "fast");
  g_assert_cmpuint (get_key (self, "cut")->choices->len, ==, 2);

  g_assert_true (sl_project_set_key_type (self->project, KEYS ("video", "4"), SL_KEY_BANK, NULL));
  g_assert_cmpstr (get_key (self, "cut")->target_bank, ==, "audio");
}

static void
test_groups (Fixture *self, gconstpointer data)
{
  g_autoptr (GError) error = NULL;
  SlPanel *panel;

  g_assert_false (sl_project_set_key_type (self->project, KEYS ("video", "48"), SL_KEY_RADIO, &error));
  sl_assert_contains (error->message, "“Cut” and “Mute”");
  g_assert_cmpint (get_key (self, "cut")->type, ==, SL_KEY_BUTTON);

  sl_project_edit_key (self->project, DESK, ID ("rate"))->starts_on = TRUE;
  g_assert_true (sl_project_set_key_type (self->project, KEYS ("video", "3"), SL_KEY_RADIO, NULL));
  g_assert_cmpstr (get_key (self, "rate")->group, ==, "source");
  g_assert_cmpuint (sl_panel_get_default_state (get_panel (self), get_key (self, "cam2")), ==, 1);

  g_assert_true (sl_project_set_key_type (self->project, KEYS ("video", "34"), SL_KEY_RADIO, NULL));
  g_assert_cmpstr (get_key (self, "rate")->group, ==, "group");
  g_assert_true (sl_project_set_key_group (self->project, KEYS ("video", "2"), ID ("group"), NULL));

  panel = sl_page_edit_panel (sl_project_edit_page (self->project, DESK));
  sl_panel_rename_group (panel, ID ("group"), "bus");
  sl_panel_set_default_state (panel, sl_project_edit_key (self->project, DESK, ID ("rate")), 1);
  sl_panel_set_default_state (panel, sl_project_edit_key (self->project, DESK, ID ("cut")), 1);
  g_assert_cmpstr (get_key (self, "cam2")->group, ==, "bus");
  g_assert_false (get_key (self, "rate")->starts_on);
}

static void
test_choices (Fixture *self, gconstpointer data)
{
  SlPanelKey *key = sl_project_edit_key (self->project, DESK, ID ("rate"));

  sl_key_look_set_label (&sl_panel_key_add_next_choice (key)->look, "Slow");
  g_assert_cmpstr (sl_project_renew_choice_id (self->project, DESK, key->id, 2), ==, "slow-2");
  sl_panel_key_move_choice (key, 2, 0);
  g_assert_cmpuint (sl_panel_get_default_state (get_panel (self), key), ==, 2);

  sl_project_remove_choice (self->project, DESK, key->id, 2);
  sl_project_remove_choice (self->project, DESK, key->id, 1);
  g_assert_cmpstr (sl_panel_key_get_choice (key, 0)->id, ==, "slow-2");
  g_assert_cmpstr (sl_test_follow (self->project, "idle", SL_TRIGGER_PRESS), ==, "desk.rate");
}

static void
test_banks (Fixture *self, gconstpointer data)
{
  const char *lights = sl_project_add_bank (self->project, DESK, "Lights");
  SlPanel *panel = sl_page_edit_panel (sl_project_edit_page (self->project, DESK));

  sl_project_join_banks (self->project, DESK, ID ("video"), lights, self->losses);
  assert_bank (self, "video", "cam1 cam2 rate cut - to-lights to-audio mute");
  assert_bank (self, "lights", "- - - - - to-video-2 - mute");

  sl_panel_rename_bank (panel, lights, "Lamps");
  g_assert_cmpstr (get_key (self, "to-lights")->look.label, ==, "Lamps");
  sl_panel_move_bank (panel, lights, 0);
  g_assert_cmpstr (sl_panel_get_key (panel, 1)->id, ==, "to-video-2");

  sl_project_add_key (self->project, DESK, ID ("video"), 5, "Last");
  sl_project_join_banks (self->project, DESK, ID ("video"),
                         sl_project_add_bank (self->project, DESK, "Audio"), self->losses);
  assert_losses (self, "“Video” has no free key to show “Audio”. Make one of its keys a bank key");
  assert_bank (self, "audio-2", "- - - - - - to-video-3 mute");

  sl_project_remove_bank (self->project, DESK, ID ("video"), self->losses);
  assert_losses (self, "The bank’s 7 keys are deleted with it|3 keys that showed it are deleted too|"
                       "The link from “Idle” is deleted too|The link to “Idle” is deleted too");
  assert_bank (self, "audio", "gain - - - - - - mute");
}

static SlProject *
copy_keys (const Fixture *self, const char *displays)
{
  g_autoptr (SlProject) fragment = sl_project_extract_keys (self->project, KEYS ("video", displays));

  return save_and_open (fragment);
}

static void
test_paste (Fixture *self, gconstpointer data)
{
  g_autoptr (SlProject) row = copy_keys (self, "124");
  g_autoptr (SlProject) camera = copy_keys (self, "2");

  g_assert_cmphex (sl_project_paste_keys (self->project, KEYS ("audio", "1"), row, self->losses), ==,
                   KEYS (NULL, "234")->displays);
  assert_bank (self, "audio", "gain cam2-2 cam1-2 cut-2 - - to-video mute");
  g_assert_cmpstr (get_key (self, "cam1-2")->group, ==, "source-2");
  g_assert_true (get_key (self, "cam2-2")->starts_on);
  g_assert_cmpstr (get_target (self, "cut-2"), ==, "idle");
  g_assert_nonnull (get_key (self, "cut-2")->look.drawing);

  sl_project_paste_keys (self->project, KEYS ("video", "5"), camera, self->losses);
  g_assert_cmpstr (get_key (self, "cam2-3")->group, ==, "source");
  assert_losses (self, "");

  sl_project_paste_keys (self->project, KEYS ("video", "6"), row, self->losses);
  assert_losses (self, "There is no free key for “Cam 2”, “Cut”");
}

static void
test_paste_elsewhere (Fixture *self, gconstpointer data)
{
  g_autoptr (SlProject) fragment = copy_keys (self, "47");
  Fixture other = { sl_test_project ("eng-kit-7-ff", "<panel id='desk'/>"), .losses = self->losses };
  g_autoptr (SlProject) owned = other.project;

  sl_project_paste_keys (other.project, KEYS (NULL, "1"), fragment, self->losses);
  assert_bank (&other, NULL, "cut to-audio");
  assert_losses (&other, "“Cut” led to a page that is not here, and has no link|"
                         "“Audio” showed a bank that is not here, and is now a button");
}

static void
fill (const Fixture *self, const char *display, const char *text)
{
  g_autoptr (SlLabelTable) table = sl_label_table_parse (text, NULL);

  sl_project_fill_bank (self->project, KEYS ("audio", display), table, self->losses);
}

static void
test_fill (Fixture *self, gconstpointer data)
{
  fill (self, "1", "Level\t\tA, B\r\nE\tF\r\n");
  assert_bank (self, "audio", "gain - a-b - e f to-video mute");
  g_assert_cmpstr (get_key (self, "gain")->look.label, ==, "Level");

  fill (self, "4", "One, wide\nTwo\n");
  assert_bank (self, "audio", "gain - a-b one-wide e f to-video mute");
  g_assert_cmpstr (get_key (self, "e")->look.label, ==, "Two");
  assert_losses (self, "");

  fill (self, "4", "a;b;c\nd;e;f\ng;h;i");
  assert_losses (self, "The table reaches past the keys, so “b”, “c”, “e” and 4 more are left out|"
                       "“d” is left out, since a key of every bank is there");
}

static void
test_read_table (Fixture *self, gconstpointer data)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (SlLabelTable) table = sl_label_table_read (
      sl_test_write ("labels.csv", "sep=;\r\n;\"Tür; links\"\r\nSaal;Bühne\r\n"), warnings, &error);

  g_assert_no_error (error);
  sl_project_fill_bank (self->project, KEYS ("audio", "1"), table, self->losses);
  assert_bank (self, "audio", "gain tur-links - - saal buhne to-video mute");

  g_assert_null (sl_label_table_read (sl_test_write ("empty.csv", ",,\n"), warnings, &error));
  sl_assert_contains (error->message, "empty.csv: There are no labels");
}

static void
test_changed_bank (Fixture *self, gconstpointer data)
{
  g_autoptr (SlProject) earlier = sl_project_copy (self->project);
  const SlPanel *before = sl_project_get_panel (earlier, DESK);

  sl_project_edit_key (self->project, DESK, ID ("mute"))->starts_on = TRUE;
  g_assert_cmpstr (sl_panel_find_changed_bank (before, get_panel (self), ID ("video")), ==, "video");
  sl_project_edit_key (self->project, DESK, ID ("gain"))->look.led_on = SL_LED_OFF;
  g_assert_cmpstr (sl_panel_find_changed_bank (before, get_panel (self), ID ("video")), ==, "audio");
}

static void
test_strays (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      KIT, "<panel id='desk'><key id='a' display='1'/><bank id='one'><key id='b' display='1'/></bank>"
           "<bank id='two'><key id='c' display='2'/><key id='d' display='9'/></bank></panel>");
  const SlPanel *panel = sl_page_get_panel (sl_test_page (project, "desk"));

  g_assert_cmpint (sl_panel_find_stray_key (panel, project->kit, ID ("one")), ==, 1);
  g_assert_cmpint (sl_panel_find_stray_key (panel, project->kit, ID ("two")), ==, 3);
  g_assert_cmpint (sl_panel_find_stray_key (panel, project->kit, NULL), ==, -1);
}

static void
add_test (const char *path, void (*test) (Fixture *self, gconstpointer data))
{
  g_test_add (path, Fixture, NULL, set_up, test, tear_down);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  add_test ("/panel-editing/add", test_add);
  add_test ("/panel-editing/change-id", test_change_id);
  add_test ("/panel-editing/remove", test_remove);
  add_test ("/panel-editing/move", test_move);
  add_test ("/panel-editing/set-bank", test_set_bank);
  add_test ("/panel-editing/types", test_types);
  add_test ("/panel-editing/groups", test_groups);
  add_test ("/panel-editing/choices", test_choices);
  add_test ("/panel-editing/banks", test_banks);
  add_test ("/panel-editing/paste", test_paste);
  add_test ("/panel-editing/paste-elsewhere", test_paste_elsewhere);
  add_test ("/panel-editing/fill", test_fill);
  add_test ("/panel-editing/read-table", test_read_table);
  add_test ("/panel-editing/changed-bank", test_changed_bank);
  sl_test_add ("/panel-editing/strays", test_strays);
  return g_test_run ();
}
