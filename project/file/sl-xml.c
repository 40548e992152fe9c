/* Reading a tree of XML strictly. */
#include "project/file/sl-xml.h"

#include "project/sl-project-error.h"
#include "protocol/sl-hex.h"

#include <glib/gi18n.h>
#include <string.h>

void
sl_xml_fail_at_line (SlXml *self, guint line, GError *error)
{
  if (self->error != NULL)
    {
      g_error_free (error);
      return;
    }

  self->error = error;
  self->error_line = line;
}

void
sl_xml_clear (SlXml *self)
{
  g_clear_pointer (&self->document, xmlFreeDoc);
  g_clear_error (&self->error);
}

guint
sl_xml_get_line (const xmlNode *node)
{
  return GPOINTER_TO_UINT (node->_private);
}

void
sl_xml_take_error (SlXml *self, const xmlNode *node, GError *error)
{
  sl_xml_fail_at_line (self, sl_xml_get_line (node), error);
}

void
sl_xml_fail (SlXml *self, const xmlNode *node, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  sl_xml_take_error (self, node,
                     g_error_new_valist (SL_PROJECT_ERROR, SL_PROJECT_ERROR_INVALID, format, arguments));
  va_end (arguments);
}

static const char *
get_name (const xmlNode *node)
{
  return (const char *) node->name;
}

gboolean
sl_xml_is (const xmlNode *node, const char *name)
{
  return g_ascii_strcasecmp (get_name (node), name) == 0;
}

static xmlNode *
skip_to_element (SlXml *self, xmlNode *node)
{
  for (; node != NULL && node->type != XML_ELEMENT_NODE; node = node->next)
    if (node->type == XML_TEXT_NODE && !xmlIsBlankNode (node))
      sl_xml_fail (self, node->parent, _ ("<%s> cannot hold text"), get_name (node->parent));

  return self->error == NULL ? node : NULL;
}

xmlNode *
sl_xml_get_first_child (SlXml *self, const xmlNode *node)
{
  return skip_to_element (self, node->children);
}

xmlNode *
sl_xml_get_next (SlXml *self, const xmlNode *node)
{
  return skip_to_element (self, node->next);
}

void
sl_xml_reject (SlXml *self, const xmlNode *node)
{
  sl_xml_fail (self, node, _ ("<%s> cannot hold <%s>"), get_name (node->parent), get_name (node));
}

char *
sl_xml_dup_text (SlXml *self, const xmlNode *node)
{
  GString *text = g_string_new (NULL);

  for (const xmlNode *child = node->children; child != NULL; child = child->next)
    {
      if (child->type == XML_ELEMENT_NODE)
        sl_xml_reject (self, child);
      else if (child->type == XML_TEXT_NODE)
        g_string_append (text, (const char *) child->content);
    }

  return g_string_free (text, FALSE);
}

static gboolean
is_among (const char *name, const char *names)
{
  gsize length = strlen (name);

  for (const char *at = names; at != NULL; at = strchr (at + 1, ' '))
    {
      const char *word = *at == ' ' ? at + 1 : at;

      if (g_ascii_strncasecmp (word, name, length) == 0 && (word[length] == ' ' || word[length] == '\0'))
        return TRUE;
      if (*at == '\0')
        break;
    }

  return FALSE;
}

void
sl_xml_allow (SlXml *self, const xmlNode *node, const char *names)
{
  for (const xmlAttr *attribute = node->properties; attribute != NULL; attribute = attribute->next)
    if (!is_among ((const char *) attribute->name, names))
      sl_xml_fail (self, node, _ ("<%s> has no attribute “%s”"), get_name (node),
                   (const char *) attribute->name);
}

const char *
sl_xml_get (const xmlNode *node, const char *name)
{
  for (const xmlAttr *attribute = node->properties; attribute != NULL; attribute = attribute->next)
    if (g_ascii_strcasecmp ((const char *) attribute->name, name) == 0)
      return attribute->children != NULL ? (const char *) attribute->children->content : "";

  return NULL;
}

static char *
dup_trimmed (const xmlNode *node, const char *name)
{
  const char *value = sl_xml_get (node, name);

  return value != NULL ? g_strstrip (g_strdup (value)) : NULL;
}

const char *
sl_xml_get_word (SlXml *self, const xmlNode *node, const char *name, gboolean is_required)
{
  g_autofree char *value = dup_trimmed (node, name);

  if (value == NULL && is_required)
    sl_xml_fail (self, node, _ ("<%s> needs the attribute “%s”"), get_name (node), name);
  return g_intern_string (value);
}

int
sl_xml_get_int (SlXml *self, const xmlNode *node, const char *name, int min, int max, int fallback)
{
  g_autofree char *value = dup_trimmed (node, name);
  gint64 number;

  if (value == NULL)
    return fallback;
  if (g_ascii_string_to_signed (value, 10, min, max, &number, NULL))
    return (int) number;

  sl_xml_fail (self, node, _ ("%s=\"%s\" is not a whole number from %d to %d"), name, value, min, max);
  return fallback;
}

guint
sl_xml_get_hex (SlXml *self, const xmlNode *node, const char *name, guint min, guint max, guint fallback)
{
  const char *value = sl_xml_get (node, name);
  guint number;

  if (value == NULL)
    return fallback;
  if (sl_hex_parse_number (value, max, &number) && number >= min)
    return number;

  sl_xml_fail (self, node, _ ("%s=\"%s\" is not a hexadecimal number from %X to %X"), name, value, min, max);
  return fallback;
}

guint
sl_xml_get_choice (SlXml *self, const xmlNode *node, const char *name, const char *const *choices)
{
  g_autofree char *value = dup_trimmed (node, name);
  g_autofree char *listed = NULL;

  for (guint i = 0; choices[i] != NULL; i++)
    if (value == NULL || g_ascii_strcasecmp (value, choices[i]) == 0)
      return i;

  listed = g_strjoinv (", ", (char **) choices);
  sl_xml_fail (self, node, _ ("%s=\"%s\" is not one of %s"), name, value, listed);
  return 0;
}

gboolean
sl_xml_get_boolean (SlXml *self, const xmlNode *node, const char *name)
{
  return sl_xml_get_choice (self, node, name, (const char *const[]){ "false", "true", NULL }) != 0;
}
