/* Adding a menu or a panel, and opening its editor. */
#include "app/sl-window-private.h"
#include "project/graph/sl-arrange.h"
#include "project/graph/sl-layout.h"
#include "project/parts/menu/sl-menu-edit.h"
#include "project/parts/panel/sl-panel-edit.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

/* Ends the step that added @card, and opens it; or drops the step if there is an @error. */
static void
finish_adding_part (SlWindow *self, SlPage *card, const char *refusal, const GError *error)
{
  SlDocument *document = sl_window_get_document (self);
  SlHistory *history = sl_document_get_history (document);
  SlRect bounds = sl_project_get_bounds (sl_document_get_project (document), NULL);
  SlPoint corner =
      sl_project_find_free_place (sl_document_get_project (document), (SlPoint){ bounds.x, bounds.y });
  const char *id;

  if (card == NULL)
    {
      sl_history_abort (history);
      sl_widget_show_message (GTK_WIDGET (self), refusal, error->message);
      return;
    }

  id = card->id;
  sl_page_set_position (card, corner.x, corner.y);
  sl_history_end (history);
  sl_document_open_part (document, id);
}

void
sl_window_add_menu (SlWindow *self, GVariant *parameter)
{
  SlDocument *document = sl_window_get_document (self);
  SlProject *project = sl_history_begin (sl_document_get_history (document), _ ("Add Menu"));
  g_autoptr (GError) error = NULL;
  SlPage *card = sl_project_add_menu (project, sl_document_get_display (document), &error);

  finish_adding_part (self, card, _ ("This Kit Cannot Run a Menu"), error);
}

void
sl_window_add_panel (SlWindow *self, GVariant *parameter)
{
  SlHistory *history = sl_document_get_history (sl_window_get_document (self));
  g_autoptr (GError) error = NULL;
  SlPage *card = sl_project_add_panel (sl_history_begin (history, _ ("Add Panel")), &error);

  finish_adding_part (self, card, _ ("This Kit Cannot Run a Panel"), error);
}
