/* Chooses an icon from a searchable grid. */
#include "widgets/picture/sl-icon-button.h"

#include "project/render/sl-icons.h"
#include "project/render/sl-render.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-palette.h"

#define ZOOM 2

struct _SlIconButton
{
  AdwBin parent_instance;

  GtkMenuButton *button;
  GtkEditable *search;
  GtkFlowBox *grid;
  GtkWidget *nothing_found;

  const SlIcon *icon;
};

enum
{
  CHOSEN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlIconButton, sl_icon_button, ADW_TYPE_BIN)

static void
draw_icon (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  const SlGlyphs *glyphs = &((const SlLayer *) user_data)->glyphs;
  const guint8 *bits = g_bytes_get_data (glyphs->bits, NULL);

  cairo_scale (cr, ZOOM, ZOOM);
  for (int y = 0; y < glyphs->height; y++)
    for (int x = 0; x < glyphs->width; x++)
      if (bits[y * ((glyphs->width + 7) / 8) + x / 8] & 0x80 >> x % 8)
        cairo_rectangle (cr, glyphs->x + x, glyphs->y + y, 1, 1);
  sl_cairo_set_color (cr, sl_palette_get ()->text, 1);
  cairo_fill (cr);
}

static void
free_layer (gpointer layer)
{
  sl_layer_clear (layer);
  g_free (layer);
}

static void
on_shown (SlIconButton *self)
{
  gtk_editable_set_text (self->search, "");
  if (gtk_flow_box_get_child_at_index (self->grid, 0) != NULL)
    return;

  for (const SlIcon *icon = sl_icons; icon->id != NULL; icon++)
    {
      SlLayer layer = sl_layer_make (SL_LAYER_ICON);
      g_autofree char *label = sl_icon_dup_label (icon);
      GtkWidget *area =
          g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", layer.width * ZOOM, "content-height",
                        layer.height * ZOOM, "halign", GTK_ALIGN_CENTER, NULL);

      layer.icon = icon->id;
      sl_layer_render_glyphs (&layer);
      gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw_icon, g_memdup2 (&layer, sizeof layer),
                                      free_layer);
      gtk_flow_box_append (self->grid, area);
      sl_widget_set_name (gtk_widget_get_parent (area), label);
    }
}

static const SlIcon *
find_first_match (SlIconButton *self)
{
  for (const SlIcon *icon = sl_icons; icon->id != NULL; icon++)
    if (sl_icon_matches (icon, gtk_editable_get_text (self->search)))
      return icon;
  return NULL;
}

static gboolean
is_match (GtkFlowBoxChild *child, gpointer user_data)
{
  return sl_icon_matches (&sl_icons[gtk_flow_box_child_get_index (child)],
                          gtk_editable_get_text (SL_ICON_BUTTON (user_data)->search));
}

static void
on_search_changed (SlIconButton *self)
{
  gtk_flow_box_invalidate_filter (self->grid);
  gtk_widget_set_visible (self->nothing_found, find_first_match (self) == NULL);
}

static void
choose (SlIconButton *self, const SlIcon *icon)
{
  gtk_menu_button_popdown (self->button);
  sl_icon_button_show (self, icon->id);
  g_signal_emit (self, signals[CHOSEN], 0);
}

static void
on_search_entered (SlIconButton *self)
{
  if (find_first_match (self) != NULL)
    choose (self, find_first_match (self));
}

static void
on_search_stopped (SlIconButton *self)
{
  gtk_menu_button_popdown (self->button);
}

static void
on_icon_activated (SlIconButton *self, GtkFlowBoxChild *child)
{
  choose (self, &sl_icons[gtk_flow_box_child_get_index (child)]);
}

const char *
sl_icon_button_get_id (SlIconButton *self)
{
  return self->icon->id;
}

void
sl_icon_button_show (SlIconButton *self, const char *id)
{
  g_autofree char *label = sl_icon_dup_label (sl_icon_find (id));

  self->icon = sl_icon_find (id);
  gtk_menu_button_set_label (self->button, label);
}

/* A popover cannot be placed until its button has been. */
static gboolean
open_when_placed (GtkWidget *button, GdkFrameClock *clock, gpointer user_data)
{
  if (gtk_widget_get_width (button) == 0)
    return G_SOURCE_CONTINUE;

  gtk_menu_button_popup (GTK_MENU_BUTTON (button));
  return G_SOURCE_REMOVE;
}

static gboolean
sl_icon_button_grab_focus (GtkWidget *widget)
{
  gtk_widget_add_tick_callback (GTK_WIDGET (SL_ICON_BUTTON (widget)->button), open_when_placed, NULL, NULL);
  return TRUE;
}

static void
sl_icon_button_class_init (SlIconButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = sl_icon_button_grab_focus;
  signals[CHOSEN] =
      g_signal_new ("chosen", SL_TYPE_ICON_BUTTON, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-icon-button"));
  gtk_widget_class_bind_template_child (widget_class, SlIconButton, button);
  gtk_widget_class_bind_template_child (widget_class, SlIconButton, search);
  gtk_widget_class_bind_template_child (widget_class, SlIconButton, grid);
  gtk_widget_class_bind_template_child (widget_class, SlIconButton, nothing_found);
  gtk_widget_class_bind_template_callback (widget_class, on_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_search_stopped);
  gtk_widget_class_bind_template_callback (widget_class, on_icon_activated);
}

static void
sl_icon_button_init (SlIconButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_flow_box_set_filter_func (self->grid, is_match, self, NULL);
}
