/* The real window with 2,000 pages and 6,000 arrows, drawn without a GPU. */
#include "project/file/sl-project-file.h"
#include "project/graph/sl-arrange.h"
#include "project/graph/sl-layout.h"
#include "project/render/sl-render.h"
#include "tests/benchmarks/sl-stopwatch.h"
#include "tests/support/sl-user.h"
#include "widgets/sl-palette.h"

#include <math.h>
#include <sys/resource.h>

#define N_PAGES 2000
#define LIST_LENGTH 8
#define N_FRAMES 40
#define FRAME_TARGET_MS 16
#define BASELINE_FACTOR 12

static void
link_page (SlPage *page, SlTrigger trigger, guint target)
{
  g_autofree char *id = g_strdup_printf ("p%u", target);
  SlLink link = { trigger, g_intern_string (id), SL_DISPLAY_OF_TARGET };

  g_array_append_val (page->links, link);
}

/* Lists of eight, each opened from an earlier item. Every other middle press leads to any page at all. */
static SlProject *
make_project (void)
{
  SlProject *project = sl_project_new (sl_test_kit ("dev-kit-8"));
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < N_PAGES; i++)
    {
      g_autofree char *id = g_strdup_printf ("p%u", i);
      g_autofree char *name = g_strdup_printf ("Item %u", i);
      SlPage *page = sl_page_new (id, SL_DISPLAY_ROCKER);
      guint first = i - i % LIST_LENGTH;

      sl_page_set_name (page, name);
      sl_frame_set_text (sl_page_add_frame (page, 0), NULL, &sl_screens[SL_SCREEN_ROCKER], name, 16);
      link_page (page, SL_TRIGGER_TOP, first + (i + LIST_LENGTH - 1) % LIST_LENGTH);
      link_page (page, SL_TRIGGER_MIDDLE,
                 (i + 1) * LIST_LENGTH < N_PAGES ? (i + 1) * LIST_LENGTH
                                                 : (guint) g_rand_int_range (random, 0, N_PAGES));
      link_page (page, SL_TRIGGER_BOTTOM, first + (i + 1) % LIST_LENGTH);
      sl_project_take_page (project, page);
    }

  return project;
}

static void
draw_plain_page (cairo_t *cr, PangoLayout *layout, const SlProject *project, const SlPage *page,
                 cairo_surface_t *thumbnail)
{
  for (guint i = 0; i < page->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (page, i);
      const SlPage *target = sl_project_find_page (project, link->target);
      SlPoint port = sl_port_get_offset (link->trigger);

      sl_cairo_set_color (cr, sl_palette_get ()->triggers[link->trigger], 1);
      cairo_move_to (cr, page->x + port.x, page->y + port.y);
      cairo_curve_to (cr, page->x + port.x + 64, page->y + port.y, target->x - 64, target->y + port.y,
                      target->x, target->y + port.y);
      cairo_stroke (cr);
    }

  sl_cairo_rounded_rectangle (cr, page->x, page->y, SL_CARD_WIDTH, SL_CARD_HEIGHT, 8);
  sl_cairo_set_color (cr, SL_RGB_WHITE, 1);
  cairo_fill_preserve (cr);
  sl_cairo_set_color (cr, SL_RGB_BLACK, 1);
  cairo_stroke (cr);
  cairo_move_to (cr, page->x + 8, page->y + 4);
  pango_layout_set_text (layout, page->name, -1);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
  cairo_set_source_surface (cr, thumbnail, page->x + 8, page->y + SL_CARD_TITLE_HEIGHT);
  cairo_paint (cr);
}

