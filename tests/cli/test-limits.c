/* Input over a limit is refused by name, with 1 GiB of memory. As a benchmark, it also has to be within 5 s.
 */
#include "project/sl-limits.h"
#include "tests/support/sl-run.h"
#include "tests/support/sl-test.h"

#include <archive.h>
#include <archive_entry.h>
#include <sys/resource.h>
#include <unistd.h>

#define MEMORY_CAP (1024L * 1024 * 1024)
#define TIME_TARGET_S 5

#define ROOT "<switchloom version='1' kit='dev-kit-8'>"
#define END "</switchloom>"
#define CHECK "check input"
#define IMPORT "import --kit dev-kit-8 -o out.switchloom --attributes input a.png"
/* The start of a PNG of 8,192 pixels a side. */
#define LARGE_PNG "iVBORw0KGgoAAAANSUhEUgAAIAAAACAACAIAAAA="

/* A file of a head, a middle that is repeated with its number in place of each #, and a tail. */
typedef struct
{
  const char *name;
  const char *message;
  const char *command;
  const char *head;
  const char *middle;
  guint n_times;
  const char *tail;
} Case;

/* clang-format off */
static const Case cases[] = {
  { "dtd", "may not have a DTD", CHECK,
    "<!DOCTYPE s [<!ENTITY a 'a'>", "<!ENTITY e# '&a;&a;'>", 1000, "]>" ROOT END },
  { "nesting", "nesting of elements is over the limit of 16", CHECK, ROOT, "<page>", 100000, "" },
  { "attributes", "limit of 100 attributes", CHECK, ROOT "<page", " a#=''", 1000000, "/>" END },
  { "namespaces", "limit of 100 attributes", CHECK, ROOT "<page", " xmlns:a#='a'", 1000000, "/>" END },
  { "elements", "limit of 5000000 elements", CHECK, ROOT, "<a/>", SL_MAX_ELEMENTS, END },
  { "pages", "limit of 200000 pages", CHECK, ROOT, "<page id='p#'/>", SL_MAX_PAGES + 1, END },
  { "frames", "limit of 400000 frames", CHECK,
    ROOT "<page id='a'>", "<frame ms='50'><text>#</text></frame>", SL_MAX_FRAMES + 1, "</page>" END },
  { "layers", "limit of 2000000 layers", CHECK,
    ROOT "<page id='a'><frame>", "<text>#</text>", SL_MAX_LAYERS + 1, "</frame></page>" END },
  { "links", "limit of 1000 links", CHECK,
    ROOT "<page id='a'>", "<link on='top' to='a'/>", SL_MAX_LINKS_OF_PAGE + 1, "</page>" END },
  { "notes", "limit of 10000 notes", CHECK, ROOT, "<note id='n#'/>", SL_MAX_NOTES + 1, END },
  { "text", "limit of 1000 characters", CHECK,
    ROOT "<page id='a'><frame><text>", "a", SL_MAX_TEXT_LENGTH + 1, "</text></frame></page>" END },
  { "duration", "duration is over the limit of 24 hours", CHECK,
    ROOT "<page id='a'><frame ms='94608000000'/></page>" END, "", 0, "" },
  { "days", "Too many addresses", CHECK,
    ROOT "<page id='a'>", "<frame ms='86390000'/>", 70000, "</page>" END },
  { "addresses-of-page", "Too many addresses: it needs 70000, and 65535 of the kit", CHECK,
    ROOT "<page id='a'>", "<frame ms='50'><text>#</text></frame>", 70000, "</page>" END },
  { "addresses-of-pages", "Too many addresses", CHECK,
    ROOT, "<page id='p#' host='true'><frame><text>#</text></frame></page>", 70000, END },
  { "pins", "Its pin clashes", CHECK,
    ROOT, "<page id='p#' address='2' host='true'><frame><text>#</text></frame></page>", 20000, END },
  { "picture-side", "over 8192 pixels wide or high", "import --kit dev-kit-8 --fit -o out.switchloom input",
    "<svg xmlns='http://www.w3.org/2000/svg' width='8193' height='1'/>", "", 0, "" },
  { "pixels", "limit of 2000 megapixels", CHECK,
    ROOT "<embedded>", "<picture key='#'>" LARGE_PNG "</picture>", 30, "</embedded>" END },
  { "rows", "limit of 300000 rows", IMPORT, "Address,Top\n", "#,1\r\n", 2000000, "" },
  { "cells", "limit of 8000000 cells", IMPORT, "", "1,1,1,1,1,1,1,1,", SL_MAX_SHEET_CELLS / 8, "1" },
};

/* clang-format on */

static void
assert_refused (const char *command, const char *message)
{
  g_auto (SlOutput) output = { NULL };
  g_autofree char *both = NULL;

  struct rlimit before;

  sl_test_write_picture ("a.png", 96, 64, 1);
  getrlimit (RLIMIT_AS, &before);
/* AddressSanitizer sets terabytes aside. */
#ifndef __SANITIZE_ADDRESS__
  g_assert_no_errno (setrlimit (RLIMIT_AS, &(struct rlimit){ MEMORY_CAP, before.rlim_max }));
#endif
  g_test_timer_start ();
  output = sl_run (1, "%s", command);
  g_test_message ("Refused in %.2f s", g_test_timer_elapsed ());
  g_assert_no_errno (setrlimit (RLIMIT_AS, &before));

  both = g_strconcat (output.out, output.err, NULL);
  sl_assert_contains (both, message);
  sl_assert_contains (both, "input");
  g_assert_false (g_file_test (sl_test_path ("out.switchloom"), G_FILE_TEST_EXISTS));
  if (g_test_perf ())
    g_assert_cmpfloat (g_test_timer_last (), <, TIME_TARGET_S);
}

static void
test_case (gconstpointer data)
{
  const Case *self = data;
  g_autofree char *text = sl_test_repeat (self->head, self->middle, self->n_times, self->tail);

  sl_test_write ("input", text);
  assert_refused (self->command, self->message);
}

static void
test_file_size (void)
{
  g_assert_no_errno (truncate (sl_test_write ("input", ROOT), ((off_t) SL_MAX_FILE_MIB << 20) + 1));
  assert_refused (CHECK, "file size is over the limit of 1024 MiB");
  assert_refused (IMPORT, "file size is over the limit of 1024 MiB");
}

static void
test_unpacked_size (void)
{
  g_autofree char *mebibyte = g_strnfill (1 << 20, ' ');

  struct archive *zip = archive_write_new ();
  struct archive_entry *entry = archive_entry_new ();

  archive_write_set_format_zip (zip);
  archive_write_set_options (zip, "compression-level=1");
  g_assert_cmpint (archive_write_open_filename (zip, sl_test_path ("input")), ==, ARCHIVE_OK);
  archive_entry_set_pathname (entry, "xl/worksheets/sheet1.xml");
  archive_entry_set_filetype (entry, AE_IFREG);
  archive_write_header (zip, entry);
  for (guint i = 0; i <= SL_MAX_UNPACKED_MIB; i++)
    archive_write_data (zip, mebibyte, 1 << 20);
  archive_entry_free (entry);
  archive_write_free (zip);

  assert_refused (IMPORT, "Unpacked, the workbook is over the limit of 256 MiB");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (const Case *each = cases; each < cases + G_N_ELEMENTS (cases); each++)
    {
      g_autofree char *path = g_strconcat ("/limits/", each->name, NULL);

      sl_test_add_data (path, each, test_case);
    }
  sl_test_add ("/limits/file-size", test_file_size);
  sl_test_add ("/limits/unpacked-size", test_unpacked_size);
  return g_test_run ();
}
