/* What each kind of layer draws, pixel by pixel, and that a saved file draws the same. */
#include "project/file/sl-project-file.h"
#include "project/graph/sl-arrange.h"
#include "project/graph/sl-fragment.h"
#include "project/model/sl-frames.h"
#include "project/model/sl-shared-layers.h"
#include "project/render/sl-bitmap-font.h"
#include "project/render/sl-icons.h"
#include "project/render/sl-render.h"
#include "tests/support/sl-test.h"

#include <string.h>

#define ROCKER (&sl_screens[SL_SCREEN_ROCKER])

static SlProject *
load_frame (const char *kit, const char *layers)
{
  g_autofree char *body = g_strdup_printf ("<page id='a'><frame>%s</frame></page>", layers);

  return sl_test_project (kit, body);
}

static const SlFrame *
get_frame (const SlProject *project)
{
  return sl_page_get_frame (sl_project_get_page (project, 0), 0);
}

static SlProject *
save_and_reopen (const SlProject *project)
{
  g_autoptr (GBytes) saved = sl_project_serialize (project, NULL);
  g_autoptr (GError) error = NULL;
  SlProject *reopened = sl_project_parse (saved, NULL, &error);

  g_assert_no_error (error);
  return reopened;
}

static void
assert_draws (const char *layers, const char *art)
{
  g_autoptr (SlProject) project = load_frame ("dev-kit-8", layers);
  g_autoptr (SlProject) reopened = save_and_reopen (project);
  g_autoptr (SlProject) on_lcd = load_frame ("c1603h", layers);

  sl_assert_art (get_frame (project), ROCKER, art);
  sl_assert_art (get_frame (reopened), ROCKER, art);
  sl_assert_art (get_frame (on_lcd), &sl_screens[SL_SCREEN_LCD], art);
}

static void
test_shapes (void)
{
  assert_draws ("<line x='0' y='0' width='5' height='3'/>", "#..... .##... ...##. ......");
  assert_draws ("<line x='1' y='0' width='3' height='3' rising='true'/>", "...#. ..#.. .#... .....");
  assert_draws ("<line x='0' y='1' width='3' height='1' thickness='3'/>", "###. ###. ###. ....");
  assert_draws ("<rectangle width='6' height='5' radius='2' outline='true'/>",
                ".####.. #....#. #....#. #....#. .####.. .......");
  assert_draws ("<rectangle width='5' height='5' outline='true' thickness='2'/>",
                "#####. #####. ##.##. #####. #####.");
  assert_draws ("<ellipse width='7' height='5'/>", ".#####.. #######. #######. #######. .#####.. ........");
  assert_draws ("<ellipse width='5' height='5' outline='true'/>", ".###. #...# #...# #...# .###.");
  assert_draws ("<bar width='8' height='5' outline='true' percent='50'/>",
                "######## #......# #.##...# #......# ########");
  assert_draws ("<bar width='1' height='4' percent='25'/>", ". . . #");
  assert_draws ("<rectangle width='3' height='1'/><rectangle x='2' width='3' height='1' invert='true'/>"
                "<rectangle x='5' width='1' height='1' hidden='true'/>",
                "##.##.");
}

/* The pixels are Terminus's own. */
static void
test_default_font (void)
{
  assert_draws ("<text y='-2'>T\xC3\xA9</text>", "#####....#.. ..#.....#... ..#....###.. ..#...#...#. "
                                                 "..#...#####. ..#...#..... ..#...#..... ..#....####.");
  assert_draws ("<text y='-2'>Te\xCC\x81</text>", "#####....#.. ..#.....#... ..#....###..");
}

static SlRect
measure_text (const char *layer)
{
  g_autoptr (SlProject) project = load_frame ("dev-kit-8", layer);

  return sl_layer_get_glyphs_rect (sl_frame_get_layer (get_frame (project), 0));
}

