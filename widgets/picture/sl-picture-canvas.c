/* The picture canvas: its zoom and its place. */
#include "widgets/picture/sl-picture-canvas.h"

#include "project/model/sl-layer-geometry.h"
#include "widgets/picture/sl-picture-canvas-private.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-palette.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 16

enum
{
  CHANGED,
  GESTURE_BEGUN,
  ACTIVATED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static const int zooms[] = { 1, 2, 3, 4, 6, 8, 10, 12, 16, 24, 32, 48 };

G_DEFINE_FINAL_TYPE (SlPictureCanvas, sl_picture_canvas, SL_TYPE_EASEL_VIEW)

static const SlScreen *
get_screen (SlPictureCanvas *self)
{
  const SlScreen *screen = sl_easel_get_screen (sl_easel_view_get_easel (self));

  return screen != NULL ? screen : &sl_screens[0];
}

void
sl_picture_canvas_notify (SlPictureCanvas *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, signals[CHANGED], 0);
}

int
sl_picture_canvas_get_zoom (SlPictureCanvas *self)
{
  if (self->zoom > 0)
    return self->zoom;
  return MAX (MIN ((gtk_widget_get_width (GTK_WIDGET (self)) - 2 * MARGIN) / get_screen (self)->width,
                   (gtk_widget_get_height (GTK_WIDGET (self)) - 2 * MARGIN) / get_screen (self)->height),
              1);
}

SlPoint
sl_picture_canvas_get_origin (SlPictureCanvas *self)
{
  int zoom = sl_picture_canvas_get_zoom (self);
  SlPoint spare = { gtk_widget_get_width (GTK_WIDGET (self)) - get_screen (self)->width * zoom,
                    gtk_widget_get_height (GTK_WIDGET (self)) - get_screen (self)->height * zoom };
  SlPoint reach = { MAX (MARGIN - spare.x / 2, 0), MAX (MARGIN - spare.y / 2, 0) };

  self->pan = (SlPoint){ CLAMP (self->pan.x, -reach.x, reach.x), CLAMP (self->pan.y, -reach.y, reach.y) };
  return (SlPoint){ spare.x / 2 + self->pan.x, spare.y / 2 + self->pan.y };
}

SlPoint
sl_picture_canvas_find_pixel (SlPictureCanvas *self, double x, double y)
{
  SlPoint origin = sl_picture_canvas_get_origin (self);
  int zoom = sl_picture_canvas_get_zoom (self);

  return (SlPoint){ (int) floor ((x - origin.x) / zoom), (int) floor ((y - origin.y) / zoom) };
}

graphene_point_t
sl_picture_canvas_locate (SlPictureCanvas *self, SlPoint pixel)
{
  SlPoint origin = sl_picture_canvas_get_origin (self);
  float zoom = (float) sl_picture_canvas_get_zoom (self);

  return GRAPHENE_POINT_INIT ((float) origin.x + ((float) pixel.x + 0.5F) * zoom,
                              (float) origin.y + ((float) pixel.y + 0.5F) * zoom);
}

/* The pixel at the cursor stays where it is. */
void
sl_picture_canvas_step_zoom (SlPictureCanvas *self, int steps)
{
  SlPoint pivot = self->has_cursor ? self->cursor
                                   : (SlPoint){ get_screen (self)->width / 2, get_screen (self)->height / 2 };
  graphene_point_t before = sl_picture_canvas_locate (self, pivot);
  int zoom = sl_picture_canvas_get_zoom (self);
  graphene_point_t after;

  self->zoom = steps != 0 ? zoom : 0;
  for (guint i = 0; i < G_N_ELEMENTS (zooms); i++)
    if ((steps < 0 && zooms[i] < zoom) || (steps > 0 && zooms[i] > zoom && self->zoom == zoom))
      self->zoom = zooms[i];

  after = sl_picture_canvas_locate (self, pivot);
  self->pan = (SlPoint){ self->pan.x + (int) (before.x - after.x), self->pan.y + (int) (before.y - after.y) };
  sl_picture_canvas_notify (self);
}

