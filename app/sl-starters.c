/* The small projects that a new one can start from. */
#include "app/sl-starters.h"

#include "project/graph/sl-arrange.h"
#include "project/parts/menu/sl-menu-edit.h"
#include "project/parts/panel/sl-panel-banks.h"
#include "project/parts/panel/sl-panel-places.h"
#include "project/render/sl-render.h"

#include <glib/gi18n.h>

#define SPIN_STEP_MS 120
#define FILL_STEP_MS 250
#define BAR_MARGIN 4

/* The ids are the same in every language, as a host program wants them. */
typedef struct
{
  guint depth;
  const char *id;
  const char *label;
  const char *icon;
  SlItemType type;
  /* Of a value: its minimum, maximum, step and default. */
  int range[4];
  const char *unit;
} Line;

static const Line appliance[] = {
  { 0, "start", N_ ("Start"), "play" },
  { 0, "program", N_ ("Program"), "star", SL_ITEM_CHOICES },
  { 1, "normal", N_ ("Normal") },
  { 1, "quick", N_ ("Quick") },
  { 1, "eco", N_ ("Eco") },
  { 0, "heat", N_ ("Heat"), "thermometer", SL_ITEM_VALUE, { 30, 90, 10, 40 }, "°C" },
  { 0, "service", N_ ("Service"), "gear" },
  { 1, "rinse", N_ ("Rinse"), "drop" },
  { 1, "reset", N_ ("Reset"), "refresh" },
  { 0 },
};

static const Line settings[] = {
  { 0, "screen", N_ ("Screen"), "monitor" },
  { 1, "light", N_ ("Light"), "sun", SL_ITEM_VALUE, { 0, 100, 20, 60 }, "%" },
  { 1, "sleep", N_ ("Sleep"), "moon", SL_ITEM_VALUE, { 5, 30, 5, 10 }, "min" },
  { 0, "volume", N_ ("Volume"), "volume", SL_ITEM_VALUE, { 0, 10, 1, 5 } },
  { 0, "units", N_ ("Units"), "thermometer", SL_ITEM_CHOICES },
  { 1, "celsius", "°C" },
  { 1, "fahrenheit", "°F" },
  { 0, "reset", N_ ("Reset"), "refresh" },
  { 0 },
};

static const char *
check_menu (const SlKit *kit)
{
  return sl_menu_get_enter_display (kit, kit->displays[0].number) == NULL
             ? _ ("A menu needs a rocker or two keys")
             : NULL;
}

static const char *
check_animation (const SlKit *kit)
{
  return !sl_kit_has_timers (kit) ? _ ("An animation needs timers, and this kit has none") : NULL;
}

static const char *
add_menu (SlProject *project, const char *label, const Line *lines)
{
  SlPage *card = sl_project_add_menu (project, project->kit->displays[0].number, NULL);
  SlMenu *menu = sl_page_edit_menu (card);

  sl_page_set_name (card, label);
  sl_page_set_position (card, 0, 0);
  for (const Line *line = lines; line->id != NULL; line++)
    {
      SlMenuItem item = sl_menu_item_make (line->id, line->depth, _ (line->label));

      item.icon = g_intern_string (line->icon);
      item.type = line->type;
      item.unit = g_strdup (line->unit);
      if (line->type == SL_ITEM_VALUE)
        item.range =
            (SlRange){ { line->range[0] }, { line->range[1] }, { line->range[2] }, TRUE, { line->range[3] } };
      g_array_append_val (menu->items, item);
    }
  return card->id;
}

static void
fill_appliance (SlProject *project)
{
  const char *id = add_menu (project, _ ("Washer"), appliance);

  sl_project_add_menu_target (project, id, g_intern_static_string ("start"), _ ("Running"));
}

static void
fill_settings (SlProject *project)
{
  add_menu (project, _ ("Settings"), settings);
}

static SlLayer
make_icon (const SlScreen *screen, const char *id, int room)
{
  SlLayer icon = sl_layer_make (SL_LAYER_ICON);
  int size = MAX (room / icon.height, 1) * icon.height;

  icon.icon = g_intern_string (id);
  icon.width = icon.height = size;
  icon.x = ((int) screen->width - size) / 2;
  icon.y = (room - size) / 2;
  sl_layer_render_glyphs (&icon);
  return icon;
}

static SlLayer
make_bar (const SlScreen *screen, int top)
{
  SlLayer bar = sl_layer_make (SL_LAYER_BAR);

  bar.x = BAR_MARGIN;
  bar.y = top;
  bar.width = (int) screen->width - 2 * BAR_MARGIN;
  bar.height = (int) screen->height - top - 1;
  bar.percent = 100;
  return bar;
}

static void
link_by_press (const SlProject *project, SlPage *from, const SlPage *to)
{
  SlLink link = { sl_menu_get_enter_trigger (project->kit, from->display), to->id, SL_DISPLAY_OF_TARGET };

  g_array_append_val (from->links, link);
}

