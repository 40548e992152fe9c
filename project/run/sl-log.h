/* The console's log: the latest traffic in bytes and in words, filtered, and bounded in lines and in size. */
#pragma once

#include "project/compiler/sl-build.h"
#include "protocol/port/sl-connection.h"

#define SL_LOG_MAX_LINES 10000

typedef struct
{
  gint64 time_us;
  gboolean is_sent;
  GBytes *bytes;
  char *words;
  /* The first bytes, as hex pairs. */
  char *excerpt;
  /* Both of those, case-folded. */
  char *search_text;
  /* The page that it reports, or NULL. */
  const char *page_id;
} SlLogLine;

typedef struct _SlLog SlLog;

SlLog *sl_log_new (void);
void sl_log_free (SlLog *self);
/* @build names the pages, and may be NULL. */
void sl_log_add (SlLog *self, const SlHeard *heard, const SlBuild *build);
void sl_log_clear (SlLog *self);
void sl_log_set_filter (SlLog *self, const char *text);
/* What is shown stands still, while the log goes on behind it. */
void sl_log_set_paused (SlLog *self, gboolean is_paused);
/* Of the lines that are shown; the newest is at 0. */
guint sl_log_get_length (const SlLog *self);
const SlLogLine *sl_log_get_line (const SlLog *self, guint position);
/* The lines that are shown, oldest first and with all their bytes. */
char *sl_log_to_text (const SlLog *self);
/* "Rocker shows 0007 Home". @build may be NULL. */
char *sl_traffic_put_into_words (const SlTraffic *traffic, const SlBuild *build);
/* "14:03:07.250" */
char *sl_format_clock_time (gint64 time_us);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlLog, sl_log_free)
