/* The icon, colours and backlight of the selected keys, in the chosen state. */
#include "widgets/parts/panel/sl-key-look-fields.h"

#include "project/render/sl-icons.h"
#include "project/render/sl-render.h"
#include "widgets/picture/sl-icon-popover.h"
#include "widgets/picture/sl-ink-button.h"

#include <glib/gi18n.h>

typedef enum
{
  FILL,
  TEXT,
  BACKLIGHT,
  BLINK,
  N_COLORS
} Color;

static const char *const color_titles[N_COLORS] = { N_ ("Fill"), N_ ("Text Colour"), N_ ("Backlight"),
                                                    N_ ("Blinks With") };

struct _SlKeyLookFields
{
  SlPanelView parent_instance;

  GtkMenuButton *icon_button;
  SlIconPopover *icons;
  AdwActionRow *drawing_row;
  GtkListBox *list;

  GtkWidget *rows[N_COLORS];
  SlInkButton *buttons[N_COLORS];
  GtkWidget *resets[N_COLORS];
};

G_DEFINE_FINAL_TYPE (SlKeyLookFields, sl_key_look_fields, SL_TYPE_PANEL_VIEW)

/* Any with colour will do, for the buttons to offer every colour. */
static const SlScreen *const any_color = &sl_screens[SL_SCREEN_96X64];

/* Starts a step, and returns the chosen state's SlKeyLook of each selected key that has it; or NULL. */
static GPtrArray *
begin_on_looks (SlPanelCursor *cursor, const char *name)
{
  const SlKeySelection *selection = sl_panel_cursor_get_selection (cursor);
  SlProject *project = sl_panel_cursor_begin (cursor, name);
  int state = sl_panel_cursor_get_state (cursor);
  g_autoptr (GArray) positions = NULL;
  const SlPanel *panel;
  GPtrArray *looks;

  if (project == NULL)
    return NULL;

  panel = sl_project_edit_panel (project, selection->card_id);
  positions = sl_panel_list_selected (panel, selection);
  looks = g_ptr_array_new ();
  for (guint i = 0; i < positions->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_listed_key (panel, positions, i);

      if (state < (int) sl_panel_key_count_states (key))
        g_ptr_array_add (looks, sl_panel_key_get_look_in (key, state));
    }
  return looks;
}

static void
on_icon_chosen (SlKeyLookFields *self, const char *id)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (SL_PANEL_VIEW (self));
  g_autoptr (GPtrArray) looks = begin_on_looks (cursor, _ ("Change Icon"));

  if (looks == NULL)
    return;

  for (guint i = 0; i < looks->len; i++)
    ((SlKeyLook *) looks->pdata[i])->icon = g_intern_string (id);
  sl_panel_cursor_end (cursor);
}

static void
set_look_color (SlKeyLook *look, Color color, SlRgb rgb)
{
  guint8 led = rgb != SL_NO_COLOR ? sl_rgb_find_nearest_led (rgb) : SL_NO_LED;

  if (color == FILL)
    look->color = rgb;
  else if (color == TEXT)
    look->text_color = rgb;
  else if (color == BACKLIGHT)
    look->led_on = led;
  else
    look->led_off = led;
}

static void
on_color_control (SlKeyLookFields *self, GtkWidget *control)
{
  SlPanelCursor *cursor = sl_panel_view_get_cursor (SL_PANEL_VIEW (self));
  g_autoptr (GPtrArray) looks = begin_on_looks (cursor, _ ("Change Colour"));
  SlRgb rgb = SL_NO_COLOR;
  Color color = 0;

  if (looks == NULL)
    return;

  while (!gtk_widget_is_ancestor (control, self->rows[color]))
    color++;
  if (control != self->resets[color])
    rgb = sl_ink_resolve (sl_ink_button_get_ink (self->buttons[color]), any_color);

  for (guint i = 0; i < looks->len; i++)
    set_look_color (looks->pdata[i], color, rgb);
  sl_panel_cursor_end (cursor);
}

static void
show_color (SlKeyLookFields *self, Color color, gboolean is_offered, gboolean is_set, SlRgb rgb)
{
  gtk_widget_set_visible (self->rows[color], is_offered);
  gtk_widget_set_sensitive (self->resets[color], is_set);
  if (is_offered)
    sl_ink_button_show (self->buttons[color], any_color, rgb);
}

