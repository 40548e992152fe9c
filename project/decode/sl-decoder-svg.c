/* Prepares a drawing for librsvg, which passes in silence over whatever it cannot fetch or draw. */
#include "project/decode/sl-decoder-private.h"

#include "project/decode/sl-embedded.h"
#include "project/decode/sl-format.h"
#include "project/file/sl-file.h"
#include "project/sl-limits.h"

#include <glib/gi18n.h>
#include <libxml/parser.h>

#define PARSING (XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING | XML_PARSE_BIG_LINES)
/* Counting the pictures that they link, drawings could otherwise swell without end. */
#define MAX_SIZE ((gsize) SL_MAX_UNPACKED_MIB * 1024 * 1024)
#define UNPACKING_STEP 65536
/* librsvg refuses a value of 10 MB, so a larger picture is reduced. */
#define LONGEST_LINK 8000000

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlParserCtxt, xmlFreeParserCtxt)

typedef struct
{
  SlDecoder *decoder;
  gsize size;
  gboolean is_changed;
} Drawing;

static gboolean
fail_too_large (GError **error)
{
  return sl_project_fail (error, _ ("Unpacked, the drawing is over the limit of %d MiB"),
                          SL_MAX_UNPACKED_MIB);
}

static GBytes *
unpack (GBytes *file, GError **error)
{
  g_autoptr (GZlibDecompressor) gzip = g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  g_autoptr (GInputStream) packed = g_memory_input_stream_new_from_bytes (file);
  g_autoptr (GInputStream) stream = g_converter_input_stream_new (packed, G_CONVERTER (gzip));
  g_autoptr (GByteArray) text = g_byte_array_new ();

  while (text->len <= MAX_SIZE)
    {
      g_autoptr (GBytes) part = g_input_stream_read_bytes (stream, UNPACKING_STEP, NULL, NULL);

      if (part == NULL)
        {
          sl_picture_fail (error, _ ("it is damaged"));
          return NULL;
        }
      if (g_bytes_get_size (part) == 0)
        return g_byte_array_free_to_bytes (g_steal_pointer (&text));
      g_byte_array_append (text, g_bytes_get_data (part, NULL), g_bytes_get_size (part));
    }
  fail_too_large (error);
  return NULL;
}

static gboolean
is_named (const xmlNode *node, const char *name)
{
  return node != NULL && node->type == XML_ELEMENT_NODE && g_str_equal (node->name, name);
}

/* An embedded photograph is over libxml2's limit for one value, but lifting that also lifts the one on
 * entities. Zeros mean an encoding in which the word cannot be looked for. */
static gboolean
may_have_entities (GBytes *text)
{
  gsize size;
  const char *data = g_bytes_get_data (text, &size);

  return size == 0 || memchr (data, 0, size) != NULL || sl_bytes_hold (text, 0, "DOCTYPE");
}

static xmlDoc *
parse (GBytes *text, GError **error)
{
  g_autoptr (xmlParserCtxt) parser = xmlNewParserCtxt ();
  gsize size;
  const char *data = g_bytes_get_data (text, &size);
  int options = may_have_entities (text) ? PARSING : PARSING | XML_PARSE_HUGE;
  g_autoptr (xmlDoc) document = xmlCtxtReadMemory (parser, data, (int) size, NULL, NULL, options);
  const xmlError *fault = xmlCtxtGetLastError (parser);

  if (document != NULL && is_named (xmlDocGetRootElement (document), "svg"))
    return g_steal_pointer (&document);

  if (document == NULL && fault != NULL && fault->message != NULL && sl_bytes_hold (text, 0, "svg"))
    {
      g_autofree char *cause = g_strstrip (g_utf8_make_valid (fault->message, -1));

      sl_project_fail (error, _ ("Line %d of the drawing is not valid XML: %s"), fault->line, cause);
    }
  else
    sl_picture_fail (error, _ ("it is not an SVG drawing"));
  return NULL;
}

/* NULL for a link that leaves this computer. */
static char *
resolve_link (const char *link, const char *drawing_path)
{
  g_autofree char *folder = g_path_get_dirname (drawing_path);
  g_autofree char *name = NULL;

  if (g_uri_peek_scheme (link) != NULL)
    return g_filename_from_uri (link, NULL, NULL);

  name = g_uri_unescape_string (link, NULL);
  if (name == NULL)
    name = g_strdup (link);
  return g_path_is_absolute (name) ? g_steal_pointer (&name) : g_build_filename (folder, name, NULL);
}

static GBytes *
read_link (const Drawing *self, const char *link, GError **error)
{
  g_autofree char *path = resolve_link (link, self->decoder->path);

  if (path != NULL)
    return sl_file_read (path, error);

  sl_project_fail (error, _ ("“%s” is not a file on this computer. Embed it in the drawing"), link);
  return NULL;
}

static GBytes *
read_data_uri (const char *uri)
{
  gsize size;
  guchar *data = g_base64_decode (strchr (uri, ',') + 1, &size);

  return g_bytes_new_take (data, size);
}

static char *
make_data_uri (GdkPixbuf *pixbuf)
{
  for (int factor = 1;; factor *= 2)
    {
      g_autoptr (GdkPixbuf) reduced = factor > 1 ? sl_pixbuf_reduce (pixbuf, factor) : g_object_ref (pixbuf);
      g_autoptr (GBytes) png = sl_embedded_encode (reduced);
      g_autofree char *base64 = g_base64_encode (g_bytes_get_data (png, NULL), g_bytes_get_size (png));

      if (strlen (base64) <= LONGEST_LINK)
        return g_strconcat ("data:image/png;base64,", base64, NULL);
    }
}

