/* How bright a page is, and putting one to sleep. */
#include "project/paint/sl-screen-saver.h"

#include "project/graph/sl-arrange.h"
#include "project/model/sl-frames.h"
#include "project/model/sl-links.h"
#include "project/render/sl-render.h"

#include <glib/gi18n.h>

double
sl_page_get_lit_share (const SlPage *self, const SlScreen *screen)
{
  double light = 0;
  double total_ms = 0;

  if (sl_page_stays (self))
    return sl_frame_get_lit_share (sl_page_get_frame (self, self->frames->len - 1), screen);

  for (guint step = 0; step < sl_page_count_steps (self); step++)
    {
      const SlFrame *frame = sl_page_get_frame (self, sl_page_get_frame_of_step (self, step));

      light += sl_frame_get_lit_share (frame, screen) * frame->duration_ms;
      total_ms += frame->duration_ms;
    }
  return light / total_ms;
}

const char *
sl_project_add_screen_saver (SlProject *self, const char *page_id)
{
  SlPage *page = sl_project_edit_page (self, page_id);
  const SlDisplay *display = sl_project_get_display_of (self, page);
  g_autofree char *name = g_strdup_printf (_ ("%s, Asleep"), sl_page_get_title (page));
  const char *blank_id =
      sl_project_add_page (self, name, page->display,
                           sl_project_find_free_place (self, (SlPoint){ page->x + SL_COLUMN_PITCH, page->y }))
          ->id;

  if (page->frames->len > 1 && !sl_page_stays (page))
    sl_page_duplicate_frames (page, (SlFrameRange){ page->frames->len - 1, 1 });
  sl_page_set_durations (page, (SlFrameRange){ page->frames->len - 1, 1 }, SL_SCREEN_SAVER_MS);
  sl_project_set_link (self, page_id, &(SlLink){ SL_TRIGGER_TIMER, blank_id, SL_DISPLAY_OF_TARGET });

  for (SlTrigger trigger = 0; trigger < SL_TRIGGER_TIMER; trigger++)
    if (sl_display_has_trigger (display, trigger))
      sl_project_set_link (self, blank_id, &(SlLink){ trigger, page_id, SL_DISPLAY_OF_TARGET, TRUE });
  return blank_id;
}
