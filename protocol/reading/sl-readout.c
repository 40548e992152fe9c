/* Reads a controller into a memory, or compares it with one. */
#include "protocol/reading/sl-readout.h"

#include "protocol/base/sl-hex.h"
#include "protocol/base/sl-protocol-error.h"
#include "protocol/plan/sl-correction.h"
#include "protocol/plan/sl-record.h"
#include "protocol/reading/sl-read-back.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  const SlDisplay *display;
  guint address;
} Place;

typedef struct
{
  SlLine *line;
  const SlKit *kit;
  const SlWork *work;
  SlMemoryBuilder *builder;
  const SlMemory *memory;
  /* Every place that a start or a link leads to, and the same as a set. */
  GArray *places;
  GHashTable *seen;
  /* In addresses. The total grows as links are found. */
  guint n_done;
  guint n_total;
} Reader;

gboolean
sl_address_range_parse (const char *text, SlAddressRange *range)
{
  g_auto (GStrv) ends = g_strsplit (text, "-", 2);

  return ends[0] != NULL && sl_hex_parse_number (g_strstrip (ends[0]), G_MAXUINT16, &range->first) &&
         sl_hex_parse_number (g_strstrip (ends[ends[1] != NULL]), G_MAXUINT16, &range->last) &&
         range->first > 0 && range->first <= range->last;
}

const SlKit *
sl_identity_choose_kit (const SlIdentity *self, const SlKit *asked, GError **error)
{
  if (asked != NULL && !sl_identity_check_family (self, asked, error))
    return NULL;
  if (asked != NULL && !asked->is_modular)
    return asked;
  if (self->kit_is_known || self->kit->family->driver->set_kit_code == NULL)
    return self->kit;
  g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
               _ ("The controller reports the unknown kit code %02X, so say which kit it is"), self->code);
  return NULL;
}

static gboolean
read_block (Reader *self, const SlBank *bank, guint address, GError **error)
{
  SlBlock block = sl_kit_make_block (self->kit, bank);
  g_autoptr (GBytes) stored = NULL;
  gboolean is_written;

  if (sl_memory_get_block (self->memory, bank, address) != NULL)
    return TRUE;
  stored = sl_line_read_stored (self->line, &self->kit->family->driver->blocks[bank->index], address,
                                block.size, &is_written, sl_work_get_cancellable (self->work), error);
  if (stored == NULL)
    return FALSE;
  memcpy (block.bytes, g_bytes_get_data (stored, NULL), MIN (block.size, g_bytes_get_size (stored)));
  if (is_written || (sl_line_get_quirks (self->line)->flags & SL_QUIRK_UNWRITTEN_BLOCKS_ACT))
    sl_memory_builder_set_block (self->builder, bank, address, &block);
  return TRUE;
}

static GBytes *
fetch_picture (Reader *self, const SlScreen *screen, guint address, GError **error)
{
  GBytes *picture = sl_memory_get_picture (self->memory, screen, address);

  if (!sl_work_advance (self->work, self->n_done++, self->n_total, error))
    return NULL;
  return picture != NULL
             ? g_bytes_ref (picture)
             : sl_line_read_stored (self->line, &self->kit->family->driver->pictures[screen->index], address,
                                    sl_screen_get_picture_size (screen), NULL,
                                    sl_work_get_cancellable (self->work), error);
}

static void
add_place (Reader *self, const SlDisplay *display, guint address)
{
  Place place = { display, address };

  if (display == NULL || address == 0 || address > display->bank->last_address ||
      !g_hash_table_add (self->seen, GUINT_TO_POINTER (display->stored_screen->index << 16 | address)))
    return;
  g_array_append_val (self->places, place);
  self->n_total++;
}

static void
add_links (Reader *self, const SlBank *bank, guint address, SlTriggerSet triggers)
{
  const SlBlock *block = sl_memory_get_block (self->memory, bank, address);

  for (const SlField *field = bank->fields; block != NULL && field < bank->fields + bank->n_fields; field++)
    if ((field->triggers & triggers) && sl_kit_has_field (self->kit, bank, field))
      add_place (self, sl_kit_get_display (self->kit, field->display), sl_block_get (block, field));
}

