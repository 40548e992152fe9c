/* Reads and writes what all kinds of part have in common. */
#include "project/expand/sl-transitions.h"
#include "project/file/sl-project-file-private.h"
#include "project/model/sl-text.h"
#include "project/parts/sl-part-kinds.h"
#include "project/render/sl-icons.h"
#include "project/sl-limits.h"
#include "project/style/sl-built-in-styles.h"

#include <glib/gi18n.h>

static const char *
add_prefix (const char *prefix, const char *name)
{
  g_autofree char *whole = *prefix != '\0' ? g_strconcat (prefix, name, NULL) : NULL;

  return whole != NULL ? g_intern_string (whole) : name;
}

SlXml *
sl_part_reader_get_xml (SlPartReader *self)
{
  return self->xml;
}

const SlKit *
sl_part_reader_get_kit (SlPartReader *self)
{
  return self->project->kit;
}

guint
sl_part_reader_read_display (SlPartReader *self, const SlElement *node, const char *name, guint fallback)
{
  const SlKit *kit = self->project->kit;
  const char *id = sl_xml_get_word (self->xml, node, name, FALSE);
  const SlDisplay *display = id != NULL ? sl_kit_find_display (kit, id) : NULL;
  const SlElement *owner = sl_xml_is (node->parent, "page") ? node->parent : node;

  if (id != NULL && display == NULL)
    sl_xml_fail (self->xml, node,
                 _ ("The %s has no display “%s”, which “%s” asks for. Its displays run from “%s” to “%s”"),
                 kit->name, id, sl_xml_get (owner, "id") != NULL ? sl_xml_get (owner, "id") : owner->name,
                 kit->displays[0].id, kit->displays[kit->n_displays - 1].id);
  return display != NULL ? display->number : fallback;
}

const char *
sl_part_reader_read_id (SlPartReader *self, const SlElement *node, GHashTable *taken)
{
  const char *id = sl_xml_get_word (self->xml, node, "id", TRUE);

  if (id == NULL)
    return NULL;

  if (!sl_text_is_identifier (id))
    sl_xml_fail (self->xml, node, _ ("The id “%s” is empty, or has a space or semicolon in it"), id);
  else if (!g_hash_table_add (taken, (gpointer) id))
    sl_xml_fail (self->xml, node, _ ("The id “%s” is used twice. Give this <%s> another"), id, node->name);
  else
    return id;

  return NULL;
}

char *
sl_part_reader_dup_text (SlPartReader *self, const SlElement *node, const char *name)
{
  const char *text = sl_xml_get (node, name);

  if (text == NULL)
    return NULL;

  if (g_utf8_strlen (text, -1) > SL_MAX_TEXT_LENGTH)
    sl_xml_fail (self->xml, node, _ ("The text is over the limit of %d characters"), SL_MAX_TEXT_LENGTH);
  return sl_text_make_savable (text);
}

const char *
sl_part_reader_read_icon (SlPartReader *self, const SlElement *node, const char *name)
{
  const char *word = sl_xml_get_word (self->xml, node, name, FALSE);
  const SlIcon *icon = word != NULL ? sl_icon_find (word) : NULL;

  if (word != NULL && *word != '\0' && icon == NULL)
    sl_xml_fail (self->xml, node, _ ("There is no icon “%s”, which “%s” asks for"), word,
                 sl_xml_get (node, "id"));
  return icon != NULL ? g_intern_static_string (icon->id) : NULL;
}

SlRgb
sl_part_reader_read_color (SlPartReader *self, const SlElement *node, const char *name, SlRgb fallback)
{
  const char *value = sl_xml_get_word (self->xml, node, name, FALSE);
  SlRgb color;

  if (value == NULL)
    return fallback;
  if (sl_rgb_parse (value, &color))
    return color;

  sl_xml_fail (self->xml, node, _ ("%s=\"%s\" is not #RRGGBB"), name, value);
  return fallback;
}

SlTransition
sl_part_reader_read_transition (SlPartReader *self, const SlElement *node, const char *prefix)
{
  SlTransition transition = { 0 };

  transition.type = sl_xml_get_choice (self->xml, node, add_prefix (prefix, "transition"), sl_transition_ids);
  transition.direction =
      sl_xml_get_choice (self->xml, node, add_prefix (prefix, "transition-direction"), sl_direction_ids);
  transition.n_steps = sl_xml_get_int (self->xml, node, add_prefix (prefix, "transition-steps"), 1,
                                       SL_MAX_TRANSITION_STEPS, 0);
  transition.step_ms =
      sl_xml_get_int (self->xml, node, add_prefix (prefix, "transition-ms"), 1, SL_MAX_DURATION_MS, 0);
  return transition;
}

void
sl_part_reader_read_exit (SlPartReader *self, const SlElement *node, const char *prefix, SlPage *card,
                          const char *port, SlTrigger trigger)
{
  SlLink link = { trigger, .port = port };

  link.display =
      sl_part_reader_read_display (self, node, add_prefix (prefix, "to-display"), SL_DISPLAY_OF_TARGET);
  link.is_stub = sl_xml_get_boolean (self->xml, node, add_prefix (prefix, "stub"));
  link.transition = sl_part_reader_read_transition (self, node, prefix);
  if (sl_xml_get (node, add_prefix (prefix, "to")) == NULL && link.transition.type == SL_TRANSITION_NONE)
    return;

  link.target = sl_reader_read_reference (self, node, add_prefix (prefix, "to"), card->id, port);
  g_array_append_val (card->links, link);
}

