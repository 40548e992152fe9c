/* The commands that add, remove, copy and paste layers. */
#include "project/model/sl-shared-layers.h"
#include "project/paint/sl-paint.h"
#include "project/render/sl-fitting.h"
#include "project/render/sl-icons.h"
#include "project/render/sl-render.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"
#include "widgets/picture/sl-studio-private.h"
#include "widgets/sl-picture-files.h"

#include <glib/gi18n.h>

#define MARGIN 4

typedef SlLayer SlCopiedLayer;

static SlCopiedLayer *
dup_layer (const SlCopiedLayer *layer)
{
  SlLayer copy = sl_layer_copy (layer);

  return g_memdup2 (&copy, sizeof copy);
}

static void
free_layer (SlCopiedLayer *layer)
{
  sl_layer_clear (layer);
  g_free (layer);
}

GType sl_copied_layer_get_type (void);
G_DEFINE_BOXED_TYPE (SlCopiedLayer, sl_copied_layer, dup_layer, free_layer)

/* Takes @layer. */
static void
put_on_top (SlStudio *self, SlLayer layer, const char *step_name)
{
  SlEasel *easel = sl_easel_view_get_easel (self);

  sl_easel_set_tool (easel, SL_TOOL_MOVE);
  sl_easel_add_layer (easel, layer);
  sl_easel_commit (easel, step_name, NULL);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static SlLayer
make_layer (const char *kind, const SlScreen *screen)
{
  SlLayerType type = SL_LAYER_RECTANGLE;
  SlLayer layer;

  for (SlLayerType other = 0; other < SL_N_LAYER_TYPES; other++)
    if (g_str_equal (kind, sl_layer_type_get_id (other)))
      type = other;
  layer = type == SL_LAYER_TEXT ? sl_layer_make_text (_ ("Text"), 0, 0) : sl_layer_make (type);
  layer.is_outline = type == SL_LAYER_RECTANGLE || type == SL_LAYER_ELLIPSE || type == SL_LAYER_BAR;
  layer.radius = g_str_equal (kind, "rounded") ? MARGIN : 0;

  if (type == SL_LAYER_TEXT)
    layer.alignment = SL_ALIGN_CENTER;
  else if (type == SL_LAYER_ICON)
    {
      layer.icon = g_intern_static_string (sl_icons[0].id);
      layer.width = layer.height = screen->height >= 48 ? 32 : 16;
    }
  else
    {
      layer.width =
          type == SL_LAYER_LINE || type == SL_LAYER_BAR ? screen->width - 2 * MARGIN : screen->width / 2;
      layer.height = type == SL_LAYER_LINE ? 1 : type == SL_LAYER_BAR ? 2 * MARGIN : screen->height / 2;
    }
  return layer;
}

void
sl_studio_add_layer (SlStudio *self, GVariant *kind)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  const SlScreen *screen = sl_easel_get_screen (easel);
  SlLayer layer = make_layer (g_variant_get_string (kind, NULL), screen);

  layer.ink = sl_easel_get_ink (easel);
  sl_layer_render_glyphs (&layer);
  sl_layer_align (&layer, screen, SL_EDGE_CENTER);
  sl_layer_align (&layer, screen, SL_EDGE_MIDDLE);
  if (layer.type == SL_LAYER_TEXT)
    {
      layer.x = screen->width / 2;
      layer.y = (screen->height - layer.size) / 2;
    }

  put_on_top (self, layer, _ ("Add Layer"));
  if (sl_layer_has_glyphs (&layer))
    g_signal_emit_by_name (self, "activated");
}

void
sl_studio_add_shared_layer (SlStudio *self, GVariant *name)
{
  g_autoptr (GPtrArray) shared =
      sl_project_list_shared_layers (sl_document_view_get_project (SL_DOCUMENT_VIEW (self)));

  for (guint i = 0; i < shared->len; i++)
    if (g_str_equal (((const SlLayer *) shared->pdata[i])->shared_name, g_variant_get_string (name, NULL)))
      {
        SlLayer layer = sl_layer_copy (shared->pdata[i]);

        layer.is_hidden = FALSE;
        put_on_top (self, layer, _ ("Add Layer"));
        return;
      }
}

