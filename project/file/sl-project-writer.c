/* Writes a project as XML: first what a person would edit, then the pixels that make the file whole. */
#include "project/expand/sl-expand.h"
#include "project/file/sl-file.h"
#include "project/file/sl-path.h"
#include "project/file/sl-project-file-private.h"
#include "project/file/sl-remarks.h"
#include "project/model/sl-project-texts.h"
#include "project/model/sl-shared-layers.h"
#include "project/style/sl-restyle.h"

static void
set_display (SlPartWriter *self, guint display)
{
  sl_part_writer_set_display (self, "display", display);
}

static void
write_link (SlPartWriter *self, const SlLink *link)
{
  sl_xml_open (self->xml, "link");
  sl_xml_set_text (self->xml, "on", sl_trigger_get_id (link->trigger));
  sl_xml_set_text (self->xml, "to", link->target);
  if (link->display != SL_DISPLAY_OF_TARGET)
    set_display (self, link->display);
  sl_xml_set_flag (self->xml, "stub", link->is_stub);
  sl_part_writer_set_transition (self, "", &link->transition);
  sl_xml_close (self->xml);
}

static void
write_settings (SlPartWriter *self, const SlSetup *setup)
{
  for (guint i = 0; i < sl_setup_get_n_values (setup); i++)
    {
      const SlSettingValue *value = sl_setup_get_value (setup, i);
      g_autofree char *text = sl_setting_value_to_text (value);

      sl_xml_open (self->xml, "setting");
      sl_xml_set_text (self->xml, "name", value->setting->id);
      if (value->setting->scope == SL_SCOPE_DISPLAY)
        set_display (self, value->index);
      if (value->setting->scope == SL_SCOPE_CHARACTER)
        sl_xml_set_hex (self->xml, "character", 2, value->index);
      sl_xml_set_text (self->xml, "value", text);
      sl_xml_close (self->xml);
    }
}

static void
write_page (SlPartWriter *self, const SlPage *page)
{
  sl_xml_open (self->xml, "page");
  sl_xml_set_text (self->xml, "id", page->id);
  sl_xml_set_text (self->xml, "name", page->name);
  if (self->project->kit->n_displays > 1)
    set_display (self, page->display);
  if (page->has_position)
    {
      sl_xml_set_number (self->xml, "x", page->x);
      sl_xml_set_number (self->xml, "y", page->y);
    }
  if (page->pinned_address != 0)
    sl_xml_set_hex (self->xml, "address", 4, page->pinned_address);
  else if (page->placed_addresses[page->display] != 0)
    sl_xml_set_hex (self->xml, "placed", 4, page->placed_addresses[page->display]);
  sl_xml_set_flag (self->xml, "host", page->is_shown_by_host);
  sl_xml_set_flag (self->xml, "back-and-forth", page->goes_back_and_forth);
  if (sl_display_has_backlight (sl_project_get_display_of (self->project, page)))
    {
      sl_xml_set_hex (self->xml, "led-on", 2, page->led_on);
      sl_xml_set_hex (self->xml, "led-off", 2, page->led_off);
    }
  if (sl_project_find_card (self->project, page->companion) != NULL)
    sl_xml_set_text (self->xml, "with", page->companion);
  sl_xml_set_text (self->xml, "menu", page->menu);
  sl_xml_set_text (self->xml, "item", page->item);

  for (guint i = 0; i < page->frames->len; i++)
    sl_layer_writer_write_frame (self->layers, sl_page_get_frame (page, i));
  for (guint i = 0; i < page->links->len; i++)
    write_link (self, sl_page_get_link (page, i));
  write_settings (self, page->setup);

  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    if (display != page->display && page->placed_addresses[display] != 0)
      {
        sl_xml_open (self->xml, "copy");
        set_display (self, display);
        sl_xml_set_hex (self->xml, "placed", 4, page->placed_addresses[display]);
        sl_xml_close (self->xml);
      }

  sl_xml_close (self->xml);
}

static void
write_note (SlPartWriter *self, const SlNote *note)
{
  sl_xml_open (self->xml, note->type == SL_NOTE_GROUP ? "group" : "note");
  sl_xml_set_text (self->xml, "id", note->id);
  sl_xml_set_bounds (self->xml, note->x, note->y, note->width, note->height);
  sl_xml_close_with_text (self->xml, note->text);
}

