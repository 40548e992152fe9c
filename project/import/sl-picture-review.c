/* Warns of what is lost between a picture's file and the screen. */
#include "project/import/sl-picture-review.h"

#include "project/compiler/sl-problem.h"
#include "project/render/sl-render.h"

#include <glib/gi18n.h>

/* Samples that differ by less are the noise of a lossy format. */
#define LEAST_CONTRAST 16

typedef struct
{
  guint8 lowest[4];
  guint8 highest[4];
} Range;

static void
warn (GPtrArray *warnings, const char *code, const char *path, const char *text)
{
  g_autofree char *name = g_filename_display_name (path);

  sl_problem_list_add (warnings, SL_SEVERITY_WARNING, code, NULL, "%s: %s", name, text);
}

void
sl_picture_warn (GPtrArray *warnings, const char *path, const char *remark)
{
  warn (warnings, "picture-loss", path, remark);
}

void
sl_picture_warn_of_remarks (GPtrArray *warnings, const char *path, const SlImage *image)
{
  for (const char *const *remark = sl_image_get_remarks (image); *remark != NULL; remark++)
    sl_picture_warn (warnings, path, *remark);
}

static gboolean
show_one_color (SlFrame *const *frames, guint n_frames, const SlScreen *screen)
{
  GBytes *first = sl_frame_render (frames[0], screen);
  SlRgb pixels[SL_SCREEN_MAX_PIXELS];

  sl_screen_decode (screen, first, pixels);
  for (int i = 1; i < screen->width * screen->height; i++)
    if (pixels[i] != pixels[0])
      return FALSE;
  for (guint i = 1; i < n_frames; i++)
    if (!g_bytes_equal (sl_frame_render (frames[i], screen), first))
      return FALSE;
  return TRUE;
}

static void
widen_range (Range *range, const GdkPixbuf *pixbuf)
{
  int n_channels = gdk_pixbuf_get_n_channels (pixbuf);
  int width = gdk_pixbuf_get_width (pixbuf);

  for (int y = 0; y < gdk_pixbuf_get_height (pixbuf); y++)
    {
      const guint8 *sample = sl_pixbuf_locate (pixbuf, 0, y);

      for (int x = 0; x < width; x++, sample += n_channels)
        for (int i = 0; i < 4; i++)
          {
            guint8 value = i < n_channels ? sample[i] : 0xFF;

            range->lowest[i] = MIN (range->lowest[i], value);
            range->highest[i] = MAX (range->highest[i], value);
          }
    }
}

static gboolean
varies (const Range *range, int channel)
{
  return range->highest[channel] - range->lowest[channel] >= LEAST_CONTRAST;
}

/* NULL for pictures that are of one colour themselves. */
static const char *
explain (const Range *range, const SlScreen *screen)
{
  gboolean is_screen_dark = sl_rgb_get_luma (sl_screen_get_background (screen)) < 0x80;

  if (range->highest[3] == 0)
    return _ ("It comes out blank, since all of it is transparent");
  if (varies (range, 3) && is_screen_dark)
    return _ ("It comes out blank: it is dark on transparency, so black on black on this screen. Invert it, "
              "or have it fitted (--fit)");
  if (varies (range, 3))
    return _ ("It comes out blank: it is light on transparency, so white on white on this screen. Invert it, "
              "or have it fitted (--fit)");
  if (varies (range, 0) || varies (range, 1) || varies (range, 2))
    return _ ("It comes out blank: its colours are too alike, or its lines too fine, for this screen. Change "
              "its threshold, dithering or crop");
  return NULL;
}

void
sl_picture_warn_if_blank (GPtrArray *warnings, const char *path, SlFrame *const *frames, guint n_frames,
                          const SlScreen *screen)
{
  Range range = { .lowest = { 0xFF, 0xFF, 0xFF, 0xFF } };
  const char *cause;

  if (!show_one_color (frames, n_frames, screen))
    return;

  for (guint i = 0; i < n_frames; i++)
    widen_range (&range, sl_image_get_pixbuf (sl_frame_get_layer (frames[i], 0)->image));
  cause = explain (&range, screen);
  if (cause != NULL)
    warn (warnings, "blank-picture", path, cause);
}