void
sl_studio_duplicate_layer (SlStudio *self, GVariant *parameter)
{
  SlLayer layer = sl_layer_copy (sl_easel_get_layer (sl_easel_view_get_easel (self)));

  layer.shared_name = NULL;
  sl_layer_move (&layer, (SlPoint){ 2, 2 });
  put_on_top (self, layer, _ ("Duplicate Layer"));
}

void
sl_studio_delete (SlStudio *self, GVariant *parameter)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  SlRect marquee = sl_picture_canvas_get_marquee (self->canvas);
  guint n_layers = sl_easel_count_chosen_layers (easel);
  SlFrame *frame;

  if (marquee.width == 0)
    {
      sl_easel_remove_layers (easel);
      sl_easel_commit (easel, ngettext ("Delete Layer", "Delete Layers", n_layers), NULL);
      return;
    }

  sl_easel_choose_layer (easel, -1);
  frame = sl_easel_edit_frame (easel);
  sl_brush_cover (
      &(SlBrush){ frame, sl_easel_get_screen (easel), sl_frame_prepare_pixels (frame, -1), .erases = TRUE },
      marquee);
  sl_easel_commit (easel, _ ("Erase"), NULL);
}

/* A picture's counterpart in another frame is the one at its position, or else the topmost. */
void
sl_studio_spread_settings (SlStudio *self, GVariant *parameter)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  g_auto (SlLayer) model = sl_layer_copy (sl_easel_get_layer (easel));
  guint position = sl_easel_get_layer_position (easel);
  SlPage *page = sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), _ ("Use Settings in All Frames"));

  for (guint i = 0; i < page->frames->len; i++)
    {
      const SlFrame *frame = sl_page_get_frame (page, i);
      int found =
          position < frame->layers->len && sl_frame_get_layer (frame, position)->type == SL_LAYER_IMAGE
              ? (int) position
              : sl_frame_find_layer (frame, SL_LAYER_IMAGE);

      if (found >= 0 && sl_frame_get_layer (frame, found)->shared_name == NULL)
        sl_layer_copy_options (sl_frame_get_layer (sl_page_edit_frame (page, i), found), &model);
    }
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

/* Other programs get the pixels that are seen there. */
void
sl_studio_copy (SlStudio *self, GVariant *parameter)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  const SlScreen *screen = sl_easel_get_screen (easel);
  SlRect marquee = sl_picture_canvas_get_marquee (self->canvas);
  const SlLayer *chosen = marquee.width > 0 ? NULL : sl_easel_get_layer (easel);
  SlRect area = chosen != NULL
                    ? sl_rect_clip (sl_layer_get_bounds (chosen, screen), sl_screen_get_rect (screen))
                    : marquee;
  g_autoptr (SlImage) image = sl_frame_capture (sl_easel_get_frame (easel), screen,
                                                area.width > 0 ? area : sl_screen_get_rect (screen));
  g_autoptr (GdkTexture) texture = gdk_texture_new_for_pixbuf ((GdkPixbuf *) sl_image_get_pixbuf (image));
  g_auto (SlLayer) pixels = sl_layer_make_image (image, NULL);
  g_autoptr (GdkContentProvider) content = NULL;

  pixels.type = SL_LAYER_PIXELS;
  pixels.x = area.x;
  pixels.y = area.y;
  content = gdk_content_provider_new_union (
      (GdkContentProvider *[]){
          gdk_content_provider_new_typed (sl_copied_layer_get_type (), chosen != NULL ? chosen : &pixels),
          gdk_content_provider_new_typed (GDK_TYPE_TEXTURE, texture) },
      2);
  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (self)), content);
}

