/* Finds and replaces words in everything that the user has written. */
#pragma once

#include "project/edit/sl-text-walk.h"

#define SL_ALL_MATCHES G_MAXUINT

typedef struct
{
  /* Taken literally. An empty one matches nothing. */
  const char *text;
  gboolean matches_case;
} SlQuery;

typedef struct
{
  SlTextPlace place;
  /* The whole text, and the bytes of it that match. */
  GRefString *text;
  int start;
  int end;
} SlMatch;

/* SlMatch, in the project's order. A shared layer counts once, where it first shows. */
GArray *sl_project_find_text (const SlProject *self, const SlQuery *query);

/* Replaces the match at @position of that list, or SL_ALL_MATCHES. The new texts get the translations of the
 * old. Fails, with @self partly changed, if a text would become too long. */
gboolean sl_project_replace_text (SlProject *self, const SlQuery *query, guint position,
                                  const char *replacement, GError **error);
