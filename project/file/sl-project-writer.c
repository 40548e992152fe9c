/* Writes a project as XML: first what a person would edit, then the pixels that make the file whole. */
#include "project/file/sl-file.h"
#include "project/file/sl-project-file.h"

#include <libxml/xmlwriter.h>

typedef struct
{
  xmlTextWriter *xml;
  const SlProject *project;
  const char *folder;
  /* From key to the layer that first used it; sorted, so that an edit moves no other line. */
  GTree *embedded;
} Writer;

static void
open_element (Writer *self, const char *name)
{
  xmlTextWriterStartElement (self->xml, (const xmlChar *) name);
}

static void
close_element (Writer *self)
{
  xmlTextWriterEndElement (self->xml);
}

static void
close_with_text (Writer *self, const char *text)
{
  xmlTextWriterWriteString (self->xml, (const xmlChar *) text);
  close_element (self);
}

static void
set_text (Writer *self, const char *name, const char *value)
{
  if (value != NULL)
    xmlTextWriterWriteAttribute (self->xml, (const xmlChar *) name, (const xmlChar *) value);
}

static void
set_flag (Writer *self, const char *name, gboolean value)
{
  set_text (self, name, value ? "true" : NULL);
}

static void
set_number (Writer *self, const char *name, int value)
{
  char text[16];

  g_snprintf (text, sizeof text, "%d", value);
  set_text (self, name, text);
}

static void
set_unless_zero (Writer *self, const char *name, int value)
{
  if (value != 0)
    set_number (self, name, value);
}

static void
set_hex (Writer *self, const char *name, int n_digits, guint value)
{
  char text[16];

  g_snprintf (text, sizeof text, "%0*X", n_digits, value);
  set_text (self, name, text);
}

static void
set_display (Writer *self, guint display)
{
  set_text (self, "display", sl_kit_get_display (self->project->kit, display)->id);
}

static void
set_ink (Writer *self, SlInk ink)
{
  char text[16];

  g_snprintf (text, sizeof text, "#%06X", ink);
  if (ink != SL_INK_FOREGROUND)
    set_text (self, "color", ink == SL_INK_BACKGROUND ? "background" : text);
}

static void
write_image (Writer *self, const SlLayer *layer)
{
  g_autofree char *relative =
      layer->path != NULL && self->folder != NULL ? sl_file_make_relative (layer->path, self->folder) : NULL;
  const char *source = relative != NULL ? relative : layer->path;

  open_element (self, "image");
  /* XML cannot hold every file name; the embedded copy then stands alone. */
  if (source != NULL && g_utf8_validate (source, -1, NULL) &&
      !g_regex_match_simple ("[[:cntrl:]]", source, 0, 0))
    set_text (self, "src", source);
  set_unless_zero (self, "x", layer->x);
  set_unless_zero (self, "y", layer->y);
  set_text (self, "embedded", sl_image_get_key (layer->image));
  close_element (self);
  g_tree_insert (self->embedded, g_strdup (sl_image_get_key (layer->image)), (gpointer) layer);
}

static void
write_text (Writer *self, const SlLayer *layer)
{
  static const char *const alignments[] = { NULL, "center", "right" };

  open_element (self, "text");
  set_number (self, "x", layer->x);
  set_number (self, "y", layer->y);
  set_unless_zero (self, "width", layer->width);
  set_text (self, "align", alignments[layer->alignment]);
  set_text (self, "font", g_str_equal (layer->font, SL_DEFAULT_FONT) ? NULL : layer->font);
  set_unless_zero (self, "size", layer->size == SL_DEFAULT_TEXT_SIZE ? 0 : layer->size);
  set_flag (self, "bold", layer->is_bold);
  set_ink (self, layer->ink);
  close_with_text (self, layer->text);
  g_tree_insert (self->embedded, sl_layer_dup_glyphs_key (layer), (gpointer) layer);
}

static void
set_bounds (Writer *self, int x, int y, int width, int height)
{
  set_number (self, "x", x);
  set_number (self, "y", y);
  set_number (self, "width", width);
  set_number (self, "height", height);
}

static void
write_rectangle (Writer *self, const SlLayer *layer)
{
  open_element (self, "rectangle");
  set_bounds (self, layer->x, layer->y, layer->width, layer->height);
  set_flag (self, "outline", layer->is_outline);
  set_ink (self, layer->ink);
  close_element (self);
}

static void
write_frame (Writer *self, const SlFrame *frame)
{
  open_element (self, "frame");
  set_unless_zero (self, "ms", (int) frame->duration_ms);

  for (guint i = 0; i < frame->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (frame, i);

      if (layer->type == SL_LAYER_IMAGE)
        write_image (self, layer);
      else if (layer->type == SL_LAYER_TEXT)
        write_text (self, layer);
      else
        write_rectangle (self, layer);
    }

  close_element (self);
}

static void
write_link (Writer *self, const SlLink *link)
{
  open_element (self, "link");
  set_text (self, "on", sl_trigger_get_id (link->trigger));
  set_text (self, "to", link->target);
  if (link->display != SL_DISPLAY_OF_TARGET)
    set_display (self, link->display);
  set_flag (self, "stub", link->is_stub);
  close_element (self);
}

static void
write_settings (Writer *self, const SlSetup *setup)
{
  for (guint i = 0; i < sl_setup_get_n_values (setup); i++)
    {
      const SlSettingValue *value = sl_setup_get_value (setup, i);
      g_autofree char *text = sl_setting_value_to_text (value);

      open_element (self, "setting");
      set_text (self, "name", value->setting->id);
      if (value->setting->scope == SL_SCOPE_DISPLAY)
        set_display (self, value->index);
      if (value->setting->scope == SL_SCOPE_CHARACTER)
        set_hex (self, "character", 2, value->index);
      set_text (self, "value", text);
      close_element (self);
    }
}

