/* What a download of a memory sends, in order, and how long that takes. */
#include "protocol/download/sl-plan.h"

#include "protocol/sl-hex.h"

#include <glib/gi18n.h>

/* From the end of a command to its 79, through a USB adapter. */
#define ROUND_TRIP_US (3 * G_TIME_SPAN_MILLISECOND)

static const SlKit *
get_kit (const SlPlan *self)
{
  return sl_memory_get_kit (self->memory);
}

static void
list_pictures (SlPlan *self, const SlScreen *screen)
{
  guint address = 0;

  while ((address = sl_memory_next_picture (self->memory, screen, address)) != 0)
    {
      SlWrite write = { &get_kit (self)->family->driver->pictures[screen->index], screen, address,
                        sl_value_from_bytes (sl_memory_get_picture (self->memory, screen, address)) };

      g_array_append_val (self->writes, write);
      self->n_pictures++;
    }
}

static void
list_blocks (SlPlan *self, const SlBank *bank)
{
  guint address = 0;

  while (bank != NULL && (address = sl_memory_next_block (self->memory, bank, address)) != 0)
    {
      const SlBlock *block = sl_memory_get_block (self->memory, bank, address);
      SlWrite write = {
        &get_kit (self)->family->driver->blocks[bank->index], NULL, address, { 0, block->bytes, block->size }
      };

      g_array_append_val (self->writes, write);
      self->n_blocks++;
    }
}

SlPlan *
sl_plan_new (SlMemory *memory)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  SlPlan *self = g_new0 (SlPlan, 1);

  self->memory = sl_memory_ref (memory);
  self->opening = sl_request_list_new ();
  self->writes = g_array_new (FALSE, FALSE, sizeof (SlWrite));
  self->setup = sl_request_list_new ();

  kit->family->driver->list_opening (memory, self->opening);
  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    list_pictures (self, &sl_screens[i]);
  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    list_blocks (self, sl_kit_get_bank (kit, i));
  kit->family->driver->list_setup (memory, self->setup);

  return self;
}

void
sl_plan_free (SlPlan *self)
{
  g_ptr_array_unref (self->opening);
  g_array_unref (self->writes);
  g_ptr_array_unref (self->setup);
  sl_memory_unref (self->memory);
  g_free (self);
}

SlRequest *
sl_write_make_request (const SlWrite *self)
{
  return sl_request_new (self->transfer->write, SL_VALUES ({ self->address }, self->data));
}

gint64
sl_kit_estimate_command_us (const SlKit *kit, const SlCommand *command, guint baud_rate)
{
  gint64 wire_us = sl_wire_time_us (sl_command_get_wire_size (command, kit->n_displays), baud_rate);
  gint64 reply_us =
      (gint64) (command->reply.size * sl_part_get_expansion (&command->reply)) * kit->family->reply_byte_us;

  if (command->flags & SL_COMMAND_ERASES)
    return kit->family->erase_ms * G_TIME_SPAN_MILLISECOND;
  if (command->flags & SL_COMMAND_RESTARTS)
    return kit->family->restart_ms * G_TIME_SPAN_MILLISECOND;
  return MAX (wire_us, reply_us) + ROUND_TRIP_US;
}

static gint64
estimate_requests_us (const SlPlan *self, const GPtrArray *requests, guint baud_rate)
{
  gint64 total_us = 0;

  for (guint i = 0; i < requests->len; i++)
    total_us += sl_kit_estimate_command_us (sl_memory_get_kit (self->memory),
                                            ((const SlRequest *) requests->pdata[i])->command, baud_rate);
  return total_us;
}

gint64
sl_plan_estimate_us (const SlPlan *self, guint baud_rate, gboolean verify)
{
  const SlFamily *family = get_kit (self)->family;
  gint64 total_us;

  if (baud_rate == 0)
    baud_rate = family->baud_rates[0];

  total_us =
      estimate_requests_us (self, self->opening, baud_rate) +
      estimate_requests_us (self, self->setup, baud_rate) +
      sl_kit_estimate_command_us (sl_memory_get_kit (self->memory), family->driver->restart, baud_rate);
  for (guint i = 0; i < self->writes->len; i++)
    {
      const SlTransfer *transfer = g_array_index (self->writes, SlWrite, i).transfer;

      total_us += sl_kit_estimate_command_us (sl_memory_get_kit (self->memory), transfer->write, baud_rate);
      if (verify)
        total_us += sl_kit_estimate_command_us (sl_memory_get_kit (self->memory), transfer->read, baud_rate);
    }

  return total_us;
}

char *
sl_plan_describe (const SlPlan *self)
{
  g_autofree char *pictures =
      g_strdup_printf (ngettext ("%u picture", "%u pictures", self->n_pictures), self->n_pictures);
  g_autofree char *blocks = g_strdup_printf (
      ngettext ("%u attribute block", "%u attribute blocks", self->n_blocks), self->n_blocks);

  /* Translators: “41 pictures and 12 attribute blocks” */
  return g_strdup_printf (_ ("%s and %s"), pictures, blocks);
}

static void
append_line (const SlRequest *request, GString *script)
{
  g_autofree char *line = sl_hex_format_bytes (request->bytes);

  g_string_append (script, line);
  g_string_append_c (script, '\n');
}

GString *
sl_plan_to_script (const SlPlan *self)
{
  g_autoptr (SlRequest) restart = sl_request_new (get_kit (self)->family->driver->restart, NULL);
  GString *script = g_string_new (NULL);

  g_ptr_array_foreach (self->opening, (GFunc) append_line, script);
  for (guint i = 0; i < self->writes->len; i++)
    {
      g_autoptr (SlRequest) request = sl_write_make_request (&g_array_index (self->writes, SlWrite, i));

      append_line (request, script);
    }
  g_ptr_array_foreach (self->setup, (GFunc) append_line, script);
  append_line (restart, script);

  return script;
}

char *
sl_format_time_span (gint64 span_us)
{
  guint seconds = (span_us + G_TIME_SPAN_SECOND - 1) / G_TIME_SPAN_SECOND;

  if (seconds < 100)
    return g_strdup_printf (_ ("%u s"), seconds);
  if (seconds < 3600)
    return g_strdup_printf (_ ("%u min %u s"), seconds / 60, seconds % 60);
  return g_strdup_printf (_ ("%u h %u min"), seconds / 3600, seconds / 60 % 60);
}
