/* A panel to and from its <panel> element. */
#include "project/file/sl-part-file.h"
#include "project/model/sl-text.h"
#include "project/parts/panel/sl-panel-private.h"

#include <glib/gi18n.h>

#define LOOK_ATTRIBUTES "label icon color text-color led-on led-off"
#define KEY_ATTRIBUTES "id display type send " LOOK_ATTRIBUTES " " SL_EXIT_ATTRIBUTES ("")

typedef struct
{
  SlPartReader *reader;
  SlXml *xml;
  SlPage *card;
  SlPanel *panel;
  GHashTable *key_ids;
  GHashTable *bank_ids;
} Reading;

static guint8
read_led (const Reading *self, const SlElement *node, const char *name)
{
  if (sl_xml_get (node, name) == NULL)
    return SL_NO_LED;

  /* The two low bits of the byte are always set. */
  return sl_xml_get_hex (self->xml, node, name, 0, 0xFF, 0) | SL_LED_OFF;
}

/* All but its drawing. It keeps its label if @node has none. */
static void
read_look (const Reading *self, const SlElement *node, SlKeyLook *look)
{
  char *label = sl_part_reader_dup_text (self->reader, node, "label");

  if (label != NULL)
    {
      g_free (look->label);
      look->label = label;
    }
  look->icon = sl_part_reader_read_icon (self->reader, node, "icon");
  look->color = sl_part_reader_read_color (self->reader, node, "color", SL_NO_COLOR);
  look->text_color = sl_part_reader_read_color (self->reader, node, "text-color", SL_NO_COLOR);
  look->led_on = read_led (self, node, "led-on");
  look->led_off = read_led (self, node, "led-off");
}

static void
read_whole_look (const Reading *self, const SlElement *node, SlKeyLook *look)
{
  read_look (self, node, look);
  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    sl_part_reader_read_drawing (self->reader, child, &look->drawing);
}

static void
read_choice (const Reading *self, const SlElement *node, SlPanelKey *key, GHashTable *ids)
{
  const char *id = sl_part_reader_read_id (self->reader, node, ids);
  SlKeyChoice *choice;

  if (id == NULL)
    return;

  sl_xml_allow (self->xml, node, "id send " LOOK_ATTRIBUTES);
  choice = sl_panel_key_add_choice (key, id, id);
  choice->send = sl_part_reader_dup_text (self->reader, node, "send");
  read_whole_look (self, node, &choice->look);
}

static void
read_key_children (const Reading *self, const SlElement *node, SlPanelKey *key)
{
  g_autoptr (GHashTable) choice_ids = g_hash_table_new (NULL, NULL);
  gboolean can_be_on = key->type == SL_KEY_TOGGLE || key->type == SL_KEY_RADIO;

  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      if (sl_xml_is (child, "choice") && key->type == SL_KEY_CYCLE)
        read_choice (self, child, key, choice_ids);
      else if (sl_xml_is (child, "on") && can_be_on)
        {
          sl_xml_allow (self->xml, child, LOOK_ATTRIBUTES);
          read_whole_look (self, child, &key->on_look);
        }
      else if (sl_xml_is (child, "choice") || sl_xml_is (child, "on"))
        sl_xml_fail (self->xml, child, _ ("The key “%s” is of the type “%s”, which has no <%s>"), key->id,
                     sl_key_type_ids[key->type], child->name);
      else
        sl_part_reader_read_drawing (self->reader, child, &key->look.drawing);
    }
}

