/* Parts on the canvas: their cards, the arrows in and out, and copies of them. */
#include "project/expand/sl-inner-pages.h"
#include "project/file/sl-project-file.h"
#include "project/graph/sl-fragment.h"
#include "project/graph/sl-layout.h"
#include "project/graph/sl-scene.h"
#include "project/parts/menu/sl-menu.h"
#include "project/sl-document.h"
#include "project/style/sl-restyle.h"
#include "tests/support/sl-test.h"

#define ROCKER "dev-kit-8"
#define KEYS "dev-kit-7"
#define MENU                                                                                                 \
  "<menu id='main' label='Pump' timeout-ms='30000' timeout-to='idle' x='0' y='0'>"                           \
  "<item id='run' label='Run' to='running'/>"                                                                \
  "<item id='speed' label='Speed'><value min='0' max='10' step='5'/></item>"                                 \
  "<item id='setup' label='Setup'><item id='home' label='Home' to='main.speed' stub='true'/>"                \
  "<item id='reset' label='Reset'/></item></menu><page id='idle' x='280' y='304'/>"
#define PUMP                                                                                                 \
  MENU "<page id='running' x='280' y='0'><link on='middle' to='main.run' transition='slide'/></page>"

static const char *
id (const char *text)
{
  return g_intern_string (text);
}

static void
test_outlets (void)
{
  g_autoptr (SlProject) project = sl_test_project (ROCKER, PUMP);
  const SlPage *card = sl_test_page (project, "main");
  g_autoptr (GArray) outlets = sl_project_list_outlets (project, card);
  g_autoptr (GArray) free_ports = sl_page_list_free_ports (card);
  g_autoptr (GString) listed = g_string_new (NULL);

  for (guint i = 0; i < outlets->len; i++)
    g_string_append_printf (listed, "%s@%d ", g_array_index (outlets, SlOutlet, i).label,
                            g_array_index (outlets, SlOutlet, i).offset.y);
  g_assert_cmpstr (listed->str, ==, "An item…@56 Timeout@88 Run@112 Home@128 ");
  g_assert_cmpint (sl_page_get_rect (card).height, ==, 144);

  g_assert_cmpuint (free_ports->len, ==, 1);
  g_assert_cmpstr (g_array_index (free_ports, SlPort, 0).id, ==, "reset");
  g_assert_false (sl_project_can_link_from (project, card, SL_TRIGGER_TOP));
}

static void
test_panel_has_no_timeout (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      KEYS, "<panel id='desk'><key id='go' display='1' label='Go' to='away'/></panel><page id='away'/>");
  g_autoptr (GArray) outlets = sl_project_list_outlets (project, sl_test_page (project, "desk"));
  g_autofree char *summary = sl_page_dup_part_summary (sl_test_page (project, "desk"));

  g_assert_cmpuint (outlets->len, ==, 1);
  g_assert_cmpstr (g_array_index (outlets, SlOutlet, 0).port, ==, "go");
  g_assert_cmpstr (summary, ==, "Panel · 1 key");
}

static void
test_picking (void)
{
  g_autoptr (SlProject) project = sl_test_project (ROCKER, PUMP);
  g_autoptr (SlScene) scene = sl_scene_new (project, NULL);
  SlHit label = sl_scene_pick (scene, (SlPoint){ 280 + SL_CARD_WIDTH + 60, 58 }, 4, 0);

  g_assert_cmpint (sl_scene_pick (scene, (SlPoint){ 20, 140 }, 4, 0).type, ==, SL_HIT_PAGE);
  g_assert_cmpint (sl_scene_pick (scene, (SlPoint){ 170, 40 }, 4, 0).type, ==, SL_HIT_PAGE);
  g_assert_cmpstr (sl_scene_pick (scene, (SlPoint){ 176, 128 }, 4, 0).port, ==, "home");
  g_assert_cmpint (sl_scene_pick (scene, (SlPoint){ 176, 56 }, 4, 0).type, ==, SL_HIT_PORT);
  g_assert_null (sl_scene_pick (scene, (SlPoint){ 176, 56 }, 4, 0).port);
  g_assert_cmpint (label.type, ==, SL_HIT_ARROW);
  g_assert_cmpstr (label.id, ==, "running");
  g_assert_cmpint (sl_project_find_free_place (project, (SlPoint){ 0, 120 }).y, ==, 144 + SL_ROW_GAP);
}

static void
assert_is_clear (const SlScene *scene, SlRect rect, const SlPage *own)
{
  for (guint i = 0; i < scene->project->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (scene->project, i);

      g_assert_true (page == own || !sl_rect_intersects (rect, sl_rect_grow (sl_page_get_rect (page), -1)));
    }
}

