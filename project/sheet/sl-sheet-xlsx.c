/* Reads an .xlsx workbook: a zip file, through libarchive, of XML parts, through GMarkup. */
#include "project/sheet/sl-sheet-private.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>

#define STYLES "xl/styles.xml"
#define STRINGS "xl/sharedstrings.xml"
#define WORKSHEETS "xl/worksheets/"
#define MAX_DEPTH 64

typedef struct
{
  SlSheetCollector *collector;
  GPtrArray *strings;
  /* The code of each number format by its id, and the format's id for each cell style. */
  GHashTable *formats;
  GPtrArray *styles;

  guint depth;
  gboolean is_in_styles;
  gboolean is_in_reading_aid;
  gboolean takes_text;
  GString *text;
  /* Both count from 1. */
  guint row;
  guint column;
  char cell_type;
  guint style;
} Workbook;

static const char *
strip_prefix (const char *name)
{
  return strchr (name, ':') != NULL ? strchr (name, ':') + 1 : name;
}

static const char *
get_attribute (const char **names, const char **values, const char *name)
{
  for (guint i = 0; names[i] != NULL; i++)
    if (g_str_equal (names[i], name))
      return values[i];
  return "";
}

static guint
parse_count (const char *text)
{
  return (guint) MIN (g_ascii_strtoull (text, NULL, 10), G_MAXINT);
}

/* Rows and cells may leave their place out, and are then the next. */
static void
begin_cell (Workbook *self, const char *place, const char *type, const char *style)
{
  guint column = 0;

  for (; g_ascii_isupper (*place) && column < SL_MAX_SHEET_CELLS; place++)
    column = column * 26 + (*place - 'A') + 1;
  self->column = column != 0 ? column : self->column + 1;
  self->style = parse_count (style);
  self->cell_type = g_str_equal (type, "s") ? 's' : *type == '\0' || g_str_equal (type, "n") ? 'n' : 't';
}

static void
on_start (GMarkupParseContext *context, const char *element, const char **names, const char **values,
          gpointer user_data, GError **error)
{
  Workbook *self = user_data;
  const char *name = strip_prefix (element);
  const char *place = get_attribute (names, values, "r");

  if (++self->depth > MAX_DEPTH)
    sl_project_fail (error, _ ("Its elements are nested too deeply"));
  self->is_in_styles |= g_str_equal (name, "cellXfs");
  self->is_in_reading_aid |= g_str_equal (name, "rPh");
  self->takes_text = (g_str_equal (name, "t") || g_str_equal (name, "v")) && !self->is_in_reading_aid;
  if (g_str_equal (name, "si") || g_str_equal (name, "c"))
    g_string_truncate (self->text, 0);
  if (g_str_equal (name, "c"))
    begin_cell (self, place, get_attribute (names, values, "t"), get_attribute (names, values, "s"));
  else if (g_str_equal (name, "row"))
    {
      self->row = parse_count (place) != 0 ? parse_count (place) : self->row + 1;
      self->column = 0;
    }
  else if (g_str_equal (name, "numFmt"))
    g_hash_table_insert (self->formats, g_strdup (get_attribute (names, values, "numFmtId")),
                         g_strdup (get_attribute (names, values, "formatCode")));
  else if (g_str_equal (name, "xf") && self->is_in_styles)
    g_ptr_array_add (self->styles, g_strdup (get_attribute (names, values, "numFmtId")));
}

static void
on_text (GMarkupParseContext *context, const char *text, gsize size, gpointer user_data, GError **error)
{
  Workbook *self = user_data;

  if (self->takes_text)
    g_string_append_len (self->text, text, (gssize) size);
}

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

/* As the user sees it, where that matters: with leading zeros, or with the exponent that 1E2 was taken for.
 */
static char *
format_number (const Workbook *self)
{
  const char *id = self->style < self->styles->len ? self->styles->pdata[self->style] : "";
  const char *code = g_hash_table_lookup (self->formats, id);
  double number = g_ascii_strtod (self->text->str, NULL);
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (code != NULL && strstr (code, "E+") != NULL)
    return g_strdup (g_ascii_formatd (text, sizeof text, "%.2E", number));
  g_ascii_formatd (text, sizeof text, "%.15g", number);
  return code != NULL && strspn (code, "0") == strlen (code) && strlen (code) > strlen (text)
             ? g_strconcat (code + strlen (text), text, NULL)
             : g_strdup (text);
}

static void
end_cell (Workbook *self, GError **error)
{
  guint index = parse_count (self->text->str);
  g_autofree char *text = NULL;

  if (self->text->len == 0 || self->row == 0 || self->column == 0 || self->collector->sheets->len == 0)
    return;
  if (self->cell_type == 's' && index >= self->strings->len)
    {
      sl_project_fail (error, _ ("A cell refers to a text that is not there"));
      return;
    }
  text = self->cell_type == 's'   ? g_strdup (self->strings->pdata[index])
         : self->cell_type == 'n' ? format_number (self)
                                  : unescape (self->text->str);
  /* One long text can be used by any number of cells. */
  self->collector->n_cells += strlen (text) / 32;
  sl_sheet_collector_set (self->collector, self->row - 1, self->column - 1, text, error);
}

