/* Writes the pictures and blocks of every run into a memory, and finds the pins that clash. */
#include "project/compiler/sl-compiler-private.h"

#include "project/model/sl-frames.h"
#include "project/render/sl-render.h"
#include "protocol/kit/sl-step.h"

#include <glib/gi18n.h>
#include <string.h>

/* The exit of a loop, for the block of its last address. */
typedef struct
{
  const SlRun *run;
  guint address;
  SlBlock block;
} Exit;

typedef struct
{
  const SlCompiler *compiler;
  SlMemoryBuilder *builder;
  const SlMemory *memory;
  GArray *exits;
  GHashTable *clashing_runs;
} Emitter;

static const SlRun *
get_run (const Emitter *self, guint position)
{
  return &g_array_index (self->compiler->build->runs, SlRun, position);
}

static const SlRun *
find_rival (const Emitter *self, const SlRun *run, guint address)
{
  for (guint i = 0; i < self->compiler->build->runs->len; i++)
    {
      const SlRun *other = get_run (self, i);

      if (other != run && other->display->bank == run->display->bank &&
          address - other->address < other->length)
        return other;
    }

  g_assert_not_reached ();
}

static void
report_clash (Emitter *self, const SlRun *run, guint address)
{
  const SlRun *rival;
  const SlRun *pinned;
  const SlRun *other;
  SlProblem *problem;

  if (!g_hash_table_add (self->clashing_runs, (gpointer) run))
    return;

  rival = find_rival (self, run, address);
  pinned = run->is_fixed_start ? rival : run;
  other = run->is_fixed_start ? run : rival;

  if (other->is_fixed_start)
    problem = sl_problem_list_add (
        self->compiler->build->problems, SL_SEVERITY_ERROR, "pin-clash", pinned->built->page,
        _ ("Its pin takes address %04X, which the start page “%s” needs, since display “%s” always starts at "
           "0001. Unpin it, or make it the start page"),
        address, other->built != NULL ? other->built->page->id : "-", other->display->id);
  else
    problem = sl_problem_list_add (
        self->compiler->build->problems, SL_SEVERITY_ERROR, "pin-clash", pinned->built->page,
        _ ("Its pin clashes with page “%s”: they need different things at address %04X. Unpin one of them"),
        other->built->page->id, address);
  problem->pinned_id = pinned->built->page->id;
}

static void
store_picture (Emitter *self, const SlRun *run, guint address, GBytes *picture)
{
  GBytes *present = sl_memory_get_picture (self->memory, run->display->stored_screen, address);

  if (present == NULL)
    sl_memory_builder_set_picture (self->builder, run->display->stored_screen, address, picture);
  else if (!g_bytes_equal (present, picture))
    report_clash (self, run, address);
}

static void
store_block (Emitter *self, const SlRun *run, guint address, const SlBlock *block)
{
  const SlBlock *present = sl_memory_get_block (self->memory, run->display->bank, address);
  GHashTable *loop_runs = self->compiler->build->loop_runs[run->display->stored_screen->index];

  if (present == NULL)
    sl_memory_builder_set_block (self->builder, run->display->bank, address, block);
  else if (memcmp (present->bytes, block->bytes, block->size) != 0)
    report_clash (self, run, address);

  if (!g_hash_table_contains (loop_runs, GUINT_TO_POINTER (address)))
    g_hash_table_insert (loop_runs, GUINT_TO_POINTER (address), (gpointer) run);
}

/* Only the exit is read from a last block, so it may also be the first block of a page that agrees on that.
 */
static void
store_exit (Emitter *self, const Exit *exit)
{
  const SlBank *bank = exit->run->display->bank;
  const SlBlock *present = sl_memory_get_block (self->memory, bank, exit->address);

  if (present == NULL)
    sl_memory_builder_set_block (self->builder, bank, exit->address, &exit->block);

  for (const SlField *field = bank->fields; present != NULL && field < bank->fields + bank->n_fields; field++)
    if ((field->triggers & SL_TRIGGER_BIT (SL_TRIGGER_TIMER)) &&
        sl_block_get (present, field) != sl_block_get (&exit->block, field))
      report_clash (self, exit->run, exit->address);
}

static void
set_links (const Emitter *self, const SlRun *run, gboolean of_timer, SlBlock *block)
{
  guint n_jumps;
  const SlJump *jumps = sl_compiler_get_jumps (self->compiler, run->built, &n_jumps);

  for (guint i = 0; i < n_jumps; i++)
    if ((jumps[i].trigger == SL_TRIGGER_TIMER) == of_timer)
      sl_block_set (block, sl_bank_find_link (run->display->bank, jumps[i].trigger, jumps[i].display),
                    jumps[i].target->addresses[jumps[i].display]);
}

