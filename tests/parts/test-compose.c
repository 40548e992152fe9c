/* Where templates put things. A capital of the built-in font is 5×8 pixels, in a cell of 6×12. */
#include "project/render/sl-icons.h"
#include "project/render/sl-render.h"
#include "project/style/sl-built-in-styles.h"
#include "tests/parts/sl-parts-test.h"

#define LIST                                                                                                 \
  "<text slot='title' x='0' y='0' width='96' height='12'>T</text>"                                           \
  "<rectangle slot='title' x='0' y='13' width='96' height='1'/>"                                             \
  "<rectangle row='current' x='0' y='16' width='90' height='16'/>"                                           \
  "<icon slot='icon' row='each' name='star' x='2' y='19' width='9' height='9'/>"                             \
  "<text slot='label' row='each' x='14' y='16' width='60' height='16'>L</text>"                              \
  "<icon slot='opens' row='each' name='caret' x='80' y='21' width='3' height='5'/>"                          \
  "<rectangle slot='position' x='94' y='16' width='2' height='48'/>"
#define LARGE                                                                                                \
  "<text slot='title' x='0' y='0' width='96' height='12'>T</text>"                                           \
  "<icon slot='icon' name='star' x='32' y='0' width='32' height='32'/>"                                      \
  "<text slot='label' x='18' y='48' width='60' height='12' align='center'>L</text>"
#define CAROUSEL                                                                                             \
  "<text slot='label' row='previous' x='0' y='0' width='96' height='12'>L</text>"                            \
  "<icon slot='icon' name='star' x='0' y='24' width='16' height='16'/>"                                      \
  "<text slot='label' x='20' y='24' width='75' height='16' align='center'>L</text>"                          \
  "<text slot='label' row='next' x='0' y='52' width='96' height='12'>L</text>"

#define ITEM(id, label) "<item id='" id "' label='" label "'/>"
#define FOUR_MORE                                                                                            \
  "<item id='b' label='B'>" ITEM ("x", "X") "</item>" ITEM ("c", "C") ITEM ("d", "D") ITEM ("e", "E")
#define WITH_ICON "<item id='a' label='A' icon='play'/>"
#define NO_TITLE "label=''"

typedef struct
{
  const char *name;
  const char *template;
  const char *menu_attributes;
  const char *items;
  const char *page;
  /* Texts with the corner of their ink, <icons> and [shapes], bottom first. */
  const char *expected;
} Case;

/* clang-format off */
static const Case cases[] = {
  { "list/top", LIST, "label='HEAD'", WITH_ICON FOUR_MORE, "m.a",
    "HEAD 0,2 [0,13 96x1] [0,16 90x16] <play-small 2,19> A 14,20 B 14,36 C 14,52 <caret 80,37> [94,16 2x28]" },
  { "list/scrolled", LIST, "label='HEAD'", WITH_ICON FOUR_MORE, "m.d",
    "HEAD 0,2 [0,13 96x1] [0,32 90x16] C 14,20 D 14,36 E 14,52 [94,31 2x28]" },
  { "list/no-title-no-icons", LIST, NO_TITLE, ITEM ("a", "A") FOUR_MORE, "m.a",
    "[0,0 90x16] A 2,4 B 2,20 C 2,36 D 2,52 <caret 80,21> [94,0 2x51]" },
  { "list/short", LIST, NO_TITLE, ITEM ("a", "A"), "m.a", "[0,0 90x16] A 2,4" },
  /* With the room of the icon and the caret, there are 81 pixels for 13 letters. */
  { "list/just-fits", LIST, NO_TITLE, ITEM ("a", "HHHHHHHHHHHHH"), "m.a", "[0,0 90x16] HHHHHHHHHHHHH 2,4" },
  { "list/too-long", LIST, NO_TITLE, ITEM ("a", "HHHHHHHHHHHHHH"), "m.a", "[0,0 90x16] HHHHHHHHHHHH… 2,4" },
  { "large/icon-hides-title", LARGE, "label='HEAD'", WITH_ICON, "m.a", "<play 32,0> A 45,50" },
  { "large/label-under-title", LARGE, "label='HEAD'", ITEM ("a", "A"), "m.a", "HEAD 0,2 A 45,32" },
  { "large/label-alone", LARGE, NO_TITLE, ITEM ("a", "A"), "m.a", "A 45,26" },
  { "large/icon-alone", LARGE, NO_TITLE, "<item id='a' label='' icon='play'/>", "m.a", "<play 32,14>" },
  { "large/two-lines", LARGE, NO_TITLE, ITEM ("a", "HHHHHH HHHHHH"), "m.a", "HHHHHH\nHHHHHH 30,20" },
  { "carousel/first", CAROUSEL, "", WITH_ICON FOUR_MORE, "m.a", "<play 35,24> A 55,28 B 0,54" },
  { "carousel/wrapping", CAROUSEL, "wrap='true'", WITH_ICON FOUR_MORE, "m.e", "D 0,2 E 45,28 A 0,54" },
};
/* clang-format on */

