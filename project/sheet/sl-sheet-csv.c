/* Reads a CSV file, through libcsv. */
#include "project/file/sl-encoding.h"
#include "project/sheet/sl-sheet-private.h"
#include "project/sl-project-error.h"
#include "protocol/base/sl-hex.h"

#include <csv.h>
#include <glib/gi18n.h>
#include <string.h>

#define SEPARATORS ",;\t|"
/* The separator is told from this much of the file. */
#define SAMPLE_SIZE ((gsize) 1 << 20)
/* Excel takes a first line of this and a character as naming the separator. */
#define SEPARATOR_HINT "sep="
#define MIN_NUMBERS_IN_ROW 4

typedef struct
{
  SlSheetCollector *collector;
  char separator;
  /* The file has ended within a quotation. */
  gboolean is_unclosed;
  guint row;
  guint column;
  GError *error;
} Cursor;

static gboolean
looks_like_row (const char *line, char separator)
{
  g_auto (GStrv) cells = g_strsplit (line, (const char[]){ separator, '\0' }, -1);
  guint n_numbers = 0;
  guint number;

  for (guint i = 0; cells[i] != NULL; i++)
    n_numbers += *g_strstrip (cells[i]) == '\0' || sl_hex_parse_number (cells[i], G_MAXUINT, &number);
  return n_numbers >= MIN_NUMBERS_IN_ROW;
}

/* A stray quotation mark runs to the end of the file or to the next stray one, and takes in all between. */
static gboolean
has_swallowed_cells (const Cursor *self, const char *text)
{
  g_auto (GStrv) lines = NULL;

  if (self->is_unclosed)
    {
      const char ends[] = { self->separator, '\r', '\n', '\0' };
      const char *rest = text + strcspn (text, ends);

      return rest[strspn (rest, ends)] != '\0';
    }
  if (strpbrk (text, "\r\n") == NULL)
    return FALSE;

  lines = g_strsplit_set (text, "\r\n", -1);
  for (guint i = 1; lines[i] != NULL; i++)
    if (looks_like_row (lines[i], self->separator))
      return TRUE;
  return FALSE;
}

static void
on_cell (void *data, size_t size, void *user_data)
{
  Cursor *self = user_data;
  g_autofree char *text = g_strndup (size > 0 ? data : "", size);
  g_autofree char *name = NULL;

  if (self->error != NULL)
    return;
  if (!has_swallowed_cells (self, text))
    {
      sl_sheet_collector_set (self->collector, self->row, self->column++, text, &self->error);
      return;
    }

  name = sl_sheet_name_cell (self->row, self->column);
  g_set_error (&self->error, SL_PROJECT_ERROR, SL_PROJECT_ERROR_OTHER_FORM,
               _ ("The quotation mark that opens cell %s, in row %u, is not closed in that cell, and would "
                  "swallow what follows. Close it or remove it"),
               name, self->row + 1);
}

static void
on_row (int terminator, void *user_data)
{
  Cursor *self = user_data;

  sl_sheet_collector_end_line (self->collector, self->row, self->column);
  self->row++;
  self->column = 0;
}

/* libcsv treats tabs as padding, even where they are the separator. */
static int
is_space (unsigned char character)
{
  return character == ' ';
}

static int
is_nothing (unsigned char character)
{
  return FALSE;
}

/* In a command sheet, a semicolon at the start of a cell opens a comment. */
static gboolean
opens_comment (const char *text, const char *at)
{
  return *at == ';' && (at == text || strchr (",\t\r\n", at[-1]) != NULL);
}

typedef struct
{
  gsize n_uses;
  gsize n_lines;
  /* The latest line that has it, counted from 1. */
  gsize line;
} Tally;

/* Returns the number of lines that have any candidate. */
static gsize
count_candidates (const char *text, Tally *tallies)
{
  gboolean is_quoted = FALSE;
  gboolean starts_line = TRUE;
  gsize n_lines = 0;

  for (const char *at = text; *at != '\0'; at++)
    {
      const char *candidate = strchr (SEPARATORS, *at);
      Tally *tally;

      /* A quotation mark in the middle of a cell, as in 3.5", opens nothing. */
      if (*at == '"')
        is_quoted = !is_quoted && (at == text || strchr (SEPARATORS "\"\r\n ", at[-1]) != NULL);
      starts_line |= !is_quoted && (*at == '\r' || *at == '\n');
      if (is_quoted || candidate == NULL || opens_comment (text, at))
        continue;

      n_lines += starts_line;
      starts_line = FALSE;
      tally = &tallies[strcspn (SEPARATORS, (const char[]){ *at, '\0' })];
      tally->n_uses++;
      tally->n_lines += tally->line != n_lines;
      tally->line = n_lines;
    }
  return n_lines;
}

