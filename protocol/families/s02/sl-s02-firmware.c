/* The controller's side of the S02 protocol. It reads blocks by the manual, not by our field tables. */
#include "protocol/emulator/sl-sketch.h"
#include "protocol/families/s02/sl-s02-private.h"

#include <string.h>

#define LAST_KIT_CODE 0x03

#define SETUP_ADDRESS 0x0000

enum
{
  END = 0,
  TIMER1 = 2,
  TIMER2 = 3,
  PRESS = 4,
  SWITCH_JUMPS = 8,
  ROCKER_JUMP = 10
};

typedef struct
{
  SlEmulator board;
  guint8 stored_code;
  guint8 code;
  SlRgb line_colour;
  SlPen pen;
} S02;

static void
show (SlEmulator *board, guint display, guint address)
{
  static const guint8 marks[] = { S02_ROCKER_ADDRESS, S02_SWITCH_1_ADDRESS, S02_SWITCH_2_ADDRESS };

  sl_emulator_display (board, display, address);
  sl_emulator_report (board, (const guint8[]){ marks[display], address >> 8, address & 0xFF }, 3);
}

static gboolean
try_activate (SlEmulator *board, guint display, guint address)
{
  SlUnit *unit = &board->units[display];
  SlBlock block;

  if (address == 0 || unit->screen == NULL ||
      !sl_storage_read_block (board->storage,
                              display == SL_DISPLAY_ROCKER ? &sl_s02_rocker_bank : &sl_s02_colour_bank,
                              address, &block))
    return FALSE;

  /* Assumed: the timers count milliseconds, and a Timer2 of 0 counts as 256, as on the CL04. */
  unit->block = block;
  unit->state.active_address = address;
  sl_emulator_start_timer (board, display,
                           block.bytes[TIMER1] * (block.bytes[TIMER2] == 0 ? 256 : block.bytes[TIMER2]));
  show (board, display, address);
  return TRUE;
}

static void
activate (SlEmulator *board, guint display, guint address)
{
  try_activate (board, display, address);
}

static void
expire (SlEmulator *board, guint display)
{
  SlUnit *unit = &board->units[display];
  SlBlock block = unit->block;
  guint own_jump = sl_block_get_word (
      &block, display == SL_DISPLAY_ROCKER ? ROCKER_JUMP : SWITCH_JUMPS + (display - 1) * 2);

  sl_emulator_report_byte (board, S02_TIMER + (display == 2 ? 1 : 0));

  if (unit->state.address != sl_block_get_word (&block, END))
    {
      show (board, display, (unit->state.address + 1) & 0xFFFF);
      return;
    }

  /* The timer stops when it runs out, and only a new picture starts it. */
  if (!try_activate (board, display, own_jump != 0 ? own_jump : unit->state.active_address))
    sl_emulator_start_timer (board, display, 0);
  if (display != SL_DISPLAY_ROCKER)
    activate (board, 3 - display, sl_block_get_word (&block, SWITCH_JUMPS + (2 - display) * 2));
}

static void
set_pressed (SlEmulator *board, guint display, SlTrigger trigger, gboolean pressed)
{
  SlBlock block = board->units[display].block;
  gboolean is_rocker = display == SL_DISPLAY_ROCKER;
  guint index = is_rocker ? (guint) trigger - SL_TRIGGER_TOP : display - 1;

  if (!pressed)
    {
      gboolean follows_manual = !is_rocker && (board->flags & SL_EMULATOR_OLDER);

      sl_emulator_report_byte (board, (follows_manual ? S02_RELEASED_IN_MANUAL : S02_RELEASED) + index);
      return;
    }

  sl_emulator_report_byte (board, (is_rocker ? S02_ROCKER_PRESSED : S02_SWITCH_PRESSED) + index);
  if (!board->is_running)
    return;

  if (is_rocker)
    activate (board, display, sl_block_get_word (&block, PRESS + index * 2));
  for (guint other = 1; !is_rocker && other <= 2; other++)
    activate (board, other, sl_block_get_word (&block, PRESS + (other - 1) * 2));
}

static void
init (SlEmulator *board)
{
  ((S02 *) board)->stored_code = board->kit->code;
  sl_storage_make_flash (board->storage);
}

static void
set_brightness (SlEmulator *board, guint level)
{
  for (guint display = 0; display <= 2; display++)
    board->units[display].brightness = level;
}

static void
power_up (SlEmulator *board)
{
  S02 *self = (S02 *) board;
  SlBlock setup;
  gboolean has_setup = sl_storage_read_block (board->storage, &sl_s02_colour_bank, SETUP_ADDRESS, &setup);

  self->code = self->stored_code;
  self->line_colour = SL_RGB_BLACK;
  self->pen = (SlPen){ SL_RGB_WHITE, SL_RGB_BLACK };
  if (has_setup)
    set_brightness (board, setup.bytes[2] & SL_MAX_BRIGHTNESS);

  activate (board, SL_DISPLAY_ROCKER, 0x0001);
  activate (board, 1, 0x0001);
  activate (board, 2, has_setup ? sl_block_get_word (&setup, 0) : 0x0002);
}

