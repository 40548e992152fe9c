/* switchloom-cli send */
#include "app/cli/sl-cli.h"

#include "project/import/sl-origin.h"
#include "project/import/sl-picture-folder.h"
#include "project/sheet/sl-command-file.h"
#include "protocol/base/sl-hex.h"
#include "protocol/base/sl-system.h"
#include "protocol/command/sl-recognition.h"
#include "protocol/download/sl-download.h"
#include "protocol/families/sl-kit-table.h"
#include "protocol/reading/sl-readout.h"

#include <glib/gi18n.h>

static void
list_commands (GString *text, const SlFamily *family)
{
  g_string_append_printf (text, "\n%s:\n", family->name);

  for (const SlCommand *command = family->commands; command < family->commands + family->n_commands;
       command++)
    {
      g_autoptr (GString) usage = g_string_new (command->name);

      for (const SlCommandPart *part = command->parts; part->type != SL_PART_END; part++)
        if (sl_command_part_is_argument (part))
          {
            g_autofree char *name = g_ascii_strup (part->name, -1);

            g_string_append_printf (usage, " %s", name);
          }
      g_string_append_printf (text, "  %-42s %s\n", usage->str, _ (command->summary));
    }
}

static char *
describe_commands (void)
{
  GString *text = g_string_new (
      _ ("Numbers are hexadecimal, data is hex pairs, and text may hold \\r, \\n, \\t and \\xNN.\n"));

  for (guint i = 0; i < sl_kit_get_count (); i++)
    if (i == 0 || sl_kit_get (i)->family != sl_kit_get (i - 1)->family)
      list_commands (text, sl_kit_get (i)->family);

  return g_string_free (text, FALSE);
}

typedef struct
{
  char *hex;
  char *text;
  char *file;
  char *pictures;
  GStrv skipped;
  char *display;
  char *first_address;
  gboolean fits;
  gboolean verify;
  gboolean force;
} Options;

static void
clear_options (Options *self)
{
  g_free (self->hex);
  g_free (self->text);
  g_free (self->file);
  g_free (self->pictures);
  g_strfreev (self->skipped);
  g_free (self->display);
  g_free (self->first_address);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, clear_options)

typedef struct
{
  /* The line for a payload, which is printed after the byte that ends its reply. */
  char *payload;
  JsonArray *replies;
} Printer;

static void
flush_payload (Printer *self)
{
  if (self->payload != NULL)
    g_print ("%s", self->payload);
  g_clear_pointer (&self->payload, g_free);
}

static void
print_traffic (const SlTraffic *traffic, gpointer user_data)
{
  Printer *self = user_data;
  g_autofree char *hex = traffic->is_sent ? NULL : sl_hex_format_bytes (traffic->bytes);
  g_autofree char *meaning = sl_traffic_describe (traffic);

  if (traffic->is_sent)
    flush_payload (self);
  else if (self->replies != NULL)
    {
      JsonObject *object = json_object_new ();

      json_object_set_string_member (object, "bytes", hex);
      json_object_set_string_member (object, "meaning", meaning);
      json_array_add_object_element (self->replies, object);
    }
  else if (traffic->command != NULL)
    self->payload = g_strdup_printf ("%s\t%s\n", hex, meaning);
  else
    g_print ("%s\t%s\n", hex, meaning);
}

static SlExit
play (SlCli *cli, SlLine *line, const GPtrArray *requests, gboolean force)
{
  Printer printer = { NULL };
  g_autoptr (GError) error = NULL;
  gboolean is_played;

  if (sl_request_list_find (requests, SL_COMMAND_HARMFUL) != NULL && !force &&
      !sl_cli_confirm (_ ("This command can damage a display or erase data. Send it?")))
    {
      g_printerr (
          "switchloom-cli: %s\n",
          _ ("Not sent: the command can damage a display or erase data. If you are sure, add --force"));
      return SL_EXIT_FAILURE;
    }
  printer.replies = cli->json ? json_array_new () : NULL;
  sl_line_set_traffic_func (line, print_traffic, &printer);
  sl_cli_catch_interrupts (cli);
  /* On a terminal the replies themselves show how far it is. */
  is_played =
      sl_line_play (line, requests,
                    sl_system_is_terminal (stdout) && !cli->json ? &(SlWork){ cli->cancellable }
                                                                 : sl_cli_start_work (cli, _ ("Sending")),
                    &error);
  sl_line_set_traffic_func (line, NULL, NULL);
  sl_cli_hide_progress (cli);
  flush_payload (&printer);
  if (cli->json)
    sl_cli_print_json_array ("replies", printer.replies);
  return is_played ? SL_EXIT_SUCCESS : sl_cli_fail (error);
}

