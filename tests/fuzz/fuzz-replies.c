/* What a controller says: its identity, reports, replies to a download, and a memory to be read back.
 *
 * The input is the answers to the host's writes, each after two bytes that give its length. */
#include "project/compiler/sl-problem.h"
#include "project/import/sl-recovery.h"
#include "protocol/download/sl-download.h"
#include "protocol/emulator/sl-emulator-transport.h"
#include "protocol/families/sl-kit-table.h"
#include "protocol/port/sl-port-line.h"
#include "tests/fuzz/sl-fixtures.h"
#include "tests/fuzz/sl-fuzz.h"

#include <string.h>

const char sl_fuzz_name[] = "replies";

#define LENGTH_SIZE 2

#define SL_TYPE_TAPE (sl_tape_get_type ())
G_DECLARE_FINAL_TYPE (SlTape, sl_tape, SL, TAPE, SlTransport)

/* Records what comes from `wire`, or without one plays it back. */
struct _SlTape
{
  SlTransport parent_instance;
  SlTransport *wire;
  GByteArray *bytes;
  /* The start of the answer that is being recorded, or the rest of the one that is being played. */
  guint start;
  guint end;
  gint64 time_us;
};

G_DEFINE_FINAL_TYPE (SlTape, sl_tape, SL_TYPE_TRANSPORT)

static gboolean
sl_tape_configure (SlTransport *transport, guint baud_rate, gboolean honour_xoff, GError **error)
{
  SlTape *self = SL_TAPE (transport);

  return self->wire == NULL || sl_transport_configure (self->wire, baud_rate, honour_xoff, error);
}

static gssize
sl_tape_write_some (SlTransport *transport, const guint8 *data, gsize size, guint timeout_ms, GError **error)
{
  SlTape *self = SL_TAPE (transport);
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);

  if (self->wire != NULL)
    {
      self->start = g_byte_array_append (self->bytes, (const guint8[LENGTH_SIZE]){ 0 }, LENGTH_SIZE)->len;
      g_assert_true (sl_transport_write (self->wire, bytes, NULL, NULL));
    }
  else if (self->end + LENGTH_SIZE <= self->bytes->len)
    {
      self->start = self->end + LENGTH_SIZE;
      self->end = MIN (self->start + (self->bytes->data[self->end] << 8 | self->bytes->data[self->end + 1]),
                       self->bytes->len);
    }
  return (gssize) size;
}

static gssize
record (SlTape *self, guint8 *bytes, gsize size, guint timeout_ms)
{
  gssize n_read = SL_TRANSPORT_GET_CLASS (self->wire)->read_some (self->wire, bytes, size, timeout_ms, NULL);
  guint length;

  if (self->start == 0)
    return n_read;
  length = g_byte_array_append (self->bytes, bytes, n_read)->len - self->start;
  self->bytes->data[self->start - 2] = length >> 8;
  self->bytes->data[self->start - 1] = length & 0xFF;
  return n_read;
}

static gssize
sl_tape_read_some (SlTransport *transport, guint8 *bytes, gsize size, guint timeout_ms, GError **error)
{
  SlTape *self = SL_TAPE (transport);

  if (self->wire != NULL)
    return record (self, bytes, size, timeout_ms);

  size = MIN (size, self->end - self->start);
  if (size > 0)
    memcpy (bytes, self->bytes->data + self->start, size);
  self->start += size;
  self->time_us += size > 0 ? 1 : timeout_ms * G_TIME_SPAN_MILLISECOND;
  return (gssize) size;
}

static gint64
sl_tape_get_time_us (SlTransport *transport)
{
  SlTape *self = SL_TAPE (transport);

  return self->wire != NULL ? sl_transport_get_time_us (self->wire) : self->time_us;
}

static void
sl_tape_class_init (SlTapeClass *klass)
{
  SL_TRANSPORT_CLASS (klass)->configure = sl_tape_configure;
  SL_TRANSPORT_CLASS (klass)->write_some = sl_tape_write_some;
  SL_TRANSPORT_CLASS (klass)->read_some = sl_tape_read_some;
  SL_TRANSPORT_CLASS (klass)->get_time_us = sl_tape_get_time_us;
}

static void
sl_tape_init (SlTape *self)
{
}

static void
describe (const SlTraffic *traffic, gpointer user_data)
{
  g_autofree char *words = sl_traffic_describe (traffic);

  g_assert_true (g_utf8_validate (words, -1, NULL));
}

static gboolean
converse (SlTransport *transport, const SlKit *kit, GError **error)
{
  SlMemory *memory = sl_fixtures_get_build (kit)->memory;
  SlSearch search = sl_search_for_memory (memory);
  g_autoptr (SlLine) line = sl_line_connect (transport, &search, NULL, error);
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (SlProject) project = NULL;
  g_autoptr (SlPlan) plan = NULL;
  g_autofree char *identity = NULL;
  SlDownloadResult result;

  if (line == NULL)
    return FALSE;
  identity = sl_identity_describe (sl_line_get_identity (line));
  g_assert_true (g_utf8_validate (identity, -1, NULL));
  sl_line_set_traffic_func (line, describe, NULL);

  plan = sl_download_plan (line, memory, SL_DOWNLOAD_EVERYTHING);
  if (sl_download (line, plan, SL_DOWNLOAD_KIT_CONFIRMED, NULL, NULL, &result, NULL, error) &&
      sl_line_listen (line, G_TIME_SPAN_SECOND, NULL, error))
    project = sl_recover_project (line, kit, (SlAddressRange){ 0 }, warnings, NULL, error);
  return project != NULL;
}

static gboolean
run_tape (const SlKit *kit, SlTransport *wire, GByteArray *bytes)
{
  g_autoptr (SlTape) tape = g_object_new (SL_TYPE_TAPE, NULL);
  g_autoptr (GError) error = NULL;
  gboolean has_succeeded;

  tape->wire = wire;
  tape->bytes = bytes;
  has_succeeded = converse (SL_TRANSPORT (tape), kit, &error);
  return sl_assert_explained (has_succeeded, error);
}

void
sl_fuzz_add_seeds (GPtrArray *seeds)
{
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      g_autoptr (SlTransport) wire =
          sl_emulator_transport_new (sl_emulator_new (sl_kit_get (i), SL_EMULATOR_NEW), FALSE);
      GByteArray *bytes = g_byte_array_new ();
      g_autoptr (GBytes) answers = NULL;

      g_assert_true (run_tape (sl_kit_get (i), wire, bytes));
      answers = g_byte_array_free_to_bytes (bytes);
      sl_fixtures_add_seed (seeds, i, answers);
    }
}

gboolean
sl_fuzz_run (GBytes *input)
{
  const SlKit *kit;
  g_autoptr (GByteArray) bytes = g_bytes_unref_to_array (sl_fixtures_split_input (input, &kit));

  return run_tape (kit, NULL, bytes);
}
