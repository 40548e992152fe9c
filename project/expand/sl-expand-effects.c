/* The third step: turns each frame that has effects into the frames that play them. */
#include "project/expand/sl-expand-private.h"
#include "project/expand/sl-poses.h"
#include "project/model/sl-frames.h"
#include "project/sl-limits.h"

#include <glib/gi18n.h>

/* Far beyond what any kit holds, and small enough to multiply. */
#define LONGEST_ROUND_MS (G_GUINT64_CONSTANT (1) << 40)
/* From here on, every kit has an exact timer for each multiple of 10 ms. */
#define SHORTEST_EXACT_MS 30

typedef struct
{
  GPtrArray *frames;
  guint repeat_from;
} Playing;

static void
free_playing (Playing *self)
{
  g_ptr_array_unref (self->frames);
  g_free (self);
}

static guint64
get_common_multiple (guint64 a, guint64 b)
{
  guint64 divisor = a;
  guint64 multiple;

  for (guint64 rest = b; rest != 0;)
    {
      guint64 next = divisor % rest;

      divisor = rest;
      rest = next;
    }
  return g_uint64_checked_mul (&multiple, a / divisor, b) ? MIN (multiple, LONGEST_ROUND_MS)
                                                          : LONGEST_ROUND_MS;
}

/* The time after which all its effects are back at their beginning. */
static guint64
get_round_ms (const SlFrame *frame, const SlScreen *screen)
{
  guint64 round_ms = 1;

  for (guint i = 0; i < frame->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (frame, i);
      guint64 n_poses = sl_layer_count_poses (layer, screen);

      if (n_poses > 0)
        round_ms = get_common_multiple (round_ms, n_poses * sl_layer_get_effect_ms (layer));
    }
  return round_ms;
}

/* Effects run on from one frame to the next, so times count from the start of the page. */
static guint64
find_next_change_ms (const SlFrame *frame, guint64 time_ms, guint64 end_ms)
{
  for (guint i = 0; i < frame->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (frame, i);

      if (layer->effect != SL_LAYER_EFFECT_NONE && !layer->is_hidden)
        end_ms =
            MIN (end_ms, (time_ms / sl_layer_get_effect_ms (layer) + 1) * sl_layer_get_effect_ms (layer));
    }
  return end_ms;
}

/* No frame is made shorter than this, since it could not be shown, unless an effect itself asks for it. */
static guint
get_shortest_ms (const SlFrame *frame, const SlScreen *screen)
{
  return find_next_change_ms (frame, 0, MAX (screen->fastest_frame_ms, SHORTEST_EXACT_MS));
}

typedef struct
{
  /* The moment that it shows. */
  guint64 pose_ms;
  guint64 end_ms;
} Piece;

/* A change that follows too soon on another comes with it, and one just before the end is left out. */
static Piece
cut_piece (const SlFrame *frame, const SlScreen *screen, guint64 time_ms, guint64 end_ms)
{
  guint shortest_ms = get_shortest_ms (frame, screen);
  Piece piece = { time_ms, find_next_change_ms (frame, time_ms, end_ms) };

  while (piece.end_ms - time_ms < shortest_ms && piece.end_ms < end_ms)
    piece = (Piece){ piece.end_ms, find_next_change_ms (frame, piece.end_ms, end_ms) };
  if (end_ms - piece.end_ms < shortest_ms)
    piece.end_ms = end_ms;
  return piece;
}

static SlFrame *
pose_frame (const SlFrame *frame, const SlScreen *screen, guint64 time_ms, guint duration_ms)
{
  SlFrame *posed = sl_frame_copy (frame);

  posed->duration_ms = duration_ms;
  for (guint i = 0; i < posed->layers->len; i++)
    {
      SlLayer *layer = sl_frame_get_layer (posed, i);
      guint n_poses = sl_layer_count_poses (layer, screen);

      if (n_poses > 0)
        sl_layer_pose (layer, screen, time_ms / sl_layer_get_effect_ms (layer) % n_poses);
    }
  return posed;
}

/* A long frame goes through the same few pictures again and again, and they are drawn only once. */
static void
add_piece (Playing *self, GHashTable *known, const SlFrame *frame, const SlScreen *screen, guint64 pose_ms,
           guint duration_ms)
{
  g_autofree char *key = g_strdup_printf ("%" G_GUINT64_FORMAT " %u", pose_ms, duration_ms);
  SlFrame *posed = g_hash_table_lookup (known, key);

  if (posed != NULL)
    {
      g_ptr_array_add (self->frames, sl_frame_ref (posed));
      return;
    }

  posed = pose_frame (frame, screen, pose_ms, duration_ms);
  g_ptr_array_add (self->frames, posed);
  g_hash_table_insert (known, g_steal_pointer (&key), posed);
}

