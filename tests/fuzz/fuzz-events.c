/* The event scripts of `simulate`. */
#include "project/run/sl-script.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/fuzz/sl-fixtures.h"
#include "tests/fuzz/sl-fuzz.h"

#include <string.h>

const char sl_fuzz_name[] = "events";

void
sl_fuzz_add_seeds (GPtrArray *seeds)
{
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      const SlDisplay *display = &sl_kit_get (i)->displays[0];
      char *text = g_strdup_printf ("wait 500; press %s\nWAIT\t1000;; show b; wait 20",
                                    display->number == SL_DISPLAY_ROCKER ? "top" : display->id);
      g_autoptr (GBytes) body = g_bytes_new_take (text, strlen (text));

      sl_fixtures_add_seed (seeds, i, body);
    }
}

static void
check_order (const SlShowEvent *event, gpointer user_data)
{
  gint64 *last_us = user_data;

  g_assert_cmpint (event->time_us, >=, *last_us);
  *last_us = event->time_us;
}

gboolean
sl_fuzz_run (GBytes *input)
{
  const SlKit *kit;
  g_autoptr (GBytes) body = sl_fixtures_split_input (input, &kit);
  g_autofree char *text =
      g_strndup (g_bytes_get_size (body) > 0 ? g_bytes_get_data (body, NULL) : "", g_bytes_get_size (body));
  g_autoptr (GError) error = NULL;
  g_autoptr (SlScript) script = sl_script_parse (text, sl_fixtures_get_build (kit), &error);
  g_autoptr (SlEmulator) emulator = NULL;
  gint64 last_us = 0;

  if (!sl_assert_explained (script != NULL, error))
    return FALSE;
  emulator = sl_emulator_new (kit, SL_EMULATOR_NEW);
  sl_emulator_set_show_func (emulator, check_order, &last_us);
  sl_emulator_load (emulator, sl_fixtures_get_build (kit)->memory);
  sl_script_run (script, emulator);
  return TRUE;
}
