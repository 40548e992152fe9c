/* Layout, routing and hit-testing. */
#include "project/graph/sl-layout.h"
#include "project/graph/sl-scene.h"
#include "tests/support/sl-random-project.h"
#include "tests/support/sl-test.h"

static void
assert_cell (const SlProject *project, const char *id, int column, int row)
{
  g_assert_cmpint (sl_test_page (project, id)->x, ==, (gint64) column * SL_COLUMN_PITCH);
  g_assert_cmpint (sl_test_page (project, id)->y, ==, (gint64) row * SL_ROW_PITCH);
}

static void
test_layout_reads_as_a_menu (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8", "<start page='one'/><page id='loose'/><page id='sub-2'><link on='top' to='sub-1'/></page>"
                   "<page id='one'><link on='bottom' to='two'/><link on='top' to='two'/></page>"
                   "<page id='two'><link on='top' to='one'/><link on='bottom' to='one'/><link on='middle' "
                   "to='sub-1'/></page>"
                   "<page id='sub-1'><link on='bottom' to='sub-2'/></page>");

  sl_project_lay_out_missing (project);
  assert_cell (project, "one", 0, 0);
  assert_cell (project, "two", 0, 1);
  assert_cell (project, "sub-1", 1, 1);
  assert_cell (project, "sub-2", 1, 2);
  assert_cell (project, "loose", 0, 3);
}

static void
check_arrow (const SlScene *scene, const SlArrow *arrow)
{
  const SlPage *source = sl_project_get_page (scene->project, arrow->source);
  const SlPage *target = sl_project_get_page (scene->project, arrow->target);
  const SlRoute *route = &arrow->route;
  SlPoint end = route->points[route->n_points - 1];

  g_assert_cmpint (route->points[0].x, ==, source->x + SL_CARD_WIDTH);
  g_assert_cmpint (route->points[0].y, ==, source->y + sl_port_get_offset (arrow->trigger).y);
  g_assert_true ((end.x == target->x || end.x == target->x + SL_CARD_WIDTH) && end.y > target->y &&
                 end.y < target->y + SL_CARD_HEIGHT);

  for (guint i = 1; i < route->n_points; i++)
    {
      g_assert_true (route->points[i - 1].x == route->points[i].x ||
                     route->points[i - 1].y == route->points[i].y);
      for (guint j = 0; j < scene->project->pages->len; j++)
        g_assert_false (sl_rect_intersects (
            sl_rect_between (route->points[i - 1], route->points[i]),
            sl_rect_grow (sl_page_get_rect (sl_project_get_page (scene->project, j)), -1)));
    }
}

static gboolean
can_be_picked (const SlScene *scene, const SlArrow *arrow)
{
  for (guint i = 1; i < arrow->route.n_points; i++)
    {
      SlRect line = sl_rect_between (arrow->route.points[i - 1], arrow->route.points[i]);

      for (int along = 0; along < MAX (line.width, line.height); along += 2)
        {
          SlHit hit = sl_scene_pick (
              scene, (SlPoint){ line.x + MIN (along, line.width - 1), line.y + MIN (along, line.height - 1) },
              4, 0);

          if ((hit.type == SL_HIT_ARROW || hit.type == SL_HIT_ARROW_END) &&
              hit.id == sl_project_get_page (scene->project, arrow->source)->id && hit.link == arrow->link)
            return TRUE;
        }
    }

  return FALSE;
}

/* These have self-links, and parallel and opposite ones, in plenty. */
static void
test_arrows_are_clear_and_selectable (void)
{
  for (guint seed = 0; seed < 300; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (SlProject) project =
          sl_random_project_new (sl_test_kit (seed % 2 == 0 ? "dev-kit-8" : "dev-kit-7"), random);
      g_autoptr (SlScene) scene = NULL;

      sl_project_lay_out_missing (project);
      scene = sl_scene_new (project, NULL);
      for (guint i = 0; i < scene->arrows->len; i++)
        {
          check_arrow (scene, &g_array_index (scene->arrows, SlArrow, i));
          if (!can_be_picked (scene, &g_array_index (scene->arrows, SlArrow, i)))
            g_error ("Arrow %u is hidden in\n%s", i, sl_test_dup_xml (project));
        }
    }
}

static void
test_picking (void)
{
  g_autoptr (SlProject) project =
      sl_test_project ("dev-kit-8", "<page id='a' x='0' y='0'><link on='top' to='b'/><link on='timer' to='b' "
                                    "stub='true'/></page><page id='b' x='400' y='0'/>"
                                    "<group id='g' x='-50' y='-50' width='700' height='300'/>");
  g_autoptr (SlScene) scene = sl_scene_new (project, NULL);
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);

  static const struct
  {
    SlPoint point;
    SlHitType type;
  } cases[] = {
    { { 20, 20 }, SL_HIT_PAGE },          { { 178, 56 }, SL_HIT_PORT },      { { 300, 42 }, SL_HIT_ARROW },
    { { 392, 40 }, SL_HIT_ARROW_END },    { { 240, 88 }, SL_HIT_ARROW_END }, { { 300, -40 }, SL_HIT_NOTE },
    { { 645, 245 }, SL_HIT_NOTE_CORNER }, { { 300, 200 }, SL_HIT_NOTHING },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpint (sl_scene_pick (scene, cases[i].point, 4, 0).type, ==, cases[i].type);
  g_assert_cmpint (sl_scene_pick (scene, (SlPoint){ 300, 42 }, 4, SL_TRIGGER_BIT (SL_TRIGGER_TOP)).type, ==,
                   SL_HIT_NOTHING);

  sl_scene_collect (scene, (SlRect){ 100, 50, 10, 400 }, ids);
  g_assert_true (g_hash_table_size (ids) == 1 && g_hash_table_contains (ids, g_intern_string ("a")));
  g_assert_cmpstr (sl_scene_find_neighbour (scene, (SlPoint){ 0, 0 }, (SlPoint){ 1, 0 }), ==, "b");
  g_assert_null (sl_scene_find_neighbour (scene, (SlPoint){ 0, 0 }, (SlPoint){ 0, 1 }));
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/scene/layout-reads-as-a-menu", test_layout_reads_as_a_menu);
  sl_test_add ("/scene/arrows-are-clear-and-selectable", test_arrows_are_clear_and_selectable);
  sl_test_add ("/scene/picking", test_picking);
  return g_test_run ();
}
