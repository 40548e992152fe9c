/* Runs a build on the emulator in real time, for the preview.
 *
 * "changed" says that a display may look different; "moved" that another page is active; "fired" (page id,
 * trigger) that a page's links were followed. It wakes only when the emulator has something to do.
 */
#pragma once

#include "project/compiler/sl-build.h"
#include "project/run/sl-film.h"
#include "protocol/emulator/sl-emulator.h"

#include <glib-object.h>

typedef struct
{
  gint64 time_us;
  char *description;
  /* What a host would have received, as hex pairs. */
  char *bytes;
  /* The first page that it brought up, or NULL. */
  const char *page_id;
} SlTraceEntry;

#define SL_TYPE_PLAYER (sl_player_get_type ())

G_DECLARE_FINAL_TYPE (SlPlayer, sl_player, SL, PLAYER, GObject)

SlPlayer *sl_player_new (SlBuild *build);

/* Each display stays on the page that it shows, and at its place in it if the timing is the same. */
void sl_player_set_build (SlPlayer *self, SlBuild *build);

gboolean sl_player_get_running (SlPlayer *self);
void sl_player_set_running (SlPlayer *self, gboolean running);
void sl_player_set_speed (SlPlayer *self, double speed);

/* Pauses, and goes on to the next time that a timer runs out. */
void sl_player_step (SlPlayer *self);
gboolean sl_player_can_step (SlPlayer *self);
void sl_player_restart (SlPlayer *self);
void sl_player_show_page (SlPlayer *self, const char *id);
/* Shows the address that a real controller has reported. */
void sl_player_mirror (SlPlayer *self, guint display, guint address);
void sl_player_set_pressed (SlPlayer *self, guint display, SlTrigger trigger, gboolean pressed);

/* A change of kit ends a recording and drops it. */
void sl_player_start_recording (SlPlayer *self, guint n_columns);
gboolean sl_player_is_recording (SlPlayer *self);
SlFilm *sl_player_stop_recording (SlPlayer *self);

const SlEmulator *sl_player_get_emulator (SlPlayer *self);
/* NULL for a blank display. */
const char *sl_player_get_page (SlPlayer *self, guint display);
/* The latest SlTraceEntry items, newest first. */
const GPtrArray *sl_player_get_trace (SlPlayer *self);
