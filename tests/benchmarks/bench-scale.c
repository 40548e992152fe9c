/* A controller that is nearly full: 60,000 frames of text, against 6,000. */
#include "app/sl-window-private.h"
#include "tests/benchmarks/sl-cost.h"
#include "tests/benchmarks/sl-stopwatch.h"
#include "tests/support/sl-test.h"
#include "tests/support/sl-user.h"
#include "widgets/graph/sl-graph-view.h"

#define N_FRAMES 60000
#define N_ROUNDS 3
#define N_PANS 40

typedef struct
{
  const char *name;
  const char *head;
  const char *middle;
  const char *tail;
} Shape;

static const Shape shapes[] = {
  { "one page", "<page id='p0'>", "<frame ms='100'><text>Item #</text></frame>", "</page>" },
  { "a page each", "<page id='first'>",
    "<link on='bottom' to='p#'/></page><page id='p#'><frame><text>Item #</text></frame><link on='top' "
    "to='p#'/>",
    "</page>" },
};

static const char *
write_project (const Shape *shape, guint n_frames)
{
  g_autofree char *body = sl_test_repeat (shape->head, shape->middle, n_frames, shape->tail);
  g_autofree char *xml =
      g_strconcat ("<switchloom version='1' kit='dev-kit-8'>", body, "</switchloom>", NULL);

  return sl_test_write ("large.switchloom", xml);
}

static SlCost
check (const char *path)
{
  SlCost best = { G_MAXDOUBLE };

  for (guint i = 0; i < N_ROUNDS; i++)
    {
      SlCost cost = { 0 };

      sl_cost_add_run (&cost, (const char *const[]){ CLI_PATH, "check", path, NULL });
      best = cost.time_ms < best.time_ms ? cost : best;
    }
  return best;
}

static void
bench_check (gconstpointer data)
{
  const Shape *shape = data;
  SlCost small = check (write_project (shape, N_FRAMES / 10));
  SlCost large = check (write_project (shape, N_FRAMES));

  g_test_message ("Check, %s: 6,000 frames %.0f ms; 60,000 frames %.0f ms", shape->name, small.time_ms,
                  large.time_ms);
  sl_measure_report ("Time for 60,000 frames against 6,000", large.time_ms / small.time_ms, 12, "×");
  sl_measure_report ("Memory for 60,000 frames", large.memory_mb, 300, "MB");
}

static void
pan (SlWindow *window)
{
  GtkWidget *graph = sl_user_find_type (window, SL_TYPE_GRAPH_VIEW);
  g_autoptr (GArray) times_ms = g_array_new (FALSE, FALSE, sizeof (double));
  const SlPage *page = sl_test_page (sl_user_get_project (window), "p0");
  Stopwatch stopwatch = { times_ms };

  attach_stopwatch (&stopwatch, graph);
  for (int i = 0; i < N_PANS; i++)
    {
      sl_graph_view_center_on (SL_GRAPH_VIEW (graph), (SlPoint){ page->x + i * 7, page->y + i * 5 });
      await_frame (&stopwatch);
    }
  sl_measure_report ("A frame while panning", take_percentile (times_ms, 50), 16, "ms");
  g_signal_handlers_disconnect_by_data (gtk_widget_get_frame_clock (graph), &stopwatch);
}

static void
bench_window (gconstpointer data)
{
  const char *path = write_project (data, N_FRAMES);
  SlWindow *window = sl_user_open (path);
  g_autofree char *before = sl_test_dup_xml (sl_user_get_project (window));
  g_autofree char *after = NULL;
  gint64 began_us = g_get_monotonic_time ();

  sl_window_save (window);
  SL_AWAIT (!sl_document_file_is_saving (window->file));
  g_test_message ("Saved in %.0f ms", sl_measure_since_ms (began_us));
  sl_user_close_all ();

  began_us = g_get_monotonic_time ();
  window = sl_user_open (path);
  g_test_message ("Opened again in %.0f ms", sl_measure_since_ms (began_us));
  after = sl_test_dup_xml (sl_user_get_project (window));
  g_assert_true (g_str_equal (before, after));
  pan (window);
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  /* These come first, since a child's peak of memory starts at its parent's. */
  g_test_add_data_func ("/check/one-page", &shapes[0], bench_check);
  g_test_add_data_func ("/check/a-page-each", &shapes[1], bench_check);
  g_test_add_data_func ("/window/one-page", &shapes[0], bench_window);
  g_test_add_data_func ("/window/a-page-each", &shapes[1], bench_window);
  return g_test_run ();
}
