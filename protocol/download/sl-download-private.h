/* What the sending and the verifying of a download share. */
#pragma once

#include "protocol/download/sl-download.h"

#define SL_DOWNLOAD_MAX_ROUNDS 3

typedef struct
{
  SlLine *line;
  SlPlan *plan;
  const SlKit *kit;
  const SlDriver *driver;
  GCancellable *cancellable;
  SlDownloadResult *result;
  GPtrArray *undo;
  gboolean verify;

  /* What the rounds so far have achieved. */
  gboolean is_erased;
  guint n_written;
  guint n_repairs;
  guint n_earlier_retries;
  /* The round's failure is one that another round may get past. */
  gboolean may_start_over;

  SlProgressFunc progress_func;
  gpointer user_data;
  SlPhase phase;
  /* All but the last are estimates. */
  gint64 total_us;
  gint64 done_us;
  gint64 step_us;
  gint64 step_began_us;
  /* How much longer than its estimate the last picture took, as with a slow memory card. */
  gint64 overrun_us;
  guint n_pictures_left;
} SlDownload;

void sl_download_begin_step (SlDownload *self, SlPhase phase, const SlCommand *command);
gboolean sl_download_store (SlDownload *self, const SlWrite *write, GError **error);
/* Returns FALSE. */
gboolean sl_download_fail_as_different (GError **error, const char *message);

gboolean sl_download_check_room (SlDownload *self, GError **error);
gboolean sl_download_verify_fragile_writes (SlDownload *self, GError **error);
gboolean sl_download_verify_all (SlDownload *self, GError **error);
gboolean sl_download_verify_starts (SlDownload *self, GError **error);
