/* Text as UTF-8, whatever it was saved as. */
#include "project/file/sl-encoding.h"

#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>
#include <uchardet.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define WESTERN "WINDOWS-1252"
#define JAPANESE "CP932"

/* Guesses are made from this much. */
#define SAMPLE_SIZE 65536
/* With fewer letters outside ASCII, one Latin alphabet cannot be told from another. */
#define MIN_TELLING_BYTES 16
/* No word in a Latin alphabet has so many of them in a row. */
#define FOREIGN_RUN_LENGTH 4

/* uchardet names the standards, of which Windows saves supersets. */
static const struct
{
  const char *standard;
  const char *superset;
} supersets[] = {
  { "SHIFT_JIS", JAPANESE },  { "EUC-KR", "CP949" },      { "UHC", "CP949" },
  { "BIG5", "CP950" },        { "ISO-8859-1", WESTERN },  { "ISO-8859-3", WESTERN },
  { "ISO-8859-15", WESTERN }, { "ISO-8859-9", "CP1254" },
};

static gboolean
starts_with (GBytes *bytes, const char *start, gsize size)
{
  return g_bytes_get_size (bytes) >= size && memcmp (g_bytes_get_data (bytes, NULL), start, size) == 0;
}

/* Without a byte-order mark, UTF-16 shows by the zeros in its separators and line ends. */
static const char *
detect_wide_encoding (GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);

  if (starts_with (bytes, "\xFF\xFE\0\0", 4))
    return "UTF-32LE";
  if (starts_with (bytes, "\0\0\xFE\xFF", 4))
    return "UTF-32BE";
  if (starts_with (bytes, "\xFF\xFE", 2))
    return "UTF-16LE";
  if (starts_with (bytes, "\xFE\xFF", 2))
    return "UTF-16BE";

  for (gsize i = 0; i + 1 < MIN (size, SAMPLE_SIZE); i += 2)
    {
      gboolean is_telling = i == 0 || data[i] == '\n' || data[i + 1] == '\n';

      if (is_telling && (data[i] == 0) != (data[i + 1] == 0))
        return data[i] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
  return NULL;
}

static gboolean
is_utf8 (GBytes *bytes)
{
  return g_bytes_get_size (bytes) == 0 ||
         g_utf8_validate_len (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), NULL);
}

/* NULL unless all of it is text in @encoding. */
static char *
convert (GBytes *bytes, const char *encoding)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *text = g_convert (data, (gssize) size, "UTF-8", encoding, NULL, &size, NULL);

  return text != NULL && g_utf8_validate_len (text, size, NULL) ? g_steal_pointer (&text) : NULL;
}

static gboolean
is_in (GBytes *bytes, const char *encoding)
{
  g_autofree char *text = convert (bytes, encoding);

  return text != NULL;
}

/* The five bytes that Windows-1252 leaves out become the control characters of their numbers, as on Windows.
 */
static char *
convert_each_byte (GBytes *bytes)
{
  gunichar characters[G_MAXUINT8 + 1];
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);
  GString *text;

  if (memchr (data, '\0', size) != NULL)
    return NULL;

  for (guint byte = 0; byte < G_N_ELEMENTS (characters); byte++)
    {
      g_autofree char *character = g_convert (&(char){ (char) byte }, 1, "UTF-8", WESTERN, NULL, NULL, NULL);

      characters[byte] = character != NULL ? g_utf8_get_char (character) : byte;
    }
  text = g_string_sized_new (size);
  for (gsize i = 0; i < size; i++)
    g_string_append_unichar (text, characters[data[i]]);
  return g_string_free (text, FALSE);
}

/* Text with as many good UTF-8 sequences as bad bytes is damaged UTF-8, and hardly anything else. Returns the
 * line of the first bad byte, or 0. */
static guint
find_stray_byte (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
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

/* The words that are not ASCII. Among numbers and English they would count for too little. */
static GString *
collect_telling_words (GBytes *bytes)
{
  GString *words = g_string_new (NULL);
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);

  for (gsize start = 0, end = 0; start < size && words->len < SAMPLE_SIZE; start = ++end)
    {
      gboolean is_telling = FALSE;

      /* No byte of a two-byte character is below @. */
      for (; end < size && data[end] >= '@'; end++)
        is_telling |= data[end] >= 0x80;
      if (!is_telling)
        continue;
      g_string_append_len (words, (const char *) data + start, (gssize) MIN (end - start, SAMPLE_SIZE));
      g_string_append_c (words, ' ');
    }
  return words;
}

