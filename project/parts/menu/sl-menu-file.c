/* A menu to and from its <menu> element. */
#include "project/file/sl-part-file.h"
#include "project/parts/menu/sl-menu-private.h"

#include <glib/gi18n.h>

/* What a file that says nothing else means, on any desktop. */
#define USUAL_LABEL "Menu"
#define USUAL_BACK_LABEL "Back"

typedef struct
{
  SlPartReader *reader;
  SlXml *xml;
  SlPage *card;
  SlMenu *menu;
  GHashTable *ids;
} Reading;

/* Adds a line with what items and choices have in common, and returns its position. */
static guint
read_line (const Reading *self, const SlElement *node, guint depth, GHashTable *ids)
{
  const char *id = sl_part_reader_read_id (self->reader, node, ids);
  g_autofree char *label = sl_part_reader_dup_text (self->reader, node, "label");
  SlMenuItem item = sl_menu_item_make (id != NULL ? id : "", depth, "");

  g_free (item.label);
  item.label = label != NULL ? g_steal_pointer (&label) : g_strdup (item.id);
  item.icon = sl_part_reader_read_icon (self->reader, node, "icon");
  item.line = node->line;
  g_array_append_val (self->menu->items, item);
  return self->menu->items->len - 1;
}

static gboolean
read_decimal (const Reading *self, const SlElement *node, const char *name, SlDecimal *decimal)
{
  const char *text = sl_xml_get (node, name);
  GError *error = NULL;

  if (text == NULL || sl_decimal_parse (text, decimal, &error))
    return text != NULL;

  g_prefix_error (&error, _ ("In “%s” of the item “%s”: "), name, sl_xml_get (node->parent, "id"));
  sl_xml_take_error (self->xml, node, error);
  return FALSE;
}

static void
read_value (const Reading *self, const SlElement *node, SlMenuItem *item)
{
  gboolean has_min = read_decimal (self, node, "min", &item->range.min);
  gboolean has_max = read_decimal (self, node, "max", &item->range.max);

  sl_xml_allow (self->xml, node, "min max step default unit");
  sl_xml_expect_no_children (self->xml, node);
  if (!has_min || !has_max)
    sl_xml_fail (self->xml, node, _ ("The value of the item “%s” needs both “min” and “max”"), item->id);

  item->type = SL_ITEM_VALUE;
  read_decimal (self, node, "step", &item->range.step);
  item->range.has_default = read_decimal (self, node, "default", &item->range.default_value);
  item->unit = sl_part_reader_dup_text (self->reader, node, "unit");
}

static void
read_choice (const Reading *self, const SlElement *node, guint depth, GHashTable *ids)
{
  guint position = read_line (self, node, depth, ids);

  sl_xml_allow (self->xml, node, "id label icon");
  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    sl_part_reader_read_drawing (self->reader, child, &sl_menu_get_item (self->menu, position)->drawing);
}

static void
check_content (const Reading *self, const SlElement *node)
{
  gboolean has_items = FALSE;
  gboolean has_choices = sl_xml_get_boolean (self->xml, node, "choices");
  guint n_values = 0;

  for (const SlElement *child = node->first_child; child != NULL; child = child->next)
    {
      has_items |= sl_xml_is (child, "item");
      has_choices |= sl_xml_is (child, "choice");
      n_values += sl_xml_is (child, "value");
    }

  if (has_items + has_choices + n_values > 1)
    sl_xml_fail (self->xml, node,
                 _ ("The item “%s” can hold items, or choices, or one value. Move the rest to another item"),
                 sl_xml_get (node, "id"));
  else if (!has_choices && sl_xml_get (node, "default") != NULL)
    sl_xml_fail (
        self->xml, node,
        _ ("The item “%s” has a default but no choices. The default of a value goes into its <value>"),
        sl_xml_get (node, "id"));
}

/* The census has bounded the depth. */
static void
read_item (const Reading *self, const SlElement *node, guint depth)
{
  guint position = read_line (self, node, depth, self->ids);
  g_autoptr (GHashTable) choice_ids = g_hash_table_new (NULL, NULL);
  SlTrigger trigger = sl_menu_get_enter_trigger (sl_part_reader_get_kit (self->reader), self->card->display);
  SlMenuItem *item = sl_menu_get_item (self->menu, position);

  sl_xml_allow (self->xml, node, "id label icon default choices " SL_EXIT_ATTRIBUTES (""));
  check_content (self, node);
  sl_part_reader_read_exit (self->reader, node, "", self->card, item->id, trigger);
  item->default_choice = sl_xml_get_word (self->xml, node, "default", FALSE);
  if (sl_xml_get_boolean (self->xml, node, "choices"))
    item->type = SL_ITEM_CHOICES;

  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      item = sl_menu_get_item (self->menu, position);
      if (sl_xml_is (child, "item"))
        read_item (self, child, depth + 1);
      else if (sl_xml_is (child, "value"))
        read_value (self, child, item);
      else if (sl_xml_is (child, "choice"))
        {
          item->type = SL_ITEM_CHOICES;
          read_choice (self, child, depth + 1, choice_ids);
        }
      else
        sl_part_reader_read_drawing (self->reader, child, &item->drawing);
    }
}

