/* The pixels of the texts and icons that expansion has needed. */
#include "project/model/sl-glyph-store.h"

struct _SlGlyphStore
{
  GMutex mutex;
  GHashTable *glyphs;
};

static void
free_glyphs (SlGlyphs *glyphs)
{
  g_bytes_unref (glyphs->bits);
  g_free (glyphs);
}

SlGlyphStore *
sl_glyph_store_new (void)
{
  SlGlyphStore *self = g_atomic_rc_box_new0 (SlGlyphStore);

  g_mutex_init (&self->mutex);
  self->glyphs = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) free_glyphs);
  return self;
}

SlGlyphStore *
sl_glyph_store_ref (SlGlyphStore *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_store (SlGlyphStore *self)
{
  g_hash_table_unref (self->glyphs);
  g_mutex_clear (&self->mutex);
}

void
sl_glyph_store_unref (SlGlyphStore *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_store);
}

const SlGlyphs *
sl_glyph_store_lookup (SlGlyphStore *self, const char *key)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  return g_hash_table_lookup (self->glyphs, key);
}

const SlGlyphs *
sl_glyph_store_add (SlGlyphStore *self, const char *key, SlGlyphs glyphs)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  SlGlyphs *kept = g_hash_table_lookup (self->glyphs, key);

  if (kept != NULL)
    {
      g_bytes_unref (glyphs.bits);
      return kept;
    }

  kept = g_memdup2 (&glyphs, sizeof glyphs);
  g_hash_table_insert (self->glyphs, g_strdup (key), kept);
  return kept;
}
