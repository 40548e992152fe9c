/* Between a memory's setup and the C1603H commands that store it. */
#include "protocol/base/sl-hex.h"
#include "protocol/families/c1603h/sl-c1603h-private.h"
#include "protocol/line/sl-line.h"

#include <string.h>

#define COMMAND(name) (&sl_c1603h_commands[C1603H_##name])
#define SETTING(name) (&sl_c1603h_settings[C1603H_##name])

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

guint
sl_c1603h_get_flags (const SlMemory *memory)
{
  const SlSetup *setup = sl_memory_get_setup (memory);
  guint flags = sl_memory_get_quirks (memory) & SL_QUIRK_STARTS_WITHOUT_FLAG ? 0 : C1603H_B_USE_STARTS;

  if (!sl_setup_get_number (setup, SETTING (PAGE_BACKLIGHTS), 0))
    flags |= C1603H_B_KEEP_BACKLIGHTS;
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    if (sl_setup_get_number (setup, rows[i].setting, 0) &&
        (rows[i].needs == NULL || sl_setup_has_any (setup, rows[i].needs)))
      flags |= rows[i].flag;

  return flags;
}

void
sl_c1603h_list_flags (guint flags, GPtrArray *requests)
{
  for (guint i = 0; i < 3; i++)
    sl_request_list_add (requests, COMMAND (SET_FLAGS_A) + i, SL_VALUES ({ flags >> i * 8 & 0xFF }));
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

void
sl_c1603h_get_contact (const SlMemory *memory, SlContact *contact)
{
  const SlSetup *setup = sl_memory_get_setup (memory);

  contact->baud_rate = sl_setup_get_number (setup, SETTING (BAUD_RATE), 0);
  contact->is_multi_drop = sl_setup_get_number (setup, SETTING (MULTI_DROP), 0) != 0;
  contact->unit_id = sl_setup_get_number (setup, SETTING (UNIT_ID), 0);
}

void
sl_c1603h_list_setup (const SlMemory *memory, GPtrArray *requests)
{
  const SlSetup *setup = sl_memory_get_setup (memory);
  guint n_modules = sl_memory_get_kit (memory)->n_displays;
  guint off_ms = sl_setup_get_number (setup, SETTING (BLINK_OFF_MS), 0);
  guint8 starts[SL_MAX_MODULES];
  SlContact contact;

  sl_c1603h_get_contact (memory, &contact);
  for (guint i = 0; i < n_modules; i++)
    starts[i] = MAX (sl_memory_get_start (memory, i + 1), 1);

  list_tables (memory, requests);
  sl_request_list_add (requests, COMMAND (SET_STARTS), SL_VALUES ({ 0, starts, n_modules }));
  sl_request_list_add (requests, COMMAND (SET_BLINK_TIME),
                       SL_VALUES ({ (off_ms + C1603H_BLINK_STEP_MS / 2) / C1603H_BLINK_STEP_MS }));
  sl_request_list_add (requests, COMMAND (SET_BLINK_RATIO),
                       SL_VALUES ({ sl_setup_get_number (setup, SETTING (BLINK_RATIO), 0) }));
  sl_request_list_add (requests, COMMAND (SET_UNIT_ID), SL_VALUES ({ contact.unit_id }));
  sl_request_list_add (requests, COMMAND (SET_BAUD_RATE),
                       SL_VALUES ({ C1603H_RATE_9600 + MIN (contact.baud_rate / 19200, 2) }));
  sl_c1603h_list_flags (sl_c1603h_get_flags (memory), requests);
}

static void
take_flags (SlMemoryBuilder *builder, guint byte, guint value)
{
  const SlSetup *setup = sl_memory_get_setup (sl_memory_builder_peek (builder));
  guint mask = 0xFFU << byte * 8;
  guint flags = value << byte * 8;

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    if ((rows[i].flag & mask) && (rows[i].needs == NULL || sl_setup_has_any (setup, rows[i].needs)))
      sl_memory_builder_set_number (builder, rows[i].setting, 0, (flags & rows[i].flag) != 0);
  if (mask & C1603H_B_KEEP_BACKLIGHTS)
    sl_memory_builder_set_number (builder, SETTING (PAGE_BACKLIGHTS), 0, !(flags & C1603H_B_KEEP_BACKLIGHTS));
}

static gboolean
take_bytes (SlMemoryBuilder *builder, const SlCommand *command, const SlValue *values)
{
  static const struct
  {
    const SlCommand *command;
    const SlSetting *setting;
  } tables[] = {
    { COMMAND (SET_KEY_PRESS), SETTING (KEY_PRESS) },
    { COMMAND (SET_KEY_RELEASE), SETTING (KEY_RELEASE) },
    { COMMAND (SET_PAGE_PRESS), SETTING (PAGE_PRESS) },
    { COMMAND (SET_PAGE_HOLD), SETTING (PAGE_PRESS) },
    { COMMAND (SET_PAGE_RELEASE), SETTING (PAGE_RELEASE) },
    { COMMAND (SET_SMALL_GLYPH), SETTING (SMALL_FONT) },
    { COMMAND (SET_LARGE_GLYPH), SETTING (LARGE_FONT) },
  };

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    if (tables[i].command == command)
      {
        g_autoptr (GBytes) bytes = values[1].size > 0 ? g_bytes_new (values[1].data, values[1].size) : NULL;

        if (tables[i].setting->scope == SL_SCOPE_DISPLAY &&
            values[0].number > sl_memory_get_kit (sl_memory_builder_peek (builder))->n_displays)
          return FALSE;
        sl_memory_builder_set_setting (builder,
                                       &(SlSettingValue){ tables[i].setting, values[0].number, 0, bytes });
        if (tables[i].setting == SETTING (PAGE_PRESS))
          sl_memory_builder_set_number (builder, SETTING (PAGE_REPEAT), values[0].number,
                                        command == COMMAND (SET_PAGE_HOLD));
        return TRUE;
      }
  return FALSE;
}

gboolean
sl_c1603h_take_setup (SlMemoryBuilder *builder, const SlCommand *command, const SlValue *values)
{
  static const guint baud_rates[] = { 9600, 19200, 57600 };

  switch (command - sl_c1603h_commands)
    {
    case C1603H_SET_STARTS:
      for (guint i = 0;
           i < MIN (values[0].size, sl_memory_get_kit (sl_memory_builder_peek (builder))->n_displays); i++)
        sl_memory_builder_set_start (builder, i + 1, values[0].data[i]);
      return TRUE;
    case C1603H_SET_BLINK_TIME:
      sl_memory_builder_set_number (builder, SETTING (BLINK_OFF_MS), 0,
                                    values[0].number * C1603H_BLINK_STEP_MS);
      return TRUE;
    case C1603H_SET_BLINK_RATIO:
      sl_memory_builder_set_number (builder, SETTING (BLINK_RATIO), 0, values[0].number);
      return TRUE;
    case C1603H_SET_UNIT_ID:
      sl_memory_builder_set_number (builder, SETTING (UNIT_ID), 0, values[0].number);
      return TRUE;
    case C1603H_SET_BAUD_RATE:
      sl_memory_builder_set_number (builder, SETTING (BAUD_RATE), 0,
                                    baud_rates[values[0].number - C1603H_RATE_9600]);
      return TRUE;
    case C1603H_SET_FLAGS_A:
    case C1603H_SET_FLAGS_B:
    case C1603H_SET_FLAGS_C:
      take_flags (builder, command - COMMAND (SET_FLAGS_A), values[0].number);
      return TRUE;
    /* The length of the blocks says the same. */
    case C1603H_SET_MODULES:
      return TRUE;
    default:
      return take_bytes (builder, command, values);
    }
}
