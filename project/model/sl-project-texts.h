/* Every frame and every text of a project, wherever it is kept: on pages, in parts or in styles. */
#pragma once

#include "project/model/sl-project.h"

/* @page_id is where it shows, or NULL in a style. */
typedef void (*SlFrameFunc) (const SlFrame *frame, const char *page_id, gpointer data);
typedef void (*SlTextFunc) (const char *text, const char *page_id, gboolean needs_translation, gpointer data);
/* Returns a frame to take the place of @frame, or NULL to leave it. */
typedef SlFrame *(*SlFrameMapFunc) (const SlFrame *frame, gpointer data);

void sl_project_foreach_frame (const SlProject *self, SlFrameFunc func, gpointer data);
/* Only the pages, parts and styles in which something is replaced are edited. */
void sl_project_map_frames (SlProject *self, SlFrameMapFunc func, gpointer data);

/* The texts that can show on a display, in the project's order; one may come many times. */
void sl_project_foreach_text (const SlProject *self, SlTextFunc func, gpointer data);
