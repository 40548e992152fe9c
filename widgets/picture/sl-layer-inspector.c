/* Shows the easel's frame at real size, and edits the options of its chosen layer. */
#include "widgets/picture/sl-layer-inspector.h"

#include "project/model/sl-shared-layers.h"
#include "project/render/sl-render.h"
#include "widgets/inspector/sl-frame-editor.h"
#include "widgets/picture/sl-ink-button.h"
#include "widgets/picture/sl-option-control.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-palette.h"
#include "widgets/sl-pixel-view.h"
#include "widgets/sl-row-list.h"
#include "widgets/style/sl-slot-fields.h"

#include <glib/gi18n.h>

struct _SlLayerInspector
{
  SlEaselView parent_instance;

  AdwBin *real_size_bin;
  GtkLabel *light;
  GtkLabel *warning;
  GtkWidget *saver_button;
  GtkStack *stack;
  GtkWidget *frame_page;
  GtkWidget *frame_editor;
  GtkWidget *layer_page;
  GtkWidget *slot_fields;
  GtkLabel *title;
  GtkLabel *sharing;
  GtkWidget *text_card;
  GtkWidget *text_view;
  GtkTextBuffer *buffer;
  GtkWidget *spread_button;
  GtkGrid *grid;

  /* The controls in the grid, which are for layers of that type. */
  GPtrArray *controls;
  SlLayerType type;
};

G_DEFINE_FINAL_TYPE (SlLayerInspector, sl_layer_inspector, SL_TYPE_EASEL_VIEW)

static void
on_option_changed (GtkWidget *control)
{
  GtkWidget *self = gtk_widget_get_ancestor (control, SL_TYPE_LAYER_INSPECTOR);
  const SlLayerOption *option = sl_option_control_get_option (control);
  g_autofree char *name = g_strdup_printf (_ ("Change %s"), _ (option->label));
  SlEasel *easel;
  SlLayer *layer;

  if (self == NULL || !sl_easel_view_is_editable (self))
    return;

  easel = sl_easel_view_get_easel (self);
  /* A number that was being typed can be handed in after its layer has gone. */
  if (sl_easel_get_layer (easel) == NULL ||
      sl_easel_get_layer (easel)->type != SL_LAYER_INSPECTOR (self)->type)
    return;

  layer = sl_easel_edit_layer (easel);
  sl_option_control_apply (control, layer);
  sl_layer_render_glyphs (layer);
  if (option->kind == SL_OPTION_LEVEL)
    sl_easel_commit_soon (easel, name, control);
  else
    sl_easel_commit (easel, name, option->kind == SL_OPTION_NUMBER ? control : NULL);
  /* The layer may have taken a nearby value, which may be the one that it had. */
  if (option->kind == SL_OPTION_NUMBER)
    sl_document_view_update (SL_DOCUMENT_VIEW (self));
}

static GtkWidget *
make_cell (GtkWidget *control, const SlLayerOption *option)
{
  GtkWidget *cell = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2,
                                  "valign", GTK_ALIGN_END, NULL);
  GtkWidget *caption = option->kind != SL_OPTION_FLAG ? sl_row_add_label (cell, -1, "caption") : NULL;

  if (caption != NULL)
    gtk_label_set_text (GTK_LABEL (caption), _ (option->label));
  gtk_box_append (GTK_BOX (cell), control);
  return cell;
}

typedef enum
{
  VALUES,
  FLAGS,
  CROPPING,
  N_SECTIONS
} Section;

static Section
get_section (const SlLayerOption *option)
{
  return option->kind == SL_OPTION_FLAG ? FLAGS : g_str_has_prefix (option->id, "crop-") ? CROPPING : VALUES;
}

/* Two to a row. Returns the place where the next row starts. */
static int
add_controls (SlLayerInspector *self, SlLayerType type, Section section, int place)
{
  for (const SlLayerOption *option = sl_layer_next_option (type, NULL); option != NULL;
       option = sl_layer_next_option (type, option))
    if (get_section (option) == section && option->use != SL_OPTION_FOR_TEMPLATES)
      {
        GtkWidget *control = sl_option_control_new (option, on_option_changed);
        int span = option->kind == SL_OPTION_LEVEL || option->kind == SL_OPTION_FONT ||
                           option->kind == SL_OPTION_ICON
                       ? 2
                       : 1;

        if (span == 2)
          place += place % 2;
        gtk_grid_attach (self->grid, make_cell (control, option), place % 2, place / 2, span, 1);
        g_ptr_array_add (self->controls, control);
        place += span;
      }

  return place + place % 2;
}

