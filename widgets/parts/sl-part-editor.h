/* The base of the editors of parts: a view of the selected card, shown in place of the graph.
 *
 * An editor is made when a card is opened, and is dropped on the way back to the graph. It is its own main
 * area. It may have tools, which go beside the title and the back button, and a sidebar, which goes under the
 * running preview. Neither is inside the editor, so actions that they use are inserted into them as well.
 */
#pragma once

#include "project/model/sl-part.h"
#include "widgets/sl-document-view.h"

#define SL_TYPE_PART_EDITOR (sl_part_editor_get_type ())

G_DECLARE_DERIVABLE_TYPE (SlPartEditor, sl_part_editor, SL, PART_EDITOR, SlDocumentView)

struct _SlPartEditorClass
{
  SlDocumentViewClass parent_class;

  const SlPartKind *kind;
  /* Takes the place of the view's `update`, and is called only while there is a card. */
  void (*show_card) (SlPartEditor *self, const SlPage *card);
  /* Puts the focus on what the page with that id is about. It may be the card's own id. */
  void (*go_to) (SlPartEditor *self, const char *page_id);
};

/* NULL once the selection is no card of the editor's kind, which is the end of the editor. */
const SlPage *sl_part_editor_get_card (SlPartEditor *self);
void sl_part_editor_go_to (SlPartEditor *self, const char *page_id);

/* Set as the editor is initialized. The views in them are bound to the document along with the editor. */
void sl_part_editor_set_tools (SlPartEditor *self, GtkWidget *tools);
GtkWidget *sl_part_editor_get_tools (SlPartEditor *self);
void sl_part_editor_set_sidebar (SlPartEditor *self, GtkWidget *sidebar);
GtkWidget *sl_part_editor_get_sidebar (SlPartEditor *self);
