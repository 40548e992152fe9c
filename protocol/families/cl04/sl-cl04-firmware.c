/* The controller's side of the CL04 protocol. It reads blocks by the manual, not by our field tables. */
#include "protocol/emulator/sl-sketch.h"
#include "protocol/families/cl04/sl-cl04-private.h"

#include <string.h>

/* Text is placed in the displays' own memory, which starts this far left of what is seen. */
#define HIDDEN_COLUMNS 16
#define DIM_BRIGHTNESS 2
#define SLOW_CARD_MS 3500

enum
{
  ROCKER_MIDDLE = 2,
  ROCKER_END = 6,
  ROCKER_SWITCHES = 10,
  COLOUR_END = 4
};

typedef struct
{
  SlEmulator board;
  guint8 setup[CL04_SETUP_SIZE];
  /* The flags that were stored at the last restart. */
  guint8 flags;
  gboolean displays_are_on;
  gboolean supply_is_on;
  guint colour_brightness;
  SlRgb line_colour;
  SlPen pen;
} Cl04;

static const SlBank *
get_bank (guint display)
{
  return display == SL_DISPLAY_ROCKER ? &sl_cl04_rocker_bank : &sl_cl04_colour_bank;
}

static guint
get_end_offset (guint display)
{
  return display == SL_DISPLAY_ROCKER ? ROCKER_END : COLOUR_END;
}

static guint
count_ms (guint timer1, guint timer2)
{
  return timer1 * (timer2 == 0 ? 256 : timer2);
}

static void
report (Cl04 *self, guint silenced_by, guint8 byte)
{
  if (!(self->flags & silenced_by))
    sl_emulator_report_byte (&self->board, byte);
}

static void
show (Cl04 *self, guint display, guint address)
{
  sl_emulator_display (&self->board, display, address);
  if (!(self->flags & CL04_NO_ADDRESSES) && self->board.units[display].screen != NULL)
    sl_emulator_report (&self->board,
                        (const guint8[]){ CL04_ADDRESS + display, address >> 8, address & 0xFF }, 3);
}

/* Assumed: a block that was never programmed acts as zeros, which is what the storage gives. */
static void
activate (SlEmulator *board, guint display, guint address)
{
  SlUnit *unit = &board->units[display];
  const guint8 *timers = unit->block.bytes + get_end_offset (display) + 2;

  if (address == 0 || unit->screen == NULL)
    return;

  sl_storage_read_block (board->storage, get_bank (display), address, &unit->block);
  unit->state.active_address = address;
  sl_emulator_start_timer (board, display, count_ms (timers[0], timers[1]));
  show ((Cl04 *) board, display, address);
}

static void
activate_switches (SlEmulator *board, SlBlock block, guint offset)
{
  activate (board, 1, sl_block_get_word (&block, offset));
  activate (board, 2, sl_block_get_word (&block, offset + 2));
}

static void
expire (SlEmulator *board, guint display)
{
  Cl04 *self = (Cl04 *) board;
  SlUnit *unit = &board->units[display];
  guint own_offset = display == SL_DISPLAY_ROCKER ? ROCKER_MIDDLE : (display - 1) * 2;
  SlBlock last;

  report (self, CL04_NO_TIMERS,
          display == SL_DISPLAY_ROCKER ? CL04_ROCKER_TIMER : CL04_SWITCH_TIMER + display - 1);

  if (unit->state.address != sl_block_get_word (&unit->block, get_end_offset (display)))
    {
      show (self, display, (unit->state.address + 1) & 0xFFFF);
      return;
    }

  sl_storage_read_block (board->storage, get_bank (display), unit->state.address, &last);
  if (sl_block_get_word (&last, own_offset) == 0)
    activate (board, display, unit->state.active_address);

  if (display == SL_DISPLAY_ROCKER)
    activate (board, display, sl_block_get_word (&last, ROCKER_MIDDLE));
  else
    activate_switches (board, last, 0);
}

static void
set_pressed (SlEmulator *board, guint display, SlTrigger trigger, gboolean pressed)
{
  Cl04 *self = (Cl04 *) board;
  SlUnit *unit = &board->units[display];
  SlBlock block = unit->block;
  gboolean is_rocker = display == SL_DISPLAY_ROCKER;
  guint index = is_rocker ? (guint) trigger - SL_TRIGGER_TOP : display - 1;

  unit->timer_is_paused = unit->pressed != 0;

  if (!pressed)
    {
      report (self, CL04_NO_RELEASES, (is_rocker ? CL04_ROCKER_RELEASED : CL04_SWITCH_RELEASED) + index);
      sl_emulator_start_timer (board, display, unit->step_ms);
      return;
    }

  report (self, CL04_NO_PRESSES, (is_rocker ? CL04_ROCKER_PRESSED : CL04_SWITCH_PRESSED) + index);
  if (!board->is_running)
    return;

  if (is_rocker)
    activate (board, display, sl_block_get_word (&block, index * 2));
  if (!is_rocker || trigger == SL_TRIGGER_MIDDLE)
    activate_switches (board, block, is_rocker ? ROCKER_SWITCHES : 0);
}

