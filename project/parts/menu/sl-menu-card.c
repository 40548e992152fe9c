/* Adds a menu's card to a project, and changes its display and its links. */
#include "project/graph/sl-arrange.h"
#include "project/parts/menu/sl-menu-edit.h"
#include "project/render/sl-render.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

SlPage *
sl_project_add_menu (SlProject *self, guint display, GError **error)
{
  SlPage *card;

  if (sl_menu_get_enter_display (self->kit, display) == NULL)
    {
      sl_project_fail (error, _ ("A menu needs a rocker, or two keys: one to step on and one to enter. This "
                                 "project’s kit has one key. “Change Kit” can add a module."));
      return NULL;
    }

  card = sl_menu_card_new (sl_project_make_id (self, NULL, "main"), display, _ ("Menu"), _ ("Back"));
  sl_project_take_page (self, card);
  return card;
}

void
sl_project_set_menu_display (SlProject *self, const char *id, guint display)
{
  SlPage *card = sl_project_edit_page (self, id);

  if (sl_project_find_card (self, self->starts[card->display]) == card)
    self->starts[card->display] = NULL;
  card->display = display;
  for (guint i = 0; i < card->links->len; i++)
    if (sl_page_get_link (card, i)->port != NULL)
      sl_page_get_link (card, i)->trigger = sl_menu_get_enter_trigger (self->kit, display);
}

void
sl_project_set_menu_target (SlProject *self, const char *id, const char *port, const char *target)
{
  SlPage *card = sl_project_edit_page (self, id);
  int position = sl_page_find_port_link (card, port);
  SlTrigger trigger = port != NULL ? sl_menu_get_enter_trigger (self->kit, card->display) : SL_TRIGGER_TIMER;
  SlLink link = { .trigger = trigger, .port = port };

  if (position >= 0)
    {
      link = *sl_page_get_link (card, position);
      g_array_remove_index (card->links, position);
    }

  link.target = target;
  link.display = SL_DISPLAY_OF_TARGET;
  if (target != NULL)
    g_array_append_val (card->links, link);
}

const char *
sl_project_add_menu_target (SlProject *self, const char *id, const char *port, const char *name)
{
  const SlPage *card = sl_project_find_page (self, id);
  SlPoint corner = sl_project_find_free_place (self, (SlPoint){ card->x + SL_COLUMN_PITCH, card->y });
  SlPage *page = sl_project_add_page (self, *name != '\0' ? name : NULL, card->display, corner);
  const SlScreen *screen = sl_project_get_display_of (self, page)->screen;
  SlLink way_back = { sl_menu_get_enter_trigger (self->kit, card->display),
                      port != NULL ? sl_id_join (id, port) : id, SL_DISPLAY_OF_TARGET };

  sl_frame_set_text (sl_page_edit_frame (page, 0), NULL, screen, name, SL_DEFAULT_TEXT_SIZE);
  g_array_append_val (page->links, way_back);
  sl_project_set_menu_target (self, id, port, page->id);
  return page->id;
}
