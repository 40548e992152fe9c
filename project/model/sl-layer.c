/* One thing drawn on a frame. */
#include "project/model/sl-layer.h"

#include "project/file/sl-path.h"
#include "project/model/sl-layer-options.h"
#include "project/model/sl-text.h"
#include "protocol/base/sl-hex.h"

#include <glib/gi18n.h>
#include <string.h>

#define KEY_LENGTH 16
#define TITLE_LENGTH 40

static const struct
{
  const char *id;
  const char *label;
} types[SL_N_LAYER_TYPES] = {
  { "image", N_ ("Picture") },   { "text", N_ ("Text") },     { "rectangle", N_ ("Rectangle") },
  { "ellipse", N_ ("Ellipse") }, { "line", N_ ("Line") },     { "bar", N_ ("Progress Bar") },
  { "icon", N_ ("Icon") },       { "pixels", N_ ("Pixels") },
};

const char *
sl_layer_type_get_id (SlLayerType self)
{
  return types[self].id;
}

const char *
sl_layer_type_get_label (SlLayerType self)
{
  return _ (types[self].label);
}

static const struct
{
  SlInk ink;
  const char *word;
} named_inks[] = { { SL_INK_FOREGROUND, "foreground" },
                   { SL_INK_BACKGROUND, "background" },
                   { SL_INK_ACCENT, "accent" },
                   { SL_INK_MUTED, "muted" } };

gboolean
sl_rgb_parse (const char *text, SlRgb *rgb)
{
  return text[0] == '#' && strlen (text) == strlen ("#RRGGBB") &&
         sl_hex_parse_number (text + 1, SL_RGB_WHITE, rgb);
}

gboolean
sl_ink_parse (const char *text, SlInk *ink)
{
  for (guint i = 0; i < G_N_ELEMENTS (named_inks); i++)
    if (g_ascii_strcasecmp (text, named_inks[i].word) == 0)
      {
        *ink = named_inks[i].ink;
        return TRUE;
      }
  return sl_rgb_parse (text, ink);
}

const char *
sl_ink_get_word (SlInk self)
{
  for (guint i = 0; i < G_N_ELEMENTS (named_inks); i++)
    if (named_inks[i].ink == self)
      return named_inks[i].word;
  return NULL;
}

SlLayer
sl_layer_make (SlLayerType type)
{
  SlLayer layer = { .type = type,
                    .ink = SL_INK_FOREGROUND,
                    .font = g_intern_static_string (SL_DEFAULT_FONT) };

  for (const SlLayerOption *option = sl_layer_next_option (type, NULL); option != NULL;
       option = sl_layer_next_option (type, option))
    if (option->kind != SL_OPTION_FONT && option->kind != SL_OPTION_ICON)
      sl_layer_set_option (&layer, option, option->initial);
  return layer;
}

SlLayer
sl_layer_make_image (SlImage *image, const char *path)
{
  SlLayer layer = sl_layer_make (SL_LAYER_IMAGE);

  layer.image = sl_image_ref (image);
  layer.path = path != NULL ? sl_path_make_absolute (path, NULL) : NULL;
  return layer;
}

SlLayer
sl_layer_make_text (const char *text, int x, int y)
{
  SlLayer layer = sl_layer_make (SL_LAYER_TEXT);

  layer.x = x;
  layer.y = y;
  layer.text = sl_text_make_savable (text);
  return layer;
}

SlLayer
sl_layer_make_rectangle (int x, int y, int width, int height)
{
  SlLayer layer = sl_layer_make (SL_LAYER_RECTANGLE);

  layer.x = x;
  layer.y = y;
  layer.width = width;
  layer.height = height;
  return layer;
}

SlLayer
sl_layer_copy (const SlLayer *self)
{
  SlLayer copy = *self;

  copy.path = g_strdup (self->path);
  copy.text = g_strdup (self->text);
  if (copy.image != NULL)
    sl_image_ref (copy.image);
  if (copy.glyphs.bits != NULL)
    g_bytes_ref (copy.glyphs.bits);
  return copy;
}

void
sl_layer_clear (SlLayer *self)
{
  g_clear_pointer (&self->image, sl_image_unref);
  g_clear_pointer (&self->path, g_free);
  g_clear_pointer (&self->text, g_free);
  g_clear_pointer (&self->glyphs.bits, g_bytes_unref);
}

/* Saved files hold these keys, so the recipes are part of the format. */
char *
sl_layer_dup_glyphs_key (const SlLayer *self)
{
  g_autofree char *shrinking = self->shrinks ? g_strdup_printf (" %d", self->height) : g_strdup ("");
  g_autofree char *recipe =
      self->type == SL_LAYER_ICON
          ? g_strdup_printf ("%s %d %d", self->icon, self->width, self->height)
          : g_strdup_printf ("%s\n%d %d %d %d%s\n%s", self->font, self->size, self->is_bold ? 1 : 0,
                             self->alignment, self->width, shrinking, self->text);
  g_autofree char *digest = g_compute_checksum_for_string (G_CHECKSUM_MD5, recipe, -1);

  return g_strndup (digest, KEY_LENGTH);
}

char *
sl_layer_dup_title (const SlLayer *self)
{
  if (self->shared_name != NULL)
    return g_strdup (self->shared_name);
  if (self->path != NULL)
    return g_filename_display_basename (self->path);
  if (self->text != NULL && *self->text != '\0')
    return g_strdelimit (g_utf8_substring (self->text, 0, MIN (g_utf8_strlen (self->text, -1), TITLE_LENGTH)),
                         "\n\t", ' ');
  return g_strdup (sl_layer_type_get_label (self->type));
}
