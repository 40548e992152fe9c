/* Reading XML strictly and safely. The first fault is kept, so that a reader need not check every step. */
#pragma once

#include <glib.h>
#include <libxml/tree.h>

typedef struct
{
  xmlDoc *document;
  /* The first fault, and its line. */
  GError *error;
  guint error_line;
} SlXml;

/* Takes no DTD, and so no entity and nothing from the network. Returns the root, or NULL. */
xmlNode *sl_xml_parse (SlXml *self, GBytes *bytes);
void sl_xml_clear (SlXml *self);

/* Whether sl_xml_parse() would find a file within the limits. */
gboolean sl_xml_check_limits (GBytes *utf8, GError **error);

void sl_xml_fail (SlXml *self, const xmlNode *node, const char *format, ...) G_GNUC_PRINTF (3, 4);
/* These take @error. */
void sl_xml_fail_at_line (SlXml *self, guint line, GError *error);
void sl_xml_take_error (SlXml *self, const xmlNode *node, GError *error);

gboolean sl_xml_is (const xmlNode *node, const char *name);
guint sl_xml_get_line (const xmlNode *node);

/* The elements inside one that may hold no text. Both return NULL once anything has failed. */
xmlNode *sl_xml_get_first_child (SlXml *self, const xmlNode *node);
xmlNode *sl_xml_get_next (SlXml *self, const xmlNode *node);
/* The text inside an element that may hold nothing else. */
char *sl_xml_dup_text (SlXml *self, const xmlNode *node);
void sl_xml_reject (SlXml *self, const xmlNode *node);

/* @names is separated by spaces. A misspelt attribute would otherwise be lost without a word. */
void sl_xml_allow (SlXml *self, const xmlNode *node, const char *names);

/* The attribute as it stands, or NULL. */
const char *sl_xml_get (const xmlNode *node, const char *name);
/* Trimmed and interned; NULL if absent, which is a fault if it @is_required. */
const char *sl_xml_get_word (SlXml *self, const xmlNode *node, const char *name, gboolean is_required);

/* These return @fallback for an attribute that is absent or wrong. */
int sl_xml_get_int (SlXml *self, const xmlNode *node, const char *name, int min, int max, int fallback);
guint sl_xml_get_hex (SlXml *self, const xmlNode *node, const char *name, guint min, guint max,
                      guint fallback);
/* The position of the value among @choices, which ends in NULL; 0 if absent. */
guint sl_xml_get_choice (SlXml *self, const xmlNode *node, const char *name, const char *const *choices);
gboolean sl_xml_get_boolean (SlXml *self, const xmlNode *node, const char *name);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlXml, sl_xml_clear)
