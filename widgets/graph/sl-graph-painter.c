/* Paints a frame as layers: grid, notes, arrows, cards, and whatever is being dragged. */
#include "widgets/graph/sl-graph-painter-private.h"

#define MAX_LAYOUTS 4000
#define GRID_PITCH (4 * SL_GRID)
/* Ports, rings and badges reach this far outside their cards. */
#define OVERHANG 24
#define NOTE_PADDING 8

SlGraphPainter *
sl_graph_painter_new (void)
{
  SlGraphPainter *self = g_new0 (SlGraphPainter, 1);
  cairo_font_options_t *options = cairo_font_options_create ();

  self->thumbnails = sl_thumbnails_new ();
  self->layouts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
  self->pango = pango_font_map_create_context (pango_cairo_font_map_get_default ());

  /* One layout then serves at every zoom. */
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (self->pango, options);
  pango_context_set_round_glyph_positions (self->pango, FALSE);
  cairo_font_options_destroy (options);
  return self;
}

static void
drop_sprites (SlGraphPainter *self)
{
  for (guint i = 0; i < SL_N_SPRITES; i++)
    g_clear_pointer (&self->sprites[i], cairo_surface_destroy);
}

void
sl_graph_painter_free (SlGraphPainter *self)
{
  drop_sprites (self);
  sl_thumbnails_free (self->thumbnails);
  g_hash_table_unref (self->layouts);
  g_object_unref (self->pango);
  g_free (self);
}

cairo_t *
sl_graph_painter_begin_sprite (SlGraphPainter *self, SlSprite sprite, cairo_format_t format, int width,
                               int height, int margin)
{
  cairo_t *cr;

  self->sprites[sprite] = cairo_image_surface_create (format, width + 2 * margin, height + 2 * margin);
  cr = cairo_create (self->sprites[sprite]);
  cairo_translate (cr, margin, margin);
  cairo_scale (cr, self->frame->scale, self->frame->scale);
  return cr;
}

void
sl_sprite_end (cairo_t *cr)
{
  cairo_surface_flush (cairo_get_target (cr));
  cairo_destroy (cr);
}

PangoLayout *
sl_graph_painter_get_layout (SlGraphPainter *self, SlPrint print, const char *text, int width, int height)
{
  static const int sizes[] = { [SL_PRINT_TITLE] = 13, [SL_PRINT_SMALL] = 10, [SL_PRINT_NOTE] = 13 };
  g_autofree char *key = g_strdup_printf ("%d %d %d %s", print, width, height, text);
  PangoLayout *layout = g_hash_table_lookup (self->layouts, key);
  g_autoptr (PangoFontDescription) font = NULL;
  g_autofree char *font_name = NULL;

  if (layout != NULL)
    return layout;

  g_object_get (gtk_settings_get_default (), "gtk-font-name", &font_name, NULL);
  font = pango_font_description_from_string (font_name);
  pango_font_description_set_absolute_size (font, sizes[print] * PANGO_SCALE);
  pango_font_description_set_weight (font, print == SL_PRINT_TITLE ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);

  layout = pango_layout_new (self->pango);
  pango_layout_set_font_description (layout, font);
  pango_layout_set_width (layout, MAX (width, 1) * PANGO_SCALE);
  pango_layout_set_height (layout, MAX (height, 0) * PANGO_SCALE);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_single_paragraph_mode (layout, print != SL_PRINT_NOTE);
  pango_layout_set_text (layout, text, -1);
  g_hash_table_insert (self->layouts, g_steal_pointer (&key), layout);
  return layout;
}