static SlLayer
adopt_layer (SlStudio *self, const SlLayer *copied)
{
  g_autoptr (GPtrArray) shared =
      sl_project_list_shared_layers (sl_document_view_get_project (SL_DOCUMENT_VIEW (self)));
  SlLayer layer = sl_layer_copy (copied);

  if (sl_easel_get_subject (sl_easel_view_get_easel (self))->type != SL_SUBJECT_TEMPLATE)
    {
      layer.slot = SL_SLOT_NONE;
      layer.row = SL_ROW_ONCE;
    }
  if (sl_layer_clashes (&layer, shared) ||
      sl_frame_find_shared_layer (sl_easel_get_frame (sl_easel_view_get_easel (self)), layer.shared_name) >=
          0)
    layer.shared_name = NULL;
  return layer;
}

static void
paste_texture (SlStudio *self, GdkTexture *texture)
{
  g_autoptr (GdkPixbuf) pixbuf = NULL;
  g_autoptr (SlImage) image = NULL;
  SlLayer layer;

  if (MAX (gdk_texture_get_width (texture), gdk_texture_get_height (texture)) > SL_MAX_IMAGE_SIDE)
    {
      sl_document_notify_user (sl_easel_view_get_document (self),
                               _ ("The picture is over %d pixels wide or high"), SL_MAX_IMAGE_SIDE);
      return;
    }

  pixbuf = gdk_pixbuf_get_from_texture (texture);
  image = sl_image_new_from_pixbuf (pixbuf);
  layer = sl_layer_make_image (image, NULL);
  sl_layer_place_picture (&layer, sl_easel_get_screen (sl_easel_view_get_easel (self)));
  put_on_top (self, layer, _ ("Paste"));
}

static void
paste_text (SlStudio *self, const char *text)
{
  SlLayer layer = sl_layer_make_text (text, 0, 0);

  layer.width = sl_easel_get_screen (sl_easel_view_get_easel (self))->width;
  sl_layer_render_glyphs (&layer);
  put_on_top (self, layer, _ ("Paste"));
}

static void
paste_files (SlStudio *self, const GSList *files)
{
  SlPictureTarget target = sl_picture_target_make (sl_easel_view_get_document (self), SL_PICTURES_AS_LAYER);

  sl_picture_target_take_files (&target, GTK_WIDGET (self), files);
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (SlStudio) self = user_data;
  const GValue *value = gdk_clipboard_read_value_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (!sl_easel_view_is_editable (self))
    return;

  if (value == NULL || g_value_peek_pointer (value) == NULL)
    sl_document_notify_user (sl_easel_view_get_document (self), _ ("The clipboard holds no picture or text"));
  else if (G_VALUE_HOLDS (value, sl_copied_layer_get_type ()))
    put_on_top (self, adopt_layer (self, g_value_get_boxed (value)), _ ("Paste"));
  else if (G_VALUE_HOLDS (value, GDK_TYPE_TEXTURE))
    paste_texture (self, g_value_get_object (value));
  else if (G_VALUE_HOLDS_STRING (value))
    paste_text (self, g_value_get_string (value));
  else
    paste_files (self, g_value_get_boxed (value));
}

void
sl_studio_paste (SlStudio *self, GVariant *parameter)
{
  const GType preferred[] = { sl_copied_layer_get_type (), GDK_TYPE_TEXTURE, GDK_TYPE_FILE_LIST,
                              G_TYPE_STRING };
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (self));
  guint i = 0;

  while (i + 1 < G_N_ELEMENTS (preferred) &&
         !gdk_content_formats_contain_gtype (gdk_clipboard_get_formats (clipboard), preferred[i]))
    i++;
  gdk_clipboard_read_value_async (clipboard, preferred[i], G_PRIORITY_DEFAULT, NULL, on_pasted,
                                  g_object_ref (self));
}
