/* Finds and draws the icons. */
#include "project/render/sl-icons.h"

#include "project/render/sl-render-private.h"

#include <glib/gi18n.h>
#include <string.h>

#define SMALL_SUFFIX "-small"
#define SMALL_SIZE 9
#define SMALLEST_CLEAR_OUTLINE 12

static const SlIcon *
find_in (const SlIcon *icons, const char *id)
{
  for (const SlIcon *icon = icons; icon->id != NULL; icon++)
    if (g_ascii_strcasecmp (icon->id, id) == 0)
      return icon;
  return NULL;
}

const SlIcon *
sl_icon_find (const char *id)
{
  const SlIcon *icon = find_in (sl_icons, id);

  return icon != NULL ? icon : find_in (sl_small_icons, id);
}

const SlIcon *
sl_icon_get_sharpest (const SlIcon *self, int size)
{
  g_autofree char *id = g_strconcat (self->id, SMALL_SUFFIX, NULL);
  const SlIcon *twin =
      size >= SMALL_SIZE && size < SMALLEST_CLEAR_OUTLINE ? find_in (sl_small_icons, id) : NULL;

  return twin != NULL ? twin : self;
}

static const char *
get_words (const SlIcon *self)
{
  g_autofree char *twin_id = NULL;

  if (self->words != NULL)
    return self->words;

  twin_id = g_strndup (self->id, strlen (self->id) - strlen (SMALL_SUFFIX));
  return find_in (sl_icons, twin_id)->words;
}

char *
sl_icon_dup_label (const SlIcon *self)
{
  const char *words = _ (get_words (self));

  return g_strndup (words, strcspn (words, ";"));
}

gboolean
sl_icon_matches (const SlIcon *self, const char *query)
{
  const char *words = get_words (self);

  return g_str_match_string (query, _ (words), TRUE) || g_str_match_string (query, words, TRUE);
}

static SlGlyphs
render_pixels (const SlIcon *icon, const SlLayer *layer)
{
  int n_columns = (int) strcspn (icon->pixels, " ");
  int n_rows = (int) (strlen (icon->pixels) + 1) / (n_columns + 1);
  int zoom = MAX (MIN (layer->width / n_columns, layer->height / n_rows), 1);
  int width = n_columns * zoom;
  int height = n_rows * zoom;
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, width, height);
  guint8 *row = cairo_image_surface_get_data (surface);

  for (int y = 0; y < height; y++, row += cairo_image_surface_get_stride (surface))
    for (int x = 0; x < width; x++)
      row[x] = icon->pixels[y / zoom * (n_columns + 1) + x / zoom] == '#' ? G_MAXUINT8 : 0;
  return sl_glyphs_make_from_surface (surface,
                                      (SlPoint){ (layer->width - width) / 2, (layer->height - height) / 2 });
}

static SlGlyphs
render_outline (const SlIcon *icon, const SlLayer *layer)
{
  g_autofree char *svg = g_strdup_printf (
      "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 16 16'>"
      "<path fill-rule='evenodd' d='%s'/><path fill='none' stroke='black' stroke-width='2' d='%s'/></svg>",
      layer->width, layer->height, icon->fill, icon->stroke != NULL ? icon->stroke : "");
  g_autoptr (GdkPixbufLoader) loader = gdk_pixbuf_loader_new_with_type ("svg", NULL);
  gboolean is_drawn = loader != NULL &&
                      gdk_pixbuf_loader_write (loader, (const guchar *) svg, strlen (svg), NULL) &&
                      gdk_pixbuf_loader_close (loader, NULL);
  const GdkPixbuf *pixbuf = is_drawn ? gdk_pixbuf_loader_get_pixbuf (loader) : NULL;
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, layer->width, layer->height);
  SlGlyphs glyphs;

  for (int y = 0; pixbuf != NULL && y < layer->height; y++)
    for (int x = 0; x < layer->width; x++)
      cairo_image_surface_get_data (surface)[y * cairo_image_surface_get_stride (surface) + x] =
          gdk_pixbuf_read_pixels (pixbuf)[y * gdk_pixbuf_get_rowstride (pixbuf) + x * 4 + 3];

  glyphs = sl_glyphs_make_from_surface (surface, (SlPoint){ 0, 0 });
  glyphs.font_was_missing = pixbuf == NULL;
  return glyphs;
}

SlGlyphs
sl_icon_render (const SlLayer *layer)
{
  const SlIcon *icon = sl_icon_find (layer->icon);

  return icon->pixels != NULL ? render_pixels (icon, layer) : render_outline (icon, layer);
}
