/* What some displays looked like over time. */
#include "project/run/sl-film.h"

#include "project/model/sl-frames.h"
#include "project/render/sl-colors.h"
#include "project/render/sl-render.h"

#define GAP 4
#define HOUSING 0x3D3D42
#define MAX_SHOTS 100000
/* How long something that stays is shown before the film starts again. */
#define HOLD_MS 1000

typedef struct
{
  GBytes *picture;
  SlRgb light;
} View;

struct _SlFilm
{
  const SlDisplay *displays;
  guint n_displays;
  guint n_columns;
  SlPoint cell;
  /* A View for each display of each shot, and the time at which each shot begins. */
  GArray *views;
  GArray *starts_ms;
  gint64 end_ms;
};

GBytes *
sl_emulator_look (const SlEmulator *self, const SlDisplay *display, SlRgb *light)
{
  gint64 next_change_us;
  SlRgb backlight = sl_screen_get_light (display->screen,
                                         sl_emulator_get_backlight (self, display->number, &next_change_us));

  *light = sl_rgb_mix (
      backlight, SL_RGB_BLACK,
      sl_emulator_is_lit (self) ? (15 - sl_emulator_get_brightness (self, display->number)) * 12 : 256);
  return sl_display_crop_picture (display, sl_emulator_get_display (self, display->number)->picture);
}

static void
clear_view (View *view)
{
  g_bytes_unref (view->picture);
}

SlFilm *
sl_film_new (const SlDisplay *displays, guint n_displays, guint n_columns)
{
  SlFilm *self = g_new (SlFilm, 1);

  *self = (SlFilm){ displays, n_displays, MIN (n_columns, n_displays),
                    .views = g_array_new (FALSE, FALSE, sizeof (View)),
                    .starts_ms = g_array_new (FALSE, FALSE, sizeof (gint64)) };
  g_array_set_clear_func (self->views, (GDestroyNotify) clear_view);
  for (guint i = 0; i < n_displays; i++)
    self->cell = (SlPoint){ MAX (self->cell.x, displays[i].screen->width + GAP),
                            MAX (self->cell.y, displays[i].screen->height + GAP) };
  return self;
}

SlFilm *
sl_film_new_for_page (const SlBuild *build, const SlBuiltPage *built)
{
  const SlDisplay *display = sl_kit_get_display (sl_memory_get_kit (build->memory), built->page->display);
  SlFilm *self = sl_film_new (display, 1, 1);

  for (guint step = 0; step < built->n_timings; step++)
    {
      const SlFrame *frame = sl_page_get_frame (built->page, sl_page_get_frame_of_step (built->page, step));
      View view = { g_bytes_ref (sl_frame_render (frame, display->screen)),
                    sl_screen_get_light (display->screen, built->page->led_on) };

      g_array_append_val (self->views, view);
      g_array_append_val (self->starts_ms, self->end_ms);
      self->end_ms += sl_built_page_get_duration_ms (built, step);
    }
  return self;
}

void
sl_film_free (SlFilm *self)
{
  g_array_unref (self->views);
  g_array_unref (self->starts_ms);
  g_free (self);
}

static const View *
get_view (const SlFilm *self, guint shot, guint display)
{
  return &g_array_index (self->views, View, shot * self->n_displays + display);
}

void
sl_film_shoot (SlFilm *self, const SlEmulator *emulator)
{
  guint n_shots = sl_film_get_n_shots (self);
  gboolean is_new = n_shots == 0;

  if (n_shots == MAX_SHOTS)
    return;

  self->end_ms = sl_emulator_get_time_us (emulator) / G_TIME_SPAN_MILLISECOND;
  for (guint i = 0; i < self->n_displays; i++)
    {
      View view;

      view.picture = sl_emulator_look (emulator, &self->displays[i], &view.light);
      is_new = is_new || view.light != get_view (self, n_shots - 1, i)->light ||
               !g_bytes_equal (view.picture, get_view (self, n_shots - 1, i)->picture);
      g_array_append_val (self->views, view);
    }

  if (is_new)
    g_array_append_val (self->starts_ms, self->end_ms);
  else
    g_array_set_size (self->views, n_shots * self->n_displays);
}

SlRect
sl_film_get_rect (const SlFilm *self)
{
  return (SlRect){ 0, 0, self->cell.x * (int) self->n_columns - GAP,
                   self->cell.y * (int) ((self->n_displays - 1) / self->n_columns + 1) - GAP };
}

guint
sl_film_get_n_shots (const SlFilm *self)
{
  return self->starts_ms->len;
}

gint64
sl_film_get_end_ms (const SlFilm *self, guint shot)
{
  const gint64 *starts_ms = &g_array_index (self->starts_ms, gint64, 0);

  if (shot + 1 < self->starts_ms->len)
    return starts_ms[shot + 1] - starts_ms[0];
  return self->end_ms - starts_ms[0] + (self->end_ms == starts_ms[shot] ? HOLD_MS : 0);
}

void
sl_film_develop (const SlFilm *self, guint shot, SlRgb *pixels)
{
  SlRect rect = sl_film_get_rect (self);

  for (int i = 0; i < rect.width * rect.height; i++)
    pixels[i] = HOUSING;

  for (guint i = 0; i < self->n_displays; i++)
    {
      const SlScreen *screen = self->displays[i].screen;
      int left = (int) (i % self->n_columns) * self->cell.x + (self->cell.x - GAP - screen->width) / 2;
      int top = (int) (i / self->n_columns) * self->cell.y + (self->cell.y - GAP - screen->height) / 2;
      SlRgb shown[SL_SCREEN_MAX_PIXELS];

      sl_screen_decode (screen, get_view (self, shot, i)->picture, shown);
      for (int y = 0; y < screen->height; y++)
        for (int x = 0; x < screen->width; x++)
          pixels[(top + y) * rect.width + left + x] =
              sl_rgb_light (shown[y * screen->width + x], get_view (self, shot, i)->light);
    }
}