static SlExit
send_named (SlCli *cli, SlLine *line, const Options *options)
{
  const SlKit *kit = sl_line_get_identity (line)->kit;
  const SlCommand *command = sl_kit_find_command (kit, cli->arguments[0]);
  g_autoptr (GPtrArray) requests = sl_request_list_new ();
  g_autoptr (GError) error = NULL;
  SlRequest *request;

  if (command == NULL)
    return sl_cli_misuse (cli, _ ("The %s has no command “%s”"), kit->family->name, cli->arguments[0]);
  if ((request = sl_request_parse (command, kit->n_displays, cli->arguments + 1, &error)) == NULL)
    return sl_cli_misuse (cli, "%s", error->message);
  g_ptr_array_add (requests, request);
  return play (cli, line, requests, options->force);
}

static SlExit
send_bytes (SlCli *cli, SlLine *line, GBytes *bytes, const Options *options)
{
  g_autoptr (GPtrArray) requests = sl_request_list_new ();

  sl_request_list_add_bytes (requests, sl_line_get_identity (line)->kit, bytes);
  return play (cli, line, requests, options->force);
}

static SlExit
send_file (SlCli *cli, SlLine *line, const Options *options)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlCommandFile) file =
      sl_command_file_read (options->file, sl_line_get_identity (line)->kit, options->force, &error);

  if (file == NULL)
    return sl_cli_fail (error);
  for (guint i = 0; i < file->warnings->len; i++)
    g_printerr ("%s: %s\n", _ ("warning"), ((const SlProblem *) file->warnings->pdata[i])->message);
  return play (cli, line, file->requests, options->force);
}

static void
draw_progress (const SlProgress *progress, gpointer user_data)
{
  sl_cli_show_progress (user_data, sl_phase_get_label (progress->phase), progress->fraction,
                        progress->left_us);
}

/* NULL, or the name of --skip that is not among the pictures. */
static const char *
skip_pictures (GPtrArray *paths, const char *const *names)
{
  for (; names != NULL && *names != NULL; names++)
    {
      guint i = 0;

      for (; i < paths->len; i++)
        {
          g_autofree char *name = g_path_get_basename (paths->pdata[i] != NULL ? paths->pdata[i] : "");

          if (g_ascii_strcasecmp (name, *names) == 0)
            break;
        }
      if (i == paths->len)
        return *names;
      g_clear_pointer (&paths->pdata[i], g_free);
    }
  return NULL;
}

static SlExit
download_batch (SlCli *cli, SlLine *line, SlMemory *memory, const Options *options)
{
  g_autoptr (SlPlan) plan = sl_download_plan (line, memory, SL_DOWNLOAD_BATCH);
  g_autofree char *written = NULL;
  g_autoptr (GError) error = NULL;
  SlDownloadResult result;

  sl_download (line, plan, SL_DOWNLOAD_KIT_CONFIRMED | (options->verify ? SL_DOWNLOAD_VERIFY : 0),
               draw_progress, cli, &result, cli->cancellable, &error);
  sl_cli_hide_progress (cli);
  if (error != NULL)
    return sl_cli_fail (error);
  written = sl_download_result_describe (&result, plan);
  g_print ("%s\n", written);
  return SL_EXIT_SUCCESS;
}

