/* The compiler's promise: on every kit, the emulator shows what the project means, at the times that it says.
 */
#include "project/render/sl-render.h"
#include "protocol/download/sl-download.h"
#include "protocol/emulator/sl-emulator-transport.h"
#include "protocol/families/sl-kit-table.h"
#include "protocol/port/sl-port-line.h"
#include "tests/support/sl-random-project.h"
#include "tests/support/sl-test.h"

#define N_SEEDS 400
/* So many of those go through a real download, to a used controller. */
#define N_DOWNLOADS 10
#define N_STEPS 150

/* The meaning of a project, with no notion of addresses. */
typedef struct
{
  const SlProject *project;
  gint64 now_ms;
  struct
  {
    const SlPage *page;
    guint frame;
    gint64 since_ms;
  } displays[SL_N_DISPLAYS];
} Interpreter;

static void
show (Interpreter *self, guint display, const SlPage *page)
{
  self->displays[display].page = page;
  self->displays[display].frame = 0;
  self->displays[display].since_ms = self->now_ms;
}

/* Returns the displays that it changed, or only would have. */
static SlDisplaySet
fire (Interpreter *self, const SlPage *page, SlTrigger trigger, gboolean for_real)
{
  SlDisplaySet changed = 0;

  for (guint i = 0; page != NULL && i < page->links->len; i++)
    {
      const SlLink *link = sl_page_get_link (page, i);
      const SlPage *target = sl_project_find_page (self->project, link->target);
      guint display = link->display == SL_DISPLAY_OF_TARGET ? target->display : link->display;

      if (link->trigger != trigger)
        continue;
      if (for_real)
        show (self, display, target);
      changed |= SL_DISPLAY_BIT (display);
    }

  return changed;
}

static gint64
get_due_ms (const Interpreter *self, guint display)
{
  const SlPage *page = self->displays[display].page;
  guint duration_ms = page != NULL ? sl_page_get_frame (page, self->displays[display].frame)->duration_ms : 0;

  return duration_ms > 0 ? self->displays[display].since_ms + duration_ms : G_MAXINT64;
}

static guint
find_next_due (const Interpreter *self)
{
  guint next = 0;

  for (guint display = 1; display < SL_N_DISPLAYS; display++)
    if (get_due_ms (self, display) < get_due_ms (self, next))
      next = display;
  return next;
}

static void
run_until (Interpreter *self, gint64 time_ms)
{
  guint display;

  while (get_due_ms (self, display = find_next_due (self)) <= time_ms)
    {
      const SlPage *page = self->displays[display].page;

      g_assert (page != NULL);
      self->now_ms = self->displays[display].since_ms = get_due_ms (self, display);
      if (++self->displays[display].frame == page->frames->len &&
          !(fire (self, page, SL_TRIGGER_TIMER, TRUE) & SL_DISPLAY_BIT (display)))
        show (self, display, page);
    }
  self->now_ms = time_ms;
}

static void
compare (const Interpreter *self, const SlEmulator *emulator)
{
  for (guint i = 0; i < self->project->kit->n_displays; i++)
    {
      const SlDisplay *display = &self->project->kit->displays[i];
      const SlPage *page = self->displays[display->number].page;
      g_autoptr (GBytes) blank = sl_screen_new_blank (display->screen);
      g_autoptr (GBytes) shown =
          sl_display_crop_picture (display, sl_emulator_get_display (emulator, display->number)->picture);
      gint64 next_change_us;

      if (!g_bytes_equal (
              shown, page != NULL
                         ? sl_frame_render (sl_page_get_frame (page, self->displays[display->number].frame),
                                            display->screen)
                         : blank))
        g_error ("Display %s differs at %" G_GINT64_FORMAT " ms in\n%s", display->id, self->now_ms,
                 sl_test_dup_xml (self->project));

      if (page != NULL && sl_display_has_backlight (display))
        g_assert_cmphex (sl_emulator_get_backlight (emulator, display->number, &next_change_us), ==,
                         page->led_on);
    }
}

