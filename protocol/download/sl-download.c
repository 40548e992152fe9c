/* Programs a controller with a memory. */
#include "protocol/download/sl-download-private.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/plan/sl-correction.h"
#include "protocol/plan/sl-record.h"

#include <glib/gi18n.h>

/* Anything less may be only a busy computer. */
#define TELLING_OVERRUN_US (500 * G_TIME_SPAN_MILLISECOND)

SlSearch
sl_search_for_memory (const SlMemory *memory)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  SlContact contact = { .unit_id = SL_FACTORY_UNIT_ID };

  if (kit->family->driver->get_contact != NULL)
    kit->family->driver->get_contact (memory, &contact);
  return (SlSearch){ .kit = kit, .unit_id = contact.unit_id };
}

SlPlan *
sl_download_plan (SlLine *line, SlMemory *memory, SlDownloadScope scope)
{
  g_autoptr (SlMemory) corrected = sl_memory_correct (memory, sl_line_get_quirks (line));
  SlPlan *plan = scope == SL_DOWNLOAD_BATCH ? sl_plan_new_batch (corrected) : sl_plan_new (corrected);

  if (scope == SL_DOWNLOAD_CHANGES)
    sl_record_narrow (sl_line_get_record (line), plan);
  return plan;
}

static const SlIdentity *
get_identity (const SlDownload *self)
{
  return sl_line_get_identity (self->line);
}

static guint
count_faults (const SlDownload *self)
{
  return sl_line_count_retries (self->line) - self->n_earlier_retries + self->n_repairs;
}

static void
report_progress (gpointer user_data)
{
  const SlDownload *self = user_data;
  gint64 in_step_us = sl_line_get_time_us (self->line) - self->step_began_us;
  gint64 done_us = self->done_us + MIN (in_step_us, self->step_us);
  SlProgress progress = { self->phase, 0, MAX (self->total_us - done_us, 0) };

  progress.fraction = (double) done_us / (double) (done_us + progress.left_us + 1);
  progress.left_us += self->overrun_us * self->n_pictures_left;
  if (self->progress_func != NULL)
    self->progress_func (&progress, self->user_data);
}

void
sl_download_begin_step (SlDownload *self, SlPhase phase, const SlCommand *command)
{
  /* A command that went wrong may have gone to any address. */
  if (!self->verify && count_faults (self) > 0)
    {
      self->verify = TRUE;
      self->total_us = sl_plan_estimate_us (self->plan, get_identity (self), TRUE);
    }
  self->phase = phase;
  self->done_us += self->step_us;
  self->step_us = sl_kit_estimate_command_us (self->kit, command, get_identity (self));
  self->step_began_us = sl_line_get_time_us (self->line);
  report_progress (self);
}

static gboolean
perform (SlDownload *self, const SlRequest *request, GError **error)
{
  g_autoptr (GBytes) reply = sl_line_insist (self->line, request, self->cancellable, error);

  return reply != NULL;
}

static gboolean
restart_and_query (SlDownload *self, GError **error)
{
  return sl_line_restart (self->line, NULL, self->cancellable, error) &&
         sl_line_query (self->line, self->cancellable, error);
}

static gboolean
perform_all (SlDownload *self, const GPtrArray *requests, SlPhase phase, GError **error)
{
  for (guint i = 0; i < requests->len; i++)
    {
      const SlRequest *request = requests->pdata[i];
      SlCommandFlags flags = request->command->flags;

      if ((flags & SL_COMMAND_ERASES) && self->is_erased)
        continue;
      sl_download_begin_step (self, flags & SL_COMMAND_ERASES ? SL_PHASE_ERASING : phase, request->command);
      if (flags & SL_COMMAND_RESTARTS ? !restart_and_query (self, error) : !perform (self, request, error))
        {
          g_prefix_error (error, _ ("The command “%s” failed: "), request->command->name);
          return FALSE;
        }
      self->is_erased |= (flags & SL_COMMAND_ERASES) != 0;
    }
  return TRUE;
}

gboolean
sl_download_store (SlDownload *self, const SlWrite *write, GError **error)
{
  g_autoptr (SlRequest) request = sl_write_make_request (write);

  if (perform (self, request, error))
    return TRUE;
  sl_write_prefix_error (write, error);
  return FALSE;
}

