/* Random menus on the emulator of each kit, against an interpreter that knows nothing of pages or addresses.
 */
#include "project/parts/sl-detach.h"
#include "protocol/families/sl-kit-table.h"
#include "tests/parts/sl-parts-test.h"

#include <string.h>

#define N_SEEDS 12
#define N_STEPS 200
#define N_EDITS 6
#define MAX_NODES 20
#define MAX_DEPTH 3
#define OUTSIDE (-1)

typedef enum
{
  LEAF,
  LIST,
  VALUE,
  CHOICE,
  /* It leads to the page "out". */
  EXIT,
  N_TYPES,
} Type;

/* Node 0 is the menu. Children are listed by rank. */
typedef struct
{
  Type type;
  int parent;
  int rank;
  const char *label;
  /* For a picker; a value's are in tenths. */
  int n_options;
  int chosen;
  int min;
  int step;
} Node;

typedef struct
{
  const SlKit *kit;
  Node nodes[MAX_NODES + N_EDITS];
  int n_nodes;
  gboolean wraps;
  guint timeout_ms;
  gboolean times_out_to_page;
  gboolean starts;
  const char *style;
} Menu;

static const char *const labels[] = { "Run", "Speed", "A", "Set up", "Pump", "A label that is too long" };

static gboolean
has_rocker (const Menu *self)
{
  return self->kit->displays[0].number == SL_DISPLAY_ROCKER;
}

static int
list_children (const Menu *self, int parent, int *children)
{
  int count = 0;

  for (int i = 1; i < self->n_nodes; i++)
    if (self->nodes[i].parent == parent)
      {
        int at = count++;

        for (; at > 0 && self->nodes[children[at - 1]].rank > self->nodes[i].rank; at--)
          children[at] = children[at - 1];
        children[at] = i;
      }
  return count;
}

static int
get_depth (const Menu *self, int node)
{
  return node == 0 ? 0 : 1 + get_depth (self, self->nodes[node].parent);
}

static int
pick_list (const Menu *self, GRand *random)
{
  int node = g_rand_int_range (random, 0, self->n_nodes);

  return self->nodes[node].type == LIST && get_depth (self, node) < MAX_DEPTH ? node : 0;
}

static void
add_node (Menu *self, GRand *random, int n_labels)
{
  Node node = { g_rand_int_range (random, 0, N_TYPES), pick_list (self, random),
                (int) g_rand_int_range (random, 1, 1000), labels[g_rand_int_range (random, 0, n_labels)],
                g_rand_int_range (random, 1, 5) };

  node.chosen = g_rand_int_range (random, -1, node.n_options);
  node.min = g_rand_int_range (random, -12, 12);
  node.step = g_rand_int_range (random, 1, 15);
  self->nodes[self->n_nodes++] = node;
}

static Menu
make_menu (const SlKit *kit, GRand *random, int n_labels)
{
  static const char *const styles[] = { "list", "large", "carousel" };
  Menu self = { kit, { { LIST } }, 1, g_rand_boolean (random) };

  if (sl_kit_has_timers (kit) && g_rand_boolean (random))
    self.timeout_ms = g_rand_boolean (random) ? 30000 : 100 * g_rand_int_range (random, 5, 90);
  self.times_out_to_page = self.timeout_ms > 0 && g_rand_boolean (random);
  self.starts = g_rand_boolean (random);
  self.style = styles[g_rand_int_range (random, 0, G_N_ELEMENTS (styles))];
  for (int count = g_rand_int_range (random, 1, MAX_NODES); count > 0; count--)
    add_node (&self, random, n_labels);
  return self;
}

static void
append_tenths (GString *text, const char *before, int tenths, const char *after)
{
  g_string_append_printf (text, "%s%s%d.%d%s", before, tenths < 0 ? "-" : "", ABS (tenths) / 10,
                          ABS (tenths) % 10, after);
}

