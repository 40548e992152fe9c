/* A compiled project: its memory, its problems, and where each page went. Constant once made.
 *
 * A project with errors still gets a memory, without the parts at fault, so that the preview can go on.
 */
#pragma once

#include "project/compiler/sl-problem.h"
#include "project/compiler/sl-timing.h"
#include "project/model/sl-project.h"
#include "protocol/kit/sl-memory.h"

typedef struct
{
  SlPage *page;
  /* For as many steps as the kit can show. */
  SlFrameTiming *timings;
  guint n_timings;
  guint n_addresses;
  /* It takes several loops, which lead to each other on one display only. */
  gboolean is_chain;
  /* It has addresses of its own for each display that shows it, as a chain must. */
  gboolean is_copied;
  /* The addresses that are set aside for it, and whether each of them may come to need its block. */
  guint room;
  gboolean is_padded;
  /* How many pages lie in a row from here: 1 for a page alone, and 0 for the later pages of a row. */
  guint row_length;
  SlDisplaySet shown_on;
  /* Where the page begins, for each display that shows it; 0 if it found no room. */
  guint16 addresses[SL_N_DISPLAYS];
} SlBuiltPage;

typedef enum
{
  SL_RUN_PAGE,
  /* The same chain again, for another display. */
  SL_RUN_COPY,
  /* A pinned page again, where the hardware starts. */
  SL_RUN_START_COPY,
  /* For a display without a page. */
  SL_RUN_BLANK,
} SlRunType;

/* Consecutive addresses that hold one page. */
typedef struct
{
  SlRunType type;
  /* NULL for a blank. */
  SlBuiltPage *built;
  const SlDisplay *display;
  guint address;
  guint length;
  gboolean is_fixed_start;
} SlRun;

typedef struct _SlExpansion SlExpansion;

typedef struct
{
  SlMemory *memory;
  /* Errors first. */
  GPtrArray *problems;
  /* In the project's order. */
  SlBuiltPage *pages;
  guint n_pages;
  GHashTable *pages_by_id;
  /* SlRun, by bank and address. */
  GArray *runs;
  guint n_used[SL_N_BANKS];
  /* For each stored screen, from the first address of a loop to its run. */
  GHashTable *loop_runs[SL_N_SCREENS];

  /* What the pages were worked out from, which the compiler does not look into; see project/expand/. */
  SlExpansion *expansion;
  GDestroyNotify free_expansion;
} SlBuild;

/* @project holds only ordinary pages. @variants, which may be NULL, are SlProjects with the same pages but
 * other frames: each page gets the address that it would get in any of them. */
SlBuild *sl_compile (const SlProject *project, const GPtrArray *variants);
SlBuild *sl_build_ref (SlBuild *self);
void sl_build_unref (SlBuild *self);

gboolean sl_build_has_errors (const SlBuild *self);
const SlBuiltPage *sl_build_find_page (const SlBuild *self, const char *id);

/* The run whose loop starts at @active_address, or NULL. */
const SlRun *sl_build_find_run (const SlBuild *self, guint display, guint active_address);
/* The id of its page, or NULL. */
const char *sl_build_find_page_id (const SlBuild *self, guint display, guint active_address);

/* The page that has any frame at @address of that display, or NULL. */
const SlPage *sl_build_find_page_shown (const SlBuild *self, guint display, guint address);

/* The address that a host uses. */
static inline guint
sl_built_page_get_address (const SlBuiltPage *self)
{
  return self->addresses[self->page->display];
}

gboolean sl_built_page_has_timing_of (const SlBuiltPage *self, const SlBuiltPage *other);
/* How long a frame is really shown for; 0 if it stays. */
guint sl_built_page_get_duration_ms (const SlBuiltPage *self, guint frame);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlBuild, sl_build_unref)
