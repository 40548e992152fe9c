/* The emulator's variants: their bytes, and every kind of transfer with them, alone and together. */
#include "protocol/families/sl-variant.h"
#include "protocol/reading/sl-readout.h"
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-dialogue.h"
#include "tests/support/sl-noisy-wire.h"
#include "tests/support/sl-run.h"

#define SILENCED "<setting name='reply-received' value='false'/><setting name='reply-done' value='false'/>"
#define SET_LOOP "> 2A 56 '0001' '0001' 'C801' '00'*10 24; wait 200; drain; "

static const SlDialogue dialogues[] = {
  { "stray-fd", "dev-kit-8", SL_EMULATOR_STRAY_FD, "> 24; wait 2600; < FD 11" },
  { "stray-ff", "eng-kit-8-r", SL_EMULATOR_STRAY_FF, "> 24; wait 200; < FF 11" },
  { "no-ready", "c1603h", SL_EMULATOR_NO_READY, "> 24; wait 200; <; > 01; < 61" },
  { "hex-blocks", "cl04r", SL_EMULATOR_HEX_BLOCKS,
    "> 2B '0000'; < 61 30 30 30 30 35 35 38 30 30 30 30 31 30 30 31 30 30 30 30 30 79;"
    "> 2A '0002' '000300040005C801' 2B '0002'; < 61 79 61 '0002' '000300040005C801' 79;"
    "> 2B 55 '0001'; < 61 '00'*16 79; > 29 55 '0001'; < 61 00*768 79" },
  { "hex-pictures", "dev-kit-8", SL_EMULATOR_HEX_PICTURES, "> 29 55 '0001'; < 61 '00'*768 79" },
  { "slow-card", "cl04r", SL_EMULATOR_SLOW_CARD,
    "> 28 55 '0001' '00'*768; wait 3499; < 61; wait 1; < 79; > 28 '0001' '00'*6144; wait 3499; < 61; wait 1; "
    "< 79" },
  { "all-starts", "c1603h", SL_EMULATOR_ALL_STARTS,
    "> 21 'CC' '05'*16; wait 50; < 61 6E; > 21 'CC' '05'*39; < 61; > '05'; < 79" },
  { "drawing-time", "eng-kit-7-fs", SL_EMULATOR_DRAWING_TIME, SET_LOOP "wait 299; <; wait 1; < 83 FF 00 01" },
  { "no-drawing-time", "eng-kit-7-fs", SL_EMULATOR_NEW, SET_LOOP "wait 199; <; wait 1; < 83 FF 00 01" },
};

typedef struct
{
  const char *name;
  const char *kit;
  const char *settings;
} Project;

static const Project projects[] = {
  { "cl04", "cl04r", "<setting name='report-addresses' value='true'/>" },
  { "cl04-silenced", "dev-kit-8", SILENCED },
  { "s02", "eng-kit-7-ds", "" },
  { "s02-rocker", "eng-kit-8-r", "" },
  { "c1603h", "c1603h modules='3'", "" },
  { "c1603h-silenced", "c1603h modules='3'",
    SILENCED "<setting name='baud-rate' value='9600'/><setting name='xon-xoff' value='true'/>"
             "<setting name='multi-drop' value='true'/>" },
};

/* Where it can, it runs a quick loop through the addresses that look like 11 and 13. */
static SlBuild *
build_project (const Project *project)
{
  gboolean has_timers = !g_str_has_prefix (project->kit, "c1603h");
  g_autofree char *body = g_strdup_printf (
      "<setup>%s</setup><page id='a'><frame%s><text>a</text></frame>%s</page>"
      "<page id='b' address='0011'>%s</page>",
      project->settings, has_timers ? " ms='20'" : "",
      has_timers ? "<link on='timer' to='b'/>" : "<link on='press' to='b'/>",
      has_timers ? "<frame ms='20'/><frame ms='20'><text>b</text></frame><frame ms='20'/>" : "<frame/>");
  SlBuild *build = sl_test_build (project->kit, body);

  g_assert_false (sl_build_has_errors (build));
  return build;
}

static void
assert_delivered (SlNoisyWire *wire, SlMemory *memory, SlDelivery delivery)
{
  g_autoptr (GError) error = NULL;

  sl_test_deliver (wire, memory, &delivery, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (delivery.result.n_retries, ==, 0);
  g_assert_true (sl_test_holds (wire->emulator, memory));
}

static void
assert_read_back (SlNoisyWire *wire, SlMemory *memory)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  const SlDisplay *display = &kit->displays[0];
  g_autoptr (SlLine) line = sl_test_connect (wire);
  g_autoptr (GError) error = NULL;
  g_autoptr (SlDifferences) differences = sl_compare (line, memory, NULL, &error);
  g_autoptr (SlMemory) found = NULL;

  g_assert_no_error (error);
  g_assert_true (sl_differences_are_none (differences));
  found = sl_read_out (line, kit, (SlAddressRange){ 0 }, NULL, &error);
  g_assert_no_error (error);
  g_assert_nonnull (sl_memory_get_block (found, display->bank, 0x11));
  g_assert_true (sl_test_holds (wire->emulator, found));
  g_assert_cmpuint (sl_line_count_retries (line), ==, 0);
}

