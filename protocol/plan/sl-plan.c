/* What a download of a memory sends, in order, and how long that takes. */
#include "protocol/plan/sl-plan.h"

#include "protocol/base/sl-hex.h"

#include <glib/gi18n.h>

/* Few enough that changing one picture in 200 stays under 3% of a full download. */
#define N_PICTURE_SAMPLES 3
#define N_BLOCK_SAMPLES 6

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
      SlWrite write = { &get_kit (self)->family->driver->pictures[screen->index], screen, NULL, address,
                        sl_value_from_bytes (sl_memory_get_picture (self->memory, screen, address)) };

      g_array_append_val (self->writes, write);
    }
}

static void
list_blocks (SlPlan *self, const SlBank *bank)
{
  guint address = 0;

  while (bank != NULL && (address = sl_memory_next_block (self->memory, bank, address)) != 0)
    {
      const SlBlock *block = sl_memory_get_block (self->memory, bank, address);
      SlWrite write = { &get_kit (self)->family->driver->blocks[bank->index],
                        NULL,
                        bank,
                        address,
                        { 0, block->bytes, block->size } };

      g_array_append_val (self->writes, write);
    }
}

static SlPlan *
plan_pictures (SlMemory *memory, gboolean is_batch)
{
  SlPlan *self = g_new (SlPlan, 1);

  *self = (SlPlan){ sl_memory_ref (memory),
                    sl_request_list_new (),
                    g_array_new (FALSE, FALSE, sizeof (SlWrite)),
                    sl_request_list_new (),
                    is_batch,
                    .samples = g_ptr_array_new () };
  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    list_pictures (self, &sl_screens[i]);
  return self;
}

SlPlan *
sl_plan_new (SlMemory *memory)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  SlPlan *self = plan_pictures (memory, FALSE);

  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    list_blocks (self, sl_kit_get_bank (kit, i));
  kit->family->driver->list_opening (memory, self->opening);
  kit->family->driver->list_setup (memory, self->setup);
  sl_plan_update (self);
  return self;
}

SlPlan *
sl_plan_new_batch (SlMemory *memory)
{
  SlPlan *self = plan_pictures (memory, TRUE);

  sl_plan_update (self);
  return self;
}

static int
compare_ages (gconstpointer a, gconstpointer b)
{
  return (int) (*(const SlWrite *const *) a)->held_since - (int) (*(const SlWrite *const *) b)->held_since;
}

GPtrArray *
sl_plan_list_held (const SlPlan *self)
{
  GPtrArray *held = g_ptr_array_new ();

  for (guint i = 0; i < self->writes->len; i++)
    if (sl_plan_get_write (self, i)->held_since != 0)
      g_ptr_array_add (held, sl_plan_get_write (self, i));
  g_ptr_array_sort (held, compare_ages);
  return held;
}

/* The latest write tells this controller from one with an earlier version of the project, and the first is
 * where other programs start. The rest are random, so that in time all are seen. */
static void
choose_samples (SlPlan *self, const GPtrArray *held, gboolean of_pictures, guint n_samples)
{
  g_autoptr (GPtrArray) pool = g_ptr_array_new ();

  for (guint i = 0; i < held->len; i++)
    if ((((const SlWrite *) held->pdata[i])->screen != NULL) == of_pictures)
      g_ptr_array_add (pool, held->pdata[i]);
  for (guint i = 0; i < n_samples && pool->len > 0; i++)
    {
      guint random = g_random_int_range (0, (int) pool->len);

      g_ptr_array_add (self->samples, g_ptr_array_remove_index_fast (pool, i == 0   ? pool->len - 1
                                                                           : i == 1 ? 0
                                                                                    : random));
    }
}

void
sl_plan_update (SlPlan *self)
{
  g_autoptr (GPtrArray) held = sl_plan_list_held (self);
  SlWrite *first_unsent = NULL;

  self->n_pictures = self->n_blocks = 0;
  self->n_held = held->len;
  self->erases = sl_kit_has_flash (get_kit (self)) && !self->is_batch && held->len == 0;
  for (guint i = 0; i < self->writes->len; i++)
    {
      SlWrite *write = sl_plan_get_write (self, i);

      if (write->held_since != 0)
        continue;
      first_unsent = first_unsent != NULL ? first_unsent : write;
      self->n_pictures += write->screen != NULL;
      self->n_blocks += write->bank != NULL;
    }
  g_ptr_array_set_size (self->samples, 0);
  choose_samples (self, held, FALSE, N_BLOCK_SAMPLES);
  choose_samples (self, held, TRUE, N_PICTURE_SAMPLES);
  /* Flash can go on from where it was cut off only if that place is still unspoilt. */
  if (sl_kit_has_flash (get_kit (self)) && held->len > 0 && first_unsent != NULL)
    g_ptr_array_add (self->samples, first_unsent);
}