void
sl_part_reader_read_drawing (SlPartReader *self, const SlElement *node, SlFrame **drawing)
{
  if (*drawing == NULL)
    *drawing = sl_frame_new (0);

  if (!sl_xml_is (node, "frame"))
    {
      sl_layer_reader_read_layer (self->layers, node, *drawing);
      return;
    }

  sl_xml_allow (self->xml, node, "");
  sl_layer_reader_read_layers (self->layers, node, *drawing, NULL);
}

const SlPartKind *
sl_element_find_part_kind (const SlElement *node)
{
  for (const SlPartKind *const *kind = sl_part_kinds; *kind != NULL; kind++)
    if (sl_xml_is (node, (*kind)->id))
      return *kind;
  return NULL;
}

static void
read_style_id (SlPartReader *self, const SlElement *node, SlPart *part)
{
  const char *id = sl_xml_get_word (self->xml, node, "style", FALSE);
  g_autoptr (GString) known = NULL;

  if (id == NULL)
    return;

  part->style = id;
  if (sl_project_find_style (self->project, id) != NULL)
    return;
  if (sl_built_in_style_find (id) != NULL)
    {
      part->style = g_intern_static_string (sl_built_in_style_find (id)->id);
      return;
    }

  known = g_string_new (NULL);
  for (const SlBuiltInStyle *style = sl_built_in_styles; style->id != NULL; style++)
    g_string_append_printf (known, "%s%s", known->len > 0 ? ", " : "", style->id);
  sl_xml_fail (self->xml, node,
               _ ("There is no style “%s”, which “%s” asks for. Add a <style>, or use one of %s"), id,
               sl_xml_get (node, "id"), known->str);
}

void
sl_reader_read_card (SlPartReader *self, const SlElement *node, const SlPartKind *kind)
{
  const char *id = sl_part_reader_read_id (self, node, self->ids);
  g_autofree char *label = sl_part_reader_dup_text (self, node, "label");
  SlPage *card;

  if (id == NULL)
    return;

  card = sl_page_new_card (id, self->project->kit->displays[0].number, kind->make ());
  card->line = node->line;
  card->is_shown_by_host = sl_xml_get_boolean (self->xml, node, "host");
  sl_page_set_name (card, label);
  sl_reader_read_position (self, node, card);
  read_style_id (self, node, card->part);
  kind->read (self, node, card);
  sl_project_take_page (self->project, card);
}

xmlTextWriter *
sl_part_writer_get_xml (SlPartWriter *self)
{
  return self->xml;
}

const SlKit *
sl_part_writer_get_kit (SlPartWriter *self)
{
  return self->project->kit;
}

void
sl_part_writer_set_display (SlPartWriter *self, const char *name, guint display)
{
  sl_xml_set_text (self->xml, name, sl_kit_get_display (self->project->kit, display)->id);
}

void
sl_part_writer_set_transition (SlPartWriter *self, const char *prefix, const SlTransition *transition)
{
  if (transition->type == SL_TRANSITION_NONE)
    return;

  sl_xml_set_text (self->xml, add_prefix (prefix, "transition"), sl_transition_ids[transition->type]);
  if (transition->direction != SL_DIRECTION_LEFT)
    sl_xml_set_text (self->xml, add_prefix (prefix, "transition-direction"),
                     sl_direction_ids[transition->direction]);
  sl_xml_set_unless_zero (self->xml, add_prefix (prefix, "transition-steps"), (int) transition->n_steps);
  sl_xml_set_unless_zero (self->xml, add_prefix (prefix, "transition-ms"), (int) transition->step_ms);
}

void
sl_part_writer_set_exit (SlPartWriter *self, const char *prefix, const SlPage *card, const char *port)
{
  int position = sl_page_find_port_link (card, port);
  const SlLink *link;

  if (position < 0)
    return;

  link = sl_page_get_link (card, position);
  sl_xml_set_text (self->xml, add_prefix (prefix, "to"), link->target);
  if (link->display != SL_DISPLAY_OF_TARGET)
    sl_part_writer_set_display (self, add_prefix (prefix, "to-display"), link->display);
  sl_xml_set_flag (self->xml, add_prefix (prefix, "stub"), link->is_stub);
  sl_part_writer_set_transition (self, prefix, &link->transition);
}

void
sl_part_writer_write_drawing (SlPartWriter *self, const SlFrame *drawing)
{
  if (drawing == NULL || drawing->layers->len == 0)
    return;

  sl_xml_open (self->xml, "frame");
  sl_layer_writer_write_layers (self->layers, drawing, NULL);
  sl_xml_close (self->xml);
}

void
sl_writer_write_card (SlPartWriter *self, const SlPage *card)
{
  sl_xml_open (self->xml, card->part->kind->id);
  sl_xml_set_text (self->xml, "id", card->id);
  sl_xml_set_text (self->xml, "label", card->name != NULL ? card->name : "");
  if (card->has_position)
    {
      sl_xml_set_number (self->xml, "x", card->x);
      sl_xml_set_number (self->xml, "y", card->y);
    }
  sl_xml_set_flag (self->xml, "host", card->is_shown_by_host);
  sl_xml_set_text (self->xml, "style", card->part->style);
  card->part->kind->write (self, card);
  sl_xml_close (self->xml);
}
