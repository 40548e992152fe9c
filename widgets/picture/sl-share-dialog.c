/* Asks which pages are to show the easel's chosen layer. */
#include "widgets/picture/sl-share-dialog.h"

#include "project/model/sl-shared-layers.h"
#include "project/sl-limits.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-field.h"
#include "widgets/sl-pixel-view.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

enum
{
  CHECK,
  THUMBNAIL,
  TITLE
};

#define SL_TYPE_SHARE_DIALOG (sl_share_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SlShareDialog, sl_share_dialog, SL, SHARE_DIALOG, AdwWindow)

struct _SlShareDialog
{
  AdwWindow parent_instance;

  GtkEditable *name_row;
  SlRowList *list;
  GtkWidget *detach_button;

  SlDocument *document;
  SlProject *project;
  /* The pages with the same screen, and the set of the ids of those that are ticked. */
  GPtrArray *pages;
  GHashTable *ticked;
};

G_DEFINE_FINAL_TYPE (SlShareDialog, sl_share_dialog, ADW_TYPE_WINDOW)

static const SlPage *
get_page (GtkWidget *self, guint position)
{
  return SL_SHARE_DIALOG (self)->pages->pdata[position];
}

static guint
count_rows (GtkWidget *self)
{
  return SL_SHARE_DIALOG (self)->pages->len;
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 10);

  gtk_box_append (GTK_BOX (row),
                  g_object_new (GTK_TYPE_CHECK_BUTTON, "can-target", FALSE, "can-focus", FALSE, NULL));
  gtk_box_append (GTK_BOX (row), sl_pixel_view_new (0.5));
  sl_row_add_label (row, -1, NULL);
  return row;
}

static void
fill_row (GtkWidget *self, GtkWidget *row, guint position)
{
  const SlPage *page = get_page (self, position);

  gtk_check_button_set_active (GTK_CHECK_BUTTON (sl_row_get_child (row, CHECK)),
                               g_hash_table_contains (SL_SHARE_DIALOG (self)->ticked, page->id));
  sl_pixel_view_set_frame (SL_PIXEL_VIEW (sl_row_get_child (row, THUMBNAIL)), SL_SHARE_DIALOG (self)->project,
                           page, 0);
  gtk_label_set_text (GTK_LABEL (sl_row_get_child (row, TITLE)), sl_page_get_title (page));
  sl_widget_set_accessible_name (sl_row_get_child (row, CHECK), sl_page_get_title (page));
}

static void
toggle_row (GtkWidget *widget, guint position)
{
  SlShareDialog *self = SL_SHARE_DIALOG (widget);

  if (!g_hash_table_remove (self->ticked, get_page (widget, position)->id))
    g_hash_table_add (self->ticked, (gpointer) get_page (widget, position)->id);
  sl_row_list_reload (self->list);
}

static void
on_tick_all (SlShareDialog *self)
{
  for (guint i = 0; i < self->pages->len; i++)
    g_hash_table_add (self->ticked, (gpointer) get_page (GTK_WIDGET (self), i)->id);
  sl_row_list_reload (self->list);
}

static void
on_detach (SlShareDialog *self)
{
  SlEasel *easel = sl_document_get_easel (self->document);

  sl_easel_edit_layer (easel)->shared_name = NULL;
  sl_easel_commit (easel, _ ("Stop Sharing"), NULL);
  gtk_window_close (GTK_WINDOW (self));
}

static char *
check_name (GtkWidget *self, const char *text)
{
  g_autofree char *name = g_strstrip (g_strdup (text));

  if (*name == '\0')
    return g_strdup (_ ("A shared layer needs a name"));
  if (g_utf8_strlen (name, -1) > SL_MAX_TEXT_LENGTH)
    return sl_check_text_length (g_utf8_strlen (name, -1));
  if (!g_str_equal (sl_project_make_layer_name (SL_SHARE_DIALOG (self)->project, name), name))
    return g_strdup (_ ("Another shared layer has that name"));
  return NULL;
}

