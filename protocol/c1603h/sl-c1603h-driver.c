/* The host's side of the C1603H protocol. */
#include "protocol/c1603h/sl-c1603h-private.h"
#include "protocol/download/sl-driver.h"
#include "protocol/sl-hex.h"

#include <string.h>

#define COMMAND(name) (&sl_c1603h_commands[C1603H_##name])
#define SETTING(name) (&sl_c1603h_settings[C1603H_##name])

static gboolean
parse_identity (const guint8 *payload, SlIdentity *identity)
{
  if (memcmp (payload + 1, "C1603HV", 7) != 0 || !g_ascii_isalnum (payload[8]) ||
      !g_ascii_isalnum (payload[9]))
    return FALSE;

  g_strlcpy (identity->name, "C1603H", sizeof identity->name);
  g_snprintf (identity->firmware, sizeof identity->firmware, "%c.%c", payload[8], payload[9]);
  return TRUE;
}

static gboolean
inspect (SlLine *line, SlIdentity *identity, GCancellable *cancellable, GError **error)
{
  g_autoptr (GBytes) pointers = sl_line_ask (line, COMMAND (READ_POINTERS), NULL, cancellable, error);

  if (pointers == NULL)
    return FALSE;

  identity->kit_is_known = g_bytes_get_size (pointers) > 0;
  if (identity->kit_is_known)
    identity->kit = sl_kit_with_modules (identity->kit, g_bytes_get_size (pointers));
  return TRUE;
}

static gsize
decode_report (const SlKit *kit, const guint8 *bytes, gsize size, SlReport *report)
{
  static const SlReportRun runs[] = {
    { C1603H_PRESSED + 1, SL_MAX_MODULES, SL_REPORT_PRESSED, 1 },
    { C1603H_RELEASED + 1, SL_MAX_MODULES, SL_REPORT_RELEASED, 1 },
    { 0 },
  };
  guint8 address;

  if (!g_ascii_isxdigit (bytes[0]) || g_ascii_islower (bytes[0]))
    return sl_driver_decode_run (runs, bytes[0], report);
  if (size < 2)
    return 0;
  if (bytes[1] == SL_BYTE_ACK || !sl_hex_decode (bytes, &address, 1))
    return 1;

  *report = (SlReport){ .type = SL_REPORT_KEY_ADDRESS, .address = address };
  return 2;
}

static guint
get_flags (const SlSetup *setup)
{
  /* A flag for strings is set only where there are some, so that no leftovers are ever sent. */
  static const struct
  {
    const SlSetting *setting;
    guint flag;
    const SlSetting *needs;
  } rows[] = {
    { SETTING (REPORT_RELEASES), C1603H_A_RELEASES },
    { SETTING (REPORT_PRESSES), C1603H_A_PRESSES },
    { SETTING (SEND_KEY_PRESS), C1603H_A_KEY_PRESS, SETTING (KEY_PRESS) },
    { SETTING (REPORT_PRESSED_ADDRESS), C1603H_A_PRESSED_ADDRESS },
    { SETTING (SEND_PAGE_PRESS), C1603H_A_PAGE_PRESS, SETTING (PAGE_PRESS) },
    { SETTING (FOLLOW_LINKS), C1603H_A_FOLLOW_LINKS },
    { SETTING (BEEP), C1603H_A_BEEP },
    { SETTING (XON_XOFF), C1603H_B_XON_XOFF },
    { SETTING (REPLY_DONE), C1603H_B_DONE },
    { SETTING (REPLY_RECEIVED), C1603H_B_ACK },
    { SETTING (REPORT_RELEASED_ADDRESS), C1603H_C_RELEASED_ADDRESS },
    { SETTING (SEND_PAGE_RELEASE), C1603H_C_PAGE_RELEASE, SETTING (PAGE_RELEASE) },
    { SETTING (SEND_KEY_RELEASE), C1603H_C_KEY_RELEASE, SETTING (KEY_RELEASE) },
    { SETTING (SEND_REPEATS), C1603H_C_REPEAT, SETTING (PAGE_REPEAT) },
    { SETTING (MULTI_DROP), C1603H_C_MULTI_DROP },
    { SETTING (OPTIONS_TIME_OUT), C1603H_C_OPTIONS_TIME_OUT },
  };
  guint flags = C1603H_B_USE_STARTS;

  if (!sl_setup_get_number (setup, SETTING (PAGE_BACKLIGHTS), 0))
    flags |= C1603H_B_KEEP_BACKLIGHTS;
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    if (sl_setup_get_number (setup, rows[i].setting, 0) &&
        (rows[i].needs == NULL || sl_setup_has_any (setup, rows[i].needs)))
      flags |= rows[i].flag;

  return flags;
}

static void
list_flags (guint flags, GPtrArray *requests)
{
  for (guint i = 0; i < 3; i++)
    sl_request_list_add (requests, COMMAND (SET_FLAGS_A) + i, SL_VALUES ({ flags >> i * 8 & 0xFF }));
}

/* Blocks have an address for each module, so the count must be in force before they are written. */
static void
list_opening (const SlMemory *memory, GPtrArray *requests)
{
  sl_request_list_add (requests, COMMAND (SET_MODULES),
                       SL_VALUES ({ sl_memory_get_kit (memory)->n_displays }));
  sl_request_list_add (requests, COMMAND (RESTART), NULL);
}

static void
list_string (const SlSetup *setup, const SlSetting *setting, guint index, const SlCommand *command,
             GPtrArray *requests)
{
  if (sl_setup_has_any (setup, setting))
    sl_request_list_add (
        requests, command,
        SL_VALUES ({ index }, sl_value_from_bytes (sl_setup_get_bytes (setup, setting, index))));
}

