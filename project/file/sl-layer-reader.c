/* Reads frames and their layers, choosing between linked files, embedded copies and fresh rendering. */
#include "project/file/sl-layer-reader.h"

#include "project/render/sl-render.h"
#include "project/sl-project-error.h"
#include "protocol/sl-hex.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_OFFSET 32767

struct _SlLayerReader
{
  SlXml *xml;
  char *folder;
  /* From key to element. */
  GHashTable *pictures;
  GHashTable *glyphs;
  /* From path or key to SlImage, so that each is decoded once. */
  GHashTable *images;
};

SlLayerReader *
sl_layer_reader_new (SlXml *xml, const char *folder)
{
  SlLayerReader *self = g_new (SlLayerReader, 1);

  self->xml = xml;
  self->folder = g_strdup (folder);
  self->pictures = g_hash_table_new (g_str_hash, g_str_equal);
  self->glyphs = g_hash_table_new (g_str_hash, g_str_equal);
  self->images = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) sl_image_unref);
  return self;
}

void
sl_layer_reader_free (SlLayerReader *self)
{
  g_hash_table_unref (self->pictures);
  g_hash_table_unref (self->glyphs);
  g_hash_table_unref (self->images);
  g_free (self->folder);
  g_free (self);
}

void
sl_layer_reader_add_embedded (SlLayerReader *self, const xmlNode *node)
{
  sl_xml_allow (self->xml, node, "");

  for (xmlNode *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      gboolean is_picture = sl_xml_is (child, "picture");

      if (!is_picture && !sl_xml_is (child, "glyphs"))
        sl_xml_reject (self->xml, child);
      sl_xml_allow (self->xml, child, is_picture ? "key" : "key x y width height");

      if (sl_xml_get (child, "key") == NULL)
        sl_xml_get_word (self->xml, child, "key", TRUE);
      else
        g_hash_table_insert (is_picture ? self->pictures : self->glyphs, (gpointer) sl_xml_get (child, "key"),
                             child);
    }
}

static GBytes *
decode_base64 (SlLayerReader *self, const xmlNode *node)
{
  g_autofree char *text = sl_xml_dup_text (self->xml, node);
  gsize size = 0;
  guchar *data = g_base64_decode (text, &size);

  return g_bytes_new_take (data, size);
}

static SlImage *
get_linked_image (SlLayerReader *self, const char *path, GError **error)
{
  SlImage *image = g_hash_table_lookup (self->images, path);

  if (image == NULL && (image = sl_image_new_from_file (path, error)) != NULL)
    g_hash_table_insert (self->images, g_strdup (path), image);
  return image;
}

static SlImage *
get_embedded_image (SlLayerReader *self, const char *key, const xmlNode *node)
{
  SlImage *image = g_hash_table_lookup (self->images, key);
  g_autoptr (GBytes) bytes = image == NULL ? decode_base64 (self, node) : NULL;
  GError *error = NULL;

  if (image != NULL)
    return image;

  image = sl_image_new_from_bytes (bytes, &error);
  if (image != NULL)
    g_hash_table_insert (self->images, g_strdup (key), image);
  else
    sl_xml_take_error (self->xml, node, error);
  return image;
}

static char *
resolve_source (const SlLayerReader *self, const char *source)
{
  g_autofree char *as_written = NULL;
  g_autofree char *with_slashes = NULL;

  if (source == NULL || (self->folder == NULL && !g_path_is_absolute (source)))
    return NULL;

  /* A file written by hand on Windows has backslashes. */
  as_written = g_canonicalize_filename (source, self->folder);
  with_slashes = g_strdelimit (g_strdup (source), "\\", '/');
  return strchr (source, '\\') == NULL || g_file_test (as_written, G_FILE_TEST_EXISTS)
             ? g_steal_pointer (&as_written)
             : g_canonicalize_filename (with_slashes, self->folder);
}

static gboolean
read_image (SlLayerReader *self, const xmlNode *node, SlLayer *layer)
{
  const char *key = sl_xml_get (node, "embedded");
  const xmlNode *embedded = key != NULL ? g_hash_table_lookup (self->pictures, key) : NULL;
  g_autofree char *path = resolve_source (self, sl_xml_get (node, "src"));
  g_autoptr (GError) error = NULL;
  SlImage *image = path != NULL ? get_linked_image (self, path, &error) : NULL;

  sl_xml_allow (self->xml, node, "src embedded x y");
  if (sl_xml_get_first_child (self->xml, node) != NULL)
    sl_xml_reject (self->xml, sl_xml_get_first_child (self->xml, node));

  if (image == NULL && embedded != NULL)
    image = get_embedded_image (self, key, embedded);
  else if (error != NULL)
    sl_xml_take_error (self->xml, node, g_steal_pointer (&error));
  else if (image == NULL)
    sl_xml_fail (self->xml, node, _ ("<image> needs “src”, or the key of an embedded picture"));
  if (image == NULL)
    return FALSE;

  *layer = sl_layer_make_image (image, path);
  layer->file_is_missing = error != NULL;
  return TRUE;
}