static gboolean
could_be_other_than_western (const GString *words)
{
  guint n_telling = 0;
  guint run_length = 0;

  for (gsize i = 0; i < words->len && run_length < FOREIGN_RUN_LENGTH; i++)
    {
      gboolean is_ascii = (guchar) words->str[i] < 0x80;

      n_telling += !is_ascii;
      run_length = is_ascii ? 0 : run_length + 1;
    }
  return run_length == FOREIGN_RUN_LENGTH || n_telling >= MIN_TELLING_BYTES;
}

/* In Windows-1252, kana would start with ƒ or ‚, which nobody writes. */
static gboolean
has_kana (GBytes *bytes)
{
  g_autofree char *text = convert (bytes, JAPANESE);

  return text != NULL && g_regex_match_simple ("[\\x{3041}-\\x{30F6}]", text, 0, 0);
}

static char *
ask_uchardet (const GString *words)
{
  uchardet_t detector = uchardet_new ();
  g_autofree char *name = NULL;

  uchardet_handle_data (detector, words->str, words->len);
  uchardet_data_end (detector);
  name = g_strdup (uchardet_get_charset (detector));
  uchardet_delete (detector);

  for (guint i = 0; i < G_N_ELEMENTS (supersets); i++)
    if (g_str_equal (name, supersets[i].standard))
      return g_strdup (supersets[i].superset);
  return *name != '\0' ? g_steal_pointer (&name) : NULL;
}

static char *
guess_legacy_encoding (GBytes *bytes)
{
  g_autoptr (GString) words = collect_telling_words (bytes);
  gboolean fits_western = is_in (bytes, WESTERN);
  g_autofree char *guess = NULL;

  if (has_kana (bytes))
    return g_strdup (JAPANESE);
  if (fits_western && !could_be_other_than_western (words))
    return g_strdup (WESTERN);

  guess = ask_uchardet (words);
  if (guess != NULL && is_in (bytes, guess))
    return g_steal_pointer (&guess);
  if (fits_western)
    return g_strdup (WESTERN);
  return is_in (bytes, JAPANESE) ? g_strdup (JAPANESE) : NULL;
}

char *
sl_bytes_guess_encoding (GBytes *bytes)
{
  if (detect_wide_encoding (bytes) != NULL || is_utf8 (bytes))
    return NULL;
  return guess_legacy_encoding (bytes);
}

static char *
convert_by_guess (GBytes *bytes)
{
  g_autofree char *encoding = guess_legacy_encoding (bytes);

  return encoding != NULL ? convert (bytes, encoding) : NULL;
}

static GBytes *
drop_byte_order_mark (GBytes *text)
{
  gsize mark_size = strlen (BYTE_ORDER_MARK);

  if (starts_with (text, BYTE_ORDER_MARK, mark_size))
    return g_bytes_new_from_bytes (text, mark_size, g_bytes_get_size (text) - mark_size);
  return g_bytes_ref (text);
}

static GBytes *
decode (GBytes *bytes, char *(*convert_legacy) (GBytes *bytes), GError **error)
{
  const char *wide_encoding = detect_wide_encoding (bytes);
  g_autoptr (GBytes) converted = NULL;
  guint stray_line;
  char *text;

  if (wide_encoding == NULL && is_utf8 (bytes))
    return drop_byte_order_mark (bytes);

  stray_line = wide_encoding == NULL ? find_stray_byte (bytes) : 0;
  if (stray_line != 0)
    {
      sl_project_fail (
          error, _ ("It is UTF-8 but for a byte in line %u, so there is no telling what that stands for"),
          stray_line);
      return NULL;
    }

  text = wide_encoding != NULL ? convert (bytes, wide_encoding) : convert_legacy (bytes);
  if (text == NULL)
    {
      sl_project_fail (error, _ ("It is not text, or its encoding cannot be told. Save it as UTF-8"));
      return NULL;
    }
  converted = g_bytes_new_take (text, strlen (text));
  return drop_byte_order_mark (converted);
}

GBytes *
sl_bytes_to_utf8 (GBytes *bytes, GError **error)
{
  return decode (bytes, convert_by_guess, error);
}

GBytes *
sl_bytes_to_utf8_as_western (GBytes *bytes, GError **error)
{
  return decode (bytes, convert_each_byte, error);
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
