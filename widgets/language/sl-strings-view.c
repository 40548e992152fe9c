/* The project's texts beside their translations. */
#include "widgets/language/sl-strings-view.h"

#include "project/language/sl-strings.h"
#include "project/sl-limits.h"
#include "widgets/language/sl-language-switch.h"
#include "widgets/language/sl-strings-actions.h"
#include "widgets/sl-field.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

#define SOURCE_CHARS 24
#define STATE_CHARS 9

enum
{
  SOURCE,
  TRANSLATION,
  STATE
};

struct _SlStringsView
{
  SlDocumentView parent_instance;

  GtkDropDown *languages;
  GtkPopover *add_popover;
  GtkEditable *code;
  GtkLabel *count;
  GtkToggleButton *only_missing;
  GtkWidget *hint;
  SlRowList *list;

  /* The SlStrings in the list, and the version of the project that they are from. */
  GArray *rows;
  SlProject *listed;
  /* The list stays as it is under a translation that is being typed. */
  gboolean is_typing;
  gboolean is_filling;
};

G_DEFINE_FINAL_TYPE (SlStringsView, sl_strings_view, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlStringsView *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

const char *
sl_strings_view_get_language (SlStringsView *self)
{
  const SlProject *project = sl_document_get_project (get_document (self));
  const char *language = sl_document_get_language (get_document (self));

  if (language == NULL && project->translations->len > 0)
    return sl_project_get_translation (project, 0)->language;
  return language;
}

static const SlTranslation *
get_translation (SlStringsView *self)
{
  return sl_project_find_translation (sl_document_get_project (get_document (self)),
                                      sl_strings_view_get_language (self));
}

static const SlString *
get_string (SlStringsView *self, GtkWidget *inside_row)
{
  guint position = sl_row_get_position (inside_row);

  return position < self->rows->len ? &g_array_index (self->rows, SlString, position) : NULL;
}

static void
on_typed (GtkEditable *entry, SlStringsView *self)
{
  const SlString *string = self->is_filling ? NULL : get_string (self, GTK_WIDGET (entry));
  SlHistory *history = sl_document_get_history (get_document (self));
  const char *language = sl_strings_view_get_language (self);

  if (string == NULL || language == NULL)
    return;

  self->is_typing = TRUE;
  sl_translation_set (sl_project_edit_translation (sl_history_begin (history, _ ("Translate")), language),
                      string->source, gtk_editable_get_text (entry));
  sl_history_end_gesture (history, entry);
  self->is_typing = FALSE;
}

static void
on_entered (GtkEventController *focus, SlStringsView *self)
{
  const SlString *string = get_string (self, gtk_event_controller_get_widget (focus));
  SlDocument *document = get_document (self);

  sl_history_break_gesture (sl_document_get_history (document));
  if (string == NULL)
    return;

  self->is_typing = TRUE;
  sl_document_set_language (document, sl_strings_view_get_language (self));
  self->is_typing = FALSE;
  if (string->page_id != NULL)
    sl_player_show_page (sl_document_get_player (document), string->page_id);
}

static void
on_entry_activated (SlStringsView *self)
{
  gtk_widget_child_focus (GTK_WIDGET (self->list), GTK_DIR_TAB_FORWARD);
}

static guint
count_rows (GtkWidget *self)
{
  return SL_STRINGS_VIEW (self)->rows->len;
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);
  GtkWidget *entry = gtk_entry_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  sl_row_add_label (row, SOURCE_CHARS, NULL);
  gtk_box_append (GTK_BOX (row), entry);
  sl_row_add_label (row, STATE_CHARS, NULL);

  gtk_widget_set_hexpand (entry, TRUE);
  gtk_editable_set_enable_undo (GTK_EDITABLE (entry), FALSE);
  gtk_entry_set_max_length (GTK_ENTRY (entry), SL_MAX_TEXT_LENGTH);
  g_signal_connect (entry, "changed", G_CALLBACK (on_typed), self);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (on_entry_activated), self);
  g_signal_connect (focus, "enter", G_CALLBACK (on_entered), self);
  gtk_widget_add_controller (entry, focus);
  return row;
}

static const char *
describe_state (const SlString *string, const SlTranslation *translation)
{
  if (!string->is_used)
    return _ ("Unused");
  return sl_string_is_missing (string, translation) ? _ ("Missing") : "";
}

static void
fill_row (GtkWidget *widget, GtkWidget *row, guint position)
{
  SlStringsView *self = SL_STRINGS_VIEW (widget);
  const SlString *string = &g_array_index (self->rows, SlString, position);
  const char *text = sl_translation_lookup (get_translation (self), string->source);
  g_autofree char *source = g_strdelimit (g_strdup (string->source), "\n\t", ' ');
  GtkWidget *state = sl_row_get_child (row, STATE);

  /* Tab goes from one translation straight to the next. */
  gtk_widget_set_focusable (gtk_widget_get_parent (row), FALSE);
  sl_label_show (GTK_LABEL (sl_row_get_child (row, SOURCE)), source);
  sl_widget_set_accessible_name (sl_row_get_child (row, TRANSLATION), source);
  sl_label_show (GTK_LABEL (state), describe_state (string, get_translation (self)));
  sl_widget_set_style (state, "warning", string->is_used);
  sl_widget_set_style (state, "dim-label", !string->is_used);

  self->is_filling = TRUE;
  sl_editable_show (GTK_EDITABLE (sl_row_get_child (row, TRANSLATION)), text != NULL ? text : "");
  self->is_filling = FALSE;
}

