/* The guided check, which tries our assumptions on a real controller. */
#include "protocol/checkup/sl-checkup.h"

#include "config.h"
#include "protocol/checkup/sl-test-page.h"
#include "protocol/download/sl-read-back.h"

#include <glib/gi18n.h>
#include <string.h>

#define PRESS_PATIENCE_US (15 * G_TIME_SPAN_SECOND)
#define TIMER_PATIENCE_US (12 * G_TIME_SPAN_SECOND)
#define N_TIMED_STEPS 6
/* A slow display adds to each step, which is no reason to correct the timers. */
#define TICK_TOLERANCE_US 150
#define N_UNWRITTEN_TRIED 8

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
    return g_strdup_printf (_ ("Nothing is overwritten or erased. A test page goes to a free address at or "
                               "just below %04X, and stays there, unused, until the next erase."),
                            address);
  if (kit->family->driver->check_starts != NULL)
    return g_strdup_printf (_ ("The picture and attribute block at %04X and the start addresses are "
                               "overwritten, and put back afterwards. Flag byte B cannot be read: if you "
                               "have changed its XON/XOFF or backlight bit, download again afterwards."),
                            address);
  return g_strdup_printf (
      _ ("The pictures and attribute blocks at %04X and the setup are overwritten, and put back afterwards."),
      address);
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

static gboolean
check_picture (Checkup *self, const SlDisplay *display, GError **error)
{
  static const char *const corner_words[] = { "top left", "top right", "bottom left", "bottom right",
                                              "not seen" };
  static const char *const slant_words[] = { "strokes like \\", "strokes like /", "strokes not seen" };
  static const char *const colour_words[] = { "red", "blue", "another colour" };
  const char *const corners[] = {
    _ ("Top Left"), _ ("Top Right"), _ ("Bottom Left"), _ ("Bottom Right"), _ ("There Is No Such Block"), NULL
  };
  const char *const slants[] = { _ ("Like \\"), _ ("Like /"), _ ("Neither"), NULL };
  const char *const colours[] = { _ ("Red"), _ ("Blue"), _ ("Another Colour"), NULL };
  gboolean is_colour = display->stored_screen->format == SL_PIXELS_BGR565;
  g_autofree char *label = sl_display_dup_label (display);
  g_autofree char *text = g_strdup_printf (_ ("%s: in which corner is the solid block?"), label);
  SlQuirkFlags *quirks = &self->findings->quirks.screens[display->stored_screen->index];
  guint corner;
  guint detail;

  if (!sl_line_show (self->line, display, self->address, self->cancellable, error) ||
      !put (self, (SlQuestion){ SL_TOPIC_CORNER, text, corners, display }, &corner, error))
    return FALSE;
  g_string_append_printf (self->report, "Pattern on display %s (%s): %s\n", display->id, display->screen->id,
                          corner_words[corner]);
  if (corners[corner + 1] == NULL)
    {
      for (guint i = 0; i < self->kit->n_displays; i++)
        if (self->kit->displays[i].stored_screen == display->stored_screen)
          self->unseen |= SL_DISPLAY_BIT (self->kit->displays[i].number);
      self->findings->n_puzzles++;
      return TRUE;
    }
  if (!put (self,
            is_colour ? (SlQuestion){ SL_TOPIC_COLOUR, _ ("What colour is the block?"), colours, display }
                      : (SlQuestion){ SL_TOPIC_SLANT, _ ("Which way do the strokes lean?"), slants, display },
            &detail, error))
    return FALSE;
  g_string_append_printf (self->report, "  %s\n", is_colour ? colour_words[detail] : slant_words[detail]);
  *quirks = (corner & 1 ? SL_QUIRK_MIRRORED : 0) | (corner & 2 ? SL_QUIRK_UPSIDE_DOWN : 0);
  if (detail == 2)
    self->findings->n_puzzles++;
  else if (is_colour && detail == 1)
    *quirks |= SL_QUIRK_RED_FOR_BLUE;
  /* Turning a stroke upside down also changes its slant. */
  else if (!is_colour && detail != corner / 2)
    *quirks |= SL_QUIRK_BITS_REVERSED;
  return TRUE;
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

static gboolean
check_timer (Checkup *self, GError **error)
{
  gboolean is_received = TRUE;
  gint64 began_us = 0;
  gint64 tick_us;

  if (!announce (self, _ ("Timing a loop. Do not press anything."), error) ||
      !sl_line_show (self->line, &self->kit->displays[0], self->address, self->cancellable, error))
    return FALSE;
  for (guint i = 0; is_received && i <= N_TIMED_STEPS; i++)
    {
      if (!await_timer (self, TIMER_PATIENCE_US, &is_received, error))
        return FALSE;
      if (i == 0)
        began_us = sl_line_get_time_us (self->line);
    }
  if (!is_received)
    {
      g_string_append (self->report, "Timer: no report\n");
      self->findings->n_puzzles++;
      return TRUE;
    }
  tick_us = ((sl_line_get_time_us (self->line) - began_us) / N_TIMED_STEPS + SL_TEST_PAGE_STEP_MS / 2) /
            SL_TEST_PAGE_STEP_MS;
  g_string_append_printf (self->report, "Timer: %d counts took %d ms\n", SL_TEST_PAGE_STEP_MS,
                          (int) (tick_us * SL_TEST_PAGE_STEP_MS / G_TIME_SPAN_MILLISECOND));
  if (ABS (tick_us - G_TIME_SPAN_MILLISECOND) > TICK_TOLERANCE_US)
    self->findings->quirks.tick_us = CLAMP (tick_us, SL_MIN_TICK_US, SL_MAX_TICK_US);
  return TRUE;
}

/* It shows only in a block that was never written and whose bytes would run a timer. */
static gboolean
check_unwritten_blocks (Checkup *self, GError **error)
{
  const SlDisplay *display = &self->kit->displays[0];
  guint shortest_ms = G_MAXUINT;
  guint chosen = 0;
  gboolean acts;

  for (guint address = self->address - N_UNWRITTEN_TRIED; address < self->address; address++)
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
  if (!sl_line_show (self->line, display, chosen, self->cancellable, error) ||
      !await_timer (self, shortest_ms * sl_quirks_get_tick_us (&self->findings->quirks) + G_TIME_SPAN_SECOND,
                    &acts, error))
    return FALSE;
  g_string_append_printf (self->report, "Unwritten blocks: %04X %s\n", chosen,
                          acts ? "ran its timer" : "acted as zeros");
  self->findings->quirks.flags |= acts ? SL_QUIRK_UNWRITTEN_BLOCKS_ACT : 0;
  return sl_line_show (self->line, display, self->address, self->cancellable, error);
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
                   "%s, %u displays\n\n",
                   VERSION, identity->name, identity->firmware, identity->code, identity->contact.baud_rate,
                   kit->id, kit->n_displays);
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
