/* Says what the chosen layer of a template stands for, and for which rows it is drawn. */
#include "widgets/style/sl-slot-fields.h"

#include "project/model/sl-layer-options.h"
#include "project/style/sl-slots.h"

#include <glib/gi18n.h>

typedef struct
{
  const SlLayerOption *option;
  GtkDropDown *chooser;
  /* A bit for each value that the chooser offers. */
  guint offered;
} Field;

struct _SlSlotFields
{
  SlEaselView parent_instance;

  Field slot;
  Field row;
};

G_DEFINE_FINAL_TYPE (SlSlotFields, sl_slot_fields, SL_TYPE_EASEL_VIEW)

static void
offer (Field *field, guint values)
{
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);

  for (guint value = 0; field->option->choice_labels[value] != NULL; value++)
    if (values & 1U << value)
      gtk_string_list_append (labels, _ (field->option->choice_labels[value]));
  field->offered = values;
  gtk_drop_down_set_model (field->chooser, G_LIST_MODEL (labels));
}

/* A file may have given the layer a value that does not suit it. */
static void
show_field (Field *field, const SlLayer *layer, guint suitable)
{
  int value = sl_layer_get_option (layer, field->option);
  guint values = suitable | 1U << value;
  guint position = 0;

  if (field->offered != values)
    offer (field, values);
  for (int earlier = 0; earlier < value; earlier++)
    position += values >> earlier & 1;
  gtk_drop_down_set_selected (field->chooser, position);
}

static int
get_chosen_value (const Field *field)
{
  int value = g_bit_nth_lsf (field->offered, -1);

  for (guint i = 0; i < gtk_drop_down_get_selected (field->chooser); i++)
    value = g_bit_nth_lsf (field->offered, value);
  return value;
}

static void
sl_slot_fields_update (SlEaselView *view, SlEasel *easel)
{
  SlSlotFields *self = SL_SLOT_FIELDS (view);
  const SlLayer *layer = sl_easel_get_layer (easel);

  if (layer == NULL)
    return;

  show_field (&self->slot, layer, sl_layer_type_list_slots (layer->type));
  show_field (&self->row, layer, G_MAXUINT);
}

static void
on_chosen (SlSlotFields *self, GParamSpec *pspec, GtkDropDown *chooser)
{
  const Field *field = chooser == self->slot.chooser ? &self->slot : &self->row;
  g_autofree char *name = NULL;
  SlEasel *easel;

  if (!sl_easel_view_is_editable (self))
    return;

  easel = sl_easel_view_get_easel (self);
  if (sl_easel_get_layer (easel) == NULL)
    return;

  name = g_strdup_printf (_ ("Change %s"), _ (field->option->label));
  sl_layer_set_option (sl_easel_edit_layer (easel), field->option, get_chosen_value (field));
  sl_easel_commit (easel, name, NULL);
}

static void
sl_slot_fields_class_init (SlSlotFieldsClass *klass)
{
  SL_EASEL_VIEW_CLASS (klass)->update = sl_slot_fields_update;
}

static Field
add_field (SlSlotFields *self, GtkGrid *grid, int row, const char *option_id)
{
  Field field = { sl_layer_next_option (SL_LAYER_TEXT, NULL), g_object_new (GTK_TYPE_DROP_DOWN, NULL) };
  GtkWidget *caption;

  while (!g_str_equal (field.option->id, option_id))
    field.option = sl_layer_next_option (SL_LAYER_TEXT, field.option);

  caption = g_object_new (GTK_TYPE_LABEL, "label", _ (field.option->label), "xalign", 0.0, NULL);
  gtk_widget_add_css_class (caption, "caption");
  gtk_widget_set_hexpand (GTK_WIDGET (field.chooser), TRUE);
  sl_widget_set_accessible_name (GTK_WIDGET (field.chooser), _ (field.option->label));
  g_signal_connect_swapped (field.chooser, "notify::selected", G_CALLBACK (on_chosen), self);
  gtk_grid_attach (grid, caption, 0, row, 1, 1);
  gtk_grid_attach (grid, GTK_WIDGET (field.chooser), 1, row, 1, 1);
  return field;
}

static void
sl_slot_fields_init (SlSlotFields *self)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL);

  self->slot = add_field (self, grid, 0, "slot");
  self->row = add_field (self, grid, 1, "row");
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (grid));
}
