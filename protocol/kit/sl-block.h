/* Attribute blocks, and the tables that say what their bytes mean. */
#pragma once

#include "protocol/kit/sl-trigger.h"

#define SL_BLOCK_MAX_SIZE 42

/* A bank is one address space, with one block layout. */
typedef enum
{
  SL_BANK_ROCKER,
  SL_BANK_COLOUR,
  SL_BANK_LCD,
  SL_N_BANKS,
} SlBankId;

typedef enum
{
  SL_FIELD_LINK,
  SL_FIELD_END,
  SL_FIELD_TIMER1,
  SL_FIELD_TIMER2,
  SL_FIELD_LED_ON,
  SL_FIELD_LED_OFF,
} SlFieldRole;

typedef struct
{
  /* The column heading in an attribute table; a file format, so never translated. */
  const char *heading;
  SlFieldRole role;
  /* A negative offset counts from the end of the block. */
  int offset;
  guint size;
  /* For a link: what follows it, and the number of the display that it changes. */
  SlTriggerSet triggers;
  guint display;
} SlField;

typedef struct
{
  SlBankId index;
  const char *id;
  guint last_address;
  guint block_size;
  /* Each display adds a byte to the block. */
  gboolean grows_with_displays;
  const SlField *fields;
  guint n_fields;
} SlBank;

/* The bytes as they are sent, without the address. */
typedef struct
{
  guint8 size;
  guint8 bytes[SL_BLOCK_MAX_SIZE];
} SlBlock;

/* These return NULL where the layout has no such field. */
const SlField *sl_bank_find_field (const SlBank *self, SlFieldRole role);
const SlField *sl_bank_find_link (const SlBank *self, SlTrigger trigger, guint display);

guint sl_block_get (const SlBlock *self, const SlField *field);
void sl_block_set (SlBlock *self, const SlField *field, guint value);

/* How long each address of the block's loop is shown; 0 if its timer does not run. */
guint sl_block_get_step_ms (const SlBlock *self, const SlBank *bank);
/* Where the loop ends, for the block at @address; there, if its timer does not run. */
guint sl_block_get_last_address (const SlBlock *self, const SlBank *bank, guint address);
