/* Edits the text on one frame of the selected page. */
#include "widgets/inspector/sl-text-editor.h"

#include "project/render/sl-render.h"
#include "widgets/sl-palette.h"

#include <glib/gi18n.h>

#define MARGIN 2
#define LABEL_LENGTH 16

/* The sizes that the default font has. */
static const int sizes[] = { 12, 14, 16, 20, 24, 32 };

struct _SlTextEditor
{
  SlDocumentView parent_instance;

  AdwComboRow *layer_row;
  GtkTextBuffer *buffer;
  GtkLabel *placeholder;
  GtkListBoxRow *style_row;
  GtkDropDown *size;
  GtkToggleButton *bold;
  GtkToggleButton *left;
  GtkToggleButton *center;
  GtkToggleButton *right;
  GtkToggleButton *inverse;
  GtkColorButton *color;
  GtkSpinButton *x;
  GtkSpinButton *y;

  guint frame;
  /* The positions of the frame's text layers, and which of those is being edited. */
  GArray *layers;
  guint chosen;
  gboolean is_choosing;
};

G_DEFINE_FINAL_TYPE (SlTextEditor, sl_text_editor, SL_TYPE_DOCUMENT_VIEW)

static const SlPage *
get_page (SlTextEditor *self)
{
  return sl_document_get_selected_page (sl_document_view_get_document (SL_DOCUMENT_VIEW (self)));
}

static const SlScreen *
get_screen (SlTextEditor *self)
{
  return sl_project_get_display_of (sl_document_view_get_project (SL_DOCUMENT_VIEW (self)), get_page (self))
      ->screen;
}

static SlLayer *
get_chosen (SlTextEditor *self, const SlFrame *frame)
{
  return self->layers->len > 0 ? sl_frame_get_layer (frame, g_array_index (self->layers, guint, self->chosen))
                               : NULL;
}

static void
list_layers (SlTextEditor *self, const SlFrame *frame)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new_with_free_func (g_free);

  g_array_set_size (self->layers, 0);
  for (guint i = 0; i < frame->layers->len; i++)
    {
      const char *text = sl_frame_get_layer (frame, i)->text;

      if (text == NULL)
        continue;
      g_array_append_val (self->layers, i);
      g_ptr_array_add (
          labels,
          g_strdelimit (g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), LABEL_LENGTH)), "\n", ' '));
    }

  if (self->chosen >= labels->len)
    self->chosen = 0;
  self->is_choosing = TRUE;
  if (labels->len > 1)
    sl_combo_row_show (self->layer_row, labels, self->chosen);
  self->is_choosing = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->layer_row), labels->len > 1);
}

static void
show_style (SlTextEditor *self, const SlLayer *layer)
{
  GtkToggleButton *alignments[] = { self->left, self->center, self->right };
  gboolean has_colour = get_screen (self)->format == SL_PIXELS_BGR565;
  GdkRGBA rgba = sl_rgb_to_rgba (sl_ink_resolve (layer->ink, get_screen (self)), 1);
  guint size = 0;

  while (size + 1 < G_N_ELEMENTS (sizes) && sizes[size] < layer->size)
    size++;
  gtk_drop_down_set_selected (self->size, size);
  gtk_toggle_button_set_active (self->bold, layer->is_bold);
  gtk_toggle_button_set_active (alignments[layer->alignment], TRUE);
  gtk_toggle_button_set_active (self->inverse, layer->ink == SL_INK_BACKGROUND);
  gtk_color_chooser_set_rgba (GTK_COLOR_CHOOSER (self->color), &rgba);
  gtk_widget_set_visible (GTK_WIDGET (self->inverse), !has_colour);
  gtk_widget_set_visible (GTK_WIDGET (self->color), has_colour);
  gtk_spin_button_set_value (self->x, layer->x);
  gtk_spin_button_set_value (self->y, layer->y);
}

static void
sl_text_editor_update (SlDocumentView *view)
{
  SlTextEditor *self = SL_TEXT_EDITOR (view);
  const SlPage *page = get_page (self);
  const SlLayer *layer;

  if (page == NULL || self->frame >= page->frames->len)
    return;

  list_layers (self, sl_page_get_frame (page, self->frame));
  layer = get_chosen (self, sl_page_get_frame (page, self->frame));
  sl_text_buffer_show (self->buffer, layer != NULL ? layer->text : "");
  gtk_widget_set_visible (GTK_WIDGET (self->placeholder), layer == NULL || *layer->text == '\0');
  gtk_widget_set_visible (GTK_WIDGET (self->style_row), layer != NULL);
  if (layer != NULL)
    show_style (self, layer);
}

