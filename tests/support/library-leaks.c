/* Linked in under LeakSanitizer, to excuse what our libraries lose inside GLib's allocator. A suppression
 * could name those only with full stack traces, which make the tests many times as slow. */
#include <glib.h>
#include <sanitizer/lsan_interface.h>

/* What libraries allocate as they load is theirs. */
__attribute__ ((used, section (".preinit_array"))) static void (*const begin_loading) (void) = __lsan_disable;

__attribute__ ((constructor)) static void
end_loading (void)
{
  __lsan_enable ();
}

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
