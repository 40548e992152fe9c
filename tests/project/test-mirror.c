/* Live download in virtual time: what is sent, in which order, and where the controller is left. */
#include "project/live/sl-mirror.h"
#include "protocol/live/sl-patch.h"
#include "protocol/port/sl-port-line.h"
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-noisy-wire.h"
#include "tests/support/sl-test.h"

#define ROCKER SL_DISPLAY_ROCKER
#define FRAME(text) "<frame><text>" text "</text></frame>"
#define PAGE(id, text, next) "<page id='" id "'>" FRAME (text) "<link on='top' to='" next "'/></page>"
#define RING(a, b, c) PAGE ("a", a, "b") PAGE ("b", b, "c") PAGE ("c", c, "a")
#define SETTING(id, value) "<setup><setting name='" id "' value='" value "'/></setup>"

typedef struct
{
  const char *kit;
  SlNoisyWire *wire;
  SlLine *line;
  SlMirror *mirror;
  SlBuild *build;
  /* The names of the commands of the last update, with the addresses of the pictures. */
  GString *sent;
  GCancellable *give_way;
  SlMirrorResult result;
} Desk;

static void
on_traffic (const SlTraffic *traffic, gpointer user_data)
{
  Desk *self = user_data;
  SlValue wire = sl_value_from_bytes (traffic->bytes);

  sl_mirror_hear (self->mirror, self->line, traffic);
  if (traffic->is_sent && g_str_equal (traffic->command->name, "write-rocker-picture"))
    g_string_append_printf (self->sent, "%.4s ", (const char *) wire.data + 2);
  else if (traffic->is_sent)
    g_string_append_printf (self->sent, "%s ", traffic->command->name);
}

static void
connect_desk (Desk *self)
{
  g_clear_pointer (&self->line, sl_line_free);
  self->line = sl_test_connect (self->wire);
  sl_line_keep_record (self->line, "desk");
  sl_line_set_traffic_func (self->line, on_traffic, self);
}

static gboolean
try_update (Desk *self)
{
  g_string_truncate (self->sent, 0);
  return sl_mirror_update (self->mirror, self->line, self->build, &(SlWork){ self->give_way }, &self->result,
                           NULL, NULL);
}

static void
set_pages (Desk *self, const char *body)
{
  g_clear_pointer (&self->build, sl_build_unref);
  self->build = sl_test_build (self->kit, body);
  g_assert_false (sl_build_has_errors (self->build));
}

static void
edit (Desk *self, const char *body)
{
  set_pages (self, body);
  g_assert_true (try_update (self));
  g_assert_cmpint (sl_test_holds (self->wire->emulator, self->build->memory), ==, self->result.is_whole);
}

static Desk *
desk_new (const char *kit, SlEmulatorFlags flags, const char *body)
{
  Desk *self = g_new0 (Desk, 1);

  self->kit = kit;
  set_pages (self, body);
  self->wire = sl_noisy_wire_new (sl_memory_get_kit (self->build->memory), flags | SL_EMULATOR_DRAWING_TIME);
  self->mirror = sl_mirror_new (SL_DOWNLOAD_EVERYTHING, FALSE);
  self->sent = g_string_new (NULL);
  self->give_way = g_cancellable_new ();
  connect_desk (self);
  edit (self, body);
  g_assert_true (self->result.has_restarted);
  return self;
}

