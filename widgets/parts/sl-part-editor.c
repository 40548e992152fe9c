/* The base of the editors of parts. */
#include "widgets/parts/sl-part-editor.h"

typedef struct
{
  GtkWidget *tools;
  GtkWidget *sidebar;
} SlPartEditorPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (SlPartEditor, sl_part_editor, SL_TYPE_DOCUMENT_VIEW)

static SlPartEditorPrivate *
get_private (SlPartEditor *self)
{
  return sl_part_editor_get_instance_private (self);
}

static void
sl_part_editor_bound (SlDocumentView *view, SlDocument *document)
{
  SlPartEditorPrivate *priv = get_private (SL_PART_EDITOR (view));

  if (priv->tools != NULL)
    sl_document_view_bind_all (priv->tools, document);
  if (priv->sidebar != NULL)
    sl_document_view_bind_all (priv->sidebar, document);
}

static void
sl_part_editor_update (SlDocumentView *view)
{
  SlPartEditor *self = SL_PART_EDITOR (view);
  const SlPage *card = sl_part_editor_get_card (self);

  if (card != NULL)
    SL_PART_EDITOR_GET_CLASS (self)->show_card (self, card);
}

static void
sl_part_editor_dispose (GObject *object)
{
  g_clear_object (&get_private (SL_PART_EDITOR (object))->tools);
  g_clear_object (&get_private (SL_PART_EDITOR (object))->sidebar);

  G_OBJECT_CLASS (sl_part_editor_parent_class)->dispose (object);
}

static void
sl_part_editor_class_init (SlPartEditorClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = sl_part_editor_dispose;
  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_part_editor_bound;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_part_editor_update;
}

static void
sl_part_editor_init (SlPartEditor *self)
{
}

const SlPage *
sl_part_editor_get_card (SlPartEditor *self)
{
  SlDocument *document = sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
  const SlPage *page = document != NULL ? sl_document_get_selected_page (document) : NULL;

  if (page == NULL || page->part == NULL)
    return NULL;
  return page->part->kind == SL_PART_EDITOR_GET_CLASS (self)->kind ? page : NULL;
}

void
sl_part_editor_go_to (SlPartEditor *self, const char *page_id)
{
  SL_PART_EDITOR_GET_CLASS (self)->go_to (self, page_id);
}

void
sl_part_editor_set_tools (SlPartEditor *self, GtkWidget *tools)
{
  g_return_if_fail (get_private (self)->tools == NULL);

  get_private (self)->tools = g_object_ref_sink (tools);
}

GtkWidget *
sl_part_editor_get_tools (SlPartEditor *self)
{
  return get_private (self)->tools;
}

void
sl_part_editor_set_sidebar (SlPartEditor *self, GtkWidget *sidebar)
{
  g_return_if_fail (get_private (self)->sidebar == NULL);

  get_private (self)->sidebar = g_object_ref_sink (sidebar);
}

GtkWidget *
sl_part_editor_get_sidebar (SlPartEditor *self)
{
  return get_private (self)->sidebar;
}
