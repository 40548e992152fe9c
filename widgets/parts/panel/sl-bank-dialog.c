/* Asks for the name of a bank. */
#include "widgets/parts/panel/sl-bank-dialog.h"

#include <glib/gi18n.h>

#define SL_TYPE_BANK_DIALOG (sl_bank_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SlBankDialog, sl_bank_dialog, SL, BANK_DIALOG, AdwMessageDialog)

struct _SlBankDialog
{
  AdwMessageDialog parent_instance;

  GtkEditable *name;
  GtkCheckButton *joins;

  SlPanelView *view;
  gboolean adds;
};

G_DEFINE_FINAL_TYPE (SlBankDialog, sl_bank_dialog, ADW_TYPE_MESSAGE_DIALOG)

static void
add_bank (SlBankDialog *self, SlPanelCursor *cursor, const char *label)
{
  SlKeySelection selection = *sl_panel_cursor_get_selection (cursor);
  SlProject *project = sl_panel_cursor_begin (cursor, _ ("Add Bank"));
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  const char *bank;
  guint display;

  if (project == NULL)
    return;

  bank = sl_project_add_bank (project, selection.card_id, label);
  if (selection.bank != NULL && gtk_check_button_get_active (self->joins))
    sl_project_join_banks (project, selection.card_id, selection.bank, bank, losses);
  sl_panel_cursor_end_with (cursor, losses);

  display =
      sl_display_set_find_from (sl_panel_list_free_displays (sl_panel_cursor_get_panel (cursor),
                                                             sl_panel_cursor_get_project (cursor)->kit, bank),
                                1);
  sl_panel_cursor_set_pressing (cursor, FALSE);
  sl_panel_cursor_set_bank (cursor, bank);
  if (display != 0)
    sl_panel_cursor_select (cursor, SL_DISPLAY_BIT (display), display);
}

static void
rename_bank (SlPanelCursor *cursor, const char *label)
{
  const SlKeySelection *selection = sl_panel_cursor_get_selection (cursor);
  SlProject *project = selection->bank != NULL ? sl_panel_cursor_begin (cursor, _ ("Rename Bank")) : NULL;

  if (project == NULL)
    return;

  sl_panel_rename_bank (sl_project_edit_panel (project, selection->card_id), selection->bank, label);
  sl_panel_cursor_end (cursor);
}

static char *
dup_name (SlBankDialog *self)
{
  return g_strstrip (g_strdup (gtk_editable_get_text (self->name)));
}

static void
on_name_changed (SlBankDialog *self)
{
  g_autofree char *name = dup_name (self);
  g_autofree char *problem = sl_check_text_length (g_utf8_strlen (name, -1));

  adw_message_dialog_set_body (ADW_MESSAGE_DIALOG (self), problem != NULL ? problem : "");
  adw_message_dialog_set_response_enabled (ADW_MESSAGE_DIALOG (self), "confirm",
                                           *name != '\0' && problem == NULL);
}

static void
on_confirmed (SlBankDialog *self)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (self->view);
  g_autofree char *name = dup_name (self);

  if (self->adds)
    add_bank (self, cursor, name);
  else
    rename_bank (cursor, name);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

/* The default button would act only after its animation, and what is typed meanwhile is meant for the keys.
 */
static void
on_name_activated (SlBankDialog *self)
{
  if (!adw_message_dialog_get_response_enabled (ADW_MESSAGE_DIALOG (self), "confirm"))
    return;

  on_confirmed (self);
  gtk_window_close (GTK_WINDOW (self));
}

static void
sl_bank_dialog_dispose (GObject *object)
{
  g_clear_object (&SL_BANK_DIALOG (object)->view);

  G_OBJECT_CLASS (sl_bank_dialog_parent_class)->dispose (object);
}

static void
sl_bank_dialog_class_init (SlBankDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_bank_dialog_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-bank-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlBankDialog, name);
  gtk_widget_class_bind_template_child (widget_class, SlBankDialog, joins);
  gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_name_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_confirmed);
}

static void
sl_bank_dialog_init (SlBankDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
ask (SlPanelView *view, gboolean adds, const char *name)
{
  const char *bank = sl_panel_cursor_get_selection (sl_panel_view_get_cursor (view))->bank;
  const char *heading = adds ? _ ("Add a Bank") : _ ("Rename the Bank");
  SlBankDialog *self =
      g_object_new (SL_TYPE_BANK_DIALOG, "transient-for", gtk_widget_get_root (GTK_WIDGET (view)), "heading",
                    heading, "title", heading, NULL);

  self->view = g_object_ref (view);
  self->adds = adds;
  adw_message_dialog_set_response_label (ADW_MESSAGE_DIALOG (self), "confirm",
                                         adds ? _ ("_Add") : _ ("_Rename"));
  gtk_widget_set_visible (GTK_WIDGET (self->joins), adds && bank != NULL);
  gtk_editable_set_text (self->name, name);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->name));
}

void
sl_panel_view_ask_for_new_bank (SlPanelView *self)
{
  g_autofree char *name = g_strdup_printf (
      _ ("Bank %u"), sl_panel_cursor_get_panel (sl_panel_view_get_cursor (self))->banks->len + 1);

  ask (self, TRUE, name);
}

void
sl_panel_view_ask_to_rename_bank (SlPanelView *self)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (self);

  ask (self, FALSE,
       sl_panel_get_bank_label (sl_panel_cursor_get_panel (cursor),
                                sl_panel_cursor_get_selection (cursor)->bank));
}
