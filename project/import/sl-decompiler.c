/* Makes a project from a memory. */
#include "project/import/sl-decompiler.h"

#include "project/compiler/sl-problem.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

/* What has been found out about an address. */
typedef struct
{
  gboolean is_page;
  gboolean is_in_loop;
  gboolean ends_loop;
  guint display;
  const char *id;
} Cell;

typedef struct
{
  const SlField *field;
  SlTrigger trigger;
  guint address;
} Jump;

typedef struct
{
  SlDecompilation *job;
  const SlKit *kit;
  const SlBank *bank;
  const SlScreen *screen;
  Cell *cells;
  /* Addresses that have become pages and whose jumps are still to be followed. */
  GQueue pending;
} Decompiler;

static SlBlock
get_block (const Decompiler *self, guint address)
{
  const SlBlock *block = sl_memory_get_block (self->job->memory, self->bank, address);

  return block != NULL ? *block : sl_kit_make_block (self->kit, self->bank);
}

static gboolean
has_block (const Decompiler *self, guint address)
{
  return sl_memory_get_block (self->job->memory, self->bank, address) != NULL;
}

static gboolean
has_picture (const Decompiler *self, guint address)
{
  return sl_memory_get_picture (self->job->memory, self->screen, address) != NULL;
}

static guint
get_last_address (const Decompiler *self, guint address)
{
  SlBlock block = get_block (self, address);

  return sl_block_get_step_ms (&block, self->bank) > 0
             ? sl_block_get (&block, sl_bank_find_field (self->bank, SL_FIELD_END))
             : address;
}

static GArray *
list_jumps (const Decompiler *self, guint address)
{
  GArray *jumps = g_array_new (FALSE, FALSE, sizeof (Jump));
  SlBlock first = get_block (self, address);
  SlBlock exit =
      self->kit->family->exit_in_last_block ? get_block (self, get_last_address (self, address)) : first;
  SlTrigger n_triggers = sl_block_get_step_ms (&first, self->bank) > 0 ? SL_N_TRIGGERS : SL_TRIGGER_TIMER;

  for (SlTrigger trigger = 0; trigger < n_triggers; trigger++)
    for (const SlField *field = self->bank->fields; field < self->bank->fields + self->bank->n_fields;
         field++)
      if ((field->triggers & SL_TRIGGER_BIT (trigger)) && sl_kit_has_field (self->kit, self->bank, field))
        {
          Jump jump = { field, trigger, sl_block_get (trigger == SL_TRIGGER_TIMER ? &exit : &first, field) };

          if (jump.address != 0)
            g_array_append_val (jumps, jump);
        }

  return jumps;
}

static gboolean
shows_our_pictures (const Decompiler *self, guint number)
{
  const SlDisplay *display = sl_kit_get_display (self->kit, number);

  return display != NULL && display->stored_screen == self->screen;
}

static gboolean
is_followed (const Decompiler *self, const Jump *jump)
{
  return shows_our_pictures (self, jump->field->display) &&
         (!self->kit->family->links_need_blocks || has_block (self, jump->address));
}

static void
make_page (Decompiler *self, guint address, guint display)
{
  if (self->cells[address].is_page)
    return;

  self->cells[address].is_page = TRUE;
  self->cells[address].display = display;
  g_queue_push_tail (&self->pending, GUINT_TO_POINTER (address));
}

static gboolean
follow_page (Decompiler *self, guint address, GError **error)
{
  guint last = get_last_address (self, address);
  g_autoptr (GArray) jumps = list_jumps (self, address);

  self->job->faulty_address = address;
  if (last < address)
    return sl_project_fail (error, _ ("The timer of block %04X runs, but its loop ends before it, at %04X"),
                            address, last);

  for (guint inner = address; inner <= last; inner++)
    {
      if (!has_picture (self, inner))
        return sl_project_fail (error, _ ("Block %04X needs a picture at %04X, and there is none"), address,
                                inner);
      self->cells[inner].is_in_loop = TRUE;
    }
  self->cells[last].ends_loop |= last != address && self->kit->family->exit_in_last_block;

  for (guint i = 0; i < jumps->len; i++)
    {
      const Jump *jump = &g_array_index (jumps, Jump, i);

      if (!is_followed (self, jump))
        continue;

      if (!has_picture (self, jump->address))
        {
          if (jump->trigger == SL_TRIGGER_TIMER && self->kit->family->exit_in_last_block)
            self->job->faulty_address = last;
          return sl_project_fail (error, _ ("“%s” of block %04X leads to %04X, where there is no picture"),
                                  jump->field->heading, self->job->faulty_address, jump->address);
        }
      make_page (self, jump->address, jump->field->display);
    }

  return TRUE;
}

static gboolean
follow_pending (Decompiler *self, GError **error)
{
  while (!g_queue_is_empty (&self->pending))
    if (!follow_page (self, GPOINTER_TO_UINT (g_queue_pop_head (&self->pending)), error))
      return FALSE;

  return TRUE;
}

