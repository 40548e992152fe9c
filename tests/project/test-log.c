/* The console's log. */
#include "project/run/sl-log.h"
#include "tests/support/sl-test.h"

static void
add (SlLog *log, const char *spelling, SlReport report, const SlBuild *build)
{
  g_autoptr (GBytes) bytes = sl_test_bytes (spelling);

  sl_log_add (log, &(SlHeard){ { .bytes = bytes, .report = report } }, build);
}

static void
test_hours_of_reports (void)
{
  g_autoptr (SlBuild) build =
      sl_test_build ("dev-kit-8", "<page id='a' name='Home'><frame ms='100'/><frame ms='100'/></page>");
  g_autoptr (SlLog) log = sl_log_new ();
  g_autofree char *text = NULL;

  add (log, "91", (SlReport){ SL_REPORT_PRESSED, SL_DISPLAY_ROCKER, SL_TRIGGER_TOP }, build);
  sl_log_set_paused (log, TRUE);
  for (guint i = 0; i < SL_LOG_MAX_LINES * 5; i++)
    add (log, "FC 00 02", (SlReport){ SL_REPORT_ADDRESS, .address = 2 }, build);
  text = sl_log_to_text (log);
  g_assert_true (g_str_has_suffix (text, "\t<\t91\tTop pressed\n"));
  g_assert_cmpuint (sl_log_get_length (log), ==, 1);
  sl_log_set_paused (log, FALSE);
  sl_log_set_filter (log, "HOME");
  for (guint i = 0; i < SL_LOG_MAX_LINES / 2; i++)
    add (log, "94", (SlReport){ SL_REPORT_TIMER }, build);
  g_assert_cmpuint (sl_log_get_length (log), <=, SL_LOG_MAX_LINES / 2);
  g_assert_cmpstr (sl_log_get_line (log, 0)->words, ==, "Rocker shows 0002 Home");
  sl_log_set_filter (log, "");
  g_assert_cmpuint (sl_log_get_length (log), <=, SL_LOG_MAX_LINES);
  g_assert_cmpstr (sl_log_get_line (log, 0)->excerpt, ==, "94");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/log/hours-of-reports", test_hours_of_reports);
  return g_test_run ();
}
