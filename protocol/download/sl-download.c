/* Programs a controller with a memory. */
#include "protocol/download/sl-download.h"

#include "protocol/download/sl-correction.h"
#include "protocol/download/sl-read-back.h"
#include "protocol/download/sl-record.h"
#include "protocol/sl-protocol-error.h"

#include <glib/gi18n.h>

#define MAX_ROUNDS 3

typedef struct
{
  SlLine *line;
  SlPlan *plan;
  const SlKit *kit;
  const SlDriver *driver;
  GCancellable *cancellable;
  SlDownloadResult *result;
  GPtrArray *undo;
  gboolean verify;

  /* What the rounds so far have achieved. */
  gboolean is_erased;
  guint n_written;
  guint n_repairs;
  guint n_earlier_retries;
  /* The round's failure is one that another round may get past. */
  gboolean may_start_over;

  SlProgressFunc progress_func;
  gpointer user_data;
  SlPhase phase;
  /* All but the last are estimates. */
  gint64 total_us;
  gint64 done_us;
  gint64 step_us;
  gint64 step_began_us;
} Download;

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
get_identity (const Download *self)
{
  return sl_line_get_identity (self->line);
}

static guint
count_faults (const Download *self)
{
  return sl_line_count_retries (self->line) - self->n_earlier_retries + self->n_repairs;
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
perform (Download *self, const SlRequest *request, GError **error)
{
  g_autoptr (GBytes) reply = sl_line_insist (self->line, request, self->cancellable, error);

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

      if ((flags & SL_COMMAND_ERASES) && self->is_erased)
        continue;
      begin_step (self, flags & SL_COMMAND_ERASES ? SL_PHASE_ERASING : phase, request->command);
      if (flags & SL_COMMAND_RESTARTS ? !restart_and_query (self, error) : !perform (self, request, error))
        {
          g_prefix_error (error, _ ("The command “%s” failed: "), request->command->name);
          return FALSE;
        }
      self->is_erased |= (flags & SL_COMMAND_ERASES) != 0;
    }
  return TRUE;
}

static gboolean
store (Download *self, const SlWrite *write, GError **error)
{
  g_autoptr (SlRequest) request = sl_write_make_request (write);

  if (perform (self, request, error))
    return TRUE;
  sl_write_prefix_error (write, error);
  return FALSE;
}

static gboolean
fail_as_different (GError **error, const char *message)
{
  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_DIFFERENT, message);
  return FALSE;
}

/* Flash that holds something wrong is mended only by an erase. */
static gboolean
give_up_on_difference (Download *self, GError **error)
{
  if (sl_kit_has_flash (self->kit) && !self->plan->is_batch)
    {
      sl_plan_send_everything (self->plan);
      self->may_start_over = TRUE;
      self->is_erased = FALSE;
      self->n_written = 0;
    }
  return fail_as_different (error, _ ("The controller does not hold what was sent"));
}

static gboolean
verify_write (Download *self, const SlWrite *write, gboolean may_mend, GError **error)
{
  SlHolding holding = sl_line_compare_write (self->line, write, self->cancellable, error);

  if (holding == SL_HOLDING_SAME || holding == SL_HOLDING_UNREADABLE)
    return holding == SL_HOLDING_SAME;
  sl_record_forget (sl_line_get_record (self->line));
  if (may_mend && (holding == SL_HOLDING_ERASED || !sl_kit_has_flash (self->kit)))
    {
      self->n_repairs++;
      return store (self, write, error);
    }
  give_up_on_difference (self, error);
  sl_write_prefix_error (write, error);
  return FALSE;
}

/* A repair is a write like any other, so only a pass without one counts. */
static gboolean
verify_writes (Download *self, GError **error)
{
  for (guint pass = 1;; pass++)
    {
      guint n_repairs = self->n_repairs;

      for (guint i = 0; i < self->plan->writes->len; i++)
        {
          const SlWrite *write = sl_plan_get_write (self->plan, i);

          begin_step (self, SL_PHASE_VERIFYING, write->transfer->read);
          if (!verify_write (self, write, pass < MAX_ROUNDS, error))
            return FALSE;
        }
      if (self->n_repairs == n_repairs)
        return TRUE;
    }
}

