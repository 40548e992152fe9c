/* Offers to turn the pages of a version 1 menu into a menu. */
#include "widgets/graph/sl-old-menu-dialog.h"

#include "project/parts/menu/sl-menu-convert.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define OLD_MENU_KEY "sl-old-menu"
#define MAX_LOSSES_HEIGHT 200

static void
on_convert (GtkWindow *dialog, const char *response, SlDocument *document)
{
  const char *old_menu_id = g_object_get_data (G_OBJECT (dialog), OLD_MENU_KEY);
  SlHistory *history = sl_document_get_history (document);
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  const char *card_id =
      sl_project_convert_menu (sl_history_begin (history, _ ("Convert Menu")), old_menu_id, losses, &error);

  if (card_id == NULL)
    {
      sl_history_abort (history);
      sl_document_notify_user (document, "%s", error->message);
      return;
    }

  sl_history_end (history);
  sl_document_go_to (document, card_id);
}

static GtkWidget *
list_losses (const GPtrArray *losses)
{
  g_autoptr (GString) text = g_string_new (NULL);
  GtkWidget *label;

  for (guint i = 0; i < losses->len; i++)
    g_string_append_printf (text, "%s• %s", i > 0 ? "\n" : "", (const char *) losses->pdata[i]);

  label = g_object_new (GTK_TYPE_LABEL, "label", text->str, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                        "xalign", 0.0, "yalign", 0.0, NULL);
  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", label, "hscrollbar-policy", GTK_POLICY_NEVER,
                       "propagate-natural-height", TRUE, "max-content-height", MAX_LOSSES_HEIGHT, NULL);
}

void
sl_old_menu_dialog_show (GtkWidget *owner, SlDocument *document, const char *old_menu_id)
{
  g_autoptr (SlProject) trial = sl_project_copy (sl_document_get_project (document));
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  AdwMessageDialog *dialog;

  if (sl_project_convert_menu (trial, old_menu_id, losses, &error) == NULL)
    {
      sl_widget_show_message (owner, _ ("Could Not Convert the Menu"), error->message);
      return;
    }

  dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (owner)), _ ("Convert to a Menu?"), NULL));
  adw_message_dialog_format_body (
      dialog, "%s\n\n%s",
      _ ("Its pages become one card that you can edit and restyle as a whole, and are drawn anew. They keep "
         "their identifiers and addresses. Earlier versions of Switchloom cannot open the project "
         "afterwards."),
      losses->len > 0 ? _ ("This does not carry over:") : _ ("Nothing that you added is lost."));
  if (losses->len > 0)
    adw_message_dialog_set_extra_child (dialog, list_losses (losses));

  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "convert", _ ("C_onvert"), NULL);
  adw_message_dialog_set_response_appearance (
      dialog, "convert", losses->len > 0 ? ADW_RESPONSE_DESTRUCTIVE : ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, losses->len > 0 ? "close" : "convert");
  g_object_set_data (G_OBJECT (dialog), OLD_MENU_KEY, (gpointer) old_menu_id);
  g_signal_connect_object (dialog, "response::convert", G_CALLBACK (on_convert), document, 0);
  gtk_window_present (GTK_WINDOW (dialog));
}
