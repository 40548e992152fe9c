/* What each tool does with a press, a drag and a release. */
#include "project/paint/sl-paint.h"
#include "project/render/sl-render.h"
#include "widgets/picture/sl-picture-canvas-private.h"

#include <glib/gi18n.h>

static SlBrush
make_brush (SlPictureCanvas *self, SlEasel *easel)
{
  SlFrame *frame = sl_easel_edit_frame (easel);
  guint layer = sl_frame_prepare_pixels (frame, sl_easel_get_layer_position (easel));
  const SlScreen *screen = sl_easel_get_screen (easel);
  SlRgb color = sl_ink_resolve_in (sl_easel_get_ink (easel), screen, sl_easel_get_inks (easel));

  sl_easel_choose_layer (easel, (int) layer);
  return (SlBrush){ frame, screen, layer, color, self->gesture.erases, self->settings.brush_size };
}

static void
stroke_to (SlPictureCanvas *self, SlEasel *easel, SlPoint from, SlPoint to)
{
  SlBrush brush = make_brush (self, easel);

  sl_brush_stroke (&brush, from, to);
  self->last_painted = to;
}

static void
pick_colour (SlEasel *easel, SlPoint pixel)
{
  const SlScreen *screen = sl_easel_get_screen (easel);
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];
  g_autoptr (SlFrame) scene = sl_easel_dup_scene (easel);
  SlRgb color;

  if (!sl_rect_contains (sl_screen_get_rect (screen), pixel))
    return;

  sl_frame_get_pixels (scene, screen, pixels);
  color = pixels[pixel.y * screen->width + pixel.x];
  if (color == sl_ink_resolve_in (SL_INK_FOREGROUND, screen, sl_easel_get_inks (easel)))
    sl_easel_set_ink (easel, SL_INK_FOREGROUND);
  else if (color == sl_ink_resolve_in (SL_INK_BACKGROUND, screen, sl_easel_get_inks (easel)))
    sl_easel_set_ink (easel, SL_INK_BACKGROUND);
  else
    sl_easel_set_ink (easel, color);
}

/* The chosen layer can be dragged by its holes, unless something lies over them. */
static int
pick_layer (SlEasel *easel, SlPoint pixel, gboolean prefers_chosen)
{
  const SlScreen *screen = sl_easel_get_screen (easel);
  const SlLayer *chosen = sl_easel_get_layer (easel);
  int picked = sl_frame_pick_layer (sl_easel_get_frame (easel), screen, pixel);

  if (prefers_chosen && chosen != NULL && sl_rect_contains (sl_layer_get_bounds (chosen, screen), pixel))
    return MAX (picked, sl_easel_get_layer_position (easel));
  return picked;
}

static void
grab_layer (SlPictureCanvas *self, SlEasel *easel, SlPoint pixel, gboolean toggles)
{
  const SlScreen *screen = sl_easel_get_screen (easel);
  int picked = pick_layer (easel, pixel, !toggles);

  if (picked < 0 && toggles)
    return;

  if (picked >= 0 && sl_easel_is_layer_chosen (easel, picked))
    {
      self->gesture.click_effect = toggles ? SL_CLICK_LETS_GO : SL_CLICK_CHOOSES_ALONE;
      self->gesture.clicked_layer = picked;
    }
  else if (toggles)
    sl_easel_toggle_layer (easel, picked);
  else
    sl_easel_choose_layer (easel, picked);
  if (sl_easel_get_layer (easel) == NULL)
    return;

  self->gesture.type = SL_GESTURE_MOVE;
  self->gesture.bounds = sl_layer_get_bounds (sl_easel_get_layer (easel), screen);
}

static void
place_text (SlPictureCanvas *self, SlEasel *easel, SlPoint pixel)
{
  SlLayer layer = sl_layer_make_text (_ ("Text"), pixel.x, pixel.y - SL_DEFAULT_TEXT_SIZE / 2);

  layer.ink = sl_easel_get_ink (easel);
  sl_layer_render_glyphs (&layer);
  sl_easel_add_layer (easel, layer);
  sl_easel_commit (easel, _ ("Add Layer"), NULL);
  sl_easel_set_tool (easel, SL_TOOL_MOVE);
  g_signal_emit_by_name (self, "activated");
}

static void
flood (SlPictureCanvas *self, SlEasel *easel, SlPoint pixel)
{
  SlBrush brush = make_brush (self, easel);

  sl_brush_flood (&brush, pixel);
  sl_easel_commit (easel, C_ ("tool", "Fill"), NULL);
}

