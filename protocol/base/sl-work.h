/* How a long piece of work is cancelled, and tells how far it is. */
#pragma once

#include <gio/gio.h>

/* Any of it may be NULL, and so may a pointer to it. */
typedef struct
{
  GCancellable *cancellable;
  /* Called often, on the work's thread. */
  void (*report) (double fraction, gpointer user_data);
  gpointer user_data;
} SlWork;

static inline GCancellable *
sl_work_get_cancellable (const SlWork *self)
{
  return self != NULL ? self->cancellable : NULL;
}

/* FALSE once the work is cancelled. */
static inline gboolean
sl_work_advance (const SlWork *self, double done, double total, GError **error)
{
  if (self != NULL && self->report != NULL && total > 0)
    self->report (MIN (done / total, 1), self->user_data);
  return !g_cancellable_set_error_if_cancelled (sl_work_get_cancellable (self), error);
}
