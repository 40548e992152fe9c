/* Draws the whole graph for a document or a wall. It blocks, and only reads the build's memory, so any thread
 * may do it. */
#pragma once

#include "project/compiler/sl-build.h"
#include "protocol/base/sl-work.h"

/* Whether @path ends in .svg, .png or .pdf, which chooses the format. */
gboolean sl_export_graph_knows_suffix (const char *path);
/* Every page of @project has a position. */
gboolean sl_export_graph (const SlProject *project, const SlBuild *build, const char *path,
                          const SlWork *work, GError **error);
