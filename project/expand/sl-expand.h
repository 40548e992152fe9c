/* Works out the ordinary pages that a project stands for: those of its parts, effects and transitions, in one
 * of its languages. The same project always gives the same pages, and is not changed.
 *
 *   design ──expand──▶ pages ──compile──▶ memory
 */
#pragma once

#include "project/compiler/sl-build.h"

/* @language is NULL, or one that the project lacks, for the language that it is written in. Whatever still
 * holds of @previous, which may be NULL, is taken over. */
SlExpansion *sl_expand (const SlProject *design, const char *language, const SlExpansion *previous);
void sl_expansion_free (SlExpansion *self);

const SlProject *sl_expansion_get_design (const SlExpansion *self);
const SlProject *sl_expansion_get_pages (const SlExpansion *self);
/* The same in the project's own language, with effects and transitions still as properties. */
const SlProject *sl_expansion_get_unplayed_pages (const SlExpansion *self);
/* The pages in each of the other languages, as SlProjects that are the expansion's. */
GPtrArray *sl_expansion_list_variants (const SlExpansion *self);
/* Adds those of expanding, in every language. */
void sl_expansion_report (const SlExpansion *self, GPtrArray *problems);
/* How many parts could not be taken over, counting each language. */
guint sl_expansion_count_parts_expanded (const SlExpansion *self);

/* The SlPages that a link to @name would show, the main one first. @name is the id of a page or of a part, or
 * an alias; the array is empty if it is none of those. */
GPtrArray *sl_expansion_list_shown (const SlExpansion *self, const char *name);

/* From key to SlGlyphs: all that any language needs beyond the glyphs of the project's own layers. Unlike the
 * rest, it renders no frame, and so suits any thread. The styles must be furnished. */
GHashTable *sl_project_list_expanded_glyphs (const SlProject *self);

/* Whether its pages are anything else than those that it holds. */
gboolean sl_project_needs_expanding (const SlProject *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlExpansion, sl_expansion_free)
