/* What a download of a memory sends, in order, and how long that takes. */
#pragma once

#include "protocol/driver/sl-driver.h"
#include "protocol/kit/sl-memory.h"

/* A picture or a block to be stored. */
typedef struct
{
  const SlTransfer *transfer;
  /* One of the two is NULL. */
  const SlScreen *screen;
  const SlBank *bank;
  guint address;
  /* Borrowed from the memory. */
  SlValue data;
  /* 0 if it has to be sent; else the controller is on record as holding it, and higher means later. */
  guint held_since;
} SlWrite;

typedef struct
{
  SlMemory *memory;
  /* SlRequest, SlWrite and SlRequest; a restart follows. */
  GPtrArray *opening;
  GArray *writes;
  GPtrArray *setup;
  /* It leaves the blocks, the setup and all other pictures as they are. */
  gboolean is_batch;
  gboolean erases;
  /* What is sent, and what is not. */
  guint n_pictures;
  guint n_blocks;
  guint n_held;
  /* The SlWrites to read back before what is held is believed; whether that has been done, and in what time.
   */
  GPtrArray *samples;
  gboolean is_confirmed;
  gint64 checking_us;
} SlPlan;

SlPlan *sl_plan_new (SlMemory *memory);
/* Sends the pictures of @memory alone. */
SlPlan *sl_plan_new_batch (SlMemory *memory);
void sl_plan_free (SlPlan *self);

static inline SlWrite *
sl_plan_get_write (const SlPlan *self, guint position)
{
  return &g_array_index (self->writes, SlWrite, position);
}

/* After a change to what is held. */
void sl_plan_update (SlPlan *self);
void sl_plan_send_everything (SlPlan *self);
/* The SlWrites that are held, oldest first. */
GPtrArray *sl_plan_list_held (const SlPlan *self);
SlRequest *sl_write_make_request (const SlWrite *self);
void sl_write_prefix_error (const SlWrite *self, GError **error);

/* The whole download, spot check included. */
gint64 sl_plan_estimate_us (const SlPlan *self, const SlIdentity *identity, gboolean verify);
/* "41 pictures and 12 blocks" */
char *sl_format_contents (guint n_pictures, guint n_blocks);
char *sl_plan_describe (const SlPlan *self);
/* Every command as a line of hex pairs. */
GString *sl_plan_to_script (const SlPlan *self);
/* "12 s", "3 min 5 s" */
char *sl_format_time_span (gint64 span_us);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlPlan, sl_plan_free)
