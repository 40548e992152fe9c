/* Reads a CSV file, through libcsv. */
#include "project/file/sl-file.h"
#include "project/sheet/sl-sheet-private.h"

#include <csv.h>
#include <string.h>

#define SEPARATORS ",;\t|"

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

static void
unify_line_ends (char *text)
{
  char *end = text;

  for (const char *at = text; *at != '\0'; at++)
    if (*at != '\r' || at[1] != '\n')
      *end++ = *at;
  *end = '\0';
}

gboolean
sl_sheet_read_csv (SlSheetCollector *collector, GBytes *bytes, GError **error)
{
  g_autofree char *text = sl_file_decode_text (bytes, error);
  Cursor cursor = { collector };

  struct csv_parser parser;
  if (text == NULL)
    return FALSE;
  unify_line_ends (text);
  sl_sheet_collector_add_sheet (collector);
  csv_init (&parser, CSV_REPALL_NL);
  csv_set_delim (&parser, find_separator (text));
  csv_set_space_func (&parser, collector->keeps_spaces ? is_nothing : is_space);
  csv_parse (&parser, text, strlen (text), on_cell, on_row, &cursor);
  csv_fini (&parser, on_cell, on_row, &cursor);
  csv_free (&parser);
  if (cursor.error != NULL)
    g_propagate_error (error, cursor.error);
  return cursor.error == NULL;
}
