/* Chooses how and at what size a text layer is set. */
#include "project/model/sl-text.h"
#include "project/render/sl-bitmap-font.h"
#include "project/render/sl-render-private.h"
#include "project/render/sl-typesetting.h"

#define SMALLEST_LEGIBLE_SIZE 6

static gboolean
fits (const SlLayer *layer, const SlSetText *set)
{
  return !set->breaks_word && (layer->height == 0 || set->glyphs.y + set->glyphs.height <= layer->height);
}

SlGlyphs
sl_text_render (const SlLayer *layer)
{
  int size = sl_font_snap_size (layer->font, layer->size, FALSE);

  for (;;)
    {
      int smaller = sl_font_snap_size (layer->font, MAX (size - 1 - size / 32, SMALLEST_LEGIBLE_SIZE), FALSE);
      SlSetText set;

      if (!sl_typeset_with_bitmaps (layer, size, &set))
        sl_typeset_with_pango (layer, size, &set);
      if (!layer->shrinks || fits (layer, &set) || smaller >= size)
        return set.glyphs;

      g_bytes_unref (set.glyphs.bits);
      size = smaller;
    }
}

static int
get_centred_y (const SlLayer *layer, const SlScreen *screen)
{
  int n_lines = 1;

  for (const char *at = layer->text; *at != '\0'; at++)
    n_lines += *at == '\n';
  return (screen->height - n_lines * layer->size) / 2;
}

void
sl_frame_set_text (SlFrame *self, SlLayer *layer, const SlScreen *screen, const char *text, int size)
{
  gboolean is_centred = layer == NULL || layer->y == get_centred_y (layer, screen);
  char *savable = sl_text_make_savable (text);

  if (layer == NULL)
    {
      sl_frame_add_layer (self, sl_layer_make_text ("", screen->width / 2, 0));
      layer = sl_frame_get_layer (self, self->layers->len - 1);
      layer->alignment = SL_ALIGN_CENTER;
    }

  g_free (layer->text);
  layer->text = savable;
  layer->size = size;
  if (is_centred)
    layer->y = get_centred_y (layer, screen);
  sl_layer_render_glyphs (layer);
}
