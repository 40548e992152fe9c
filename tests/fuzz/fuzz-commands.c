/* What a host sends: to the emulator, and to the code that finds commands in bytes. */
#include "protocol/command/sl-recognition.h"
#include "protocol/emulator/sl-emulator.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/fuzz/sl-fixtures.h"
#include "tests/fuzz/sl-fuzz.h"

const char sl_fuzz_name[] = "commands";

#define CHUNK_SIZE 16
#define SETTLING_US (200 * G_TIME_SPAN_MILLISECOND)
#define TEXT_SIZE 2

/* Each argument is the least that it can be, or near that. */
static SlRequest *
make_example (const SlCommand *command, const SlKit *kit)
{
  g_autoptr (GPtrArray) buffers = g_ptr_array_new_with_free_func (g_free);
  SlValue values[SL_COMMAND_MAX_PARTS];
  guint n_values = 0;
  gsize counted_size = TEXT_SIZE;

  for (const SlCommandPart *part = command->parts; part->type != SL_PART_END; part++)
    {
      gsize size = sl_command_part_get_size (part, kit->n_displays) > 0
                       ? sl_command_part_get_size (part, kit->n_displays)
                       : counted_size;
      guint number = CLAMP (1, part->min, part->max);

      if (part->type == SL_PART_COUNT)
        counted_size = CLAMP (TEXT_SIZE, part->min, part->max);
      if (!sl_command_part_is_argument (part))
        continue;
      g_ptr_array_add (buffers, g_strnfill (size, (char) number));
      values[n_values++] = (SlValue){ number, buffers->pdata[buffers->len - 1], size };
    }
  return sl_request_new (command, values);
}

void
sl_fuzz_add_seeds (GPtrArray *seeds)
{
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      const SlKit *kit = sl_kit_get (i);

      if (i > 0 && kit->family == sl_kit_get (i - 1)->family &&
          kit->n_displays == sl_kit_get (i - 1)->n_displays)
        continue;
      for (guint j = 0; j < kit->family->n_commands; j++)
        {
          g_autoptr (SlRequest) request = make_example (&kit->family->commands[j], kit);

          sl_fixtures_add_seed (seeds, i, request->bytes);
        }
    }
}

static void
pass_time (SlEmulator *emulator, gint64 span_us)
{
  sl_emulator_advance_to (emulator, sl_emulator_get_time_us (emulator) + span_us);
  g_bytes_unref (sl_emulator_take_output (emulator, G_MAXSIZE));
}

static void
try_displays (SlEmulator *emulator, const SlKit *kit)
{
  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    {
      for (SlTrigger trigger = 0; trigger < SL_TRIGGER_TIMER; trigger++)
        if (sl_display_has_trigger (display, trigger))
          {
            sl_emulator_set_pressed (emulator, display->number, trigger, TRUE);
            sl_emulator_set_pressed (emulator, display->number, trigger, FALSE);
          }
      g_assert_cmpuint (g_bytes_get_size (sl_emulator_get_display (emulator, display->number)->picture), ==,
                        sl_screen_get_picture_size (display->stored_screen));
    }
}

gboolean
sl_fuzz_run (GBytes *input)
{
  const SlKit *kit;
  g_autoptr (GBytes) body = sl_fixtures_split_input (input, &kit);
  g_autoptr (SlEmulator) emulator =
      sl_emulator_new (kit, g_bytes_get_size (body) % 2 == 0 ? SL_EMULATOR_NEW : SL_EMULATOR_OLDER);
  g_autoptr (GPtrArray) requests = sl_request_list_new ();
  SlValue sent = sl_value_from_bytes (body);

  sl_emulator_load (emulator, sl_fixtures_get_build (kit)->memory);
  for (gsize i = 0; i < sent.size; i += CHUNK_SIZE)
    {
      sl_emulator_receive (emulator, sent.data + i, MIN (CHUNK_SIZE, sent.size - i));
      pass_time (emulator, G_TIME_SPAN_MILLISECOND);
    }
  pass_time (emulator, SETTLING_US);
  try_displays (emulator, kit);
  pass_time (emulator, SETTLING_US);
  return sl_request_list_recognise (requests, kit, body, &(gsize){ 0 });
}
