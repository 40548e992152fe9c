/* What the parts of the picture canvas share. */
#pragma once

#include "widgets/picture/sl-picture-canvas.h"

#define SL_HANDLE_SIZE 8
#define SL_MAX_HANDLES 8

typedef enum
{
  SL_GESTURE_NONE,
  SL_GESTURE_MOVE,
  SL_GESTURE_RESIZE,
  SL_GESTURE_MARQUEE,
  SL_GESTURE_LIFT,
  SL_GESTURE_STROKE,
  SL_GESTURE_SHAPE,
  SL_GESTURE_PICK,
} SlGestureType;

typedef enum
{
  SL_CLICK_DOES_NOTHING,
  SL_CLICK_CHOOSES_ALONE,
  SL_CLICK_LETS_GO,
} SlClickEffect;

typedef struct
{
  SlGestureType type;
  SlPoint start;
  SlPoint last;
  gboolean has_moved;
  gboolean erases;
  /* Which edges are dragged: -1 for the left or top, 1 for the right or bottom. */
  SlPoint handle;
  /* The layer's when the gesture began. */
  SlRect bounds;
  SlPoint fixed_end;
  /* A press on one of the chosen layers may begin to drag them all, so what a click does waits for its end.
   */
  SlClickEffect click_effect;
  guint clicked_layer;
} SlPictureGesture;

struct _SlPictureCanvas
{
  SlEaselView parent_instance;

  SlCanvasSettings settings;
  /* 0 to fit; and how far the picture is from the middle. */
  int zoom;
  SlPoint pan;
  SlPoint pan_at_start;

  graphene_point_t pointer;
  SlPoint cursor;
  gboolean has_cursor;
  SlRect marquee;
  /* The tool and the page that the marquee and the gesture belong to. */
  SlTool tool;
  const char *page_id;
  SlPictureGesture gesture;
  SlPoint last_painted;
};

/* Where the picture's corner is in the widget. */
SlPoint sl_picture_canvas_get_origin (SlPictureCanvas *self);
SlPoint sl_picture_canvas_find_pixel (SlPictureCanvas *self, double x, double y);
void sl_picture_canvas_notify (SlPictureCanvas *self);
/* Of the chosen layer: which edges each drags, and where it is in the widget. Returns how many. */
guint sl_picture_canvas_list_handles (SlPictureCanvas *self, SlPoint *edges, SlPoint *places);

void sl_picture_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);
void sl_picture_canvas_init_input (SlPictureCanvas *self);

/* The tools. With @is_constrained, a stroke starts where the last ended, shapes keep square, and a layer
 * joins or leaves those that are chosen. */
void sl_picture_canvas_begin_gesture (SlPictureCanvas *self, SlPoint pixel, gboolean is_constrained,
                                      gboolean erases);
void sl_picture_canvas_begin_resizing (SlPictureCanvas *self, SlPoint pixel, SlPoint handle);
void sl_picture_canvas_update_gesture (SlPictureCanvas *self, SlPoint pixel, gboolean is_constrained);
void sl_picture_canvas_end_gesture (SlPictureCanvas *self);
void sl_picture_canvas_cancel_gesture (SlPictureCanvas *self);