static gboolean
verify_fragile_writes (Download *self, GError **error)
{
  for (guint i = 0; !self->verify && i < self->plan->writes->len; i++)
    {
      const SlWrite *write = sl_plan_get_write (self->plan, i);

      if (write->held_since != 0 || !write->transfer->is_fragile)
        continue;
      begin_step (self, SL_PHASE_WRITING, write->transfer->read);
      if (!verify_write (self, write, TRUE, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
verify_setup (Download *self, GError **error)
{
  SlHolding holding = SL_HOLDING_SAME;

  if (self->driver->read_setup != NULL && !self->plan->is_batch)
    holding = sl_line_compare_setup (self->line, self->plan, self->cancellable, error);
  if (holding == SL_HOLDING_SAME || holding == SL_HOLDING_UNREADABLE)
    return holding == SL_HOLDING_SAME;
  self->may_start_over = TRUE;
  return give_up_on_difference (self, error);
}

/* Where the setup cannot be read, the start addresses still show just after a restart. */
static gboolean
verify_starts (Download *self, GError **error)
{
  g_autoptr (GBytes) pointers = NULL;
  SlValue starts;
  gboolean agree;

  if (self->driver->read_pointers == NULL || self->plan->is_batch)
    return TRUE;
  if (!sl_line_query (self->line, NULL, error) ||
      (pointers = sl_line_ask (self->line, self->driver->read_pointers, NULL, NULL, error)) == NULL)
    return FALSE;
  starts = sl_value_from_bytes (pointers);
  agree = starts.size == self->kit->n_displays;
  for (guint i = 0; agree && i < starts.size; i++)
    agree = starts.data[i] == sl_memory_get_start (self->plan->memory, self->kit->displays[i].number);
  return agree || fail_as_different (error, _ ("The controller does not start with the pages that it was "
                                               "given. “Check My Controller” may find out why"));
}

gboolean
sl_download_check (const SlIdentity *identity, const SlMemory *memory, SlDownloadFlags flags, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  g_autoptr (GError) doubt = NULL;

  if (!sl_identity_check_family (identity, kit, error))
    return FALSE;
  if (kit->family->driver->check_kit == NULL || kit->family->driver->check_kit (identity, memory, &doubt))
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
set_kit_code (Download *self, GError **error)
{
  g_autoptr (SlRequest) request = NULL;

  if (self->driver->set_kit_code == NULL || self->kit->code == SL_KIT_CODE_UNKNOWN ||
      get_identity (self)->code == self->kit->code)
    return TRUE;
  request = sl_request_new (self->driver->set_kit_code, SL_VALUES ({ self->kit->code }));
  return perform (self, request, error) && restart_and_query (self, error) &&
         sl_download_check (get_identity (self), self->plan->memory, SL_DOWNLOAD_DEFAULT, error);
}

/* A batch erases nothing, and a picture written over another would spoil both. */
static gboolean
check_room (Download *self, GError **error)
{
  for (guint i = 0; sl_kit_has_flash (self->kit) && self->n_written == 0 && i < self->plan->writes->len; i++)
    {
      const SlWrite *write = sl_plan_get_write (self->plan, i);
      SlHolding holding;

      begin_step (self, SL_PHASE_VERIFYING, write->transfer->read);
      holding = sl_line_compare_write (self->line, write, self->cancellable, error);
      if (holding == SL_HOLDING_OTHER)
        {
          self->may_start_over = self->result->changed_controller = FALSE;
          fail_as_different (
              error, _ ("Another picture is there, and this controller cannot replace one. Erase it first"));
          sl_write_prefix_error (write, error);
        }
      if (holding == SL_HOLDING_OTHER || holding == SL_HOLDING_UNREADABLE)
        return FALSE;
    }
  return TRUE;
}

static gboolean
open_controller (Download *self, GError **error)
{
  const SlIdentity *identity = get_identity (self);

  if (self->plan->is_batch)
    return sl_line_pause (self->line, self->cancellable, error) && check_room (self, error);
  if (self->driver->prepare != NULL &&
      !self->driver->prepare (self->line, self->plan->memory, self->undo, self->cancellable, error))
    return FALSE;
  if (!perform_all (self, self->plan->opening, SL_PHASE_CONNECTING, error))
    return FALSE;
  /* Without these, writes would go unconfirmed, or be of the wrong length. */
  return (identity->sends_ack && identity->sends_done &&
          (!self->kit->is_modular || identity->kit == self->kit)) ||
         fail_as_different (error, _ ("The controller did not take the settings that a download needs"));
}

static gboolean
write_everything (Download *self, GError **error)
{
  SlRecord *record = sl_line_get_record (self->line);

  if (self->n_written == 0 && !self->plan->is_batch)
    sl_record_begin (record, self->plan);
  for (; self->n_written < self->plan->writes->len; self->n_written++)
    {
      const SlWrite *write = sl_plan_get_write (self->plan, self->n_written);

      if (write->held_since != 0)
        continue;
      begin_step (self, SL_PHASE_WRITING, write->transfer->write);
      if (!store (self, write, error))
        return FALSE;
      sl_record_add (record, write);
    }
  if (!perform_all (self, self->plan->setup, SL_PHASE_WRITING, error) || !verify_fragile_writes (self, error))
    return FALSE;
  self->verify |= count_faults (self) > 0;
  return !self->verify || (verify_setup (self, error) && verify_writes (self, error));
}

/* Everything is stored by now, so there is nothing left to cancel. */
static gboolean
restart (Download *self, GError **error)
{
  SlContact contact = get_identity (self)->contact;

  if (self->driver->get_contact != NULL && !self->plan->is_batch)
    self->driver->get_contact (self->plan->memory, &contact);
  begin_step (self, SL_PHASE_RESTARTING, self->driver->restart);
  return sl_line_restart (self->line, &contact, NULL, error) &&
         (!self->verify || verify_starts (self, error));
}

/* Single commands are tried again by the line. A round starts over for what cannot be: the steps around a
 * restart, and flash that needs a new erase. */
static gboolean
run_round (Download *self, GError **error)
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
run_rounds (Download *self, GError **error)
{
  for (guint round = 1;; round++)
    {
      g_autoptr (GError) fault = NULL;

      if (run_round (self, &fault))
        return TRUE;
      if (round == MAX_ROUNDS || !self->may_start_over || !sl_protocol_error_may_pass (fault) ||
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
withdraw (Download *self)
{
  g_autoptr (SlRequest) request = sl_request_new (self->driver->restart, NULL);

  if (!sl_line_regain_step (self->line, NULL, NULL))
    return;
  for (guint i = 0; i < self->undo->len; i++)
    sl_line_tell (self->line, self->undo->pdata[i], NULL, NULL);
  sl_line_tell (self->line, request, NULL, NULL);
}

static void
conclude (Download *self)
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
  Download self = {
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
