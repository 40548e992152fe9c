/* Reads an .xlsx workbook. */
#include "project/sheet/sl-number-formats.h"
#include "project/sheet/sl-xlsx-package.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define WORKBOOK "xl/workbook.xml"
#define RELATIONS "xl/_rels/workbook.xml.rels"
#define USUAL_STRINGS "xl/sharedstrings.xml"
#define USUAL_STYLES "xl/styles.xml"

typedef enum
{
  CELL_NUMBER,
  CELL_SHARED_TEXT,
  CELL_TEXT,
  CELL_TRUTH,
  CELL_ERROR,
  CELL_DATE,
} CellType;

typedef struct
{
  CellType type;
  guint style;
  gboolean has_formula;
  gboolean has_value;
} Cell;

typedef struct
{
  char *name;
  char *relation;
  gboolean is_hidden;
} Tab;

struct _SlXlsxReader
{
  SlSheetCollector *collector;
  GHashTable *parts;
  /* From the id of a relation to the name of a worksheet's part, or to "" for any other part. */
  GHashTable *worksheets;
  const char *strings_part;
  const char *styles_part;
  GStringChunk *names;

  GArray *tabs;
  gboolean needs_calculating;
  GPtrArray *strings;
  SlNumberFormats *formats;
  gboolean is_in_formats;
  gboolean is_in_styles;

  /* Of the sheet being read. Both count from 1. */
  guint row;
  guint column;
  Cell cell;
  GArray *merges;
};

static void
clear_tab (Tab *tab)
{
  g_free (tab->name);
  g_free (tab->relation);
}

static void
clear_reader (SlXlsxReader *self)
{
  g_clear_pointer (&self->parts, g_hash_table_unref);
  g_hash_table_unref (self->worksheets);
  g_string_chunk_free (self->names);
  g_array_unref (self->tabs);
  g_ptr_array_unref (self->strings);
  sl_number_formats_free (self->formats);
  g_array_unref (self->merges);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlXlsxReader, clear_reader)

/* Characters that XML cannot hold are written as _x000D_. */
static char *
unescape (const char *text)
{
  GString *plain = g_string_new (NULL);

  while (*text != '\0')
    {
      gunichar character;

      if (!g_str_has_prefix (text, "_x") || strspn (text + 2, "0123456789abcdefABCDEF") != 4 ||
          text[6] != '_')
        {
          g_string_append_c (plain, *text++);
          continue;
        }
      character = (gunichar) g_ascii_strtoull (text + 2, NULL, 16);
      text += strlen ("_x0000_");
      g_string_append_unichar (plain, character == 0                   ? SL_SHEET_NUL
                                      : g_unichar_validate (character) ? character
                                                                       : 0xFFFD);
    }
  return g_string_free (plain, FALSE);
}

static void
start_in_relations (SlXlsxReader *self, const SlXlsxElement *element)
{
  const char *type = sl_xlsx_element_get (element, "Type");
  g_autofree char *target = g_ascii_strdown (sl_xlsx_element_get (element, "Target"), -1);
  g_autofree char *part = *target == '/' ? g_strdup (target + 1) : g_strconcat ("xl/", target, NULL);

  g_hash_table_insert (self->worksheets, g_strdup (sl_xlsx_element_get (element, "Id")),
                       g_strdup (g_str_has_suffix (type, "/worksheet") ? part : ""));
  if (g_str_has_suffix (type, "/sharedStrings"))
    self->strings_part = g_string_chunk_insert (self->names, part);
  else if (g_str_has_suffix (type, "/styles"))
    self->styles_part = g_string_chunk_insert (self->names, part);
}

static void
start_in_workbook (SlXlsxReader *self, const SlXlsxElement *element)
{
  const char *state = sl_xlsx_element_get (element, "state");
  Tab tab;

  if (g_str_equal (element->name, "calcPr"))
    self->needs_calculating = sl_xlsx_element_get_boolean (element, "fullCalcOnLoad");
  if (!g_str_equal (element->name, "sheet"))
    return;

  tab.name = unescape (sl_xlsx_element_get (element, "name"));
  tab.relation = g_strdup (sl_xlsx_element_get (element, "id"));
  tab.is_hidden = g_str_equal (state, "hidden") || g_str_equal (state, "veryHidden");
  g_array_append_val (self->tabs, tab);
}