static void
read_behaviour (const Reading *self, const SlElement *node, SlPanelKey *key)
{
  static const char *const attributes[SL_N_KEY_TYPES] = {
    [SL_KEY_BUTTON] = KEY_ATTRIBUTES,
    [SL_KEY_TOGGLE] = KEY_ATTRIBUTES " default send-off",
    [SL_KEY_RADIO] = KEY_ATTRIBUTES " default group",
    [SL_KEY_CYCLE] = KEY_ATTRIBUTES " default",
    [SL_KEY_BANK] = KEY_ATTRIBUTES " bank",
  };

  key->type = sl_xml_get_choice (self->xml, node, "type", sl_key_type_ids);
  sl_xml_allow (self->xml, node, attributes[key->type]);
  key->send = sl_part_reader_dup_text (self->reader, node, "send");
  key->send_off = sl_part_reader_dup_text (self->reader, node, "send-off");
  key->group = sl_xml_get_word (self->xml, node, "group", FALSE);
  key->target_bank = sl_xml_get_word (self->xml, node, "bank", FALSE);
  if (key->group != NULL && !sl_text_is_identifier (key->group))
    sl_xml_fail (self->xml, node, _ ("The id “%s” is empty, or has a space or semicolon in it"), key->group);

  if (key->type == SL_KEY_CYCLE)
    key->default_choice = sl_xml_get_word (self->xml, node, "default", FALSE);
  else
    key->starts_on = sl_xml_get_choice (self->xml, node, "default",
                                        (const char *const[]){ SL_KEY_OFF_ID, SL_KEY_ON_ID, NULL }) > 0;
}

static void
read_key (const Reading *self, const SlElement *node, const char *bank)
{
  const char *id = sl_part_reader_read_id (self->reader, node, self->key_ids);
  SlPanelKey key;

  if (id == NULL)
    return;

  sl_xml_get_word (self->xml, node, "display", TRUE);
  key = sl_panel_key_make (id, bank, sl_xml_get_int (self->xml, node, "display", 1, SL_MAX_MODULES, 1), id);
  key.line = node->line;
  read_behaviour (self, node, &key);
  read_look (self, node, &key.look);
  read_key_children (self, node, &key);
  sl_part_reader_read_exit (self->reader, node, "", self->card, id, SL_TRIGGER_PRESS);
  g_array_append_val (self->panel->keys, key);

  /* Many faults are found by code that knows nothing of keys. */
  if (self->xml->error != NULL)
    g_prefix_error (&self->xml->error, _ ("At “%s”: "), id);
}

static void
read_bank (const Reading *self, const SlElement *node)
{
  const char *id = sl_part_reader_read_id (self->reader, node, self->bank_ids);
  g_autofree char *label = sl_part_reader_dup_text (self->reader, node, "label");

  if (id == NULL)
    return;

  sl_xml_allow (self->xml, node, "id label");
  if (self->panel->banks->len == SL_MAX_BANKS)
    sl_xml_fail (self->xml, node, _ ("The panel is over the limit of %d banks"), SL_MAX_BANKS);
  sl_panel_add_bank (self->panel, id, label != NULL ? label : id);
  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      if (sl_xml_is (child, "key"))
        read_key (self, child, id);
      else
        sl_xml_reject (self->xml, child);
    }
}

void
sl_panel_read (SlPartReader *reader, const SlElement *node, SlPage *card)
{
  g_autoptr (GHashTable) key_ids = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) bank_ids = g_hash_table_new (NULL, NULL);
  const SlKit *kit = sl_part_reader_get_kit (reader);
  Reading self = {
    reader, sl_part_reader_get_xml (reader), card, sl_page_edit_panel (card), key_ids, bank_ids
  };

  sl_xml_allow (self.xml, node, SL_CARD_ATTRIBUTES);
  for (SlElement *child = sl_xml_get_first_child (self.xml, node); child != NULL;
       child = sl_xml_get_next (self.xml, child))
    {
      if (sl_xml_is (child, "key"))
        read_key (&self, child, NULL);
      else if (sl_xml_is (child, "bank"))
        read_bank (&self, child);
      else
        sl_xml_reject (self.xml, child);
    }

  if (self.panel->keys->len > SL_MAX_KEYS)
    sl_xml_fail (self.xml, node, _ ("The panel is over the limit of %d keys"), SL_MAX_KEYS);
  else
    sl_panel_sort_keys (self.panel);
  sl_panel_kind.change_kit (card, kit, kit, NULL);
}

