/* Bytes and numbers as people type and read them. */
#include "protocol/base/sl-hex.h"

#include <string.h>

static const char upper_digits[] = "0123456789ABCDEF";
static const char escape_letters[] = "rnt\\";
static const char escaped_bytes[] = "\r\n\t\\";

gboolean
sl_hex_parse_number (const char *text, guint max, guint *number)
{
  g_autofree char *copy = g_strstrip (g_ascii_strup (text, -1));
  const char *digits = copy;
  guint64 value;

  if (g_str_has_prefix (copy, "0X"))
    digits += 2;
  else if (copy[0] == '$')
    digits++;
  else if (g_str_has_suffix (copy, "H"))
    copy[strlen (copy) - 1] = '\0';

  if (!g_ascii_string_to_unsigned (digits, 16, 0, max, &value, NULL))
    return FALSE;

  *number = (guint) value;
  return TRUE;
}

GBytes *
sl_hex_parse_bytes (const char *text)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();

  while (*text != '\0')
    {
      guint8 byte;

      if (g_ascii_isspace (*text))
        {
          text++;
          continue;
        }
      if (!sl_hex_decode ((const guint8 *) text, &byte, 1))
        return NULL;
      g_byte_array_append (bytes, &byte, 1);
      text += 2;
    }

  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}

char *
sl_hex_format_bytes (GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  char *text = g_malloc0 (size * 3 + 1);

  for (gsize i = 0; i < size; i++)
    {
      text[i * 3] = upper_digits[data[i] >> 4];
      text[i * 3 + 1] = upper_digits[data[i] & 0xF];
      text[i * 3 + 2] = i + 1 < size ? ' ' : '\0';
    }

  return text;
}

void
sl_hex_encode (GByteArray *digits, const guint8 *data, gsize size)
{
  gsize start = digits->len;

  g_byte_array_set_size (digits, start + size * 2);
  for (gsize i = 0; i < size; i++)
    {
      digits->data[start + i * 2] = upper_digits[data[i] >> 4];
      digits->data[start + i * 2 + 1] = upper_digits[data[i] & 0xF];
    }
}

gboolean
sl_hex_decode (const guint8 *digits, guint8 *data, gsize size)
{
  for (gsize i = 0; i < size; i++, digits += 2)
    {
      if (!g_ascii_isxdigit (digits[0]) || !g_ascii_isxdigit (digits[1]))
        return FALSE;
      data[i] = g_ascii_xdigit_value ((char) digits[0]) << 4 | g_ascii_xdigit_value ((char) digits[1]);
    }

  return TRUE;
}

char *
sl_hex_escape (GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  GString *text = g_string_new (NULL);

  for (gsize i = 0; i < size; i++)
    {
      const char *special = data[i] != 0 ? strchr (escaped_bytes, data[i]) : NULL;

      if (special != NULL)
        g_string_append_printf (text, "\\%c", escape_letters[special - escaped_bytes]);
      else if (g_ascii_isprint (data[i]))
        g_string_append_c (text, (char) data[i]);
      else
        g_string_append_printf (text, "\\x%02X", data[i]);
    }

  return g_string_free (text, FALSE);
}

GBytes *
sl_hex_unescape (const char *text)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();

  for (; *text != '\0'; text++)
    {
      guint8 byte = (guint8) *text;

      if (!g_ascii_isprint (byte))
        return NULL;

      if (byte == '\\')
        {
          const char *letter = text[1] != '\0' ? strchr (escape_letters, text[1]) : NULL;

          if (letter != NULL)
            byte = escaped_bytes[letter - escape_letters];
          else if (text[1] != 'x' || !sl_hex_decode ((const guint8 *) text + 2, &byte, 1))
            return NULL;
          text += letter != NULL ? 1 : 3;
        }
      g_byte_array_append (bytes, &byte, 1);
    }

  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}
