/* Which frames and layer of the selected page are being worked on, with which tool. Main thread only.
 *
 * "changed" follows a change of any of those. "drawn" follows each change of the draft: a copy of the frame
 * that a gesture works on, so that it shows at once and becomes one step when it is done.
 *
 * While a part's card is selected, it can be given a subject instead. "opened" then asks for the picture
 * editor.
 */
#pragma once

#include "project/model/sl-frames.h"
#include "project/model/sl-history.h"
#include "project/model/sl-rect.h"
#include "project/paint/sl-subject.h"

typedef enum
{
  SL_TOOL_MOVE,
  SL_TOOL_SELECT,
  SL_TOOL_PENCIL,
  SL_TOOL_ERASER,
  SL_TOOL_FILL,
  SL_TOOL_PICKER,
  SL_TOOL_TEXT,
  SL_TOOL_LINE,
  SL_TOOL_RECTANGLE,
  SL_TOOL_ELLIPSE,
  SL_N_TOOLS,
} SlTool;

#define SL_TYPE_EASEL (sl_easel_get_type ())
G_DECLARE_FINAL_TYPE (SlEasel, sl_easel, SL, EASEL, GObject)

SlEasel *sl_easel_new (SlHistory *history);
/* For the document, before it tells anyone of a change. @id and @language may be NULL. */
void sl_easel_follow (SlEasel *self, const char *id, const char *language);

/* These open the picture editor on a template of the selected card's style, or on the drawing that goes on
 * one of its pages. They return FALSE if there can be no such thing. */
gboolean sl_easel_open_template (SlEasel *self, const SlScreen *screen, SlTemplateRole role);
gboolean sl_easel_open_drawing (SlEasel *self, const char *page_id);
void sl_easel_close_subject (SlEasel *self);
/* Never NULL. It lasts until it is closed, its place is gone, or something else is selected. */
const SlSubject *sl_easel_get_subject (SlEasel *self);

/* For a subject this is a stand-in with one frame, which is not in the project. With neither a subject nor an
 * ordinary page it is NULL, and nothing below but the tools may be used. */
const SlPage *sl_easel_get_page (SlEasel *self);
const SlScreen *sl_easel_get_screen (SlEasel *self);

guint sl_easel_get_frame_position (SlEasel *self);
SlFrameRange sl_easel_get_range (SlEasel *self);
/* Shows the frame at @position, and selects from @anchor to there. */
void sl_easel_choose_frames (SlEasel *self, guint anchor, guint position);
void sl_easel_extend_range (SlEasel *self, guint position);
/* The draft, if there is one. */
const SlFrame *sl_easel_get_frame (SlEasel *self);
/* A new reference to that frame as it is seen: a drawing lies over its page. */
SlFrame *sl_easel_dup_scene (SlEasel *self);
/* While effects play, the scene is @frame, which has them posed. NULL ends that, as does any edit. */
void sl_easel_set_played_frame (SlEasel *self, const SlFrame *frame);
/* The colours of the subject's style, or NULL. */
const SlInks *sl_easel_get_inks (SlEasel *self);

/* The layer that was chosen last; -1 and NULL for none. */
int sl_easel_get_layer_position (SlEasel *self);
const SlLayer *sl_easel_get_layer (SlEasel *self);
/* It is then the only one. */
void sl_easel_choose_layer (SlEasel *self, int position);

/* Several layers of the frame can be chosen. The second chooses those from the first chosen to @position. */
void sl_easel_toggle_layer (SlEasel *self, guint position);
void sl_easel_extend_layers (SlEasel *self, guint position);
gboolean sl_easel_is_layer_chosen (SlEasel *self, guint position);
guint sl_easel_count_chosen_layers (SlEasel *self);
/* The chosen SlLayers, which are the frame's, in the order of choosing. */
GPtrArray *sl_easel_list_layers (SlEasel *self);

SlTool sl_easel_get_tool (SlEasel *self);
void sl_easel_set_tool (SlEasel *self, SlTool tool);
SlInk sl_easel_get_ink (SlEasel *self);
void sl_easel_set_ink (SlEasel *self, SlInk ink);

/* These start a draft if there is none; sl_easel_show_draft() follows the change. */
SlFrame *sl_easel_edit_frame (SlEasel *self);
SlLayer *sl_easel_edit_layer (SlEasel *self);
GPtrArray *sl_easel_edit_layers (SlEasel *self);
void sl_easel_move_layers (SlEasel *self, SlPoint offset);
void sl_easel_remove_layers (SlEasel *self);
/* Takes @layer, puts it on top of the draft and chooses it. */
void sl_easel_add_layer (SlEasel *self, SlLayer layer);
void sl_easel_show_draft (SlEasel *self);
/* Makes the draft a step, with @gesture as in sl_history_end_gesture(). If a chosen layer is shared, its
 * namesakes follow it. */
void sl_easel_commit (SlEasel *self, const char *name, gconstpointer gesture);
/* For a slider: shows the draft now, and commits it once the changes pause. */
void sl_easel_commit_soon (SlEasel *self, const char *name, gconstpointer gesture);
void sl_easel_flush (SlEasel *self);
void sl_easel_discard (SlEasel *self);
