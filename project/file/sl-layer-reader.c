/* Reads frames and their layers, choosing between linked files, embedded copies and fresh rendering. */
#include "project/file/sl-layer-reader.h"

#include "project/file/sl-census.h"
#include "project/file/sl-path.h"
#include "project/model/sl-layer-options.h"
#include "project/model/sl-text.h"
#include "project/render/sl-icons.h"
#include "project/render/sl-render.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

struct _SlLayerReader
{
  SlXml *xml;
  char *project_path;
  /* From key to element. */
  GHashTable *pictures;
  GHashTable *glyphs;
  /* From path or key to SlImage, so that each is decoded once. */
  GHashTable *images;
  /* From interned name to SlLayer. */
  GHashTable *shared;
  /* From key to SlGlyphs, which some layer owns, so that each is made once. */
  GHashTable *rendered;
  SlCensus decoded;
  /* The style whose template is being read, or NULL. */
  const SlStyle *style;
};

static void
free_layer (SlLayer *layer)
{
  sl_layer_clear (layer);
  g_free (layer);
}

SlLayerReader *
sl_layer_reader_new (SlXml *xml, const char *project_path)
{
  SlLayerReader *self = g_new0 (SlLayerReader, 1);

  self->xml = xml;
  self->project_path = g_strdup (project_path);
  self->pictures = g_hash_table_new (g_str_hash, g_str_equal);
  self->glyphs = g_hash_table_new (g_str_hash, g_str_equal);
  self->images = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) sl_image_unref);
  self->shared = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) free_layer);
  self->rendered = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return self;
}

void
sl_layer_reader_free (SlLayerReader *self)
{
  g_hash_table_unref (self->pictures);
  g_hash_table_unref (self->glyphs);
  g_hash_table_unref (self->images);
  g_hash_table_unref (self->shared);
  g_hash_table_unref (self->rendered);
  g_free (self->project_path);
  g_free (self);
}

void
sl_layer_reader_add_embedded (SlLayerReader *self, const SlElement *node)
{
  sl_xml_allow (self->xml, node, "");

  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      gboolean is_picture = sl_xml_is (child, "picture");

      if (!is_picture && !sl_xml_is (child, "glyphs"))
        sl_xml_reject (self->xml, child);
      sl_xml_allow (self->xml, child, is_picture ? "key" : "key x y width height missing font-missing");

      if (sl_xml_get (child, "key") == NULL)
        sl_xml_get_word (self->xml, child, "key", TRUE);
      else
        g_hash_table_insert (is_picture ? self->pictures : self->glyphs, (gpointer) sl_xml_get (child, "key"),
                             child);
    }
}

static GBytes *
decode_base64 (SlLayerReader *self, const SlElement *node)
{
  const char *text = sl_xml_get_text (self->xml, node);
  gsize size = 0;
  guchar *data = g_base64_decode (text, &size);

  return g_bytes_new_take (data, size);
}

static void
keep_image (SlLayerReader *self, const SlElement *node, const char *name, SlImage *image)
{
  GError *error = NULL;

  g_hash_table_insert (self->images, g_strdup (name), image);
  if (!sl_census_count_picture (&self->decoded, sl_image_get_width (image), sl_image_get_height (image),
                                &error))
    sl_xml_take_error (self->xml, node, error);
}

static SlImage *
get_linked_image (SlLayerReader *self, const SlElement *node, const char *path, GError **error)
{
  SlImage *image = g_hash_table_lookup (self->images, path);

  if (image == NULL && (image = sl_image_new_from_link (path, sl_xml_get (node, "embedded"), error)) != NULL)
    keep_image (self, node, path, image);
  return image;
}

static SlImage *
get_embedded_image (SlLayerReader *self, const char *key, const SlElement *node)
{
  SlImage *image = g_hash_table_lookup (self->images, key);
  g_autoptr (GBytes) bytes = image == NULL ? decode_base64 (self, node) : NULL;
  GError *error = NULL;

  if (image != NULL)
    return image;
  image = sl_image_new_from_bytes (bytes, &error);
  if (image != NULL)
    keep_image (self, node, key, image);
  else
    sl_xml_take_error (self->xml, node, error);
  return image;
}

static char *
resolve_source (const SlLayerReader *self, const char *source)
{
  if (source == NULL || (self->project_path == NULL && !g_path_is_absolute (source)))
    return NULL;
  return sl_path_find_linked (source, self->project_path);
}

static void
read_image (SlLayerReader *self, const SlElement *node, SlLayer *layer)
{
  const char *key = sl_xml_get (node, "embedded");
  const SlElement *embedded = key != NULL ? g_hash_table_lookup (self->pictures, key) : NULL;
  g_autofree char *path = resolve_source (self, sl_xml_get (node, "src"));
  g_autoptr (GError) error = NULL;
  SlImage *image = path != NULL ? get_linked_image (self, node, path, &error) : NULL;

  if (image == NULL && embedded != NULL)
    image = get_embedded_image (self, key, embedded);
  else if (error != NULL)
    sl_xml_take_error (self->xml, node, g_steal_pointer (&error));
  else if (image == NULL)
    sl_xml_fail (self->xml, node, _ ("<%s> needs “src”, or the key of an embedded picture"), node->name);
  layer->image = image != NULL ? sl_image_ref (image) : NULL;
  layer->path = g_steal_pointer (&path);
  layer->file_is_missing = error != NULL;
}

