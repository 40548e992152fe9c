/* A family of controllers that speak one protocol: its rules, its tables, and its code. */
#pragma once

#include "protocol/kit/sl-setup.h"

typedef struct _SlKit SlKit;
/* The rooms above fill these in. */
typedef struct _SlCommand SlCommand;
typedef struct _SlDriver SlDriver;
typedef struct _SlFirmware SlFirmware;

typedef struct
{
  const char *name;
  /* The factory rate first; ends in 0. */
  const guint *baud_rates;
  /* A pause this long inside a command aborts it. */
  guint gap_ms;
  /* Usual times. A family that can overwrite its memory has no erase time. */
  guint restart_ms;
  guint erase_ms;
  /* The time between the bytes of a reply, where that is longer than the wire needs. */
  guint reply_byte_us;

  /* The shortest time that an address can be shown for; 0 without timers. */
  guint shortest_step_ms;
  /* A loop's exit is read from the block of its last address, not of its first. */
  gboolean exit_in_last_block;
  /* A link to an address that has no block does nothing. */
  gboolean links_need_blocks;

  /* A modular kit is listed once, with its usual number of modules. */
  const SlKit *kits;
  guint n_kits;
  const SlCommand *commands;
  guint n_commands;
  const SlSetting *settings;
  guint n_settings;
  const SlDriver *driver;
  const SlFirmware *firmware;
} SlFamily;