static void
list_tables (const SlMemory *memory, GPtrArray *requests)
{
  const SlSetup *setup = sl_memory_get_setup (memory);
  guint address = 0;

  for (guint module = 1; module <= sl_memory_get_kit (memory)->n_displays; module++)
    {
      list_string (setup, SETTING (KEY_PRESS), module, COMMAND (SET_KEY_PRESS), requests);
      list_string (setup, SETTING (KEY_RELEASE), module, COMMAND (SET_KEY_RELEASE), requests);
    }

  while ((address = sl_memory_next_block (memory, &sl_c1603h_bank, address)) != 0)
    {
      gboolean repeats = sl_setup_get_number (setup, SETTING (PAGE_REPEAT), address) != 0;

      list_string (setup, SETTING (PAGE_PRESS), address,
                   repeats ? COMMAND (SET_PAGE_HOLD) : COMMAND (SET_PAGE_PRESS), requests);
      list_string (setup, SETTING (PAGE_RELEASE), address, COMMAND (SET_PAGE_RELEASE), requests);
    }

  for (guint i = 0; i < sl_setup_get_n_values (setup); i++)
    {
      const SlSettingValue *value = sl_setup_get_value (setup, i);

      if (value->setting->type == SL_SETTING_GLYPH)
        sl_request_list_add (requests,
                             value->setting == SETTING (SMALL_FONT) ? COMMAND (SET_SMALL_GLYPH)
                                                                    : COMMAND (SET_LARGE_GLYPH),
                             SL_VALUES ({ value->index }, sl_value_from_bytes (value->bytes)));
    }
}

static void
get_contact (const SlMemory *memory, SlContact *contact)
{
  const SlSetup *setup = sl_memory_get_setup (memory);

  contact->baud_rate = sl_setup_get_number (setup, SETTING (BAUD_RATE), 0);
  contact->is_multi_drop = sl_setup_get_number (setup, SETTING (MULTI_DROP), 0) != 0;
  contact->unit_id = sl_setup_get_number (setup, SETTING (UNIT_ID), 0);
}

static void
list_setup (const SlMemory *memory, GPtrArray *requests)
{
  const SlSetup *setup = sl_memory_get_setup (memory);
  guint n_modules = sl_memory_get_kit (memory)->n_displays;
  guint off_ms = sl_setup_get_number (setup, SETTING (BLINK_OFF_MS), 0);
  guint8 starts[SL_MAX_MODULES];
  SlContact contact;

  get_contact (memory, &contact);
  for (guint i = 0; i < n_modules; i++)
    starts[i] = sl_memory_get_start (memory, i + 1);

  list_tables (memory, requests);
  /* Assumed: this takes exactly one address for each module. */
  sl_request_list_add (requests, COMMAND (SET_STARTS), SL_VALUES ({ 0, starts, n_modules }));
  sl_request_list_add (requests, COMMAND (SET_BLINK_TIME),
                       SL_VALUES ({ (off_ms + C1603H_BLINK_STEP_MS / 2) / C1603H_BLINK_STEP_MS }));
  sl_request_list_add (requests, COMMAND (SET_BLINK_RATIO),
                       SL_VALUES ({ sl_setup_get_number (setup, SETTING (BLINK_RATIO), 0) }));
  sl_request_list_add (requests, COMMAND (SET_UNIT_ID), SL_VALUES ({ contact.unit_id }));
  sl_request_list_add (requests, COMMAND (SET_BAUD_RATE),
                       SL_VALUES ({ C1603H_RATE_9600 + MIN (contact.baud_rate / 19200, 2) }));
  list_flags (get_flags (setup), requests);
}

/* Turns replies on and reports off, since a user's string can pass for a reply. The opening restarts it. */
static gboolean
prepare (SlLine *line, const SlMemory *memory, GPtrArray *undo, GCancellable *cancellable, GError **error)
{
  guint shared_line = C1603H_C_MULTI_DROP | C1603H_B_XON_XOFF;
  guint kept = sl_line_get_identity (line)->contact.is_multi_drop ? shared_line : 0;
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  /* Its own flags cannot be read, so a download that is given up leaves the project's. */
  list_flags ((get_flags (sl_memory_get_setup (memory)) & ~shared_line) | kept, undo);
  list_flags (C1603H_B_USE_STARTS | C1603H_B_DONE | C1603H_B_ACK | kept, requests);

  for (guint i = 0; i < requests->len; i++)
    if (!sl_line_tell (line, requests->pdata[i], cancellable, error))
      return FALSE;

  return TRUE;
}

static GBytes *
greet (const SlContact *contact)
{
  const guint8 bytes[] = { C1603H_SELECT_UNIT, contact->unit_id, SL_BYTE_XON };

  return contact->is_multi_drop ? g_bytes_new (bytes, sizeof bytes) : g_bytes_new (bytes + 2, 1);
}

static GBytes *
dismiss (const SlContact *contact)
{
  return g_bytes_new ((const guint8[]){ C1603H_DESELECT_UNIT }, 1);
}

const SlDriver sl_c1603h_driver = {
  .query = COMMAND (QUERY),
  .restart = COMMAND (RESTART),
  .pictures[SL_SCREEN_LCD] = { COMMAND (WRITE_PICTURE), COMMAND (READ_PICTURE) },
  .blocks[SL_BANK_LCD] = { COMMAND (WRITE_BLOCK), COMMAND (READ_BLOCK) },
  .parse_identity = parse_identity,
  .decode_report = decode_report,
  .list_opening = list_opening,
  .list_setup = list_setup,
  .inspect = inspect,
  .prepare = prepare,
  .get_contact = get_contact,
  .greet = greet,
  .dismiss = dismiss,
};
