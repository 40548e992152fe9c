/* Makes a project from a memory. */
#include "project/import/sl-decompiler.h"

#include "project/compiler/sl-problem.h"
#include "project/import/sl-origin.h"
#include "project/render/sl-render.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

/* An address, as one display sees it. */
typedef struct
{
  const SlDisplay *display;
  guint address;
} Place;

/* What has been found out about an address of a stored screen. */
typedef struct
{
  gboolean is_in_loop;
  gboolean ends_loop;
  gboolean is_reachable;
  /* NULL unless a page starts here. */
  const SlDisplay *display;
  const char *id;
} Cell;

typedef struct
{
  const SlField *field;
  SlTrigger trigger;
  Place target;
} Jump;

typedef struct
{
  SlDecompilation *job;
  const SlKit *kit;
  /* A display for each stored screen that is being read, and that screen's cells. */
  GPtrArray *screens;
  Cell *cells[SL_N_SCREENS];
  /* Places that have become pages and whose jumps are still to be followed. */
  GArray *pending;
  gboolean is_following_starts;
} Decompiler;

static Cell *
get_cell (const Decompiler *self, Place place)
{
  return &self->cells[place.display->stored_screen->index][place.address];
}

static gboolean
has_block (const Decompiler *self, Place place)
{
  return sl_memory_get_block (self->job->memory, place.display->bank, place.address) != NULL;
}

static SlBlock
get_block (const Decompiler *self, Place place)
{
  return has_block (self, place)
             ? *sl_memory_get_block (self->job->memory, place.display->bank, place.address)
             : sl_kit_make_block (self->kit, place.display->bank);
}

static GBytes *
get_picture (const Decompiler *self, Place place)
{
  return sl_memory_get_picture (self->job->memory, place.display->stored_screen, place.address);
}

static gboolean
can_show (const Decompiler *self, Place place)
{
  return get_picture (self, place) != NULL || (self->job->flags & SL_DECOMPILE_PLACEHOLDERS);
}

static gboolean
is_read (const Decompiler *self, const SlDisplay *display)
{
  return display != NULL && self->cells[display->stored_screen->index] != NULL;
}

static gboolean
has_sound_loop (const Decompiler *self, Place place)
{
  SlBlock block = get_block (self, place);
  guint last = sl_block_get_last_address (&block, place.display->bank, place.address);

  return last >= place.address && last <= place.display->bank->last_address;
}

static Place
get_last (const Decompiler *self, Place place)
{
  SlBlock block = get_block (self, place);

  return has_sound_loop (self, place)
             ? (Place){ place.display,
                        sl_block_get_last_address (&block, place.display->bank, place.address) }
             : place;
}

static guint
get_step_ms (const Decompiler *self, Place place)
{
  SlBlock block = get_block (self, place);

  return has_sound_loop (self, place) ? sl_block_get_step_ms (&block, place.display->bank) : 0;
}

static GArray *
list_jumps (const Decompiler *self, Place place)
{
  const SlBank *bank = place.display->bank;
  GArray *jumps = g_array_new (FALSE, FALSE, sizeof (Jump));
  SlBlock first = get_block (self, place);
  SlBlock exit = self->kit->family->exit_in_last_block ? get_block (self, get_last (self, place)) : first;
  SlTrigger n_triggers = get_step_ms (self, place) > 0 ? SL_N_TRIGGERS : SL_TRIGGER_TIMER;

  for (SlTrigger trigger = 0; trigger < n_triggers; trigger++)
    for (const SlField *field = bank->fields; field < bank->fields + bank->n_fields; field++)
      if ((field->triggers & SL_TRIGGER_BIT (trigger)) && sl_kit_has_field (self->kit, bank, field))
        {
          Jump jump = { field,
                        trigger,
                        { sl_kit_get_display (self->kit, field->display),
                          sl_block_get (trigger == SL_TRIGGER_TIMER ? &exit : &first, field) } };

          if (jump.target.address != 0)
            g_array_append_val (jumps, jump);
        }
  return jumps;
}

static gboolean
is_followed (const Decompiler *self, const Jump *jump)
{
  return is_read (self, jump->target.display) &&
         (!self->kit->family->links_need_blocks || has_block (self, jump->target));
}

