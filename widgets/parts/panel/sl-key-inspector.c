/* The sidebar of the panel editor. */
#include "widgets/parts/panel/sl-key-inspector.h"

#include "widgets/parts/panel/sl-key-host-fields.h"
#include "widgets/parts/panel/sl-key-look-fields.h"
#include "widgets/parts/panel/sl-key-press-fields.h"
#include "widgets/parts/panel/sl-key-states.h"

#include <glib/gi18n.h>

struct _SlKeyInspector
{
  SlPanelView parent_instance;

  GtkStack *pages;
  AdwStatusPage *nothing;
  GtkWidget *fields;
  GtkLabel *heading;
  GtkLabel *problem;
  GtkBox *type_box;
  SlKeyStates *states;

  GtkToggleButton *types[SL_N_KEY_TYPES];
};

G_DEFINE_FINAL_TYPE (SlKeyInspector, sl_key_inspector, SL_TYPE_PANEL_VIEW)

static const char *const type_hints[SL_N_KEY_TYPES] = {
  [SL_KEY_BUTTON] = N_ ("A press only tells the host"),
  [SL_KEY_TOGGLE] = N_ ("A press turns it on or off"),
  [SL_KEY_RADIO] = N_ ("A press turns it on, and the rest of its group off"),
  [SL_KEY_CYCLE] = N_ ("A press shows its next choice"),
  [SL_KEY_BANK] = N_ ("A press shows another bank"),
};

/* SL_N_KEY_TYPES if they differ. */
static SlKeyType
find_common_type (SlPanelCursor *cursor)
{
  const SlPanel *panel = sl_panel_cursor_get_panel (cursor);
  g_autoptr (GArray) positions = sl_panel_list_selected (panel, sl_panel_cursor_get_selection (cursor));
  SlKeyType type = sl_panel_cursor_get_key (cursor)->type;

  for (guint i = 0; i < positions->len; i++)
    if (sl_panel_get_listed_key (panel, positions, i)->type != type)
      return SL_N_KEY_TYPES;
  return type;
}

static void
show_type (SlKeyInspector *self, SlKeyType shown)
{
  for (SlKeyType type = 0; type < SL_N_KEY_TYPES; type++)
    gtk_toggle_button_set_active (self->types[type], type == shown);
}

static void
mark_new_choices (SlPanelCursor *cursor, const SlPanel *before, const SlPanel *after)
{
  for (guint i = 0; i < after->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (after, i);

      for (guint state = sl_panel_get_key (before, i)->choices->len; state < key->choices->len; state++)
        sl_panel_cursor_mark_new (cursor, sl_panel_cursor_get_page_id (cursor, key, (int) state));
    }
}

static void
on_type_clicked (SlKeyInspector *self, GtkToggleButton *button)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (SL_PANEL_VIEW (self));
  const SlKeySelection *selection = sl_panel_cursor_get_selection (cursor);
  g_autoptr (GError) error = NULL;
  SlKeyType type = 0;
  SlProject *project;

  while (self->types[type] != button)
    type++;
  if (find_common_type (cursor) == type)
    {
      show_type (self, type);
      return;
    }

  project = sl_panel_cursor_begin (cursor, _ ("Change Type"));
  if (project == NULL)
    return;

  if (sl_project_set_key_type (project, selection, type, &error))
    mark_new_choices (cursor, sl_panel_cursor_get_panel (cursor),
                      sl_project_get_panel (project, selection->card_id));
  sl_panel_cursor_end_unless (cursor, error);

  /* Naming the choices comes next. */
  if (type == SL_KEY_CYCLE && sl_panel_cursor_count_keys (cursor) == 1)
    sl_key_states_focus_label (self->states, 0);
}

static void
show_nothing (SlKeyInspector *self, SlPanelCursor *cursor)
{
  gboolean is_pressing = sl_panel_cursor_is_pressing (cursor);

  adw_status_page_set_title (self->nothing, is_pressing ? _ ("The Panel Is Running") : _ ("No Key Here"));
  adw_status_page_set_description (self->nothing, is_pressing ? _ ("Switch to Edit to change its keys")
                                                              : _ ("Type a label to add one"));
  gtk_stack_set_visible_child (self->pages, GTK_WIDGET (self->nothing));
}

static void
sl_key_inspector_update (SlPanelView *view, SlPanelCursor *cursor)
{
  SlKeyInspector *self = SL_KEY_INSPECTOR (view);
  const SlPanelKey *key = sl_panel_cursor_get_key (cursor);
  guint n_keys = sl_panel_cursor_count_keys (cursor);
  g_autofree char *heading = NULL;
  const SlProblem *problem;

  if (key == NULL || sl_panel_cursor_is_pressing (cursor))
    {
      show_nothing (self, cursor);
      return;
    }

  if (n_keys == 1)
    heading = g_strdup_printf (_ ("Key %u"), key->display);
  else
    heading = g_strdup_printf (ngettext ("%u Key", "%u Keys", n_keys), n_keys);
  sl_label_show (self->heading, heading);

  problem = n_keys == 1 ? sl_panel_cursor_find_problem (cursor, key) : NULL;
  gtk_widget_set_visible (GTK_WIDGET (self->problem), problem != NULL);
  if (problem != NULL)
    sl_label_show (self->problem, problem->message);

  show_type (self, find_common_type (cursor));
  gtk_stack_set_visible_child (self->pages, self->fields);
}

static void
sl_key_inspector_class_init (SlKeyInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_PANEL_VIEW_CLASS (klass)->update = sl_key_inspector_update;

  g_type_ensure (SL_TYPE_KEY_HOST_FIELDS);
  g_type_ensure (SL_TYPE_KEY_LOOK_FIELDS);
  g_type_ensure (SL_TYPE_KEY_PRESS_FIELDS);
  g_type_ensure (SL_TYPE_KEY_STATES);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-key-inspector"));
  gtk_widget_class_bind_template_child (widget_class, SlKeyInspector, pages);
  gtk_widget_class_bind_template_child (widget_class, SlKeyInspector, nothing);
  gtk_widget_class_bind_template_child (widget_class, SlKeyInspector, fields);
  gtk_widget_class_bind_template_child (widget_class, SlKeyInspector, heading);
  gtk_widget_class_bind_template_child (widget_class, SlKeyInspector, problem);
  gtk_widget_class_bind_template_child (widget_class, SlKeyInspector, type_box);
  gtk_widget_class_bind_template_child (widget_class, SlKeyInspector, states);
}

static void
sl_key_inspector_init (SlKeyInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  for (SlKeyType type = 0; type < SL_N_KEY_TYPES; type++)
    {
      GtkWidget *button =
          g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", sl_key_type_get_label (type), "tooltip-text",
                        _ (type_hints[type]), "hexpand", TRUE, "focus-on-click", FALSE, NULL);

      gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))), PANGO_ELLIPSIZE_END);
      g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_type_clicked), self);
      gtk_box_append (self->type_box, button);
      self->types[type] = GTK_TOGGLE_BUTTON (button);
    }
}
