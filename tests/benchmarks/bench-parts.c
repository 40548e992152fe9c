/* What editing and restyling a large menu cost without a window, and how building one grows with its size. */
#include "project/parts/menu/sl-menu.h"
#include "project/sl-document.h"
#include "project/style/sl-restyle.h"
#include "tests/benchmarks/sl-cost.h"
#include "tests/support/sl-test.h"

#define N_ITEMS 300
#define LIST_LENGTH 10
#define N_KEYS 21
#define N_TRIES 3

/* Lists of nine items, of which one has a value of eleven steps and one has three choices. */
static char *
dup_menu (const char *id, guint n_items)
{
  GString *xml = g_string_new (NULL);

  g_string_printf (xml, "<menu id='%s' wrap='true' timeout-ms='30000'>", id);
  for (guint i = 0; i < n_items; i++)
    {
      g_string_append_printf (xml, "<item id='i%u' label='Item %u' icon='%s'>", i, i,
                              i % 2 == 0 ? "gear" : "fan");
      if (i % LIST_LENGTH == 1)
        g_string_append (xml, "<value min='0' max='100' step='10' unit='%'/>");
      if (i % LIST_LENGTH == 2)
        g_string_append (xml, "<choice id='low'/><choice id='medium'/><choice id='high'/>");
      if (i % LIST_LENGTH > 0)
        g_string_append (xml, i % LIST_LENGTH == LIST_LENGTH - 1 ? "</item></item>" : "</item>");
    }
  return g_string_free (g_string_append (xml, "</menu>"), FALSE);
}

static SlDocument *
open_two_menus (void)
{
  g_autofree char *edited = dup_menu ("edited", N_ITEMS);
  g_autofree char *other = dup_menu ("other", LIST_LENGTH);
  g_autofree char *body = g_strconcat (edited, other, NULL);
  g_autoptr (SlProject) project = sl_test_project ("dev-kit-8", body);
  g_autoptr (SlBuild) build = sl_document_prepare (project);

  g_test_message ("%u items make %u pages", N_ITEMS + LIST_LENGTH, build->n_pages);
  return sl_document_new (project, build);
}

static void
bench_typing (void)
{
  g_autoptr (SlDocument) document = open_two_menus ();
  SlHistory *history = sl_document_get_history (document);
  double slowest_ms = 0;

  for (guint i = 1; i <= N_KEYS; i++)
    {
      gint64 began_us = g_get_monotonic_time ();
      SlPage *card = sl_project_edit_page (sl_history_begin (history, "Type"), g_intern_string ("edited"));
      SlMenuItem *item = sl_menu_get_item (sl_page_edit_menu (card), 0);

      g_free (item->label);
      item->label = g_strndup ("A label that comes to scroll", i);
      sl_history_end_gesture (history, document);
      slowest_ms = MAX (slowest_ms, sl_measure_since_ms (began_us));
      g_assert_cmpuint (sl_expansion_count_parts_expanded (sl_document_get_build (document)->expansion), ==,
                        1);
    }
  sl_measure_report ("Slowest key, until the emulator has it", slowest_ms, 30, "ms");
}

static void
bench_restyling (void)
{
  g_autoptr (SlDocument) document = open_two_menus ();
  SlHistory *history = sl_document_get_history (document);
  gint64 began_us = g_get_monotonic_time ();

  sl_style_set_font (sl_project_edit_style (sl_history_begin (history, "Restyle"), g_intern_string ("list")),
                     "DejaVu Sans", 11, FALSE);
  sl_history_end (history);
  sl_measure_report ("Another font, not yet loaded, for every page", sl_measure_since_ms (began_us), 500,
                     "ms");
}

static SlCost
measure_check (guint n_items)
{
  g_autofree char *menu = dup_menu ("main", n_items);
  g_autofree char *xml =
      g_strconcat ("<switchloom version='2' kit='dev-kit-8'>", menu, "</switchloom>", NULL);
  const char *argv[] = { CLI_PATH, "check", sl_test_write ("menu.switchloom", xml), NULL };
  SlCost best = { G_MAXDOUBLE };

  for (guint i = 0; i < N_TRIES; i++)
    {
      SlCost cost = { 0 };

      sl_cost_add_run (&cost, argv);
      if (cost.time_ms < best.time_ms)
        best = cost;
    }
  g_test_message ("%u items: %.0f ms, %.0f MB", n_items, best.time_ms, best.memory_mb);
  return best;
}

static void
bench_growth (void)
{
  SlCost small = measure_check (3 * N_ITEMS);
  SlCost large = measure_check (30 * N_ITEMS);

  sl_measure_report ("Time for ten times the items", large.time_ms / small.time_ms, 12, "x");
  sl_measure_report ("Memory for ten times the items", large.memory_mb / small.memory_mb, 12, "x");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  /* First, since a child's peak of memory starts from its parent's. */
  g_test_add_func ("/parts/growth", bench_growth);
  g_test_add_func ("/parts/typing", bench_typing);
  g_test_add_func ("/parts/restyling", bench_restyling);
  return g_test_run ();
}
