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

/* HUGE lifts the limit of 10 MB on an embedded picture, and NOENT turns &amp; into &. With no DTD and little
 * depth, nothing can swell. */
#define OPTIONS (XML_PARSE_NONET | XML_PARSE_NOCDATA | XML_PARSE_HUGE | XML_PARSE_NOENT)
#define CHUNK_SIZE 65536

/* libxml2 keeps these for each attribute, and makes room for twice as many as it has seen. */
enum
{
  SLOT_NAME,
  SLOT_PREFIX,
  SLOT_URI,
  SLOT_VALUE,
  SLOT_VALUE_END,
  N_SLOTS
};

#define MAX_ATTRIBUTE_SLOTS (SL_MAX_ATTRIBUTES * N_SLOTS * 4)

typedef struct
{
  SlXml *xml;
  xmlParserCtxt *parser;
  const char *rest;
  gsize n_left;

  /* For counting. */
  guint depth;
  SlCensus census;

  /* For building: the element that is open, the last one that has closed inside it, and the text since then.
   */
  SlElement *open;
  SlElement *closed;
  GString *text;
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

static char *
dup_id (int n_attributes, const xmlChar **attributes)
{
  for (; n_attributes-- > 0; attributes += N_SLOTS)
    if (g_ascii_strcasecmp ((const char *) attributes[SLOT_NAME], "id") == 0)
      return g_strndup ((const char *) attributes[SLOT_VALUE],
                        attributes[SLOT_VALUE_END] - attributes[SLOT_VALUE]);
  return NULL;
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
    {
      g_autofree char *id = dup_id (n_attributes, attributes);

      if (id != NULL)
        g_prefix_error (&error, _ ("At “%s”: "), id);
      stop (self, error);
    }
}

static void
count_comment (void *parser, const xmlChar *text)
{
  GError *error = NULL;

  if (!sl_census_count_comment (&get_pass (parser)->census, &error))
    stop (get_pass (parser), error);
}

static void
count_instruction (void *parser, const xmlChar *target, const xmlChar *data)
{
  count_comment (parser, data);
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

/* Beside an element, only text that is more than space is kept, for the reader to complain of. */
static void
keep_text (Pass *self, gboolean is_beside_element)
{
  if (self->text->len > (is_beside_element ? strspn (self->text->str, SL_XML_SPACE) : 0))
    self->open->text =
        g_string_chunk_insert_len (self->xml->strings, self->text->str, (gssize) self->text->len);
  g_string_truncate (self->text, 0);
}

static void
open_element (void *parser, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri, int n_namespaces,
              const xmlChar **namespaces, int n_attributes, int n_defaulted, const xmlChar **attributes)
{
  Pass *self = get_pass (parser);
  GStringChunk *strings = self->xml->strings;
  SlElement *element = g_malloc0 (sizeof (SlElement) + (n_attributes * 2 + 1) * sizeof (char *));

  *element = (SlElement){ g_string_chunk_insert_const (strings, (const char *) name), self->open, .text = "",
                          .line = xmlSAX2GetLineNumber (parser) };
  for (const char **kept = element->attributes; n_attributes-- > 0; attributes += N_SLOTS)
    {
      *kept++ = g_string_chunk_insert_const (strings, (const char *) attributes[SLOT_NAME]);
      *kept++ = g_string_chunk_insert_len (strings, (const char *) attributes[SLOT_VALUE],
                                           attributes[SLOT_VALUE_END] - attributes[SLOT_VALUE]);
    }
  g_ptr_array_add (self->xml->elements, element);

  if (self->open != NULL)
    {
      keep_text (self, TRUE);
      *(self->closed != NULL ? &self->closed->next : &self->open->first_child) = element;
    }
  self->open = element;
  self->closed = NULL;
}

static void
close_element (void *parser, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Pass *self = get_pass (parser);

  keep_text (self, self->closed != NULL);
  self->open->end_line = xmlSAX2GetLineNumber (parser);
  self->closed = self->open;
  self->open = self->open->parent;
}

static void
add_text (void *parser, const xmlChar *text, int length)
{
  g_string_append_len (get_pass (parser)->text, (const char *) text, length);
}

/* Takes @markup, which the parser has just passed the end of. */
static void
keep_markup (Pass *self, char *markup)
{
  SlXmlComment comment = { g_string_chunk_insert (self->xml->strings, markup),
                           xmlSAX2GetLineNumber (self->parser), self->open, self->closed };

  for (const char *at = markup; (at = strchr (at, '\n')) != NULL; at++)
    comment.line--;
  g_array_append_val (self->xml->comments, comment);
  g_free (markup);
}

static void
add_comment (void *parser, const xmlChar *text)
{
  keep_markup (get_pass (parser), g_strconcat ("<!--", text, "-->", NULL));
}

static void
add_instruction (void *parser, const xmlChar *target, const xmlChar *data)
{
  keep_markup (get_pass (parser),
               g_strdup_printf ("<?%s %s?>", target, data != NULL ? (const char *) data : ""));
}

static gboolean
run_pass (SlXml *xml, GBytes *bytes, const xmlSAXHandler *handler, int options)
{
  g_autoptr (GString) text = g_string_new (NULL);
  Pass pass = { xml, xmlNewParserCtxt (), .text = text };

  pass.rest = g_bytes_get_data (bytes, &pass.n_left);
  pass.parser->_private = &pass;
  *pass.parser->sax = *handler;
  pass.parser->sax->initialized = XML_SAX2_MAGIC;
  pass.parser->sax->internalSubset = refuse_doctype;
  pass.parser->sax->ignorableWhitespace = handler->characters;
  pass.parser->sax->serror = on_error;

  /* A fault in a declared encoding goes to this thread's handler, and by default to standard error. */
  xmlSetStructuredErrorFunc (pass.parser, on_error);
  xmlFreeDoc (xmlCtxtReadIO (pass.parser, read_more, NULL, &pass, NULL, NULL, options));
  xmlSetStructuredErrorFunc (NULL, NULL);

  xmlFreeParserCtxt (pass.parser);
  return xml->error == NULL;
}

static const xmlSAXHandler counter = { .startElementNs = count_element,
                                       .endElementNs = leave_element,
                                       .characters = count_text,
                                       .comment = count_comment,
                                       .processingInstruction = count_instruction };
static const xmlSAXHandler builder = { .startElementNs = open_element,
                                       .endElementNs = close_element,
                                       .characters = add_text,
                                       .comment = add_comment,
                                       .processingInstruction = add_instruction };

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

  if (run_pass (&xml, utf8, &counter, OPTIONS))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&xml.error));
  return FALSE;
}

SlElement *
sl_xml_parse (SlXml *self, GBytes *bytes)
{
  gboolean is_legacy = declares_legacy_encoding (bytes);
  g_autoptr (GBytes) text = is_legacy ? g_bytes_ref (bytes) : sl_bytes_to_utf8 (bytes, &self->error);
  int options = OPTIONS | (is_legacy ? 0 : XML_PARSE_IGNORE_ENC);

  self->elements = g_ptr_array_new_with_free_func (g_free);
  self->comments = g_array_new (FALSE, FALSE, sizeof (SlXmlComment));
  self->strings = g_string_chunk_new (CHUNK_SIZE);
  if (text != NULL && g_bytes_get_size (text) > 0 && run_pass (self, text, &counter, options))
    run_pass (self, text, &builder, options);
  if (self->elements->len == 0)
    sl_xml_fail_at_line (
        self, 1, g_error_new_literal (SL_PROJECT_ERROR, SL_PROJECT_ERROR_INVALID, _ ("The file is empty")));
  return self->error == NULL ? self->elements->pdata[0] : NULL;
}