static gboolean
read_loop (Reader *self, Place place, GError **error)
{
  const SlBank *bank = place.display->bank;
  const SlBlock *block;
  gboolean has_timer;
  guint last;
  guint exit;

  if (!read_block (self, bank, place.address, error))
    return FALSE;
  block = sl_memory_get_block (self->memory, bank, place.address);
  if (block == NULL && self->kit->family->links_need_blocks)
    return TRUE;
  has_timer = block != NULL && sl_block_get_step_ms (block, bank) > 0;
  last = has_timer ? sl_block_get_last_address (block, bank, place.address) : place.address;
  if (last < place.address || last > bank->last_address)
    last = place.address;
  self->n_total += last - place.address;
  for (guint address = place.address; address <= last; address++)
    {
      g_autoptr (GBytes) picture = fetch_picture (self, place.display->stored_screen, address, error);

      if (picture == NULL)
        return FALSE;
      sl_memory_builder_set_picture (self->builder, place.display->stored_screen, address, picture);
    }
  exit = self->kit->family->exit_in_last_block ? last : place.address;
  if (!read_block (self, bank, exit, error))
    return FALSE;
  add_links (self, bank, place.address, ~SL_TRIGGER_BIT (SL_TRIGGER_TIMER));
  if (has_timer)
    add_links (self, bank, exit, SL_TRIGGER_BIT (SL_TRIGGER_TIMER));
  return TRUE;
}

static gboolean
is_all_zero (SlValue value)
{
  return value.data[0] == 0 && memcmp (value.data, value.data + 1, value.size - 1) == 0;
}

/* Keeps the address if anything has been put there. */
static gboolean
probe (Reader *self, const SlDisplay *display, guint address, GError **error)
{
  const SlBank *bank = display->bank;
  g_autoptr (GBytes) picture = NULL;
  const SlBlock *block;
  gboolean has_block;

  if (!read_block (self, bank, address, error))
    return FALSE;
  block = sl_memory_get_block (self->memory, bank, address);
  has_block = block != NULL && !is_all_zero ((SlValue){ 0, block->bytes, block->size });
  if (block == NULL && self->kit->family->links_need_blocks)
    return sl_work_advance (self->work, self->n_done++, self->n_total, error);
  if ((picture = fetch_picture (self, display->stored_screen, address, error)) == NULL)
    return FALSE;
  if (sl_kit_has_flash (self->kit) ? sl_bytes_are_erased (picture)
                                   : !has_block && is_all_zero (sl_value_from_bytes (picture)))
    return TRUE;
  sl_memory_builder_set_picture (self->builder, display->stored_screen, address, picture);
  add_place (self, display, address);
  return TRUE;
}

static gboolean
read_range (Reader *self, SlAddressRange range, GError **error)
{
  g_autoptr (GPtrArray) displays = sl_kit_list_screens (self->kit);
  guint last = MIN (range.last, self->kit->displays[0].bank->last_address);

  if (range.first == 0 || range.first > last)
    return TRUE;
  self->n_total += (last - range.first + 1) * displays->len;
  for (guint i = 0; i < displays->len; i++)
    for (guint address = range.first; address <= last; address++)
      if (!probe (self, displays->pdata[i], address, error))
        return FALSE;
  return TRUE;
}

static gboolean
read_setup_and_pause (SlLine *line, SlMemoryBuilder *builder, GCancellable *cancellable, GError **error)
{
  return sl_line_get_identity (line)->kit->family->driver->read_settings (line, builder, cancellable,
                                                                          error) &&
         sl_line_pause (line, cancellable, error);
}

static gboolean
read_all (Reader *self, SlAddressRange range, GError **error)
{
  if (!read_setup_and_pause (self->line, self->builder, sl_work_get_cancellable (self->work), error))
    return FALSE;
  for (guint i = 0; i < self->kit->n_displays; i++)
    add_place (self, &self->kit->displays[i],
               sl_memory_get_start (self->memory, self->kit->displays[i].number));
  if (!read_range (self, range, error))
    return FALSE;
  for (guint i = 0; i < self->places->len; i++)
    if (!read_loop (self, g_array_index (self->places, Place, i), error))
      return FALSE;
  return TRUE;
}

SlMemory *
sl_read_out (SlLine *line, const SlKit *kit, SlAddressRange range, const SlWork *work, GError **error)
{
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (Place));
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  SlMemoryBuilder *builder = sl_memory_builder_new (kit);
  gboolean is_read = read_all (
      &(Reader){ line, kit, work, builder, sl_memory_builder_peek (builder), places, seen }, range, error);
  g_autoptr (SlMemory) memory = sl_memory_builder_end (builder);

  /* What has been read is good even if the controller does not come back. */
  sl_line_resume (line, NULL);
  return is_read ? sl_memory_uncorrect (memory, sl_line_get_quirks (line)) : NULL;
}

static gboolean
is_readable (const SlKit *kit, const SlSetting *setting)
{
  return kit->family->driver->can_read == NULL || kit->family->driver->can_read (setting);
}

