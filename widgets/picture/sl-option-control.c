/* The control for one option of a layer. */
#include "widgets/picture/sl-option-control.h"

#include "project/render/sl-bitmap-font.h"
#include "project/sl-limits.h"
#include "widgets/picture/sl-icon-button.h"
#include "widgets/picture/sl-ink-button.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-number-field.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>
#include <pango/pangocairo.h>

#define STATE_KEY "sl-option"

typedef struct
{
  const SlLayerOption *option;
  /* NULL outside a cell. */
  GtkLabel *caption;
  gboolean is_mixed;
} State;

static State *
get_state (GtkWidget *control)
{
  return g_object_get_data (G_OBJECT (control), STATE_KEY);
}

const SlLayerOption *
sl_option_control_get_option (GtkWidget *control)
{
  return get_state (control)->option;
}

static int
compare_families (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return g_utf8_collate (pango_font_family_get_name (*(PangoFontFamily *const *) a),
                         pango_font_family_get_name (*(PangoFontFamily *const *) b));
}

/* The crisp fonts come first. */
static GtkWidget *
make_font_chooser (void)
{
  g_autoptr (GPtrArray) bitmap_fonts = sl_bitmap_font_list ();
  GtkStringList *names = gtk_string_list_new ((const char *const *) bitmap_fonts->pdata);
  GtkWidget *chooser = gtk_drop_down_new (
      G_LIST_MODEL (names), gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));
  g_autofree PangoFontFamily **families = NULL;
  int n_families;

  pango_font_map_list_families (pango_cairo_font_map_get_default (), &families, &n_families);
  g_qsort_with_data (families, n_families, sizeof *families, compare_families, NULL);
  for (int i = 0; i < n_families; i++)
    if (!sl_bitmap_font_exists (pango_font_family_get_name (families[i])))
      gtk_string_list_append (names, pango_font_family_get_name (families[i]));
  gtk_drop_down_set_enable_search (GTK_DROP_DOWN (chooser), TRUE);
  return chooser;
}

static GtkWidget *
make_choice (const SlLayerOption *option)
{
  GtkStringList *labels = gtk_string_list_new (NULL);

  for (const char *const *label = option->choice_labels; *label != NULL; label++)
    gtk_string_list_append (labels, _ (*label));
  return gtk_drop_down_new (G_LIST_MODEL (labels), NULL);
}

static GtkWidget *
make_level (const SlLayerOption *option)
{
  GtkWidget *scale = gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, option->min, option->max, 1);

  gtk_scale_set_draw_value (GTK_SCALE (scale), TRUE);
  gtk_scale_set_value_pos (GTK_SCALE (scale), GTK_POS_RIGHT);
  gtk_scale_set_has_origin (GTK_SCALE (scale), option->min >= 0);
  return scale;
}

static GtkWidget *
make_number (const SlLayerOption *option)
{
  GtkWidget *spin = gtk_spin_button_new_with_range (option->min, option->max, 1);
  gboolean is_side = option->max == SL_MAX_LAYER_SIDE && option->min == 0;

  gtk_editable_set_width_chars (GTK_EDITABLE (spin), 4);
  if (option->max == SL_MAX_DURATION_MS)
    {
      sl_duration_spin_set_up (GTK_SPIN_BUTTON (spin));
      sl_duration_spin_show (GTK_SPIN_BUTTON (spin), option->min, FALSE);
      return spin;
    }

  sl_number_field_set_up (GTK_SPIN_BUTTON (spin),
                          is_side && option->presence == SL_OPTION_OPTIONAL ? _ ("Auto") : NULL);
  return spin;
}

