/* Typed attributes for libxml2's writer. */
#include "project/file/sl-xml-writer.h"

static int
append_output (void *output, const char *bytes, int size)
{
  g_byte_array_append (output, (const guint8 *) bytes, size);
  return size;
}

xmlTextWriter *
sl_xml_writer_new (GByteArray *output)
{
  xmlTextWriter *self = xmlNewTextWriter (xmlOutputBufferCreateIO (append_output, NULL, output, NULL));

  xmlTextWriterSetIndent (self, TRUE);
  xmlTextWriterSetIndentString (self, (const xmlChar *) "  ");
  xmlTextWriterStartDocument (self, NULL, "UTF-8", NULL);
  return self;
}

void
sl_xml_writer_finish (xmlTextWriter *self)
{
  xmlTextWriterEndDocument (self);
  xmlFreeTextWriter (self);
}

void
sl_xml_open (xmlTextWriter *self, const char *name)
{
  xmlTextWriterStartElement (self, (const xmlChar *) name);
}

void
sl_xml_close (xmlTextWriter *self)
{
  xmlTextWriterEndElement (self);
}

void
sl_xml_close_with_text (xmlTextWriter *self, const char *text)
{
  xmlTextWriterWriteString (self, (const xmlChar *) text);
  sl_xml_close (self);
}

void
sl_xml_set_text (xmlTextWriter *self, const char *name, const char *value)
{
  if (value != NULL)
    xmlTextWriterWriteAttribute (self, (const xmlChar *) name, (const xmlChar *) value);
}

void
sl_xml_set_flag (xmlTextWriter *self, const char *name, gboolean value)
{
  sl_xml_set_text (self, name, value ? "true" : NULL);
}

void
sl_xml_set_number (xmlTextWriter *self, const char *name, int value)
{
  char text[16];

  g_snprintf (text, sizeof text, "%d", value);
  sl_xml_set_text (self, name, text);
}

void
sl_xml_set_unless_zero (xmlTextWriter *self, const char *name, int value)
{
  if (value != 0)
    sl_xml_set_number (self, name, value);
}

void
sl_xml_set_hex (xmlTextWriter *self, const char *name, int n_digits, guint value)
{
  char text[16];

  g_snprintf (text, sizeof text, "%0*X", n_digits, value);
  sl_xml_set_text (self, name, text);
}

void
sl_xml_set_color (xmlTextWriter *self, const char *name, guint32 rgb)
{
  char text[16];

  g_snprintf (text, sizeof text, "#%06X", rgb);
  sl_xml_set_text (self, name, text);
}

void
sl_xml_set_bounds (xmlTextWriter *self, int x, int y, int width, int height)
{
  sl_xml_set_number (self, "x", x);
  sl_xml_set_number (self, "y", y);
  sl_xml_set_number (self, "width", width);
  sl_xml_set_number (self, "height", height);
}
