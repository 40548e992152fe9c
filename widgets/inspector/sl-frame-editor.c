/* The quick edits of the easel's frame. */
#include "widgets/inspector/sl-frame-editor.h"

#include "project/expand/sl-playback.h"
#include "project/paint/sl-background.h"
#include "project/render/sl-render.h"
#include "widgets/picture/sl-ink-button.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-number-field.h"
#include "widgets/sl-picture-files.h"

#include <glib/gi18n.h>

struct _SlFrameEditor
{
  SlEaselView parent_instance;

  GtkWidget *frames_box;
  GtkLabel *frames_title;
  GtkWidget *earlier;
  GtkWidget *later;
  GtkTextBuffer *buffer;
  GtkLabel *placeholder;
  AdwActionRow *picture_row;
  GtkButton *remove_picture;
  SlInkButton *background;
  AdwActionRow *duration_row;
  GtkSpinButton *duration;
};

G_DEFINE_FINAL_TYPE (SlFrameEditor, sl_frame_editor, SL_TYPE_EASEL_VIEW)

/* The topmost of that type that is the frame's own. */
static SlLayer *
find_own_layer (const SlFrame *frame, SlLayerType type)
{
  for (guint i = frame->layers->len; i-- > 0;)
    if (sl_frame_get_layer (frame, i)->type == type && sl_frame_get_layer (frame, i)->shared_name == NULL)
      return sl_frame_get_layer (frame, i);
  return NULL;
}

static void
show_layers (SlFrameEditor *self, const SlFrame *frame, const SlScreen *screen)
{
  const SlLayer *text = find_own_layer (frame, SL_LAYER_TEXT);
  const SlLayer *picture = find_own_layer (frame, SL_LAYER_IMAGE);
  g_autofree char *name = picture != NULL && picture->path != NULL
                              ? g_filename_display_basename (picture->path)
                              : g_strdup (picture != NULL ? _ ("Embedded") : _ ("None"));

  sl_text_buffer_show (self->buffer, text != NULL ? text->text : "");
  gtk_widget_set_visible (GTK_WIDGET (self->placeholder), text == NULL || *text->text == '\0');
  adw_action_row_set_subtitle (self->picture_row, name);
  gtk_widget_set_visible (GTK_WIDGET (self->remove_picture), picture != NULL);
  sl_ink_button_show (self->background, screen, sl_frame_get_background (frame, screen));
}

static void
sl_frame_editor_update (SlEaselView *view, SlEasel *easel)
{
  SlFrameEditor *self = SL_FRAME_EDITOR (view);
  const SlPage *page = sl_easel_get_page (easel);
  guint position = sl_easel_get_frame_position (easel);
  guint asked_ms = sl_easel_get_frame (easel)->duration_ms;
  const SlBuiltPage *built =
      sl_build_find_page (sl_document_get_build (sl_easel_view_get_document (self)), page->id);
  guint real_ms =
      built != NULL ? (guint) sl_built_page_get_own_duration_ms (built, page, position) : asked_ms;
  g_autofree char *real = g_strdup_printf (_ ("Really %u ms"), real_ms);
  g_autofree char *title = g_strdup_printf (_ ("Frame %u of %u"), position + 1, page->frames->len);

  gtk_label_set_text (self->frames_title, title);
  gtk_widget_set_visible (self->frames_box, page->frames->len > 1);
  gtk_widget_set_sensitive (self->earlier, position > 0);
  gtk_widget_set_sensitive (self->later, position + 1 < page->frames->len);
  show_layers (self, sl_easel_get_frame (easel), sl_easel_get_screen (easel));

  gtk_widget_set_visible (GTK_WIDGET (self->duration_row),
                          sl_kit_has_timers (sl_document_view_get_project (SL_DOCUMENT_VIEW (self))->kit) ||
                              !sl_page_stays (page));
  sl_duration_spin_show (self->duration, asked_ms, position + 1 == page->frames->len);
  adw_action_row_set_subtitle (self->duration_row, real_ms != asked_ms ? real : _ ("In ms"));
}

static void
on_step (SlFrameEditor *self, GtkWidget *button)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  guint position = sl_easel_get_frame_position (easel) + (button == self->earlier ? -1 : 1);

  sl_easel_choose_frames (easel, position, position);
}

static void
on_text_changed (SlFrameEditor *self)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  g_autofree char *text = sl_text_buffer_dup_text (self->buffer);
  SlFrame *frame;
  SlLayer *layer;

  if (!sl_easel_view_is_editable (self))
    return;
  if (*text == '\0' && find_own_layer (sl_easel_get_frame (easel), SL_LAYER_TEXT) == NULL)
    return;

  frame = sl_easel_edit_frame (easel);
  layer = find_own_layer (frame, SL_LAYER_TEXT);
  sl_frame_set_text (frame, layer, sl_easel_get_screen (easel), text,
                     layer != NULL ? layer->size : SL_DEFAULT_TEXT_SIZE);
  sl_easel_commit (easel, _ ("Edit Text"), self->buffer);
}

static void
on_duration_changed (SlFrameEditor *self)
{
  SlEasel *easel;

  if (!sl_easel_view_is_editable (self))
    return;

  easel = sl_easel_view_get_easel (self);
  sl_easel_edit_frame (easel)->duration_ms = gtk_spin_button_get_value_as_int (self->duration);
  sl_easel_commit (easel, _ ("Change Duration"), self->duration);
}

static void
on_pictures_chosen (GtkWidget *self, const GSList *files)
{
  if (sl_easel_view_is_editable (self))
    {
      SlPictureTarget target =
          sl_picture_target_make (sl_easel_view_get_document (self), SL_PICTURES_IN_PLACE);

      sl_picture_target_take_files (&target, self, files);
    }
}

static void
on_choose_picture (SlFrameEditor *self)
{
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_PICTURES, _ ("Choose a Picture"), NULL, on_pictures_chosen);
}

static void
on_remove_picture (SlFrameEditor *self)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  SlFrame *frame;

  sl_easel_choose_layer (easel, -1);
  frame = sl_easel_edit_frame (easel);
  g_array_remove_index (frame->layers,
                        find_own_layer (frame, SL_LAYER_IMAGE) - sl_frame_get_layer (frame, 0));
  sl_easel_commit (easel, _ ("Remove Picture"), NULL);
}

static void
on_background_chosen (SlFrameEditor *self)
{
  SlEasel *easel = sl_easel_view_get_easel (self);

  sl_frame_set_background (sl_easel_edit_frame (easel), sl_easel_get_screen (easel),
                           sl_ink_button_get_ink (self->background));
  sl_easel_commit (easel, _ ("Change Background"), NULL);
}

static void
sl_frame_editor_class_init (SlFrameEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_EASEL_VIEW_CLASS (klass)->update = sl_frame_editor_update;

  g_type_ensure (SL_TYPE_INK_BUTTON);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-frame-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, frames_box);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, frames_title);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, earlier);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, later);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, buffer);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, placeholder);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, picture_row);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, remove_picture);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, background);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, duration_row);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, duration);
  gtk_widget_class_bind_template_callback (widget_class, on_step);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_remove_picture);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_picture);
  gtk_widget_class_bind_template_callback (widget_class, on_background_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_duration_changed);
}

static void
sl_frame_editor_init (SlFrameEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_text_buffer_limit_length (self->buffer, GTK_WIDGET (self));
  sl_duration_spin_set_up (self->duration);
}
