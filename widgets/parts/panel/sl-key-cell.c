/* One pushbutton in the panel editor. */
#include "widgets/parts/panel/sl-key-cell.h"

#include <glib/gi18n.h>

struct _SlKeyCell
{
  AdwBin parent_instance;

  SlPixelView *picture;
  GtkImage *badge;
  GtkWidget *pin;
  GtkStack *footer;
  GtkLabel *caption;
  GtkEditable *entry;

  guint display;
  /* What was last said of it, so that a screen reader hears only of changes. */
  char *name;
  char *description;
};

enum
{
  ACTIVATED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlKeyCell, sl_key_cell, ADW_TYPE_BIN)

/* Takes @text. Returns whether it is new. */
static gboolean
replace_text (char **place, char *text)
{
  gboolean is_new = g_strcmp0 (*place, text) != 0;

  g_free (*place);
  *place = text;
  return is_new;
}

static char *
describe (SlPanelCursor *cursor, const SlPanelKey *key, const SlProblem *problem)
{
  g_autofree char *behaviour = sl_panel_describe_key (sl_panel_cursor_get_panel (cursor), key);

  return problem != NULL ? g_strconcat (behaviour, "\n", problem->message, NULL)
                         : g_steal_pointer (&behaviour);
}

/* While the panel runs, a key that has states is named with the one that it is in. */
static char *
make_name (SlKeyCell *self, SlPanelCursor *cursor)
{
  const SlPanelKey *key = sl_panel_cursor_get_key_on (cursor, self->display);
  SlPlayer *player = sl_document_get_player (sl_panel_cursor_get_document (cursor));

  if (key == NULL)
    return g_strdup_printf (_ ("Key %u, empty"), self->display);

  for (guint state = 0; sl_panel_cursor_is_pressing (cursor) && state < sl_panel_key_count_states (key);
       state++)
    if (sl_panel_key_count_states (key) > 1 &&
        sl_panel_cursor_get_page_id (cursor, key, (int) state) == sl_player_get_page (player, self->display))
      /* Translators: a key's number, its label and its state */
      return g_strdup_printf (_ ("Key %u: %s, %s"), self->display, key->look.label,
                              sl_panel_key_get_state_label (key, state));
  return g_strdup_printf (_ ("Key %u: %s"), self->display, key->look.label);
}

static void
show_name (SlKeyCell *self, SlPanelCursor *cursor)
{
  if (replace_text (&self->name, make_name (self, cursor)))
    sl_widget_set_accessible_name (GTK_WIDGET (self), self->name);
}

static void
show_words (SlKeyCell *self, SlPanelCursor *cursor, const SlPanelKey *key)
{
  const SlProblem *problem = key != NULL ? sl_panel_cursor_find_problem (cursor, key) : NULL;
  gboolean is_error = problem != NULL && problem->severity == SL_SEVERITY_ERROR;
  gboolean has_type = key != NULL && key->type != SL_KEY_BUTTON;
  g_autofree char *caption = g_strdup_printf ("%u%s%s", self->display, has_type ? " · " : "",
                                              has_type ? sl_key_type_get_label (key->type) : "");

  sl_label_show (self->caption, caption);
  gtk_widget_set_visible (GTK_WIDGET (self->badge), problem != NULL);
  if (problem != NULL)
    gtk_image_set_from_icon_name (self->badge,
                                  is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  sl_widget_set_style (GTK_WIDGET (self->badge), "is-error", is_error);
  gtk_widget_set_visible (self->pin,
                          key != NULL && key->bank != sl_panel_cursor_get_selection (cursor)->bank);

  show_name (self, cursor);
  if (replace_text (&self->description, key != NULL ? describe (cursor, key, problem)
                                                    : g_strdup (_ ("Type a label to add a key"))))
    {
      gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                      self->description, -1);
      gtk_widget_set_tooltip_text (GTK_WIDGET (self), self->description);
    }
}

