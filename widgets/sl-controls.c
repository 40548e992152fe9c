/* Showing values in GTK's controls without disturbing a user who is in them. */
#include "widgets/sl-controls.h"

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
