/* The host's side of the C1603H protocol. */
#include "protocol/base/sl-hex.h"
#include "protocol/base/sl-protocol-error.h"
#include "protocol/families/c1603h/sl-c1603h-private.h"
#include "protocol/line/sl-line.h"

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

  if (!g_ascii_isxdigit (bytes[0]))
    return sl_driver_decode_run (runs, bytes[0], report);
  if (size < 2)
    return 0;
  if (bytes[1] == SL_BYTE_ACK || !sl_hex_decode (bytes, &address, 1))
    return 1;

  *report = (SlReport){ .type = SL_REPORT_KEY_ADDRESS, .address = address };
  return 2;
}

/* Blocks have an address for each module, so the count must be in force before they are written. */
static void
list_opening (const SlMemory *memory, GPtrArray *requests)
{
  sl_request_list_add (requests, COMMAND (SET_MODULES),
                       SL_VALUES ({ sl_memory_get_kit (memory)->n_displays }));
  sl_request_list_add (requests, COMMAND (RESTART), NULL);
}

/* Turns replies on and reports off, since a user's string can pass for a reply. The opening restarts it. */
static gboolean
prepare (SlLine *line, const SlMemory *memory, GPtrArray *undo, GCancellable *cancellable, GError **error)
{
  guint shared_line = C1603H_C_MULTI_DROP | C1603H_B_XON_XOFF;
  guint kept = sl_line_get_identity (line)->contact.is_multi_drop ? shared_line : 0;
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  /* Its own flags cannot be read, so a download that is given up leaves the project's. */
  if (undo->len == 0)
    sl_c1603h_list_flags ((sl_c1603h_get_flags (memory) & ~shared_line) | kept, undo);
  sl_c1603h_list_flags (C1603H_B_USE_STARTS | C1603H_B_DONE | C1603H_B_ACK | kept, requests);

  for (guint i = 0; i < requests->len; i++)
    if (!sl_line_tell (line, requests->pdata[i], cancellable, error))
      return FALSE;

  return TRUE;
}

static void
list_pause (GPtrArray *requests)
{
  static const SlC1603hCommand options[] = { C1603H_STOP, C1603H_KEY_STRINGS_OFF, C1603H_ADDRESSES_OFF,
                                             C1603H_PAGE_STRINGS_OFF };

  for (guint i = 0; i < G_N_ELEMENTS (options); i++)
    sl_request_list_add (requests, &sl_c1603h_commands[options[i]], NULL);
}

static void
list_resume (const SlMemory *memory, GPtrArray *requests)
{
  guint flags = sl_c1603h_get_flags (memory);

  if (flags & C1603H_A_FOLLOW_LINKS)
    sl_request_list_add (requests, COMMAND (RUN), NULL);
  if (flags & C1603H_A_KEY_PRESS)
    sl_request_list_add (requests, COMMAND (KEY_STRINGS_ON), NULL);
  if (flags & C1603H_A_PRESSED_ADDRESS)
    sl_request_list_add (requests, COMMAND (ADDRESSES_ON), NULL);
  if (flags & C1603H_A_PAGE_PRESS)
    sl_request_list_add (requests, COMMAND (PAGE_STRINGS_ON), NULL);
}

static void
list_show (const SlIdentity *identity, const SlDisplay *display, guint address, guint other_address,
           GPtrArray *requests)
{
  sl_request_list_add (requests, COMMAND (SHOW), SL_VALUES ({ display->number }, { address }));
}

static gboolean
can_read (const SlSetting *setting)
{
  return setting == SETTING (BAUD_RATE) || setting == SETTING (UNIT_ID) || setting == SETTING (MULTI_DROP) ||
         setting == SETTING (REPLY_RECEIVED) || setting == SETTING (REPLY_DONE);
}

static GBytes *
read_starts (SlLine *line, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlRequest) request = sl_request_new (COMMAND (READ_POINTERS), NULL);

  return sl_line_restart (line, NULL, cancellable, error) && sl_line_query (line, cancellable, error)
             ? sl_line_insist (line, request, cancellable, error)
             : NULL;
}

