/* Says how a download is going, and how it went. */
#include "protocol/download/sl-download.h"

#include <glib/gi18n.h>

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

char *
sl_download_result_describe (const SlDownloadResult *self, const SlPlan *plan)
{
  g_autofree char *contents = sl_plan_describe (plan);
  g_autofree char *duration = sl_format_time_span (self->duration_us);

  if (plan->n_pictures + plan->n_blocks == 0)
    return g_strdup_printf (self->verified ? _ ("Wrote only the setup, and verified everything, in %s")
                                           : _ ("Wrote only the setup, in %s, without verifying"),
                            duration);
  return g_strdup_printf (self->verified ? _ ("Wrote and verified %s in %s")
                                         : _ ("Wrote %s in %s, without reading them back"),
                          contents, duration);
}

char *
sl_download_result_describe_skipped (const SlDownloadResult *self, const SlPlan *plan)
{
  if (plan->n_held == 0)
    return NULL;
  if (self->n_unread == 0)
    return g_strdup_printf (ngettext ("%u picture or block was there already, and was read back.",
                                      "%u pictures and blocks were there already, and were read back.",
                                      plan->n_held),
                            plan->n_held);
  return g_strdup_printf (
      ngettext ("%u of the %u pictures and blocks on record as there already was skipped unread.",
                "%u of the %u pictures and blocks on record as there already were skipped unread.",
                self->n_unread),
      self->n_unread, plan->n_held);
}
