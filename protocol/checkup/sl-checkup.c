/* The guided check, which tries our assumptions on a real controller. */
#include "protocol/checkup/sl-checkup.h"

#include "config.h"
#include "protocol/checkup/sl-test-page.h"
#include "protocol/reading/sl-read-back.h"

#include <glib/gi18n.h>
#include <string.h>

#define PRESS_PATIENCE_US (15 * G_TIME_SPAN_SECOND)
#define TIMER_PATIENCE_US (12 * G_TIME_SPAN_SECOND)
#define N_TIMED_STEPS 6
/* An adapter blurs the moment of each report, so the steps that are timed grow with its latency. */
#define LATENCY_PER_STEP_US (18 * G_TIME_SPAN_MILLISECOND)
#define TICK_TOLERANCE_US 150
#define N_UNWRITTEN_TRIED 8

/* The answers, in the order that SlTopic gives. */
#define N_CORNERS 4

enum
{
  SLANT_BACKSLASH,
  SLANT_SLASH,
  SLANT_NEITHER,
};

enum
{
  COLOUR_RED,
  COLOUR_BLUE,
  COLOUR_OTHER,
};

typedef struct
{
  SlLine *line;
  const SlKit *kit;
  SlAskFunc ask;
  gpointer user_data;
  GCancellable *cancellable;
  guint address;
  /* The displays on which the user has seen nothing, and which may not be fitted. */
  SlDisplaySet unseen;
  SlFindings *findings;
  GString *report;
} Checkup;

char *
sl_checkup_describe_changes (const SlKit *kit)
{
  guint address = kit->displays[0].bank->last_address;

  if (sl_kit_has_flash (kit))
    return g_strdup_printf (
        _ ("Nothing is overwritten or erased. Test pages go to three free addresses at or "
           "just below %04X, and stay there, unused, until the next erase."),
        address);
  if (kit->family->driver->check_starts != NULL)
    return g_strdup_printf (_ ("The picture and attribute block at %04X and the start addresses are "
                               "overwritten, and put back afterwards. Flag byte B cannot be read: if you "
                               "have changed its XON/XOFF or backlight bit, download again afterwards."),
                            address);
  return g_strdup_printf (_ ("The pictures and attribute blocks from %04X to %04X and the setup are "
                             "overwritten, and put back afterwards."),
                          address - SL_TEST_PAGE_N_LOOPS, address);
}

static gboolean
put (Checkup *self, SlQuestion question, guint *answer, GError **error)
{
  int position = self->ask (&question, self->user_data);

  if (position < 0)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("Cancelled"));
  if (answer != NULL)
    *answer = MAX (position, 0);
  return position >= 0;
}

static gboolean
announce (Checkup *self, const char *text, GError **error)
{
  return put (self, (SlQuestion){ SL_TOPIC_WAIT, text }, NULL, error);
}

/* The other displays rest on the test page, since a loop of theirs could change this one or hold it up. */
static gboolean
show (Checkup *self, const SlDisplay *display, guint address, GError **error)
{
  const SlKit *kit = self->kit;
  const SlDriver *driver = kit->family->driver;
  const SlIdentity *identity = sl_line_get_identity (self->line);
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  for (guint i = 0; sl_kit_has_timers (kit) && i < kit->n_displays; i++)
    if (kit->displays[i].number != display->number)
      driver->list_show (identity, &kit->displays[i], self->address, self->address, requests);
  driver->list_show (identity, display, address, self->address, requests);
  return sl_line_insist_on_all (self->line, requests, self->cancellable, error);
}

static gboolean
ask_for_corner (Checkup *self, const SlDisplay *display, guint *corner, GError **error)
{
  static const char *const words[] = { "top left", "top right", "bottom left", "bottom right", "not seen" };
  const char *const answers[] = {
    _ ("Top Left"), _ ("Top Right"), _ ("Bottom Left"), _ ("Bottom Right"), _ ("There Is No Such Block"), NULL
  };
  g_autofree char *label = sl_display_dup_label (display);
  g_autofree char *text = g_strdup_printf (_ ("%s: in which corner is the solid block?"), label);

  if (!put (self, (SlQuestion){ SL_TOPIC_CORNER, text, answers, display }, corner, error))
    return FALSE;
  g_string_append_printf (self->report, "Pattern on display %s (%s): %s\n", display->id, display->screen->id,
                          words[*corner]);
  return TRUE;
}

