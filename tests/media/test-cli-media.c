/* Animations into and out of switchloom-cli. The videos are made by ffmpeg. */
#include "project/file/sl-project-file.h"
#include "project/render/sl-render.h"
#include "tests/support/sl-run.h"

#define ROCKER (&sl_screens[SL_SCREEN_ROCKER])
#define PAGES                                                                                                \
  "<switchloom version='1' kit='dev-kit-8'><page id='a' name='A &amp; &lt;B>'>"                              \
  "<frame ms='30'><line width='1' height='1'/></frame><frame ms='1250'><line width='3' height='1'/></frame>" \
  "<link on='top' to='b'/></page><page id='b'><link on='top' to='a' stub='true'/></page></switchloom>"

static SlPage *
load_page (void)
{
  g_autoptr (SlProject) project = sl_project_load (sl_test_path ("out.switchloom"), NULL);

  g_assert_cmpuint (project->pages->len, ==, 1);
  return sl_page_ref (project->pages->pdata[0]);
}

static void
test_gif_there_and_back (void)
{
  g_autoptr (SlPage) page = NULL;
  g_autoptr (SlPage) run = NULL;

  sl_test_write ("p.switchloom", PAGES);
  sl_assert_prints (sl_run (0, "export p.switchloom --page a -o a.gif"), "");
  sl_assert_says (sl_run (0, "import --kit dev-kit-8 -o out.switchloom a.gif"), "1 page");
  page = load_page ();
  g_assert_true (page->frames->len == 2 && sl_page_get_frame (page, 0)->duration_ms == 30 &&
                 sl_page_get_frame (page, 1)->duration_ms == 1250);
  sl_assert_art (sl_page_get_frame (page, 1), ROCKER, "###. ....");

  sl_assert_prints (sl_run (0, "export p.switchloom -e 'wait 500; press top; wait 700' --zoom 1 -o run.gif"),
                    "");
  sl_assert_says (sl_run (0, "import --kit dev-kit-8 -o out.switchloom run.gif"), "1 page");
  run = load_page ();
  g_assert_true (run->frames->len == 3 && sl_page_get_frame (run, 1)->duration_ms == 470 &&
                 sl_page_get_frame (run, 2)->duration_ms == 700);

  sl_assert_says (sl_run (0, "import --kit c1603h -o out.switchloom run.gif"), "1 page");
  sl_assert_says (sl_run (0, "check out.switchloom"), "2 of 255");
  sl_assert_says (sl_run (2, "export p.switchloom --page c -o a.gif"), "no page “c”");
  sl_assert_says (sl_run (2, "export p.switchloom -o a.gif"), "--page or --events");
}

static void
test_graph (void)
{
  static const char *const formats[][2] = { { "g.svg", "<?xml" },
                                            { "g.PDF", "%PDF" },
                                            { "g.png", "\x89PNG" } };

  sl_test_write ("p.switchloom", PAGES);
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_autofree char *contents = NULL;

      sl_assert_prints (sl_run (0, "export p.switchloom -o %s", formats[i][0]), "");
      contents = sl_test_read (sl_test_path (formats[i][0]));
      g_assert_true (g_str_has_prefix (contents, formats[i][1]));
    }
  sl_assert_says (sl_run (1, "export p.switchloom -o nowhere/g.svg"), "nowhere/g.svg");
}

static void
test_sequence (void)
{
  g_autoptr (SlPage) page = NULL;

  sl_test_write_picture ("set/spin-10.png", 200, 100, 1);
  sl_test_write_picture ("set/spin-2.png", 200, 100, 2);
  sl_assert_says (sl_run (1, "import --kit dev-kit-8 -o out.switchloom set"), "--fit");
  sl_assert_says (sl_run (0, "import --kit dev-kit-8 --fit -o out.switchloom set"), "2 pages");
  sl_assert_says (sl_run (0, "import --kit dev-kit-8 --sequence --fps 12,5 -o out.switchloom set"), "1 page");
  page = load_page ();
  g_assert_cmpstr (page->id, ==, "spin");
  g_assert_cmpuint (sl_page_get_frame (page, 1)->duration_ms, ==, 80);
  g_assert_true (g_str_has_suffix (sl_frame_get_layer (sl_page_get_frame (page, 0), 0)->path, "spin-2.png"));
}

/* Black for three seconds, but for a white right half in the second of them. */
static void
test_video (void)
{
  const char *argv[] = { "ffmpeg",
                         "-v",
                         "error",
                         "-f",
                         "lavfi",
                         "-i",
                         "color=black:s=192x64:d=3,drawbox=x=96:c=white:t=fill:enable='between(t,1,2)'",
                         "-c:v",
                         "ffv1",
                         "-f",
                         "matroska",
                         sl_test_path ("-odd: name"),
                         NULL };
  g_autofree char *search_path = g_strdup (g_getenv ("PATH"));
  g_autoptr (SlPage) page = NULL;

  g_assert_true (
      g_spawn_sync (NULL, (GStrv) argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, NULL, NULL));
  sl_assert_says (sl_run (0, "import --kit dev-kit-8 --from 0.5 --to 1.5 --fps 4 --crop 96x64+94+0 -o "
                             "out.switchloom './-odd: name'"),
                  "1 page");
  page = load_page ();
  g_assert_true (page->frames->len == 4 && sl_page_get_frame (page, 0)->duration_ms == 250);
  sl_assert_art (sl_page_get_frame (page, 0), ROCKER, "....");
  sl_assert_art (sl_page_get_frame (page, 3), ROCKER, "..##");

  sl_assert_says (sl_run (1, "import --kit dev-kit-8 --crop 96x64+100+0 -o out.switchloom './-odd: name'"),
                  "which is 192×64");
  sl_assert_says (sl_run (1, "import --kit dev-kit-8 --from 9 -o out.switchloom './-odd: name'"),
                  "has ended");
  sl_assert_says (sl_run (2, "import --kit dev-kit-8 --from 2 --to 1 -o out.switchloom './-odd: name'"),
                  "earlier time first");
  sl_test_write ("broken.mp4", "....ftypisom and no more");
  sl_assert_says (sl_run (1, "import --kit dev-kit-8 -o out.switchloom broken.mp4"),
                  "broken.mp4: ffmpeg cannot read it");

  g_setenv ("PATH", sl_test_path ("."), TRUE);
  sl_assert_says (sl_run (1, "import --kit dev-kit-8 -o out.switchloom './-odd: name'"),
                  "apt install ffmpeg");
  g_setenv ("PATH", search_path, TRUE);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/cli-media/gif-there-and-back", test_gif_there_and_back);
  sl_test_add ("/cli-media/graph", test_graph);
  sl_test_add ("/cli-media/sequence", test_sequence);
  sl_test_add ("/cli-media/video", test_video);
  return g_test_run ();
}
