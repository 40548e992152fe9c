/* Draws every bank of every panel, for an operator's manual. It blocks, and only reads the build's memory, so
 * any thread may do it. */
#pragma once

#include "project/compiler/sl-build.h"
#include "protocol/base/sl-work.h"

gboolean sl_project_has_panels (const SlProject *self);

/* Whether @path ends in .pdf, which has a page for each bank, or .png, which has one below another. */
gboolean sl_export_panels_knows_suffix (const char *path);
gboolean sl_export_panels (const SlProject *project, const SlBuild *build, const char *path,
                           const SlWork *work, GError **error);
