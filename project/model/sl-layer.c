/* One thing drawn on a frame. */
#include "project/model/sl-layer.h"

#include "project/model/sl-text.h"

#define KEY_LENGTH 16

SlLayer
sl_layer_make_image (SlImage *image, const char *path)
{
  return (SlLayer){ .type = SL_LAYER_IMAGE,
                    .image = sl_image_ref (image),
                    .path = path != NULL ? g_canonicalize_filename (path, NULL) : NULL };
}

SlLayer
sl_layer_make_text (const char *text, int x, int y)
{
  return (SlLayer){
    .type = SL_LAYER_TEXT,
    .x = x,
    .y = y,
    .ink = SL_INK_FOREGROUND,
    .text = sl_text_make_savable (text),
    .font = g_intern_static_string (SL_DEFAULT_FONT),
    .size = SL_DEFAULT_TEXT_SIZE,
  };
}

SlLayer
sl_layer_make_rectangle (int x, int y, int width, int height)
{
  return (SlLayer){
    .type = SL_LAYER_RECTANGLE, .x = x, .y = y, .ink = SL_INK_FOREGROUND, .width = width, .height = height
  };
}

SlLayer
sl_layer_copy (const SlLayer *self)
{
  SlLayer copy = *self;

  copy.path = g_strdup (self->path);
  copy.text = g_strdup (self->text);
  if (copy.image != NULL)
    sl_image_ref (copy.image);
  if (copy.glyphs.bits != NULL)
    g_bytes_ref (copy.glyphs.bits);
  return copy;
}

void
sl_layer_clear (SlLayer *self)
{
  g_clear_pointer (&self->image, sl_image_unref);
  g_clear_pointer (&self->path, g_free);
  g_clear_pointer (&self->text, g_free);
  g_clear_pointer (&self->glyphs.bits, g_bytes_unref);
}

char *
sl_layer_dup_glyphs_key (const SlLayer *self)
{
  /* Saved files hold these keys, so this recipe is part of the format. */
  g_autofree char *recipe = g_strdup_printf ("%s\n%d %d %d %d\n%s", self->font, self->size,
                                             self->is_bold ? 1 : 0, self->alignment, self->width, self->text);
  g_autofree char *digest = g_compute_checksum_for_string (G_CHECKSUM_MD5, recipe, -1);

  return g_strndup (digest, KEY_LENGTH);
}
