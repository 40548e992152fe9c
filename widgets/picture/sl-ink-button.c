/* Chooses a colour that a screen can show. */
#include "widgets/picture/sl-ink-button.h"

#include "project/render/sl-render.h"
#include "protocol/base/sl-hex.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-field.h"
#include "widgets/sl-palette.h"

#include <glib/gi18n.h>
#include <string.h>

#define SWATCH_SIZE 20
#define N_COLUMNS 6

struct _SlInkButton
{
  AdwBin parent_instance;

  GtkMenuButton *button;
  GtkDrawingArea *swatch;
  GtkGrid *grid;
  GtkEditable *code;
  GtkColorChooser *other;

  const SlScreen *screen;
  SlInk ink;
  gboolean is_in_style;
  SlInks style_inks;
};

enum
{
  CHOSEN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

/* A screen without colour has the first two, and only a style has the last two. */
static const struct
{
  SlInk ink;
  const char *label;
} inks[] = {
  { SL_INK_FOREGROUND, N_ ("On") }, { SL_INK_BACKGROUND, N_ ("Off") }, { 0xC0C0C0, N_ ("Light Grey") },
  { 0x808080, N_ ("Grey") },        { 0x404040, N_ ("Dark Grey") },    { 0xA05820, N_ ("Brown") },
  { 0xFF0000, N_ ("Red") },         { 0xFF8000, N_ ("Orange") },       { 0xFFFF00, N_ ("Yellow") },
  { 0x00FF00, N_ ("Green") },       { 0x00FFFF, N_ ("Cyan") },         { 0x2060FF, N_ ("Blue") },
  { 0x800000, N_ ("Dark Red") },    { 0xFF60C0, N_ ("Pink") },         { 0xA040FF, N_ ("Violet") },
  { 0x006820, N_ ("Dark Green") },  { 0x006878, N_ ("Teal") },         { 0x001890, N_ ("Dark Blue") },
  { SL_INK_ACCENT, N_ ("Accent") }, { SL_INK_MUTED, N_ ("Muted") },
};

G_DEFINE_FINAL_TYPE (SlInkButton, sl_ink_button, ADW_TYPE_BIN)

static guint
find_position (SlInkButton *self, GtkWidget *button)
{
  int column;
  int row;

  gtk_grid_query_child (self->grid, button, &column, &row, NULL, NULL);
  return row * N_COLUMNS + column;
}

static SlRgb
resolve (SlInkButton *self, SlInk ink)
{
  return sl_ink_resolve_in (ink, self->screen, self->is_in_style ? &self->style_inks : NULL);
}

static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  SlInkButton *self = user_data;
  SlInk ink = area == self->swatch
                  ? self->ink
                  : inks[find_position (self, gtk_widget_get_parent (GTK_WIDGET (area)))].ink;

  sl_cairo_rounded_rectangle (cr, (width - SWATCH_SIZE) / 2.0 + 0.5, (height - SWATCH_SIZE) / 2.0 + 0.5,
                              SWATCH_SIZE - 1, SWATCH_SIZE - 1, 4);
  sl_cairo_set_color (cr, resolve (self, ink), 1);
  cairo_fill_preserve (cr);
  sl_cairo_set_color (cr, 0x909090, 1);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static gboolean
offers (SlInkButton *self, SlInk ink)
{
  if (ink == SL_INK_FOREGROUND || ink == SL_INK_BACKGROUND)
    return TRUE;
  return self->screen->format == SL_PIXELS_BGR565 && (self->is_in_style || ink <= SL_RGB_WHITE);
}

static void
refresh (SlInkButton *self)
{
  g_autofree char *code = g_strdup_printf ("#%06X", resolve (self, self->ink));
  GdkRGBA rgba = sl_rgb_to_rgba (resolve (self, self->ink), 1);

  for (int i = 0; i < (int) G_N_ELEMENTS (inks); i++)
    {
      GtkWidget *button = gtk_grid_get_child_at (self->grid, i % N_COLUMNS, i / N_COLUMNS);

      gtk_widget_set_visible (button, offers (self, inks[i].ink));
      gtk_widget_queue_draw (gtk_button_get_child (GTK_BUTTON (button)));
    }
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->code)),
                          self->screen->format == SL_PIXELS_BGR565);
  sl_field_show (self->code, code);
  gtk_color_chooser_set_rgba (self->other, &rgba);
  gtk_widget_queue_draw (GTK_WIDGET (self->swatch));
}

