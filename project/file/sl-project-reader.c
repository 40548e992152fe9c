/* Reads a project from its XML. What the kit cannot do is left for the compiler to say. */
#include "project/file/sl-file.h"
#include "project/file/sl-project-file-private.h"
#include "project/file/sl-remarks.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"
#include "project/style/sl-restyle.h"
#include "protocol/families/sl-kit-table.h"

#include <glib/gi18n.h>
#include <string.h>

static guint
read_display (SlPartReader *self, const SlElement *node, guint fallback)
{
  return sl_part_reader_read_display (self, node, "display", fallback);
}

static const char *
read_new_id (SlPartReader *self, const SlElement *node)
{
  return sl_part_reader_read_id (self, node, self->ids);
}

const char *
sl_reader_read_reference (SlPartReader *self, const SlElement *node, const char *name, const char *from,
                          const char *port)
{
  SlReference reference = { node, from, port, sl_xml_get_word (self->xml, node, name, TRUE) };
  const char *meant = g_hash_table_lookup (self->project->aliases, reference.to);

  if (meant != NULL)
    reference.to = meant;
  g_array_append_val (self->references, reference);
  return reference.to;
}

static int
read_coordinate (SlPartReader *self, const SlElement *node, const char *name)
{
  return sl_xml_get_int (self->xml, node, name, -SL_MAX_COORDINATE, SL_MAX_COORDINATE, 0);
}

void
sl_reader_read_position (SlPartReader *self, const SlElement *node, SlPage *page)
{
  if (sl_xml_get (node, "x") != NULL || sl_xml_get (node, "y") != NULL)
    sl_page_set_position (page, read_coordinate (self, node, "x"), read_coordinate (self, node, "y"));
}

static void
read_setting (SlPartReader *self, const SlElement *node, SlSetup *setup, gboolean is_in_page)
{
  static const char *const attributes[] = { "name value", "name value display", "name value",
                                            "name value character" };
  const char *name = sl_xml_get_word (self->xml, node, "name", TRUE);
  const SlSetting *setting = name != NULL ? sl_kit_find_setting (self->project->kit, name) : NULL;
  GError *error = NULL;
  guint index = 0;

  if (sl_xml_get_word (self->xml, node, "value", TRUE) == NULL || name == NULL)
    return;
  if (setting == NULL || (setting->scope == SL_SCOPE_ADDRESS) != is_in_page)
    {
      sl_xml_fail (self->xml, node, _ ("The %s has no setting “%s” for <%s>"), self->project->kit->name, name,
                   node->parent->name);
      return;
    }

  sl_xml_allow (self->xml, node, attributes[setting->scope]);
  if (setting->scope == SL_SCOPE_DISPLAY && sl_xml_get_word (self->xml, node, "display", TRUE) != NULL)
    index = read_display (self, node, 0);
  if (setting->scope == SL_SCOPE_CHARACTER && sl_xml_get_word (self->xml, node, "character", TRUE) != NULL)
    index = sl_xml_get_hex (self->xml, node, "character", 0, 0xFF, 0);

  if (!sl_setup_set_from_text (setup, setting, index, sl_xml_get (node, "value"), &error))
    sl_xml_take_error (self->xml, node, error);
}

static void
read_setup (SlPartReader *self, const SlElement *node)
{
  sl_xml_allow (self->xml, node, "");

  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      if (sl_xml_is (child, "setting"))
        read_setting (self, child, self->project->setup, FALSE);
      else
        sl_xml_reject (self->xml, child);
    }
}

static void
read_link (SlPartReader *self, const SlElement *node, SlPage *page)
{
  const char *trigger = sl_xml_get_word (self->xml, node, "on", TRUE);
  SlLink link = { 0 };

  sl_xml_allow (self->xml, node, "on to display stub " SL_TRANSITION_ATTRIBUTES (""));
  sl_xml_expect_no_children (self->xml, node);
  link.target = sl_reader_read_reference (self, node, "to", page->id, NULL);
  link.transition = sl_part_reader_read_transition (self, node, "");
  link.display = read_display (self, node, SL_DISPLAY_OF_TARGET);
  link.is_stub = sl_xml_get_boolean (self->xml, node, "stub");
  if (trigger != NULL && !sl_trigger_parse (trigger, &link.trigger))
    sl_xml_fail (self->xml, node, _ ("%s=\"%s\" is not one of %s"), "on", trigger,
                 "top, middle, bottom, press, timer");

  g_array_append_val (page->links, link);
}

