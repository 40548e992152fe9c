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

static gboolean
on_duration_output (GtkSpinButton *spin)
{
  if (gtk_spin_button_get_value_as_int (spin) == 0)
    sl_editable_show (GTK_EDITABLE (spin), _ ("Stays"));
  return gtk_spin_button_get_value_as_int (spin) == 0;
}

/* Keeps the value for text that is no duration. */
static int
on_duration_input (GtkSpinButton *spin, double *value)
{
  g_autofree char *text =
      g_strdelimit (g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (spin)))), ",", '.');
  char *unit;

  *value = g_ascii_strtod (text, &unit);
  if (g_str_equal (g_strchug (unit), "s"))
    *value *= 1000;
  else if (!g_str_equal (unit, "ms") && *unit != '\0' && !g_str_equal (unit, _ ("Stays")))
    *value = gtk_spin_button_get_value (spin);
  return TRUE;
}

void
sl_duration_spin_set_up (GtkSpinButton *spin)
{
  gtk_spin_button_configure (spin, gtk_adjustment_new (0, 0, SL_MAX_DURATION_MS, 10, 100, 0), 0, 0);
  g_signal_connect (spin, "output", G_CALLBACK (on_duration_output), NULL);
  g_signal_connect (spin, "input", G_CALLBACK (on_duration_input), NULL);
}

void
sl_duration_spin_show (GtkSpinButton *spin, guint duration_ms, gboolean may_stay)
{
  gtk_adjustment_set_lower (gtk_spin_button_get_adjustment (spin), may_stay ? 0 : 1);
  gtk_spin_button_set_increments (spin, duration_ms > 0 && duration_ms < 200 ? 10 : 100, 1000);
  gtk_spin_button_set_value (spin, duration_ms);
}
