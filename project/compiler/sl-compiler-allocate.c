/* Gives each page its addresses: pins first, then what stays where it was, then the rest in the first gap. */
#include "project/compiler/sl-compiler-private.h"

#include <glib/gi18n.h>

#define FIXED_START 0x0001
#define MAX_ROOM_ERRORS 10

/* What an address of a bank is used for: a bit for each screen's picture, and one for the block. */
#define USES_BLOCK (1U << SL_N_SCREENS)

typedef struct
{
  SlCompiler *compiler;
  GArray *runs;
  guint8 *uses[SL_N_BANKS];
  /* Addresses only ever fill up, so a search for a length resumes where the last one for it ended. */
  GHashTable *search_starts[SL_N_BANKS];
  guint n_room_errors;
} Allocator;

static SlRun *
get_run (const Allocator *self, guint position)
{
  return &g_array_index (self->runs, SlRun, position);
}

static SlRun *
add_run (Allocator *self, SlRunType type, SlBuiltPage *built, const SlDisplay *display)
{
  SlRun run = { type, built, display, 0, built != NULL ? built->n_addresses : 1 };

  g_array_append_val (self->runs, run);
  return get_run (self, self->runs->len - 1);
}

static gboolean
serves (const SlRun *run, const SlBuiltPage *built, const SlDisplay *display)
{
  return run->built == built &&
         (built != NULL && built->is_copied ? run->display == display
                                            : run->display->stored_screen == display->stored_screen);
}

/* A copy for the start comes after the page that it is a copy of. */
static SlRun *
find_start_run (const Allocator *self, const SlDisplay *display)
{
  SlRun *found = NULL;

  for (guint i = 0; i < self->runs->len; i++)
    if (serves (get_run (self, i), self->compiler->starts[display->number], display) &&
        (found == NULL || get_run (self, i)->is_fixed_start))
      found = get_run (self, i);

  return found;
}

static guint
get_pin (const SlRun *run)
{
  return run->type == SL_RUN_PAGE ? run->built->page->pinned_address : 0;
}

static gboolean
is_in_row (const SlRun *run)
{
  return run->type == SL_RUN_PAGE && run->built->page->wishes.row != NULL;
}

/* How many addresses must be free for it: for the first page of a row, those of the whole row, and for the
 * others none. */
static guint
get_span (const SlRun *run)
{
  if (run->built == NULL)
    return 1;
  if (!is_in_row (run))
    return run->built->room;
  return (guint) MIN ((guint64) run->built->room * run->built->row_length, G_MAXINT);
}

static gboolean
awaits_place (const SlRun *run)
{
  return run->address == 0 && !run->is_fixed_start && get_span (run) > 0;
}

static void
list_start (Allocator *self, const SlDisplay *display)
{
  SlRun *run = find_start_run (self, display);

  if (run == NULL)
    run = add_run (self, SL_RUN_BLANK, NULL, display);
  if (!display->start_is_fixed)
    return;

  if (get_pin (run) > FIXED_START)
    {
      sl_problem_list_add (
          self->compiler->build->problems, SL_SEVERITY_WARNING, "start-copied", run->built->page,
          _ ("It is pinned to %04X, but display “%s” always starts at 0001, so it is stored there as well"),
          get_pin (run), display->id)
          ->pinned_id = run->built->page->id;
      run = add_run (self, SL_RUN_START_COPY, run->built, display);
    }
  else if (is_in_row (run))
    run = add_run (self, SL_RUN_START_COPY, run->built, display);
  run->is_fixed_start = TRUE;
}

static void
list_runs (Allocator *self)
{
  const SlKit *kit = self->compiler->kit;

  for (guint i = 0; i < self->compiler->build->n_pages; i++)
    {
      SlBuiltPage *built = &self->compiler->build->pages[i];

      add_run (self, SL_RUN_PAGE, built, sl_kit_get_display (kit, built->page->display));
      for (guint j = 0; built->is_copied && j < kit->n_displays; j++)
        if (kit->displays[j].number != built->page->display &&
            (built->shown_on & SL_DISPLAY_BIT (kit->displays[j].number)))
          add_run (self, SL_RUN_COPY, built, &kit->displays[j]);
    }

  for (guint i = 0; i < kit->n_displays; i++)
    list_start (self, &kit->displays[i]);
}

static gboolean
is_in_range (const SlRun *run, guint address)
{
  return address + get_span (run) - 1 <= run->display->bank->last_address;
}

