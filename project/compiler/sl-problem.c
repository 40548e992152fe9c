/* Something that the user should know about a project. */
#include "project/compiler/sl-problem.h"

#include <glib/gi18n.h>

#define MAX_JOINED 6

static void
free_problem (SlProblem *self)
{
  /* One that has moved to another list leaves a hole. */
  if (self == NULL)
    return;

  g_free (self->message);
  g_free (self);
}

GPtrArray *
sl_problem_list_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) free_problem);
}

SlProblem *
sl_problem_list_add (GPtrArray *problems, SlSeverity severity, const char *code, const SlPage *page,
                     const char *format, ...)
{
  SlProblem *self = g_new0 (SlProblem, 1);
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  self->severity = severity;
  self->code = code;
  if (page == NULL)
    self->message = g_steal_pointer (&text);
  else
    {
      self->message = page->name == NULL
                          ? g_strdup_printf (_ ("Page “%s”: %s"), page->id, text)
                          : g_strdup_printf (_ ("Page “%s” (%s): %s"), page->name, page->id, text);
      self->page_id = page->id;
      self->line = page->line;
    }

  g_ptr_array_add (problems, self);
  return self;
}

static int
compare_severities (gconstpointer a, gconstpointer b)
{
  return (int) (*(const SlProblem *const *) a)->severity - (int) (*(const SlProblem *const *) b)->severity;
}

void
sl_problem_list_sort (GPtrArray *problems)
{
  g_ptr_array_sort (problems, compare_severities);
}

void
sl_problem_list_extend (GPtrArray *problems, const GPtrArray *more)
{
  for (guint i = 0; i < more->len; i++)
    {
      SlProblem *copy = g_memdup2 (more->pdata[i], sizeof (SlProblem));

      copy->message = g_strdup (copy->message);
      g_ptr_array_add (problems, copy);
    }
}

guint
sl_problem_list_count (const GPtrArray *problems, SlSeverity severity)
{
  guint count = 0;

  for (guint i = 0; i < problems->len; i++)
    count += ((const SlProblem *) problems->pdata[i])->severity == severity;
  return count;
}

char *
sl_problem_list_join (const GPtrArray *problems)
{
  GString *text = g_string_new (NULL);
  guint n_listed = MIN (problems->len, MAX_JOINED);
  guint n_more = problems->len - n_listed;

  for (guint i = 0; i < n_listed; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? "\n\n" : "",
                            ((const SlProblem *) problems->pdata[i])->message);
  if (n_more > 0)
    g_string_append_printf (text,
                            ngettext ("\n\nThere is %u more, which switchloom-cli lists.",
                                      "\n\nThere are %u more, which switchloom-cli lists.", n_more),
                            n_more);
  return g_string_free (text, FALSE);
}
