/* The dots from which links leave. */
#include "project/graph/sl-outlets.h"

#include "project/model/sl-part.h"

#include <glib/gi18n.h>

static const char *
get_port_label (const SlPort *port)
{
  return *port->label != '\0' ? port->label : port->id;
}

GArray *
sl_page_list_free_ports (const SlPage *self)
{
  GArray *ports = sl_page_list_ports (self);
  guint n_free = 0;

  for (guint i = 0; i < ports->len; i++)
    {
      SlPort port = g_array_index (ports, SlPort, i);

      if (sl_page_find_port_link (self, port.id) < 0)
        g_array_index (ports, SlPort, n_free++) = (SlPort){ port.id, get_port_label (&port) };
    }

  return g_array_set_size (ports, n_free);
}

SlTrigger
sl_project_get_item_trigger (const SlProject *self, const SlPage *card)
{
  const SlDisplay *display = sl_project_get_display_of (self, card);

  return sl_display_has_trigger (display, SL_TRIGGER_PRESS) ? SL_TRIGGER_PRESS : SL_TRIGGER_MIDDLE;
}

gboolean
sl_project_can_link_from (const SlProject *self, const SlPage *page, SlTrigger trigger)
{
  g_autoptr (GArray) ports = NULL;

  if (!sl_display_has_trigger (sl_project_get_display_of (self, page), trigger))
    return FALSE;
  if (page->part == NULL)
    return TRUE;
  if (trigger == SL_TRIGGER_TIMER)
    return page->part->kind->has_timeout;
  if (trigger != sl_project_get_item_trigger (self, page))
    return FALSE;

  ports = sl_page_list_free_ports (page);
  return ports->len > 0;
}

static void
add_outlet (GArray *outlets, SlOutletType type, SlTrigger trigger, const char *label, int link)
{
  SlOutlet outlet = { type, trigger, NULL, label, link, sl_port_get_offset (trigger) };

  g_array_append_val (outlets, outlet);
}

static void
add_items (GArray *outlets, const SlPage *card)
{
  g_autoptr (GArray) ports = sl_page_list_ports (card);
  SlPoint offset = { SL_CARD_WIDTH, SL_CARD_HEIGHT + SL_PORT_PITCH / 2 };

  for (guint i = 0; i < ports->len; i++)
    {
      const SlPort *port = &g_array_index (ports, SlPort, i);
      int link = sl_page_find_port_link (card, port->id);
      SlOutlet outlet = { SL_OUTLET_ITEM, SL_N_TRIGGERS, port->id, get_port_label (port), link, offset };

      if (link < 0)
        continue;

      outlet.trigger = sl_page_get_link (card, link)->trigger;
      g_array_append_val (outlets, outlet);
      offset.y += SL_PORT_PITCH;
    }
}

GArray *
sl_project_list_outlets (const SlProject *self, const SlPage *page)
{
  GArray *outlets = g_array_new (FALSE, FALSE, sizeof (SlOutlet));

  for (SlTrigger trigger = 0; trigger < SL_N_TRIGGERS; trigger++)
    {
      if (!sl_project_can_link_from (self, page, trigger))
        continue;

      if (page->part == NULL)
        add_outlet (outlets, SL_OUTLET_TRIGGER, trigger, sl_trigger_get_label (trigger), -1);
      else if (trigger == SL_TRIGGER_TIMER)
        add_outlet (outlets, SL_OUTLET_TIMEOUT, trigger, _ ("Timeout"), sl_page_find_port_link (page, NULL));
      else
        add_outlet (outlets, SL_OUTLET_OFFER, trigger, _ ("An item…"), -1);
    }

  if (page->part != NULL)
    add_items (outlets, page);
  return outlets;
}

const char *
sl_page_get_link_label (const SlPage *self, const SlLink *link)
{
  g_autoptr (GArray) ports = sl_page_list_ports (self);

  if (self->part == NULL)
    return sl_trigger_get_label (link->trigger);

  for (guint i = 0; i < ports->len; i++)
    if (g_array_index (ports, SlPort, i).id == link->port)
      return get_port_label (&g_array_index (ports, SlPort, i));
  return link->port != NULL ? link->port : _ ("Timeout");
}

char *
sl_page_dup_link_name (const SlPage *self, const SlLink *link)
{
  /* Translators: “Top of Home”, the link that a press on the top follows from the page Home */
  return g_strdup_printf (_ ("%s of “%s”"), sl_page_get_link_label (self, link), sl_page_get_title (self));
}

GPtrArray *
sl_project_name_links_into (const SlProject *self, GHashTable *ids)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < self->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self, i);

      if (g_hash_table_contains (ids, page->id))
        continue;

      for (guint j = 0; j < page->links->len; j++)
        if (g_hash_table_contains (ids, sl_project_find_card (self, sl_page_get_link (page, j)->target)->id))
          g_ptr_array_add (names, sl_page_dup_link_name (page, sl_page_get_link (page, j)));
    }

  return names;
}
