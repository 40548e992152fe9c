/* Fits the durations of a page's frames to hardware loops, in as few addresses as it can. */
#include "project/compiler/sl-timing.h"

#include "protocol/kit/sl-step.h"

/* Repeating a frame more often than it must, plus this, never beats starting a new loop. */
#define SPARE_REPEATS 4
#define MAX_OPTIONS 16
#define MAX_SINGLE_LOOP_DIVISOR 64

/* Compared field by field, in this order. */
typedef struct
{
  guint64 n_lengthened;
  guint64 n_addresses;
  guint64 error_ms;
  guint64 n_loops;
} Cost;

/* The cheapest way found to time the frames up to one, ending in a given kind of loop. */
typedef struct
{
  SlFrameTiming timing;
  Cost cost;
  guint previous;
} State;

typedef struct
{
  SlFrameTiming items[MAX_OPTIONS];
  guint n_items;
} Options;

static guint
find_nearest_step (guint duration_ms, guint n_repeats)
{
  guint ideal_ms = (duration_ms + n_repeats / 2) / n_repeats;

  return sl_step_find_nearest (ideal_ms);
}

static gboolean
must_be_exact (guint ms)
{
  return (ms % 10 == 0 && ms >= 30 && ms <= 2550) || (ms % 100 == 0 && ms <= 25500) || ms % 10000 == 0;
}

static guint
get_error_ms (const SlFrameTiming *timing, guint duration_ms)
{
  guint real_ms = timing->step_ms * timing->n_addresses;

  return real_ms > duration_ms ? real_ms - duration_ms : duration_ms - real_ms;
}

/* How @duration_ms comes out in steps of @step_ms; no addresses if it does not come close enough. */
static SlFrameTiming
fit (guint duration_ms, guint step_ms, const SlTimingRules *rules)
{
  SlFrameTiming timing = { step_ms, step_ms > 0 ? (duration_ms + step_ms / 2) / step_ms : 0 };
  guint allowed_ms = must_be_exact (duration_ms) ? 0 : MAX (1, duration_ms / 100);

  if (get_error_ms (&timing, duration_ms) > allowed_ms || step_ms < rules->shortest_step_ms ||
      duration_ms < timing.n_addresses * rules->shortest_step_ms)
    timing.n_addresses = 0;
  return timing;
}

static void
add_option (Options *options, SlFrameTiming timing)
{
  for (guint i = 0; i < options->n_items; i++)
    if (options->items[i].step_ms == timing.step_ms && options->items[i].n_addresses == timing.n_addresses)
      return;

  if (timing.n_addresses > 0 && options->n_items < MAX_OPTIONS)
    options->items[options->n_items++] = timing;
}

static Options
list_options (guint duration_ms, const SlTimingRules *rules)
{
  Options options = { .n_items = 0 };
  guint shortest_ms = rules->shortest_step_ms;

  for (guint n = MAX (duration_ms / SL_MAX_STEP, 1); duration_ms / n >= shortest_ms; n++)
    {
      if (options.n_items >= 2 && n >= options.items[0].n_addresses + SPARE_REPEATS)
        break;
      add_option (&options, fit (duration_ms, find_nearest_step (duration_ms, n), rules));
    }

  for (guint n = 1; n <= 2; n++)
    if (duration_ms < n * shortest_ms)
      add_option (&options, (SlFrameTiming){ shortest_ms, n, FALSE, TRUE });

  return options;
}

static Cost
add_cost (Cost cost, const SlFrameTiming *timing, guint duration_ms)
{
  cost.n_lengthened += timing->is_lengthened;
  cost.n_addresses += timing->n_addresses;
  cost.error_ms += get_error_ms (timing, duration_ms);
  cost.n_loops += timing->starts_loop;
  return cost;
}

static gboolean
is_cheaper (Cost a, Cost b)
{
  if (a.n_lengthened != b.n_lengthened)
    return a.n_lengthened < b.n_lengthened;
  if (a.n_addresses != b.n_addresses)
    return a.n_addresses < b.n_addresses;
  return a.error_ms != b.error_ms ? a.error_ms < b.error_ms : a.n_loops < b.n_loops;
}

static State *
get_state (GArray *states, guint position)
{
  return &g_array_index (states, State, position);
}

static gboolean
is_single (const State *state)
{
  return state->timing.starts_loop && state->timing.n_addresses == 1;
}

/* Among the states from @first on, the cheapest whose loop may end there. */
static guint
find_cheapest_end (GArray *states, guint first, gboolean can_be_single)
{
  guint best = G_MAXUINT;

  for (guint i = first; i < states->len; i++)
    if ((can_be_single || !is_single (get_state (states, i))) &&
        (best == G_MAXUINT || is_cheaper (get_state (states, i)->cost, get_state (states, best)->cost)))
      best = i;

  return best;
}