static GtkWidget *
make_control (const SlLayerOption *option)
{
  switch (option->kind)
    {
    case SL_OPTION_NUMBER:
      return make_number (option);
    case SL_OPTION_LEVEL:
      return make_level (option);
    case SL_OPTION_FLAG:
      return gtk_check_button_new_with_label (_ (option->label));
    case SL_OPTION_CHOICE:
      return make_choice (option);
    case SL_OPTION_INK:
      return g_object_new (SL_TYPE_INK_BUTTON, NULL);
    case SL_OPTION_FONT:
      return make_font_chooser ();
    default:
      return g_object_new (SL_TYPE_ICON_BUTTON, NULL);
    }
}

GtkWidget *
sl_option_control_new (const SlLayerOption *option, SlOptionFunc on_changed)
{
  static const char *const signal_names[] = {
    "value-changed", "value-changed", "toggled", "notify::selected", "chosen", "notify::selected", "chosen"
  };
  GtkWidget *control = make_control (option);
  State *state = g_new0 (State, 1);

  state->option = option;
  g_object_set_data_full (G_OBJECT (control), STATE_KEY, state, g_free);
  sl_widget_set_accessible_name (control, _ (option->label));
  g_signal_connect (control, signal_names[option->kind], G_CALLBACK (on_changed), NULL);
  return control;
}

GtkWidget *
sl_option_control_make_cell (GtkWidget *control)
{
  State *state = get_state (control);
  GtkWidget *cell = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2,
                                  "valign", GTK_ALIGN_END, NULL);

  if (state->option->kind != SL_OPTION_FLAG)
    {
      state->caption = GTK_LABEL (sl_row_add_label (cell, -1, "caption"));
      gtk_label_set_text (state->caption, _ (state->option->label));
    }
  gtk_box_append (GTK_BOX (cell), control);
  return cell;
}

void
sl_option_control_set_label (GtkWidget *control, const char *label)
{
  sl_label_show (get_state (control)->caption, label);
  sl_widget_set_accessible_name (control, label);
}

static void
show_font (GtkDropDown *chooser, const char *font)
{
  GtkStringList *names = GTK_STRING_LIST (gtk_drop_down_get_model (chooser));
  guint position = 0;

  while (gtk_string_list_get_string (names, position) != NULL &&
         g_ascii_strcasecmp (gtk_string_list_get_string (names, position), font) != 0)
    position++;
  if (gtk_string_list_get_string (names, position) == NULL)
    gtk_string_list_append (names, font);
  gtk_drop_down_set_selected (chooser, position);
}

void
sl_option_control_show (GtkWidget *control, const SlLayer *layer, const SlScreen *screen)
{
  const SlLayerOption *option = sl_option_control_get_option (control);

  switch (option->kind)
    {
    case SL_OPTION_NUMBER:
      gtk_spin_button_set_value (GTK_SPIN_BUTTON (control), sl_layer_get_option (layer, option));
      break;
    case SL_OPTION_LEVEL:
      gtk_range_set_value (GTK_RANGE (control), sl_layer_get_option (layer, option));
      break;
    case SL_OPTION_FLAG:
      gtk_check_button_set_active (GTK_CHECK_BUTTON (control), sl_layer_get_option (layer, option));
      break;
    case SL_OPTION_CHOICE:
      gtk_drop_down_set_selected (GTK_DROP_DOWN (control), sl_layer_get_option (layer, option));
      break;
    case SL_OPTION_INK:
      sl_ink_button_show (SL_INK_BUTTON (control), screen, layer->ink);
      break;
    case SL_OPTION_FONT:
      show_font (GTK_DROP_DOWN (control), layer->font);
      break;
    default:
      sl_icon_button_show (SL_ICON_BUTTON (control), layer->icon);
    }
}

static gboolean
layers_differ (const GPtrArray *layers, const SlLayerOption *option)
{
  gboolean is_name = option->kind == SL_OPTION_FONT || option->kind == SL_OPTION_ICON;
  const SlLayer *first = layers->pdata[0];

  for (guint i = 1; i < layers->len; i++)
    if (is_name
            ? sl_layer_get_name_option (layers->pdata[i], option) != sl_layer_get_name_option (first, option)
            : sl_layer_get_option (layers->pdata[i], option) != sl_layer_get_option (first, option))
      return TRUE;
  return FALSE;
}

