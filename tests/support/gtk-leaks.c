/* Linked into the window's tests under LeakSanitizer, to excuse what GTK 4.8 loses. */
#include <dlfcn.h>
#include <gtk/gtk.h>
#include <sanitizer/lsan_interface.h>

/* GTK tries OpenGL as it starts, and Mesa's driver is then unloaded with the only pointer to a block that it
 * has allocated. While a library stays loaded, what it holds is no leak, and what it has lost still is. */
int
dlclose (void *handle)
{
  return 0;
}

/* GTK calls this and never frees the result. Switchloom does not call it. */
GDateTime *
g_date_time_new_now_utc (void)
{
  g_autoptr (GTimeZone) utc = g_time_zone_new_utc ();
  GDateTime *now = g_date_time_new_now (utc);

  __lsan_ignore_object (now);
  return now;
}

/* The same goes for the file chooser and this. */
GFileInfo *
g_file_query_info_finish (GFile *file, GAsyncResult *res, GError **error)
{
  GFileInfo *info = G_FILE_GET_IFACE (file)->query_info_finish (file, res, error);

  if (info != NULL)
    __lsan_ignore_object (info);
  else if (error != NULL)
    __lsan_ignore_object (*error);
  return info;
}

/* And for its search for cloud drives, without a bus. */
GError *
g_error_copy (const GError *error)
{
  GError *copy = g_error_new_literal (error->domain, error->code, error->message);

  __lsan_ignore_object (copy);
  return copy;
}

static void
on_chooser_hidden (GtkWidget *chooser)
{
  g_signal_handlers_disconnect_by_func (chooser, on_chooser_hidden, NULL);
  __lsan_enable ();
}

static void
on_window_disposed (gpointer user_data, GObject *window)
{
  __lsan_enable ();
}

/* A window that goes with a tooltip on it is given a new action muxer as the tooltip leaves, which is after
 * the last moment for freeing one. The tooltip's weak reference is older than this one, and so is told first.
 */
static void
on_window_destroyed (GtkWidget *window)
{
  for (GtkWidget *child = gtk_widget_get_first_child (window); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (g_str_equal (G_OBJECT_TYPE_NAME (child), "GtkTooltipWindow"))
      {
        __lsan_disable ();
        g_object_weak_ref (G_OBJECT (window), on_window_disposed, NULL);
      }
}

/* The file chooser loses more for as long as it is open. It is modal, and hides before it gives its answer.
 */
static gboolean
on_map (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer user_data)
{
  GObject *widget = g_value_get_object (&values[0]);

  if (GTK_IS_WINDOW (widget))
    g_signal_connect (widget, "destroy", G_CALLBACK (on_window_destroyed), NULL);
  if (GTK_IS_WINDOW (widget) && GTK_IS_FILE_CHOOSER (widget))
    {
      __lsan_disable ();
      g_signal_connect (widget, "unmap", G_CALLBACK (on_chooser_hidden), NULL);
    }
  return TRUE;
}

__attribute__ ((constructor)) static void
watch_windows (void)
{
  g_type_class_unref (g_type_class_ref (GTK_TYPE_WIDGET));
  g_signal_add_emission_hook (g_signal_lookup ("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
}