/* As a URI that holds a PNG. */
static char *
convert_picture (Drawing *self, GBytes *file, GError **error)
{
  g_auto (SlStill) still = { NULL };

  if (sl_format_recognise (file) == SL_FORMAT_SVG)
    {
      sl_project_fail (error, _ ("It is another drawing. Embed it in this one"));
      return NULL;
    }
  if (!sl_decode_still (file, self->decoder->path, &still, error))
    return NULL;

  for (guint i = 0; still.remarks != NULL && still.remarks[i] != NULL; i++)
    sl_decoder_remark (self->decoder, _ ("A picture in it: %s"), still.remarks[i]);
  return make_data_uri (still.pixbuf);
}

static gboolean
needs_conversion (const char *link)
{
  if (*link == '\0' || *link == '#')
    return FALSE;
  if (g_ascii_strncasecmp (link, "data:", strlen ("data:")) != 0)
    return TRUE;
  if (!g_regex_match_simple ("^data:image/(?!svg)[^,]*;base64,", link, G_REGEX_CASELESS | G_REGEX_RAW, 0))
    return FALSE;
  return strlen (link) > LONGEST_LINK ||
         !g_regex_match_simple ("^data:image/(png|jpeg);", link, G_REGEX_RAW, 0);
}

static gboolean
embed_picture (Drawing *self, xmlNode *node, const xmlAttr *attribute, const char *link, GError **error)
{
  gboolean is_inside = g_strcmp0 (g_uri_peek_scheme (link), "data") == 0;
  g_autoptr (GBytes) file = is_inside ? read_data_uri (link) : read_link (self, link, error);
  g_autofree char *uri = file != NULL ? convert_picture (self, file, error) : NULL;

  if (uri == NULL)
    {
      if (file != NULL && !is_inside)
        g_prefix_error (error, "%s: ", link);
      g_prefix_error (error, _ ("The picture that line %ld links cannot be read: "), xmlGetLineNo (node));
      return FALSE;
    }

  xmlSetNsProp (node, attribute->ns, attribute->name, (const xmlChar *) uri);
  self->is_changed = TRUE;
  self->size += strlen (uri);
  return self->size <= MAX_SIZE || fail_too_large (error);
}

static gboolean
follow_link (Drawing *self, xmlNode *node, const xmlAttr *attribute, GError **error)
{
  xmlChar *value = xmlNodeListGetString (node->doc, attribute->children, TRUE);
  g_autofree char *link = g_strstrip (g_strdup (value != NULL ? (const char *) value : ""));

  xmlFree (value);
  if (!needs_conversion (link))
    return TRUE;
  if (is_named (node, "image") || is_named (node, "feImage"))
    return embed_picture (self, node, attribute, link, error);
  if (is_named (node, "use") || is_named (node, "include"))
    sl_decoder_remark (self->decoder, _ ("What it takes from “%s” is not drawn. Embed that in the drawing"),
                       link);
  return TRUE;
}

static gboolean
prepare_element (Drawing *self, xmlNode *node, GError **error)
{
  static const char *const undrawn[] = { "flowRoot", "foreignObject", "meshgradient", "script", NULL };
  /* A switch holds something else to draw in its place. */
  gboolean has_stand_in = is_named (node->parent, "switch") && xmlNextElementSibling (node) != NULL;

  if (g_strv_contains (undrawn, (const char *) node->name) && !has_stand_in)
    sl_decoder_remark (self->decoder, _ ("Its <%s> is not drawn. Convert that to paths"), node->name);
  if (g_str_has_prefix ((const char *) node->name, "animate") || is_named (node, "set"))
    sl_decoder_remark (self->decoder, _ ("Its animation is not played"));

  for (const xmlAttr *attribute = node->properties; attribute != NULL; attribute = attribute->next)
    if (g_str_equal (attribute->name, "href") && !follow_link (self, node, attribute, error))
      return FALSE;
  return TRUE;
}

/* In the order of the text. */
static xmlNode *
get_next_element (xmlNode *node)
{
  xmlNode *next = xmlFirstElementChild (node);

  for (; next == NULL && node != NULL && node->type == XML_ELEMENT_NODE; node = node->parent)
    next = xmlNextElementSibling (node);
  return next;
}

static GBytes *
serialize (xmlDoc *document)
{
  xmlChar *text;
  int size;

  xmlDocDumpMemoryEnc (document, &text, &size, "UTF-8");
  return g_bytes_new_with_free_func (text, size, xmlFree, text);
}

gboolean
sl_decoder_read_svg (SlDecoder *self, GError **error)
{
  gboolean is_packed = sl_bytes_have_mark (self->file, 0, "\x1F\x8B", 2);
  g_autoptr (GBytes) text = is_packed ? unpack (self->file, error) : g_bytes_ref (self->file);
  g_autoptr (xmlDoc) document = text != NULL ? parse (text, error) : NULL;
  g_autoptr (GBytes) prepared = NULL;
  Drawing drawing = { self };

  if (document == NULL)
    return FALSE;

  for (xmlNode *node = xmlDocGetRootElement (document); node != NULL; node = get_next_element (node))
    if (!prepare_element (&drawing, node, error))
      return FALSE;

  if (sl_bytes_hold (text, 0, "<?xml-stylesheet") || sl_bytes_hold (text, 0, "@import"))
    sl_decoder_remark (self, _ ("The style sheet that it links is not applied"));

  self->is_plain = !drawing.is_changed;
  prepared = drawing.is_changed ? serialize (document) : g_bytes_ref (text);
  return sl_decoder_emit_loaded (self, prepared, "svg", error);
}
