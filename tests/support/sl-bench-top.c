/* Downloads to an emulator as the programs do, and looks inside it afterwards. */
#include "tests/support/sl-bench-top.h"

#include "project/expand/sl-design.h"
#include "project/model/sl-links.h"
#include "protocol/port/sl-port-line.h"
#include "protocol/reading/sl-read-back.h"

#include <string.h>

#define N_STEPS 80

SlLine *
sl_test_connect (gpointer transport)
{
  g_autoptr (GError) error = NULL;
  SlLine *line = sl_line_connect (transport, &(SlSearch){ .unit_id = SL_FACTORY_UNIT_ID }, NULL, &error);

  g_assert_no_error (error);
  return line;
}

gboolean
sl_test_deliver (gpointer transport, SlMemory *memory, SlDelivery *delivery, GError **error)
{
  SlSearch search = sl_search_for_memory (memory);
  g_autoptr (SlLine) line = sl_line_connect (transport, &search, NULL, error);
  g_autoptr (SlPlan) plan = NULL;
  gboolean succeeded;

  delivery->result = (SlDownloadResult){ 0 };
  if (line == NULL)
    return FALSE;
  if (delivery->record != NULL)
    sl_line_keep_record (line, delivery->record);
  if (delivery->quirks != NULL)
    *sl_line_get_quirks (line) = *delivery->quirks;
  plan = sl_download_plan (line, memory, delivery->scope);
  delivery->estimate_us =
      sl_plan_estimate_us (plan, sl_line_get_identity (line), (delivery->flags & SL_DOWNLOAD_VERIFY) != 0);
  succeeded = sl_line_spot_check (line, plan, NULL, error) &&
              sl_download (line, plan, delivery->flags | SL_DOWNLOAD_KIT_CONFIRMED, delivery->progress_func,
                           delivery->user_data, &delivery->result, delivery->cancellable, error);
  delivery->n_written = plan->n_pictures + plan->n_blocks;
  delivery->erased = plan->erases;
  return succeeded;
}

gboolean
sl_test_holds (const SlEmulator *emulator, SlMemory *memory)
{
  g_autoptr (SlPlan) plan = sl_plan_new (memory);

  for (guint i = 0; i < plan->writes->len; i++)
    {
      const SlWrite *write = sl_plan_get_write (plan, i);
      g_autoptr (GBytes) picture =
          write->screen != NULL ? sl_emulator_read_picture (emulator, write->screen, write->address) : NULL;
      SlBlock block;

      if (picture == NULL && !sl_emulator_read_block (emulator, write->bank, write->address, &block))
        return FALSE;
      if (memcmp (picture != NULL ? g_bytes_get_data (picture, NULL) : block.bytes, write->data.data,
                  write->data.size) != 0)
        return FALSE;
    }
  return TRUE;
}

static void
restart (SlEmulator *emulator)
{
  sl_emulator_cycle_power (emulator);
  sl_emulator_advance_to (emulator, sl_emulator_get_next_event_us (emulator));
}

gboolean
sl_test_starts_right (SlEmulator *emulator, const SlMemory *memory)
{
  const SlKit *kit = sl_memory_get_kit (memory);

  restart (emulator);
  for (guint i = 0; i < kit->n_displays; i++)
    if (sl_emulator_get_display (emulator, kit->displays[i].number)->address !=
        sl_memory_get_start (memory, kit->displays[i].number))
      return FALSE;
  return TRUE;
}

SlMemory *
sl_test_make_ring (const SlKit *kit, guint n_pages, guint changed, guint version)
{
  g_autoptr (SlProject) project = sl_project_new (kit);
  guint display = kit->displays[0].number;
  g_autoptr (SlBuild) build = NULL;

  for (guint i = 0; i < n_pages; i++)
    {
      g_autofree char *id = g_strdup_printf ("p%u", i);
      g_autofree char *next = g_strdup_printf ("p%u", (i + 1) % n_pages);
      SlPage *page = sl_page_new (id, display);
      SlLink link = { display == SL_DISPLAY_ROCKER ? SL_TRIGGER_TOP : SL_TRIGGER_PRESS,
                      g_intern_string (next), SL_DISPLAY_OF_TARGET };

      sl_frame_add_layer (
          sl_page_add_frame (page, 0),
          sl_layer_make_rectangle (i == changed ? (int) version : 0, 0, 1 + (int) i % 40, 1 + (int) i / 40));
      g_array_append_val (page->links, link);
      sl_project_take_page (project, page);
    }
  build = sl_build_new (project);
  g_assert_false (sl_build_has_errors (build));
  return sl_memory_ref (build->memory);
}

void
sl_assert_same_show (SlEmulator *a, SlEmulator *b, guint32 seed)
{
  const SlKit *kit = sl_emulator_get_kit (a);
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  SlEmulator *both[] = { a, b };

  restart (a);
  restart (b);
  for (guint step = 0; step < N_STEPS; step++)
    {
      guint display = kit->displays[g_rand_int_range (random, 0, (int) kit->n_displays)].number;
      SlTrigger trigger =
          display == SL_DISPLAY_ROCKER ? g_rand_int_range (random, 0, SL_TRIGGER_PRESS) : SL_TRIGGER_PRESS;
      gint64 span_us = g_rand_int_range (random, 0, step % 8 == 0 ? 60000 : 900) * G_TIME_SPAN_MILLISECOND;
      gboolean presses = g_rand_boolean (random);

      for (guint i = 0; i < kit->n_displays; i++)
        {
          guint number = kit->displays[i].number;
          gint64 unused;

          g_assert_true (g_bytes_equal (sl_emulator_get_display (a, number)->picture,
                                        sl_emulator_get_display (b, number)->picture));
          g_assert_cmphex (sl_emulator_get_display (a, number)->address, ==,
                           sl_emulator_get_display (b, number)->address);
          g_assert_cmphex (sl_emulator_get_backlight (a, number, &unused), ==,
                           sl_emulator_get_backlight (b, number, &unused));
        }
      for (guint i = 0; i < G_N_ELEMENTS (both); i++)
        {
          sl_emulator_advance_to (both[i], sl_emulator_get_time_us (both[i]) + span_us);
          sl_emulator_set_pressed (both[i], display, trigger, presses);
          sl_emulator_set_pressed (both[i], display, trigger, FALSE);
        }
    }
}
