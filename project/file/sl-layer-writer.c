/* Writes frames and their layers, and then the pixels that make the file whole. */
#include "project/file/sl-layer-writer.h"

#include "project/file/sl-path.h"
#include "project/model/sl-layer-options.h"

struct _SlLayerWriter
{
  xmlTextWriter *xml;
  const char *folder;
  /* From key to Pixels; sorted, so that an edit moves no other line. */
  GTree *embedded;
};

/* One of the two is set. */
typedef struct
{
  SlImage *image;
  const SlGlyphs *glyphs;
} Pixels;

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return g_strcmp0 (a, b);
}

SlLayerWriter *
sl_layer_writer_new (xmlTextWriter *xml, const char *folder)
{
  SlLayerWriter *self = g_new (SlLayerWriter, 1);

  *self = (SlLayerWriter){ xml, folder, g_tree_new_full (compare_keys, NULL, g_free, g_free) };
  return self;
}

void
sl_layer_writer_free (SlLayerWriter *self)
{
  g_tree_unref (self->embedded);
  g_free (self);
}

/* Takes @key. */
static void
embed (SlLayerWriter *self, char *key, Pixels pixels)
{
  g_tree_insert (self->embedded, key, g_memdup2 (&pixels, sizeof pixels));
}

static void
embed_glyphs (gpointer key, gpointer glyphs, gpointer self)
{
  embed (self, g_strdup (key), (Pixels){ .glyphs = glyphs });
}

void
sl_layer_writer_add_glyphs (SlLayerWriter *self, GHashTable *glyphs)
{
  g_hash_table_foreach (glyphs, embed_glyphs, self);
}

static void
write_source (SlLayerWriter *self, const char *path)
{
  g_autofree char *source =
      self->folder != NULL ? sl_path_make_relative (path, self->folder) : g_strdup (path);

  /* XML cannot hold every file name; the embedded copy then stands alone. */
  if (g_utf8_validate (source, -1, NULL) && !g_regex_match_simple ("[[:cntrl:]]", source, 0, 0))
    sl_xml_set_text (self->xml, "src", source);
}

/* The settings of an effect that has been taken off are not kept. */
static gboolean
has_newer_option (const SlLayer *layer, const SlLayerOption *option)
{
  return sl_layer_get_option (layer, option) != option->initial &&
         sl_layer_heeds_option (layer, option, &sl_screens[SL_SCREEN_ROCKER]);
}

gboolean
sl_layer_needs_version_2 (const SlLayer *self)
{
  return self->effect != SL_LAYER_EFFECT_NONE || self->trim_left > 0 || self->trim_right > 0 ||
         self->ink == SL_INK_ACCENT || self->ink == SL_INK_MUTED;
}

/* A template's text leaves out the font and size of its style, so that a change there reaches it. */
static gboolean
is_worth_writing (const SlLayer *layer, const SlLayerOption *option, const SlStyle *style)
{
  if (option->kind == SL_OPTION_FONT)
    return !g_str_equal (layer->font, style != NULL ? style->font : SL_DEFAULT_FONT);
  if (option->presence != SL_OPTION_OPTIONAL)
    return TRUE;
  if (option->use == SL_OPTION_FOR_TEMPLATES && style == NULL)
    return FALSE;
  if (option->use != SL_OPTION_FOR_ALL)
    return has_newer_option (layer, option);
  if (option->offset == G_STRUCT_OFFSET (SlLayer, size) && style != NULL)
    return layer->size != style->size;
  return sl_layer_get_option (layer, option) != option->initial;
}

static void
write_option (SlLayerWriter *self, const SlLayer *layer, const SlLayerOption *option, const SlStyle *style)
{
  if (!is_worth_writing (layer, option, style))
    return;

  if (option->kind == SL_OPTION_FONT || option->kind == SL_OPTION_ICON)
    sl_xml_set_text (self->xml, option->id, sl_layer_get_name_option (layer, option));
  else if (option->kind == SL_OPTION_FLAG)
    sl_xml_set_flag (self->xml, option->id, sl_layer_get_option (layer, option));
  else if (option->kind == SL_OPTION_CHOICE)
    sl_xml_set_text (self->xml, option->id, option->choices[sl_layer_get_option (layer, option)]);
  else if (option->kind == SL_OPTION_INK && sl_ink_get_word (layer->ink) != NULL)
    sl_xml_set_text (self->xml, option->id, sl_ink_get_word (layer->ink));
  else if (option->kind == SL_OPTION_INK)
    sl_xml_set_color (self->xml, option->id, layer->ink);
  else
    sl_xml_set_number (self->xml, option->id, sl_layer_get_option (layer, option));
}

static void
write_layer (SlLayerWriter *self, const SlLayer *layer, gboolean is_hidden, const SlStyle *style)
{
  sl_xml_open (self->xml, sl_layer_type_get_id (layer->type));
  if (layer->path != NULL)
    write_source (self, layer->path);
  for (const SlLayerOption *option = sl_layer_next_option (layer->type, NULL); option != NULL;
       option = sl_layer_next_option (layer->type, option))
    write_option (self, layer, option, style);
  sl_xml_set_flag (self->xml, "hidden", is_hidden);

  if (layer->image != NULL)
    {
      sl_xml_set_text (self->xml, "embedded", sl_image_get_key (layer->image));
      embed (self, g_strdup (sl_image_get_key (layer->image)), (Pixels){ layer->image });
    }
  else if (sl_layer_has_glyphs (layer))
    embed (self, sl_layer_dup_glyphs_key (layer), (Pixels){ .glyphs = &layer->glyphs });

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
  write_layer (self, layer, FALSE, NULL);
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
sl_layer_writer_write_layers (SlLayerWriter *self, const SlFrame *frame, const SlStyle *style)
{
  for (guint i = 0; i < frame->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (frame, i);

      if (layer->shared_name != NULL)
        write_use (self, layer);
      else
        write_layer (self, layer, layer->is_hidden, style);
    }
}

void
sl_layer_writer_write_frame (SlLayerWriter *self, const SlFrame *frame)
{
  sl_xml_open (self->xml, "frame");
  sl_xml_set_unless_zero (self->xml, "ms", (int) frame->duration_ms);
  sl_layer_writer_write_layers (self, frame, NULL);
  sl_xml_close (self->xml);
}

static void
set_glyph_attributes (xmlTextWriter *xml, const SlGlyphs *glyphs)
{
  sl_xml_set_bounds (xml, glyphs->x, glyphs->y, glyphs->width, glyphs->height);
  if (glyphs->missing != 0)
    sl_xml_set_hex (xml, "missing", 4, glyphs->missing);
  sl_xml_set_flag (xml, "font-missing", glyphs->font_was_missing);
}

static gboolean
write_pixels (gpointer key, gpointer value, gpointer xml)
{
  const Pixels *pixels = value;
  gsize size;
  const guchar *data = g_bytes_get_data (
      pixels->image != NULL ? sl_image_get_file (pixels->image) : pixels->glyphs->bits, &size);
  g_autofree char *base64 = g_base64_encode (data, size);

  sl_xml_open (xml, pixels->image != NULL ? "picture" : "glyphs");
  sl_xml_set_text (xml, "key", key);
  if (pixels->image == NULL)
    set_glyph_attributes (xml, pixels->glyphs);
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