void
sl_cairo_show_layout_at (cairo_t *cr, PangoLayout *layout, double x, double y, SlRgb color)
{
  sl_cairo_set_color (cr, color, 1);
  cairo_move_to (cr, x, y);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

static void
paint_grid (SlGraphPainter *self)
{
  int size = MAX (1, (int) (self->frame->scale * 1.5));

  sl_raster_fill (&self->raster, (SlRect){ 0, 0, self->raster.width, self->raster.height },
                  self->palette->canvas);

  for (int y = self->visible.y & -GRID_PITCH;
       self->frame->zoom >= SL_DETAIL_ZOOM && y < self->visible.y + self->visible.height; y += GRID_PITCH)
    for (int x = self->visible.x & -GRID_PITCH; x < self->visible.x + self->visible.width; x += GRID_PITCH)
      {
        SlPoint dot = sl_graph_painter_locate (self, (SlPoint){ x, y });

        sl_raster_fill (&self->raster, (SlRect){ dot.x, dot.y, size, size }, self->palette->grid);
      }
}

static void
paint_box (SlGraphPainter *self, SlRect rect, SlRgb fill, guint weight, SlRgb border, int thickness)
{
  SlPoint corner = sl_graph_painter_locate (self, (SlPoint){ rect.x, rect.y });
  SlRect box = { corner.x, corner.y, sl_graph_painter_scale (self, rect.width),
                 sl_graph_painter_scale (self, rect.height) };

  if (weight < 256)
    sl_raster_tint (&self->raster, box, fill, weight);
  else
    sl_raster_fill (&self->raster, box, fill);

  sl_raster_fill (&self->raster, (SlRect){ box.x, box.y, box.width, thickness }, border);
  sl_raster_fill (&self->raster, (SlRect){ box.x, box.y + box.height - thickness, box.width, thickness },
                  border);
  sl_raster_fill (&self->raster, (SlRect){ box.x, box.y, thickness, box.height }, border);
  sl_raster_fill (&self->raster, (SlRect){ box.x + box.width - thickness, box.y, thickness, box.height },
                  border);
}

static void
paint_note (SlGraphPainter *self, const SlNote *note, SlMarks marks)
{
  const SlPalette *palette = self->palette;
  gboolean is_selected = (marks & SL_MARK_SELECTED) != 0;
  gboolean is_group = note->type == SL_NOTE_GROUP;
  SlPoint offset = sl_graph_frame_get_offset (self->frame, marks);
  SlPoint growth = is_selected ? self->frame->growth : (SlPoint){ 0, 0 };
  SlRect rect = { note->x + offset.x, note->y + offset.y, note->width + growth.x, note->height + growth.y };
  SlRgb border = is_selected ? palette->accent : palette->border;

  if (!sl_rect_intersects (rect, self->visible))
    return;

  paint_box (self, rect, is_group ? sl_rgb_mix (palette->canvas, palette->accent, 16) : palette->note, 256,
             border, is_selected ? 2 : 1);
  if (is_selected)
    paint_box (self,
               (SlRect){ rect.x + rect.width - SL_GRID, rect.y + rect.height - SL_GRID, SL_GRID, SL_GRID },
               border, 256, border, 1);

  if (self->frame->zoom >= SL_DETAIL_ZOOM / 2)
    sl_cairo_show_layout_at (
        self->cr,
        sl_graph_painter_get_layout (self, is_group ? SL_PRINT_TITLE : SL_PRINT_NOTE, note->text,
                                     MIN (rect.width, G_MAXINT16) - 2 * NOTE_PADDING,
                                     is_group ? 0 : MIN (rect.height, G_MAXINT16) - NOTE_PADDING),
        rect.x + NOTE_PADDING, rect.y + NOTE_PADDING - 2, is_group ? palette->dim_text : palette->text);
}

static void
paint_layers (SlGraphPainter *self)
{
  const SlProject *project = self->frame->scene->project;

  paint_grid (self);
  for (int type = SL_NOTE_GROUP; type >= SL_NOTE_TEXT; type--)
    for (guint i = 0; i < project->notes->len; i++)
      if ((int) sl_project_get_note (project, i)->type == type)
        paint_note (self, sl_project_get_note (project, i), self->frame->note_marks[i]);

  sl_graph_painter_paint_arrows (self);
  sl_graph_painter_paint_cards (self);
  sl_graph_painter_paint_drafts (self);
  if (self->frame->rubber_band.width > 0)
    paint_box (self, self->frame->rubber_band, self->palette->accent, 40, self->palette->accent, 1);
}

cairo_surface_t *
sl_graph_painter_paint (SlGraphPainter *self, const SlGraphFrame *frame, guint *next_change_ms)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, frame->width, frame->height);
  guint32 *pixels = (guint32 *) cairo_image_surface_get_data (surface);

  /* Otherwise Cairo takes a new surface for blank, whatever the raster has put there. */
  cairo_surface_mark_dirty (surface);

  if (self->palette != sl_palette_get () || !G_APPROX_VALUE (self->sprite_scale, frame->scale, DBL_EPSILON))
    drop_sprites (self);
  if (g_hash_table_size (self->layouts) > MAX_LAYOUTS)
    g_hash_table_remove_all (self->layouts);
  sl_thumbnails_trim (self->thumbnails);

  self->palette = sl_palette_get ();
  self->sprite_scale = frame->scale;
  self->frame = frame;
  self->raster = (SlRaster){ pixels, frame->width, frame->height };
  self->next_change_ms = 0;
  self->visible = sl_rect_grow (
      (SlRect){ (int) (-frame->origin.x / frame->scale), (int) (-frame->origin.y / frame->scale),
                (int) (frame->width / frame->scale), (int) (frame->height / frame->scale) },
      OVERHANG);

  /* Cairo draws on an image surface at once, so it and the raster can take turns on the same pixels. */
  self->cr = cairo_create (surface);
  cairo_translate (self->cr, frame->origin.x, frame->origin.y);
  cairo_scale (self->cr, frame->scale, frame->scale);
  paint_layers (self);
  g_clear_pointer (&self->cr, cairo_destroy);

  *next_change_ms = self->next_change_ms;
  return surface;
}
