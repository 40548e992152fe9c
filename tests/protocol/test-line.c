/* Single exchanges with a controller that reads its manual otherwise, byte for byte. */
#include "protocol/base/sl-hex.h"
#include "protocol/base/sl-protocol-error.h"
#include "protocol/families/sl-kit-table.h"
#include "protocol/line/sl-line.h"
#include "protocol/port/sl-port-line.h"
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-dialogue.h"
#include "tests/support/sl-noisy-wire.h"
#include "tests/support/sl-tap.h"
#include "tests/support/sl-test.h"

static void
test_blocks_in_either_encoding (void)
{
  static const char *const replies[][2] = {
    { "61 '0002' '0003' '0004' '0005' 'C801' 79", "00 02 00 03 00 04 00 05 C8 01" },
    { "61 '00020a0b' '00'*4 'ffff' 79", "00 02 0A 0B 00 00 00 00 FF FF" },
    { "61 00 02 61 79 6E 6F 11 13 30 30 79", "00 02 61 79 6E 6F 11 13 30 30" },
    { "61 '0123456789' 79", "'0123456789'" },
    { "61 '00020003' '00' 'X4' '0005' 'C801' 79", NULL },
    { "61 '000X0003' '0004' '0005' 'C801' 79", NULL },
  };
  const SlKit *kit = sl_test_kit ("dev-kit-7");
  g_autoptr (SlTap) tap = sl_tap_new (kit, SL_EMULATOR_NEW);
  g_autoptr (SlLine) line = sl_line_connect (SL_TRANSPORT (tap), &(SlSearch){ kit }, NULL, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (replies); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (GBytes) block = NULL;

      sl_tap_tamper (tap, 1, "2B '0002'", "", replies[i][0]);
      block = sl_line_ask (line, sl_kit_find_command (kit, "read-block"), SL_VALUES ({ 2 }), NULL, &error);
      if (replies[i][1] != NULL)
        sl_assert_bytes (block, replies[i][1]);
      else
        g_assert_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_GARBLED);
      g_assert_true (sl_line_regain_step (line, NULL, NULL));
    }
}

static void
test_xoff_is_honoured_only_while_storing (void)
{
  const SlKit *kit = sl_test_kit ("dev-kit-7");
  g_autoptr (SlTap) tap = sl_tap_new (kit, SL_EMULATOR_NEW);
  g_autoptr (SlLine) line = sl_line_connect (SL_TRANSPORT (tap), &(SlSearch){ kit }, NULL, NULL);
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  for (guint address = 1; address <= 2; address++)
    sl_request_list_add (requests, sl_kit_find_command (kit, "write-block"),
                         SL_VALUES ({ address }, { 0, (const guint8[8]){ 0 }, 8 }));
  g_assert_true (sl_line_play (line, requests, NULL, NULL));
  sl_tap_assert_sent (tap, "26 51 5A | !2A '0001' '00'*8 | !2A '0002' '00'*8");
  g_assert_true (sl_line_listen (line, G_TIME_SPAN_SECOND, NULL, NULL));
  g_assert_false (tap->honours_xoff);
}

static void
test_starts_are_padded (void)
{
  for (guint wants_all = FALSE; wants_all <= TRUE; wants_all++)
    {
      const SlKit *kit = sl_kit_with_modules (sl_test_kit ("c1603h"), 2);
      g_autoptr (SlTap) tap = sl_tap_new (kit, wants_all ? SL_EMULATOR_ALL_STARTS : SL_EMULATOR_NEW);
      g_autoptr (SlLine) line = sl_test_connect (tap);
      g_autoptr (GBytes) reply =
          sl_line_ask (line, sl_kit_find_command (kit, "set-starts"),
                       SL_VALUES ({ 0, (const guint8[]){ 0x05, 0x09 }, 2 }), NULL, NULL);

      g_assert_nonnull (reply);
      sl_tap_assert_sent (tap, "21 'CC' '0509' '01'*38");
      sl_test_dialogue (tap->emulator,
                        "<; > 21 'EF' '6262' 24; wait 200; < 61 79 11; shows 1 05; shows 2 09");
    }
}

static void
log_report (const SlTraffic *traffic, gpointer user_data)
{
  g_autofree char *hex = sl_hex_format_bytes (traffic->bytes);

  g_string_append_printf (user_data, "(%s)", hex);
}

