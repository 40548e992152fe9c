/* Something that the user should know about a project. */
#pragma once

#include "project/model/sl-page.h"

typedef enum
{
  SL_SEVERITY_ERROR,
  SL_SEVERITY_WARNING,
} SlSeverity;

typedef struct
{
  SlSeverity severity;
  /* A word for scripts, such as "unreachable". */
  const char *code;
  /* It names the page, if there is one. */
  char *message;
  const char *page_id;
  guint line;
  /* A page whose pin is in the way, or NULL. */
  const char *pinned_id;
  gboolean needs_screen_saver;
} SlProblem;

GPtrArray *sl_problem_list_new (void);

/* @page may be NULL. */
SlProblem *sl_problem_list_add (GPtrArray *problems, SlSeverity severity, const char *code,
                                const SlPage *page, const char *format, ...) G_GNUC_PRINTF (5, 6);

/* Adds copies. */
void sl_problem_list_extend (GPtrArray *problems, const GPtrArray *more);
/* Errors first, and otherwise as they are. */
void sl_problem_list_sort (GPtrArray *problems);

/* The first few messages, as paragraphs. */
char *sl_problem_list_join (const GPtrArray *problems);
guint sl_problem_list_count (const GPtrArray *problems, SlSeverity severity);
