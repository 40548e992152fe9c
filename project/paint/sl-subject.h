/* A frame that is no page's, but can be worked on like one: a template, or a drawing inside a part. */
#pragma once

#include "project/expand/sl-sample.h"

typedef enum
{
  SL_SUBJECT_NONE,
  SL_SUBJECT_TEMPLATE,
  SL_SUBJECT_DRAWING,
} SlSubjectType;

typedef struct
{
  SlSubjectType type;
  const char *card_id;
  /* Which template of that card's style. */
  const SlScreen *screen;
  SlTemplateRole role;
  /* The page of that card's that the drawing goes on. */
  const char *page_id;
} SlSubject;

/* The card's style; NULL if the card is gone. */
const SlStyle *sl_subject_get_style (const SlSubject *self, const SlProject *project);
/* A new reference, to an empty frame for a drawing that has not been begun; NULL if its place is gone. */
SlFrame *sl_subject_dup_frame (const SlSubject *self, const SlProject *project);
/* A page that has that frame alone, and the subject's name, screen and backlight; NULL if its place is gone.
 * For a drawing, @backdrop is set to the page that it goes on, unless errors keep that from being made. */
SlPage *sl_subject_make_stand_in (const SlSubject *self, const SlProject *project, const char *language,
                                  SlSample **backdrop);
/* Takes @frame, whose place must be there. */
void sl_subject_set_frame (const SlSubject *self, SlProject *project, SlFrame *frame);