/* Everything, redrawn with Cairo into an image of the view's size. */
static double
measure_baseline_ms (const SlProject *project, GtkWidget *graph)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, gtk_widget_get_width (graph),
                                                         gtk_widget_get_height (graph));
  cairo_surface_t *thumbnail = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 96, 64);
  SlRect bounds = sl_project_get_bounds (project, NULL);
  double zoom = MIN ((double) gtk_widget_get_width (graph) / bounds.width,
                     (double) gtk_widget_get_height (graph) / bounds.height);
  cairo_t *cr = cairo_create (surface);
  g_autoptr (PangoLayout) layout = pango_cairo_create_layout (cr);
  double best_ms = G_MAXDOUBLE;

  cairo_scale (cr, zoom, zoom);
  cairo_set_line_width (cr, 1 / zoom);
  for (guint round = 0; round < 3; round++)
    {
      gint64 began_us = g_get_monotonic_time ();

      for (guint i = 0; i < project->pages->len; i++)
        draw_plain_page (cr, layout, project, sl_project_get_page (project, i), thumbnail);
      best_ms = MIN (best_ms, sl_measure_since_ms (began_us));
    }

  cairo_destroy (cr);
  cairo_surface_destroy (thumbnail);
  cairo_surface_destroy (surface);
  return best_ms;
}

static double
report_frames (Stopwatch *stopwatch, const char *doing, double zoom)
{
  g_autofree char *what = g_strdup_printf ("A frame while %s at %.0f%%", doing, zoom * 100);
  double time_ms = take_percentile (stopwatch->times_ms, 50);

  sl_measure_report (what, time_ms, FRAME_TARGET_MS, "ms");
  return time_ms;
}

/* Returns the slowest of the three. */
static double
measure_frames_ms (SlWindow *window, SlGraphView *graph, Stopwatch *stopwatch, double zoom)
{
  const SlPage *page = sl_project_get_page (sl_user_get_project (window), N_PAGES / 2);
  g_autoptr (GString) moves = g_string_new ("sleep 0.05");
  double slowest_ms;
  double time_ms;
  SlPoint grip;

  for (guint i = 0; i < N_FRAMES; i++)
    {
      sl_graph_view_zoom_about (graph, zoom * (1 + (N_FRAMES - 1 - i) * 0.002), 0, 0);
      sl_graph_view_center_on (graph, (SlPoint){ page->x, page->y });
      await_frame (stopwatch);
    }
  slowest_ms = report_frames (stopwatch, "zooming", zoom);

  for (guint i = N_FRAMES; i-- > 0;)
    {
      sl_graph_view_center_on (graph,
                               (SlPoint){ page->x + (int) (i * 7 / zoom), page->y + (int) (i * 5 / zoom) });
      await_frame (stopwatch);
    }
  time_ms = report_frames (stopwatch, "panning", zoom);
  slowest_ms = MAX (slowest_ms, time_ms);

  grip = sl_user_locate_on_page (window, page->id, (SlPoint){ 60, 50 });
  sl_user_hold_and_move (grip, (SlPoint){ grip.x + 30, grip.y });
  g_array_set_size (stopwatch->times_ms, 0);
  /* One xdotool makes all the moves, because the frame after a fork pays for its page faults. */
  for (guint i = 0; i < N_FRAMES / 2; i++)
    g_string_append (moves, " mousemove_relative 5 5 sleep 0.05");
  sl_user_do ("%s", moves->str);
  /* The frame clock ticks all through a drag; only the slowest frames, one for each move, painted anything.
   */
  g_array_sort (stopwatch->times_ms, compare_times);
  g_array_remove_range (stopwatch->times_ms, 0, stopwatch->times_ms->len - N_FRAMES / 2);
  time_ms = report_frames (stopwatch, "dragging", zoom);
  sl_user_do ("key Escape mouseup 1 key Escape");
  g_array_set_size (stopwatch->times_ms, 0);

  return MAX (slowest_ms, time_ms);
}

static void
measure_edits (SlWindow *window, Stopwatch *stopwatch, gboolean moves)
{
  SlDocument *document = sl_window_get_document (window);
  g_autoptr (GArray) times_ms = g_array_new (FALSE, FALSE, sizeof (double));

  sl_document_go_to (document, g_intern_string ("p0"));
  sl_user_pause (300);

  for (guint i = 0; i < 15; i++)
    {
      gint64 began_us = g_get_monotonic_time ();
      SlProject *project = sl_history_begin (sl_document_get_history (document), "Edit");
      SlFrame *frame = sl_page_edit_frame (sl_project_edit_page (project, g_intern_string ("p0")), 0);
      g_autofree char *text = g_strdup_printf ("%u", i);
      double time_ms;

      if (moves)
        sl_project_move (project, sl_document_get_selection (document), (SlPoint){ 0, -SL_GRID });
      else
        sl_frame_set_text (frame, sl_frame_get_layer (frame, 0), &sl_screens[SL_SCREEN_ROCKER], text, 16);
      sl_history_end (sl_document_get_history (document));
      await_frame (stopwatch);
      time_ms = sl_measure_since_ms (began_us);
      g_array_append_val (times_ms, time_ms);
      sl_user_pause (50);
    }

  sl_measure_report (moves ? "A move, until all is routed again and on the screen"
                           : "An edit of text, until it is on the screen",
                     take_percentile (times_ms, 50), 50, "ms");
}