static void
test_tall_cards_are_laid_out_clear (void)
{
  for (guint n_items = 1; n_items <= 40; n_items++)
    {
      g_autofree char *menu =
          sl_test_repeat ("<page id='first'><link on='top' to='m'/><link on='bottom' to='low'/>"
                          "</page><page id='low'/><menu id='m'>",
                          "<item id='i#' to='p#'/>", n_items, "</menu>");
      g_autofree char *body =
          sl_test_repeat (menu, "<page id='p#'><link on='middle' to='m.i#'/></page>", n_items, "");
      g_autoptr (SlProject) project = sl_test_project (ROCKER, body);
      g_autoptr (SlScene) scene = NULL;

      sl_project_lay_out_missing (project);
      scene = sl_scene_new (project, NULL);
      for (guint i = 0; i < project->pages->len; i++)
        assert_is_clear (scene, sl_page_get_rect (sl_project_get_page (project, i)),
                         sl_project_get_page (project, i));

      for (guint i = 0; i < scene->arrows->len; i++)
        {
          const SlArrow *arrow = &g_array_index (scene->arrows, SlArrow, i);

          g_assert_cmpstr (sl_scene_pick (scene, arrow->route.points[0], 4, 0).port, ==,
                           sl_scene_get_link (scene, arrow)->port);
          for (guint j = 1; j < arrow->route.n_points; j++)
            assert_is_clear (scene, sl_rect_between (arrow->route.points[j - 1], arrow->route.points[j]),
                             NULL);
        }
    }
}

static void
test_routes_follow_the_order_of_items (void)
{
  g_autoptr (SlProject) project = sl_test_project (ROCKER, PUMP);
  g_autoptr (SlProject) renamed = sl_project_copy (project);
  g_autoptr (SlProject) reordered = sl_project_copy (project);
  g_autoptr (SlScene) scene = sl_scene_new (project, NULL);
  g_autoptr (SlScene) kept = NULL;
  g_autoptr (SlScene) routed = NULL;
  GArray *items = sl_page_edit_menu (sl_project_edit_page (reordered, id ("main")))->items;
  SlMenuItem run = sl_menu_item_copy (&g_array_index (items, SlMenuItem, 0));

  sl_page_edit_menu (sl_project_edit_page (renamed, id ("main")))->wraps_around = TRUE;
  kept = sl_scene_new (renamed, scene);
  g_assert_true (kept->arrows == scene->arrows);

  g_array_append_val (items, run);
  g_array_remove_index (items, 0);
  routed = sl_scene_new (reordered, scene);
  g_assert_cmpint (g_array_index (routed->arrows, SlArrow,
                                  sl_page_find_port_link (sl_test_page (reordered, "main"), id ("run")))
                       .route.points[0]
                       .y,
                   ==, 128);
}

static void
test_names (void)
{
  g_autoptr (SlProject) project =
      sl_test_project (ROCKER, PUMP "<page id='lost'><link on='top' to='main.gone'/></page>");
  g_autoptr (SlBuild) build = sl_build_new (project);
  g_autoptr (GHashTable) ids = sl_test_ids ("main");
  g_autoptr (GPtrArray) links = sl_project_name_links_into (project, ids);
  g_autofree char *title = sl_build_dup_target_title (build, id ("main.speed"));
  g_autofree char *lost = sl_build_dup_arrow_label (build, id ("main.gone"));

  g_assert_cmpstr (title, ==, "Pump › Speed");
  g_assert_cmpstr (lost, ==, "› gone");
  g_assert_cmpuint (links->len, ==, 2);
  g_assert_cmpstr (links->pdata[0], ==, "Middle of “running”");
  g_assert_cmpstr (links->pdata[1], ==, "Top of “lost”");
}

static const char *
find_exit (const char *kit, const char *body, const char *page_id, SlTrigger trigger)
{
  g_autoptr (SlProject) project = sl_test_project (kit, body);
  g_autoptr (SlBuild) build = sl_build_new (project);
  const SlPage *card = sl_test_page (project, "main");
  int position = sl_build_find_exit (build, card, id (page_id), trigger);

  return position >= 0 ? sl_page_get_link (card, position)->target : NULL;
}

static void
test_exits (void)
{
  static const char two_keys[] =
      "<menu id='main'><item id='a' to='out'/><item id='b'/></menu><page id='out'/>";

  g_assert_cmpstr (find_exit (ROCKER, PUMP, "main.run", SL_TRIGGER_MIDDLE), ==, "running");
  g_assert_cmpstr (find_exit (ROCKER, PUMP, "main.speed.5", SL_TRIGGER_TIMER), ==, "idle");
  g_assert_null (find_exit (ROCKER, PUMP, "main.run", SL_TRIGGER_BOTTOM));
  /* It leads where Home does, but is not Home. */
  g_assert_null (find_exit (ROCKER, PUMP, "main.speed.5", SL_TRIGGER_MIDDLE));
  g_assert_null (find_exit (KEYS, two_keys, "main.a", SL_TRIGGER_PRESS));
  g_assert_cmpstr (find_exit (KEYS, two_keys, "main.a:enter", SL_TRIGGER_PRESS), ==, "out");
}

