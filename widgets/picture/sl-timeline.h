/* The frames of the easel's page: their order and durations, and playing them. */
#pragma once

#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_TIMELINE (sl_timeline_get_type ())
G_DECLARE_FINAL_TYPE (SlTimeline, sl_timeline, SL, TIMELINE, SlEaselView)

void sl_timeline_set_playing (SlTimeline *self, gboolean is_playing);
gboolean sl_timeline_is_playing (SlTimeline *self);
