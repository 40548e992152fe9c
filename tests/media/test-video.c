/* The right frames of a video, however it is coded. The videos are made by ffmpeg. */
#include "project/import/sl-clip.h"
#include "project/render/sl-render.h"
#include "tests/media/sl-picture-checks.h"

#include <math.h>

#define ROCKER (&sl_screens[SL_SCREEN_ROCKER])
/* A clock: its lit part grows by a pixel with each frame, for 9.6 s. */
#define CLOCK                                                                                                \
  "-f lavfi -i \"nullsrc=s=96x2:r=10:d=9.6,geq=lum='255*lt(X,N)':cb=128:cr=128,scale=96:64,setsar=1\" "
#define H264 "-c:v libx264 -x264-params scenecut=0:b-adapt=0:"

static const char *
encode (const char *arguments, const char *name)
{
  g_autofree char *command = g_strdup_printf ("ffmpeg -v error -y %s %s", arguments, name);
  g_auto (GStrv) argv = NULL;
  int status;

  g_assert_true (g_shell_parse_argv (command, NULL, &argv, NULL));
  g_assert_true (g_spawn_sync (sl_test_path ("."), argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL,
                               &status, NULL));
  g_assert_true (g_spawn_check_wait_status (status, NULL));
  return sl_test_path (name);
}

/* Each frame's lit width, and then any warnings or the error. */
static char *
read_clock (const char *path, guint from_ms, guint to_ms)
{
  SlClipOptions options = { ROCKER, .from_ms = from_ms, .to_ms = to_ms };
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) frames =
      sl_clip_read ((const char *const[]){ path, NULL }, &options, warnings, NULL, &error);
  g_autofree char *said = sl_problem_list_join (warnings);
  GString *text = g_string_new (NULL);

  for (guint i = 0; frames != NULL && i < frames->len; i++)
    g_string_append_printf (text, "%ld ", lround (sl_frame_get_lit_share (frames->pdata[i], ROCKER) * 96));
  g_string_append (text, frames != NULL ? said : error->message);
  return g_strchomp (g_string_free (text, FALSE));
}

static void
assert_reads (const char *path, guint from_ms, guint to_ms, const char *expected)
{
  g_autofree char *seen = read_clock (path, from_ms, to_ms);

  g_assert_cmpstr (seen, ==, expected);
}

static void
assert_says (const char *path, guint from_ms, guint to_ms, const char *part)
{
  g_autofree char *seen = read_clock (path, from_ms, to_ms);

  sl_assert_contains (seen, part);
}

static void
test_seeking (void)
{
  const char *path = encode (CLOCK H264 "keyint=10:open-gop=1", "open.mp4");

  assert_reads (path, 2500, 2800, "25 26 27");
  assert_reads (path, 7900, 8200, "79 80 81");
  assert_says (path, 9400, 12000, "ends sooner than was asked, at 9.6 s");
  assert_reads (encode (CLOCK H264 "keyint=10", "stream.ts"), 7500, 7800, "75 76 77");
  /* No key frame is near. */
  assert_reads (encode (CLOCK H264 "keyint=90", "sparse.m2ts"), 8500, 8800, "85 86 87");
}

static void
test_variable_rate (void)
{
  assert_reads (
      encode (CLOCK "-vf \"select='eq(n,0)+eq(n,10)+gt(n,79)'\" -vsync vfr -c:v ffv1", "pauses.mkv"), 7800,
      8200, "10 10 80 81");
}

static void
test_shape (void)
{
  assert_reads (encode (CLOCK "-vf scale=192:64:flags=neighbor,setsar=1/2 -c:v ffv1", "squeezed.mkv"), 4000,
                4200, "40 41");

  encode (CLOCK "-vf transpose=clock -c:v png", "side.mov");
  assert_reads (encode ("-i side.mov -c copy -metadata:s:v rotate=90", "turned.mov"), 4000, 4200, "40 41");
}

static void
test_transparency (void)
{
  assert_reads (
      encode ("-f lavfi -i "
              "\"nullsrc=s=96x64:r=10:d=0.2,format=gbrap,geq=r=255:g=255:b=255:a='255*lt(X,30)'\" -c:v qtrle",
              "clear.mov"),
      0, 0, "30 30");
}

static void
test_damage (void)
{
  const gsize packet_size = 188;
  g_autoptr (GBytes) stream = sl_file_read (encode (CLOCK H264 "keyint=10", "stream.ts"), NULL);
  g_autoptr (GBytes) film = sl_file_read (encode (CLOCK "-c:v ffv1", "film.mkv"), NULL);
  gsize cut = 12 * packet_size;

  assert_says (
      sl_test_write_bytes ("late.ts", g_bytes_new_from_bytes (stream, cut, g_bytes_get_size (stream) - cut)),
      0, 500, "start is damaged or cut off");
  assert_says (sl_test_write_bytes ("cut.mkv", g_bytes_new_from_bytes (film, 0, g_bytes_get_size (film) / 2)),
               0, 0, "cut.mkv: ffmpeg cannot read it");
  assert_says (encode ("-f lavfi -i anullsrc -t 0.1", "sound.m4a"), 0, 0, "holds no video");
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/video/seeking", test_seeking);
  sl_test_add ("/video/variable-rate", test_variable_rate);
  sl_test_add ("/video/shape", test_shape);
  sl_test_add ("/video/transparency", test_transparency);
  sl_test_add ("/video/damage", test_damage);
  return g_test_run ();
}
