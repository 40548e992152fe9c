/* Texts and their translations as a table: a column of sources, and one for each language. */
#include "project/file/sl-encoding.h"
#include "project/file/sl-file.h"
#include "project/language/sl-strings-private.h"
#include "project/sheet/sl-sheet.h"
#include "project/sl-project-error.h"

#include <csv.h>
#include <glib/gi18n.h>
#include <string.h>

/* Without it, Excel does not take a file for UTF-8. */
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
/* A spreadsheet would run a cell that starts with one of these, unless the guard stands before it. */
#define FORMULA_STARTS "=+-@\t"
#define GUARD '\''
#define MAX_TITLE_ROWS 10

static const char *const source_headings[] = { "source", "msgid", "original", NULL };
static const char *const target_headings[] = { "translation", "msgstr", "target", NULL };
static const char *const remark_headings[] = { "", "page", "note", "notes", "comment", "comments", NULL };

static gboolean
needs_guard (const char *text)
{
  while (*text == GUARD)
    text++;
  return *text != '\0' && strchr (FORMULA_STARTS, *text) != NULL;
}

static void
append_cell (GString *table, const char *text, const char *after)
{
  g_autofree char *guarded = g_strconcat (text != NULL && needs_guard (text) ? "'" : "", text, NULL);
  gsize start = table->len;
  gsize size = csv_write (NULL, 0, guarded, strlen (guarded));

  g_string_set_size (table, start + size);
  csv_write (table->str + start, size, guarded, strlen (guarded));
  g_string_append (table, after);
}

GBytes *
sl_strings_format_csv (const SlProject *project, const GArray *strings, const GPtrArray *languages)
{
  GString *table = g_string_new (BYTE_ORDER_MARK);

  append_cell (table, source_headings[0], ",");
  for (guint i = 0; i < MAX (languages->len, 1); i++)
    append_cell (table, languages->len > 0 ? languages->pdata[i] : target_headings[0], ",");
  append_cell (table, "page", "\r\n");

  for (guint i = 0; i < strings->len && g_array_index (strings, SlString, i).is_used; i++)
    {
      const SlString *string = &g_array_index (strings, SlString, i);

      append_cell (table, string->source, ",");
      for (guint j = 0; j < MAX (languages->len, 1); j++)
        {
          const char *language = languages->len > 0 ? languages->pdata[j] : NULL;

          append_cell (
              table, sl_translation_lookup (sl_project_find_translation (project, language), string->source),
              ",");
        }
      append_cell (table, string->page_id, "\r\n");
    }
  return g_string_free_to_bytes (table);
}

static char *
dup_heading (const SlSheet *sheet, guint row, guint column)
{
  return g_strstrip (g_ascii_strdown (sl_sheet_get_cell (sheet, row, column), -1));
}

static gboolean
find_source_heading (const SlSheet *sheet, guint *row, guint *column)
{
  for (*row = 0; *row < MIN (sl_sheet_get_n_rows (sheet), MAX_TITLE_ROWS); ++*row)
    for (*column = 0; *column < sl_sheet_get_n_columns (sheet, *row); ++*column)
      {
        g_autofree char *heading = dup_heading (sheet, *row, *column);

        if (g_strv_contains (source_headings, heading))
          return TRUE;
      }
  return FALSE;
}

static const char *
get_text (const SlSheet *sheet, guint row, guint column, GError **error)
{
  const char *text;

  sl_sheet_find_corner (sheet, &row, &column);
  if (!sl_sheet_check_cell (sheet, row, column, error))
    return NULL;

  text = sl_sheet_get_cell (sheet, row, column);
  return *text == GUARD && needs_guard (text) ? text + 1 : text;
}

static gboolean
is_blank (const char *text)
{
  return text[strspn (text, " \t\r\n")] == '\0';
}

static gboolean
read_column (SlStringFile *self, const SlSheet *sheet, guint first_row, guint source_column, guint column,
             const char *language, GError **error)
{
  for (guint row = first_row; row < sl_sheet_get_n_rows (sheet); row++)
    {
      const char *source = get_text (sheet, row, source_column, error);
      const char *text = source != NULL ? get_text (sheet, row, column, error) : NULL;
      g_autofree char *cell = NULL;

      if (text == NULL)
        return FALSE;
      if (is_blank (text))
        continue;

      if (!is_blank (source))
        {
          /* Space around a translation is meant only if its source has some too. */
          g_autofree char *trimmed = g_strstrip (g_strdup (text));
          gboolean has_space = g_ascii_isspace (*source) || g_ascii_isspace (source[strlen (source) - 1]);

          sl_string_file_add (self, language, source, has_space ? text : trimmed);
          continue;
        }

      cell = sl_sheet_name_cell (row, column);
      sl_string_file_note (self, _ ("Cell %s is left out, since its row has no source text."), cell);
    }
  return TRUE;
}

/* As in "ja" and "Japanese (ja)"; or NULL. */
static char *
dup_language (const char *heading)
{
  const char *bracket = strrchr (heading, '(');
  g_autofree char *word =
      g_strstrip (bracket != NULL ? g_strndup (bracket + 1, strcspn (bracket + 1, ")")) : g_strdup (heading));

  return sl_looks_like_language (word) ? g_steal_pointer (&word) : NULL;
}

static gboolean
read_headed_columns (SlStringFile *self, const SlSheet *sheet, guint row, guint source_column, GError **error)
{
  for (guint column = 0; column < sl_sheet_get_n_columns (sheet, row); column++)
    {
      g_autofree char *heading = dup_heading (sheet, row, column);
      g_autofree char *language = dup_language (sl_sheet_get_cell (sheet, row, column));

      if (column == source_column || g_strv_contains (remark_headings, heading))
        continue;

      if (language == NULL && !g_strv_contains (target_headings, heading))
        sl_string_file_note (self,
                             _ ("The column “%s” is left out, since that is not the code of a language."),
                             sl_sheet_get_cell (sheet, row, column));
      else if (!read_column (self, sheet, row + 1, source_column, column, language, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_sheet (SlStringFile *self, const SlSheet *sheet, GError **error)
{
  guint row;
  guint column;

  if (find_source_heading (sheet, &row, &column))
    return read_headed_columns (self, sheet, row, column, error);

  for (row = 0; row < sl_sheet_get_n_rows (sheet); row++)
    if (sl_sheet_get_n_columns (sheet, row) > 2)
      return sl_project_fail (error,
                              _ ("It has no heading “source”. Head the column of texts with that, and each "
                                 "other with the code of its language"));
  return read_column (self, sheet, 0, 0, 1, NULL, error);
}

gboolean
sl_string_file_read_table (SlStringFile *self, const char *path, GBytes *bytes, GError **error)
{
  g_autoptr (GPtrArray) sheets = sl_sheets_read (path, SL_SHEET_KEEP_SPACES, error);
  g_autofree char *encoding = sl_bytes_are_workbook (bytes) ? NULL : sl_bytes_guess_encoding (bytes);

  if (sheets == NULL)
    return FALSE;
  if (encoding != NULL)
    sl_string_file_note (self, _ ("The file is not Unicode, and was read as %s. Check the texts."), encoding);

  for (guint i = 0; i < sheets->len; i++)
    {
      if (sl_sheet_is_hidden (sheets->pdata[i]))
        sl_string_file_note (self, _ ("The hidden sheet “%s” is left out."),
                             sl_sheet_get_name (sheets->pdata[i]));
      else if (!read_sheet (self, sheets->pdata[i], error))
        {
          sl_file_prefix_error (error, path, 0);
          return FALSE;
        }
    }
  return TRUE;
}
