/* Recognises the rows of a command table in a stream of bytes, as a controller does. */
#include "protocol/command/sl-command-parser.h"

#include "protocol/base/sl-hex.h"

/* How far the bytes so far have got in one row that they still match. */
typedef struct
{
  const SlCommand *command;
  const SlCommandPart *part;
  gsize received;
  guint32 value;
  gsize count;
} Candidate;

struct _SlCommandParser
{
  const SlCommand *commands;
  guint n_commands;
  guint n_modules;
  Candidate *candidates;
  guint n_candidates;
  GByteArray *wire;
};

SlCommandParser *
sl_command_parser_new (const SlCommand *commands, guint n_commands)
{
  SlCommandParser *self = g_new0 (SlCommandParser, 1);

  self->commands = commands;
  self->n_commands = n_commands;
  self->candidates = g_new (Candidate, n_commands);
  self->wire = g_byte_array_new ();
  return self;
}

void
sl_command_parser_free (SlCommandParser *self)
{
  g_byte_array_unref (self->wire);
  g_free (self->candidates);
  g_free (self);
}

void
sl_command_parser_begin (SlCommandParser *self, guint n_modules, SlCommandFlags excluded)
{
  self->n_modules = n_modules;
  self->n_candidates = 0;
  g_byte_array_set_size (self->wire, 0);

  for (guint i = 0; i < self->n_commands; i++)
    if (!(self->commands[i].flags & excluded))
      self->candidates[self->n_candidates++] =
          (Candidate){ .command = &self->commands[i], .part = self->commands[i].parts };
}

static gsize
get_size (const SlCommandParser *self, const SlCommandPart *part, gsize count)
{
  gsize size = sl_command_part_get_size (part, self->n_modules);

  return size > 0 ? size : count;
}

/* Checks a whole number, or one byte of data. */
static gboolean
accept_value (Candidate *candidate)
{
  const SlCommandPart *part = candidate->part;
  guint32 value = candidate->value;

  candidate->value = 0;
  if (part->encoding == SL_ENCODING_HEX_TWICE)
    {
      if (value >> 8 != (value & 0xFF))
        return FALSE;
      value &= 0xFF;
    }
  if (part->type == SL_PART_COUNT)
    candidate->count = value & part->mask;

  return value >= part->min && value <= part->max;
}

static gboolean
advance (const SlCommandParser *self, Candidate *candidate, guint8 byte)
{
  const SlCommandPart *part = candidate->part;
  gsize expansion = sl_command_part_get_expansion (part);
  gsize total = get_size (self, part, candidate->count) * expansion;

  if (part->encoding == SL_ENCODING_RAW)
    candidate->value = candidate->value << 8 | byte;
  else if (g_ascii_isxdigit (byte))
    candidate->value = candidate->value << 4 | g_ascii_xdigit_value ((char) byte);
  else
    return FALSE;

  candidate->received++;
  if ((sl_command_part_is_bytes (part) ? candidate->received % expansion == 0
                                       : candidate->received == total) &&
      !accept_value (candidate))
    return FALSE;

  if (candidate->received == total)
    {
      candidate->received = 0;
      candidate->part++;
      if (candidate->part->type != SL_PART_END && get_size (self, candidate->part, candidate->count) == 0)
        candidate->part++;
    }

  return TRUE;
}

SlParseResult
sl_command_parser_feed (SlCommandParser *self, guint8 byte)
{
  guint n_kept = 0;

  g_byte_array_append (self->wire, &byte, 1);

  for (guint i = 0; i < self->n_candidates; i++)
    {
      Candidate candidate = self->candidates[i];

      if (!advance (self, &candidate, byte))
        continue;
      if (candidate.part->type == SL_PART_END)
        {
          self->candidates[0] = candidate;
          return SL_PARSE_COMPLETE;
        }
      self->candidates[n_kept++] = candidate;
    }

  self->n_candidates = n_kept;
  return n_kept > 0 ? SL_PARSE_MORE : SL_PARSE_INVALID;
}

const SlCommand *
sl_command_parser_finish (SlCommandParser *self, SlValue values[SL_COMMAND_MAX_PARTS])
{
  const Candidate *match = &self->candidates[0];
  guint8 *wire = self->wire->data;

  for (const SlCommandPart *part = match->command->parts; part->type != SL_PART_END; part++)
    {
      gsize size = get_size (self, part, match->count);

      if (part->encoding != SL_ENCODING_RAW)
        sl_hex_decode (wire, wire, size);

      if (sl_command_part_is_bytes (part))
        *values++ = (SlValue){ .data = wire, .size = size };
      else if (part->type == SL_PART_NUMBER)
        *values++ = (SlValue){ .number = size == 2 ? wire[0] << 8 | wire[1] : wire[0] };

      wire += size * sl_command_part_get_expansion (part);
    }

  return match->command;
}
