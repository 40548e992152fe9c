/* Shows the easel's frame at real size, and edits the options of its chosen layer. */
#include "widgets/picture/sl-layer-inspector.h"

#include "project/model/sl-shared-layers.h"
#include "project/render/sl-render.h"
#include "widgets/inspector/sl-frame-editor.h"
#include "widgets/picture/sl-effect-editor.h"
#include "widgets/picture/sl-option-grid.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-palette.h"
#include "widgets/sl-pixel-view.h"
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
  GtkWidget *grid;
};

G_DEFINE_FINAL_TYPE (SlLayerInspector, sl_layer_inspector, SL_TYPE_EASEL_VIEW)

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
  sl_label_show (self->title,
                 layer->shared_name != NULL ? layer->shared_name : sl_layer_type_get_label (layer->type));
  show_sharing (self, layer);
  gtk_widget_set_visible (self->spread_button, layer->type == SL_LAYER_IMAGE && layer->shared_name == NULL &&
                                                   sl_easel_get_page (easel)->frames->len > 1);
  gtk_widget_set_visible (self->text_card, layer->text != NULL);
  if (layer->text != NULL)
    sl_text_buffer_show (self->buffer, layer->text);
}

static void
show_several (SlLayerInspector *self, guint n_layers)
{
  g_autofree char *title = g_strdup_printf (ngettext ("%u Layer", "%u Layers", n_layers), n_layers);

  sl_label_show (self->title, title);
  gtk_widget_set_visible (GTK_WIDGET (self->sharing), FALSE);
  gtk_widget_set_visible (self->spread_button, FALSE);
  gtk_widget_set_visible (self->text_card, FALSE);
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
  gtk_widget_set_visible (self->slot_fields,
                          subject == SL_SUBJECT_TEMPLATE && sl_easel_count_chosen_layers (easel) == 1);
  gtk_stack_set_visible_child (self->stack, layer != NULL ? self->layer_page : self->frame_page);
  if (sl_easel_count_chosen_layers (easel) > 1)
    show_several (self, sl_easel_count_chosen_layers (easel));
  else if (layer != NULL)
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
  if (!gtk_widget_get_visible (self->text_card))
    return gtk_widget_grab_focus (self->grid);

  g_signal_emit_by_name (self->text_view, "select-all", TRUE);
  return gtk_widget_grab_focus (self->text_view);
}

static void
sl_layer_inspector_class_init (SlLayerInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = sl_layer_inspector_grab_focus;
  SL_EASEL_VIEW_CLASS (klass)->update = sl_layer_inspector_update;
  SL_EASEL_VIEW_CLASS (klass)->redraw = sl_layer_inspector_redraw;

  g_type_ensure (SL_TYPE_EFFECT_EDITOR);
  g_type_ensure (SL_TYPE_FRAME_EDITOR);
  g_type_ensure (SL_TYPE_OPTION_GRID);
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
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_text_buffer_limit_length (self->buffer, GTK_WIDGET (self));
  adw_bin_set_child (self->real_size_bin, sl_pixel_view_new (1));
}
