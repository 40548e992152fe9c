/* Where expansion gets the pixels of texts and icons. */
#include "project/style/sl-typecase.h"

#include "project/render/sl-render.h"

void
sl_typecase_set (const SlTypecase *self, SlLayer *layer)
{
  g_autofree char *key = NULL;
  const SlGlyphs *glyphs;

  if (!sl_layer_has_glyphs (layer))
    return;

  key = sl_layer_dup_glyphs_key (layer);
  glyphs = sl_glyph_store_lookup (self->store, key);
  if (glyphs == NULL)
    {
      sl_layer_render_glyphs (layer);
      glyphs = sl_glyph_store_add (self->store, key, layer->glyphs);
    }
  else
    g_bytes_unref (layer->glyphs.bits);

  layer->glyphs = *glyphs;
  g_bytes_ref (glyphs->bits);
  if (self->used != NULL)
    g_hash_table_insert (self->used, g_steal_pointer (&key), (gpointer) glyphs);
}

const char *
sl_typecase_translate (const SlTypecase *self, const char *text)
{
  const char *translated = sl_translation_lookup (self->translation, text);

  return translated != NULL ? translated : text;
}

gboolean
sl_typecase_translate_layer (const SlTypecase *self, SlLayer *layer)
{
  const char *translated = sl_translation_lookup (self->translation, layer->text);

  if (translated == NULL)
    return FALSE;

  g_free (layer->text);
  layer->text = g_strdup (translated);
  sl_typecase_set (self, layer);
  return TRUE;
}
