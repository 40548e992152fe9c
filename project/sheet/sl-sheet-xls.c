/* Reads a workbook of Excel 5 to 2003.
 *
 * FreeXL, the one C library for them in Debian, tells nothing of formulas, merged cells or what is hidden,
 * and reads out of bounds in damaged files. Here every byte is read through an SlCursor. */
#include "project/sheet/sl-biff.h"
#include "project/sheet/sl-compound-file.h"
#include "project/sheet/sl-number-formats.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

enum
{
  RECORD_FORMULA = 0x0006,
  RECORD_END = 0x000A,
  RECORD_PASSWORD = 0x002F,
  RECORD_CODE_PAGE = 0x0042,
  RECORD_SHEET = 0x0085,
  RECORD_PACKED_NUMBERS = 0x00BD,
  RECORD_RICH_TEXT = 0x00D6,
  RECORD_STYLE = 0x00E0,
  RECORD_MERGED_CELLS = 0x00E5,
  RECORD_SHARED_STRINGS = 0x00FC,
  RECORD_SHARED_TEXT = 0x00FD,
  RECORD_NUMBER = 0x0203,
  RECORD_TEXT = 0x0204,
  RECORD_TRUTH_OR_ERROR = 0x0205,
  RECORD_FORMULA_TEXT = 0x0207,
  RECORD_ROW = 0x0208,
  RECORD_PACKED_NUMBER = 0x027E,
  RECORD_FORMAT = 0x041E,
  RECORD_BEGINNING = 0x0809,
};

/* The first byte of a formula's result, if that is no number. */
enum
{
  RESULT_TEXT,
  RESULT_TRUTH,
  RESULT_ERROR,
};

#define VERSION_EXCEL_97 0x0600
#define CODE_PAGE_WESTERN 1252
#define SHEET_TYPE_WORKSHEET 0
#define SHEET_IS_HIDDEN 0x03
#define ROW_IS_HIDDEN 0x20
#define FORMULA_NEEDS_CALCULATING 0x03
#define PACKED_IS_IN_HUNDREDTHS 0x01
#define PACKED_IS_INTEGER 0x02

typedef struct
{
  guint row;
  guint column;
  guint style;
} Place;

typedef struct
{
  SlSheetCollector *collector;
  SlBiff biff;
  GPtrArray *strings;
  SlNumberFormats *formats;
  /* The sheets' own records, as SlCursor. */
  GArray *sheets;

  /* Of the sheet being read: its SlCellRange, and the latest formula, whose text follows in a record of its
   * own. */
  GArray *merges;
  Place formula;
  gboolean awaits_formula_text;
} Workbook;

static gboolean
fail_as_damaged (GError **error)
{
  return sl_project_fail (error,
                          _ ("The workbook is damaged or has a password. Save it again as .xlsx or CSV"));
}

static double
make_double (guint64 bits)
{
  double number;

  memcpy (&number, &bits, sizeof number);
  return number;
}

static double
unpack_number (guint32 packed)
{
  guint32 bits = packed & ~(guint32) (PACKED_IS_INTEGER | PACKED_IS_IN_HUNDREDTHS);
  double number = packed & PACKED_IS_INTEGER ? (gint32) bits / 4.0 : make_double ((guint64) bits << 32);

  return packed & PACKED_IS_IN_HUNDREDTHS ? number / 100 : number;
}

static const char *
name_error (guint code)
{
  switch (code)
    {
    case 0x00:
      return "#NULL!";
    case 0x07:
      return "#DIV/0!";
    case 0x0F:
      return "#VALUE!";
    case 0x17:
      return "#REF!";
    case 0x1D:
      return "#NAME?";
    case 0x24:
      return "#NUM!";
    default:
      return "#N/A";
    }
}

static Place
read_place (SlCursor *record)
{
  Place place;

  place.row = sl_cursor_read_16 (record);
  place.column = sl_cursor_read_16 (record);
  place.style = sl_cursor_read_16 (record);
  return place;
}

static gboolean
set_number (Workbook *self, Place place, double number, GError **error)
{
  return sl_number_formats_set_cell (self->formats, self->collector, place.row, place.column, place.style,
                                     number, error);
}

static gboolean
set_truth_or_error (Workbook *self, Place place, guint value, gboolean is_error, GError **error)
{
  if (is_error)
    return sl_sheet_collector_set_faulty (self->collector, place.row, place.column, name_error (value),
                                          SL_CELL_ERROR, error);
  return sl_sheet_collector_set (self->collector, place.row, place.column, value != 0 ? "TRUE" : "FALSE",
                                 error);
}

static gboolean
set_no_result (Workbook *self, Place place, GError **error)
{
  return sl_sheet_collector_set_faulty (self->collector, place.row, place.column, "=", SL_CELL_NO_RESULT,
                                        error);
}

static gboolean
read_text (Workbook *self, Place place, GError **error)
{
  g_autofree char *text = sl_biff_read_string (&self->biff);

  return sl_sheet_collector_set (self->collector, place.row, place.column, text, error);
}

