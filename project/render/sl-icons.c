/* Finds and draws the icons. */
#include "project/render/sl-icons.h"

#include "project/render/sl-render-private.h"

#include <glib/gi18n.h>
#include <string.h>

const SlIcon *
sl_icon_find (const char *id)
{
  for (const SlIcon *icon = sl_icons; icon->id != NULL; icon++)
    if (g_ascii_strcasecmp (icon->id, id) == 0)
      return icon;
  return NULL;
}

char *
sl_icon_dup_label (const SlIcon *self)
{
  return g_strndup (_ (self->words), strcspn (_ (self->words), ";"));
}

gboolean
sl_icon_matches (const SlIcon *self, const char *query)
{
  return g_str_match_string (query, _ (self->words), TRUE) || g_str_match_string (query, self->words, TRUE);
}

SlGlyphs
sl_icon_render (const SlLayer *layer)
{
  const SlIcon *icon = sl_icon_find (layer->icon);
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
