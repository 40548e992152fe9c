/* A list of things to do to an emulator. */
#include "project/run/sl-script.h"

#include "project/expand/sl-design.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum
{
  EVENT_WAIT,
  EVENT_PRESS,
  EVENT_SHOW,
} EventType;

typedef struct
{
  EventType type;
  guint display;
  SlTrigger trigger;
  /* The SlBuiltPages to show, which are the build's. */
  GPtrArray *shown;
  gint64 span_us;
} Event;

struct _SlScript
{
  GArray *events;
};

static gboolean
parse_wait (const char *argument, Event *event, GError **error)
{
  guint64 span_ms;

  if (!g_ascii_string_to_unsigned (argument, 10, 0, (guint64) SL_MAX_DURATION_MS, &span_ms, NULL))
    return sl_project_fail (error, _ ("“%s” is not a number of milliseconds from 0 to %d"), argument,
                            SL_MAX_DURATION_MS);

  *event = (Event){ EVENT_WAIT, .span_us = (gint64) span_ms * G_TIME_SPAN_MILLISECOND };
  return TRUE;
}

static gboolean
parse_press (const char *argument, const SlKit *kit, Event *event, GError **error)
{
  SlTrigger trigger = SL_TRIGGER_PRESS;
  const SlDisplay *display = sl_trigger_parse (argument, &trigger)
                                 ? sl_kit_get_display (kit, SL_DISPLAY_ROCKER)
                                 : sl_kit_find_display (kit, argument);

  if (display == NULL || trigger == SL_TRIGGER_TIMER || !sl_display_has_trigger (display, trigger))
    return sl_project_fail (error, _ ("The %s has no “%s” to press"), kit->name, argument);

  *event = (Event){ EVENT_PRESS, display->number, trigger };
  return TRUE;
}

static gboolean
parse_show (const char *argument, const SlBuild *build, Event *event, GError **error)
{
  g_autoptr (GPtrArray) shown = sl_build_list_shown (build, g_intern_string (argument));

  if (shown->len == 0)
    return sl_project_fail (error, _ ("There is no page “%s”"), argument);

  *event = (Event){ EVENT_SHOW, .shown = g_steal_pointer (&shown) };
  return TRUE;
}

static gboolean
parse_event (const char *text, const SlBuild *build, Event *event, GError **error)
{
  gsize length = strcspn (text, " \t");
  g_autofree char *verb = g_ascii_strdown (text, (gssize) length);
  const char *argument = text + length + strspn (text + length, " \t");

  if (g_str_equal (verb, "wait"))
    return parse_wait (argument, event, error);
  if (g_str_equal (verb, "press"))
    return parse_press (argument, sl_memory_get_kit (build->memory), event, error);
  if (g_str_equal (verb, "show"))
    return parse_show (argument, build, event, error);
  return sl_project_fail (error,
                          _ ("An event is “wait MS”, “press top|middle|bottom|NUMBER” or “show PAGE”"));
}

static void
clear_event (Event *event)
{
  g_clear_pointer (&event->shown, g_ptr_array_unref);
}

SlScript *
sl_script_parse (const char *text, const SlBuild *build, GError **error)
{
  g_autoptr (SlScript) self = g_new (SlScript, 1);
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_auto (GStrv) parts = g_strsplit_set (valid, ";\r\n", -1);

  self->events = g_array_new (FALSE, FALSE, sizeof (Event));
  g_array_set_clear_func (self->events, (GDestroyNotify) clear_event);
  for (guint i = 0; parts[i] != NULL; i++)
    {
      Event event;

      if (*g_strstrip (parts[i]) == '\0')
        continue;

      if (!parse_event (parts[i], build, &event, error))
        {
          g_prefix_error (error, _ ("Event %u, “%s”: "), self->events->len + 1, parts[i]);
          return NULL;
        }
      g_array_append_val (self->events, event);
    }

  return g_steal_pointer (&self);
}

void
sl_script_free (SlScript *self)
{
  g_array_unref (self->events);
  g_free (self);
}

static void
show_pages (const GPtrArray *shown, SlEmulator *emulator)
{
  for (guint i = 0; i < shown->len; i++)
    {
      const SlBuiltPage *built = shown->pdata[i];

      sl_emulator_show (emulator, built->page->display, sl_built_page_get_address (built));
    }
}

void
sl_script_run (const SlScript *self, SlEmulator *emulator)
{
  for (guint i = 0; i < self->events->len; i++)
    {
      const Event *event = &g_array_index (self->events, Event, i);

      if (event->type == EVENT_WAIT)
        sl_emulator_advance_to (emulator, sl_emulator_get_time_us (emulator) + event->span_us);
      else if (event->type == EVENT_SHOW)
        show_pages (event->shown, emulator);
      else
        {
          sl_emulator_set_pressed (emulator, event->display, event->trigger, TRUE);
          sl_emulator_set_pressed (emulator, event->display, event->trigger, FALSE);
        }

      g_bytes_unref (sl_emulator_take_output (emulator, G_MAXSIZE));
    }
}
