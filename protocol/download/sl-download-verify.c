/* Reads back what a download has sent, and mends what can be mended. */
#include "protocol/download/sl-download-private.h"

#include "protocol/plan/sl-record.h"
#include "protocol/reading/sl-read-back.h"

#include <glib/gi18n.h>

/* Flash that holds something wrong is mended only by an erase. */
static gboolean
give_up_on_difference (SlDownload *self, GError **error)
{
  if (sl_kit_has_flash (self->kit) && !self->plan->is_batch)
    {
      sl_plan_send_everything (self->plan);
      self->may_start_over = TRUE;
      self->is_erased = FALSE;
      self->n_written = 0;
    }
  return sl_download_fail_as_different (error, _ ("The controller does not hold what was sent"));
}

static gboolean
verify_write (SlDownload *self, const SlWrite *write, gboolean may_mend, GError **error)
{
  SlHolding holding = sl_line_compare_write (self->line, write, self->cancellable, error);

  if (holding == SL_HOLDING_SAME || holding == SL_HOLDING_UNREADABLE)
    return holding == SL_HOLDING_SAME;
  sl_record_forget (sl_line_get_record (self->line));
  if (may_mend && (holding == SL_HOLDING_ERASED || !sl_kit_has_flash (self->kit)))
    {
      self->n_repairs++;
      return sl_download_store (self, write, error);
    }
  give_up_on_difference (self, error);
  sl_write_prefix_error (write, error);
  return FALSE;
}

/* A repair is a write like any other, so only a pass without one counts. */
static gboolean
verify_writes (SlDownload *self, GError **error)
{
  for (guint pass = 1;; pass++)
    {
      guint n_repairs = self->n_repairs;

      for (guint i = 0; i < self->plan->writes->len; i++)
        {
          const SlWrite *write = sl_plan_get_write (self->plan, i);

          sl_download_begin_step (self, SL_PHASE_VERIFYING, write->transfer->read);
          if (!verify_write (self, write, pass < SL_DOWNLOAD_MAX_ROUNDS, error))
            return FALSE;
        }
      if (self->n_repairs == n_repairs)
        return TRUE;
    }
}

gboolean
sl_download_verify_fragile_writes (SlDownload *self, GError **error)
{
  for (guint i = 0; !self->verify && i < self->plan->writes->len; i++)
    {
      const SlWrite *write = sl_plan_get_write (self->plan, i);

      if (write->held_since != 0 || !write->transfer->is_fragile)
        continue;
      sl_download_begin_step (self, SL_PHASE_WRITING, write->transfer->read);
      if (!verify_write (self, write, TRUE, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
verify_setup (SlDownload *self, GError **error)
{
  SlHolding holding = SL_HOLDING_SAME;

  if (self->driver->read_setup != NULL && !self->plan->is_batch)
    holding = sl_line_compare_setup (self->line, self->plan, self->cancellable, error);
  if (holding == SL_HOLDING_SAME || holding == SL_HOLDING_UNREADABLE)
    return holding == SL_HOLDING_SAME;
  self->may_start_over = TRUE;
  return give_up_on_difference (self, error);
}

gboolean
sl_download_verify_all (SlDownload *self, GError **error)
{
  return verify_setup (self, error) && verify_writes (self, error);
}

/* Where the setup cannot be read, the start addresses still show just after a restart. They are always read,
 * since their padding makes up for a lost digit and so hides it. */
gboolean
sl_download_verify_starts (SlDownload *self, GError **error)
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
  return agree ||
         sl_download_fail_as_different (error, _ ("The controller does not start with the pages that it was "
                                                  "given. “Check My Controller” may find out why"));
}

/* A batch erases nothing, and a picture written over another would spoil both. */
gboolean
sl_download_check_room (SlDownload *self, GError **error)
{
  for (guint i = 0; sl_kit_has_flash (self->kit) && self->n_written == 0 && i < self->plan->writes->len; i++)
    {
      const SlWrite *write = sl_plan_get_write (self->plan, i);
      SlHolding holding;

      sl_download_begin_step (self, SL_PHASE_VERIFYING, write->transfer->read);
      holding = sl_line_compare_write (self->line, write, self->cancellable, error);
      if (holding == SL_HOLDING_OTHER)
        {
          self->may_start_over = self->result->changed_controller = FALSE;
          sl_download_fail_as_different (
              error, _ ("Another picture is there, and this controller cannot replace one. Erase it first"));
          sl_write_prefix_error (write, error);
        }
      if (holding == SL_HOLDING_OTHER || holding == SL_HOLDING_UNREADABLE)
        return FALSE;
    }
  return TRUE;
}
