/* A sheet of text cells, and how its readers fill it. */
#include "project/sheet/sl-sheet.h"

#include "project/sheet/sl-sheet-private.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* What things count for against the limit on cells, by the memory that they take. */
#define CHARACTERS_PER_CELL 32
#define CELLS_PER_MARK 4
#define CELLS_PER_SHEET 64

typedef struct
{
  /* Strings, or NULL for empty cells. It is itself NULL for an empty row. */
  GPtrArray *cells;
  /* With the empty ones at its end; 0 in a workbook. */
  guint n_cells_in_line;
} Row;

/* What there is to say of a cell besides its text. Few have one. */
typedef struct
{
  gint64 place;
  SlCellFault fault;
  guint corner_row;
  guint corner_column;
} Mark;

struct _SlSheet
{
  char *name;
  gboolean is_hidden;
  GArray *rows;
  guint n_columns;
  /* Sets, of Mark and of row numbers. */
  GHashTable *marks;
  GHashTable *hidden_rows;
};

static void
clear_row (Row *row)
{
  g_clear_pointer (&row->cells, g_ptr_array_unref);
}

void
sl_sheet_free (SlSheet *self)
{
  g_free (self->name);
  g_array_unref (self->rows);
  g_hash_table_unref (self->marks);
  g_hash_table_unref (self->hidden_rows);
  g_free (self);
}

static gint64
get_place (guint row, guint column)
{
  return (gint64) column * SL_MAX_SHEET_ROWS + row;
}

static const Mark *
find_mark (const SlSheet *self, guint row, guint column)
{
  gint64 place = get_place (row, column);

  return g_hash_table_lookup (self->marks, &place);
}

const char *
sl_sheet_get_name (const SlSheet *self)
{
  return self->name;
}

gboolean
sl_sheet_is_hidden (const SlSheet *self)
{
  return self->is_hidden;
}

guint
sl_sheet_get_n_rows (const SlSheet *self)
{
  return self->rows->len;
}

static Row
get_row (const SlSheet *self, guint row)
{
  return row < self->rows->len ? g_array_index (self->rows, Row, row) : (Row){ NULL };
}

guint
sl_sheet_get_n_columns (const SlSheet *self, guint row)
{
  const GPtrArray *cells = get_row (self, row).cells;

  return cells != NULL ? cells->len : 0;
}

gboolean
sl_sheet_row_is_hidden (const SlSheet *self, guint row)
{
  return g_hash_table_contains (self->hidden_rows, GUINT_TO_POINTER (row));
}

gboolean
sl_sheet_row_ends_before (const SlSheet *self, guint row, guint column)
{
  guint n_cells = get_row (self, row).n_cells_in_line;

  return n_cells > 0 && n_cells <= column;
}

const char *
sl_sheet_get_cell (const SlSheet *self, guint row, guint column)
{
  const GPtrArray *cells = get_row (self, row).cells;

  if (cells == NULL || column >= cells->len || cells->pdata[column] == NULL)
    return "";
  return cells->pdata[column];
}

void
sl_sheet_find_corner (const SlSheet *self, guint *row, guint *column)
{
  const Mark *mark = find_mark (self, *row, *column);

  if (mark == NULL)
    return;
  *row = mark->corner_row;
  *column = mark->corner_column;
}

