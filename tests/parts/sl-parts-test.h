/* What the tests of parts share. */
#pragma once

#include "project/file/sl-project-file.h"
#include "project/run/sl-script.h"
#include "protocol/plan/sl-plan.h"
#include "tests/support/sl-test.h"

static inline void
sl_assert_builds (const SlBuild *build)
{
  if (sl_build_has_errors (build))
    g_error ("%s", ((const SlProblem *) build->problems->pdata[0])->message);
}

/* Every byte that a download would send. */
static inline char *
sl_test_dup_script (const SlBuild *build)
{
  g_autoptr (SlPlan) plan = sl_plan_new (build->memory);

  return g_string_free (sl_plan_to_script (plan), FALSE);
}

static inline void
sl_assert_same_memory (const SlBuild *a, const SlBuild *b)
{
  g_autofree char *first = sl_test_dup_script (a);
  g_autofree char *second = sl_test_dup_script (b);

  g_assert_true (g_str_equal (first, second));
}

static inline SlProject *
sl_test_reopen (const SlProject *project)
{
  g_autoptr (GBytes) saved = sl_project_serialize (project, NULL);
  g_autoptr (GError) error = NULL;
  SlProject *reopened = sl_project_parse (saved, NULL, &error);

  g_assert_no_error (error);
  return reopened;
}

static inline const char *
sl_test_get_showing (const SlBuild *build, const SlEmulator *emulator, guint display)
{
  return sl_build_find_page_id (build, display, sl_emulator_get_display (emulator, display)->active_address);
}

static inline void
sl_test_press (SlEmulator *emulator, guint display, SlTrigger trigger)
{
  sl_emulator_set_pressed (emulator, display, trigger, TRUE);
  sl_emulator_set_pressed (emulator, display, trigger, FALSE);
}

static inline guint
sl_test_get_address (const SlBuild *build, const char *id)
{
  const SlBuiltPage *built = sl_build_find_target (build, g_intern_string (id));

  if (built == NULL)
    g_error ("There is no page %s", id);
  return sl_built_page_get_address (built);
}

static inline void
sl_assert_leads_to (const SlBuild *build, const char *events, guint display, const char *id)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlScript) script = sl_script_parse (events, build, &error);
  g_autoptr (SlEmulator) emulator = sl_emulator_new (sl_memory_get_kit (build->memory), SL_EMULATOR_NEW);

  g_assert_no_error (error);
  sl_emulator_load (emulator, build->memory);
  sl_script_run (script, emulator);
  g_assert_cmpstr (sl_test_get_showing (build, emulator, display), ==, id);
}