/* Sentences can hold more commas than there are cells, but only the separator is on every line. Failing that,
 * it is the commonest. */
static char
find_separator (const char *text)
{
  Tally tallies[sizeof SEPARATORS - 1] = { 0 };
  gsize n_lines = count_candidates (text, tallies);
  guint best = 0;

  for (guint i = 1; i < G_N_ELEMENTS (tallies); i++)
    {
      gboolean is_everywhere = tallies[i].n_lines == n_lines;
      gboolean best_is_everywhere = tallies[best].n_lines == n_lines;

      if (is_everywhere != best_is_everywhere ? is_everywhere : tallies[i].n_uses > tallies[best].n_uses)
        best = i;
    }
  return SEPARATORS[best];
}

/* The length of a first line such as "sep=;", without its end, or 0. */
static gsize
measure_hint (const char *text)
{
  gsize length = strcspn (text, "\r\n");

  if (length != strlen (SEPARATOR_HINT) + 1 || !g_str_has_prefix (text, SEPARATOR_HINT))
    return 0;
  return length;
}

/* Line by line, so as to stop at an error, and to drop the CR of each CR LF, which would count as a row. */
static void
feed (struct csv_parser *parser, const char *text, gsize size, Cursor *cursor)
{
  for (gsize start = 0, end = 0; start < size && cursor->error == NULL; start = end)
    {
      gboolean has_return;

      while (end < size && text[end] != '\n' && text[end] != '\r')
        end++;
      has_return = end + 1 < size && text[end] == '\r' && text[end + 1] == '\n';
      end = MIN (end + 1, size);
      csv_parse (parser, text + start, end - start - has_return, on_cell, on_row, cursor);
    }
}

static void
finish (struct csv_parser *parser, Cursor *cursor)
{
  /* Only a strict parser tells of an open quotation, and only a lenient one hands it over. */
  csv_set_opts (parser, CSV_REPALL_NL | CSV_STRICT | CSV_STRICT_FINI);
  if (csv_fini (parser, on_cell, on_row, cursor) == 0)
    return;
  cursor->is_unclosed = TRUE;
  csv_set_opts (parser, CSV_REPALL_NL);
  csv_fini (parser, on_cell, on_row, cursor);
}

static GBytes *
decode (GBytes *bytes, SlSheetFlags flags, GError **error)
{
  GBytes *text;

  if (flags & SL_SHEET_KEEP_BYTES)
    return sl_bytes_to_utf8_as_western (bytes, error);
  if (!(flags & SL_SHEET_ANY_ENCODING))
    return sl_bytes_to_utf8 (bytes, error);
  text = sl_bytes_to_utf8 (bytes, NULL);
  return text != NULL ? text : sl_bytes_to_utf8_as_western (bytes, error);
}

gboolean
sl_sheet_read_csv (SlSheetCollector *collector, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) utf8 = decode (bytes, collector->flags, error);
  g_autofree char *sample = NULL;
  Cursor cursor = { collector };
  struct csv_parser parser;
  const char *text;
  gsize size;
  gsize hint_size;

  if (utf8 == NULL || !sl_sheet_collector_add_sheet (collector, "", FALSE, error))
    return FALSE;
  text = g_bytes_get_data (utf8, &size);
  if (size == 0)
    return TRUE;

  sample = g_strndup (text, MIN (size, SAMPLE_SIZE));
  hint_size = measure_hint (sample);
  cursor.separator = (char) (hint_size > 0 ? sample[hint_size - 1] : find_separator (sample));

  csv_init (&parser, CSV_REPALL_NL);
  csv_set_delim (&parser, cursor.separator);
  csv_set_space_func (&parser, collector->flags & SL_SHEET_KEEP_SPACES ? is_nothing : is_space);
  feed (&parser, text + hint_size, size - hint_size, &cursor);
  finish (&parser, &cursor);
  csv_free (&parser);
  if (cursor.error != NULL)
    g_propagate_error (error, cursor.error);
  return cursor.error == NULL;
}