/* As play(), for one frame that begins at @time_ms. */
static guint
play_frame (const SlFrame *frame, const SlScreen *screen, guint64 time_ms, guint limit, Playing *playing)
{
  g_autoptr (GHashTable) known = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint64 round_ms = get_round_ms (frame, screen);
  guint64 end_ms = time_ms + (frame->duration_ms > 0 ? frame->duration_ms : round_ms);
  guint n_frames = 0;

  for (; time_ms < end_ms && n_frames <= limit; n_frames++)
    {
      Piece piece = cut_piece (frame, screen, time_ms, end_ms);

      if (playing != NULL)
        add_piece (playing, known, frame, screen, piece.pose_ms % round_ms, piece.end_ms - time_ms);
      time_ms = piece.end_ms;
    }
  return n_frames;
}

/* Without @playing it only counts. It stops once there are more than @limit frames, and returns how many. */
static guint
play (const SlPage *page, const SlScreen *screen, guint limit, Playing *playing)
{
  guint n_steps = sl_page_count_steps (page);
  guint64 time_ms = 0;
  guint n_frames = 0;

  for (guint step = 0; step < n_steps && n_frames <= limit; step++)
    {
      SlFrame *frame = page->frames->pdata[sl_page_get_frame_of_step (page, step)];
      gboolean is_endless = frame->duration_ms == 0 && step + 1 == n_steps;

      if (!sl_frame_has_effects (frame) || (frame->duration_ms == 0 && !is_endless))
        {
          if (playing != NULL)
            g_ptr_array_add (playing->frames, sl_frame_ref (frame));
          n_frames++;
          time_ms = 0;
          continue;
        }

      if (is_endless && playing != NULL)
        playing->repeat_from = n_frames;
      n_frames += play_frame (frame, screen, is_endless ? 0 : time_ms, limit - n_frames, playing);
      time_ms += frame->duration_ms;
    }
  return n_frames;
}

static const Playing *
get_playing (SlRendition *self, const SlPage *page, const SlScreen *screen)
{
  g_autoptr (GString) key = g_string_new (NULL);
  const Playing *known;
  Playing *playing;

  g_string_printf (key, "effects %s %d", screen->id, page->goes_back_and_forth);
  for (guint i = 0; i < page->frames->len; i++)
    g_string_append_printf (key, " %p", page->frames->pdata[i]);
  known = sl_memo_lookup (self->memo, key->str);
  if (known != NULL)
    return known;

  playing = g_new0 (Playing, 1);
  playing->frames = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_frame_unref);
  play (page, screen, G_MAXUINT16, playing);
  sl_memo_insert (self->memo, key->str, playing, (GDestroyNotify) free_playing,
                  (const SlFrame *const *) page->frames->pdata, page->frames->len);
  return playing;
}

/* Its frames are about to get durations, which must not set its timer going. */
static void
drop_idle_timers (SlRendition *self, SlPage *page)
{
  for (guint i = page->links->len; i-- > 0;)
    if (sl_page_get_link (page, i)->trigger == SL_TRIGGER_TIMER)
      {
        sl_problem_list_add (self->problems, SL_SEVERITY_WARNING, "idle-timer", page,
                             _ ("Its timer link never fires, because its last frame has no duration"));
        g_array_remove_index (page->links, i);
      }
}

/* Returns how many frames that made. */
static guint
play_page (SlRendition *self, const SlPage *still, guint n_frames_left)
{
  const SlDisplay *display = sl_project_get_display_of (self->pages, still);
  guint limit = MIN (display->bank->last_address, n_frames_left);
  const Playing *playing;
  SlPage *page;

  if (!sl_kit_has_timers (self->pages->kit))
    {
      sl_problem_list_add (self->problems, SL_SEVERITY_ERROR, "no-timers", still,
                           _ ("The %s has no timers, so it cannot play an effect. Take the effect off"),
                           self->pages->kit->name);
      return 0;
    }

  if (play (still, display->screen, limit, NULL) > limit)
    {
      sl_problem_list_add (
          self->problems, SL_SEVERITY_ERROR, "effect-too-long", still,
          _ ("Its effects take more than the %u frames that there is room for. Make their steps "
             "longer or alike, or the page’s duration shorter"),
          limit);
      return 0;
    }

  playing = get_playing (self, still, display->screen);
  page = sl_project_edit_page (self->pages, still->id);
  if (sl_page_stays (page))
    drop_idle_timers (self, page);
  g_ptr_array_set_size (page->frames, 0);
  for (guint i = 0; i < playing->frames->len; i++)
    g_ptr_array_add (page->frames, sl_frame_ref (playing->frames->pdata[i]));
  page->goes_back_and_forth = FALSE;
  page->wishes.repeat_from = playing->repeat_from;
  return page->frames->len;
}

void
sl_rendition_play_effects (SlRendition *self)
{
  guint n_frames_left = SL_MAX_FRAMES;

  for (guint i = 0; i < self->linked->pages->len; i++)
    if (sl_page_has_effects (sl_project_get_page (self->linked, i)))
      n_frames_left -= play_page (self, sl_project_get_page (self->linked, i), n_frames_left);
}
