/* Sheets as spreadsheets and people leave them: each gives the right links, or a message that names the
 * place. */
#include "project/compiler/sl-problem.h"
#include "project/file/sl-encoding.h"
#include "project/file/sl-file.h"
#include "project/import/sl-import.h"
#include "project/sheet/sl-sheet.h"
#include "tests/support/sl-test.h"

#include <locale.h>
#include <string.h>
#include <xlsxwriter.h>

#define LINKS "234 134 124 123"
#define HEADINGS "Address,Top,Middle,Bottom,End,Timer1,Timer2,Note\n"
#define TABLE_WITH_NOTES(second, third)                                                                      \
  HEADINGS "1,2,3,4,0,0,0,\n2,1,3,4,0,0,0," second "\n3,1,2,4,0,0,0," third "\n4,1,2,3,0,0,0,\n"

static const char *
find_data (const char *name)
{
  g_autofree char *path = g_build_filename ("tests", "data", "sheets", name, NULL);

  return sl_test_source (path);
}

static SlProject *
import (const char *path, GPtrArray *warnings, GError **error)
{
  const SlKit *kit = sl_test_kit ("dev-kit-8");

  return sl_import (&(SlImport){ kit, &kit->displays[0], 1, (const char *const[]){ NULL }, path }, warnings,
                    NULL, error);
}

/* @warning may be NULL. */
static void
assert_links (const char *path, const char *expected, const char *warning)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = import (path, warnings, &error);
  g_autoptr (GString) links = g_string_new (NULL);
  g_autofree char *said = sl_problem_list_join (warnings);

  g_assert_no_error (error);
  for (guint i = 0; i < project->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (project, i);

      for (guint j = 0; j < page->links->len; j++)
        g_string_append_printf (
            links, "%X", sl_project_find_page (project, sl_page_get_link (page, j)->target)->pinned_address);
      g_string_append_c (links, ' ');
    }
  g_assert_cmpstr (g_strchomp (links->str), ==, expected);
  if (warning != NULL)
    sl_assert_contains (said, warning);
}

static void
assert_refused (const char *path, const char *message)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;

  g_assert_null (import (path, warnings, &error));
  sl_assert_contains (error->message, message);
}

static void
assert_faulty (const SlSheet *sheet, guint row, guint column, const char *message)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (sl_sheet_check_cell (sheet, row, column, &error));
  sl_assert_contains (error->message, message);
}

static const char *
write_encoded (const char *text, const char *encoding)
{
  const char *path = sl_test_path ("encoded.csv");
  gsize size;
  g_autofree char *bytes = g_convert (text, -1, encoding, "UTF-8", NULL, &size, NULL);

  g_assert_nonnull (bytes);
  g_assert_true (g_file_set_contents (path, bytes, (gssize) size, NULL));
  return path;
}

/* Rows end in "/" and cells in "|". */
static lxw_worksheet *
add_sheet (lxw_workbook *workbook, const char *name, const char *cells)
{
  lxw_worksheet *sheet = workbook_add_worksheet (workbook, name);
  g_auto (GStrv) rows = g_strsplit (cells, "/", -1);

  for (guint row = 0; rows[row] != NULL; row++)
    {
      g_auto (GStrv) texts = g_strsplit (rows[row], "|", -1);

      for (guint column = 0; texts[column] != NULL; column++)
        if (*texts[column] == '=')
          worksheet_write_formula (sheet, row, column, texts[column], NULL);
        else
          worksheet_write_string (sheet, row, column, texts[column], NULL);
    }
  return sheet;
}

static void
test_formulas (void)
{
  const char *path = sl_test_path ("commands.xlsx");
  lxw_workbook *workbook = workbook_new (path);

  assert_links (find_data ("formula.xls"), LINKS, NULL);
  assert_refused (find_data ("formula.xlsx"),
                  "formula.xlsx:2: Cell C2 holds a formula whose result was not saved");

  /* This library saves 0 for each result. */
  add_sheet (workbook, NULL, "RAW DATA/CHARACTER/*U|0001|000|=1+1|0000|0000|0000|0000|0000|0000");
  g_assert_cmpint (workbook_close (workbook), ==, LXW_NO_ERROR);
  assert_refused (path, "commands.xlsx:3: Cell D3 holds a formula");
}

static void
test_kinds_of_cells (gconstpointer name)
{
  static const char *const texts[] = { "0001", "1.00E+02", "-1.25", "TRUE", "0.1234567" };
  g_autoptr (GPtrArray) sheets = sl_sheets_read (find_data (name), SL_SHEET_DEFAULT, NULL);
  const SlSheet *sheet = sheets->pdata[0];

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_assert_cmpstr (sl_sheet_get_cell (sheet, 0, i), ==, texts[i]);
      g_assert_true (sl_sheet_check_cell (sheet, 0, i, NULL));
    }
  assert_faulty (sheet, 1, 0, "Cell A2 holds a formula");
  assert_faulty (sheet, 1, 1, "Cell B2 holds the error #REF!");
  assert_faulty (sheet, 1, 2, "Cell C2 holds a date");
}

