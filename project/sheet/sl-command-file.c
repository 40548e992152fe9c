/* Reads a file of commands. */
#include "project/sheet/sl-command-file.h"

#include "project/compiler/sl-problem.h"
#include "project/file/sl-encoding.h"
#include "project/file/sl-file.h"
#include "project/sheet/sl-sheet-choice.h"
#include "project/sl-project-error.h"
#include "protocol/base/sl-hex.h"
#include "protocol/command/sl-recognition.h"
#include "protocol/families/sl-kit-table.h"

#include <glib/gi18n.h>
#include <string.h>

#define EXCERPT_SIZE 6

typedef struct
{
  SlCommandFile *file;
  const char *path;
  const SlKit *kit;
  gboolean takes_any_bytes;
  /* Counts from 1; 0 for an error that is in no row. */
  guint row;
} Reader;

static const char *
find_other_family (const Reader *self, GBytes *bytes)
{
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  for (guint i = 0; i < sl_kit_get_count (); i++)
    if (sl_request_list_recognise (requests, sl_kit_get (i), bytes, &(gsize){ 0 }))
      return sl_kit_get (i)->family->name;
  return NULL;
}

/* @cell_ends holds the offset after each cell of a sheet's row, and is empty for a line of text. */
static gboolean
refuse (const Reader *self, GBytes *bytes, gsize n_understood, const GArray *cell_ends, GError **error)
{
  gsize size = g_bytes_get_size (bytes);
  g_autoptr (GBytes) head = g_bytes_new_from_bytes (bytes, 0, MIN (size, EXCERPT_SIZE));
  g_autofree char *hex = sl_hex_format_bytes (head);
  const char *family = find_other_family (self, bytes);
  g_autofree char *cell = NULL;
  g_autofree char *place = NULL;
  guint column = 0;

  if (family != NULL)
    return sl_project_fail (error, _ ("This is a command for the %s, but the controller of the %s is a %s"),
                            family, self->kit->name, self->kit->family->name);
  while (column < cell_ends->len && g_array_index (cell_ends, guint, column) <= n_understood)
    column++;
  cell = sl_sheet_name_cell (self->row - 1, column);
  place = n_understood == size ? g_strdup (_ ("it ends too soon"))
          : cell_ends->len > 0
              ? g_strdup_printf (_ ("it stops fitting in cell %s"), cell)
              : g_strdup_printf (_ ("it stops fitting at byte %u"), (guint) n_understood + 1);
  return sl_project_fail (error,
                          _ ("The %s has no command of %u bytes that starts with %s: %s. The file is for "
                             "another controller, or a number has lost its leading zeros"),
                          self->kit->family->name, (guint) size, hex, place);
}

static gboolean
add_row (Reader *self, GBytes *bytes, const GArray *cell_ends, GError **error)
{
  gsize n_understood;

  if (self->takes_any_bytes)
    sl_request_list_add_bytes (self->file->requests, self->kit, bytes);
  else if (!sl_request_list_recognise (self->file->requests, self->kit, bytes, &n_understood))
    return refuse (self, bytes, n_understood, cell_ends, error);
  while (self->file->rows->len < self->file->requests->len)
    g_array_append_val (self->file->rows, self->row);
  return TRUE;
}

/* NKK's programs run on Windows, so a character is its byte in Windows-1252. */
static gboolean
append_characters (GByteArray *wire, const char *text)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);
      gboolean is_plain = character <= 0xFF || character == SL_SHEET_NUL;
      g_autofree char *converted =
          is_plain ? NULL
                   : g_convert (at, g_utf8_next_char (at) - at, "WINDOWS-1252", "UTF-8", NULL, NULL, NULL);

      if (!is_plain && converted == NULL)
        return FALSE;
      g_byte_array_append (wire, (const guint8[]){ is_plain ? character & 0xFF : (guint8) converted[0] }, 1);
    }
  return TRUE;
}

static gboolean
append_hex (GByteArray *wire, const char *text)
{
  g_autofree char *pairs = g_strstrip (g_strdelimit (g_strdup (text), ",\t", ' '));
  g_autoptr (GBytes) bytes = sl_hex_parse_bytes (pairs);
  SlValue value = sl_value_from_bytes (bytes);

  g_byte_array_append (wire, value.data, value.size);
  return bytes != NULL || *pairs == '\0';
}