guint
sl_picture_canvas_list_handles (SlPictureCanvas *self, SlPoint *edges, SlPoint *places)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  const SlLayer *layer = sl_easel_get_layer (easel);
  SlPoint origin = sl_picture_canvas_get_origin (self);
  int zoom = sl_picture_canvas_get_zoom (self);
  guint n_handles = 0;
  SlRect bounds;

  if (sl_easel_count_chosen_layers (easel) != 1 || sl_easel_get_tool (easel) != SL_TOOL_MOVE)
    return 0;

  bounds = sl_layer_get_bounds (layer, get_screen (self));
  for (int y = -1; y <= 1; y++)
    for (int x = -1; x <= 1; x++)
      if (layer->type == SL_LAYER_LINE ? x != 0 && y == (layer->is_rising ? -x : x) : x != 0 || y != 0)
        {
          edges[n_handles] = (SlPoint){ x, y };
          places[n_handles++] = (SlPoint){ origin.x + bounds.x * zoom + (x + 1) * bounds.width * zoom / 2,
                                           origin.y + bounds.y * zoom + (y + 1) * bounds.height * zoom / 2 };
        }
  return n_handles;
}

SlCanvasSettings
sl_picture_canvas_get_settings (SlPictureCanvas *self)
{
  return self->settings;
}

void
sl_picture_canvas_set_settings (SlPictureCanvas *self, SlCanvasSettings settings)
{
  self->settings = settings;
  sl_picture_canvas_notify (self);
}

gboolean
sl_picture_canvas_get_cursor (SlPictureCanvas *self, SlPoint *pixel)
{
  *pixel = self->cursor;
  return self->has_cursor && sl_rect_contains (sl_screen_get_rect (get_screen (self)), self->cursor);
}

SlRect
sl_picture_canvas_get_marquee (SlPictureCanvas *self)
{
  return sl_rect_clip (self->marquee, sl_screen_get_rect (get_screen (self)));
}

void
sl_picture_canvas_set_marquee (SlPictureCanvas *self, SlRect marquee)
{
  self->marquee = marquee;
  sl_picture_canvas_notify (self);
}

static void
sl_picture_canvas_update (SlEaselView *view, SlEasel *easel)
{
  SlPictureCanvas *self = SL_PICTURE_CANVAS (view);

  if (self->tool == sl_easel_get_tool (easel) && self->page_id == sl_easel_get_page (easel)->id)
    return;

  self->tool = sl_easel_get_tool (easel);
  self->page_id = sl_easel_get_page (easel)->id;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), self->tool == SL_TOOL_MOVE   ? NULL
                                                      : self->tool == SL_TOOL_TEXT ? "text"
                                                                                   : "crosshair");
  sl_picture_canvas_cancel_gesture (self);
  sl_picture_canvas_set_marquee (self, (SlRect){ 0 });
}

static void
sl_picture_canvas_redraw (SlEaselView *view, SlEasel *easel)
{
  gtk_widget_queue_draw (GTK_WIDGET (view));
}

static void
sl_picture_canvas_class_init (SlPictureCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->snapshot = sl_picture_canvas_snapshot;
  SL_EASEL_VIEW_CLASS (klass)->update = sl_picture_canvas_update;
  SL_EASEL_VIEW_CLASS (klass)->redraw = sl_picture_canvas_redraw;

  signals[CHANGED] = g_signal_new ("changed", SL_TYPE_PICTURE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 0);
  signals[GESTURE_BEGUN] = g_signal_new ("gesture-begun", SL_TYPE_PICTURE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL,
                                         NULL, NULL, G_TYPE_NONE, 0);
  signals[ACTIVATED] = g_signal_new ("activated", SL_TYPE_PICTURE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                     NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_css_name (widget_class, "picturecanvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
sl_picture_canvas_init (SlPictureCanvas *self)
{
  self->settings = (SlCanvasSettings){ .shows_grid = TRUE, .brush_size = 1 };
  g_object_set (self, "focusable", TRUE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
  sl_widget_set_accessible_name (GTK_WIDGET (self), _ ("Picture"));
  sl_palette_watch (GTK_WIDGET (self));
  sl_picture_canvas_init_input (self);
}
