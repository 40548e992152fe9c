/* Copying pages and notes, and putting copies on the canvas. */
#include "project/file/sl-project-file.h"
#include "project/graph/sl-arrange.h"
#include "project/graph/sl-fragment.h"
#include "project/graph/sl-layout.h"
#include "project/model/sl-kit-change.h"
#include "widgets/graph/sl-graph-view-private.h"

#include <glib/gi18n.h>
#include <string.h>

static SlProject *
extract_selection (SlGraphView *self)
{
  g_autoptr (GHashTable) ids =
      sl_project_expand_groups (self->scene->project, sl_document_get_selection (self->document));

  return sl_project_extract (self->scene->project, ids);
}

/* The clipboard holds a project file, so that pages can go to another window or to a text editor. */
void
sl_graph_view_copy (SlGraphView *self, GVariant *parameter)
{
  g_autoptr (SlProject) fragment = extract_selection (self);
  g_autoptr (GBytes) xml = sl_project_serialize (fragment, NULL);
  g_autofree char *text = g_strndup (g_bytes_get_data (xml, NULL), g_bytes_get_size (xml));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

static void
insert (SlGraphView *self, const SlProject *fragment, SlPoint corner, const char *name)
{
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  SlRect area = sl_project_get_bounds (fragment, NULL);
  SlProject *project = sl_history_begin (sl_document_get_history (self->document), name);
  g_autoptr (GHashTable) ids = NULL;

  corner = sl_project_find_free_area (project, (SlRect){ corner.x, corner.y, area.width, area.height });
  ids = sl_project_paste (project, fragment, corner, losses);
  self->has_menu_point = FALSE;
  sl_history_end (sl_document_get_history (self->document));
  sl_document_select_set (self->document, ids);

  area = sl_project_get_bounds (self->scene->project, ids);
  if (!sl_rect_encloses (sl_graph_view_get_viewport (self), area))
    sl_graph_view_center_on (self, (SlPoint){ area.x + area.width / 2, area.y + area.height / 2 });
  for (guint i = 0; i < losses->len; i++)
    sl_document_notify_user (self->document, "%s", (const char *) losses->pdata[i]);
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (SlGraphView) self = user_data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GBytes) xml = text != NULL ? g_bytes_new (text, strlen (text)) : NULL;
  g_autoptr (SlProject) fragment = xml != NULL ? sl_project_parse (xml, NULL, NULL) : NULL;

  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL)
    return;

  if (fragment == NULL || fragment->pages->len + fragment->notes->len == 0)
    sl_document_notify_user (self->document, _ ("There are no pages on the clipboard"));
  else
    {
      sl_project_lay_out_missing (fragment);
      insert (self, fragment, sl_graph_view_get_insertion_point (self), _ ("Paste"));
    }
}

void
sl_graph_view_paste (SlGraphView *self, GVariant *parameter)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, on_clipboard_read,
                                 g_object_ref (self));
}

void
sl_graph_view_duplicate (SlGraphView *self, GVariant *parameter)
{
  g_autoptr (SlProject) fragment = extract_selection (self);
  SlRect bounds = sl_project_get_bounds (fragment, NULL);

  insert (self, fragment, (SlPoint){ bounds.x, bounds.y }, _ ("Duplicate"));
}
