/* Paints the pages, as cards with a title, a thumbnail and a port for each trigger. */
#include "widgets/graph/sl-graph-painter-private.h"

#include "project/expand/sl-inner-pages.h"
#include "project/model/sl-frames.h"
#include "project/render/sl-render.h"

#include <glib/gi18n.h>

/* In canvas units, around a card's sprite. */
#define MARGIN 8

static int
get_margin (const SlGraphPainter *self)
{
  return sl_graph_painter_scale (self, MARGIN);
}

static cairo_t *
begin_card_sprite (SlGraphPainter *self, SlSprite sprite, cairo_format_t format)
{
  return sl_graph_painter_begin_sprite (self, sprite, format, sl_graph_painter_scale (self, SL_CARD_WIDTH),
                                        sl_graph_painter_scale (self, SL_CARD_HEIGHT), get_margin (self));
}

static cairo_surface_t *
get_card (SlGraphPainter *self, const SlPage *page)
{
  const SlDisplay *display = sl_project_get_display_of (self->frame->scene->project, page);
  g_autoptr (GArray) outlets = NULL;
  SlTriggerSet triggers = 0;
  cairo_t *cr;

  for (SlTrigger trigger = 0; trigger < SL_N_TRIGGERS; trigger++)
    triggers |= sl_display_has_trigger (display, trigger) ? SL_TRIGGER_BIT (trigger) : 0;
  if (self->sprites[SL_SPRITE_CARD + triggers] != NULL)
    return self->sprites[SL_SPRITE_CARD + triggers];

  cr = begin_card_sprite (self, SL_SPRITE_CARD + triggers, CAIRO_FORMAT_ARGB32);
  sl_cairo_rounded_rectangle (cr, 0, 1.5, SL_CARD_WIDTH, SL_CARD_HEIGHT, SL_CARD_RADIUS);
  sl_cairo_set_color (cr, SL_RGB_BLACK, 0.08);
  cairo_fill (cr);
  sl_cairo_rounded_rectangle (cr, 0.5, 0.5, SL_CARD_WIDTH - 1, SL_CARD_HEIGHT - 1, SL_CARD_RADIUS);
  sl_cairo_set_color (cr, self->palette->card, 1);
  cairo_fill_preserve (cr);
  sl_cairo_set_color (cr, self->palette->border, 1);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);

  outlets = sl_project_list_outlets (self->frame->scene->project, page);
  for (guint i = 0; i < outlets->len; i++)
    sl_graph_painter_paint_outlet (self, cr, &g_array_index (outlets, SlOutlet, i), (SlPoint){ 0, 0 });
  sl_sprite_end (cr);
  return self->sprites[SL_SPRITE_CARD + triggers];
}

static cairo_surface_t *
get_ring (SlGraphPainter *self)
{
  if (self->sprites[SL_SPRITE_RING] == NULL)
    {
      cairo_t *cr = begin_card_sprite (self, SL_SPRITE_RING, CAIRO_FORMAT_A8);

      sl_cairo_rounded_rectangle (cr, -SL_RING_WIDTH, -SL_RING_WIDTH, SL_CARD_WIDTH + 2 * SL_RING_WIDTH,
                                  SL_CARD_HEIGHT + 2 * SL_RING_WIDTH, SL_CARD_RADIUS + SL_RING_WIDTH);
      cairo_fill (cr);
      sl_sprite_end (cr);
    }

  return self->sprites[SL_SPRITE_RING];
}

static guint
find_playing_frame (SlGraphPainter *self, const SlBuiltPage *built)
{
  gint64 total_ms = 0;
  gint64 time_ms;

  /* A last frame that stays is shown for a second, so that the rest can be seen again. */
  for (guint i = 0; i < built->n_timings; i++)
    total_ms +=
        sl_built_page_get_duration_ms (built, i) > 0 ? sl_built_page_get_duration_ms (built, i) : 1000;
  time_ms = self->frame->playing_ms % MAX (total_ms, 1);

  for (guint i = 0;; i++)
    {
      gint64 duration_ms =
          sl_built_page_get_duration_ms (built, i) > 0 ? sl_built_page_get_duration_ms (built, i) : 1000;

      if (time_ms < duration_ms)
        {
          self->next_change_ms =
              MIN (self->next_change_ms > 0 ? self->next_change_ms : G_MAXUINT, duration_ms - time_ms);
          return sl_page_get_frame_of_step (built->page, i);
        }
      time_ms -= duration_ms;
    }
}

