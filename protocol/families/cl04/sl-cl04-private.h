/* The names that the CL04 tables, driver and firmware share. */
#pragma once

#include "protocol/command/sl-command.h"
#include "protocol/families/cl04/sl-cl04.h"

typedef enum
{
  CL04_CALL,
  CL04_RESTART,
  CL04_QUERY,
  CL04_VERSION,
  CL04_REFRESH,
  CL04_STOP,
  CL04_RUN,
  CL04_DISPLAYS_OFF,
  CL04_DISPLAYS_ON,
  CL04_SUPPLY_OFF,
  CL04_SUPPLY_ON,
  CL04_DIM,
  CL04_TRY_TIMERS,
  CL04_BRIGHTNESS,
  CL04_WRITE_SETUP,
  CL04_READ_SETUP,
  CL04_WRITE_PICTURE,
  CL04_READ_PICTURE,
  CL04_WRITE_BLOCK,
  CL04_READ_BLOCK,
  CL04_SHOW_1,
  CL04_SHOW_2,
  CL04_NEXT_1,
  CL04_NEXT_2,
  CL04_PREVIOUS_1,
  CL04_PREVIOUS_2,
  CL04_LINE_COLOUR,
  CL04_TEXT_COLOURS,
  CL04_TEXT_1,
  CL04_TEXT_2,
  CL04_LINES_1,
  CL04_LINES_2,
  CL04_DIRECT_DATA,
  CL04_DIRECT_COMMAND,
  CL04_DIRECT_COMMAND_OFF,
  CL04_WRITE_ROCKER_PICTURE,
  CL04_READ_ROCKER_PICTURE,
  CL04_WRITE_ROCKER_BLOCK,
  CL04_READ_ROCKER_BLOCK,
  CL04_GO_ROCKER,
  CL04_SHOW_ROCKER,
  CL04_NEXT_ROCKER,
  CL04_PREVIOUS_ROCKER,
  CL04_TEXT_ROCKER,
  CL04_INVERSE_TEXT_ROCKER,
  CL04_CLEAR_LINES_ROCKER,
  CL04_LINES_ROCKER,
  CL04_DIRECT_ROCKER,
  CL04_N_COMMANDS,
} SlCl04Command;

typedef enum
{
  CL04_BEEP,
  CL04_DATA_VERSION,
  CL04_REPORT_PRESSES,
  CL04_REPORT_RELEASES,
  CL04_REPORT_TIMERS,
  CL04_REPORT_ADDRESSES,
  CL04_REPLY_RECEIVED,
  CL04_REPLY_DONE,
  CL04_REPLY_ERRORS,
  CL04_N_SETTINGS,
} SlCl04Setting;

/* A bit of the setup's flag byte turns its feature off. */
enum
{
  CL04_NO_BEEP = 1 << 0,
  CL04_NO_ACK = 1 << 1,
  CL04_NO_DONE = 1 << 2,
  CL04_NO_RELEASES = 1 << 3,
  CL04_NO_ERRORS = 1 << 4,
  CL04_NO_TIMERS = 1 << 5,
  CL04_NO_PRESSES = 1 << 6,
  CL04_NO_ADDRESSES = 1 << 7,
};

/* The first byte of each run of reports: top, middle, bottom; display 1, 2; rocker, display 1, 2. */
enum
{
  CL04_ROCKER_PRESSED = 0x91,
  CL04_ROCKER_RELEASED = 0xC1,
  CL04_ROCKER_TIMER = 0x94,
  CL04_SWITCH_PRESSED = 0x81,
  CL04_SWITCH_RELEASED = 0xB1,
  CL04_SWITCH_TIMER = 0x83,
  CL04_ADDRESS = 0xFC,
};

/* The setup as it is read back: 00 00, this mark, the flags, two start addresses and the version. */
#define CL04_SETUP_MARK 0x55
#define CL04_SETUP_SIZE 10

extern const SlCommand sl_cl04_commands[CL04_N_COMMANDS];
extern const SlSetting sl_cl04_settings[CL04_N_SETTINGS];
extern const SlDriver sl_cl04_driver;
extern const SlFirmware sl_cl04_firmware;
