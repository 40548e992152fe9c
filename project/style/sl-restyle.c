/* Changes a style as a whole, and gives a project the styles that its parts ask for. */
#include "project/style/sl-restyle.h"

#include "project/model/sl-layer-options.h"
#include "project/model/sl-part.h"
#include "project/render/sl-render.h"
#include "project/style/sl-built-in-styles.h"
#include "project/style/sl-typecase.h"

#include <string.h>

typedef struct
{
  const char *font;
  int size;
} Type;

/* Returns whether anything has changed. */
static gboolean
retype_layer (SlLayer *layer, Type from, Type to)
{
  Type before = { layer->font, layer->size };

  if (layer->type != SL_LAYER_TEXT || layer->shared_name != NULL)
    return FALSE;

  if (layer->font == from.font)
    layer->font = to.font;
  layer->size = CLAMP (layer->size + to.size - from.size, 1, SL_MAX_TEXT_SIZE);
  return layer->font != before.font || layer->size != before.size;
}

static void
retype_templates (SlStyle *self, Type from, Type to)
{
  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      {
        SlFrame *frame;

        if (self->templates[screen][role] == NULL)
          continue;

        frame = sl_frame_copy (self->templates[screen][role]);
        for (guint i = 0; i < frame->layers->len; i++)
          if (retype_layer (sl_frame_get_layer (frame, i), from, to))
            sl_layer_render_glyphs (sl_frame_get_layer (frame, i));
        sl_style_set_template (self, &sl_screens[screen], role, frame);
      }
}

static Type
get_type (const SlStyle *self)
{
  return (Type){ self->font, self->size };
}

void
sl_style_set_font (SlStyle *self, const char *font, int size, gboolean is_bold)
{
  Type before = get_type (self);

  self->font = g_intern_string (font);
  self->size = size;
  self->is_bold = is_bold;
  retype_templates (self, before, get_type (self));
}

void
sl_style_set_inks (SlStyle *self, SlInks inks)
{
  self->inks = inks;
  retype_templates (self, get_type (self), get_type (self));
}

gboolean
sl_kit_uses_template (const SlKit *kit, const SlScreen *screen, SlTemplateRole role)
{
  gboolean is_for_keys = role >= SL_TEMPLATE_ENTER;

  for (const SlDisplay *display = kit->displays; display < kit->displays + kit->n_displays; display++)
    if (display->screen == screen && (!is_for_keys || sl_display_has_trigger (display, SL_TRIGGER_PRESS)))
      return TRUE;
  return FALSE;
}

static gboolean
lacks_template (const SlStyle *self, const SlKit *kit, SlScreenId screen, SlTemplateRole role)
{
  return self->templates[screen][role] == NULL && sl_kit_uses_template (kit, &sl_screens[screen], role);
}

static SlFrame *
make_template (const SlStyle *self, const SlScreen *screen, SlTemplateRole role, SlGlyphStore *glyphs)
{
  const SlBuiltInStyle *base = sl_built_in_style_find (self->base);
  Type usual = { g_intern_static_string (SL_DEFAULT_FONT), SL_DEFAULT_TEXT_SIZE };
  SlFrame *frame = sl_built_in_style_make_template (base != NULL ? base : sl_built_in_styles, screen, role);

  for (guint i = 0; i < frame->layers->len; i++)
    {
      retype_layer (sl_frame_get_layer (frame, i), usual, get_type (self));
      sl_typecase_set (&(SlTypecase){ glyphs }, sl_frame_get_layer (frame, i));
    }
  return frame;
}

void
sl_style_furnish (SlStyle *self, const SlKit *kit, SlGlyphStore *glyphs)
{
  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      if (lacks_template (self, kit, screen, role))
        sl_style_set_template (self, &sl_screens[screen], role,
                               make_template (self, &sl_screens[screen], role, glyphs));
}

static gboolean
needs_furnishing (const SlProject *self, const SlPart *part)
{
  const SlStyle *style = part != NULL ? sl_project_find_style (self, part->style) : NULL;

  if (style == NULL)
    return part != NULL;

  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      if (lacks_template (style, self->kit, screen, role))
        return TRUE;
  return FALSE;
}

void
sl_project_furnish_styles (SlProject *self)
{
  for (guint i = 0; i < self->pages->len; i++)
    {
      const SlPart *part = sl_project_get_page (self, i)->part;

      if (!needs_furnishing (self, part))
        continue;

      if (sl_project_find_style (self, part->style) == NULL)
        {
          const SlBuiltInStyle *base = sl_built_in_style_find (part->style);

          sl_project_take_style (self,
                                 sl_style_new (part->style, base != NULL ? base->id : SL_DEFAULT_STYLE));
        }
      sl_style_furnish (sl_project_edit_style (self, part->style), self->kit, self->glyphs);
    }
}

static gboolean
is_built_in_template (const SlFrame *frame, const SlBuiltInStyle *base, const SlScreen *screen,
                      SlTemplateRole role)
{
  g_autoptr (SlFrame) built_in = sl_built_in_style_make_template (base, screen, role);

  if (built_in->layers->len != frame->layers->len)
    return FALSE;

  for (guint i = 0; i < frame->layers->len; i++)
    if (sl_frame_get_layer (frame, i)->is_hidden ||
        !sl_layer_is_alike (sl_frame_get_layer (frame, i), sl_frame_get_layer (built_in, i)))
      return FALSE;
  return TRUE;
}

gboolean
sl_style_has_settings_of (const SlStyle *self, const SlStyle *other)
{
  if (self->font != other->font || self->size != other->size || self->is_bold != other->is_bold)
    return FALSE;
  return self->overflow == other->overflow && memcmp (&self->inks, &other->inks, sizeof self->inks) == 0;
}

gboolean
sl_style_is_like_its_base (const SlStyle *self)
{
  const SlBuiltInStyle *base = sl_built_in_style_find (self->base);
  g_autoptr (SlStyle) usual = sl_style_new (self->id, self->base);

  if (base == NULL || !sl_style_has_settings_of (self, usual))
    return FALSE;

  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      if (self->templates[screen][role] != NULL &&
          !is_built_in_template (self->templates[screen][role], base, &sl_screens[screen], role))
        return FALSE;
  return TRUE;
}

gboolean
sl_style_is_untouched (const SlStyle *self)
{
  return self->id == self->base && sl_style_is_like_its_base (self);
}

guint
sl_project_count_style_users (const SlProject *self, const char *style_id)
{
  guint count = 0;

  for (guint i = 0; i < self->pages->len; i++)
    {
      const SlPart *part = sl_project_get_page (self, i)->part;

      count += part != NULL && part->style == style_id;
    }
  return count;
}

void
sl_project_drop_spare_styles (SlProject *self)
{
  for (guint i = self->styles->len; i-- > 0;)
    if (sl_project_count_style_users (self, sl_project_get_style (self, i)->id) == 0 &&
        sl_style_is_untouched (sl_project_get_style (self, i)))
      g_ptr_array_remove_index (self->styles, i);
}
