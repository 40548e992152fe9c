/* The page that the guided check puts on a controller, and takes off again. */
#pragma once

#include "protocol/line/sl-line.h"
#include "protocol/plan/sl-plan.h"

/* The page stands still. On a kit with timers, each of the addresses just below it holds a loop of one
 * picture for the first display. */
#define SL_TEST_PAGE_N_LOOPS 2

/* What the timer of loop 0, at the address below the page, and of loop 1 counts to. */
guint sl_test_page_get_counts (guint loop);

typedef struct
{
  SlLine *line;
  guint address;
  SlPlan *plan;
  /* The requests that put back what was there. */
  GPtrArray *undo;
} SlTestPage;

/* Every screen gets a block in its top left quarter, red if it can be, and strokes like backslashes below it.
 * Call sl_test_page_remove() afterwards, even if this fails. */
gboolean sl_test_page_install (SlTestPage *self, SlLine *line, const SlKit *kit, GCancellable *cancellable,
                               GError **error);
gboolean sl_test_page_remove (SlTestPage *self, GError **error);