static void
list_rows (SlStringsView *self, const SlProject *project, const GArray *strings)
{
  const SlTranslation *translation = get_translation (self);
  gboolean lists_all = !gtk_toggle_button_get_active (self->only_missing);

  g_array_set_size (self->rows, 0);
  g_clear_pointer (&self->listed, sl_project_unref);
  self->listed = sl_project_ref (project);

  for (guint i = 0; translation != NULL && i < strings->len; i++)
    {
      const SlString *string = &g_array_index (strings, SlString, i);
      gboolean matters = string->is_used || sl_translation_lookup (translation, string->source) != NULL;

      if (lists_all ? matters : sl_string_is_missing (string, translation))
        g_array_append_vals (self->rows, string, 1);
    }
}

static void
show_count (SlStringsView *self, const GArray *strings)
{
  guint n_missing = sl_strings_count_missing (strings, get_translation (self));
  g_autofree char *count = g_strdup_printf (ngettext ("%u missing", "%u missing", n_missing), n_missing);

  sl_label_show (self->count, n_missing > 0 ? count : _ ("All translated"));
}

static void
sl_strings_view_update (SlDocumentView *view)
{
  SlStringsView *self = SL_STRINGS_VIEW (view);
  const SlProject *project = sl_document_view_get_project (view);
  gboolean has_languages = project->translations->len > 0;
  g_autoptr (GArray) strings = NULL;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  strings = sl_project_list_strings (project);
  gtk_widget_set_visible (GTK_WIDGET (self->languages), has_languages);
  gtk_widget_set_visible (GTK_WIDGET (self->count), has_languages);
  gtk_widget_set_visible (GTK_WIDGET (self->only_missing), has_languages);
  gtk_widget_set_visible (self->hint, !has_languages);
  sl_drop_down_show_languages (self->languages, NULL, project, sl_strings_view_get_language (self));
  sl_strings_actions_enable (self);
  show_count (self, strings);

  if (!self->is_typing)
    list_rows (self, project, strings);
  sl_row_list_reload (self->list);
}

static void
on_language_chosen (SlStringsView *self)
{
  const SlProject *project = sl_document_get_project (get_document (self));
  guint position = gtk_drop_down_get_selected (self->languages);

  if (!sl_document_view_is_updating (SL_DOCUMENT_VIEW (self)) && position < project->translations->len)
    sl_document_set_language (get_document (self), sl_project_get_translation (project, position)->language);
}

static char *
check_code (GtkWidget *owner, const char *text)
{
  const SlProject *project = sl_document_get_project (get_document (SL_STRINGS_VIEW (owner)));

  if (*text == '\0')
    return NULL;
  if (!sl_language_is_valid (text))
    return g_strdup_printf (_ ("“%s” is not the code of a language, such as “ja” or “pt-BR”"), text);
  if (project->translations->len == SL_MAX_LANGUAGES)
    return g_strdup_printf (_ ("The project is over the limit of %d languages"), SL_MAX_LANGUAGES);
  return NULL;
}

static void
on_add (SlStringsView *self)
{
  SlHistory *history = sl_document_get_history (get_document (self));
  const char *language = g_intern_string (gtk_editable_get_text (self->code));

  if (*language == '\0' || !sl_field_is_valid (self->code))
    return;

  gtk_popover_popdown (self->add_popover);
  if (sl_project_find_translation (sl_history_get_project (history), language) == NULL)
    {
      sl_project_edit_translation (sl_history_begin (history, _ ("Add Language")), language);
      sl_history_end (history);
    }
  sl_document_set_language (get_document (self), language);
}

static void
on_add_closed (SlStringsView *self)
{
  sl_field_show (self->code, "");
}

static void
sl_strings_view_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (sl_strings_view_parent_class)->map (widget);
  sl_document_view_update (SL_DOCUMENT_VIEW (widget));
}

static void
sl_strings_view_finalize (GObject *object)
{
  SlStringsView *self = SL_STRINGS_VIEW (object);

  g_array_unref (self->rows);
  g_clear_pointer (&self->listed, sl_project_unref);

  G_OBJECT_CLASS (sl_strings_view_parent_class)->finalize (object);
}

static void
sl_strings_view_class_init (SlStringsViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_strings_view_finalize;
  widget_class->map = sl_strings_view_map;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_strings_view_update;
  sl_strings_actions_install (widget_class);

  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-strings-view"));
  gtk_widget_class_bind_template_child (widget_class, SlStringsView, languages);
  gtk_widget_class_bind_template_child (widget_class, SlStringsView, add_popover);
  gtk_widget_class_bind_template_child (widget_class, SlStringsView, code);
  gtk_widget_class_bind_template_child (widget_class, SlStringsView, count);
  gtk_widget_class_bind_template_child (widget_class, SlStringsView, only_missing);
  gtk_widget_class_bind_template_child (widget_class, SlStringsView, hint);
  gtk_widget_class_bind_template_child (widget_class, SlStringsView, list);
  gtk_widget_class_bind_template_callback (widget_class, on_language_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_add);
  gtk_widget_class_bind_template_callback (widget_class, on_add_closed);
  gtk_widget_class_bind_template_callback (widget_class, sl_document_view_update);
}

static void
sl_strings_view_init (SlStringsView *self)
{
  static const SlRowSource source = {
    N_ ("Texts"), count_rows, create_row, fill_row, NULL, NULL, GTK_ORIENTATION_VERTICAL, "table"
  };
  static const SlFieldRules code_rules = { check_code };

  self->rows = g_array_new (FALSE, FALSE, sizeof (SlString));
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_field_set_up (self->code, &code_rules, GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &source, GTK_WIDGET (self));
}
