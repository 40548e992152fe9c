/* The names that pages have in the C header of an export. */
#include "project/sl-macro-name.h"

#include <string.h>

#define PREFIX "PAGE_"

/* The C libraries of Linux, the BSDs and macOS. */
static const char *const unix_names[] = {
  "MASK",     "MAX_MASK", "MAX_SHIFT", "MAX_SIZE", "MIN_MASK", "MIN_SHIFT",
  "MIN_SIZE", "OFFSET",   "SHIFT",     "SIZE",     NULL,
};

static const char *const windows_names[] = {
  "ALIGN",
  "ENCLAVE_DECOMMIT",
  "ENCLAVE_MASK",
  "ENCLAVE_SS_FIRST",
  "ENCLAVE_SS_REST",
  "ENCLAVE_THREAD_CONTROL",
  "ENCLAVE_UNVALIDATED",
  "EXECUTE",
  "EXECUTE_READ",
  "EXECUTE_READWRITE",
  "EXECUTE_WRITECOPY",
  "FAULT_IN_NONPAGED_AREA",
  "FAULT_WITH_INTERRUPTS_OFF",
  "GRAPHICS_COHERENT",
  "GRAPHICS_EXECUTE",
  "GRAPHICS_EXECUTE_READ",
  "GRAPHICS_EXECUTE_READWRITE",
  "GRAPHICS_NOACCESS",
  "GRAPHICS_NOCACHE",
  "GRAPHICS_READONLY",
  "GRAPHICS_READWRITE",
  "GUARD",
  "NOACCESS",
  "NOCACHE",
  "READONLY",
  "READWRITE",
  "REVERT_TO_FILE_MAP",
  "TARGETS_INVALID",
  "TARGETS_NO_UPDATE",
  "WRITECOMBINE",
  "WRITECOPY",
  NULL,
};

/* The flash and EEPROM code of Arduino's cores, beside PAGE_SIZE and PAGE_MASK. */
static const char *const arduino_names[] = { "FULL", "NUMBER", NULL };

char *
sl_macro_name_new (const char *page_id, const char *display_id)
{
  g_autofree char *words =
      g_strconcat (PREFIX, page_id, display_id != NULL ? "_ON_" : NULL, display_id, NULL);

  return g_strcanon (g_ascii_strup (words, -1), G_CSET_A_2_Z G_CSET_DIGITS, '_');
}

gboolean
sl_macro_name_is_reserved (const char *name)
{
  const char *rest = name + strlen (PREFIX);

  return g_strv_contains (unix_names, rest) || g_strv_contains (windows_names, rest) ||
         g_strv_contains (arduino_names, rest);
}
