/* What one expansion has worked out. */
#include "project/expand/sl-memo.h"

typedef struct
{
  char *key;
  gpointer result;
  GDestroyNotify free_result;
  GPtrArray *frames;
} Entry;

struct _SlMemo
{
  GHashTable *entries;
  const SlMemo *previous;
};

static void
clear_entry (Entry *entry)
{
  g_free (entry->key);
  entry->free_result (entry->result);
  g_ptr_array_unref (entry->frames);
}

static void
release_entry (gpointer entry)
{
  g_atomic_rc_box_release_full (entry, (GDestroyNotify) clear_entry);
}

SlMemo *
sl_memo_new (const SlMemo *previous)
{
  SlMemo *self = g_new (SlMemo, 1);

  *self = (SlMemo){ g_hash_table_new_full (g_str_hash, g_str_equal, NULL, release_entry), previous };
  return self;
}

void
sl_memo_seal (SlMemo *self)
{
  self->previous = NULL;
}

void
sl_memo_free (SlMemo *self)
{
  g_hash_table_unref (self->entries);
  g_free (self);
}

gconstpointer
sl_memo_lookup (SlMemo *self, const char *key)
{
  Entry *entry = g_hash_table_lookup (self->entries, key);

  if (entry != NULL)
    return entry->result;

  entry = self->previous != NULL ? g_hash_table_lookup (self->previous->entries, key) : NULL;
  if (entry == NULL)
    return NULL;

  g_hash_table_replace (self->entries, entry->key, g_atomic_rc_box_acquire (entry));
  return entry->result;
}

void
sl_memo_insert (SlMemo *self, const char *key, gpointer result, GDestroyNotify free_result,
                const SlFrame *const *frames, guint n_frames)
{
  Entry *entry = g_atomic_rc_box_new (Entry);

  *entry = (Entry){ g_strdup (key), result, free_result,
                    g_ptr_array_new_full (n_frames, (GDestroyNotify) sl_frame_unref) };
  for (guint i = 0; i < n_frames; i++)
    if (frames[i] != NULL)
      g_ptr_array_add (entry->frames, sl_frame_ref ((SlFrame *) frames[i]));
  g_hash_table_replace (self->entries, entry->key, entry);
}
