/* A transport between the driver and an emulator that records and tampers. */
#include "tests/support/sl-tap.h"

#include "protocol/base/sl-hex.h"
#include "protocol/emulator/sl-emulator-transport.h"
#include "tests/support/sl-test.h"

#include <string.h>

G_DEFINE_FINAL_TYPE (SlTap, sl_tap, SL_TYPE_TRANSPORT)

static gboolean
sl_tap_configure (SlTransport *transport, guint baud_rate, gboolean honour_xoff, GError **error)
{
  SL_TAP (transport)->honours_xoff = honour_xoff;
  return sl_transport_configure (SL_TAP (transport)->wire, baud_rate, honour_xoff, error);
}

static gssize
sl_tap_write_some (SlTransport *transport, const guint8 *data, gsize size, guint timeout_ms, GError **error)
{
  SlTap *self = SL_TAP (transport);
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autofree char *line = sl_hex_format_bytes (bytes);
  gboolean tampers =
      self->n_tamperings > 0 && size >= g_bytes_get_size (self->trigger) &&
      memcmp (data, g_bytes_get_data (self->trigger, NULL), g_bytes_get_size (self->trigger)) == 0;

  g_string_append_printf (self->log, "%s%s\n", self->honours_xoff ? "IXON " : "", line);
  self->n_tamperings -= tampers;
  if (tampers && self->interjection != NULL)
    g_byte_array_append (self->pending, g_bytes_get_data (self->interjection, NULL),
                         g_bytes_get_size (self->interjection));

  return sl_transport_write (self->wire, tampers && self->substitute != NULL ? self->substitute : bytes, NULL,
                             error)
             ? (gssize) size
             : -1;
}

/* What is interjected comes a byte at a time, as reads may. */
static gssize
sl_tap_read_some (SlTransport *transport, guint8 *bytes, gsize size, guint timeout_ms, GError **error)
{
  SlTap *self = SL_TAP (transport);

  if (self->pending->len == 0)
    return SL_TRANSPORT_GET_CLASS (self->wire)->read_some (self->wire, bytes, size, timeout_ms, error);

  bytes[0] = self->pending->data[0];
  g_byte_array_remove_index (self->pending, 0);
  return 1;
}

static gint64
sl_tap_get_time_us (SlTransport *transport)
{
  return sl_transport_get_time_us (SL_TAP (transport)->wire);
}

static void
forget_tampering (SlTap *self)
{
  g_clear_pointer (&self->trigger, g_bytes_unref);
  g_clear_pointer (&self->substitute, g_bytes_unref);
  g_clear_pointer (&self->interjection, g_bytes_unref);
}

static void
sl_tap_finalize (GObject *object)
{
  SlTap *self = SL_TAP (object);

  forget_tampering (self);
  g_object_unref (self->wire);
  g_string_free (self->log, TRUE);
  g_byte_array_unref (self->pending);

  G_OBJECT_CLASS (sl_tap_parent_class)->finalize (object);
}

static void
sl_tap_class_init (SlTapClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_tap_finalize;
  SL_TRANSPORT_CLASS (klass)->configure = sl_tap_configure;
  SL_TRANSPORT_CLASS (klass)->write_some = sl_tap_write_some;
  SL_TRANSPORT_CLASS (klass)->read_some = sl_tap_read_some;
  SL_TRANSPORT_CLASS (klass)->get_time_us = sl_tap_get_time_us;
}

static void
sl_tap_init (SlTap *self)
{
  self->log = g_string_new ("\n");
  self->pending = g_byte_array_new ();
}

SlTap *
sl_tap_new (const SlKit *kit, SlEmulatorFlags flags)
{
  SlTap *self = g_object_new (SL_TYPE_TAP, NULL);

  self->emulator = sl_emulator_new (kit, flags);
  self->wire = sl_emulator_transport_new (self->emulator, FALSE);
  return self;
}

void
sl_tap_tamper (SlTap *self, guint n_times, const char *trigger, const char *substitute,
               const char *interjection)
{
  forget_tampering (self);
  self->n_tamperings = n_times;
  self->trigger = sl_test_bytes (trigger);
  self->substitute = substitute != NULL ? sl_test_bytes (substitute) : NULL;
  self->interjection = interjection != NULL ? sl_test_bytes (interjection) : NULL;
}

void
sl_tap_assert_sent (const SlTap *self, const char *lines)
{
  g_auto (GStrv) spellings = g_strsplit (lines, "|", -1);
  g_autoptr (GString) expected = g_string_new ("\n");

  for (guint i = 0; spellings[i] != NULL; i++)
    {
      gboolean is_paced = *g_strstrip (spellings[i]) == '!';
      g_autoptr (GBytes) bytes = sl_test_bytes (spellings[i] + is_paced);
      g_autofree char *line = sl_hex_format_bytes (bytes);

      g_string_append_printf (expected, "%s%s\n", is_paced ? "IXON " : "", line);
    }

  sl_assert_contains (self->log->str, expected->str);
}
