/* Shorthand for writing command tables. Only the tables include this. */
#pragma once

#include "protocol/command/sl-command.h"

/* clang-format off */
#define BYTE(value)                  { SL_PART_FIXED, SL_ENCODING_RAW, NULL, 1, 0, value, value, 0 }
#define FIXED_HEX(size, value)       { SL_PART_FIXED, SL_ENCODING_HEX, NULL, size, 0, value, value, 0 }
#define HEX8(name, min, max)         { SL_PART_NUMBER, SL_ENCODING_HEX, name, 1, 0, min, max, 0 }
#define HEX16(name, min, max)        { SL_PART_NUMBER, SL_ENCODING_HEX, name, 2, 0, min, max, 0 }
#define TWICE(name, min, max)        { SL_PART_NUMBER, SL_ENCODING_HEX_TWICE, name, 1, 0, min, max, 0 }
#define RAW8(name, min, max)         { SL_PART_NUMBER, SL_ENCODING_RAW, name, 1, 0, min, max, 0 }
#define RAW16(name)                  { SL_PART_NUMBER, SL_ENCODING_RAW, name, 2, 0, 0, 0xFFFF, 0 }
#define COUNT(min, max)              { SL_PART_COUNT, SL_ENCODING_HEX, "count", 1, 0, min, max, 0xFF }
#define NIBBLE_COUNT(min, max)       { SL_PART_COUNT, SL_ENCODING_RAW, "count", 1, 0, min, max, 0x0F }
#define DATA(encoding, name, size)   { SL_PART_DATA, SL_ENCODING_##encoding, name, size, 0, 0, 0xFF, 0 }
#define MODULE_DATA(name, each, more, min) { SL_PART_DATA, SL_ENCODING_HEX, name, more, each, min, 0xFF, 0 }
#define TEXT(encoding, size, min, max) { SL_PART_TEXT, SL_ENCODING_##encoding, "text", size, 0, min, max, 0 }
/* clang-format on */