static void
make_page (Decompiler *self, Place place)
{
  Cell *cell = get_cell (self, place);

  if (cell->display != NULL)
    return;
  cell->display = place.display;
  cell->is_reachable = self->is_following_starts;
  g_array_append_val (self->pending, place);
}

static gboolean
check_loop (Decompiler *self, Place place, GError **error)
{
  SlBlock block = get_block (self, place);
  guint last = sl_block_get_last_address (&block, place.display->bank, place.address);

  if (has_sound_loop (self, place))
    return TRUE;
  if (!(self->job->flags & SL_DECOMPILE_LENIENT))
    return sl_project_fail (
        error,
        last < place.address
            ? _ ("The timer of block %04X runs, but its loop ends before it, at %04X")
            : _ ("The timer of block %04X runs, but its loop ends past the last address, at %04X"),
        place.address, last);
  sl_problem_list_add (self->job->warnings, SL_SEVERITY_WARNING, "dropped-timer", NULL,
                       _ ("The timer of block %04X is left out, since its loop ends at %04X"), place.address,
                       last);
  return TRUE;
}

static gboolean
follow_page (Decompiler *self, Place place, GError **error)
{
  Place last = get_last (self, place);
  g_autoptr (GArray) jumps = list_jumps (self, place);

  self->job->faulty_address = place.address;
  if (!check_loop (self, place, error))
    return FALSE;
  for (Place inner = place; inner.address <= last.address; inner.address++)
    {
      if (!can_show (self, inner))
        return sl_project_fail (error, _ ("Block %04X needs a picture at %04X, and there is none"),
                                place.address, inner.address);
      get_cell (self, inner)->is_in_loop = TRUE;
    }
  get_cell (self, last)->ends_loop |= last.address != place.address && self->kit->family->exit_in_last_block;
  for (guint i = 0; i < jumps->len; i++)
    {
      const Jump *jump = &g_array_index (jumps, Jump, i);

      if (!is_followed (self, jump))
        continue;
      if (!can_show (self, jump->target))
        {
          if (jump->trigger == SL_TRIGGER_TIMER && self->kit->family->exit_in_last_block)
            self->job->faulty_address = last.address;
          return sl_project_fail (error, _ ("“%s” of block %04X leads to %04X, where there is no picture"),
                                  jump->field->heading, self->job->faulty_address, jump->target.address);
        }
      make_page (self, jump->target);
    }
  return TRUE;
}

static gboolean
follow_pending (Decompiler *self, GError **error)
{
  for (guint i = 0; i < self->pending->len; i++)
    if (!follow_page (self, g_array_index (self->pending, Place, i), error))
      return FALSE;
  g_array_set_size (self->pending, 0);
  return TRUE;
}

/* Its address is 0 if the display starts where we have nothing. */
static Place
get_start (const Decompiler *self, const SlDisplay *display)
{
  Place place = { display, sl_memory_get_start (self->job->memory, display->number) };
  gboolean is_there = self->job->flags & SL_DECOMPILE_PLACEHOLDERS ? has_block (self, place)
                                                                   : get_picture (self, place) != NULL;

  return is_read (self, display) && is_there ? place : (Place){ display, 0 };
}

/* Screens can share a bank, and a block then belongs to those that have a picture at its address. */
static gboolean
adopt_block (Decompiler *self, Place place, GError **error)
{
  gboolean has_picture = FALSE;

  for (guint i = 0; i < self->screens->len; i++)
    {
      Place other = { self->screens->pdata[i], place.address };

      if (other.display->bank != place.display->bank)
        continue;
      if (get_cell (self, other)->display != NULL || get_cell (self, other)->ends_loop)
        return TRUE;
      has_picture |= get_picture (self, other) != NULL;
    }
  if (get_picture (self, place) != NULL || (!has_picture && !(self->job->flags & SL_DECOMPILE_LENIENT)))
    make_page (self, place);
  return follow_pending (self, error);
}