static guint
get_repeat_address (const SlRun *run)
{
  guint address = run->address;

  for (guint i = 0; i < MIN (run->built->page->wishes.repeat_from, run->built->n_timings - 1); i++)
    address += run->built->timings[i].n_addresses;
  return address;
}

static void
set_exit (const Emitter *self, const SlRun *run, guint last, SlBlock *block)
{
  const SlField *own_field = sl_bank_find_link (run->display->bank, SL_TRIGGER_TIMER, run->display->number);

  if (last + 1 < run->address + run->length)
    {
      sl_block_set (block, own_field, last + 1);
      return;
    }

  /* No address repeats only the last loop, which for a chain is not the whole page. */
  if (run->built->is_chain)
    sl_block_set (block, own_field, get_repeat_address (run));
  set_links (self, run, TRUE, block);
}

static SlBlock
make_block (const Emitter *self, const SlRun *run)
{
  const SlBank *bank = run->display->bank;
  SlBlock block = sl_kit_make_block (self->compiler->kit, bank);

  if (sl_display_has_backlight (run->display))
    {
      sl_block_set (&block, sl_bank_find_field (bank, SL_FIELD_LED_ON),
                    run->built != NULL ? run->built->page->led_on : SL_LED_OFF);
      sl_block_set (&block, sl_bank_find_field (bank, SL_FIELD_LED_OFF),
                    run->built != NULL ? run->built->page->led_off : SL_LED_OFF);
    }

  return block;
}

static void
emit_loop (Emitter *self, const SlRun *run, guint first, guint last, guint step_ms)
{
  const SlBank *bank = run->display->bank;
  SlBlock block = make_block (self, run);

  set_links (self, run, FALSE, &block);

  if (step_ms > 0)
    {
      sl_block_set (&block, sl_bank_find_field (bank, SL_FIELD_END), last);
      sl_block_set_step (&block, bank, step_ms);

      if (self->compiler->kit->family->exit_in_last_block && last > first)
        {
          Exit exit = { run, last, make_block (self, run) };

          set_exit (self, run, last, &exit.block);
          g_array_append_val (self->exits, exit);
        }
      else
        set_exit (self, run, last, &block);
    }

  store_block (self, run, first, &block);
}

static void
emit_settings (Emitter *self, const SlSetup *setup, guint address)
{
  for (guint i = 0; i < sl_setup_get_n_values (setup); i++)
    {
      SlSettingValue value = *sl_setup_get_value (setup, i);

      if (value.setting->scope == SL_SCOPE_ADDRESS)
        value.index = address;
      sl_memory_builder_set_setting (self->builder, &value);
    }
}

static void
emit_page (Emitter *self, const SlRun *run)
{
  const SlBuiltPage *built = run->built;
  guint address = run->address;
  guint loop_start = address;

  for (guint i = 0; i < built->n_timings; i++)
    {
      g_autoptr (GBytes) picture = sl_display_store_picture (
          run->display,
          sl_frame_render (sl_page_get_frame (built->page, sl_page_get_frame_of_step (built->page, i)),
                           run->display->screen));

      for (guint j = 0; j < built->timings[i].n_addresses; j++)
        store_picture (self, run, address++, picture);

      if (i + 1 == built->n_timings || built->timings[i + 1].starts_loop)
        {
          emit_loop (self, run, loop_start, address - 1, built->timings[i].step_ms);
          loop_start = address;
        }
    }

  emit_settings (self, built->page->setup, run->address);
}

static void
emit_blank (Emitter *self, const SlRun *run)
{
  g_autoptr (GBytes) picture = sl_screen_new_blank (run->display->stored_screen);
  SlBlock block = make_block (self, run);

  store_picture (self, run, run->address, picture);
  store_block (self, run, run->address, &block);
}

void
sl_compiler_emit (SlCompiler *self)
{
  g_autoptr (GArray) exits = g_array_new (FALSE, FALSE, sizeof (Exit));
  g_autoptr (GHashTable) clashing_runs = g_hash_table_new (NULL, NULL);
  SlMemoryBuilder *builder = sl_memory_builder_new (self->kit);
  Emitter emitter = { self, builder, sl_memory_builder_peek (builder), exits, clashing_runs };

  for (guint i = 0; i < self->build->runs->len; i++)
    {
      if (get_run (&emitter, i)->built != NULL)
        emit_page (&emitter, get_run (&emitter, i));
      else
        emit_blank (&emitter, get_run (&emitter, i));
    }

  for (guint i = 0; i < exits->len; i++)
    store_exit (&emitter, &g_array_index (exits, Exit, i));
  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    if (self->start_addresses[display] != 0)
      sl_memory_builder_set_start (builder, display, self->start_addresses[display]);
  emit_settings (&emitter, self->project->setup, 0);

  self->build->memory = sl_memory_builder_end (builder);
}