static void
read_backlight (SlPartReader *self, const SlElement *node, SlPage *page)
{
  if (sl_xml_get (node, "led-on") == NULL && sl_xml_get (node, "led-off") == NULL)
    return;

  if (!sl_display_has_backlight (sl_project_get_display_of (self->project, page)))
    sl_xml_fail (
        self->xml, node,
        _ ("Page “%s” has a backlight colour, but the %s has no backlights. Remove led-on and led-off"),
        page->id, self->project->kit->name);

  /* The two low bits of the byte are always set. */
  page->led_on = sl_xml_get_hex (self->xml, node, "led-on", 0, 0xFF, SL_LED_WHITE) | SL_LED_OFF;
  page->led_off = sl_xml_get_hex (self->xml, node, "led-off", 0, 0xFF, page->led_on) | SL_LED_OFF;
}

static void
read_page_children (SlPartReader *self, const SlElement *node, SlPage *page)
{
  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      if (sl_xml_is (child, "frame"))
        sl_layer_reader_read_frame (self->layers, child, page);
      else if (sl_xml_is (child, "link"))
        read_link (self, child, page);
      else if (sl_xml_is (child, "setting"))
        read_setting (self, child, page->setup, TRUE);
      else if (sl_xml_is (child, "copy"))
        {
          sl_xml_allow (self->xml, child, "display placed");
          page->placed_addresses[read_display (self, child, page->display)] =
              sl_xml_get_hex (self->xml, child, "placed", 1, G_MAXUINT16, 0);
        }
      else
        sl_xml_reject (self->xml, child);
    }

  if (page->frames->len == 0)
    sl_page_add_frame (page, 0);
}

static void
read_page (SlPartReader *self, const SlElement *node)
{
  const char *id = read_new_id (self, node);
  SlPage *page;

  if (id == NULL)
    return;

  sl_xml_allow (self->xml, node,
                "id name display x y address placed host back-and-forth led-on led-off menu item with");
  page = sl_page_new (id, read_display (self, node, self->project->kit->displays[0].number));
  page->line = node->line;
  sl_page_set_name (page, sl_xml_get (node, "name"));
  sl_reader_read_position (self, node, page);
  if (sl_xml_get (node, "with") != NULL)
    page->companion = sl_reader_read_reference (self, node, "with", id, NULL);
  page->pinned_address = sl_xml_get_hex (self->xml, node, "address", 1, G_MAXUINT16, 0);
  page->placed_addresses[page->display] = sl_xml_get_hex (self->xml, node, "placed", 1, G_MAXUINT16, 0);
  page->is_shown_by_host = sl_xml_get_boolean (self->xml, node, "host");
  page->goes_back_and_forth = sl_xml_get_boolean (self->xml, node, "back-and-forth");
  page->menu = sl_xml_get_word (self->xml, node, "menu", FALSE);
  page->item = g_intern_string (sl_xml_get (node, "item"));

  read_backlight (self, node, page);
  read_page_children (self, node, page);
  sl_project_take_page (self->project, page);
}

static void
read_note (SlPartReader *self, const SlElement *node)
{
  g_autofree char *text = g_strdup (sl_xml_get_text (self->xml, node));
  SlNote note = { read_new_id (self, node), sl_xml_is (node, "group") ? SL_NOTE_GROUP : SL_NOTE_TEXT, text };

  sl_xml_allow (self->xml, node, "id x y width height");
  note.x = read_coordinate (self, node, "x");
  note.y = read_coordinate (self, node, "y");
  note.width = sl_xml_get_int (self->xml, node, "width", 1, SL_MAX_COORDINATE, 176);
  note.height = sl_xml_get_int (self->xml, node, "height", 1, SL_MAX_COORDINATE, 96);
  sl_project_add_note (self->project, &note);
}