/* A list cannot be left without a choice, so it has one more at its end for as long as it is mixed. */
static void
set_list_mixed (GtkDropDown *list, gboolean is_mixed)
{
  GListModel *model = gtk_drop_down_get_model (list);
  guint n_items = g_list_model_get_n_items (model);

  if (!is_mixed)
    {
      gtk_string_list_remove (GTK_STRING_LIST (model), n_items - 1);
      return;
    }

  gtk_string_list_append (GTK_STRING_LIST (model), _ ("Mixed"));
  gtk_drop_down_set_selected (list, n_items);
}

static void
set_mixed (GtkWidget *control, gboolean is_mixed)
{
  State *state = get_state (control);
  g_autofree char *mixed_label = NULL;

  if (state->is_mixed == is_mixed)
    return;

  state->is_mixed = is_mixed;
  if (GTK_IS_SPIN_BUTTON (control))
    sl_number_field_set_mixed (GTK_SPIN_BUTTON (control), is_mixed);
  else if (GTK_IS_DROP_DOWN (control))
    set_list_mixed (GTK_DROP_DOWN (control), is_mixed);
  else if (GTK_IS_CHECK_BUTTON (control))
    {
      gtk_check_button_set_inconsistent (GTK_CHECK_BUTTON (control), is_mixed);
      gtk_check_button_set_active (GTK_CHECK_BUTTON (control), FALSE);
    }
  else if (state->caption != NULL)
    {
      /* Translators: an option, such as Colour, that is not the same for all the chosen layers */
      mixed_label = g_strdup_printf (_ ("%s: Mixed"), _ (state->option->label));
      sl_option_control_set_label (control, is_mixed ? mixed_label : _ (state->option->label));
    }
}

void
sl_option_control_show_layers (GtkWidget *control, const GPtrArray *layers, const SlScreen *screen)
{
  gboolean is_mixed = layers_differ (layers, sl_option_control_get_option (control));

  set_mixed (control, is_mixed);
  if (!is_mixed || !(GTK_IS_DROP_DOWN (control) || GTK_IS_CHECK_BUTTON (control)))
    sl_option_control_show (control, layers->pdata[0], screen);
}

gboolean
sl_option_control_is_mixed (GtkWidget *control)
{
  return get_state (control)->is_mixed;
}

void
sl_option_control_apply (GtkWidget *control, SlLayer *layer)
{
  const SlLayerOption *option = sl_option_control_get_option (control);
  int size_before = layer->size;

  switch (option->kind)
    {
    case SL_OPTION_NUMBER:
      sl_layer_set_option (layer, option, gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (control)));
      break;
    case SL_OPTION_LEVEL:
      sl_layer_set_option (layer, option, (int) gtk_range_get_value (GTK_RANGE (control)));
      break;
    case SL_OPTION_FLAG:
      sl_layer_set_option (layer, option, gtk_check_button_get_active (GTK_CHECK_BUTTON (control)));
      break;
    case SL_OPTION_CHOICE:
      sl_layer_set_option (layer, option, (int) gtk_drop_down_get_selected (GTK_DROP_DOWN (control)));
      break;
    case SL_OPTION_INK:
      layer->ink = sl_ink_button_get_ink (SL_INK_BUTTON (control));
      break;
    case SL_OPTION_FONT:
      sl_layer_set_name_option (
          layer, option,
          gtk_string_object_get_string (gtk_drop_down_get_selected_item (GTK_DROP_DOWN (control))));
      break;
    default:
      sl_layer_set_name_option (layer, option, sl_icon_button_get_id (SL_ICON_BUTTON (control)));
    }

  if (layer->type == SL_LAYER_TEXT)
    layer->size = sl_font_snap_size (layer->font, layer->size, layer->size > size_before);
}
