/* The bytes that an emulated C1603H takes one at a time: flow control, unit selection, and command 26. */
#include "protocol/families/c1603h/sl-c1603h-firmware.h"

#include <string.h>

enum
{
  BEGIN_SETTING = 0x21,
  BEGIN_OPTIONS = 0x26,
  ESCAPE = 0x1B,
  READ_UNIT_ID = 0x41,
  SET_UNIT_ID = 0x42,
  ALL_RED = 0x43,
  ALL_DARK = 0x46,
  PIXELS_ON = 0x47,
  PIXELS_OFF = 0x48,
  BRIGHTER = 0x49,
  DIMMER = 0x4A,
  TOGGLE_PRESS_BEEP = 0x4E,
  FACTORY_RESET = 0x4F,
  READ_VERSION = 0x52,
  SERIAL_OPTIONS = 0x53,
  EXIT = 0x58,
  SERIAL_SAVE = 0x49,
  SERIAL_READ = 0x53,
};

void
sl_c1603h_update_line (SlC1603h *self)
{
  sl_emulator_hold_output (&self->board, self->is_held_by_xoff || !self->is_selected);
}

void
sl_c1603h_update_brightness (SlC1603h *self)
{
  for (guint module = 1; module <= SL_MAX_MODULES; module++)
    self->board.units[module].brightness = self->stored.level * 2 + 1;
}

static gboolean
switch_flag (SlC1603h *self, guint8 option)
{
  static const struct
  {
    guint8 on;
    guint8 off;
    guint flag;
  } rows[] = {
    { 0x50, 0x51, C1603H_A_FOLLOW_LINKS }, { 0x61, 0x62, C1603H_A_RELEASES },
    { 0x64, 0x63, C1603H_A_BEEP },         { 0x68, 0x67, C1603H_A_PRESSES },
    { 0x6A, 0x69, C1603H_A_KEY_PRESS },    { 0x6C, 0x6B, C1603H_A_PRESSED_ADDRESS },
    { 0x6E, 0x6D, C1603H_A_PAGE_PRESS },
  };

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    if (option == rows[i].on || option == rows[i].off)
      {
        self->flags = option == rows[i].on ? self->flags | rows[i].flag : self->flags & ~rows[i].flag;
        return TRUE;
      }

  return FALSE;
}

static void
run_lamp_test (SlC1603h *self, guint8 option)
{
  static const guint8 colours[] = { 0xC3, 0x33, SL_LED_WHITE, SL_LED_OFF };

  for (guint module = 1; module <= self->board.n_modules; module++)
    {
      SlUnit *unit = &self->board.units[module];

      if (option <= ALL_DARK)
        unit->led_on = unit->led_off = colours[option - ALL_RED];
      else
        sl_unit_fill_rows (unit, 0, unit->screen->height, option == PIXELS_ON ? SL_RGB_BLACK : SL_RGB_WHITE);
    }
}

static gboolean
take_option (SlC1603h *self, guint8 option)
{
  /* The beeper, which makes no sound here, and the reserved options. */
  static const guint8 without_effect[] = { 0x4D, 0x65, 0x66, 0x54, 0x55, 0x56, 0x57 };

  if (option >= ALL_RED && option <= PIXELS_OFF)
    {
      run_lamp_test (self, option);
      return TRUE;
    }

  switch (option)
    {
    case READ_UNIT_ID:
      sl_emulator_send_byte (&self->board, self->stored.unit_id);
      return TRUE;
    case SET_UNIT_ID:
      self->expectation = C1603H_EXPECT_NEW_UNIT_ID;
      return TRUE;
    case BRIGHTER:
    case DIMMER:
      self->stored.level = option == BRIGHTER ? MIN (self->stored.level + 1, C1603H_N_LEVELS - 1)
                                              : MAX (self->stored.level, 1) - 1;
      sl_c1603h_update_brightness (self);
      return TRUE;
    case TOGGLE_PRESS_BEEP:
      self->flags ^= C1603H_A_BEEP;
      return TRUE;
    case FACTORY_RESET:
      self->stored.resets_at_restart = TRUE;
      return TRUE;
    case READ_VERSION:
      sl_emulator_send (&self->board, (const guint8 *) "2C1603HV12", 10);
      return TRUE;
    case SERIAL_OPTIONS:
      self->expectation = C1603H_EXPECT_SERIAL_OPTION;
      self->chosen_rate = self->stored.rate;
      return TRUE;
    default:
      return switch_flag (self, option) || memchr (without_effect, option, sizeof without_effect) != NULL;
    }
}

