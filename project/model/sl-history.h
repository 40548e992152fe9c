/* The one way in which an open project changes: a named step that can be undone.
 *
 *   SlProject *project = sl_history_begin (history, _ ("Move Pages"));
 *   sl_project_move (project, selection, dx, dy);
 *   sl_history_end (history);
 *
 * Steps nest, and the outermost gives the name. The signal "finishing" offers a last chance to add to a
 * step; "changed" follows each step, undo and redo.
 */
#pragma once

#include "project/model/sl-project.h"

#define SL_TYPE_HISTORY (sl_history_get_type ())

G_DECLARE_FINAL_TYPE (SlHistory, sl_history, SL, HISTORY, GObject)

SlHistory *sl_history_new (const SlProject *project);

/* As of the last finished step. */
const SlProject *sl_history_get_project (SlHistory *self);

/* Returns the version to change, which is the history's. */
SlProject *sl_history_begin (SlHistory *self, const char *name);
void sl_history_end (SlHistory *self);
/* Ends a step that joins the one before if that had the same @gesture, as keystrokes in one entry do. */
void sl_history_end_gesture (SlHistory *self, gconstpointer gesture);
/* Ends a step, and drops everything since the outermost one began. */
void sl_history_abort (SlHistory *self);
/* The next step stands alone, whatever its gesture. */
void sl_history_break_gesture (SlHistory *self);

/* NULL if there is nothing to undo or redo. */
const char *sl_history_get_undo_name (SlHistory *self);
const char *sl_history_get_redo_name (SlHistory *self);
void sl_history_undo (SlHistory *self);
void sl_history_redo (SlHistory *self);