/* A merged cell stands once in each row that it spans. */
static const char *
get_cell (const SlSheet *sheet, guint row, guint column, GError **error)
{
  guint corner_row = row;
  guint corner_column = column;

  sl_sheet_find_corner (sheet, &corner_row, &corner_column);
  if (corner_column != column)
    return "";
  if (!sl_sheet_check_cell (sheet, corner_row, column, error))
    return NULL;
  return sl_sheet_get_cell (sheet, corner_row, column);
}

static gboolean
is_row_empty (const SlSheet *sheet, guint row)
{
  for (guint column = 0; column < sl_sheet_get_n_columns (sheet, row); column++)
    if (*sl_sheet_get_cell (sheet, row, column) != '\0')
      return FALSE;
  return TRUE;
}

static gboolean
read_cells (Reader *self, const SlSheet *sheet, gboolean is_hex, gboolean trims, GError **error)
{
  g_autoptr (GArray) cell_ends = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GByteArray) wire = g_byte_array_new ();
  g_autoptr (GBytes) bytes = NULL;

  for (guint column = 0; column < sl_sheet_get_n_columns (sheet, self->row - 1); column++)
    {
      g_autofree char *text = g_strdup (get_cell (sheet, self->row - 1, column, error));
      g_autofree char *name = NULL;

      if (text == NULL)
        return FALSE;
      if (trims)
        g_strstrip (text);

      if (*text == ';')
        break;
      if (!(is_hex ? append_hex (wire, text) : append_characters (wire, text)))
        {
          name = sl_sheet_name_cell (self->row - 1, column);
          return sl_project_fail (error, _ ("Cell %s holds “%s”, which cannot be sent as bytes"), name, text);
        }
      g_array_append_val (cell_ends, wire->len);
    }
  bytes = g_byte_array_free_to_bytes (g_steal_pointer (&wire));
  return add_row (self, bytes, cell_ends, error);
}

/* Spaces are sent like any character, so they are taken for padding only in a row that makes no sense with
 * them. */
static gboolean
read_row (Reader *self, const SlSheet *sheet, gboolean is_hex, GError **error)
{
  Reader strict = { self->file, self->path, self->kit, FALSE, self->row };

  return read_cells (&strict, sheet, is_hex, FALSE, NULL) ||
         read_cells (&strict, sheet, is_hex, TRUE, NULL) || read_cells (self, sheet, is_hex, FALSE, error);
}

static gboolean
says (const SlSheet *sheet, guint row, const char *word)
{
  g_autofree char *text = g_strstrip (g_strdup (sl_sheet_get_cell (sheet, row, 0)));

  return g_ascii_strncasecmp (text, word, strlen (word)) == 0;
}

/* The position of the row that says RAW DATA, or the number of rows. */
static guint
find_title (const SlSheet *sheet)
{
  guint row = 0;

  while (row < sl_sheet_get_n_rows (sheet) && !says (sheet, row, SL_COMMAND_SHEET_TITLE))
    row++;
  return row;
}

static gboolean
has_title (const SlSheet *sheet)
{
  return find_title (sheet) < sl_sheet_get_n_rows (sheet);
}

static gboolean
read_sheet (Reader *self, const SlSheet *sheet, GError **error)
{
  guint mode_row = find_title (sheet) + 1;
  gboolean is_hex = says (sheet, mode_row, "HEX");

  self->row = mode_row + 1;
  if (!is_hex && !says (sheet, mode_row, SL_COMMAND_SHEET_MODE))
    return sl_project_fail (error, _ ("The cell below “%s” must say “%s” or “%s”"), SL_COMMAND_SHEET_TITLE,
                            SL_COMMAND_SHEET_MODE, "HEX");
  while (++self->row <= sl_sheet_get_n_rows (sheet))
    if (!is_row_empty (sheet, self->row - 1) && !read_row (self, sheet, is_hex, error))
      return FALSE;
  sl_sheet_warn_of_hidden_rows (sheet, mode_row + 1, self->path, self->file->warnings);
  return TRUE;
}

