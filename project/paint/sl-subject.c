/* A frame that is no page's, but can be worked on like one. */
#include "project/paint/sl-subject.h"

#include "project/model/sl-part.h"
#include "project/style/sl-restyle.h"

const SlStyle *
sl_subject_get_style (const SlSubject *self, const SlProject *project)
{
  const SlPage *card = sl_project_find_page (project, self->card_id);

  return card != NULL && card->part != NULL ? sl_project_find_style (project, card->part->style) : NULL;
}

static SlFrame **
locate_drawing (const SlSubject *self, const SlPage *card)
{
  const SlPartKind *kind = card->part->kind;

  return kind->locate_drawing != NULL ? kind->locate_drawing (card, self->page_id) : NULL;
}

SlFrame *
sl_subject_dup_frame (const SlSubject *self, const SlProject *project)
{
  const SlStyle *style = sl_subject_get_style (self, project);
  SlFrame **place;

  if (style == NULL)
    return NULL;

  if (self->type == SL_SUBJECT_TEMPLATE)
    return sl_kit_uses_template (project->kit, self->screen, self->role)
               ? sl_frame_ref (style->templates[self->screen->index][self->role])
               : NULL;

  place = locate_drawing (self, sl_project_find_page (project, self->card_id));
  if (place == NULL)
    return NULL;
  return *place != NULL ? sl_frame_ref (*place) : sl_frame_new (0);
}

static SlPage *
make_template_page (const SlSubject *self, const SlKit *kit)
{
  const SlDisplay *display = kit->displays;
  SlPage *page;

  while (display->screen != self->screen)
    display++;
  page = sl_page_new (self->card_id, display->number);
  page->name = g_strdup (sl_template_role_get_label (self->role));
  return page;
}

static SlPage *
make_drawing_page (const SlSubject *self, const SlProject *project, const SlSample *backdrop)
{
  SlPage *page = sl_page_new (self->page_id, sl_project_find_target_display (project, self->page_id)->number);

  if (backdrop != NULL)
    {
      page->name = g_strdup (sl_sample_get_page (backdrop)->name);
      page->led_on = sl_sample_get_page (backdrop)->led_on;
    }
  return page;
}

static SlSample *
find_backdrop (const SlSubject *self, const SlProject *project, const char *language)
{
  g_autoptr (GPtrArray) samples = sl_card_list_samples (
      sl_project_find_page (project, self->card_id), project, language, (SlSampleFilter){ self->page_id }, 1);

  return samples->len > 0 ? sl_sample_ref (samples->pdata[0]) : NULL;
}

SlPage *
sl_subject_make_stand_in (const SlSubject *self, const SlProject *project, const char *language,
                          SlSample **backdrop)
{
  g_autoptr (SlFrame) frame = sl_subject_dup_frame (self, project);
  gboolean is_drawing = self->type == SL_SUBJECT_DRAWING;
  SlPage *page;

  if (frame == NULL || (is_drawing && sl_project_find_target_display (project, self->page_id) == NULL))
    return NULL;

  *backdrop = is_drawing ? find_backdrop (self, project, language) : NULL;
  page = is_drawing ? make_drawing_page (self, project, *backdrop) : make_template_page (self, project->kit);
  g_ptr_array_add (page->frames, g_steal_pointer (&frame));
  return page;
}

static void
set_drawing (const SlSubject *self, SlPage *card, SlFrame *frame)
{
  SlFrame **place;

  sl_page_edit_part (card);
  place = locate_drawing (self, card);
  g_clear_pointer (place, sl_frame_unref);
  if (frame->layers->len > 0)
    *place = frame;
  else
    sl_frame_unref (frame);
}

void
sl_subject_set_frame (const SlSubject *self, SlProject *project, SlFrame *frame)
{
  if (self->type == SL_SUBJECT_DRAWING)
    set_drawing (self, sl_project_edit_page (project, self->card_id), frame);
  else
    sl_style_set_template (sl_project_edit_style (project, sl_subject_get_style (self, project)->id),
                           self->screen, self->role, frame);
}
