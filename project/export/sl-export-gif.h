/* Writes a film as an animated GIF that loops. It blocks. */
#pragma once

#include "project/run/sl-film.h"
#include "protocol/base/sl-work.h"

#define SL_DEFAULT_GIF_ZOOM 3
#define SL_MAX_GIF_ZOOM 8

gboolean sl_export_gif (const SlFilm *film, int zoom, const char *path, const SlWork *work, GError **error);
