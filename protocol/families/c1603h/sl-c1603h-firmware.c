/* The controller's side of the C1603H protocol: keys, pointers and stored settings. */
#include "protocol/families/c1603h/sl-c1603h-firmware.h"

#include "protocol/line/sl-line.h"

#include <string.h>

#define FACTORY_FLAGS 0x006063
/* Assumed: the manual does not say how fast a string repeats. */
#define REPEAT_MS 100

static SlBlock
read_block (const SlEmulator *board, guint address)
{
  SlBlock block;

  sl_storage_read_block (board->storage, &sl_c1603h_bank, address, &block);
  return block;
}

static void
load_backlight (SlEmulator *board, guint module)
{
  SlUnit *unit = &board->units[module];
  SlBlock block = read_block (board, unit->state.address);

  unit->led_on = block.bytes[board->n_modules];
  unit->led_off = block.bytes[board->n_modules + 1];
}

static void
point (SlC1603h *self, guint module, guint address, gboolean with_backlight)
{
  if (address == 0)
    return;

  self->stored.pointers[module] = address;
  self->board.units[module].state.active_address = address;
  sl_emulator_display (&self->board, module, address);
  if (with_backlight)
    load_backlight (&self->board, module);
}

static void
activate (SlEmulator *board, guint module, guint address)
{
  point ((SlC1603h *) board, module, address, TRUE);
}

static void
report_string (SlC1603h *self, guint flag, const SlC1603hString *string)
{
  if (self->flags & flag)
    sl_emulator_report (&self->board, string->bytes, string->size);
}

static void
report_address (SlC1603h *self, guint flag, guint address)
{
  char digits[3];

  g_snprintf (digits, sizeof digits, "%02X", address & 0xFF);
  if (self->flags & flag)
    sl_emulator_report (&self->board, (const guint8 *) digits, 2);
}

static void
press (SlC1603h *self, guint module)
{
  guint address = self->stored.pointers[module];
  SlBlock block = read_block (&self->board, address);

  if (self->flags & C1603H_A_PRESSES)
    sl_emulator_report_byte (&self->board, C1603H_PRESSED + module);
  report_string (self, C1603H_A_KEY_PRESS, &self->stored.key_press[module]);
  report_address (self, C1603H_A_PRESSED_ADDRESS, address);
  report_string (self, C1603H_A_PAGE_PRESS, &self->stored.page_press[address]);

  self->pressed_addresses[module] = address;
  if ((self->flags & C1603H_C_REPEAT) && self->stored.page_press[address].repeats)
    sl_emulator_start_timer (&self->board, module, REPEAT_MS);

  for (guint i = 0; (self->flags & C1603H_A_FOLLOW_LINKS) && i < self->board.n_modules; i++)
    point (self, i + 1, block.bytes[i], !(self->flags & C1603H_B_KEEP_BACKLIGHTS));
}

static void
release (SlC1603h *self, guint module)
{
  guint address = self->stored.pointers[module];

  sl_emulator_start_timer (&self->board, module, 0);
  if (self->flags & C1603H_A_RELEASES)
    sl_emulator_report_byte (&self->board, C1603H_RELEASED + module);
  report_string (self, C1603H_C_KEY_RELEASE, &self->stored.key_release[module]);
  report_address (self, C1603H_C_RELEASED_ADDRESS, address);
  report_string (self, C1603H_C_PAGE_RELEASE, &self->stored.page_release[address]);
}

static void
set_pressed (SlEmulator *board, guint module, SlTrigger trigger, gboolean pressed)
{
  if (module > board->n_modules)
    return;

  if (pressed)
    press ((SlC1603h *) board, module);
  else
    release ((SlC1603h *) board, module);
}

static void
expire (SlEmulator *board, guint module)
{
  SlC1603h *self = (SlC1603h *) board;

  report_string (self, C1603H_C_REPEAT, &self->stored.page_press[self->pressed_addresses[module]]);
}