void
sl_picture_canvas_begin_gesture (SlPictureCanvas *self, SlPoint pixel, gboolean is_constrained,
                                 gboolean erases)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  gboolean is_on_screen = sl_rect_contains (sl_screen_get_rect (sl_easel_get_screen (easel)), pixel);

  sl_easel_flush (easel);
  self->gesture =
      (SlPictureGesture){ .start = pixel, .last = pixel, .erases = erases || self->tool == SL_TOOL_ERASER };
  switch (self->tool)
    {
    case SL_TOOL_MOVE:
      grab_layer (self, easel, pixel, is_constrained);
      break;
    case SL_TOOL_SELECT:
      self->gesture.type = sl_rect_contains (sl_picture_canvas_get_marquee (self), pixel)
                               ? SL_GESTURE_LIFT
                               : SL_GESTURE_MARQUEE;
      if (self->gesture.type == SL_GESTURE_MARQUEE)
        self->marquee = (SlRect){ 0 };
      break;
    case SL_TOOL_PENCIL:
    case SL_TOOL_ERASER:
      self->gesture.type = SL_GESTURE_STROKE;
      stroke_to (self, easel, is_constrained ? self->last_painted : pixel, pixel);
      break;
    case SL_TOOL_FILL:
      if (is_on_screen)
        flood (self, easel, pixel);
      break;
    case SL_TOOL_PICKER:
      self->gesture.type = SL_GESTURE_PICK;
      pick_colour (easel, pixel);
      break;
    case SL_TOOL_TEXT:
      if (is_on_screen)
        place_text (self, easel, pixel);
      break;
    default:
      self->gesture.type = SL_GESTURE_SHAPE;
    }

  sl_easel_show_draft (easel);
  sl_picture_canvas_notify (self);
}

void
sl_picture_canvas_begin_resizing (SlPictureCanvas *self, SlPoint pixel, SlPoint handle)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  const SlLayer *layer;
  SlPoint left;
  SlPoint right;

  sl_easel_flush (easel);
  layer = sl_easel_get_layer (easel);
  sl_layer_get_line (layer, &left, &right);
  self->gesture = (SlPictureGesture){ SL_GESTURE_RESIZE,
                                      pixel,
                                      pixel,
                                      .handle = handle,
                                      .bounds = sl_layer_get_bounds (sl_easel_get_layer (easel),
                                                                     sl_easel_get_screen (easel)),
                                      .fixed_end = handle.x < 0 ? right : left };

  /* Text without a box is measured by its ink, so its first box has to allow for the space around that. */
  if (layer->type == SL_LAYER_TEXT && layer->width == 0)
    {
      SlRect *bounds = &self->gesture.bounds;

      *bounds = (SlRect){ bounds->x - layer->size / 8, layer->y, bounds->width + layer->size / 3,
                          bounds->y + bounds->height - layer->y + layer->size / 4 };
    }
}

static void
drag_edge (int edge, int offset, int *start, int *length)
{
  int resized = MAX (*length + edge * offset, 1);

  if (edge < 0)
    *start += *length - resized;
  *length = resized;
}

static void
resize (const SlPictureGesture *gesture, SlLayer *layer, SlPoint offset, gboolean is_constrained)
{
  SlRect bounds = gesture->bounds;

  if (layer->type == SL_LAYER_LINE)
    {
      sl_layer_set_line (layer, gesture->fixed_end,
                         (SlPoint){ 2 * bounds.x + bounds.width - 1 - gesture->fixed_end.x + offset.x,
                                    2 * bounds.y + bounds.height - 1 - gesture->fixed_end.y + offset.y });
      return;
    }

  if ((is_constrained || layer->type == SL_LAYER_ICON) && gesture->handle.x != 0 && gesture->handle.y != 0)
    offset.y = offset.x * gesture->handle.x * gesture->handle.y * bounds.height / MAX (bounds.width, 1);

  drag_edge (gesture->handle.x, offset.x, &bounds.x, &bounds.width);
  drag_edge (gesture->handle.y, offset.y, &bounds.y, &bounds.height);
  sl_layer_set_bounds (layer, bounds);
  sl_layer_render_glyphs (layer);
}

static SlPoint
constrain (SlPoint offset, gboolean allows_straight)
{
  int side = MAX (ABS (offset.x), ABS (offset.y));

  if (allows_straight && 2 * MIN (ABS (offset.x), ABS (offset.y)) < side)
    return ABS (offset.x) == side ? (SlPoint){ offset.x, 0 } : (SlPoint){ 0, offset.y };
  return (SlPoint){ offset.x < 0 ? -side : side, offset.y < 0 ? -side : side };
}

static void
draw_shape (SlPictureCanvas *self, SlEasel *easel, SlPoint offset)
{
  SlPoint start = self->gesture.start;
  SlPoint end = { start.x + offset.x, start.y + offset.y };

  if (!self->gesture.has_moved)
    {
      SlLayer layer = sl_layer_make (self->tool == SL_TOOL_LINE      ? SL_LAYER_LINE
                                     : self->tool == SL_TOOL_ELLIPSE ? SL_LAYER_ELLIPSE
                                                                     : SL_LAYER_RECTANGLE);

      layer.ink = sl_easel_get_ink (easel);
      layer.is_outline = layer.type != SL_LAYER_LINE;
      sl_easel_add_layer (easel, layer);
    }

  if (self->tool == SL_TOOL_LINE)
    sl_layer_set_line (sl_easel_edit_layer (easel), start, end);
  else
    sl_layer_set_bounds (sl_easel_edit_layer (easel), sl_rect_between (start, end));
}

