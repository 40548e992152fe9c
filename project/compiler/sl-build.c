/* Runs the compiler's passes, and answers questions about the result. */
#include "project/compiler/sl-compiler-private.h"

#include <string.h>

static SlBuild *
new_build (const SlProject *project)
{
  SlBuild *self = g_atomic_rc_box_new0 (SlBuild);

  self->problems = sl_problem_list_new ();
  self->runs = g_array_new (FALSE, FALSE, sizeof (SlRun));
  self->n_pages = project->pages->len;
  self->pages = g_new0 (SlBuiltPage, self->n_pages);
  self->pages_by_id = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < SL_N_SCREENS; i++)
    self->loop_runs[i] = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < self->n_pages; i++)
    {
      self->pages[i].page = sl_page_ref (project->pages->pdata[i]);
      g_hash_table_insert (self->pages_by_id, (gpointer) self->pages[i].page->id, &self->pages[i]);
    }
  return self;
}

/* Goes as far as knowing how many addresses each page takes. */
static SlCompiler
begin_compiling (const SlProject *project)
{
  SlCompiler compiler = { .project = project,
                          .kit = project->kit,
                          .build = new_build (project),
                          .jumps = g_array_new (FALSE, FALSE, sizeof (SlJump)),
                          .first_jumps = g_new0 (guint, project->pages->len + 1) };

  sl_compiler_resolve (&compiler);
  sl_compiler_time_pages (&compiler);
  return compiler;
}

static SlBuild *
end_compiling (SlCompiler *compiler)
{
  g_array_unref (compiler->jumps);
  g_free (compiler->first_jumps);
  return compiler->build;
}

SlBuild *
sl_compile (const SlProject *project, const GPtrArray *variants)
{
  SlCompiler compiler = begin_compiling (project);

  for (guint i = 0; variants != NULL && i < variants->len; i++)
    {
      SlCompiler other = begin_compiling (variants->pdata[i]);
      g_autoptr (SlBuild) timed = end_compiling (&other);

      sl_compiler_make_room_for (&compiler, timed);
    }

  sl_compiler_form_rows (&compiler);
  sl_compiler_allocate (&compiler);
  sl_compiler_emit (&compiler);
  sl_compiler_review (&compiler);

  sl_problem_list_sort (compiler.build->problems);
  return end_compiling (&compiler);
}

SlBuild *
sl_build_ref (SlBuild *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_build (SlBuild *self)
{
  for (guint i = 0; i < self->n_pages; i++)
    {
      sl_page_unref (self->pages[i].page);
      g_free (self->pages[i].timings);
    }
  for (guint i = 0; i < SL_N_SCREENS; i++)
    g_hash_table_unref (self->loop_runs[i]);
  g_free (self->pages);
  g_hash_table_unref (self->pages_by_id);
  g_array_unref (self->runs);
  g_ptr_array_unref (self->problems);
  g_clear_pointer (&self->memory, sl_memory_unref);
  if (self->expansion != NULL)
    self->free_expansion (self->expansion);
}

void
sl_build_unref (SlBuild *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_build);
}

gboolean
sl_build_has_errors (const SlBuild *self)
{
  return sl_problem_list_count (self->problems, SL_SEVERITY_ERROR) > 0;
}

const SlBuiltPage *
sl_build_find_page (const SlBuild *self, const char *id)
{
  return g_hash_table_lookup (self->pages_by_id, id);
}

const SlRun *
sl_build_find_run (const SlBuild *self, guint display, guint active_address)
{
  const SlDisplay *found = sl_kit_get_display (sl_memory_get_kit (self->memory), display);

  return found != NULL ? g_hash_table_lookup (self->loop_runs[found->stored_screen->index],
                                              GUINT_TO_POINTER (active_address))
                       : NULL;
}

const char *
sl_build_find_page_id (const SlBuild *self, guint display, guint active_address)
{
  const SlRun *run = sl_build_find_run (self, display, active_address);

  return run != NULL && run->built != NULL ? run->built->page->id : NULL;
}

gboolean
sl_built_page_has_timing_of (const SlBuiltPage *self, const SlBuiltPage *other)
{
  return self->n_timings == other->n_timings &&
         memcmp (self->timings, other->timings, self->n_timings * sizeof *self->timings) == 0;
}

guint
sl_built_page_get_duration_ms (const SlBuiltPage *self, guint frame)
{
  return frame < self->n_timings ? self->timings[frame].step_ms * self->timings[frame].n_addresses : 0;
}

const SlPage *
sl_build_find_page_shown (const SlBuild *self, guint display, guint address)
{
  const SlDisplay *shown_on = sl_kit_get_display (sl_memory_get_kit (self->memory), display);
  const SlRun *found = sl_build_find_run (self, display, address);

  for (guint i = 0; found == NULL && shown_on != NULL && i < self->runs->len; i++)
    {
      const SlRun *run = &g_array_index (self->runs, SlRun, i);

      if (run->display->stored_screen == shown_on->stored_screen && address - run->address < run->length)
        found = run;
    }
  return found != NULL && found->built != NULL ? found->built->page : NULL;
}
