/* The example projects that are built into the program. */
#pragma once

#include "project/model/sl-project.h"

typedef struct
{
  const char *id;
  /* Both untranslated. */
  const char *name;
  const char *summary;
} SlExample;

/* Ends in one without an id. */
extern const SlExample sl_examples[];

const SlExample *sl_example_find (const char *id);
SlProject *sl_example_load (const SlExample *self);
