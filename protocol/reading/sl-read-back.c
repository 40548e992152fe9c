/* Reading what a controller stores, and comparing it with what it should. */
#include "protocol/reading/sl-read-back.h"

#include "protocol/base/sl-hex.h"
#include "protocol/base/sl-protocol-error.h"

#include <string.h>

#define ADDRESS_SIZE 2
#define N_READINGS 2

GBytes *
sl_line_read_stored (SlLine *self, const SlTransfer *transfer, guint address, gsize size,
                     gboolean *is_written, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlRequest) request = sl_request_new (transfer->read, SL_VALUES ({ address }));
  g_autoptr (GBytes) reply = sl_line_insist (self, request, cancellable, error);
  SlValue value = sl_value_from_bytes (reply);
  gboolean has_address = transfer->read->reply.size == size + ADDRESS_SIZE;

  if (reply == NULL)
    return NULL;
  /* A block that starts with another address was never programmed. */
  if (is_written != NULL)
    *is_written = !has_address || (guint) (value.data[0] << 8 | value.data[1]) == address;
  return has_address ? g_bytes_new_from_bytes (reply, ADDRESS_SIZE, size) : g_steal_pointer (&reply);
}

gboolean
sl_bytes_are_erased (GBytes *bytes)
{
  SlValue value = sl_value_from_bytes (bytes);

  for (gsize i = 0; i < value.size; i++)
    if (value.data[i] != 0xFF)
      return FALSE;
  return TRUE;
}

SlHolding
sl_line_compare_write (SlLine *self, const SlWrite *write, GCancellable *cancellable, GError **error)
{
  g_autoptr (GBytes) expected = g_bytes_new_static (write->data.data, write->data.size);

  for (guint i = 0; i < N_READINGS; i++)
    {
      gboolean is_written;
      g_autoptr (GBytes) stored = sl_line_read_stored (self, write->transfer, write->address,
                                                       write->data.size, &is_written, cancellable, error);

      if (stored == NULL)
        {
          sl_write_prefix_error (write, error);
          return SL_HOLDING_UNREADABLE;
        }
      if (is_written && g_bytes_equal (stored, expected))
        return SL_HOLDING_SAME;
      if (sl_kit_has_flash (sl_line_get_identity (self)->kit) && sl_bytes_are_erased (stored))
        return SL_HOLDING_ERASED;
    }
  return SL_HOLDING_OTHER;
}

SlHolding
sl_line_compare_setup (SlLine *self, const SlPlan *plan, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlRequest) request =
      sl_request_new (sl_memory_get_kit (plan->memory)->family->driver->read_setup, NULL);
  SlValue sent = sl_value_from_bytes (((const SlRequest *) plan->setup->pdata[0])->bytes);

  for (guint i = 0; i < N_READINGS; i++)
    {
      g_autoptr (GBytes) stored = sl_line_insist (self, request, cancellable, error);
      g_autoptr (GByteArray) digits = g_byte_array_new ();

      if (stored == NULL)
        return SL_HOLDING_UNREADABLE;
      sl_hex_encode (digits, g_bytes_get_data (stored, NULL), g_bytes_get_size (stored));
      if (memcmp (sent.data + sent.size - digits->len, digits->data, digits->len) == 0)
        return SL_HOLDING_SAME;
      if (sl_bytes_are_erased (stored))
        return SL_HOLDING_ERASED;
    }
  return SL_HOLDING_OTHER;
}

static SlHolding
compare_samples (SlLine *self, const SlPlan *plan, const SlWork *work, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (plan->memory);
  GCancellable *cancellable = sl_work_get_cancellable (work);

  if (kit->is_modular && sl_line_get_identity (self)->kit != kit)
    return SL_HOLDING_OTHER;
  if (!sl_line_pause (self, cancellable, error))
    return SL_HOLDING_UNREADABLE;
  for (guint i = 0; i < plan->samples->len; i++)
    {
      const SlWrite *write = plan->samples->pdata[i];
      SlHolding holding = sl_work_advance (work, i, plan->samples->len, error)
                              ? sl_line_compare_write (self, write, cancellable, error)
                              : SL_HOLDING_UNREADABLE;

      if (holding == SL_HOLDING_ERASED && write->held_since != 0)
        return SL_HOLDING_OTHER;
      if (holding == SL_HOLDING_UNREADABLE || holding == SL_HOLDING_OTHER)
        return holding;
    }
  return sl_kit_has_flash (kit) ? sl_line_compare_setup (self, plan, cancellable, error) : SL_HOLDING_SAME;
}

gboolean
sl_line_spot_check (SlLine *self, SlPlan *plan, const SlWork *work, GError **error)
{
  gint64 began_us = sl_line_get_time_us (self);
  SlHolding holding;

  if (plan->n_held == 0)
    return TRUE;
  holding = compare_samples (self, plan, work, error);
  plan->checking_us = sl_line_get_time_us (self) - began_us;
  plan->is_confirmed = holding != SL_HOLDING_UNREADABLE;
  if (holding == SL_HOLDING_OTHER)
    sl_plan_send_everything (plan);
  return plan->is_confirmed;
}
