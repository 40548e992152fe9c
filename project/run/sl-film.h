/* What some displays looked like over time. */
#pragma once

#include "project/compiler/sl-build.h"
#include "project/model/sl-rect.h"
#include "protocol/emulator/sl-emulator.h"

typedef struct _SlFilm SlFilm;

/* What @display shows now; @light is what its white looks like. */
GBytes *sl_emulator_look (const SlEmulator *self, const SlDisplay *display, SlRgb *light);

/* The displays lie in rows of @n_columns. */
SlFilm *sl_film_new (const SlDisplay *displays, guint n_displays, guint n_columns);
/* One round of a page, with its real durations. */
SlFilm *sl_film_new_for_page (const SlBuild *build, const SlBuiltPage *built);
void sl_film_free (SlFilm *self);
/* Notes how things look at the emulator's present time. */
void sl_film_shoot (SlFilm *self, const SlEmulator *emulator);

SlRect sl_film_get_rect (const SlFilm *self);
guint sl_film_get_n_shots (const SlFilm *self);
/* From the start of the film to the end of that shot. */
gint64 sl_film_get_end_ms (const SlFilm *self, guint shot);
/* @pixels has room for the film's rectangle. */
void sl_film_develop (const SlFilm *self, guint shot, SlRgb *pixels);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlFilm, sl_film_free)
