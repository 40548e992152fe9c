/* What the exports that draw through Cairo share. */
#include "project/export/sl-drawing.h"

#include <string.h>

/* Viewers smooth a picture that they enlarge, so it is handed over large. */
#define PICTURE_ZOOM 4

SlDrawingFormat
sl_drawing_format_for_path (const char *path)
{
  static const char *const suffixes[SL_DRAWING_UNKNOWN] = { ".svg", ".png", ".pdf" };
  const char *suffix = strrchr (path, '.');

  for (SlDrawingFormat format = 0; suffix != NULL && format < SL_DRAWING_UNKNOWN; format++)
    if (g_ascii_strcasecmp (suffix, suffixes[format]) == 0)
      return format;
  return SL_DRAWING_UNKNOWN;
}

void
sl_cairo_print (cairo_t *cr, const char *text, const char *font_name, SlRect box, PangoAlignment alignment,
                SlRgb color)
{
  g_autoptr (PangoLayout) layout = pango_cairo_create_layout (cr);
  g_autoptr (PangoFontDescription) font = pango_font_description_from_string (font_name);

  pango_layout_set_font_description (layout, font);
  pango_layout_set_width (layout, CLAMP (box.width, 1, G_MAXINT16) * PANGO_SCALE);
  pango_layout_set_height (layout, CLAMP (box.height, 0, G_MAXINT16) * PANGO_SCALE);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_alignment (layout, alignment);
  pango_layout_set_text (layout, text, -1);
  sl_cairo_set_color (cr, color, 1);
  cairo_move_to (cr, box.x, box.y);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

void
sl_cairo_draw_picture (cairo_t *cr, const SlDisplay *display, GBytes *stored, SlRgb light)
{
  const SlScreen *screen = display->screen;
  g_autoptr (GBytes) picture = sl_display_crop_picture (display, stored);
  int width = screen->width * PICTURE_ZOOM;
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, screen->height * PICTURE_ZOOM);
  SlRgb *enlarged = (SlRgb *) cairo_image_surface_get_data (surface);
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  sl_screen_decode (screen, picture, pixels);
  for (int i = 0; i < width * screen->height * PICTURE_ZOOM; i++)
    enlarged[i] =
        sl_rgb_light (pixels[i / width / PICTURE_ZOOM * screen->width + i % width / PICTURE_ZOOM], light);
  cairo_surface_mark_dirty (surface);

  cairo_save (cr);
  cairo_scale (cr, 1.0 / PICTURE_ZOOM, 1.0 / PICTURE_ZOOM);
  cairo_set_source_surface (cr, surface, 0, 0);
  cairo_paint (cr);
  cairo_restore (cr);
  cairo_surface_destroy (surface);
}

cairo_status_t
sl_cairo_append_output (void *output, const unsigned char *bytes, unsigned int size)
{
  g_byte_array_append (output, bytes, size);
  return CAIRO_STATUS_SUCCESS;
}
