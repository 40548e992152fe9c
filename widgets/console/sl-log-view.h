/* A connection's traffic, newest first, with the controls that pause, filter, copy and save it.
 * "page-chosen" (id) follows a click on a line that reports a page. */
#pragma once

#include "project/run/sl-log.h"

#include <adwaita.h>

#define SL_TYPE_LOG_VIEW (sl_log_view_get_type ())
G_DECLARE_FINAL_TYPE (SlLogView, sl_log_view, SL, LOG_VIEW, AdwBin)

/* @build names the pages, and may be NULL. */
void sl_log_view_add (SlLogView *self, const SlHeard *heard, const SlBuild *build);
