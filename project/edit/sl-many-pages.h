/* Edits several pages together. @pages are ordinary SlPages of the project, as they were before the edit. */
#pragma once

#include "project/model/sl-project.h"

typedef enum
{
  /* An SlInk, of the texts and icons. */
  SL_TRAIT_INK,
  SL_TRAIT_BACKGROUND,
  /* In milliseconds, of every frame. Only a last frame takes 0. */
  SL_TRAIT_DURATION,
  SL_TRAIT_LED_ON,
  SL_TRAIT_LED_OFF,
} SlTrait;

/* What some things have for a value. */
typedef struct
{
  gboolean is_found;
  gboolean is_mixed;
  /* The first one's. */
  guint value;
} SlSurvey;

SlSurvey sl_project_survey (const SlProject *self, const GPtrArray *pages, SlTrait trait);
/* Leaves out the pages that have no use for it: a colour on a screen without, or a backlight. */
void sl_project_set_trait (SlProject *self, const GPtrArray *pages, SlTrait trait, guint value);

/* Their text layers, which are the pages'. */
GPtrArray *sl_pages_list_texts (const GPtrArray *pages);

typedef void (*SlLayerFunc) (SlLayer *layer, gpointer data);
/* Lets @func change the options of each. Centred text stays centred, and shared layers stay alike. */
void sl_project_edit_texts (SlProject *self, const GPtrArray *pages, SlLayerFunc func, gpointer data);