void
sl_menu_read (SlPartReader *reader, const SlElement *node, SlPage *card)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  Reading self = { reader, sl_part_reader_get_xml (reader), card, sl_page_edit_menu (card), ids };
  char *back_label = sl_part_reader_dup_text (reader, node, "back-label");

  sl_xml_allow (self.xml, node,
                SL_CARD_ATTRIBUTES " display wrap back-label timeout-ms " SL_EXIT_ATTRIBUTES (
                    "timeout-") " " SL_TRANSITION_ATTRIBUTES (""));
  if (sl_xml_get (node, "label") == NULL)
    sl_page_set_name (card, USUAL_LABEL);
  card->display = sl_part_reader_read_display (reader, node, "display", card->display);
  sl_page_edit_frame (card, 0)->duration_ms =
      sl_xml_get_int (self.xml, node, "timeout-ms", 1, SL_MAX_DURATION_MS, 0);
  sl_part_reader_read_exit (reader, node, "timeout-", card, NULL, SL_TRIGGER_TIMER);

  self.menu->wraps_around = sl_xml_get_boolean (self.xml, node, "wrap");
  self.menu->transition = sl_part_reader_read_transition (reader, node, "");
  g_free (self.menu->back_label);
  self.menu->back_label = back_label != NULL ? back_label : g_strdup (USUAL_BACK_LABEL);

  for (SlElement *child = sl_xml_get_first_child (self.xml, node); child != NULL;
       child = sl_xml_get_next (self.xml, child))
    {
      if (sl_xml_is (child, "item"))
        read_item (&self, child, 0);
      else
        sl_xml_reject (self.xml, child);
    }
}

static void
set_decimal (xmlTextWriter *xml, const char *name, SlDecimal decimal)
{
  g_autofree char *text = sl_decimal_to_text (decimal);

  sl_xml_set_text (xml, name, text);
}

static void
write_value (xmlTextWriter *xml, const SlMenuItem *item)
{
  sl_xml_open (xml, "value");
  set_decimal (xml, "min", item->range.min);
  set_decimal (xml, "max", item->range.max);
  set_decimal (xml, "step", item->range.step);
  if (item->range.has_default)
    set_decimal (xml, "default", item->range.default_value);
  sl_xml_set_text (xml, "unit", item->unit);
  sl_xml_close (xml);
}

/* Returns the position after it and all that is under it. */
static guint
write_line (SlPartWriter *writer, const SlPage *card, guint position, gboolean is_choice)
{
  xmlTextWriter *xml = sl_part_writer_get_xml (writer);
  const SlMenu *menu = sl_page_get_menu (card);
  const SlMenuItem *item = sl_menu_get_item (menu, position);
  guint end = sl_menu_get_end (menu, position);

  sl_xml_open (xml, is_choice ? "choice" : "item");
  sl_xml_set_text (xml, "id", item->id);
  sl_xml_set_text (xml, "label", item->label);
  sl_xml_set_text (xml, "icon", item->icon);
  if (item->type == SL_ITEM_CHOICES)
    {
      sl_xml_set_flag (xml, "choices", end == position + 1);
      sl_xml_set_text (xml, "default", item->default_choice);
    }
  if (!is_choice)
    sl_part_writer_set_exit (writer, "", card, item->id);

  sl_part_writer_write_drawing (writer, item->drawing);
  if (item->type == SL_ITEM_VALUE)
    write_value (xml, item);
  for (guint i = position + 1; i < end;)
    i = write_line (writer, card, i, item->type == SL_ITEM_CHOICES);
  sl_xml_close (xml);
  return end;
}

void
sl_menu_write (SlPartWriter *writer, const SlPage *card)
{
  xmlTextWriter *xml = sl_part_writer_get_xml (writer);
  const SlMenu *menu = sl_page_get_menu (card);

  if (sl_part_writer_get_kit (writer)->n_displays > 1)
    sl_part_writer_set_display (writer, "display", card->display);
  sl_xml_set_flag (xml, "wrap", menu->wraps_around);
  sl_xml_set_text (xml, "back-label", menu->back_label);
  sl_part_writer_set_transition (writer, "", &menu->transition);
  sl_xml_set_unless_zero (xml, "timeout-ms", (int) sl_page_get_frame (card, 0)->duration_ms);
  sl_part_writer_set_exit (writer, "timeout-", card, NULL);

  for (guint i = 0; i < menu->items->len;)
    i = write_line (writer, card, i, FALSE);
}
