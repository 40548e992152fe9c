/* switchloom-cli import */
#include "app/cli/sl-cli.h"
#include "project/file/sl-project-file.h"
#include "project/import/sl-import.h"
#include "protocol/base/sl-hex.h"

#include <glib/gi18n.h>
#include <math.h>

#define LATEST_SECOND 1000000

typedef struct
{
  char *rate;
  char *from;
  char *to;
  char *crop;
} ClipTexts;

static void
clear_clip_texts (ClipTexts *self)
{
  g_free (self->rate);
  g_free (self->from);
  g_free (self->to);
  g_free (self->crop);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ClipTexts, clear_clip_texts)

/* With a point or a comma, whatever the locale. An option that was not given leaves @value alone. */
static gboolean
parse_decimal (const char *text, double min, double max, double *value)
{
  g_autofree char *pointed = text != NULL ? g_strdelimit (g_strdup (text), ",", '.') : NULL;
  char *end;

  if (text == NULL)
    return TRUE;

  *value = g_ascii_strtod (pointed, &end);
  return end != pointed && *end == '\0' && *value >= min && *value <= max;
}

static gboolean
parse_crop (const char *text, SlRect *crop)
{
  g_auto (GStrv) parts = g_regex_split_simple ("^([1-9]\\d{0,4})x([1-9]\\d{0,4})\\+(\\d{1,5})\\+(\\d{1,5})$",
                                               text, G_REGEX_CASELESS | G_REGEX_RAW, 0);
  int *fields[] = { &crop->width, &crop->height, &crop->x, &crop->y };

  if (g_strv_length (parts) <= G_N_ELEMENTS (fields))
    return FALSE;

  for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
    *fields[i] = (int) g_ascii_strtoll (parts[i + 1], NULL, 10);
  return TRUE;
}

static SlExit
parse_clip_options (const SlCli *cli, const ClipTexts *texts, SlClipOptions *options)
{
  double from_s = 0;
  double to_s = 0;

  if (!parse_decimal (texts->rate, 0.01, SL_MAX_FPS, &options->frames_per_second))
    return sl_cli_misuse (cli, _ ("--fps takes a number above 0 and up to %d"), SL_MAX_FPS);
  if (!parse_decimal (texts->from, 0, LATEST_SECOND, &from_s) ||
      !parse_decimal (texts->to, from_s + 0.001, LATEST_SECOND, &to_s))
    return sl_cli_misuse (cli, _ ("--from and --to take seconds, the earlier time first"));
  if (texts->crop != NULL && !parse_crop (texts->crop, &options->crop))
    return sl_cli_misuse (cli, _ ("--crop takes WIDTHxHEIGHT+LEFT+TOP, such as 640x480+0+120"));

  options->from_ms = lround (from_s * 1000);
  options->to_ms = lround (to_s * 1000);
  return SL_EXIT_SUCCESS;
}

static SlExit
import_and_save (SlCli *cli, const SlImport *import, const char *output)
{
  g_autoptr (GPtrArray) warnings = sl_problem_list_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project =
      sl_import (import, warnings, sl_cli_start_work (cli, _ ("Importing")), &error);

  sl_cli_hide_progress (cli);
  return project != NULL ? sl_cli_save_new (project, output, warnings) : sl_cli_fail (error);
}

SlExit
sl_cli_import (SlCli *cli)
{
  g_autofree char *output = NULL;
  g_autofree char *display = NULL;
  g_autofree char *first_address = NULL;
  g_autofree char *table = NULL;
  g_auto (ClipTexts) texts = { NULL };
  SlImport import = { .first_address = 1 };
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_ ("The project to write"), N_ ("PROJECT") },
    { "display", 0, 0, G_OPTION_ARG_FILENAME, &display,
      N_ ("The display that the pictures are for; the kit’s first by default"), N_ ("D") },
    { "first-address", 0, 0, G_OPTION_ARG_FILENAME, &first_address,
      N_ ("The address of the first picture; 0001 by default"), N_ ("HEX") },
    { "attributes", 0, 0, G_OPTION_ARG_FILENAME, &table,
      N_ ("An attribute table or a command sheet: .xlsx, .xls, CSV or text"), N_ ("FILE") },
    { "fit", 0, 0, G_OPTION_ARG_NONE, &import.clip.fits,
      N_ ("Scale and dither pictures of another size to suit the display") },
    { "sequence", 0, 0, G_OPTION_ARG_NONE, &import.is_sequence,
      N_ ("Make one animated page of numbered pictures") },
    { "fps", 0, 0, G_OPTION_ARG_FILENAME, &texts.rate,
      N_ ("Frames a second for a sequence or a video; 10 by default"), N_ ("N") },
    { "from", 0, 0, G_OPTION_ARG_FILENAME, &texts.from, N_ ("Where to start in a video"), N_ ("SECONDS") },
    { "to", 0, 0, G_OPTION_ARG_FILENAME, &texts.to, N_ ("Where to stop in a video"), N_ ("SECONDS") },
    { "crop", 0, 0, G_OPTION_ARG_FILENAME, &texts.crop, N_ ("The part of a video’s picture to take"),
      "WxH+X+Y" },
    G_OPTION_ENTRY_NULL,
  };

  if (!sl_cli_parse (cli, entries, SL_CLI_KIT, 1, G_MAXUINT) || (import.kit = sl_cli_get_kit (cli)) == NULL)
    return SL_EXIT_USAGE;
  if (output == NULL)
    return sl_cli_misuse (cli, _ ("%s is missing"), "-o");

  if (parse_clip_options (cli, &texts, &import.clip) != SL_EXIT_SUCCESS)
    return SL_EXIT_USAGE;
  if (import.is_sequence && table != NULL)
    return sl_cli_misuse (cli, _ ("%s and %s do not go together"), "--sequence", "--attributes");

  import.paths = cli->arguments;
  import.table_path = table;
  if ((import.display = sl_cli_get_place (cli, import.kit, display, first_address, &import.first_address)) ==
      NULL)
    return SL_EXIT_USAGE;
  return import_and_save (cli, &import, output);
}
