/* The host's side of the CL04 protocol. */
#include "protocol/base/sl-protocol-error.h"
#include "protocol/families/cl04/sl-cl04-private.h"
#include "protocol/line/sl-line.h"

#include <glib/gi18n.h>
#include <string.h>

#define COMMAND(name) (&sl_cl04_commands[CL04_##name])
#define FIRST_VERSION_WITH_XOFF 0x26
#define NO_REPLIES (CL04_NO_ACK | CL04_NO_DONE | CL04_NO_ERRORS)

/* The setting that each bit of the flag byte turns off. */
static const SlCl04Setting bits[] = { CL04_BEEP,           CL04_REPLY_RECEIVED,
                                      CL04_REPLY_DONE,     CL04_REPORT_RELEASES,
                                      CL04_REPLY_ERRORS,   CL04_REPORT_TIMERS,
                                      CL04_REPORT_PRESSES, CL04_REPORT_ADDRESSES };

static gboolean
parse_identity (const guint8 *payload, SlIdentity *identity)
{
  guint8 version = payload[5];

  if ((payload[0] != SL_CL04_MODE_64X48 && payload[0] != SL_CL04_MODE_52X36) ||
      (memcmp (payload + 1, "CL04", 4) != 0 && memcmp (payload + 1, "CL01", 4) != 0))
    return FALSE;

  /* The mode does not tell which displays are fitted, so take the kit that has them all. */
  identity->kit =
      sl_family_find_kit (&sl_cl04_family, payload[0] == SL_CL04_MODE_64X48 ? "cl04r" : "cl04r-d");
  identity->code = payload[0];
  identity->sends_xoff = version >= FIRST_VERSION_WITH_XOFF;
  identity->can_overrun = !identity->sends_xoff;
  g_strlcpy (identity->name, "CL04", sizeof identity->name);
  g_snprintf (identity->firmware, sizeof identity->firmware, "%X.%X", version >> 4, version & 0xF);
  return TRUE;
}

static gsize
decode_report (const SlKit *kit, const guint8 *bytes, gsize size, SlReport *report)
{
  static const SlReportRun runs[] = {
    { CL04_ROCKER_PRESSED, 3, SL_REPORT_PRESSED, SL_DISPLAY_ROCKER },
    { CL04_ROCKER_RELEASED, 3, SL_REPORT_RELEASED, SL_DISPLAY_ROCKER },
    { CL04_ROCKER_TIMER, 1, SL_REPORT_TIMER, SL_DISPLAY_ROCKER },
    { CL04_SWITCH_PRESSED, 2, SL_REPORT_PRESSED, 1 },
    { CL04_SWITCH_RELEASED, 2, SL_REPORT_RELEASED, 1 },
    { CL04_SWITCH_TIMER, 2, SL_REPORT_TIMER, 1 },
    { 0 },
  };

  if (bytes[0] < CL04_ADDRESS || bytes[0] > CL04_ADDRESS + 2)
    return sl_driver_decode_run (runs, bytes[0], report);

  report->display = bytes[0] - CL04_ADDRESS;
  return sl_driver_decode_address (bytes, size, FALSE, report);
}

/* Displays without pages are given a blank picture, which suits either mode. */
static gboolean
has_colour_pages (const SlMemory *memory)
{
  const SlScreen *screen = &sl_screens[SL_SCREEN_64X48];
  g_autoptr (GBytes) blank = sl_screen_new_blank (screen);
  guint address = 0;

  while ((address = sl_memory_next_picture (memory, screen, address)) != 0)
    if (!g_bytes_equal (sl_memory_get_picture (memory, screen, address), blank))
      return TRUE;

  return FALSE;
}

static gboolean
check_kit (const SlIdentity *identity, const SlMemory *memory, GError **error)
{
  const SlKit *kit = sl_memory_get_kit (memory);

  if (identity->code == kit->code || !has_colour_pages (memory))
    return TRUE;

  g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_OTHER_KIT,
               _ ("The controller is set up for %s displays, but the project has pages for %s. Change the "
                  "project’s kit, or the controller’s SWS jumper"),
               sl_kit_get_display (identity->kit, 1)->screen->id, sl_kit_get_display (kit, 1)->screen->id);
  return FALSE;
}

static void
list_pause (GPtrArray *requests)
{
  sl_request_list_add (requests, COMMAND (STOP), NULL);
}

static void
list_resume (const SlMemory *memory, GPtrArray *requests)
{
  sl_request_list_add (requests, COMMAND (RUN), NULL);
}

static void
list_opening (const SlMemory *memory, GPtrArray *requests)
{
  list_pause (requests);
}

static void
list_show (const SlIdentity *identity, const SlDisplay *display, guint address, guint other_address,
           GPtrArray *requests)
{
  sl_request_list_add (requests,
                       display->number == SL_DISPLAY_ROCKER ? COMMAND (GO_ROCKER)
                                                            : COMMAND (SHOW_1) + display->number - 1,
                       SL_VALUES ({ address }));
  sl_request_list_add (requests, COMMAND (RUN), NULL);
}

static void
list_setup (const SlMemory *memory, GPtrArray *requests)
{
  const SlSetup *setup = sl_memory_get_setup (memory);
  guint flags = 0;

  for (guint i = 0; i < G_N_ELEMENTS (bits); i++)
    if (!sl_setup_get_number (setup, &sl_cl04_settings[bits[i]], 0))
      flags |= 1U << i;

  /* A kit without the colour displays sends 0001 for each, as its manual asks. */
  sl_request_list_add (requests, COMMAND (WRITE_SETUP),
                       SL_VALUES ({ flags }, { MAX (sl_memory_get_start (memory, 1), 1) },
                                  { MAX (sl_memory_get_start (memory, 2), 1) },
                                  { sl_setup_get_number (setup, &sl_cl04_settings[CL04_DATA_VERSION], 0) }));
}

