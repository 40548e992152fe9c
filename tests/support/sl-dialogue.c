/* Holds an emulator to a script. */
#include "tests/support/sl-dialogue.h"

#include "protocol/base/sl-hex.h"
#include "protocol/command/sl-request.h"
#include "protocol/driver/sl-report.h"
#include "tests/support/sl-test.h"

#include <string.h>

static guint
to_number (const char *word, guint base)
{
  return g_ascii_strtoull (word, NULL, base);
}

static void
operate (SlEmulator *emulator, const char *verb, const char *key)
{
  SlTrigger trigger = SL_TRIGGER_PRESS;
  guint display = sl_trigger_parse (key, &trigger) ? SL_DISPLAY_ROCKER : to_number (key, 10);

  if (!g_str_equal (verb, "up"))
    sl_emulator_set_pressed (emulator, display, trigger, TRUE);
  if (!g_str_equal (verb, "down"))
    sl_emulator_set_pressed (emulator, display, trigger, FALSE);
}

static SlRgb
get_pixel (const SlEmulator *emulator, guint display, guint x, guint y)
{
  const SlScreen *screen = sl_kit_get_display (sl_emulator_get_kit (emulator), display)->stored_screen;
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  sl_screen_decode (screen, sl_emulator_get_display (emulator, display)->picture, pixels);
  return pixels[y * screen->width + x];
}

static guint
observe (const SlEmulator *emulator, char **words)
{
  guint display = to_number (words[1], 10);
  gint64 next_change_us;

  if (g_str_equal (words[0], "shows"))
    return sl_emulator_get_display (emulator, display)->address;
  if (g_str_equal (words[0], "pixel"))
    return get_pixel (emulator, display, to_number (words[2], 10), to_number (words[3], 10));
  if (g_str_equal (words[0], "led"))
    return sl_emulator_get_backlight (emulator, display, &next_change_us);
  if (g_str_equal (words[0], "brightness"))
    return sl_emulator_get_brightness (emulator, display);

  g_assert_cmpstr (words[0], ==, "lit");
  return sl_emulator_is_lit (emulator);
}

static void
take_step (SlEmulator *emulator, const char *step)
{
  g_auto (GStrv) words = g_strsplit (step, " ", -1);
  g_autoptr (GBytes) bytes = NULL;

  g_test_message ("%.100s", step);

  if (step[0] == '>')
    {
      bytes = sl_test_bytes (step + 1);
      sl_emulator_receive (emulator, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
    }
  else if (step[0] == '<' || g_str_equal (step, "drain"))
    {
      bytes = sl_emulator_take_output (emulator, G_MAXSIZE);
      if (step[0] == '<')
        sl_assert_bytes (bytes, step + 1);
    }
  else if (g_str_equal (words[0], "wait"))
    sl_emulator_advance_to (emulator, sl_emulator_get_time_us (emulator) +
                                          to_number (words[1], 10) * G_TIME_SPAN_MILLISECOND);
  else if (g_strv_contains ((const char *const[]){ "down", "up", "press", NULL }, words[0]))
    operate (emulator, words[0], words[1]);
  else if (g_str_equal (words[0], "baud"))
    g_assert_cmpuint (sl_emulator_get_baud_rate (emulator), ==, to_number (words[1], 10));
  else
    g_assert_cmphex (observe (emulator, words), ==, to_number (words[g_strv_length (words) - 1], 16));
}

void
sl_test_dialogue (SlEmulator *emulator, const char *script)
{
  g_auto (GStrv) steps = g_strsplit (script, ";", -1);

  for (guint i = 0; steps[i] != NULL; i++)
    take_step (emulator, g_strstrip (steps[i]));
}

static void
run_dialogue (gconstpointer data)
{
  const SlDialogue *dialogue = data;
  g_autoptr (SlEmulator) emulator = sl_emulator_new (sl_test_kit (dialogue->kit), dialogue->flags);

  sl_test_dialogue (emulator, dialogue->script);
}

void
sl_test_add_dialogues (const char *prefix, const SlDialogue *dialogues, guint n_dialogues)
{
  for (guint i = 0; i < n_dialogues; i++)
    {
      g_autofree char *path = g_strconcat (prefix, "/", dialogues[i].name, NULL);

      sl_test_add_data (path, &dialogues[i], run_dialogue);
    }
}

static const SlCommand *
check_spelling (const SlKit *kit, const SlSpelling *spelling)
{
  g_autoptr (SlEmulator) emulator = sl_emulator_new (kit, SL_EMULATOR_NEW);
  g_autofree char *script = g_strdup_printf ("> %s; wait 3000; < %s", spelling->sent,
                                             spelling->reply != NULL ? spelling->reply : "61 79");
  g_auto (GStrv) words = g_strsplit (spelling->typed, " ", -1);
  const SlCommand *command = sl_kit_find_command (kit, words[0]);
  g_autoptr (SlRequest) request = NULL;
  g_autoptr (GError) error = NULL;

  g_assert_nonnull (command);
  for (guint i = 1; words[i] != NULL; i++)
    if (strchr (words[i], '*') != NULL)
      {
        g_autoptr (GBytes) bytes = sl_test_bytes (words[i]);

        g_free (words[i]);
        words[i] = sl_hex_format_bytes (bytes);
      }

  request = sl_request_parse (command, kit->n_displays, (const char *const *) words + 1, &error);
  g_assert_no_error (error);
  sl_assert_bytes (request->bytes, spelling->sent);
  sl_test_dialogue (emulator, script);
  return command;
}

void
sl_test_spellings (const SlKit *kit, const SlSpelling *spellings, guint n_spellings)
{
  g_autoptr (GHashTable) spelt = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < n_spellings; i++)
    g_hash_table_add (spelt, (gpointer) check_spelling (kit, &spellings[i]));

  for (guint i = 0; i < kit->family->n_commands; i++)
    if (!g_hash_table_contains (spelt, &kit->family->commands[i]))
      g_error ("The command “%s” is not spelt out", kit->family->commands[i].name);
}

void
sl_test_reports (const SlKit *kit, const char *reports)
{
  g_auto (GStrv) pairs = g_strsplit (reports, "; ", -1);

  for (guint i = 0; pairs[i] != NULL; i++)
    {
      g_auto (GStrv) sides = g_strsplit (pairs[i], " = ", 2);
      g_autoptr (GBytes) bytes = sl_test_bytes (sides[0]);
      SlValue wire = sl_value_from_bytes (bytes);
      g_autofree char *words = NULL;
      SlReport report;

      g_assert_cmpuint (sl_report_decode (kit, wire.data, wire.size - 1, &report), ==, 0);
      g_assert_cmpuint (sl_report_decode (kit, wire.data, wire.size, &report), ==, wire.size);
      words = sl_report_describe (&report);
      g_assert_cmpstr (words, ==, sides[1]);
    }
}
