/* The kit as it looks, showing what the emulator shows. */
#include "widgets/device/sl-device-view.h"

#include "widgets/device/sl-key.h"
#include "widgets/sl-illustrations.h"
#include "widgets/sl-palette.h"
#include "widgets/sl-pixel-view.h"

#include <glib/gi18n.h>

/* The width that the keys are fitted to, and what each needs besides its screen. */
#define ROOM 300
#define BEZEL 16
#define MAX_ZOOM 2
#define REAL_SPEED 2

struct _SlDeviceView
{
  SlDocumentView parent_instance;

  GtkGrid *grid;
  GtkWidget *run_button;
  GtkWidget *step_button;
  GtkToggleButton *record_button;
  GtkDropDown *speed;

  const SlKit *kit;
  guint n_columns;
  SlPixelView *screens[SL_N_DISPLAYS];
  SlKey *keys[SL_N_DISPLAYS][SL_N_TRIGGERS];
};

G_DEFINE_FINAL_TYPE (SlDeviceView, sl_device_view, SL_TYPE_DOCUMENT_VIEW)

static SlPlayer *
get_player (SlDeviceView *self)
{
  return sl_document_get_player (sl_document_view_get_document (SL_DOCUMENT_VIEW (self)));
}

static void
on_pressed (SlKey *key, gboolean pressed, SlDeviceView *self)
{
  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    for (SlTrigger trigger = 0; trigger < SL_N_TRIGGERS; trigger++)
      if (self->keys[display][trigger] == key)
        sl_player_set_pressed (get_player (self), display, trigger, pressed);
}

static GtkWidget *
make_key (SlDeviceView *self, const SlDisplay *display, SlTrigger trigger, GtkWidget *child)
{
  g_autofree char *name = sl_display_dup_label (display);
  const char *label = trigger == SL_TRIGGER_PRESS ? name : sl_trigger_get_label (trigger);
  GtkWidget *key = sl_key_new (child, label);

  gtk_widget_add_css_class (key, sl_trigger_get_id (trigger));
  gtk_widget_set_tooltip_text (key, label);
  g_signal_connect_object (key, "pressed", G_CALLBACK (on_pressed), self, 0);
  self->keys[display->number][trigger] = SL_KEY (key);
  return key;
}

static GtkWidget *
make_switch (SlDeviceView *self, const SlDisplay *display, int zoom)
{
  GtkWidget *screen = sl_pixel_view_new (zoom);
  GtkWidget *housing =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign", GTK_ALIGN_CENTER, NULL);

  self->screens[display->number] = SL_PIXEL_VIEW (screen);
  gtk_widget_add_css_class (housing, self->kit->n_displays > 2 ? "small-housing" : "housing");

  if (sl_display_has_trigger (display, SL_TRIGGER_PRESS))
    gtk_box_append (GTK_BOX (housing), make_key (self, display, SL_TRIGGER_PRESS, screen));
  else
    {
      gtk_box_append (GTK_BOX (housing), make_key (self, display, SL_TRIGGER_TOP,
                                                   gtk_image_new_from_icon_name ("pan-up-symbolic")));
      gtk_box_append (GTK_BOX (housing), make_key (self, display, SL_TRIGGER_MIDDLE, screen));
      gtk_box_append (GTK_BOX (housing), make_key (self, display, SL_TRIGGER_BOTTOM,
                                                   gtk_image_new_from_icon_name ("pan-down-symbolic")));
    }

  return housing;
}

static void
build_switches (SlDeviceView *self)
{
  const SlKit *kit = self->kit;
  guint n_columns = MIN (self->n_columns, kit->n_displays);
  int width = 0;
  GtkWidget *child;

  memset (self->keys, 0, sizeof self->keys);
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self->grid))) != NULL)
    gtk_grid_remove (self->grid, child);

  for (guint i = 0; i < n_columns; i++)
    width += kit->displays[i].screen->width;
  for (guint i = 0; i < kit->n_displays; i++)
    gtk_grid_attach (self->grid,
                     make_switch (self, &kit->displays[i],
                                  CLAMP ((ROOM - BEZEL * (int) n_columns) / MAX (width, 1), 1, MAX_ZOOM)),
                     (int) (i % self->n_columns), (int) (i / self->n_columns), 1, 1);
}

static void
show_displays (SlDeviceView *self)
{
  const SlEmulator *emulator = sl_player_get_emulator (get_player (self));
  const SlKit *kit = sl_emulator_get_kit (emulator);
  gboolean is_running = sl_player_get_running (get_player (self));
  const char *run_label = is_running ? _ ("Pause the Preview") : _ ("Run the Preview");

  /* The player hears of another kit first. */
  for (guint i = 0; kit == self->kit && i < kit->n_displays; i++)
    {
      const SlDisplay *display = &kit->displays[i];
      SlRgb light;
      g_autoptr (GBytes) picture = sl_emulator_look (emulator, display, &light);

      sl_pixel_view_set_picture (self->screens[display->number], display->screen, picture, light);
    }

  gtk_button_set_icon_name (GTK_BUTTON (self->run_button),
                            is_running ? "media-playback-pause-symbolic" : "media-playback-start-symbolic");
  sl_widget_set_name (self->run_button, run_label);
  gtk_toggle_button_set_active (self->record_button, sl_player_is_recording (get_player (self)));
  sl_widget_set_name (GTK_WIDGET (self->record_button),
                      sl_player_is_recording (get_player (self)) ? _ ("Stop Recording") : _ ("Record a GIF"));
  gtk_widget_set_sensitive (self->step_button, sl_player_can_step (get_player (self)));
}

