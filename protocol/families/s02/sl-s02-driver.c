/* The host's side of the S02 protocol. */
#include "protocol/base/sl-protocol-error.h"
#include "protocol/families/s02/sl-s02-private.h"
#include "protocol/line/sl-line.h"

#include <glib/gi18n.h>
#include <string.h>

#define COMMAND(name) (&sl_s02_commands[S02_##name])
#define DEFAULT_START_2 0x0002

static gboolean
parse_identity (const guint8 *payload, SlIdentity *identity)
{
  if (memcmp (payload + 1, "S02L", 4) != 0 || !g_ascii_isdigit (payload[5]) ||
      !g_ascii_isxdigit (payload[6]) || !g_ascii_isxdigit (payload[7]))
    return FALSE;

  identity->code = payload[0];
  identity->is_newer = payload[5] != '1';
  identity->erase_ms = identity->is_newer ? S02L2_ERASE_MS : sl_s02_family.erase_ms;
  for (guint i = 0; i < sl_s02_family.n_kits && identity->code != SL_KIT_CODE_UNKNOWN; i++)
    if (sl_s02_family.kits[i].code == identity->code)
      {
        identity->kit = &sl_s02_family.kits[i];
        identity->kit_is_known = TRUE;
      }

  g_snprintf (identity->name, sizeof identity->name, "S02L%c", payload[5]);
  g_snprintf (identity->firmware, sizeof identity->firmware, "%d.%d",
              g_ascii_xdigit_value ((char) payload[6]), g_ascii_xdigit_value ((char) payload[7]));
  return TRUE;
}

static gsize
decode_report (const SlKit *kit, const guint8 *bytes, gsize size, SlReport *report)
{
  static const SlReportRun rocker_runs[] = {
    { S02_ROCKER_PRESSED, 3, SL_REPORT_PRESSED, SL_DISPLAY_ROCKER },
    { S02_RELEASED, 3, SL_REPORT_RELEASED, SL_DISPLAY_ROCKER },
    { S02_TIMER, 1, SL_REPORT_TIMER, SL_DISPLAY_ROCKER },
    { 0 },
  };
  static const SlReportRun switch_runs[] = {
    { S02_SWITCH_PRESSED, 2, SL_REPORT_PRESSED, 1 },
    { S02_RELEASED, 2, SL_REPORT_RELEASED, 1 },
    { S02_RELEASED_IN_MANUAL, 2, SL_REPORT_RELEASED, 1 },
    { S02_TIMER, 2, SL_REPORT_TIMER, 1 },
    { 0 },
  };

  if (bytes[0] < S02_ROCKER_ADDRESS)
    return sl_driver_decode_run (
        sl_kit_get_display (kit, SL_DISPLAY_ROCKER) != NULL ? rocker_runs : switch_runs, bytes[0], report);

  /* No address is above 01FF, so one that starts with the character 0 is in ASCII hex, and any other high
   * byte shows the mark to have been a stray byte. */
  if (size > 1 && bytes[1] != '0' && bytes[1] > sl_s02_colour_bank.last_address >> 8)
    return 1;

  report->display = bytes[0] == S02_ROCKER_ADDRESS ? SL_DISPLAY_ROCKER : 1 + S02_SWITCH_1_ADDRESS - bytes[0];
  return sl_driver_decode_address (bytes, size, size > 1 && bytes[1] == '0', report);
}

static gboolean
check_kit (const SlIdentity *identity, const SlMemory *memory, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (memory);

  if (kit->code == SL_KIT_CODE_UNKNOWN)
    g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_UNCONFIRMED_KIT,
                 _ ("NKK has published no kit code for the %s, so there is no telling whether this is one. "
                    "The controller reports code %02X"),
                 kit->name, identity->code);
  else if (kit->code != identity->code)
    g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_OTHER_KIT_CODE,
                 _ ("The controller is set up as %s (kit code %02X), but the project is for the %s"),
                 identity->kit_is_known ? identity->kit->name : _ ("an unknown kit"), identity->code,
                 kit->name);
  else
    return TRUE;

  return FALSE;
}

static void
list_pause (GPtrArray *requests)
{
  sl_request_list_add (requests, COMMAND (STOP), NULL);
}