static gboolean
take_setup (SlMemoryBuilder *builder, const SlCommand *command, const SlValue *values)
{
  if (command != COMMAND (WRITE_SETUP))
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (bits); i++)
    sl_memory_builder_set_number (builder, &sl_cl04_settings[bits[i]], 0, !(values[0].number & 1U << i));
  for (guint display = 1; display <= 2; display++)
    if (sl_kit_get_display (sl_memory_get_kit (sl_memory_builder_peek (builder)), display) != NULL)
      sl_memory_builder_set_start (builder, display, values[display].number);
  sl_memory_builder_set_number (builder, &sl_cl04_settings[CL04_DATA_VERSION], 0, values[3].number);
  return TRUE;
}

static gboolean
read_settings (SlLine *line, SlMemoryBuilder *builder, GCancellable *cancellable, GError **error)
{
  g_autoptr (SlRequest) request = sl_request_new (COMMAND (READ_SETUP), NULL);
  g_autoptr (GBytes) reply =
      sl_line_pause (line, cancellable, error) ? sl_line_insist (line, request, cancellable, error) : NULL;
  const guint8 *setup = sl_value_from_bytes (reply).data;

  if (setup != NULL && setup[2] == CL04_SETUP_MARK)
    take_setup (builder, COMMAND (WRITE_SETUP),
                SL_VALUES ({ setup[3] }, { setup[4] << 8 | setup[5] }, { setup[6] << 8 | setup[7] },
                           { setup[8] << 8 | setup[9] }));
  return reply != NULL;
}

static SlRequest *
rewrite_setup (const guint8 *setup, guint flags)
{
  return sl_request_new (COMMAND (WRITE_SETUP),
                         SL_VALUES ({ flags }, { MAX (setup[4] << 8 | setup[5], 1) },
                                    { MAX (setup[6] << 8 | setup[7], 1) }, { setup[8] << 8 | setup[9] }));
}

/* Only a stopped controller is quiet enough to show which of its replies are on. */
static gboolean
stop_and_query (SlLine *line, GCancellable *cancellable, GError **error)
{
  const SlIdentity *identity = sl_line_get_identity (line);
  g_autoptr (SlRequest) stop = sl_request_new (COMMAND (STOP), NULL);
  g_autoptr (GBytes) reply = NULL;

  /* A reply, if it does come, saves waiting for the line to settle. */
  if (identity->sends_ack && identity->sends_done)
    reply = sl_line_request (line, stop, cancellable, NULL);
  if (reply == NULL && !sl_line_tell (line, stop, cancellable, error))
    return FALSE;
  return sl_line_query (line, cancellable, error);
}

static gboolean
prepare (SlLine *line, const SlMemory *memory, GPtrArray *undo, GCancellable *cancellable, GError **error)
{
  const SlIdentity *identity = sl_line_get_identity (line);
  g_autoptr (SlRequest) unsilence = NULL;
  g_autoptr (GBytes) reply = NULL;
  const guint8 *setup;
  guint flags;

  if (!stop_and_query (line, cancellable, error))
    return FALSE;

  reply = sl_line_ask (line, COMMAND (READ_SETUP), NULL, cancellable, error);
  if (reply == NULL)
    return FALSE;

  setup = g_bytes_get_data (reply, NULL);
  flags = setup[2] == CL04_SETUP_MARK ? setup[3] : CL04_NO_ADDRESSES;
  if (identity->sends_ack && identity->sends_done && (flags & NO_REPLIES) == 0)
    return TRUE;

  if (undo->len == 0)
    g_ptr_array_add (undo, rewrite_setup (setup, flags));
  unsilence = rewrite_setup (setup, flags & ~NO_REPLIES);
  return sl_line_tell (line, unsilence, cancellable, error) &&
         sl_line_restart (line, NULL, cancellable, error) && stop_and_query (line, cancellable, error);
}

const SlDriver sl_cl04_driver = {
  .query = COMMAND (QUERY),
  .restart = COMMAND (RESTART),
  .pictures[SL_SCREEN_ROCKER] = { COMMAND (WRITE_ROCKER_PICTURE), COMMAND (READ_ROCKER_PICTURE) },
  .pictures[SL_SCREEN_64X48] = { COMMAND (WRITE_PICTURE), COMMAND (READ_PICTURE) },
  /* Without its 55, this stores a colour block. */
  .blocks[SL_BANK_ROCKER] = { COMMAND (WRITE_ROCKER_BLOCK), COMMAND (READ_ROCKER_BLOCK), TRUE },
  .blocks[SL_BANK_COLOUR] = { COMMAND (WRITE_BLOCK), COMMAND (READ_BLOCK) },
  .read_setup = COMMAND (READ_SETUP),
  .parse_identity = parse_identity,
  .decode_report = decode_report,
  .check_kit = check_kit,
  .list_opening = list_opening,
  .list_setup = list_setup,
  .list_pause = list_pause,
  .list_resume = list_resume,
  .list_show = list_show,
  .take_setup = take_setup,
  .read_settings = read_settings,
  .prepare = prepare,
  .prepare_ms = 15,
  .n_extra_round_trips = 5,
};