static gboolean
check_colour (Checkup *self, const SlDisplay *display, SlQuirkFlags *quirks, GError **error)
{
  static const char *const words[] = { "red", "blue", "another colour" };
  const char *const answers[] = { _ ("Red"), _ ("Blue"), _ ("Another Colour"), NULL };
  SlQuestion question = { SL_TOPIC_COLOUR, _ ("What colour is the block?"), answers, display };
  guint colour;

  if (!put (self, question, &colour, error))
    return FALSE;
  g_string_append_printf (self->report, "  %s\n", words[colour]);

  if (colour == COLOUR_OTHER)
    self->findings->n_puzzles++;
  else if (colour == COLOUR_BLUE)
    *quirks |= SL_QUIRK_RED_FOR_BLUE;
  return TRUE;
}

static gboolean
check_slant (Checkup *self, const SlDisplay *display, SlQuirkFlags *quirks, GError **error)
{
  static const char *const words[] = { "strokes like \\", "strokes like /", "strokes not seen" };
  const char *const answers[] = { _ ("Like \\"), _ ("Like /"), _ ("Neither"), NULL };
  SlQuestion question = { SL_TOPIC_SLANT, _ ("Which way do the strokes lean?"), answers, display };
  /* Turning a stroke upside down also changes its slant. */
  guint expected = *quirks & SL_QUIRK_UPSIDE_DOWN ? SLANT_SLASH : SLANT_BACKSLASH;
  guint slant;

  if (!put (self, question, &slant, error))
    return FALSE;
  g_string_append_printf (self->report, "  %s\n", words[slant]);

  if (slant == SLANT_NEITHER)
    self->findings->n_puzzles++;
  else if (slant != expected)
    *quirks |= SL_QUIRK_BITS_REVERSED;
  return TRUE;
}

static void
note_unseen (Checkup *self, const SlScreen *screen)
{
  for (guint i = 0; i < self->kit->n_displays; i++)
    if (self->kit->displays[i].stored_screen == screen)
      self->unseen |= SL_DISPLAY_BIT (self->kit->displays[i].number);
  self->findings->n_puzzles++;
}

static gboolean
check_picture (Checkup *self, const SlDisplay *display, GError **error)
{
  static const SlQuirkFlags corner_quirks[N_CORNERS] = { 0, SL_QUIRK_MIRRORED, SL_QUIRK_UPSIDE_DOWN,
                                                         SL_QUIRK_MIRRORED | SL_QUIRK_UPSIDE_DOWN };
  const SlScreen *screen = display->stored_screen;
  SlQuirkFlags *quirks = &self->findings->quirks.screens[screen->index];
  guint corner;

  if (!show (self, display, self->address, error))
    return FALSE;
  if (!ask_for_corner (self, display, &corner, error))
    return FALSE;
  if (corner >= N_CORNERS)
    {
      note_unseen (self, screen);
      return TRUE;
    }

  *quirks = corner_quirks[corner];
  if (screen->format == SL_PIXELS_BGR565)
    return check_colour (self, display, quirks, error);
  return check_slant (self, display, quirks, error);
}

/* Lets the reports of other displays and triggers pass. */
static gboolean
await (Checkup *self, SlReport wanted, gint64 span_us, gboolean *is_received, GError **error)
{
  gint64 deadline_us = sl_line_get_time_us (self->line) + span_us;
  SlReport report;

  do
    {
      if (!sl_line_await (self->line, wanted.type, deadline_us - sl_line_get_time_us (self->line), &report,
                          is_received, self->cancellable, error))
        return FALSE;
    }
  while (*is_received && (report.display != wanted.display || report.trigger != wanted.trigger));
  return TRUE;
}

static gboolean
await_timer (Checkup *self, gint64 span_us, gboolean *is_received, GError **error)
{
  return await (self, (SlReport){ SL_REPORT_TIMER, self->kit->displays[0].number, SL_TRIGGER_TIMER }, span_us,
                is_received, error);
}

static int
round_to_ms (gint64 span_us)
{
  return (int) ((span_us + G_TIME_SPAN_MILLISECOND / 2) / G_TIME_SPAN_MILLISECOND);
}

