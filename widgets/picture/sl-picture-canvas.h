/* The easel's frame, enlarged, to draw on with the pointer or the keyboard. It holds only view state.
 *
 * "changed" follows a change of the zoom, the cursor or the marquee; "gesture-begun" comes before a tool is
 * used; "activated" asks for the chosen layer's text to be edited. */
#pragma once

#include "project/model/sl-rect.h"
#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_PICTURE_CANVAS (sl_picture_canvas_get_type ())
G_DECLARE_FINAL_TYPE (SlPictureCanvas, sl_picture_canvas, SL, PICTURE_CANVAS, SlEaselView)

typedef struct
{
  gboolean shows_grid;
  gboolean shows_onion_skin;
  int brush_size;
} SlCanvasSettings;

SlCanvasSettings sl_picture_canvas_get_settings (SlPictureCanvas *self);
void sl_picture_canvas_set_settings (SlPictureCanvas *self, SlCanvasSettings settings);

int sl_picture_canvas_get_zoom (SlPictureCanvas *self);
/* Goes @steps stops in or out; 0 fits the picture to the view. */
void sl_picture_canvas_step_zoom (SlPictureCanvas *self, int steps);
/* The middle of a pixel, in the widget. */
graphene_point_t sl_picture_canvas_locate (SlPictureCanvas *self, SlPoint pixel);
/* FALSE unless the pointer or the keyboard is at a pixel. */
gboolean sl_picture_canvas_get_cursor (SlPictureCanvas *self, SlPoint *pixel);
/* The selected pixels; empty for none. */
SlRect sl_picture_canvas_get_marquee (SlPictureCanvas *self);
void sl_picture_canvas_set_marquee (SlPictureCanvas *self, SlRect marquee);
