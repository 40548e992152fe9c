/* Draws the whole graph through Cairo. */
#include "project/export/sl-export-graph.h"

#include "project/expand/sl-inner-pages.h"
#include "project/export/sl-drawing.h"
#include "project/file/sl-file.h"
#include "project/graph/sl-scene.h"
#include "project/render/sl-colors.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 32
#define PADDING 8
#define HEAD_LENGTH 8
#define TRIGGER_LABEL_WIDTH 60
#define PICTURE_ROOM ((SlRect){ PADDING, SL_CARD_TITLE_HEIGHT + 2, 96, 64 })
#define PNG_SCALE 2.0
#define MAX_PNG_PIXELS 64e6
#define MAX_PNG_SIDE 32000.0
#define MAX_PDF_SIDE 14400.0

gboolean
sl_export_graph_knows_suffix (const char *path)
{
  return sl_drawing_format_for_path (path) != SL_DRAWING_UNKNOWN;
}

static void
draw_box (cairo_t *cr, SlRect rect, double radius, SlRgb fill, SlRgb border)
{
  sl_cairo_rounded_rectangle (cr, rect.x, rect.y, rect.width, rect.height, radius);
  sl_cairo_set_color (cr, fill, 1);
  cairo_fill_preserve (cr);
  sl_cairo_set_color (cr, border, 1);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static void
draw_note (cairo_t *cr, const SlNote *note)
{
  const SlPalette *palette = &sl_light_palette;
  gboolean is_group = note->type == SL_NOTE_GROUP;

  draw_box (cr, sl_note_get_rect (note), 0,
            is_group ? sl_rgb_mix (SL_RGB_WHITE, palette->accent, 16) : palette->note, palette->border);
  sl_cairo_print (cr, note->text, is_group ? "Sans Bold 12px" : "Sans 11px",
                  sl_rect_grow (sl_note_get_rect (note), -PADDING), PANGO_ALIGN_LEFT, palette->text);
}

static void
draw_label (cairo_t *cr, const SlScene *scene, const SlBuild *build, const SlArrow *arrow)
{
  g_autofree char *text = sl_build_dup_arrow_label (build, sl_scene_get_link (scene, arrow)->target);
  SlRect label = sl_arrow_get_label (arrow, &arrow->route);
  SlRgb color = sl_light_palette.triggers[arrow->trigger];

  draw_box (cr, label, 3, sl_rgb_mix (SL_RGB_WHITE, color, 32), color);
  sl_cairo_print (cr, text, "Sans 9px",
                  (SlRect){ label.x + 4, label.y + label.height / 2 - 6, label.width - 6 }, PANGO_ALIGN_LEFT,
                  color);
}

static void
draw_arrow (cairo_t *cr, const SlArrow *arrow)
{
  const SlPoint *points = arrow->route.points;
  SlPoint tip = points[arrow->route.n_points - 1];
  int heading = tip.x >= points[arrow->route.n_points - 2].x ? 1 : -1;
  SlRgb color = sl_light_palette.triggers[arrow->trigger];

  sl_cairo_set_color (cr, color, 1);
  cairo_set_line_width (cr, 1.5);
  cairo_set_dash (cr, (const double[]){ 2 }, arrow->trigger == SL_TRIGGER_TIMER, 0);
  for (guint i = 0; i + 1 < arrow->route.n_points; i++)
    cairo_line_to (cr, points[i].x, points[i].y);
  cairo_line_to (cr, tip.x - (arrow->is_stub ? 0 : heading * HEAD_LENGTH), tip.y);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);

  if (arrow->is_stub)
    return;

  cairo_move_to (cr, tip.x, tip.y);
  cairo_rel_line_to (cr, -heading * HEAD_LENGTH, HEAD_LENGTH / 2.0);
  cairo_rel_line_to (cr, 0, -HEAD_LENGTH);
  cairo_fill (cr);
}

static void
draw_picture (cairo_t *cr, const SlDisplay *display, GBytes *stored, SlRgb light)
{
  cairo_save (cr);
  cairo_translate (cr, PICTURE_ROOM.x + (PICTURE_ROOM.width - display->screen->width) / 2.0,
                   PICTURE_ROOM.y + (PICTURE_ROOM.height - display->screen->height) / 2.0);
  sl_cairo_draw_picture (cr, display, stored, light);
  cairo_restore (cr);
}

static void
draw_outlets (cairo_t *cr, const SlProject *project, const SlPage *page)
{
  g_autoptr (GArray) outlets = sl_project_list_outlets (project, page);

  for (guint i = 0; i < outlets->len; i++)
    {
      const SlOutlet *outlet = &g_array_index (outlets, SlOutlet, i);
      SlPoint dot = outlet->offset;
      int width = outlet->type == SL_OUTLET_ITEM ? SL_CARD_WIDTH - 2 * PADDING : TRIGGER_LABEL_WIDTH;

      /* Paper cannot be asked for a new link. */
      if (outlet->type == SL_OUTLET_OFFER)
        continue;

      sl_cairo_print (cr, outlet->label, "Sans 9px", (SlRect){ dot.x - PADDING - width, dot.y - 6, width },
                      PANGO_ALIGN_RIGHT, sl_light_palette.triggers[outlet->trigger]);
      cairo_arc (cr, dot.x, dot.y, 4, 0, 2 * G_PI);
      cairo_fill (cr);
    }
}

static char *
describe (const SlProject *project, const SlPage *page, guint address)
{
  g_autofree char *display = sl_display_dup_label (sl_project_get_display_of (project, page));
  g_autofree char *details =
      page->part != NULL ? sl_page_dup_part_summary (page) : g_strdup_printf ("%04X · %s", address, display);

  if (sl_project_get_start (project, page->display) == page)
    return g_strdup_printf ("%s · %s", details, _ ("Start"));
  return g_steal_pointer (&details);
}

