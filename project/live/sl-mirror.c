/* Makes a controller hold one build after another, and keeps each display on the page that it showed. */
#include "project/live/sl-mirror.h"

#include "project/expand/sl-design.h"
#include "protocol/live/sl-patch.h"
#include "protocol/live/sl-shadow.h"
#include "protocol/reading/sl-read-back.h"

#include <string.h>

/* What a display is to show once an update is done. The ids are interned. */
typedef struct
{
  /* NULL for whatever it starts with. */
  const char *page_id;
  /* What to show instead if the page is gone, or NULL. */
  const char *owner;
  /* Where the display is now, and where that page begins; 0 if it is not on that page. */
  guint address;
  guint first_address;
} Aim;

struct _SlMirror
{
  SlDownloadScope scope;
  gboolean verify;

  /* The build whose addresses the displays are at, and what they show. NULL before the first download. */
  SlBuild *build;
  SlShadow *shadow;
  /* What the controller holds, and the requests of its setup. NULL unless that is known. */
  SlHoldings *holdings;
  GPtrArray *setup;

  /* These outlast an update that fails. */
  Aim aims[SL_N_DISPLAYS];
  gboolean has_choice;
};

SlMirror *
sl_mirror_new (SlDownloadScope scope, gboolean verify)
{
  SlMirror *self = g_new0 (SlMirror, 1);

  self->scope = scope;
  self->verify = verify;
  return self;
}

void
sl_mirror_lose_line (SlMirror *self)
{
  g_clear_pointer (&self->holdings, sl_holdings_free);
  g_clear_pointer (&self->setup, g_ptr_array_unref);
}

void
sl_mirror_free (SlMirror *self)
{
  sl_mirror_lose_line (self);
  g_clear_pointer (&self->build, sl_build_unref);
  g_clear_pointer (&self->shadow, sl_shadow_free);
  g_free (self);
}

void
sl_mirror_hear (SlMirror *self, const SlLine *line, const SlTraffic *traffic)
{
  if (self->holdings != NULL)
    sl_shadow_hear (self->shadow, line, traffic);
}

void
sl_mirror_choose (SlMirror *self, const SlBuild *build, const char *name)
{
  g_autoptr (GPtrArray) shown = sl_build_list_shown (build, g_intern_string (name));

  for (guint i = 0; i < shown->len; i++)
    {
      const SlPage *page = ((const SlBuiltPage *) shown->pdata[i])->page;

      self->aims[page->display] = (Aim){ page->id, page->wishes.owner };
      self->has_choice = TRUE;
    }
}

/* A page that only one display has addresses for is shown from those on the others too. */
static guint
get_first_address (const SlBuiltPage *built, const SlKit *kit, const SlDisplay *display)
{
  if (built->addresses[display->number] != 0)
    return built->addresses[display->number];
  if (sl_kit_get_display (kit, built->page->display)->stored_screen != display->stored_screen)
    return 0;
  return sl_built_page_get_address (built);
}

/* Each display that has no aim yet is to stay on the page that it shows. */
static void
take_aim (SlMirror *self)
{
  const SlKit *kit = sl_memory_get_kit (self->build->memory);

  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    {
      Aim *aim = &self->aims[display->number];
      const SlPage *page;

      if (aim->page_id != NULL)
        continue;
      aim->address = sl_shadow_get_address (self->shadow, display->number);
      page = sl_build_find_page_shown (self->build, display->number, aim->address);
      if (page == NULL)
        continue;
      aim->page_id = page->id;
      aim->owner = page->wishes.owner;
      aim->first_address = get_first_address (sl_build_find_page (self->build, page->id), kit, display);
    }
}

static SlPatchView
view_start (const SlBuild *build, const SlDisplay *display)
{
  guint address = sl_memory_get_start (build->memory, display->number);
  const SlRun *run = sl_build_find_run (build, display->number, address);

  return (SlPatchView){ address, run != NULL ? run->length : 1 };
}

/* With an address of 0 if @build has nothing of the kind. */
static SlPatchView
view_page (const SlBuild *build, const SlDisplay *display, const Aim *aim)
{
  const SlBuiltPage *built = aim->page_id != NULL ? sl_build_find_page (build, aim->page_id) : NULL;

  if (built == NULL && aim->owner != NULL)
    built = sl_build_find_target (build, aim->owner);
  if (built == NULL)
    return (SlPatchView){ 0 };
  return (SlPatchView){ get_first_address (built, sl_memory_get_kit (build->memory), display),
                        built->n_addresses };
}

static SlPatchView
find_view (const SlBuild *build, const SlDisplay *display, const Aim *aim)
{
  SlPatchView view = view_page (build, display, aim);

  if (view.address == 0)
    {
      view = view_start (build, display);
      view.needs_showing = aim->page_id != NULL || aim->address != view.address;
      return view;
    }

  view.needs_showing = view.address != aim->first_address || aim->address < view.address ||
                       aim->address >= view.address + view.length;
  return view;
}

static void
adopt (SlMirror *self, SlBuild *build)
{
  sl_build_ref (build);
  g_clear_pointer (&self->build, sl_build_unref);
  self->build = build;
}

static void
drop_aims (SlMirror *self)
{
  memset (self->aims, 0, sizeof self->aims);
  self->has_choice = FALSE;
}

/* Where the controller can be asked, presses that it does not report are no loss. */
static gboolean
read_pointers (SlMirror *self, SlLine *line, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (self->build->memory);
  g_autoptr (SlRequest) request = NULL;
  g_autoptr (GBytes) reply = NULL;
  SlValue pointers;

  if (kit->family->driver->read_pointers == NULL)
    return TRUE;
  request = sl_request_new (kit->family->driver->read_pointers, NULL);
  if ((reply = sl_line_insist (line, request, NULL, error)) == NULL)
    return FALSE;

  pointers = sl_value_from_bytes (reply);
  for (guint i = 0; i < MIN (pointers.size, kit->n_displays); i++)
    sl_shadow_show (self->shadow, kit->displays[i].number, pointers.data[i]);
  return TRUE;
}

