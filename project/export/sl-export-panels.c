/* Draws a sheet for each bank of each panel. */
#include "project/export/sl-export-panels.h"

#include "project/expand/sl-design.h"
#include "project/export/sl-drawing.h"
#include "project/file/sl-file.h"
#include "project/parts/panel/sl-panel-places.h"
#include "project/sl-project-error.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

#define MARGIN 32
#define HEADING_HEIGHT 52
#define CELL_WIDTH 176
#define CELL_HEIGHT 200
#define GAP 8
#define PADDING 8
#define PICTURE_WIDTH 128
#define PICTURE_HEIGHT 72
/* The other states are small, in a row under the first. */
#define MAX_SMALL_PICTURES 4
#define SMALL_WIDTH 38
#define SMALL_HEIGHT 26
#define LINE_HEIGHT 16
#define PNG_SCALE 2.0
#define MAX_PNG_SIDE 32000.0

typedef struct
{
  const SlPage *card;
  /* NULL for a panel without banks. */
  const char *bank;
} Sheet;

typedef struct
{
  const SlProject *project;
  const SlBuild *build;
  cairo_t *cr;
  /* Of one sheet. */
  int width;
  int height;
} Printer;

static GArray *
list_sheets (const SlProject *project)
{
  GArray *sheets = g_array_new (FALSE, FALSE, sizeof (Sheet));

  for (guint i = 0; i < project->pages->len; i++)
    {
      Sheet sheet = { sl_project_get_page (project, i) };
      const SlPanel *panel = sl_page_get_panel (sheet.card);

      for (guint j = 0; panel != NULL && j < MAX (panel->banks->len, 1); j++)
        {
          sheet.bank = panel->banks->len > 0 ? sl_panel_get_bank (panel, j)->id : NULL;
          g_array_append_val (sheets, sheet);
        }
    }
  return sheets;
}

gboolean
sl_project_has_panels (const SlProject *self)
{
  for (guint i = 0; i < self->pages->len; i++)
    if (sl_page_get_panel (sl_project_get_page (self, i)) != NULL)
      return TRUE;
  return FALSE;
}

gboolean
sl_export_panels_knows_suffix (const char *path)
{
  return sl_drawing_format_for_path (path) == SL_DRAWING_PDF ||
         sl_drawing_format_for_path (path) == SL_DRAWING_PNG;
}

/* In the middle of @room. */
static void
draw_state (const Printer *self, const SlPage *card, const SlPanelKey *key, guint state, SlRect room)
{
  const SlDisplay *display = sl_kit_get_display (self->project->kit, key->display);
  const SlScreen *screen = display->screen;
  const SlBuiltPage *built = sl_build_find_page (self->build, sl_panel_get_page_id (card, key, state));
  guint address = built != NULL ? sl_built_page_get_address (built) : 0;
  GBytes *stored = sl_memory_get_picture (self->build->memory, display->stored_screen, address);
  double scale = MIN ((double) room.width / screen->width, (double) room.height / screen->height);

  if (built == NULL || stored == NULL)
    return;

  cairo_save (self->cr);
  cairo_translate (self->cr, room.x + (room.width - screen->width * scale) / 2,
                   room.y + (room.height - screen->height * scale) / 2);
  cairo_scale (self->cr, scale, scale);
  sl_cairo_draw_picture (self->cr, display, stored, sl_screen_get_light (screen, built->page->led_on));
  cairo_rectangle (self->cr, 0, 0, screen->width, screen->height);
  cairo_restore (self->cr);
  sl_cairo_set_color (self->cr, sl_light_palette.text, 1);
  cairo_stroke (self->cr);
}

