/* Finds a family's commands in bytes that come from a file or from the keyboard. */

#include "protocol/command/sl-recognition.h"

#include <glib/gi18n.h>
#include <string.h>

static const SlCommand unknown = { "bytes", N_ ("Not a known command"), .flags = SL_COMMAND_UNKNOWN };
static const SlCommand suspect = { "bytes", N_ ("Not a known command, and like one that can do harm"),
                                   .flags = SL_COMMAND_UNKNOWN | SL_COMMAND_HARMFUL };

/* Leaves @at after the command, or on the byte that fits none. */
static gboolean
parse (SlCommandParser *parser, guint n_modules, const SlValue *wire, gsize *at)
{
  SlParseResult result = SL_PARSE_MORE;

  sl_command_parser_begin (parser, n_modules, 0);
  while (result == SL_PARSE_MORE && *at < wire->size)
    {
      result = sl_command_parser_feed (parser, wire->data[*at]);
      *at += result != SL_PARSE_INVALID;
    }
  return result == SL_PARSE_COMPLETE;
}

static gboolean
split (GPtrArray *list, SlCommandParser *parser, guint n_modules, GBytes *bytes, gsize *at)
{
  SlValue wire = sl_value_from_bytes (bytes);

  while (*at < wire.size)
    {
      SlValue values[SL_COMMAND_MAX_PARTS];
      gsize start = *at;
      SlRequest *request;

      if (!parse (parser, n_modules, &wire, at))
        return FALSE;
      request = g_new (SlRequest, 1);
      *request = (SlRequest){ sl_command_parser_finish (parser, values),
                              g_bytes_new_from_bytes (bytes, start, *at - start) };
      g_ptr_array_add (list, request);
    }
  return TRUE;
}

gboolean
sl_request_list_recognise (GPtrArray *list, const SlKit *kit, GBytes *bytes, gsize *n_understood)
{
  SlCommandParser *parser = sl_command_parser_new (kit->family->commands, kit->family->n_commands);
  guint length = list->len;
  gboolean is_whole;

  *n_understood = 0;
  is_whole = split (list, parser, kit->n_displays, bytes, n_understood);
  for (guint n_modules = 1; !is_whole && kit->is_modular && n_modules <= SL_MAX_MODULES; n_modules++)
    {
      g_ptr_array_set_size (list, (int) length);
      is_whole = split (list, parser, n_modules, bytes, &(gsize){ 0 });
    }
  if (!is_whole)
    g_ptr_array_set_size (list, (int) length);
  sl_command_parser_free (parser);
  return is_whole;
}

/* The two bytes need not be neighbours, since some commands open a mode that takes any number of options. */
static gboolean
may_hide (GBytes *bytes, const SlCommand *command)
{
  SlValue wire = sl_value_from_bytes (bytes);
  const guint8 *first = memchr (wire.data, (int) command->parts[0].min, wire.size);

  return first != NULL && memchr (first, (int) command->parts[1].min, wire.data + wire.size - first) != NULL;
}

void
sl_request_list_add_bytes (GPtrArray *list, const SlKit *kit, GBytes *bytes)
{
  const SlFamily *family = kit->family;
  SlRequest *request;

  if (sl_request_list_recognise (list, kit, bytes, &(gsize){ 0 }))
    return;
  request = g_new (SlRequest, 1);
  *request = (SlRequest){ &unknown, g_bytes_ref (bytes) };
  for (guint i = 0; i < family->n_commands; i++)
    if ((family->commands[i].flags & SL_COMMAND_HARMFUL) && may_hide (bytes, &family->commands[i]))
      request->command = &suspect;
  g_ptr_array_add (list, request);
}

const SlCommand *
sl_request_list_find (const GPtrArray *list, SlCommandFlags flags)
{
  for (guint i = 0; i < list->len; i++)
    {
      const SlRequest *request = list->pdata[i];

      if (request->command->flags & flags)
        return request->command;
    }
  return NULL;
}

SlArguments
sl_request_get_arguments (const SlRequest *self, const SlKit *kit)
{
  SlArguments arguments = { .n_modules = kit->n_displays,
                            .parser = sl_command_parser_new (self->command, 1) };
  SlValue wire = sl_value_from_bytes (self->bytes);
  gsize at = 0;

  for (guint next = 1; !parse (arguments.parser, arguments.n_modules, &wire, &at) || at < wire.size; next++)
    {
      g_assert (next <= SL_MAX_MODULES);
      arguments.n_modules = next;
      at = 0;
    }
  sl_command_parser_finish (arguments.parser, arguments.values);
  return arguments;
}

void
sl_arguments_clear (SlArguments *self)
{
  g_clear_pointer (&self->parser, sl_command_parser_free);
}