static SlBuild *
build_project (const char *kit, const char *body)
{
  g_autofree char *text = g_strdup_printf ("<switchloom version='2' kit='%s'>%s</switchloom>", kit, body);
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = sl_project_load (sl_test_write ("styled.switchloom", text), &error);
  SlBuild *build;

  g_assert_no_error (error);
  build = sl_build_new (project);
  sl_assert_builds (build);
  return build;
}

static SlBuild *
build_menu (const char *style_attributes, const char *template, const char *menu_attributes,
            const char *items)
{
  g_autofree char *body = g_strdup_printf (
      "<style id='s' %s><template role='item'>%s</template></style><menu id='m' style='s' %s>%s</menu>",
      style_attributes, template, menu_attributes, items);

  return build_project ("dev-kit-8", body);
}

static const SlPage *
get_page (const SlBuild *build, const char *id)
{
  return sl_build_find_page (build, g_intern_string (id))->page;
}

static void
assert_layout (const SlFrame *frame, const char *expected)
{
  g_autoptr (GString) seen = g_string_new (NULL);

  for (guint i = 0; i < frame->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (frame, i);
      SlRect ink = sl_layer_get_glyphs_rect (layer);

      if (i > 0)
        g_string_append_c (seen, ' ');
      if (layer->type == SL_LAYER_TEXT)
        g_string_append_printf (seen, "%s %d,%d", layer->text, ink.x, ink.y);
      else if (layer->type == SL_LAYER_ICON)
        g_string_append_printf (seen, "<%s %d,%d>", layer->icon, layer->x, layer->y);
      else
        g_string_append_printf (seen, "[%d,%d %dx%d]", layer->x, layer->y, layer->width, layer->height);
    }
  g_assert_cmpstr (seen->str, ==, expected);
}

static void
test_case (gconstpointer data)
{
  const Case *self = data;
  g_autoptr (SlBuild) build = build_menu ("", self->template, self->menu_attributes, self->items);

  assert_layout (sl_page_get_frame (get_page (build, self->page), 0), self->expected);
}

/* 83 pixels pass through 60, a letter at a time. */
static void
test_scrolling (void)
{
  g_autoptr (SlBuild) build =
      build_menu ("", "<text slot='label' x='10' y='0' width='60' height='12'>L</text>", "",
                  ITEM ("a", "HHHHHHHHHHHHHH"));
  const SlPage *page = get_page (build, "m.a");

  g_assert_cmpuint (page->frames->len, ==, 5);
  assert_layout (sl_page_get_frame (page, 0), "HHHHHHHHH… 10,2");
  assert_layout (sl_page_get_frame (page, 1), "HHHHHHHHHHHHHH 4,2");
  assert_layout (sl_page_get_frame (page, 4), "HHHHHHHHHHHHHH -13,2");
  sl_assert_art (sl_page_get_frame (page, 4), &sl_screens[SL_SCREEN_ROCKER],
                 "................ ................ ...........#...#");
}

