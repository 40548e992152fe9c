/* Reading what a controller stores, and comparing it with what it should. */
#pragma once

#include "protocol/base/sl-work.h"
#include "protocol/line/sl-line.h"
#include "protocol/plan/sl-plan.h"

/* The @size bytes at @address. @is_written, which may be NULL, is FALSE for a block that never was. */
GBytes *sl_line_read_stored (SlLine *self, const SlTransfer *transfer, guint address, gsize size,
                             gboolean *is_written, GCancellable *cancellable, GError **error);
/* Flash that has not been written since its erase. */
gboolean sl_bytes_are_erased (GBytes *bytes);

typedef enum
{
  SL_HOLDING_UNREADABLE,
  SL_HOLDING_SAME,
  SL_HOLDING_ERASED,
  SL_HOLDING_OTHER,
} SlHolding;

/* A difference is believed only when it is read twice, since a reply can be garbled too. The error names the
 * write. */
SlHolding sl_line_compare_write (SlLine *self, const SlWrite *write, GCancellable *cancellable,
                                 GError **error);
/* Of the setup, on a family that can send it back. */
SlHolding sl_line_compare_setup (SlLine *self, const SlPlan *plan, GCancellable *cancellable, GError **error);

/* Pauses the controller and reads samples of what @plan has as held. If any differs, the plan is widened to
 * send everything. Does nothing for a plan that sends everything already. */
gboolean sl_line_spot_check (SlLine *self, SlPlan *plan, const SlWork *work, GError **error);