static void
take_serial_option (SlC1603h *self, guint8 option)
{
  static const char *const rates[] = { " 9600", "19200", "57600" };

  if (option >= C1603H_RATE_9600 && option < C1603H_RATE_9600 + G_N_ELEMENTS (rates))
    self->chosen_rate = option;
  else if (option == SERIAL_READ)
    sl_emulator_send (&self->board, (const guint8 *) rates[self->chosen_rate - C1603H_RATE_9600], 5);
  else
    {
      if (option == SERIAL_SAVE)
        self->stored.rate = self->chosen_rate;
      sl_emulator_end_command (&self->board, option == SERIAL_SAVE);
    }
}

static void
take_in_options_mode (SlC1603h *self, guint8 byte)
{
  if (self->expectation == C1603H_EXPECT_NEW_UNIT_ID)
    {
      self->stored.unit_id = byte;
      self->expectation = C1603H_EXPECT_OPTION;
    }
  else if (self->expectation == C1603H_EXPECT_SERIAL_OPTION)
    take_serial_option (self, byte);
  else if (byte == EXIT || byte == ESCAPE)
    sl_emulator_end_command (&self->board, TRUE);
  else if (!take_option (self, byte))
    sl_emulator_end_command (&self->board, FALSE);
}

/* Assumed: these bytes have their meaning only between commands, since strings and fonts may hold them. */
static gboolean
take_line_control (SlC1603h *self, guint8 byte)
{
  gboolean is_multi_drop = (self->flags & C1603H_C_MULTI_DROP) != 0;

  if (self->expectation == C1603H_EXPECT_SELECTED_UNIT)
    {
      self->is_selected = byte == self->stored.unit_id;
      self->expectation = C1603H_EXPECT_COMMAND;
    }
  else if (is_multi_drop && byte == C1603H_SELECT_UNIT)
    self->expectation = C1603H_EXPECT_SELECTED_UNIT;
  else if (is_multi_drop && (byte == C1603H_DESELECT_UNIT || !self->is_selected))
    self->is_selected = FALSE;
  else if ((self->flags & C1603H_B_XON_XOFF) && (byte == SL_BYTE_XON || byte == SL_BYTE_XOFF))
    self->is_held_by_xoff = byte == SL_BYTE_XOFF;
  else
    return FALSE;

  sl_c1603h_update_line (self);
  return TRUE;
}

gboolean
sl_c1603h_intercept (SlEmulator *board, guint8 byte)
{
  SlC1603h *self = (SlC1603h *) board;
  gboolean can_time_out = (self->flags & C1603H_C_OPTIONS_TIME_OUT) != 0;

  if (sl_emulator_is_in_command (board))
    {
      if (self->expectation == C1603H_EXPECT_COMMAND)
        return FALSE;

      sl_emulator_begin_command (board, can_time_out);
      take_in_options_mode (self, byte);
      return TRUE;
    }

  if (self->expectation != C1603H_EXPECT_SELECTED_UNIT)
    self->expectation = C1603H_EXPECT_COMMAND;
  if (take_line_control (self, byte))
    return TRUE;
  board->expects_all_modules = byte == BEGIN_SETTING && (board->flags & SL_EMULATOR_ALL_STARTS);
  if (byte != BEGIN_OPTIONS)
    return FALSE;

  self->expectation = C1603H_EXPECT_OPTION;
  sl_emulator_begin_command (board, can_time_out);
  return TRUE;
}