static void
init (SlEmulator *board)
{
  SlC1603hStored *stored = &((SlC1603h *) board)->stored;

  *stored = (SlC1603hStored){
    .flags = FACTORY_FLAGS,
    .n_modules = board->kit->n_displays,
    .rate = C1603H_RATE_9600 + 2,
    .unit_id = SL_FACTORY_UNIT_ID,
    .blink_steps = 0x40,
    .blink_ratio = 3,
    .level = C1603H_N_LEVELS - 1,
  };

  for (guint module = 1; module <= SL_MAX_MODULES; module++)
    {
      stored->starts[module] = stored->pointers[module] = module;
      board->units[module].screen = &sl_screens[SL_SCREEN_LCD];
    }

  for (guint character = 0; character < 256; character++)
    {
      sl_stand_in_get_small_glyph (character, stored->small_font[character]);
      sl_stand_in_get_large_glyph (character, stored->large_font[character]);
    }
}

static void
update_blinking (SlC1603h *self)
{
  self->board.blink_off_ms = self->stored.blink_steps * C1603H_BLINK_STEP_MS;
  self->board.blink_on_ms = self->board.blink_off_ms * self->stored.blink_ratio;
}

static void
reset_to_factory (SlEmulator *board)
{
  static const guint8 empty[SL_BLOCK_MAX_SIZE];

  init (board);
  for (guint address = 1; address <= sl_c1603h_bank.last_address; address++)
    sl_storage_write_block (board->storage, &sl_c1603h_bank, address, empty, sizeof empty);
}

static void
power_up (SlEmulator *board)
{
  static const guint baud_rates[] = { 9600, 19200, 57600 };
  SlC1603h *self = (SlC1603h *) board;
  gboolean uses_starts;

  if (self->stored.resets_at_restart)
    reset_to_factory (board);

  self->flags = self->stored.flags;
  self->expectation = C1603H_EXPECT_COMMAND;
  self->is_selected = !(self->flags & C1603H_C_MULTI_DROP);
  self->is_held_by_xoff = (self->flags & C1603H_B_XON_XOFF) != 0;
  board->n_modules = self->stored.n_modules;
  board->baud_rate = baud_rates[self->stored.rate - C1603H_RATE_9600];
  board->sends_ack = (self->flags & C1603H_B_ACK) != 0;
  board->sends_done = (self->flags & C1603H_B_DONE) != 0;
  update_blinking (self);
  sl_c1603h_update_brightness (self);
  sl_c1603h_update_line (self);

  uses_starts = !(self->flags & C1603H_B_USE_STARTS) != !(board->quirks.flags & SL_QUIRK_STARTS_WITHOUT_FLAG);
  for (guint module = 1; module <= board->n_modules; module++)
    activate (board, module, uses_starts ? self->stored.starts[module] : self->stored.pointers[module]);
}

static void
store_string (SlC1603hString *table, const SlValue *values, gboolean repeats)
{
  SlC1603hString *string = &table[values[0].number];

  *string = (SlC1603hString){ .size = values[1].size, .repeats = repeats };
  memcpy (string->bytes, values[1].data, values[1].size);
}

static gboolean
execute_setting (SlC1603h *self, SlC1603hCommand command, const SlValue *values)
{
  SlC1603hStored *stored = &self->stored;

  switch (command)
    {
    case C1603H_SET_STARTS:
      memcpy (stored->starts + 1, values[0].data, values[0].size);
      break;
    case C1603H_SET_KEY_PRESS:
      store_string (stored->key_press, values, FALSE);
      break;
    case C1603H_SET_KEY_RELEASE:
      store_string (stored->key_release, values, FALSE);
      break;
    case C1603H_SET_PAGE_PRESS:
    case C1603H_SET_PAGE_HOLD:
      store_string (stored->page_press, values, command == C1603H_SET_PAGE_HOLD);
      break;
    case C1603H_SET_PAGE_RELEASE:
      store_string (stored->page_release, values, FALSE);
      break;
    case C1603H_SET_SMALL_GLYPH:
      memcpy (stored->small_font[values[0].number], values[1].data, values[1].size);
      break;
    case C1603H_SET_LARGE_GLYPH:
      memcpy (stored->large_font[values[0].number], values[1].data, values[1].size);
      break;
    case C1603H_SET_BLINK_TIME:
      stored->blink_steps = values[0].number;
      break;
    case C1603H_SET_BLINK_RATIO:
      stored->blink_ratio = values[0].number;
      break;
    case C1603H_SET_MODULES:
      stored->n_modules = values[0].number;
      break;
    case C1603H_SET_FLAGS_A:
    case C1603H_SET_FLAGS_B:
    case C1603H_SET_FLAGS_C:
      stored->flags &= ~(0xFFU << (command - C1603H_SET_FLAGS_A) * 8);
      stored->flags |= values[0].number << (command - C1603H_SET_FLAGS_A) * 8;
      break;
    default:
      return FALSE;
    }

  update_blinking (self);
  return TRUE;
}

