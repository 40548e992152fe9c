/* The things that can make a display change. */
#pragma once

#include <glib.h>

typedef enum
{
  SL_TRIGGER_TOP,
  SL_TRIGGER_MIDDLE,
  SL_TRIGGER_BOTTOM,
  SL_TRIGGER_PRESS,
  SL_TRIGGER_TIMER,
  SL_N_TRIGGERS,
} SlTrigger;

typedef guint SlTriggerSet;

#define SL_TRIGGER_BIT(trigger) (1U << (trigger))

/* The word used in files and scripts. */
const char *sl_trigger_get_id (SlTrigger self);
gboolean sl_trigger_parse (const char *id, SlTrigger *trigger);

/* The translated word for the window. */
const char *sl_trigger_get_label (SlTrigger self);
