/* Changes the memory of a running controller, and leaves it running.
 *
 * No command is cancelled half way, since the controller would be left stopped and out of step.
 */
#include "protocol/live/sl-patch.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/reading/sl-read-back.h"

#include <glib/gi18n.h>

/* In the order in which they are sent. */
typedef enum
{
  URGENCY_FIRST_FRAME,
  URGENCY_IN_VIEW,
  URGENCY_OUT_OF_VIEW,
  N_URGENCIES
} Urgency;

gboolean
sl_kit_check_live (const SlKit *kit, GError **error)
{
  if (!sl_kit_has_flash (kit) && kit->family->driver->list_resume != NULL)
    return TRUE;

  g_set_error (
      error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
      _ ("The %s cannot be changed live, since its flash memory has to be erased before anything in it "
         "can be replaced. Use an ordinary download"),
      kit->name);
  return FALSE;
}

gboolean
sl_line_hold (SlLine *self, GError **error)
{
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  sl_line_get_identity (self)->kit->family->driver->list_pause (requests);
  return sl_line_insist_on_all (self, requests, NULL, error);
}

static const SlKit *
get_kit (const SlPatch *self)
{
  return sl_memory_get_kit (self->plan->memory);
}

/* Also marks the views that @write is in. */
static Urgency
rate (SlPatch *self, const SlWrite *write)
{
  const SlKit *kit = get_kit (self);
  Urgency urgency = URGENCY_OUT_OF_VIEW;

  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    {
      SlPatchView *view = &self->views[display->number];
      gboolean is_of_display = write->screen == display->stored_screen || write->bank == display->bank;

      if (!is_of_display || write->address < view->address || write->address >= view->address + view->length)
        continue;
      view->needs_showing = TRUE;
      urgency = MIN (urgency, write->address == view->address ? URGENCY_FIRST_FRAME : URGENCY_IN_VIEW);
    }
  return urgency;
}

static gboolean
fail_as_disturbed (SlLine *line, GError **error)
{
  sl_record_forget (sl_line_get_record (line));
  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_DIFFERENT,
                       _ ("A command was damaged on its way to the controller"));
  return FALSE;
}

static gboolean
store (SlPatch *self, SlLine *line, const SlWrite *write, GError **error)
{
  const SlIdentity *identity = sl_line_get_identity (line);
  gboolean is_doubtful = write->transfer->is_fragile || identity->can_overrun || !identity->sends_done;
  guint n_retries = sl_line_count_retries (line);
  g_autoptr (SlRequest) request = sl_write_make_request (write);
  g_autoptr (GBytes) reply = sl_line_insist (line, request, NULL, error);
  SlHolding holding = SL_HOLDING_SAME;

  if (reply == NULL)
    {
      sl_write_prefix_error (write, error);
      return FALSE;
    }
  if (sl_line_count_retries (line) != n_retries)
    return fail_as_disturbed (line, error);
  if (self->verify || is_doubtful)
    holding = sl_line_compare_write (line, write, NULL, error);
  if (holding == SL_HOLDING_UNREADABLE)
    return FALSE;
  if (holding != SL_HOLDING_SAME)
    return fail_as_disturbed (line, error);

  sl_record_add (sl_line_get_record (line), write);
  sl_holdings_add (self->holdings, self->plan, write);
  self->n_pictures += write->screen != NULL;
  self->n_blocks += write->bank != NULL;
  return TRUE;
}

static gboolean
may_go_on (const SlPatch *self)
{
  return sl_work_advance (self->work, self->n_pictures + self->n_blocks,
                          self->plan->n_pictures + self->plan->n_blocks, NULL);
}

static gboolean
store_all (SlPatch *self, SlLine *line, const GPtrArray *writes, gboolean may_stop, GError **error)
{
  for (guint i = 0; i < writes->len; i++)
    {
      if (!may_go_on (self) && may_stop)
        return TRUE;
      if (!store (self, line, writes->pdata[i], error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
show_views (const SlPatch *self, SlLine *line, GError **error)
{
  const SlKit *kit = get_kit (self);

  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    {
      const SlPatchView *view = &self->views[display->number];

      if (view->needs_showing && !sl_line_show (line, display, view->address, NULL, error))
        return FALSE;
    }
  return TRUE;
}

/* Showing may set the controller running, and its reports must not get among the writes that follow. */
static gboolean
show_early (const SlPatch *self, SlLine *line, GError **error)
{
  const SlKit *kit = get_kit (self);
  gboolean has_any = FALSE;

  for (guint i = 0; i < kit->n_displays; i++)
    has_any |= self->views[kit->displays[i].number].needs_showing;
  if (!has_any)
    return TRUE;
  if (!show_views (self, line, error))
    return FALSE;
  return sl_line_hold (line, error);
}

static gboolean
release (const SlPatch *self, SlLine *line, GError **error)
{
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  if (!show_views (self, line, error))
    return FALSE;
  get_kit (self)->family->driver->list_resume (self->plan->memory, requests);
  return sl_line_insist_on_all (line, requests, NULL, error);
}

static gboolean
send_by_urgency (SlPatch *self, SlLine *line, GPtrArray *const *writes, GError **error)
{
  gboolean has_more = writes[URGENCY_IN_VIEW]->len + writes[URGENCY_OUT_OF_VIEW]->len > 0;

  if (!store_all (self, line, writes[URGENCY_FIRST_FRAME], FALSE, error))
    return FALSE;
  if (has_more && !show_early (self, line, error))
    return FALSE;
  if (!store_all (self, line, writes[URGENCY_IN_VIEW], TRUE, error))
    return FALSE;
  return store_all (self, line, writes[URGENCY_OUT_OF_VIEW], TRUE, error);
}

gboolean
sl_patch_apply (SlPatch *self, SlLine *line, GError **error)
{
  GPtrArray *writes[N_URGENCIES];
  gboolean is_sent;

  for (Urgency i = 0; i < N_URGENCIES; i++)
    writes[i] = g_ptr_array_new ();
  for (guint i = 0; i < self->plan->writes->len; i++)
    {
      SlWrite *write = sl_plan_get_write (self->plan, i);

      if (write->held_since == 0)
        g_ptr_array_add (writes[rate (self, write)], write);
    }

  /* What is about to be overwritten comes off the record first, so that a kill cannot leave it wrong. */
  if (self->plan->n_held < self->plan->writes->len)
    sl_record_begin (sl_line_get_record (line), self->plan);
  is_sent = send_by_urgency (self, line, writes, error);

  for (Urgency i = 0; i < N_URGENCIES; i++)
    g_ptr_array_unref (writes[i]);
  return is_sent && release (self, line, error);
}
