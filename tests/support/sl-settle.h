/* Waits for the state that the next click or key needs, however slow the machine is. */
#pragma once

#include <gtk/gtk.h>

/* Runs the main loop until @condition holds, and fails if it never does. */
#define SL_AWAIT(condition)                                                                                  \
  for (gint64 deadline_us = g_get_monotonic_time () + 30 * G_TIME_SPAN_SECOND; !(condition);                 \
       sl_user_pause (5))                                                                                    \
  g_assert_cmpint (g_get_monotonic_time (), <, deadline_us)

/* Runs the main loop. This is for measuring a span of time; to wait for something, use SL_AWAIT(). */
void sl_user_pause (guint span_ms);

/* Until every event that the X server has is handled, and every window is laid out and drawn. Timers and
 * workers may still be running. */
void sl_settle (void);
/* Until the window manager has given the keyboard to a window that no dialog blocks. */
void sl_settle_focus (void);
