/* Ordinary files and folders through switchloom-cli: the right pictures in the right order, and a word about
 * all that is left out. */
#include "project/file/sl-project-file.h"
#include "project/import/sl-sequence.h"
#include "project/render/sl-render.h"
#include "tests/media/sl-picture-checks.h"
#include "tests/support/sl-run.h"

#define TABLE "Address,Top,Middle,Bottom,End,Timer2,Timer1\n1,3,0,0,0,0,0\n"

typedef struct
{
  const char *name;
  const char *options;
  /* The names in expected/ of each frame, with its duration if it has one. */
  const char *frames;
  const char *kit;
} Case;

static const Case cases[] = {
  { "alpha-1555.bmp", "", "quarters", "dev-kit-7" },
  { "animated.png", "", "1:200 2:200 3:200" },
  { "animated.webp", "", "1:200 2:200 3:200" },
  { "cmyk.jpg", "", "quarters", "dev-kit-7" },
  { "drawing/drawing.svg", "", "f" },
  { "f.webp", "", "f" },
  { "gap.bmp", "", "f" },
  { "grey-16.png", "", "f" },
  { "hex-names", "--sequence", "1:100 2:100 3:100" },
  { "icon.png", "--fit", "f" },
  { "large-viewbox.svg", "--fit", "f" },
  { "long-comment.svg", "", "f" },
  { "mixed", "", "1 2 3 4 5 6" },
  { "pages.tif", "--fps 4", "1:250 2:250 3:250" },
  { "turned.png", "", "f" },
};

static const char *
name_frame (const SlFrame *frame, const SlScreen *screen)
{
  static const char *const names[] = { "1", "2", "3", "4", "5", "6", "f", "quarters" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *name = g_strdup_printf ("expected/%s.png", names[i]);
      g_autoptr (SlImage) image = sl_image_new_from_file (sl_test_picture (name), NULL);
      g_autoptr (SlFrame) expected = sl_frame_new (0);

      sl_frame_add_layer (expected, sl_layer_make_image (image, NULL));
      if (g_bytes_equal (sl_frame_render (frame, screen), sl_frame_render (expected, screen)))
        return names[i];
    }
  return "unknown";
}

static void
assert_imported (const char *expected)
{
  g_autoptr (SlProject) project = sl_project_load (sl_test_path ("out.switchloom"), NULL);
  g_autoptr (GString) seen = g_string_new (NULL);

  for (guint i = 0; i < project->pages->len; i++)
    for (guint j = 0; j < sl_project_get_page (project, i)->frames->len; j++)
      {
        const SlFrame *frame = sl_page_get_frame (sl_project_get_page (project, i), j);

        g_string_append_printf (seen, "%s%s", seen->len > 0 ? " " : "",
                                name_frame (frame, project->kit->displays[0].screen));
        if (frame->duration_ms > 0)
          g_string_append_printf (seen, ":%u", frame->duration_ms);
      }
  g_assert_cmpstr (seen->str, ==, expected);
}

static void
test_case (gconstpointer data)
{
  const Case *self = data;
  g_autofree char *path = g_shell_quote (sl_test_picture (self->name));
  g_auto (SlOutput) output = sl_run (0, "import --kit %s -o out.switchloom %s %s",
                                     self->kit != NULL ? self->kit : "dev-kit-8", self->options, path);

  g_assert_cmpstr (output.err, ==, "");
  assert_imported (self->frames);
}

static void
copy (const char *picture, const char *name)
{
  sl_test_write (name, "");
  sl_test_write_bytes (name, sl_file_read (sl_test_picture (picture), NULL));
}

static void
test_all_that_is_left_out_is_named (void)
{
  static const char *const left_out[] = { "._a.png", "a.svg", "attributes.csv", "b.png.bak", "d.png",
                                          "e.heic",  NULL };
  static const char *const commands[] = { "import --kit dev-kit-8 -o out.switchloom art",
                                          "send -p emulator:dev-kit-8 --pictures art" };

  copy ("expected/1.png", "art/a.png");
  copy ("mixed/04.webp", "art/B.WEBP");
  copy ("mixed/03.tif", "art/c.Tiff");
  copy ("expected/2.png", "art/b.png.bak");
  copy ("expected/2.png", "art/d.png/inner.png");
  copy ("long-comment.svg", "art/a.svg");
  sl_test_write ("art/._a.png", "");
  sl_test_write ("art/e.heic", "");
  sl_test_write ("art/attributes.csv", TABLE);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_auto (SlOutput) output = sl_run (0, "%s", commands[i]);

      sl_assert_contains (output.out, " 3 p");
      for (const char *const *name = left_out; *name != NULL; name++)
        {
          g_autofree char *warning = g_strdup_printf ("art/%s is left out", *name);

          sl_assert_contains (output.err, warning);
        }
    }
  assert_imported ("1 4 3");

  sl_test_write ("empty/e.heic", "");
  sl_assert_says (sl_run (1, "import --kit dev-kit-8 -o out.switchloom empty"), "e.heic is left out");
}

