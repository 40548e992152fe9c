/* Showing values in GTK's controls without disturbing a user who is in them. */
#include "widgets/sl-controls.h"

#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

void
sl_editable_show (GtkEditable *editable, const char *text)
{
  if (!g_str_equal (gtk_editable_get_text (editable), text))
    gtk_editable_set_text (editable, text);
}

char *
sl_text_buffer_dup_text (GtkTextBuffer *buffer)
{
  char *text;

  g_object_get (buffer, "text", &text, NULL);
  return text;
}

void
sl_text_buffer_show (GtkTextBuffer *buffer, const char *text)
{
  g_autofree char *shown = sl_text_buffer_dup_text (buffer);

  if (!g_str_equal (shown, text))
    gtk_text_buffer_set_text (buffer, text, -1);
}

char *
sl_check_text_length (glong n_characters)
{
  if (n_characters <= SL_MAX_TEXT_LENGTH)
    return NULL;
  return g_strdup_printf (_ ("A text can have up to %d characters"), SL_MAX_TEXT_LENGTH);
}

static void
on_insert_text (GtkTextBuffer *buffer, GtkTextIter *place, const char *text, int size, GtkWidget *owner)
{
  g_autofree char *problem =
      sl_check_text_length (gtk_text_buffer_get_char_count (buffer) + g_utf8_strlen (text, size));

  if (problem == NULL)
    return;

  g_signal_stop_emission_by_name (buffer, "insert-text");
  sl_widget_show_message (owner, _ ("The Text Is Too Long"), problem);
}

void
sl_text_buffer_limit_length (GtkTextBuffer *buffer, GtkWidget *owner)
{
  g_signal_connect_object (buffer, "insert-text", G_CALLBACK (on_insert_text), owner, 0);
}

void
sl_widget_set_style (GtkWidget *widget, const char *style_class, gboolean has_it)
{
  if (has_it)
    gtk_widget_add_css_class (widget, style_class);
  else
    gtk_widget_remove_css_class (widget, style_class);
}

void
sl_combo_row_show (AdwComboRow *row, const GPtrArray *labels, guint selected)
{
  GListModel *model = adw_combo_row_get_model (row);
  gboolean is_same = model != NULL && g_list_model_get_n_items (model) == labels->len;

  for (guint i = 0; is_same && i < labels->len; i++)
    is_same = g_str_equal (gtk_string_list_get_string (GTK_STRING_LIST (model), i), labels->pdata[i]);

  if (!is_same)
    {
      g_autoptr (GtkStringList) strings = gtk_string_list_new (NULL);

      for (guint i = 0; i < labels->len; i++)
        gtk_string_list_append (strings, labels->pdata[i]);
      adw_combo_row_set_model (row, G_LIST_MODEL (strings));
    }
  adw_combo_row_set_selected (row, selected);
}

void
sl_display_row_show (AdwComboRow *row, const SlKit *kit, const SlScreen *screen, guint display)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new_with_free_func (g_free);
  guint selected = 0;

  for (guint i = 0; i < kit->n_displays; i++)
    if (screen == NULL || kit->displays[i].screen == screen)
      {
        selected = kit->displays[i].number == display ? labels->len : selected;
        g_ptr_array_add (labels, sl_display_dup_label (&kit->displays[i]));
      }

  sl_combo_row_show (row, labels, selected);
  gtk_widget_set_visible (GTK_WIDGET (row), labels->len > 1);
}

guint
sl_display_row_get_display (AdwComboRow *row, const SlKit *kit, const SlScreen *screen)
{
  guint position = adw_combo_row_get_selected (row);

  for (guint i = 0; i < kit->n_displays; i++)
    if ((screen == NULL || kit->displays[i].screen == screen) && position-- == 0)
      return kit->displays[i].number;

  return kit->displays[0].number;
}

void
sl_label_show (GtkLabel *label, const char *text)
{
  if (!g_str_equal (gtk_label_get_text (label), text))
    gtk_label_set_text (label, text);
}

void
sl_widget_set_accessible_name (GtkWidget *widget, const char *name)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void
sl_widget_set_name (GtkWidget *widget, const char *name)
{
  if (g_strcmp0 (gtk_widget_get_tooltip_text (widget), name) == 0)
    return;

  gtk_widget_set_tooltip_text (widget, name);
  sl_widget_set_accessible_name (widget, name);
}

void
sl_widget_show_message (GtkWidget *widget, const char *heading, const char *body)
{
  g_autofree char *valid = g_utf8_make_valid (body, -1);
  GtkWidget *dialog = adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (widget)), heading, valid);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  gtk_window_present (GTK_WINDOW (dialog));
}