static void
test_text_layout (void)
{
  SlRect one_line = measure_text ("<text>MM MM</text>");
  SlRect wrapped = measure_text ("<text width='24'>MM MM</text>");
  SlRect shrunk = measure_text ("<text width='40' height='40' size='32' shrink='true'>MMMM</text>");
  SlRect largest = measure_text ("<text size='20'>MMMM</text>");

  g_assert_cmpint (one_line.width, ==, 29);
  g_assert_true (wrapped.width == 11 && wrapped.height == one_line.height + 12);
  g_assert_cmpint (measure_text ("<text x='10' width='60' align='right'>MM MM</text>").x, ==, 40);
  g_assert_cmpint (measure_text ("<text x='48' align='center'>MM MM</text>").x, ==, 33);
  g_assert_cmpmem (&shrunk, sizeof shrunk, &largest, sizeof largest);
  g_assert_cmpint (measure_text ("<text size='48'>M</text>").height, ==,
                   2L * measure_text ("<text size='24'>M</text>").height);
  g_assert_cmpint (
      measure_text ("<text font='DejaVu Sans' size='40' width='50' shrink='true'>Shrink</text>").width, <=,
      50);
  g_assert_cmpint (measure_text ("<text>\xD7\xA9\xD7\x9C\xD7\x95\xD7\x9D</text>").width, >, 12);

  g_assert_cmpint (measure_text ("<text font='Fixed' size='6'>MMM</text>").width, ==, 11);
  g_assert_cmpint (measure_text ("<text font='Spleen' size='8'>MMM</text>").width, ==, 14);
  g_assert_cmpint (sl_font_snap_size ("Terminus", 13, TRUE), ==, 14);
  g_assert_cmpint (sl_font_snap_size ("Terminus", 3, FALSE), ==, 12);
}

static void
assert_warns (const char *kit, const char *frames, const char *codes)
{
  g_autofree char *body = g_strdup_printf ("<page id='a'>%s</page><page id='b'/>", frames);
  g_autoptr (SlProject) project = sl_test_project (kit, body);
  g_autoptr (SlProject) reopened = save_and_reopen (project);
  g_autoptr (SlBuild) build = sl_build_new (reopened);

  sl_assert_warns (build, codes);
}

static void
test_warnings (void)
{
  assert_warns ("dev-kit-8", "<frame><text x='80'>Clipped</text></frame>", "clipped-text");
  assert_warns ("dev-kit-8", "<frame><text width='30' height='12'>Two lines</text></frame>", "clipped-text");
  assert_warns ("dev-kit-8", "<frame ms='100'/><frame><text x='80'>Clipped</text></frame>", "clipped-text");
  assert_warns ("dev-kit-8",
                "<frame ms='100'><text x='90'>Moves</text></frame><frame><text x='80'>Moves</text></frame>",
                "");
  assert_warns ("dev-kit-8", "<frame><text x='9' y='9'>\xF4\x8F\xBF\xB0</text></frame>", "missing-glyph");
  assert_warns ("dev-kit-8", "<frame><text x='9' y='9' font='No Such Font'>a</text></frame>", "missing-font");

  assert_warns ("dev-kit-8", "<frame><rectangle width='96' height='33'/></frame>", "burn-in");
  assert_warns ("dev-kit-8", "<frame><rectangle width='96' height='31'/></frame>", "");
  assert_warns ("dev-kit-8", "<frame ms='900'><rectangle width='96' height='64'/></frame><frame ms='100'/>",
                "burn-in");
  assert_warns ("dev-kit-8", "<frame ms='100'><rectangle width='96' height='64'/></frame><frame ms='900'/>",
                "");
  assert_warns ("dev-kit-8",
                "<frame ms='900'><rectangle width='96' height='64'/></frame><link on='timer' to='b'/>", "");
  assert_warns ("dev-kit-7", "<frame><rectangle width='64' height='48' color='#FFFF00'/></frame>", "burn-in");
  assert_warns ("c1603h", "<frame><rectangle width='64' height='32'/></frame>", "");
}

static void
test_icons (void)
{
  g_autoptr (GHashTable) drawings =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);

  for (const SlIcon *icon = sl_icons; icon->id != NULL; icon++)
    {
      g_autofree char *layer = g_strdup_printf ("<icon name='%s'/>", icon->id);
      g_autoptr (SlProject) project = load_frame ("dev-kit-8", layer);

      g_assert_cmpfloat (sl_frame_get_lit_share (get_frame (project), ROCKER) * 96 * 64, >, 24);
      g_assert_true (
          g_hash_table_add (drawings, g_bytes_ref (sl_frame_render (get_frame (project), ROCKER))));
    }

  assert_draws ("<icon name='pause' y='-2'/>", "...####..####... ...####..####...");
  g_assert_true (sl_icon_matches (sl_icon_find ("power"), "STAND"));
  g_assert_false (sl_icon_matches (sl_icon_find ("power"), "arrow"));
}

