/* Chooses another kit, and says beforehand what will not carry over. */
#include "app/dialogs/sl-kit-dialog.h"

#include "app/dialogs/sl-kit-chooser.h"
#include "project/model/sl-kit-change.h"
#include "widgets/sl-field.h"

#include <glib/gi18n.h>

struct _SlKitDialog
{
  AdwWindow parent_instance;

  GtkButton *confirm;
  SlKitChooser *chooser;
  GtkLabel *losses;

  SlDocument *document;
};

G_DEFINE_FINAL_TYPE (SlKitDialog, sl_kit_dialog, ADW_TYPE_WINDOW)

static void
show_losses (SlKitDialog *self)
{
  g_autoptr (SlProject) trial = sl_project_copy (sl_document_get_project (self->document));
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean is_other = sl_kit_chooser_get_kit (self->chooser) != trial->kit;

  sl_project_change_kit (trial, sl_kit_chooser_get_kit (self->chooser), losses);
  for (guint i = 0; i < losses->len; i++)
    g_string_append_printf (text, "• %s\n", (const char *) losses->pdata[i]);
  g_string_append (text, losses->len > 0 ? _ ("\nYou can undo the change.") : _ ("Everything carries over."));

  gtk_label_set_text (self->losses, is_other ? text->str : _ ("This is the project’s kit now."));
  gtk_widget_set_sensitive (GTK_WIDGET (self->confirm), is_other);
}

static void
on_confirm (SlKitDialog *self)
{
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  SlHistory *history = sl_document_get_history (self->document);

  if (!sl_fields_commit (GTK_WIDGET (self)))
    return;

  sl_project_change_kit (sl_history_begin (history, _ ("Change Kit")), sl_kit_chooser_get_kit (self->chooser),
                         losses);
  sl_history_end (history);
  gtk_window_close (GTK_WINDOW (self));
}

static void
sl_kit_dialog_finalize (GObject *object)
{
  g_object_unref (SL_KIT_DIALOG (object)->document);

  G_OBJECT_CLASS (sl_kit_dialog_parent_class)->finalize (object);
}

static void
sl_kit_dialog_class_init (SlKitDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_kit_dialog_finalize;

  g_type_ensure (SL_TYPE_KIT_CHOOSER);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-kit-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlKitDialog, confirm);
  gtk_widget_class_bind_template_child (widget_class, SlKitDialog, chooser);
  gtk_widget_class_bind_template_child (widget_class, SlKitDialog, losses);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm);
  gtk_widget_class_bind_template_callback (widget_class, show_losses);
}

static void
sl_kit_dialog_init (SlKitDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWindow *
sl_kit_dialog_new (GtkWindow *parent, SlDocument *document)
{
  SlKitDialog *self = g_object_new (SL_TYPE_KIT_DIALOG, "transient-for", parent, NULL);

  self->document = g_object_ref (document);
  sl_kit_chooser_set_kit (self->chooser, sl_document_get_project (document)->kit);
  show_losses (self);
  return GTK_WINDOW (self);
}