static gboolean
read_shared_text (Workbook *self, Place place, GError **error)
{
  guint32 position = sl_cursor_read_32 (&self->biff.record);

  if (position >= self->strings->len)
    return fail_as_damaged (error);
  return sl_sheet_collector_set (self->collector, place.row, place.column, self->strings->pdata[position],
                                 error);
}

static gboolean
read_packed_numbers (Workbook *self, Place place, GError **error)
{
  SlCursor *record = &self->biff.record;

  /* Each number is followed by the style of the next, and the last by its own column. */
  for (; record->n_left > 0; place.column++)
    {
      if (!set_number (self, place, unpack_number (sl_cursor_read_32 (record)), error))
        return FALSE;
      place.style = sl_cursor_read_16 (record);
    }
  return TRUE;
}

/* Programs that cannot calculate save an empty text, or a 0 and the wish that the next program do it. */
static gboolean
read_formula (Workbook *self, Place place, GError **error)
{
  guint64 result = sl_cursor_read_64 (&self->biff.record);
  guint flags = sl_cursor_read_16 (&self->biff.record);
  gboolean is_number = result >> 48 != G_MAXUINT16;
  guint type = result & G_MAXUINT8;

  if (result == 0 && (flags & FORMULA_NEEDS_CALCULATING))
    return set_no_result (self, place, error);
  if (is_number)
    return set_number (self, place, make_double (result), error);
  if (type == RESULT_TRUTH || type == RESULT_ERROR)
    return set_truth_or_error (self, place, result >> 16 & G_MAXUINT8, type == RESULT_ERROR, error);
  if (type != RESULT_TEXT)
    return set_no_result (self, place, error);

  self->formula = place;
  self->awaits_formula_text = TRUE;
  return TRUE;
}

static gboolean
read_cell (Workbook *self, GError **error)
{
  SlCursor *record = &self->biff.record;
  Place place = read_place (record);
  guint value;

  if (self->awaits_formula_text)
    return fail_as_damaged (error);

  switch (self->biff.type)
    {
    case RECORD_NUMBER:
      return set_number (self, place, make_double (sl_cursor_read_64 (record)), error);
    case RECORD_PACKED_NUMBER:
      return set_number (self, place, unpack_number (sl_cursor_read_32 (record)), error);
    case RECORD_PACKED_NUMBERS:
      return read_packed_numbers (self, place, error);
    case RECORD_SHARED_TEXT:
      return read_shared_text (self, place, error);
    case RECORD_FORMULA:
      return read_formula (self, place, error);
    case RECORD_TRUTH_OR_ERROR:
      value = sl_cursor_read_8 (record);
      return set_truth_or_error (self, place, value, sl_cursor_read_8 (record) != 0, error);
    default:
      return read_text (self, place, error);
    }
}

static void
read_row (Workbook *self)
{
  SlCursor *record = &self->biff.record;
  guint row = sl_cursor_read_16 (record);

  /* Its first and last column, its height, and two unused words. */
  sl_cursor_skip (record, 5 * sizeof (guint16));
  if (sl_cursor_read_16 (record) & ROW_IS_HIDDEN)
    sl_sheet_collector_hide_row (self->collector, row);
}

static void
read_merges (Workbook *self)
{
  SlCursor *record = &self->biff.record;

  for (guint n_left = sl_cursor_read_16 (record); n_left > 0 && !record->has_overrun; n_left--)
    {
      SlCellRange range;

      range.top = sl_cursor_read_16 (record);
      range.bottom = sl_cursor_read_16 (record);
      range.left = sl_cursor_read_16 (record);
      range.right = sl_cursor_read_16 (record);
      g_array_append_val (self->merges, range);
    }
}

static gboolean
read_sheet_record (Workbook *self, GError **error)
{
  switch (self->biff.type)
    {
    case RECORD_FORMULA:
    case RECORD_NUMBER:
    case RECORD_PACKED_NUMBER:
    case RECORD_PACKED_NUMBERS:
    case RECORD_RICH_TEXT:
    case RECORD_SHARED_TEXT:
    case RECORD_TEXT:
    case RECORD_TRUTH_OR_ERROR:
      return read_cell (self, error);
    case RECORD_FORMULA_TEXT:
      if (!self->awaits_formula_text)
        return TRUE;
      self->awaits_formula_text = FALSE;
      return read_text (self, self->formula, error);
    case RECORD_ROW:
      read_row (self);
      return TRUE;
    case RECORD_MERGED_CELLS:
      read_merges (self);
      return TRUE;
    default:
      return TRUE;
    }
}

/* A chart on the sheet has a beginning, an end and cells of its own. */
static gboolean
read_cells (Workbook *self, GError **error)
{
  guint depth = 0;

  do
    {
      if (!sl_biff_next (&self->biff) || (depth == 0 && self->biff.type != RECORD_BEGINNING))
        return fail_as_damaged (error);
      if (self->biff.type == RECORD_BEGINNING)
        depth++;
      else if (self->biff.type == RECORD_END)
        depth--;
      else if (depth == 1 && !read_sheet_record (self, error))
        return FALSE;
      if (self->biff.record.has_overrun)
        return fail_as_damaged (error);
    }
  while (depth > 0);

  return !self->awaits_formula_text || fail_as_damaged (error);
}

