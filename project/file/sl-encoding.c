/* Text as UTF-8, whatever it was saved as. */
#include "project/file/sl-encoding.h"

#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define LEGACY_ENCODING "WINDOWS-1252"

static const char *
detect_encoding (const guint8 *data, gsize size)
{
  if (size >= 2 && ((data[0] == 0xFF && data[1] == 0xFE) || (data[0] != 0 && data[1] == 0)))
    return "UTF-16LE";
  if (size >= 2 && ((data[0] == 0xFE && data[1] == 0xFF) || (data[0] == 0 && data[1] != 0)))
    return "UTF-16BE";
  return g_utf8_validate_len ((const char *) data, size, NULL) ? NULL : LEGACY_ENCODING;
}

/* Text with as many good UTF-8 sequences as bad bytes is damaged UTF-8, and hardly Windows-1252. Returns the
 * line of the first bad byte, or 0. */
static guint
find_stray_byte (const char *data, gsize size)
{
  guint n_good = 0;
  guint n_bad = 0;
  guint line = 1;

  for (const char *at = data; at < data + size;)
    {
      gboolean is_good = g_unichar_validate (g_utf8_get_char_validated (at, data + size - at));

      n_good += is_good && (guchar) *at >= 0x80;
      n_bad += !is_good;
      line += n_bad == 0 && *at == '\n';
      at = is_good ? g_utf8_next_char (at) : at + 1;
    }
  return n_bad > 0 && n_good >= n_bad ? line : 0;
}

static GBytes *
convert (const char *data, gsize size, const char *encoding, GError **error)
{
  guint stray_line = g_str_equal (encoding, LEGACY_ENCODING) ? find_stray_byte (data, size) : 0;
  g_autofree char *text = NULL;

  if (stray_line != 0)
    {
      sl_project_fail (
          error, _ ("It is UTF-8 but for a byte in line %u, so there is no telling what that stands for"),
          stray_line);
      return NULL;
    }

  text = g_convert (data, (gssize) size, "UTF-8", encoding, NULL, &size, NULL);
  if (text != NULL && strlen (text) == size)
    return g_bytes_new_take (g_steal_pointer (&text), size);
  sl_project_fail (error, _ ("It is not text in UTF-8, UTF-16 or Windows-1252"));
  return NULL;
}

GBytes *
sl_bytes_to_utf8 (GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  const char *encoding = size > 0 ? detect_encoding ((const guint8 *) data, size) : NULL;
  g_autoptr (GBytes) text = encoding != NULL ? convert (data, size, encoding, error) : g_bytes_ref (bytes);
  gsize mark_size = strlen (BYTE_ORDER_MARK);

  if (text == NULL)
    return NULL;
  data = g_bytes_get_data (text, &size);
  return size >= mark_size && memcmp (data, BYTE_ORDER_MARK, mark_size) == 0
             ? g_bytes_new_from_bytes (text, mark_size, size - mark_size)
             : g_steal_pointer (&text);
}

char *
sl_bytes_dup_text (GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) text = sl_bytes_to_utf8 (bytes, error);

  if (text == NULL)
    return NULL;
  return g_bytes_get_size (text) > 0 ? g_strndup (g_bytes_get_data (text, NULL), g_bytes_get_size (text))
                                     : g_strdup ("");
}
