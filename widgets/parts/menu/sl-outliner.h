/* The lines that the menu editor shows, which of them is current, and what its keys do to the document.
 *
 * The lines are the menu's, less those that are folded away, and perhaps a draft: an empty line that becomes
 * an item when something is typed into it, and is dropped when it is left. So a menu never gains a blank item
 * by way of a spare Enter. A draft is always the current line.
 *
 * "changed" follows each change of any of that.
 */
#pragma once

#include "project/parts/menu/sl-menu-edit.h"
#include "project/sl-document.h"

typedef struct
{
  /* A draft's is where it would go. */
  SlMenuPlace place;
  gboolean is_draft;
  gboolean is_folded;
} SlOutlinerLine;

#define SL_TYPE_OUTLINER (sl_outliner_get_type ())
G_DECLARE_FINAL_TYPE (SlOutliner, sl_outliner, SL, OUTLINER, GObject)

SlOutliner *sl_outliner_new (SlDocument *document);
SlDocument *sl_outliner_get_document (SlOutliner *self);

/* Call after each change of the document. What someone else changed, as by undoing, becomes current. */
void sl_outliner_show_card (SlOutliner *self, const SlPage *card);
const SlPage *sl_outliner_get_card (SlOutliner *self);

/* There is always one. */
guint sl_outliner_get_n_lines (SlOutliner *self);
const SlOutlinerLine *sl_outliner_get_line (SlOutliner *self, guint line);
guint sl_outliner_get_current (SlOutliner *self);
/* The current line's position in the menu, and its item; -1 and NULL for a draft. */
int sl_outliner_get_position (SlOutliner *self);
const SlMenuItem *sl_outliner_get_item (SlOutliner *self);
/* The worst of the build's problems with the line at @position, or at -1 with the whole menu; or NULL. */
const SlProblem *sl_outliner_get_problem (SlOutliner *self, int position);
/* Why the last command did nothing, or NULL. */
const char *sl_outliner_get_refusal (SlOutliner *self);
void sl_outliner_refuse (SlOutliner *self, const char *reason);

/* The preview follows. */
void sl_outliner_set_current (SlOutliner *self, guint line);
void sl_outliner_go_to (SlOutliner *self, const char *page_id);
/* Ends the step that typing makes, and with it the time in which a new item's id follows its label. */
void sl_outliner_leave_line (SlOutliner *self);

/* All of these are about the current line. */
void sl_outliner_set_folded (SlOutliner *self, gboolean is_folded);
void sl_outliner_type (SlOutliner *self, const char *text);
/* Turns the brackets at the end of what has just been typed into a range or choices. FALSE if it refused. */
gboolean sl_outliner_read_brackets (SlOutliner *self);
/* Begins a draft after it, or before it. In a draft, that goes out by a level. */
void sl_outliner_add (SlOutliner *self, gboolean goes_before);
void sl_outliner_add_at_end (SlOutliner *self);
void sl_outliner_paste (SlOutliner *self, const char *outline);
void sl_outliner_remove (SlOutliner *self);

typedef enum
{
  SL_SHIFT_IN,
  SL_SHIFT_OUT,
  SL_SHIFT_UP,
  SL_SHIFT_DOWN,
} SlShift;

gboolean sl_outliner_can_shift (SlOutliner *self, SlShift shift);
void sl_outliner_shift (SlOutliner *self, SlShift shift);
void sl_outliner_move (SlOutliner *self, SlMenuPlace place);

/* For other changes: one step. sl_outliner_end() drops it if there is an @error, and shows that as a refusal.
 */
SlProject *sl_outliner_begin (SlOutliner *self, const char *name);
SlMenuItem *sl_outliner_edit_item (SlOutliner *self, SlProject *project);
void sl_outliner_end (SlOutliner *self, const GError *error);
/* FALSE while the document is ahead of the outliner, or has another card selected. */
gboolean sl_outliner_is_idle (SlOutliner *self);
