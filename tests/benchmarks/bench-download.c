/* Downloads to the emulator on a pseudo-terminal, paced at the real baud rate. */
#include "protocol/port/sl-port-line.h"
#include "protocol/port/sl-port.h"
#include "protocol/reading/sl-read-back.h"
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-noisy-wire.h"
#include "tests/support/sl-rig.h"
#include "tests/support/sl-test.h"
#include "tests/support/sl-watcher.h"

#include <signal.h>

#define N_PAGES 30
#define N_SAVES 5

typedef struct
{
  gint64 first_us;
  gint64 last_us;
  gsize n_bytes;
  guint n_commands;
  gboolean awaits_done;

  /* For the whole download: when the port was opened and the last restart sent, and the time in between that
   * went on erasing and restarting. */
  gint64 opened_us;
  gint64 ended_us;
  gint64 apart_us;
  gint64 apart_since_us;
} Meter;

typedef struct
{
  const char *kit;
  guint n_pages;
} Load;

static void
meter_whole (Meter *meter, const SlTraffic *traffic)
{
  gint64 now_us = g_get_monotonic_time ();
  gboolean is_over = traffic->report.type == SL_REPORT_DONE || traffic->report.type == SL_REPORT_READY;

  if (traffic->is_sent && (traffic->command->flags & (SL_COMMAND_ERASES | SL_COMMAND_RESTARTS)))
    {
      meter->apart_since_us = now_us;
      meter->ended_us = now_us - meter->apart_us;
    }
  else if (meter->apart_since_us != 0 && is_over)
    {
      meter->apart_us += now_us - meter->apart_since_us;
      meter->apart_since_us = 0;
    }
}

/* From the first byte of the first picture to the 79 of the last block. */
static void
on_traffic (const SlTraffic *traffic, gpointer user_data)
{
  Meter *meter = user_data;
  guint first_byte = traffic->is_sent ? traffic->command->parts[0].min : 0;

  meter_whole (meter, traffic);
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
measure_speed (gconstpointer data)
{
  const Load *load = data;
  const SlKit *kit = sl_test_kit (load->kit);
  g_autoptr (SlMemory) memory = sl_test_make_ring (kit, load->n_pages, 0, 0);

  for (guint latency_ms = 2; latency_ms <= 16; latency_ms += 14)
    {
      g_autofree char *arguments = g_strdup_printf ("--kit %s --latency %u", kit->id, latency_ms);
      g_autofree char *port = NULL;
      GSubprocess *emulator = sl_test_start_emulator (arguments, &port);
      Meter meter = { .opened_us = g_get_monotonic_time () };
      gboolean is_cl04 = g_str_equal (kit->family->name, "CL04");
      double whole_us;
      double wire_us;
      double taken_us;

      g_print ("# %s (%s), %u pages, %u ms latency\n", kit->family->name, kit->id, load->n_pages, latency_ms);
      download (port, memory, SL_DOWNLOAD_EVERYTHING, &meter);
      wire_us = (double) sl_wire_time_us (meter.n_bytes, kit->family->baud_rates[0]);
      taken_us = (double) (meter.last_us - meter.first_us);
      g_print ("#   its writes alone: %.3f times their wire time, %.1f ms more for each command\n",
               taken_us / wire_us, (taken_us - wire_us) / meter.n_commands / G_TIME_SPAN_MILLISECOND);
      expect (!is_cl04 || taken_us / wire_us <= (latency_ms == 2 ? 1.03 : 1.15));

      whole_us = (double) (meter.ended_us - meter.opened_us);
      g_print ("#   from opening the port, erase and restart apart: %.3f times%s\n", whole_us / wire_us,
               is_cl04 && latency_ms == 2 ? " (target 1.03)" : "");
      expect (!is_cl04 || latency_ms != 2 || whole_us / wire_us <= 1.03);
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

static const char *
save_version (guint version)
{
  g_autofree char *head = g_strdup_printf (
      "<switchloom version='1' kit='dev-kit-8'><page id='home'><frame><text>%u</text></frame></page>",
      version);
  g_autofree char *text =
      sl_test_repeat (head, "<page id='p#'><frame><text>#</text></frame></page>", N_PAGES, "</switchloom>");

  return sl_test_write ("live.switchloom", text);
}

/* From the save until the rocker is given the new picture. */
static void
measure_live (void)
{
  for (int latency_ms = 2; latency_ms <= 16; latency_ms += 14)
    {
      g_autoptr (SlRig) rig = sl_rig_new (sl_test_kit ("dev-kit-8"), latency_ms);
      const char *path = save_version (0);
      SlWatcher watcher = sl_watcher_start (path, sl_rig_get_port (rig));
      gint64 longest_us = 0;
      gint64 began_us;

      sl_watcher_expect (&watcher, "sent");
      for (guint version = 1; version <= N_SAVES; version++)
        {
          g_autoptr (GBytes) picture = NULL;
          gint64 shown_us;

          began_us = g_get_monotonic_time ();
          save_version (version);
          g_assert_false (json_object_get_boolean_member (sl_watcher_expect (&watcher, "sent"), "restarted"));
          picture = sl_test_load_picture (path, "home");
          g_assert_true (sl_rig_shows (rig, SL_DISPLAY_ROCKER, picture, &shown_us));
          longest_us = MAX (longest_us, shown_us - began_us);
        }
      sl_watcher_stop (&watcher, SIGINT);

      began_us = g_get_monotonic_time ();
      sl_assert_says (sl_run (0, "download '%s' --port '%s'", save_version (0), sl_rig_get_port (rig)),
                      "1 picture");
      g_print (
          "# A saved rocker picture, %d ms latency: %.2f s at most (target 1 s); by a download, %.2f s\n",
          latency_ms, (double) longest_us / G_TIME_SPAN_SECOND,
          (double) (g_get_monotonic_time () - began_us) / G_TIME_SPAN_SECOND);
      expect (longest_us <= G_TIME_SPAN_SECOND);
    }
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  g_test_add_data_func ("/speed/cl04", &(Load){ "dev-kit-7", 5 }, measure_speed);
  g_test_add_data_func ("/speed/s02", &(Load){ "eng-kit-8-r", N_PAGES }, measure_speed);
  g_test_add_data_func ("/speed/c1603h", &(Load){ "c1603h", N_PAGES }, measure_speed);
  g_test_add_func ("/live/cl04", measure_live);
  g_test_add_data_func ("/change/cl04", "dev-kit-8", measure_change);
  g_test_add_data_func ("/change/c1603h", "c1603h", measure_change);
  /* Last, since a miss ends the run: reading its blocks back keeps a rocker project above the target. */
  g_test_add_data_func ("/rocker/cl04", &(Load){ "dev-kit-8", N_PAGES }, measure_speed);
  return g_test_run ();
}
