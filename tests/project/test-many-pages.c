/* Editing several pages together. */
#include "project/edit/sl-many-pages.h"
#include "project/render/sl-render.h"
#include "tests/support/sl-test.h"

static GPtrArray *
list_first_pages (const SlProject *project, guint count)
{
  GPtrArray *pages = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_page_unref);

  for (guint i = 0; i < count; i++)
    g_ptr_array_add (pages, sl_page_ref (project->pages->pdata[i]));
  return pages;
}

/* These two are about the first two pages. */
static SlSurvey
survey (const SlProject *project, SlTrait trait)
{
  g_autoptr (GPtrArray) pages = list_first_pages (project, 2);

  return sl_project_survey (project, pages, trait);
}

static void
set (SlProject *project, SlTrait trait, guint value)
{
  g_autoptr (GPtrArray) pages = list_first_pages (project, 2);

  sl_project_set_trait (project, pages, trait, value);
}

static const SlLayer *
get_layer (const SlProject *project, const char *id, guint position)
{
  return sl_frame_get_layer (sl_page_get_frame (sl_test_page (project, id), 0), position);
}

static void
enlarge (SlLayer *layer, gpointer data)
{
  layer->size = 24;
}

static void
test_texts (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "dev-kit-8", "<shared name='Logo'><text x='0' y='0'>L</text></shared>"
                   "<page id='a'><frame><text x='48' y='26'>Centred</text><use shared='Logo'/></frame></page>"
                   "<page id='b'><frame><text x='0' y='3' size='16'>High</text></frame></page>"
                   "<page id='c'><frame><text x='0' y='3'>Apart</text><use shared='Logo'/></frame></page>");
  g_autoptr (GPtrArray) pages = list_first_pages (project, 2);
  g_autoptr (GPtrArray) texts = sl_pages_list_texts (pages);

  g_assert_cmpuint (texts->len, ==, 3);
  sl_project_edit_texts (project, pages, enlarge, NULL);
  g_assert_cmpint (get_layer (project, "a", 0)->y, ==, 20);
  g_assert_cmpint (get_layer (project, "b", 0)->y, ==, 3);
  g_assert_cmpint (get_layer (project, "b", 0)->size, ==, 24);
  g_assert_cmpint (get_layer (project, "b", 0)->glyphs.height, >, 16);
  g_assert_cmpint (get_layer (project, "c", 0)->size, ==, 12);
  g_assert_cmpint (get_layer (project, "c", 1)->size, ==, 24);
}

static void
test_colours (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "cl04r", "<page id='a' display='1'><frame><text x='9' y='9' color='#00FF00'>A</text></frame></page>"
               "<page id='b' display='rocker'><frame><text x='9' y='9'>B</text></frame></page>");

  g_assert_true (survey (project, SL_TRAIT_INK).is_mixed);
  set (project, SL_TRAIT_INK, 0x0000FF);
  g_assert_cmphex (get_layer (project, "a", 0)->ink, ==, 0x0000FF);
  g_assert_cmphex (get_layer (project, "b", 0)->ink, ==, SL_INK_FOREGROUND);
  set (project, SL_TRAIT_INK, SL_INK_BACKGROUND);
  g_assert_false (survey (project, SL_TRAIT_INK).is_mixed);

  set (project, SL_TRAIT_BACKGROUND, SL_INK_FOREGROUND);
  set (project, SL_TRAIT_BACKGROUND, 0xFF0000);
  g_assert_cmpuint (sl_page_get_frame (sl_test_page (project, "a"), 0)->layers->len, ==, 2);
  g_assert_cmphex (sl_test_pixel (sl_page_get_frame (sl_test_page (project, "a"), 0),
                                  &sl_screens[SL_SCREEN_64X48], 63, 47),
                   ==, 0xFF0000);
  g_assert_cmphex (get_layer (project, "b", 0)->ink, ==, SL_INK_FOREGROUND);
  g_assert_false (survey (project, SL_TRAIT_LED_ON).is_found);
}

static void
test_durations (void)
{
  g_autoptr (SlProject) project =
      sl_test_project ("dev-kit-8", "<page id='a'><frame ms='100'/><frame ms='200'/></page><page id='b'/>");

  g_assert_true (survey (project, SL_TRAIT_DURATION).is_mixed);
  set (project, SL_TRAIT_DURATION, 300);
  g_assert_false (survey (project, SL_TRAIT_DURATION).is_mixed);
  g_assert_cmpuint (survey (project, SL_TRAIT_DURATION).value, ==, 300);
  set (project, SL_TRAIT_DURATION, 0);
  g_assert_cmpuint (sl_page_get_frame (sl_test_page (project, "a"), 0)->duration_ms, ==, 300);
  g_assert_true (sl_page_stays (sl_test_page (project, "a")));
}

static void
test_backlight (void)
{
  g_autoptr (SlProject) project = sl_test_project (
      "c1603h", "<page id='a' led-on='C3' led-off='03'/><page id='b' led-on='33' led-off='33'/>");

  set (project, SL_TRAIT_LED_ON, 0x0F);
  g_assert_false (survey (project, SL_TRAIT_LED_ON).is_mixed);
  g_assert_cmphex (sl_test_page (project, "a")->led_off, ==, 0x03);
  g_assert_cmphex (sl_test_page (project, "b")->led_off, ==, 0x0F);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/many-pages/texts", test_texts);
  sl_test_add ("/many-pages/colours", test_colours);
  sl_test_add ("/many-pages/durations", test_durations);
  sl_test_add ("/many-pages/backlight", test_backlight);
  return g_test_run ();
}
