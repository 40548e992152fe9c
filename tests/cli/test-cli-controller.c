/* The commands that talk to a controller, against emulators on pseudo-terminals. */
#include "tests/support/sl-run.h"
#include "tests/support/sl-test.h"

#define PAGES(text)                                                                                          \
  "<switchloom version='1' kit='dev-kit-8'><setup><setting name='report-addresses' value='true'/></setup>"   \
  "<page id='home' name='Home'><frame ms='100'><text>a</text></frame><frame ms='100'/><link on='top' "       \
  "to='next'/></page>"                                                                                       \
  "<page id='next'><frame><text>" text "</text></frame></page></switchloom>"

static void
test_read_verify_and_changes (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit dev-kit-8", &port);

  sl_test_write ("a.switchloom", PAGES ("b"));
  sl_test_write ("b.switchloom", PAGES ("c"));
  sl_assert_says (sl_run (0, "download a.switchloom -p %s", port), "Wrote 3 pictures and 3 attribute blocks");
  sl_assert_says (sl_run (0, "monitor a.switchloom -p %s --seconds 1", port),
                  "\tFC 00 02\tRocker shows 0002 Home\n");
  sl_assert_prints (sl_run (1, "verify b.switchloom -p %s", port), "Page “next” differs\n");
  sl_assert_says (sl_run (0, "download b.switchloom -p %s", port), "Wrote 3 pictures");
  sl_assert_says (sl_run (0, "download a.switchloom -p %s --dry-run", port),
                  "Would write 1 picture and 0 attribute blocks");
  sl_assert_says (sl_run (0, "download a.switchloom -p %s", port),
                  "5 pictures and blocks were there already, and were read back");
  sl_assert_prints (sl_run (0, "read -p %s --kit dev-kit-8 -o c.switchloom", port),
                    "Wrote c.switchloom with 2 pages\n");
  sl_assert_says (sl_run (0, "verify c.switchloom -p %s --json", port), "\"same\" : true");
  sl_assert_says (sl_run (2, "read -p %s --range 5-1 -o c.switchloom", port), "--range");
  sl_test_stop_emulator (emulator);
}

static void
test_send (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit c1603h", &port);

  sl_test_write ("a.switchloom", "<switchloom version='1' kit='c1603h' modules='2'><page "
                                 "id='a'><frame><text>a</text></frame></page></switchloom>");
  sl_assert_prints (sl_run (0, "send -p emulator:dev-kit-8 --hex '26 52 58'"),
                    "61\tCommand received\n79\tCommand done\n33 43 4C 30 34 26\tidentity\n");
  sl_assert_says (sl_run (0, "send -p emulator:dev-kit-8 --text '&RX' --json"), "\"meaning\" : \"identity\"");
  sl_assert_says (sl_run (1, "send -p emulator:dev-kit-8 --hex '26 99'"), "6E\tCommand refused");
  sl_assert_says (sl_run (1, "send -p emulator:eng-kit-8-r --hex '01 21 55 AA 52 52'"), "--force");
  sl_assert_says (sl_run (1, "send -p emulator:c1603h --hex '26 43 4F 58'"), "--force");
  sl_assert_prints (sl_run (0, "compile a.switchloom -o out"), "");
  sl_assert_says (sl_run (0, "send -p %s --file out/download.txt", port), "Ready");
  sl_assert_says (sl_run (0, "verify a.switchloom -p %s", port), "cannot report these settings: beep");
  sl_assert_says (sl_run (1, "send -p emulator:dev-kit-8 --file out/attributes.xlsx"),
                  "attributes.xlsx:3: This is a command for the C1603H");
  sl_test_write_picture ("art/a.bmp", 64, 32, 1);
  sl_test_write_picture ("art/b.bmp", 10, 10, 2);
  sl_test_write_picture ("art/c.bmp", 64, 32, 3);
  sl_assert_says (sl_run (1, "send -p %s --pictures art", port), "b.bmp: The picture is 10×10");
  sl_assert_says (sl_run (0, "verify a.switchloom -p %s", port), "holds the project");
  sl_assert_says (sl_run (0, "send -p %s --pictures art --skip b.bmp --first-address 10 --verify", port),
                  "Wrote and verified 2 pictures in");
  sl_assert_says (sl_run (0, "read -p %s --range 11-12 -o b.switchloom", port), "with 3 pages");
  sl_test_stop_emulator (emulator);
}

