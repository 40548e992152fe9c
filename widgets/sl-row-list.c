/* A scrolling list of numbered rows, filled on demand. */
#include "widgets/sl-row-list.h"

#include "widgets/sl-controls.h"

#include <glib/gi18n.h>

#define ITEM_KEY "sl-list-item"

struct _SlRowList
{
  GtkWidget parent_instance;

  const SlRowSource *source;
  GtkWidget *owner;
  GtkWidget *scroller;
  GtkWidget *list;
  /* It only gives the list its length. */
  GListStore *placeholders;
  GtkSingleSelection *selection;
  /* The GtkListItems that have a row to show. */
  GHashTable *bound;
  gboolean is_stale;
  gboolean is_reloading;
  guint dragged;
};

G_DEFINE_FINAL_TYPE (SlRowList, sl_row_list, GTK_TYPE_WIDGET)

static void
fill (SlRowList *self, GtkListItem *item)
{
  self->source->fill (self->owner, gtk_list_item_get_child (item), gtk_list_item_get_position (item));
}

static GdkContentProvider *
on_drag_prepared (SlRowList *self, double x, double y, GtkDragSource *source)
{
  GtkWidget *row = gtk_event_controller_get_widget (GTK_EVENT_CONTROLLER (source));
  g_autoptr (GdkPaintable) live = gtk_widget_paintable_new (row);
  g_autoptr (GdkPaintable) still = gdk_paintable_get_current_image (live);

  self->dragged = sl_row_get_position (row);
  gtk_drag_source_set_icon (source, still, (int) x, (int) y);
  /* Not as an object, since GTK 4.8 keeps what was dragged. */
  return gdk_content_provider_new_typed (G_TYPE_POINTER, self);
}

static gboolean
on_dropped (SlRowList *self, const GValue *value, double x, double y, GtkEventController *target)
{
  guint position = sl_row_get_position (gtk_event_controller_get_widget (target));

  if (g_value_get_pointer (value) != self || position == self->dragged ||
      self->dragged >= self->source->count (self->owner))
    return FALSE;

  self->source->move (self->owner, self->dragged, position);
  return TRUE;
}

static void
make_draggable (SlRowList *self, GtkWidget *row)
{
  GtkDragSource *source = gtk_drag_source_new ();
  GtkDropTarget *target = gtk_drop_target_new (G_TYPE_POINTER, GDK_ACTION_MOVE);

  gtk_drag_source_set_actions (source, GDK_ACTION_MOVE);
  g_signal_connect_swapped (source, "prepare", G_CALLBACK (on_drag_prepared), self);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_dropped), self);
  gtk_widget_add_controller (row, GTK_EVENT_CONTROLLER (source));
  gtk_widget_add_controller (row, GTK_EVENT_CONTROLLER (target));
}

static void
on_setup (SlRowList *self, GtkListItem *item)
{
  GtkWidget *row = self->source->create (self->owner);

  g_object_set_data (G_OBJECT (row), ITEM_KEY, item);
  gtk_list_item_set_child (item, row);
  if (self->source->move != NULL)
    make_draggable (self, row);
  gtk_list_item_set_activatable (item, self->source->choose != NULL);
}

static void
on_bind (SlRowList *self, GtkListItem *item)
{
  g_hash_table_add (self->bound, item);
  if (!self->is_stale)
    fill (self, item);
}

static void
on_unbind (SlRowList *self, GtkListItem *item)
{
  g_hash_table_remove (self->bound, item);
}

static void
on_activate (SlRowList *self, guint position)
{
  self->source->choose (self->owner, position);
}

static void
on_selected (SlRowList *self)
{
  guint position = gtk_single_selection_get_selected (self->selection);

  if (!self->is_reloading && position != GTK_INVALID_LIST_POSITION)
    self->source->choose (self->owner, position);
}

static void
resize (SlRowList *self, guint n_rows)
{
  guint n_before = g_list_model_get_n_items (G_LIST_MODEL (self->placeholders));
  g_autoptr (GPtrArray) added = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = n_before; i < n_rows; i++)
    g_ptr_array_add (added, g_object_new (G_TYPE_OBJECT, NULL));
  if (n_rows != n_before)
    g_list_store_splice (self->placeholders, MIN (n_rows, n_before), n_before - MIN (n_rows, n_before),
                         added->pdata, added->len);
}

static void
show_selection (SlRowList *self)
{
  int selected = self->source->get_selected (self->owner);
  guint position = selected >= 0 ? (guint) selected : GTK_INVALID_LIST_POSITION;

  if (position == gtk_single_selection_get_selected (self->selection))
    return;

  gtk_single_selection_set_selected (self->selection, position);
  if (selected >= 0)
    gtk_widget_activate_action (self->list, "list.scroll-to-item", "u", position);
}