static void
test_animation_among_stills (void)
{
  g_auto (SlOutput) alone = { NULL };
  g_auto (SlOutput) with_table = { NULL };

  copy ("expected/4.png", "art/1.png");
  copy ("animated.png", "art/2.png");
  copy ("expected/5.png", "art/3.png");
  sl_test_write ("art/table.csv", TABLE);

  alone = sl_run (0, "import --kit dev-kit-8 -o out.switchloom art");
  sl_assert_contains (alone.err, "2.png: It has several frames");
  sl_assert_contains (alone.err, "table.csv is left out: if it is an attribute table");
  assert_imported ("4 5 1:200 2:200 3:200");

  with_table = sl_run (0, "import --kit dev-kit-8 -o out.switchloom art ./art/table.csv");
  g_assert_cmpstr (with_table.err, ==, "warning: art/2.png: Only the first of its 3 frames is taken\n");
  assert_imported ("4 1 5");
}

static void
assert_warns (const char *command, const char *warning)
{
  g_auto (SlOutput) output = sl_run (0, "%s", command);

  sl_assert_contains (output.err, warning);
}

static void
test_blank (void)
{
  g_auto (SlOutput) meant = { NULL };

  copy ("icon.png", "icon.png");
  assert_warns ("import --kit dev-kit-8 -o out.switchloom icon.png",
                "icon.png: It comes out blank: it is dark");
  assert_warns ("import --kit dev-kit-8 -o out.switchloom --sequence icon.png icon.png",
                "icon.png: It comes out blank");
  assert_warns ("send -p emulator:dev-kit-8 --pictures icon.png", "icon.png: It comes out blank");
  sl_assert_says (sl_run (0, "import --kit dev-kit-8 -o out.switchloom --fit --sequence icon.png icon.png"),
                  "1 page");
  assert_imported ("f:100 f:100");

  sl_test_write ("dim.ppm", "P3 3 2 255 0 0 0 0 0 99 0 0 0 0 0 0 0 0 0 0 0 0\n");
  assert_warns ("import --kit dev-kit-8 -o out.switchloom --fit dim.ppm", "colours are too alike");
  sl_test_write ("black.pbm", "P1 1 1 1\n");
  meant = sl_run (0, "import --kit dev-kit-8 -o out.switchloom --fit black.pbm");
  g_assert_cmpstr (meant.err, ==, "");
}

static void
test_sequences (void)
{
  static const char *const orders[] = {
    "0009.bmp 000A.BMP 000b.png 0010.bmp 00F0.bmp",
    "key09H.bmp key0AH.bmp key10H.bmp",
    "face-E.bmp face-F.bmp face-10.bmp face-11.bmp",
    "a1.png a2.png a10.png",
    "1.png 1a.png 2.png 10.png",
    "1-2.png 1-10.png 10-1.png",
    "frame.9 frame.10",
    "walk.png walk2.png walk10.png",
  };

  for (guint i = 0; i < G_N_ELEMENTS (orders); i++)
    {
      g_auto (GStrv) names = g_strsplit (orders[i], " ", -1);
      g_autoptr (GPtrArray) paths = g_ptr_array_new_null_terminated (0, NULL, TRUE);
      g_autofree char *sorted = NULL;

      for (guint j = 0; names[j] != NULL; j++)
        g_ptr_array_insert (paths, 0, names[j]);
      sl_sequence_sort (paths);
      sorted = g_strjoinv (" ", (GStrv) paths->pdata);
      g_assert_cmpstr (sorted, ==, orders[i]);
    }
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/folders/import/", cases[i].name, NULL);

      sl_test_add_data (path, &cases[i], test_case);
    }
  sl_test_add ("/folders/all-that-is-left-out-is-named", test_all_that_is_left_out_is_named);
  sl_test_add ("/folders/animation-among-stills", test_animation_among_stills);
  sl_test_add ("/folders/blank", test_blank);
  sl_test_add ("/folders/sequences", test_sequences);
  return g_test_run ();
}