/* The default one, and then those that presses lead to. */
static void
draw_states (const Printer *self, const SlPage *card, const SlPanelKey *key, SlRect room)
{
  guint n_states = sl_panel_key_count_states (key);
  guint first = sl_panel_get_default_state (sl_page_get_panel (card), key);
  int n_small = (int) MIN (n_states - 1, MAX_SMALL_PICTURES);
  int left = room.x + (room.width - n_small * SMALL_WIDTH) / 2;

  draw_state (self, card, key, first,
              (SlRect){ room.x + (room.width - PICTURE_WIDTH) / 2, room.y, PICTURE_WIDTH, PICTURE_HEIGHT });
  for (int i = 0; i < n_small; i++)
    draw_state (
        self, card, key, (first + 1 + i) % n_states,
        (SlRect){ left + i * SMALL_WIDTH + 1, room.y + PICTURE_HEIGHT + 4, SMALL_WIDTH - 2, SMALL_HEIGHT });
}

static char *
describe (const Printer *self, const SlPage *card, const SlPanelKey *key)
{
  g_autofree char *press = sl_panel_describe_key (sl_page_get_panel (card), key);
  int exit = sl_page_find_port_link (card, key->id);
  const SlPage *target =
      exit >= 0 ? sl_project_find_card (self->project, sl_page_get_link (card, exit)->target) : NULL;

  if (target == NULL)
    return g_steal_pointer (&press);
  /* Translators: the first %s says what a press of a key does */
  return g_strdup_printf (_ ("%s; leads to “%s”"), press, sl_page_get_title (target));
}

static void
draw_key (const Printer *self, const Sheet *sheet, guint display)
{
  const SlPanel *panel = sl_page_get_panel (sheet->card);
  int position = sl_panel_find_key_on (panel, sheet->bank, display);
  const SlPanelKey *key = position >= 0 ? sl_panel_get_key (panel, position) : NULL;
  SlKeyPlace place = sl_project_get_key_place (self->project, display);
  SlRect cell = { MARGIN + place.column * CELL_WIDTH, MARGIN + HEADING_HEIGHT + place.row * CELL_HEIGHT,
                  CELL_WIDTH - GAP, CELL_HEIGHT - GAP };
  SlRect inside = sl_rect_grow (cell, -PADDING);
  int pictures_top = inside.y + LINE_HEIGHT + GAP;
  int words_top = pictures_top + PICTURE_HEIGHT + SMALL_HEIGHT + GAP;
  g_autofree char *title = g_strdup_printf ("%u  %s", display, key != NULL ? key->look.label : "");
  g_autofree char *description = NULL;

  sl_cairo_rounded_rectangle (self->cr, cell.x, cell.y, cell.width, cell.height, PADDING);
  sl_cairo_set_color (self->cr, sl_light_palette.border, 1);
  cairo_stroke (self->cr);
  sl_cairo_print (self->cr, g_strdelimit (title, "\n", ' '), "Sans Bold 13px",
                  (SlRect){ inside.x, inside.y, inside.width }, PANGO_ALIGN_LEFT,
                  key != NULL ? sl_light_palette.text : sl_light_palette.dim_text);
  if (key == NULL)
    return;

  description = describe (self, sheet->card, key);
  draw_states (self, sheet->card, key, (SlRect){ inside.x, pictures_top, inside.width });
  sl_cairo_print (self->cr, description, "Sans 10px",
                  (SlRect){ inside.x, words_top, inside.width, inside.y + inside.height - words_top },
                  PANGO_ALIGN_CENTER, sl_light_palette.text);
}

static void
draw_sheet (const Printer *self, const Sheet *sheet)
{
  SlDisplaySet pushbuttons = sl_kit_list_pushbuttons (self->project->kit);
  const char *title = sl_page_get_title (sheet->card);
  const char *bank_label = sl_panel_get_bank_label (sl_page_get_panel (sheet->card), sheet->bank);
  SlRect line = { MARGIN, MARGIN, self->width - 2 * MARGIN };

  sl_cairo_print (self->cr, bank_label != NULL ? title : self->project->kit->name, "Sans 12px", line,
                  PANGO_ALIGN_LEFT, sl_light_palette.dim_text);
  line.y += LINE_HEIGHT;
  sl_cairo_print (self->cr, bank_label != NULL ? bank_label : title, "Sans Bold 20px", line, PANGO_ALIGN_LEFT,
                  sl_light_palette.text);

  for (guint display = sl_display_set_find_from (pushbuttons, 1); display != 0;
       display = sl_display_set_find_from (pushbuttons, display + 1))
    draw_key (self, sheet, display);
}

