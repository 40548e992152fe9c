/* Reads a CSV file, through libcsv. */
#include "project/file/sl-encoding.h"
#include "project/sheet/sl-sheet-private.h"

#include <csv.h>
#include <string.h>

#define SEPARATORS ",;\t|"
/* The separator is told from this much of the file. */
#define SAMPLE_SIZE ((gsize) 1 << 20)

typedef struct
{
  SlSheetCollector *collector;
  guint row;
  guint column;
  GError *error;
} Cursor;

static void
on_cell (void *data, size_t size, void *user_data)
{
  Cursor *self = user_data;
  g_autofree char *text = g_strndup (size > 0 ? data : "", size);

  if (self->error == NULL)
    sl_sheet_collector_set (self->collector, self->row, self->column++, text, &self->error);
}

static void
on_row (int terminator, void *user_data)
{
  Cursor *self = user_data;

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

/* The cells are mostly numbers, so whichever candidate is commonest separates them. */
static char
find_separator (const char *text)
{
  gsize counts[sizeof SEPARATORS] = { 0 };
  gboolean is_quoted = FALSE;
  guint best = 0;

  for (const char *at = strpbrk (text, SEPARATORS "\""); at != NULL; at = strpbrk (at + 1, SEPARATORS "\""))
    {
      /* A quotation mark in the middle of a cell, as in 3.5", opens nothing. */
      if (*at == '"')
        is_quoted = !is_quoted && (at == text || strchr (SEPARATORS "\"\r\n ", at[-1]) != NULL);
      else if (!is_quoted && !opens_comment (text, at))
        counts[strcspn (SEPARATORS, (const char[]){ *at, '\0' })]++;
    }
  for (guint i = 1; i < G_N_ELEMENTS (counts); i++)
    if (counts[i] > counts[best])
      best = i;
  return SEPARATORS[best];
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

gboolean
sl_sheet_read_csv (SlSheetCollector *collector, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) utf8 = sl_bytes_to_utf8 (bytes, error);
  g_autofree char *sample = NULL;
  Cursor cursor = { collector };

  struct csv_parser parser;
  const char *text;
  gsize size;

  if (utf8 == NULL)
    return FALSE;
  text = g_bytes_get_data (utf8, &size);
  sample = g_strndup (size > 0 ? text : "", MIN (size, SAMPLE_SIZE));

  sl_sheet_collector_add_sheet (collector);
  csv_init (&parser, CSV_REPALL_NL);
  csv_set_delim (&parser, find_separator (sample));
  csv_set_space_func (&parser, collector->keeps_spaces ? is_nothing : is_space);
  feed (&parser, text, size, &cursor);
  csv_fini (&parser, on_cell, on_row, &cursor);
  csv_free (&parser);
  if (cursor.error != NULL)
    g_propagate_error (error, cursor.error);
  return cursor.error == NULL;
}
