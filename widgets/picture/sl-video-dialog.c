/* Asks which part of a video to take, and at what rate. */
#include "widgets/picture/sl-video-dialog.h"

#include "project/decode/sl-video.h"
#include "project/file/sl-file.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-field.h"
#include "widgets/sl-number-field.h"
#include "widgets/sl-palette.h"
#include "widgets/sl-work-dialog.h"

#include <glib/gi18n.h>
#include <math.h>

#define SL_TYPE_VIDEO_DIALOG (sl_video_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SlVideoDialog, sl_video_dialog, SL, VIDEO_DIALOG, AdwWindow)

/* A long video would fill the controller, so at first only this much is offered. */
#define FIRST_SPAN_S 10
#define UNKNOWN_LENGTH_S 3600

/* A look at one moment of the video. */
typedef struct
{
  char *path;
  guint time_ms;
  guint duration_ms;
  SlImage *image;
  SlPictureTarget target;
} Peek;

struct _SlVideoDialog
{
  AdwWindow parent_instance;

  GtkDrawingArea *preview;
  GtkLabel *summary;
  GtkSpinButton *from;
  GtkSpinButton *to;
  GtkSpinButton *rate;
  GtkSpinButton *left;
  GtkSpinButton *top;
  GtkSpinButton *width;
  GtkSpinButton *height;

  GtkWidget *owner;
  SlPictureTarget target;
  char *path;
  SlImage *image;
  GCancellable *peeking;
};

G_DEFINE_FINAL_TYPE (SlVideoDialog, sl_video_dialog, ADW_TYPE_WINDOW)

static Peek *
new_peek (const char *path, guint time_ms, const SlPictureTarget *target)
{
  Peek *peek = g_new (Peek, 1);

  *peek = (Peek){ g_strdup (path), time_ms, .target = *target };
  return peek;
}

static void
free_peek (gpointer data)
{
  Peek *peek = data;

  g_free (peek->path);
  g_clear_pointer (&peek->image, sl_image_unref);
  g_free (peek);
}

static gboolean
run_peek (gpointer data, const SlWork *work, GError **error)
{
  Peek *peek = data;
  g_autoptr (GdkPixbuf) frame =
      sl_video_peek (peek->path, peek->time_ms, &peek->duration_ms, work->cancellable, error);

  if (frame == NULL)
    {
      sl_file_prefix_error (error, peek->path, 0);
      return FALSE;
    }

  peek->image = sl_image_new_from_pixbuf (frame);
  return TRUE;
}

static SlRect
get_whole (SlVideoDialog *self)
{
  return (SlRect){ 0, 0, sl_image_get_width (self->image), sl_image_get_height (self->image) };
}

static SlClipOptions
get_options (SlVideoDialog *self)
{
  SlRect crop = { gtk_spin_button_get_value_as_int (self->left), gtk_spin_button_get_value_as_int (self->top),
                  gtk_spin_button_get_value_as_int (self->width),
                  gtk_spin_button_get_value_as_int (self->height) };

  return (SlClipOptions){ .frames_per_second = gtk_spin_button_get_value (self->rate),
                          .from_ms = lround (gtk_spin_button_get_value (self->from) * 1000),
                          .to_ms = lround (gtk_spin_button_get_value (self->to) * 1000),
                          .crop = sl_rect_clip (crop, get_whole (self)) };
}

/* From the video's pixels to the preview's. */
static cairo_matrix_t
get_placement (SlVideoDialog *self)
{
  SlRect whole = get_whole (self);
  double width = gtk_widget_get_width (GTK_WIDGET (self->preview));
  double height = gtk_widget_get_height (GTK_WIDGET (self->preview));
  double scale = MIN (width / whole.width, height / whole.height);

  return (cairo_matrix_t){
    scale, 0, 0, scale, (width - whole.width * scale) / 2, (height - whole.height * scale) / 2
  };
}

