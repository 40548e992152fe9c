/* What the outliner's files share. */
#pragma once

#include "widgets/parts/menu/sl-outliner.h"

struct _SlOutliner
{
  GObject parent_instance;

  SlDocument *document;
  SlPage *card;
  /* SlOutlinerLine */
  GArray *lines;
  guint current;
  /* The ids of the items whose lines are folded away. */
  GHashTable *folded;
  /* From a position plus one to its SlProblem, which is the build's. */
  GHashTable *problems;
  SlBuild *build;
  char *refusal;

  /* The current line. Only a draft has a depth of its own. */
  SlMenuPlace cursor;
  gboolean is_draft;
  /* It began as a draft, and has not been left. */
  gboolean is_new;
  /* Its label has been typed into since its brackets were last read. */
  gboolean is_typed;
  /* The change that the document is announcing is the outliner's own. */
  gboolean is_changing;
};

static inline const SlMenu *
sl_outliner_get_menu (SlOutliner *self)
{
  return sl_page_get_menu (self->card);
}

/* Works the lines out anew, and emits "changed". */
void sl_outliner_refresh (SlOutliner *self);
void sl_outliner_put_cursor (SlOutliner *self, SlMenuPlace place, gboolean is_draft);
void sl_outliner_show_in_preview (SlOutliner *self);
/* Ends a step that has gone well. */
void sl_outliner_finish (SlOutliner *self, gconstpointer gesture);