/* @step_us is 0 if the loop's timer is not reported. */
static gboolean
time_loop (Checkup *self, guint loop, gint64 *step_us, GError **error)
{
  gint64 n_for_latency = sl_line_get_identity (self->line)->round_trip_us / LATENCY_PER_STEP_US;
  gint64 n_steps = MAX (N_TIMED_STEPS, n_for_latency);
  gint64 began_us = 0;

  *step_us = 0;
  if (!show (self, &self->kit->displays[0], self->address - 1 - loop, error))
    return FALSE;
  for (gint64 i = 0; i <= n_steps; i++)
    {
      gboolean is_received;

      if (!await_timer (self, TIMER_PATIENCE_US, &is_received, error))
        return FALSE;
      if (!is_received)
        {
          g_string_append (self->report, "Timer: no report\n");
          return TRUE;
        }
      if (i == 0)
        began_us = sl_line_get_time_us (self->line);
    }

  *step_us = (sl_line_get_time_us (self->line) - began_us) / n_steps;
  g_string_append_printf (self->report, "Timer: %u counts took %d ms\n", sl_test_page_get_counts (loop),
                          round_to_ms (*step_us));
  return TRUE;
}

/* A step lasts its timer plus the drawing of its picture, so the unit shows only in the difference of two. */
static void
find_tick (Checkup *self, gint64 short_us, gint64 long_us)
{
  gint64 more_counts = sl_test_page_get_counts (1) - sl_test_page_get_counts (0);
  gint64 tick_us = (long_us - short_us + more_counts / 2) / more_counts;

  if (tick_us < SL_MIN_TICK_US || tick_us > SL_MAX_TICK_US)
    {
      self->findings->n_puzzles++;
      return;
    }

  g_string_append_printf (self->report, "Timer: a count takes %d microseconds, and drawing %d ms\n",
                          (int) tick_us,
                          round_to_ms (MAX (short_us - tick_us * sl_test_page_get_counts (0), 0)));
  if (ABS (tick_us - G_TIME_SPAN_MILLISECOND) > TICK_TOLERANCE_US)
    self->findings->quirks.tick_us = tick_us;
}

static gboolean
check_timer (Checkup *self, GError **error)
{
  gint64 short_us = 0;
  gint64 long_us = 0;

  if (!announce (self, _ ("Timing two loops. Do not press anything."), error) ||
      !time_loop (self, 0, &short_us, error))
    return FALSE;
  if (short_us > 0 && !time_loop (self, 1, &long_us, error))
    return FALSE;

  find_tick (self, short_us, long_us);
  return show (self, &self->kit->displays[0], self->address, error);
}

/* It shows only in a block that was never written and whose bytes would run a timer. */
static gboolean
check_unwritten_blocks (Checkup *self, GError **error)
{
  const SlDisplay *display = &self->kit->displays[0];
  guint first_used = self->address - SL_TEST_PAGE_N_LOOPS;
  guint shortest_ms = G_MAXUINT;
  guint chosen = 0;
  gboolean acts;

  for (guint address = first_used - N_UNWRITTEN_TRIED; address < first_used; address++)
    {
      SlBlock block = sl_kit_make_block (self->kit, display->bank);
      gboolean is_written;
      guint step_ms;
      g_autoptr (GBytes) stored =
          sl_line_read_stored (self->line, &self->kit->family->driver->blocks[display->bank->index], address,
                               block.size, &is_written, self->cancellable, error);

      if (stored == NULL)
        return FALSE;
      memcpy (block.bytes, g_bytes_get_data (stored, NULL), block.size);
      step_ms = sl_block_get_step_ms (&block, display->bank);
      if (!is_written && step_ms > 0 && step_ms < shortest_ms)
        {
          shortest_ms = step_ms;
          chosen = address;
        }
    }
  if (chosen == 0)
    {
      g_string_append (self->report, "Unwritten blocks: none found that would differ from zeros\n");
      return TRUE;
    }
  if (!show (self, display, chosen, error) ||
      !await_timer (self, shortest_ms * sl_quirks_get_tick_us (&self->findings->quirks) + G_TIME_SPAN_SECOND,
                    &acts, error))
    return FALSE;
  g_string_append_printf (self->report, "Unwritten blocks: %04X %s\n", chosen,
                          acts ? "ran its timer" : "acted as zeros");
  self->findings->quirks.flags |= acts ? SL_QUIRK_UNWRITTEN_BLOCKS_ACT : 0;
  return show (self, display, self->address, error);
}

