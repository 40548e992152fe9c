/* Rows for a kit and its number of modules. */
#include "app/dialogs/sl-kit-chooser.h"

#include "protocol/families/sl-kit-table.h"
#include "widgets/sl-number-field.h"

#include <glib/gi18n.h>

struct _SlKitChooser
{
  AdwBin parent_instance;

  AdwComboRow *kit_row;
  AdwActionRow *modules_row;
  GtkSpinButton *modules;
};

enum
{
  CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlKitChooser, sl_kit_chooser, ADW_TYPE_BIN)

const SlKit *
sl_kit_chooser_get_kit (SlKitChooser *self)
{
  const SlKit *kit = sl_kit_get (adw_combo_row_get_selected (self->kit_row));

  return kit->is_modular ? sl_kit_with_modules (kit, gtk_spin_button_get_value_as_int (self->modules)) : kit;
}

void
sl_kit_chooser_set_kit (SlKitChooser *self, const SlKit *kit)
{
  if (kit->is_modular)
    gtk_spin_button_set_value (self->modules, kit->n_displays);
  for (guint i = 0; i < sl_kit_get_count (); i++)
    if (g_str_equal (sl_kit_get (i)->id, kit->id))
      adw_combo_row_set_selected (self->kit_row, i);
}

static void
on_changed (SlKitChooser *self)
{
  adw_action_row_set_subtitle (ADW_ACTION_ROW (self->kit_row), _ (sl_kit_chooser_get_kit (self)->summary));
  gtk_widget_set_visible (GTK_WIDGET (self->modules_row), sl_kit_chooser_get_kit (self)->is_modular);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
sl_kit_chooser_class_init (SlKitChooserClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_KIT_CHOOSER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-kit-chooser"));
  gtk_widget_class_bind_template_child (widget_class, SlKitChooser, kit_row);
  gtk_widget_class_bind_template_child (widget_class, SlKitChooser, modules_row);
  gtk_widget_class_bind_template_child (widget_class, SlKitChooser, modules);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
}

static void
sl_kit_chooser_init (SlKitChooser *self)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  sl_number_field_set_up (self->modules, NULL);
  for (guint i = 0; i < sl_kit_get_count (); i++)
    g_ptr_array_add (names, (gpointer) sl_kit_get (i)->name);
  sl_combo_row_show (self->kit_row, names, 0);
  on_changed (self);
}
