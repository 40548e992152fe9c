/* Makes up for faults of GTK 4.8 and libadwaita 1.2. */
#include "widgets/sl-mends.h"

#include "widgets/sl-accessibility.h"

/* A dialog that outlives its parent, held by a click or by a task, still points to it when it is freed. */
static void
forget_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

/* A widget that was hidden between a press and its release is held by its own gesture for ever. */
static void
reset_controllers (GtkWidget *widget)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);

      gtk_event_controller_reset (controller);
    }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    reset_controllers (child);
}

static void
mend_window (GtkWindow *window)
{
  GtkWindow *parent = gtk_window_get_transient_for (window);

  if (parent != NULL)
    g_signal_connect_object (parent, "destroy", G_CALLBACK (forget_parent), window, G_CONNECT_SWAPPED);
  g_signal_connect (window, "unrealize", G_CALLBACK (reset_controllers), NULL);
}

static gboolean
on_map (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer user_data)
{
  GtkWidget *widget = g_value_get_object (&values[0]);

  sl_accessibility_mend (widget);
  if (GTK_IS_WINDOW (widget))
    mend_window (GTK_WINDOW (widget));
  return TRUE;
}

void
sl_mends_init (void)
{
  /* A signal exists only once its class does. */
  g_type_class_unref (g_type_class_ref (GTK_TYPE_WIDGET));
  g_signal_add_emission_hook (g_signal_lookup ("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
}
