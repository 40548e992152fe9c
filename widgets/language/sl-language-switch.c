/* Chooses the language that the preview runs in. */
#include "widgets/language/sl-language-switch.h"

#include <glib/gi18n.h>

struct _SlLanguageSwitch
{
  SlDocumentView parent_instance;

  GtkDropDown *languages;
};

G_DEFINE_FINAL_TYPE (SlLanguageSwitch, sl_language_switch, SL_TYPE_DOCUMENT_VIEW)

static gboolean
holds (GtkStringList *list, const GPtrArray *labels)
{
  if (g_list_model_get_n_items (G_LIST_MODEL (list)) != labels->len)
    return FALSE;

  for (guint i = 0; i < labels->len; i++)
    if (!g_str_equal (gtk_string_list_get_string (list, i), labels->pdata[i]))
      return FALSE;
  return TRUE;
}

void
sl_drop_down_show_languages (GtkDropDown *self, const char *first, const SlProject *project,
                             const char *chosen)
{
  GtkStringList *list = GTK_STRING_LIST (gtk_drop_down_get_model (self));
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  guint position = 0;

  if (first != NULL)
    g_ptr_array_add (labels, (gpointer) first);
  for (guint i = 0; i < project->translations->len; i++)
    {
      if (sl_project_get_translation (project, i)->language == chosen)
        position = labels->len;
      g_ptr_array_add (labels, (gpointer) sl_project_get_translation (project, i)->language);
    }

  if (!holds (list, labels))
    gtk_string_list_splice (list, 0, g_list_model_get_n_items (G_LIST_MODEL (list)),
                            (const char *const *) labels->pdata);
  gtk_drop_down_set_selected (self, position);
}

static void
on_chosen (SlLanguageSwitch *self)
{
  SlDocumentView *view = SL_DOCUMENT_VIEW (self);
  guint position = gtk_drop_down_get_selected (self->languages);
  const char *language = NULL;

  if (sl_document_view_is_updating (view))
    return;

  if (position > 0)
    language = sl_project_get_translation (sl_document_view_get_project (view), position - 1)->language;
  sl_document_set_language (sl_document_view_get_document (view), language);
}

static void
sl_language_switch_update (SlDocumentView *view)
{
  const SlProject *project = sl_document_view_get_project (view);

  gtk_widget_set_visible (GTK_WIDGET (view), project->translations->len > 0);
  sl_drop_down_show_languages (SL_LANGUAGE_SWITCH (view)->languages, _ ("Original"), project,
                               sl_document_get_language (sl_document_view_get_document (view)));
}

static void
sl_language_switch_class_init (SlLanguageSwitchClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_language_switch_update;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-language-switch"));
  gtk_widget_class_bind_template_child (widget_class, SlLanguageSwitch, languages);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
}

static void
sl_language_switch_init (SlLanguageSwitch *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
