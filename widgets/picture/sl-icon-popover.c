/* A searchable grid of the icons. */
#include "widgets/picture/sl-icon-popover.h"

#include "project/render/sl-icons.h"
#include "widgets/picture/sl-icon-view.h"
#include "widgets/sl-controls.h"

#define ZOOM 2

struct _SlIconPopover
{
  GtkPopover parent_instance;

  GtkEditable *search;
  GtkFlowBox *grid;
  GtkWidget *nothing_found;
  GtkWidget *none_button;
};

enum
{
  CHOSEN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlIconPopover, sl_icon_popover, GTK_TYPE_POPOVER)

static void
fill_grid (SlIconPopover *self)
{
  for (const SlIcon *icon = sl_icons; icon->id != NULL; icon++)
    {
      g_autofree char *label = sl_icon_dup_label (icon);
      SlIconView *view = sl_icon_view_new (ZOOM);

      sl_icon_view_show (view, icon->id);
      gtk_flow_box_append (self->grid, GTK_WIDGET (view));
      sl_widget_set_name (gtk_widget_get_parent (GTK_WIDGET (view)), label);
    }
}

static void
on_shown (SlIconPopover *self)
{
  gtk_editable_set_text (self->search, "");
  if (gtk_flow_box_get_child_at_index (self->grid, 0) == NULL)
    fill_grid (self);
}

static const SlIcon *
find_first_match (SlIconPopover *self)
{
  for (const SlIcon *icon = sl_icons; icon->id != NULL; icon++)
    if (sl_icon_matches (icon, gtk_editable_get_text (self->search)))
      return icon;
  return NULL;
}

static gboolean
is_match (GtkFlowBoxChild *child, gpointer user_data)
{
  return sl_icon_matches (&sl_icons[gtk_flow_box_child_get_index (child)],
                          gtk_editable_get_text (SL_ICON_POPOVER (user_data)->search));
}

static void
on_search_changed (SlIconPopover *self)
{
  gtk_flow_box_invalidate_filter (self->grid);
  gtk_widget_set_visible (self->nothing_found, find_first_match (self) == NULL);
}

static void
choose (SlIconPopover *self, const char *id)
{
  gtk_popover_popdown (GTK_POPOVER (self));
  g_signal_emit (self, signals[CHOSEN], 0, g_intern_string (id));
}

static void
on_search_entered (SlIconPopover *self)
{
  if (find_first_match (self) != NULL)
    choose (self, find_first_match (self)->id);
}

static void
on_icon_activated (SlIconPopover *self, GtkFlowBoxChild *child)
{
  choose (self, sl_icons[gtk_flow_box_child_get_index (child)].id);
}

static void
on_none_clicked (SlIconPopover *self)
{
  choose (self, NULL);
}

static void
sl_icon_popover_class_init (SlIconPopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  signals[CHOSEN] = g_signal_new ("chosen", SL_TYPE_ICON_POPOVER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING | G_SIGNAL_TYPE_STATIC_SCOPE);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-icon-popover"));
  gtk_widget_class_bind_template_child (widget_class, SlIconPopover, search);
  gtk_widget_class_bind_template_child (widget_class, SlIconPopover, grid);
  gtk_widget_class_bind_template_child (widget_class, SlIconPopover, nothing_found);
  gtk_widget_class_bind_template_child (widget_class, SlIconPopover, none_button);
  gtk_widget_class_bind_template_callback (widget_class, on_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_icon_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_none_clicked);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
}

static void
sl_icon_popover_init (SlIconPopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_flow_box_set_filter_func (self->grid, is_match, self, NULL);
}

void
sl_icon_popover_set_offers_none (SlIconPopover *self, gboolean offers_none)
{
  gtk_widget_set_visible (self->none_button, offers_none);
}
