/* Builds a project file again whenever it, or a picture that it links to, is saved. Main thread only.
 *
 * Pages stay at their addresses from one build to the next, though the file may not have them. "built"
 * (SlBuild) follows each reading, and "failed" (GError) each new reason why the file cannot be read.
 */
#pragma once

#include "project/compiler/sl-build.h"

#include <gio/gio.h>

#define SL_TYPE_PROJECT_WATCH (sl_project_watch_get_type ())
G_DECLARE_FINAL_TYPE (SlProjectWatch, sl_project_watch, SL, PROJECT_WATCH, GObject)

/* The first reading comes from the main loop. @language is as for sl_build_new_full(). */
SlProjectWatch *sl_project_watch_new (const char *path, const char *language);
