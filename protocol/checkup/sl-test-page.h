/* The page that the guided check puts on a controller, and takes off again. */
#pragma once

#include "protocol/download/sl-line.h"
#include "protocol/download/sl-plan.h"

#define SL_TEST_PAGE_STEP_MS 500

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