static void
compare_settings (const SlMemory *memory, const SlMemory *found, GPtrArray *ids)
{
  const SlKit *kit = sl_memory_get_kit (memory);
  gboolean starts_agree = TRUE;

  for (guint i = 0; i < kit->n_displays; i++)
    starts_agree &= sl_memory_get_start (memory, kit->displays[i].number) ==
                    sl_memory_get_start (found, kit->displays[i].number);
  if (!starts_agree)
    g_ptr_array_add (ids, (gpointer) "start");
  for (const SlSetting *setting = kit->family->settings;
       setting < kit->family->settings + kit->family->n_settings; setting++)
    if (is_readable (kit, setting) && sl_setup_get_number (sl_memory_get_setup (memory), setting, 0) !=
                                          sl_setup_get_number (sl_memory_get_setup (found), setting, 0))
      g_ptr_array_add (ids, (gpointer) setting->id);
}

static gboolean
find_differences (SlLine *line, SlDifferences *differences, const SlWork *work, GError **error)
{
  const SlPlan *plan = differences->plan;
  g_autoptr (SlMemoryBuilder) found = sl_memory_builder_new (sl_memory_get_kit (plan->memory));

  if (!read_setup_and_pause (line, found, sl_work_get_cancellable (work), error))
    return FALSE;
  compare_settings (plan->memory, sl_memory_builder_peek (found), differences->settings);
  for (guint i = 0; i < plan->writes->len; i++)
    {
      SlHolding holding = sl_work_advance (work, i, plan->writes->len, error)
                              ? sl_line_compare_write (line, sl_plan_get_write (plan, i),
                                                       sl_work_get_cancellable (work), error)
                              : SL_HOLDING_UNREADABLE;

      if (holding == SL_HOLDING_UNREADABLE)
        return FALSE;
      if (holding != SL_HOLDING_SAME)
        {
          g_ptr_array_add (differences->writes, sl_plan_get_write (plan, i));
          sl_record_forget (sl_line_get_record (line));
        }
    }
  return TRUE;
}

SlDifferences *
sl_compare (SlLine *line, SlMemory *memory, const SlWork *work, GError **error)
{
  const SlIdentity *identity = sl_line_get_identity (line);
  const SlKit *kit = sl_memory_get_kit (memory);
  g_autoptr (SlMemory) corrected = NULL;
  g_autoptr (SlDifferences) self = NULL;
  g_autoptr (GError) doubt = NULL;
  gboolean is_compared;

  /* Reading harms nothing, so nobody has to vouch for the kit. */
  if (!sl_identity_check_memory (identity, memory, &doubt) &&
      doubt->code != SL_PROTOCOL_ERROR_UNCONFIRMED_KIT)
    {
      g_propagate_error (error, g_steal_pointer (&doubt));
      return NULL;
    }
  if (kit->is_modular && identity->kit != kit)
    {
      g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_DIFFERENT,
                   _ ("The controller’s number of modules is %u, but the project’s is %u"),
                   identity->kit->n_displays, kit->n_displays);
      return NULL;
    }
  corrected = sl_memory_correct (memory, sl_line_get_quirks (line));
  self = g_new (SlDifferences, 1);
  *self = (SlDifferences){ sl_plan_new (corrected), g_ptr_array_new (),
                           g_ptr_array_new_null_terminated (1, NULL, TRUE) };
  is_compared = find_differences (line, self, work, error);
  sl_line_resume (line, NULL);
  return is_compared ? g_steal_pointer (&self) : NULL;
}

void
sl_differences_free (SlDifferences *self)
{
  g_ptr_array_unref (self->settings);
  g_ptr_array_unref (self->writes);
  sl_plan_free (self->plan);
  g_free (self);
}

GStrv
sl_kit_list_unreadable_settings (const SlKit *self)
{
  g_autoptr (GStrvBuilder) ids = g_strv_builder_new ();

  for (guint i = 0; i < self->family->n_settings; i++)
    if (!is_readable (self, &self->family->settings[i]))
      g_strv_builder_add (ids, self->family->settings[i].id);
  return g_strv_builder_end (ids);
}

char *
sl_kit_describe_unreadable_settings (const SlKit *self)
{
  g_auto (GStrv) ids = sl_kit_list_unreadable_settings (self);
  g_autofree char *list = g_strjoinv (", ", ids);

  return ids[0] != NULL
             ? g_strdup_printf (_ ("The %s cannot report these settings: %s."), self->family->name, list)
             : NULL;
}
