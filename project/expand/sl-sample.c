/* What one page of a part has to show, kept so that it can be drawn again in any style. */
#include "project/expand/sl-sample.h"

#include "project/expand/sl-expand-private.h"

#include <glib/gi18n.h>

#define NO_TINT G_MAXUINT32

struct _SlSample
{
  /* It keeps alive the drawing, and what the typecase points to. */
  SlProject *project;
  SlTypecase typecase;
  SlPage *page;
  SlView view;
  /* The colours that the page has of its own. */
  SlInks tints;
  SlViewRow *rows;
  GStringChunk *texts;
};

static const char *
keep_text (SlSample *self, const char *text)
{
  return text != NULL ? g_string_chunk_insert_const (self->texts, text) : NULL;
}

static SlSample *
new_sample (const SlProject *project, const SlTypecase *typecase, SlPage *page, const SlView *view)
{
  SlSample *self = g_rc_box_new (SlSample);

  *self = (SlSample){ .project = sl_project_ref (project),
                      .typecase = *typecase,
                      .page = sl_page_ref (page),
                      .view = *view,
                      .tints = { NO_TINT, NO_TINT, NO_TINT },
                      .rows = g_memdup2 (view->rows, view->n_rows * sizeof (SlViewRow)),
                      .texts = g_string_chunk_new (256) };
  self->view.rows = self->rows;
  self->view.title = keep_text (self, view->title);
  self->view.value = keep_text (self, view->value);
  self->view.widest_value = keep_text (self, view->widest_value);
  for (guint i = 0; i < view->n_rows; i++)
    self->rows[i].label = keep_text (self, view->rows[i].label);
  return self;
}

typedef struct
{
  const SlProject *project;
  SlInks style_inks;
  SlTypecase typecase;
  SlSampleFilter filter;
  guint n_seen;
  /* These two are 0 while the pages are being counted. */
  guint n_matches;
  guint n_wanted;
  GPtrArray *samples;
} Search;

static gboolean
matches (const SlSampleFilter *filter, const SlPage *page, const SlView *view)
{
  if (filter->page_id != NULL && filter->page_id != page->id)
    return FALSE;
  return filter->screen == NULL || (filter->screen == view->screen && filter->role == view->role);
}

static guint
get_next_position (const Search *self)
{
  return self->n_wanted > 1 ? self->samples->len * (self->n_matches - 1) / (self->n_wanted - 1) : 0;
}

static SlRgb
find_tint (SlRgb color, SlRgb usual)
{
  return color != usual ? color : NO_TINT;
}

static void
add_sample (Search *self, SlPage *page, SlInks inks, const SlView *view)
{
  SlSample *sample = new_sample (self->project, &self->typecase, page, view);

  sample->tints = (SlInks){ find_tint (inks.foreground, self->style_inks.foreground),
                            find_tint (inks.background, self->style_inks.background),
                            find_tint (inks.accent, self->style_inks.accent) };
  g_ptr_array_add (self->samples, sample);
}

static void
consider (SlPage *page, SlInks inks, const SlView *view, gpointer data)
{
  Search *self = data;

  if (!matches (&self->filter, page, view))
    return;

  if (self->samples->len < self->n_wanted && self->n_seen == get_next_position (self))
    add_sample (self, page, inks, view);
  self->n_seen++;
}

GPtrArray *
sl_card_list_samples (const SlPage *card, const SlProject *project, const char *language,
                      SlSampleFilter filter, guint n_wanted)
{
  Search search = { .project = project,
                    .style_inks = sl_project_find_style (project, card->part->style)->inks,
                    .typecase = { project->glyphs, sl_project_find_translation (project, language) },
                    .filter = filter,
                    .samples = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_sample_unref) };

  if (n_wanted > 1)
    sl_part_job_survey (project, card, &search.typecase, consider, &search);
  search.n_matches = search.n_seen;
  search.n_wanted = n_wanted > 1 ? MIN (n_wanted, search.n_matches) : n_wanted;
  search.n_seen = 0;
  sl_part_job_survey (project, card, &search.typecase, consider, &search);
  return search.samples;
}

SlSample *
sl_sample_new_stock (const SlProject *project, const SlScreen *screen, SlTemplateRole role)
{
  const SlViewRow rows[] = { { _ ("Start"), "play" }, { _ ("Setup"), "gear", TRUE }, { _ ("Stop"), "stop" } };
  g_autoptr (SlPage) page = sl_page_new ("sample", 0);
  SlView view = { role, screen, _ ("Menu"), rows, G_N_ELEMENTS (rows), .current = 1, .has_icons = TRUE };

  if (role == SL_TEMPLATE_KEY || role == SL_TEMPLATE_KEY_ON)
    view.title = NULL;
  if (role == SL_TEMPLATE_VALUE)
    {
      view.value = view.widest_value = "50%";
      view.percent = 50;
    }
  return new_sample (project, &(SlTypecase){ project->glyphs }, page, &view);
}

SlSample *
sl_sample_ref (SlSample *self)
{
  return g_rc_box_acquire (self);
}

static void
clear_sample (SlSample *self)
{
  sl_project_unref (self->project);
  sl_page_unref (self->page);
  g_free (self->rows);
  g_string_chunk_free (self->texts);
}

void
sl_sample_unref (SlSample *self)
{
  g_rc_box_release_full (self, (GDestroyNotify) clear_sample);
}

const SlPage *
sl_sample_get_page (const SlSample *self)
{
  return self->page;
}

const SlView *
sl_sample_get_view (const SlSample *self)
{
  return &self->view;
}

static SlRgb
apply_tint (SlRgb tint, SlRgb usual)
{
  return tint != NO_TINT ? tint : usual;
}

SlFrame *
sl_sample_draw_with (const SlSample *self, const SlStyle *style, const SlFrame *drawing)
{
  g_autoptr (SlComposition) composition = NULL;
  g_autoptr (SlStyle) tinted = sl_style_copy (style);
  SlView view = self->view;

  tinted->inks = (SlInks){ apply_tint (self->tints.foreground, style->inks.foreground),
                           apply_tint (self->tints.background, style->inks.background),
                           apply_tint (self->tints.accent, style->inks.accent) };
  view.drawing = drawing;
  composition = sl_compose (tinted, &view, &self->typecase);
  return sl_frame_ref (composition->frames->pdata[0]);
}

SlFrame *
sl_sample_draw (const SlSample *self, const SlStyle *style)
{
  return sl_sample_draw_with (self, style, self->view.drawing);
}
