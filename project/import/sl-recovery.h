/* Between a controller and a project: reading one into the other, and naming where they differ. */
#pragma once

#include "project/compiler/sl-build.h"
#include "protocol/reading/sl-readout.h"

/* The pages are laid out. Adds an SlProblem to @warnings for each thing that is left out or could not be
 * read. */
SlProject *sl_recover_project (SlLine *line, const SlKit *kit, SlAddressRange range, GPtrArray *warnings,
                               const SlWork *work, GError **error);
/* The SlPages that differ, in the project's order. A write that belongs to no page makes @has_others TRUE. */
GPtrArray *sl_differences_list_pages (const SlDifferences *self, const SlBuild *build, gboolean *has_others);

/* A line for each of the first @max_pages pages that differ and for each setting, or one that says that none
 * does. */
char *sl_differences_describe (const SlDifferences *self, const SlBuild *build, guint max_pages);