/* Listening comes in short turns, as in the console. */
static void
test_stray_bytes_among_reports (void)
{
  static const char *const cases[][3] = {
    { "cl04r", "FD 11", "(FD)(11)" },
    { "cl04r", "FF 11 94", "(FF)(11)(94)" },
    { "cl04r", "FD 11 00 FE 00 11", "(FD 11 00)(FE 00 11)" },
    { "eng-kit-8-r", "FD 11 FD 00 01", "(FD)(11)(FD 00 01)" },
    { "eng-kit-7-ff", "FF FF 00 11 FE '01fF' FF 11 83", "(FF)(FF 00 11)(FE 30 31 66 46)(FF)(11)(83)" },
    { "eng-kit-7-ff", "FF", "(FF)" },
    { "c1603h", "FD 11 81 'ff'", "(FD)(11)(81)(66 66)" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (sl_test_kit (cases[i][0]), SL_EMULATOR_NEW);
      g_autoptr (SlLine) line = sl_test_connect (wire);
      g_autoptr (GBytes) bytes = sl_test_bytes (cases[i][1]);
      g_autoptr (GString) log = g_string_new (NULL);

      sl_line_set_traffic_func (line, log_report, log);
      g_byte_array_append (wire->to_host, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
      for (guint turn = 0; turn < 20; turn++)
        g_assert_true (sl_line_listen (line, 30 * G_TIME_SPAN_MILLISECOND, NULL, NULL));
      g_assert_cmpstr (log->str, ==, cases[i][2]);
    }
}

static void
assert_round_trip (const SlKit *kit, SlAdapter adapter)
{
  g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
  g_autoptr (SlLine) line = NULL;
  g_autofree char *description = NULL;
  const SlIdentity *identity;

  wire->adapter = adapter;
  line = sl_test_connect (wire);
  identity = sl_line_get_identity (line);
  description = sl_identity_describe (identity);
  g_assert_true (identity->kit->family == kit->family);
  g_assert_true (identity->sends_ack && identity->sends_done);
  g_assert_cmpuint (identity->contact.baud_rate, ==, kit->family->baud_rates[0]);
  g_assert_cmpint (ABS (identity->round_trip_us / G_TIME_SPAN_MILLISECOND - adapter.latency_ms), <=,
                   adapter.is_periodic ? 45 : 10);
  g_assert_cmpint (g_strrstr (description, "latency_timer") != NULL, ==, adapter.latency_ms > 16);
}

static void
test_round_trip_is_measured (void)
{
  static const SlAdapter adapters[] = { { 0 }, { 16, TRUE }, { 255 }, { 255, TRUE }, { 510 } };

  for (guint i = 0; i < sl_kit_get_count (); i++)
    for (guint j = 0; j < G_N_ELEMENTS (adapters); j++)
      assert_round_trip (sl_kit_get (i), adapters[j]);
}

/* Out of step, each reply would pass for that of the next command. */
static void
test_in_step_at_any_latency (void)
{
  static const char *const ids[] = { "dev-kit-8", "eng-kit-8-r", "c1603h" };

  for (guint i = 0; i < G_N_ELEMENTS (ids) * 2; i++)
    for (guint latency_ms = 0; latency_ms < 950; latency_ms += 10)
      {
        g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (sl_test_kit (ids[i / 2]), SL_EMULATOR_NEW);
        g_autoptr (SlLine) line = NULL;

        wire->adapter = (SlAdapter){ latency_ms, .ignores_rates = i % 2 != 0 };
        line = sl_test_connect (wire);
        g_assert_cmpuint (sl_wire_get_size (wire->held), ==, 0);
        g_assert_false (sl_emulator_has_output (wire->emulator));
      }
}

/* A controller that was busy answers the queries that have piled up. */
static void
test_late_answers_are_let_pass (void)
{
  const SlKit *kit = sl_test_kit ("dev-kit-8");
  g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
  g_autoptr (GBytes) late = sl_test_bytes ("61 33 'CL04' 26 79");
  g_autoptr (SlLine) line = NULL;
  g_autoptr (GBytes) version = NULL;

  wire->adapter.latency_ms = 255;
  line = sl_test_connect (wire);
  wire->silent_until_us = sl_line_get_time_us (line) + G_TIME_SPAN_SECOND;
  g_assert_false (sl_line_query (line, NULL, NULL));

  sl_wire_put (wire->held, g_bytes_get_data (late, NULL), g_bytes_get_size (late), sl_line_get_time_us (line),
               0);
  g_assert_true (sl_line_query (line, NULL, NULL));
  version = sl_line_ask (line, sl_kit_find_command (kit, "version"), NULL, NULL, NULL);
  sl_assert_bytes (version, "26");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/line/blocks-in-either-encoding", test_blocks_in_either_encoding);
  sl_test_add ("/line/xoff-is-honoured-only-while-storing", test_xoff_is_honoured_only_while_storing);
  sl_test_add ("/line/starts-are-padded", test_starts_are_padded);
  sl_test_add ("/line/stray-bytes-among-reports", test_stray_bytes_among_reports);
  sl_test_add ("/line/round-trip-is-measured", test_round_trip_is_measured);
  sl_test_add ("/line/in-step-at-any-latency", test_in_step_at_any_latency);
  sl_test_add ("/line/late-answers-are-let-pass", test_late_answers_are_let_pass);
  return g_test_run ();
}