static void
sl_device_view_update (SlDocumentView *view)
{
  SlDeviceView *self = SL_DEVICE_VIEW (view);
  const SlProject *project = sl_document_view_get_project (view);
  guint n_columns = sl_project_get_n_columns (project);

  if (self->kit == project->kit && self->n_columns == n_columns)
    return;

  self->kit = project->kit;
  self->n_columns = n_columns;
  build_switches (self);
  show_displays (self);
}

static void
sl_device_view_bound (SlDocumentView *view, SlDocument *document)
{
  g_signal_connect_object (sl_document_get_player (document), "changed", G_CALLBACK (show_displays), view,
                           G_CONNECT_SWAPPED);
}

static SlKey *
find_key (SlDeviceView *self, guint key)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  if (!SL_IS_KEY (focus))
    return NULL;
  if (key >= GDK_KEY_1 && key <= GDK_KEY_9)
    return self->keys[key - GDK_KEY_0][SL_TRIGGER_PRESS];
  if (key == GDK_KEY_Up || key == GDK_KEY_Down)
    return self->keys[SL_DISPLAY_ROCKER][key == GDK_KEY_Up ? SL_TRIGGER_TOP : SL_TRIGGER_BOTTOM];
  if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter)
    return NULL;
  return gtk_widget_has_css_class (focus, sl_trigger_get_id (SL_TRIGGER_PRESS))
             ? SL_KEY (focus)
             : self->keys[SL_DISPLAY_ROCKER][SL_TRIGGER_MIDDLE];
}

static gboolean
on_key_pressed (SlDeviceView *self, guint key, guint code, GdkModifierType state)
{
  SlKey *found = state & (GDK_CONTROL_MASK | GDK_ALT_MASK) ? NULL : find_key (self, key);

  if (found != NULL)
    sl_key_set_pressed (found, TRUE);
  return found != NULL;
}

static void
on_key_released (SlDeviceView *self, guint key)
{
  if (find_key (self, key) != NULL)
    sl_key_set_pressed (find_key (self, key), FALSE);
}

static void
release_all (SlDeviceView *self)
{
  for (guint display = 0; display < SL_N_DISPLAYS; display++)
    for (SlTrigger trigger = 0; trigger < SL_N_TRIGGERS; trigger++)
      if (self->keys[display][trigger] != NULL)
        sl_key_set_pressed (self->keys[display][trigger], FALSE);
}

static void
on_restart (SlDeviceView *self)
{
  sl_player_restart (get_player (self));
}

static void
on_run (SlDeviceView *self)
{
  sl_player_set_running (get_player (self), !sl_player_get_running (get_player (self)));
}

static void
on_step (SlDeviceView *self)
{
  sl_player_step (get_player (self));
}

static void
on_record (SlDeviceView *self)
{
  if (sl_player_is_recording (get_player (self)))
    sl_save_film (GTK_WIDGET (self), sl_document_view_get_document (SL_DOCUMENT_VIEW (self)),
                  sl_player_stop_recording (get_player (self)), _ ("run"));
  else
    sl_player_start_recording (get_player (self), self->n_columns);
}

static void
on_speed (SlDeviceView *self)
{
  static const double speeds[] = { 0.25, 0.5, 1, 2, 4, 10 };

  if (self->kit != NULL)
    sl_player_set_speed (get_player (self), speeds[gtk_drop_down_get_selected (self->speed)]);
}

static gboolean
sl_device_view_grab_focus (GtkWidget *widget)
{
  SlDeviceView *self = SL_DEVICE_VIEW (widget);
  SlKey *middle = self->keys[SL_DISPLAY_ROCKER][SL_TRIGGER_MIDDLE];

  return gtk_widget_grab_focus (GTK_WIDGET (middle != NULL ? middle : self->keys[1][SL_TRIGGER_PRESS]));
}

static void
sl_device_view_dispose (GObject *object)
{
  memset (SL_DEVICE_VIEW (object)->keys, 0, sizeof SL_DEVICE_VIEW (object)->keys);

  G_OBJECT_CLASS (sl_device_view_parent_class)->dispose (object);
}

static void
sl_device_view_class_init (SlDeviceViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_device_view_dispose;
  widget_class->grab_focus = sl_device_view_grab_focus;
  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_device_view_bound;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_device_view_update;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-device-view"));
  gtk_widget_class_bind_template_child (widget_class, SlDeviceView, grid);
  gtk_widget_class_bind_template_child (widget_class, SlDeviceView, run_button);
  gtk_widget_class_bind_template_child (widget_class, SlDeviceView, step_button);
  gtk_widget_class_bind_template_child (widget_class, SlDeviceView, record_button);
  gtk_widget_class_bind_template_child (widget_class, SlDeviceView, speed);
  gtk_widget_class_bind_template_callback (widget_class, on_restart);
  gtk_widget_class_bind_template_callback (widget_class, on_run);
  gtk_widget_class_bind_template_callback (widget_class, on_step);
  gtk_widget_class_bind_template_callback (widget_class, on_record);
  gtk_widget_class_bind_template_callback (widget_class, on_speed);
}

static void
sl_device_view_init (SlDeviceView *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drop_down_set_selected (self->speed, REAL_SPEED);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (on_key_released), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (release_all), self);
  gtk_widget_add_controller (GTK_WIDGET (self->grid), keys);
  gtk_widget_add_controller (GTK_WIDGET (self->grid), focus);
}
