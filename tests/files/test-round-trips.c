/* On every kit, what is read back from a controller, or imported from an export, behaves as the original. */
#include "project/export/sl-export.h"
#include "project/file/sl-project-file.h"
#include "project/import/sl-import.h"
#include "project/import/sl-recovery.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/support/sl-bench-top.h"
#include "tests/support/sl-noisy-wire.h"
#include "tests/support/sl-random-project.h"
#include "tests/support/sl-test.h"

#define N_SEEDS 12

static SlBuild *
save_and_build (const SlProject *project)
{
  const char *path = sl_test_path ("again.switchloom");
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) loaded =
      sl_project_save (project, path, &error) ? sl_project_load (path, &error) : NULL;
  SlBuild *build;

  g_assert_no_error (error);
  build = sl_build_new (loaded);
  if (sl_build_has_errors (build))
    g_error ("%s in\n%s", ((const SlProblem *) build->problems->pdata[0])->message, sl_test_dup_xml (loaded));
  return build;
}

static SlProject *
read_back (SlNoisyWire *wire, SlAddressRange range, GPtrArray *warnings)
{
  g_autoptr (SlLine) line = sl_test_connect (wire);
  g_autoptr (GError) error = NULL;
  SlProject *project =
      sl_recover_project (line, sl_emulator_get_kit (wire->emulator), range, warnings, NULL, &error);

  g_assert_no_error (error);
  return project;
}

static SlProject *
export_and_import (const SlBuild *build, const SlKit *kit, GPtrArray *warnings)
{
  const char *folder = sl_test_path ("out");
  g_autoptr (GError) error = NULL;
  SlProject *project =
      sl_export (build, folder, NULL, &error)
          ? sl_import (&(SlImport){ kit, &kit->displays[0], 1, (const char *const[]){ folder, NULL } },
                       warnings, NULL, &error)
          : NULL;

  g_assert_no_error (error);
  return project;
}

static void
test_kit (gconstpointer kit)
{
  guint n_tried = 0;

  for (guint seed = 0; seed < (g_test_slow () ? N_SEEDS * 20 : N_SEEDS); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (SlProject) project = sl_random_project_new (kit, random);
      g_autoptr (SlBuild) build = sl_build_new (project);
      g_autoptr (SlNoisyWire) first = sl_noisy_wire_new (project->kit, SL_EMULATOR_USED);
      g_autoptr (GPtrArray) warnings = sl_problem_list_new ();

      if (sl_build_has_errors (build))
        continue;
      g_assert_true (sl_test_deliver (first, build->memory, &(SlDelivery){ 0 }, NULL));
      n_tried++;
      for (guint way = 0; way < 2; way++)
        {
          g_autoptr (SlProject) copy = way == 0 ? read_back (first, (SlAddressRange){ 0 }, warnings)
                                                : export_and_import (build, kit, warnings);
          g_autoptr (SlBuild) rebuilt = save_and_build (copy);
          g_autoptr (SlNoisyWire) second = sl_noisy_wire_new (project->kit, SL_EMULATOR_USED);

          g_assert_true (sl_test_deliver (second, rebuilt->memory, &(SlDelivery){ 0 }, NULL));
          sl_assert_same_show (first->emulator, second->emulator, seed);
        }
    }
  g_assert_cmpuint (n_tried, >, N_SEEDS / 2);
}

static void
assert_same_download (SlMemory *a, SlMemory *b)
{
  g_autoptr (SlPlan) first = sl_plan_new (a);
  g_autoptr (SlPlan) second = sl_plan_new (b);
  g_autoptr (GString) expected = sl_plan_to_script (first);
  g_autoptr (GString) script = sl_plan_to_script (second);

  g_assert_cmpstr (script->str, ==, expected->str);
}