gboolean
sl_sheet_check_cell (const SlSheet *self, guint row, guint column, GError **error)
{
  const Mark *mark = find_mark (self, row, column);
  g_autofree char *name = NULL;

  if (mark == NULL || mark->fault == SL_CELL_SOUND)
    return TRUE;

  name = sl_sheet_name_cell (row, column);
  if (mark->fault == SL_CELL_ERROR)
    return sl_project_fail (error, _ ("Cell %s holds the error %s"), name,
                            sl_sheet_get_cell (self, row, column));
  if (mark->fault == SL_CELL_DATE)
    return sl_project_fail (
        error, _ ("Cell %s holds a date or a time. Format the cell as text, and type it again"), name);
  return sl_project_fail (
      error,
      _ ("Cell %s holds a formula whose result was not saved. Recalculate the workbook in "
         "a spreadsheet and save it, or type the value"),
      name);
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

static SlSheet *
get_latest (const SlSheetCollector *self)
{
  return self->sheets->pdata[self->sheets->len - 1];
}

static gboolean
count_cells (SlSheetCollector *self, gsize n_cells, GError **error)
{
  self->n_cells += n_cells;
  if (self->n_cells > SL_MAX_SHEET_CELLS)
    return sl_project_fail (error, _ ("The sheets are over the limit of %d cells"), SL_MAX_SHEET_CELLS);
  return TRUE;
}

gboolean
sl_sheet_collector_add_sheet (SlSheetCollector *self, const char *name, gboolean is_hidden, GError **error)
{
  SlSheet *sheet = g_new0 (SlSheet, 1);

  sheet->name = g_strdup (name);
  sheet->is_hidden = is_hidden;
  sheet->rows = g_array_new (FALSE, TRUE, sizeof (Row));
  g_array_set_clear_func (sheet->rows, (GDestroyNotify) clear_row);
  sheet->marks = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  sheet->hidden_rows = g_hash_table_new (NULL, NULL);
  g_ptr_array_add (self->sheets, sheet);
  return count_cells (self, CELLS_PER_SHEET, error);
}

/* Grows the sheet as far as the cell, and returns where its text belongs. */
static gpointer *
reach_cell (SlSheetCollector *self, guint row, guint column, GError **error)
{
  SlSheet *sheet = get_latest (self);
  guint n_rows = MAX (sheet->rows->len, row + 1);
  guint n_before = sl_sheet_get_n_columns (sheet, row);
  guint n_after = MAX (n_before, column + 1);
  Row *line;

  if (row >= SL_MAX_SHEET_ROWS)
    {
      sl_project_fail (error, _ ("The sheet is over the limit of %d rows"), SL_MAX_SHEET_ROWS);
      return NULL;
    }
  if (!count_cells (self, (gsize) (n_rows - sheet->rows->len) + (n_after - n_before), error))
    return NULL;

  g_array_set_size (sheet->rows, n_rows);
  line = &g_array_index (sheet->rows, Row, row);
  if (line->cells == NULL)
    line->cells = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_set_size (line->cells, (int) n_after);
  sheet->n_columns = MAX (sheet->n_columns, n_after);
  return &line->cells->pdata[column];
}

static char *
trim (const char *start)
{
  const char *end = start + strlen (start);

  while (start < end && g_unichar_isspace (g_utf8_get_char (start)))
    start = g_utf8_next_char (start);
  while (start < end && g_unichar_isspace (g_utf8_get_char (g_utf8_prev_char (end))))
    end = g_utf8_prev_char (end);
  return g_strndup (start, end - start);
}

gboolean
sl_sheet_collector_set (SlSheetCollector *self, guint row, guint column, const char *text, GError **error)
{
  gpointer *cell;

  if (*text == '\0')
    return TRUE;
  /* In a workbook, one long text can be used by any number of cells. */
  if (!count_cells (self, strlen (text) / CHARACTERS_PER_CELL, error))
    return FALSE;
  cell = reach_cell (self, row, column, error);
  if (cell == NULL)
    return FALSE;

  g_free (*cell);
  *cell = self->flags & SL_SHEET_KEEP_SPACES ? g_strdup (text) : trim (text);
  return TRUE;
}

static gboolean
add_mark (SlSheetCollector *self, Mark mark, GError **error)
{
  g_hash_table_add (get_latest (self)->marks, g_memdup2 (&mark, sizeof mark));
  return count_cells (self, CELLS_PER_MARK, error);
}

gboolean
sl_sheet_collector_set_faulty (SlSheetCollector *self, guint row, guint column, const char *text,
                               SlCellFault fault, GError **error)
{
  return sl_sheet_collector_set (self, row, column, text, error) &&
         add_mark (self, (Mark){ get_place (row, column), fault, row, column }, error);
}

/* A spreadsheet may keep the text that a merged cell covers, but nobody sees it. */
static gboolean
cover (SlSheetCollector *self, guint row, guint column, SlCellRange range, GError **error)
{
  gpointer *cell = reach_cell (self, row, column, error);

  if (cell == NULL)
    return FALSE;
  g_clear_pointer (cell, g_free);
  return add_mark (self, (Mark){ get_place (row, column), SL_CELL_SOUND, range.top, range.left }, error);
}

gboolean
sl_sheet_collector_merge (SlSheetCollector *self, SlCellRange range, GError **error)
{
  const SlSheet *sheet = get_latest (self);

  if (range.left > range.right || range.left >= sheet->n_columns)
    return TRUE;

  for (guint row = range.top; row <= range.bottom && row < sheet->rows->len; row++)
    for (guint column = range.left; column <= range.right && column < sheet->n_columns; column++)
      {
        gboolean is_corner = row == range.top && column == range.left;

        if (!is_corner && !cover (self, row, column, range, error))
          return FALSE;
      }
  return TRUE;
}

void
sl_sheet_collector_hide_row (SlSheetCollector *self, guint row)
{
  if (row < SL_MAX_SHEET_ROWS)
    g_hash_table_add (get_latest (self)->hidden_rows, GUINT_TO_POINTER (row));
}

void
sl_sheet_collector_end_line (SlSheetCollector *self, guint row, guint n_cells)
{
  GArray *rows = get_latest (self)->rows;

  if (row < rows->len)
    g_array_index (rows, Row, row).n_cells_in_line = n_cells;
}
