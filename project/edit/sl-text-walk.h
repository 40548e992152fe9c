/* Goes through every text that the user has written, and may rewrite each. */
#pragma once

#include "project/model/sl-project.h"

typedef enum
{
  SL_PLACE_NAME,
  SL_PLACE_LAYER,
  /* These two are inside a part. */
  SL_PLACE_LABEL,
  SL_PLACE_DRAWING,
  SL_PLACE_TEMPLATE,
  SL_PLACE_NOTE,
} SlTextPlaceType;

typedef struct
{
  SlTextPlaceType type;
  /* Of the page, the page inside a part, the style or the note. */
  const char *id;
  /* Each is set where it has a meaning. */
  guint frame;
  guint layer;
  SlScreenId screen;
  SlTemplateRole role;
} SlTextPlace;

/* Returns the text to put in its place, or NULL to leave it. */
typedef char *(*SlRewriteFunc) (const char *text, const SlTextPlace *place, gpointer data);

/* A shared layer is offered once, and its namesakes follow it. Only what is rewritten is edited. */
void sl_project_rewrite_texts (SlProject *self, SlRewriteFunc func, gpointer data);
