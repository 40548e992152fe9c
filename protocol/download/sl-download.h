/* Programs a controller with a memory. It blocks, so it belongs on a worker thread. */
#pragma once

#include "protocol/line/sl-line.h"
#include "protocol/plan/sl-plan.h"

typedef enum
{
  SL_DOWNLOAD_DEFAULT = 0,
  /* Read every picture and block back. */
  SL_DOWNLOAD_VERIFY = 1 << 0,
  /* The user vouches for a kit that the controller cannot name. */
  SL_DOWNLOAD_KIT_CONFIRMED = 1 << 1,
  /* The user has asked for the controller to be set up as the project's kit. */
  SL_DOWNLOAD_SET_KIT_CODE = 1 << 2,
} SlDownloadFlags;

typedef enum
{
  /* What is not on record as being there. Such a plan needs sl_line_spot_check() before it is used. */
  SL_DOWNLOAD_CHANGES,
  SL_DOWNLOAD_EVERYTHING,
  /* Only the pictures, without an erase. */
  SL_DOWNLOAD_BATCH,
} SlDownloadScope;

typedef enum
{
  SL_PHASE_CONNECTING,
  SL_PHASE_ERASING,
  SL_PHASE_WRITING,
  SL_PHASE_VERIFYING,
  SL_PHASE_RESTARTING,
} SlPhase;

typedef struct
{
  SlPhase phase;
  double fraction;
  gint64 left_us;
} SlProgress;

/* Called often, on the download's thread. */
typedef void (*SlProgressFunc) (const SlProgress *progress, gpointer user_data);

/* Also filled in when the download fails. */
typedef struct
{
  /* FALSE if nothing that the controller stores was touched. */
  gboolean changed_controller;
  gboolean verified;
  /* Pictures and blocks that were neither sent nor read. */
  guint n_unread;
  guint n_retries;
  gint64 duration_us;
} SlDownloadResult;

const char *sl_phase_get_label (SlPhase self);

/* What a download that failed has left behind. */
const char *sl_download_result_get_advice (const SlDownloadResult *self);

/* "Wrote and verified 3 pictures and 2 attribute blocks in 4 s" */
char *sl_download_result_describe (const SlDownloadResult *self, const SlPlan *plan);
/* A sentence on what was not sent, or NULL if everything was. */
char *sl_download_result_describe_skipped (const SlDownloadResult *self, const SlPlan *plan);

/* With the corrections that the line's controller needs. */
SlPlan *sl_download_plan (SlLine *line, SlMemory *memory, SlDownloadScope scope);
/* Writes to this controller can go wrong without a sign. */
gboolean sl_download_must_verify (const SlIdentity *identity, const SlPlan *plan);
/* The checks that sl_download() starts with. */
gboolean sl_download_check (const SlIdentity *identity, const SlMemory *memory, SlDownloadFlags flags,
                            GError **error);

/* Verifies unasked after any fault, and where it must. Widens @plan if flash has to be erased after all. */
gboolean sl_download (SlLine *line, SlPlan *plan, SlDownloadFlags flags, SlProgressFunc progress_func,
                      gpointer user_data, SlDownloadResult *result, GCancellable *cancellable,
                      GError **error);

/* The search that finds a controller which already holds @memory. */
SlSearch sl_search_for_memory (const SlMemory *memory);