static void
write_items (const Menu *self, int parent, GString *xml)
{
  int children[G_N_ELEMENTS (self->nodes)];
  int n_children = list_children (self, parent, children);

  for (int i = 0; i < n_children; i++)
    {
      const Node *node = &self->nodes[children[i]];

      g_string_append_printf (xml, "<item id='i%d' label='%s'%s", children[i], node->label,
                              node->type == EXIT ? " to='out'" : "");
      if (node->type == CHOICE && node->chosen >= 0)
        g_string_append_printf (xml, " default='c%d'", node->chosen);
      g_string_append_c (xml, '>');

      for (int j = 0; node->type == CHOICE && j < node->n_options; j++)
        g_string_append_printf (xml, "<choice id='c%d'/>", j);
      if (node->type == VALUE)
        {
          append_tenths (xml, "<value min='", node->min, "'");
          append_tenths (xml, " max='", node->min + (node->n_options - 1) * node->step, "'");
          if (node->chosen >= 0)
            append_tenths (xml, " default='", node->min + node->chosen * node->step, "'");
          append_tenths (xml, " step='", node->step, "'/>");
        }
      write_items (self, children[i], xml);
      g_string_append (xml, "</item>");
    }
}

static SlProject *
make_project (const Menu *self)
{
  g_autoptr (GString) xml = g_string_new (NULL);

  g_string_append_printf (xml, "<start page='%s'/><page id='out'><link on='%s' to='m'/></page>",
                          self->starts ? "m" : "out", has_rocker (self) ? "middle" : "press");
  g_string_append_printf (xml, "<menu id='m' style='%s' wrap='%s'", self->style,
                          self->wraps ? "true" : "false");
  if (self->timeout_ms > 0)
    g_string_append_printf (xml, " timeout-ms='%u'%s", self->timeout_ms,
                            self->times_out_to_page ? " timeout-to='out'" : "");
  g_string_append_c (xml, '>');
  write_items (self, 0, xml);
  g_string_append (xml, "</menu>");
  return sl_test_project (self->kit->id, xml->str);
}

/* Row or option `position` of the list or picker of `node`. */
typedef struct
{
  const Menu *menu;
  int node;
  int position;
  guint idle_ms;
} Cursor;

static gboolean
is_picker (const Node *node)
{
  return node->type == VALUE || node->type == CHOICE;
}

static char *
dup_page_id (const Cursor *self)
{
  int children[G_N_ELEMENTS (self->menu->nodes)];
  const Node *node;
  GString *id;

  if (self->node == OUTSIDE)
    return g_strdup ("out");

  node = &self->menu->nodes[self->node];
  if (!is_picker (node) && self->position < list_children (self->menu, self->node, children))
    return g_strdup_printf ("m.i%d", children[self->position]);

  id = g_string_new (NULL);
  g_string_printf (id, "m.i%d.", self->node);
  if (node->type == VALUE)
    append_tenths (id, "", node->min + self->position * node->step, "");
  else if (node->type == CHOICE)
    g_string_append_printf (id, "c%d", self->position);
  else
    g_string_append (id, "back");
  return g_string_free (id, FALSE);
}

static void
go (Cursor *self, int node, int position)
{
  *self = (Cursor){ self->menu, node, position };
}

static void
step (Cursor *self, int offset, gboolean wraps)
{
  int children[G_N_ELEMENTS (self->menu->nodes)];
  const Node *node = &self->menu->nodes[self->node];
  int count = is_picker (node) ? node->n_options
                               : list_children (self->menu, self->node, children) + (self->node > 0);
  int position = self->position + offset;

  g_assert (count > 0);
  go (self, self->node, wraps ? (position + count) % count : CLAMP (position, 0, count - 1));
}

static void
leave (Cursor *self)
{
  int children[G_N_ELEMENTS (self->menu->nodes)] = { 0 };
  int parent = self->menu->nodes[self->node].parent;
  int position = 0;

  list_children (self->menu, parent, children);
  while (children[position] != self->node)
    position++;
  go (self, parent, position);
}

static void
enter (Cursor *self)
{
  int children[G_N_ELEMENTS (self->menu->nodes)];
  int n_children = list_children (self->menu, self->node, children);
  int chosen;

  if (is_picker (&self->menu->nodes[self->node]) || self->position >= n_children)
    {
      leave (self);
      return;
    }

  chosen = children[self->position];
  if (self->menu->nodes[chosen].type == EXIT)
    go (self, OUTSIDE, 0);
  else if (is_picker (&self->menu->nodes[chosen]))
    go (self, chosen, MAX (self->menu->nodes[chosen].chosen, 0));
  else if (list_children (self->menu, chosen, children) > 0)
    go (self, chosen, 0);
  else
    go (self, self->node, self->position);
}

