/* Runs the real application in this process, and uses it through real X events, which xdotool sends. */
#pragma once

#include "app/sl-window-private.h"
#include "tests/support/sl-settle.h"
#include "tests/support/sl-test.h"
#include "widgets/graph/sl-graph-view.h"

/* Starts the application, with its folders in a new temporary one. */
void sl_user_init (int *argc, char ***argv);

/* A new window, on the welcome view if @path is NULL; it has the focus. */
SlWindow *sl_user_open (const char *path);
/* The same, for a file written from these. */
SlWindow *sl_user_open_pages (const char *kit, const char *body);

/* Fails unless all of our objects are then freed. */
void sl_user_close_all (void);

/* The arguments of xdotool. This and every click and key return once the window has settled. */
void sl_user_do (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* Key names, separated by spaces. */
void sl_user_press (const char *keys);
/* A newline is the Return key. */
void sl_user_type (const char *text);

/* These wait for it to be shown. A name is a label or a tooltip, and a pattern if it ends in *. */
GtkWindow *sl_user_find_window (const char *title);
GtkWidget *sl_user_find (gpointer root, const char *name);
GtkWidget *sl_user_find_type (gpointer root, GType type);

/* Points are on the screen. */
SlPoint sl_user_locate (GtkWidget *widget);
SlPoint sl_user_locate_on_canvas (SlWindow *window, SlPoint point);
/* @offset is from the page's corner. */
SlPoint sl_user_locate_on_page (SlWindow *window, const char *id, SlPoint offset);
void sl_user_move_to (SlPoint point);
void sl_user_click_at (SlPoint point, guint button);
void sl_user_double_click_at (SlPoint point);
void sl_user_click (gpointer root, const char *name);
/* For one that has no label or tooltip. */
void sl_user_click_widget (GtkWidget *widget);
/* Leaves the button down; sl_user_drag() lets go of it. */
void sl_user_hold_and_move (SlPoint from, SlPoint to);
void sl_user_drag (SlPoint from, SlPoint to);
void sl_user_choose_port (SlWindow *window, const char *port);
/* Answers the file dialog with that title. */
void sl_user_choose_file (const char *title, const char *path);

const SlProject *sl_user_get_project (SlWindow *window);
const char *sl_user_get_showing (SlWindow *window, guint display);

/* One of 1024×600. */
void sl_assert_fits_small_screen (GtkWindow *window);