/* Sheets do not overlap, so together they take no more than the stream has: @n_unread keeps count. */
static gboolean
read_sheet (Workbook *self, SlCursor description, GBytes *stream, gsize *n_unread, GError **error)
{
  SlCursor cells = sl_cursor_make (stream);
  g_autofree char *name = NULL;
  gboolean is_hidden;
  gsize size;

  sl_cursor_skip (&cells, sl_cursor_read_32 (&description));
  is_hidden = (sl_cursor_read_8 (&description) & SHEET_IS_HIDDEN) != 0;
  if (sl_cursor_read_8 (&description) != SHEET_TYPE_WORKSHEET)
    return TRUE;
  self->biff.record = description;
  name = sl_biff_read_short_string (&self->biff);

  self->biff.stream = cells;
  g_array_set_size (self->merges, 0);
  if (!sl_sheet_collector_add_sheet (self->collector, name, is_hidden, error) || !read_cells (self, error))
    return FALSE;
  size = cells.n_left - self->biff.stream.n_left;
  if (size > *n_unread)
    return fail_as_damaged (error);
  *n_unread -= size;

  for (guint i = 0; i < self->merges->len; i++)
    if (!sl_sheet_collector_merge (self->collector, g_array_index (self->merges, SlCellRange, i), error))
      return FALSE;
  return TRUE;
}

static void
read_shared_strings (Workbook *self)
{
  guint32 n_strings;

  /* How often they are used. */
  sl_cursor_skip (&self->biff.record, sizeof (guint32));
  n_strings = sl_cursor_read_32 (&self->biff.record);
  while (self->strings->len < n_strings && !self->biff.record.has_overrun)
    g_ptr_array_add (self->strings, sl_biff_read_string (&self->biff));
}

static void
read_format (Workbook *self)
{
  SlBiff *biff = &self->biff;
  guint id = sl_cursor_read_16 (&biff->record);
  g_autofree char *code = biff->is_unicode ? sl_biff_read_string (biff) : sl_biff_read_short_string (biff);

  sl_number_formats_define (self->formats, id, code);
}

static void
read_workbook_record (Workbook *self)
{
  SlCursor *record = &self->biff.record;

  switch (self->biff.type)
    {
    case RECORD_CODE_PAGE:
      self->biff.code_page = sl_cursor_read_16 (record);
      break;
    case RECORD_FORMAT:
      read_format (self);
      break;
    case RECORD_STYLE:
      /* Its font. */
      sl_cursor_skip (record, sizeof (guint16));
      sl_number_formats_add_style (self->formats, sl_cursor_read_16 (record));
      break;
    case RECORD_SHEET:
      g_array_append_val (self->sheets, *record);
      break;
    case RECORD_SHARED_STRINGS:
      read_shared_strings (self);
      break;
    default:
      break;
    }
}

/* The part before the sheets, which they share. */
static gboolean
read_preamble (Workbook *self)
{
  if (!sl_biff_next (&self->biff) || self->biff.type != RECORD_BEGINNING)
    return FALSE;
  self->biff.is_unicode = sl_cursor_read_16 (&self->biff.record) >= VERSION_EXCEL_97;

  while (self->biff.type != RECORD_END)
    {
      if (!sl_biff_next (&self->biff) || self->biff.type == RECORD_PASSWORD)
        return FALSE;
      read_workbook_record (self);
      if (self->biff.record.has_overrun)
        return FALSE;
    }
  return TRUE;
}

static GBytes *
find_stream (GBytes *file)
{
  GBytes *stream = sl_compound_file_read_stream (file, "Workbook");

  return stream != NULL ? stream : sl_compound_file_read_stream (file, "Book");
}

gboolean
sl_sheet_read_xls (SlSheetCollector *collector, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) stream = find_stream (bytes);
  g_autoptr (GPtrArray) strings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (SlNumberFormats) formats = sl_number_formats_new ();
  g_autoptr (GArray) sheets = g_array_new (FALSE, FALSE, sizeof (SlCursor));
  g_autoptr (GArray) merges = g_array_new (FALSE, FALSE, sizeof (SlCellRange));
  Workbook self = { collector, { .code_page = CODE_PAGE_WESTERN }, strings, formats, sheets, merges };
  gsize n_unread;

  if (stream == NULL)
    return fail_as_damaged (error);
  self.biff.stream = sl_cursor_make (stream);
  if (!read_preamble (&self))
    return fail_as_damaged (error);

  n_unread = self.biff.stream.n_left;
  for (guint i = 0; i < sheets->len; i++)
    if (!read_sheet (&self, g_array_index (sheets, SlCursor, i), stream, &n_unread, error))
      return FALSE;
  return collector->sheets->len > 0 || fail_as_damaged (error);
}