static const SlLayer *
get_first_layer (const SlBuild *build)
{
  return sl_frame_get_layer (sl_page_get_frame (get_page (build, "m.a"), 0), 0);
}

static void
test_shrinking (void)
{
  const char *template = "<text slot='label' x='0' y='0' width='60' height='16'>L</text>";
  g_autoptr (SlBuild) within =
      build_menu ("overflow='shrink' size='16'", template, "", ITEM ("a", "HHHHHHHHHH"));
  g_autoptr (SlBuild) beyond = build_menu ("overflow='shrink'", template, "", ITEM ("a", "little title"));

  g_assert_cmpstr (get_first_layer (within)->font, ==, "Terminus");
  g_assert_cmpint (get_first_layer (within)->size, ==, 12);
  g_assert_cmpstr (get_first_layer (beyond)->font, ==, "Sans");
  g_assert_cmpstr (get_first_layer (beyond)->text, ==, "little title");
  g_assert_cmpuint (get_page (beyond, "m.a")->frames->len, ==, 1);
}

/* Size 20 needs 18 lines, so rows of 16 grow by 2. */
static void
test_growing (void)
{
  g_autoptr (SlBuild) build =
      build_menu ("size='20' bold='true'",
                  "<text slot='label' row='each' x='0' y='0' width='90' height='16'>L</text>"
                  "<rectangle row='current' x='0' y='0' width='90' height='16'/>",
                  "", ITEM ("a", "A") FOUR_MORE);
  const SlFrame *frame = sl_page_get_frame (get_page (build, "m.b"), 0);

  g_assert_cmpuint (frame->layers->len, ==, 3 + 1);
  g_assert_cmpint (sl_frame_get_layer (frame, 3)->y, ==, 18);
  g_assert_cmpint (sl_frame_get_layer (frame, 3)->height, ==, 18);
  g_assert_cmpint (sl_frame_get_layer (frame, 0)->size, ==, 20);
  g_assert_true (sl_frame_get_layer (frame, 0)->is_bold);
}

static void
assert_is_tidy (const SlFrame *frame, const SlScreen *screen)
{
  for (guint i = 0; i < frame->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (frame, i);

      if (!sl_layer_has_glyphs (layer))
        continue;

      g_assert_true (sl_rect_encloses (sl_screen_get_rect (screen), sl_layer_get_glyphs_rect (layer)));
      if (layer->type == SL_LAYER_TEXT)
        g_assert_cmpstr (layer->font, ==, SL_DEFAULT_FONT);
      for (guint j = 0; j < i; j++)
        if (sl_layer_has_glyphs (sl_frame_get_layer (frame, j)))
          g_assert_false (sl_rect_intersects (sl_layer_get_glyphs_rect (layer),
                                              sl_layer_get_glyphs_rect (sl_frame_get_layer (frame, j))));
    }
}

/* Between them, these kits have every screen. */
static const char *const kits[] = { "dev-kit-8", "eng-kit-7-ff", "dev-kit-7", "dev-kit-7d", "c1603h" };

/* Nothing is off the screen, on top of something else, or in a font that a machine may lack. */
static void
test_built_in_menus (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (kits); i++)
    for (const SlBuiltInStyle *style = sl_built_in_styles; style->id != NULL; style++)
      {
        g_autofree char *body = g_strdup_printf (
            "<menu id='m' label='Pump gauge' style='%s'><item id='a' label='Jog' icon='play'/>"
            "<item id='b' label='Supply range' icon='gauge'><value min='-5' max='5' step='5' "
            "unit='kg'/></item>"
            "<item id='c' label='Language'><choice id='d' label='jg' icon='globe'/><choice id='e' "
            "label='E'/></item>"
            "<item id='f' label='Setup and calibration'><item id='g' label='Purge type'/></item></menu>",
            style->id);
        g_autoptr (SlBuild) build = build_project (kits[i], body);

        for (guint j = 0; j < build->n_pages; j++)
          {
            const SlPage *page = build->pages[j].page;

            g_test_message ("%s, %s: %s", kits[i], style->id, page->id);
            assert_is_tidy (sl_page_get_frame (page, 0),
                            sl_kit_get_display (sl_test_kit (kits[i]), page->display)->screen);
          }
      }
}

