/* Tables, command sheets and command files in every form, and what an export writes for hosts. */
#include "project/export/sl-export.h"
#include "project/file/sl-encoding.h"
#include "project/import/sl-import.h"
#include "project/sheet/sl-sheet.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/support/sl-test.h"

#include <string.h>
#include <xlsxwriter.h>

#define TABLE_OUTLINE "1: 2×100 top>2; 2: 1×0"

static SlProject *
import (const char *kit_id, const char *table, GPtrArray *warnings, GError **error)
{
  const SlKit *kit = sl_test_kit (kit_id);
  g_autoptr (GPtrArray) ignored = sl_problem_list_new ();

  return sl_import (&(SlImport){ kit, &kit->displays[0], 1, (const char *const[]){ table, NULL } },
                    warnings != NULL ? warnings : ignored, NULL, error);
}

static void
assert_imports (const char *kit, const char *table, const char *expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = import (kit, table, NULL, &error);
  g_autoptr (GString) outline = g_string_new (NULL);

  g_assert_no_error (error);
  for (guint i = 0; i < project->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (project, i);

      g_string_append_printf (outline, "%s%X: %u×%u", i > 0 ? "; " : "", page->pinned_address,
                              page->frames->len, sl_page_get_frame (page, 0)->duration_ms);
      for (guint j = 0; j < page->links->len; j++)
        g_string_append_printf (
            outline, " %s>%X", sl_trigger_get_id (sl_page_get_link (page, j)->trigger),
            sl_project_find_page (project, sl_page_get_link (page, j)->target)->pinned_address);
    }
  g_assert_cmpstr (outline->str, ==, expected);
}

static void
assert_refused (const char *kit, const char *table, const char *message)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (import (kit, table, NULL, &error));
  sl_assert_contains (error->message, message);
}

/* Rows end in "/" and cells in "|". A cell "#12:0000" is the number 12 in the format 0000. */
static const char *
write_workbook (const char *cells)
{
  const char *path = sl_test_path ("book.xlsx");
  lxw_workbook *workbook = workbook_new (path);
  lxw_worksheet *sheet = workbook_add_worksheet (workbook, NULL);
  g_auto (GStrv) rows = g_strsplit (cells, "/", -1);

  for (guint row = 0; rows[row] != NULL; row++)
    {
      g_auto (GStrv) texts = g_strsplit (rows[row], "|", -1);

      for (guint column = 0; texts[column] != NULL; column++)
        {
          const char *code = strchr (texts[column], ':');
          lxw_format *format = workbook_add_format (workbook);

          if (code != NULL)
            format_set_num_format (format, code + 1);
          if (*texts[column] == '#')
            worksheet_write_number (sheet, row, column, g_ascii_strtod (texts[column] + 1, NULL), format);
          else
            worksheet_write_string (sheet, row, column, texts[column], NULL);
        }
    }
  g_assert_cmpint (workbook_close (workbook), ==, LXW_NO_ERROR);
  return path;
}

static void
test_tables_in_workbooks (void)
{
  assert_imports ("dev-kit-8", sl_test_source ("tests/data/table.xls"), TABLE_OUTLINE);
  assert_imports (
      "dev-kit-8",
      write_workbook (
          "Rocker//|TIMER2|address|top|Middle|Bottom|End|Timer1/|#64|#1:0000| 0x0002 |#0||2H|#1//"),
      TABLE_OUTLINE);
  assert_refused ("dev-kit-8", write_workbook ("Address|Top|Middle|Bottom|End|Timer1|Timer2/1|#100:0.00E+00"),
                  "book.xlsx:2: Cell B2 holds “1.00E+02”");
  assert_refused ("dev-kit-8", write_workbook ("Address|Top|Middle|Bottom|End|Timer1|Timer2/1|#1E10"),
                  "Cell B2");
  assert_refused ("dev-kit-8", sl_test_write ("bad.xls", "\xD0\xCF\x11\xE0 and no more"),
                  "bad.xls: The workbook is damaged");
}

static void
test_command_files (void)
{
  static const char *const files[] = {
    "RAW DATA\nCHARACTER\n;first\n;second\n;third\n*U,0001,0002,0000,0000,0002,01,64,0000,0000,;a comment, "
    "with a comma\n",
    "Title;\r\n\r\nraw "
    "data;\r\nCharacter;\r\n\";note\";\r\n*U;;00010;002;00000000;00020164;00000000;\";\"\r\n;;\r\n",
    "RAW DATA\t\rHEX\t\r2A 55\t30303031 30303032 3030303030303030 30303032 30313634 3030303030303030\r",
    "RAW DATA\nCHARACTER\n*U, 0001, 0002 ,0000,0000,0002,01,64,0000,0000, ;padded\n",
    "# blocks\n\n26 51 5A ; stop\n2a,55,30,30,30,31 30303032 3030303030303030 30303032 30313634 "
    "3030303030303030\r\n24",
  };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    assert_imports ("dev-kit-8", sl_test_write ("commands.txt", files[i]), TABLE_OUTLINE);
  assert_imports (
      "dev-kit-8",
      write_workbook ("RAW DATA/CHARACTER//*U|#1:0000|#2:0000|0000|0000|0002|01|#64|0000|0000|;|ignored"),
      TABLE_OUTLINE);
  assert_imports ("eng-kit-8-r",
                  write_workbook ("RAW "
                                  "DATA/CHARACTER/*U|0001|0000|0000|0000|0000|0002|0000|0000/"
                                  "*U|0002|0003|0A0A|0000|0000|0000|0001|0000"),
                  "1: 1×0 bottom>2; 2: 2×100 timer>1");
  assert_imports ("c1603h", write_workbook ("RAW DATA/CHARACTER/*|01|03|00|C3|03/*|03|01|00|FF|FF"),
                  "1: 1×0 press>3; 3: 1×0 press>1");
}

