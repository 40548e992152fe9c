/* One line of the preview's trace. */
#include "project/run/sl-trace-entry.h"

#include "protocol/sl-hex.h"

G_DEFINE_FINAL_TYPE (SlTraceEntry, sl_trace_entry, G_TYPE_OBJECT)

static void
sl_trace_entry_finalize (GObject *object)
{
  SlTraceEntry *self = SL_TRACE_ENTRY (object);

  g_free (self->description);
  g_free (self->bytes);

  G_OBJECT_CLASS (sl_trace_entry_parent_class)->finalize (object);
}

static void
sl_trace_entry_class_init (SlTraceEntryClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_trace_entry_finalize;
}

static void
sl_trace_entry_init (SlTraceEntry *self)
{
}

SlTraceEntry *
sl_trace_entry_new (gint64 time_us, const char *description, GBytes *bytes)
{
  SlTraceEntry *self = g_object_new (SL_TYPE_TRACE_ENTRY, NULL);

  self->time_us = time_us;
  self->description = g_strdup (description);
  self->bytes = sl_hex_format_bytes (bytes);
  return self;
}
