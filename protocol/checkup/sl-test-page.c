/* The page that the guided check puts on a controller, and takes off again. */
#include "protocol/checkup/sl-test-page.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/kit/sl-step.h"
#include "protocol/plan/sl-record.h"
#include "protocol/reading/sl-read-back.h"

#include <glib/gi18n.h>

#define N_PLACES_TRIED 16
#define RED 0xFF0000

guint
sl_test_page_get_counts (guint loop)
{
  static const guint counts[SL_TEST_PAGE_N_LOOPS] = { 100, 500 };

  return counts[loop];
}

static GBytes *
draw_pattern (const SlScreen *screen)
{
  gboolean is_colour = screen->format == SL_PIXELS_BGR565;
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  for (int y = 0; y < screen->height; y++)
    for (int x = 0; x < screen->width; x++)
      {
        gboolean is_in_block = x < screen->width / 2 && y < screen->height / 2;
        gboolean is_on_stroke = !is_colour && y >= screen->height / 2 + 4 && x % 8 == y % 8;
        SlRgb ink = is_colour ? RED : sl_screen_get_foreground (screen);

        pixels[y * screen->width + x] = is_in_block || is_on_stroke ? ink : sl_screen_get_background (screen);
      }
  return sl_screen_encode (screen, pixels);
}

/* It stands still if @counts is 0. */
static void
add_pattern (SlMemoryBuilder *builder, const SlDisplay *display, guint address, guint counts)
{
  g_autoptr (GBytes) picture = draw_pattern (display->stored_screen);
  const SlBank *bank = display->bank;
  SlBlock block = sl_kit_make_block (sl_memory_get_kit (sl_memory_builder_peek (builder)), bank);

  if (counts > 0)
    {
      sl_block_set (&block, sl_bank_find_field (bank, SL_FIELD_END), address);
      sl_block_set_step (&block, bank, counts);
    }
  if (sl_display_has_backlight (display))
    {
      sl_block_set (&block, sl_bank_find_field (bank, SL_FIELD_LED_ON), SL_LED_WHITE);
      sl_block_set (&block, sl_bank_find_field (bank, SL_FIELD_LED_OFF), SL_LED_WHITE);
    }
  sl_memory_builder_set_picture (builder, display->stored_screen, address, picture);
  sl_memory_builder_set_block (builder, bank, address, &block);
}

static SlPlan *
plan_page (const SlKit *kit, guint address)
{
  SlMemoryBuilder *builder = sl_memory_builder_new (kit);
  g_autoptr (SlMemory) memory = NULL;

  for (guint i = 0; i < kit->n_displays; i++)
    add_pattern (builder, &kit->displays[i], address, 0);
  for (guint loop = 0; sl_kit_has_timers (kit) && loop < SL_TEST_PAGE_N_LOOPS; loop++)
    add_pattern (builder, &kit->displays[0], address - 1 - loop, sl_test_page_get_counts (loop));
  memory = sl_memory_builder_end (builder);
  return sl_plan_new (memory);
}

/* The blocks come last in a plan, and are the quickest to read. */
static SlHolding
inspect_flash (SlTestPage *self, GCancellable *cancellable, GError **error)
{
  for (guint i = self->plan->writes->len; i > 0; i--)
    {
      SlHolding holding =
          sl_line_compare_write (self->line, sl_plan_get_write (self->plan, i - 1), cancellable, error);

      if (holding == SL_HOLDING_UNREADABLE || holding == SL_HOLDING_OTHER)
        return holding;
    }
  return SL_HOLDING_ERASED;
}

static gboolean
find_free_flash (SlTestPage *self, const SlKit *kit, GCancellable *cancellable, GError **error)
{
  for (guint i = 0; i < N_PLACES_TRIED; i++)
    {
      SlHolding holding = inspect_flash (self, cancellable, error);

      if (holding != SL_HOLDING_OTHER)
        return holding == SL_HOLDING_ERASED;
      sl_plan_free (self->plan);
      self->plan = plan_page (kit, --self->address);
    }
  g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_DIFFERENT,
                       _ ("The check needs three of the last addresses in a row to be free. "
                          "Download a smaller project first"));
  return FALSE;
}