/* It is short enough for the container's small sectors, and has a chart with a cell B1 of its own. */
static void
test_excel_95 (void)
{
  static const char *const texts[] = { "メニュー", "7", "2.5", "0A" };
  g_autoptr (GPtrArray) sheets = sl_sheets_read (find_data ("excel-95.xls"), SL_SHEET_DEFAULT, NULL);

  g_assert_cmpstr (sl_sheet_get_name (sheets->pdata[0]), ==, "設定");
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    g_assert_cmpstr (sl_sheet_get_cell (sheets->pdata[0], 0, i), ==, texts[i]);
}

static void
test_hidden_and_merged (void)
{
  g_autoptr (GPtrArray) sheets = sl_sheets_read (find_data ("tangled.xls"), SL_SHEET_DEFAULT, NULL);

  assert_links (find_data ("two-sheets.xlsx"), LINKS, "the hidden sheet “Old” is not");
  assert_links (find_data ("merged.xlsx"), LINKS, NULL);
  assert_links (find_data ("tangled.xls"), LINKS,
                "The sheet “設定” is read, and the hidden sheet “Old” is not");
  assert_links (find_data ("tangled.xls"), LINKS, "Hidden rows are read like the others. The first is row 4");

  /* The first is too long for one record. */
  g_assert_cmpint (g_utf8_strlen (sl_sheet_get_cell (sheets->pdata[1], 1, 7), -1), ==, 9001);
  g_assert_cmpstr (sl_sheet_get_cell (sheets->pdata[1], 3, 7), ==, "after");
}

static void
test_command_sheets (void)
{
  const char *path = sl_test_path ("commands.xlsx");
  lxw_workbook *workbook = workbook_new (path);
  lxw_worksheet *sheet;

  worksheet_hide (add_sheet (workbook, "Old", "Address|Top|Middle|Bottom|End|Timer1|Timer2/1|1"));
  sheet = add_sheet (
      workbook, "New",
      "RAW DATA/CHARACTER/|0001|00020000||0000|0000000000000000/|0002|0001|0000|0000|0000000000000000");
  worksheet_merge_range (sheet, 2, 0, 3, 0, "*U", NULL);
  worksheet_merge_range (sheet, 2, 2, 2, 3, "00020000", NULL);
  worksheet_set_row_opt (sheet, 3, LXW_DEF_ROW_HEIGHT, NULL, &(lxw_row_col_options){ .hidden = 1 });
  worksheet_activate (sheet);
  add_sheet (workbook, "More", "RAW DATA/CHARACTER");
  g_assert_cmpint (workbook_close (workbook), ==, LXW_NO_ERROR);
  assert_links (path, "2 1", "The sheet “New” is read, and the sheet “More” is not");
  assert_links (path, "2 1", "The first is row 4");

  workbook = workbook_new (path);
  add_sheet (workbook, "Notes", "Nothing here");
  worksheet_hide (add_sheet (workbook, "Old", "RAW DATA/CHARACTER"));
  g_assert_cmpint (workbook_close (workbook), ==, LXW_NO_ERROR);
  assert_refused (path, "Only the hidden sheet “Old”");
}

static void
test_any_locale (void)
{
  g_autofree char *locale = g_strdup (setlocale (LC_ALL, NULL));

  g_assert_nonnull (setlocale (LC_ALL, "C"));
  assert_links (find_data ("part-name.xlsx"), LINKS, NULL);
  g_assert_nonnull (setlocale (LC_ALL, locale));
}

static void
test_quotation_marks (void)
{
  assert_refused (find_data ("stray-quote.csv"), "The quotation mark that opens cell H3, in row 3,");
  assert_refused (sl_test_write ("a.csv", TABLE_WITH_NOTES ("\"second", "3.5\"")), "opens cell H3");
  assert_refused (sl_test_write ("a.csv", TABLE_WITH_NOTES ("\"second\" one", "")), "opens cell H3");
  assert_refused (sl_test_write ("a.csv", "RAW DATA\nCHARACTER\n&QZ,\";stop\n&RX\n"), "opens cell B3");
  assert_links (sl_test_write ("a.csv", TABLE_WITH_NOTES ("\"two\nlines, 1, 2\"", "3.5\"")), LINKS, NULL);
  assert_links (
      sl_test_write (
          "a.txt",
          "26 51 5A;\"stop\n2A55 30303031 30303031 3030303030303030 3030303030303030 3030303030303030;\n"),
      "1", NULL);
}