static void
desk_free (Desk *self)
{
  sl_line_free (self->line);
  sl_mirror_free (self->mirror);
  sl_build_unref (self->build);
  g_object_unref (self->wire);
  g_object_unref (self->give_way);
  g_string_free (self->sent, TRUE);
  g_free (self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Desk, desk_free)

static void
wait_ms (Desk *self, guint span_ms)
{
  g_assert_true (sl_line_listen (self->line, span_ms * G_TIME_SPAN_MILLISECOND, NULL, NULL));
}

/* Its report is still on its way when the next edit comes. */
static void
press (Desk *self, guint display, SlTrigger trigger)
{
  sl_emulator_set_pressed (self->wire->emulator, display, trigger, TRUE);
  sl_emulator_set_pressed (self->wire->emulator, display, trigger, FALSE);
}

static void
assert_shows (const Desk *self, guint display, const char *id)
{
  const SlKit *kit = sl_memory_get_kit (self->build->memory);
  const SlDisplayState *state = sl_emulator_get_display (self->wire->emulator, display);
  const SlPage *page = sl_build_find_page_shown (self->build, display, state->address);
  const SlScreen *screen = sl_kit_get_display (kit, display)->stored_screen;

  g_assert_cmpstr (page != NULL ? page->id : NULL, ==, id);
  g_assert_true (
      g_bytes_equal (state->picture, sl_memory_get_picture (self->build->memory, screen, state->address)));
}

static void
test_picture_in_view (void)
{
  g_autoptr (Desk) desk = desk_new ("dev-kit-8", 0, RING ("a", "b", "c"));

  press (desk, ROCKER, SL_TRIGGER_TOP);
  edit (desk, RING ("a", "B", "c"));
  g_assert_cmpstr (desk->sent->str, ==, "stop 0002 go-rocker run run ");
  assert_shows (desk, ROCKER, "b");

  edit (desk, RING ("A", "B", "c"));
  g_assert_cmpstr (desk->sent->str, ==, "stop 0001 run ");
  edit (desk, RING ("A", "B", "c"));
  g_assert_cmpstr (desk->sent->str, ==, "");
  press (desk, ROCKER, SL_TRIGGER_TOP);
  assert_shows (desk, ROCKER, "c");
}

static void
test_in_view_first_and_merged (void)
{
  g_autoptr (Desk) desk = desk_new ("dev-kit-8", 0, RING ("a", "b", "c"));

  press (desk, ROCKER, SL_TRIGGER_TOP);
  press (desk, ROCKER, SL_TRIGGER_TOP);
  edit (desk, RING ("A", "B", "C"));
  g_assert_cmpstr (desk->sent->str, ==, "stop 0003 go-rocker run stop 0001 0002 go-rocker run run ");

  /* The next edit is there already, and takes back a part of this one. */
  g_cancellable_cancel (desk->give_way);
  edit (desk, RING ("1", "2", "3"));
  g_assert_false (desk->result.is_whole);
  g_assert_cmpuint (desk->result.n_pictures, ==, 1);
  assert_shows (desk, ROCKER, "c");
  g_cancellable_reset (desk->give_way);
  edit (desk, RING ("A", "4", "3"));
  g_assert_true (desk->result.is_whole);
  g_assert_cmpstr (desk->sent->str, ==, "stop 0002 run ");
}

/* Each way that a CL04 has of telling where it is, and each that makes its writes doubtful. */
static void
test_moved_page (void)
{
  static const struct
  {
    const char *setup;
    SlEmulatorFlags flags;
  } cases[] = {
    { "" },
    { "", SL_EMULATOR_OLDER },
    { SETTING ("report-timers", "false") },
    { SETTING ("report-addresses", "true") },
    { SETTING ("reply-done", "false") },
    { SETTING ("reply-received", "false") },
    { "<setup><setting name='reply-done' value='false'/><setting name='reply-received' "
      "value='false'/></setup>" },
  };
  const char *intro = "<page id='a'>" FRAME (
      "a") "<link on='top' to='intro'/></page>"
           "<page id='intro'><frame ms='200'><text>1</text></frame><frame ms='200'><text>2</text></frame>"
           "<link on='timer' to='b'/></page>";

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *before = g_strconcat (cases[i].setup, intro, PAGE ("b", "b", "a"), NULL);
      g_autofree char *after =
          g_strconcat (cases[i].setup, intro, PAGE ("new", "n", "a") PAGE ("b", "b", "new"), NULL);
      g_autoptr (Desk) desk = desk_new ("dev-kit-8", cases[i].flags, before);
      guint address;

      g_test_message ("Case %u", i);
      press (desk, ROCKER, SL_TRIGGER_TOP);
      wait_ms (desk, 1000);
      assert_shows (desk, ROCKER, "b");
      address = sl_emulator_get_display (desk->wire->emulator, ROCKER)->address;

      edit (desk, after);
      g_assert_false (desk->result.has_restarted);
      assert_shows (desk, ROCKER, "b");
      g_assert_cmpuint (sl_emulator_get_display (desk->wire->emulator, ROCKER)->address, !=, address);
      press (desk, ROCKER, SL_TRIGGER_TOP);
      assert_shows (desk, ROCKER, "new");

      /* The page that it shows is deleted. */
      edit (desk, before);
      assert_shows (desk, ROCKER, "a");
    }
}

static void
test_setup_and_power (void)
{
  g_autoptr (Desk) desk = desk_new ("dev-kit-8", 0, RING ("a", "b", "c"));

  press (desk, ROCKER, SL_TRIGGER_TOP);
  edit (desk, SETTING ("beep", "false") RING ("a", "b", "C"));
  g_assert_true (desk->result.has_restarted);
  g_assert_cmpuint (desk->result.n_pictures, ==, 1);
  assert_shows (desk, ROCKER, "b");

  sl_emulator_cycle_power (desk->wire->emulator);
  wait_ms (desk, 3000);
  edit (desk, SETTING ("beep", "false") RING ("A", "B", "C"));
  g_assert_false (desk->result.has_restarted);
  assert_shows (desk, ROCKER, "a");
}

