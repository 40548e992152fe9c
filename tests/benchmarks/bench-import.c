/* Imports and compiles as many pictures as NKK's factory set has. */
#include "project/export/sl-export.h"
#include "project/file/sl-project-file.h"
#include "project/import/sl-import.h"
#include "tests/benchmarks/sl-measure.h"
#include "tests/support/sl-test.h"

#define N_PICTURES 1129
#define LOOP_LENGTH 10

static const char *
write_factory_set (void)
{
  g_autoptr (GString) table = g_string_new ("Current Address,Top,Middle,Bottom,End Address,Timer1,Timer2\n");

  for (guint address = 1; address <= N_PICTURES; address++)
    {
      g_autofree char *name = g_strdup_printf ("set/%04u.bmp", address);

      sl_test_write_picture (name, 96, 64, address);
      if (address % LOOP_LENGTH == 1)
        g_string_append_printf (table, "%X,%X,1,0,%X,1,28\n", address,
                                address + LOOP_LENGTH < N_PICTURES ? address + LOOP_LENGTH : 1,
                                MIN (address + LOOP_LENGTH - 1, N_PICTURES));
    }

  return sl_test_write ("set.csv", table->str);
}

/* Everything that `import` and then `compile` do, with 24-bit bitmaps, which are the slowest. */
static void
bench_import (void)
{
  const SlKit *kit = sl_test_kit ("dev-kit-8");
  SlImport import = { kit, &kit->displays[0], 1, (const char *const[]){ sl_test_path ("set"), NULL },
                      write_factory_set () };
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  gint64 began_us = g_get_monotonic_time ();
  g_autoptr (SlProject) imported = sl_import (&import, warnings, NULL, NULL);
  g_autoptr (SlBuild) build = sl_build_new (imported);
  g_autoptr (SlProject) reopened = NULL;
  g_autoptr (SlBuild) rebuilt = NULL;

  sl_measure_report ("Import and compile", sl_measure_since_ms (began_us), 1000, "ms");
  g_assert_cmpuint (build->n_used[SL_BANK_ROCKER], ==, N_PICTURES);

  g_assert_true (sl_project_save (imported, sl_test_path ("set.switchloom"), NULL));
  reopened = sl_project_load (sl_test_path ("set.switchloom"), NULL);
  rebuilt = sl_build_new (reopened);
  g_assert_true (sl_export (rebuilt, sl_test_path ("out"), NULL, NULL));
  g_test_message ("With saving, reopening, compiling again and writing the files: %.0f ms",
                  sl_measure_since_ms (began_us));
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  g_test_add_func ("/import", bench_import);
  return g_test_run ();
}