/* A card shows whichever of its pages the preview does, or else its first; with errors it may have none. */
static const SlBuiltPage *
find_built (const SlGraphFrame *frame, const SlPage *page)
{
  const SlBuiltPage *first;
  const SlBuiltPage *showing;

  if (page->part == NULL)
    return sl_build_find_page (frame->build, page->id);

  first = sl_build_find_target (frame->build, page->id);
  showing = first != NULL ? sl_build_find_page (frame->build, frame->showing[first->page->display]) : NULL;
  return showing != NULL && showing->page->wishes.owner == page->id ? showing : first;
}

/* @room is in pixels. A picture that is not reduced is shown at a whole multiple. */
static void
paint_picture (SlGraphPainter *self, const SlBuiltPage *built, SlMarks marks, SlRect room, double scale)
{
  const SlScreen *screen = sl_project_get_display_of (self->frame->scene->project, built->page)->screen;
  guint frame = (marks & SL_MARK_PLAYING) && built->n_timings > 1 ? find_playing_frame (self, built) : 0;
  double whole = scale >= 1 ? floor (scale) : scale;
  int width = (int) (screen->width * whole);
  int height = (int) (screen->height * whole);

  if (height > 0)
    sl_thumbnails_draw (
        self->thumbnails, &self->raster,
        (SlRect){ room.x + (room.width - width) / 2, room.y + (room.height - height) / 2, width, height },
        screen, sl_frame_render (sl_page_get_frame (built->page, frame), screen),
        sl_screen_get_light (screen, built->page->led_on));
}

static char *
describe (const SlProject *project, const SlPage *page, const SlBuiltPage *built)
{
  g_autofree char *display = sl_display_dup_label (sl_project_get_display_of (project, page));
  GString *text;

  if (page->part != NULL)
    return sl_page_dup_part_summary (page);

  text = g_string_new (NULL);
  if (project->kit->n_displays > 1)
    g_string_append_printf (text, "%s · ", display);
  g_string_append_printf (text, page->pinned_address != 0 ? _ ("%04X pinned") : "%04X",
                          built != NULL ? sl_built_page_get_address (built) : 0);
  if (page->frames->len > 1)
    {
      g_string_append (text, " · ");
      g_string_append_printf (text, ngettext ("%u frame", "%u frames", page->frames->len), page->frames->len);
    }

  return g_string_free (text, FALSE);
}

/* A tab on the card's top edge. Returns its width. */
static int
paint_tag (SlGraphPainter *self, const char *text, int x, int y, SlRgb color)
{
  PangoLayout *layout = sl_graph_painter_get_layout (self, SL_PRINT_SMALL, text, SL_CARD_WIDTH / 3, 0);
  int width;

  pango_layout_get_pixel_size (layout, &width, NULL);
  sl_cairo_rounded_rectangle (self->cr, x, y - 13, width + 12, 15, 7.5);
  sl_cairo_set_color (self->cr, color, 1);
  cairo_fill (self->cr);
  sl_cairo_show_layout_at (self->cr, layout, x + 6, y - 12.5, self->palette->canvas);
  return width + 16;
}

static void
paint_lettering (SlGraphPainter *self, const SlPage *page, const SlBuiltPage *built, SlMarks marks,
                 SlPoint corner)
{
  gboolean has_small_print = self->frame->zoom >= SL_SMALL_PRINT_ZOOM;
  g_autofree char *description = has_small_print ? describe (self->frame->scene->project, page, built) : NULL;
  int tag_x = corner.x + SL_CARD_PADDING;

  sl_cairo_show_layout_at (self->cr,
                           sl_graph_painter_get_layout (self, SL_PRINT_TITLE, sl_page_get_title (page),
                                                        SL_CARD_WIDTH - 3 * SL_CARD_PADDING, 0),
                           corner.x + SL_CARD_PADDING, corner.y + (has_small_print ? 1.5 : 7),
                           self->palette->text);
  if (description != NULL)
    sl_cairo_show_layout_at (self->cr,
                             sl_graph_painter_get_layout (self, SL_PRINT_SMALL, description,
                                                          SL_CARD_WIDTH - 2 * SL_CARD_PADDING, 0),
                             corner.x + SL_CARD_PADDING, corner.y + 17.5, self->palette->dim_text);

  if (marks & SL_MARK_START)
    tag_x += paint_tag (self, _ ("Start"), tag_x, corner.y, self->palette->dim_text);
  if (marks & SL_MARK_ACTIVE)
    paint_tag (self, _ ("Showing"), tag_x, corner.y, self->palette->active);

  if (marks & (SL_MARK_ERROR | SL_MARK_WARNING))
    {
      sl_cairo_set_color (self->cr, marks & SL_MARK_ERROR ? self->palette->error : self->palette->warning, 1);
      cairo_arc (self->cr, corner.x + SL_CARD_WIDTH - 16, corner.y, 8, 0, 2 * G_PI);
      cairo_fill (self->cr);
      sl_cairo_show_layout_at (self->cr, sl_graph_painter_get_layout (self, SL_PRINT_TITLE, "!", 16, 0),
                               corner.x + SL_CARD_WIDTH - 18, corner.y - 9.5, SL_RGB_BLACK);
    }
}

