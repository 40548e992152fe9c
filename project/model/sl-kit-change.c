/* Carries a project over to another kit. */
#include "project/model/sl-kit-change.h"

#include "project/model/sl-links.h"
#include "project/model/sl-part.h"
#include "project/model/sl-places.h"
#include "project/model/sl-project-texts.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  const SlKit *from;
  const SlKit *to;
  guint n_moved;
  guint n_resized;
  guint n_discoloured;
  guint n_frames;
  guint n_effects;
  guint n_timeouts;
  guint n_pins;
  guint n_backlights;
  guint n_settings;
} Change;

/* The display of the same number, else the first. */
static const SlDisplay *
map_display (const Change *self, guint number)
{
  const SlDisplay *same = sl_kit_get_display (self->to, number);

  return same != NULL ? same : &self->to->displays[0];
}

static gboolean
is_in_range (const Change *self, const SlSettingValue *value)
{
  const SlSetting *setting = value->setting;

  if (setting->scope == SL_SCOPE_DISPLAY && sl_kit_get_display (self->to, value->index) == NULL)
    return FALSE;
  return setting->type != SL_SETTING_NUMBER ||
         (value->number >= setting->min && value->number <= setting->max);
}

static void
convert_setup (Change *self, SlSetup **setup)
{
  g_autoptr (SlSetup) before = *setup;

  *setup = sl_setup_new ();
  for (guint i = 0; i < sl_setup_get_n_values (before); i++)
    {
      SlSettingValue value = *sl_setup_get_value (before, i);

      value.setting = sl_kit_find_setting (self->to, value.setting->id);
      if (value.setting != NULL && is_in_range (self, &value))
        sl_setup_set (*setup, &value);
      else
        self->n_settings++;
    }
}

static void
convert_links (Change *self, SlPage *page, const SlDisplay *display)
{
  SlTrigger main_press =
      sl_display_has_trigger (display, SL_TRIGGER_PRESS) ? SL_TRIGGER_PRESS : SL_TRIGGER_MIDDLE;

  for (guint i = 0; i < page->links->len; i++)
    {
      SlLink *link = sl_page_get_link (page, i);

      if (link->trigger == SL_TRIGGER_MIDDLE || link->trigger == SL_TRIGGER_PRESS)
        link->trigger = main_press;
      if (link->display != SL_DISPLAY_OF_TARGET)
        link->display = map_display (self, link->display)->number;
      if (link->transition.type != SL_TRANSITION_NONE && !sl_kit_has_timers (self->to))
        {
          link->transition = (SlTransition){ SL_TRANSITION_NONE };
          self->n_effects++;
        }
    }
}

static void
convert_page (Change *self, SlPage *page)
{
  const SlDisplay *before = sl_kit_get_display (self->from, page->display);
  const SlDisplay *after = map_display (self, page->display);
  guint pinned = page->pinned_address;

  self->n_moved += after->number != before->number && self->from->n_displays > 1;
  /* A part is drawn anew for any screen. */
  if (page->part == NULL)
    self->n_resized +=
        after->screen->width != before->screen->width || after->screen->height != before->screen->height;
  self->n_discoloured +=
      before->screen->format == SL_PIXELS_BGR565 && after->screen->format != SL_PIXELS_BGR565;
  page->display = after->number;

  /* A pin means something only among the pages that it shared an address space with. */
  if (after->bank != before->bank || after->number != before->number)
    sl_page_forget_addresses (page);
  if (pinned <= after->bank->last_address && (after->number == before->number || self->from->n_displays == 1))
    page->pinned_address = pinned;
  self->n_pins += page->pinned_address != pinned;
  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    if (sl_kit_get_display (self->to, display) == NULL)
      page->placed_addresses[display] = 0;

  if (!sl_kit_has_timers (self->to))
    {
      self->n_frames += page->frames->len - 1;
      self->n_timeouts += page->part != NULL && !sl_page_stays (page);
      g_ptr_array_set_size (page->frames, 1);
      sl_page_edit_frame (page, 0)->duration_ms = 0;
    }

  if (!sl_display_has_backlight (after))
    {
      self->n_backlights += page->led_on != SL_LED_WHITE || page->led_off != SL_LED_WHITE;
      page->led_on = page->led_off = SL_LED_WHITE;
    }

  convert_setup (self, &page->setup);
  convert_links (self, page, after);
}

static SlFrame *
remove_effects (const SlFrame *frame, gpointer data)
{
  Change *self = data;
  SlFrame *still = NULL;

  for (guint i = 0; i < frame->layers->len; i++)
    {
      if (sl_frame_get_layer (frame, i)->effect == SL_LAYER_EFFECT_NONE)
        continue;

      if (still == NULL)
        still = sl_frame_copy (frame);
      sl_frame_get_layer (still, i)->effect = SL_LAYER_EFFECT_NONE;
      self->n_effects++;
    }
  return still;
}

