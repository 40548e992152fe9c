/* Shows the selected card's part in each style, and gives it the one that is clicked. */
#include "widgets/style/sl-style-gallery.h"

#include "project/model/sl-part.h"
#include "project/render/sl-render.h"
#include "project/style/sl-style-list.h"
#include "widgets/sl-palette.h"
#include "widgets/sl-pixel-view.h"

#include <glib/gi18n.h>

typedef struct
{
  const char *id;
  GtkToggleButton *button;
  SlPixelView *view;
  GtkLabel *title;
  /* What the part would be given by a click. */
  SlStyle *style;
} Tile;

struct _SlStyleGallery
{
  SlDocumentView parent_instance;

  GtkFlowBox *box;
  GtkCheckButton *keep;

  GArray *tiles;
  /* The project that the tiles' styles were worked out from, and for which of its styles; NULL to do it anew.
   */
  SlProject *fitted_project;
  const char *fitted_id;
  guint idle_id;
};

G_DEFINE_FINAL_TYPE (SlStyleGallery, sl_style_gallery, SL_TYPE_DOCUMENT_VIEW)

const SlPage *
sl_document_get_selected_card (SlDocument *self)
{
  const SlPage *page = sl_document_get_selected_page (self);

  return page != NULL && page->part != NULL ? page : NULL;
}

SlSample *
sl_document_dup_card_sample (SlDocument *self)
{
  const SlProject *project = sl_document_get_project (self);
  const SlPage *card = sl_document_get_selected_card (self);
  g_autoptr (GPtrArray) samples =
      sl_card_list_samples (card, project, sl_document_get_language (self), (SlSampleFilter){ NULL }, 1);

  if (samples->len > 0)
    return sl_sample_ref (samples->pdata[0]);
  return sl_sample_new_stock (project, sl_project_get_display_of (project, card)->screen, SL_TEMPLATE_ITEM);
}

