/* The picture editor. */
#include "widgets/picture/sl-studio.h"

#include "widgets/picture/sl-layer-list.h"
#include "widgets/picture/sl-studio-private.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-number-field.h"
#include "widgets/style/sl-template-bar.h"

#include <glib/gi18n.h>

enum
{
  ACTIVATED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlStudio, sl_studio, SL_TYPE_EASEL_VIEW)

GActionGroup *
sl_studio_get_actions (SlStudio *self)
{
  return G_ACTION_GROUP (self->actions);
}

static void
show_bars (SlStudio *self, SlEasel *easel)
{
  const SlProject *project = sl_document_view_get_project (SL_DOCUMENT_VIEW (self));
  const SlPage *page = sl_easel_get_page (easel);
  SlSubjectType type = sl_easel_get_subject (easel)->type;
  gboolean is_page = page != NULL && type == SL_SUBJECT_NONE;

  gtk_widget_set_visible (self->animation,
                          is_page && (sl_kit_has_timers (project->kit) || page->frames->len > 1));
  gtk_widget_set_visible (self->template_bar, type == SL_SUBJECT_TEMPLATE);
  sl_widget_set_name (self->back_button, is_page ? _ ("Back to the Graph") : _ ("Back"));
}

/* The timeline must be gone before it comes to look at a subject. */
static void
sl_studio_map (GtkWidget *widget)
{
  show_bars (SL_STUDIO (widget), sl_easel_view_get_easel (widget));
  GTK_WIDGET_CLASS (sl_studio_parent_class)->map (widget);
}

static void
sl_studio_update (SlEaselView *view, SlEasel *easel)
{
  SlStudio *self = SL_STUDIO (view);
  const SlPage *page = sl_easel_get_page (easel);

  sl_label_show (self->title, sl_page_get_title (page));
  sl_ink_button_set_style (self->ink, sl_easel_get_inks (easel));
  sl_ink_button_show (self->ink, sl_easel_get_screen (easel), sl_easel_get_ink (easel));
  gtk_widget_set_visible (GTK_WIDGET (self->brush_size), sl_easel_get_tool (easel) == SL_TOOL_PENCIL ||
                                                             sl_easel_get_tool (easel) == SL_TOOL_ERASER);
  show_bars (self, easel);
  sl_studio_update_actions (self);
}

static void
on_canvas_changed (SlStudio *self)
{
  SlRect marquee = sl_picture_canvas_get_marquee (self->canvas);
  g_autofree char *text = NULL;
  SlPoint pixel;

  if (marquee.width > 0)
    text = g_strdup_printf ("%d×%d", marquee.width, marquee.height);
  else if (sl_picture_canvas_get_cursor (self->canvas, &pixel))
    text = g_strdup_printf ("%d, %d", pixel.x, pixel.y);
  sl_label_show (self->position, text != NULL ? text : "");
  sl_studio_update_actions (self);
}

static void
on_gesture_begun (SlStudio *self)
{
  sl_timeline_set_playing (self->timeline, FALSE);
}

static void
on_canvas_activated (SlStudio *self)
{
  g_signal_emit (self, signals[ACTIVATED], 0);
}

static void
on_ink_chosen (SlStudio *self)
{
  sl_easel_set_ink (sl_easel_view_get_easel (self), sl_ink_button_get_ink (self->ink));
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
on_brush_size_changed (SlStudio *self)
{
  SlCanvasSettings settings = sl_picture_canvas_get_settings (self->canvas);

  settings.brush_size = gtk_spin_button_get_value_as_int (self->brush_size);
  sl_picture_canvas_set_settings (self->canvas, settings);
}

static gboolean
sl_studio_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SL_STUDIO (widget)->canvas));
}

static void
sl_studio_finalize (GObject *object)
{
  g_object_unref (SL_STUDIO (object)->actions);

  G_OBJECT_CLASS (sl_studio_parent_class)->finalize (object);
}

static void
sl_studio_class_init (SlStudioClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_studio_finalize;
  widget_class->map = sl_studio_map;
  widget_class->grab_focus = sl_studio_grab_focus;
  SL_EASEL_VIEW_CLASS (klass)->update = sl_studio_update;
  signals[ACTIVATED] =
      g_signal_new ("activated", SL_TYPE_STUDIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  g_type_ensure (SL_TYPE_INK_BUTTON);
  g_type_ensure (SL_TYPE_LAYER_LIST);
  g_type_ensure (SL_TYPE_PICTURE_CANVAS);
  g_type_ensure (SL_TYPE_TEMPLATE_BAR);
  g_type_ensure (SL_TYPE_TIMELINE);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-studio"));
  gtk_widget_class_bind_template_child (widget_class, SlStudio, back_button);
  gtk_widget_class_bind_template_child (widget_class, SlStudio, title);
  gtk_widget_class_bind_template_child (widget_class, SlStudio, ink);
  gtk_widget_class_bind_template_child (widget_class, SlStudio, brush_size);
  gtk_widget_class_bind_template_child (widget_class, SlStudio, canvas);
  gtk_widget_class_bind_template_child (widget_class, SlStudio, position);
  gtk_widget_class_bind_template_child (widget_class, SlStudio, animation);
  gtk_widget_class_bind_template_child (widget_class, SlStudio, timeline);
  gtk_widget_class_bind_template_child (widget_class, SlStudio, template_bar);
  gtk_widget_class_bind_template_callback (widget_class, on_canvas_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_gesture_begun);
  gtk_widget_class_bind_template_callback (widget_class, on_canvas_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_ink_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_brush_size_changed);
}

static void
sl_studio_init (SlStudio *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_number_field_set_up (self->brush_size, NULL);
  sl_studio_init_actions (self);
}
