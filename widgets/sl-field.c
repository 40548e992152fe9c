/* Keeps what a field shows and what is stored the same. */
#include "widgets/sl-field.h"

#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define FIELD_KEY "sl-field"
#define WATCHER_KEY "sl-field-watcher"
#define HINT_WIDTH_CHARS 32

typedef struct
{
  GtkWidget *widget;
  const SlFieldRules *rules;
  GtkWidget *owner;
  GtkEventControllerFocus *focus;

  char *stored;
  /* NULL while the text can be stored. */
  char *problem;
  /* Shows the problem, and exists only while the field has the focus. */
  GtkPopover *hint;
} Field;

static void
field_free (Field *self)
{
  g_free (self->stored);
  g_free (self->problem);
  g_free (self);
}

/* NULL for any other object. */
static Field *
get_field (gpointer widget)
{
  return g_object_get_data (widget, FIELD_KEY);
}

static const char *
get_text (const Field *self)
{
  return gtk_editable_get_text (GTK_EDITABLE (self->widget));
}

static gboolean
is_edited (const Field *self)
{
  return !g_str_equal (get_text (self), self->stored);
}

static void
hide_hint (Field *self)
{
  if (self->hint != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->hint)));
}

static void
show_hint (Field *self)
{
  if (self->problem == NULL || !gtk_widget_get_mapped (self->widget))
    return;

  if (self->hint == NULL)
    {
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                       "max-width-chars", HINT_WIDTH_CHARS, "xalign", 0.0, NULL);

      self->hint = g_object_new (GTK_TYPE_POPOVER, "autohide", FALSE, "has-arrow", FALSE, "can-focus", FALSE,
                                 "child", label, NULL);
      gtk_widget_add_css_class (GTK_WIDGET (self->hint), "field-hint");
      /* Not last, since the theme rounds the last child of a spin button. */
      gtk_widget_insert_after (GTK_WIDGET (self->hint), self->widget,
                               gtk_widget_get_first_child (self->widget));
    }
  gtk_label_set_text (GTK_LABEL (gtk_popover_get_child (self->hint)), self->problem);
  gtk_popover_popup (self->hint);
  gtk_popover_present (self->hint);
}

static void
check (Field *self)
{
  gboolean was_invalid = self->problem != NULL;
  gboolean is_invalid;

  g_free (self->problem);
  self->problem = is_edited (self) ? self->rules->check (self->owner, get_text (self)) : NULL;
  is_invalid = self->problem != NULL;
  if (!is_invalid && !was_invalid)
    return;

  sl_widget_set_style (self->widget, "error", is_invalid);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->widget), GTK_ACCESSIBLE_STATE_INVALID,
                               is_invalid ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  is_invalid ? self->problem : "", -1);
  if (is_invalid && gtk_event_controller_focus_contains_focus (self->focus))
    show_hint (self);
  else
    hide_hint (self);
}

static void
commit (Field *self)
{
  g_autofree char *text = NULL;

  if (!is_edited (self) || self->problem != NULL)
    return;

  text = g_strdup (get_text (self));
  g_free (self->stored);
  self->stored = g_strdup (text);
  if (self->rules->commit != NULL)
    self->rules->commit (self->owner, text);
}

/* The field is empty halfway, and an owner that stores each change may show another text meanwhile. */
static void
revert (Field *self)
{
  g_autofree char *stored = g_strdup (self->stored);

  g_signal_handlers_block_by_func (self->widget, check, self);
  sl_editable_show (GTK_EDITABLE (self->widget), stored);
  g_signal_handlers_unblock_by_func (self->widget, check, self);
  check (self);
}

static void
on_leave (Field *self)
{
  hide_hint (self);
  commit (self);
}

static gboolean
on_key_pressed (Field *self, guint keyval)
{
  if (keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_ISO_Enter)
    commit (self);
  if (keyval != GDK_KEY_Escape || self->problem == NULL)
    return GDK_EVENT_PROPAGATE;

  revert (self);
  return GDK_EVENT_STOP;
}

/* A mnemonic, or a shortcut of the application. */
static gboolean
is_command_key (GtkWindow *window, GdkEvent *event)
{
  GdkModifierType modifiers = gdk_event_get_modifier_state (event) & gtk_accelerator_get_default_mod_mask ();
  g_autofree char *name = NULL;
  g_auto (GStrv) actions = NULL;

  if (gdk_key_event_is_modifier (event) ||
      !gtk_accelerator_valid (gdk_key_event_get_keyval (event), modifiers))
    return FALSE;
  if (modifiers & GDK_ALT_MASK)
    return TRUE;
  if (gtk_window_get_application (window) == NULL)
    return FALSE;

  name = gtk_accelerator_name (gdk_key_event_get_keyval (event), modifiers);
  actions = gtk_application_get_actions_for_accel (gtk_window_get_application (window), name);
  return actions[0] != NULL;
}

