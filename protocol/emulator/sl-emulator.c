/* The board that every firmware runs on: its clock, power, switches and displays. */
#include "protocol/command/sl-request.h"
#include "protocol/driver/sl-driver.h"
#include "protocol/emulator/sl-emulator-private.h"

static const SlFirmware *
get_firmware (const SlEmulator *self)
{
  return self->kit->family->firmware;
}

static void
set_cause (SlEmulator *self, SlTrigger trigger, guint display)
{
  self->cause.trigger = trigger;
  self->cause.source_display = display;
  self->cause.source_address = self->units[display].state.active_address;
}

static void
clear_cause (SlEmulator *self)
{
  self->cause.trigger = SL_N_TRIGGERS;
}

static void
say_ready (SlEmulator *self)
{
  if (self->flags & SL_EMULATOR_STRAY_FD)
    sl_emulator_send_byte (self, 0xFD);
  if (self->flags & SL_EMULATOR_STRAY_FF)
    sl_emulator_send_byte (self, 0xFF);
  if (!(self->flags & SL_EMULATOR_NO_READY))
    sl_emulator_send_byte (self, SL_BYTE_READY);
}

static void
power_up (SlEmulator *self)
{
  sl_emulator_reset_line (self);
  self->ready_at_us = SL_NEVER;
  self->baud_rate = self->kit->family->baud_rates[0];
  self->sends_ack = self->sends_done = self->sends_errors = TRUE;
  self->is_running = self->is_lit = TRUE;

  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    {
      SlUnit *unit = &self->units[i];

      g_bytes_unref (unit->state.picture);
      *unit = (SlUnit){ .screen = unit->screen, .brightness = SL_MAX_BRIGHTNESS };
      if (unit->screen != NULL)
        unit->state.picture = sl_screen_new_blank (unit->screen);
    }

  clear_cause (self);
  get_firmware (self)->power_up (self);
  say_ready (self);
}

SlEmulator *
sl_emulator_new (const SlKit *kit, SlEmulatorFlags flags)
{
  SlEmulator *self = g_malloc0 (kit->family->firmware->instance_size);

  self->kit = kit;
  self->flags = flags;
  self->storage = sl_storage_new (kit, (flags & SL_EMULATOR_USED) != 0);
  self->parser = sl_command_parser_new (kit->family->commands, kit->family->n_commands);
  self->output = g_byte_array_new ();
  self->postponed_reports = g_byte_array_new ();
  for (guint i = 0; i < kit->n_displays; i++)
    self->units[kit->displays[i].number].screen = kit->displays[i].stored_screen;

  get_firmware (self)->init (self);
  power_up (self);
  g_byte_array_set_size (self->output, 0);
  return self;
}

void
sl_emulator_free (SlEmulator *self)
{
  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    g_bytes_unref (self->units[i].state.picture);
  sl_storage_free (self->storage);
  sl_command_parser_free (self->parser);
  g_byte_array_unref (self->output);
  g_byte_array_unref (self->postponed_reports);
  g_clear_pointer (&self->held_output, g_byte_array_unref);
  g_free (self);
}

const SlKit *
sl_emulator_get_kit (const SlEmulator *self)
{
  return self->kit;
}

void
sl_emulator_set_show_func (SlEmulator *self, SlShowFunc func, gpointer user_data)
{
  self->show_func = func;
  self->show_data = user_data;
}

void
sl_emulator_set_quirks (SlEmulator *self, const SlQuirks *quirks)
{
  self->quirks = *quirks;
  if (quirks->flags & SL_QUIRK_UNWRITTEN_BLOCKS_ACT)
    sl_storage_litter_blocks (self->storage);
}

GBytes *
sl_emulator_read_picture (const SlEmulator *self, const SlScreen *screen, guint address)
{
  return sl_storage_read_picture (self->storage, screen, address);
}

gboolean
sl_emulator_read_block (const SlEmulator *self, const SlBank *bank, guint address, SlBlock *block)
{
  return sl_storage_read_block (self->storage, bank, address, block);
}

void
sl_emulator_load (SlEmulator *self, SlMemory *memory)
{
  g_autoptr (GPtrArray) setup = sl_request_list_new ();
  SlShowFunc show_func = self->show_func;

  g_return_if_fail (sl_memory_get_kit (memory) == self->kit);

  self->show_func = NULL;
  sl_storage_load (self->storage, memory);
  get_firmware (self)->init (self);
  power_up (self);

  /* The setup goes in as the bytes of a download, so that what is tried is what would be sent. */
  self->kit->family->driver->list_setup (memory, setup);
  for (guint i = 0; i < setup->len; i++)
    {
      g_autoptr (GBytes) bytes = sl_request_dup_wire_bytes (setup->pdata[i]);
      SlValue wire = sl_value_from_bytes (bytes);

      sl_emulator_receive (self, wire.data, wire.size);
    }

  g_byte_array_set_size (self->output, 0);
  self->show_func = show_func;
  power_up (self);
}

gint64
sl_emulator_get_time_us (const SlEmulator *self)
{
  return self->now_us;
}

/* Assumed: a screen's fastest frame is all drawing. */
static gint64
get_drawing_us (const SlEmulator *self, const SlUnit *unit)
{
  if (!(self->flags & SL_EMULATOR_DRAWING_TIME) || unit->screen == NULL)
    return 0;
  return unit->screen->fastest_frame_ms * G_TIME_SPAN_MILLISECOND;
}

static gint64
get_expiry_us (const SlEmulator *self, guint display)
{
  const SlUnit *unit = &self->units[display];

  if (!self->is_running || unit->step_ms == 0 || unit->timer_is_paused)
    return SL_NEVER;
  return unit->step_began_us + get_drawing_us (self, unit) +
         unit->step_ms * sl_quirks_get_tick_us (&self->quirks);
}