static void
assert_forgiven (SlMemory *memory, SlEmulatorFlags flags, SlAdapter adapter)
{
  g_autoptr (SlNoisyWire) wire =
      sl_noisy_wire_new (sl_memory_get_kit (memory), flags | SL_EMULATOR_DRAWING_TIME);

  g_test_message ("Flags %X, latency %u ms, periodic %d", flags, adapter.latency_ms, adapter.is_periodic);
  wire->adapter = adapter;
  assert_delivered (wire, memory, (SlDelivery){ SL_DOWNLOAD_EVERYTHING, SL_DOWNLOAD_VERIFY, "unit" });
  assert_read_back (wire, memory);
  assert_delivered (wire, memory, (SlDelivery){ SL_DOWNLOAD_CHANGES, .record = "unit" });
  assert_delivered (wire, memory, (SlDelivery){ SL_DOWNLOAD_BATCH });
  g_assert_true (sl_test_starts_right (wire->emulator, memory));
}

static void
test_transfers (gconstpointer data)
{
  static const SlAdapter adapters[] = { { 0 }, { 255 }, { 255, TRUE } };
  g_autoptr (SlBuild) build = build_project (data);
  const SlKit *kit = sl_memory_get_kit (build->memory);

  for (guint i = 0; i < G_N_ELEMENTS (adapters); i++)
    {
      SlEmulatorFlags all = SL_EMULATOR_NEW;

      for (const SlVariant *variant = sl_variants; variant->name != NULL; variant++)
        if (sl_variant_find (variant->name, kit, NULL) != NULL)
          {
            assert_forgiven (build->memory, variant->flag, adapters[i]);
            all |= variant->flag;
          }
      assert_forgiven (build->memory, all, adapters[i]);
      assert_forgiven (build->memory, (all & ~SL_EMULATOR_NO_READY) | SL_EMULATOR_OLDER, adapters[i]);
    }
}

typedef struct
{
  SlEmulator *emulator;
  GCancellable *cancellable;
  gint64 longest_left_us;
} Watcher;

static void
watch (const SlProgress *progress, gpointer user_data)
{
  Watcher *self = user_data;

  self->longest_left_us = MAX (self->longest_left_us, progress->left_us);
  if (progress->phase == SL_PHASE_WRITING && sl_emulator_is_in_command (self->emulator))
    g_cancellable_cancel (self->cancellable);
}

static void
test_time_left_with_slow_card (void)
{
  const SlKit *kit = sl_test_kit ("dev-kit-8");
  g_autoptr (SlMemory) memory = sl_test_make_ring (kit, 10, 0, 0);
  g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_SLOW_CARD);
  Watcher watcher = { wire->emulator };

  assert_delivered (wire, memory, (SlDelivery){ .progress_func = watch, .user_data = &watcher });
  g_assert_cmpint (watcher.longest_left_us / G_TIME_SPAN_SECOND, >=, 9 * 3500 / 1000);
  g_assert_cmpint (watcher.longest_left_us, <, sl_emulator_get_time_us (wire->emulator));
}

static void
test_cancel_while_card_is_busy (void)
{
  const SlKit *kit = sl_test_kit ("dev-kit-8");
  g_autoptr (SlMemory) memory = sl_test_make_ring (kit, 2, 0, 0);
  g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_SLOW_CARD);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Watcher watcher = { wire->emulator, cancellable };
  SlDelivery delivery = { .cancellable = cancellable, .progress_func = watch, .user_data = &watcher };
  g_autoptr (GError) error = NULL;

  sl_test_deliver (wire, memory, &delivery, &error);
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  sl_test_dialogue (wire->emulator, "wait 2600; < 11");
}

static void
test_command_line (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator =
      sl_test_start_emulator ("--kit dev-kit-8 --variant hex-blocks --variant Stray-FD --latency 255", &port);
  g_auto (SlOutput) identity = sl_run (0, "identify --port %s", port);

  g_assert_cmpstr (identity.out, ==, "CL04, firmware 2.6, 57600 baud\n");
  sl_assert_contains (identity.err, "latency_timer");
  sl_assert_says (sl_run (0, "send --port %s restart", port), "FD\tNot a known report\n11\tReady\n");
  sl_test_stop_emulator (emulator);

  sl_assert_says (sl_run (2, "emulate --kit c1603h --variant slow-card"),
                  "stray-fd, stray-ff, no-ready, all-starts");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add_dialogues ("/variants/bytes", dialogues, G_N_ELEMENTS (dialogues));
  for (guint i = 0; i < G_N_ELEMENTS (projects); i++)
    {
      g_autofree char *path = g_strconcat ("/variants/transfers/", projects[i].name, NULL);

      sl_test_add_data (path, &projects[i], test_transfers);
    }
  sl_test_add ("/variants/time-left-with-slow-card", test_time_left_with_slow_card);
  sl_test_add ("/variants/cancel-while-card-is-busy", test_cancel_while_card_is_busy);
  sl_test_add ("/variants/command-line", test_command_line);
  return g_test_run ();
}