/* In rising order, so that a loop is known before the addresses that it covers are judged. */
static gboolean
find_pages (Decompiler *self, GError **error)
{
  self->is_following_starts = TRUE;
  for (guint i = 0; i < self->kit->n_displays; i++)
    if (get_start (self, &self->kit->displays[i]).address != 0)
      make_page (self, get_start (self, &self->kit->displays[i]));
  if (!follow_pending (self, error))
    return FALSE;
  self->is_following_starts = FALSE;
  for (guint i = 0; i < self->screens->len; i++)
    for (Place place = { self->screens->pdata[i], 1 }; place.address <= place.display->bank->last_address;
         place.address++)
      if (has_block (self, place) && !adopt_block (self, place, error))
        return FALSE;
  for (guint i = 0; i < self->screens->len; i++)
    for (Place place = { self->screens->pdata[i], 1 }; place.address <= place.display->bank->last_address;
         place.address++)
      if (get_picture (self, place) != NULL && !get_cell (self, place)->is_in_loop)
        make_page (self, place);
  return follow_pending (self, error);
}

static gpointer
look_up (GHashTable *table, Place place)
{
  return table != NULL
             ? g_hash_table_lookup (table, sl_origin_make_key (place.display->stored_screen, place.address))
             : NULL;
}

static SlLayer
make_layer (const Decompiler *self, Place place)
{
  const SlOrigin *origin = look_up (self->job->origins, place);
  GBytes *picture = get_picture (self, place);
  char digits[8];
  SlLayer layer;

  if (picture != NULL)
    return origin != NULL && g_bytes_equal (origin->picture, picture)
               ? sl_layer_copy (&origin->layer)
               : sl_layer_make_stored (place.display, picture);
  g_snprintf (digits, sizeof digits, "%04X", place.address);
  layer = sl_layer_make_text (digits, 4, 4);
  sl_layer_render_glyphs (&layer);
  return layer;
}

/* Those of one address, or with an @address of 0 all that belong to none. */
static void
copy_settings (const Decompiler *self, guint address, SlSetup *setup)
{
  const SlSetup *all = sl_memory_get_setup (self->job->memory);

  for (guint i = 0; i < sl_setup_get_n_values (all); i++)
    {
      SlSettingValue value = *sl_setup_get_value (all, i);
      gboolean is_for_address = value.setting->scope == SL_SCOPE_ADDRESS;

      if (is_for_address ? value.index != address : address != 0)
        continue;
      value.index = is_for_address ? 0 : value.index;
      sl_setup_set (setup, &value);
    }
}

static void
add_page (Decompiler *self, SlProject *project, Place place)
{
  const SlOrigin *origin = look_up (self->job->origins, place);
  const SlBank *bank = place.display->bank;
  Cell *cell = get_cell (self, place);
  const char *name = origin != NULL ? origin->name : look_up (self->job->names, place);
  g_autofree char *fallback = g_strdup_printf ("page-%04x", place.address);
  SlPage *page =
      sl_page_new (sl_project_make_id (project, name != NULL ? name : "", fallback), cell->display->number);
  SlBlock block = get_block (self, place);

  if (name != NULL)
    sl_page_set_name (page, name);
  page->pinned_address = place.address;
  page->is_shown_by_host = !cell->is_reachable && (self->job->flags & SL_DECOMPILE_LENIENT);
  for (Place inner = place; inner.address <= get_last (self, place).address; inner.address++)
    sl_frame_add_layer (sl_page_add_frame (page, get_step_ms (self, place)), make_layer (self, inner));
  if (sl_display_has_backlight (place.display) && has_block (self, place))
    {
      page->led_on = sl_block_get (&block, sl_bank_find_field (bank, SL_FIELD_LED_ON)) | SL_LED_OFF;
      page->led_off = sl_block_get (&block, sl_bank_find_field (bank, SL_FIELD_LED_OFF)) | SL_LED_OFF;
    }
  copy_settings (self, place.address, page->setup);
  cell->id = page->id;
  sl_project_take_page (project, page);
}