static void
test_setup_is_kept (void)
{
  static const char *const projects[][2] = {
    { "cl04r", "<setup><setting name='beep' value='false'/><setting name='reply-done' "
               "value='false'/><setting name='reply-received' value='false'/><setting "
               "name='report-addresses' value='true'/><setting name='data-version' value='9'/></setup><page "
               "id='a' display='2' address='0044'><frame><text>a</text></frame></page>" },
    { "eng-kit-7-fs", "<setup><setting name='brightness' value='3'/><setting name='data-version' "
                      "value='700'/></setup><page id='a' display='2' address='0044'/>" },
    { "c1603h modules='2'", "<setup><setting name='baud-rate' value='19200'/><setting name='unit-id' "
                            "value='3B'/></setup><page id='a' display='2' address='44'/>" },
    { "c1603h modules='2'",
      "<setup><setting name='key-press' display='2' value=';_x0041_\\x00\\r \\x81\\xE9 '/><setting "
      "name='blink-off-ms' value='70'/><setting name='beep' value='false'/><setting name='font-5x7' "
      "character='80' value='20508888F88888'/></setup><page id='a' led-on='C3' led-off='03'><setting "
      "name='page-press' value='+'/><setting name='page-repeat' value='true'/></page>" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (projects); i++)
    {
      g_autoptr (SlBuild) build = sl_test_build (projects[i][0], projects[i][1]);
      const SlKit *kit = sl_memory_get_kit (build->memory);
      g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (kit, SL_EMULATOR_NEW);
      g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
      g_autoptr (SlProject) imported = export_and_import (build, kit, warnings);
      g_autoptr (SlBuild) from_files = save_and_build (imported);
      g_autoptr (SlProject) read = NULL;
      g_autoptr (SlBuild) from_controller = NULL;

      assert_same_download (build->memory, from_files->memory);
      g_assert_cmpuint (warnings->len, ==, 0);
      g_assert_nonnull (sl_project_find_page (imported, g_intern_string ("a")));
      g_assert_true (sl_test_deliver (wire, build->memory, &(SlDelivery){ 0 }, NULL));
      read = read_back (wire, (SlAddressRange){ 0 }, warnings);
      from_controller = save_and_build (read);
      if (i + 1 < G_N_ELEMENTS (projects))
        assert_same_download (build->memory, from_controller->memory);
      else
        sl_assert_contains (((const SlProblem *) warnings->pdata[0])->message, "key-press");
    }
}

static void
test_range_finds_host_pages (void)
{
  static const char *const kits[] = { "dev-kit-8", "eng-kit-8-r", "c1603h modules='1'" };

  for (guint i = 0; i < G_N_ELEMENTS (kits); i++)
    {
      g_autoptr (SlBuild) build =
          sl_test_build (kits[i], "<page id='a'><frame><text>a</text></frame></page><page id='b' "
                                  "address='20' host='true'><frame><text>b</text></frame></page>");
      g_autoptr (SlNoisyWire) wire = sl_noisy_wire_new (sl_memory_get_kit (build->memory), SL_EMULATOR_NEW);
      g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
      g_autoptr (SlProject) linked = NULL;
      g_autoptr (SlProject) all = NULL;

      g_assert_true (sl_test_deliver (wire, build->memory, &(SlDelivery){ 0 }, NULL));
      sl_noisy_wire_mend (wire);
      linked = read_back (wire, (SlAddressRange){ 0 }, warnings);
      g_assert_cmpuint (linked->pages->len, ==, 1);
      g_assert_cmpuint (wire->n_bytes[TRUE], <, 2000);
      all = read_back (wire, (SlAddressRange){ 1, 0x30 }, warnings);
      g_assert_cmpuint (all->pages->len, ==, 2);
      g_assert_cmphex (sl_project_get_page (all, 1)->pinned_address, ==, 0x20);
      g_assert_true (sl_project_get_page (all, 1)->is_shown_by_host);
    }
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      g_autofree char *path = g_strconcat ("/round-trips/", sl_kit_get (i)->id, NULL);

      sl_test_add_data (path, sl_kit_get (i), test_kit);
    }
  sl_test_add ("/round-trips/setup-is-kept", test_setup_is_kept);
  sl_test_add ("/round-trips/range-finds-host-pages", test_range_finds_host_pages);
  return g_test_run ();
}