static void
press_rocker (Cursor *self, SlTrigger trigger)
{
  gboolean is_value = self->node != OUTSIDE && self->menu->nodes[self->node].type == VALUE;
  int offset = (trigger == SL_TRIGGER_TOP) == is_value ? 1 : -1;

  if (self->node == OUTSIDE && trigger == SL_TRIGGER_MIDDLE)
    go (self, 0, 0);
  else if (self->node != OUTSIDE && trigger == SL_TRIGGER_MIDDLE)
    enter (self);
  else if (self->node != OUTSIDE)
    step (self, offset, self->menu->wraps && !is_value);
}

static void
press_key (Cursor *self, guint display)
{
  if (self->node == OUTSIDE && display == 1)
    go (self, 0, 0);
  else if (self->node != OUTSIDE && display == 1)
    step (self, 1, TRUE);
  else if (self->node != OUTSIDE)
    enter (self);
}

static void
pass_time (Cursor *self, guint span_ms)
{
  self->idle_ms += span_ms;
  if (self->menu->timeout_ms > 0 && self->node != OUTSIDE && self->idle_ms >= self->menu->timeout_ms)
    go (self, self->menu->times_out_to_page ? OUTSIDE : 0, 0);
}

static void
take_step (Cursor *cursor, SlEmulator *emulator, GRand *random)
{
  const Menu *menu = cursor->menu;
  int choice = g_rand_int_range (random, 0, 8);

  if (choice >= 6)
    {
      /* Up to a moment before the timeout, or just onto it. */
      guint left_ms = menu->timeout_ms > cursor->idle_ms ? menu->timeout_ms - cursor->idle_ms : 1000;
      guint span_ms = left_ms - (choice == 6 ? 1 : 0);

      sl_emulator_advance_to (emulator,
                              sl_emulator_get_time_us (emulator) + span_ms * G_TIME_SPAN_MILLISECOND);
      pass_time (cursor, span_ms);
    }
  else if (has_rocker (menu))
    {
      sl_test_press (emulator, SL_DISPLAY_ROCKER, choice % 3);
      press_rocker (cursor, choice % 3);
    }
  else
    {
      sl_test_press (emulator, 1 + choice % 2, SL_TRIGGER_PRESS);
      press_key (cursor, 1 + choice % 2);
    }
  g_bytes_unref (sl_emulator_take_output (emulator, G_MAXSIZE));
}

static void
walk (const Menu *menu, const SlBuild *build, GRand *random)
{
  g_autoptr (SlEmulator) emulator = sl_emulator_new (menu->kit, SL_EMULATOR_NEW);
  Cursor cursor = { menu, menu->starts ? 0 : OUTSIDE };

  sl_assert_builds (build);
  sl_emulator_load (emulator, build->memory);
  for (guint i = 0; i < N_STEPS; i++)
    {
      g_autofree char *expected = dup_page_id (&cursor);

      g_assert_cmpstr (sl_test_get_showing (build, emulator, menu->kit->displays[0].number), ==, expected);
      take_step (&cursor, emulator, random);
    }
}

static void
assert_pickers_are_even (const Menu *menu, const SlBuild *build)
{
  for (int i = 1; i < menu->n_nodes; i++)
    {
      guint addresses[3] = { 0 };

      for (int j = 0; is_picker (&menu->nodes[i]) && j < menu->nodes[i].n_options; j++)
        {
          g_autofree char *id = dup_page_id (&(Cursor){ menu, i, j });

          addresses[MIN (j, 2)] = sl_test_get_address (build, id);
          if (j > 0)
            g_assert_cmpuint (addresses[1], >, addresses[0]);
          if (j > 1)
            g_assert_cmpuint (addresses[2], ==, addresses[0] + j * (addresses[1] - addresses[0]));
        }
    }
}