static void
draw_preview (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  SlVideoDialog *self = user_data;
  cairo_matrix_t placement = get_placement (self);
  SlRect whole = get_whole (self);
  SlRect crop = get_options (self).crop;
  guint n_halvings = (guint) MAX (-log2 (placement.xx), 0);
  const GdkPixbuf *pixbuf = sl_image_get_reduction (self->image, &n_halvings);

  cairo_transform (cr, &placement);
  cairo_save (cr);
  cairo_scale (cr, 1 << n_halvings, 1 << n_halvings);
  gdk_cairo_set_source_pixbuf (cr, pixbuf, 0, 0);
  cairo_paint (cr);
  cairo_restore (cr);

  cairo_rectangle (cr, 0, 0, whole.width, whole.height);
  cairo_rectangle (cr, crop.x, crop.y, crop.width, crop.height);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  sl_cairo_set_color (cr, SL_RGB_BLACK, 0.6);
  cairo_fill (cr);
  cairo_rectangle (cr, crop.x, crop.y, crop.width, crop.height);
  cairo_set_line_width (cr, 2 / placement.xx);
  sl_cairo_set_color (cr, sl_palette_get ()->accent, 1);
  cairo_stroke (cr);
}

static void
on_changed (SlVideoDialog *self)
{
  SlClipOptions options;
  g_autofree char *summary = NULL;
  guint n_frames;

  if (self->image == NULL)
    return;

  gtk_adjustment_set_lower (gtk_spin_button_get_adjustment (self->to),
                            gtk_spin_button_get_value (self->from) + 0.1);
  gtk_spin_button_update (self->to);
  options = get_options (self);
  n_frames =
      lround ((options.to_ms - MIN (options.from_ms, options.to_ms)) * options.frames_per_second / 1000);
  summary = g_strdup_printf (ngettext ("%u frame. Drag over the picture to crop it.",
                                       "%u frames. Drag over the picture to crop it.", n_frames),
                             n_frames);
  gtk_label_set_text (self->summary, summary);
  gtk_widget_queue_draw (GTK_WIDGET (self->preview));
}

static void
peek_in_thread (GTask *task, gpointer self, gpointer peek, GCancellable *cancellable)
{
  g_task_return_boolean (task, run_peek (peek, &(SlWork){ cancellable }, NULL));
}

static void
on_peeked (GObject *object, GAsyncResult *result, gpointer user_data)
{
  SlVideoDialog *self = SL_VIDEO_DIALOG (object);
  Peek *peek = g_task_get_task_data (G_TASK (result));

  if (!g_task_propagate_boolean (G_TASK (result), NULL))
    return;

  sl_image_unref (self->image);
  self->image = g_steal_pointer (&peek->image);
  gtk_widget_queue_draw (GTK_WIDGET (self->preview));
}

static void
on_time_changed (SlVideoDialog *self, GtkSpinButton *spin)
{
  g_autoptr (GTask) task = NULL;

  if (self->image == NULL)
    return;

  on_changed (self);
  g_cancellable_cancel (self->peeking);
  g_clear_object (&self->peeking);
  self->peeking = g_cancellable_new ();
  task = g_task_new (self, self->peeking, on_peeked, NULL);
  g_task_set_task_data (
      task, new_peek (self->path, lround (gtk_spin_button_get_value (spin) * 1000), &self->target),
      free_peek);
  g_task_run_in_thread (task, peek_in_thread);
}

static void
show_crop (SlVideoDialog *self, SlRect crop)
{
  gtk_spin_button_set_value (self->left, crop.x);
  gtk_spin_button_set_value (self->top, crop.y);
  gtk_spin_button_set_value (self->width, crop.width);
  gtk_spin_button_set_value (self->height, crop.height);
}

static void
on_dragged (SlVideoDialog *self, double dx, double dy, GtkGestureDrag *drag)
{
  cairo_matrix_t placement = get_placement (self);
  double x;
  double y;
  SlRect crop;

  gtk_gesture_drag_get_start_point (drag, &x, &y);
  x -= placement.x0;
  y -= placement.y0;
  crop = sl_rect_clip (
      sl_rect_between ((SlPoint){ (int) (x / placement.xx), (int) (y / placement.yy) },
                       (SlPoint){ (int) ((x + dx) / placement.xx), (int) ((y + dy) / placement.yy) }),
      get_whole (self));
  show_crop (self, crop.width > 1 && crop.height > 1 ? crop : get_whole (self));
}

