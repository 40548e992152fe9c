/* What a family tells the shared download code. Only what takes a line talks to a controller. */
#pragma once

#include "protocol/command/sl-request.h"
#include "protocol/driver/sl-identity.h"
#include "protocol/driver/sl-report.h"
#include "protocol/kit/sl-memory.h"

#include <gio/gio.h>

/* Only handed through to the family, which knows how to talk on it. */
typedef struct _SlLine SlLine;

/* A write takes an address and the bytes; a read takes an address. */
typedef struct
{
  const SlCommand *write;
  const SlCommand *read;
  /* One lost byte turns the write into another good command, so it is always read back. */
  gboolean is_fragile;
} SlTransfer;

struct _SlDriver
{
  const SlCommand *query;
  const SlCommand *restart;
  SlTransfer pictures[SL_N_SCREENS];
  SlTransfer blocks[SL_N_BANKS];
  /* Optional. Its reply is the tail of the one request that `list_setup` then makes. */
  const SlCommand *read_setup;

  /* @payload is as long as the reply to `query`. FALSE if it is not this family's. */
  gboolean (*parse_identity) (const guint8 *payload, SlIdentity *identity);
  /* As sl_report_decode(), for the bytes that are the family's own. */
  gsize (*decode_report) (const SlKit *kit, const guint8 *bytes, gsize size, SlReport *report);
  /* Fails if @memory is for another kit of the family, as far as can be told. Optional. */
  gboolean (*check_kit) (const SlIdentity *identity, const SlMemory *memory, GError **error);

  /* Add the SlRequests that come before, and after, the pictures and blocks. */
  void (*list_opening) (const SlMemory *memory, GPtrArray *requests);
  void (*list_setup) (const SlMemory *memory, GPtrArray *requests);

  /* Adds the requests that quieten a controller until its next restart. */
  void (*list_pause) (GPtrArray *requests);
  /* Adds those that show an address. A controller that must set its other display too sends that to
   * @other_address, or for 0 to its first. */
  void (*list_show) (const SlIdentity *identity, const SlDisplay *display, guint address, guint other_address,
                     GPtrArray *requests);
  /* The reverse of `list_setup`, a command at a time. FALSE for a command that stores no setting. */
  gboolean (*take_setup) (SlMemoryBuilder *builder, const SlCommand *command, const SlValue *values);
  /* Asks for the start addresses and for the settings that can be read. */
  gboolean (*read_settings) (SlLine *line, SlMemoryBuilder *builder, GCancellable *cancellable,
                             GError **error);

  /* The rest is optional. */
  /* Adds the requests that undo `list_pause` on a controller that holds @memory. Without this, only a restart
   * does, and there is no live download. */
  void (*list_resume) (const SlMemory *memory, GPtrArray *requests);
  /* Without this, every setting can be read. */
  gboolean (*can_read) (const SlSetting *setting);
  /* Its reply is the address that each display shows. */
  const SlCommand *read_pointers;
  /* Finds out, for the guided check, how the start addresses must be stored, and puts them back. */
  gboolean (*check_starts) (SlLine *line, SlQuirkFlags *quirks, gboolean *is_known, GCancellable *cancellable,
                            GError **error);
  /* How long `prepare` usually takes. */
  guint prepare_ms;
  /* Those of a download that its plan does not list: in `prepare`, and in the checks after a restart. */
  guint n_extra_round_trips;

  /* Learns what the reply to `query` leaves out. */
  gboolean (*inspect) (SlLine *line, SlIdentity *identity, GCancellable *cancellable, GError **error);
  /* Gets the controller to answer every command. @undo takes the requests that put its flags back. */
  gboolean (*prepare) (SlLine *line, const SlMemory *memory, GPtrArray *undo, GCancellable *cancellable,
                       GError **error);
  /* How a controller that holds @memory is reached. */
  void (*get_contact) (const SlMemory *memory, SlContact *contact);
  /* The bytes that make a controller on a shared line listen and speak, and that dismiss it. */
  GBytes *(*greet) (const SlContact *contact);
  GBytes *(*dismiss) (const SlContact *contact);
  const SlCommand *set_kit_code;
};

/* Consecutive one-byte reports: for the rocker's zones, or for displays from `display` on. */
typedef struct
{
  guint8 first;
  guint8 length;
  SlReportType type;
  guint display;
} SlReportRun;

/* For decode_report, and returning as it does. @runs ends in a run of length 0. */
gsize sl_driver_decode_run (const SlReportRun *runs, guint8 byte, SlReport *report);
gsize sl_driver_decode_address (const guint8 *bytes, gsize size, gboolean is_hex, SlReport *report);