static gboolean
visit_padded (guint8 *uses, const SlRun *run, gboolean take)
{
  guint needs = 1U << run->display->stored_screen->index | USES_BLOCK;
  guint span = get_span (run);

  for (guint i = 0; i < span; i++)
    {
      if (take)
        uses[i] |= needs;
      else if (uses[i] & needs)
        return FALSE;
    }

  return TRUE;
}

/* Checks the run against what is used from @address on, or marks it there. Screens that share a bank can
 * share an address, as long as only one of them needs its block.
 */
static gboolean
visit (Allocator *self, const SlRun *run, guint address, gboolean take)
{
  guint8 *uses = self->uses[run->display->bank->index] + address;

  if (run->built != NULL && run->built->is_padded)
    return visit_padded (uses, run, take);

  for (guint i = 0; i < (run->built != NULL ? run->built->n_timings : 1); i++)
    {
      SlFrameTiming timing = run->built != NULL ? run->built->timings[i] : (SlFrameTiming){ 0, 1, TRUE };

      for (guint j = 0; j < timing.n_addresses; j++, uses++)
        {
          guint needs =
              1U << run->display->stored_screen->index | (j == 0 && timing.starts_loop ? USES_BLOCK : 0);

          if (take)
            *uses |= needs;
          else if (*uses & needs)
            return FALSE;
        }
    }

  return TRUE;
}

static gboolean
fits (Allocator *self, const SlRun *run, guint address)
{
  return is_in_range (run, address) && visit (self, run, address, FALSE);
}

static void
place (Allocator *self, SlRun *run, guint address)
{
  run->address = address;
  visit (self, run, address, TRUE);
}

static guint
count_used (const Allocator *self, const SlBank *bank)
{
  guint count = 0;

  for (guint address = 1; address <= bank->last_address; address++)
    count += self->uses[bank->index][address] != 0;
  return count;
}

static void
report_no_room (Allocator *self, const SlRun *run)
{
  const SlBank *bank = run->display->bank;
  const SlPage *page = run->built != NULL ? run->built->page : NULL;
  GPtrArray *problems = self->compiler->build->problems;
  guint n_free;

  if (self->n_room_errors++ >= MAX_ROOM_ERRORS)
    return;

  n_free = bank->last_address - count_used (self, bank);
  if (n_free >= get_span (run))
    sl_problem_list_add (
        problems, SL_SEVERITY_ERROR, "no-room", page,
        _ ("It needs %u addresses in a row, and no gap is that long. Compact the addresses, or unpin pages"),
        get_span (run));
  else if (page == NULL)
    sl_problem_list_add (
        problems, SL_SEVERITY_ERROR, "no-room", NULL,
        _ ("Display “%s” has no page, and no address is left for a blank one. Choose a start page for it"),
        run->display->id);
  else
    sl_problem_list_add (
        problems, SL_SEVERITY_ERROR, "no-room", page,
        _ ("Too many addresses: it needs %u, and %u of the kit’s %u are left. Use fewer pages or frames"),
        get_span (run), n_free, bank->last_address);
}

/* Whether pins that overlap agree is seen when their pictures and blocks are written. */
static void
place_fixed (Allocator *self, SlRun *run)
{
  guint address = run->is_fixed_start ? FIXED_START : get_pin (run);

  if (address == 0)
    return;

  if (is_in_range (run, address))
    place (self, run, address);
  else if (run->is_fixed_start)
    report_no_room (self, run);
  else
    sl_problem_list_add (
        self->compiler->build->problems, SL_SEVERITY_ERROR, "pin-out-of-range", run->built->page,
        _ ("Pinned to %04X, it would end past the last address, %04X. Pin it lower, or unpin it"), address,
        run->display->bank->last_address)
        ->pinned_id = run->built->page->id;
}

static guint
get_former_address (const SlRun *run)
{
  guint n_pages = is_in_row (run) ? run->built->row_length : 1;
  guint lowest = 0;

  for (guint i = 0; run->built != NULL && i < n_pages; i++)
    {
      guint address = run->built[i].page->placed_addresses[run->display->number];

      if (address != 0 && (lowest == 0 || address < lowest))
        lowest = address;
    }
  return lowest;
}

static int
compare_former_addresses (gconstpointer a, gconstpointer b)
{
  return (int) get_former_address (*(const SlRun *const *) b) -
         (int) get_former_address (*(const SlRun *const *) a);
}

