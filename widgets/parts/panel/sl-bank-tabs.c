/* A tab for each bank of a panel. */
#include "widgets/parts/panel/sl-bank-tabs.h"

#include <glib/gi18n.h>

#define MAX_TAB_CHARS 16

struct _SlBankTabs
{
  SlPanelView parent_instance;

  GtkBox *box;
  GtkAdjustment *scroll;
  /* The box's toggle buttons. */
  GPtrArray *tabs;
  GtkWidget *current;
};

G_DEFINE_FINAL_TYPE (SlBankTabs, sl_bank_tabs, SL_TYPE_PANEL_VIEW)

static void
on_toggled (SlBankTabs *self, GtkToggleButton *tab)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (SL_PANEL_VIEW (self));
  guint position;

  gtk_accessible_update_state (GTK_ACCESSIBLE (tab), GTK_ACCESSIBLE_STATE_SELECTED,
                               gtk_toggle_button_get_active (tab), -1);
  if (gtk_toggle_button_get_active (tab) && g_ptr_array_find (self->tabs, tab, &position))
    sl_panel_cursor_set_bank (cursor, sl_panel_get_bank (sl_panel_cursor_get_panel (cursor), position)->id);
}

static void
on_tab_pressed (SlBankTabs *self, int n_presses)
{
  if (n_presses == 2)
    gtk_widget_activate_action (GTK_WIDGET (self), "panel.rename-bank", NULL);
}

static void
add_tab (SlBankTabs *self)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "single-line-mode", TRUE, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", MAX_TAB_CHARS, NULL);
  GtkWidget *tab = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "accessible-role", GTK_ACCESSIBLE_ROLE_TAB, "child",
                                 label, "has-frame", FALSE, "focus-on-click", FALSE, "group",
                                 self->tabs->len > 0 ? self->tabs->pdata[0] : NULL, NULL);
  GtkGesture *click = gtk_gesture_click_new ();

  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (click), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_tab_pressed), self);
  gtk_widget_add_controller (tab, GTK_EVENT_CONTROLLER (click));
  g_signal_connect_swapped (tab, "toggled", G_CALLBACK (on_toggled), self);
  gtk_box_append (self->box, tab);
  g_ptr_array_add (self->tabs, tab);
}

static void
scroll_to_current (SlBankTabs *self)
{
  graphene_rect_t bounds;

  if (self->current != NULL && gtk_widget_compute_bounds (self->current, GTK_WIDGET (self->box), &bounds))
    gtk_adjustment_clamp_page (self->scroll, bounds.origin.x, bounds.origin.x + bounds.size.width);
}

/* A new tab has no place until the next layout. */
static gboolean
scroll_when_placed (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  SlBankTabs *self = SL_BANK_TABS (widget);

  if (self->current != NULL && gtk_widget_get_mapped (widget) && gtk_widget_get_width (self->current) == 0)
    return G_SOURCE_CONTINUE;

  scroll_to_current (self);
  return G_SOURCE_REMOVE;
}

static void
show_label (GtkWidget *tab, const char *text)
{
  GtkLabel *label = GTK_LABEL (gtk_button_get_child (GTK_BUTTON (tab)));

  if (g_str_equal (gtk_label_get_text (label), text))
    return;

  gtk_label_set_text (label, text);
  sl_widget_set_accessible_name (tab, text);
}

static void
sl_bank_tabs_update (SlPanelView *view, SlPanelCursor *cursor)
{
  SlBankTabs *self = SL_BANK_TABS (view);
  const SlPanel *panel = sl_panel_cursor_get_panel (cursor);
  int position = sl_panel_find_bank (panel, sl_panel_cursor_get_selection (cursor)->bank);
  GtkWidget *current;

  while (self->tabs->len > panel->banks->len)
    gtk_box_remove (self->box, g_ptr_array_steal_index (self->tabs, self->tabs->len - 1));
  while (self->tabs->len < panel->banks->len)
    add_tab (self);
  for (guint i = 0; i < self->tabs->len; i++)
    show_label (self->tabs->pdata[i], sl_panel_get_bank (panel, i)->label);

  current = position >= 0 ? self->tabs->pdata[position] : NULL;
  if (current != NULL)
    gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (current), TRUE);
  if (current != self->current)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_when_placed, NULL, NULL);
  self->current = current;
}

static void
sl_bank_tabs_finalize (GObject *object)
{
  g_ptr_array_unref (SL_BANK_TABS (object)->tabs);

  G_OBJECT_CLASS (sl_bank_tabs_parent_class)->finalize (object);
}

static void
sl_bank_tabs_class_init (SlBankTabsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_bank_tabs_finalize;
  SL_PANEL_VIEW_CLASS (klass)->update = sl_bank_tabs_update;
}

static void
sl_bank_tabs_init (SlBankTabs *self)
{
  GtkScrolledWindow *window = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy", GTK_POLICY_NEVER,
                                            "propagate-natural-width", TRUE, NULL);

  self->tabs = g_ptr_array_new ();
  self->box =
      g_object_new (GTK_TYPE_BOX, "accessible-role", GTK_ACCESSIBLE_ROLE_TAB_LIST, "spacing", 2, NULL);
  sl_widget_set_accessible_name (GTK_WIDGET (self->box), _ ("Banks"));
  gtk_scrolled_window_set_child (window, GTK_WIDGET (self->box));
  gtk_scrollable_set_hscroll_policy (GTK_SCROLLABLE (gtk_scrolled_window_get_child (window)),
                                     GTK_SCROLL_NATURAL);
  self->scroll = gtk_scrolled_window_get_hadjustment (window);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (window));
}