static SlInk
read_ink (SlLayerReader *self, const xmlNode *node)
{
  const char *value = sl_xml_get_word (self->xml, node, "color", FALSE);
  guint color;

  if (value == NULL || g_ascii_strcasecmp (value, "foreground") == 0)
    return SL_INK_FOREGROUND;
  if (g_ascii_strcasecmp (value, "background") == 0)
    return SL_INK_BACKGROUND;
  if (value[0] == '#' && strlen (value) == 7 && sl_hex_parse_number (value + 1, SL_RGB_WHITE, &color))
    return color;

  sl_xml_fail (self->xml, node, _ ("color=\"%s\" is not #RRGGBB, “foreground” or “background”"), value);
  return SL_INK_FOREGROUND;
}

static void
read_glyphs (SlLayerReader *self, const xmlNode *node, SlGlyphs *glyphs)
{
  glyphs->x = sl_xml_get_int (self->xml, node, "x", -SL_MAX_COORDINATE, SL_MAX_COORDINATE, 0);
  glyphs->y = sl_xml_get_int (self->xml, node, "y", -SL_MAX_COORDINATE, SL_MAX_COORDINATE, 0);
  glyphs->width = sl_xml_get_int (self->xml, node, "width", 0, MAX_OFFSET, 0);
  glyphs->height = sl_xml_get_int (self->xml, node, "height", 0, MAX_OFFSET, 0);
  glyphs->bits = decode_base64 (self, node);

  if (g_bytes_get_size (glyphs->bits) != (gsize) (glyphs->width + 7) / 8 * glyphs->height)
    sl_xml_fail (self->xml, node,
                 _ ("These pixels do not match their width and height. Remove the element to have the text "
                    "drawn anew"));
}

static void
read_text (SlLayerReader *self, const xmlNode *node, SlLayer *layer)
{
  g_autofree char *text = sl_xml_dup_text (self->xml, node);
  const char *font = sl_xml_get_word (self->xml, node, "font", FALSE);
  g_autofree char *key = NULL;
  const xmlNode *embedded;

  sl_xml_allow (self->xml, node, "x y font size bold align width color");
  if (g_utf8_strlen (text, -1) > SL_MAX_TEXT_LENGTH)
    sl_xml_fail (self->xml, node, _ ("The text is over the limit of %d characters"), SL_MAX_TEXT_LENGTH);

  *layer = sl_layer_make_text (text, 0, 0);
  if (font != NULL)
    layer->font = font;
  layer->size = sl_xml_get_int (self->xml, node, "size", 1, SL_MAX_TEXT_SIZE, SL_DEFAULT_TEXT_SIZE);
  layer->is_bold = sl_xml_get_boolean (self->xml, node, "bold");
  layer->alignment =
      sl_xml_get_choice (self->xml, node, "align", (const char *const[]){ "left", "center", "right", NULL });
  layer->width = sl_xml_get_int (self->xml, node, "width", 0, MAX_OFFSET, 0);
  layer->ink = read_ink (self, node);

  key = sl_layer_dup_glyphs_key (layer);
  embedded = g_hash_table_lookup (self->glyphs, key);
  if (embedded != NULL)
    read_glyphs (self, embedded, &layer->glyphs);
  else
    sl_layer_render_text (layer);
}

static void
read_rectangle (SlLayerReader *self, const xmlNode *node, SlLayer *layer)
{
  sl_xml_allow (self->xml, node, "x y width height color outline");
  sl_xml_get_word (self->xml, node, "width", TRUE);
  sl_xml_get_word (self->xml, node, "height", TRUE);

  *layer = sl_layer_make_rectangle (0, 0, sl_xml_get_int (self->xml, node, "width", 0, MAX_OFFSET, 0),
                                    sl_xml_get_int (self->xml, node, "height", 0, MAX_OFFSET, 0));
  layer->ink = read_ink (self, node);
  layer->is_outline = sl_xml_get_boolean (self->xml, node, "outline");
}

void
sl_layer_reader_read_frame (SlLayerReader *self, const xmlNode *node, SlPage *page)
{
  SlFrame *frame = sl_page_add_frame (page, sl_xml_get_int (self->xml, node, "ms", 1, SL_MAX_DURATION_MS, 0));

  sl_xml_allow (self->xml, node, "ms");

  for (xmlNode *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      SlLayer layer;

      if (sl_xml_is (child, "text"))
        read_text (self, child, &layer);
      else if (sl_xml_is (child, "rectangle"))
        read_rectangle (self, child, &layer);
      else if (!sl_xml_is (child, "image") || !read_image (self, child, &layer))
        {
          sl_xml_reject (self->xml, child);
          return;
        }

      layer.x = sl_xml_get_int (self->xml, child, "x", -MAX_OFFSET, MAX_OFFSET, 0);
      layer.y = sl_xml_get_int (self->xml, child, "y", -MAX_OFFSET, MAX_OFFSET, 0);
      sl_frame_add_layer (frame, layer);
    }
}