void
sl_text_editor_set_frame (SlTextEditor *self, guint frame)
{
  if (self->frame == frame)
    return;

  self->frame = frame;
  sl_document_view_update (SL_DOCUMENT_VIEW (self));
}

static void
on_layer_chosen (SlTextEditor *self)
{
  if (self->is_choosing)
    return;

  self->chosen = adw_combo_row_get_selected (self->layer_row);
  sl_history_break_gesture (
      sl_document_get_history (sl_document_view_get_document (SL_DOCUMENT_VIEW (self))));
  sl_document_view_update (SL_DOCUMENT_VIEW (self));
}

static void
on_text_changed (SlTextEditor *self)
{
  SlPage *page = sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), _ ("Edit Text"));
  g_autofree char *text = sl_text_buffer_dup_text (self->buffer);
  SlFrame *frame;
  SlLayer *layer;

  if (page == NULL)
    return;

  frame = sl_page_edit_frame (page, self->frame);
  layer = get_chosen (self, frame);
  sl_frame_set_text (frame, layer, get_screen (self), text,
                     layer != NULL ? layer->size : SL_DEFAULT_TEXT_SIZE);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), self->buffer);
}

/* NULL if there is no text, or nothing that the user did. */
static SlFrame *
begin_on_text (SlTextEditor *self, const char *name)
{
  SlPage *page =
      self->layers->len > 0 ? sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), name) : NULL;

  return page != NULL ? sl_page_edit_frame (page, self->frame) : NULL;
}

static SlLayer *
begin_on_layer (SlTextEditor *self, const char *name)
{
  SlFrame *frame = begin_on_text (self, name);

  return frame != NULL ? get_chosen (self, frame) : NULL;
}

static void
on_size_changed (SlTextEditor *self)
{
  SlFrame *frame = begin_on_text (self, _ ("Change Font"));
  SlLayer *layer = frame != NULL ? get_chosen (self, frame) : NULL;

  if (layer == NULL)
    return;

  sl_frame_set_text (frame, layer, get_screen (self), layer->text,
                     sizes[gtk_drop_down_get_selected (self->size)]);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static void
on_style_changed (SlTextEditor *self, GtkWidget *control)
{
  SlLayer *layer = begin_on_layer (self, GTK_IS_SPIN_BUTTON (control) ? _ ("Move Text") : _ ("Change Font"));
  GdkRGBA rgba;

  if (layer == NULL)
    return;

  gtk_color_chooser_get_rgba (GTK_COLOR_CHOOSER (self->color), &rgba);
  if (control == GTK_WIDGET (self->x))
    layer->x = gtk_spin_button_get_value_as_int (self->x);
  else if (control == GTK_WIDGET (self->y))
    layer->y = gtk_spin_button_get_value_as_int (self->y);
  else if (control == GTK_WIDGET (self->color))
    layer->ink = sl_rgb_from_rgba (&rgba);
  else if (control == GTK_WIDGET (self->inverse))
    layer->ink = gtk_toggle_button_get_active (self->inverse) ? SL_INK_BACKGROUND : SL_INK_FOREGROUND;
  else
    {
      layer->is_bold = gtk_toggle_button_get_active (self->bold);
      sl_layer_render_text (layer);
    }

  sl_document_view_end (SL_DOCUMENT_VIEW (self), GTK_IS_SPIN_BUTTON (control) ? control : NULL);
}

static void
on_aligned (SlTextEditor *self, GtkToggleButton *button)
{
  SlLayer *layer = begin_on_layer (self, _ ("Align Text"));

  if (layer == NULL)
    return;

  layer->alignment = button == self->left     ? SL_ALIGN_LEFT
                     : button == self->center ? SL_ALIGN_CENTER
                                              : SL_ALIGN_RIGHT;
  if (layer->width == 0)
    layer->x = MARGIN + (get_screen (self)->width - 2 * MARGIN) * (int) layer->alignment / 2;
  sl_layer_render_text (layer);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static void
sl_text_editor_finalize (GObject *object)
{
  g_array_unref (SL_TEXT_EDITOR (object)->layers);

  G_OBJECT_CLASS (sl_text_editor_parent_class)->finalize (object);
}

static void
sl_text_editor_class_init (SlTextEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_text_editor_finalize;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_text_editor_update;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-text-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, layer_row);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, buffer);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, placeholder);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, style_row);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, size);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, bold);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, left);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, center);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, right);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, inverse);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, color);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, x);
  gtk_widget_class_bind_template_child (widget_class, SlTextEditor, y);
  gtk_widget_class_bind_template_callback (widget_class, on_layer_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_size_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_style_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_aligned);
}

static void
sl_text_editor_init (SlTextEditor *self)
{
  self->layers = g_array_new (FALSE, FALSE, sizeof (guint));
  gtk_widget_init_template (GTK_WIDGET (self));
}
