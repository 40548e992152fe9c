/* Importing a folder of bitmaps and an attribute table. */
#include "project/export/sl-export.h"
#include "project/import/sl-import.h"
#include "tests/support/sl-test.h"

#include <string.h>

#define HEADING                                                                                              \
  "Current Address,Top Switch Address,Middle Switch Address,Bottom Switch Address,End "                      \
  "Address,Timer2,Timer1\n"
/* The figures of the IS-Dev Kit-8 manual's example. */
#define EXAMPLE                                                                                              \
  HEADING "0001H,0002H,0006H,0007H,0000H,00H,00H\n0002H,0000H,0000H,0000H,0005H,FFH,01H\n"                   \
          "0005H,0002H,0001H,0014H,0010H,24H,35H\n0006H,0000H,0000H,0001H,000AH,FFH,02H\n"                   \
          "0007H,0001H,0000H,0000H,000AH,80H,01H\n000AH,000CH,0000H,000AH,0000H,00H,00H\n"

static void
write_pictures (guint count, int width, int height)
{
  for (guint i = 1; i <= count; i++)
    {
      g_autofree char *name = g_strdup_printf ("art/p%02u.bmp", i);

      sl_test_write_picture (name, width, height, i);
    }
}

static SlProject *
import (const SlKit *kit, const char *folder, const char *table, GPtrArray *warnings, GError **error)
{
  g_autoptr (GPtrArray) ignored = sl_problem_list_new ();

  return sl_import (
      &(SlImport){ kit, &kit->displays[0], 1, (const char *const[]){ sl_test_path (folder), NULL }, table },
      warnings != NULL ? warnings : ignored, NULL, error);
}

static void
assert_outline (const SlProject *project, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < project->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (project, i);

      g_string_append_printf (text, "%s%s@%X %u×%u", i > 0 ? "; " : "", page->id, page->pinned_address,
                              page->frames->len, sl_page_get_frame (page, 0)->duration_ms);
      for (guint j = 0; j < page->links->len; j++)
        g_string_append_printf (text, " %s>%s", sl_trigger_get_id (sl_page_get_link (page, j)->trigger),
                                sl_page_get_link (page, j)->target);
    }
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_worked_example (void)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (SlProject) project = NULL;
  g_autoptr (SlBuild) build = NULL;

  write_pictures (11, 96, 64);
  project = import (sl_test_kit ("dev-kit-8"), "art", sl_test_write ("table.csv", EXAMPLE), warnings, NULL);
  assert_outline (project, "p01@1 1×0 top>p02 middle>p06 bottom>p07; p02@2 4×255 timer>p01; p06@6 5×510 "
                           "bottom>p01; p07@7 4×128 top>p01; p11@B 1×0");
  g_assert_cmpuint (warnings->len, ==, 2);
  sl_assert_contains (((const SlProblem *) warnings->pdata[0])->message, "Bottom Switch Address 0014");

  build = sl_build_new (project);
  g_assert_false (sl_build_has_errors (build));
  g_assert_cmpuint (build->n_used[SL_BANK_ROCKER], ==, 11);
}

static void
test_linked_loop_end_is_a_page (void)
{
  g_autoptr (SlProject) project = NULL;
  g_autoptr (SlBuild) build = NULL;

  write_pictures (3, 96, 64);
  project = import (sl_test_kit ("dev-kit-8"), "art",
                    sl_test_write ("table.csv", HEADING "1,3,0,0,3,64,1\n3,2,1,0,0,0,0\n"), NULL, NULL);
  assert_outline (project, "p01@1 3×100 top>p03 timer>p01; p02@2 1×0; p03@3 1×0 top>p02 middle>p01");
  build = sl_build_new (project);
  g_assert_false (sl_build_has_errors (build));
}

static void
test_order_is_that_of_nkks_programs (void)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (SlProject) project = NULL;

  for (const char *const *name =
           (const char *const[]){ "art/2.bmp", "art/10.bmp", "art/B.BMP", "art/a.bmp", "art/1.png", NULL };
       *name != NULL; name++)
    sl_test_write_picture (*name, 96, 64, 1);
  sl_test_write ("art/notes.txt", "");
  sl_test_write ("art/._a.bmp", "");

  project = import (sl_test_kit ("dev-kit-8"), "art", NULL, warnings, NULL);
  assert_outline (project, "10@1 1×0; 2@2 1×0; a@3 1×0; b@4 1×0");
  sl_assert_contains (((const SlProblem *) warnings->pdata[0])->message, "1.png is left out");
}