static SlDocument *
get_document (SlStyleGallery *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static Tile *
get_tile (SlStyleGallery *self, guint position)
{
  return &g_array_index (self->tiles, Tile, position);
}

static void
clear_tile (Tile *tile)
{
  g_clear_pointer (&tile->style, sl_style_unref);
}

static void
on_tile_clicked (SlStyleGallery *self, GtkWidget *button)
{
  const SlPage *card = sl_document_get_selected_card (get_document (self));
  int position = gtk_flow_box_child_get_index (GTK_FLOW_BOX_CHILD (gtk_widget_get_parent (button)));
  g_autoptr (GPtrArray) ids = sl_project_list_style_ids (sl_document_get_project (get_document (self)));
  const char *id = get_tile (self, position)->id;

  if (card == NULL || card->part->style == id || !g_ptr_array_find (ids, id, NULL))
    return;

  sl_project_choose_style (sl_document_view_begin (SL_DOCUMENT_VIEW (self), _ ("Choose Style")), card->id, id,
                           gtk_check_button_get_active (self->keep));
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static void
add_tile (SlStyleGallery *self)
{
  GtkWidget *column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  Tile tile = { .button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", column, "has-frame", FALSE, NULL),
                .view = SL_PIXEL_VIEW (sl_pixel_view_new (1)),
                .title = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1,
                                       NULL) };

  gtk_box_append (GTK_BOX (column), GTK_WIDGET (tile.view));
  gtk_box_append (GTK_BOX (column), GTK_WIDGET (tile.title));
  gtk_widget_add_css_class (GTK_WIDGET (tile.title), "caption");
  if (self->tiles->len > 0)
    gtk_toggle_button_set_group (tile.button, get_tile (self, 0)->button);
  g_signal_connect_swapped (tile.button, "clicked", G_CALLBACK (on_tile_clicked), self);
  gtk_flow_box_append (
      self->box, g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", tile.button, "focusable", FALSE, NULL));
  g_array_append_val (self->tiles, tile);
}

static void
set_n_tiles (SlStyleGallery *self, guint count)
{
  while (self->tiles->len < count)
    add_tile (self);
  while (self->tiles->len > count)
    {
      gtk_flow_box_remove (self->box, GTK_WIDGET (get_tile (self, self->tiles->len - 1)->button));
      g_array_set_size (self->tiles, self->tiles->len - 1);
    }
}

static SlStyle *
try_style (SlStyleGallery *self, const SlProject *project, const SlPage *card, const char *id)
{
  g_autoptr (SlProject) trial = sl_project_copy (project);

  sl_project_choose_style (trial, card->id, id, gtk_check_button_get_active (self->keep));
  return sl_style_ref (sl_project_find_style (trial, sl_project_find_page (trial, card->id)->part->style));
}

static gboolean
is_fitted (SlStyleGallery *self, const SlProject *project, const SlPage *card)
{
  const SlProject *fitted = self->fitted_project;

  if (fitted == NULL || self->fitted_id != card->part->style || fitted->kit != project->kit ||
      fitted->styles->len != project->styles->len)
    return FALSE;

  for (guint i = 0; i < project->styles->len; i++)
    if (sl_project_get_style (fitted, i) != sl_project_get_style (project, i))
      return FALSE;
  return TRUE;
}

static void
fit_tiles (SlStyleGallery *self, const SlProject *project, const SlPage *card)
{
  g_autoptr (GPtrArray) ids = sl_project_list_style_ids (project);

  set_n_tiles (self, ids->len);
  for (guint i = 0; i < ids->len; i++)
    {
      Tile *tile = get_tile (self, i);

      clear_tile (tile);
      tile->id = ids->pdata[i];
      tile->style = try_style (self, project, card, tile->id);
      sl_label_show (tile->title, sl_style_id_get_title (tile->id));
      sl_widget_set_name (GTK_WIDGET (tile->button), sl_style_id_get_title (tile->id));
    }

  g_clear_pointer (&self->fitted_project, sl_project_unref);
  self->fitted_project = sl_project_ref (project);
  self->fitted_id = card->part->style;
}

static void
draw_tile (const Tile *tile, const SlSample *sample)
{
  const SlScreen *screen = sl_sample_get_view (sample)->screen;
  g_autoptr (SlFrame) frame = sl_sample_draw (sample, tile->style);

  sl_pixel_view_set_picture (tile->view, screen, sl_frame_render (frame, screen),
                             sl_screen_get_light (screen, sl_sample_get_page (sample)->led_on));
}

static void
refresh (gpointer user_data)
{
  SlStyleGallery *self = user_data;
  const SlProject *project = sl_document_get_project (get_document (self));
  const SlPage *card = sl_document_get_selected_card (get_document (self));
  g_autoptr (SlSample) sample = NULL;

  self->idle_id = 0;
  if (card == NULL)
    return;

  if (!is_fitted (self, project, card))
    fit_tiles (self, project, card);
  sample = sl_document_dup_card_sample (get_document (self));
  for (guint i = 0; i < self->tiles->len; i++)
    {
      draw_tile (get_tile (self, i), sample);
      gtk_toggle_button_set_active (get_tile (self, i)->button, get_tile (self, i)->id == card->part->style);
    }
}

/* The running preview is drawn first. */
static void
sl_style_gallery_update (SlDocumentView *view)
{
  SlStyleGallery *self = SL_STYLE_GALLERY (view);

  if (self->idle_id == 0 && gtk_widget_get_mapped (GTK_WIDGET (self)) && get_document (self) != NULL)
    self->idle_id = g_idle_add_once (refresh, self);
}

static void
on_keep_toggled (SlStyleGallery *self)
{
  g_clear_pointer (&self->fitted_project, sl_project_unref);
  sl_document_view_update (SL_DOCUMENT_VIEW (self));
}

static void
sl_style_gallery_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (sl_style_gallery_parent_class)->map (widget);
  sl_document_view_update (SL_DOCUMENT_VIEW (widget));
}

static void
sl_style_gallery_unmap (GtkWidget *widget)
{
  g_clear_handle_id (&SL_STYLE_GALLERY (widget)->idle_id, g_source_remove);
  GTK_WIDGET_CLASS (sl_style_gallery_parent_class)->unmap (widget);
}

static void
sl_style_gallery_finalize (GObject *object)
{
  SlStyleGallery *self = SL_STYLE_GALLERY (object);

  g_array_unref (self->tiles);
  g_clear_pointer (&self->fitted_project, sl_project_unref);

  G_OBJECT_CLASS (sl_style_gallery_parent_class)->finalize (object);
}

static void
sl_style_gallery_class_init (SlStyleGalleryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_style_gallery_finalize;
  widget_class->map = sl_style_gallery_map;
  widget_class->unmap = sl_style_gallery_unmap;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_style_gallery_update;

  gtk_widget_class_set_css_name (widget_class, "stylegallery");
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-style-gallery"));
  gtk_widget_class_bind_template_child (widget_class, SlStyleGallery, box);
  gtk_widget_class_bind_template_child (widget_class, SlStyleGallery, keep);
  gtk_widget_class_bind_template_callback (widget_class, on_keep_toggled);
}

static void
sl_style_gallery_init (SlStyleGallery *self)
{
  self->tiles = g_array_new (FALSE, FALSE, sizeof (Tile));
  g_array_set_clear_func (self->tiles, (GDestroyNotify) clear_tile);
  gtk_widget_init_template (GTK_WIDGET (self));
}