/* A new process, until its window has the file's name, which it gets in the frame that shows the graph. */
static void
measure_start (const char *path)
{
  gint64 began_us = g_get_monotonic_time ();
  g_autoptr (GSubprocess) program =
      g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, PROGRAM_PATH, path, NULL);

  for (gboolean is_shown = FALSE; !is_shown; g_usleep (20 * G_TIME_SPAN_MILLISECOND))
    {
      g_autoptr (GSubprocess) search =
          g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, "xdotool", "search", "--onlyvisible",
                            "--name", "large.switchloom", NULL);

      is_shown = g_subprocess_wait_check (search, NULL, NULL);
      g_assert_cmpfloat (sl_measure_since_ms (began_us), <, 30000);
    }

  sl_measure_report ("Start, until the graph is shown", sl_measure_since_ms (began_us), 1500, "ms");
  g_subprocess_force_exit (program);
  g_subprocess_wait (program, NULL, NULL);
}

static void
bench_graph (void)
{
  static const double zooms[] = { 0.03, 0.125, 0.35, 0.5, 0.625, 1, 2 };
  g_autoptr (SlProject) project = make_project ();
  g_autoptr (GArray) times_ms = g_array_new (FALSE, FALSE, sizeof (double));
  Stopwatch stopwatch = { times_ms };
  gint64 began_us = g_get_monotonic_time ();
  double slowest_ms = 0;
  double baseline_ms;

  struct rusage usage;
  SlWindow *window;
  GtkWidget *graph;

  sl_project_lay_out (project, NULL, (SlPoint){ 0, 0 });
  sl_scene_free (sl_scene_new (project, NULL));
  sl_measure_report ("Automatic layout, with routing", sl_measure_since_ms (began_us), 1000, "ms");
  g_assert_true (sl_project_save (project, sl_test_path ("large.switchloom"), NULL));
  measure_start (sl_test_path ("large.switchloom"));

  window = sl_user_open (sl_test_path ("large.switchloom"));
  graph = sl_user_find_type (window, SL_TYPE_GRAPH_VIEW);
  attach_stopwatch (&stopwatch, graph);

  for (guint i = 0; i < G_N_ELEMENTS (zooms); i++)
    slowest_ms = fmax (slowest_ms, measure_frames_ms (window, SL_GRAPH_VIEW (graph), &stopwatch, zooms[i]));
  baseline_ms = measure_baseline_ms (project, graph);
  g_test_message ("Baseline, at %d×%d: %.0f ms, %.1f times the slowest frame", gtk_widget_get_width (graph),
                  gtk_widget_get_height (graph), baseline_ms, baseline_ms / slowest_ms);
  sl_measure_report ("The slowest frame, against the baseline", slowest_ms, baseline_ms / BASELINE_FACTOR,
                     "ms");

  sl_user_press ("alt+1");
  measure_edits (window, &stopwatch, FALSE);
  measure_edits (window, &stopwatch, TRUE);

  sl_user_pause (3000);
  g_array_set_size (times_ms, 0);
  sl_user_pause (2000);
  sl_measure_report ("Redraws in two idle seconds", times_ms->len, 0, "");

  getrusage (RUSAGE_SELF, &usage);
  sl_measure_report ("Peak memory", (double) usage.ru_maxrss / 1000, 250, "MB");
  g_signal_handlers_disconnect_by_data (gtk_widget_get_frame_clock (graph), &stopwatch);
  sl_user_close_all ();
}

int
main (int argc, char **argv)
{
  sl_user_init (&argc, &argv);
  g_test_add_func ("/graph", bench_graph);
  return g_test_run ();
}
