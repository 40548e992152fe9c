/* Waits for the state that the next click or key needs. */
#include "tests/support/sl-settle.h"

#include <gdk/x11/gdkx.h>

/* On a slow machine an animation always has more to do. */
#define MAX_DISPATCHES 50

static void
raise_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
}

static void
dispatch_what_is_ready (guint max_dispatches)
{
  for (guint i = 0; i < max_dispatches && g_main_context_pending (NULL); i++)
    g_main_context_iteration (NULL, FALSE);
}

void
sl_user_pause (guint span_ms)
{
  gboolean is_over = FALSE;

  g_timeout_add_once (span_ms, raise_flag, &is_over);
  while (!is_over)
    g_main_context_iteration (NULL, TRUE);
  dispatch_what_is_ready (span_ms);
}

static GList *
list_shown_windows (void)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  GList *shown = NULL;

  for (const GList *item = windows; item != NULL; item = item->next)
    if (gtk_widget_get_mapped (item->data))
      shown = g_list_prepend (shown, g_object_ref (item->data));
  return shown;
}

/* A window draws nothing while it waits for the window manager to show it or resize it. */
static void
await_frame (GtkWidget *window)
{
  g_autoptr (GdkFrameClock) clock = NULL;
  gboolean is_drawn = FALSE;
  gulong handler;

  if (!gtk_widget_get_mapped (window))
    return;

  clock = g_object_ref (gtk_widget_get_frame_clock (window));
  handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (raise_flag), &is_drawn);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  SL_AWAIT (is_drawn || !gtk_widget_get_mapped (window));
  g_clear_signal_handler (&handler, clock);
}

static gboolean
on_x_event (GdkDisplay *display, const XEvent *event, gboolean *has_news)
{
  /* GenericEvent is the pointer and the keyboard. The other kinds can come with every frame. */
  if (event->type == GenericEvent || event->type == ConfigureNotify || event->type == MapNotify ||
      event->type == UnmapNotify)
    *has_news = TRUE;
  return GDK_EVENT_PROPAGATE;
}

/* Returns whether the X server has sent anything that could call for another round. */
static gboolean
run_round (GdkDisplay *display)
{
  g_autolist (GtkWidget) windows = NULL;
  gboolean has_news = FALSE;
  gulong handler = g_signal_connect (display, "xevent", G_CALLBACK (on_x_event), &has_news);

  gdk_display_sync (display);
  dispatch_what_is_ready (MAX_DISPATCHES);
  windows = list_shown_windows ();
  for (const GList *item = windows; item != NULL; item = item->next)
    await_frame (item->data);

  g_signal_handler_disconnect (display, handler);
  return has_news || XPending (gdk_x11_display_get_xdisplay (display)) > 0;
}

void
sl_settle (void)
{
  SL_AWAIT (!run_round (gdk_display_get_default ()));
}

static gboolean
is_blocked (GtkWindow *window, const GList *windows)
{
  for (const GList *item = windows; item != NULL; item = item->next)
    if (gtk_window_get_modal (item->data) && gtk_window_get_transient_for (item->data) == window)
      return TRUE;
  return FALSE;
}

static gboolean
has_keyboard (void)
{
  g_autolist (GtkWidget) windows = list_shown_windows ();

  for (const GList *item = windows; item != NULL; item = item->next)
    if (gtk_window_is_active (item->data) && !is_blocked (item->data, windows))
      return TRUE;
  return FALSE;
}

void
sl_settle_focus (void)
{
  while (!has_keyboard ())
    {
      SL_AWAIT (has_keyboard ());
      sl_settle ();
    }
}
