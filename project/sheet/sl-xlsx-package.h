/* The parts of an .xlsx file: a zip file, read through libarchive, of XML files, read through GMarkup. */
#pragma once

#include <glib.h>

/* Each XML part as GBytes, by its name in lower case. */
GHashTable *sl_xlsx_package_unpack (GBytes *bytes, GError **error);

/* An element, whose name and attributes are known without their prefixes. */
typedef struct
{
  const char *name;
  const char **attribute_names;
  const char **attribute_values;
} SlXlsxElement;

/* "" if it has none. */
const char *sl_xlsx_element_get (const SlXlsxElement *self, const char *attribute);
guint sl_xlsx_element_get_number (const SlXlsxElement *self, const char *attribute);
gboolean sl_xlsx_element_get_boolean (const SlXlsxElement *self, const char *attribute);

typedef struct _SlXlsxReader SlXlsxReader;

/* Either may be NULL. @text is that of the values and texts that the latest cell or shared string has held.
 */
typedef struct
{
  void (*start) (SlXlsxReader *reader, const SlXlsxElement *element);
  void (*end) (SlXlsxReader *reader, const char *name, const char *text, GError **error);
} SlXlsxParser;

/* A @part that is NULL is taken as empty. */
gboolean sl_xlsx_parse_part (GBytes *part, const SlXlsxParser *parser, SlXlsxReader *reader, GError **error);

gboolean sl_xlsx_fail_as_damaged (GError **error);
