/* How soon the picture editor shows a stroke or a slider's change, over a dithered photograph of 12
 * megapixels. */
#include "tests/benchmarks/sl-stopwatch.h"
#include "tests/support/sl-user.h"
#include "widgets/picture/sl-picture-canvas-private.h"

#define N_CHANGES 40
#define TARGET_MS 16

static void
report (const char *what, GArray *work_ms, Stopwatch *frames)
{
  sl_measure_report (what, take_percentile (work_ms, 50) + take_percentile (frames->times_ms, 50), TARGET_MS,
                     "ms");
}

static void
finish_change (GArray *work_ms, gint64 began_us, Stopwatch *frames)
{
  double time_ms = sl_measure_since_ms (began_us);

  g_array_append_val (work_ms, time_ms);
  await_frame (frames);
}

static void
bench_studio (gconstpointer kit)
{
  g_autofree char *pages = g_strdup_printf ("<page id='a'><frame><image src='%s' fit='cover' "
                                            "dither='floyd-steinberg'/><text>Label</text></frame></page>",
                                            sl_test_write_picture ("photo.jpeg", 4000, 3000, 1));
  SlWindow *window = sl_user_open_pages (kit, pages);
  SlEasel *easel = sl_document_get_easel (sl_window_get_document (window));
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  g_autoptr (GArray) work_ms = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) times_ms = g_array_new (FALSE, FALSE, sizeof (double));
  Stopwatch frames = { times_ms };
  SlPictureCanvas *canvas;
  GtkRange *slider;

  sl_user_press ("Home e");
  canvas = SL_PICTURE_CANVAS (sl_user_find_type (window, SL_TYPE_PICTURE_CANVAS));
  sl_easel_choose_layer (easel, 0);
  slider = GTK_RANGE (gtk_widget_get_next_sibling (sl_user_find (window, "Brightness")));
  sl_user_pause (300);
  attach_stopwatch (&frames, GTK_WIDGET (window));

  for (int i = 1; i <= N_CHANGES; i++)
    {
      gint64 began_us = g_get_monotonic_time ();

      gtk_range_set_value (slider, i);
      finish_change (work_ms, began_us, &frames);
    }
  report ("A slider shows in", work_ms, &frames);

  sl_user_press ("p");
  sl_picture_canvas_begin_gesture (canvas, (SlPoint){ 0, 0 }, FALSE, FALSE);
  for (int i = 1; i <= N_CHANGES; i++)
    {
      gint64 began_us = g_get_monotonic_time ();

      sl_picture_canvas_update_gesture (canvas, (SlPoint){ i * 2, i }, FALSE);
      finish_change (work_ms, began_us, &frames);
    }
  sl_picture_canvas_end_gesture (canvas);
  report ("A stroke shows in", work_ms, &frames);

  g_assert_cmpint (sl_frame_get_layer (sl_easel_get_frame (easel), 0)->brightness, ==, N_CHANGES);
  g_assert_cmpuint (sl_easel_get_frame (easel)->layers->len, ==, 3);
  g_signal_handlers_disconnect_by_data (clock, &frames);
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_data_func ("/studio/oled", "dev-kit-8", bench_studio);
  g_test_add_data_func ("/studio/colour", "eng-kit-7-ff", bench_studio);
  return g_test_run ();
}
