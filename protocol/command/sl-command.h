/* A command of a manual as a table row: its bytes, its typed arguments and its reply. */
#pragma once

#include "protocol/kit/sl-kit.h"

/* The bytes that all families share. */
enum
{
  SL_BYTE_CALL = 0x01,
  SL_BYTE_READY = 0x11,
  SL_BYTE_XON = 0x11,
  SL_BYTE_XOFF = 0x13,
  SL_BYTE_FIRST_COMMAND = 0x20,
  SL_BYTE_RESTART = 0x24,
  SL_BYTE_STORE_PICTURE = 0x28,
  SL_BYTE_STORE_BLOCK = 0x2A,
  SL_BYTE_READ_BLOCK = 0x2B,
  SL_BYTE_LAST_COMMAND = 0x2F,
  SL_BYTE_ACK = 0x61,
  SL_BYTE_TIMED_OUT = 0x6C,
  SL_BYTE_REFUSED = 0x6E,
  SL_BYTE_CARD_FAILED = 0x6F,
  SL_BYTE_DONE = 0x79,
};

#define SL_COMMAND_MAX_PARTS 8

typedef enum
{
  SL_PART_END,
  SL_PART_FIXED,
  /* The length of the data or text that follows. */
  SL_PART_COUNT,
  /* The rest are arguments. */
  SL_PART_NUMBER,
  SL_PART_DATA,
  SL_PART_TEXT,
} SlCommandPartType;

typedef enum
{
  SL_ENCODING_RAW,
  SL_ENCODING_HEX,
  /* A number in ASCII hex, sent twice. */
  SL_ENCODING_HEX_TWICE,
  /* A reply that is raw or in ASCII hex, as its length shows. */
  SL_ENCODING_EITHER,
} SlEncoding;

typedef struct
{
  SlCommandPartType type;
  SlEncoding encoding;
  const char *name;
  /* In bytes before encoding. Data and text with neither take their length from the count. */
  guint size;
  guint size_per_module;
  /* Of a number or count, or of each byte of data or text. */
  guint min;
  guint max;
  /* The bits of a count that hold the length. */
  guint mask;
} SlCommandPart;

typedef enum
{
  SL_COMMAND_NO_DONE = 1 << 0,
  SL_COMMAND_RESTARTS = 1 << 1,
  SL_COMMAND_STOPS = 1 << 2,
  SL_COMMAND_ERASES = 1 << 3,
  /* It can damage a display, or lose what is stored. */
  SL_COMMAND_HARMFUL = 1 << 4,
  /* The controller may hold the host with XOFF while it is sent. */
  SL_COMMAND_PACED = 1 << 5,
  /* Only the later firmware of the family has it. */
  SL_COMMAND_NEWER = 1 << 6,
  /* It changes part of what is stored at the address that is its first argument. */
  SL_COMMAND_EDITS = 1 << 7,
  /* It stands for bytes that are in no table. */
  SL_COMMAND_UNKNOWN = 1 << 8,
  /* The controller may want its last part for every module that there could be, fitted or not. */
  SL_COMMAND_PADDED = 1 << 9,
} SlCommandFlags;

struct _SlCommand
{
  const char *name;
  /* Untranslated. */
  const char *summary;
  SlCommandPart parts[SL_COMMAND_MAX_PARTS + 1];
  SlCommandFlags flags;
  /* What comes between 61 and 79. */
  SlCommandPart reply;
  /* A form with the last arguments only, to try if this one is refused. */
  const SlCommand *fallback;
};

/* The value of an argument: a number, or borrowed bytes. */
typedef struct
{
  guint number;
  const guint8 *data;
  gsize size;
} SlValue;

static inline gboolean
sl_command_part_is_argument (const SlCommandPart *self)
{
  return self->type >= SL_PART_NUMBER;
}

static inline gboolean
sl_command_part_is_bytes (const SlCommandPart *self)
{
  return self->type == SL_PART_DATA || self->type == SL_PART_TEXT;
}

static inline gsize
sl_command_part_get_size (const SlCommandPart *self, guint n_modules)
{
  return self->size + (gsize) self->size_per_module * n_modules;
}

/* The bytes on the wire for each byte of the part. */
static inline gsize
sl_command_part_get_expansion (const SlCommandPart *self)
{
  if (self->encoding == SL_ENCODING_HEX_TWICE)
    return 4;
  return self->encoding == SL_ENCODING_HEX ? 2 : 1;
}

/* Whether it writes a picture, a block or a setup block; and whether it writes or reads one. */
gboolean sl_command_stores (const SlCommand *self);
gboolean sl_command_transfers (const SlCommand *self);
gboolean sl_command_alters_memory (const SlCommand *self);
/* "28 55 [address] [picture]" */
char *sl_command_describe_bytes (const SlCommand *self);

/* The bytes that a command without a count and its reply put on the wire. */
gsize sl_command_get_wire_size (const SlCommand *self, guint n_modules);

/* NULL if the kit has no such command. */
const SlCommand *sl_kit_find_command (const SlKit *self, const char *name);
