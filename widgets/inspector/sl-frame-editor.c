/* Edits the frames of the selected page: their order, durations and pictures. */
#include "widgets/inspector/sl-frame-editor.h"

#include "project/render/sl-render.h"
#include "widgets/inspector/sl-text-editor.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-palette.h"
#include "widgets/sl-picture-files.h"
#include "widgets/sl-pixel-view.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

struct _SlFrameEditor
{
  SlDocumentView parent_instance;

  GtkBox *frames_box;
  GtkLabel *frames_title;
  GtkButton *earlier;
  GtkButton *later;
  GtkButton *remove_frame;
  SlRowList *strip;
  SlTextEditor *text_editor;
  AdwActionRow *picture_row;
  GtkButton *remove_picture;
  AdwActionRow *background_row;
  GtkColorButton *background;
  AdwActionRow *duration_row;
  GtkSpinButton *duration;

  const char *page_id;
  guint frame;
};

G_DEFINE_FINAL_TYPE (SlFrameEditor, sl_frame_editor, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlFrameEditor *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static const SlPage *
get_page (SlFrameEditor *self)
{
  return sl_document_get_selected_page (get_document (self));
}

static const SlScreen *
get_screen (SlFrameEditor *self)
{
  return sl_project_get_display_of (sl_document_get_project (get_document (self)), get_page (self))->screen;
}

static guint
count_frames (GtkWidget *owner)
{
  return get_page (SL_FRAME_EDITOR (owner)) != NULL ? get_page (SL_FRAME_EDITOR (owner))->frames->len : 0;
}

static GtkWidget *
create_frame_row (GtkWidget *owner)
{
  return sl_pixel_view_new (0.5);
}

static void
fill_frame_row (GtkWidget *owner, GtkWidget *row, guint position)
{
  sl_pixel_view_set_frame (SL_PIXEL_VIEW (row), sl_document_view_get_project (SL_DOCUMENT_VIEW (owner)),
                           get_page (SL_FRAME_EDITOR (owner)), position);
}

static void
choose_frame (GtkWidget *owner, guint position)
{
  SL_FRAME_EDITOR (owner)->frame = position;
  sl_history_break_gesture (sl_document_get_history (get_document (SL_FRAME_EDITOR (owner))));
  sl_document_view_update (SL_DOCUMENT_VIEW (owner));
}

static int
get_chosen_frame (GtkWidget *owner)
{
  return count_frames (owner) > 0 ? (int) SL_FRAME_EDITOR (owner)->frame : -1;
}

/* The bottom layer, if it is a rectangle over the whole screen. */
static SlLayer *
find_background (const SlFrame *frame, const SlScreen *screen)
{
  SlLayer *layer = frame->layers->len > 0 ? sl_frame_get_layer (frame, 0) : NULL;

  return layer != NULL && layer->type == SL_LAYER_RECTANGLE && !layer->is_outline && layer->x == 0 &&
                 layer->y == 0 && layer->width >= screen->width && layer->height >= screen->height
             ? layer
             : NULL;
}

static void
show_picture (SlFrameEditor *self, const SlFrame *frame)
{
  int position = sl_frame_find_layer (frame, SL_LAYER_IMAGE);
  const char *path = position >= 0 ? sl_frame_get_layer (frame, position)->path : NULL;
  g_autofree char *name = path != NULL ? g_filename_display_basename (path)
                                       : g_strdup (position >= 0 ? _ ("Embedded") : _ ("None"));
  const SlLayer *background = find_background (frame, get_screen (self));
  GdkRGBA rgba = sl_rgb_to_rgba (
      sl_ink_resolve (background != NULL ? background->ink : SL_INK_BACKGROUND, get_screen (self)), 1);

  adw_action_row_set_subtitle (self->picture_row, name);
  gtk_widget_set_visible (GTK_WIDGET (self->remove_picture), position >= 0);
  gtk_widget_set_visible (GTK_WIDGET (self->background_row), get_screen (self)->format == SL_PIXELS_BGR565);
  gtk_color_chooser_set_rgba (GTK_COLOR_CHOOSER (self->background), &rgba);
}

static void
show_duration (SlFrameEditor *self, const SlPage *page)
{
  guint asked_ms = sl_page_get_frame (page, self->frame)->duration_ms;
  guint real_ms = sl_built_page_get_duration_ms (
      sl_build_find_page (sl_document_get_build (get_document (self)), page->id), self->frame);
  g_autofree char *real = g_strdup_printf (_ ("Really %u ms"), real_ms);

  gtk_adjustment_set_lower (gtk_spin_button_get_adjustment (self->duration),
                            self->frame + 1 < page->frames->len ? 1 : 0);
  gtk_spin_button_set_value (self->duration, asked_ms);
  adw_action_row_set_subtitle (self->duration_row, real_ms != asked_ms ? real : _ ("In ms"));
}

static void
sl_frame_editor_update (SlDocumentView *view)
{
  SlFrameEditor *self = SL_FRAME_EDITOR (view);
  const SlPage *page = get_page (self);
  gboolean has_timers = sl_kit_has_timers (sl_document_view_get_project (view)->kit);
  g_autofree char *title = NULL;

  if (page != NULL)
    {
      self->frame = page->id == self->page_id ? MIN (self->frame, page->frames->len - 1) : 0;
      self->page_id = page->id;
    }
  sl_row_list_reload (self->strip);
  if (page == NULL)
    return;

  title = g_strdup_printf (_ ("Frame %u of %u"), self->frame + 1, page->frames->len);
  gtk_label_set_text (self->frames_title, title);
  gtk_widget_set_visible (GTK_WIDGET (self->frames_box), has_timers || page->frames->len > 1);
  gtk_widget_set_visible (GTK_WIDGET (self->strip), page->frames->len > 1);
  gtk_widget_set_visible (GTK_WIDGET (self->duration_row), has_timers || !sl_page_stays (page));
  gtk_widget_set_sensitive (GTK_WIDGET (self->earlier), self->frame > 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->later), self->frame + 1 < page->frames->len);
  gtk_widget_set_sensitive (GTK_WIDGET (self->remove_frame), page->frames->len > 1);
  sl_text_editor_set_frame (self->text_editor, self->frame);
  show_picture (self, sl_page_get_frame (page, self->frame));
  show_duration (self, page);
}

