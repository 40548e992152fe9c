/* The things that can make a display change. */
#include "protocol/kit/sl-trigger.h"

#include <glib/gi18n.h>

static const struct
{
  const char *id;
  const char *label;
} triggers[SL_N_TRIGGERS] = {
  [SL_TRIGGER_TOP] = { "top", N_ ("Top") },          [SL_TRIGGER_MIDDLE] = { "middle", N_ ("Middle") },
  [SL_TRIGGER_BOTTOM] = { "bottom", N_ ("Bottom") }, [SL_TRIGGER_PRESS] = { "press", N_ ("Press") },
  [SL_TRIGGER_TIMER] = { "timer", N_ ("Timer") },
};

const char *
sl_trigger_get_id (SlTrigger self)
{
  return triggers[self].id;
}

gboolean
sl_trigger_parse (const char *id, SlTrigger *trigger)
{
  for (SlTrigger i = 0; i < SL_N_TRIGGERS; i++)
    if (g_ascii_strcasecmp (id, triggers[i].id) == 0)
      {
        *trigger = i;
        return TRUE;
      }

  return FALSE;
}

const char *
sl_trigger_get_label (SlTrigger self)
{
  return _ (triggers[self].label);
}