static gboolean
check_press (Checkup *self, const SlDisplay *display, SlTrigger trigger, GError **error)
{
  g_autofree char *label = sl_display_dup_label (display);
  gboolean is_received;
  g_autofree char *text = g_strdup_printf (
      _ ("Press this now: %s"), trigger == SL_TRIGGER_PRESS ? label : sl_trigger_get_label (trigger));

  if (!put (self, (SlQuestion){ SL_TOPIC_PRESS, text, NULL, display, trigger }, NULL, error) ||
      !await (self, (SlReport){ SL_REPORT_PRESSED, display->number, trigger }, PRESS_PATIENCE_US,
              &is_received, error))
    return FALSE;
  g_string_append_printf (self->report, "Display %s, %s: %s\n", display->id, sl_trigger_get_id (trigger),
                          is_received ? "reported" : "NOT reported");
  self->findings->n_puzzles += !is_received;
  return TRUE;
}

static gboolean
run_steps (Checkup *self, GError **error)
{
  const SlKit *kit = self->kit;
  g_autoptr (GPtrArray) screens = sl_kit_list_screens (kit);

  for (guint i = 0; i < screens->len; i++)
    if (!check_picture (self, screens->pdata[i], error))
      return FALSE;
  if (sl_kit_has_timers (kit) && (!check_timer (self, error) ||
                                  (!kit->family->links_need_blocks && !check_unwritten_blocks (self, error))))
    return FALSE;
  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    for (SlTrigger trigger = 0;
         trigger < SL_TRIGGER_TIMER && !(self->unseen & SL_DISPLAY_BIT (display->number)); trigger++)
      if (sl_display_has_trigger (display, trigger) && !check_press (self, display, trigger, error))
        return FALSE;
  return announce (self, _ ("Putting everything back…"), error);
}

static gboolean
check_starts (Checkup *self, GError **error)
{
  SlQuirkFlags quirks;
  gboolean is_known;

  if (self->kit->family->driver->check_starts == NULL)
    return TRUE;
  if (!self->kit->family->driver->check_starts (self->line, &quirks, &is_known, self->cancellable, error))
    return FALSE;
  g_string_append_printf (self->report, "Start addresses: %s\n",
                          !is_known     ? "NOT taken in any form"
                          : quirks != 0 ? "taken in another form"
                                        : "taken");
  self->findings->quirks.flags |= quirks;
  self->findings->n_puzzles += !is_known;
  return TRUE;
}

SlFindings *
sl_checkup_run (SlLine *line, const SlKit *kit, SlAskFunc ask, gpointer user_data, GCancellable *cancellable,
                GError **error)
{
  const SlIdentity *identity = sl_line_get_identity (line);
  g_autoptr (SlFindings) findings = g_new0 (SlFindings, 1);
  g_autoptr (GString) report = g_string_new (NULL);
  Checkup self = { line, kit, ask, user_data, cancellable, .findings = findings, .report = report };
  g_autoptr (GError) fault = NULL;
  g_autofree char *corrections = NULL;
  SlTestPage page;

  g_string_printf (report,
                   "Switchloom %s controller check\nController: %s, firmware %s, code %02X, %u baud\nKit: "
                   "%s, %u displays\nRound trip: %d ms\n\n",
                   VERSION, identity->name, identity->firmware, identity->code, identity->contact.baud_rate,
                   kit->id, kit->n_displays, round_to_ms (identity->round_trip_us));
  if (!announce (&self, _ ("Storing the test page…"), error))
    return NULL;
  if (sl_test_page_install (&page, line, kit, cancellable, &fault))
    {
      self.address = page.address;
      run_steps (&self, &fault);
    }
  if (!sl_test_page_remove (&page, error))
    return NULL;
  if (fault != NULL || !check_starts (&self, &fault))
    {
      g_propagate_error (error, g_steal_pointer (&fault));
      return NULL;
    }
  corrections = sl_quirks_format (&findings->quirks, kit->family);
  findings->report =
      g_strconcat (report->str, "\nCorrections:", *corrections != '\0' ? "\n" : " none\n", corrections, NULL);
  return g_steal_pointer (&findings);
}

const char *
sl_findings_get_summary (const SlFindings *self)
{
  if (self->n_puzzles > 0)
    return _ (
        "Some steps did not go as expected, and no correction is known for them. Please send us the report.");
  return sl_quirks_are_none (&self->quirks) ? _ ("The controller did everything as Switchloom assumes. "
                                                 "Please send us the report all the same.")
                                            : _ ("The controller differs from what Switchloom assumes, in "
                                                 "ways that it can correct. Please send us the report.");
}

void
sl_findings_free (SlFindings *self)
{
  g_free (self->report);
  g_free (self);
}
