/* The steps of an expansion, in the order that they run. */
#pragma once

#include "project/expand/sl-expand.h"
#include "project/expand/sl-memo.h"
#include "project/expand/sl-part-job.h"

/* A text that does not show as it should, in the language of whatever holds this. */
typedef struct
{
  const SlPage *page;
  const SlComposition *composition;
  /* One report serves all the pages of this row, if it is set. */
  const char *row;
} SlMisfit;

/* @view lasts only for the call. */
typedef void (*SlViewFunc) (SlPage *page, SlInks inks, const SlView *view, gpointer data);

/* The pages of one part. Constant once made, and shared between expansions. */
struct _SlPartJob
{
  const SlKit *kit;
  SlPage *card;
  SlStyle *style;
  SlTranslation *translation;
  /* The card's links, with their displays. */
  GArray *exits;
  SlTypecase typecase;
  SlMemo *memo;
  /* In a survey, this is given each view, and nothing is drawn. */
  SlViewFunc on_view;
  gpointer view_data;

  GPtrArray *pages;
  /* From a name to a GPtrArray of ids. */
  GHashTable *entrances;
  GPtrArray *problems;
  GArray *misfits;
};

/* A project in one language. */
typedef struct
{
  /* NULL for the language that it is written in. */
  SlTranslation *translation;
  SlTypecase typecase;
  SlMemo *memo;
  /* From a card's id to its SlPartJob. */
  GHashTable *jobs;
  guint n_parts_expanded;

  /* Ordinary pages only: before their effects and transitions are played out, and after. */
  SlProject *linked;
  SlProject *pages;
  /* From a name to a GPtrArray of ids. */
  GHashTable *entrances;
  GPtrArray *problems;
  GArray *misfits;
} SlRendition;

struct _SlExpansion
{
  SlProject *design;
  /* The first is in the project's own language. */
  GPtrArray *renditions;
  const SlRendition *chosen;
};

/* @previous, which may be NULL, is returned if it still holds. */
SlPartJob *sl_part_job_run (const SlProject *design, const SlPage *card, const SlTypecase *typecase,
                            SlPartJob *previous);
void sl_part_job_unref (SlPartJob *self);
void sl_part_job_survey (const SlProject *design, const SlPage *card, const SlTypecase *typecase,
                         SlViewFunc func, gpointer data);

/* Makes `linked`, with every page but with the links as they were written. */
void sl_rendition_gather (SlRendition *self, const SlProject *design, const SlRendition *previous);
/* Makes its links and starts name pages, and gives the pages their former addresses. */
void sl_rendition_link (SlRendition *self, const SlProject *design);
/* These work on `pages`. */
void sl_rendition_play_effects (SlRendition *self);
void sl_rendition_play_transitions (SlRendition *self, const SlProject *design);

/* The pages that @name shows, the main one first; empty if there is no such name. */
GPtrArray *sl_rendition_list_shown (const SlRendition *self, const char *name);
void sl_page_recall_placement (SlPage *self, const SlProject *design);

/* Adds what is missing or does not fit in each language. */
void sl_expansion_review_languages (const SlExpansion *self, GPtrArray *problems);