/* From the highest address down, so that it is a page that has grown which moves, and not its neighbour. */
static void
place_where_they_were (Allocator *self)
{
  g_autoptr (GPtrArray) runs = g_ptr_array_new ();

  for (guint i = 0; i < self->runs->len; i++)
    if (awaits_place (get_run (self, i)) && get_former_address (get_run (self, i)) != 0)
      g_ptr_array_add (runs, get_run (self, i));

  g_ptr_array_sort (runs, compare_former_addresses);
  for (guint i = 0; i < runs->len; i++)
    if (fits (self, runs->pdata[i], get_former_address (runs->pdata[i])))
      place (self, runs->pdata[i], get_former_address (runs->pdata[i]));
}

static guint
find_unused_gap (Allocator *self, const SlRun *run)
{
  const SlBank *bank = run->display->bank;
  GHashTable *search_starts = self->search_starts[bank->index];
  guint span = get_span (run);
  guint start = MAX (GPOINTER_TO_UINT (g_hash_table_lookup (search_starts, GUINT_TO_POINTER (span))), 1);

  for (guint address = start; is_in_range (run, start) && address < start + span; address++)
    if (self->uses[bank->index][address] != 0)
      start = address + 1;

  g_hash_table_insert (search_starts, GUINT_TO_POINTER (span), GUINT_TO_POINTER (start));
  return is_in_range (run, start) ? start : 0;
}

static void
place_anywhere (Allocator *self, SlRun *run)
{
  guint address = find_unused_gap (self, run);

  for (guint shared = 1; address == 0 && self->n_room_errors < MAX_ROOM_ERRORS && is_in_range (run, shared);
       shared++)
    if (fits (self, run, shared))
      address = shared;

  if (address != 0)
    place (self, run, address);
  else
    report_no_room (self, run);
}

static void
place_rest_of_rows (Allocator *self)
{
  guint address = 0;

  for (guint i = 0; i < self->runs->len; i++)
    {
      SlRun *run = get_run (self, i);

      if (!is_in_row (run))
        continue;

      if (run->built->row_length == 0 && address != 0)
        run->address = address + run->built->room;
      address = run->address;
    }
}

static void
publish_addresses (Allocator *self)
{
  const SlKit *kit = self->compiler->kit;

  for (guint i = 0; i < self->runs->len; i++)
    {
      const SlRun *run = get_run (self, i);

      for (guint j = 0; run->type <= SL_RUN_COPY && j < kit->n_displays; j++)
        if ((run->built->shown_on & SL_DISPLAY_BIT (kit->displays[j].number)) &&
            serves (run, run->built, &kit->displays[j]))
          run->built->addresses[kit->displays[j].number] = run->address;
    }

  for (guint i = 0; i < kit->n_displays; i++)
    self->compiler->start_addresses[kit->displays[i].number] =
        find_start_run (self, &kit->displays[i])->address;
}

static int
compare_runs (gconstpointer a, gconstpointer b)
{
  const SlRun *first = a;
  const SlRun *second = b;

  if (first->display->bank != second->display->bank)
    return (int) first->display->bank->index - (int) second->display->bank->index;
  return (int) first->address - (int) second->address;
}

void
sl_compiler_allocate (SlCompiler *self)
{
  g_autoptr (GArray) runs = g_array_new (FALSE, FALSE, sizeof (SlRun));
  Allocator allocator = { .compiler = self, .runs = runs };

  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    {
      allocator.uses[i] = g_malloc0 (G_MAXUINT16 + 1);
      allocator.search_starts[i] = g_hash_table_new (NULL, NULL);
    }

  list_runs (&allocator);
  for (guint i = 0; i < runs->len; i++)
    place_fixed (&allocator, get_run (&allocator, i));
  place_where_they_were (&allocator);
  for (guint i = 0; i < runs->len; i++)
    if (awaits_place (get_run (&allocator, i)))
      place_anywhere (&allocator, get_run (&allocator, i));
  place_rest_of_rows (&allocator);
  publish_addresses (&allocator);

  for (guint i = 0; i < runs->len; i++)
    if (get_run (&allocator, i)->address != 0)
      g_array_append_val (self->build->runs, *get_run (&allocator, i));
  g_array_sort (self->build->runs, compare_runs);

  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    {
      if (sl_kit_get_bank (self->kit, i) != NULL)
        self->build->n_used[i] = count_used (&allocator, sl_kit_get_bank (self->kit, i));
      g_free (allocator.uses[i]);
      g_hash_table_unref (allocator.search_starts[i]);
    }
}
