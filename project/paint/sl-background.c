/* A frame's background. */
#include "project/paint/sl-background.h"

#include "project/model/sl-layer-geometry.h"

static gboolean
has_background (const SlFrame *self, const SlScreen *screen)
{
  const SlLayer *layer = self->layers->len > 0 ? sl_frame_get_layer (self, 0) : NULL;

  if (layer == NULL || layer->type != SL_LAYER_RECTANGLE || layer->is_outline || layer->shared_name != NULL)
    return FALSE;
  return sl_rect_encloses (sl_layer_get_bounds (layer, screen), sl_screen_get_rect (screen));
}

SlInk
sl_frame_get_background (const SlFrame *self, const SlScreen *screen)
{
  return has_background (self, screen) ? sl_frame_get_layer (self, 0)->ink : SL_INK_BACKGROUND;
}

void
sl_frame_set_background (SlFrame *self, const SlScreen *screen, SlInk ink)
{
  if (sl_frame_get_background (self, screen) == ink)
    return;

  if (!has_background (self, screen))
    {
      SlLayer rectangle = sl_layer_make_rectangle (0, 0, screen->width, screen->height);

      g_array_prepend_val (self->layers, rectangle);
    }
  sl_frame_get_layer (self, 0)->ink = ink;
}
