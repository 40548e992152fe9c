/* The fields for the range and the unit of an outliner's current item. Any numbers are taken, since a range
 * is changed one of them at a time; the build says when they make no sense together. */
#include "widgets/parts/menu/sl-range-fields.h"

#include "project/model/sl-text.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-field.h"

#include <glib/gi18n.h>

struct _SlRangeFields
{
  AdwBin parent_instance;

  GtkEditable *min_entry;
  GtkEditable *max_entry;
  GtkEditable *step_entry;
  GtkEditable *default_entry;
  GtkEditable *unit_entry;
  GtkLabel *verdict;

  SlOutliner *outliner;
};

G_DEFINE_FINAL_TYPE (SlRangeFields, sl_range_fields, ADW_TYPE_BIN)

static char *
check_number (GtkWidget *entry, const char *text)
{
  g_autoptr (GError) error = NULL;
  SlDecimal number;

  return sl_decimal_parse (text, &number, &error) ? NULL : g_strdup (error->message);
}

static char *
check_default (GtkWidget *entry, const char *text)
{
  return *text != '\0' ? check_number (entry, text) : NULL;
}

static char *
check_unit (GtkWidget *entry, const char *text)
{
  return sl_check_text_length (g_utf8_strlen (text, -1));
}

static void
show_in_preview (SlRangeFields *self)
{
  const SlRange *range = &sl_outliner_get_item (self->outliner)->range;
  const char *row_id =
      sl_menu_get_page_id (sl_outliner_get_card (self->outliner), sl_outliner_get_position (self->outliner));
  g_autofree char *value = NULL;

  if (!sl_range_check (range, NULL))
    return;

  value = sl_decimal_to_text (sl_range_get_value (range, sl_range_get_default (range)));
  sl_player_show_page (sl_document_get_player (sl_outliner_get_document (self->outliner)),
                       sl_id_join (row_id, value));
}

static void
commit (GtkWidget *widget, const char *text)
{
  SlRangeFields *self = SL_RANGE_FIELDS (gtk_widget_get_ancestor (widget, SL_TYPE_RANGE_FIELDS));
  SlMenuItem *item =
      sl_outliner_edit_item (self->outliner, sl_outliner_begin (self->outliner, _ ("Set Range")));
  GtkEditable *entry = GTK_EDITABLE (widget);

  if (entry == self->min_entry)
    sl_decimal_parse (text, &item->range.min, NULL);
  else if (entry == self->max_entry)
    sl_decimal_parse (text, &item->range.max, NULL);
  else if (entry == self->step_entry)
    sl_decimal_parse (text, &item->range.step, NULL);
  else if (entry == self->default_entry)
    item->range.has_default = sl_decimal_parse (text, &item->range.default_value, NULL);
  else
    {
      g_free (item->unit);
      item->unit = *text != '\0' ? sl_text_make_savable (text) : NULL;
    }

  sl_outliner_end (self->outliner, NULL);
  show_in_preview (self);
}

static void
show_number (GtkEditable *entry, SlDecimal number)
{
  g_autofree char *text = sl_decimal_to_text (number);

  sl_field_show (entry, text);
}

static void
show_verdict (SlRangeFields *self, const SlRange *range)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;

  if (sl_range_check (range, &error))
    {
      guint n_values = MIN (sl_range_count (range), G_MAXUINT);

      text = g_strdup_printf (ngettext ("%u value", "%u values", n_values), n_values);
    }

  sl_label_show (self->verdict, error != NULL ? error->message : text);
  sl_widget_set_style (GTK_WIDGET (self->verdict), "error", error != NULL);
  sl_widget_set_style (GTK_WIDGET (self->verdict), "dim-label", error == NULL);
}

void
sl_range_fields_show (SlRangeFields *self, SlOutliner *outliner)
{
  const SlMenuItem *item = sl_outliner_get_item (outliner);

  g_set_object (&self->outliner, outliner);
  show_number (self->min_entry, item->range.min);
  show_number (self->max_entry, item->range.max);
  show_number (self->step_entry, item->range.step);
  if (item->range.has_default)
    show_number (self->default_entry, item->range.default_value);
  else
    sl_field_show (self->default_entry, "");
  sl_field_show (self->unit_entry, item->unit != NULL ? item->unit : "");
  show_verdict (self, &item->range);
}

static gboolean
sl_range_fields_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SL_RANGE_FIELDS (widget)->min_entry));
}

static void
sl_range_fields_finalize (GObject *object)
{
  g_clear_object (&SL_RANGE_FIELDS (object)->outliner);

  G_OBJECT_CLASS (sl_range_fields_parent_class)->finalize (object);
}

static void
sl_range_fields_class_init (SlRangeFieldsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_range_fields_finalize;
  widget_class->grab_focus = sl_range_fields_grab_focus;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-range-fields"));
  gtk_widget_class_bind_template_child (widget_class, SlRangeFields, min_entry);
  gtk_widget_class_bind_template_child (widget_class, SlRangeFields, max_entry);
  gtk_widget_class_bind_template_child (widget_class, SlRangeFields, step_entry);
  gtk_widget_class_bind_template_child (widget_class, SlRangeFields, default_entry);
  gtk_widget_class_bind_template_child (widget_class, SlRangeFields, unit_entry);
  gtk_widget_class_bind_template_child (widget_class, SlRangeFields, verdict);
}

static void
set_up (GtkEditable *entry, const SlFieldRules *rules)
{
  sl_field_set_up (entry, rules, GTK_WIDGET (entry));
}

static void
sl_range_fields_init (SlRangeFields *self)
{
  static const SlFieldRules number_rules = { check_number, commit };
  static const SlFieldRules default_rules = { check_default, commit };
  static const SlFieldRules unit_rules = { check_unit, commit };

  gtk_widget_init_template (GTK_WIDGET (self));
  set_up (self->min_entry, &number_rules);
  set_up (self->max_entry, &number_rules);
  set_up (self->step_entry, &number_rules);
  set_up (self->default_entry, &default_rules);
  set_up (self->unit_entry, &unit_rules);
}