static void
share (SlShareDialog *self)
{
  SlEasel *easel = sl_document_get_easel (self->document);
  SlHistory *history = sl_document_get_history (self->document);
  SlProject *project = sl_history_begin (history, _ ("Share Layer"));
  g_auto (SlLayer) layer = sl_layer_copy (sl_easel_get_layer (easel));
  const char *name = gtk_editable_get_text (self->name_row);

  if (layer.shared_name == NULL)
    {
      layer.shared_name = sl_project_make_layer_name (project, name);
      sl_easel_edit_layer (easel)->shared_name = layer.shared_name;
      sl_easel_commit (easel, _ ("Share Layer"), NULL);
    }

  layer.is_hidden = FALSE;
  for (guint i = 0; i < self->pages->len; i++)
    {
      const SlPage *page = sl_project_find_page (project, get_page (GTK_WIDGET (self), i)->id);
      gboolean is_ticked = g_hash_table_contains (self->ticked, page->id);

      /* Another page that has it on only some frames keeps it so. */
      if (is_ticked != sl_page_has_shared_layer (page, layer.shared_name) ||
          page->id == sl_easel_get_page (easel)->id)
        sl_page_set_shared_layer (sl_project_edit_page (project, page->id), &layer, is_ticked);
    }
  sl_history_end (history);
}

static void
on_confirm (SlShareDialog *self)
{
  if (!sl_fields_commit (GTK_WIDGET (self)))
    return;

  share (self);
  gtk_window_close (GTK_WINDOW (self));
}

static void
sl_share_dialog_finalize (GObject *object)
{
  SlShareDialog *self = SL_SHARE_DIALOG (object);

  g_object_unref (self->document);
  sl_project_unref (self->project);
  g_ptr_array_unref (self->pages);
  g_hash_table_unref (self->ticked);

  G_OBJECT_CLASS (sl_share_dialog_parent_class)->finalize (object);
}

static void
sl_share_dialog_class_init (SlShareDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_share_dialog_finalize;

  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-share-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlShareDialog, name_row);
  gtk_widget_class_bind_template_child (widget_class, SlShareDialog, list);
  gtk_widget_class_bind_template_child (widget_class, SlShareDialog, detach_button);
  gtk_widget_class_bind_template_callback (widget_class, on_tick_all);
  gtk_widget_class_bind_template_callback (widget_class, on_detach);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm);
}

static void
sl_share_dialog_init (SlShareDialog *self)
{
  static const SlRowSource pages = {
    N_ ("Pages"),        count_rows, create_row, fill_row, toggle_row, NULL, GTK_ORIENTATION_VERTICAL,
    "navigation-sidebar"
  };
  static const SlFieldRules name_rules = { check_name };

  self->pages = g_ptr_array_new ();
  self->ticked = g_hash_table_new (NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_field_set_up (self->name_row, &name_rules, GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &pages, GTK_WIDGET (self));
}

void
sl_share_dialog_show (GtkWidget *owner, SlDocument *document)
{
  SlShareDialog *self =
      g_object_new (SL_TYPE_SHARE_DIALOG, "transient-for", gtk_widget_get_root (owner), NULL);
  SlEasel *easel = sl_document_get_easel (document);
  const SlLayer *layer = sl_easel_get_layer (easel);
  g_autofree char *title = sl_layer_dup_title (layer);

  self->document = g_object_ref (document);
  self->project = sl_project_ref (sl_document_get_project (document));
  for (guint i = 0; i < self->project->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (self->project, i);

      if (page->part == NULL &&
          sl_project_get_display_of (self->project, page)->screen == sl_easel_get_screen (easel))
        g_ptr_array_add (self->pages, (gpointer) page);
      if (page == sl_easel_get_page (easel) ||
          (layer->shared_name != NULL && sl_page_has_shared_layer (page, layer->shared_name)))
        g_hash_table_add (self->ticked, (gpointer) page->id);
    }

  sl_field_show (self->name_row, sl_project_make_layer_name (self->project, title));
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->name_row)), layer->shared_name == NULL);
  gtk_widget_set_visible (self->detach_button, layer->shared_name != NULL);
  gtk_window_present (GTK_WINDOW (self));
}
