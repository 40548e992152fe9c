/* A sheet of text cells, read from a CSV file through libcsv. */
#include "project/import/sl-sheet.h"

#include "project/file/sl-file.h"
#include "project/sl-project-error.h"

#include <csv.h>
#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  GPtrArray *rows;
  GPtrArray *row;
} Collector;

static gboolean
is_padding (const char *at)
{
  return g_unichar_isspace (g_utf8_get_char (at));
}

static void
on_cell (void *data, size_t size, void *user_data)
{
  Collector *self = user_data;
  const char *start = size > 0 ? data : "";
  const char *end = start + size;

  while (start < end && is_padding (start))
    start = g_utf8_next_char (start);
  while (start < end && is_padding (g_utf8_prev_char (end)))
    end = g_utf8_prev_char (end);
  g_ptr_array_add (self->row, g_strndup (start, end - start));
}

static void
on_row (int terminator, void *user_data)
{
  Collector *self = user_data;

  if (self->rows->len > SL_MAX_SHEET_ROWS)
    {
      g_ptr_array_set_size (self->row, 0);
      return;
    }

  g_ptr_array_add (self->rows, self->row);
  self->row = g_ptr_array_new_with_free_func (g_free);
}

/* libcsv treats tabs as padding, even where they are the separator. */
static int
is_space (unsigned char character)
{
  return character == ' ';
}

/* A table's cells are numbers, so whichever candidate is commonest separates them. */
static char
find_separator (const char *text)
{
  static const char candidates[] = ",;\t|";
  gsize counts[sizeof candidates] = { 0 };
  guint best = 0;

  for (const char *at = strpbrk (text, candidates); at != NULL; at = strpbrk (at + 1, candidates))
    counts[strchr (candidates, *at) - candidates]++;
  for (guint i = 1; i < G_N_ELEMENTS (counts); i++)
    if (counts[i] > counts[best])
      best = i;

  return candidates[best];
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

static GPtrArray *
parse (char *text, GError **error)
{
  g_autoptr (GPtrArray) rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  Collector collector = { rows, g_ptr_array_new_with_free_func (g_free) };
  struct csv_parser parser;

  unify_line_ends (text);
  csv_init (&parser, CSV_REPALL_NL);
  csv_set_delim (&parser, find_separator (text));
  csv_set_space_func (&parser, is_space);
  csv_parse (&parser, text, strlen (text), on_cell, on_row, &collector);
  csv_fini (&parser, on_cell, on_row, &collector);
  csv_free (&parser);
  g_ptr_array_unref (collector.row);

  if (rows->len <= SL_MAX_SHEET_ROWS)
    return g_steal_pointer (&rows);

  sl_project_fail (error, _ ("The sheet is over the limit of %d rows"), SL_MAX_SHEET_ROWS);
  return NULL;
}

static gboolean
is_workbook (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  return size >= 4 && (memcmp (data, "PK\x03\x04", 4) == 0 || memcmp (data, "\xD0\xCF\x11\xE0", 4) == 0);
}

GPtrArray *
sl_sheet_read_csv (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = sl_file_read (path, error);
  g_autofree char *text = NULL;
  GPtrArray *rows = NULL;

  if (bytes == NULL)
    return NULL;

  if (is_workbook (bytes))
    sl_project_fail (error, _ ("It is an Excel workbook. Save its attribute table as CSV, and import that"));
  else if ((text = sl_file_decode_text (bytes, error)) != NULL)
    rows = parse (text, error);

  if (rows == NULL)
    sl_file_prefix_error (error, path, 0);
  return rows;
}

const char *
sl_sheet_get_cell (const GPtrArray *rows, guint row, guint column)
{
  const GPtrArray *cells = rows->pdata[row];

  return column < cells->len ? cells->pdata[column] : "";
}

char *
sl_sheet_name_cell (guint row, guint column)
{
  GString *name = g_string_new (NULL);

  for (guint rest = column + 1; rest > 0; rest = (rest - 1) / 26)
    g_string_prepend_c (name, (char) ('A' + (rest - 1) % 26));
  g_string_append_printf (name, "%u", row + 1);
  return g_string_free (name, FALSE);
}
