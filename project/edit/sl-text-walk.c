/* Goes through every text that the user has written. */
#include "project/edit/sl-text-walk.h"

#include "project/model/sl-part.h"
#include "project/render/sl-render.h"

typedef struct
{
  SlProject *project;
  SlRewriteFunc func;
  gpointer data;
  /* From the name of each shared layer that has been offered to its new text, or to NULL. */
  GHashTable *shared;
  /* The copy of a card that is being gone through, and whether its part has been changed. */
  SlPage *card;
  gboolean has_changed_part;
} Walk;

static char *
rewrite_layer (Walk *self, const SlLayer *layer, const SlTextPlace *place)
{
  /* The text of a slot is only a sample of what will be put there. */
  if (layer->text == NULL || layer->slot != SL_SLOT_NONE)
    return NULL;
  if (layer->shared_name == NULL)
    return self->func (layer->text, place, self->data);

  if (!g_hash_table_contains (self->shared, layer->shared_name))
    g_hash_table_insert (self->shared, (gpointer) layer->shared_name,
                         self->func (layer->text, place, self->data));
  return g_strdup (g_hash_table_lookup (self->shared, layer->shared_name));
}

/* Returns a frame to take its place, or NULL. */
static SlFrame *
rewrite_frame (Walk *self, const SlFrame *frame, SlTextPlace place)
{
  SlFrame *copy = NULL;

  for (place.layer = 0; place.layer < frame->layers->len; place.layer++)
    {
      char *text = rewrite_layer (self, sl_frame_get_layer (frame, place.layer), &place);
      SlLayer *layer;

      if (text == NULL)
        continue;

      if (copy == NULL)
        copy = sl_frame_copy (frame);
      layer = sl_frame_get_layer (copy, place.layer);
      g_free (layer->text);
      layer->text = text;
      sl_layer_render_glyphs (layer);
    }
  return copy;
}

static void
rewrite_name (Walk *self, const SlPage *page)
{
  g_autofree char *name = NULL;

  if (page->name != NULL)
    name = self->func (page->name, &(SlTextPlace){ SL_PLACE_NAME, page->id }, self->data);
  if (name != NULL)
    sl_page_set_name (sl_project_edit_page (self->project, page->id), name);
}

static void
rewrite_frames (Walk *self, const char *id)
{
  guint n_frames = sl_project_find_page (self->project, id)->frames->len;

  for (guint i = 0; i < n_frames; i++)
    {
      SlFrame *frame = rewrite_frame (self, sl_page_get_frame (sl_project_find_page (self->project, id), i),
                                      (SlTextPlace){ SL_PLACE_LAYER, id, i });
      GPtrArray *frames;

      if (frame == NULL)
        continue;

      frames = sl_project_edit_page (self->project, id)->frames;
      sl_frame_unref (frames->pdata[i]);
      frames->pdata[i] = frame;
    }
}

static void
visit_label (char **label, const char *page_id, gboolean is_symbol, gpointer data)
{
  Walk *self = data;
  char *text;

  if (label == &self->card->name)
    return;

  text = self->func (*label, &(SlTextPlace){ SL_PLACE_LABEL, page_id }, self->data);
  if (text == NULL)
    return;

  g_free (*label);
  *label = text;
  self->has_changed_part = TRUE;
}

static void
visit_drawing (SlFrame **drawing, const char *page_id, gpointer data)
{
  Walk *self = data;
  SlFrame *frame = rewrite_frame (self, *drawing, (SlTextPlace){ SL_PLACE_DRAWING, page_id });

  if (frame == NULL)
    return;

  sl_frame_unref (*drawing);
  *drawing = frame;
  self->has_changed_part = TRUE;
}

/* A part that stays as it is must stay the same object, or it would be expanded again. */
static void
rewrite_part (Walk *self, const char *id)
{
  g_autoptr (SlPage) trial = sl_page_copy (sl_project_find_page (self->project, id));
  SlPage *card;

  self->card = trial;
  self->has_changed_part = FALSE;
  sl_page_edit_part (trial)->kind->visit (trial, &(SlPartVisitor){ visit_label, visit_drawing, self });
  self->card = NULL;
  if (!self->has_changed_part)
    return;

  card = sl_project_edit_page (self->project, id);
  sl_part_unref (card->part);
  card->part = sl_part_ref (trial->part);
}

static void
rewrite_style (Walk *self, const char *id)
{
  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      {
        const SlFrame *before = sl_project_find_style (self->project, id)->templates[screen][role];
        SlTextPlace place = { SL_PLACE_TEMPLATE, id, .screen = screen, .role = role };
        SlFrame *frame = before != NULL ? rewrite_frame (self, before, place) : NULL;

        if (frame != NULL)
          sl_style_set_template (sl_project_edit_style (self->project, id), &sl_screens[screen], role, frame);
      }
}

static void
rewrite_note (Walk *self, SlNote *note)
{
  char *text = self->func (note->text, &(SlTextPlace){ SL_PLACE_NOTE, note->id }, self->data);

  if (text == NULL)
    return;

  g_free (note->text);
  note->text = text;
}

void
sl_project_rewrite_texts (SlProject *self, SlRewriteFunc func, gpointer data)
{
  g_autoptr (GHashTable) shared = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  Walk walk = { self, func, data, shared };

  for (guint i = 0; i < self->pages->len; i++)
    {
      const char *id = sl_project_get_page (self, i)->id;

      rewrite_name (&walk, sl_project_get_page (self, i));
      if (sl_project_get_page (self, i)->part != NULL)
        rewrite_part (&walk, id);
      else
        rewrite_frames (&walk, id);
    }
  for (guint i = 0; i < self->styles->len; i++)
    rewrite_style (&walk, sl_project_get_style (self, i)->id);
  for (guint i = 0; i < self->notes->len; i++)
    rewrite_note (&walk, sl_project_get_note (self, i));
}