static void
on_confirm (SlVideoDialog *self)
{
  SlClipOptions options;

  if (!sl_fields_commit (GTK_WIDGET (self)))
    return;

  options = get_options (self);
  sl_picture_target_read (&self->target, self->owner, (const char *const[]){ self->path, NULL }, &options);
  gtk_window_close (GTK_WINDOW (self));
}

static void
sl_video_dialog_unrealize (GtkWidget *widget)
{
  g_cancellable_cancel (SL_VIDEO_DIALOG (widget)->peeking);
  GTK_WIDGET_CLASS (sl_video_dialog_parent_class)->unrealize (widget);
}

static void
sl_video_dialog_finalize (GObject *object)
{
  SlVideoDialog *self = SL_VIDEO_DIALOG (object);

  g_object_unref (self->owner);
  g_free (self->path);
  sl_image_unref (self->image);
  g_clear_object (&self->peeking);

  G_OBJECT_CLASS (sl_video_dialog_parent_class)->finalize (object);
}

static void
sl_video_dialog_class_init (SlVideoDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_video_dialog_finalize;
  widget_class->unrealize = sl_video_dialog_unrealize;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-video-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlVideoDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, SlVideoDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, SlVideoDialog, from);
  gtk_widget_class_bind_template_child (widget_class, SlVideoDialog, to);
  gtk_widget_class_bind_template_child (widget_class, SlVideoDialog, rate);
  gtk_widget_class_bind_template_child (widget_class, SlVideoDialog, left);
  gtk_widget_class_bind_template_child (widget_class, SlVideoDialog, top);
  gtk_widget_class_bind_template_child (widget_class, SlVideoDialog, width);
  gtk_widget_class_bind_template_child (widget_class, SlVideoDialog, height);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_time_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_dragged);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm);
}

static void
set_up_fields (SlVideoDialog *self)
{
  GtkSpinButton *spins[] = { self->from, self->to,    self->rate,  self->left,
                             self->top,  self->width, self->height };

  for (guint i = 0; i < G_N_ELEMENTS (spins); i++)
    sl_number_field_set_up (spins[i], NULL);
}

static void
sl_video_dialog_init (SlVideoDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  set_up_fields (self);
  gtk_drawing_area_set_draw_func (self->preview, draw_preview, self, NULL);
}

static void
open_dialog (GtkWidget *owner, gpointer data)
{
  Peek *peek = data;
  SlVideoDialog *self =
      g_object_new (SL_TYPE_VIDEO_DIALOG, "transient-for", gtk_widget_get_root (owner), NULL);
  SlRect whole = { 0, 0, sl_image_get_width (peek->image), sl_image_get_height (peek->image) };
  double length_s =
      peek->duration_ms > 0 ? MAX (ceil (peek->duration_ms / 100.0) / 10, 0.1) : UNKNOWN_LENGTH_S;

  gtk_spin_button_set_range (self->from, 0, length_s - 0.1);
  gtk_spin_button_set_range (self->to, 0.1, length_s);
  gtk_spin_button_set_value (self->to, MIN (length_s, FIRST_SPAN_S));
  gtk_spin_button_set_range (self->left, 0, whole.width - 1);
  gtk_spin_button_set_range (self->top, 0, whole.height - 1);
  gtk_spin_button_set_range (self->width, 1, whole.width);
  gtk_spin_button_set_range (self->height, 1, whole.height);
  show_crop (self, whole);

  self->owner = g_object_ref (owner);
  self->target = peek->target;
  self->path = g_steal_pointer (&peek->path);
  self->image = g_steal_pointer (&peek->image);
  on_changed (self);
  gtk_window_present (GTK_WINDOW (self));
}

void
sl_video_dialog_show (GtkWidget *owner, const SlPictureTarget *target, const char *path)
{
  static const SlWorkClass opening = { N_ ("Opening the Video"), N_ ("Could Not Import"), run_peek,
                                       open_dialog, free_peek };

  sl_work_dialog_run (owner, &opening, new_peek (path, 0, target));
}
