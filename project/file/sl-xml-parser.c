/* Turns a project file's bytes into a tree through libxml2, once a first pass has found them within the
 * limits. */
#include "project/file/sl-census.h"
#include "project/file/sl-encoding.h"
#include "project/file/sl-xml.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <string.h>

/* HUGE lifts the limit of 10 MB on an embedded picture; with no entities and little depth, nothing can swell.
 */
#define OPTIONS (XML_PARSE_NONET | XML_PARSE_NOCDATA | XML_PARSE_HUGE | XML_PARSE_COMPACT)
/* libxml2 keeps five pointers for an attribute, and makes room for twice as many as it has seen. */
#define MAX_ATTRIBUTE_SLOTS (SL_MAX_ATTRIBUTES * 5 * 4)

typedef struct
{
  SlXml *xml;
  xmlParserCtxt *parser;
  const char *rest;
  gsize n_left;
  guint depth;
  SlCensus census;
} Pass;

static Pass *
get_pass (void *parser)
{
  return ((xmlParserCtxt *) parser)->_private;
}

/* Takes @error. */
static void
stop (Pass *self, GError *error)
{
  sl_xml_fail_at_line (self->xml, xmlSAX2GetLineNumber (self->parser), error);
  xmlStopParser (self->parser);
}

static GError *
new_attributes_error (void)
{
  return g_error_new (SL_PROJECT_ERROR, SL_PROJECT_ERROR_INVALID,
                      _ ("The element is over the limit of %d attributes"), SL_MAX_ATTRIBUTES);
}

/* libxml2 compares each attribute of a tag with all the others before it reports the element, so a crowd of
 * them has to be cut off as it is read. */
static int
read_more (void *context, char *buffer, int room)
{
  Pass *self = context;
  int size = (int) MIN ((gsize) room, self->n_left);

  if (self->parser->maxatts > MAX_ATTRIBUTE_SLOTS || self->parser->nsNr > MAX_ATTRIBUTE_SLOTS)
    sl_xml_fail_at_line (self->xml, xmlSAX2GetLineNumber (self->parser), new_attributes_error ());
  if (self->xml->error != NULL || size == 0)
    return 0;

  memcpy (buffer, self->rest, size);
  self->rest += size;
  self->n_left -= size;
  return size;
}

static void
on_error (void *parser, xmlError *error)
{
  g_autofree char *message = g_utf8_make_valid (error->message != NULL ? error->message : "", -1);

  if (error->level >= XML_ERR_ERROR)
    sl_xml_fail_at_line (get_pass (parser)->xml, error->line,
                         g_error_new (SL_PROJECT_ERROR, SL_PROJECT_ERROR_INVALID,
                                      _ ("It is not well-formed XML: %s"),
                                      g_strdelimit (g_strchomp (message), "\n", ' ')));
}

static void
refuse_doctype (void *parser, const xmlChar *name, const xmlChar *external_id, const xmlChar *system_id)
{
  stop (get_pass (parser), g_error_new_literal (SL_PROJECT_ERROR, SL_PROJECT_ERROR_INVALID,
                                                _ ("A project file may not have a DTD")));
}

static void
count_element (void *parser, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri, int n_namespaces,
               const xmlChar **namespaces, int n_attributes, int n_defaulted, const xmlChar **attributes)
{
  Pass *self = get_pass (parser);
  GError *error = NULL;

  if (n_attributes + n_namespaces > SL_MAX_ATTRIBUTES)
    stop (self, new_attributes_error ());
  else if (!sl_census_count_element (&self->census, (const char *) name, self->depth++, &error))
    stop (self, error);
}

static void
leave_element (void *parser, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  get_pass (parser)->depth--;
}

static void
count_text (void *parser, const xmlChar *text, int length)
{
  GError *error = NULL;

  if (!sl_census_count_text (&get_pass (parser)->census, (const char *) text, length, &error))
    stop (get_pass (parser), error);
}

static void
build_element (void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
               int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
               const xmlChar **attributes)
{
  xmlParserCtxt *parser = context;

  xmlSAX2StartElementNs (parser, name, prefix, uri, n_namespaces, namespaces, n_attributes, n_defaulted,
                         attributes);
  /* libxml2's own line numbers stop at 65,535. */
  if (parser->node != NULL)
    parser->node->_private = GINT_TO_POINTER (xmlSAX2GetLineNumber (parser));
}

static xmlDoc *
run_pass (SlXml *xml, GBytes *text, const xmlSAXHandler *handler, int options)
{
  Pass pass = { xml, xmlNewParserCtxt () };
  xmlDoc *document;

  pass.rest = g_bytes_get_data (text, &pass.n_left);
  pass.parser->_private = &pass;
  *pass.parser->sax = *handler;
  pass.parser->sax->serror = on_error;
  document = xmlCtxtReadIO (pass.parser, read_more, NULL, &pass, NULL, NULL, options);
  xmlFreeParserCtxt (pass.parser);
  return document;
}

static gboolean
count (SlXml *self, GBytes *text, int options)
{
  static const xmlSAXHandler handler = { .initialized = XML_SAX2_MAGIC,
                                         .internalSubset = refuse_doctype,
                                         .startElementNs = count_element,
                                         .endElementNs = leave_element,
                                         .characters = count_text };

  xmlFreeDoc (run_pass (self, text, &handler, options));
  return self->error == NULL;
}

static void
build (SlXml *self, GBytes *text, int options)
{
  xmlSAXHandler handler = { NULL };

  xmlSAXVersion (&handler, 2);
  handler.startElementNs = build_element;
  handler.comment = NULL;
  handler.processingInstruction = NULL;
  self->document = run_pass (self, text, &handler, options);
}

/* Editors often leave the declaration saying UTF-8 when they save as something else, so it is believed only
 * where it names another encoding and the bytes are not UTF-8. */
static gboolean
declares_legacy_encoding (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *head = size > 0 ? g_strndup (data, MIN (size, 100)) : NULL;

  return head != NULL &&
         g_regex_match_simple ("^<\\?xml[^>]*encoding *= *.(?!utf)", head, G_REGEX_CASELESS | G_REGEX_RAW,
                               0) &&
         !g_utf8_validate_len (data, size, NULL);
}

gboolean
sl_xml_check_limits (GBytes *utf8, GError **error)
{
  g_auto (SlXml) xml = { NULL };

  if (count (&xml, utf8, OPTIONS))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&xml.error));
  return FALSE;
}

xmlNode *
sl_xml_parse (SlXml *self, GBytes *bytes)
{
  gboolean is_legacy = declares_legacy_encoding (bytes);
  g_autoptr (GBytes) text = is_legacy ? g_bytes_ref (bytes) : sl_bytes_to_utf8 (bytes, &self->error);
  int options = OPTIONS | (is_legacy ? 0 : XML_PARSE_IGNORE_ENC);

  if (text != NULL && g_bytes_get_size (text) > 0 && count (self, text, options))
    build (self, text, options);
  if (self->document == NULL)
    sl_xml_fail_at_line (
        self, 1, g_error_new_literal (SL_PROJECT_ERROR, SL_PROJECT_ERROR_INVALID, _ ("The file is empty")));
  return self->error == NULL ? xmlDocGetRootElement (self->document) : NULL;
}
