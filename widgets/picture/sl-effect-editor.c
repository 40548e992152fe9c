/* Edits the effect of the easel's chosen layers. */
#include "widgets/picture/sl-effect-editor.h"

#include "project/expand/sl-playback.h"
#include "project/expand/sl-poses.h"
#include "widgets/picture/sl-option-control.h"

#include <glib/gi18n.h>

/* In the order of the grid. */
typedef enum
{
  EFFECT,
  STEP_TIME,
  STEPS,
  DIRECTION,
  N_CONTROLS
} Control;

static const char *const option_ids[N_CONTROLS + 1] = { "effect", "effect-ms", "effect-steps",
                                                        "effect-direction" };

struct _SlEffectEditor
{
  SlEaselView parent_instance;

  GtkGrid *grid;
  GtkLabel *remark;

  GtkWidget *controls[N_CONTROLS];
};

G_DEFINE_FINAL_TYPE (SlEffectEditor, sl_effect_editor, SL_TYPE_EASEL_VIEW)

gboolean
sl_effect_editor_has_option (const SlLayerOption *option)
{
  return g_strv_contains (option_ids, option->id);
}

static char *
describe_cost (SlEffectEditor *self, SlEasel *easel)
{
  const SlPage *page = sl_easel_get_page (easel);
  const SlBuiltPage *built =
      sl_build_find_page (sl_document_get_build (sl_easel_view_get_document (self)), page->id);
  guint n_addresses;

  if (sl_easel_get_subject (easel)->type != SL_SUBJECT_NONE)
    return g_strdup (_ ("Each step takes an address on every page that shows it"));
  if (sl_page_has_effects (built->page))
    return g_strdup (_ ("The effects of this page take more frames than there is room for"));

  n_addresses = sl_built_page_count_addresses (
      built, sl_built_page_find_steps (built, page, sl_easel_get_frame_position (easel)));
  if (sl_easel_get_frame (easel)->duration_ms == 0)
    return g_strdup_printf (ngettext ("This frame plays for ever, and takes %u address",
                                      "This frame plays for ever, and takes %u addresses", n_addresses),
                            n_addresses);
  return g_strdup_printf (ngettext ("This frame plays for its duration, and takes %u address",
                                    "This frame plays for its duration, and takes %u addresses", n_addresses),
                          n_addresses);
}

/* Only the copies' own fields may be used. They have the usual figures in place of those left unsaid. */
static GPtrArray *
fill_in_figures (const GPtrArray *layers)
{
  GPtrArray *copies = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < layers->len; i++)
    {
      SlLayer *copy = g_memdup2 (layers->pdata[i], sizeof *copy);

      copy->effect_ms = (int) MAX (sl_layer_get_effect_ms (copy), 1);
      copy->effect_steps = (int) MAX (sl_layer_get_effect_steps (copy), 1);
      g_ptr_array_add (copies, copy);
    }
  return copies;
}

static void
sl_effect_editor_update (SlEaselView *view, SlEasel *easel)
{
  SlEffectEditor *self = SL_EFFECT_EDITOR (view);
  const SlKit *kit = sl_document_view_get_project (SL_DOCUMENT_VIEW (self))->kit;
  const SlScreen *screen = sl_easel_get_screen (easel);
  g_autoptr (GPtrArray) chosen = sl_easel_list_layers (easel);
  g_autoptr (GPtrArray) layers = fill_in_figures (chosen);
  const SlLayer *layer = sl_easel_get_layer (easel);
  g_autofree char *remark = NULL;
  gboolean has_figures;
  gboolean has_any;

  if (layer == NULL)
    return;

  for (Control i = 0; i < N_CONTROLS; i++)
    sl_option_control_show_layers (self->controls[i], layers, screen);
  has_any = layer->effect != SL_LAYER_EFFECT_NONE || sl_option_control_is_mixed (self->controls[EFFECT]);
  has_figures = sl_kit_has_timers (kit) && !sl_option_control_is_mixed (self->controls[EFFECT]);

  gtk_widget_set_sensitive (self->controls[EFFECT], has_any || sl_kit_has_timers (kit));
  for (Control i = STEP_TIME; i < N_CONTROLS; i++)
    gtk_widget_set_visible (
        gtk_widget_get_parent (self->controls[i]),
        has_figures &&
            sl_layer_heeds_option (layer, sl_option_control_get_option (self->controls[i]), screen));
  sl_option_control_set_label (self->controls[STEPS],
                               layer->effect == SL_LAYER_EFFECT_SCROLL ? _ ("Pixels a Step") : _ ("Steps"));

  if (!sl_kit_has_timers (kit))
    remark = g_strdup_printf (_ ("The %s has no timers, so it cannot play an effect"), kit->name);
  else if (has_any && sl_frame_has_effects (sl_easel_get_frame (easel)))
    remark = describe_cost (self, easel);
  sl_label_show (self->remark, remark != NULL ? remark : "");
  gtk_widget_set_visible (GTK_WIDGET (self->remark), remark != NULL);
}

static void
on_option_changed (GtkWidget *control)
{
  GtkWidget *self = gtk_widget_get_ancestor (control, SL_TYPE_EFFECT_EDITOR);
  g_autoptr (GPtrArray) layers = NULL;
  SlEasel *easel;

  if (self == NULL || !sl_easel_view_is_editable (self))
    return;

  easel = sl_easel_view_get_easel (self);
  /* A number that was being typed can be handed in after its layer has gone. */
  if (sl_easel_get_layer (easel) == NULL)
    return;

  layers = sl_easel_edit_layers (easel);
  for (guint i = 0; i < layers->len; i++)
    {
      SlLayer *layer = layers->pdata[i];

      sl_option_control_apply (control, layer);
      sl_layer_set_effect (layer, layer->effect);
    }
  sl_easel_commit (easel, _ ("Change Effect"), GTK_IS_SPIN_BUTTON (control) ? control : NULL);
}

static void
sl_effect_editor_class_init (SlEffectEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_EASEL_VIEW_CLASS (klass)->update = sl_effect_editor_update;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-effect-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlEffectEditor, grid);
  gtk_widget_class_bind_template_child (widget_class, SlEffectEditor, remark);
}

static void
sl_effect_editor_init (SlEffectEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; i < N_CONTROLS; i++)
    {
      self->controls[i] =
          sl_option_control_new (sl_layer_find_option (SL_LAYER_TEXT, option_ids[i]), on_option_changed);
      gtk_grid_attach (self->grid, sl_option_control_make_cell (self->controls[i]), i % 2, i / 2, 1, 1);
    }
  sl_option_control_set_label (self->controls[STEP_TIME], _ ("Step Time in ms"));
}