gboolean
sl_download_fail_as_different (GError **error, const char *message)
{
  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_DIFFERENT, message);
  return FALSE;
}

gboolean
sl_download_check (const SlIdentity *identity, const SlMemory *memory, SlDownloadFlags flags, GError **error)
{
  g_autoptr (GError) doubt = NULL;

  if (sl_identity_check_memory (identity, memory, &doubt))
    return TRUE;
  if (doubt->code == SL_PROTOCOL_ERROR_UNCONFIRMED_KIT && (flags & SL_DOWNLOAD_KIT_CONFIRMED))
    return TRUE;
  if (doubt->code == SL_PROTOCOL_ERROR_OTHER_KIT_CODE && (flags & SL_DOWNLOAD_SET_KIT_CODE))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&doubt));
  return FALSE;
}

gboolean
sl_download_must_verify (const SlIdentity *identity, const SlPlan *plan)
{
  return identity->can_overrun || (plan->is_batch && !identity->sends_done);
}

static gboolean
set_kit_code (SlDownload *self, GError **error)
{
  g_autoptr (SlRequest) request = NULL;

  if (self->driver->set_kit_code == NULL || self->kit->code == SL_KIT_CODE_UNKNOWN ||
      get_identity (self)->code == self->kit->code)
    return TRUE;
  request = sl_request_new (self->driver->set_kit_code, SL_VALUES ({ self->kit->code }));
  return perform (self, request, error) && restart_and_query (self, error) &&
         sl_download_check (get_identity (self), self->plan->memory, SL_DOWNLOAD_DEFAULT, error);
}

static gboolean
open_controller (SlDownload *self, GError **error)
{
  const SlIdentity *identity = get_identity (self);

  if (self->plan->is_batch)
    return sl_line_pause (self->line, self->cancellable, error) && sl_download_check_room (self, error);
  if (self->driver->prepare != NULL &&
      !self->driver->prepare (self->line, self->plan->memory, self->undo, self->cancellable, error))
    return FALSE;
  if (!perform_all (self, self->plan->opening, SL_PHASE_CONNECTING, error))
    return FALSE;
  /* Without these, writes would go unconfirmed, or be of the wrong length. */
  return (identity->sends_ack && identity->sends_done &&
          (!self->kit->is_modular || identity->kit == self->kit)) ||
         sl_download_fail_as_different (error,
                                        _ ("The controller did not take the settings that a download needs"));
}

static void
count_picture (SlDownload *self)
{
  gint64 overrun_us = sl_line_get_time_us (self->line) - self->step_began_us - self->step_us;

  self->overrun_us = overrun_us > TELLING_OVERRUN_US ? overrun_us : 0;
  self->n_pictures_left--;
}

static gboolean
write_everything (SlDownload *self, GError **error)
{
  SlRecord *record = sl_line_get_record (self->line);

  if (self->n_written == 0 && !self->plan->is_batch)
    sl_record_begin (record, self->plan);
  if (self->n_written == 0)
    self->n_pictures_left = self->plan->n_pictures;
  for (; self->n_written < self->plan->writes->len; self->n_written++)
    {
      const SlWrite *write = sl_plan_get_write (self->plan, self->n_written);

      if (write->held_since != 0)
        continue;
      sl_download_begin_step (self, SL_PHASE_WRITING, write->transfer->write);
      if (!sl_download_store (self, write, error))
        return FALSE;
      sl_record_add (record, write);
      if (write->screen != NULL)
        count_picture (self);
    }
  if (!perform_all (self, self->plan->setup, SL_PHASE_WRITING, error) ||
      !sl_download_verify_fragile_writes (self, error))
    return FALSE;
  self->verify |= count_faults (self) > 0;
  return !self->verify || sl_download_verify_all (self, error);
}

/* Everything is stored by now, so there is nothing left to cancel. */
static gboolean
restart (SlDownload *self, GError **error)
{
  SlContact contact = get_identity (self)->contact;

  if (self->driver->get_contact != NULL && !self->plan->is_batch)
    self->driver->get_contact (self->plan->memory, &contact);
  sl_download_begin_step (self, SL_PHASE_RESTARTING, self->driver->restart);
  return sl_line_restart (self->line, &contact, NULL, error) && sl_download_verify_starts (self, error);
}