void
sl_plan_send_everything (SlPlan *self)
{
  for (guint i = 0; i < self->writes->len; i++)
    sl_plan_get_write (self, i)->held_since = 0;
  sl_plan_update (self);
}

void
sl_plan_free (SlPlan *self)
{
  g_ptr_array_unref (self->opening);
  g_array_unref (self->writes);
  g_ptr_array_unref (self->setup);
  g_ptr_array_unref (self->samples);
  sl_memory_unref (self->memory);
  g_free (self);
}

SlRequest *
sl_write_make_request (const SlWrite *self)
{
  return sl_request_new (self->transfer->write, SL_VALUES ({ self->address }, self->data));
}

void
sl_write_prefix_error (const SlWrite *self, GError **error)
{
  if (self->screen != NULL)
    g_prefix_error (error, _ ("At picture %04X (%s): "), self->address, self->screen->id);
  else
    g_prefix_error (error, _ ("At attribute block %04X: "), self->address);
}

static gint64
estimate_requests_us (const SlPlan *self, const GPtrArray *requests, const SlIdentity *identity)
{
  gint64 total_us = 0;

  for (guint i = 0; i < requests->len; i++)
    {
      const SlCommand *command = ((const SlRequest *) requests->pdata[i])->command;

      if (self->erases || !(command->flags & SL_COMMAND_ERASES))
        total_us += sl_kit_estimate_command_us (get_kit (self), command, identity);
    }
  return total_us;
}

gint64
sl_plan_estimate_us (const SlPlan *self, const SlIdentity *identity, gboolean verify)
{
  const SlKit *kit = get_kit (self);
  guint n_readings = (verify != FALSE) + (self->is_batch && sl_kit_has_flash (kit));
  gint64 total_us = estimate_requests_us (self, self->opening, identity) +
                    estimate_requests_us (self, self->setup, identity) +
                    sl_kit_estimate_command_us (kit, kit->family->driver->restart, identity) +
                    self->checking_us;

  if (identity != NULL && !self->is_batch)
    total_us += kit->family->driver->prepare_ms * G_TIME_SPAN_MILLISECOND +
                kit->family->driver->n_extra_round_trips * identity->round_trip_us;
  for (guint i = 0; !self->is_confirmed && i < self->samples->len; i++)
    total_us += sl_kit_estimate_command_us (kit, ((const SlWrite *) self->samples->pdata[i])->transfer->read,
                                            identity);
  for (guint i = 0; i < self->writes->len; i++)
    {
      const SlWrite *write = sl_plan_get_write (self, i);

      if (write->held_since == 0)
        total_us += sl_kit_estimate_command_us (kit, write->transfer->write, identity);
      if (n_readings > 0 || (write->held_since == 0 && write->transfer->is_fragile))
        total_us += MAX (n_readings, 1) * sl_kit_estimate_command_us (kit, write->transfer->read, identity);
    }
  return total_us;
}

static char *
format_pictures (guint n_pictures)
{
  return g_strdup_printf (ngettext ("%u picture", "%u pictures", n_pictures), n_pictures);
}

char *
sl_format_contents (guint n_pictures, guint n_blocks)
{
  g_autofree char *pictures = format_pictures (n_pictures);
  g_autofree char *blocks =
      g_strdup_printf (ngettext ("%u attribute block", "%u attribute blocks", n_blocks), n_blocks);

  if (n_pictures + n_blocks == 0)
    return g_strdup (_ ("only the setup"));
  /* Translators: “41 pictures and 12 attribute blocks” */
  return g_strdup_printf (_ ("%s and %s"), pictures, blocks);
}

char *
sl_plan_describe (const SlPlan *self)
{
  if (self->is_batch)
    return format_pictures (self->n_pictures);
  return sl_format_contents (self->n_pictures, self->n_blocks);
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