static void
build_controls (SlLayerInspector *self, SlLayerType type)
{
  GtkWidget *child;

  self->type = SL_N_LAYER_TYPES;
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self->grid))) != NULL)
    gtk_grid_remove (self->grid, child);
  g_ptr_array_set_size (self->controls, 0);

  for (int section = 0, place = 0; section < N_SECTIONS; section++)
    place = add_controls (self, type, section, place);
  self->type = type;
}

static void
show_sharing (SlLayerInspector *self, const SlLayer *layer)
{
  const SlProject *project = sl_document_view_get_project (SL_DOCUMENT_VIEW (self));
  g_autofree char *text = NULL;
  guint n_pages = 0;

  for (guint i = 0; layer->shared_name != NULL && i < project->pages->len; i++)
    n_pages += sl_page_has_shared_layer (sl_project_get_page (project, i), layer->shared_name);
  text = g_strdup_printf (
      ngettext ("Shared: a change shows on %u page", "Shared: a change shows on %u pages", n_pages), n_pages);
  sl_label_show (self->sharing, text);
  gtk_widget_set_visible (GTK_WIDGET (self->sharing), layer->shared_name != NULL);
}

static void
show_layer (SlLayerInspector *self, const SlLayer *layer, SlEasel *easel)
{
  const SlScreen *screen = sl_easel_get_screen (easel);

  if (self->type != layer->type)
    build_controls (self, layer->type);

  sl_label_show (self->title,
                 layer->shared_name != NULL ? layer->shared_name : sl_layer_type_get_label (layer->type));
  show_sharing (self, layer);
  gtk_widget_set_visible (self->spread_button, layer->type == SL_LAYER_IMAGE && layer->shared_name == NULL &&
                                                   sl_easel_get_page (easel)->frames->len > 1);
  gtk_widget_set_visible (self->text_card, layer->text != NULL);
  if (layer->text != NULL)
    sl_text_buffer_show (self->buffer, layer->text);

  for (guint i = 0; i < self->controls->len; i++)
    {
      GtkWidget *control = self->controls->pdata[i];

      if (SL_IS_INK_BUTTON (control))
        sl_ink_button_set_style (SL_INK_BUTTON (control), sl_easel_get_inks (easel));
      sl_option_control_show (control, layer, screen);
      gtk_widget_set_sensitive (
          gtk_widget_get_parent (control),
          sl_layer_heeds_option (layer, sl_option_control_get_option (control), screen));
    }
}

/* Only those that this editor can mend. */
static void
show_warning (SlLayerInspector *self, const SlPage *page)
{
  static const char *const codes[] = { "clipped-text", "missing-glyph", "missing-font", "missing-file",
                                       "lengthened",   "too-fast",      "burn-in",      NULL };
  const GPtrArray *problems = sl_document_get_build (sl_easel_view_get_document (self))->problems;
  const SlProblem *found = NULL;

  for (guint i = 0; found == NULL && i < problems->len; i++)
    {
      const SlProblem *problem = problems->pdata[i];

      found = problem->page_id == page->id && g_strv_contains (codes, problem->code) ? problem : NULL;
    }

  sl_label_show (self->warning, found != NULL ? found->message : "");
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->warning)), found != NULL);
  gtk_widget_set_visible (self->saver_button,
                          found != NULL && found->needs_screen_saver &&
                              sl_easel_get_subject (sl_easel_view_get_easel (self))->type == SL_SUBJECT_NONE);
}

static void
sl_layer_inspector_update (SlEaselView *view, SlEasel *easel)
{
  SlLayerInspector *self = SL_LAYER_INSPECTOR (view);
  const SlLayer *layer = sl_easel_get_layer (easel);
  SlSubjectType subject = sl_easel_get_subject (easel)->type;

  gtk_widget_set_visible (self->frame_editor, subject == SL_SUBJECT_NONE);
  gtk_widget_set_visible (self->slot_fields, subject == SL_SUBJECT_TEMPLATE);
  gtk_stack_set_visible_child (self->stack, layer != NULL ? self->layer_page : self->frame_page);
  if (layer != NULL)
    show_layer (self, layer, easel);
  show_warning (self, sl_easel_get_page (easel));
}

