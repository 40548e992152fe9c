/* The commands of the style pane, as named actions. */
#include "project/file/sl-project-file.h"
#include "project/style/sl-built-in-styles.h"
#include "project/style/sl-restyle.h"
#include "project/style/sl-style-list.h"
#include "widgets/sl-field.h"
#include "widgets/sl-file-chooser.h"
#include "widgets/sl-work-dialog.h"
#include "widgets/style/sl-style-gallery.h"
#include "widgets/style/sl-style-pane-private.h"

#include <glib/gi18n.h>
#include <string.h>

static SlDocument *
get_document (SlStylePane *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static SlProject *
begin (SlStylePane *self, const char *name)
{
  return sl_history_begin (sl_document_get_history (get_document (self)), name);
}

static void
end (SlStylePane *self)
{
  sl_history_end (sl_document_get_history (get_document (self)));
}

static void
edit_templates (SlStylePane *self, const SlStyle *style)
{
  g_autoptr (SlSample) sample = sl_document_dup_card_sample (get_document (self));
  const SlView *view = sl_sample_get_view (sample);

  sl_easel_open_template (sl_document_get_easel (get_document (self)), view->screen, view->role);
}

static void
use_copy (SlStylePane *self, const SlStyle *style, const char *step_name)
{
  SlProject *project = begin (self, step_name);

  sl_project_choose_style (project, sl_document_get_selected_card (get_document (self))->id,
                           sl_project_add_style_copy (project, style), FALSE);
  end (self);
}

static void
duplicate (SlStylePane *self, const SlStyle *style)
{
  use_copy (self, style, _ ("Duplicate Style"));
}

static void
ask_for_name (SlStylePane *self, const SlStyle *style)
{
  sl_field_show (self->name, style->id);
  gtk_popover_popup (self->rename_popover);
  gtk_widget_grab_focus (GTK_WIDGET (self->name));
}

static char *
check_name (GtkWidget *pane, const char *text)
{
  const SlStyle *style = sl_style_pane_get_style (SL_STYLE_PANE (pane));

  if (style == NULL)
    return NULL;
  return sl_project_check_style_id (sl_document_view_get_project (SL_DOCUMENT_VIEW (pane)), style->id, text);
}

static void
commit_name (GtkWidget *pane, const char *text)
{
  SlStylePane *self = SL_STYLE_PANE (pane);
  const SlStyle *style = sl_style_pane_get_style (self);

  if (style == NULL || g_str_equal (style->id, text))
    return;

  sl_project_rename_style (begin (self, _ ("Rename Style")), style->id, g_intern_string (text));
  end (self);
}

static void
on_name_entered (SlStylePane *self)
{
  if (sl_field_is_valid (self->name))
    gtk_popover_popdown (self->rename_popover);
}

/* A name that was refused must not linger out of sight. */
static void
on_renaming_ended (SlStylePane *self)
{
  if (!sl_field_is_valid (self->name))
    sl_field_show (self->name, "");
}

static void
reset (SlStylePane *self, const SlStyle *style)
{
  sl_project_reset_style (begin (self, _ ("Reset Style")), style->id);
  end (self);
}

static void
delete_style (SlStylePane *self, const SlStyle *style)
{
  const char *id = style->id;
  const char *base = style->base;

  sl_project_remove_style (begin (self, _ ("Delete Style")), id);
  end (self);
  sl_document_notify_user (get_document (self), _ ("“%s” is deleted, and “%s” takes its place"), id,
                           sl_style_id_get_title (base));
}

/* The clipboard holds a project file, so that a style can go to another window or to a text editor. */
static void
copy (SlStylePane *self, const SlStyle *style)
{
  g_autoptr (SlProject) fragment = sl_project_new (sl_document_get_project (get_document (self))->kit);
  g_autoptr (GBytes) xml = NULL;
  g_autofree char *text = NULL;

  sl_project_add_style_copy (fragment, style);
  xml = sl_project_serialize (fragment, NULL);
  text = g_strndup (g_bytes_get_data (xml, NULL), g_bytes_get_size (xml));
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (SlStylePane) self = user_data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GBytes) xml = text != NULL ? g_bytes_new (text, strlen (text)) : NULL;
  g_autoptr (SlProject) fragment = xml != NULL ? sl_project_parse (xml, NULL, NULL) : NULL;

  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL || sl_style_pane_get_style (self) == NULL)
    return;

  if (fragment == NULL || fragment->styles->len == 0)
    sl_document_notify_user (get_document (self), _ ("There is no style on the clipboard"));
  else
    use_copy (self, sl_project_get_style (fragment, 0), _ ("Paste Style"));
}

