/* Seeded projects that use everything a kit can do. */
#include "tests/support/sl-random-project.h"

#include "project/model/sl-links.h"

guint
sl_random_below (GRand *random, guint limit)
{
  return g_rand_int_range (random, 0, (int) limit);
}

static guint
pick_duration_ms (GRand *random, guint previous_ms)
{
  guint kind = sl_random_below (random, 20);

  if (kind < 6 && previous_ms > 0)
    return previous_ms;
  if (kind < 11)
    return 100 * (1 + sl_random_below (random, 4));
  if (kind < 17)
    return 10 * (3 + sl_random_below (random, 253));
  return kind < 19 ? 100 * (1 + sl_random_below (random, 255)) : 10000 * (3 + sl_random_below (random, 30));
}

/* Each frame is a rectangle that no other frame has. */
static void
add_frames (SlPage *page, guint number, gboolean has_timers, GRand *random)
{
  guint n_frames = has_timers && g_rand_boolean (random) ? 2 + sl_random_below (random, 4) : 1;
  guint duration_ms = 0;

  for (guint i = 0; i < n_frames; i++)
    {
      duration_ms = has_timers && (i + 1 < n_frames || sl_random_below (random, 4) > 0)
                        ? pick_duration_ms (random, duration_ms)
                        : 0;
      sl_frame_add_layer (sl_page_add_frame (page, duration_ms),
                          sl_layer_make_rectangle (0, 0, 1 + (int) number, 1 + (int) i));
    }
}

static guint
pick_display (const SlKit *kit, GRand *random)
{
  return kit->displays[sl_random_below (random, kit->n_displays)].number;
}

static void
add_links (SlProject *project, const SlPage *page, GRand *random)
{
  const char *previous = NULL;

  for (guint i = sl_random_below (random, 14); i > 0; i--)
    {
      const SlPage *target = sl_project_get_page (project, sl_random_below (random, project->pages->len));
      SlLink link = { sl_random_below (random, SL_N_TRIGGERS),
                      previous != NULL && g_rand_boolean (random) ? previous : target->id,
                      sl_random_below (random, 3) == 0 ? pick_display (project->kit, random)
                                                       : SL_DISPLAY_OF_TARGET };

      if (sl_project_check_link (project, page, &link, NULL) &&
          (link.trigger != SL_TRIGGER_TIMER || !sl_page_stays (page)))
        {
          sl_project_set_link (project, page->id, &link);
          previous = link.target;
        }
    }
}

SlProject *
sl_random_project_new (const SlKit *kit, GRand *random)
{
  SlProject *project = sl_project_new (
      kit->is_modular ? sl_kit_with_modules (kit, 1 + sl_random_below (random, SL_MAX_MODULES)) : kit);
  guint n_pages = 1 + sl_random_below (random, 7);

  for (guint i = 0; i < n_pages; i++)
    {
      g_autofree char *id = g_strdup_printf ("p%u", i);
      SlPage *page = sl_page_new (id, pick_display (project->kit, random));

      add_frames (page, i, sl_kit_has_timers (kit), random);
      if (sl_random_below (random, 6) == 0)
        page->pinned_address = 0x40 + i * 0x18;
      if (kit->is_modular)
        page->led_on = page->led_off = sl_random_below (random, 256) | SL_LED_OFF;
      sl_project_take_page (project, page);
    }

  for (guint i = 0; i < n_pages; i++)
    add_links (project, sl_project_get_page (project, i), random);

  for (guint i = 0; i < project->kit->n_displays; i++)
    {
      const SlPage *page = sl_project_get_page (project, sl_random_below (random, n_pages));

      if (g_rand_boolean (random) &&
          sl_project_get_display_of (project, page)->screen == project->kit->displays[i].screen)
        project->starts[project->kit->displays[i].number] = page->id;
    }

  return project;
}