static gboolean
get_ring_color (const SlGraphPainter *self, SlMarks marks, SlRgb *color)
{
  if (marks & SL_MARK_AIMED_AT)
    *color = self->palette->triggers[self->frame->draft_trigger];
  else if (self->frame->drafts != NULL && !(marks & SL_MARK_UNLINKABLE))
    *color = sl_rgb_mix (self->palette->triggers[self->frame->draft_trigger], self->palette->canvas, 170);
  else if (marks & SL_MARK_SELECTED)
    *color = self->palette->accent;
  else if (marks & SL_MARK_ACTIVE)
    *color = self->palette->active;
  else
    return FALSE;

  return TRUE;
}

/* @box is in pixels, as it is below. */
static void
paint_in_detail (SlGraphPainter *self, const SlPage *page, SlMarks marks, SlRect rect, SlRect box)
{
  const SlBuiltPage *built = find_built (self->frame, page);
  SlPoint sprite_corner = { box.x - get_margin (self), box.y - get_margin (self) };
  SlRect room = { box.x + sl_graph_painter_scale (self, SL_CARD_PADDING),
                  box.y + sl_graph_painter_scale (self, SL_CARD_TITLE_HEIGHT + 1),
                  sl_graph_painter_scale (self, SL_CARD_PICTURE_WIDTH),
                  sl_graph_painter_scale (self, SL_CARD_PICTURE_HEIGHT) };
  SlRgb ring;
  gboolean has_ring = get_ring_color (self, marks, &ring);

  if (page->part != NULL)
    sl_graph_painter_paint_part (self, page, rect, has_ring ? &ring : NULL);
  else
    {
      if (has_ring)
        sl_raster_stamp (&self->raster, get_ring (self), sprite_corner, ring);
      sl_raster_stamp (&self->raster, get_card (self, page), sprite_corner, 0);
    }

  if (built != NULL)
    paint_picture (self, built, marks, room, self->frame->scale);
  paint_lettering (self, page, built, marks, (SlPoint){ rect.x, rect.y });
}

static void
paint_from_afar (SlGraphPainter *self, const SlPage *page, SlMarks marks, SlRect box)
{
  const SlPalette *palette = self->palette;
  const SlBuiltPage *built = find_built (self->frame, page);
  SlRgb ring;

  if (get_ring_color (self, marks, &ring))
    sl_raster_fill (&self->raster, sl_rect_grow (box, 2), ring);
  else
    sl_raster_fill (&self->raster, sl_rect_grow (box, box.width > 8 ? 1 : 0),
                    marks & SL_MARK_ERROR ? palette->error : palette->border);
  if (box.width > 8)
    sl_raster_fill (&self->raster, box,
                    page->part != NULL ? sl_rgb_mix (palette->card, palette->accent, 64) : palette->card);
  if (built != NULL)
    paint_picture (self, built, marks, box, self->frame->scale * 1.4);
}

static void
paint_card (SlGraphPainter *self, guint position)
{
  const SlPage *page = sl_project_get_page (self->frame->scene->project, position);
  SlMarks marks = self->frame->marks[position];
  SlPoint offset = sl_graph_frame_get_offset (self->frame, marks);
  SlRect rect = { page->x + offset.x, page->y + offset.y, SL_CARD_WIDTH, sl_page_get_rect (page).height };
  SlPoint pixel = sl_graph_painter_locate (self, (SlPoint){ rect.x, rect.y });
  SlRect box = { pixel.x, pixel.y, MAX (sl_graph_painter_scale (self, rect.width), 2),
                 MAX (sl_graph_painter_scale (self, rect.height), 2) };

  if (!sl_rect_intersects (rect, self->visible))
    return;

  if (self->frame->zoom >= SL_DETAIL_ZOOM)
    paint_in_detail (self, page, marks, rect, box);
  else
    paint_from_afar (self, page, marks, box);

  if (marks & SL_MARK_UNLINKABLE)
    sl_raster_tint (&self->raster, sl_rect_grow (box, get_margin (self)), self->palette->canvas, 170);
}

void
sl_graph_painter_paint_cards (SlGraphPainter *self)
{
  for (gboolean is_moving = FALSE; is_moving <= TRUE; is_moving++)
    for (guint i = 0; i < self->frame->scene->project->pages->len; i++)
      if (((self->frame->marks[i] & SL_MARK_MOVING) != 0) == is_moving)
        paint_card (self, i);
}