static void
start_in_styles (SlXlsxReader *self, const SlXlsxElement *element)
{
  guint id = sl_xlsx_element_get_number (element, "numFmtId");

  self->is_in_formats |= g_str_equal (element->name, "numFmts");
  self->is_in_styles |= g_str_equal (element->name, "cellXfs");
  if (self->is_in_formats && g_str_equal (element->name, "numFmt"))
    sl_number_formats_define (self->formats, id, sl_xlsx_element_get (element, "formatCode"));
  else if (self->is_in_styles && g_str_equal (element->name, "xf"))
    sl_number_formats_add_style (self->formats, id);
}

static void
end_in_styles (SlXlsxReader *self, const char *name, const char *text, GError **error)
{
  self->is_in_formats &= !g_str_equal (name, "numFmts");
  self->is_in_styles &= !g_str_equal (name, "cellXfs");
}

static void
end_in_strings (SlXlsxReader *self, const char *name, const char *text, GError **error)
{
  if (g_str_equal (name, "si"))
    g_ptr_array_add (self->strings, unescape (text));
}

/* Reads "C7" as 7 and 3, and leaves alone what it lacks. Returns what follows. */
static const char *
parse_place (const char *text, guint *row, guint *column)
{
  guint letters = 0;
  guint64 digits;
  char *end;

  for (; g_ascii_isupper (*text) && letters < SL_MAX_SHEET_CELLS; text++)
    letters = letters * 26 + (*text - 'A') + 1;
  digits = g_ascii_strtoull (text, &end, 10);
  if (letters != 0)
    *column = letters;
  if (digits != 0)
    *row = MIN (digits, G_MAXINT);
  return end;
}

static CellType
parse_type (const char *type)
{
  if (*type == '\0' || g_str_equal (type, "n"))
    return CELL_NUMBER;
  if (g_str_equal (type, "s"))
    return CELL_SHARED_TEXT;
  if (g_str_equal (type, "b"))
    return CELL_TRUTH;
  if (g_str_equal (type, "e"))
    return CELL_ERROR;
  return g_str_equal (type, "d") ? CELL_DATE : CELL_TEXT;
}

static void
add_merge (SlXlsxReader *self, const char *text)
{
  SlCellRange range = { 1, 1, 1, 1 };
  const char *rest = parse_place (text, &range.top, &range.left);

  if (*rest != ':')
    return;
  parse_place (rest + 1, &range.bottom, &range.right);
  range = (SlCellRange){ range.top - 1, range.left - 1, range.bottom - 1, range.right - 1 };
  g_array_append_val (self->merges, range);
}

/* Rows and cells may leave their place out, and are then the next. */
static void
start_in_sheet (SlXlsxReader *self, const SlXlsxElement *element)
{
  if (g_str_equal (element->name, "c"))
    {
      self->column++;
      parse_place (sl_xlsx_element_get (element, "r"), &self->row, &self->column);
      self->cell = (Cell){ parse_type (sl_xlsx_element_get (element, "t")),
                           sl_xlsx_element_get_number (element, "s") };
    }
  else if (g_str_equal (element->name, "v"))
    self->cell.has_value = TRUE;
  else if (g_str_equal (element->name, "f"))
    self->cell.has_formula = TRUE;
  else if (g_str_equal (element->name, "row"))
    {
      self->row++;
      parse_place (sl_xlsx_element_get (element, "r"), &self->row, &self->column);
      self->column = 0;
      if (sl_xlsx_element_get_boolean (element, "hidden"))
        sl_sheet_collector_hide_row (self->collector, self->row - 1);
    }
  else if (g_str_equal (element->name, "mergeCell"))
    add_merge (self, sl_xlsx_element_get (element, "ref"));
}

/* Programs that cannot calculate save nothing, or a 0 and the wish that the next program do it. */
static gboolean
lacks_result (const SlXlsxReader *self, const char *value)
{
  if (!self->cell.has_formula)
    return FALSE;
  if (*value == '\0')
    return self->needs_calculating || self->cell.type != CELL_TEXT || !self->cell.has_value;
  return self->needs_calculating && g_str_equal (value, "0");
}