static void
test_shared_layers (void)
{
  g_autoptr (SlProject) project =
      sl_test_project ("dev-kit-8", "<page id='a'><frame><use shared='Bar'/></frame></page><shared "
                                    "name='Bar'><rectangle width='2' height='1'/></shared>"
                                    "<page id='b'><frame ms='100'><use shared='Bar'/></frame><frame><use "
                                    "shared='Bar' hidden='true'/></frame></page>");
  g_autoptr (SlProject) before = sl_project_copy (project);
  g_auto (SlLayer) layer = sl_layer_copy (sl_frame_get_layer (get_frame (project), 0));
  g_autoptr (SlProject) reopened = NULL;
  g_autoptr (GHashTable) pasted = NULL;
  g_autofree char *xml = NULL;

  layer.width = 3;
  sl_project_update_shared_layer (project, &layer);
  pasted = sl_project_paste (project, before, (SlPoint){ 0, 0 }, NULL);
  reopened = save_and_reopen (project);
  sl_assert_art (sl_page_get_frame (sl_test_page (reopened, "b"), 0), ROCKER, "###.");
  sl_assert_art (sl_page_get_frame (sl_test_page (reopened, "b"), 1), ROCKER, "....");
  sl_assert_art (sl_page_get_frame (sl_test_page (reopened, "a-2"), 0), ROCKER, "##..");
  sl_assert_art (get_frame (before), ROCKER, "##..");

  xml = sl_test_dup_xml (project);
  g_assert_true (strstr (xml, "width=\"3\"") == g_strrstr (xml, "width=\"3\""));
}

static void
test_faults_are_named (void)
{
  static const char *const cases[][2] = {
    { "<use shared='x'/>", "no shared layer “x”" },
    { "<icon name='x'/>", "no icon “x”" },
    { "<icon/>", "needs the attribute “name”" },
    { "<bar width='1' height='1' percent='101'/>", "from 0 to 100" },
    { "<pixels/>", "embedded picture" },
    { "<star/>", "cannot hold <star>" },
    { "<ellipse width='1' height='1' radius='1'/>", "no attribute “radius”" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *xml = g_strdup_printf (
          "<switchloom version='1' kit='dev-kit-8'><page id='a'>\n<frame>%s</frame></page></switchloom>",
          cases[i][0]);
      g_autoptr (GError) error = NULL;

      g_assert_null (sl_project_load (sl_test_write ("bad.switchloom", xml), &error));
      sl_assert_contains (error->message, "bad.switchloom:2:");
      sl_assert_contains (error->message, cases[i][1]);
    }
}

static void
test_back_and_forth (void)
{
  g_autoptr (SlProject) project =
      sl_test_project ("dev-kit-8", "<page id='a' back-and-forth='true'><frame ms='100'/><frame "
                                    "ms='200'><line width='1' height='1'/></frame>"
                                    "<frame ms='100'><line width='2' height='1'/></frame></page>");
  g_autoptr (SlProject) reopened = save_and_reopen (project);
  g_autoptr (SlBuild) build = sl_build_new (reopened);
  GBytes *last = sl_memory_get_picture (build->memory, ROCKER, build->pages[0].n_addresses);

  g_assert_cmpuint (build->pages[0].n_timings, ==, 4);
  g_assert_cmpuint (sl_built_page_get_duration_ms (&build->pages[0], 3), ==, 200);
  sl_assert_bytes (last, "80 00*767");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/layers/shapes", test_shapes);
  sl_test_add ("/layers/default-font", test_default_font);
  sl_test_add ("/layers/text-layout", test_text_layout);
  sl_test_add ("/layers/warnings", test_warnings);
  sl_test_add ("/layers/icons", test_icons);
  sl_test_add ("/layers/shared", test_shared_layers);
  sl_test_add ("/layers/faults-are-named", test_faults_are_named);
  sl_test_add ("/layers/back-and-forth", test_back_and_forth);
  return g_test_run ();
}