static void
paste (SlStylePane *self, const SlStyle *style)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, on_clipboard_read,
                                 g_object_ref (self));
}

typedef struct
{
  char *path;
  SlProject *project;
} Import;

static gboolean
load_project (gpointer job, const SlWork *work, GError **error)
{
  Import *import = job;

  import->project = sl_project_load (import->path, error);
  return import->project != NULL;
}

static void
take_styles (GtkWidget *pane, gpointer job)
{
  SlStylePane *self = SL_STYLE_PANE (pane);
  const Import *import = job;
  g_autofree char *name = g_filename_display_basename (import->path);
  SlProject *project = begin (self, _ ("Import Styles"));
  guint count = 0;

  for (guint i = 0; i < import->project->styles->len; i++)
    if (!sl_style_is_untouched (sl_project_get_style (import->project, i)))
      {
        sl_project_add_style_copy (project, sl_project_get_style (import->project, i));
        count++;
      }

  if (count == 0)
    {
      sl_history_abort (sl_document_get_history (get_document (self)));
      sl_document_notify_user (get_document (self), _ ("“%s” has no styles of its own"), name);
      return;
    }

  end (self);
  sl_document_notify_user (
      get_document (self),
      ngettext ("%u style from “%s” is in the gallery", "%u styles from “%s” are in the gallery", count),
      count, name);
}

static void
free_import (gpointer job)
{
  Import *import = job;

  g_free (import->path);
  g_clear_pointer (&import->project, sl_project_unref);
  g_free (import);
}

static void
on_project_chosen (GtkWidget *pane, const GSList *files)
{
  static const SlWorkClass importing = { N_ ("Importing"), N_ ("Could Not Import"), load_project, take_styles,
                                         free_import };
  Import *import;

  if (files == NULL)
    return;

  import = g_new0 (Import, 1);
  import->path =
      g_file_peek_path (files->data) != NULL ? g_file_get_path (files->data) : g_file_get_uri (files->data);
  sl_work_dialog_run (pane, &importing, import);
}

static void
import_styles (SlStylePane *self, const SlStyle *style)
{
  sl_choose_files (GTK_WIDGET (self), SL_CHOOSE_PROJECT, _ ("Import Styles"), NULL, on_project_chosen);
}

static const struct
{
  const char *name;
  void (*run) (SlStylePane *self, const SlStyle *style);
} commands[] = {
  { "style.edit-templates", edit_templates },
  { "style.duplicate", duplicate },
  { "style.rename", ask_for_name },
  { "style.reset", reset },
  { "style.delete", delete_style },
  { "style.copy", copy },
  { "style.paste", paste },
  { "style.import", import_styles },
};

static void
on_command (GtkWidget *pane, const char *name, GVariant *parameter)
{
  const SlStyle *style = sl_style_pane_get_style (SL_STYLE_PANE (pane));

  for (guint i = 0; style != NULL && i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i].name, name))
      commands[i].run (SL_STYLE_PANE (pane), style);
}

void
sl_style_pane_install_actions (GtkWidgetClass *widget_class)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    gtk_widget_class_install_action (widget_class, commands[i].name, NULL, on_command);
}

void
sl_style_pane_init_actions (SlStylePane *self)
{
  static const SlFieldRules name_rules = { check_name, commit_name };

  sl_field_set_up (self->name, &name_rules, GTK_WIDGET (self));
  g_signal_connect_swapped (self->name, "activate", G_CALLBACK (on_name_entered), self);
  g_signal_connect_swapped (self->rename_popover, "closed", G_CALLBACK (on_renaming_ended), self);
}

void
sl_style_pane_update_actions (SlStylePane *self, const SlStyle *style)
{
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "style.reset", !sl_style_is_like_its_base (style));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "style.delete",
                                 sl_built_in_style_find (style->id) == NULL);
}
