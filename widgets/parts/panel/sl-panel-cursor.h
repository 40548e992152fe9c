/* Where the user is in a panel: the bank in view, the selected pushbuttons, and which state of their keys.
 *
 * "changed" follows a change of any of those, of the mode or of the project. It keeps the preview on the
 * bank, or, while the keys are being pressed, the bank on the preview. */
#pragma once

#include "project/parts/panel/sl-panel-banks.h"
#include "project/parts/panel/sl-panel-places.h"
#include "project/sl-document.h"

/* In place of a state: what the choices of a cycle key share. */
#define SL_WHOLE_KEY (-1)

#define SL_TYPE_PANEL_CURSOR (sl_panel_cursor_get_type ())
G_DECLARE_FINAL_TYPE (SlPanelCursor, sl_panel_cursor, SL, PANEL_CURSOR, GObject)

SlPanelCursor *sl_panel_cursor_new (SlDocument *document);
/* For the editor, after each change. Nothing below may be used before the first. */
void sl_panel_cursor_follow (SlPanelCursor *self, const SlPage *card);

SlDocument *sl_panel_cursor_get_document (SlPanelCursor *self);
const SlProject *sl_panel_cursor_get_project (SlPanelCursor *self);
const SlPage *sl_panel_cursor_get_card (SlPanelCursor *self);
const SlPanel *sl_panel_cursor_get_panel (SlPanelCursor *self);

/* It has no displays only on a kit without pushbuttons. */
const SlKeySelection *sl_panel_cursor_get_selection (SlPanelCursor *self);
/* The pushbutton that has the focus. */
guint sl_panel_cursor_get_display (SlPanelCursor *self);
void sl_panel_cursor_select (SlPanelCursor *self, SlDisplaySet displays, guint display);
void sl_panel_cursor_set_bank (SlPanelCursor *self, const char *bank);
void sl_panel_cursor_go_to (SlPanelCursor *self, const char *page_id);

/* These return NULL for none. The second is the key that has the focus, or else the first that is selected.
 */
const SlPanelKey *sl_panel_cursor_get_key_on (SlPanelCursor *self, guint display);
const SlPanelKey *sl_panel_cursor_get_key (SlPanelCursor *self);
guint sl_panel_cursor_count_keys (SlPanelCursor *self);

/* One of that key's. */
int sl_panel_cursor_get_state (SlPanelCursor *self);
void sl_panel_cursor_set_state (SlPanelCursor *self, int state);
SlKeyLook *sl_panel_key_get_look_in (const SlPanelKey *key, int state);
const char *sl_panel_cursor_get_page_id (SlPanelCursor *self, const SlPanelKey *key, int state);

gboolean sl_panel_cursor_is_pressing (SlPanelCursor *self);
void sl_panel_cursor_set_pressing (SlPanelCursor *self, gboolean is_pressing);

/* Starts a step. NULL if it was only "changed" that set a control, or if the panel is gone. */
SlProject *sl_panel_cursor_begin (SlPanelCursor *self, const char *name);
/* The same, for the key that sl_panel_cursor_get_key() gives. */
SlPanelKey *sl_panel_cursor_begin_on_key (SlPanelCursor *self, const char *name);
void sl_panel_cursor_end (SlPanelCursor *self);
void sl_panel_cursor_abort (SlPanelCursor *self);
/* With an @error, it drops the step and tells the user why. */
void sl_panel_cursor_end_unless (SlPanelCursor *self, const GError *error);
/* Tells the user of any @losses. */
void sl_panel_cursor_end_with (SlPanelCursor *self, const GPtrArray *losses);

/* One step, or part of one with the same @gesture. It adds a key where the focus has none. */
void sl_panel_cursor_set_label (SlPanelCursor *self, int state, const char *label, gconstpointer gesture);
/* Makes the id of a choice follow its label, until it has been given one and is left. */
void sl_panel_cursor_mark_new (SlPanelCursor *self, const char *page_id);