static void
init (SlEmulator *board)
{
  static const guint8 factory[] = { 0, 0, CL04_SETUP_MARK, CL04_NO_ADDRESSES, 0x00, 0x01, 0x00, 0x10, 0, 0 };

  memcpy (((Cl04 *) board)->setup, factory, sizeof factory);
}

static void
power_up (SlEmulator *board)
{
  Cl04 *self = (Cl04 *) board;

  self->flags = self->setup[3];
  self->displays_are_on = self->supply_is_on = TRUE;
  self->colour_brightness = SL_MAX_BRIGHTNESS;
  self->line_colour = SL_RGB_BLACK;
  self->pen = (SlPen){ SL_RGB_BLACK, SL_RGB_WHITE };
  board->sends_ack = !(self->flags & CL04_NO_ACK);
  board->sends_done = !(self->flags & CL04_NO_DONE);
  board->sends_errors = !(self->flags & CL04_NO_ERRORS);

  activate (board, SL_DISPLAY_ROCKER, 0x0001);
  activate (board, 1, self->setup[4] << 8 | self->setup[5]);
  activate (board, 2, self->setup[6] << 8 | self->setup[7]);
}

static void
send_block_bytes (SlEmulator *board, const guint8 *bytes, gsize size)
{
  if (board->flags & SL_EMULATOR_HEX_BLOCKS)
    sl_emulator_send_hex (board, bytes, size);
  else
    sl_emulator_send (board, bytes, size);
}

static void
send_block (SlEmulator *board, const SlBank *bank, guint address)
{
  SlBlock block;

  if (!sl_storage_read_block (board->storage, bank, address, &block))
    address = 0;
  send_block_bytes (board, (const guint8[]){ address >> 8, address & 0xFF }, 2);
  send_block_bytes (board, block.bytes, block.size);
}

static gboolean
execute_storage (Cl04 *self, SlCl04Command command, const SlValue *values)
{
  SlEmulator *board = &self->board;
  gboolean is_rocker = command >= CL04_WRITE_ROCKER_PICTURE;
  const SlScreen *screen = &sl_screens[is_rocker ? SL_SCREEN_ROCKER : SL_SCREEN_64X48];
  const SlBank *bank = is_rocker ? &sl_cl04_rocker_bank : &sl_cl04_colour_bank;

  switch (command)
    {
    case CL04_WRITE_SETUP:
      self->setup[3] = values[0].number;
      for (guint i = 1; i <= 3; i++)
        {
          self->setup[2 + i * 2] = values[i].number >> 8;
          self->setup[3 + i * 2] = values[i].number & 0xFF;
        }
      return TRUE;
    case CL04_READ_SETUP:
      send_block_bytes (board, self->setup, sizeof self->setup);
      return TRUE;
    case CL04_WRITE_PICTURE:
    case CL04_WRITE_ROCKER_PICTURE:
      sl_storage_write_picture (board->storage, screen, values[0].number, values[1].data);
      if (board->flags & SL_EMULATOR_SLOW_CARD)
        sl_emulator_stay_busy (board, SLOW_CARD_MS);
      return TRUE;
    case CL04_READ_PICTURE:
    case CL04_READ_ROCKER_PICTURE:
      sl_emulator_send_picture (board, screen, values[0].number,
                                board->flags & SL_EMULATOR_HEX_PICTURES ? SL_ENCODING_HEX : SL_ENCODING_RAW);
      return TRUE;
    case CL04_WRITE_BLOCK:
    case CL04_WRITE_ROCKER_BLOCK:
      sl_storage_write_block (board->storage, bank, values[0].number, values[1].data, values[1].size);
      return TRUE;
    case CL04_READ_BLOCK:
    case CL04_READ_ROCKER_BLOCK:
      send_block (board, bank, values[0].number);
      return TRUE;
    default:
      return FALSE;
    }
}

static void
step (Cl04 *self, guint display, int offset)
{
  show (self, display, (self->board.units[display].state.address + offset) & 0xFFFF);
}

static gboolean
execute_showing (Cl04 *self, SlCl04Command command, const SlValue *values)
{
  switch (command)
    {
    /* Assumed: an address shown by the host has its block in force once execution is resumed. */
    case CL04_SHOW_1:
    case CL04_SHOW_2:
      activate (&self->board, 1 + command - CL04_SHOW_1, values[0].number);
      return TRUE;
    case CL04_GO_ROCKER:
    case CL04_SHOW_ROCKER:
      activate (&self->board, SL_DISPLAY_ROCKER, values[0].number);
      return TRUE;
    case CL04_NEXT_1:
    case CL04_NEXT_2:
      step (self, 1 + command - CL04_NEXT_1, 1);
      return TRUE;
    case CL04_PREVIOUS_1:
    case CL04_PREVIOUS_2:
      step (self, 1 + command - CL04_PREVIOUS_1, -1);
      return TRUE;
    case CL04_NEXT_ROCKER:
    case CL04_PREVIOUS_ROCKER:
      step (self, SL_DISPLAY_ROCKER, command == CL04_NEXT_ROCKER ? 1 : -1);
      return TRUE;
    case CL04_REFRESH:
      for (guint display = 0; display <= 2; display++)
        sl_emulator_refresh (&self->board, display);
      return TRUE;
    default:
      return FALSE;
    }
}