static void
set_look (xmlTextWriter *xml, const SlKeyLook *look)
{
  sl_xml_set_text (xml, "label", look->label);
  sl_xml_set_text (xml, "icon", look->icon);
  if (look->color != SL_NO_COLOR)
    sl_xml_set_color (xml, "color", look->color);
  if (look->text_color != SL_NO_COLOR)
    sl_xml_set_color (xml, "text-color", look->text_color);
  if (look->led_on != SL_NO_LED)
    sl_xml_set_hex (xml, "led-on", 2, look->led_on);
  if (look->led_off != SL_NO_LED)
    sl_xml_set_hex (xml, "led-off", 2, look->led_off);
}

static gboolean
is_plain (const SlKeyLook *look)
{
  gboolean has_colors = look->color != SL_NO_COLOR || look->text_color != SL_NO_COLOR;
  gboolean has_backlight = look->led_on != SL_NO_LED || look->led_off != SL_NO_LED;

  return look->label == NULL && look->icon == NULL && look->drawing == NULL && !has_colors && !has_backlight;
}

static void
set_behaviour (xmlTextWriter *xml, const SlPanelKey *key)
{
  gboolean can_be_on = key->type == SL_KEY_TOGGLE || key->type == SL_KEY_RADIO;

  if (key->type != SL_KEY_BUTTON)
    sl_xml_set_text (xml, "type", sl_key_type_ids[key->type]);
  if (key->type == SL_KEY_RADIO)
    sl_xml_set_text (xml, "group", key->group);
  if (key->type == SL_KEY_BANK)
    sl_xml_set_text (xml, "bank", key->target_bank);
  if (key->type == SL_KEY_CYCLE)
    sl_xml_set_text (xml, "default", key->default_choice);
  if (can_be_on && key->starts_on)
    sl_xml_set_text (xml, "default", SL_KEY_ON_ID);
  sl_xml_set_text (xml, "send", key->send);
  if (key->type == SL_KEY_TOGGLE)
    sl_xml_set_text (xml, "send-off", key->send_off);
}

static void
write_states (SlPartWriter *writer, const SlPanelKey *key)
{
  xmlTextWriter *xml = sl_part_writer_get_xml (writer);

  for (guint i = 0; key->type == SL_KEY_CYCLE && i < key->choices->len; i++)
    {
      const SlKeyChoice *choice = sl_panel_key_get_choice (key, i);

      sl_xml_open (xml, "choice");
      sl_xml_set_text (xml, "id", choice->id);
      set_look (xml, &choice->look);
      sl_xml_set_text (xml, "send", choice->send);
      sl_part_writer_write_drawing (writer, choice->look.drawing);
      sl_xml_close (xml);
    }

  if ((key->type == SL_KEY_TOGGLE || key->type == SL_KEY_RADIO) && !is_plain (&key->on_look))
    {
      sl_xml_open (xml, "on");
      set_look (xml, &key->on_look);
      sl_part_writer_write_drawing (writer, key->on_look.drawing);
      sl_xml_close (xml);
    }
}

static void
write_keys (SlPartWriter *writer, const SlPage *card, const char *bank)
{
  xmlTextWriter *xml = sl_part_writer_get_xml (writer);
  const SlPanel *panel = sl_page_get_panel (card);

  for (guint i = 0; i < panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (panel, i);

      if (key->bank != bank)
        continue;

      sl_xml_open (xml, "key");
      sl_xml_set_text (xml, "id", key->id);
      sl_xml_set_number (xml, "display", (int) key->display);
      set_look (xml, &key->look);
      set_behaviour (xml, key);
      sl_part_writer_set_exit (writer, "", card, key->id);
      sl_part_writer_write_drawing (writer, key->look.drawing);
      write_states (writer, key);
      sl_xml_close (xml);
    }
}

void
sl_panel_write (SlPartWriter *writer, const SlPage *card)
{
  xmlTextWriter *xml = sl_part_writer_get_xml (writer);
  const SlPanel *panel = sl_page_get_panel (card);

  write_keys (writer, card, NULL);
  for (guint i = 0; i < panel->banks->len; i++)
    {
      sl_xml_open (xml, "bank");
      sl_xml_set_text (xml, "id", sl_panel_get_bank (panel, i)->id);
      sl_xml_set_text (xml, "label", sl_panel_get_bank (panel, i)->label);
      write_keys (writer, card, sl_panel_get_bank (panel, i)->id);
      sl_xml_close (xml);
    }
}
