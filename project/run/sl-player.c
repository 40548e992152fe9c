/* Runs a build on the emulator in real time, for the preview. */
#include "project/run/sl-player.h"

#include "project/expand/sl-inner-pages.h"
#include "protocol/base/sl-hex.h"
#include "protocol/driver/sl-driver.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_TRACE_LENGTH 200
#define SHORTEST_WAIT_MS 10
/* After a suspend, the time missed is not played through. */
#define LONGEST_CATCH_UP_US (2 * G_TIME_SPAN_SECOND)

struct _SlPlayer
{
  GObject parent_instance;

  SlBuild *build;
  SlEmulator *emulator;
  GPtrArray *trace;
  /* NULL unless it is being recorded. */
  SlFilm *film;
  /* What has been shown since the last trace entry. */
  GString *shown;
  const char *first_shown;
  const char *pages[SL_N_DISPLAYS];

  gboolean running;
  double speed;
  /* When the emulator's clock was last brought up to date, and when it was started over. */
  gint64 synced_us;
  gint64 origin_us;
  guint timeout_id;
};

enum
{
  CHANGED,
  MOVED,
  FIRED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlPlayer, sl_player, G_TYPE_OBJECT)

static const SlKit *
get_kit (SlPlayer *self)
{
  return sl_memory_get_kit (self->build->memory);
}

static void
on_shown (const SlShowEvent *event, gpointer user_data)
{
  SlPlayer *self = user_data;
  const SlRun *run = sl_build_find_run (self->build, event->display, event->active_address);
  g_autofree char *shown =
      sl_report_describe (&(SlReport){ SL_REPORT_ADDRESS, event->display, .address = event->address });

  g_string_append_printf (self->shown, " · %s %s", shown,
                          run != NULL && run->built != NULL ? sl_page_get_mention (run->built->page) : "");
  if (self->first_shown == NULL && run != NULL && run->built != NULL)
    self->first_shown = run->built->page->id;

  /* The loops of a chain lead to each other without any link. */
  if (event->trigger != SL_N_TRIGGERS && run != NULL && event->address == run->address)
    g_signal_emit (self, signals[FIRED], 0,
                   sl_build_find_page_id (self->build, event->source_display, event->source_address),
                   event->trigger);
}

static void
free_entry (SlTraceEntry *entry)
{
  g_free (entry->description);
  g_free (entry->bytes);
  g_free (entry);
}

static void
record (SlPlayer *self, const char *cause)
{
  g_autoptr (GBytes) output = sl_emulator_take_output (self->emulator, G_MAXSIZE);
  SlTraceEntry *entry = g_new (SlTraceEntry, 1);

  entry->time_us = sl_emulator_get_time_us (self->emulator) - self->origin_us;
  entry->description = g_strconcat (cause, self->shown->str, NULL);
  entry->page_id = g_steal_pointer (&self->first_shown);
  entry->bytes = sl_hex_format_bytes (output);
  if (self->film != NULL)
    sl_film_shoot (self->film, self->emulator);
  g_string_truncate (self->shown, 0);
  g_ptr_array_insert (self->trace, 0, entry);
  if (self->trace->len > MAX_TRACE_LENGTH)
    g_ptr_array_set_size (self->trace, MAX_TRACE_LENGTH);
}

static void
advance_to (SlPlayer *self, gint64 time_us)
{
  while (sl_emulator_get_next_event_us (self->emulator) <= time_us)
    {
      sl_emulator_advance_to (self->emulator, sl_emulator_get_next_event_us (self->emulator));
      record (self, sl_trigger_get_label (SL_TRIGGER_TIMER));
    }
  sl_emulator_advance_to (self->emulator, time_us);
}

static void
catch_up (SlPlayer *self)
{
  gint64 now_us = g_get_monotonic_time ();
  gint64 time_us =
      sl_emulator_get_time_us (self->emulator) + (gint64) ((double) (now_us - self->synced_us) * self->speed);
  gint64 next_us = sl_emulator_get_next_event_us (self->emulator);

  if (self->running)
    advance_to (self, time_us - LONGEST_CATCH_UP_US > next_us ? next_us + LONGEST_CATCH_UP_US : time_us);
  self->synced_us = now_us;
}

