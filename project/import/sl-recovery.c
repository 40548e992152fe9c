/* Between a controller and a project. */
#include "project/import/sl-recovery.h"

#include "project/graph/sl-layout.h"
#include "project/import/sl-decompiler.h"

#include <glib/gi18n.h>

SlProject *
sl_recover_project (SlLine *line, const SlKit *kit, SlAddressRange range, GPtrArray *warnings,
                    const SlWork *work, GError **error)
{
  g_autoptr (SlMemory) memory = sl_read_out (line, kit, range, work, error);
  g_autofree char *unreadable = sl_kit_describe_unreadable_settings (kit);
  SlProject *project =
      memory != NULL ? sl_decompile (&(SlDecompilation){ memory, &kit->displays[0], .warnings = warnings,
                                                         .flags = SL_DECOMPILE_LENIENT },
                                     error)
                     : NULL;

  if (project == NULL)
    return NULL;
  if (unreadable != NULL)
    sl_problem_list_add (warnings, SL_SEVERITY_WARNING, "unreadable-settings", NULL,
                         _ ("%s They are at their defaults in the project."), unreadable);
  sl_project_lay_out_missing (project);
  return project;
}

GPtrArray *
sl_differences_list_pages (const SlDifferences *self, const SlBuild *build, gboolean *has_others)
{
  g_autoptr (GHashTable) found = g_hash_table_new (NULL, NULL);
  GPtrArray *pages = g_ptr_array_new ();

  *has_others = FALSE;
  for (guint i = 0; i < build->runs->len; i++)
    {
      const SlRun *run = &g_array_index (build->runs, SlRun, i);

      for (guint j = 0; j < self->writes->len; j++)
        {
          const SlWrite *write = self->writes->pdata[j];

          if ((write->screen == run->display->stored_screen || write->bank == run->display->bank) &&
              write->address - run->address < run->length)
            {
              g_hash_table_add (found, run->built);
              *has_others |= run->built == NULL;
              break;
            }
        }
    }
  for (guint i = 0; i < build->n_pages; i++)
    if (g_hash_table_contains (found, &build->pages[i]))
      g_ptr_array_add (pages, build->pages[i].page);
  return pages;
}

char *
sl_differences_describe (const SlDifferences *self, const SlBuild *build, guint max_pages)
{
  gboolean has_others;
  g_autoptr (GPtrArray) pages = sl_differences_list_pages (self, build, &has_others);
  g_autofree char *unreadable = sl_kit_describe_unreadable_settings (sl_memory_get_kit (build->memory));
  g_autofree char *contents = sl_plan_describe (self->plan);
  GString *text = g_string_new (NULL);

  if (sl_differences_are_none (self))
    g_string_append_printf (text, _ ("The controller holds the project: %s are the same.\n"), contents);
  for (guint i = 0; i < MIN (pages->len, max_pages); i++)
    g_string_append_printf (text, _ ("Page “%s” differs\n"), sl_page_get_title (pages->pdata[i]));
  if (pages->len > max_pages)
    g_string_append_printf (
        text, ngettext ("%u more page differs\n", "%u more pages differ\n", pages->len - max_pages),
        pages->len - max_pages);
  if (has_others)
    g_string_append (text, _ ("The blank picture for displays without a page differs\n"));
  for (guint i = 0; i < self->settings->len; i++)
    g_string_append_printf (text, _ ("Setting “%s” differs\n"), (const char *) self->settings->pdata[i]);
  if (unreadable != NULL)
    g_string_append (text, unreadable);
  return g_strchomp (g_string_free (text, FALSE));
}
