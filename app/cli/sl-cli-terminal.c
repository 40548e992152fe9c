/* Dealing with whoever sits at the terminal: questions, progress and Ctrl-C. */
#include "app/cli/sl-cli.h"
#include "protocol/base/sl-system.h"
#include "protocol/plan/sl-plan.h"

#include <glib/gi18n.h>
#include <signal.h>

#define INTERRUPT_POLL_US 50000
#define BAR_WIDTH 30
#define REDRAW_INTERVAL_US (100 * G_TIME_SPAN_MILLISECOND)
#define CLEAR_LINE "\r\033[K"

/* A signal handler can do no more than set this. */
static volatile sig_atomic_t is_interrupted;

gboolean
sl_cli_confirm (const char *question)
{
  void (*handler) (int);
  char answer[16];
  gboolean agrees;
  if (!sl_system_is_terminal (stdin))
    return FALSE;
  /* Nothing is under way during a question, so Ctrl-C need not wait for the answer. */
  handler = signal (SIGINT, SIG_DFL);
  g_printerr ("%s [y/N] ", question);
  agrees = fgets (answer, sizeof answer, stdin) != NULL && g_ascii_tolower (answer[0]) == 'y';
  (void) signal (SIGINT, handler);
  return agrees;
}

/* A second signal ends the program at once. */
static void
on_signal (int number)
{
  is_interrupted = TRUE;
  (void) signal (number, SIG_DFL);
}

static gpointer
watch_for_interrupt (gpointer cancellable)
{
  while (!is_interrupted)
    g_usleep (INTERRUPT_POLL_US);

  g_cancellable_cancel (cancellable);
  g_object_unref (cancellable);
  return NULL;
}

void
sl_cli_catch_interrupts (SlCli *self)
{
  if (self->cancellable != NULL)
    return;

  self->cancellable = g_cancellable_new ();
  (void) signal (SIGINT, on_signal);
  (void) signal (SIGTERM, on_signal);
  g_thread_unref (g_thread_new ("interrupts", watch_for_interrupt, g_object_ref (self->cancellable)));
}

void
sl_cli_show_progress (SlCli *self, const char *label, double fraction, gint64 left_us)
{
  g_autofree char *bar = NULL;
  g_autofree char *left = NULL;

  if (g_get_monotonic_time () - self->progress_drawn_us < REDRAW_INTERVAL_US ||
      !sl_system_is_terminal (stderr))
    return;

  self->progress_drawn_us = g_get_monotonic_time ();
  bar = g_strnfill ((gsize) (fraction * BAR_WIDTH), '#');
  left = sl_format_time_span (left_us);
  g_printerr (CLEAR_LINE "%-12s [%-*s] ", label, BAR_WIDTH, bar);
  g_printerr (_ ("%s left"), left);
}

void
sl_cli_hide_progress (SlCli *self)
{
  if (self->progress_drawn_us != 0)
    g_printerr (CLEAR_LINE);
  self->progress_drawn_us = 0;
}

static void
report_work (double fraction, gpointer user_data)
{
  SlCli *self = user_data;

  if (fraction > 0)
    sl_cli_show_progress (
        self, self->work_label, fraction,
        (gint64) ((double) (g_get_monotonic_time () - self->work_began_us) * (1 - fraction) / fraction));
}

const SlWork *
sl_cli_start_work (SlCli *self, const char *label)
{
  sl_cli_catch_interrupts (self);
  self->work = (SlWork){ self->cancellable, report_work, self };
  self->work_label = label;
  self->work_began_us = g_get_monotonic_time ();
  return &self->work;
}
