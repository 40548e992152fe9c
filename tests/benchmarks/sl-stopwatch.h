/* Times the frames of a window. */
#pragma once

#include "tests/benchmarks/sl-measure.h"

#include <gtk/gtk.h>

/* How long GTK's frames take, from the start of their layout until they are on the X server. */
typedef struct
{
  GArray *times_ms;
  gint64 began_us;
} Stopwatch;

static inline void
start_stopwatch (Stopwatch *self)
{
  self->began_us = g_get_monotonic_time ();
}

static inline void
stop_stopwatch (Stopwatch *self)
{
  double time_ms;

  gdk_display_sync (gdk_display_get_default ());
  time_ms = sl_measure_since_ms (self->began_us);
  g_array_append_val (self->times_ms, time_ms);
}

static inline void
await_frame (Stopwatch *self)
{
  for (guint n_before = self->times_ms->len; self->times_ms->len == n_before;)
    g_main_context_iteration (NULL, TRUE);
}

static inline int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static inline double
take_percentile (GArray *times_ms, guint percent)
{
  double time_ms;

  g_assert_cmpuint (times_ms->len, >=, 9);
  g_array_sort (times_ms, compare_times);
  time_ms = g_array_index (times_ms, double, (times_ms->len - 1) * percent / 100);
  g_array_set_size (times_ms, 0);
  return time_ms;
}

static inline void
attach_stopwatch (Stopwatch *self, GtkWidget *widget)
{
  g_signal_connect_swapped (gtk_widget_get_frame_clock (widget), "before-paint", G_CALLBACK (start_stopwatch),
                            self);
  g_signal_connect_swapped (gtk_widget_get_frame_clock (widget), "after-paint", G_CALLBACK (stop_stopwatch),
                            self);
}