static void
assert_mostly_differ (const SlFrame *off, const SlFrame *on, const SlScreen *screen)
{
  SlRgb first[SL_SCREEN_MAX_PIXELS];
  SlRgb second[SL_SCREEN_MAX_PIXELS];
  int n_different = 0;

  sl_frame_get_pixels (off, screen, first);
  sl_frame_get_pixels (on, screen, second);
  for (int i = 0; i < screen->width * screen->height; i++)
    n_different += first[i] != second[i];
  g_assert_cmpint (n_different, >, screen->width * screen->height * 2 / 3);
}

static void
test_built_in_keys (void)
{
  for (guint i = 1; i < G_N_ELEMENTS (kits); i++)
    for (const SlBuiltInStyle *style = sl_built_in_styles; style->id != NULL; style++)
      {
        const SlScreen *screen = sl_test_kit (kits[i])->displays[0].screen;
        g_autofree char *body = g_strdup_printf (
            "<panel id='p' style='%s'><key id='k' display='1' label='Jog' icon='mute' type='toggle'/>"
            "<key id='c' display='2' label='Range' type='cycle'><choice id='a' label='High'/></key></panel>",
            style->id);
        g_autoptr (SlBuild) build = build_project (kits[i], body);
        const SlFrame *on = sl_page_get_frame (get_page (build, "p.k.on"), 0);

        assert_is_tidy (on, screen);
        assert_is_tidy (sl_page_get_frame (get_page (build, "p.c.a"), 0), screen);
        assert_mostly_differ (sl_page_get_frame (get_page (build, "p.k.off"), 0), on, screen);
      }
}

static void
test_small_icons (void)
{
  g_autoptr (GHashTable) drawings = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (SlBuild) build =
      build_menu ("", "<icon slot='icon' name='star' x='0' y='0' width='9' height='9'/>", "", WITH_ICON);
  g_autofree char *label = sl_icon_dup_label (sl_icon_find ("play-small"));

  sl_assert_art (sl_page_get_frame (get_page (build, "m.a"), 0), &sl_screens[SL_SCREEN_ROCKER],
                 "..#..... ..##.... ..###... ..####.. ..#####. ..####.. ..###... ..##.... ..#..... ........");
  g_assert_cmpstr (label, ==, "Play");
  for (const SlIcon *icon = sl_icons; icon->id != NULL; icon++)
    {
      const char *pixels = sl_icon_get_sharpest (icon, 9)->pixels;

      g_assert_nonnull (pixels);
      g_assert_cmpuint (strlen (pixels), ==, 9 * 10 - 1);
      g_assert_true (g_hash_table_add (drawings, (gpointer) pixels));
      g_assert_true (sl_icon_get_sharpest (icon, 16) == icon);
    }
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/compose/", cases[i].name, NULL);

      sl_test_add_data (path, &cases[i], test_case);
    }
  sl_test_add ("/compose/scrolling", test_scrolling);
  sl_test_add ("/compose/shrinking", test_shrinking);
  sl_test_add ("/compose/growing", test_growing);
  sl_test_add ("/compose/built-in-menus", test_built_in_menus);
  sl_test_add ("/compose/built-in-keys", test_built_in_keys);
  sl_test_add ("/compose/small-icons", test_small_icons);
  return g_test_run ();
}
