/* What is known of a controller, checked against a kit and put into words. */
#pragma once

#include "protocol/kit/sl-memory.h"

#define SL_FACTORY_UNIT_ID 0x41

/* How a controller is reached. */
typedef struct
{
  guint baud_rate;
  /* It shares the line with others, and listens only after its unit ID. */
  gboolean is_multi_drop;
  guint8 unit_id;
} SlContact;

typedef struct
{
  /* The kit that the answer points to, or the family's first if !kit_is_known. */
  const SlKit *kit;
  gboolean kit_is_known;
  guint8 code;
  char name[8];
  char firmware[8];
  /* It holds the host with XOFF; or it should and cannot, and then may corrupt a download. */
  gboolean sends_xoff;
  gboolean can_overrun;
  gboolean sends_ack;
  gboolean sends_done;
  /* It has the commands of its family's later firmware. */
  gboolean is_newer;
  guint erase_ms;
  SlContact contact;
  /* What the adapter and the controller add to each command. */
  gint64 round_trip_us;
} SlIdentity;

/* "CL04, firmware 2.6, 57600 baud" */
char *sl_identity_summarise (const SlIdentity *self);
/* How to lower the adapter's latency, or NULL if it is low. */
char *sl_identity_advise (const SlIdentity *self);
/* The summary, followed by any advice. */
char *sl_identity_describe (const SlIdentity *self);

gboolean sl_identity_check_family (const SlIdentity *self, const SlKit *kit, GError **error);
/* Fails if @memory is for another family, or for another kit as far as can be told. */
gboolean sl_identity_check_memory (const SlIdentity *self, const SlMemory *memory, GError **error);

/* How long the controller and the wire take over one command. Without @identity, the factory's baud rate and
 * a quick adapter are assumed. */
gint64 sl_kit_estimate_command_us (const SlKit *kit, const SlCommand *command, const SlIdentity *identity);