static void
test_choosing (void)
{
  g_autoptr (Desk) desk = desk_new ("dev-kit-8", 0, RING ("a", "b", "c"));

  sl_mirror_choose (desk->mirror, desk->build, "c");
  g_assert_true (try_update (desk));
  assert_shows (desk, ROCKER, "c");
  edit (desk, RING ("a", "b", "C"));
  assert_shows (desk, ROCKER, "c");
  press (desk, ROCKER, SL_TRIGGER_TOP);
  assert_shows (desk, ROCKER, "a");
}

#define KEYS(more, text)                                                                                     \
  "<page id='a' display='1'>" FRAME (                                                                        \
      "a") "<link on='press' to='b'/></page>"                                                                \
           "<page id='two' display='2'>" FRAME ("2") "</page>" more "<page id='b' display='1'>" FRAME (      \
               text) "<link on='press' to='a'/></page>"

static void
test_keys (gconstpointer kit)
{
  g_autoptr (Desk) desk = desk_new (kit, 0, KEYS ("", "b"));

  press (desk, 1, SL_TRIGGER_PRESS);
  edit (desk, KEYS ("<page id='new' display='1'>" FRAME ("n") "</page>", "B"));
  g_assert_false (desk->result.has_restarted);
  assert_shows (desk, 1, "b");
  assert_shows (desk, 2, "two");
  press (desk, 1, SL_TRIGGER_PRESS);
  assert_shows (desk, 1, "a");
}

/* Enough pages that the spot check of a download would seldom make up for a record that is wrong. */
static char *
make_many_pages (const char *middle)
{
  g_autofree char *head = sl_test_repeat ("", "<page id='h#'>" FRAME ("h#") "</page>", 12, middle);

  return sl_test_repeat (head, "<page id='t#'>" FRAME ("t#") "</page>", 12, "");
}

/* Cuts an update short at each command, and within it. */
static void
cut_everywhere (SlFaultType type, void (*check) (Desk *desk, SlMemory *before))
{
  g_autofree char *before = make_many_pages (RING ("a", "b", "c"));
  g_autofree char *after = make_many_pages (PAGE ("a", "A", "c") PAGE ("b", "B", "a") PAGE ("c", "c", "b"));
  g_autoptr (Desk) model = desk_new ("dev-kit-8", 0, before);
  g_autoptr (SlMemory) memory = sl_memory_ref (model->build->memory);
  const GArray *starts = model->wire->write_starts;

  sl_noisy_wire_mend (model->wire);
  edit (model, after);
  g_assert_cmpuint (starts->len, >=, 10);
  for (gsize i = 0; i / 2 < starts->len; i++)
    {
      g_autoptr (Desk) desk = desk_new ("dev-kit-8", 0, before);

      sl_noisy_wire_arm (desk->wire,
                         (SlFault){ type, FALSE, g_array_index (starts, gsize, i / 2) + i % 2 * 2 });
      set_pages (desk, after);
      try_update (desk);
      sl_noisy_wire_mend (desk->wire);
      check (desk, memory);
    }
}

static void
download_old_version (Desk *desk, SlMemory *before)
{
  SlDelivery delivery = { SL_DOWNLOAD_CHANGES, .record = "desk" };

  g_assert_true (sl_test_deliver (desk->wire, before, &delivery, NULL));
  g_assert_cmpuint (delivery.n_written, <=, 5);
  g_assert_true (sl_test_holds (desk->wire->emulator, before));
}

static void
update_again (Desk *desk, SlMemory *before)
{
  connect_desk (desk);
  g_assert_true (try_update (desk));
  g_assert_true (sl_test_holds (desk->wire->emulator, desk->build->memory));
}

static void
test_cut_short (void)
{
  cut_everywhere (SL_FAULT_UNPLUGGED, download_old_version);
}

static void
test_lost_bytes (void)
{
  cut_everywhere (SL_FAULT_LOST, update_again);
}

static void
test_flash (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_true (sl_kit_check_live (sl_test_kit ("c1603h"), NULL));
  g_assert_false (sl_kit_check_live (sl_test_kit ("eng-kit-8-r"), &error));
  sl_assert_contains (error->message, "has to be erased");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/mirror/picture-in-view", test_picture_in_view);
  sl_test_add ("/mirror/in-view-first-and-merged", test_in_view_first_and_merged);
  sl_test_add ("/mirror/moved-page", test_moved_page);
  sl_test_add ("/mirror/setup-and-power", test_setup_and_power);
  sl_test_add ("/mirror/choosing", test_choosing);
  sl_test_add_data ("/mirror/keys/cl04", "dev-kit-7", test_keys);
  sl_test_add_data ("/mirror/keys/c1603h", "c1603h modules='2'", test_keys);
  sl_test_add ("/mirror/cut-short", test_cut_short);
  sl_test_add ("/mirror/lost-bytes", test_lost_bytes);
  sl_test_add ("/mirror/flash", test_flash);
  return g_test_run ();
}
