/* Works out what a key's look leaves to its key, its type and the style. */
#include "project/parts/panel/sl-panel.h"

/* Backlights are RRGGBB11. */
#define LED_DIM_WHITE 0x57
#define LED_GREEN 0x33
#define LED_AMBER 0xE3
#define LED_SKY_BLUE 0x6F
#define LED_STEP (1 << 2)

static guint
measure_distance (SlRgb a, SlRgb b)
{
  guint distance = 0;

  for (guint shift = 0; shift <= 16; shift += 8)
    distance += ABS ((int) (a >> shift & 0xFF) - (int) (b >> shift & 0xFF));
  return distance;
}

guint8
sl_rgb_find_nearest_led (SlRgb self)
{
  guint8 nearest = SL_LED_OFF;

  for (guint led = SL_LED_OFF; led <= SL_LED_WHITE; led += LED_STEP)
    if (measure_distance (sl_rgb_from_led (led), self) < measure_distance (sl_rgb_from_led (nearest), self))
      nearest = led;
  return nearest;
}

/* The nearest of the backlight's colours, at its full brightness. */
static guint8
get_led_like (SlRgb color)
{
  guint channels[] = { color >> 16 & 0xFF, color >> 8 & 0xFF, color & 0xFF };
  guint brightest = MAX (MAX (channels[0], channels[1]), MAX (channels[2], 1));
  guint led = 0;

  for (guint i = 0; i < G_N_ELEMENTS (channels); i++)
    led = (led | (channels[i] * 3 + brightest / 2) / brightest) << 2;
  return led | SL_LED_OFF;
}

static guint8
get_usual_led (SlKeyType type, gboolean is_on)
{
  if (type == SL_KEY_TOGGLE)
    return is_on ? LED_GREEN : LED_DIM_WHITE;
  if (type == SL_KEY_RADIO)
    return is_on ? LED_AMBER : LED_DIM_WHITE;
  return type == SL_KEY_BANK ? LED_SKY_BLUE : SL_LED_WHITE;
}

/* A choice has whatever it does not set from its key; being on, only the label and the icon. */
static void
inherit (SlKeyLook *look, const SlPanelKey *key)
{
  if (look->label == NULL)
    look->label = key->look.label;
  if (look->icon == NULL)
    look->icon = key->look.icon;
  if (key->type != SL_KEY_CYCLE)
    return;

  if (look->led_on == SL_NO_LED && look->color == SL_NO_COLOR)
    {
      look->led_on = key->look.led_on;
      look->led_off = look->led_off != SL_NO_LED ? look->led_off : key->look.led_off;
    }
  if (look->color == SL_NO_COLOR)
    look->color = key->look.color;
  if (look->text_color == SL_NO_COLOR)
    look->text_color = key->look.text_color;
  if (look->drawing == NULL)
    look->drawing = key->look.drawing;
}

SlKeyLook
sl_panel_key_resolve_look (const SlPanelKey *self, const SlKeyLook *own, SlInks inks)
{
  gboolean is_on = own == &self->on_look;
  SlKeyLook look = *own;

  inherit (&look, self);
  if (look.led_on == SL_NO_LED)
    look.led_on = look.color != SL_NO_COLOR ? get_led_like (look.color) : get_usual_led (self->type, is_on);
  if (look.led_off == SL_NO_LED)
    look.led_off = look.led_on;

  if (look.text_color == SL_NO_COLOR && look.color != SL_NO_COLOR)
    look.text_color = sl_rgb_get_luma (look.color) < SL_DEFAULT_THRESHOLD ? SL_RGB_WHITE : SL_RGB_BLACK;
  if (look.text_color == SL_NO_COLOR)
    look.text_color = inks.foreground;
  if (look.color == SL_NO_COLOR)
    look.color = is_on ? inks.accent : inks.background;
  return look;
}
