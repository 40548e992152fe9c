/* The small projects that a new one can start from. Each is made for its kit, in the user's language. */
#pragma once

#include "project/model/sl-project.h"

typedef struct
{
  const char *id;
  /* Both untranslated. */
  const char *name;
  const char *summary;
  /* Returns why the kit cannot run it, or NULL. Both functions may be NULL. */
  const char *(*check) (const SlKit *kit);
  void (*fill) (SlProject *project);
} SlStarter;

/* The first is the empty project. Ends in one without an id. */
extern const SlStarter sl_starters[];

/* An id that is none of theirs gives the empty one. */
const SlStarter *sl_starter_find (const char *id);
const char *sl_starter_check (const SlStarter *self, const SlKit *kit);
SlProject *sl_starter_make (const SlStarter *self, const SlKit *kit);
