/* The console's log. */
#include "project/run/sl-log.h"

#include "project/expand/sl-inner-pages.h"
#include "protocol/base/sl-hex.h"

#include <string.h>

#define MAX_BYTES ((gsize) 8 * 1024 * 1024)
#define EXCERPT_SIZE 12

/* Both hold SlLogLines, oldest first. */
struct _SlLog
{
  GPtrArray *lines;
  GPtrArray *shown;
  gsize n_bytes;
  char *filter;
  gboolean is_paused;
};

static void
clear_line (SlLogLine *line)
{
  g_bytes_unref (line->bytes);
  g_free (line->words);
  g_free (line->excerpt);
  g_free (line->search_text);
}

static void
unref_line (gpointer line)
{
  g_rc_box_release_full (line, (GDestroyNotify) clear_line);
}

SlLog *
sl_log_new (void)
{
  SlLog *self = g_new (SlLog, 1);

  *self = (SlLog){ g_ptr_array_new_with_free_func (unref_line), g_ptr_array_new_with_free_func (unref_line),
                   .filter = g_strdup ("") };
  return self;
}

void
sl_log_free (SlLog *self)
{
  g_ptr_array_unref (self->lines);
  g_ptr_array_unref (self->shown);
  g_free (self->filter);
  g_free (self);
}

static const SlPage *
find_page (const SlTraffic *traffic, const SlBuild *build)
{
  if (build == NULL || traffic->command != NULL)
    return NULL;
  if (traffic->report.type == SL_REPORT_ADDRESS)
    return sl_build_find_page_shown (build, traffic->report.display, traffic->report.address);
  if (traffic->report.type == SL_REPORT_KEY_ADDRESS)
    return sl_build_find_page_shown (build, 1, traffic->report.address);
  return NULL;
}

char *
sl_traffic_put_into_words (const SlTraffic *traffic, const SlBuild *build)
{
  g_autofree char *words = sl_traffic_describe (traffic);
  const SlPage *page = find_page (traffic, build);

  return page != NULL ? g_strjoin (" ", words, sl_page_get_mention (page), NULL) : g_steal_pointer (&words);
}

static SlLogLine *
make_line (const SlHeard *heard, const SlBuild *build)
{
  gsize size = g_bytes_get_size (heard->traffic.bytes);
  g_autoptr (GBytes) head = g_bytes_new_from_bytes (heard->traffic.bytes, 0, MIN (size, EXCERPT_SIZE));
  g_autofree char *hex = sl_hex_format_bytes (head);
  g_autofree char *text = NULL;
  const SlPage *page = find_page (&heard->traffic, build);
  SlLogLine *line = g_rc_box_new (SlLogLine);

  *line = (SlLogLine){ heard->time_us, heard->traffic.is_sent, g_bytes_ref (heard->traffic.bytes),
                       sl_traffic_put_into_words (&heard->traffic, build),
                       g_strconcat (hex, size > EXCERPT_SIZE ? " …" : "", NULL) };
  text = g_strjoin ("\n", line->excerpt, line->words, NULL);
  line->search_text = g_utf8_casefold (text, -1);
  line->page_id = page != NULL ? page->id : NULL;
  return line;
}

static void
show_if_wanted (SlLog *self, SlLogLine *line)
{
  if (strstr (line->search_text, self->filter) != NULL)
    g_ptr_array_add (self->shown, g_rc_box_acquire (line));
}

/* A tenth at a time, so that each line is moved only a few times. */
static void
drop_oldest (SlLog *self)
{
  guint n_dropped = self->lines->len / 10 + 1;
  guint n_unshown = 0;

  for (guint i = 0; i < n_dropped; i++)
    {
      const SlLogLine *line = self->lines->pdata[i];

      self->n_bytes -= g_bytes_get_size (line->bytes);
      n_unshown += !self->is_paused && n_unshown < self->shown->len && self->shown->pdata[n_unshown] == line;
    }
  g_ptr_array_remove_range (self->shown, 0, n_unshown);
  g_ptr_array_remove_range (self->lines, 0, n_dropped);
}

void
sl_log_add (SlLog *self, const SlHeard *heard, const SlBuild *build)
{
  SlLogLine *line = make_line (heard, build);

  g_ptr_array_add (self->lines, line);
  self->n_bytes += g_bytes_get_size (line->bytes);
  if (!self->is_paused)
    show_if_wanted (self, line);
  while (self->lines->len > SL_LOG_MAX_LINES || self->n_bytes > MAX_BYTES)
    drop_oldest (self);
}

static void
refill (SlLog *self)
{
  g_ptr_array_set_size (self->shown, 0);
  for (guint i = 0; i < self->lines->len; i++)
    show_if_wanted (self, self->lines->pdata[i]);
}

void
sl_log_clear (SlLog *self)
{
  g_ptr_array_set_size (self->lines, 0);
  self->n_bytes = 0;
  refill (self);
}

void
sl_log_set_filter (SlLog *self, const char *text)
{
  g_free (self->filter);
  self->filter = g_strstrip (g_utf8_casefold (text, -1));
  refill (self);
}

void
sl_log_set_paused (SlLog *self, gboolean is_paused)
{
  self->is_paused = is_paused;
  refill (self);
}

guint
sl_log_get_length (const SlLog *self)
{
  return self->shown->len;
}

const SlLogLine *
sl_log_get_line (const SlLog *self, guint position)
{
  return self->shown->pdata[self->shown->len - 1 - position];
}

char *
sl_log_to_text (const SlLog *self)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < self->shown->len; i++)
    {
      const SlLogLine *line = self->shown->pdata[i];
      g_autofree char *time = sl_format_clock_time (line->time_us);
      g_autofree char *hex = sl_hex_format_bytes (line->bytes);
      g_autofree char *words = g_strdelimit (g_strdup (line->words), "\t\r\n", ' ');

      g_string_append_printf (text, "%s\t%s\t%s\t%s\n", time, line->is_sent ? ">" : "<", hex, words);
    }
  return g_string_free (text, FALSE);
}

char *
sl_format_clock_time (gint64 time_us)
{
  g_autoptr (GDateTime) time = g_date_time_new_from_unix_local (time_us / G_TIME_SPAN_SECOND);

  return g_strdup_printf ("%02d:%02d:%02d.%03d", g_date_time_get_hour (time), g_date_time_get_minute (time),
                          g_date_time_get_second (time), (int) (time_us / G_TIME_SPAN_MILLISECOND % 1000));
}