static void
lift (SlPictureCanvas *self, SlEasel *easel)
{
  sl_easel_choose_layer (easel,
                         (int) sl_frame_lift_pixels (sl_easel_edit_frame (easel), sl_easel_get_screen (easel),
                                                     sl_picture_canvas_get_marquee (self)));
  self->gesture.bounds = sl_layer_get_bounds (sl_easel_get_layer (easel), sl_easel_get_screen (easel));
}

static void
move (SlPictureCanvas *self, SlEasel *easel, SlPoint offset)
{
  SlRect now = sl_layer_get_bounds (sl_easel_get_layer (easel), sl_easel_get_screen (easel));
  SlPoint step = { self->gesture.bounds.x + offset.x - now.x, self->gesture.bounds.y + offset.y - now.y };

  sl_easel_move_layers (easel, step);
  self->marquee.x += step.x;
  self->marquee.y += step.y;
}

void
sl_picture_canvas_update_gesture (SlPictureCanvas *self, SlPoint pixel, gboolean is_constrained)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  SlPictureGesture *gesture = &self->gesture;
  SlPoint offset = { pixel.x - gesture->start.x, pixel.y - gesture->start.y };

  /* An undo can take the layer away in the middle of a drag. */
  if (gesture->type != SL_GESTURE_MARQUEE && gesture->type != SL_GESTURE_PICK &&
      gesture->type != SL_GESTURE_STROKE && sl_easel_get_layer (easel) == NULL &&
      (gesture->has_moved || gesture->type <= SL_GESTURE_RESIZE))
    gesture->type = SL_GESTURE_NONE;
  if (gesture->type == SL_GESTURE_NONE || (pixel.x == gesture->last.x && pixel.y == gesture->last.y))
    return;

  if (gesture->type == SL_GESTURE_LIFT && !gesture->has_moved)
    lift (self, easel);
  switch (gesture->type)
    {
    case SL_GESTURE_RESIZE:
      resize (gesture, sl_easel_edit_layer (easel), offset, is_constrained);
      break;
    case SL_GESTURE_MARQUEE:
      self->marquee = sl_rect_between (gesture->start, pixel);
      break;
    case SL_GESTURE_STROKE:
      stroke_to (self, easel, gesture->last, pixel);
      break;
    case SL_GESTURE_SHAPE:
      draw_shape (self, easel, is_constrained ? constrain (offset, self->tool == SL_TOOL_LINE) : offset);
      break;
    case SL_GESTURE_PICK:
      pick_colour (easel, pixel);
      break;
    default:
      move (self, easel, is_constrained ? constrain (offset, TRUE) : offset);
    }

  gesture->last = pixel;
  gesture->has_moved = TRUE;
  sl_easel_show_draft (easel);
}

static void
finish_click (SlEasel *easel, const SlPictureGesture *gesture)
{
  if (!sl_easel_is_layer_chosen (easel, gesture->clicked_layer))
    return;

  if (gesture->click_effect == SL_CLICK_LETS_GO)
    sl_easel_toggle_layer (easel, gesture->clicked_layer);
  else if (gesture->click_effect == SL_CLICK_CHOOSES_ALONE)
    sl_easel_choose_layer (easel, (int) gesture->clicked_layer);
}

void
sl_picture_canvas_end_gesture (SlPictureCanvas *self)
{
  static const char *const names[] = {
    [SL_GESTURE_MOVE] = N_ ("Move Layer"),  [SL_GESTURE_RESIZE] = N_ ("Resize Layer"),
    [SL_GESTURE_LIFT] = N_ ("Move Pixels"), [SL_GESTURE_STROKE] = N_ ("Draw"),
    [SL_GESTURE_SHAPE] = N_ ("Add Layer"),  [SL_GESTURE_PICK] = NULL
  };
  SlEasel *easel = sl_easel_view_get_easel (self);
  SlPictureGesture gesture = self->gesture;

  self->gesture.type = SL_GESTURE_NONE;
  if (names[gesture.type] != NULL)
    sl_easel_commit (
        easel, gesture.type == SL_GESTURE_STROKE && gesture.erases ? _ ("Erase") : _ (names[gesture.type]),
        NULL);

  if (gesture.type == SL_GESTURE_MOVE && !gesture.has_moved)
    finish_click (easel, &gesture);
  else if (gesture.type == SL_GESTURE_PICK)
    sl_easel_set_tool (easel, SL_TOOL_PENCIL);
  else if ((gesture.type == SL_GESTURE_SHAPE || gesture.type == SL_GESTURE_LIFT) && gesture.has_moved)
    sl_easel_set_tool (easel, SL_TOOL_MOVE);
}

void
sl_picture_canvas_cancel_gesture (SlPictureCanvas *self)
{
  if (self->gesture.type == SL_GESTURE_NONE)
    return;

  self->gesture.type = SL_GESTURE_NONE;
  sl_easel_discard (sl_easel_view_get_easel (self));
  sl_picture_canvas_set_marquee (self, (SlRect){ 0 });
}
