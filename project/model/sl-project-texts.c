/* Every frame and every text of a project. */
#include "project/model/sl-project-texts.h"

#include "project/model/sl-part.h"

typedef struct
{
  SlFrameFunc on_frame;
  SlTextFunc on_text;
  gpointer data;
} Walk;

static void
walk_text (char **text, const char *page_id, gboolean is_symbol, gpointer data)
{
  const Walk *self = data;

  if (self->on_text != NULL)
    self->on_text (*text, page_id, !is_symbol && sl_text_needs_translation (*text), self->data);
}

static void
walk_frame (SlFrame **frame, const char *page_id, gpointer data)
{
  const Walk *self = data;

  if (self->on_frame != NULL)
    self->on_frame (*frame, page_id, self->data);

  for (guint i = 0; self->on_text != NULL && i < (*frame)->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (*frame, i);

      if (layer->text != NULL && layer->slot == SL_SLOT_NONE)
        self->on_text (layer->text, page_id, sl_text_needs_translation (layer->text), self->data);
    }
}

static void
walk_project (Walk *self, const SlProject *project)
{
  for (guint i = 0; i < project->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (project, i);

      if (page->part != NULL)
        page->part->kind->visit (page, &(SlPartVisitor){ walk_text, walk_frame, self });
      for (guint j = 0; page->part == NULL && j < page->frames->len; j++)
        walk_frame ((SlFrame **) &page->frames->pdata[j], page->id, self);
    }

  for (guint i = 0; i < project->styles->len; i++)
    for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
      for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
        {
          SlFrame *frame = sl_project_get_style (project, i)->templates[screen][role];

          if (frame != NULL)
            walk_frame (&frame, NULL, self);
        }
}

void
sl_project_foreach_frame (const SlProject *self, SlFrameFunc func, gpointer data)
{
  walk_project (&(Walk){ .on_frame = func, .data = data }, self);
}

void
sl_project_foreach_text (const SlProject *self, SlTextFunc func, gpointer data)
{
  walk_project (&(Walk){ .on_text = func, .data = data }, self);
}

typedef struct
{
  SlFrameMapFunc func;
  gpointer data;
  gboolean has_replaced;
} Mapping;

static void
map_frame (SlFrame **frame, const char *page_id, gpointer data)
{
  Mapping *self = data;
  SlFrame *replacement = self->func (*frame, self->data);

  if (replacement == NULL)
    return;

  sl_frame_unref (*frame);
  *frame = replacement;
  self->has_replaced = TRUE;
}

static void
map_card (SlProject *self, const SlPage *card, SlFrameMapFunc func, gpointer data)
{
  g_autoptr (SlPage) trial = sl_page_copy (card);
  Mapping mapping = { func, data };
  SlPage *edited;

  sl_page_edit_part (trial)->kind->visit (trial, &(SlPartVisitor){ NULL, map_frame, &mapping });
  if (!mapping.has_replaced)
    return;

  edited = sl_project_edit_page (self, card->id);
  sl_part_unref (edited->part);
  edited->part = sl_part_ref (trial->part);
}

static void
map_page (SlProject *self, guint position, SlFrameMapFunc func, gpointer data)
{
  for (guint i = 0; i < sl_project_get_page (self, position)->frames->len; i++)
    {
      const SlPage *page = sl_project_get_page (self, position);
      SlFrame *replacement = func (sl_page_get_frame (page, i), data);
      GPtrArray *frames;

      if (replacement == NULL)
        continue;

      frames = sl_project_edit_page (self, page->id)->frames;
      sl_frame_unref (frames->pdata[i]);
      frames->pdata[i] = replacement;
    }
}

static void
map_style (SlProject *self, guint position, SlFrameMapFunc func, gpointer data)
{
  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      {
        const SlStyle *style = sl_project_get_style (self, position);
        const SlFrame *frame = style->templates[screen][role];
        SlFrame *replacement = frame != NULL ? func (frame, data) : NULL;

        if (replacement != NULL)
          sl_style_set_template (sl_project_edit_style (self, style->id), &sl_screens[screen], role,
                                 replacement);
      }
}

void
sl_project_map_frames (SlProject *self, SlFrameMapFunc func, gpointer data)
{
  for (guint i = 0; i < self->pages->len; i++)
    {
      if (sl_project_get_page (self, i)->part != NULL)
        map_card (self, sl_project_get_page (self, i), func, data);
      else
        map_page (self, i, func, data);
    }

  for (guint i = 0; i < self->styles->len; i++)
    map_style (self, i, func, data);
}
