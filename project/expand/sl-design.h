/* Building a project as the user made it: expanding it, compiling that, and keeping the addresses. */
#pragma once

#include "project/expand/sl-expand.h"

/* In the language that it is written in. */
SlBuild *sl_build_new (const SlProject *project);
/* @language and @previous are as for sl_expand(). */
SlBuild *sl_build_new_full (const SlProject *project, const char *language, const SlBuild *previous);

/* The SlBuiltPages that @name shows, the main one first. It is the id of a page or of a part, or an alias. */
GPtrArray *sl_build_list_shown (const SlBuild *self, const char *name);
/* Only the main one, or NULL. */
const SlBuiltPage *sl_build_find_target (const SlBuild *self, const char *name);
/* The id of the page or card of the user's that the page @id comes from. Any other id gives itself. */
const char *sl_build_get_owner (const SlBuild *self, const char *id);

/* Notes in the project where @build placed its pages, so that they stay there. */
void sl_project_keep_addresses (SlProject *self, const SlBuild *build);
/* Forgets that, so that the next build leaves no gaps. */
void sl_project_compact_addresses (SlProject *self);
