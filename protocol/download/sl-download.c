/* Programs a controller with a memory. */
#include "protocol/download/sl-download.h"

#include "protocol/sl-hex.h"
#include "protocol/sl-protocol-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_TRIES 3

typedef struct
{
  SlLine *line;
  const SlPlan *plan;
  const SlKit *kit;
  const SlDriver *driver;
  GCancellable *cancellable;
  SlDownloadResult *result;
  GPtrArray *undo;
  gboolean verify;

  SlProgressFunc progress_func;
  gpointer user_data;
  SlPhase phase;
  /* All but the last are estimates. */
  gint64 total_us;
  gint64 done_us;
  gint64 step_us;
  gint64 step_began_us;
} Download;

const char *
sl_phase_get_label (SlPhase self)
{
  static const char *const labels[] = {
    [SL_PHASE_CONNECTING] = N_ ("Connecting"), [SL_PHASE_ERASING] = N_ ("Erasing"),
    [SL_PHASE_WRITING] = N_ ("Writing"),       [SL_PHASE_VERIFYING] = N_ ("Verifying"),
    [SL_PHASE_RESTARTING] = N_ ("Restarting"),
  };

  return _ (labels[self]);
}

const char *
sl_download_result_get_advice (const SlDownloadResult *self)
{
  return self->changed_controller
             ? _ ("The controller may hold only part of the project. Download again before using it.")
             : _ ("Nothing was erased or written.");
}

SlSearch
sl_search_for_memory (const SlMemory *memory)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  SlContact contact = { .unit_id = SL_FACTORY_UNIT_ID };

  if (kit->family->driver->get_contact != NULL)
    kit->family->driver->get_contact (memory, &contact);
  return (SlSearch){ .kit = kit, .unit_id = contact.unit_id };
}

static guint
get_baud_rate (const Download *self)
{
  return sl_line_get_identity (self->line)->contact.baud_rate;
}

static void
report_progress (gpointer user_data)
{
  const Download *self = user_data;
  gint64 in_step_us = sl_line_get_time_us (self->line) - self->step_began_us;
  gint64 done_us = self->done_us + MIN (in_step_us, self->step_us);
  SlProgress progress = { self->phase, 0, MAX (self->total_us - done_us, 0) };

  progress.fraction = (double) done_us / (double) (done_us + progress.left_us + 1);
  if (self->progress_func != NULL)
    self->progress_func (&progress, self->user_data);
}

static void
begin_step (Download *self, SlPhase phase, const SlCommand *command)
{
  self->phase = phase;
  self->done_us += self->step_us;
  self->step_us =
      sl_kit_estimate_command_us (sl_memory_get_kit (self->plan->memory), command, get_baud_rate (self));
  self->step_began_us = sl_line_get_time_us (self->line);
  report_progress (self);
}

static void
require_verification (Download *self)
{
  self->verify = TRUE;
  self->total_us = sl_plan_estimate_us (self->plan, get_baud_rate (self), TRUE);
}

static gboolean
is_passing_fault (const GError *error)
{
  return error->domain == SL_PROTOCOL_ERROR && error->code != SL_PROTOCOL_ERROR_PORT;
}

static GBytes *
request_patiently (Download *self, const SlRequest *request, GError **error)
{
  for (guint n_tries = 1;; n_tries++)
    {
      g_autoptr (GError) fault = NULL;
      GBytes *reply = sl_line_request (self->line, request, self->cancellable, &fault);

      if (reply != NULL)
        return reply;

      if (n_tries == MAX_TRIES || !is_passing_fault (fault) || (request->command->flags & SL_COMMAND_ERASES))
        {
          g_propagate_error (error, g_steal_pointer (&fault));
          return NULL;
        }
      if (!sl_line_regain_step (self->line, self->cancellable, error))
        return NULL;

      /* A command that lost a byte may have gone to any address. */
      require_verification (self);
      self->result->n_retries++;
    }
}

static gboolean
perform (Download *self, const SlRequest *request, GError **error)
{
  g_autoptr (GBytes) reply = request_patiently (self, request, error);

  return reply != NULL;
}

static gboolean
restart_and_query (Download *self, GError **error)
{
  return sl_line_restart (self->line, NULL, self->cancellable, error) &&
         sl_line_query (self->line, self->cancellable, error);
}

static gboolean
perform_all (Download *self, const GPtrArray *requests, SlPhase phase, GError **error)
{
  for (guint i = 0; i < requests->len; i++)
    {
      const SlRequest *request = requests->pdata[i];
      SlCommandFlags flags = request->command->flags;

      begin_step (self, flags & SL_COMMAND_ERASES ? SL_PHASE_ERASING : phase, request->command);
      if (flags & SL_COMMAND_RESTARTS ? !restart_and_query (self, error) : !perform (self, request, error))
        {
          g_prefix_error (error, _ ("The command “%s” failed: "), request->command->name);
          return FALSE;
        }
    }

  return TRUE;
}

