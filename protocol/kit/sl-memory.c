/* Everything that a controller stores: pictures, attribute blocks and setup. */
#include "protocol/kit/sl-memory.h"

struct _SlMemory
{
  const SlKit *kit;
  /* Indexed by address. A block of size 0 is no block. */
  GPtrArray *pictures[SL_N_SCREENS];
  GArray *blocks[SL_N_BANKS];
  guint16 starts[SL_N_DISPLAYS];
  SlSetup *setup;
  SlQuirkFlags quirks;
};

struct _SlMemoryBuilder
{
  SlMemory *memory;
};

SlMemoryBuilder *
sl_memory_builder_new (const SlKit *kit)
{
  SlMemoryBuilder *self = g_new (SlMemoryBuilder, 1);
  SlMemory *memory = g_atomic_rc_box_new0 (SlMemory);

  memory->kit = kit;
  memory->setup = sl_setup_new ();
  for (guint i = 0; i < SL_N_SCREENS; i++)
    memory->pictures[i] = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  for (guint i = 0; i < SL_N_BANKS; i++)
    memory->blocks[i] = g_array_new (FALSE, TRUE, sizeof (SlBlock));
  for (guint i = 0; i < kit->n_displays; i++)
    memory->starts[kit->displays[i].number] = kit->displays[i].factory_start;

  self->memory = memory;
  return self;
}

void
sl_memory_builder_free (SlMemoryBuilder *self)
{
  sl_memory_unref (sl_memory_builder_end (self));
}

void
sl_memory_builder_set_picture (SlMemoryBuilder *self, const SlScreen *screen, guint address, GBytes *picture)
{
  GPtrArray *pictures = self->memory->pictures[screen->index];

  g_assert (g_bytes_get_size (picture) == sl_screen_get_picture_size (screen));

  if (address >= pictures->len)
    g_ptr_array_set_size (pictures, (int) address + 1);
  g_bytes_ref (picture);
  g_bytes_unref (pictures->pdata[address]);
  pictures->pdata[address] = picture;
}

void
sl_memory_builder_set_block (SlMemoryBuilder *self, const SlBank *bank, guint address, const SlBlock *block)
{
  GArray *blocks = self->memory->blocks[bank->index];

  if (address >= blocks->len)
    g_array_set_size (blocks, address + 1);
  g_array_index (blocks, SlBlock, address) = *block;
}

void
sl_memory_builder_set_start (SlMemoryBuilder *self, guint display, guint address)
{
  self->memory->starts[display] = address;
}

void
sl_memory_builder_set_setting (SlMemoryBuilder *self, const SlSettingValue *value)
{
  sl_setup_set (self->memory->setup, value);
}

void
sl_memory_builder_set_number (SlMemoryBuilder *self, const SlSetting *setting, guint index, guint number)
{
  sl_memory_builder_set_setting (self, &(SlSettingValue){ setting, index,
                                                          setting->type == SL_SETTING_CHOICE
                                                              ? number
                                                              : CLAMP (number, setting->min, setting->max) });
}

void
sl_memory_builder_set_quirks (SlMemoryBuilder *self, SlQuirkFlags quirks)
{
  self->memory->quirks = quirks;
}

const SlMemory *
sl_memory_builder_peek (const SlMemoryBuilder *self)
{
  return self->memory;
}

SlMemory *
sl_memory_builder_end (SlMemoryBuilder *self)
{
  SlMemory *memory = self->memory;

  g_free (self);
  return memory;
}

SlMemory *
sl_memory_ref (SlMemory *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_memory (SlMemory *self)
{
  for (guint i = 0; i < SL_N_SCREENS; i++)
    g_ptr_array_unref (self->pictures[i]);
  for (guint i = 0; i < SL_N_BANKS; i++)
    g_array_unref (self->blocks[i]);
  sl_setup_free (self->setup);
}

void
sl_memory_unref (SlMemory *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_memory);
}

const SlKit *
sl_memory_get_kit (const SlMemory *self)
{
  return self->kit;
}

const SlSetup *
sl_memory_get_setup (const SlMemory *self)
{
  return self->setup;
}

SlQuirkFlags
sl_memory_get_quirks (const SlMemory *self)
{
  return self->quirks;
}

guint
sl_memory_get_start (const SlMemory *self, guint display)
{
  return self->starts[display];
}

GBytes *
sl_memory_get_picture (const SlMemory *self, const SlScreen *screen, guint address)
{
  const GPtrArray *pictures = self->pictures[screen->index];

  return address < pictures->len ? pictures->pdata[address] : NULL;
}

const SlBlock *
sl_memory_get_block (const SlMemory *self, const SlBank *bank, guint address)
{
  const GArray *blocks = self->blocks[bank->index];

  if (address >= blocks->len || g_array_index (blocks, SlBlock, address).size == 0)
    return NULL;
  return &g_array_index (blocks, SlBlock, address);
}

guint
sl_memory_next_picture (const SlMemory *self, const SlScreen *screen, guint address)
{
  while (++address < self->pictures[screen->index]->len)
    if (sl_memory_get_picture (self, screen, address) != NULL)
      return address;

  return 0;
}

guint
sl_memory_next_block (const SlMemory *self, const SlBank *bank, guint address)
{
  while (++address < self->blocks[bank->index]->len)
    if (sl_memory_get_block (self, bank, address) != NULL)
      return address;

  return 0;
}