static void
offer_state (GArray *states, guint first, guint previous, SlFrameTiming timing, guint duration_ms)
{
  State state = { timing, add_cost (get_state (states, previous)->cost, &timing, duration_ms), previous };

  for (guint i = first; i < states->len; i++)
    {
      State *rival = get_state (states, i);

      if (rival->timing.step_ms == timing.step_ms && is_single (rival) == is_single (&state))
        {
          if (is_cheaper (state.cost, rival->cost))
            *rival = state;
          return;
        }
    }

  g_array_append_val (states, state);
}

/* Adds the states of one more frame; those of the frame before start at @first_before. */
static void
add_frame (GArray *states, guint first_before, guint duration_ms, const SlTimingRules *rules)
{
  guint first = states->len;
  guint loop_end = find_cheapest_end (states, first_before, rules->inner_loop_can_be_single);
  Options options = list_options (duration_ms, rules);

  for (guint i = first_before; i < first && get_state (states, i)->timing.step_ms > 0; i++)
    {
      SlFrameTiming inherited = fit (duration_ms, get_state (states, i)->timing.step_ms, rules);

      if (inherited.n_addresses <= options.items[0].n_addresses + SPARE_REPEATS)
        add_option (&options, inherited);
    }

  for (guint i = 0; i < options.n_items; i++)
    {
      SlFrameTiming timing = options.items[i];

      for (guint j = first_before; j < first; j++)
        if (get_state (states, j)->timing.step_ms == timing.step_ms)
          offer_state (states, first, j, timing, duration_ms);

      timing.starts_loop = TRUE;
      offer_state (states, first, loop_end, timing, duration_ms);
    }
}

static Cost
plan_chain (const guint *durations_ms, guint n_frames, gboolean can_end_single, const SlTimingRules *rules,
            SlFrameTiming *timings)
{
  g_autoptr (GArray) states = g_array_new (FALSE, TRUE, sizeof (State));
  guint first = 0;
  guint position;
  Cost cost;

  g_array_set_size (states, 1);
  for (guint i = 0; i < n_frames; i++)
    {
      guint first_before = first;

      first = states->len;
      add_frame (states, first_before, durations_ms[i], rules);
    }

  position = find_cheapest_end (states, first, can_end_single);
  cost = get_state (states, position)->cost;
  for (guint i = n_frames; i-- > 0; position = get_state (states, position)->previous)
    timings[i] = get_state (states, position)->timing;

  return cost;
}

static gboolean
price_single_loop (const guint *durations_ms, guint n_frames, guint step_ms, const SlTimingRules *rules,
                   Cost *cost)
{
  *cost = (Cost){ .n_loops = 1 };

  for (guint i = 0; i < n_frames; i++)
    {
      SlFrameTiming timing = fit (durations_ms[i], step_ms, rules);

      if (timing.n_addresses == 0)
        return FALSE;
      *cost = add_cost (*cost, &timing, durations_ms[i]);
    }

  return TRUE;
}

/* One loop is stored once, however many displays show it, which can make it the cheaper. */
static void
prefer_single_loop (const guint *durations_ms, guint n_frames, const SlTimingRules *rules, Cost best,
                    SlFrameTiming *timings)
{
  guint shortest_ms = G_MAXUINT;

  best.n_addresses *= rules->n_chain_copies;
  for (guint i = 0; i < n_frames; i++)
    shortest_ms = MIN (shortest_ms, durations_ms[i]);

  for (guint divisor = 1;
       divisor <= MAX_SINGLE_LOOP_DIVISOR && (guint64) divisor * n_frames <= best.n_addresses; divisor++)
    {
      guint step_ms = find_nearest_step (shortest_ms, divisor);
      Cost cost;

      if (!price_single_loop (durations_ms, n_frames, step_ms, rules, &cost) ||
          cost.n_addresses > best.n_addresses || !is_cheaper (cost, best))
        continue;

      best = cost;
      for (guint i = 0; i < n_frames; i++)
        timings[i] = fit (durations_ms[i], step_ms, rules);
      timings[0].starts_loop = TRUE;
    }
}

SlFrameTiming *
sl_timing_plan (const guint *durations_ms, guint n_frames, const SlTimingRules *rules)
{
  SlFrameTiming *timings = g_new (SlFrameTiming, n_frames);
  Cost cost;

  if (durations_ms[n_frames - 1] == 0)
    {
      timings[n_frames - 1] = (SlFrameTiming){ .n_addresses = 1, .starts_loop = TRUE };
      if (n_frames > 1)
        plan_chain (durations_ms, n_frames - 1, rules->inner_loop_can_be_single, rules, timings);
      return timings;
    }

  cost = plan_chain (durations_ms, n_frames,
                     n_frames == 1 ? rules->only_loop_can_be_single : rules->last_loop_can_be_single, rules,
                     timings);
  if (cost.n_loops > 1)
    prefer_single_loop (durations_ms, n_frames, rules, cost, timings);
  return timings;
}