static void
name_write (const SlWrite *write, GError **error)
{
  if (write->screen != NULL)
    g_prefix_error (error, _ ("At picture %04X (%s): "), write->address, write->screen->id);
  else
    g_prefix_error (error, _ ("At attribute block %04X: "), write->address);
}

static gboolean
store (Download *self, const SlWrite *write, GError **error)
{
  g_autoptr (SlRequest) request = sl_write_make_request (write);

  if (perform (self, request, error))
    return TRUE;
  name_write (write, error);
  return FALSE;
}

/* A reply that starts with another address is of a block that was never programmed. */
static GBytes *
strip_address (const SlWrite *write, GBytes *reply)
{
  SlValue value = sl_value_from_bytes (reply);

  if (write->transfer->read->reply.size != write->data.size + 2)
    return g_bytes_ref (reply);
  if ((guint) (value.data[0] << 8 | value.data[1]) != write->address)
    return g_bytes_new (NULL, 0);
  return g_bytes_new_from_bytes (reply, 2, write->data.size);
}

static gboolean
holds (GBytes *bytes, const guint8 *data, gsize size)
{
  SlValue value = sl_value_from_bytes (bytes);

  return value.size == size && memcmp (value.data, data, size) == 0;
}

static gboolean
fail_as_different (GError **error)
{
  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_DIFFERENT,
                       _ ("The controller does not hold what was sent"));
  return FALSE;
}

/* Writes again what differs, if it @may_mend. */
static gboolean
verify_write (Download *self, const SlWrite *write, gboolean may_mend, GError **error)
{
  g_autoptr (SlRequest) request = sl_request_new (write->transfer->read, SL_VALUES ({ write->address }));
  g_autoptr (GBytes) reply = request_patiently (self, request, error);
  g_autoptr (GBytes) stored = reply != NULL ? strip_address (write, reply) : NULL;

  if (stored != NULL && holds (stored, write->data.data, write->data.size))
    return TRUE;

  if (stored != NULL && may_mend)
    {
      self->result->n_retries++;
      return store (self, write, error);
    }

  if (stored != NULL)
    fail_as_different (error);
  name_write (write, error);
  return FALSE;
}

/* A repair is a write like any other, so only a round without one counts. */
static gboolean
verify_writes (Download *self, GError **error)
{
  for (guint round = 1; !self->result->verified; round++)
    {
      guint n_retries = self->result->n_retries;

      for (guint i = 0; i < self->plan->writes->len; i++)
        {
          const SlWrite *write = &g_array_index (self->plan->writes, SlWrite, i);

          begin_step (self, SL_PHASE_VERIFYING, write->transfer->read);
          if (!verify_write (self, write, round < MAX_TRIES, error))
            return FALSE;
        }

      self->result->verified = round == MAX_TRIES || self->result->n_retries == n_retries;
    }

  return TRUE;
}

static gboolean
verify_setup (Download *self, GError **error)
{
  g_autoptr (SlRequest) request = NULL;
  g_autoptr (GBytes) stored = NULL;
  g_autoptr (GByteArray) digits = g_byte_array_new ();
  SlValue sent;

  if (self->driver->read_setup == NULL)
    return TRUE;

  request = sl_request_new (self->driver->read_setup, NULL);
  stored = request_patiently (self, request, error);
  if (stored == NULL)
    return FALSE;

  sent = sl_value_from_bytes (((const SlRequest *) self->plan->setup->pdata[0])->bytes);
  sl_hex_encode (digits, g_bytes_get_data (stored, NULL), g_bytes_get_size (stored));
  return memcmp (sent.data + sent.size - digits->len, digits->data, digits->len) == 0 ||
         fail_as_different (error);
}

gboolean
sl_download_check (const SlIdentity *identity, const SlMemory *memory, SlDownloadFlags flags, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  g_autoptr (GError) doubt = NULL;

  if (identity->kit->family != kit->family)
    {
      g_set_error (
          error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_OTHER_KIT,
          _ ("The controller is of type %s, but the project is for the %s, whose controller is of type %s"),
          identity->name, kit->name, kit->family->name);
      return FALSE;
    }

  if (kit->family->driver->check_kit == NULL || kit->family->driver->check_kit (identity, memory, &doubt))
    return TRUE;
  if (doubt->code == SL_PROTOCOL_ERROR_UNCONFIRMED_KIT && (flags & SL_DOWNLOAD_KIT_CONFIRMED))
    return TRUE;
  if (doubt->code == SL_PROTOCOL_ERROR_OTHER_KIT_CODE && (flags & SL_DOWNLOAD_SET_KIT_CODE))
    return TRUE;

  g_propagate_error (error, g_steal_pointer (&doubt));
  return FALSE;
}

