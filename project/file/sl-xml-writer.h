/* Typed attributes for libxml2's writer, which does the escaping. */
#pragma once

#include <glib.h>
#include <libxml/xmlwriter.h>

/* Writes a new document, with indentation, at the end of @output. */
xmlTextWriter *sl_xml_writer_new (GByteArray *output);
void sl_xml_writer_finish (xmlTextWriter *self);

void sl_xml_open (xmlTextWriter *self, const char *name);
void sl_xml_close (xmlTextWriter *self);
void sl_xml_close_with_text (xmlTextWriter *self, const char *text);

/* NULL, FALSE and, where the name says so, 0 write nothing. */
void sl_xml_set_text (xmlTextWriter *self, const char *name, const char *value);
void sl_xml_set_flag (xmlTextWriter *self, const char *name, gboolean value);
void sl_xml_set_number (xmlTextWriter *self, const char *name, int value);
void sl_xml_set_unless_zero (xmlTextWriter *self, const char *name, int value);
void sl_xml_set_hex (xmlTextWriter *self, const char *name, int n_digits, guint value);
void sl_xml_set_color (xmlTextWriter *self, const char *name, guint32 rgb);
void sl_xml_set_bounds (xmlTextWriter *self, int x, int y, int width, int height);
