/* What can be told from a command's row alone. */
#include "protocol/command/sl-command.h"

static void
describe_part (GString *text, const SlCommandPart *part)
{
  if (part->type == SL_PART_FIXED && part->encoding == SL_ENCODING_RAW)
    g_string_append_printf (text, "%02X", part->min);
  else if (part->type == SL_PART_FIXED)
    g_string_append_printf (text, "\"%0*X\"", (int) part->size * 2, part->min);
  else if (part->encoding == SL_ENCODING_RAW)
    g_string_append_printf (text, "(%s)", part->name);
  else
    g_string_append_printf (text, "[%s]%s", part->name, part->encoding == SL_ENCODING_HEX_TWICE ? "×2" : "");
}

char *
sl_command_describe_bytes (const SlCommand *self)
{
  GString *text = g_string_new (NULL);

  for (const SlCommandPart *part = self->parts; part->type != SL_PART_END; part++)
    {
      if (text->len > 0)
        g_string_append_c (text, ' ');
      describe_part (text, part);
    }

  return g_string_free (text, FALSE);
}

gsize
sl_command_get_wire_size (const SlCommand *self, guint n_modules)
{
  gsize size =
      sl_command_part_get_size (&self->reply, n_modules) * sl_command_part_get_expansion (&self->reply);

  for (const SlCommandPart *part = self->parts; part->type != SL_PART_END; part++)
    size += sl_command_part_get_size (part, n_modules) * sl_command_part_get_expansion (part);
  return size;
}

gboolean
sl_command_stores (const SlCommand *self)
{
  return self->parts[0].min == SL_BYTE_STORE_PICTURE || self->parts[0].min == SL_BYTE_STORE_BLOCK;
}

gboolean
sl_command_transfers (const SlCommand *self)
{
  return self->parts[0].min >= SL_BYTE_STORE_PICTURE && self->parts[0].min <= SL_BYTE_READ_BLOCK;
}

gboolean
sl_command_alters_memory (const SlCommand *self)
{
  return (self->flags & (SL_COMMAND_HARMFUL | SL_COMMAND_EDITS | SL_COMMAND_UNKNOWN)) ||
         sl_command_stores (self);
}

const SlCommand *
sl_kit_find_command (const SlKit *self, const char *name)
{
  for (guint i = 0; i < self->family->n_commands; i++)
    if (g_ascii_strcasecmp (self->family->commands[i].name, name) == 0)
      return &self->family->commands[i];

  return NULL;
}