static gboolean
set_kit_code (Download *self, GError **error)
{
  g_autoptr (SlRequest) request = NULL;

  if (self->driver->set_kit_code == NULL || self->kit->code == SL_KIT_CODE_UNKNOWN ||
      sl_line_get_identity (self->line)->code == self->kit->code)
    return TRUE;

  request = sl_request_new (self->driver->set_kit_code, SL_VALUES ({ self->kit->code }));
  return perform (self, request, error) && restart_and_query (self, error) &&
         sl_download_check (sl_line_get_identity (self->line), self->plan->memory, SL_DOWNLOAD_DEFAULT,
                            error);
}

static gboolean
open_controller (Download *self, GError **error)
{
  const SlIdentity *identity = sl_line_get_identity (self->line);

  if (self->driver->prepare != NULL &&
      !self->driver->prepare (self->line, self->plan->memory, self->undo, self->cancellable, error))
    return FALSE;
  if (!perform_all (self, self->plan->opening, SL_PHASE_CONNECTING, error))
    return FALSE;

  /* Without these, writes would go unconfirmed, or be of the wrong length. */
  if (identity->sends_ack && identity->sends_done && (!self->kit->is_modular || identity->kit == self->kit))
    return TRUE;

  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_DIFFERENT,
                       _ ("The controller did not take the settings that a download needs"));
  return FALSE;
}

static gboolean
write_everything (Download *self, GError **error)
{
  for (guint i = 0; i < self->plan->writes->len; i++)
    {
      const SlWrite *write = &g_array_index (self->plan->writes, SlWrite, i);

      begin_step (self, SL_PHASE_WRITING, write->transfer->write);
      if (!store (self, write, error))
        return FALSE;
    }

  if (!perform_all (self, self->plan->setup, SL_PHASE_WRITING, error))
    return FALSE;
  return !self->verify || (verify_setup (self, error) && verify_writes (self, error));
}

/* As far as it still answers, the controller is left running and with its flags as they were. */
static void
withdraw (Download *self)
{
  g_autoptr (SlRequest) restart = sl_request_new (self->driver->restart, NULL);

  if (!sl_line_regain_step (self->line, NULL, NULL))
    return;
  for (guint i = 0; i < self->undo->len; i++)
    sl_line_tell (self->line, self->undo->pdata[i], NULL, NULL);
  sl_line_tell (self->line, restart, NULL, NULL);
}

static gboolean
run (Download *self, SlDownloadFlags flags, GError **error)
{
  SlContact contact = sl_line_get_identity (self->line)->contact;

  if (((flags & SL_DOWNLOAD_SET_KIT_CODE) && !set_kit_code (self, error)) || !open_controller (self, error) ||
      !write_everything (self, error))
    {
      withdraw (self);
      return FALSE;
    }

  if (self->driver->get_contact != NULL)
    self->driver->get_contact (self->plan->memory, &contact);

  /* Everything is stored by now, so there is nothing left to cancel. */
  begin_step (self, SL_PHASE_RESTARTING, self->driver->restart);
  return sl_line_restart (self->line, &contact, NULL, error);
}

gboolean
sl_download (SlLine *line, const SlPlan *plan, SlDownloadFlags flags, SlProgressFunc progress_func,
             gpointer user_data, SlDownloadResult *result, GCancellable *cancellable, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (plan->memory);
  g_autoptr (GPtrArray) undo = sl_request_list_new ();
  gint64 began_us = sl_line_get_time_us (line);
  Download self = {
    .line = line,
    .plan = plan,
    .kit = kit,
    .driver = kit->family->driver,
    .cancellable = cancellable,
    .result = result,
    .undo = undo,
    .verify = (flags & SL_DOWNLOAD_VERIFY) || sl_line_get_identity (line)->can_overrun,
    .progress_func = progress_func,
    .user_data = user_data,
  };
  gboolean succeeded;

  *result = (SlDownloadResult){ 0 };
  if (!sl_download_check (sl_line_get_identity (line), plan->memory, flags, error) ||
      g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;

  self.total_us = sl_plan_estimate_us (plan, get_baud_rate (&self), self.verify);
  result->changed_controller = TRUE;
  sl_line_set_wait_func (line, report_progress, &self);
  succeeded = run (&self, flags, error);
  sl_line_set_wait_func (line, NULL, NULL);
  result->duration_us = sl_line_get_time_us (line) - began_us;

  return succeeded;
}