static void
read_old_menu (SlPartReader *self, const SlElement *node)
{
  g_autofree char *outline = g_strdup (sl_xml_get_text (self->xml, node));
  SlOldMenu menu = { read_new_id (self, node), outline };

  sl_xml_allow (self->xml, node, "id display wrap timeout-ms");
  menu.display = read_display (self, node, self->project->kit->displays[0].number);
  menu.wraps_around = sl_xml_get_boolean (self->xml, node, "wrap");
  menu.timeout_ms = sl_xml_get_int (self->xml, node, "timeout-ms", 1, SL_MAX_DURATION_MS, 0);
  sl_project_set_old_menu (self->project, &menu);
}

/* Which display a start is for can depend on its page, so starts are read last. */
static void
read_start (SlPartReader *self, const SlElement *node)
{
  const char *id = sl_reader_read_reference (self, node, "page", NULL, NULL);
  const SlPage *page = sl_project_find_card (self->project, id);
  const SlDisplay *own_display = sl_project_find_target_display (self->project, id);
  guint display;

  sl_xml_allow (self->xml, node, "page display");
  sl_xml_expect_no_children (self->xml, node);
  if (page == NULL)
    return;

  display = read_display (self, node, own_display != NULL ? own_display->number : page->display);
  if (self->project->starts[display] != NULL)
    sl_xml_fail (self->xml, node, _ ("Display “%s” has a start page already"),
                 sl_kit_get_display (self->project->kit, display)->id);
  self->project->starts[display] = id;
}

static void
check_references (SlPartReader *self)
{
  for (guint i = 0; i < self->references->len && self->xml->error == NULL; i++)
    {
      const SlReference *reference = &g_array_index (self->references, SlReference, i);

      /* A page that has gone from a part is for expansion to report, so that the project still opens. */
      if (sl_project_find_card (self->project, reference->to) != NULL)
        continue;

      if (reference->port != NULL)
        sl_xml_fail (
            self->xml, reference->node,
            _ ("“%s” links to “%s”, but there is no such page. Link it elsewhere, or remove the link"),
            sl_id_join (reference->from, reference->port), reference->to);
      else if (reference->from != NULL)
        sl_xml_fail (self->xml, reference->node, _ ("Page “%s” links to “%s”, but there is no such page"),
                     reference->from, reference->to);
      else
        sl_xml_fail (self->xml, reference->node, _ ("The start page is “%s”, but there is no such page"),
                     reference->to);
    }
}

static void
read_embedded (SlPartReader *self, const SlElement *node)
{
  sl_layer_reader_add_embedded (self->layers, node);
}

static void
read_shared (SlPartReader *self, const SlElement *node)
{
  sl_layer_reader_add_shared (self->layers, node);
}

/* Each element is read after those that it can refer to. */
enum
{
  PASS_PIXELS,
  PASS_SHARED,
  PASS_NAMES,
  PASS_PAGES,
  PASS_STARTS,
  N_PASSES
};

static const struct
{
  const char *name;
  guint pass;
  void (*read) (SlPartReader *self, const SlElement *node);
} sections[] = {
  { "page", PASS_PAGES, read_page },
  { "embedded", PASS_PIXELS, read_embedded },
  { "shared", PASS_SHARED, read_shared },
  { "style", PASS_NAMES, sl_reader_read_style },
  { "alias", PASS_NAMES, sl_reader_read_alias },
  { "setup", PASS_PAGES, read_setup },
  { "note", PASS_PAGES, read_note },
  { "group", PASS_PAGES, read_note },
  { "outline", PASS_PAGES, read_old_menu },
  { "translation", PASS_PAGES, sl_reader_read_translation },
  { "addresses", PASS_PAGES, sl_reader_read_addresses },
  { "start", PASS_STARTS, read_start },
};

/* In version 1 a <menu> holds the text of an outline. */
static gboolean
is_old_menu (const SlElement *node, int version)
{
  gboolean has_text = node->text[strspn (node->text, SL_XML_SPACE)] != '\0';

  return sl_xml_is (node, "menu") && node->first_child == NULL && (version == 1 || has_text);
}