static gboolean
set_cell (SlXlsxReader *self, guint row, guint column, const char *value, GError **error)
{
  g_autofree char *text = NULL;
  char *end;
  double number = g_ascii_strtod (value, &end);
  gboolean is_number = end != value && *end == '\0';

  if (lacks_result (self, value))
    return sl_sheet_collector_set_faulty (self->collector, row, column, "=", SL_CELL_NO_RESULT, error);
  if (*value == '\0')
    return TRUE;

  switch (self->cell.type)
    {
    case CELL_NUMBER:
      if (is_number)
        return sl_number_formats_set_cell (self->formats, self->collector, row, column, self->cell.style,
                                           number, error);
      break;
    case CELL_SHARED_TEXT:
      if (is_number && number >= 0 && number < self->strings->len)
        return sl_sheet_collector_set (self->collector, row, column, self->strings->pdata[(guint) number],
                                       error);
      return sl_project_fail (error, _ ("A cell refers to a text that is not there"));
    case CELL_TRUTH:
      return sl_sheet_collector_set (self->collector, row, column, *value == '0' ? "FALSE" : "TRUE", error);
    case CELL_ERROR:
      return sl_sheet_collector_set_faulty (self->collector, row, column, value, SL_CELL_ERROR, error);
    case CELL_DATE:
      return sl_sheet_collector_set_faulty (self->collector, row, column, value, SL_CELL_DATE, error);
    case CELL_TEXT:
      break;
    }

  text = unescape (value);
  return sl_sheet_collector_set (self->collector, row, column, text, error);
}

static void
end_in_sheet (SlXlsxReader *self, const char *name, const char *text, GError **error)
{
  if (g_str_equal (name, "c") && self->row > 0 && self->column > 0)
    set_cell (self, self->row - 1, self->column - 1, text, error);
}

static gboolean
parse (SlXlsxReader *self, const char *part, SlXlsxParser parser, GError **error)
{
  return sl_xlsx_parse_part (g_hash_table_lookup (self->parts, part), &parser, self, error);
}

static gboolean
read_sheet (SlXlsxReader *self, const Tab *tab, GError **error)
{
  const char *part = g_hash_table_lookup (self->worksheets, tab->relation);

  /* A chart can have a tab of its own. */
  if (g_strcmp0 (part, "") == 0)
    return TRUE;
  if (part == NULL || !g_hash_table_contains (self->parts, part))
    return sl_xlsx_fail_as_damaged (error);

  self->row = 0;
  g_array_set_size (self->merges, 0);
  if (!sl_sheet_collector_add_sheet (self->collector, tab->name, tab->is_hidden, error) ||
      !parse (self, part, (SlXlsxParser){ start_in_sheet, end_in_sheet }, error))
    return FALSE;
  /* So that no number of tabs can have it read again. */
  g_hash_table_remove (self->parts, part);

  for (guint i = 0; i < self->merges->len; i++)
    if (!sl_sheet_collector_merge (self->collector, g_array_index (self->merges, SlCellRange, i), error))
      return FALSE;
  return TRUE;
}

gboolean
sl_sheet_read_xlsx (SlSheetCollector *collector, GBytes *bytes, GError **error)
{
  g_auto (SlXlsxReader) self = {
    .collector = collector,
    .parts = sl_xlsx_package_unpack (bytes, error),
    .worksheets = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
    .strings_part = USUAL_STRINGS,
    .styles_part = USUAL_STYLES,
    .names = g_string_chunk_new (sizeof USUAL_STRINGS),
    .tabs = g_array_new (FALSE, FALSE, sizeof (Tab)),
    .strings = g_ptr_array_new_with_free_func (g_free),
    .formats = sl_number_formats_new (),
    .merges = g_array_new (FALSE, FALSE, sizeof (SlCellRange)),
  };

  g_array_set_clear_func (self.tabs, (GDestroyNotify) clear_tab);
  if (self.parts == NULL || !parse (&self, RELATIONS, (SlXlsxParser){ start_in_relations }, error) ||
      !parse (&self, WORKBOOK, (SlXlsxParser){ start_in_workbook }, error) ||
      !parse (&self, self.styles_part, (SlXlsxParser){ start_in_styles, end_in_styles }, error) ||
      !parse (&self, self.strings_part, (SlXlsxParser){ NULL, end_in_strings }, error))
    return FALSE;

  for (guint i = 0; i < self.tabs->len; i++)
    if (!read_sheet (&self, &g_array_index (self.tabs, Tab, i), error))
      return FALSE;
  return collector->sheets->len > 0 || sl_xlsx_fail_as_damaged (error);
}