static void
add_links (const Decompiler *self, SlPage *page)
{
  g_autoptr (GArray) jumps =
      list_jumps (self, (Place){ sl_kit_get_display (self->kit, page->display), page->pinned_address });

  for (guint i = 0; i < jumps->len; i++)
    {
      const Jump *jump = &g_array_index (jumps, Jump, i);

      if (is_followed (self, jump))
        {
          const Cell *target = get_cell (self, jump->target);
          SlLink link = { jump->trigger, target->id,
                          target->display == jump->target.display ? SL_DISPLAY_OF_TARGET
                                                                  : jump->field->display };

          g_array_append_val (page->links, link);
        }
      else
        sl_problem_list_add (self->job->warnings, SL_SEVERITY_WARNING, "dropped-jump", page,
                             _ ("“%s” (%04X) is left out: %s"), jump->field->heading, jump->target.address,
                             is_read (self, jump->target.display)
                                 ? _ ("that address has no block, so the controller does nothing")
                                 : _ ("it is for a display whose pictures are not being imported"));
    }
}

static void
warn_of_unread_fields (const Decompiler *self, Place place)
{
  const SlBank *bank = place.display->bank;
  g_autoptr (GString) unread = g_string_new (NULL);
  SlBlock block = get_block (self, place);

  for (const SlField *field = bank->fields; field < bank->fields + bank->n_fields; field++)
    if (!(field->triggers & SL_TRIGGER_BIT (SL_TRIGGER_TIMER)) && sl_block_get (&block, field) != 0)
      g_string_append_printf (unread, "%s%s %0*X", unread->len > 0 ? ", " : "", field->heading,
                              (int) field->size * 2, sl_block_get (&block, field));
  if (unread->len > 0)
    sl_problem_list_add (
        self->job->warnings, SL_SEVERITY_WARNING, "unread-fields", NULL,
        _ ("Block %04X only ends a loop, so the controller never reads these, and they are left out: %s"),
        place.address, unread->str);
}

static SlProject *
make_project (Decompiler *self)
{
  SlProject *project = sl_project_new (self->kit);

  for (guint i = 0; i < self->screens->len; i++)
    for (Place place = { self->screens->pdata[i], 1 }; place.address <= place.display->bank->last_address;
         place.address++)
      {
        if (get_cell (self, place)->display != NULL)
          add_page (self, project, place);
        else if (get_cell (self, place)->ends_loop)
          warn_of_unread_fields (self, place);
      }
  for (guint i = 0; i < project->pages->len; i++)
    add_links (self, project->pages->pdata[i]);
  for (const SlDisplay *display = self->kit->displays; display < self->kit->displays + self->kit->n_displays;
       display++)
    if (is_read (self, display))
      project->starts[display->number] = get_cell (self, get_start (self, display))->id;
  copy_settings (self, 0, project->setup);
  return project;
}

/* A screen is read if it has pictures. Blocks that are left without any get a warning. */
static void
choose_screens (Decompiler *self)
{
  const SlDecompilation *job = self->job;
  g_autoptr (GPtrArray) displays = sl_kit_list_screens (self->kit);

  for (guint i = 0; i < displays->len; i++)
    {
      const SlDisplay *display = displays->pdata[i];
      gboolean is_chosen = display->stored_screen == job->display->stored_screen;
      gboolean has_blocks = sl_memory_next_block (job->memory, display->bank, 0) != 0;

      if (is_chosen || sl_memory_next_picture (job->memory, display->stored_screen, 0) != 0 ||
          (has_blocks && (job->flags & SL_DECOMPILE_PLACEHOLDERS)))
        {
          self->cells[display->stored_screen->index] = g_new0 (Cell, G_MAXUINT16 + 1);
          g_ptr_array_add (self->screens, (gpointer) (is_chosen ? job->display : display));
        }
      else if (has_blocks && display->bank != job->display->bank)
        sl_problem_list_add (job->warnings, SL_SEVERITY_WARNING, "dropped-blocks", NULL,
                             _ ("The blocks for display “%s” are left out, since it has no pictures"),
                             display->id);
    }
}

SlProject *
sl_decompile (SlDecompilation *self, GError **error)
{
  g_autoptr (GPtrArray) screens = g_ptr_array_new ();
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (Place));
  Decompiler decompiler = { self, sl_memory_get_kit (self->memory), screens, .pending = pending };
  SlProject *project;

  choose_screens (&decompiler);
  project = find_pages (&decompiler, error) ? make_project (&decompiler) : NULL;
  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    g_free (decompiler.cells[i]);
  return project;
}
