/* Downloads to the emulator on a pseudo-terminal, paced at the real baud rate. */
#include "protocol/port/sl-port-line.h"
#include "protocol/port/sl-port.h"
#include "protocol/reading/sl-read-back.h"
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-noisy-wire.h"
#include "tests/support/sl-test.h"

#define N_PAGES 30

typedef struct
{
  gint64 first_us;
  gint64 last_us;
  gsize n_bytes;
  guint n_commands;
  gboolean awaits_done;
} Meter;

/* From the first byte of the first picture to the 79 of the last block. */
static void
on_traffic (const SlTraffic *traffic, gpointer user_data)
{
  Meter *meter = user_data;
  guint first_byte = traffic->is_sent ? traffic->command->parts[0].min : 0;

  if (first_byte == SL_BYTE_STORE_PICTURE || first_byte == SL_BYTE_STORE_BLOCK)
    {
      meter->first_us = meter->n_commands++ == 0 ? g_get_monotonic_time () : meter->first_us;
      meter->n_bytes += g_bytes_get_size (traffic->bytes);
      meter->awaits_done = TRUE;
    }
  else if (meter->awaits_done && traffic->report.type == SL_REPORT_DONE)
    {
      meter->last_us = g_get_monotonic_time ();
      meter->awaits_done = FALSE;
    }
}

static void
expect (gboolean is_met)
{
  if (!is_met)
    g_test_fail_printf ("A target was missed");
}

static void
download (const char *port, SlMemory *memory, SlDownloadScope scope, Meter *meter)
{
  g_autoptr (SlTransport) transport = sl_port_open (port, NULL, TRUE, NULL);
  SlSearch search = sl_search_for_memory (memory);
  g_autoptr (SlLine) line = sl_line_open (transport, port, &search, NULL, NULL);
  g_autoptr (SlPlan) plan = sl_download_plan (line, memory, scope);
  gint64 estimate_us = sl_plan_estimate_us (plan, sl_line_get_identity (line), FALSE);
  SlDownloadResult result;

  sl_line_set_traffic_func (line, on_traffic, meter);
  g_assert_true (sl_line_spot_check (line, plan, NULL, NULL) &&
                 sl_download (line, plan, 0, NULL, NULL, &result, NULL, NULL));
  g_print ("# %s: %.2f s, estimate %+.1f%% (target 10%%)\n",
           scope == SL_DOWNLOAD_CHANGES ? "  again" : "  in full",
           (double) result.duration_us / G_TIME_SPAN_SECOND,
           ((double) estimate_us / (double) result.duration_us - 1) * 100);
  expect (ABS (estimate_us - result.duration_us) * 10 <= result.duration_us);
}

static void
measure_speed (gconstpointer id)
{
  const SlKit *kit = sl_test_kit (id);
  g_autoptr (SlMemory) memory = sl_test_make_ring (kit, N_PAGES, 0, 0);

  for (guint latency_ms = 2; latency_ms <= 16; latency_ms += 14)
    {
      g_autofree char *arguments = g_strdup_printf ("--kit %s --latency %u", kit->id, latency_ms);
      g_autofree char *port = NULL;
      GSubprocess *emulator = sl_test_start_emulator (arguments, &port);
      Meter meter = { 0 };
      double wire_us;
      double taken_us;

      g_print ("# %s, %u ms latency\n", kit->family->name, latency_ms);
      download (port, memory, SL_DOWNLOAD_EVERYTHING, &meter);
      wire_us = (double) sl_wire_time_us (meter.n_bytes, kit->family->baud_rates[0]);
      taken_us = (double) (meter.last_us - meter.first_us);
      g_print ("#   %.3f times the wire time, %.1f ms more for each command\n", taken_us / wire_us,
               (taken_us - wire_us) / meter.n_commands / G_TIME_SPAN_MILLISECOND);
      expect (!g_str_equal (kit->family->name, "CL04") ||
              taken_us / wire_us <= (latency_ms == 2 ? 1.03 : 1.15));
      download (port, memory, SL_DOWNLOAD_CHANGES, &(Meter){ 0 });
      sl_test_stop_emulator (emulator);
    }
}

static void
measure_change (gconstpointer id)
{
  const SlKit *kit = sl_test_kit (id);
  g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
  gsize sizes[2];

  for (guint version = 0; version < 2; version++)
    {
      g_autoptr (SlMemory) memory = sl_test_make_ring (kit, 200, 77, version);

      sl_noisy_wire_mend (wire);
      g_assert_true (sl_test_deliver (wire, memory, &(SlDelivery){ .record = "port" }, NULL));
      sizes[version] = wire->n_bytes[FALSE] + wire->n_bytes[TRUE];
    }
  g_print ("# %s, one picture changed in 200: %.1f%% of the bytes (target 3%%)\n", kit->family->name,
           100.0 * (double) sizes[1] / (double) sizes[0]);
  expect (sizes[1] * 100 <= sizes[0] * 3);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  g_test_add_data_func ("/speed/cl04", "dev-kit-8", measure_speed);
  g_test_add_data_func ("/speed/s02", "eng-kit-8-r", measure_speed);
  g_test_add_data_func ("/speed/c1603h", "c1603h", measure_speed);
  g_test_add_data_func ("/change/cl04", "dev-kit-8", measure_change);
  g_test_add_data_func ("/change/c1603h", "c1603h", measure_change);
  return g_test_run ();
}
