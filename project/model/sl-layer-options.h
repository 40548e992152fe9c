/* The options of each type of layer, as the one table that files and the inspector are both built from. */
#pragma once

#include "project/model/sl-layer.h"

typedef enum
{
  SL_OPTION_NUMBER,
  /* A number that is found by eye. */
  SL_OPTION_LEVEL,
  SL_OPTION_FLAG,
  SL_OPTION_CHOICE,
  SL_OPTION_INK,
  /* These two are names; the others are numbers. */
  SL_OPTION_FONT,
  SL_OPTION_ICON,
} SlOptionKind;

typedef enum
{
  SL_OPTION_OPTIONAL,
  /* It is saved even where it has its initial value. */
  SL_OPTION_ALWAYS_SAVED,
  SL_OPTION_REQUIRED,
} SlOptionPresence;

typedef enum
{
  SL_OPTION_FOR_ALL,
  /* These two need version 2 of the format, unless they have their initial value. */
  SL_OPTION_SINCE_VERSION_2,
  SL_OPTION_FOR_TEMPLATES,
} SlOptionUse;

typedef struct
{
  /* The attribute in files. */
  const char *id;
  /* Untranslated; NULL for an option that the inspector does not show. */
  const char *label;
  /* A bit for each SlLayerType that has it. */
  guint types;
  SlOptionKind kind;
  gsize offset;
  int min;
  int max;
  int initial;
  SlOptionPresence presence;
  /* For a choice: its words in files, and its untranslated labels. Both end in NULL. */
  const char *const *choices;
  const char *const *choice_labels;
  SlOptionUse use;
} SlLayerOption;

/* The first option of @type if @option is NULL; NULL after the last. */
const SlLayerOption *sl_layer_next_option (SlLayerType type, const SlLayerOption *option);
/* NULL if @type has no option with that id. */
const SlLayerOption *sl_layer_find_option (SlLayerType type, const char *id);

int sl_layer_get_option (const SlLayer *self, const SlLayerOption *option);
void sl_layer_set_option (SlLayer *self, const SlLayerOption *option, int value);
const char *sl_layer_get_name_option (const SlLayer *self, const SlLayerOption *option);
void sl_layer_set_name_option (SlLayer *self, const SlLayerOption *option, const char *name);

/* Whether changing @option would change anything, as the layer is now and on @screen. */
gboolean sl_layer_heeds_option (const SlLayer *self, const SlLayerOption *option, const SlScreen *screen);
/* Whether the two draw the same, when both are shown. */
gboolean sl_layer_is_alike (const SlLayer *self, const SlLayer *other);
