/* Makes up for faults of GTK 4.8 and libadwaita 1.2. */
#include "widgets/sl-mends.h"

#include "widgets/sl-accessibility.h"

#define MENDED_KEY "sl-mended"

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

/* After a layout GTK makes up a motion event, without a time, from the buttons as they are at that moment. If
 * the release is still on its way, the gesture that has the press takes this for a broken click. */
static gboolean
drop_early_motion (GtkEventController *controller, GdkEvent *event)
{
  const GdkModifierType buttons = GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK;
  GtkStateFlags state = gtk_widget_get_state_flags (gtk_event_controller_get_widget (controller));
  gboolean is_made_up =
      gdk_event_get_event_type (event) == GDK_MOTION_NOTIFY && gdk_event_get_time (event) == GDK_CURRENT_TIME;
  gboolean awaits_release = (state & GTK_STATE_FLAG_ACTIVE) != 0;

  return is_made_up && awaits_release && (gdk_event_get_modifier_state (event) & buttons) == 0;
}

static void
keep_clicks_whole (GtkWidget *native)
{
  GtkEventController *controller = gtk_event_controller_legacy_new ();

  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  g_signal_connect (controller, "event", G_CALLBACK (drop_early_motion), NULL);
  gtk_widget_add_controller (native, controller);
}

/* A tooltip takes the click that is meant for what lies under it, if the click comes before it has hidden. */
static void
let_clicks_through (GtkNative *tooltip)
{
  cairo_region_t *nowhere = cairo_region_create ();

  gdk_surface_set_input_region (gtk_native_get_surface (tooltip), nowhere);
  cairo_region_destroy (nowhere);
}

static void
mend_window (GtkWindow *window)
{
  GtkWindow *parent = gtk_window_get_transient_for (window);

  if (parent != NULL)
    g_signal_connect_object (parent, "destroy", G_CALLBACK (forget_parent), window, G_CONNECT_SWAPPED);
  g_signal_connect (window, "unrealize", G_CALLBACK (reset_controllers), NULL);
  keep_clicks_whole (GTK_WIDGET (window));
}

static GtkWidget *
find_descendant (GtkWidget *widget, GType type)
{
  GtkWidget *found = G_TYPE_CHECK_INSTANCE_TYPE (widget, type) ? widget : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); found == NULL && child != NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_descendant (child, type);
  return found;
}

static void
focus_search (GtkWidget *popover, GParamSpec *pspec, GtkWidget *search)
{
  if (gtk_widget_get_visible (popover))
    gtk_widget_grab_focus (search);
}

static void
choose_first_match (GtkWidget *search, GtkListView *list)
{
  if (*gtk_editable_get_text (GTK_EDITABLE (search)) == '\0')
    return;

  /* The entry would tell of the last keys only after a delay. */
  g_signal_emit_by_name (search, "search-changed");
  if (g_list_model_get_n_items (G_LIST_MODEL (gtk_list_view_get_model (list))) > 0)
    g_signal_emit_by_name (list, "activate", 0);
}

/* A drop-down can open with the focus past its search, where typing is lost, and takes no notice of Return.
 */
static void
mend_search (GtkWidget *popover)
{
  GtkWidget *search = find_descendant (popover, GTK_TYPE_SEARCH_ENTRY);
  GtkWidget *list = find_descendant (popover, GTK_TYPE_LIST_VIEW);

  if (search == NULL || list == NULL)
    return;

  g_signal_connect_object (popover, "notify::visible", G_CALLBACK (focus_search), search, 0);
  g_signal_connect_object (search, "activate", G_CALLBACK (choose_first_match), list, 0);
}

static void
mend_popover (GtkWidget *popover)
{
  GtkWidget *parent = gtk_widget_get_parent (popover);

  if (GTK_IS_DROP_DOWN (parent) && gtk_drop_down_get_enable_search (GTK_DROP_DOWN (parent)))
    mend_search (popover);

  /* A popover that is removed while it is open keeps its grab, and with it every click in every window. */
  g_signal_connect (popover, "unrealize", G_CALLBACK (gtk_widget_hide), NULL);
  keep_clicks_whole (popover);
}

static gboolean
is_first_showing (GtkWidget *widget)
{
  return g_object_replace_data (G_OBJECT (widget), MENDED_KEY, NULL, widget, NULL, NULL);
}

static gboolean
on_map (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer user_data)
{
  GtkWidget *widget = g_value_get_object (&values[0]);

  sl_accessibility_mend (widget);
  if (GTK_IS_WINDOW (widget) && is_first_showing (widget))
    mend_window (GTK_WINDOW (widget));
  if (GTK_IS_POPOVER (widget) && is_first_showing (widget))
    mend_popover (widget);
  if (g_str_equal (gtk_widget_get_css_name (widget), "tooltip"))
    let_clicks_through (GTK_NATIVE (widget));
  return TRUE;
}

void
sl_mends_init (void)
{
  /* A signal exists only once its class does. */
  g_type_class_unref (g_type_class_ref (GTK_TYPE_WIDGET));
  g_signal_add_emission_hook (g_signal_lookup ("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
}