static void
set_selected (SlKeyCell *self, gboolean is_selected)
{
  if (is_selected == gtk_widget_has_css_class (GTK_WIDGET (self), "selected"))
    return;

  sl_widget_set_style (GTK_WIDGET (self), "selected", is_selected);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_STATE_SELECTED, is_selected, -1);
}

void
sl_key_cell_show (SlKeyCell *self, SlPanelCursor *cursor)
{
  const SlPanelKey *key = sl_panel_cursor_get_key_on (cursor, self->display);
  gboolean is_pressing = sl_panel_cursor_is_pressing (cursor);
  gboolean is_selected =
      (sl_panel_cursor_get_selection (cursor)->displays & SL_DISPLAY_BIT (self->display)) != 0;
  gboolean shows_chosen_state = is_selected && key == sl_panel_cursor_get_key (cursor);

  show_words (self, cursor, key);
  set_selected (self, is_selected && !is_pressing);
  sl_widget_set_style (GTK_WIDGET (self), "empty", key == NULL && !is_pressing);

  if (is_pressing)
    sl_key_cell_show_running (self, cursor);
  else
    sl_pixel_view_show_key (self->picture, cursor, self->display, key,
                            shows_chosen_state ? sl_panel_cursor_get_state (cursor) : SL_WHOLE_KEY);
}

void
sl_key_cell_show_running (SlKeyCell *self, SlPanelCursor *cursor)
{
  const SlEmulator *emulator =
      sl_player_get_emulator (sl_document_get_player (sl_panel_cursor_get_document (cursor)));
  const SlDisplay *display = sl_kit_get_display (sl_emulator_get_kit (emulator), self->display);
  g_autoptr (GBytes) picture = NULL;
  SlRgb light;

  /* The player hears of another kit first. */
  if (display == NULL)
    return;

  picture = sl_emulator_look (emulator, display, &light);
  sl_pixel_view_set_picture (self->picture, display->screen, picture, light);
  show_name (self, cursor);
}

guint
sl_key_cell_get_display (SlKeyCell *self)
{
  return self->display;
}

GtkEditable *
sl_key_cell_get_entry (SlKeyCell *self)
{
  return self->entry;
}

void
sl_key_cell_set_typing (SlKeyCell *self, gboolean is_typing)
{
  gtk_stack_set_visible_child (self->footer,
                               is_typing ? GTK_WIDGET (self->entry) : GTK_WIDGET (self->caption));
}

static void
activate (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_signal_emit (widget, signals[ACTIVATED], 0);
}

static void
sl_key_cell_finalize (GObject *object)
{
  g_free (SL_KEY_CELL (object)->name);
  g_free (SL_KEY_CELL (object)->description);

  G_OBJECT_CLASS (sl_key_cell_parent_class)->finalize (object);
}

static void
sl_key_cell_class_init (SlKeyCellClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_key_cell_finalize;
  signals[ACTIVATED] =
      g_signal_new ("activated", SL_TYPE_KEY_CELL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_install_action (widget_class, "key.activate", NULL, activate);
  gtk_widget_class_set_css_name (widget_class, "keycell");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID_CELL);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-key-cell"));
  gtk_widget_class_bind_template_child (widget_class, SlKeyCell, badge);
  gtk_widget_class_bind_template_child (widget_class, SlKeyCell, pin);
  gtk_widget_class_bind_template_child (widget_class, SlKeyCell, footer);
  gtk_widget_class_bind_template_child (widget_class, SlKeyCell, caption);
  gtk_widget_class_bind_template_child (widget_class, SlKeyCell, entry);
}

static void
sl_key_cell_init (SlKeyCell *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->picture = SL_PIXEL_VIEW (sl_pixel_view_new (1));
  gtk_overlay_set_child (GTK_OVERLAY (gtk_widget_get_parent (self->pin)), GTK_WIDGET (self->picture));
}

SlKeyCell *
sl_key_cell_new (guint display)
{
  SlKeyCell *self = g_object_new (SL_TYPE_KEY_CELL, NULL);

  self->display = display;
  return self;
}
