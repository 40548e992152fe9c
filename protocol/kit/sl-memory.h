/* Everything that a controller stores: pictures, attribute blocks and setup.
 *
 * A memory is filled through a builder and never changes afterwards, so any thread may read it.
 */
#pragma once

#include "protocol/kit/sl-kit.h"
#include "protocol/kit/sl-quirks.h"

typedef struct _SlMemory SlMemory;
typedef struct _SlMemoryBuilder SlMemoryBuilder;

SlMemoryBuilder *sl_memory_builder_new (const SlKit *kit);
void sl_memory_builder_free (SlMemoryBuilder *self);
void sl_memory_builder_set_picture (SlMemoryBuilder *self, const SlScreen *screen, guint address,
                                    GBytes *picture);
void sl_memory_builder_set_block (SlMemoryBuilder *self, const SlBank *bank, guint address,
                                  const SlBlock *block);
void sl_memory_builder_set_start (SlMemoryBuilder *self, guint display, guint address);
void sl_memory_builder_set_setting (SlMemoryBuilder *self, const SlSettingValue *value);
/* @number is brought into the setting's range. */
void sl_memory_builder_set_number (SlMemoryBuilder *self, const SlSetting *setting, guint index,
                                   guint number);
/* Of the controller that the memory has been corrected for. */
void sl_memory_builder_set_quirks (SlMemoryBuilder *self, SlQuirkFlags quirks);
/* What has been set so far; valid as long as the builder is. */
const SlMemory *sl_memory_builder_peek (const SlMemoryBuilder *self);
/* Frees the builder. */
SlMemory *sl_memory_builder_end (SlMemoryBuilder *self);

SlMemory *sl_memory_ref (SlMemory *self);
void sl_memory_unref (SlMemory *self);

const SlKit *sl_memory_get_kit (const SlMemory *self);
const SlSetup *sl_memory_get_setup (const SlMemory *self);
SlQuirkFlags sl_memory_get_quirks (const SlMemory *self);
guint sl_memory_get_start (const SlMemory *self, guint display);

/* Owned by the memory; NULL where nothing is stored. */
GBytes *sl_memory_get_picture (const SlMemory *self, const SlScreen *screen, guint address);
const SlBlock *sl_memory_get_block (const SlMemory *self, const SlBank *bank, guint address);

/* The first address above @address that holds one, or 0. */
guint sl_memory_next_picture (const SlMemory *self, const SlScreen *screen, guint address);
guint sl_memory_next_block (const SlMemory *self, const SlBank *bank, guint address);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlMemory, sl_memory_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlMemoryBuilder, sl_memory_builder_free)