/* Of timers that run out together, the lowest display's goes first. */
static guint
find_next_timer (const SlEmulator *self)
{
  guint next = 0;

  for (guint i = 1; i < SL_N_DISPLAYS; i++)
    if (get_expiry_us (self, i) < get_expiry_us (self, next))
      next = i;
  return next;
}

gint64
sl_emulator_get_next_event_us (const SlEmulator *self)
{
  gint64 expiry_us = get_expiry_us (self, find_next_timer (self));
  gint64 next_us = MIN (self->ready_at_us, self->done_at_us);

  next_us = MIN (next_us, self->abort_at_us);
  return MIN (next_us, expiry_us);
}

void
sl_emulator_advance_to (SlEmulator *self, gint64 time_us)
{
  gint64 next_us;

  while ((next_us = sl_emulator_get_next_event_us (self)) <= time_us)
    {
      self->now_us = MAX (self->now_us, next_us);

      if (next_us == self->ready_at_us)
        power_up (self);
      else if (next_us == self->done_at_us)
        sl_emulator_end_command (self, TRUE);
      else if (next_us == self->abort_at_us)
        sl_emulator_time_out (self);
      else
        {
          guint display = find_next_timer (self);

          set_cause (self, SL_TRIGGER_TIMER, display);
          self->units[display].step_began_us = self->now_us;
          get_firmware (self)->expire (self, display);
          clear_cause (self);
        }
    }

  self->now_us = MAX (self->now_us, time_us);
}

void
sl_emulator_cycle_power (SlEmulator *self)
{
  sl_emulator_reset_line (self);
  g_byte_array_set_size (self->output, 0);
  self->is_running = FALSE;
  self->ready_at_us = self->now_us + self->kit->family->restart_ms * G_TIME_SPAN_MILLISECOND;
}

void
sl_emulator_stall (SlEmulator *self, gint64 until_us)
{
  if (self->abort_at_us != SL_NEVER)
    self->abort_at_us += until_us - self->now_us;
  sl_emulator_advance_to (self, until_us);
}

void
sl_emulator_set_pressed (SlEmulator *self, guint display, SlTrigger trigger, gboolean pressed)
{
  SlUnit *unit = &self->units[display];

  if (((unit->pressed & SL_TRIGGER_BIT (trigger)) != 0) == pressed)
    return;
  unit->pressed ^= SL_TRIGGER_BIT (trigger);
  if (self->ready_at_us != SL_NEVER)
    return;

  set_cause (self, trigger, display);
  get_firmware (self)->set_pressed (self, display, trigger, pressed);
  clear_cause (self);
}

const SlDisplayState *
sl_emulator_get_display (const SlEmulator *self, guint display)
{
  return &self->units[display].state;
}

gboolean
sl_emulator_is_lit (const SlEmulator *self)
{
  return self->is_lit;
}

guint
sl_emulator_get_brightness (const SlEmulator *self, guint display)
{
  return self->units[display].brightness;
}

guint8
sl_emulator_get_backlight (const SlEmulator *self, guint display, gint64 *next_change_us)
{
  const SlUnit *unit = &self->units[display];
  gint64 on_us = self->blink_on_ms * G_TIME_SPAN_MILLISECOND;
  gint64 period_us = on_us + self->blink_off_ms * G_TIME_SPAN_MILLISECOND;
  gint64 phase_us;

  *next_change_us = SL_NEVER;
  if (unit->led_on == unit->led_off || period_us == 0)
    return unit->led_on;

  phase_us = self->now_us % period_us;
  *next_change_us = self->now_us - phase_us + (phase_us < on_us ? on_us : period_us);
  return phase_us < on_us ? unit->led_on : unit->led_off;
}

void
sl_emulator_show (SlEmulator *self, guint display, guint address)
{
  get_firmware (self)->activate (self, display, address);
}

SlPlace
sl_emulator_get_place (const SlEmulator *self, guint display)
{
  const SlUnit *unit = &self->units[display];

  return (SlPlace){ unit->state.address, unit->state.active_address, unit->step_began_us };
}

void
sl_emulator_set_place (SlEmulator *self, guint display, const SlPlace *place)
{
  SlUnit *unit = &self->units[display];

  sl_emulator_show (self, display, place->active_address);
  unit->state.address = place->address;
  unit->step_began_us = place->step_began_us;
  sl_emulator_refresh (self, display);
}

void
sl_emulator_refresh (SlEmulator *self, guint display)
{
  SlUnit *unit = &self->units[display];

  g_autoptr (GBytes) stored = unit->screen != NULL
                                  ? sl_storage_read_picture (self->storage, unit->screen, unit->state.address)
                                  : NULL;

  if (stored == NULL)
    return;
  g_bytes_unref (unit->state.picture);
  unit->state.picture = sl_quirks_distort (&self->quirks, unit->screen, stored);
}

void
sl_emulator_display (SlEmulator *self, guint display, guint address)
{
  SlShowEvent event = self->cause;

  self->units[display].state.address = address;
  sl_emulator_refresh (self, display);

  if (self->show_func == NULL || sl_kit_get_display (self->kit, display) == NULL)
    return;

  event.time_us = self->now_us;
  event.display = display;
  event.address = address;
  event.active_address = self->units[display].state.active_address;
  self->show_func (&event, self->show_data);
}

void
sl_emulator_start_timer (SlEmulator *self, guint display, guint step_ms)
{
  self->units[display].step_ms = step_ms;
  self->units[display].step_began_us = self->now_us;
}