static void
test_drawing_commands (void)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (SlProject) project = import (
      "c1603h",
      write_workbook ("RAW DATA/CHARACTER/'|01|03|02|01/'|01|08|0A|ten  chars/'|01|09|C3|33/.0|01|01"),
      warnings, NULL);
  const SlPage *page = sl_project_get_page (project, 0);

  sl_assert_art (sl_page_get_frame (page, 0), &sl_screens[SL_SCREEN_LCD], ".#. ...");
  g_assert_cmphex (page->led_off, ==, 0x33);
  g_assert_cmpuint (warnings->len, ==, 2);
  sl_assert_contains (((const SlProblem *) warnings->pdata[1])->message, "“show”, first in row 6");
}

static void
test_refusals (void)
{
  assert_refused ("eng-kit-7-ff", write_workbook ("RAW DATA/CHARACTER/*|01|03|00|C3|03"),
                  "book.xlsx:3: This is a command for the C1603H");
  assert_refused ("dev-kit-8", write_workbook ("RAW DATA/CHARACTER/*U|0001|00G2"), "in cell C3");
  assert_refused ("dev-kit-8", write_workbook ("RAW DATA/CHARACTER/*U|#1|#2|0000"), "lost its leading zeros");
  assert_refused ("dev-kit-8", sl_test_write ("b.csv", "Café\nMen\xFC\n"),
                  "b.csv: It is UTF-8 but for a byte in line 2");
  assert_refused ("dev-kit-8", sl_test_write ("a.txt", "26 52 58\n26 5\n"), "a.txt:2: The line is not pairs");
}

static void
test_sister_controllers_sheet (void)
{
  const char *folder = sl_test_sample ("lcd-64x32");
  g_autoptr (GDir) files = folder != NULL ? g_dir_open (folder, 0, NULL) : NULL;
  guint n_tried = 0;
  const char *name;

  while (files != NULL && (name = g_dir_read_name (files)) != NULL)
    if (strstr (name, ".xls") != NULL)
      {
        g_autofree char *path = g_build_filename (folder, name, NULL);

        for (guint i = 0; i < sl_kit_get_count (); i++, n_tried++)
          assert_refused (sl_kit_get (i)->id, path, "for another controller");
      }
  g_assert_true (folder == NULL || n_tried > 0);
}

static void
test_names_stay_text (void)
{
  g_autoptr (SlBuild) build =
      sl_test_build ("dev-kit-8", "<page id='a-b' name='=1+1'/><page id='a_b' name='*/ ?\?/&#10;#error /* "
                                  "\\'/><page id='A-B' name='設定&#x202E;'/><page id='9' name='_x0041_'/>");
  g_autoptr (GPtrArray) sheets = NULL;
  const char *source =
      sl_test_write ("host.c", "#include \"out/addresses.h\"\n_Static_assert (PAGE_A_B == 1 && PAGE_A_B_2 == "
                               "2 && PAGE_A_B_3 == 3 && PAGE_9 == 4, \"\");\n");
  g_autoptr (GSubprocess) compiler = NULL;
  g_autofree char *json = NULL;

  g_assert_true (sl_export (build, sl_test_path ("out"), NULL, NULL));
  compiler = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, "cc", "-std=c11", "-Wall", "-Werror",
                               "-fsyntax-only", source, NULL);
  g_assert_true (g_subprocess_wait_check (compiler, NULL, NULL));
  sheets = sl_sheets_read (sl_test_path ("out/attributes.xlsx"), SL_SHEET_KEEP_SPACES, NULL);
  g_assert_cmpstr (sl_sheet_get_cell (sheets->pdata[0], 2, 0), ==, "*U");
  g_assert_cmpstr (sl_sheet_get_cell (sheets->pdata[0], 2, 1), ==, "0001");
  g_assert_cmpstr (sl_sheet_get_cell (sheets->pdata[0], 2, 9), ==, ";=1+1");
  g_assert_cmpstr (sl_sheet_get_cell (sheets->pdata[0], 5, 9), ==, ";_x0041_");
  json = sl_test_read (sl_test_path ("out/addresses.json"));
  sl_assert_contains (json, "\"address\" : \"0004\"");
}

static void
test_reserved_macros (void)
{
  g_autoptr (SlBuild) build =
      sl_test_build ("dev-kit-8", "<page id='size'/><page id='sizes'/><page id='Execute-Read'/>");
  g_autoptr (GBytes) header = sl_export_header (build);
  g_autofree char *text = sl_bytes_dup_text (header, NULL);
  g_autoptr (GString) warnings = g_string_new (NULL);

  for (guint i = 0; i < build->problems->len; i++)
    {
      const SlProblem *problem = build->problems->pdata[i];

      if (g_str_equal (problem->code, "reserved-macro"))
        g_string_append (warnings, problem->message);
    }
  sl_assert_contains (warnings->str, "PAGE_SIZE,");
  sl_assert_contains (warnings->str, "PAGE_EXECUTE_READ,");
  g_assert_null (strstr (warnings->str, "PAGE_SIZES"));
  sl_assert_contains (text, "#define PAGE_SIZE 0x0001");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/sheets/tables-in-workbooks", test_tables_in_workbooks);
  sl_test_add ("/sheets/command-files", test_command_files);
  sl_test_add ("/sheets/drawing-commands", test_drawing_commands);
  sl_test_add ("/sheets/refusals", test_refusals);
  sl_test_add ("/sheets/sister-controllers-sheet", test_sister_controllers_sheet);
  sl_test_add ("/sheets/names-stay-text", test_names_stay_text);
  sl_test_add ("/sheets/reserved-macros", test_reserved_macros);
  return g_test_run ();
}