static void
fill_animation (SlProject *project)
{
  const SlDisplay *display = &project->kit->displays[0];
  int room = (int) display->screen->height * 3 / 4;
  SlPage *spinning = sl_project_add_page (project, _ ("Spinning"), display->number, (SlPoint){ 0, 0 });
  SlPage *filling =
      sl_project_add_page (project, _ ("Filling"), display->number, (SlPoint){ SL_COLUMN_PITCH, 0 });
  SlLayer fan = make_icon (display->screen, "fan", (int) display->screen->height);
  SlLayer bar = make_bar (display->screen, room);

  fan.effect = SL_LAYER_EFFECT_SPIN;
  fan.effect_ms = SPIN_STEP_MS;
  sl_frame_add_layer (sl_page_edit_frame (spinning, 0), fan);

  bar.effect = SL_LAYER_EFFECT_FILL;
  bar.effect_ms = FILL_STEP_MS;
  sl_frame_add_layer (sl_page_edit_frame (filling, 0), make_icon (display->screen, "drop", room));
  sl_frame_add_layer (sl_page_edit_frame (filling, 0), bar);

  link_by_press (project, spinning, filling);
  link_by_press (project, filling, spinning);
}

/* A kit takes as many as it has keys for. With one key to spare, it gets a second bank. */
static const struct
{
  const char *id;
  const char *label;
  const char *icon;
  SlKeyType type;
} controls[] = {
  { "mute", N_ ("Mute"), "mute", SL_KEY_TOGGLE },     { "speed", N_ ("Speed"), NULL, SL_KEY_CYCLE },
  { "light", N_ ("Light"), "lamp", SL_KEY_TOGGLE },   { "start", N_ ("Start"), "play", SL_KEY_BUTTON },
  { "cool", N_ ("Cool"), "snowflake", SL_KEY_RADIO }, { "fan", N_ ("Fan"), "fan", SL_KEY_RADIO },
  { "heat", N_ ("Heat"), "flame", SL_KEY_RADIO },
};

static const char *
check_panel (const SlKit *kit)
{
  return sl_kit_list_pushbuttons (kit) == 0 ? _ ("A panel needs pushbuttons, and this kit has none") : NULL;
}

static void
fill_panel (SlProject *project)
{
  SlPage *card = sl_project_add_panel (project, NULL);
  SlPanel *panel = sl_page_edit_panel (card);
  const char *bank = sl_panel_get_bank (panel, 0)->id;
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);

  sl_page_set_position (card, 0, 0);
  for (guint i = 0; i < G_N_ELEMENTS (controls) && sl_kit_get_pushbutton (project->kit, i + 1) != NULL; i++)
    {
      SlPanelKey key = sl_panel_key_make (controls[i].id, bank, i + 1, _ (controls[i].label));

      key.type = controls[i].type;
      key.look.icon = g_intern_string (controls[i].icon);
      if (key.type == SL_KEY_RADIO)
        key.group = g_intern_static_string ("mode");
      if (key.type == SL_KEY_CYCLE)
        {
          sl_panel_key_add_choice (&key, "slow", _ ("Slow"));
          sl_panel_key_add_choice (&key, "fast", _ ("Fast"));
        }
      g_array_append_val (panel->keys, key);
    }

  if (sl_panel_list_free_displays (panel, project->kit, bank) != 0)
    sl_project_join_banks (project, card->id, bank, sl_project_add_bank (project, card->id, _ ("More")),
                           losses);
}

const SlStarter sl_starters[] = {
  { "empty", N_ ("Empty"), N_ ("Nothing yet. Add a menu, or draw pages and arrows.") },
  { "appliance", N_ ("Appliance Menu"), N_ ("A washer’s menu, with a program to choose and a heat to set."),
    check_menu, fill_appliance },
  { "settings", N_ ("Settings"), N_ ("A menu of values and choices, on two levels."), check_menu,
    fill_settings },
  { "panel", N_ ("Control Panel"), N_ ("Toggles, a radio group and a cycle, laid out on the keys."),
    check_panel, fill_panel },
  { "animation", N_ ("Animation"),
    N_ ("A fan that spins and a bar that fills. A press changes between them."), check_animation,
    fill_animation },
  { NULL },
};

const SlStarter *
sl_starter_find (const char *id)
{
  for (const SlStarter *starter = sl_starters; starter->id != NULL; starter++)
    if (g_str_equal (starter->id, id))
      return starter;
  return sl_starters;
}

const char *
sl_starter_check (const SlStarter *self, const SlKit *kit)
{
  return self->check != NULL ? self->check (kit) : NULL;
}

SlProject *
sl_starter_make (const SlStarter *self, const SlKit *kit)
{
  SlProject *project = sl_project_new (kit);

  if (self->fill != NULL && sl_starter_check (self, kit) == NULL)
    self->fill (project);
  return project;
}