/* Read twice, since this is all that will be left of it. */
static gboolean
save_place (SlTestPage *self, const SlWrite *write, GCancellable *cancellable, GError **error)
{
  gboolean is_written = FALSE;
  g_autoptr (GBytes) first = sl_line_read_stored (self->line, write->transfer, write->address,
                                                  write->data.size, &is_written, cancellable, error);
  g_autoptr (GBytes) second = first != NULL
                                  ? sl_line_read_stored (self->line, write->transfer, write->address,
                                                         write->data.size, NULL, cancellable, error)
                                  : NULL;
  g_autofree guint8 *zeros = g_malloc0 (write->data.size);
  SlWrite saved = *write;

  if (second == NULL)
    return FALSE;
  if (!g_bytes_equal (first, second))
    {
      g_set_error_literal (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_GARBLED,
                           _ ("The controller’s reply was garbled"));
      return FALSE;
    }
  saved.data = is_written ? sl_value_from_bytes (first) : (SlValue){ 0, zeros, write->data.size };
  g_ptr_array_add (self->undo, sl_write_make_request (&saved));
  return TRUE;
}

/* The check needs the reports of presses and timers, which the user's setup may have turned off. */
static gboolean
turn_reports_on (SlTestPage *self, const SlKit *kit, GCancellable *cancellable, GError **error)
{
  const SlDriver *driver = kit->family->driver;
  g_autoptr (SlMemoryBuilder) saved = NULL;

  if (driver->read_setup == NULL || sl_kit_has_flash (kit))
    return TRUE;
  saved = sl_memory_builder_new (sl_line_get_identity (self->line)->kit);
  if (!driver->read_settings (self->line, saved, cancellable, error))
    return FALSE;
  driver->list_setup (sl_memory_builder_peek (saved), self->undo);
  return sl_line_insist_on_all (self->line, self->plan->setup, cancellable, error);
}

static gboolean
write_page (SlTestPage *self, const SlKit *kit, GCancellable *cancellable, GError **error)
{
  for (guint i = 0; i < self->plan->writes->len; i++)
    {
      const SlWrite *write = sl_plan_get_write (self->plan, i);
      g_autoptr (SlRequest) request = sl_write_make_request (write);
      g_autoptr (GBytes) reply = NULL;

      if ((!sl_kit_has_flash (kit) && !save_place (self, write, cancellable, error)) ||
          (reply = sl_line_insist (self->line, request, cancellable, error)) == NULL)
        return FALSE;
    }
  return TRUE;
}

gboolean
sl_test_page_install (SlTestPage *self, SlLine *line, const SlKit *kit, GCancellable *cancellable,
                      GError **error)
{
  const SlCommand *presses_on = sl_kit_find_command (kit, "presses-on");
  guint address = kit->displays[0].bank->last_address;
  g_autoptr (GBytes) reply = NULL;

  *self = (SlTestPage){ line, address, plan_page (kit, address), sl_request_list_new () };
  sl_record_forget (sl_line_get_record (line));
  return sl_line_pause (line, cancellable, error) &&
         (!sl_kit_has_flash (kit) || find_free_flash (self, kit, cancellable, error)) &&
         write_page (self, kit, cancellable, error) && turn_reports_on (self, kit, cancellable, error) &&
         sl_line_restart (line, NULL, NULL, error) && sl_line_query (line, cancellable, error) &&
         (presses_on == NULL || (reply = sl_line_ask (line, presses_on, NULL, cancellable, error)) != NULL);
}

gboolean
sl_test_page_remove (SlTestPage *self, GError **error)
{
  gboolean is_removed = sl_line_regain_step (self->line, NULL, error) &&
                        sl_line_insist_on_all (self->line, self->undo, NULL, error) &&
                        sl_line_restart (self->line, NULL, NULL, error) &&
                        sl_line_query (self->line, NULL, error);

  if (!is_removed)
    g_prefix_error (error, _ ("What the test pages replaced, up to address %04X, could not be put back: "),
                    self->address);
  g_ptr_array_unref (self->undo);
  sl_plan_free (self->plan);
  return is_removed;
}