/* Where the pages of a part were means something only on a display that has the same addresses. */
static void
convert_placements (Change *self, SlProject *project)
{
  GHashTableIter iter;
  gpointer value;

  g_hash_table_iter_init (&iter, sl_project_edit_placements (project));
  while (g_hash_table_iter_next (&iter, NULL, &value))
    {
      SlPlacement *placement = value;
      gboolean is_kept = FALSE;

      for (guint display = 0; display < SL_N_DISPLAYS; display++)
        {
          const SlDisplay *before = sl_kit_get_display (self->from, display);
          const SlDisplay *after = sl_kit_get_display (self->to, display);

          if (before == NULL || after == NULL || before->bank != after->bank)
            placement->placed_addresses[display] = 0;
          is_kept |= placement->placed_addresses[display] != 0;
        }

      if (!is_kept)
        {
          self->n_pins += placement->pinned_address != 0;
          g_hash_table_iter_remove (&iter);
        }
    }
}

static void
convert_starts (const Change *self, SlProject *project, const char *const *starts)
{
  memset (project->starts, 0, sizeof project->starts);

  /* Of the displays that become one, the one that keeps its number has the last word. */
  for (guint i = 0; i < self->from->n_displays; i++)
    {
      guint number = self->from->displays[i].number;
      const SlDisplay *display = map_display (self, number);
      const SlDisplay *made_for = sl_project_find_target_display (project, starts[number]);

      if (made_for != NULL && made_for->screen == display->screen &&
          (display->number == number || project->starts[display->number] == NULL))
        project->starts[display->number] = starts[number];
    }
}

#define ADD_LOSS(count, message)                                                                             \
  if ((count) > 0)                                                                                           \
  g_ptr_array_add (losses, g_strdup_printf (message, count))

static void
list_losses (const Change *self, guint n_links, GPtrArray *losses)
{
  ADD_LOSS (self->n_moved, ngettext ("%u page moves to another display.", "%u pages move to another display.",
                                     self->n_moved));
  ADD_LOSS (self->n_resized,
            ngettext ("%u page gets a screen of another size, and may be cut off or not fill it.",
                      "%u pages get a screen of another size, and may be cut off or not fill it.",
                      self->n_resized));
  ADD_LOSS (self->n_discoloured, ngettext ("%u page is shown without colour.",
                                           "%u pages are shown without colour.", self->n_discoloured));
  ADD_LOSS (self->n_frames, ngettext ("%u frame is removed, since the kit has no timers.",
                                      "%u frames are removed, since the kit has no timers.", self->n_frames));
  ADD_LOSS (self->n_effects, ngettext ("%u effect or transition is removed, since the kit has no timers.",
                                       "%u effects and transitions are removed, since the kit has no timers.",
                                       self->n_effects));
  ADD_LOSS (self->n_timeouts,
            ngettext ("%u timeout is removed, since the kit has no timers.",
                      "%u timeouts are removed, since the kit has no timers.", self->n_timeouts));
  ADD_LOSS (n_links, ngettext ("%u link that the kit cannot follow is removed.",
                               "%u links that the kit cannot follow are removed.", n_links));
  ADD_LOSS (self->n_pins, ngettext ("%u page loses its pinned address.",
                                    "%u pages lose their pinned addresses.", self->n_pins));
  ADD_LOSS (self->n_backlights, ngettext ("%u page loses its backlight colour.",
                                          "%u pages lose their backlight colours.", self->n_backlights));
  ADD_LOSS (self->n_settings, ngettext ("%u setting that the kit lacks is dropped.",
                                        "%u settings that the kit lacks are dropped.", self->n_settings));
}

void
sl_project_change_kit (SlProject *self, const SlKit *kit, GPtrArray *losses)
{
  Change change = { .from = self->kit, .to = kit };
  const char *starts[SL_N_DISPLAYS] = { NULL };

  for (guint i = 0; i < self->kit->n_displays; i++)
    {
      guint number = self->kit->displays[i].number;
      const SlPage *start = sl_project_get_start (self, number);

      starts[number] = self->starts[number] == NULL && start != NULL ? start->id : self->starts[number];
    }

  self->kit = kit;
  if (!kit->is_modular)
    self->n_columns = 0;
  for (guint i = 0; i < self->pages->len; i++)
    {
      SlPage *page = sl_project_edit_page (self, sl_project_get_page (self, i)->id);

      convert_page (&change, page);
      if (page->part != NULL && page->part->kind->change_kit != NULL)
        page->part->kind->change_kit (page, change.from, kit, losses);
    }
  if (!sl_kit_has_timers (kit))
    sl_project_map_frames (self, remove_effects, &change);
  convert_placements (&change, self);
  for (guint i = 0; i < self->old_menus->len; i++)
    sl_project_get_old_menu (self, i)->display =
        map_display (&change, sl_project_get_old_menu (self, i)->display)->number;
  convert_starts (&change, self, starts);
  convert_setup (&change, &self->setup);

  list_losses (&change, sl_project_remove_impossible_links (self), losses);
}
