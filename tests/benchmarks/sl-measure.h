/* Prints a figure beside its target, and fails the benchmark if it misses. */
#pragma once

#include <glib.h>

static inline double
sl_measure_since_ms (gint64 began_us)
{
  return (double) (g_get_monotonic_time () - began_us) / G_TIME_SPAN_MILLISECOND;
}

static inline void
sl_measure_report (const char *what, double figure, double limit, const char *unit)
{
  g_test_message ("%-52s %8.1f %s (target %.1f)", what, figure, unit, limit);
  if (figure > limit)
    g_test_fail ();
}
