/* Downloads that meet one fault each, at seeded random points, in virtual time. */
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-noisy-wire.h"
#include "tests/support/sl-test.h"

#define N_RUNS 1000
#define N_PAGES 4
/* An erase that is never answered is waited for in full. */
#define LONGEST_RUN_US (10 * G_TIME_SPAN_MINUTE)
#define SLOWEST_MS 255

typedef struct
{
  const char *name;
  const char *kit;
  SlEmulatorFlags flags;
  SlAdapter adapter;
} Bench;

static const Bench benches[] = {
  { "cl04", "dev-kit-8" },
  { "s02", "eng-kit-8-r" },
  { "c1603h", "c1603h" },
  { "cl04-variants",
    "dev-kit-8",
    SL_EMULATOR_STRAY_FD | SL_EMULATOR_HEX_BLOCKS | SL_EMULATOR_SLOW_CARD,
    { SLOWEST_MS } },
  { "s02-variants", "eng-kit-8-r", SL_EMULATOR_STRAY_FF, { SLOWEST_MS, TRUE } },
  { "c1603h-variants", "c1603h", SL_EMULATOR_STRAY_FF | SL_EMULATOR_ALL_STARTS, { SLOWEST_MS } },
};

static SlNoisyWire *
make_wire (const Bench *bench)
{
  SlNoisyWire *wire = sl_noisy_wire_new (sl_test_kit (bench->kit), SL_EMULATOR_USED | bench->flags);

  wire->adapter = bench->adapter;
  return wire;
}

/* Most bytes are a picture's, so every other fault is aimed at the start of a command, where most is at
 * stake. */
static SlFault
pick_fault (GRand *random, guint run, const SlNoisyWire *clean)
{
  SlFault fault = { run / 2 % SL_N_FAULTS, g_rand_boolean (random), .noise = g_rand_int (random) };

  fault.position = g_rand_int_range (random, 0, (int) clean->n_bytes[fault.is_to_host]);
  if (!fault.is_to_host && g_rand_boolean (random))
    fault.position = g_array_index (clean->write_starts, gsize,
                                    g_rand_int_range (random, 0, (int) clean->write_starts->len)) +
                     g_rand_int_range (random, 0, 7);
  return fault;
}

/* Only a command that was changed into another good one can pass unnoticed. */
static gboolean
could_pass_unnoticed (const SlNoisyWire *wire)
{
  return !wire->fault.is_to_host && wire->fault.type >= SL_FAULT_ADDED &&
         wire->fault.type <= SL_FAULT_OTHER_DIGIT && !wire->has_complained;
}

static gboolean
is_right (const SlNoisyWire *wire, SlMemory *memory)
{
  return sl_test_holds (wire->emulator, memory) && sl_test_starts_right (wire->emulator, memory);
}

static void
test_family (gconstpointer data)
{
  const Bench *bench = data;
  const SlKit *kit = sl_test_kit (bench->kit);
  g_autoptr (SlMemory) memory = sl_test_make_ring (kit, N_PAGES, 0, 0);
  SlNoisyWire *clean[2];
  guint n_retried = 0;
  guint n_failed = 0;
  guint n_unnoticed = 0;
  guint n_runs = (bench->flags == 0 ? N_RUNS : N_RUNS / 4) * (g_test_slow () ? 30 : 1);

  for (guint verify = 0; verify < 2; verify++)
    {
      clean[verify] = make_wire (bench);
      g_assert_true (sl_test_deliver (clean[verify], memory, &(SlDelivery){ .flags = verify }, NULL));
    }
  for (guint run = 0; run < n_runs; run++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (run);
      g_autoptr (SlNoisyWire) wire = make_wire (bench);
      g_autoptr (GError) error = NULL;
      SlDelivery delivery = { SL_DOWNLOAD_EVERYTHING, run % 2 ? SL_DOWNLOAD_VERIFY : SL_DOWNLOAD_DEFAULT,
                              "unit" };
      SlFault fault = pick_fault (random, run, clean[run % 2]);
      gboolean succeeded;

      sl_noisy_wire_arm (wire, fault);
      succeeded = sl_test_deliver (wire, memory, &delivery, &error);
      n_retried += delivery.result.n_retries > 0;
      g_assert_cmpint (sl_emulator_get_time_us (wire->emulator), <, LONGEST_RUN_US);
      if (succeeded && is_right (wire, memory))
        continue;
      if (succeeded ? delivery.result.verified || !could_pass_unnoticed (wire) : fault.type < SL_FAULT_DEATH)
        g_test_fail_printf ("run %u, fault %u at %s byte %zu: %s", run, fault.type,
                            fault.is_to_host ? "received" : "sent", fault.position,
                            succeeded ? "false success" : error->message);
      if (g_test_failed ())
        break;
      n_unnoticed += succeeded;
      n_failed += !succeeded;
      /* The account is true: a controller that is said to be untouched has none of the project. */
      if (!succeeded && !delivery.result.changed_controller)
        {
          g_autoptr (GBytes) first =
              sl_emulator_read_picture (wire->emulator, kit->displays[0].stored_screen, 1);

          g_assert_false (
              g_bytes_equal (first, sl_memory_get_picture (memory, kit->displays[0].stored_screen, 1)));
        }
      /* The next download puts it right, with a verification if the fault went unnoticed. */
      sl_noisy_wire_mend (wire);
      g_clear_error (&error);
      delivery =
          (SlDelivery){ SL_DOWNLOAD_CHANGES, succeeded ? SL_DOWNLOAD_VERIFY : SL_DOWNLOAD_DEFAULT, "unit" };
      sl_test_deliver (wire, memory, &delivery, &error);
      g_assert_no_error (error);
      g_assert_true (is_right (wire, memory));
    }
  g_test_message ("%u runs: %u retried, %u failed, %u wrong without a sign", n_runs, n_retried, n_failed,
                  n_unnoticed);
  g_assert_true (g_test_failed () || (n_retried > n_runs / 5 && n_failed > n_runs / 10 && n_unnoticed > 0));
  g_object_unref (clean[0]);
  g_object_unref (clean[1]);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (benches); i++)
    {
      g_autofree char *path = g_strconcat ("/faults/", benches[i].name, NULL);

      sl_test_add_data (path, &benches[i], test_family);
    }
  return g_test_run ();
}
