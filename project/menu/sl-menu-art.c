/* What the menu builder's pages look like. */
#include "project/menu/sl-menu-art.h"

#include "project/render/sl-render.h"

#define LINE_HEIGHT SL_DEFAULT_TEXT_SIZE
#define CHARACTER_WIDTH 6
#define TITLE_HEIGHT 16
#define SCROLLBAR_WIDTH 3
#define MARGIN 2

/* Shortens the text until it fits in @room pixels. */
static void
add_text (SlFrame *frame, const char *text, SlLayer style, int room)
{
  glong length = g_utf8_strlen (text, -1);

  for (glong kept = MIN (length, room / CHARACTER_WIDTH + 1);; kept--)
    {
      g_autofree char *start = g_utf8_substring (text, 0, kept);
      g_autofree char *shortened =
          kept < length ? g_strconcat (g_strchomp (start), "…", NULL) : g_strdup (text);
      SlLayer layer = sl_layer_make_text (shortened, style.x, style.y);

      layer.alignment = style.alignment;
      layer.size = MAX (style.size, layer.size);
      layer.is_bold = style.is_bold;
      layer.ink = style.ink != 0 ? style.ink : layer.ink;
      sl_layer_render_glyphs (&layer);

      if (layer.glyphs.width <= room || kept == 0)
        {
          sl_frame_add_layer (frame, layer);
          return;
        }
      sl_layer_clear (&layer);
    }
}

/* Returns the height that it takes; a low screen has no room for one. */
static int
add_title (SlFrame *frame, const SlScreen *screen, const char *title)
{
  if (screen->height < TITLE_HEIGHT + 2 * LINE_HEIGHT)
    return 0;

  add_text (frame, title, (SlLayer){ .x = MARGIN }, screen->width - MARGIN);
  sl_frame_add_layer (frame, sl_layer_make_rectangle (0, LINE_HEIGHT + 1, screen->width, 1));
  return TITLE_HEIGHT;
}

void
sl_frame_draw_list (SlFrame *self, const SlScreen *screen, const char *title, const SlMenuRow *rows,
                    guint n_rows, guint current)
{
  int top = add_title (self, screen, title);
  int n_visible = MIN ((screen->height - top) / LINE_HEIGHT, (int) n_rows);
  int first = CLAMP ((int) current - (n_visible - 1) / 2, 0, (int) n_rows - n_visible);
  int width = screen->width - (n_visible < (int) n_rows ? SCROLLBAR_WIDTH : 0);

  for (int i = first; i < first + n_visible; i++)
    {
      int y = top + (i - first) * LINE_HEIGHT;
      SlInk ink = i == (int) current ? SL_INK_BACKGROUND : SL_INK_FOREGROUND;

      if (i == (int) current)
        sl_frame_add_layer (self, sl_layer_make_rectangle (0, y, width, LINE_HEIGHT));
      if (rows[i].leads_deeper)
        add_text (self, "›", (SlLayer){ .x = width, .y = y, .ink = ink, .alignment = SL_ALIGN_RIGHT }, width);
      add_text (self, rows[i].label, (SlLayer){ .x = MARGIN, .y = y, .ink = ink },
                width - MARGIN - (rows[i].leads_deeper ? CHARACTER_WIDTH : 1));
    }

  if (n_visible < (int) n_rows)
    {
      int track = screen->height - top;
      int thumb = MAX (track * n_visible / (int) n_rows, 3);

      sl_frame_add_layer (self, sl_layer_make_rectangle (
                                    width + 1, top + (track - thumb) * (int) current / ((int) n_rows - 1),
                                    SCROLLBAR_WIDTH - 1, thumb));
    }
}

void
sl_frame_draw_value (SlFrame *self, const SlScreen *screen, const char *title, int value, int min, int max)
{
  g_autofree char *number = g_strdup_printf ("%d", value);
  int top = add_title (self, screen, title);
  SlLayer track = sl_layer_make_rectangle (4, screen->height - 12, screen->width - 8, 10);
  int size = track.y - top >= 28 ? 24 : 16;

  add_text (self, number,
            (SlLayer){ .x = screen->width / 2,
                       .y = top + (track.y - top - size) / 2,
                       .size = size,
                       .is_bold = TRUE,
                       .alignment = SL_ALIGN_CENTER },
            screen->width);
  track.is_outline = TRUE;
  sl_frame_add_layer (self, track);
  sl_frame_add_layer (self, sl_layer_make_rectangle (track.x + 2, track.y + 2,
                                                     (track.width - 4) * (value - min) / (max - min),
                                                     track.height - 4));
}

void
sl_frame_draw_caption (SlFrame *self, const SlScreen *screen, const char *caption)
{
  add_text (self, caption,
            (SlLayer){ .x = screen->width / 2,
                       .y = screen->height / 2 - 8,
                       .size = 16,
                       .is_bold = TRUE,
                       .alignment = SL_ALIGN_CENTER },
            screen->width);
}
