/* An emulated controller's card or flash. */
#include "protocol/emulator/sl-storage.h"

#include <string.h>

/* Reads fall through three layers, so that loading a memory copies nothing. */
struct _SlStorage
{
  const SlKit *kit;
  SlMemoryBuilder *written;
  SlMemory *loaded;
  gboolean has_leftovers;
  gboolean has_litter;
  gboolean is_flash;
};

SlStorage *
sl_storage_new (const SlKit *kit, gboolean is_used)
{
  SlStorage *self = g_new0 (SlStorage, 1);

  self->kit = kit;
  self->written = sl_memory_builder_new (kit);
  self->has_leftovers = is_used;
  return self;
}

void
sl_storage_free (SlStorage *self)
{
  sl_memory_builder_free (self->written);
  g_clear_pointer (&self->loaded, sl_memory_unref);
  g_free (self);
}

void
sl_storage_make_flash (SlStorage *self)
{
  self->is_flash = TRUE;
}

void
sl_storage_litter_blocks (SlStorage *self)
{
  self->has_litter = TRUE;
}

void
sl_storage_erase (SlStorage *self)
{
  sl_memory_builder_free (self->written);
  self->written = sl_memory_builder_new (self->kit);
  g_clear_pointer (&self->loaded, sl_memory_unref);
  self->has_leftovers = FALSE;
}

void
sl_storage_load (SlStorage *self, SlMemory *memory)
{
  /* Flash cannot have been given a memory without an erase. */
  gboolean keeps_leftovers = self->has_leftovers && !self->is_flash;

  sl_memory_ref (memory);
  sl_storage_erase (self);
  self->loaded = memory;
  self->has_leftovers = keeps_leftovers;
}

GBytes *
sl_storage_read_picture (const SlStorage *self, const SlScreen *screen, guint address)
{
  GBytes *picture = sl_memory_get_picture (sl_memory_builder_peek (self->written), screen, address);
  gsize size = sl_screen_get_picture_size (screen);
  guint8 *data;

  if (picture == NULL && self->loaded != NULL)
    picture = sl_memory_get_picture (self->loaded, screen, address);
  if (picture != NULL)
    return g_bytes_ref (picture);

  data = g_malloc (size);
  memset (data, self->is_flash ? 0xFF : 0x00, size);
  for (gsize i = 0; self->has_leftovers && i < size; i++)
    data[i] = (i * 7 + address) & 0xFF;
  return g_bytes_new_take (data, size);
}

static void
overwrite (const SlStorage *self, guint8 *cells, const guint8 *data, gsize size)
{
  for (gsize i = 0; i < size; i++)
    cells[i] = self->is_flash ? cells[i] & data[i] : data[i];
}

void
sl_storage_write_picture (SlStorage *self, const SlScreen *screen, guint address, const guint8 *data)
{
  gsize size;
  guint8 *cells = g_bytes_unref_to_data (sl_storage_read_picture (self, screen, address), &size);
  g_autoptr (GBytes) picture = NULL;

  overwrite (self, cells, data, size);
  picture = g_bytes_new_take (cells, size);
  sl_memory_builder_set_picture (self->written, screen, address, picture);
}

/* A block that does as much harm as it can: every link is set, and its timer runs. */
static void
make_leftover_block (const SlStorage *self, const SlBank *bank, guint address, SlBlock *block)
{
  for (guint i = 0; i < bank->n_fields; i++)
    {
      const SlField *field = &bank->fields[i];

      if (sl_kit_has_field (self->kit, bank, field))
        sl_block_set (block, field,
                      field->role == SL_FIELD_END ? address : 0x11 + (address + i * 0x28) % 0x69);
    }
}

gboolean
sl_storage_read_block (const SlStorage *self, const SlBank *bank, guint address, SlBlock *block)
{
  const SlBlock *stored = sl_memory_get_block (sl_memory_builder_peek (self->written), bank, address);

  if (stored == NULL && self->loaded != NULL)
    stored = sl_memory_get_block (self->loaded, bank, address);
  if (stored != NULL)
    {
      *block = *stored;
      return TRUE;
    }

  *block = sl_kit_make_block (self->kit, bank);
  if (self->has_leftovers || self->has_litter)
    make_leftover_block (self, bank, address, block);
  else if (self->is_flash)
    memset (block->bytes, 0xFF, block->size);
  return self->has_leftovers;
}

void
sl_storage_write_block (SlStorage *self, const SlBank *bank, guint address, const guint8 *data, gsize size)
{
  SlBlock block;

  sl_storage_read_block (self, bank, address, &block);
  block.size = size;
  overwrite (self, block.bytes, data, size);
  sl_memory_builder_set_block (self->written, bank, address, &block);
}
