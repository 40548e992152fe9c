/* What a run of the command line costs. */
#pragma once

#include "tests/benchmarks/sl-measure.h"

#include <sys/resource.h>
#include <sys/wait.h>

typedef struct
{
  double time_ms;
  double memory_mb;
} SlCost;

/* Adds the time, and keeps the peak of the memory. */
static inline void
sl_cost_add_run (SlCost *self, const char *const *argv)
{
  gint64 began_us = g_get_monotonic_time ();

  struct rusage usage;
  GPid pid;
  int status;
  g_assert_true (g_spawn_async (NULL, (GStrv) argv, NULL,
                                G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL, NULL, NULL, &pid,
                                NULL));
  g_assert_true (wait4 (pid, &status, 0, &usage) == pid && status == 0);
  self->time_ms += sl_measure_since_ms (began_us);
  self->memory_mb = MAX (self->memory_mb, (double) usage.ru_maxrss / 1024);
}