static SlInk
read_ink (SlLayerReader *self, const SlElement *node)
{
  const char *value = sl_xml_get_word (self->xml, node, "color", FALSE);
  SlInk ink = SL_INK_FOREGROUND;

  if (value == NULL || sl_ink_parse (value, &ink))
    return ink;

  sl_xml_fail (self->xml, node, _ ("color=\"%s\" is not #RRGGBB, “foreground” or “background”"), value);
  return SL_INK_FOREGROUND;
}

static void
read_glyphs (SlLayerReader *self, const SlElement *node, SlGlyphs *glyphs)
{
  glyphs->x = sl_xml_get_int (self->xml, node, "x", -SL_MAX_COORDINATE, SL_MAX_COORDINATE, 0);
  glyphs->y = sl_xml_get_int (self->xml, node, "y", -SL_MAX_COORDINATE, SL_MAX_COORDINATE, 0);
  glyphs->width = sl_xml_get_int (self->xml, node, "width", 0, SL_MAX_LAYER_SIDE, 0);
  glyphs->height = sl_xml_get_int (self->xml, node, "height", 0, SL_MAX_LAYER_SIDE, 0);
  glyphs->missing = sl_xml_get_hex (self->xml, node, "missing", 1, 0x10FFFF, 0);
  glyphs->font_was_missing = sl_xml_get_boolean (self->xml, node, "font-missing");
  glyphs->bits = decode_base64 (self, node);

  if (g_bytes_get_size (glyphs->bits) != (gsize) (glyphs->width + 7) / 8 * glyphs->height)
    sl_xml_fail (self->xml, node,
                 _ ("These pixels do not match their width and height. Remove the element to have the text "
                    "drawn anew"));
}

void
sl_layer_reader_fill_store (SlLayerReader *self, SlGlyphStore *store)
{
  GHashTableIter iter;
  gpointer key;
  gpointer node;

  g_hash_table_iter_init (&iter, self->glyphs);
  while (self->xml->error == NULL && g_hash_table_iter_next (&iter, &key, &node))
    {
      SlGlyphs glyphs = { 0 };

      read_glyphs (self, node, &glyphs);
      sl_glyph_store_add (store, key, glyphs);
    }
}

static void
find_glyphs (SlLayerReader *self, SlLayer *layer)
{
  g_autofree char *key = sl_layer_dup_glyphs_key (layer);
  const SlGlyphs *known = g_hash_table_lookup (self->rendered, key);
  const SlElement *embedded = g_hash_table_lookup (self->glyphs, key);

  if (known != NULL)
    {
      layer->glyphs = *known;
      g_bytes_ref (known->bits);
      return;
    }

  if (embedded != NULL)
    read_glyphs (self, embedded, &layer->glyphs);
  else
    sl_layer_render_glyphs (layer);
  g_hash_table_insert (self->rendered, g_steal_pointer (&key),
                       g_memdup2 (&layer->glyphs, sizeof layer->glyphs));
}

static void
read_option (SlLayerReader *self, const SlElement *node, const SlLayerOption *option, SlLayer *layer)
{
  const char *name;

  if (sl_xml_get (node, option->id) == NULL)
    {
      sl_xml_get_word (self->xml, node, option->id, option->presence == SL_OPTION_REQUIRED);
      return;
    }

  switch (option->kind)
    {
    case SL_OPTION_FLAG:
      sl_layer_set_option (layer, option, sl_xml_get_boolean (self->xml, node, option->id));
      break;
    case SL_OPTION_CHOICE:
      sl_layer_set_option (layer, option,
                           (int) sl_xml_get_choice (self->xml, node, option->id, option->choices));
      break;
    case SL_OPTION_INK:
      layer->ink = read_ink (self, node);
      break;
    case SL_OPTION_FONT:
      layer->font = sl_xml_get_word (self->xml, node, option->id, TRUE);
      break;
    case SL_OPTION_ICON:
      name = sl_xml_get_word (self->xml, node, option->id, TRUE);
      if (sl_icon_find (name) != NULL)
        layer->icon = g_intern_static_string (sl_icon_find (name)->id);
      else
        sl_xml_fail (self->xml, node, _ ("There is no icon “%s”"), name);
      break;
    default:
      sl_layer_set_option (
          layer, option,
          sl_xml_get_int (self->xml, node, option->id, option->min, option->max, option->initial));
    }
}