static void
sl_layer_inspector_redraw (SlEaselView *view, SlEasel *easel)
{
  SlLayerInspector *self = SL_LAYER_INSPECTOR (view);
  const SlScreen *screen = sl_easel_get_screen (easel);
  g_autoptr (SlFrame) scene = sl_easel_dup_scene (easel);
  GBytes *picture = sl_frame_render (scene, screen);
  SlRgb light = sl_screen_get_light (screen, sl_easel_get_page (easel)->led_on);
  g_autofree char *caption =
      screen->format == SL_PIXELS_MONO_LCD
          ? g_strdup_printf (_ ("Real size · %d×%d"), screen->width, screen->height)
          : g_strdup_printf (_ ("Real size · %d×%d · %.0f%% lit"), screen->width, screen->height,
                             sl_frame_get_lit_share (scene, screen) * 100);

  sl_pixel_view_set_picture (SL_PIXEL_VIEW (adw_bin_get_child (self->real_size_bin)), screen, picture, light);
  sl_label_show (self->light, caption);
}

static void
on_text_changed (SlLayerInspector *self)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  g_autofree char *text = sl_text_buffer_dup_text (self->buffer);
  SlLayer *layer;

  if (!sl_easel_view_is_editable (self) || sl_easel_get_layer (easel) == NULL ||
      sl_easel_get_layer (easel)->text == NULL)
    return;

  layer = sl_easel_edit_layer (easel);
  sl_frame_set_text (sl_easel_edit_frame (easel), layer, sl_easel_get_screen (easel), text, layer->size);
  sl_easel_commit (easel, _ ("Edit Text"), self->buffer);
}

static void
on_add_saver (SlLayerInspector *self)
{
  sl_document_add_screen_saver (sl_easel_view_get_document (self),
                                sl_easel_get_page (sl_easel_view_get_easel (self))->id);
}

static gboolean
sl_layer_inspector_grab_focus (GtkWidget *widget)
{
  SlLayerInspector *self = SL_LAYER_INSPECTOR (widget);

  if (gtk_stack_get_visible_child (self->stack) != self->layer_page)
    return gtk_widget_child_focus (self->frame_page, GTK_DIR_TAB_FORWARD);
  if (self->type != SL_LAYER_TEXT)
    return gtk_widget_grab_focus (self->controls->pdata[0]);

  g_signal_emit_by_name (self->text_view, "select-all", TRUE);
  return gtk_widget_grab_focus (self->text_view);
}

static void
sl_layer_inspector_finalize (GObject *object)
{
  g_ptr_array_unref (SL_LAYER_INSPECTOR (object)->controls);

  G_OBJECT_CLASS (sl_layer_inspector_parent_class)->finalize (object);
}

static void
sl_layer_inspector_class_init (SlLayerInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_layer_inspector_finalize;
  widget_class->grab_focus = sl_layer_inspector_grab_focus;
  SL_EASEL_VIEW_CLASS (klass)->update = sl_layer_inspector_update;
  SL_EASEL_VIEW_CLASS (klass)->redraw = sl_layer_inspector_redraw;

  g_type_ensure (SL_TYPE_FRAME_EDITOR);
  g_type_ensure (SL_TYPE_SLOT_FIELDS);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-layer-inspector"));
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, real_size_bin);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, light);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, warning);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, saver_button);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, stack);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, frame_page);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, layer_page);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, frame_editor);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, slot_fields);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, title);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, sharing);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, text_card);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, text_view);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, buffer);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, spread_button);
  gtk_widget_class_bind_template_child (widget_class, SlLayerInspector, grid);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_add_saver);
}

static void
sl_layer_inspector_init (SlLayerInspector *self)
{
  self->controls = g_ptr_array_new ();
  self->type = SL_N_LAYER_TYPES;
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_text_buffer_limit_length (self->buffer, GTK_WIDGET (self));
  adw_bin_set_child (self->real_size_bin, sl_pixel_view_new (1));
}