static gboolean
execute_storage (SlEmulator *board, SlC1603hCommand command, const SlValue *values)
{
  const SlScreen *screen = &sl_screens[SL_SCREEN_LCD];
  SlBlock block;

  switch (command)
    {
    case C1603H_WRITE_PICTURE:
      sl_storage_write_picture (board->storage, screen, values[0].number, values[1].data);
      return TRUE;
    case C1603H_READ_PICTURE:
      sl_emulator_send_picture (board, screen, values[0].number, SL_ENCODING_HEX);
      return TRUE;
    case C1603H_WRITE_BLOCK:
      sl_storage_write_block (board->storage, &sl_c1603h_bank, values[0].number, values[1].data,
                              values[1].size);
      return TRUE;
    case C1603H_READ_BLOCK:
      block = read_block (board, values[0].number);
      sl_emulator_send_hex (board, block.bytes, board->n_modules + 2);
      return TRUE;
    case C1603H_WRITE_LED:
      block = read_block (board, values[0].number);
      block.bytes[board->n_modules] = values[1].number;
      block.bytes[board->n_modules + 1] = values[2].number;
      sl_storage_write_block (board->storage, &sl_c1603h_bank, values[0].number, block.bytes,
                              board->n_modules + 2);
      return TRUE;
    default:
      return FALSE;
    }
}

static void
set_backlight (SlUnit *unit, guint on, guint off)
{
  if (on != 0)
    unit->led_on = on;
  if (off != 0)
    unit->led_off = off;
}

/* The share of one module in a command that is for one module, or for all. */
static void
execute_for_module (SlC1603h *self, SlC1603hCommand command, guint module, const SlValue *values)
{
  SlEmulator *board = &self->board;
  SlUnit *unit = &board->units[module];
  gsize index = module - 1;

  switch (command)
    {
    case C1603H_REFRESH_LEDS:
      load_backlight (board, module);
      break;
    case C1603H_REFRESH:
      if (values[0].data[index / 8] & 0x80 >> index % 8)
        sl_emulator_refresh (board, module);
      break;
    case C1603H_READ_POINTER:
    case C1603H_READ_POINTERS:
      sl_emulator_send_hex (board, &self->stored.pointers[module], 1);
      break;
    case C1603H_READ_LED:
    case C1603H_READ_LEDS:
      sl_emulator_send_hex (board, (const guint8[]){ unit->led_on, unit->led_off }, 2);
      break;
    case C1603H_SHOW:
      activate (board, module, values[1].number);
      break;
    case C1603H_SHOW_ALL:
      activate (board, module, values[0].data[index]);
      break;
    case C1603H_SET_LED:
      set_backlight (unit, values[1].number, values[2].number);
      break;
    case C1603H_SET_LEDS:
      set_backlight (unit, values[0].data[index * 2], values[0].data[index * 2 + 1]);
      break;
    default:
      g_assert_not_reached ();
    }
}

static gboolean
execute (SlEmulator *board, guint command, const SlValue *values)
{
  SlC1603h *self = (SlC1603h *) board;

  if (execute_storage (board, command, values) || execute_setting (self, command, values))
    return TRUE;

  if (command >= C1603H_FILL && command <= C1603H_SMALL_LETTER_6)
    sl_c1603h_draw (self, command, values);
  else if (command == C1603H_READ_POINTER || command == C1603H_READ_LED || command == C1603H_SHOW ||
           command == C1603H_SET_LED)
    execute_for_module (self, command, values[0].number, values);
  else
    for (guint module = 1; module <= board->n_modules; module++)
      execute_for_module (self, command, module, values);

  return TRUE;
}

const SlFirmware sl_c1603h_firmware = {
  .instance_size = sizeof (SlC1603h),
  .always_answers_call = TRUE,
  .init = init,
  .power_up = power_up,
  .intercept = sl_c1603h_intercept,
  .execute = execute,
  .set_pressed = set_pressed,
  .expire = expire,
  .activate = activate,
};