void
sl_ink_button_show (SlInkButton *self, const SlScreen *screen, SlInk ink)
{
  if (self->screen == screen && self->ink == ink)
    return;

  self->screen = screen;
  self->ink = ink;
  refresh (self);
}

void
sl_ink_button_set_style (SlInkButton *self, const SlInks *style_inks)
{
  SlInks wanted = style_inks != NULL ? *style_inks : (SlInks){ 0 };

  if (self->is_in_style == (style_inks != NULL) && memcmp (&self->style_inks, &wanted, sizeof wanted) == 0)
    return;

  self->is_in_style = style_inks != NULL;
  self->style_inks = wanted;
  refresh (self);
}

void
sl_ink_button_set_name (SlInkButton *self, const char *name)
{
  sl_widget_set_name (GTK_WIDGET (self->button), name);
}

SlInk
sl_ink_button_get_ink (SlInkButton *self)
{
  return self->ink;
}

static void
take (SlInkButton *self, SlInk ink)
{
  sl_ink_button_show (self, self->screen, ink);
  g_signal_emit (self, signals[CHOSEN], 0);
}

static void
choose (SlInkButton *self, SlInk ink)
{
  gtk_menu_button_popdown (self->button);
  take (self, ink);
}

static void
on_swatch_clicked (SlInkButton *self, GtkWidget *button)
{
  choose (self, inks[find_position (self, button)].ink);
}

static gboolean
parse_code (const char *text, guint *color)
{
  const char *digits = *text == '#' ? text + 1 : text;

  return strlen (digits) == strlen ("RRGGBB") && sl_hex_parse_number (digits, SL_RGB_WHITE, color);
}

static char *
check_code (GtkWidget *self, const char *text)
{
  guint color;

  return parse_code (text, &color) ? NULL
                                   : g_strdup (_ ("A colour has six hexadecimal digits, as in #FF8000"));
}

static void
commit_code (GtkWidget *self, const char *text)
{
  guint color;

  if (parse_code (text, &color))
    take (SL_INK_BUTTON (self), color);
}

static void
on_code_entered (SlInkButton *self)
{
  if (sl_field_is_valid (self->code))
    gtk_menu_button_popdown (self->button);
}

static void
on_other_chosen (SlInkButton *self)
{
  GdkRGBA rgba;

  gtk_color_chooser_get_rgba (self->other, &rgba);
  choose (self, sl_rgb_from_rgba (&rgba));
}

static gboolean
sl_ink_button_mnemonic_activate (GtkWidget *widget, gboolean group_cycling)
{
  gtk_menu_button_popup (SL_INK_BUTTON (widget)->button);
  return TRUE;
}

static void
sl_ink_button_class_init (SlInkButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->mnemonic_activate = sl_ink_button_mnemonic_activate;
  signals[CHOSEN] =
      g_signal_new ("chosen", SL_TYPE_INK_BUTTON, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-ink-button"));
  gtk_widget_class_bind_template_child (widget_class, SlInkButton, button);
  gtk_widget_class_bind_template_child (widget_class, SlInkButton, swatch);
  gtk_widget_class_bind_template_child (widget_class, SlInkButton, grid);
  gtk_widget_class_bind_template_child (widget_class, SlInkButton, code);
  gtk_widget_class_bind_template_child (widget_class, SlInkButton, other);
  gtk_widget_class_bind_template_callback (widget_class, on_code_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_other_chosen);
}

static void
sl_ink_button_init (SlInkButton *self)
{
  static const SlFieldRules code_rules = { check_code, commit_code };

  gtk_widget_init_template (GTK_WIDGET (self));
  sl_field_set_up (self->code, &code_rules, GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->swatch, draw_swatch, self, NULL);

  for (int i = 0; i < (int) G_N_ELEMENTS (inks); i++)
    {
      GtkWidget *area = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", SWATCH_SIZE, "content-height",
                                      SWATCH_SIZE, NULL);
      GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", area, "has-frame", FALSE, NULL);

      sl_widget_set_name (button, _ (inks[i].label));
      gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw_swatch, self, NULL);
      g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_swatch_clicked), self);
      gtk_grid_attach (self->grid, button, i % N_COLUMNS, i / N_COLUMNS, 1, 1);
    }
  sl_ink_button_show (self, &sl_screens[0], SL_INK_FOREGROUND);
}
