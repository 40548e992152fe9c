/* Writes frames and their layers, and then the pixels that make the file whole. */
#include "project/file/sl-layer-writer.h"

#include "project/file/sl-file.h"
#include "project/model/sl-layer-options.h"

struct _SlLayerWriter
{
  xmlTextWriter *xml;
  const char *folder;
  /* From key to a layer that uses it; sorted, so that an edit moves no other line. */
  GTree *embedded;
};

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return g_strcmp0 (a, b);
}

SlLayerWriter *
sl_layer_writer_new (xmlTextWriter *xml, const char *folder)
{
  SlLayerWriter *self = g_new (SlLayerWriter, 1);

  *self = (SlLayerWriter){ xml, folder, g_tree_new_full (compare_keys, NULL, g_free, NULL) };
  return self;
}

void
sl_layer_writer_free (SlLayerWriter *self)
{
  g_tree_unref (self->embedded);
  g_free (self);
}

static void
write_source (SlLayerWriter *self, const char *path)
{
  g_autofree char *source =
      self->folder != NULL ? sl_file_make_relative (path, self->folder) : g_strdup (path);

  /* XML cannot hold every file name; the embedded copy then stands alone. */
  if (g_utf8_validate (source, -1, NULL) && !g_regex_match_simple ("[[:cntrl:]]", source, 0, 0))
    sl_xml_set_text (self->xml, "src", source);
}

static void
write_option (SlLayerWriter *self, const SlLayer *layer, const SlLayerOption *option)
{
  char color[16];
  int value;

  if (option->kind == SL_OPTION_FONT || option->kind == SL_OPTION_ICON)
    {
      const char *name = sl_layer_get_name_option (layer, option);

      sl_xml_set_text (self->xml, option->id, g_str_equal (name, SL_DEFAULT_FONT) ? NULL : name);
      return;
    }

  value = sl_layer_get_option (layer, option);
  if (value == option->initial && option->presence == SL_OPTION_OPTIONAL)
    return;

  if (option->kind == SL_OPTION_FLAG)
    sl_xml_set_flag (self->xml, option->id, value);
  else if (option->kind == SL_OPTION_CHOICE)
    sl_xml_set_text (self->xml, option->id, option->choices[value]);
  else if (option->kind == SL_OPTION_INK)
    {
      g_snprintf (color, sizeof color, "#%06X", layer->ink);
      sl_xml_set_text (self->xml, option->id, layer->ink == SL_INK_BACKGROUND ? "background" : color);
    }
  else
    sl_xml_set_number (self->xml, option->id, value);
}

static void
write_layer (SlLayerWriter *self, const SlLayer *layer, gboolean is_hidden)
{
  sl_xml_open (self->xml, sl_layer_type_get_id (layer->type));
  if (layer->path != NULL)
    write_source (self, layer->path);
  for (const SlLayerOption *option = sl_layer_next_option (layer->type, NULL); option != NULL;
       option = sl_layer_next_option (layer->type, option))
    write_option (self, layer, option);
  sl_xml_set_flag (self->xml, "hidden", is_hidden);

  if (layer->image != NULL)
    {
      sl_xml_set_text (self->xml, "embedded", sl_image_get_key (layer->image));
      g_tree_insert (self->embedded, g_strdup (sl_image_get_key (layer->image)), (gpointer) layer);
    }
  else if (sl_layer_has_glyphs (layer))
    g_tree_insert (self->embedded, sl_layer_dup_glyphs_key (layer), (gpointer) layer);

  if (layer->text != NULL)
    sl_xml_close_with_text (self->xml, layer->text);
  else
    sl_xml_close (self->xml);
}

void
sl_layer_writer_write_shared (SlLayerWriter *self, const SlLayer *layer)
{
  sl_xml_open (self->xml, "shared");
  sl_xml_set_text (self->xml, "name", layer->shared_name);
  write_layer (self, layer, FALSE);
  sl_xml_close (self->xml);
}

static void
write_use (SlLayerWriter *self, const SlLayer *layer)
{
  sl_xml_open (self->xml, "use");
  sl_xml_set_text (self->xml, "shared", layer->shared_name);
  sl_xml_set_flag (self->xml, "hidden", layer->is_hidden);
  sl_xml_close (self->xml);
}

void
sl_layer_writer_write_frame (SlLayerWriter *self, const SlFrame *frame)
{
  sl_xml_open (self->xml, "frame");
  sl_xml_set_unless_zero (self->xml, "ms", (int) frame->duration_ms);
  for (guint i = 0; i < frame->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (frame, i);

      if (layer->shared_name != NULL)
        write_use (self, layer);
      else
        write_layer (self, layer, layer->is_hidden);
    }
  sl_xml_close (self->xml);
}

static gboolean
write_pixels (gpointer key, gpointer value, gpointer xml)
{
  const SlLayer *layer = value;
  gsize size;
  const guchar *data =
      g_bytes_get_data (layer->image != NULL ? sl_image_get_file (layer->image) : layer->glyphs.bits, &size);
  g_autofree char *base64 = g_base64_encode (data, size);

  sl_xml_open (xml, layer->image != NULL ? "picture" : "glyphs");
  sl_xml_set_text (xml, "key", key);
  if (layer->image == NULL)
    sl_xml_set_bounds (xml, layer->glyphs.x, layer->glyphs.y, layer->glyphs.width, layer->glyphs.height);
  if (layer->glyphs.missing != 0)
    sl_xml_set_hex (xml, "missing", 4, layer->glyphs.missing);
  sl_xml_set_flag (xml, "font-missing", layer->glyphs.font_was_missing);
  xmlTextWriterWriteRaw (xml, (const xmlChar *) base64);
  sl_xml_close (xml);
  return FALSE;
}

void
sl_layer_writer_write_embedded (SlLayerWriter *self)
{
  if (g_tree_nnodes (self->embedded) == 0)
    return;

  sl_xml_open (self->xml, "embedded");
  g_tree_foreach (self->embedded, write_pixels, self->xml);
  sl_xml_close (self->xml);
}