static Field *
find_focused_field (GtkWindow *window)
{
  for (GtkWidget *widget = gtk_window_get_focus (window); widget != NULL;
       widget = gtk_widget_get_parent (widget))
    if (get_field (widget) != NULL)
      return get_field (widget);
  return NULL;
}

/* Shortcuts and some buttons act without taking the focus, and others take it only after they have acted. */
static gboolean
on_window_event (GtkWindow *window, GdkEvent *event)
{
  GdkEventType type = gdk_event_get_event_type (event);
  Field *field = find_focused_field (window);
  gboolean is_press_elsewhere;

  if (field == NULL || !is_edited (field))
    return GDK_EVENT_PROPAGATE;

  is_press_elsewhere = (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN) &&
                       (gtk_widget_get_state_flags (field->widget) & GTK_STATE_FLAG_ACTIVE) == 0;
  if (is_press_elsewhere || (type == GDK_KEY_PRESS && is_command_key (window, event)))
    commit (field);
  return GDK_EVENT_PROPAGATE;
}

static void
watch_window (Field *self)
{
  GtkRoot *window = gtk_widget_get_root (self->widget);
  GtkEventController *watcher;

  if (g_object_get_data (G_OBJECT (window), WATCHER_KEY) != NULL)
    return;

  watcher = gtk_event_controller_legacy_new ();
  gtk_event_controller_set_propagation_phase (watcher, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (watcher, "event", G_CALLBACK (on_window_event), window);
  gtk_widget_add_controller (GTK_WIDGET (window), watcher);
  g_object_set_data (G_OBJECT (window), WATCHER_KEY, watcher);
}

void
sl_field_set_up (GtkEditable *field, const SlFieldRules *rules, GtkWidget *owner)
{
  Field *self = g_new (Field, 1);
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  *self = (Field){ GTK_WIDGET (field), rules, owner, GTK_EVENT_CONTROLLER_FOCUS (focus),
                   g_strdup (gtk_editable_get_text (field)) };
  g_object_set_data_full (G_OBJECT (field), FIELD_KEY, self, (GDestroyNotify) field_free);

  g_signal_connect_swapped (field, "changed", G_CALLBACK (check), self);
  g_signal_connect_swapped (field, "map", G_CALLBACK (watch_window), self);
  g_signal_connect_swapped (field, "unmap", G_CALLBACK (revert), self);
  g_signal_connect_swapped (focus, "enter", G_CALLBACK (show_hint), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_leave), self);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (self->widget, focus);
  gtk_widget_add_controller (self->widget, keys);
}

void
sl_field_show (GtkEditable *field, const char *text)
{
  Field *self = get_field (field);

  g_free (self->stored);
  self->stored = g_strdup (text);
  revert (self);
}

gboolean
sl_field_is_edited (GtkEditable *field)
{
  return is_edited (get_field (field));
}

gboolean
sl_field_is_valid (GtkEditable *field)
{
  return get_field (field)->problem == NULL;
}

static Field *
find_invalid_field (GtkWidget *widget)
{
  Field *found = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (get_field (widget) != NULL && get_field (widget)->problem != NULL)
    return get_field (widget);

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_invalid_field (child);
  return found;
}

gboolean
sl_fields_commit (GtkWidget *widget)
{
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (widget));
  Field *focused = find_focused_field (window);
  Field *invalid = find_invalid_field (GTK_WIDGET (window));
  g_autofree char *body = NULL;

  if (invalid != NULL)
    {
      /* Translators: %s says what is wrong with the text in a field */
      body =
          g_strdup_printf (_ ("%s.\n\nCorrect it, or press Escape in the field to bring back what it held."),
                           invalid->problem);
      gtk_widget_grab_focus (GTK_WIDGET (gtk_editable_get_delegate (GTK_EDITABLE (invalid->widget))));
      sl_widget_show_message (widget, _ ("A Field Is Not Valid"), body);
      return FALSE;
    }

  if (focused != NULL)
    commit (focused);
  return TRUE;
}

char *
sl_fields_commit_inside (GtkWidget *widget)
{
  GtkRoot *window = gtk_widget_get_root (widget);
  Field *focused = window != NULL ? find_focused_field (GTK_WINDOW (window)) : NULL;
  Field *invalid = find_invalid_field (widget);
  char *problem = invalid != NULL ? g_strdup (invalid->problem) : NULL;

  if (focused != NULL && gtk_widget_is_ancestor (focused->widget, widget))
    commit (focused);
  return problem;
}

static gboolean
on_close_request (GtkWidget *window)
{
  return sl_fields_commit (window) ? GDK_EVENT_PROPAGATE : GDK_EVENT_STOP;
}

void
sl_fields_guard_closing (GtkWindow *window)
{
  g_signal_connect (window, "close-request", G_CALLBACK (on_close_request), NULL);
}
