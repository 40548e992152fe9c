/* Reads an attribute table as people copy it from the manuals. */
#include "project/import/sl-attribute-table.h"

#include "project/compiler/sl-problem.h"
#include "project/file/sl-file.h"
#include "project/sheet/sl-sheet-choice.h"
#include "project/sl-project-error.h"
#include "protocol/base/sl-hex.h"

#include <glib/gi18n.h>
#include <string.h>

#define NO_COLUMN G_MAXUINT

typedef struct
{
  const SlKit *kit;
  const SlBank *bank;
  const char *path;
  const SlSheet *sheet;
  guint heading_row;
  /* The row being read. */
  guint row;
  guint address_column;
  guint field_columns[SL_BLOCK_MAX_SIZE];
} Table;

/* East Asian keyboards type wide letters and digits. */
static char *
make_plain (const char *text)
{
  return g_str_is_ascii (text) ? g_strdup (text) : g_utf8_normalize (text, -1, G_NORMALIZE_NFKC);
}

/* Lower-case words and numbers, each with a space before and after it. */
static char *
split_words (const char *heading)
{
  g_autofree char *plain = make_plain (heading);
  GString *words = g_string_new (" ");

  for (const char *at = plain; *at != '\0'; at++)
    {
      gboolean ends_word = !g_ascii_isalnum (at[1]) || g_ascii_isdigit (at[0]) != g_ascii_isdigit (at[1]) ||
                           (g_ascii_islower (at[0]) && g_ascii_isupper (at[1]));

      if (g_ascii_isalnum (*at))
        g_string_append_printf (words, ends_word ? "%c " : "%c", g_ascii_tolower (*at));
    }

  return g_string_free (words, FALSE);
}

static gboolean
has (const char *words, const char *pattern)
{
  g_autofree char *whole_word = g_strdup_printf (" (%s) ", pattern);

  return g_regex_match_simple (whole_word, words, 0, 0);
}

/* Each manual words its headings differently, so go by the telling words. */
static const SlField *
recognise_field (const SlBank *bank, const char *words)
{
  const char *digits = strpbrk (words, "0123456789");
  guint number = digits != NULL ? (guint) g_ascii_strtoull (digits, NULL, 10) : SL_DISPLAY_ROCKER;
  const SlField *press = sl_bank_find_link (bank, SL_TRIGGER_PRESS, number);

  if (has (words, "jump"))
    return sl_bank_find_link (bank, SL_TRIGGER_TIMER, number);
  if (has (words, "timer|t") && (number == 1 || number == 2))
    return sl_bank_find_field (bank, number == 1 ? SL_FIELD_TIMER1 : SL_FIELD_TIMER2);
  if (has (words, "led|backlight"))
    return sl_bank_find_field (bank, has (words, "off") ? SL_FIELD_LED_OFF : SL_FIELD_LED_ON);
  if (has (words, "top"))
    return sl_bank_find_link (bank, SL_TRIGGER_TOP, SL_DISPLAY_ROCKER);
  if (has (words, "middle|mid"))
    return sl_bank_find_link (bank, SL_TRIGGER_MIDDLE, SL_DISPLAY_ROCKER);
  if (has (words, "bottom"))
    return sl_bank_find_link (bank, SL_TRIGGER_BOTTOM, SL_DISPLAY_ROCKER);
  if (has (words, "end"))
    return sl_bank_find_field (bank, SL_FIELD_END);
  if (number == SL_DISPLAY_ROCKER || !has (words, "switch|sw|module|display|key"))
    return NULL;

  return press != NULL ? press : sl_bank_find_link (bank, SL_TRIGGER_MIDDLE, number);
}

static gboolean
is_address_heading (const char *words)
{
  return g_regex_match_simple ("^ (current|(current |image |picture )?addr(ess)?)( hex| h)? $", words, 0, 0);
}

static gboolean
find_address_heading (const SlSheet *sheet, guint *row, guint *column)
{
  for (*row = 0; *row < sl_sheet_get_n_rows (sheet); (*row)++)
    {
      guint n_columns = sl_sheet_get_n_columns (sheet, *row);

      for (*column = 0; n_columns > 1 && *column < n_columns; (*column)++)
        {
          g_autofree char *words = split_words (sl_sheet_get_cell (sheet, *row, *column));

          if ((strstr (words, "addr") != NULL || strstr (words, "current") != NULL) &&
              is_address_heading (words))
            return TRUE;
        }
    }

  return FALSE;
}

static gboolean
has_headings (const SlSheet *sheet)
{
  guint row;
  guint column;

  return find_address_heading (sheet, &row, &column);
}

