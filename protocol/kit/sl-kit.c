/* What a kit and its displays can do. */
#include "protocol/kit/sl-kit.h"

#include <glib/gi18n.h>
#include <string.h>

const SlKit *
sl_family_find_kit (const SlFamily *self, const char *id)
{
  for (guint i = 0; i < self->n_kits; i++)
    if (g_ascii_strcasecmp (self->kits[i].id, id) == 0)
      return &self->kits[i];

  return NULL;
}

const SlKit *
sl_kit_with_modules (const SlKit *self, guint n_modules)
{
  g_return_val_if_fail (self->is_modular && n_modules >= 1 && n_modules <= SL_MAX_MODULES, self);

  /* A modular kit is a run of rows, one for each count. */
  return self - self->n_displays + n_modules;
}

const SlDisplay *
sl_kit_get_display (const SlKit *self, guint number)
{
  guint first = self->displays[0].number;

  return number >= first && number - first < self->n_displays ? &self->displays[number - first] : NULL;
}

const SlDisplay *
sl_kit_find_display (const SlKit *self, const char *id)
{
  for (guint i = 0; i < self->n_displays; i++)
    if (g_ascii_strcasecmp (self->displays[i].id, id) == 0)
      return &self->displays[i];

  return NULL;
}

const SlBank *
sl_kit_get_bank (const SlKit *self, SlBankId id)
{
  for (guint i = 0; i < self->n_displays; i++)
    if (self->displays[i].bank->index == id)
      return self->displays[i].bank;

  return NULL;
}

const SlSetting *
sl_kit_find_setting (const SlKit *self, const char *id)
{
  for (guint i = 0; i < self->family->n_settings; i++)
    if (g_ascii_strcasecmp (self->family->settings[i].id, id) == 0)
      return &self->family->settings[i];

  return NULL;
}

gboolean
sl_kit_has_timers (const SlKit *self)
{
  return self->family->shortest_step_ms > 0;
}

gboolean
sl_kit_has_field (const SlKit *self, const SlBank *bank, const SlField *field)
{
  return !bank->grows_with_displays || field->display <= self->n_displays;
}

SlBlock
sl_kit_make_block (const SlKit *self, const SlBank *bank)
{
  return (SlBlock){ .size = bank->block_size + (bank->grows_with_displays ? self->n_displays : 0) };
}

gboolean
sl_display_has_trigger (const SlDisplay *self, SlTrigger trigger)
{
  return sl_bank_find_link (self->bank, trigger, self->number) != NULL;
}

gboolean
sl_display_has_backlight (const SlDisplay *self)
{
  return sl_bank_find_field (self->bank, SL_FIELD_LED_ON) != NULL;
}

char *
sl_display_dup_label (const SlDisplay *self)
{
  return self->number == SL_DISPLAY_ROCKER ? g_strdup (_ ("Rocker"))
                                           : g_strdup_printf (_ ("Display %u"), self->number);
}

/* Copies the visible part between two pictures; only colour screens are ever cropped. */
static GBytes *
move_visible_part (const SlDisplay *self, GBytes *picture, gboolean to_stored)
{
  const gsize pixel_size = 2;
  gsize size = sl_screen_get_picture_size (to_stored ? self->stored_screen : self->screen);
  const guint8 *source = g_bytes_get_data (picture, NULL);
  guint8 *target;

  if (self->screen == self->stored_screen)
    return g_bytes_ref (picture);

  target = g_malloc0 (size);
  for (gsize y = 0; y < (gsize) self->screen->height; y++)
    {
      gsize shown = y * self->screen->width * pixel_size;
      gsize stored = (y * self->stored_screen->width + self->stored_x) * pixel_size;

      memcpy (target + (to_stored ? stored : shown), source + (to_stored ? shown : stored),
              self->screen->width * pixel_size);
    }

  return g_bytes_new_take (target, size);
}

GBytes *
sl_display_store_picture (const SlDisplay *self, GBytes *picture)
{
  return move_visible_part (self, picture, TRUE);
}

GBytes *
sl_display_crop_picture (const SlDisplay *self, GBytes *stored)
{
  return move_visible_part (self, stored, FALSE);
}

GPtrArray *
sl_kit_list_screens (const SlKit *self)
{
  GPtrArray *displays = g_ptr_array_new ();

  for (guint i = 0; i < self->n_displays; i++)
    if (i == 0 || self->displays[i].stored_screen != self->displays[i - 1].stored_screen)
      g_ptr_array_add (displays, (gpointer) &self->displays[i]);
  return displays;
}

gboolean
sl_kit_has_flash (const SlKit *self)
{
  return self->family->erase_ms > 0;
}
