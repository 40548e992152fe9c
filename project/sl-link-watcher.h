/* Keeps a project's linked pictures up to date with their files. Each update is a step. Main thread only. */
#pragma once

#include "project/model/sl-history.h"

#define SL_TYPE_LINK_WATCHER (sl_link_watcher_get_type ())
G_DECLARE_FINAL_TYPE (SlLinkWatcher, sl_link_watcher, SL, LINK_WATCHER, GObject)

/* It stops for good when it is disposed of. */
SlLinkWatcher *sl_link_watcher_new (SlHistory *history);
