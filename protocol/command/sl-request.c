/* A command with its arguments, encoded for the wire. */
#include "protocol/command/sl-request.h"

#include "protocol/base/sl-hex.h"
#include "protocol/base/sl-protocol-error.h"
#include "protocol/kit/sl-kit.h"

#include <glib/gi18n.h>

static void
append_bytes (GByteArray *wire, const SlCommandPart *part, const guint8 *data, gsize size)
{
  if (part->encoding == SL_ENCODING_RAW)
    g_byte_array_append (wire, data, size);
  else
    sl_hex_encode (wire, data, size);

  if (part->encoding == SL_ENCODING_HEX_TWICE)
    sl_hex_encode (wire, data, size);
}

static void
append_number (GByteArray *wire, const SlCommandPart *part, guint number)
{
  const guint8 bytes[] = { number >> 8, number & 0xFF };

  g_assert (number >= part->min && number <= part->max);
  append_bytes (wire, part, bytes + sizeof bytes - part->size, part->size);
}

/* A count is of the command's last argument; @values starts at the first one after the count. */
static gsize
get_counted_size (const SlCommandPart *count, const SlValue *values)
{
  for (const SlCommandPart *part = count + 1; !sl_command_part_is_bytes (part); part++)
    values++;
  return values->size;
}

SlRequest *
sl_request_new (const SlCommand *command, const SlValue *values)
{
  SlRequest *self = g_new (SlRequest, 1);
  GByteArray *wire = g_byte_array_new ();

  for (const SlCommandPart *part = command->parts; part->type != SL_PART_END; part++)
    {
      if (part->type == SL_PART_FIXED)
        {
          append_number (wire, part, part->min);
          continue;
        }

      g_assert (values != NULL);
      if (part->type == SL_PART_COUNT)
        append_number (wire, part, (part->min & ~part->mask) | get_counted_size (part, values));
      else if (part->type == SL_PART_NUMBER)
        append_number (wire, part, values->number);
      else
        append_bytes (wire, part, values->data, values->size);

      if (sl_command_part_is_argument (part))
        values++;
    }

  self->command = command;
  self->bytes = g_byte_array_free_to_bytes (wire);
  return self;
}

static GBytes *
parse_bytes (const SlCommandPart *part, gsize min_size, gsize max_size, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = part->type == SL_PART_TEXT ? sl_hex_unescape (text) : sl_hex_parse_bytes (text);
  SlValue value = sl_value_from_bytes (bytes);
  gboolean valid = bytes != NULL && value.size >= min_size && value.size <= max_size;

  for (gsize i = 0; valid && i < value.size; i++)
    valid = value.data[i] >= part->min && value.data[i] <= part->max;

  if (valid)
    return g_steal_pointer (&bytes);

  if (min_size == max_size)
    g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
                 _ ("“%s” must be %u bytes, each from %02X to %02X"), part->name, (guint) min_size, part->min,
                 part->max);
  else
    g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
                 _ ("“%s” must be %u to %u bytes, each from %02X to %02X"), part->name, (guint) min_size,
                 (guint) max_size, part->min, part->max);
  return NULL;
}

static gboolean
parse_number (const SlCommandPart *part, const char *text, guint *number, GError **error)
{
  if (sl_hex_parse_number (text, part->max, number) && *number >= part->min)
    return TRUE;

  g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
               _ ("“%s” must be a hexadecimal number from %X to %X, not “%s”"), part->name, part->min,
               part->max, text);
  return FALSE;
}

SlRequest *
sl_request_parse (const SlCommand *command, guint n_modules, const char *const *arguments, GError **error)
{
  g_autoptr (GPtrArray) owned = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  SlValue values[SL_COMMAND_MAX_PARTS] = { 0 };
  const SlCommandPart *count = NULL;
  guint n = 0;

  for (const SlCommandPart *part = command->parts; part->type != SL_PART_END; part++)
    {
      if (part->type == SL_PART_COUNT)
        count = part;
      if (!sl_command_part_is_argument (part))
        continue;

      if (arguments[n] == NULL)
        {
          g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT, _ ("“%s” is missing"),
                       part->name);
          return NULL;
        }

      if (sl_command_part_is_bytes (part))
        {
          gsize size = sl_command_part_get_size (part, n_modules);
          GBytes *bytes = count == NULL ? parse_bytes (part, size, size, arguments[n], error)
                                        : parse_bytes (part, count->min & count->mask,
                                                       count->max & count->mask, arguments[n], error);

          if (bytes == NULL)
            return NULL;
          g_ptr_array_add (owned, bytes);
          values[n] = sl_value_from_bytes (bytes);
        }
      else if (!parse_number (part, arguments[n], &values[n].number, error))
        return NULL;
      n++;
    }

  if (arguments[n] != NULL)
    {
      g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT, _ ("“%s” is one argument too many"),
                   arguments[n]);
      return NULL;
    }

  return sl_request_new (command, values);
}

void
sl_request_free (SlRequest *self)
{
  g_bytes_unref (self->bytes);
  g_free (self);
}

/* A controller that wants no padding ignores it, since a hex digit is no command. */
GBytes *
sl_request_dup_wire_bytes (const SlRequest *self)
{
  static const guint8 first_address = 0x01;
  GByteArray *wire;

  if (!(self->command->flags & SL_COMMAND_PADDED))
    return g_bytes_ref (self->bytes);

  wire = g_bytes_unref_to_array (g_bytes_ref (self->bytes));
  while (wire->len < sl_command_get_wire_size (self->command, SL_MAX_MODULES))
    sl_hex_encode (wire, &first_address, 1);
  return g_byte_array_free_to_bytes (wire);
}

GPtrArray *
sl_request_list_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) sl_request_free);
}

void
sl_request_list_add (GPtrArray *list, const SlCommand *command, const SlValue *values)
{
  g_ptr_array_add (list, sl_request_new (command, values));
}

SlValue
sl_value_from_bytes (GBytes *bytes)
{
  SlValue value = { 0 };

  if (bytes != NULL)
    value.data = g_bytes_get_data (bytes, &value.size);
  return value;
}