/* What a press does to a running timer is up to the kit, unless a link replaces the page. */
static gboolean
press_at_random (Interpreter *self, SlEmulator *emulator, GRand *random)
{
  guint display =
      self->project->kit->displays[sl_random_below (random, self->project->kit->n_displays)].number;
  SlTrigger trigger =
      display == SL_DISPLAY_ROCKER ? sl_random_below (random, SL_TRIGGER_PRESS) : SL_TRIGGER_PRESS;
  SlDisplaySet changed = fire (self, self->displays[display].page, trigger, FALSE);

  if (changed == 0 || (!(changed & SL_DISPLAY_BIT (display)) && get_due_ms (self, display) != G_MAXINT64 &&
                       self->project->kit->family->exit_in_last_block))
    return FALSE;

  fire (self, self->displays[display].page, trigger, TRUE);
  sl_emulator_set_pressed (emulator, display, trigger, TRUE);
  sl_emulator_set_pressed (emulator, display, trigger, FALSE);
  return TRUE;
}

/* Looks just before each change and at it, so that an error of one millisecond shows. */
static guint
play (const SlProject *project, SlEmulator *emulator, GRand *random)
{
  gint64 origin_us = sl_emulator_get_time_us (emulator);
  Interpreter interpreter = { project };
  guint n_presses = 0;

  for (guint i = 0; i < project->kit->n_displays; i++)
    show (&interpreter, project->kit->displays[i].number,
          sl_project_get_start (project, project->kit->displays[i].number));

  for (guint step = 0; step < N_STEPS; step++)
    {
      gint64 due_ms = get_due_ms (&interpreter, find_next_due (&interpreter));
      gboolean presses = due_ms == G_MAXINT64 || sl_random_below (random, 5) == 0;

      compare (&interpreter, emulator);
      run_until (&interpreter, presses ? interpreter.now_ms + sl_random_below (random, 300)
                                       : MAX (due_ms - 1, interpreter.now_ms + 1));
      sl_emulator_advance_to (emulator, origin_us + interpreter.now_ms * G_TIME_SPAN_MILLISECOND);
      n_presses += presses && press_at_random (&interpreter, emulator, random);
    }

  return n_presses;
}

static void
download (SlTransport *wire, SlEmulator *emulator, SlMemory *memory)
{
  g_autoptr (SlPlan) plan = sl_plan_new (memory);
  g_autoptr (SlLine) line = sl_line_connect (wire, &(SlSearch){ NULL }, NULL, NULL);
  SlDownloadResult result;

  g_assert_true (sl_download (line, plan, SL_DOWNLOAD_KIT_CONFIRMED, NULL, NULL, &result, NULL, NULL));
  sl_emulator_receive (emulator, (const guint8[]){ SL_BYTE_RESTART }, 1);
  sl_emulator_advance_to (emulator, sl_emulator_get_next_event_us (emulator));
}

static void
check_kit (gconstpointer kit)
{
  guint n_played = 0;
  guint n_presses = 0;

  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (SlProject) project = sl_random_project_new (kit, random);
      g_autoptr (SlBuild) build = sl_build_new (project);
      SlEmulator *emulator = sl_emulator_new (project->kit, SL_EMULATOR_USED);
      g_autoptr (SlTransport) wire = sl_emulator_transport_new (emulator, FALSE);

      /* A long page can run into the next pin. */
      if (sl_build_has_errors (build))
        {
          g_assert_cmpstr (((const SlProblem *) build->problems->pdata[0])->code, ==, "pin-clash");
          continue;
        }

      if (seed < N_DOWNLOADS)
        download (wire, emulator, build->memory);
      else
        sl_emulator_load (emulator, build->memory);
      n_presses += play (project, emulator, random);
      n_played++;
    }

  g_assert_cmpuint (n_played, >, N_SEEDS * 9 / 10);
  g_assert_cmpuint (n_presses, >, N_SEEDS);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);

  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      g_autofree char *path = g_strconcat ("/promise/", sl_kit_get (i)->id, NULL);

      sl_test_add_data (path, sl_kit_get (i), check_kit);
    }

  return g_test_run ();
}
