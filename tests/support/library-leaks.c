/* Linked in under LeakSanitizer, to excuse what our libraries lose inside GLib's allocator. A suppression
 * could name those only with full stack traces, which make the tests many times as slow. */
#include <glib.h>
#include <sanitizer/lsan_interface.h>

/* GLib abandons its table of strings on purpose whenever that grows. */
const char *
g_intern_string (const char *string)
{
  GQuark quark;

  __lsan_disable ();
  quark = g_quark_from_string (string);
  __lsan_enable ();
  return g_quark_to_string (quark);
}

const char *
g_intern_static_string (const char *string)
{
  return g_intern_string (string);
}

/* GTK 4.8 calls this and never frees the result. Switchloom does not call it. */
GDateTime *
g_date_time_new_now_utc (void)
{
  g_autoptr (GTimeZone) utc = g_time_zone_new_utc ();
  GDateTime *now = g_date_time_new_now (utc);

  __lsan_ignore_object (now);
  return now;
}
