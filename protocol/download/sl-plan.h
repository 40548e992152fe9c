/* What a download of a memory sends, in order, and how long that takes. */
#pragma once

#include "protocol/download/sl-driver.h"

/* A picture or a block to be stored. */
typedef struct
{
  const SlTransfer *transfer;
  /* NULL for a block. */
  const SlScreen *screen;
  guint address;
  /* Borrowed from the memory. */
  SlValue data;
} SlWrite;

typedef struct
{
  SlMemory *memory;
  /* SlRequest, SlWrite and SlRequest; a restart follows. */
  GPtrArray *opening;
  GArray *writes;
  GPtrArray *setup;
  guint n_pictures;
  guint n_blocks;
} SlPlan;

SlPlan *sl_plan_new (SlMemory *memory);
void sl_plan_free (SlPlan *self);

SlRequest *sl_write_make_request (const SlWrite *self);

/* How long the controller and the wire take over one command, at @baud_rate. */
gint64 sl_kit_estimate_command_us (const SlKit *kit, const SlCommand *command, guint baud_rate);
/* The whole download. A @baud_rate of 0 is the factory's. */
gint64 sl_plan_estimate_us (const SlPlan *self, guint baud_rate, gboolean verify);

/* "41 pictures and 12 blocks" */
char *sl_plan_describe (const SlPlan *self);

/* Every command as a line of hex pairs. */
GString *sl_plan_to_script (const SlPlan *self);

/* "12 s", "3 min 5 s" */
char *sl_format_time_span (gint64 span_us);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlPlan, sl_plan_free)
