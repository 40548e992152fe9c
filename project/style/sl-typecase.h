/* Where expansion gets the pixels of texts and icons: from the project's store, else freshly drawn. */
#pragma once

#include "project/model/sl-glyph-store.h"
#include "project/model/sl-page.h"
#include "project/model/sl-translation.h"

typedef struct
{
  SlGlyphStore *store;
  /* NULL for the language that the project is written in. */
  const SlTranslation *translation;
  /* NULL, or a table that is given every key that was asked for, with its SlGlyphs. */
  GHashTable *used;
} SlTypecase;

/* Gives a text or an icon its glyphs, and leaves any other layer alone. */
void sl_typecase_set (const SlTypecase *self, SlLayer *layer);
/* @text itself if it has no entry. */
const char *sl_typecase_translate (const SlTypecase *self, const char *text);
/* Returns whether it was a text that has an entry. */
gboolean sl_typecase_translate_layer (const SlTypecase *self, SlLayer *layer);
