/* The links of the selected page or part. */
#include "widgets/inspector/sl-link-list.h"

#include "project/expand/sl-inner-pages.h"
#include "project/graph/sl-outlets.h"
#include "project/model/sl-links.h"

#include <glib/gi18n.h>

/* A link that exists, or with a position of -1 the offer to draw one. */
typedef struct
{
  SlTrigger trigger;
  int link;
} Row;

struct _SlLinkList
{
  SlDocumentView parent_instance;

  GtkListBox *list;
  GArray *rows;
};

G_DEFINE_FINAL_TYPE (SlLinkList, sl_link_list, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlLinkList *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static void
show_row (SlLinkList *self, Row content, const char *title, const char *subtitle)
{
  GtkWidget *row = GTK_WIDGET (gtk_list_box_get_row_at_index (self->list, (int) self->rows->len));

  if (row == NULL)
    {
      row = g_object_new (ADW_TYPE_ACTION_ROW, "activatable", TRUE, "use-markup", FALSE, NULL);
      adw_action_row_add_prefix (ADW_ACTION_ROW (row), g_object_new (ADW_TYPE_BIN, "valign", GTK_ALIGN_CENTER,
                                                                     "css-name", "dot", NULL));
      adw_action_row_add_suffix (ADW_ACTION_ROW (row), gtk_image_new_from_icon_name ("go-next-symbolic"));
      gtk_list_box_append (self->list, row);
    }

  for (SlTrigger trigger = 0; trigger < SL_N_TRIGGERS; trigger++)
    sl_widget_set_style (row, sl_trigger_get_id (trigger), trigger == content.trigger);
  sl_widget_set_style (row, "unlinked", content.link < 0);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), title);
  adw_action_row_set_subtitle (ADW_ACTION_ROW (row), subtitle);
  g_array_append_val (self->rows, content);
}

static void
show_link (SlLinkList *self, const SlPage *page, guint position, const char *title)
{
  const SlProject *project = sl_document_get_project (get_document (self));
  const SlLink *link = sl_page_get_link (page, position);
  g_autofree char *target =
      sl_build_dup_target_title (sl_document_get_build (get_document (self)), link->target);
  g_autofree char *display =
      sl_display_dup_label (sl_kit_get_display (project->kit, sl_project_get_link_display (project, link)));
  g_autofree char *with_display = g_strdup_printf ("%s · %s", target, display);

  show_row (self, (Row){ link->trigger, (int) position }, title,
            project->kit->n_displays > 1 ? with_display : target);
}

/* It can have a link for each display that it reaches. */
static void
show_trigger (SlLinkList *self, const SlPage *page, SlTrigger trigger)
{
  const char *label = sl_trigger_get_label (trigger);
  const SlProject *project = sl_document_get_project (get_document (self));
  const SlBank *bank = sl_project_get_display_of (project, page)->bank;
  guint n_rows = self->rows->len;
  gboolean has_room = FALSE;

  for (guint i = 0; i < page->links->len; i++)
    if (sl_page_get_link (page, i)->trigger == trigger)
      show_link (self, page, i, label);

  for (guint i = 0; i < project->kit->n_displays; i++)
    {
      guint display = project->kit->displays[i].number;

      has_room |= sl_bank_find_link (bank, trigger, display) != NULL &&
                  sl_project_find_link (project, page, trigger, display) < 0;
    }
  if (has_room)
    show_row (self, (Row){ trigger, -1 }, label,
              self->rows->len > n_rows ? _ ("Link another display…") : _ ("Link to a page…"));
}

static void
show_card (SlLinkList *self, const SlPage *page)
{
  g_autoptr (GArray) outlets = sl_project_list_outlets (sl_document_get_project (get_document (self)), page);

  for (guint i = 0; i < outlets->len; i++)
    {
      const SlOutlet *outlet = &g_array_index (outlets, SlOutlet, i);

      if (outlet->link >= 0)
        show_link (self, page, outlet->link, outlet->label);
      else
        show_row (self, (Row){ outlet->trigger, -1 }, outlet->label, _ ("Link to a page…"));
    }
}

static void
sl_link_list_update (SlDocumentView *view)
{
  SlLinkList *self = SL_LINK_LIST (view);
  const SlPage *page = sl_document_get_selected_page (get_document (self));
  GtkListBoxRow *row;

  if (page == NULL)
    return;

  g_array_set_size (self->rows, 0);
  if (page->part != NULL)
    show_card (self, page);
  for (SlTrigger trigger = 0; page->part == NULL && trigger < SL_N_TRIGGERS; trigger++)
    show_trigger (self, page, trigger);
  while ((row = gtk_list_box_get_row_at_index (self->list, (int) self->rows->len)) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
}

static void
on_row_activated (SlLinkList *self, GtkListBoxRow *row)
{
  Row content = g_array_index (self->rows, Row, gtk_list_box_row_get_index (row));

  if (content.link >= 0)
    sl_document_select_link (get_document (self), sl_document_get_selected_page (get_document (self))->id,
                             content.link);
  else
    gtk_widget_activate_action (GTK_WIDGET (self), "graph.link", "s", sl_trigger_get_id (content.trigger));
}

static void
sl_link_list_finalize (GObject *object)
{
  g_array_unref (SL_LINK_LIST (object)->rows);

  G_OBJECT_CLASS (sl_link_list_parent_class)->finalize (object);
}

static void
sl_link_list_class_init (SlLinkListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_link_list_finalize;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_link_list_update;
}

static void
sl_link_list_init (SlLinkList *self)
{
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->list), "boxed-list");
  sl_widget_set_accessible_name (GTK_WIDGET (self->list), _ ("Links"));
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (on_row_activated), self);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->list));
}
