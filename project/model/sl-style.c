/* How a part's pages look. */
#include "project/model/sl-style.h"

#include <glib/gi18n.h>

#define DEFAULT_ACCENT 0x1C71D8

const char *const sl_template_role_ids[] = { "item", "value", "choice", "enter", "key", "key-on", NULL };
const char *const sl_overflow_ids[] = { "scroll", "shrink", NULL };

const char *
sl_template_role_get_label (SlTemplateRole self)
{
  static const char *const labels[] = { N_ ("Item"),      N_ ("Value"), N_ ("Choice"),
                                        N_ ("Enter Key"), N_ ("Key"),   N_ ("Key That Is On") };

  return _ (labels[self]);
}

SlStyle *
sl_style_new (const char *id, const char *base)
{
  SlStyle *self = g_new0 (SlStyle, 1);

  g_atomic_ref_count_init (&self->ref_count);
  self->id = g_intern_string (id);
  self->base = g_intern_string (base);
  self->font = g_intern_static_string (SL_DEFAULT_FONT);
  self->size = SL_DEFAULT_TEXT_SIZE;
  self->inks = (SlInks){ SL_RGB_WHITE, SL_RGB_BLACK, DEFAULT_ACCENT };
  return self;
}

SlStyle *
sl_style_copy (const SlStyle *self)
{
  SlStyle *copy = g_memdup2 (self, sizeof *self);

  g_atomic_ref_count_init (&copy->ref_count);
  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      if (copy->templates[screen][role] != NULL)
        sl_frame_ref (copy->templates[screen][role]);
  return copy;
}

SlStyle *
sl_style_ref (const SlStyle *self)
{
  SlStyle *shared = (SlStyle *) self;

  g_atomic_ref_count_inc (&shared->ref_count);
  return shared;
}

void
sl_style_unref (SlStyle *self)
{
  if (!g_atomic_ref_count_dec (&self->ref_count))
    return;

  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      g_clear_pointer (&self->templates[screen][role], sl_frame_unref);
  g_free (self);
}

void
sl_style_set_template (SlStyle *self, const SlScreen *screen, SlTemplateRole role, SlFrame *frame)
{
  SlFrame **place = &self->templates[screen->index][role];

  frame->is_template = TRUE;
  frame->inks = self->inks;
  frame->rendered_for = NULL;
  g_clear_pointer (place, sl_frame_unref);
  *place = frame;
}
