/* Edits the options that the easel's chosen layers have in common. */
#include "widgets/picture/sl-option-grid.h"

#include "project/render/sl-render.h"
#include "widgets/picture/sl-effect-editor.h"
#include "widgets/picture/sl-ink-button.h"
#include "widgets/picture/sl-option-control.h"

#include <glib/gi18n.h>

typedef enum
{
  VALUES,
  FLAGS,
  CROPPING,
  /* Only a detached page has a use for these, so they are shown only where they are set. */
  TRIMMING,
  N_SECTIONS
} Section;

struct _SlOptionGrid
{
  SlEaselView parent_instance;

  GtkGrid *grid;
  GPtrArray *controls;
  /* A bit for each SlLayerType that the controls are for. */
  guint types;
};

G_DEFINE_FINAL_TYPE (SlOptionGrid, sl_option_grid, SL_TYPE_EASEL_VIEW)

static guint
collect_types (SlEasel *easel)
{
  g_autoptr (GPtrArray) layers = sl_easel_list_layers (easel);
  guint types = 0;

  for (guint i = 0; i < layers->len; i++)
    types |= 1U << ((const SlLayer *) layers->pdata[i])->type;
  return types;
}

static void
on_option_changed (GtkWidget *control)
{
  GtkWidget *self = gtk_widget_get_ancestor (control, SL_TYPE_OPTION_GRID);
  const SlLayerOption *option = sl_option_control_get_option (control);
  g_autofree char *name = g_strdup_printf (_ ("Change %s"), _ (option->label));
  g_autoptr (GPtrArray) layers = NULL;
  SlEasel *easel;

  if (self == NULL || !sl_easel_view_is_editable (self))
    return;

  easel = sl_easel_view_get_easel (self);
  /* A number that was being typed can be handed in after its layer has gone. */
  if (collect_types (easel) != SL_OPTION_GRID (self)->types)
    return;

  layers = sl_easel_edit_layers (easel);
  for (guint i = 0; i < layers->len; i++)
    {
      sl_option_control_apply (control, layers->pdata[i]);
      sl_layer_render_glyphs (layers->pdata[i]);
    }
  if (option->kind == SL_OPTION_LEVEL)
    sl_easel_commit_soon (easel, name, control);
  else
    sl_easel_commit (easel, name, option->kind == SL_OPTION_NUMBER ? control : NULL);
  /* A layer may have taken a nearby value, which may be the one that it had. */
  if (option->kind == SL_OPTION_NUMBER)
    sl_document_view_update (SL_DOCUMENT_VIEW (self));
}

static Section
get_section (const SlLayerOption *option)
{
  if (option->kind == SL_OPTION_FLAG)
    return FLAGS;
  if (g_str_has_prefix (option->id, "trim-"))
    return TRIMMING;
  return g_str_has_prefix (option->id, "crop-") ? CROPPING : VALUES;
}

static gboolean
is_offered (const SlLayerOption *option, guint types)
{
  if (option->use == SL_OPTION_FOR_TEMPLATES || sl_effect_editor_has_option (option))
    return FALSE;

  for (SlLayerType type = 0; type < SL_N_LAYER_TYPES; type++)
    {
      const SlLayerOption *namesake = sl_layer_find_option (type, option->id);

      if ((types & 1U << type) &&
          (namesake == NULL || namesake->min != option->min || namesake->max != option->max))
        return FALSE;
    }
  return TRUE;
}

static int
get_span (const SlLayerOption *option)
{
  return option->kind == SL_OPTION_LEVEL || option->kind == SL_OPTION_FONT || option->kind == SL_OPTION_ICON
             ? 2
             : 1;
}

/* Two to a row. Returns the place where the next row starts. */
static int
add_controls (SlOptionGrid *self, guint types, Section section, int place)
{
  SlLayerType type = g_bit_nth_lsf (types, -1);

  for (const SlLayerOption *option = sl_layer_next_option (type, NULL); option != NULL;
       option = sl_layer_next_option (type, option))
    {
      GtkWidget *control;

      if (get_section (option) != section || !is_offered (option, types))
        continue;

      control = sl_option_control_new (option, on_option_changed);
      place += place % get_span (option);
      gtk_grid_attach (self->grid, sl_option_control_make_cell (control), place % 2, place / 2,
                       get_span (option), 1);
      g_ptr_array_add (self->controls, control);
      place += get_span (option);
    }

  return place + place % 2;
}

static void
build_controls (SlOptionGrid *self, guint types)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self->grid))) != NULL)
    gtk_grid_remove (self->grid, child);
  g_ptr_array_set_size (self->controls, 0);

  for (int section = 0, place = 0; section < N_SECTIONS; section++)
    place = add_controls (self, types, section, place);
  self->types = types;
}

static void
show_control (GtkWidget *control, SlEasel *easel, const GPtrArray *layers)
{
  const SlLayerOption *option = sl_option_control_get_option (control);
  const SlScreen *screen = sl_easel_get_screen (easel);
  gboolean is_heeded = FALSE;

  if (SL_IS_INK_BUTTON (control))
    sl_ink_button_set_style (SL_INK_BUTTON (control), sl_easel_get_inks (easel));
  sl_option_control_show_layers (control, layers, screen);

  for (guint i = 0; i < layers->len; i++)
    is_heeded |= sl_layer_heeds_option (layers->pdata[i], option, screen);
  gtk_widget_set_sensitive (gtk_widget_get_parent (control), is_heeded);
  gtk_widget_set_visible (gtk_widget_get_parent (control), is_heeded || get_section (option) != TRIMMING);
}

static void
sl_option_grid_update (SlEaselView *view, SlEasel *easel)
{
  SlOptionGrid *self = SL_OPTION_GRID (view);
  g_autoptr (GPtrArray) layers = sl_easel_list_layers (easel);

  if (layers->len == 0)
    return;

  if (self->types != collect_types (easel))
    build_controls (self, collect_types (easel));
  for (guint i = 0; i < self->controls->len; i++)
    show_control (self->controls->pdata[i], easel, layers);
}

static gboolean
sl_option_grid_grab_focus (GtkWidget *widget)
{
  const GPtrArray *controls = SL_OPTION_GRID (widget)->controls;

  return controls->len > 0 && gtk_widget_grab_focus (controls->pdata[0]);
}

static void
sl_option_grid_finalize (GObject *object)
{
  g_ptr_array_unref (SL_OPTION_GRID (object)->controls);

  G_OBJECT_CLASS (sl_option_grid_parent_class)->finalize (object);
}

static void
sl_option_grid_class_init (SlOptionGridClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_option_grid_finalize;
  GTK_WIDGET_CLASS (klass)->grab_focus = sl_option_grid_grab_focus;
  SL_EASEL_VIEW_CLASS (klass)->update = sl_option_grid_update;
}

static void
sl_option_grid_init (SlOptionGrid *self)
{
  self->controls = g_ptr_array_new ();
  self->grid =
      g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing", 12, "row-spacing", 8, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->grid));
}
