/* How soon a key that is typed into a menu of 300 items shows in the preview. */
#include "tests/benchmarks/sl-stopwatch.h"
#include "tests/support/sl-user.h"

#define N_LISTS 20
#define N_IN_EACH 14
#define N_KEYS 40
#define TARGET_MS 30

static char *
make_menu (void)
{
  GString *xml = g_string_new ("<menu id='main'>");

  for (guint list = 0; list < N_LISTS; list++)
    {
      g_string_append_printf (xml, "<item id='list-%u' label='List %u' icon='gear'>", list, list);
      for (guint i = 0; i < N_IN_EACH; i++)
        g_string_append_printf (xml, "<item id='item-%u-%u' label='It %u.%u' icon='star'/>", list, i, list,
                                i);
      g_string_append (xml, "</item>");
    }
  return g_string_free (g_string_append (xml, "</menu>"), FALSE);
}

/* Each label is new, so no picture of it has been kept. */
static void
time_keys (SlWindow *window, const char *what, char first_letter)
{
  GtkEditable *label = GTK_EDITABLE (gtk_root_get_focus (GTK_ROOT (window)));
  g_autoptr (GArray) work_ms = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) times_ms = g_array_new (FALSE, FALSE, sizeof (double));
  Stopwatch frames = { times_ms };

  attach_stopwatch (&frames, GTK_WIDGET (window));
  for (int i = 0; i < N_KEYS; i++)
    {
      char key = (char) (first_letter + i / 4 + i % 4);
      gint64 began_us;
      double time_ms;

      if (i % 4 == 0)
        gtk_editable_delete_text (label, 0, -1);
      began_us = g_get_monotonic_time ();
      gtk_editable_insert_text (label, &key, 1, &(int){ i % 4 });
      time_ms = sl_measure_since_ms (began_us);
      g_array_append_val (work_ms, time_ms);
      await_frame (&frames);
    }

  sl_measure_report (what, take_percentile (work_ms, 50) + take_percentile (times_ms, 50), TARGET_MS, "ms");
  g_signal_handlers_disconnect_by_data (gtk_widget_get_frame_clock (GTK_WIDGET (window)), &frames);
}

static void
bench_typing (gconstpointer kit)
{
  g_autofree char *menu = make_menu ();
  SlWindow *window = sl_user_open_pages (kit, menu);
  guint display = sl_test_page (sl_user_get_project (window), "main")->display;

  sl_document_go_to (sl_window_get_document (window), g_intern_string ("main.item-10-7"));
  sl_user_pause (300);
  time_keys (window, "A key typed into an item shows in", 'A');
  g_assert_cmpstr (sl_user_get_showing (window, display), ==, "main.item-10-7");

  sl_user_press ("Return");
  time_keys (window, "A key typed into a new item shows in", 'a');
  g_assert_cmpstr (sl_user_get_showing (window, display), ==, "main.jklm");
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_data_func ("/menu/rocker", "dev-kit-8", bench_typing);
  g_test_add_data_func ("/menu/colour-keys", "dev-kit-7", bench_typing);
  return g_test_run ();
}
