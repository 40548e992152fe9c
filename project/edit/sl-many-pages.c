/* Edits several pages together. */
#include "project/edit/sl-many-pages.h"

#include "project/model/sl-frames.h"
#include "project/model/sl-shared-layers.h"
#include "project/paint/sl-background.h"
#include "project/render/sl-render.h"

static void
count (SlSurvey *self, guint value)
{
  if (!self->is_found)
    *self = (SlSurvey){ .is_found = TRUE, .value = value };
  self->is_mixed |= value != self->value;
}

static void
survey_frame (SlSurvey *self, const SlFrame *frame, const SlScreen *screen, SlTrait trait)
{
  if (trait == SL_TRAIT_DURATION)
    count (self, frame->duration_ms);
  if (trait == SL_TRAIT_BACKGROUND)
    count (self, sl_frame_get_background (frame, screen));

  for (guint i = 0; trait == SL_TRAIT_INK && i < frame->layers->len; i++)
    if (sl_layer_has_glyphs (sl_frame_get_layer (frame, i)))
      count (self, sl_frame_get_layer (frame, i)->ink);
}

SlSurvey
sl_project_survey (const SlProject *self, const GPtrArray *pages, SlTrait trait)
{
  SlSurvey survey = { 0 };

  for (guint i = 0; i < pages->len; i++)
    {
      const SlPage *page = pages->pdata[i];
      const SlDisplay *display = sl_project_get_display_of (self, page);

      if (trait == SL_TRAIT_LED_ON && sl_display_has_backlight (display))
        count (&survey, page->led_on);
      if (trait == SL_TRAIT_LED_OFF && sl_display_has_backlight (display))
        count (&survey, page->led_off);
      for (guint j = 0; j < page->frames->len; j++)
        survey_frame (&survey, sl_page_get_frame (page, j), display->screen, trait);
    }
  return survey;
}

typedef struct
{
  gboolean takes_icons;
  SlLayerFunc func;
  gpointer data;
  /* From the name of each shared layer that was changed to a frame that has it so. */
  GHashTable *shared;
} Lettering;

static void
edit_layer (const Lettering *self, SlFrame *frame, SlLayer *layer, const SlScreen *screen)
{
  int old_size = layer->size;
  int new_size;

  self->func (layer, self->data);
  if (layer->shared_name != NULL)
    g_hash_table_insert (self->shared, (gpointer) layer->shared_name, sl_frame_ref (frame));
  if (layer->type != SL_LAYER_TEXT)
    return;

  /* Whether it is centred goes by the size that it had. */
  new_size = layer->size;
  layer->size = old_size;
  sl_frame_set_text (frame, layer, screen, layer->text, new_size);
}

static gboolean
takes_layer (const Lettering *self, const SlLayer *layer)
{
  return self->takes_icons ? sl_layer_has_glyphs (layer) : layer->type == SL_LAYER_TEXT;
}

static void
edit_frame (const Lettering *self, SlPage *page, guint position, const SlScreen *screen)
{
  SlFrame *frame = NULL;

  for (guint i = 0; i < sl_page_get_frame (page, position)->layers->len; i++)
    {
      if (!takes_layer (self, sl_frame_get_layer (sl_page_get_frame (page, position), i)))
        continue;

      if (frame == NULL)
        frame = sl_page_edit_frame (page, position);
      edit_layer (self, frame, sl_frame_get_layer (frame, i), screen);
    }
}

static void
edit_lettering (SlProject *self, const GPtrArray *pages, Lettering lettering)
{
  g_autoptr (GHashTable) shared = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) sl_frame_unref);
  GHashTableIter iter;
  gpointer name;
  gpointer frame;

  lettering.shared = shared;
  for (guint i = 0; i < pages->len; i++)
    {
      SlPage *page = sl_project_edit_page (self, ((const SlPage *) pages->pdata[i])->id);

      for (guint j = 0; j < page->frames->len; j++)
        edit_frame (&lettering, page, j, sl_project_get_display_of (self, page)->screen);
    }

  g_hash_table_iter_init (&iter, shared);
  while (g_hash_table_iter_next (&iter, &name, &frame))
    sl_project_update_shared_layer (self,
                                    sl_frame_get_layer (frame, sl_frame_find_shared_layer (frame, name)));
}

void
sl_project_edit_texts (SlProject *self, const GPtrArray *pages, SlLayerFunc func, gpointer data)
{
  edit_lettering (self, pages, (Lettering){ .func = func, .data = data });
}

GPtrArray *
sl_pages_list_texts (const GPtrArray *pages)
{
  GPtrArray *texts = g_ptr_array_new ();

  for (guint i = 0; i < pages->len; i++)
    for (guint j = 0; j < ((const SlPage *) pages->pdata[i])->frames->len; j++)
      {
        const SlFrame *frame = sl_page_get_frame (pages->pdata[i], j);

        for (guint k = 0; k < frame->layers->len; k++)
          if (sl_frame_get_layer (frame, k)->type == SL_LAYER_TEXT)
            g_ptr_array_add (texts, sl_frame_get_layer (frame, k));
      }
  return texts;
}

static void
set_ink (SlLayer *layer, gpointer ink)
{
  layer->ink = *(const SlInk *) ink;
}

static gboolean
can_take (const SlDisplay *display, SlTrait trait, guint value)
{
  if (trait == SL_TRAIT_LED_ON || trait == SL_TRAIT_LED_OFF)
    return sl_display_has_backlight (display);
  if (trait == SL_TRAIT_DURATION)
    return TRUE;
  return value > SL_RGB_WHITE || display->screen->format == SL_PIXELS_BGR565;
}

static void
set_page_trait (SlPage *page, const SlScreen *screen, SlTrait trait, guint value)
{
  switch (trait)
    {
    case SL_TRAIT_BACKGROUND:
      for (guint i = 0; i < page->frames->len; i++)
        sl_frame_set_background (sl_page_edit_frame (page, i), screen, value);
      break;
    case SL_TRAIT_DURATION:
      sl_page_set_durations (page, (SlFrameRange){ 0, page->frames->len }, value);
      break;
    case SL_TRAIT_LED_ON:
      /* A page that did not blink does not start to. */
      if (page->led_off == page->led_on)
        page->led_off = value;
      page->led_on = value;
      break;
    default:
      page->led_off = value;
    }
}

void
sl_project_set_trait (SlProject *self, const GPtrArray *pages, SlTrait trait, guint value)
{
  g_autoptr (GPtrArray) takers = g_ptr_array_new ();

  for (guint i = 0; i < pages->len; i++)
    if (can_take (sl_project_get_display_of (self, pages->pdata[i]), trait, value))
      g_ptr_array_add (takers, pages->pdata[i]);

  if (trait == SL_TRAIT_INK)
    {
      edit_lettering (self, takers, (Lettering){ .takes_icons = TRUE, .func = set_ink, .data = &value });
      return;
    }

  for (guint i = 0; i < takers->len; i++)
    {
      SlPage *page = sl_project_edit_page (self, ((const SlPage *) takers->pdata[i])->id);

      set_page_trait (page, sl_project_get_display_of (self, page)->screen, trait, value);
    }
}