static gboolean
is_required (const Table *self, const SlField *field)
{
  const SlDisplay *target = sl_kit_get_display (self->kit, field->display);

  if (field->role == SL_FIELD_LINK)
    return target != NULL && target->bank == self->bank;
  return field->role != SL_FIELD_LED_ON && field->role != SL_FIELD_LED_OFF;
}

static gboolean
read_headings (Table *self, GPtrArray *warnings, GError **error)
{
  for (guint i = 0; i < self->bank->n_fields; i++)
    self->field_columns[i] = NO_COLUMN;

  for (guint column = 0; column < sl_sheet_get_n_columns (self->sheet, self->row); column++)
    {
      const char *heading = sl_sheet_get_cell (self->sheet, self->row, column);
      g_autofree char *words = split_words (heading);
      const SlField *field = recognise_field (self->bank, words);

      if (column == self->address_column || *heading == '\0' || has (words, "reserved"))
        continue;

      if (field == NULL || !sl_kit_has_field (self->kit, self->bank, field))
        sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "ignored-column", NULL,
                             _ ("The column “%s” means nothing to the %s, and is ignored"), heading,
                             self->kit->name);
      else if (self->field_columns[field - self->bank->fields] != NO_COLUMN)
        return sl_project_fail (
            error, _ ("The columns “%s” and “%s” both seem to be “%s”. Rename one"),
            sl_sheet_get_cell (self->sheet, self->row, self->field_columns[field - self->bank->fields]),
            heading, field->heading);
      else
        self->field_columns[field - self->bank->fields] = column;
    }

  for (guint i = 0; i < self->bank->n_fields; i++)
    if (self->field_columns[i] == NO_COLUMN && is_required (self, &self->bank->fields[i]))
      return sl_project_fail (error, _ ("There is no column “%s”, which a table for the %s needs"),
                              self->bank->fields[i].heading, self->kit->name);

  return TRUE;
}

/* An empty cell is 0. A number that a spreadsheet has tidied, such as 10 for 0010, is still hexadecimal. */
static gboolean
read_cell (const Table *self, guint column, guint min, guint max, guint *value, GError **error)
{
  guint row = self->row;
  g_autofree char *text = NULL;
  g_autofree char *name = NULL;

  *value = 0;
  sl_sheet_find_corner (self->sheet, &row, &column);
  if (!sl_sheet_check_cell (self->sheet, row, column, error))
    return FALSE;

  text = make_plain (sl_sheet_get_cell (self->sheet, row, column));
  if ((*text == '\0' || sl_hex_parse_number (text + (*text == '\''), max, value)) && *value >= min)
    return TRUE;

  name = sl_sheet_name_cell (row, column);
  if (g_regex_match_simple ("^[0-9]+([.,][0-9]+(E[-+]?[0-9]+)?|E[-+][0-9]+)$", text, G_REGEX_CASELESS, 0))
    return sl_project_fail (error,
                            _ ("Cell %s holds “%s”: a spreadsheet has taken a hexadecimal number for a "
                               "decimal one. Type it again with an H at the end"),
                            name, text);
  return sl_project_fail (error, _ ("Cell %s holds “%s”, which is not a hexadecimal number from %X to %X"),
                          name, text, min, max);
}

static gboolean
is_row_empty (const Table *self)
{
  for (guint i = 0; i < self->bank->n_fields; i++)
    if (*sl_sheet_get_cell (self->sheet, self->row, self->field_columns[i]) != '\0')
      return FALSE;

  return *sl_sheet_get_cell (self->sheet, self->row, self->address_column) == '\0';
}

static gboolean
read_block (const Table *self, SlBlock *block, GError **error)
{
  *block = sl_kit_make_block (self->kit, self->bank);

  for (guint i = 0; i < self->bank->n_fields; i++)
    {
      const SlField *field = &self->bank->fields[i];
      guint value = field->role == SL_FIELD_LED_ON || field->role == SL_FIELD_LED_OFF ? SL_LED_WHITE : 0;

      if (self->field_columns[i] != NO_COLUMN &&
          !read_cell (self, self->field_columns[i], 0, field->size == 2 ? self->bank->last_address : 0xFF,
                      &value, error))
        return FALSE;
      if (sl_kit_has_field (self->kit, self->bank, field))
        sl_block_set (block, field, value);
    }

  return TRUE;
}

