/* The files of an export that follow from the memory alone. */
#include "project/export/sl-export-memory.h"

#include "project/export/sl-export.h"

static void
clear_file (SlMemoryFile *file)
{
  g_free (file->name);
}

static void
list_bitmaps (const SlMemory *memory, const SlScreen *screen, GArray *files)
{
  guint first = 0;
  guint address = 0;

  while ((address = sl_memory_next_picture (memory, screen, address)) != 0)
    {
      SlMemoryFile file = { NULL, memory, screen, sl_memory_get_picture (memory, screen, address) };

      if (first == 0 || sl_memory_get_picture (memory, screen, address - 1) == NULL)
        first = address;
      file.name = g_strdup_printf (SL_EXPORT_IMAGES "/%s-%04X/%04X.bmp", screen->id, first, address);
      g_array_append_val (files, file);
    }
}

GArray *
sl_memory_list_files (const SlMemory *memory)
{
  GArray *files = g_array_new (FALSE, FALSE, sizeof (SlMemoryFile));

  g_array_set_clear_func (files, (GDestroyNotify) clear_file);
  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    list_bitmaps (memory, &sl_screens[i], files);
  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    {
      SlMemoryFile file = { .memory = memory, .bank = sl_kit_get_bank (sl_memory_get_kit (memory), i) };

      if (file.bank == NULL)
        continue;
      file.name = g_strdup_printf (SL_EXPORT_TABLE, file.bank->id);
      g_array_append_val (files, file);
    }
  return files;
}

/* Each number ends in H, as in the manuals, so that no spreadsheet takes it for a decimal one. */
static GBytes *
format_table (const SlMemory *memory, const SlBank *bank)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  GString *table = g_string_new ("Current Address");
  guint address = 0;

  for (const SlField *field = bank->fields; field < bank->fields + bank->n_fields; field++)
    if (sl_kit_has_field (kit, bank, field))
      g_string_append_printf (table, ",%s", field->heading);

  while ((address = sl_memory_next_block (memory, bank, address)) != 0)
    {
      g_string_append_printf (table, "\n%04XH", address);
      for (const SlField *field = bank->fields; field < bank->fields + bank->n_fields; field++)
        if (sl_kit_has_field (kit, bank, field))
          g_string_append_printf (table, ",%0*XH", (int) field->size * 2,
                                  sl_block_get (sl_memory_get_block (memory, bank, address), field));
    }

  return g_string_free_to_bytes (g_string_append_c (table, '\n'));
}

GBytes *
sl_memory_file_make (const SlMemoryFile *self)
{
  if (self->bank != NULL)
    return format_table (self->memory, self->bank);
  return sl_export_bitmap (self->screen, self->picture);
}
