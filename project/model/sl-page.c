/* A page and its frames. */
#include "project/model/sl-page.h"

#include "project/model/sl-part.h"
#include "project/model/sl-text.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <string.h>

SlFrame *
sl_frame_new (guint duration_ms)
{
  SlFrame *self = g_new0 (SlFrame, 1);

  g_atomic_ref_count_init (&self->ref_count);
  self->duration_ms = duration_ms;
  self->layers = g_array_new (FALSE, FALSE, sizeof (SlLayer));
  g_array_set_clear_func (self->layers, (GDestroyNotify) sl_layer_clear);
  return self;
}

SlFrame *
sl_frame_copy (const SlFrame *self)
{
  SlFrame *copy = sl_frame_new (self->duration_ms);

  copy->is_template = self->is_template;
  copy->inks = self->inks;
  for (guint i = 0; i < self->layers->len; i++)
    sl_frame_add_layer (copy, sl_layer_copy (sl_frame_get_layer (self, i)));
  return copy;
}

SlFrame *
sl_frame_ref (SlFrame *self)
{
  g_atomic_ref_count_inc (&self->ref_count);
  return self;
}

void
sl_frame_unref (SlFrame *self)
{
  if (!g_atomic_ref_count_dec (&self->ref_count))
    return;

  g_array_unref (self->layers);
  g_bytes_unref (self->rendered);
  g_free (self);
}

void
sl_frame_add_layer (SlFrame *self, SlLayer layer)
{
  g_array_append_val (self->layers, layer);
}

void
sl_frame_move_layer (SlFrame *self, guint from, guint to)
{
  SlLayer layer = sl_layer_copy (sl_frame_get_layer (self, from));

  g_array_remove_index (self->layers, from);
  g_array_insert_val (self->layers, to, layer);
}

int
sl_frame_find_layer (const SlFrame *self, SlLayerType type)
{
  int position = (int) self->layers->len - 1;

  while (position >= 0 && sl_frame_get_layer (self, position)->type != type)
    position--;
  return position;
}

gboolean
sl_frame_has_effects (const SlFrame *self)
{
  for (guint i = 0; i < self->layers->len; i++)
    if (sl_frame_get_layer (self, i)->effect != SL_LAYER_EFFECT_NONE &&
        !sl_frame_get_layer (self, i)->is_hidden)
      return TRUE;
  return FALSE;
}

void
sl_frame_set_picture (SlFrame *self, SlLayer layer)
{
  int position = sl_frame_find_layer (self, SL_LAYER_IMAGE);

  if (position >= 0 && sl_frame_get_layer (self, position)->shared_name == NULL)
    g_array_remove_index (self->layers, position);
  else
    position = self->layers->len > 0 && sl_frame_get_layer (self, 0)->type == SL_LAYER_RECTANGLE ? 1 : 0;
  g_array_insert_val (self->layers, position, layer);
}

SlPage *
sl_page_new (const char *id, guint display)
{
  SlPage *self = g_new0 (SlPage, 1);

  g_atomic_ref_count_init (&self->ref_count);
  self->id = g_intern_string (id);
  self->display = display;
  self->frames = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_frame_unref);
  self->links = g_array_new (FALSE, FALSE, sizeof (SlLink));
  self->led_on = self->led_off = SL_LED_WHITE;
  self->setup = sl_setup_new ();
  return self;
}

SlPage *
sl_page_copy (const SlPage *self)
{
  SlPage *copy = g_memdup2 (self, sizeof *self);

  g_atomic_ref_count_init (&copy->ref_count);
  copy->name = g_strdup (self->name);
  copy->frames = g_ptr_array_new_full (self->frames->len, (GDestroyNotify) sl_frame_unref);
  for (guint i = 0; i < self->frames->len; i++)
    g_ptr_array_add (copy->frames, sl_frame_ref (self->frames->pdata[i]));
  copy->links = g_array_copy (self->links);
  copy->setup = sl_setup_copy (self->setup);
  if (copy->part != NULL)
    sl_part_ref (copy->part);
  return copy;
}

SlPage *
sl_page_ref (SlPage *self)
{
  g_atomic_ref_count_inc (&self->ref_count);
  return self;
}

void
sl_page_unref (SlPage *self)
{
  if (!g_atomic_ref_count_dec (&self->ref_count))
    return;

  g_free (self->name);
  g_ptr_array_unref (self->frames);
  g_array_unref (self->links);
  sl_setup_free (self->setup);
  g_clear_pointer (&self->part, sl_part_unref);
  g_free (self);
}

const char *
sl_page_get_title (const SlPage *self)
{
  return self->name != NULL ? self->name : self->id;
}

void
sl_page_set_name (SlPage *self, const char *name)
{
  char *savable = name != NULL && *name != '\0' ? sl_text_make_savable (name) : NULL;

  g_free (self->name);
  self->name = savable;
}

void
sl_page_set_position (SlPage *self, int x, int y)
{
  self->has_position = TRUE;
  self->x = CLAMP (x, -SL_MAX_COORDINATE, SL_MAX_COORDINATE);
  self->y = CLAMP (y, -SL_MAX_COORDINATE, SL_MAX_COORDINATE);
}

void
sl_page_forget_addresses (SlPage *self)
{
  self->pinned_address = 0;
  memset (self->placed_addresses, 0, sizeof self->placed_addresses);
}

SlFrame *
sl_page_add_frame (SlPage *self, guint duration_ms)
{
  SlFrame *frame = sl_frame_new (duration_ms);

  g_ptr_array_add (self->frames, frame);
  return frame;
}

SlFrame *
sl_page_edit_frame (SlPage *self, guint position)
{
  g_autoptr (SlFrame) shared = self->frames->pdata[position];

  self->frames->pdata[position] = sl_frame_copy (shared);
  return self->frames->pdata[position];
}

gboolean
sl_page_has_effects (const SlPage *self)
{
  for (guint i = 0; i < self->frames->len; i++)
    if (sl_frame_has_effects (sl_page_get_frame (self, i)))
      return TRUE;
  return FALSE;
}

gboolean
sl_page_stays (const SlPage *self)
{
  return sl_page_get_frame (self, self->frames->len - 1)->duration_ms == 0;
}

gboolean
sl_page_has_link (const SlPage *self, SlTrigger trigger, const char *target)
{
  for (guint i = 0; i < self->links->len; i++)
    if (sl_page_get_link (self, i)->trigger == trigger && sl_page_get_link (self, i)->target == target)
      return TRUE;
  return FALSE;
}

static gboolean
holds (const char *text, const char *folded_query)
{
  g_autofree char *folded = text != NULL ? g_utf8_casefold (text, -1) : NULL;

  return folded != NULL && strstr (folded, folded_query) != NULL;
}

gboolean
sl_page_matches (const SlPage *self, const char *folded_query)
{
  for (guint i = 0; i < self->frames->len; i++)
    {
      const SlFrame *frame = sl_page_get_frame (self, i);

      for (guint j = 0; j < frame->layers->len; j++)
        if (holds (sl_frame_get_layer (frame, j)->text, folded_query))
          return TRUE;
    }

  return holds (self->name, folded_query) || holds (self->id, folded_query);
}
