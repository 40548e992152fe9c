/* Reading a tree of XML strictly. */
#include "project/file/sl-xml.h"

#include "project/sl-project-error.h"
#include "protocol/base/sl-hex.h"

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
  g_clear_pointer (&self->elements, g_ptr_array_unref);
  g_clear_pointer (&self->strings, g_string_chunk_free);
  g_clear_pointer (&self->comments, g_array_unref);
  g_clear_error (&self->error);
}

void
sl_xml_take_error (SlXml *self, const SlElement *node, GError *error)
{
  sl_xml_fail_at_line (self, node->line, error);
}

void
sl_xml_fail (SlXml *self, const SlElement *node, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  sl_xml_take_error (self, node,
                     g_error_new_valist (SL_PROJECT_ERROR, SL_PROJECT_ERROR_INVALID, format, arguments));
  va_end (arguments);
}

gboolean
sl_xml_is (const SlElement *node, const char *name)
{
  return g_ascii_strcasecmp (node->name, name) == 0;
}

SlElement *
sl_xml_get_first_child (SlXml *self, const SlElement *node)
{
  if (node->text[strspn (node->text, SL_XML_SPACE)] != '\0')
    sl_xml_fail (self, node, _ ("<%s> cannot hold text"), node->name);
  return self->error == NULL ? node->first_child : NULL;
}

SlElement *
sl_xml_get_next (SlXml *self, const SlElement *node)
{
  return self->error == NULL ? node->next : NULL;
}

void
sl_xml_reject (SlXml *self, const SlElement *node)
{
  sl_xml_fail (self, node, _ ("<%s> cannot hold <%s>"), node->parent->name, node->name);
}

void
sl_xml_expect_no_children (SlXml *self, const SlElement *node)
{
  if (sl_xml_get_first_child (self, node) != NULL)
    sl_xml_reject (self, node->first_child);
}

const char *
sl_xml_get_text (SlXml *self, const SlElement *node)
{
  if (node->first_child != NULL)
    sl_xml_reject (self, node->first_child);
  return node->text;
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
sl_xml_allow (SlXml *self, const SlElement *node, const char *names)
{
  for (const char *const *attribute = node->attributes; *attribute != NULL; attribute += 2)
    if (!is_among (attribute[0], names))
      sl_xml_fail (self, node, _ ("<%s> has no attribute “%s”"), node->name, attribute[0]);
}

const char *
sl_xml_get (const SlElement *node, const char *name)
{
  for (const char *const *attribute = node->attributes; *attribute != NULL; attribute += 2)
    if (g_ascii_strcasecmp (attribute[0], name) == 0)
      return attribute[1];
  return NULL;
}

static char *
dup_trimmed (const SlElement *node, const char *name)
{
  const char *value = sl_xml_get (node, name);

  return value != NULL ? g_strstrip (g_strdup (value)) : NULL;
}

const char *
sl_xml_get_word (SlXml *self, const SlElement *node, const char *name, gboolean is_required)
{
  g_autofree char *value = dup_trimmed (node, name);

  if (value == NULL && is_required)
    sl_xml_fail (self, node, _ ("<%s> needs the attribute “%s”"), node->name, name);
  return g_intern_string (value);
}

int
sl_xml_get_int (SlXml *self, const SlElement *node, const char *name, int min, int max, int fallback)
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
sl_xml_get_hex (SlXml *self, const SlElement *node, const char *name, guint min, guint max, guint fallback)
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
sl_xml_get_choice (SlXml *self, const SlElement *node, const char *name, const char *const *choices)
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
sl_xml_get_boolean (SlXml *self, const SlElement *node, const char *name)
{
  return sl_xml_get_choice (self, node, name, (const char *const[]){ "false", "true", NULL }) != 0;
}
