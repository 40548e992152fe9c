/* Works out what a file of commands would leave in a controller. */
#include "project/import/sl-replay.h"

#include "project/compiler/sl-problem.h"
#include "project/sl-project-error.h"
#include "protocol/command/sl-recognition.h"
#include "protocol/driver/sl-driver.h"
#include "protocol/emulator/sl-emulator.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum
{
  TAKEN,
  LEFT_OUT,
  MISFIT
} Outcome;

static const SlBank *
find_bank (const SlKit *kit, const SlCommand *command)
{
  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    if (kit->family->driver->blocks[i].write == command)
      return sl_kit_get_bank (kit, i);
  return NULL;
}

static const SlScreen *
find_screen (const SlKit *kit, const SlCommand *command)
{
  for (guint i = 0; i < kit->n_displays; i++)
    if (kit->family->driver->pictures[kit->displays[i].stored_screen->index].write == command)
      return kit->displays[i].stored_screen;
  return NULL;
}

const SlKit *
sl_replay_choose_kit (const SlCommandFile *file, const SlKit *kit)
{
  for (guint i = 0; kit->is_modular && i < file->requests->len; i++)
    {
      const SlRequest *request = file->requests->pdata[i];

      if (find_bank (kit, request->command) != NULL)
        {
          g_auto (SlArguments) arguments = sl_request_get_arguments (request, kit);

          return sl_kit_with_modules (kit, arguments.n_modules);
        }
    }
  return kit;
}

/* The emulator knows what the command does to the picture or the block. */
static void
edit (SlMemoryBuilder *builder, const SlRequest *request, guint address)
{
  const SlMemory *memory = sl_memory_builder_peek (builder);
  const SlKit *kit = sl_memory_get_kit (memory);
  const SlDisplay *display = &kit->displays[0];
  g_autoptr (SlEmulator) emulator = sl_emulator_new (kit, SL_EMULATOR_NEW);
  g_autoptr (GBytes) picture = NULL;
  SlValue wire = sl_value_from_bytes (request->bytes);
  g_autoptr (GBytes) greeting = NULL;
  SlContact contact;
  SlBlock block;

  sl_emulator_load (emulator, (SlMemory *) memory);
  kit->family->driver->get_contact (memory, &contact);
  greeting = kit->family->driver->greet (&contact);
  sl_emulator_receive (emulator, g_bytes_get_data (greeting, NULL), g_bytes_get_size (greeting));
  sl_emulator_receive (emulator, wire.data, wire.size);
  picture = sl_emulator_read_picture (emulator, display->stored_screen, address);
  sl_memory_builder_set_picture (builder, display->stored_screen, address, picture);
  if (sl_emulator_read_block (emulator, display->bank, address, &block))
    sl_memory_builder_set_block (builder, display->bank, address, &block);
}

/* Every download has these, and a project makes its own. */
static gboolean
is_routine (const SlCommand *command)
{
  return (command->flags & (SL_COMMAND_RESTARTS | SL_COMMAND_ERASES)) ||
         g_strv_contains ((const char *const[]){ "call", "query", "stop", "run", NULL }, command->name);
}

static Outcome
replay_request (const SlRequest *request, SlMemoryBuilder *builder, gboolean takes_blocks,
                guint *block_address)
{
  const SlKit *kit = sl_memory_get_kit (sl_memory_builder_peek (builder));
  g_auto (SlArguments) arguments = sl_request_get_arguments (request, kit);
  const SlValue *values = arguments.values;
  const SlScreen *screen = find_screen (kit, request->command);
  const SlBank *bank = find_bank (kit, request->command);

  if (screen != NULL)
    {
      g_autoptr (GBytes) picture = g_bytes_new (values[1].data, values[1].size);

      sl_memory_builder_set_picture (builder, screen, values[0].number, picture);
    }
  else if (bank != NULL)
    {
      SlBlock block = sl_kit_make_block (kit, bank);

      if (values[1].size != block.size)
        return MISFIT;
      memcpy (block.bytes, values[1].data, block.size);
      if (takes_blocks)
        sl_memory_builder_set_block (builder, bank, *block_address = values[0].number, &block);
    }
  else if (request->command->flags & SL_COMMAND_EDITS)
    edit (builder, request, values[0].number);
  else if (!kit->family->driver->take_setup (builder, request->command, values) &&
           !is_routine (request->command))
    return LEFT_OUT;
  return TAKEN;
}

static gboolean
has_text (const SlCommand *command)
{
  for (const SlCommandPart *part = command->parts; part->type != SL_PART_END; part++)
    if (part->type == SL_PART_TEXT)
      return TRUE;
  return FALSE;
}

gboolean
sl_replay (const SlCommandFile *file, SlMemoryBuilder *builder, gboolean takes_blocks,
           GHashTable *rows_by_address, GPtrArray *warnings, guint *row, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (sl_memory_builder_peek (builder));
  g_autoptr (GHashTable) mentioned = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < file->warnings->len; i++)
    {
      const SlProblem *warning = file->warnings->pdata[i];

      sl_problem_list_add (warnings, warning->severity, warning->code, NULL, "%s", warning->message);
    }

  for (guint i = 0; i < file->requests->len; i++)
    {
      const SlCommand *command = ((const SlRequest *) file->requests->pdata[i])->command;
      guint block_address = 0;
      Outcome outcome = replay_request (file->requests->pdata[i], builder, takes_blocks, &block_address);

      *row = g_array_index (file->rows, guint, i);
      if (outcome == MISFIT)
        return sl_project_fail (error,
                                _ ("This block is for another number of modules than the ones before it"));
      if (block_address != 0)
        g_hash_table_insert (rows_by_address, GUINT_TO_POINTER (block_address), GUINT_TO_POINTER (*row));
      if (outcome == LEFT_OUT && g_hash_table_add (mentioned, (gpointer) command))
        sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "ignored-command", NULL,
                             _ ("The command “%s”, first in row %u, stores nothing that a project for the %s "
                                "has, and is left out"),
                             command->name, *row, kit->name);
      else if ((command->flags & SL_COMMAND_EDITS) && has_text (command) &&
               g_hash_table_add (mentioned, (gpointer) command))
        sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "stand-in-font", NULL,
                             _ ("The text of the command “%s”, first in row %u, is drawn in a stand-in font, "
                                "since NKK’s is not published"),
                             command->name, *row);
    }
  return TRUE;
}