/* But for the unit ID, the settings show only in how the controller answers. */
static gboolean
read_settings (SlLine *line, SlMemoryBuilder *builder, GCancellable *cancellable, GError **error)
{
  const SlIdentity *identity = sl_line_get_identity (line);
  g_autoptr (SlRequest) request = sl_request_new (COMMAND (READ_UNIT_ID), NULL);
  g_autoptr (GBytes) starts = read_starts (line, cancellable, error);
  g_autoptr (GBytes) unit_id = starts != NULL ? sl_line_insist (line, request, cancellable, error) : NULL;

  if (unit_id == NULL)
    return FALSE;
  sl_c1603h_take_setup (builder, COMMAND (SET_STARTS), SL_VALUES (sl_value_from_bytes (starts)));
  sl_memory_builder_set_number (builder, SETTING (UNIT_ID), 0, sl_value_from_bytes (unit_id).data[0]);
  sl_memory_builder_set_number (builder, SETTING (BAUD_RATE), 0, identity->contact.baud_rate);
  sl_memory_builder_set_number (builder, SETTING (MULTI_DROP), 0, identity->contact.is_multi_drop);
  sl_memory_builder_set_number (builder, SETTING (REPLY_RECEIVED), 0, identity->sends_ack);
  sl_memory_builder_set_number (builder, SETTING (REPLY_DONE), 0, identity->sends_done);
  return TRUE;
}

/* Stores @starts as a controller with @quirks would want them. Flag byte B keeps what can be told of it. */
static gboolean
store_starts (SlLine *line, SlValue starts, SlQuirkFlags quirks, GError **error)
{
  const SlIdentity *identity = sl_line_get_identity (line);
  g_autoptr (SlRequest) addresses = NULL;
  g_autoptr (SlRequest) flag_byte = NULL;
  guint8 valid[SL_MAX_MODULES];
  guint flags = (quirks & SL_QUIRK_STARTS_WITHOUT_FLAG ? 0 : C1603H_B_USE_STARTS) |
                (identity->sends_ack ? C1603H_B_ACK : 0) | (identity->sends_done ? C1603H_B_DONE : 0) |
                (identity->contact.is_multi_drop ? C1603H_B_XON_XOFF : 0);

  for (guint i = 0; i < starts.size; i++)
    valid[i] = MAX (starts.data[i], 1);
  addresses = sl_request_new (COMMAND (SET_STARTS), SL_VALUES ({ 0, valid, starts.size }));
  flag_byte = sl_request_new (COMMAND (SET_FLAGS_B), SL_VALUES ({ flags >> 8 }));
  return sl_line_tell (line, addresses, NULL, error) && sl_line_tell (line, flag_byte, NULL, error);
}

static gboolean
check_starts (SlLine *line, SlQuirkFlags *quirks, gboolean *is_known, GCancellable *cancellable,
              GError **error)
{
  static const SlQuirkFlags readings[] = { SL_QUIRK_NONE, SL_QUIRK_STARTS_WITHOUT_FLAG };
  g_autoptr (GBytes) saved = read_starts (line, cancellable, error);
  SlValue starts = sl_value_from_bytes (saved);

  *quirks = SL_QUIRK_NONE;
  *is_known = FALSE;
  for (guint i = 0; starts.size > 0 && !*is_known && i < G_N_ELEMENTS (readings); i++)
    {
      g_autoptr (GBytes) found = NULL;
      guint8 trial[SL_MAX_MODULES];

      /* Other addresses each time, so that an earlier trial cannot pass for this one. */
      for (guint j = 0; j < starts.size; j++)
        trial[j] = 1 + (starts.data[j] + i) % 0xFF;
      if (!store_starts (line, (SlValue){ 0, trial, starts.size }, readings[i], error) ||
          (found = read_starts (line, NULL, error)) == NULL)
        return FALSE;
      *is_known = g_bytes_get_size (found) == starts.size &&
                  memcmp (g_bytes_get_data (found, NULL), trial, starts.size) == 0;
      *quirks = *is_known ? readings[i] : SL_QUIRK_NONE;
    }
  return saved != NULL && store_starts (line, starts, *quirks, error) &&
         sl_line_restart (line, NULL, NULL, error);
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
  .list_setup = sl_c1603h_list_setup,
  .list_pause = list_pause,
  .list_resume = list_resume,
  .list_show = list_show,
  .take_setup = sl_c1603h_take_setup,
  .read_settings = read_settings,
  .can_read = can_read,
  .read_pointers = COMMAND (READ_POINTERS),
  .check_starts = check_starts,
  .prepare_ms = 340,
  .n_extra_round_trips = 14,
  .inspect = inspect,
  .prepare = prepare,
  .get_contact = sl_c1603h_get_contact,
  .greet = greet,
  .dismiss = dismiss,
};