/* What is not set is shown as it comes out. */
static void
show_colors (SlKeyLookFields *self, SlPanelCursor *cursor, const SlPanelKey *key, int state)
{
  const SlProject *project = sl_panel_cursor_get_project (cursor);
  const SlPanel *panel = sl_panel_cursor_get_panel (cursor);
  const SlDisplay *display = sl_kit_get_display (project->kit, key->display);
  const SlStyle *style = sl_project_find_style (project, panel->part.style);
  const SlKeyLook *own = sl_panel_key_get_look_in (key, state);
  gboolean has_color = display->screen->format == SL_PIXELS_BGR565;
  SlInks inks = style != NULL ? style->inks : (SlInks){ SL_RGB_WHITE, SL_RGB_BLACK, SL_RGB_WHITE };
  SlKeyLook look = sl_panel_key_resolve_look (key, own, inks);

  /* A fill from a file gives the backlight too, and must be there to be cleared. */
  show_color (self, FILL, has_color || own->color != SL_NO_COLOR, own->color != SL_NO_COLOR, look.color);
  show_color (self, TEXT, has_color, own->text_color != SL_NO_COLOR, look.text_color);
  show_color (self, BACKLIGHT, sl_display_has_backlight (display), own->led_on != SL_NO_LED,
              sl_rgb_from_led (look.led_on));
  show_color (self, BLINK, sl_display_has_backlight (display), own->led_off != SL_NO_LED,
              sl_rgb_from_led (look.led_off));
}

static void
show_drawing (SlKeyLookFields *self, const SlFrame *drawing)
{
  guint n_layers = drawing != NULL ? drawing->layers->len : 0;
  g_autofree char *count = g_strdup_printf (ngettext ("%u layer", "%u layers", n_layers), n_layers);

  adw_action_row_set_subtitle (self->drawing_row, n_layers > 0 ? count : "");
}

static void
sl_key_look_fields_update (SlPanelView *view, SlPanelCursor *cursor)
{
  SlKeyLookFields *self = SL_KEY_LOOK_FIELDS (view);
  const SlPanelKey *key = sl_panel_cursor_get_key (cursor);
  int state = sl_panel_cursor_get_state (cursor);
  g_autofree char *icon_label = NULL;
  const char *icon;

  if (key == NULL)
    return;

  icon = sl_panel_key_get_look_in (key, state)->icon;
  if (icon == NULL)
    icon = key->look.icon;
  icon_label = icon != NULL ? sl_icon_dup_label (sl_icon_find (icon)) : g_strdup (_ ("None"));
  if (g_strcmp0 (gtk_menu_button_get_label (self->icon_button), icon_label) != 0)
    gtk_menu_button_set_label (self->icon_button, icon_label);

  show_colors (self, cursor, key, state);
  show_drawing (self, sl_panel_key_get_look_in (key, state)->drawing);
}

static void
sl_key_look_fields_class_init (SlKeyLookFieldsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_PANEL_VIEW_CLASS (klass)->update = sl_key_look_fields_update;

  g_type_ensure (SL_TYPE_ICON_POPOVER);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-key-look-fields"));
  gtk_widget_class_bind_template_child (widget_class, SlKeyLookFields, list);
  gtk_widget_class_bind_template_child (widget_class, SlKeyLookFields, icon_button);
  gtk_widget_class_bind_template_child (widget_class, SlKeyLookFields, icons);
  gtk_widget_class_bind_template_child (widget_class, SlKeyLookFields, drawing_row);
  gtk_widget_class_bind_template_callback (widget_class, on_icon_chosen);
}

static void
add_color_row (SlKeyLookFields *self, Color color)
{
  GtkWidget *button = g_object_new (SL_TYPE_INK_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *reset = g_object_new (GTK_TYPE_BUTTON, "icon-name", "edit-clear-symbolic", "has-frame", FALSE,
                                   "valign", GTK_ALIGN_CENTER, NULL);
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (color_titles[color]),
                                    "activatable-widget", button, NULL);
  g_autofree char *reset_name = g_strdup_printf (_ ("Reset %s"), _ (color_titles[color]));

  sl_widget_set_name (reset, reset_name);
  g_signal_connect_swapped (button, "chosen", G_CALLBACK (on_color_control), self);
  g_signal_connect_swapped (reset, "clicked", G_CALLBACK (on_color_control), self);
  adw_action_row_add_suffix (row, reset);
  adw_action_row_add_suffix (row, button);
  gtk_list_box_insert (self->list, GTK_WIDGET (row),
                       gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (self->drawing_row)));

  self->rows[color] = GTK_WIDGET (row);
  self->buttons[color] = SL_INK_BUTTON (button);
  self->resets[color] = reset;
}

static void
sl_key_look_fields_init (SlKeyLookFields *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_icon_popover_set_offers_none (self->icons, TRUE);
  for (Color color = 0; color < N_COLORS; color++)
    add_color_row (self, color);
}
