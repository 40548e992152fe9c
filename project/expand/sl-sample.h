/* What one page of a part has to show, kept so that it can be drawn again in any style. */
#pragma once

#include "project/model/sl-project.h"
#include "project/style/sl-compose.h"

typedef struct _SlSample SlSample;

/* Which pages of a part are wanted. */
typedef struct
{
  /* Either may be NULL for any. The role counts only together with a screen. */
  const char *page_id;
  const SlScreen *screen;
  SlTemplateRole role;
} SlSampleFilter;

/* At most @n_wanted SlSamples, spread evenly over those pages from the first to the last. @language is as for
 * sl_expand(). */
GPtrArray *sl_card_list_samples (const SlPage *card, const SlProject *project, const char *language,
                                 SlSampleFilter filter, guint n_wanted);
/* Made up, for a template that no page uses yet. */
SlSample *sl_sample_new_stock (const SlProject *project, const SlScreen *screen, SlTemplateRole role);
SlSample *sl_sample_ref (SlSample *self);
void sl_sample_unref (SlSample *self);

/* The page has everything but its picture. */
const SlPage *sl_sample_get_page (const SlSample *self);
const SlView *sl_sample_get_view (const SlSample *self);

/* The page's first frame. @style must have the template. */
SlFrame *sl_sample_draw (const SlSample *self, const SlStyle *style);
/* The same with @drawing in place of the page's own. */
SlFrame *sl_sample_draw_with (const SlSample *self, const SlStyle *style, const SlFrame *drawing);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlSample, sl_sample_unref)