/* 0 if the display starts where we have nothing. */
static guint
get_start (const Decompiler *self, guint display)
{
  guint address = sl_memory_get_start (self->job->memory, display);

  return shows_our_pictures (self, display) && has_picture (self, address) ? address : 0;
}

/* In rising order, so that a loop is known before the addresses that it covers are judged. */
static gboolean
find_pages (Decompiler *self, GError **error)
{
  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    if (get_start (self, display) != 0)
      make_page (self, get_start (self, display), display);
  if (!follow_pending (self, error))
    return FALSE;

  for (guint address = 1; address <= self->bank->last_address; address++)
    if (has_block (self, address) && !self->cells[address].ends_loop)
      {
        make_page (self, address, self->job->display->number);
        if (!follow_pending (self, error))
          return FALSE;
      }

  for (guint address = 1; address <= self->bank->last_address; address++)
    if (has_picture (self, address) && !self->cells[address].is_in_loop)
      make_page (self, address, self->job->display->number);

  return TRUE;
}

static const SlOrigin *
get_origin (const Decompiler *self, guint address)
{
  return g_hash_table_lookup (self->job->origins, GUINT_TO_POINTER (address));
}

static void
add_page (Decompiler *self, SlProject *project, guint address)
{
  const char *name = get_origin (self, address)->name;
  g_autofree char *fallback = g_strdup_printf ("page-%04x", address);
  SlPage *page = sl_page_new (sl_project_make_id (project, name, fallback), self->cells[address].display);
  SlBlock block = get_block (self, address);

  sl_page_set_name (page, name);
  page->pinned_address = address;
  for (guint inner = address; inner <= get_last_address (self, address); inner++)
    sl_frame_add_layer (sl_page_add_frame (page, sl_block_get_step_ms (&block, self->bank)),
                        sl_layer_copy (&get_origin (self, inner)->layer));

  if (sl_display_has_backlight (self->job->display) && has_block (self, address))
    {
      page->led_on = sl_block_get (&block, sl_bank_find_field (self->bank, SL_FIELD_LED_ON)) | SL_LED_OFF;
      page->led_off = sl_block_get (&block, sl_bank_find_field (self->bank, SL_FIELD_LED_OFF)) | SL_LED_OFF;
    }

  self->cells[address].id = page->id;
  sl_project_take_page (project, page);
}

static void
add_links (const Decompiler *self, SlPage *page)
{
  g_autoptr (GArray) jumps = list_jumps (self, page->pinned_address);

  for (guint i = 0; i < jumps->len; i++)
    {
      const Jump *jump = &g_array_index (jumps, Jump, i);
      guint display = jump->field->display;

      if (is_followed (self, jump))
        {
          const Cell *target = &self->cells[jump->address];
          SlLink link = { jump->trigger, target->id,
                          target->display == display ? SL_DISPLAY_OF_TARGET : display };

          g_array_append_val (page->links, link);
        }
      else
        sl_problem_list_add (self->job->warnings, SL_SEVERITY_WARNING, "dropped-jump", page,
                             _ ("“%s” (%04X) is left out: %s"), jump->field->heading, jump->address,
                             shows_our_pictures (self, display)
                                 ? _ ("that address has no block, so the controller does nothing")
                                 : _ ("it is for a display whose pictures are not being imported"));
    }
}

static void
warn_of_unread_fields (const Decompiler *self, guint address)
{
  g_autoptr (GString) unread = g_string_new (NULL);
  SlBlock block = get_block (self, address);

  for (const SlField *field = self->bank->fields; field < self->bank->fields + self->bank->n_fields; field++)
    if (!(field->triggers & SL_TRIGGER_BIT (SL_TRIGGER_TIMER)) && sl_block_get (&block, field) != 0)
      g_string_append_printf (unread, "%s%s %0*X", unread->len > 0 ? ", " : "", field->heading,
                              (int) field->size * 2, sl_block_get (&block, field));

  if (unread->len > 0)
    sl_problem_list_add (
        self->job->warnings, SL_SEVERITY_WARNING, "unread-fields", NULL,
        _ ("Block %04X only ends a loop, so the controller never reads these, and they are left out: %s"),
        address, unread->str);
}

SlProject *
sl_decompile (SlDecompilation *self, GError **error)
{
  const SlBank *bank = self->display->bank;
  g_autofree Cell *cells = g_new0 (Cell, G_MAXUINT16 + 1);
  Decompiler decompiler = { self,  sl_memory_get_kit (self->memory),
                            bank,  self->display->stored_screen,
                            cells, G_QUEUE_INIT };
  gboolean is_sound = find_pages (&decompiler, error);
  SlProject *project;

  g_queue_clear (&decompiler.pending);
  if (!is_sound)
    return NULL;

  project = sl_project_new (decompiler.kit);
  for (guint address = 1; address <= bank->last_address; address++)
    {
      if (cells[address].is_page)
        add_page (&decompiler, project, address);
      else if (cells[address].ends_loop)
        warn_of_unread_fields (&decompiler, address);
    }

  for (guint i = 0; i < project->pages->len; i++)
    add_links (&decompiler, project->pages->pdata[i]);
  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    project->starts[display] = cells[get_start (&decompiler, display)].id;

  return project;
}