static void
write_page (Writer *self, const SlPage *page)
{
  open_element (self, "page");
  set_text (self, "id", page->id);
  set_text (self, "name", page->name);
  if (self->project->kit->n_displays > 1)
    set_display (self, page->display);
  if (page->has_position)
    {
      set_number (self, "x", page->x);
      set_number (self, "y", page->y);
    }
  if (page->pinned_address != 0)
    set_hex (self, "address", 4, page->pinned_address);
  else if (page->placed_addresses[page->display] != 0)
    set_hex (self, "placed", 4, page->placed_addresses[page->display]);
  set_flag (self, "host", page->is_shown_by_host);
  if (sl_display_has_backlight (sl_project_get_display_of (self->project, page)))
    {
      set_hex (self, "led-on", 2, page->led_on);
      set_hex (self, "led-off", 2, page->led_off);
    }
  set_text (self, "menu", page->menu);
  set_text (self, "item", page->item);

  for (guint i = 0; i < page->frames->len; i++)
    write_frame (self, sl_page_get_frame (page, i));
  for (guint i = 0; i < page->links->len; i++)
    write_link (self, sl_page_get_link (page, i));
  write_settings (self, page->setup);

  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    if (display != page->display && page->placed_addresses[display] != 0)
      {
        open_element (self, "copy");
        set_display (self, display);
        set_hex (self, "placed", 4, page->placed_addresses[display]);
        close_element (self);
      }

  close_element (self);
}

static void
write_note (Writer *self, const SlNote *note)
{
  open_element (self, note->type == SL_NOTE_GROUP ? "group" : "note");
  set_text (self, "id", note->id);
  set_bounds (self, note->x, note->y, note->width, note->height);
  close_with_text (self, note->text);
}

static void
write_menu (Writer *self, const SlMenu *menu)
{
  open_element (self, "menu");
  set_text (self, "id", menu->id);
  set_display (self, menu->display);
  set_flag (self, "wrap", menu->wraps_around);
  set_unless_zero (self, "timeout-ms", (int) menu->timeout_ms);
  close_with_text (self, menu->outline);
}

static gboolean
write_embedded (gpointer key, gpointer value, gpointer user_data)
{
  Writer *self = user_data;
  const SlLayer *layer = value;
  gsize size;
  const guchar *data = g_bytes_get_data (
      layer->type == SL_LAYER_IMAGE ? sl_image_get_file (layer->image) : layer->glyphs.bits, &size);
  g_autofree char *base64 = g_base64_encode (data, size);

  open_element (self, layer->type == SL_LAYER_IMAGE ? "picture" : "glyphs");
  set_text (self, "key", key);
  if (layer->type == SL_LAYER_TEXT)
    set_bounds (self, layer->glyphs.x, layer->glyphs.y, layer->glyphs.width, layer->glyphs.height);
  xmlTextWriterWriteRaw (self->xml, (const xmlChar *) base64);
  close_element (self);
  return FALSE;
}

static void
write_project (Writer *self)
{
  const SlProject *project = self->project;

  open_element (self, "switchloom");
  set_number (self, "version", SL_FORMAT_VERSION);
  set_text (self, "kit", project->kit->id);
  set_unless_zero (self, "modules", project->kit->is_modular ? (int) project->kit->n_displays : 0);
  set_unless_zero (self, "columns", (int) project->n_columns);

  if (sl_setup_get_n_values (project->setup) > 0)
    {
      open_element (self, "setup");
      write_settings (self, project->setup);
      close_element (self);
    }

  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    if (project->starts[display] != NULL)
      {
        open_element (self, "start");
        set_text (self, "page", project->starts[display]);
        if (project->kit->n_displays > 1)
          set_display (self, display);
        close_element (self);
      }

  for (guint i = 0; i < project->pages->len; i++)
    write_page (self, sl_project_get_page (project, i));
  for (guint i = 0; i < project->menus->len; i++)
    write_menu (self, sl_project_get_menu (project, i));
  for (guint i = 0; i < project->notes->len; i++)
    write_note (self, sl_project_get_note (project, i));

  if (g_tree_nnodes (self->embedded) > 0)
    {
      open_element (self, "embedded");
      g_tree_foreach (self->embedded, write_embedded, self);
      close_element (self);
    }

  close_element (self);
}

static int
append_output (void *output, const char *bytes, int size)
{
  g_byte_array_append (output, (const guint8 *) bytes, size);
  return size;
}

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return g_strcmp0 (a, b);
}

GBytes *
sl_project_serialize (const SlProject *self, const char *path)
{
  g_autofree char *absolute = path != NULL ? g_canonicalize_filename (path, NULL) : NULL;
  g_autofree char *folder = path != NULL ? g_path_get_dirname (absolute) : NULL;
  g_autoptr (GTree) embedded = g_tree_new_full (compare_keys, NULL, g_free, NULL);
  GByteArray *output = g_byte_array_new ();
  Writer writer = { xmlNewTextWriter (xmlOutputBufferCreateIO (append_output, NULL, output, NULL)), self,
                    folder, embedded };

  xmlTextWriterSetIndent (writer.xml, TRUE);
  xmlTextWriterSetIndentString (writer.xml, (const xmlChar *) "  ");
  xmlTextWriterStartDocument (writer.xml, NULL, "UTF-8", NULL);
  write_project (&writer);
  xmlTextWriterEndDocument (writer.xml);
  xmlFreeTextWriter (writer.xml);

  return g_byte_array_free_to_bytes (output);
}

gboolean
sl_project_save (const SlProject *self, const char *path, GError **error)
{
  g_autoptr (GBytes) xml = sl_project_serialize (self, path);

  return sl_file_replace (path, xml, error);
}
