/* The guided check, which tries our assumptions on a real controller. It blocks, so it belongs on a worker
 * thread. */
#pragma once

#include "protocol/line/sl-line.h"

typedef enum
{
  /* Answers: top left, top right, bottom left, bottom right, none. */
  SL_TOPIC_CORNER,
  /* Like a backslash, like a slash, neither. */
  SL_TOPIC_SLANT,
  /* Red, blue, neither. */
  SL_TOPIC_COLOUR,
  /* These two take no answer. */
  SL_TOPIC_PRESS,
  SL_TOPIC_WAIT,
} SlTopic;

typedef struct
{
  SlTopic topic;
  const char *text;
  /* Ends in NULL; NULL where no answer is taken. */
  const char *const *answers;
  const SlDisplay *display;
  SlTrigger trigger;
} SlQuestion;

/* Returns the position of the user's answer, or -1 to give up. Returns 0 at once if no answer is taken. */
typedef int (*SlAskFunc) (const SlQuestion *question, gpointer user_data);

typedef struct
{
  SlQuirks quirks;
  /* For the developers, and so not translated. */
  char *report;
  /* Steps that failed in a way that no correction mends. */
  guint n_puzzles;
} SlFindings;

/* What the check overwrites, and what it puts back. */
char *sl_checkup_describe_changes (const SlKit *kit);
/* Saved corrections are not applied, so the findings replace them. */
SlFindings *sl_checkup_run (SlLine *line, const SlKit *kit, SlAskFunc ask, gpointer user_data,
                            GCancellable *cancellable, GError **error);
const char *sl_findings_get_summary (const SlFindings *self);
void sl_findings_free (SlFindings *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlFindings, sl_findings_free)