static void
test_uneven_rows (void)
{
  const SlKit *kit = sl_test_kit ("dev-kit-8");
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  const char *pictures[] = { sl_test_write_picture ("a.png", 96, 64, 1), NULL };
  g_autoptr (SlProject) project =
      sl_import (&(SlImport){ kit, &kit->displays[0], 1, pictures, sl_test_write ("a.csv", HEADINGS) },
                 warnings, NULL, NULL);
  g_autofree char *said = sl_problem_list_join (warnings);

  sl_assert_contains (said, "a.csv: There are no rows below the heading");
  assert_links (sl_test_write ("a.csv", HEADINGS "1,2,0,0,0,0,0\n2,1"), "2 1",
                "Row 3 ends before the column “Middle”");
  assert_links (sl_test_write ("a.csv", HEADINGS "1,1,0,0,0,0,0,,7\n"), "1", "The first is I2");
  assert_links (
      sl_test_write ("a.csv", "sep=:\nAddress:Top:Middle:Bottom:End:Timer1:Timer2\n１:０００１Ｈ::::::\n"),
      "1", NULL);
}

static void
test_encodings (void)
{
  static const char *const samples[][2] = {
    { "CP932", "メニュー" },
    { "CP932", "設定" },
    { "EUC-JP", "メニューを開いて、設定を変更してください" },
    { "GBK", "打开菜单并更改设置，然后返回主页面" },
    { "CP949", "메뉴를 열고 설정을 변경하십시오" },
    { "CP1251", "Откройте меню и измените настройки" },
    { "CP1252", "Größe – don’t, déjà" },
    { "CP1252", "Öffnen Sie das Menü, wählen Sie die Größe, prüfen Sie Maße und Stärke, drücken Sie zurück "
                "für Änderungen, Übersicht, Lüfter, Tür" },
    { "UTF-16BE", "設定" },
    { "UTF-32", "設定" },
  };
  g_autoptr (GBytes) japanese = sl_file_read (find_data ("shift-jis.csv"), NULL);
  g_autofree char *guess = sl_bytes_guess_encoding (japanese);

  g_assert_cmpstr (guess, ==, "CP932");
  assert_links (find_data ("shift-jis.csv"), LINKS, "“備考”");
  assert_links (write_encoded (TABLE_WITH_NOTES ("Menü", ""), "IBM850"), LINKS, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autofree char *table = g_strdup_printf ("text;id\n%s;home\n", samples[i][1]);
      g_autoptr (GPtrArray) sheets =
          sl_sheets_read (write_encoded (table, samples[i][0]), SL_SHEET_DEFAULT, NULL);

      g_assert_cmpstr (sl_sheet_get_cell (sheets->pdata[0], 1, 0), ==, samples[i][1]);
    }
}

static void
test_damaged_xls (void)
{
  g_autoptr (GBytes) whole = sl_file_read (find_data ("formula.xls"), NULL);
  gsize size = g_bytes_get_size (whole);
  const char *path = sl_test_path ("damaged.xls");
  guint n_refused = 0;

  for (gsize at = strlen ("mark"); at < size; at += 3)
    {
      g_autofree char *bytes = g_memdup2 (g_bytes_get_data (whole, NULL), size);
      g_autoptr (GError) error = NULL;
      g_autoptr (GPtrArray) sheets = NULL;

      bytes[at] = (char) ~bytes[at];
      g_assert_true (
          g_file_set_contents_full (path, bytes, (gssize) size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
      sheets = sl_sheets_read (path, SL_SHEET_DEFAULT, &error);
      g_assert_true ((sheets == NULL) == (error != NULL));
      n_refused += sheets == NULL;
    }
  g_assert_cmpuint (n_refused, >, 0);

  g_assert_true (g_file_set_contents (path, g_bytes_get_data (whole, NULL), (gssize) size / 2, NULL));
  assert_refused (path, "damaged.xls: The workbook is damaged");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/odd-sheets/formulas", test_formulas);
  sl_test_add_data ("/odd-sheets/kinds-of-cells/xls", "odd-cells.xls", test_kinds_of_cells);
  sl_test_add_data ("/odd-sheets/kinds-of-cells/xlsx", "odd-cells.xlsx", test_kinds_of_cells);
  sl_test_add ("/odd-sheets/excel-95", test_excel_95);
  sl_test_add ("/odd-sheets/hidden-and-merged", test_hidden_and_merged);
  sl_test_add ("/odd-sheets/command-sheets", test_command_sheets);
  sl_test_add ("/odd-sheets/any-locale", test_any_locale);
  sl_test_add ("/odd-sheets/quotation-marks", test_quotation_marks);
  sl_test_add ("/odd-sheets/uneven-rows", test_uneven_rows);
  sl_test_add ("/odd-sheets/encodings", test_encodings);
  sl_test_add ("/odd-sheets/damaged-xls", test_damaged_xls);
  return g_test_run ();
}
