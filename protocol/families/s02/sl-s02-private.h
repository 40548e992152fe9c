/* The names that the S02 tables, driver and firmware share. */
#pragma once

#include "protocol/command/sl-command.h"
#include "protocol/families/s02/sl-s02.h"

typedef enum
{
  S02_CALL,
  S02_RESTART,
  S02_QUERY,
  S02_STOP,
  S02_SET_KIT_CODE,
  S02_BRIGHTNESS,
  S02_SHOW,
  S02_SHOW_1,
  S02_SHOW_2,
  S02_LINE_COLOUR,
  S02_TEXT_COLOURS,
  S02_TEXT_1,
  S02_TEXT_2,
  S02_LINES_1,
  S02_LINES_2,
  S02_ERASE,
  S02_WRITE_SETUP,
  S02_READ_SETUP,
  S02_WRITE_64X48,
  S02_READ_64X48,
  S02_WRITE_52X36,
  S02_READ_52X36,
  S02_WRITE_ROCKER,
  S02_READ_ROCKER,
  S02_WRITE_96X64,
  S02_READ_96X64,
  S02_WRITE_BLOCK,
  S02_READ_BLOCK,
  S02_WRITE_ROCKER_BLOCK,
  S02_READ_ROCKER_BLOCK,
  S02_N_COMMANDS,
} SlS02Command;

typedef enum
{
  S02_START_BRIGHTNESS,
  S02_DATA_VERSION,
  S02_N_SETTINGS,
} SlS02Setting;

/* The first byte of each run of reports. */
enum
{
  S02_SWITCH_PRESSED = 0x81,
  S02_TIMER = 0x83,
  S02_ROCKER_PRESSED = 0x91,
  S02_RELEASED = 0xB1,
  /* What the manuals give for the pushbuttons, against NKK's programs. */
  S02_RELEASED_IN_MANUAL = 0xC1,
  S02_ROCKER_ADDRESS = 0xFD,
  S02_SWITCH_2_ADDRESS = 0xFE,
  S02_SWITCH_1_ADDRESS = 0xFF,
};

/* By its manual. It is still allowed as long as the S02L1. */
#define S02L2_ERASE_MS 800

extern const SlCommand sl_s02_commands[S02_N_COMMANDS];
extern const SlSetting sl_s02_settings[S02_N_SETTINGS];
extern const SlDriver sl_s02_driver;
extern const SlFirmware sl_s02_firmware;