static void
read_options (SlLayerReader *self, const SlElement *node, SlLayer *layer)
{
  g_autoptr (GString) names = g_string_new (layer->type == SL_LAYER_IMAGE    ? "hidden src embedded"
                                            : layer->type == SL_LAYER_PIXELS ? "hidden embedded"
                                                                             : "hidden");

  for (const SlLayerOption *option = sl_layer_next_option (layer->type, NULL); option != NULL;
       option = sl_layer_next_option (layer->type, option))
    if (option->use != SL_OPTION_FOR_TEMPLATES || self->style != NULL)
      g_string_append (g_string_append_c (names, ' '), option->id);
  sl_xml_allow (self->xml, node, names->str);

  for (const SlLayerOption *option = sl_layer_next_option (layer->type, NULL); option != NULL;
       option = sl_layer_next_option (layer->type, option))
    read_option (self, node, option, layer);
}

static void
read_text (SlLayerReader *self, const SlElement *node, SlLayer *layer)
{
  const char *text = sl_xml_get_text (self->xml, node);

  if (g_utf8_strlen (text, -1) > SL_MAX_TEXT_LENGTH)
    sl_xml_fail (self->xml, node, _ ("The text is over the limit of %d characters"), SL_MAX_TEXT_LENGTH);
  layer->text = sl_text_make_savable (text);
}

/* After a fault, which ends the reading, the layer may be incomplete. */
static SlLayer
read_layer (SlLayerReader *self, const SlElement *node)
{
  SlLayerType type = 0;
  SlLayer layer;

  while (type + 1 < SL_N_LAYER_TYPES && !sl_xml_is (node, sl_layer_type_get_id (type)))
    type++;
  if (!sl_xml_is (node, sl_layer_type_get_id (type)))
    sl_xml_reject (self->xml, node);

  layer = sl_layer_make (type);
  if (type == SL_LAYER_TEXT && self->style != NULL)
    {
      layer.font = self->style->font;
      layer.size = self->style->size;
    }
  read_options (self, node, &layer);
  if (type == SL_LAYER_TEXT)
    read_text (self, node, &layer);
  else
    sl_xml_expect_no_children (self->xml, node);

  if (self->xml->error == NULL && sl_layer_has_glyphs (&layer))
    find_glyphs (self, &layer);
  if (self->xml->error == NULL && (type == SL_LAYER_IMAGE || type == SL_LAYER_PIXELS))
    read_image (self, node, &layer);
  return layer;
}

void
sl_layer_reader_add_shared (SlLayerReader *self, const SlElement *node)
{
  const char *name = sl_xml_get_word (self->xml, node, "name", TRUE);
  const SlElement *child = sl_xml_get_first_child (self->xml, node);
  SlLayer layer;

  sl_xml_allow (self->xml, node, "name");
  if (child == NULL || sl_xml_get_next (self->xml, child) != NULL)
    sl_xml_fail (self->xml, node, _ ("<shared> holds exactly one layer"));
  else if (g_hash_table_contains (self->shared, name))
    sl_xml_fail (self->xml, node, _ ("Two shared layers are called “%s”"), name);
  else
    {
      layer = read_layer (self, child);
      layer.shared_name = name;
      g_hash_table_insert (self->shared, (gpointer) name, g_memdup2 (&layer, sizeof layer));
    }
}

static SlLayer
read_use (SlLayerReader *self, const SlElement *node)
{
  const char *name = sl_xml_get_word (self->xml, node, "shared", TRUE);
  const SlLayer *shared = g_hash_table_lookup (self->shared, name);

  sl_xml_allow (self->xml, node, "shared hidden");
  sl_xml_expect_no_children (self->xml, node);
  if (shared == NULL && name != NULL)
    sl_xml_fail (self->xml, node, _ ("There is no shared layer “%s”"), name);
  return shared != NULL ? sl_layer_copy (shared) : sl_layer_make (SL_LAYER_RECTANGLE);
}

static guint
read_duration_ms (SlLayerReader *self, const SlElement *node)
{
  const char *text = sl_xml_get (node, "ms");

  if (text != NULL && g_ascii_strtoll (text, NULL, 10) > (gint64) SL_MAX_DURATION_MS)
    sl_xml_fail (self->xml, node, _ ("ms=\"%s\": the duration is over the limit of 24 hours"), text);
  return sl_xml_get_int (self->xml, node, "ms", 1, SL_MAX_DURATION_MS, 0);
}

void
sl_layer_reader_read_layer (SlLayerReader *self, const SlElement *node, SlFrame *frame)
{
  SlLayer layer = sl_xml_is (node, "use") ? read_use (self, node) : read_layer (self, node);

  layer.is_hidden = sl_xml_get_boolean (self->xml, node, "hidden");
  sl_frame_add_layer (frame, layer);
}

void
sl_layer_reader_read_layers (SlLayerReader *self, const SlElement *node, SlFrame *frame, const SlStyle *style)
{
  self->style = style;
  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    sl_layer_reader_read_layer (self, child, frame);
  self->style = NULL;
}

void
sl_layer_reader_read_frame (SlLayerReader *self, const SlElement *node, SlPage *page)
{
  SlFrame *frame = sl_page_add_frame (page, read_duration_ms (self, node));

  sl_xml_allow (self->xml, node, "ms");
  sl_layer_reader_read_layers (self, node, frame, NULL);
}
