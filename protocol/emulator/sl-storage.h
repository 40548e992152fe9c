/* An emulated controller's card or flash. */
#pragma once

#include "protocol/kit/sl-memory.h"

typedef struct _SlStorage SlStorage;

/* If @is_used, every address holds leftovers until it is written or erased. */
SlStorage *sl_storage_new (const SlKit *kit, gboolean is_used);
void sl_storage_free (SlStorage *self);

/* Makes it NOR flash: unwritten bytes are FF, and a write only clears bits. */
void sl_storage_make_flash (SlStorage *self);

/* Blocks that were never written are no longer zeros. */
void sl_storage_litter_blocks (SlStorage *self);
void sl_storage_load (SlStorage *self, SlMemory *memory);
void sl_storage_erase (SlStorage *self);

GBytes *sl_storage_read_picture (const SlStorage *self, const SlScreen *screen, guint address);
void sl_storage_write_picture (SlStorage *self, const SlScreen *screen, guint address, const guint8 *data);

/* FALSE if the block was never written; @block then holds the unwritten bytes. */
gboolean sl_storage_read_block (const SlStorage *self, const SlBank *bank, guint address, SlBlock *block);
void sl_storage_write_block (SlStorage *self, const SlBank *bank, guint address, const guint8 *data,
                             gsize size);