static gint64
get_next_change_us (SlPlayer *self)
{
  gint64 next_us = sl_emulator_get_next_event_us (self->emulator);

  for (guint i = 0; i < get_kit (self)->n_displays; i++)
    {
      gint64 blink_us;

      sl_emulator_get_backlight (self->emulator, get_kit (self)->displays[i].number, &blink_us);
      next_us = MIN (next_us, blink_us);
    }

  return next_us;
}

static void on_timeout (gpointer user_data);

/* Tells of what has happened, and sets the alarm for what will. */
static void
publish (SlPlayer *self)
{
  const char *pages[SL_N_DISPLAYS];
  gint64 next_us = get_next_change_us (self);

  g_clear_handle_id (&self->timeout_id, g_source_remove);
  if (self->running && next_us != SL_NEVER)
    {
      double wait_ms = (double) (next_us - sl_emulator_get_time_us (self->emulator)) /
                       G_TIME_SPAN_MILLISECOND / self->speed;

      self->timeout_id = g_timeout_add_once (MAX ((guint) wait_ms + 1, SHORTEST_WAIT_MS), on_timeout, self);
    }

  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    pages[i] =
        sl_build_find_page_id (self->build, i, sl_emulator_get_display (self->emulator, i)->active_address);
  if (memcmp (pages, self->pages, sizeof pages) != 0)
    {
      memcpy (self->pages, pages, sizeof pages);
      g_signal_emit (self, signals[MOVED], 0);
    }
  if (self->film != NULL)
    sl_film_shoot (self->film, self->emulator);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
on_timeout (gpointer user_data)
{
  SlPlayer *self = user_data;

  self->timeout_id = 0;
  catch_up (self);
  publish (self);
}

/* A controller that waits to be spoken to is greeted, so that the trace shows what a host would get. */
static void
power_up (SlPlayer *self)
{
  const SlDriver *driver = get_kit (self)->family->driver;

  sl_emulator_load (self->emulator, self->build->memory);

  if (driver->greet != NULL)
    {
      g_autoptr (GBytes) greeting = NULL;
      SlContact contact;

      driver->get_contact (self->build->memory, &contact);
      greeting = driver->greet (&contact);
      sl_emulator_receive (self->emulator, g_bytes_get_data (greeting, NULL), g_bytes_get_size (greeting));
    }
}

void
sl_player_restart (SlPlayer *self)
{
  self->synced_us = g_get_monotonic_time ();
  self->origin_us = sl_emulator_get_time_us (self->emulator);
  g_ptr_array_set_size (self->trace, 0);
  power_up (self);
  record (self, _ ("Power-up"));
  publish (self);
}

static void
resume (SlPlayer *self, const SlBuild *before, guint display, SlPlace place)
{
  const SlRun *run = sl_build_find_run (before, display, place.active_address);
  const SlBuiltPage *built =
      run != NULL && run->built != NULL ? sl_build_find_page (self->build, run->built->page->id) : NULL;
  guint address = built != NULL ? built->addresses[display] : 0;

  if (address == 0)
    return;

  place.address += address - run->address;
  place.active_address += address - run->address;
  if (sl_built_page_has_timing_of (built, run->built))
    sl_emulator_set_place (self->emulator, display, &place);
  else
    sl_emulator_show (self->emulator, display, address);
}

void
sl_player_set_build (SlPlayer *self, SlBuild *build)
{
  g_autoptr (SlBuild) before = NULL;
  SlPlace places[SL_N_DISPLAYS];

  if (self->build != NULL)
    catch_up (self);
  before = self->build;
  self->build = sl_build_ref (build);

  if (before == NULL || sl_memory_get_kit (before->memory) != get_kit (self))
    {
      g_clear_pointer (&self->emulator, sl_emulator_free);
      g_clear_pointer (&self->film, sl_film_free);
      self->emulator = sl_emulator_new (get_kit (self), SL_EMULATOR_NEW);
      sl_emulator_set_show_func (self->emulator, on_shown, self);
      sl_player_restart (self);
      return;
    }

  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    places[i] = sl_emulator_get_place (self->emulator, i);
  power_up (self);
  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    resume (self, before, i, places[i]);

  g_string_truncate (self->shown, 0);
  self->first_shown = NULL;
  g_bytes_unref (sl_emulator_take_output (self->emulator, G_MAXSIZE));
  publish (self);
}

gboolean
sl_player_get_running (SlPlayer *self)
{
  return self->running;
}

void
sl_player_set_running (SlPlayer *self, gboolean running)
{
  if (self->running == running)
    return;

  catch_up (self);
  self->running = running;
  publish (self);
}

void
sl_player_set_speed (SlPlayer *self, double speed)
{
  catch_up (self);
  self->speed = speed;
  publish (self);
}

gboolean
sl_player_can_step (SlPlayer *self)
{
  return get_next_change_us (self) != SL_NEVER;
}

void
sl_player_step (SlPlayer *self)
{
  sl_player_set_running (self, FALSE);
  if (sl_player_can_step (self))
    advance_to (self, get_next_change_us (self));
  publish (self);
}

void
sl_player_show_page (SlPlayer *self, const char *id)
{
  g_autoptr (GPtrArray) shown = sl_build_list_shown (self->build, id);

  catch_up (self);
  for (guint i = 0; i < shown->len; i++)
    {
      const SlBuiltPage *built = shown->pdata[i];

      sl_emulator_show (self->emulator, built->page->display, sl_built_page_get_address (built));
    }
  record (self, _ ("Host"));
  publish (self);
}

void
sl_player_mirror (SlPlayer *self, guint display, guint address)
{
  SlPlace place = { address, address, sl_emulator_get_time_us (self->emulator) };

  while (place.active_address > 1 && sl_build_find_run (self->build, display, place.active_address) == NULL)
    place.active_address--;
  sl_emulator_set_place (self->emulator, display, &place);
  record (self, _ ("Controller"));
  publish (self);
}

void
sl_player_set_pressed (SlPlayer *self, guint display, SlTrigger trigger, gboolean pressed)
{
  g_autofree char *cause =
      sl_report_describe (&(SlReport){ pressed ? SL_REPORT_PRESSED : SL_REPORT_RELEASED, display, trigger });

  catch_up (self);
  sl_emulator_set_pressed (self->emulator, display, trigger, pressed);
  record (self, cause);
  publish (self);
}

void
sl_player_start_recording (SlPlayer *self, guint n_columns)
{
  catch_up (self);
  g_clear_pointer (&self->film, sl_film_free);
  self->film = sl_film_new (get_kit (self)->displays, get_kit (self)->n_displays, n_columns);
  publish (self);
}

gboolean
sl_player_is_recording (SlPlayer *self)
{
  return self->film != NULL;
}

SlFilm *
sl_player_stop_recording (SlPlayer *self)
{
  SlFilm *film;

  catch_up (self);
  film = g_steal_pointer (&self->film);
  sl_film_shoot (film, self->emulator);
  publish (self);
  return film;
}

const SlEmulator *
sl_player_get_emulator (SlPlayer *self)
{
  return self->emulator;
}

const char *
sl_player_get_page (SlPlayer *self, guint display)
{
  return self->pages[display];
}

const GPtrArray *
sl_player_get_trace (SlPlayer *self)
{
  return self->trace;
}

static void
sl_player_finalize (GObject *object)
{
  SlPlayer *self = SL_PLAYER (object);

  g_clear_handle_id (&self->timeout_id, g_source_remove);
  sl_emulator_free (self->emulator);
  sl_build_unref (self->build);
  g_ptr_array_unref (self->trace);
  g_clear_pointer (&self->film, sl_film_free);
  g_string_free (self->shown, TRUE);

  G_OBJECT_CLASS (sl_player_parent_class)->finalize (object);
}

static void
sl_player_class_init (SlPlayerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_player_finalize;

  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[MOVED] =
      g_signal_new ("moved", SL_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[FIRED] = g_signal_new ("fired", SL_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                                 2, G_TYPE_STRING | G_SIGNAL_TYPE_STATIC_SCOPE, G_TYPE_UINT);
}

static void
sl_player_init (SlPlayer *self)
{
  self->trace = g_ptr_array_new_with_free_func ((GDestroyNotify) free_entry);
  self->shown = g_string_new (NULL);
  self->running = TRUE;
  self->speed = 1;
}

SlPlayer *
sl_player_new (SlBuild *build)
{
  SlPlayer *self = g_object_new (SL_TYPE_PLAYER, NULL);

  sl_player_set_build (self, build);
  return self;
}