/* By way of a file, as the clipboard holds it. */
static void
copy_and_paste (const SlProject *from, const char *ids, SlProject *to)
{
  g_autoptr (GHashTable) set = sl_test_ids (ids);
  g_autoptr (SlProject) fragment = sl_project_extract (from, set);
  g_autoptr (GBytes) xml = sl_project_serialize (fragment, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) parsed = sl_project_parse (xml, NULL, &error);
  g_autoptr (GPtrArray) losses = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (SlBuild) build = NULL;

  g_assert_no_error (error);
  g_hash_table_unref (sl_project_paste (to, parsed, (SlPoint){ 0, 800 }, losses));
  build = sl_build_new (to);
  g_assert_false (sl_build_has_errors (build));
}

static const char *
follow_port (const SlProject *project, const char *card_id, const char *port)
{
  const SlPage *card = sl_test_page (project, card_id);
  int position = sl_page_find_port_link (card, id (port));

  return position >= 0 ? sl_page_get_link (card, position)->target : NULL;
}

static void
test_copy_keeps_inner_links (void)
{
  g_autoptr (SlProject) project = sl_test_project (ROCKER, PUMP);

  sl_project_furnish_styles (project);
  copy_and_paste (project, "main running", project);
  g_assert_cmpstr (follow_port (project, "main-2", "run"), ==, "running-2");
  g_assert_cmpstr (follow_port (project, "main-2", "home"), ==, "main-2.speed");
  g_assert_null (follow_port (project, "main-2", NULL));
  g_assert_cmpstr (sl_test_follow (project, "running-2", SL_TRIGGER_MIDDLE), ==, "main-2.run");
  g_assert_cmpuint (project->styles->len, ==, 1);
}

static const SlStyle *
get_style (const SlProject *project, const char *card_id)
{
  return sl_project_find_style (project, sl_test_page (project, card_id)->part->style);
}

static void
test_copy_brings_its_style_to_another_kit (void)
{
  g_autoptr (SlProject) from = sl_test_project (
      ROCKER, PUMP "<translation language='de'><string source='Run'>Start</string></translation>"
                   "<translation language='fr'><string source='Run'>Marche</string></translation>");
  g_autoptr (SlProject) to = sl_test_project (KEYS, "<menu id='own'><item id='a' label='A'/></menu>"
                                                    "<translation language='de'/>");
  SlStyle *style;

  sl_project_furnish_styles (from);
  sl_project_furnish_styles (to);
  style = sl_project_edit_style (from, get_style (from, "main")->id);
  sl_style_set_font (style, style->font, style->size, TRUE);

  copy_and_paste (from, "main", to);
  copy_and_paste (from, "main", to);
  g_assert_true (get_style (to, "main")->is_bold);
  g_assert_false (get_style (to, "own")->is_bold);
  g_assert_true (get_style (to, "main-2") == get_style (to, "main"));
  g_assert_cmpuint (to->translations->len, ==, 1);
  g_assert_cmpstr (sl_translation_lookup (sl_project_get_translation (to, 0), "Run"), ==, "Start");
}

static void
test_pinning_an_inner_page (void)
{
  g_autoptr (SlProject) project = sl_test_project (ROCKER, PUMP);
  g_autoptr (SlBuild) build = sl_document_prepare (project);
  g_autoptr (SlDocument) document = sl_document_new (project, build);
  const SlBuiltPage *built;

  sl_document_pin_page (document, id ("main.speed"), 0x100);
  built = sl_build_find_page (sl_document_get_build (document), id ("main.speed"));
  g_assert_cmphex (built->page->pinned_address, ==, 0x100);

  sl_document_pin_page (document, id ("main.speed"), 0);
  built = sl_build_find_page (sl_document_get_build (document), id ("main.speed"));
  g_assert_cmphex (built->page->pinned_address, ==, 0);
  g_assert_cmphex (sl_built_page_get_address (built), ==, 0x100);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/cards/outlets", test_outlets);
  sl_test_add ("/cards/panel-has-no-timeout", test_panel_has_no_timeout);
  sl_test_add ("/cards/picking", test_picking);
  sl_test_add ("/cards/tall-cards-are-laid-out-clear", test_tall_cards_are_laid_out_clear);
  sl_test_add ("/cards/routes-follow-the-order-of-items", test_routes_follow_the_order_of_items);
  sl_test_add ("/cards/names", test_names);
  sl_test_add ("/cards/exits", test_exits);
  sl_test_add ("/cards/copy-keeps-inner-links", test_copy_keeps_inner_links);
  sl_test_add ("/cards/copy-brings-its-style-to-another-kit", test_copy_brings_its_style_to_another_kit);
  sl_test_add ("/cards/pinning-an-inner-page", test_pinning_an_inner_page);
  return g_test_run ();
}
