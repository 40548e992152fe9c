/* The parts of an .xlsx file. */
#include "project/sheet/sl-xlsx-package.h"

#include "project/file/sl-encoding.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>

#define MAX_DEPTH 64

typedef struct archive Archive;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

gboolean
sl_xlsx_fail_as_damaged (GError **error)
{
  return sl_project_fail (error,
                          _ ("It is not an Excel workbook, or it is damaged. Save it again as .xlsx or CSV"));
}

static GBytes *
unpack_part (Archive *zip, gsize *total, GError **error)
{
  g_autoptr (GByteArray) part = g_byte_array_new ();
  guint8 chunk[16384];
  la_ssize_t size;

  while ((size = archive_read_data (zip, chunk, sizeof chunk)) > 0)
    {
      *total += size;
      if (*total > (gsize) SL_MAX_UNPACKED_MIB << 20)
        {
          sl_project_fail (error, _ ("Unpacked, the workbook is over the limit of %d MiB"),
                           SL_MAX_UNPACKED_MIB);
          return NULL;
        }
      g_byte_array_append (part, chunk, size);
    }

  if (size == 0)
    return g_byte_array_free_to_bytes (g_steal_pointer (&part));
  sl_xlsx_fail_as_damaged (error);
  return NULL;
}

GHashTable *
sl_xlsx_package_unpack (GBytes *bytes, GError **error)
{
  g_autoptr (GHashTable) parts =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_bytes_unref);
  g_autoptr (Archive) zip = archive_read_new ();
  gsize total = 0;
  int status;

  archive_read_support_format_zip (zip);
  status = archive_read_open_memory (zip, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  while (status == ARCHIVE_OK || status == ARCHIVE_WARN)
    {
      struct archive_entry *entry;
      g_autofree char *name = NULL;
      GBytes *part;

      /* A name that the locale cannot spell, such as a picture's, gives a warning and no name. */
      status = archive_read_next_header (zip, &entry);
      if ((status != ARCHIVE_OK && status != ARCHIVE_WARN) || archive_entry_pathname (entry) == NULL)
        continue;
      name = g_ascii_strdown (archive_entry_pathname (entry), -1);
      if (!g_str_has_suffix (name, ".xml") && !g_str_has_suffix (name, ".rels"))
        continue;

      part = unpack_part (zip, &total, error);
      if (part == NULL)
        return NULL;
      g_hash_table_insert (parts, g_steal_pointer (&name), part);
    }

  if (status == ARCHIVE_EOF)
    return g_steal_pointer (&parts);
  sl_xlsx_fail_as_damaged (error);
  return NULL;
}

static const char *
strip_prefix (const char *name)
{
  const char *colon = strchr (name, ':');

  return colon != NULL ? colon + 1 : name;
}

const char *
sl_xlsx_element_get (const SlXlsxElement *self, const char *attribute)
{
  for (guint i = 0; self->attribute_names[i] != NULL; i++)
    if (g_str_equal (strip_prefix (self->attribute_names[i]), attribute))
      return self->attribute_values[i];
  return "";
}

guint
sl_xlsx_element_get_number (const SlXlsxElement *self, const char *attribute)
{
  guint64 number = g_ascii_strtoull (sl_xlsx_element_get (self, attribute), NULL, 10);

  return MIN (number, G_MAXINT);
}

gboolean
sl_xlsx_element_get_boolean (const SlXlsxElement *self, const char *attribute)
{
  const char *value = sl_xlsx_element_get (self, attribute);

  return g_str_equal (value, "1") || g_str_equal (value, "true");
}

typedef struct
{
  const SlXlsxParser *parser;
  SlXlsxReader *reader;
  GString *text;
  guint depth;
  gboolean takes_text;
  /* Japanese text comes with its pronunciation. */
  gboolean is_in_reading_aid;
} Pass;

static void
on_start (GMarkupParseContext *context, const char *name, const char **attribute_names,
          const char **attribute_values, gpointer user_data, GError **error)
{
  Pass *self = user_data;
  SlXlsxElement element = { strip_prefix (name), attribute_names, attribute_values };

  if (++self->depth > MAX_DEPTH)
    sl_project_fail (error, _ ("Its elements are nested too deeply"));
  if (g_str_equal (element.name, "si") || g_str_equal (element.name, "c"))
    g_string_truncate (self->text, 0);
  self->is_in_reading_aid |= g_str_equal (element.name, "rPh");
  self->takes_text = g_str_equal (element.name, "t") || g_str_equal (element.name, "v");
  if (self->parser->start != NULL)
    self->parser->start (self->reader, &element);
}

static void
on_text (GMarkupParseContext *context, const char *text, gsize size, gpointer user_data, GError **error)
{
  Pass *self = user_data;

  if (self->takes_text && !self->is_in_reading_aid)
    g_string_append_len (self->text, text, (gssize) size);
}

static void
on_end (GMarkupParseContext *context, const char *name, gpointer user_data, GError **error)
{
  Pass *self = user_data;

  self->depth--;
  self->takes_text = FALSE;
  self->is_in_reading_aid &= !g_str_equal (strip_prefix (name), "rPh");
  if (self->parser->end != NULL)
    self->parser->end (self->reader, strip_prefix (name), self->text->str, error);
}

gboolean
sl_xlsx_parse_part (GBytes *part, const SlXlsxParser *parser, SlXlsxReader *reader, GError **error)
{
  static const GMarkupParser callbacks = { on_start, on_end, on_text };
  g_autoptr (GString) text = g_string_new (NULL);
  Pass pass = { parser, reader, text };
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&callbacks, G_MARKUP_TREAT_CDATA_AS_TEXT, &pass, NULL);
  g_autoptr (GBytes) xml = NULL;
  g_autoptr (GError) cause = NULL;

  if (part == NULL || g_bytes_get_size (part) == 0)
    return TRUE;
  xml = sl_bytes_to_utf8 (part, NULL);
  if (xml == NULL || g_bytes_get_size (xml) == 0)
    return sl_xlsx_fail_as_damaged (error);
  if (g_markup_parse_context_parse (context, g_bytes_get_data (xml, NULL), (gssize) g_bytes_get_size (xml),
                                    &cause) &&
      g_markup_parse_context_end_parse (context, &cause))
    return TRUE;

  /* GMarkup's message is of a file that the user never sees, and may quote bytes that are not text. */
  if (cause->domain == G_MARKUP_ERROR)
    return sl_xlsx_fail_as_damaged (error);
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}