static void
write_setup (SlEmulator *board, const SlValue *values)
{
  guint8 setup[14] = { values[0].number >> 8, values[0].number & 0xFF, values[1].number };

  memcpy (setup + 3, values[2].data, values[2].size);
  sl_storage_write_block (board->storage, &sl_s02_colour_bank, SETUP_ADDRESS, setup, sizeof setup);
}

static void
send_block (SlEmulator *board, const SlBank *bank, guint address)
{
  SlBlock block;

  if (!sl_storage_read_block (board->storage, bank, address, &block))
    address = 0xFFFF;
  sl_emulator_send_hex (board, (const guint8[]){ address >> 8, address & 0xFF }, 2);
  sl_emulator_send_hex (board, block.bytes, block.size);
}

static gboolean
execute_storage (SlEmulator *board, SlS02Command command, const SlValue *values)
{
  /* In the order of the picture commands, which come as a write and a read. */
  static const SlScreenId screens[] = { SL_SCREEN_64X48, SL_SCREEN_52X36, SL_SCREEN_ROCKER, SL_SCREEN_96X64 };
  const SlBank *bank = command >= S02_WRITE_ROCKER_BLOCK ? &sl_s02_rocker_bank : &sl_s02_colour_bank;

  switch (command)
    {
    case S02_ERASE:
      sl_storage_erase (board->storage);
      sl_emulator_stay_busy (board,
                             board->flags & SL_EMULATOR_OLDER ? sl_s02_family.erase_ms : S02L2_ERASE_MS);
      return TRUE;
    case S02_WRITE_SETUP:
      write_setup (board, values);
      return TRUE;
    case S02_READ_SETUP:
      send_block (board, bank, SETUP_ADDRESS);
      return TRUE;
    case S02_WRITE_64X48:
    case S02_WRITE_52X36:
    case S02_WRITE_ROCKER:
    case S02_WRITE_96X64:
      sl_storage_write_picture (board->storage, &sl_screens[screens[(command - S02_WRITE_64X48) / 2]],
                                values[0].number, values[1].data);
      return TRUE;
    case S02_READ_64X48:
    case S02_READ_52X36:
    case S02_READ_ROCKER:
    case S02_READ_96X64:
      sl_emulator_send_picture (board, &sl_screens[screens[(command - S02_READ_64X48) / 2]], values[0].number,
                                SL_ENCODING_HEX);
      return TRUE;
    case S02_WRITE_BLOCK:
    case S02_WRITE_ROCKER_BLOCK:
      sl_storage_write_block (board->storage, bank, values[0].number, values[1].data, values[1].size);
      return TRUE;
    case S02_READ_BLOCK:
    case S02_READ_ROCKER_BLOCK:
      send_block (board, bank, values[0].number);
      return TRUE;
    default:
      return FALSE;
    }
}

static gboolean
execute (SlEmulator *board, guint command, const SlValue *values)
{
  S02 *self = (S02 *) board;

  switch ((SlS02Command) command)
    {
    case S02_QUERY:
      sl_emulator_send_byte (board, self->code);
      sl_emulator_send (board, (const guint8 *) (board->flags & SL_EMULATOR_OLDER ? "S02L110" : "S02L21C"),
                        7);
      return TRUE;
    case S02_STOP:
      return TRUE;
    case S02_SET_KIT_CODE:
      self->stored_code = values[0].number <= LAST_KIT_CODE ? values[0].number : 0x00;
      return TRUE;
    case S02_BRIGHTNESS:
      set_brightness (board, values[0].number);
      return TRUE;
    case S02_SHOW:
      activate (board, SL_DISPLAY_ROCKER, values[1].number);
      activate (board, 1, values[1].number);
      activate (board, 2, values[2].number);
      return TRUE;
    case S02_SHOW_1:
    case S02_SHOW_2:
      activate (board, 1 + command - S02_SHOW_1, values[0].number);
      return TRUE;
    case S02_LINE_COLOUR:
      self->line_colour = sl_rgb_from_bgr565 (values[0].number);
      return TRUE;
    case S02_TEXT_COLOURS:
      self->pen = (SlPen){ sl_rgb_from_bgr565 (values[0].number), sl_rgb_from_bgr565 (values[1].number) };
      return TRUE;
    /* Assumed: rows and columns count from the top left of what is seen. */
    case S02_TEXT_1:
    case S02_TEXT_2:
      sl_unit_draw_text (&board->units[1 + command - S02_TEXT_1], (int) values[1].number,
                         (int) values[0].number, &values[2], self->pen);
      return TRUE;
    case S02_LINES_1:
    case S02_LINES_2:
      sl_unit_fill_rows (&board->units[1 + command - S02_LINES_1], values[1].number, values[0].number,
                         self->line_colour);
      return TRUE;
    default:
      return execute_storage (board, command, values);
    }
}

const SlFirmware sl_s02_firmware = {
  .instance_size = sizeof (S02),
  .init = init,
  .power_up = power_up,
  .execute = execute,
  .set_pressed = set_pressed,
  .expire = expire,
  .activate = activate,
};
