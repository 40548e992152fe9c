/* How soon the panel editor shows an edit, with 40 keys and 20 banks. */
#include "tests/benchmarks/sl-stopwatch.h"
#include "tests/support/sl-user.h"
#include "widgets/parts/panel/sl-key-grid.h"

#define N_KEYS 40
#define N_BANKS 20
/* The rest are always there. That nearly fills the 255 addresses of the only kit with so many keys. */
#define N_BANKED_KEYS 10
#define N_CHANGES 30
#define TARGET_MS 30

static char *
write_panel (void)
{
  GString *xml = g_string_new ("<panel id='desk'>");

  for (guint key = N_BANKED_KEYS + 1; key <= N_KEYS; key++)
    g_string_append_printf (xml, "<key id='all%u' display='%u' type='%s'/>", key, key,
                            key % 3 == 0 ? "toggle" : "button");

  for (guint bank = 0; bank < N_BANKS; bank++)
    {
      g_string_append_printf (xml, "<bank id='b%u'>", bank);
      for (guint key = 1; key < N_BANKED_KEYS; key++)
        g_string_append_printf (xml, "<key id='k%u-%u' display='%u'/>", bank, key, key);
      g_string_append_printf (xml, "<key id='next%u' display='%u' type='bank' bank='b%u'/></bank>", bank,
                              N_BANKED_KEYS, (bank + 1) % N_BANKS);
    }
  return g_string_free (g_string_append (xml, "</panel>"), FALSE);
}

static void
bench_panel (void)
{
  g_autofree char *panel = write_panel ();
  SlWindow *window = sl_user_open_pages ("c1603h modules='40' columns='8'", panel);
  SlDocument *document = sl_window_get_document (window);
  g_autoptr (GArray) work_ms = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) times_ms = g_array_new (FALSE, FALSE, sizeof (double));
  Stopwatch frames = { times_ms };
  SlPanelCursor *cursor;

  g_assert_false (sl_build_has_errors (sl_document_get_build (document)));
  sl_document_open_part (document, g_intern_static_string ("desk.k10-7"));
  cursor = sl_panel_view_get_cursor (SL_PANEL_VIEW (sl_user_find_type (window, SL_TYPE_KEY_GRID)));
  sl_user_pause (300);
  attach_stopwatch (&frames, GTK_WIDGET (window));

  for (guint i = 0; i < N_CHANGES; i++)
    {
      g_autofree char *label = g_strdup_printf ("Cam %u", i);
      gint64 began_us = g_get_monotonic_time ();
      double time_ms;

      sl_panel_cursor_set_label (cursor, 0, label, NULL);
      time_ms = sl_measure_since_ms (began_us);
      g_array_append_val (work_ms, time_ms);
      await_frame (&frames);
      g_assert_cmpstr (
          sl_build_find_page (sl_document_get_build (document), g_intern_static_string ("desk.k10-7"))
              ->page->name,
          ==, label);
    }

  sl_measure_report ("A label shows in", take_percentile (work_ms, 50) + take_percentile (times_ms, 50),
                     TARGET_MS, "ms");
  g_signal_handlers_disconnect_by_data (gtk_widget_get_frame_clock (GTK_WIDGET (window)), &frames);
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/panel/label", bench_panel);
  return g_test_run ();
}