static SlExit
send_pictures (SlCli *cli, SlLine *line, const SlKit *asked, const Options *options)
{
  g_autoptr (GError) error = NULL;
  const SlKit *kit = sl_identity_choose_kit (sl_line_get_identity (line), asked, &error);
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (SlMemory) memory = NULL;
  const SlDisplay *display;
  const char *stranger;
  guint address;

  if (kit == NULL)
    return sl_cli_fail (error);
  if ((display = sl_cli_get_place (cli, kit, options->display, options->first_address, &address)) == NULL)
    return SL_EXIT_USAGE;
  if (!g_file_test (options->pictures, G_FILE_TEST_IS_DIR))
    g_ptr_array_add (paths, g_strdup (options->pictures));
  else if (!sl_picture_folder_list (options->pictures, FALSE, paths, warnings, &error))
    return sl_cli_fail (error);
  if ((stranger = skip_pictures (paths, (const char *const *) options->skipped)) != NULL)
    return sl_cli_misuse (cli, _ ("There is no picture “%s” to skip"), stranger);
  memory = sl_batch_load (paths, kit, display, address, options->fits, warnings,
                          sl_cli_start_work (cli, _ ("Loading")), &error);
  sl_cli_hide_progress (cli);
  for (guint i = 0; i < warnings->len; i++)
    g_printerr ("%s: %s\n", _ ("warning"), ((const SlProblem *) warnings->pdata[i])->message);
  return memory != NULL ? download_batch (cli, line, memory, options) : sl_cli_fail (error);
}

SlExit
sl_cli_send (SlCli *cli)
{
  g_auto (Options) options = { NULL };
  const GOptionEntry entries[] = {
    { "hex", 0, 0, G_OPTION_ARG_FILENAME, &options.hex, N_ ("Send these bytes, such as “26 52 58”"),
      N_ ("PAIRS") },
    { "text", 0, 0, G_OPTION_ARG_FILENAME, &options.text, N_ ("Send these characters, such as “&RX”"),
      N_ ("TEXT") },
    { "file", 0, 0, G_OPTION_ARG_FILENAME, &options.file,
      N_ ("Send a command sheet, or a text file of hex pairs"), N_ ("FILE") },
    { "pictures", 0, 0, G_OPTION_ARG_FILENAME, &options.pictures,
      N_ ("Store a picture, or a folder of them in alphabetical order"), N_ ("PATH") },
    { "first-address", 0, 0, G_OPTION_ARG_FILENAME, &options.first_address,
      N_ ("The address of the first picture; 0001 by default"), N_ ("HEX") },
    { "display", 0, 0, G_OPTION_ARG_FILENAME, &options.display,
      N_ ("The display that the pictures are for; the kit’s first by default"), N_ ("D") },
    { "skip", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.skipped,
      N_ ("Leave out this picture of the folder, and its address"), N_ ("NAME") },
    { "fit", 0, 0, G_OPTION_ARG_NONE, &options.fits,
      N_ ("Scale and dither pictures of another size to suit the display") },
    { "verify", 0, 0, G_OPTION_ARG_NONE, &options.verify, N_ ("Read the pictures back afterwards") },
    { "force", 0, 0, G_OPTION_ARG_NONE, &options.force,
      N_ ("Answer yes to every question, and send a file’s unknown commands too") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (SlLine) line = NULL;
  const SlKit *kit = NULL;

  cli->description = describe_commands ();
  if (!sl_cli_parse (cli, entries, SL_CLI_PORT | SL_CLI_KIT | SL_CLI_JSON, 0, G_MAXUINT) ||
      (cli->kit != NULL && (kit = sl_cli_get_kit (cli)) == NULL))
    return SL_EXIT_USAGE;
  if ((cli->arguments[0] != NULL) + (options.hex != NULL) + (options.text != NULL) + (options.file != NULL) +
          (options.pictures != NULL) !=
      1)
    return sl_cli_misuse (cli, _ ("Give one of a command’s name, --hex, --text, --file and --pictures"));
  if (cli->json && options.pictures != NULL)
    return sl_cli_misuse (cli, _ ("%s and %s do not go together"), "--json", "--pictures");
  bytes = options.hex != NULL    ? sl_hex_parse_bytes (options.hex)
          : options.text != NULL ? sl_hex_unescape (options.text)
                                 : NULL;
  if ((options.hex != NULL || options.text != NULL) && sl_value_from_bytes (bytes).size == 0)
    return sl_cli_misuse (cli, _ ("--hex takes pairs of hexadecimal digits, and --text characters and the "
                                  "escapes \\r, \\n, \\t and \\xNN"));
  if ((line = sl_cli_connect (cli, cli->port, (SlSearch){ kit, .unit_id = SL_FACTORY_UNIT_ID }, &error)) ==
      NULL)
    return sl_cli_fail (error);
  if (options.pictures != NULL)
    return send_pictures (cli, line, kit, &options);
  return bytes != NULL          ? send_bytes (cli, line, bytes, &options)
         : options.file != NULL ? send_file (cli, line, &options)
                                : send_named (cli, line, &options);
}
