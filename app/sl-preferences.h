/* What the windows remember from one run to the next. Nothing is lost without it, so it fails quietly. */
#pragma once

#include <glib.h>

typedef struct
{
  /* A size or a pane's position is 0 until the user has chosen one. */
  int width;
  int height;
  int page_list_width;
  int graph_and_list_width;
  int graph_height;
  gboolean is_maximized;
  gboolean has_guide_ended;
} SlPreferences;

/* Other windows save too, so load just before changing and saving. */
SlPreferences sl_preferences_load (void);
void sl_preferences_save (const SlPreferences *self);
