/* Reading XML strictly and safely. The first fault is kept, so that a reader need not check every step. */
#pragma once

#include <glib.h>

#define SL_XML_SPACE " \t\r\n"

typedef struct _SlElement SlElement;

/* Far smaller than libxml2's own nodes, which matters with 60,000 pages. */
struct _SlElement
{
  const char *name;
  SlElement *parent;
  SlElement *first_child;
  SlElement *next;
  /* What it holds besides elements; the space between those is dropped. */
  const char *text;
  /* The lines on which its start tag and its end tag end. */
  guint line;
  guint end_line;
  /* Names and values in turn, and then NULL. */
  const char *attributes[];
};

/* A comment or a processing instruction. */
typedef struct
{
  /* With its brackets. */
  const char *markup;
  guint line;
  /* Either may be NULL. */
  const SlElement *parent;
  const SlElement *previous;
} SlXmlComment;

typedef struct
{
  /* They own the tree. The root is first. */
  GPtrArray *elements;
  GStringChunk *strings;
  GArray *comments;

  /* The first fault, and its line. */
  GError *error;
  guint error_line;
} SlXml;

/* Takes no DTD, and so no entity and nothing from the network. Returns the root, or NULL. */
SlElement *sl_xml_parse (SlXml *self, GBytes *bytes);
void sl_xml_clear (SlXml *self);

/* Whether sl_xml_parse() would find a file within the limits. */
gboolean sl_xml_check_limits (GBytes *utf8, GError **error);

void sl_xml_fail (SlXml *self, const SlElement *node, const char *format, ...) G_GNUC_PRINTF (3, 4);
/* These take @error. */
void sl_xml_fail_at_line (SlXml *self, guint line, GError *error);
void sl_xml_take_error (SlXml *self, const SlElement *node, GError *error);

gboolean sl_xml_is (const SlElement *node, const char *name);

/* The elements inside one that may hold no text. Both return NULL once anything has failed. */
SlElement *sl_xml_get_first_child (SlXml *self, const SlElement *node);
SlElement *sl_xml_get_next (SlXml *self, const SlElement *node);
/* The text inside an element that may hold nothing else. */
const char *sl_xml_get_text (SlXml *self, const SlElement *node);
void sl_xml_expect_no_children (SlXml *self, const SlElement *node);
void sl_xml_reject (SlXml *self, const SlElement *node);

/* @names is separated by spaces. A misspelt attribute would otherwise be lost without a word. */
void sl_xml_allow (SlXml *self, const SlElement *node, const char *names);

/* The attribute as it stands, or NULL. */
const char *sl_xml_get (const SlElement *node, const char *name);
/* Trimmed and interned; NULL if absent, which is a fault if it @is_required. */
const char *sl_xml_get_word (SlXml *self, const SlElement *node, const char *name, gboolean is_required);

/* These return @fallback for an attribute that is absent or wrong. */
int sl_xml_get_int (SlXml *self, const SlElement *node, const char *name, int min, int max, int fallback);
guint sl_xml_get_hex (SlXml *self, const SlElement *node, const char *name, guint min, guint max,
                      guint fallback);
/* The position of the value among @choices, which ends in NULL; 0 if absent. */
guint sl_xml_get_choice (SlXml *self, const SlElement *node, const char *name, const char *const *choices);
gboolean sl_xml_get_boolean (SlXml *self, const SlElement *node, const char *name);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlXml, sl_xml_clear)
