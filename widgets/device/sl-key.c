/* Something on the preview that can be held down. */
#include "widgets/device/sl-key.h"

#include "widgets/sl-controls.h"

struct _SlKey
{
  AdwBin parent_instance;

  gboolean is_pressed;
};

enum
{
  PRESSED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlKey, sl_key, ADW_TYPE_BIN)

void
sl_key_set_pressed (SlKey *self, gboolean pressed)
{
  if (self->is_pressed == pressed)
    return;

  self->is_pressed = pressed;
  sl_widget_set_style (GTK_WIDGET (self), "pressed", pressed);
  g_signal_emit (self, signals[PRESSED], 0, pressed);
}

static void
press (SlKey *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  sl_key_set_pressed (self, TRUE);
}

static void
release (SlKey *self)
{
  sl_key_set_pressed (self, FALSE);
}

/* For assistive technologies. */
static void
click (GtkWidget *widget, const char *action, GVariant *parameter)
{
  sl_key_set_pressed (SL_KEY (widget), TRUE);
  release (SL_KEY (widget));
}

static gboolean
on_key_pressed (SlKey *self, guint key)
{
  if (key == GDK_KEY_space)
    press (self);
  return key == GDK_KEY_space;
}

static void
on_key_released (SlKey *self, guint key)
{
  if (key == GDK_KEY_space)
    release (self);
}

static void
sl_key_class_init (SlKeyClass *klass)
{
  signals[PRESSED] = g_signal_new ("pressed", SL_TYPE_KEY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 1, G_TYPE_BOOLEAN);

  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "key.click", NULL, click);
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "key");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_BUTTON);
}

static void
sl_key_init (SlKey *self)
{
  GtkGesture *hold = gtk_gesture_drag_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (hold, "drag-begin", G_CALLBACK (press), self);
  g_signal_connect_swapped (hold, "drag-end", G_CALLBACK (release), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (on_key_released), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (release), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (hold));
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "pointer");
}

GtkWidget *
sl_key_new (GtkWidget *child, const char *label)
{
  GtkWidget *self = g_object_new (SL_TYPE_KEY, "child", child, NULL);

  sl_widget_set_accessible_name (GTK_WIDGET (self), label);
  return self;
}