static gboolean
fail_as_other_form (Reader *self, GError **error)
{
  self->row = 0;
  g_set_error (error, SL_PROJECT_ERROR, SL_PROJECT_ERROR_OTHER_FORM,
               _ ("It holds no commands: neither a sheet that starts with “%s” nor lines of hex pairs"),
               SL_COMMAND_SHEET_TITLE);
  return FALSE;
}

static gboolean
read_text (Reader *self, GBytes *contents, GError **error)
{
  g_autoptr (GBytes) utf8 = sl_bytes_to_utf8_as_western (contents, error);
  g_autofree char *text = utf8 != NULL ? sl_bytes_dup_text (utf8, error) : NULL;
  g_autoptr (GArray) no_cells = g_array_new (FALSE, FALSE, sizeof (guint));

  if (text == NULL)
    return FALSE;
  for (const char *at = text; *at != '\0';)
    {
      gsize length = strcspn (at, "\r\n");
      g_autofree char *line = g_strndup (at, strcspn (at, ";#\r\n"));
      GByteArray *wire = g_byte_array_new ();
      gboolean is_hex = append_hex (wire, line);
      g_autoptr (GBytes) bytes = g_byte_array_free_to_bytes (wire);

      self->row++;
      at += length + (g_str_has_prefix (at + length, "\r\n") ? 2 : at[length] != '\0');
      if (!is_hex)
        return self->file->requests->len == 0
                   ? fail_as_other_form (self, error)
                   : sl_project_fail (error,
                                      _ ("The line is not pairs of hexadecimal digits, such as 26 52 58"));
      if (!add_row (self, bytes, no_cells, error))
        return FALSE;
    }
  return self->file->requests->len > 0 || fail_as_other_form (self, error);
}

static gboolean
read_sheets (Reader *self, const GPtrArray *sheets, GBytes *contents, GError **error)
{
  g_autoptr (GError) only_hidden = NULL;
  const SlSheet *sheet = sl_sheets_choose (sheets, has_title, self->path, self->file->warnings, &only_hidden);

  if (only_hidden != NULL)
    return sl_project_fail (error, "%s", only_hidden->message);
  if (sheet == NULL && sl_bytes_are_workbook (contents))
    return fail_as_other_form (self, error);
  if (sheet == NULL)
    return read_text (self, contents, error);
  if (read_sheet (self, sheet, error))
    return TRUE;
  sl_sheets_prefix_error (sheets, sheet, error);
  return FALSE;
}

static gboolean
read_file (Reader *self, GBytes *contents, GError **error)
{
  g_autoptr (GError) as_sheets = NULL;
  g_autoptr (GPtrArray) sheets =
      sl_sheets_read (self->path, SL_SHEET_KEEP_SPACES | SL_SHEET_KEEP_BYTES, &as_sheets);

  if (sheets != NULL)
    {
      if (read_sheets (self, sheets, contents, error))
        return TRUE;
      sl_file_prefix_error (error, self->path, self->row);
      return FALSE;
    }

  /* Lines of hex pairs may have any quotation marks in their comments. */
  if (g_error_matches (as_sheets, SL_PROJECT_ERROR, SL_PROJECT_ERROR_OTHER_FORM) &&
      read_text (self, contents, NULL))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&as_sheets));
  return FALSE;
}

SlCommandFile *
sl_command_file_read (const char *path, const SlKit *kit, gboolean takes_any_bytes, GError **error)
{
  g_autoptr (GBytes) contents = sl_file_read (path, error);
  g_autoptr (SlCommandFile) file = g_new (SlCommandFile, 1);
  Reader reader = { file, path, kit, takes_any_bytes };

  *file = (SlCommandFile){ sl_request_list_new (), g_array_new (FALSE, FALSE, sizeof (guint)),
                           sl_problem_list_new () };
  if (contents == NULL || !read_file (&reader, contents, error))
    return NULL;
  return g_steal_pointer (&file);
}

void
sl_command_file_free (SlCommandFile *self)
{
  g_ptr_array_unref (self->requests);
  g_array_unref (self->rows);
  g_ptr_array_unref (self->warnings);
  g_free (self);
}
