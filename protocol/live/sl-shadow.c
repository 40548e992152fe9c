/* Keeps track of what a running controller shows. */
#include "protocol/live/sl-shadow.h"

#include "protocol/emulator/sl-emulator.h"

#include <string.h>

struct _SlShadow
{
  SlMemory *memory;
  /* Its clock stands still if the controller reports its timers, so that the two cannot drift apart. */
  SlEmulator *emulator;
  gboolean hears_timers;
  gboolean hears_addresses;
  /* A command that has been sent and not answered: the reports that come meanwhile are older. */
  GBytes *command;
  /* Up to when the emulator has run, and when the controller last said anything. */
  gint64 time_us;
  gint64 heard_us;
  /* 0 unless the controller has said so itself. */
  guint reported[SL_N_DISPLAYS];
};

static const SlKit *
get_kit (const SlShadow *self)
{
  return sl_memory_get_kit (self->memory);
}

static gboolean
is_on (const SlMemory *memory, const char *id)
{
  const SlSetting *setting = sl_kit_find_setting (sl_memory_get_kit (memory), id);

  return setting != NULL && sl_setup_get_number (sl_memory_get_setup (memory), setting, 0) != 0;
}

static void
start (SlShadow *self)
{
  sl_emulator_load (self->emulator, self->memory);
  memset (self->reported, 0, sizeof self->reported);
}

SlShadow *
sl_shadow_new (SlMemory *memory, gint64 time_us)
{
  SlShadow *self = g_new0 (SlShadow, 1);

  self->memory = sl_memory_ref (memory);
  self->emulator = sl_emulator_new (get_kit (self), SL_EMULATOR_DRAWING_TIME);
  self->hears_timers = is_on (memory, "report-timers");
  self->hears_addresses = is_on (memory, "report-addresses");
  self->time_us = self->heard_us = time_us;
  start (self);
  return self;
}

void
sl_shadow_free (SlShadow *self)
{
  g_clear_pointer (&self->command, g_bytes_unref);
  sl_emulator_free (self->emulator);
  sl_memory_unref (self->memory);
  g_free (self);
}

void
sl_shadow_catch_up (SlShadow *self, gint64 time_us)
{
  if (!self->hears_timers)
    sl_emulator_advance_to (self->emulator,
                            sl_emulator_get_time_us (self->emulator) + time_us - self->time_us);
  self->time_us = time_us;
  g_bytes_unref (sl_emulator_take_output (self->emulator, G_MAXSIZE));
}

static void
expire (SlShadow *self, guint display)
{
  SlPlace place = sl_emulator_get_place (self->emulator, display);

  place.step_began_us -= G_TIME_SPAN_DAY;
  sl_emulator_set_place (self->emulator, display, &place);
  sl_emulator_advance_to (self->emulator, sl_emulator_get_time_us (self->emulator));
}

/* An 11 is also an XON, but only a restart is silent for long before it. */
static gboolean
may_have_restarted (const SlShadow *self, gint64 time_us)
{
  return time_us - self->heard_us >= get_kit (self)->family->restart_ms * G_TIME_SPAN_MILLISECOND / 2;
}

static void
hear_report (SlShadow *self, const SlReport *report, gint64 time_us)
{
  if (report->type == SL_REPORT_READY && may_have_restarted (self, time_us))
    start (self);
  /* The controller may have displays that the project does not use. */
  if (sl_kit_get_display (get_kit (self), report->display) == NULL)
    return;

  switch (report->type)
    {
    case SL_REPORT_PRESSED:
      sl_emulator_set_pressed (self->emulator, report->display, report->trigger, TRUE);
      sl_emulator_set_pressed (self->emulator, report->display, report->trigger, FALSE);
      break;
    case SL_REPORT_TIMER:
      expire (self, report->display);
      break;
    case SL_REPORT_ADDRESS:
      if (self->hears_addresses)
        self->reported[report->display] = report->address;
      break;
    default:
      break;
    }
}

static void
obey (SlShadow *self)
{
  g_autoptr (GBytes) command = g_steal_pointer (&self->command);
  SlValue wire = sl_value_from_bytes (command);

  sl_emulator_receive (self->emulator, wire.data, wire.size);
}

static void
hear_command (SlShadow *self, const SlTraffic *traffic, const SlIdentity *identity)
{
  gboolean is_answered = identity->sends_ack || identity->sends_done;

  obey (self);
  if (traffic->command->flags & SL_COMMAND_RESTARTS)
    {
      start (self);
      return;
    }

  self->command = g_bytes_ref (traffic->bytes);
  if (!is_answered && !(traffic->command->flags & SL_COMMAND_STOPS))
    obey (self);
}

void
sl_shadow_hear (SlShadow *self, const SlLine *line, const SlTraffic *traffic)
{
  gint64 time_us = sl_line_get_time_us (line);

  sl_shadow_catch_up (self, time_us);
  if (traffic->is_sent)
    hear_command (self, traffic, sl_line_get_identity (line));
  if (traffic->command != NULL || traffic->report.type == SL_REPORT_UNKNOWN)
    return;

  if (traffic->report.type == SL_REPORT_ACK || traffic->report.type == SL_REPORT_DONE)
    obey (self);
  hear_report (self, &traffic->report, time_us);
  self->heard_us = time_us;
}

void
sl_shadow_load (SlShadow *self, SlMemory *memory)
{
  const SlKit *kit = get_kit (self);
  SlPlace places[SL_N_DISPLAYS];

  for (guint i = 0; i < kit->n_displays; i++)
    places[i] = sl_emulator_get_place (self->emulator, kit->displays[i].number);

  sl_memory_ref (memory);
  sl_memory_unref (self->memory);
  self->memory = memory;
  sl_emulator_load (self->emulator, memory);

  for (guint i = 0; i < kit->n_displays; i++)
    {
      places[i].step_began_us = sl_emulator_get_time_us (self->emulator);
      sl_emulator_set_place (self->emulator, kit->displays[i].number, &places[i]);
    }
}

void
sl_shadow_show (SlShadow *self, guint display, guint address)
{
  sl_emulator_show (self->emulator, display, address);
  self->reported[display] = 0;
}

guint
sl_shadow_get_address (const SlShadow *self, guint display)
{
  if (self->reported[display] != 0)
    return self->reported[display];
  return sl_emulator_get_display (self->emulator, display)->address;
}