/* The reports that are on their way come before the reply, so the shadow misses none. */
static gboolean
hold_and_take_aim (SlMirror *self, SlLine *line, GError **error)
{
  if (!sl_line_hold (line, error))
    return FALSE;
  sl_shadow_catch_up (self->shadow, sl_line_get_time_us (line));
  if (!read_pointers (self, line, error))
    return FALSE;
  take_aim (self);
  return TRUE;
}

static gboolean
patch (SlMirror *self, SlLine *line, SlBuild *build, SlPlan *plan, const SlWork *work, SlMirrorResult *result,
       GError **error)
{
  const SlKit *kit = sl_memory_get_kit (build->memory);
  SlPatchView views[SL_N_DISPLAYS];
  SlPatch patch = { plan, self->holdings, views, self->verify, work };

  if (!hold_and_take_aim (self, line, error))
    return FALSE;
  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    views[display->number] = find_view (build, display, &self->aims[display->number]);
  adopt (self, build);
  sl_shadow_load (self->shadow, build->memory);
  if (!sl_patch_apply (&patch, line, error))
    return FALSE;

  drop_aims (self);
  result->n_pictures += patch.n_pictures;
  result->n_blocks += patch.n_blocks;
  result->is_whole = patch.n_pictures + patch.n_blocks == plan->n_pictures + plan->n_blocks;
  return TRUE;
}

static void
report_progress (const SlProgress *progress, gpointer work)
{
  sl_work_advance (work, progress->fraction, 1, NULL);
}

/* A restart has put the displays on their start pages, so they have to be led back from there. */
static void
start_over (SlMirror *self, SlLine *line, SlBuild *build, const SlPlan *plan)
{
  const SlKit *kit = sl_memory_get_kit (build->memory);

  adopt (self, build);
  self->scope = SL_DOWNLOAD_CHANGES;
  self->holdings = sl_holdings_new (plan);
  self->setup = g_ptr_array_ref (plan->setup);
  g_clear_pointer (&self->shadow, sl_shadow_free);
  self->shadow = sl_shadow_new (build->memory, sl_line_get_time_us (line));

  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    {
      Aim *aim = &self->aims[display->number];

      aim->address = aim->first_address = sl_memory_get_start (build->memory, display->number);
      self->has_choice |= find_view (build, display, aim).needs_showing;
    }
  if (!self->has_choice)
    drop_aims (self);
}

static gboolean
download (SlMirror *self, SlLine *line, SlBuild *build, const SlWork *work, SlMirrorResult *result,
          GCancellable *cancellable, GError **error)
{
  SlDownloadFlags flags = self->verify ? SL_DOWNLOAD_VERIFY : SL_DOWNLOAD_DEFAULT;
  g_autoptr (SlPlan) plan = NULL;
  SlDownloadResult outcome = { 0 };

  if (!sl_download_check (sl_line_get_identity (line), build->memory, flags, error))
    return FALSE;
  if (self->holdings != NULL && !hold_and_take_aim (self, line, error))
    return FALSE;
  if (self->build != NULL)
    take_aim (self);
  sl_mirror_lose_line (self);

  plan = sl_download_plan (line, build->memory, self->scope);
  if (!sl_line_spot_check (line, plan, NULL, error))
    return FALSE;
  if (!sl_download (line, plan, flags, report_progress, (gpointer) work, &outcome, cancellable, error))
    {
      if (!outcome.changed_controller)
        sl_line_resume (line, NULL);
      return FALSE;
    }

  start_over (self, line, build, plan);
  *result = (SlMirrorResult){ plan->n_pictures, plan->n_blocks, .has_restarted = TRUE };
  /* The project's flags are in force now, and may have silenced some replies. */
  return sl_line_query (line, NULL, error);
}

/* Whether @plan can be had without a restart. */
static gboolean
can_patch (const SlMirror *self, const SlPlan *plan)
{
  if (self->holdings == NULL || sl_memory_get_kit (plan->memory) != sl_memory_get_kit (self->build->memory))
    return FALSE;
  if (plan->setup->len != self->setup->len)
    return FALSE;

  for (guint i = 0; i < plan->setup->len; i++)
    {
      const SlRequest *wanted = plan->setup->pdata[i];
      const SlRequest *held = self->setup->pdata[i];

      if (!g_bytes_equal (wanted->bytes, held->bytes))
        return FALSE;
    }
  return TRUE;
}

static gboolean
update (SlMirror *self, SlLine *line, SlBuild *build, const SlWork *work, SlMirrorResult *result,
        GCancellable *cancellable, GError **error)
{
  g_autoptr (SlPlan) plan = sl_download_plan (line, build->memory, SL_DOWNLOAD_EVERYTHING);

  if (!can_patch (self, plan) && !download (self, line, build, work, result, cancellable, error))
    return FALSE;

  sl_holdings_narrow (self->holdings, plan);
  if (plan->n_held < plan->writes->len || self->has_choice)
    return patch (self, line, build, plan, work, result, error);

  adopt (self, build);
  result->is_whole = TRUE;
  return TRUE;
}

gboolean
sl_mirror_update (SlMirror *self, SlLine *line, SlBuild *build, const SlWork *work, SlMirrorResult *result,
                  GCancellable *cancellable, GError **error)
{
  *result = (SlMirrorResult){ 0 };
  if (update (self, line, build, work, result, cancellable, error))
    return TRUE;
  sl_mirror_lose_line (self);
  return FALSE;
}