static void
on_end (GMarkupParseContext *context, const char *element, gpointer user_data, GError **error)
{
  Workbook *self = user_data;
  const char *name = strip_prefix (element);

  self->depth--;
  self->takes_text = FALSE;
  self->is_in_styles &= !g_str_equal (name, "cellXfs");
  self->is_in_reading_aid &= !g_str_equal (name, "rPh");
  if (g_str_equal (name, "si"))
    g_ptr_array_add (self->strings, unescape (self->text->str));
  else if (g_str_equal (name, "c"))
    end_cell (self, error);
}

static gboolean
fail_as_damaged (GError **error)
{
  return sl_project_fail (error,
                          _ ("It is not an Excel workbook, or it is damaged. Save it again as .xlsx or CSV"));
}

static gboolean
parse_part (Workbook *self, const GByteArray *part, GError **error)
{
  static const GMarkupParser parser = { on_start, on_end, on_text };
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, self, NULL);
  const guint8 *start = part != NULL && part->len > 0 ? memchr (part->data, '<', part->len) : NULL;
  g_autoptr (GError) cause = NULL;

  self->row = 0;
  if (start == NULL ||
      (g_markup_parse_context_parse (context, (const char *) start, part->data + part->len - start, &cause) &&
       g_markup_parse_context_end_parse (context, &cause)))
    return TRUE;

  /* GMarkup's message is of a file that the user never sees, and may quote bytes that are not text. */
  if (cause->domain == G_MARKUP_ERROR)
    return fail_as_damaged (error);
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}

static gboolean
unpack_part (struct archive *zip, GByteArray *part, gsize *total, GError **error)
{
  guint8 chunk[16384];
  la_ssize_t size;

  while ((size = archive_read_data (zip, chunk, sizeof chunk)) > 0)
    {
      if ((*total += size) > (gsize) SL_MAX_UNPACKED_MIB << 20)
        return sl_project_fail (error, _ ("Unpacked, the workbook is over the limit of %d MiB"),
                                SL_MAX_UNPACKED_MIB);
      g_byte_array_append (part, chunk, size);
    }
  return size == 0 || fail_as_damaged (error);
}

static gboolean
is_worksheet (const char *name)
{
  return g_str_has_prefix (name, WORKSHEETS) && g_str_has_suffix (name, ".xml");
}

static gboolean
unpack (GBytes *bytes, GHashTable *parts, GError **error)
{
  struct archive *zip = archive_read_new ();
  struct archive_entry *entry;
  gboolean is_unpacked = TRUE;
  gsize total = 0;
  int status;
  archive_read_support_format_zip (zip);
  status = archive_read_open_memory (zip, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  while (is_unpacked && status == ARCHIVE_OK &&
         (status = archive_read_next_header (zip, &entry)) == ARCHIVE_OK)
    {
      g_autofree char *name =
          g_ascii_strdown (archive_entry_pathname (entry) != NULL ? archive_entry_pathname (entry) : "", -1);
      GByteArray *part;

      if (!is_worksheet (name) && !g_str_equal (name, STYLES) && !g_str_equal (name, STRINGS))
        continue;
      part = g_byte_array_new ();
      g_hash_table_insert (parts, g_steal_pointer (&name), part);
      is_unpacked = unpack_part (zip, part, &total, error);
    }
  archive_read_free (zip);
  return is_unpacked && (status == ARCHIVE_EOF || fail_as_damaged (error));
}

/* So that sheet2 comes before sheet10. */
static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strlen (a) != strlen (b) ? (int) strlen (a) - (int) strlen (b) : strcmp (a, b);
}

gboolean
sl_sheet_read_xlsx (SlSheetCollector *collector, GBytes *bytes, GError **error)
{
  g_autoptr (GHashTable) parts =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_byte_array_unref);
  g_autoptr (GHashTable) formats = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GPtrArray) strings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) styles = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GList) names = NULL;
  Workbook self = { collector, strings, formats, styles, .text = text };

  /* Excel's built-in scientific formats. */
  g_hash_table_insert (formats, g_strdup ("11"), g_strdup ("0.00E+00"));
  g_hash_table_insert (formats, g_strdup ("48"), g_strdup ("##0.0E+0"));
  if (!unpack (bytes, parts, error) || !parse_part (&self, g_hash_table_lookup (parts, STYLES), error) ||
      !parse_part (&self, g_hash_table_lookup (parts, STRINGS), error))
    return FALSE;
  names = g_list_sort (g_hash_table_get_keys (parts), compare_names);
  for (const GList *name = names; name != NULL; name = name->next)
    {
      if (!is_worksheet (name->data))
        continue;
      sl_sheet_collector_add_sheet (collector);
      if (!parse_part (&self, g_hash_table_lookup (parts, name->data), error))
        return FALSE;
    }
  return collector->sheets->len > 0 || fail_as_damaged (error);
}