static void
write_old_menu (SlPartWriter *self, const SlOldMenu *menu, int version)
{
  sl_xml_open (self->xml, version == 1 ? "menu" : "outline");
  sl_xml_set_text (self->xml, "id", menu->id);
  set_display (self, menu->display);
  sl_xml_set_flag (self->xml, "wrap", menu->wraps_around);
  sl_xml_set_unless_zero (self->xml, "timeout-ms", (int) menu->timeout_ms);
  sl_xml_close_with_text (self->xml, menu->outline);
}

static void
note_newer_layers (const SlFrame *frame, const char *page_id, gpointer data)
{
  gboolean *is_newer = data;

  for (guint i = 0; i < frame->layers->len; i++)
    *is_newer |= sl_layer_needs_version_2 (sl_frame_get_layer (frame, i));
}

static int
choose_version (const SlProject *project)
{
  gboolean is_newer = project->styles->len > 0 || sl_project_needs_expanding (project);

  sl_project_foreach_frame (project, note_newer_layers, &is_newer);
  return is_newer ? 2 : 1;
}

/* What the pages of parts, and the other languages, are made from. */
static void
write_makings (SlPartWriter *self)
{
  g_autoptr (GHashTable) glyphs = sl_project_list_expanded_glyphs (self->project);

  for (guint i = 0; i < self->project->translations->len; i++)
    sl_writer_write_translation (self, sl_project_get_translation (self->project, i));
  for (guint i = 0; i < self->project->styles->len; i++)
    sl_writer_write_style (self, sl_project_get_style (self->project, i));
  sl_writer_write_aliases (self);
  sl_writer_write_addresses (self);
  sl_layer_writer_add_glyphs (self->layers, glyphs);
}

static void
write_project (SlPartWriter *self)
{
  const SlProject *project = self->project;
  g_autoptr (GPtrArray) shared = sl_project_list_shared_layers (project);
  int version = choose_version (project);

  sl_xml_open (self->xml, "switchloom");
  sl_xml_set_number (self->xml, "version", version);
  sl_xml_set_text (self->xml, "kit", project->kit->id);
  sl_xml_set_unless_zero (self->xml, "modules",
                          project->kit->is_modular ? (int) project->kit->n_displays : 0);
  sl_xml_set_unless_zero (self->xml, "columns", (int) project->n_columns);

  if (sl_setup_get_n_values (project->setup) > 0)
    {
      sl_xml_open (self->xml, "setup");
      write_settings (self, project->setup);
      sl_xml_close (self->xml);
    }

  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    if (project->starts[display] != NULL)
      {
        sl_xml_open (self->xml, "start");
        sl_xml_set_text (self->xml, "page", project->starts[display]);
        if (project->kit->n_displays > 1)
          set_display (self, display);
        sl_xml_close (self->xml);
      }

  for (guint i = 0; i < shared->len; i++)
    sl_layer_writer_write_shared (self->layers, shared->pdata[i]);
  for (guint i = 0; i < project->pages->len; i++)
    {
      if (sl_project_get_page (project, i)->part != NULL)
        sl_writer_write_card (self, sl_project_get_page (project, i));
      else
        write_page (self, sl_project_get_page (project, i));
    }
  for (guint i = 0; i < project->old_menus->len; i++)
    write_old_menu (self, sl_project_get_old_menu (project, i), version);
  for (guint i = 0; i < project->notes->len; i++)
    write_note (self, sl_project_get_note (project, i));
  if (version > 1)
    write_makings (self);

  sl_layer_writer_write_embedded (self->layers);
  sl_xml_close (self->xml);
}

GBytes *
sl_project_serialize (const SlProject *self, const char *path)
{
  g_autofree char *folder = path != NULL ? sl_path_dup_folder (path) : NULL;
  GByteArray *output = g_byte_array_new ();
  xmlTextWriter *xml = sl_xml_writer_new (output);
  g_autoptr (SlLayerWriter) layers = sl_layer_writer_new (xml, folder);
  g_autoptr (SlProject) whole = sl_project_copy (self);
  g_autoptr (GBytes) saved = NULL;

  sl_project_furnish_styles (whole);
  sl_project_drop_spare_styles (whole);
  write_project (&(SlPartWriter){ xml, whole, layers });
  sl_xml_writer_finish (xml);
  saved = g_byte_array_free_to_bytes (output);
  return sl_remarks_put_back (self, saved);
}

gboolean
sl_project_save (const SlProject *self, const char *path, GError **error)
{
  g_autoptr (GBytes) xml = sl_project_serialize (self, path);

  if (sl_xml_check_limits (xml, error))
    return sl_file_replace (path, xml, error);
  sl_file_prefix_error (error, path, 0);
  return FALSE;
}