static void
assert_detaches_alike (const SlProject *project, const SlBuild *build)
{
  g_autoptr (SlProject) detached = sl_project_copy (project);
  g_autoptr (GError) error = NULL;
  g_autoptr (GHashTable) ids = sl_project_detach (detached, g_intern_string ("m"), &error);
  g_autoptr (SlProject) reopened = sl_test_reopen (detached);
  g_autoptr (SlBuild) rebuilt = sl_build_new (reopened);

  g_assert_no_error (error);
  g_assert_cmpuint (g_hash_table_size (ids), ==, build->n_pages - 1);
  sl_assert_same_memory (build, rebuilt);
  g_assert_cmpuint (sl_test_get_address (rebuilt, "m"), ==, sl_test_get_address (build, "m"));
  for (guint i = 0; i < build->n_pages; i++)
    g_assert_cmpuint (sl_test_get_address (rebuilt, build->pages[i].page->id), ==,
                      sl_built_page_get_address (&build->pages[i]));
}

static void
test_runs (gconstpointer kit)
{
  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed * 100 + g_str_hash (((const SlKit *) kit)->id));
      Menu menu = make_menu (kit, random, G_N_ELEMENTS (labels));
      g_autoptr (SlProject) project = make_project (&menu);
      g_autoptr (SlBuild) build = sl_build_new (project);

      walk (&menu, build, random);
      assert_pickers_are_even (&menu, build);
      if (seed % 3 == 0)
        assert_detaches_alike (project, build);
    }
}

static gboolean
is_under (const Menu *self, int node, int ancestor)
{
  return node == ancestor || (node != 0 && is_under (self, self->nodes[node].parent, ancestor));
}

/* Renames, inserts, reorders, or moves to another list. Only the last label is long enough to scroll. */
static void
edit (Menu *self, GRand *random)
{
  int position = g_rand_int_range (random, 1, self->n_nodes);
  Node *node = &self->nodes[position];
  int list = pick_list (self, random);

  switch (g_rand_int_range (random, 0, 4))
    {
    case 0:
      node->label = node->label == labels[0] ? labels[2] : labels[0];
      break;
    case 1:
      add_node (self, random, 1);
      break;
    case 2:
      node->rank = g_rand_int_range (random, 1, 1000);
      break;
    default:
      if (!is_under (self, list, position))
        node->parent = list;
    }
}

static void
test_edits_keep_addresses (gconstpointer kit)
{
  for (guint seed = 0; seed < N_SEEDS / 2; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      Menu menu = make_menu (kit, random, 1);
      g_autoptr (SlProject) project = NULL;
      g_autoptr (SlBuild) build = NULL;

      /* Where the hardware starts at 0001, a new first row would take that. */
      menu.starts = FALSE;
      project = make_project (&menu);
      build = sl_build_new (project);
      for (guint i = 0; i < N_EDITS; i++)
        {
          g_autoptr (SlBuild) before = g_steal_pointer (&build);
          g_autoptr (SlProject) edited = NULL;
          g_autoptr (SlBuild) afresh = NULL;

          edit (&menu, random);
          edited = make_project (&menu);
          sl_project_keep_addresses (project, before);
          sl_project_withdraw_page (project, g_intern_string ("m"));
          sl_project_take_page (project, sl_page_ref ((SlPage *) sl_test_page (edited, "m")));
          build = sl_build_new_full (project, NULL, before);
          afresh = sl_build_new (project);

          for (const SlBuiltPage *built = before->pages; built < before->pages + before->n_pages; built++)
            if (sl_build_find_page (build, built->page->id) != NULL ||
                strstr (built->page->id, ".back") == NULL)
              g_assert_cmpuint (sl_test_get_address (build, built->page->id), ==,
                                sl_built_page_get_address (built));
          assert_pickers_are_even (&menu, build);
          sl_assert_same_memory (build, afresh);
        }
      walk (&menu, build, random);
    }
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      g_autofree char *runs = g_strconcat ("/menu-promise/runs/", sl_kit_get (i)->id, NULL);
      g_autofree char *edits = g_strconcat ("/menu-promise/edits-keep-addresses/", sl_kit_get (i)->id, NULL);

      sl_test_add_data (runs, sl_kit_get (i), test_runs);
      sl_test_add_data (edits, sl_kit_get (i), test_edits_keep_addresses);
    }
  return g_test_run ();
}
