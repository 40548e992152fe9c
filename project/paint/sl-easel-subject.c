/* What is on the easel: the selected page, or a subject of the selected card. */
#include "project/paint/sl-easel-private.h"

static const SlProject *
get_project (SlEasel *self)
{
  return sl_history_get_project (self->history);
}

static void
forget_subject (SlEasel *self)
{
  self->subject = (SlSubject){ SL_SUBJECT_NONE };
  g_clear_pointer (&self->backdrop, sl_sample_unref);
  sl_easel_set_page (self, NULL, FALSE);
  /* On a page, these would be the foreground by another name. */
  if (self->ink == SL_INK_ACCENT || self->ink == SL_INK_MUTED)
    self->ink = SL_INK_FOREGROUND;
}

/* Changes nothing if its place is not there. */
static gboolean
set_subject (SlEasel *self, SlSubject subject, gboolean is_same_picture)
{
  SlSample *backdrop = NULL;
  SlPage *stand_in = sl_subject_make_stand_in (&subject, get_project (self), self->language, &backdrop);

  if (stand_in == NULL)
    return FALSE;

  self->subject = subject;
  g_clear_pointer (&self->backdrop, sl_sample_unref);
  self->backdrop = backdrop;
  sl_easel_set_page (self, stand_in, is_same_picture);
  return TRUE;
}

void
sl_easel_follow (SlEasel *self, const char *id, const char *language)
{
  const SlPage *page = sl_project_find_page (get_project (self), id);

  self->selected_id = id;
  self->language = language;
  if (self->subject.type != SL_SUBJECT_NONE)
    {
      if (id == self->subject.card_id && set_subject (self, self->subject, TRUE))
        return;
      forget_subject (self);
    }

  if (page == NULL || page->part != NULL)
    sl_easel_set_page (self, NULL, FALSE);
  else if (page != self->page)
    sl_easel_set_page (self, sl_page_ref ((SlPage *) page), self->page != NULL && page->id == self->page->id);
}

static gboolean
open_subject (SlEasel *self, SlSubject subject)
{
  sl_easel_flush (self);
  if (!set_subject (self, subject, FALSE))
    return FALSE;

  sl_history_break_gesture (self->history);
  g_signal_emit_by_name (self, "opened");
  g_signal_emit_by_name (self, "changed");
  return TRUE;
}

gboolean
sl_easel_open_template (SlEasel *self, const SlScreen *screen, SlTemplateRole role)
{
  return open_subject (self, (SlSubject){ SL_SUBJECT_TEMPLATE, self->selected_id, screen, role });
}

gboolean
sl_easel_open_drawing (SlEasel *self, const char *page_id)
{
  return open_subject (self, (SlSubject){ SL_SUBJECT_DRAWING, self->selected_id, .page_id = page_id });
}

void
sl_easel_close_subject (SlEasel *self)
{
  if (self->subject.type == SL_SUBJECT_NONE)
    return;

  sl_easel_flush (self);
  forget_subject (self);
  g_signal_emit_by_name (self, "changed");
}

const SlSubject *
sl_easel_get_subject (SlEasel *self)
{
  return &self->subject;
}

SlFrame *
sl_easel_dup_scene (SlEasel *self)
{
  if (self->played != NULL && self->draft == NULL)
    return sl_frame_ref (self->played);
  if (self->backdrop == NULL)
    return sl_frame_ref ((SlFrame *) sl_easel_get_frame (self));
  return sl_sample_draw_with (self->backdrop, sl_subject_get_style (&self->subject, get_project (self)),
                              sl_easel_get_frame (self));
}

const SlInks *
sl_easel_get_inks (SlEasel *self)
{
  const SlStyle *style = sl_subject_get_style (&self->subject, get_project (self));

  return style != NULL ? &style->inks : NULL;
}
