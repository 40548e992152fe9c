/* The pixels of the texts and icons that expansion has needed, by sl_layer_dup_glyphs_key().
 *
 * Those of a saved file come first, so that it compiles alike without its fonts. All the versions of a
 * project share one store, which only ever grows. Any thread may use it.
 */
#pragma once

#include "project/model/sl-layer.h"

typedef struct _SlGlyphStore SlGlyphStore;

SlGlyphStore *sl_glyph_store_new (void);
SlGlyphStore *sl_glyph_store_ref (SlGlyphStore *self);
void sl_glyph_store_unref (SlGlyphStore *self);

/* The result is the store's; NULL if it has none. */
const SlGlyphs *sl_glyph_store_lookup (SlGlyphStore *self, const char *key);
/* Takes the bits of @glyphs, and returns what it now has for @key: the first stays. */
const SlGlyphs *sl_glyph_store_add (SlGlyphStore *self, const char *key, SlGlyphs glyphs);