static void
test_side_by_side (void)
{
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;
  GSubprocess *emulators[] = { sl_test_start_emulator ("--kit eng-kit-8-r", &first),
                               sl_test_start_emulator ("--kit eng-kit-8-r", &second) };
  g_autofree char *line = g_strdup_printf ("\nemulator:c1603h: Failed\n%s: Wrote 1 picture", second);

  sl_test_write ("a.switchloom", "<switchloom version='1' kit='eng-kit-8-r'><page id='a'/></switchloom>");
  sl_assert_says (sl_run (1, "download a.switchloom -p %s -p emulator:c1603h -p %s", first, second), line);
  sl_assert_says (sl_run (0, "verify a.switchloom -p %s", first), "holds the project");
  sl_assert_says (sl_run (0, "download a.switchloom -p %s -p %s --json", first, second), "\"erase\" : false");
  sl_test_stop_emulator (emulators[0]);
  sl_test_stop_emulator (emulators[1]);
}

static guint
count_recorded (void)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "switchloom", "controllers", NULL);
  g_autoptr (GDir) records = g_dir_open (folder, 0, NULL);
  const char *name = records != NULL ? g_dir_read_name (records) : NULL;
  g_autofree char *path = name != NULL ? g_build_filename (folder, name, NULL) : NULL;
  g_autofree char *text = NULL;
  guint n_lines = 0;

  for (const char *at = path != NULL && g_file_get_contents (path, &text, NULL, NULL) ? text : "";
       *at != '\0'; at++)
    n_lines += *at == '\n';
  return n_lines;
}

static void
test_resumes_after_a_kill (void)
{
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit eng-kit-8-r --latency 2", &port);
  g_autoptr (GString) project = g_string_new ("<switchloom version='1' kit='eng-kit-8-r'>");
  g_autoptr (GSubprocessLauncher) launcher = sl_make_launcher (G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_autoptr (GSubprocess) download = NULL;

  for (guint i = 0; i < 10; i++)
    g_string_append_printf (project, "<page id='p%u' host='true'><frame><text>%u</text></frame></page>", i,
                            i);
  download = g_subprocess_launcher_spawn (
      launcher, NULL, CLI_PATH, "download",
      sl_test_write ("a.switchloom", g_string_append (project, "</switchloom>")->str), "-p", port, NULL);
  while (count_recorded () < 4 && g_subprocess_get_identifier (download) != NULL)
    g_usleep (5000);
  g_subprocess_force_exit (download);
  g_subprocess_wait (download, NULL, NULL);
  sl_assert_says (sl_run (0, "download a.switchloom -p %s --verify --json", port), "\"erase\" : false");
  sl_test_stop_emulator (emulator);
}

/* flock(1) under another name stands in for each service. */
static void
test_port_holders (void)
{
  static const char *const holders[][2] = { { "terminal", "Another program is using" },
                                            { "ModemManager", "systemctl stop ModemManager" },
                                            { "brltty", "remove brltty" } };
  g_autofree char *port = NULL;
  GSubprocess *emulator = sl_test_start_emulator ("--kit dev-kit-8", &port);
  g_autofree char *flock = g_find_program_in_path ("flock");

  for (guint i = 0; i < G_N_ELEMENTS (holders); i++)
    {
      g_autoptr (GFile) link = g_file_new_for_path (sl_test_path (holders[i][0]));
      g_autoptr (GSubprocess) holder = NULL;
      char echo;

      g_assert_true (g_file_make_symbolic_link (link, flock, NULL, NULL));
      holder = g_subprocess_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL,
                                 g_file_peek_path (link), port, "cat", NULL);
      g_output_stream_write (g_subprocess_get_stdin_pipe (holder), "x", 1, NULL, NULL);
      g_input_stream_read (g_subprocess_get_stdout_pipe (holder), &echo, 1, NULL, NULL);
      sl_assert_says (sl_run (1, "identify -p %s", port), holders[i][1]);
      g_subprocess_communicate_utf8 (holder, "", NULL, NULL, NULL, NULL);
    }
  sl_test_stop_emulator (emulator);
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/cli/read-verify-and-changes", test_read_verify_and_changes);
  sl_test_add ("/cli/send", test_send);
  sl_test_add ("/cli/side-by-side", test_side_by_side);
  sl_test_add ("/cli/resumes-after-a-kill", test_resumes_after_a_kill);
  sl_test_add ("/cli/port-holders", test_port_holders);
  return g_test_run ();
}
