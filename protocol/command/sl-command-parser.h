/* Recognises the rows of a command table in a stream of bytes, as a controller does. */
#pragma once

#include "protocol/command/sl-command.h"

typedef struct _SlCommandParser SlCommandParser;

typedef enum
{
  SL_PARSE_MORE,
  SL_PARSE_COMPLETE,
  SL_PARSE_INVALID,
} SlParseResult;

SlCommandParser *sl_command_parser_new (const SlCommand *commands, guint n_commands);
void sl_command_parser_free (SlCommandParser *self);

/* Starts on a new command, leaving out the rows that have any of @excluded. */
void sl_command_parser_begin (SlCommandParser *self, guint n_modules, SlCommandFlags excluded);
SlParseResult sl_command_parser_feed (SlCommandParser *self, guint8 byte);

/* After SL_PARSE_COMPLETE. @values point into the parser, until it begins again. */
const SlCommand *sl_command_parser_finish (SlCommandParser *self, SlValue values[SL_COMMAND_MAX_PARTS]);