static gboolean
execute_drawing (Cl04 *self, SlCl04Command command, const SlValue *values)
{
  SlUnit *units = self->board.units;
  SlRgb ink = command == CL04_TEXT_ROCKER || command == CL04_LINES_ROCKER ? SL_RGB_WHITE : SL_RGB_BLACK;

  switch (command)
    {
    case CL04_LINE_COLOUR:
      self->line_colour = sl_rgb_from_bgr565 (values[0].number);
      return TRUE;
    case CL04_TEXT_COLOURS:
      self->pen = (SlPen){ sl_rgb_from_bgr565 (values[0].number), sl_rgb_from_bgr565 (values[1].number) };
      return TRUE;
    case CL04_TEXT_1:
    case CL04_TEXT_2:
      sl_unit_draw_text (&units[1 + command - CL04_TEXT_1], (int) values[1].number - HIDDEN_COLUMNS,
                         (int) values[0].number, &values[2], self->pen);
      return TRUE;
    case CL04_LINES_1:
    case CL04_LINES_2:
      sl_unit_fill_rows (&units[1 + command - CL04_LINES_1], values[1].number, values[0].number,
                         self->line_colour);
      return TRUE;
    case CL04_TEXT_ROCKER:
    case CL04_INVERSE_TEXT_ROCKER:
      sl_unit_draw_text (&units[SL_DISPLAY_ROCKER], (int) values[1].number * 8 - HIDDEN_COLUMNS,
                         (int) values[0].number, &values[2], (SlPen){ ink ^ SL_RGB_WHITE, ink });
      return TRUE;
    case CL04_CLEAR_LINES_ROCKER:
    case CL04_LINES_ROCKER:
      sl_unit_fill_rows (&units[SL_DISPLAY_ROCKER], values[1].number, values[0].number, ink);
      return TRUE;
    /* The displays' own chips are not emulated, so what is passed to them has no effect. */
    case CL04_DIRECT_DATA:
    case CL04_DIRECT_COMMAND:
    case CL04_DIRECT_COMMAND_OFF:
    case CL04_DIRECT_ROCKER:
      return TRUE;
    default:
      return FALSE;
    }
}

static void
light_colour_displays (Cl04 *self, guint brightness)
{
  self->board.units[1].brightness = self->board.units[2].brightness = brightness;
}

static gboolean
execute_control (Cl04 *self, SlCl04Command command, const SlValue *values)
{
  SlEmulator *board = &self->board;
  guint8 version = board->flags & SL_EMULATOR_OLDER ? 0x24 : 0x26;

  switch (command)
    {
    case CL04_QUERY:
      sl_emulator_send (board, (const guint8[]){ board->kit->code, 'C', 'L', '0', '4', version }, 6);
      break;
    case CL04_VERSION:
      sl_emulator_send_byte (board, version);
      break;
    case CL04_STOP:
      break;
    case CL04_RUN:
      for (guint display = 0; !board->is_running && display <= 2; display++)
        sl_emulator_start_timer (board, display, board->units[display].step_ms);
      board->is_running = TRUE;
      break;
    case CL04_DISPLAYS_OFF:
    case CL04_DISPLAYS_ON:
      self->displays_are_on = command == CL04_DISPLAYS_ON;
      light_colour_displays (self, self->colour_brightness);
      break;
    case CL04_SUPPLY_OFF:
    case CL04_SUPPLY_ON:
      self->supply_is_on = command == CL04_SUPPLY_ON;
      break;
    case CL04_DIM:
      light_colour_displays (self, DIM_BRIGHTNESS);
      break;
    case CL04_TRY_TIMERS:
      for (guint i = 0; i < 2; i++)
        sl_emulator_start_timer (board, 1 + i, count_ms (values[i].number & 0xFF, values[i].number >> 8));
      break;
    case CL04_BRIGHTNESS:
      self->colour_brightness = values[0].number;
      light_colour_displays (self, self->colour_brightness);
      board->units[SL_DISPLAY_ROCKER].brightness = values[1].number;
      break;
    default:
      return FALSE;
    }

  board->is_lit = self->displays_are_on && self->supply_is_on;
  return TRUE;
}

static gboolean
execute (SlEmulator *board, guint command, const SlValue *values)
{
  Cl04 *self = (Cl04 *) board;

  return execute_storage (self, command, values) || execute_showing (self, command, values) ||
         execute_drawing (self, command, values) || execute_control (self, command, values);
}

const SlFirmware sl_cl04_firmware = {
  .instance_size = sizeof (Cl04),
  .reports_timeouts = TRUE,
  .init = init,
  .power_up = power_up,
  .execute = execute,
  .set_pressed = set_pressed,
  .expire = expire,
  .activate = activate,
};
