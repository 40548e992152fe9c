/* A list of rows that shows and edits one SlTransition. "changed" follows each change that the user makes. */
#pragma once

#include "project/model/sl-page.h"

#include <adwaita.h>

#define SL_TYPE_TRANSITION_EDITOR (sl_transition_editor_get_type ())
G_DECLARE_FINAL_TYPE (SlTransitionEditor, sl_transition_editor, SL, TRANSITION_EDITOR, AdwBin)

/* On a kit without timers it says so, and only lets a transition be taken off. */
void sl_transition_editor_show (SlTransitionEditor *self, const SlKit *kit, const SlTransition *transition);
SlTransition sl_transition_editor_get_transition (SlTransitionEditor *self);
/* During "changed", what to give sl_history_end_gesture(), so that a run of clicks on a number is one step.
 */
gconstpointer sl_transition_editor_get_gesture (SlTransitionEditor *self);