static void
test_tables_as_people_save_them (void)
{
  static const char *const tables[][2] = {
    { "UTF-8",
      "\xEF\xBB\xBF"
      "timer 1;TIMER#2;End of the loop address;bottom;middle;top;address\r\n1;0x64;2;0;0;0x0002;1\r\n" },
    { "UTF-16", "Menü, "
                "2026\r\r\"Current\nAddress\"\tTop\tMiddle\tBottom\tEnd\tTimer2\tTimer1\tNotes\r1\t2\t\t\t2\t"
                "64h\t1\tx\r\t\t\r" },
    { "WINDOWS-1252", "Menü\n\n," HEADING ", 0001H , \"2\",0,0,2,64,01\n\n,,,\n" },
  };

  write_pictures (2, 96, 64);
  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    {
      gsize size;
      g_autofree char *encoded = g_convert (tables[i][1], -1, tables[i][0], "UTF-8", NULL, &size, NULL);
      g_autoptr (SlProject) project = NULL;
      g_autoptr (GError) error = NULL;

      g_assert_true (g_file_set_contents (sl_test_path ("table.csv"), encoded, (gssize) size, NULL));
      project = import (sl_test_kit ("dev-kit-8"), "art", sl_test_path ("table.csv"), NULL, &error);
      g_assert_no_error (error);
      assert_outline (project, "p01@1 2×100 top>p02; p02@2 1×0");
    }
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "1,2,3\n", "table.csv: There is no heading row" },
    { "Address,Top,Middle,End,Timer1,Timer2\n", "table.csv:1: There is no column “Bottom Switch Address”" },
    { HEADING "1,1.00E+10,0,0,0,0,0\n", "table.csv:2: Cell B2 holds “1.00E+10”: a spreadsheet" },
    { HEADING "\n1,0,0,0,0,100,1\n", "table.csv:3: Cell F3 holds “100”" },
    { HEADING "1,9,0,0,0,0,0\n",
      "table.csv:2: “Top Switch Address” of block 0001 leads to 0009, where there is no picture" },
    { HEADING "1,0,0,0,3,1,20\n", "table.csv:2: Block 0001 needs a picture at 0003" },
    { HEADING "2,0,0,0,1,1,20\n", "table.csv:2: The timer of block 0002 runs" },
    { HEADING "1,1,0,0,0,0,0\n1,2,0,0,0,0,0\n", "table.csv:3: Address 0001 has a different block in row 2" },
    { "PK\x03\x04", "table.csv: It is not an Excel workbook, or it is damaged" },
  };
  g_autoptr (GError) wrong_size = NULL;

  write_pictures (2, 96, 64);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (
          import (sl_test_kit ("dev-kit-8"), "art", sl_test_write ("table.csv", cases[i][0]), NULL, &error));
      sl_assert_contains (error->message, cases[i][1]);
    }

  sl_test_write_picture ("art/odd.bmp", 95, 64, 1);
  g_assert_null (import (sl_test_kit ("dev-kit-8"), "art", NULL, NULL, &wrong_size));
  sl_assert_contains (wrong_size->message, "odd.bmp: The picture is 95×64");
}

/* What is exported and imported again must compile to the same pictures and blocks. */
static void
test_round_trip (void)
{
  static const char *const cases[][4] = {
    { "dev-kit-7d", "64x48", "colour",
      "<page id='a'><frame ms='100'><text>a</text></frame><frame ms='700'/><link on='press' to='b'/><link "
      "on='timer' to='b' display='1'/></page><page id='b' display='2'/>" },
    { "eng-kit-8-r", "rocker", "rocker",
      "<page id='a'><frame ms='100'><text>a</text></frame><frame ms='700'/><link on='top' "
      "to='b'/></page><page id='b'><link on='middle' to='a'/></page>" },
    { "eng-kit-7-ss", "64x48", "colour",
      "<page id='a'><frame ms='100'><text>a</text></frame><link on='timer' to='b'/></page><page id='b' "
      "display='2'><link on='press' to='a'/></page>" },
    { "c1603h modules='2'", "lcd", "lcd",
      "<page id='a' led-on='C3' led-off='33'><frame><text>a</text></frame><link on='press' "
      "to='b'/></page><page id='b' display='2'/>" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (SlBuild) build = sl_test_build (cases[i][0], cases[i][3]);
      g_autofree char *folder = g_strdup_printf ("out/images/%s-0001", cases[i][1]);
      g_autofree char *table = g_strdup_printf ("out/attributes-%s.csv", cases[i][2]);
      g_autoptr (SlProject) project = NULL;
      g_autoptr (SlBuild) again = NULL;
      g_autofree char *before = NULL;
      g_autofree char *after = NULL;

      g_assert_true (sl_export (build, sl_test_path ("out"), NULL, NULL));
      before = sl_test_read (sl_test_path (table));
      project = import (sl_memory_get_kit (build->memory), folder, sl_test_path (table), NULL, NULL);
      again = sl_build_new (project);
      g_assert_true (sl_export (again, sl_test_path ("out"), NULL, NULL));
      after = sl_test_read (sl_test_path (table));
      g_assert_cmpstr (after, ==, before);
      g_assert_true (
          g_bytes_equal (sl_memory_get_picture (build->memory, project->kit->displays[0].stored_screen, 1),
                         sl_memory_get_picture (again->memory, project->kit->displays[0].stored_screen, 1)));
    }
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/import/worked-example", test_worked_example);
  sl_test_add ("/import/linked-loop-end-is-a-page", test_linked_loop_end_is_a_page);
  sl_test_add ("/import/order-is-that-of-nkks-programs", test_order_is_that_of_nkks_programs);
  sl_test_add ("/import/tables-as-people-save-them", test_tables_as_people_save_them);
  sl_test_add ("/import/errors", test_errors);
  sl_test_add ("/import/round-trip", test_round_trip);
  return g_test_run ();
}