static void
draw_first_picture (cairo_t *cr, const SlProject *project, const SlBuild *build, const SlBuiltPage *built)
{
  const SlDisplay *display = sl_project_get_display_of (project, built->page);
  GBytes *stored =
      sl_memory_get_picture (build->memory, display->stored_screen, sl_built_page_get_address (built));

  if (stored != NULL)
    draw_picture (cr, display, stored, sl_screen_get_light (display->screen, built->page->led_on));
}

static void
draw_card (cairo_t *cr, const SlProject *project, const SlBuild *build, const SlPage *page)
{
  const SlPalette *palette = &sl_light_palette;
  const SlBuiltPage *built = sl_build_find_target (build, page->id);
  g_autofree char *details = describe (project, page, built != NULL ? sl_built_page_get_address (built) : 0);
  SlRect box = { 0, 0, SL_CARD_WIDTH, sl_page_get_rect (page).height };

  cairo_save (cr);
  cairo_translate (cr, page->x, page->y);
  if (page->part != NULL)
    draw_box (cr, box, PADDING, sl_rgb_mix (palette->card, palette->accent, 24), palette->accent);
  else
    draw_box (cr, box, PADDING, palette->card, palette->border);
  sl_cairo_print (cr, sl_page_get_title (page), "Sans Bold 12px",
                  (SlRect){ PADDING, 3, SL_CARD_WIDTH - 2 * PADDING }, PANGO_ALIGN_LEFT, palette->text);
  sl_cairo_print (cr, details, "Sans 9px", (SlRect){ PADDING, 19, SL_CARD_WIDTH - 2 * PADDING },
                  PANGO_ALIGN_LEFT, palette->dim_text);
  if (built != NULL)
    draw_first_picture (cr, project, build, built);
  draw_outlets (cr, project, page);
  cairo_restore (cr);
}

static gboolean
draw_scene (cairo_t *cr, const SlScene *scene, const SlBuild *build, const SlWork *work, GError **error)
{
  const SlProject *project = scene->project;

  sl_cairo_set_color (cr, SL_RGB_WHITE, 1);
  cairo_paint (cr);
  for (int type = SL_NOTE_GROUP; type >= SL_NOTE_TEXT; type--)
    for (guint i = 0; i < project->notes->len; i++)
      if ((int) sl_project_get_note (project, i)->type == type)
        draw_note (cr, sl_project_get_note (project, i));
  for (guint i = 0; i < scene->arrows->len; i++)
    draw_arrow (cr, &g_array_index (scene->arrows, SlArrow, i));
  for (guint i = 0; i < scene->arrows->len; i++)
    if (g_array_index (scene->arrows, SlArrow, i).has_label)
      draw_label (cr, scene, build, &g_array_index (scene->arrows, SlArrow, i));

  for (guint i = 0; i < project->pages->len; i++)
    {
      if (!sl_work_advance (work, i, project->pages->len, error))
        return FALSE;
      draw_card (cr, project, build, sl_project_get_page (project, i));
    }
  return TRUE;
}

static cairo_t *
start_drawing (SlDrawingFormat format, SlRect bounds, GByteArray *output)
{
  double side = MAX (bounds.width, bounds.height);
  double scale = format == SL_DRAWING_SVG   ? 1
                 : format == SL_DRAWING_PDF ? MIN (1, MAX_PDF_SIDE / side)
                                            : MIN (MIN (PNG_SCALE, MAX_PNG_SIDE / side),
                                                   sqrt (MAX_PNG_PIXELS / bounds.width / bounds.height));
  int width = (int) ceil (bounds.width * scale);
  int height = (int) ceil (bounds.height * scale);
  cairo_surface_t *surface =
      format == SL_DRAWING_SVG
          ? cairo_svg_surface_create_for_stream (sl_cairo_append_output, output, width, height)
      : format == SL_DRAWING_PDF
          ? cairo_pdf_surface_create_for_stream (sl_cairo_append_output, output, width, height)
          : cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  cairo_t *cr = cairo_create (surface);

  cairo_surface_destroy (surface);
  cairo_scale (cr, scale, scale);
  cairo_translate (cr, -bounds.x, -bounds.y);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  return cr;
}

gboolean
sl_export_graph (const SlProject *project, const SlBuild *build, const char *path, const SlWork *work,
                 GError **error)
{
  g_autoptr (SlScene) scene = sl_scene_new (project, NULL);
  g_autoptr (GBytes) file = NULL;
  GByteArray *output = g_byte_array_new ();
  SlRect bounds = scene->bounds;
  cairo_status_t status;
  gboolean is_drawn;
  cairo_t *cr;

  for (guint i = 0; i < scene->arrows->len; i++)
    bounds = sl_rect_union (bounds, g_array_index (scene->arrows, SlArrow, i).bounds);

  cr = start_drawing (sl_drawing_format_for_path (path), sl_rect_grow (bounds, MARGIN), output);
  is_drawn = draw_scene (cr, scene, build, work, error);
  status = cairo_status (cr);
  if (is_drawn && status == CAIRO_STATUS_SUCCESS && sl_drawing_format_for_path (path) == SL_DRAWING_PNG)
    status = cairo_surface_write_to_png_stream (cairo_get_target (cr), sl_cairo_append_output, output);
  cairo_surface_finish (cairo_get_target (cr));
  cairo_destroy (cr);
  file = g_byte_array_free_to_bytes (output);

  if (is_drawn && status != CAIRO_STATUS_SUCCESS)
    return sl_project_fail (error, _ ("The graph could not be drawn: %s"), cairo_status_to_string (status));
  return is_drawn && sl_file_replace (path, file, error);
}