void
sl_row_list_reload (SlRowList *self)
{
  GHashTableIter iter;
  gpointer item;

  self->is_stale = TRUE;
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  self->is_reloading = TRUE;
  resize (self, self->source->count (self->owner));
  self->is_stale = FALSE;

  g_hash_table_iter_init (&iter, self->bound);
  while (g_hash_table_iter_next (&iter, &item, NULL))
    fill (self, item);
  if (self->selection != NULL)
    show_selection (self);
  self->is_reloading = FALSE;
}

void
sl_row_list_set_source (SlRowList *self, const SlRowSource *source, GtkWidget *owner)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  GListModel *model = G_LIST_MODEL (g_object_ref (self->placeholders));
  gboolean is_vertical = source->orientation == GTK_ORIENTATION_VERTICAL;

  self->source = source;
  self->owner = owner;
  g_signal_connect_object (factory, "setup", G_CALLBACK (on_setup), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "bind", G_CALLBACK (on_bind), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (on_unbind), self, G_CONNECT_SWAPPED);

  if (source->get_selected != NULL)
    {
      self->selection = gtk_single_selection_new (model);
      gtk_single_selection_set_autoselect (self->selection, FALSE);
      gtk_single_selection_set_can_unselect (self->selection, TRUE);
      g_signal_connect_object (self->selection, "notify::selected", G_CALLBACK (on_selected), self,
                               G_CONNECT_SWAPPED);
    }

  self->list =
      gtk_list_view_new (self->selection != NULL ? GTK_SELECTION_MODEL (self->selection)
                                                 : GTK_SELECTION_MODEL (gtk_no_selection_new (model)),
                         factory);
  gtk_list_view_set_single_click_activate (GTK_LIST_VIEW (self->list), self->selection == NULL);
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->list), source->orientation);
  gtk_widget_add_css_class (self->list, source->style_class);
  sl_widget_set_accessible_name (self->list, _ (source->name));
  g_signal_connect_swapped (self->list, "activate", G_CALLBACK (on_activate), self);

  gtk_scrolled_window_set_policy (GTK_SCROLLED_WINDOW (self->scroller),
                                  is_vertical ? GTK_POLICY_NEVER : GTK_POLICY_AUTOMATIC,
                                  is_vertical ? GTK_POLICY_AUTOMATIC : GTK_POLICY_NEVER);
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (self->scroller), self->list);
}

static void
sl_row_list_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (sl_row_list_parent_class)->map (widget);

  if (SL_ROW_LIST (widget)->is_stale)
    sl_row_list_reload (SL_ROW_LIST (widget));
}

static void
sl_row_list_dispose (GObject *object)
{
  SlRowList *self = SL_ROW_LIST (object);

  self->is_reloading = TRUE;
  g_clear_pointer (&self->scroller, gtk_widget_unparent);

  G_OBJECT_CLASS (sl_row_list_parent_class)->dispose (object);
}

static void
sl_row_list_finalize (GObject *object)
{
  g_object_unref (SL_ROW_LIST (object)->placeholders);
  g_hash_table_unref (SL_ROW_LIST (object)->bound);

  G_OBJECT_CLASS (sl_row_list_parent_class)->finalize (object);
}

static void
sl_row_list_class_init (SlRowListClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = sl_row_list_dispose;
  G_OBJECT_CLASS (klass)->finalize = sl_row_list_finalize;
  GTK_WIDGET_CLASS (klass)->map = sl_row_list_map;
  gtk_widget_class_set_layout_manager_type (GTK_WIDGET_CLASS (klass), GTK_TYPE_BIN_LAYOUT);
}

static void
sl_row_list_init (SlRowList *self)
{
  self->placeholders = g_list_store_new (G_TYPE_OBJECT);
  self->bound = g_hash_table_new (NULL, NULL);
  self->is_stale = TRUE;
  self->scroller = gtk_scrolled_window_new ();
  gtk_widget_set_parent (self->scroller, GTK_WIDGET (self));
}

GtkWidget *
sl_row_add_label (GtkWidget *row, int width_chars, const char *style_class)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "single-line-mode", TRUE, "width-chars", width_chars, "max-width-chars",
                                   MAX (width_chars, 1), "hexpand", width_chars < 0, NULL);

  if (style_class != NULL)
    gtk_widget_add_css_class (label, style_class);
  gtk_box_append (GTK_BOX (row), label);
  return label;
}

GtkWidget *
sl_row_get_child (GtkWidget *row, guint position)
{
  GtkWidget *child = gtk_widget_get_first_child (row);

  for (; position > 0; position--)
    child = gtk_widget_get_next_sibling (child);
  return child;
}

guint
sl_row_get_position (GtkWidget *widget)
{
  while (g_object_get_data (G_OBJECT (widget), ITEM_KEY) == NULL)
    widget = gtk_widget_get_parent (widget);
  return gtk_list_item_get_position (g_object_get_data (G_OBJECT (widget), ITEM_KEY));
}
