/* One line of the preview's trace. */
#pragma once

#include <glib-object.h>

#define SL_TYPE_TRACE_ENTRY (sl_trace_entry_get_type ())

G_DECLARE_FINAL_TYPE (SlTraceEntry, sl_trace_entry, SL, TRACE_ENTRY, GObject)

struct _SlTraceEntry
{
  GObject parent_instance;

  gint64 time_us;
  char *description;
  /* What a host would have received, as hex pairs. */
  char *bytes;
};

SlTraceEntry *sl_trace_entry_new (gint64 time_us, const char *description, GBytes *bytes);