static gboolean
draw_sheets (const Printer *self, const GArray *sheets, SlDrawingFormat format, const SlWork *work,
             GError **error)
{
  sl_cairo_set_color (self->cr, SL_RGB_WHITE, 1);
  cairo_paint (self->cr);
  cairo_set_line_width (self->cr, 1);

  for (guint i = 0; i < sheets->len; i++)
    {
      if (!sl_work_advance (work, i, sheets->len, error))
        return FALSE;

      draw_sheet (self, &g_array_index (sheets, Sheet, i));
      if (format == SL_DRAWING_PDF)
        cairo_show_page (self->cr);
      else
        cairo_translate (self->cr, 0, self->height);
    }
  return TRUE;
}

static Printer
measure (const SlProject *project, const SlBuild *build)
{
  guint n_columns = MIN (sl_project_get_n_columns (project), project->kit->n_displays);
  guint n_rows = (project->kit->n_displays + n_columns - 1) / n_columns;

  return (Printer){ project, build, .width = 2 * MARGIN + (int) n_columns * CELL_WIDTH - GAP,
                    .height = 2 * MARGIN + HEADING_HEIGHT + (int) n_rows * CELL_HEIGHT - GAP };
}

/* NULL if the sheets cannot be read in a picture of the size that Cairo can make. */
static cairo_t *
start_drawing (const Printer *self, guint n_sheets, SlDrawingFormat format, GByteArray *output)
{
  double height = (double) self->height * n_sheets;
  double scale = height * PNG_SCALE <= MAX_PNG_SIDE ? PNG_SCALE : 1;
  cairo_surface_t *surface;
  cairo_t *cr;

  if (format == SL_DRAWING_PNG && height > MAX_PNG_SIDE)
    return NULL;

  if (format == SL_DRAWING_PDF)
    surface = cairo_pdf_surface_create_for_stream (sl_cairo_append_output, output, self->width, self->height);
  else
    surface =
        cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) (self->width * scale), (int) (height * scale));
  cr = cairo_create (surface);
  cairo_surface_destroy (surface);
  if (format == SL_DRAWING_PNG)
    cairo_scale (cr, scale, scale);
  return cr;
}

gboolean
sl_export_panels (const SlProject *project, const SlBuild *build, const char *path, const SlWork *work,
                  GError **error)
{
  g_autoptr (GArray) sheets = list_sheets (project);
  g_autoptr (GByteArray) output = g_byte_array_new ();
  g_autoptr (GBytes) file = NULL;
  SlDrawingFormat format = sl_drawing_format_for_path (path);
  Printer printer = measure (project, build);
  cairo_status_t status;
  gboolean is_drawn;

  if (sheets->len == 0)
    return sl_project_fail (error, _ ("The project has no panel"));
  if (!sl_export_panels_knows_suffix (path))
    return sl_project_fail (error, _ ("The name must end in .pdf or .png"));

  printer.cr = start_drawing (&printer, sheets->len, format, output);
  if (printer.cr == NULL)
    return sl_project_fail (error, _ ("There are too many banks for one picture. Export them as a PDF"));

  is_drawn = draw_sheets (&printer, sheets, format, work, error);
  status = cairo_status (printer.cr);
  if (is_drawn && status == CAIRO_STATUS_SUCCESS && format == SL_DRAWING_PNG)
    status =
        cairo_surface_write_to_png_stream (cairo_get_target (printer.cr), sl_cairo_append_output, output);
  cairo_surface_finish (cairo_get_target (printer.cr));
  cairo_destroy (printer.cr);

  if (is_drawn && status != CAIRO_STATUS_SUCCESS)
    return sl_project_fail (error, _ ("The banks could not be drawn: %s"), cairo_status_to_string (status));
  file = g_byte_array_free_to_bytes (g_steal_pointer (&output));
  return is_drawn && sl_file_replace (path, file, error);
}