static SlPage *
begin (SlFrameEditor *self, const char *name)
{
  return sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), name);
}

static void
end (SlFrameEditor *self)
{
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static void
on_add_frame (SlFrameEditor *self)
{
  sl_page_duplicate_frame (begin (self, _ ("Add Frame")), self->frame++);
  end (self);
}

static void
on_remove_frame (SlFrameEditor *self)
{
  g_ptr_array_remove_index (begin (self, _ ("Remove Frame"))->frames, self->frame);
  end (self);
}

static void
on_move_frame (SlFrameEditor *self, GtkButton *button)
{
  guint from = self->frame;

  self->frame = button == self->earlier ? from - 1 : from + 1;
  sl_page_move_frame (begin (self, _ ("Move Frame")), from, self->frame);
  end (self);
}

static void
on_duration_changed (SlFrameEditor *self)
{
  SlPage *page = begin (self, _ ("Change Duration"));

  if (page == NULL)
    return;
  sl_page_edit_frame (page, self->frame)->duration_ms = gtk_spin_button_get_value_as_int (self->duration);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), self->duration);
}

static gboolean
on_duration_output (SlFrameEditor *self, GtkSpinButton *spin)
{
  if (gtk_spin_button_get_value_as_int (spin) == 0)
    sl_editable_show (GTK_EDITABLE (spin), _ ("Stays"));
  return gtk_spin_button_get_value_as_int (spin) == 0;
}

/* Takes "1.5 s" as well as "1500", and keeps the value for what is neither. */
static int
on_duration_input (SlFrameEditor *self, double *value, GtkSpinButton *spin)
{
  g_autofree char *text =
      g_strdelimit (g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (spin)))), ",", '.');
  char *unit;

  *value = g_ascii_strtod (text, &unit);
  if (g_str_equal (g_strchug (unit), "s"))
    *value *= 1000;
  else if (!g_str_equal (unit, "ms") && *unit != '\0' && !g_str_equal (unit, _ ("Stays")))
    *value = gtk_spin_button_get_value (spin);
  return TRUE;
}

static void
on_pictures_chosen (GtkWidget *owner, const GSList *files)
{
  SlFrameEditor *self = SL_FRAME_EDITOR (owner);

  if (files != NULL)
    sl_document_set_pictures (get_document (self), files, self->page_id, self->frame);
}

static void
on_choose_picture (SlFrameEditor *self)
{
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_PICTURES, _ ("Choose a Picture"), NULL, on_pictures_chosen);
}

static void
on_remove_picture (SlFrameEditor *self)
{
  SlFrame *frame = sl_page_edit_frame (begin (self, _ ("Remove Picture")), self->frame);

  g_array_remove_index (frame->layers, sl_frame_find_layer (frame, SL_LAYER_IMAGE));
  end (self);
}

static void
on_background_changed (SlFrameEditor *self)
{
  const SlScreen *screen = get_screen (self);
  SlFrame *frame = sl_page_edit_frame (begin (self, _ ("Change Background")), self->frame);
  SlLayer background = sl_layer_make_rectangle (0, 0, screen->width, screen->height);
  GdkRGBA rgba;

  gtk_color_chooser_get_rgba (GTK_COLOR_CHOOSER (self->background), &rgba);
  if (find_background (frame, screen) == NULL)
    g_array_prepend_val (frame->layers, background);
  sl_frame_get_layer (frame, 0)->ink = sl_rgb_from_rgba (&rgba);
  end (self);
}

static void
sl_frame_editor_class_init (SlFrameEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_frame_editor_update;

  g_type_ensure (SL_TYPE_ROW_LIST);
  g_type_ensure (SL_TYPE_TEXT_EDITOR);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-frame-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, frames_box);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, frames_title);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, earlier);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, later);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, remove_frame);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, strip);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, text_editor);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, picture_row);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, remove_picture);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, background_row);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, background);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, duration_row);
  gtk_widget_class_bind_template_child (widget_class, SlFrameEditor, duration);
  gtk_widget_class_bind_template_callback (widget_class, on_move_frame);
  gtk_widget_class_bind_template_callback (widget_class, on_remove_frame);
  gtk_widget_class_bind_template_callback (widget_class, on_add_frame);
  gtk_widget_class_bind_template_callback (widget_class, on_remove_picture);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_picture);
  gtk_widget_class_bind_template_callback (widget_class, on_background_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_duration_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_duration_output);
  gtk_widget_class_bind_template_callback (widget_class, on_duration_input);
}

static void
sl_frame_editor_init (SlFrameEditor *self)
{
  static const SlRowSource frames = { count_frames, create_frame_row, fill_frame_row,
                                      choose_frame, get_chosen_frame, GTK_ORIENTATION_HORIZONTAL,
                                      "frames" };

  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->strip, &frames, GTK_WIDGET (self));
}