static void
read_section (SlPartReader *self, const SlElement *node, guint pass, int version)
{
  for (guint i = 0; i < G_N_ELEMENTS (sections); i++)
    if (sl_xml_is (node, sections[i].name))
      {
        if (sections[i].pass == pass)
          sections[i].read (self, node);
        return;
      }

  if (pass != PASS_PAGES)
    return;

  if (is_old_menu (node, version))
    read_old_menu (self, node);
  else if (sl_element_find_part_kind (node) != NULL)
    sl_reader_read_card (self, node, sl_element_find_part_kind (node));
  else
    sl_xml_reject (self->xml, node);
}

static void
read_children (SlPartReader *self, const SlElement *root)
{
  int version = sl_xml_get_int (self->xml, root, "version", 1, G_MAXINT, 1);

  for (guint pass = 0; pass < N_PASSES; pass++)
    for (SlElement *child = sl_xml_get_first_child (self->xml, root); child != NULL;
         child = sl_xml_get_next (self->xml, child))
      read_section (self, child, pass, version);
  check_references (self);

  if (version > 1)
    sl_layer_reader_fill_store (self->layers, self->project->glyphs);
  if (self->xml->error != NULL)
    return;

  sl_project_furnish_styles (self->project);
  self->project->remarks = sl_remarks_take_from (self->xml);
}

static const SlKit *
read_kit (SlXml *xml, const SlElement *root)
{
  GError *error = NULL;
  const SlKit *kit;
  int version;

  if (!sl_xml_is (root, "switchloom"))
    sl_xml_fail (xml, root, _ ("It is not a Switchloom project: it starts with <%s>"), root->name);

  sl_xml_get_word (xml, root, "version", TRUE);
  version = sl_xml_get_int (xml, root, "version", 1, G_MAXINT, 1);
  if (version > SL_FORMAT_VERSION)
    sl_xml_take_error (
        xml, root,
        g_error_new (
            SL_PROJECT_ERROR, SL_PROJECT_ERROR_NEWER,
            _ ("The file has format version %d, from a newer Switchloom. This one reads up to version %d"),
            version, SL_FORMAT_VERSION));

  if (sl_xml_get_word (xml, root, "kit", TRUE) == NULL)
    return NULL;

  kit = sl_kit_find (sl_xml_get_word (xml, root, "kit", TRUE), &error);
  if (kit == NULL)
    {
      sl_xml_take_error (xml, root, error);
      return NULL;
    }

  sl_xml_allow (xml, root, kit->is_modular ? "version kit modules columns" : "version kit");
  return kit->is_modular ? sl_kit_with_modules (kit, sl_xml_get_int (xml, root, "modules", 1, SL_MAX_MODULES,
                                                                     (int) kit->n_displays))
                         : kit;
}

SlProject *
sl_project_parse (GBytes *bytes, const char *path, GError **error)
{
  g_auto (SlXml) xml = { NULL };
  g_autoptr (SlLayerReader) layers = sl_layer_reader_new (&xml, path);
  g_autoptr (GArray) references = g_array_new (FALSE, FALSE, sizeof (SlReference));
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  const SlElement *root = sl_xml_parse (&xml, bytes);
  const SlKit *kit = root != NULL ? read_kit (&xml, root) : NULL;
  g_autoptr (SlProject) project = kit != NULL ? sl_project_new (kit) : NULL;

  if (project != NULL)
    {
      project->n_columns = sl_xml_get_int (&xml, root, "columns", 1, SL_MAX_MODULES, 0);
      read_children (&(SlPartReader){ &xml, layers, project, references, ids }, root);
    }

  if (xml.error == NULL)
    return g_steal_pointer (&project);

  if (path != NULL)
    sl_file_prefix_error (&xml.error, path, xml.error_line);
  g_propagate_error (error, g_steal_pointer (&xml.error));
  return NULL;
}

SlProject *
sl_project_load (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = sl_file_read (path, error);

  return bytes != NULL ? sl_project_parse (bytes, path, error) : NULL;
}