/* The S02L1 can only set both displays. */
static void
list_show (const SlIdentity *identity, const SlDisplay *display, guint address, guint other_address,
           GPtrArray *requests)
{
  guint screen = sl_s02_driver.pictures[display->stored_screen->index].write->parts[1].min;
  guint first_of_other = display->number == 1 ? DEFAULT_START_2 : 0x0001;
  guint other = other_address != 0 ? other_address : first_of_other;

  if (identity->is_newer && display->number != SL_DISPLAY_ROCKER)
    sl_request_list_add (requests, COMMAND (SHOW_1) + display->number - 1, SL_VALUES ({ address }));
  else
    sl_request_list_add (requests, COMMAND (SHOW),
                         SL_VALUES ({ screen }, { display->number == 2 ? other : address },
                                    { display->number == 1 ? other : address }));
}

static void
list_opening (const SlMemory *memory, GPtrArray *requests)
{
  list_pause (requests);
  sl_request_list_add (requests, COMMAND (ERASE), NULL);
}

static void
list_setup (const SlMemory *memory, GPtrArray *requests)
{
  const SlSetup *setup = sl_memory_get_setup (memory);
  guint version = sl_setup_get_number (setup, &sl_s02_settings[S02_DATA_VERSION], 0);
  guint start = sl_memory_get_start (memory, 2);
  const guint8 reserved[11] = { [9] = version >> 8, [10] = version & 0xFF };

  sl_request_list_add (requests, COMMAND (WRITE_SETUP),
                       SL_VALUES ({ start != 0 ? start : DEFAULT_START_2 },
                                  { sl_setup_get_number (setup, &sl_s02_settings[S02_START_BRIGHTNESS], 0) },
                                  { 0, reserved, sizeof reserved }));
}

static gboolean
take_setup (SlMemoryBuilder *builder, const SlCommand *command, const SlValue *values)
{
  if (command != COMMAND (WRITE_SETUP))
    return FALSE;
  if (sl_kit_get_display (sl_memory_get_kit (sl_memory_builder_peek (builder)), 2) != NULL)
    sl_memory_builder_set_start (builder, 2, values[0].number);
  sl_memory_builder_set_number (builder, &sl_s02_settings[S02_START_BRIGHTNESS], 0, values[1].number);
  sl_memory_builder_set_number (builder, &sl_s02_settings[S02_DATA_VERSION], 0,
                                values[2].data[9] << 8 | values[2].data[10]);
  return TRUE;
}

static gboolean
read_settings (SlLine *line, SlMemoryBuilder *builder, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlRequest) request = sl_request_new (COMMAND (READ_SETUP), NULL);
  g_autoptr (GBytes) reply =
      sl_line_pause (line, cancellable, error) ? sl_line_insist (line, request, cancellable, error) : NULL;
  const guint8 *setup = sl_value_from_bytes (reply).data;

  /* It starts with its own address, 0000, unless it is erased. */
  if (setup != NULL && setup[0] == 0 && setup[1] == 0)
    take_setup (builder, COMMAND (WRITE_SETUP),
                SL_VALUES ({ setup[2] << 8 | setup[3] }, { setup[4] }, { 0, setup + 5, 11 }));
  return reply != NULL;
}

const SlDriver sl_s02_driver = {
  .query = COMMAND (QUERY),
  .restart = COMMAND (RESTART),
  .pictures[SL_SCREEN_ROCKER] = { COMMAND (WRITE_ROCKER), COMMAND (READ_ROCKER) },
  .pictures[SL_SCREEN_96X64] = { COMMAND (WRITE_96X64), COMMAND (READ_96X64) },
  .pictures[SL_SCREEN_64X48] = { COMMAND (WRITE_64X48), COMMAND (READ_64X48) },
  .pictures[SL_SCREEN_52X36] = { COMMAND (WRITE_52X36), COMMAND (READ_52X36) },
  .blocks[SL_BANK_ROCKER] = { COMMAND (WRITE_ROCKER_BLOCK), COMMAND (READ_ROCKER_BLOCK) },
  .blocks[SL_BANK_COLOUR] = { COMMAND (WRITE_BLOCK), COMMAND (READ_BLOCK) },
  .read_setup = COMMAND (READ_SETUP),
  .set_kit_code = COMMAND (SET_KIT_CODE),
  .parse_identity = parse_identity,
  .decode_report = decode_report,
  .check_kit = check_kit,
  .list_opening = list_opening,
  .list_setup = list_setup,
  .list_pause = list_pause,
  .list_show = list_show,
  .take_setup = take_setup,
  .read_settings = read_settings,
};