/* Single commands are tried again by the line. A round starts over for what cannot be: the steps around a
 * restart, and flash that needs a new erase. */
static gboolean
run_round (SlDownload *self, GError **error)
{
  self->may_start_over = TRUE;
  if (!open_controller (self, error))
    return FALSE;
  self->may_start_over = FALSE;
  if (!write_everything (self, error))
    return FALSE;
  self->may_start_over = TRUE;
  return restart (self, error);
}

static gboolean
run_rounds (SlDownload *self, GError **error)
{
  for (guint round = 1;; round++)
    {
      g_autoptr (GError) fault = NULL;

      if (run_round (self, &fault))
        return TRUE;
      if (round == SL_DOWNLOAD_MAX_ROUNDS || !self->may_start_over || !sl_protocol_error_may_pass (fault) ||
          !sl_line_find_again (self->line, self->cancellable, NULL))
        {
          if (!g_cancellable_set_error_if_cancelled (self->cancellable, error))
            g_propagate_error (error, g_steal_pointer (&fault));
          return FALSE;
        }
      self->n_repairs++;
    }
}

/* As far as it still answers, the controller is left running and with its flags as they were. */
static void
withdraw (SlDownload *self)
{
  g_autoptr (SlRequest) request = sl_request_new (self->driver->restart, NULL);

  if (!sl_line_regain_step (self->line, NULL, NULL))
    return;
  for (guint i = 0; i < self->undo->len; i++)
    sl_line_tell (self->line, self->undo->pdata[i], NULL, NULL);
  sl_line_tell (self->line, request, NULL, NULL);
}

static void
conclude (SlDownload *self)
{
  const SlPlan *plan = self->plan;
  SlRecord *record = sl_line_get_record (self->line);

  self->result->verified = self->verify;
  self->result->n_unread = self->verify ? 0 : plan->n_held;
  for (guint i = 0; !self->verify && i < plan->samples->len; i++)
    self->result->n_unread -= ((const SlWrite *) plan->samples->pdata[i])->held_since != 0;
  if (plan->is_batch || count_faults (self) == 0)
    return;
  /* A fault voids the record, and the verification has made up for that. */
  sl_record_begin (record, plan);
  for (guint i = 0; i < plan->writes->len; i++)
    if (sl_plan_get_write (plan, i)->held_since == 0)
      sl_record_add (record, sl_plan_get_write (plan, i));
}

gboolean
sl_download (SlLine *line, SlPlan *plan, SlDownloadFlags flags, SlProgressFunc progress_func,
             gpointer user_data, SlDownloadResult *result, GCancellable *cancellable, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (plan->memory);
  g_autoptr (GPtrArray) undo = sl_request_list_new ();
  gint64 began_us = sl_line_get_time_us (line) - plan->checking_us;
  SlDownload self = {
    .line = line,
    .plan = plan,
    .kit = kit,
    .driver = kit->family->driver,
    .cancellable = cancellable,
    .result = result,
    .undo = undo,
    .verify = (flags & SL_DOWNLOAD_VERIFY) || sl_download_must_verify (sl_line_get_identity (line), plan),
    .is_erased = !plan->erases,
    .n_earlier_retries = sl_line_count_retries (line),
    .progress_func = progress_func,
    .user_data = user_data,
    .done_us = plan->checking_us,
  };
  gboolean succeeded;

  *result = (SlDownloadResult){ 0 };
  g_return_val_if_fail (plan->n_held == 0 || plan->is_confirmed, FALSE);
  if (!sl_download_check (get_identity (&self), plan->memory, flags, error) ||
      g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;
  if (plan->n_held == 0)
    sl_record_forget (sl_line_get_record (line));
  self.total_us = sl_plan_estimate_us (plan, get_identity (&self), self.verify);
  result->changed_controller = TRUE;
  sl_line_set_wait_func (line, report_progress, &self);
  succeeded =
      (!(flags & SL_DOWNLOAD_SET_KIT_CODE) || set_kit_code (&self, error)) && run_rounds (&self, error);
  if (succeeded)
    conclude (&self);
  else
    withdraw (&self);
  sl_line_set_wait_func (line, NULL, NULL);
  result->n_retries = count_faults (&self);
  result->duration_us = sl_line_get_time_us (line) - began_us;
  return succeeded;
}