static gboolean
read_blocks (Table *self, SlMemoryBuilder *builder, GHashTable *rows_by_address, GError **error)
{
  while (++self->row < sl_sheet_get_n_rows (self->sheet))
    {
      const SlBlock *earlier;
      SlBlock block;
      guint address;

      if (is_row_empty (self))
        continue;
      if (!read_cell (self, self->address_column, 1, self->bank->last_address, &address, error) ||
          !read_block (self, &block, error))
        return FALSE;

      earlier = sl_memory_get_block (sl_memory_builder_peek (builder), self->bank, address);
      if (earlier != NULL && memcmp (earlier->bytes, block.bytes, block.size) != 0)
        return sl_project_fail (
            error, _ ("Address %04X has a different block in row %u already"), address,
            GPOINTER_TO_UINT (g_hash_table_lookup (rows_by_address, GUINT_TO_POINTER (address))));

      sl_memory_builder_set_block (builder, self->bank, address, &block);
      g_hash_table_insert (rows_by_address, GUINT_TO_POINTER (address), GUINT_TO_POINTER (self->row + 1));
    }

  return TRUE;
}

/* The first row that a CSV file cuts off before one of the block's cells. */
static void
warn_of_short_rows (Table *self, const char *name, GPtrArray *warnings)
{
  for (self->row = self->heading_row + 1; self->row < sl_sheet_get_n_rows (self->sheet); self->row++)
    for (guint i = 0; i < self->bank->n_fields; i++)
      {
        guint column = self->field_columns[i];

        if (column == NO_COLUMN || !sl_sheet_row_ends_before (self->sheet, self->row, column) ||
            is_row_empty (self))
          continue;
        sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "short-row", NULL,
                             _ ("%s: Row %u ends before the column “%s”. Missing cells are taken as 0"), name,
                             self->row + 1, sl_sheet_get_cell (self->sheet, self->heading_row, column));
        return;
      }
}

static gboolean
has_heading (const Table *self, guint column)
{
  return *sl_sheet_get_cell (self->sheet, self->heading_row, column) != '\0';
}

/* One separator too many moves the rest of a row there. */
static void
warn_of_cells_without_heading (const Table *self, const char *name, GPtrArray *warnings)
{
  for (guint row = self->heading_row + 1; row < sl_sheet_get_n_rows (self->sheet); row++)
    for (guint column = 0; column < sl_sheet_get_n_columns (self->sheet, row); column++)
      {
        g_autofree char *cell = NULL;

        if (has_heading (self, column) || *sl_sheet_get_cell (self->sheet, row, column) == '\0')
          continue;
        cell = sl_sheet_name_cell (row, column);
        sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "ignored-column", NULL,
                             _ ("%s: Cells under no heading are ignored. The first is %s"), name, cell);
        return;
      }
}

static gboolean
read_sheet (Table *self, SlMemoryBuilder *builder, GHashTable *rows_by_address, GPtrArray *warnings,
            GError **error)
{
  g_autofree char *name = g_filename_display_name (self->path);

  find_address_heading (self->sheet, &self->heading_row, &self->address_column);
  self->row = self->heading_row;
  if (!read_headings (self, warnings, error) || !read_blocks (self, builder, rows_by_address, error))
    return FALSE;

  if (g_hash_table_size (rows_by_address) == 0)
    sl_problem_list_add (warnings, SL_SEVERITY_WARNING, SL_ATTRIBUTE_TABLE_IS_EMPTY, NULL,
                         _ ("%s: There are no rows below the heading"), name);
  sl_sheet_warn_of_hidden_rows (self->sheet, self->heading_row + 1, self->path, warnings);
  warn_of_short_rows (self, name, warnings);
  warn_of_cells_without_heading (self, name, warnings);
  return TRUE;
}

gboolean
sl_attribute_table_read (const char *path, const SlBank *bank, SlMemoryBuilder *builder,
                         GHashTable *rows_by_address, GPtrArray *warnings, GError **error)
{
  g_autoptr (GPtrArray) sheets = sl_sheets_read (path, SL_SHEET_ANY_ENCODING, error);
  g_autoptr (GError) cause = NULL;
  Table table = { sl_memory_get_kit (sl_memory_builder_peek (builder)), bank, path };

  if (sheets == NULL)
    return FALSE;

  table.sheet = sl_sheets_choose (sheets, has_headings, path, warnings, &cause);
  if (table.sheet != NULL)
    {
      if (read_sheet (&table, builder, rows_by_address, warnings, error))
        return TRUE;
      sl_sheets_prefix_error (sheets, table.sheet, error);
      sl_file_prefix_error (error, path, table.row + 1);
      return FALSE;
    }

  if (cause != NULL)
    g_propagate_error (error, g_steal_pointer (&cause));
  else
    g_set_error_literal (
        error, SL_PROJECT_ERROR, SL_PROJECT_ERROR_OTHER_FORM,
        _ ("There is no heading row: none has a column “Current Address”. Nor is it a command "
           "sheet, which starts with “RAW DATA”"));
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}
