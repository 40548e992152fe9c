/* What the commands of switchloom-cli share: options, messages, and opening projects and ports. */
#pragma once

#include "project/expand/sl-design.h"
#include "protocol/base/sl-work.h"
#include "protocol/line/sl-line.h"

#include <json-glib/json-glib.h>

typedef enum
{
  SL_EXIT_SUCCESS,
  SL_EXIT_FAILURE,
  SL_EXIT_USAGE,
} SlExit;

typedef struct _SlCli SlCli;

typedef struct
{
  const char *name;
  /* Both untranslated. */
  const char *parameters;
  const char *summary;
  SlExit (*run) (SlCli *cli);
} SlCliCommand;

/* One run of a command. Every option is read as a file name, so that it passes whatever the locale. */
struct _SlCli
{
  const SlCliCommand *command;
  GStrv argv;
  /* What is left after the options. */
  const char *const *arguments;
  /* Set before parsing, to follow the options in --help. */
  char *description;
  gboolean json;

  /* Every --port, and the last of them. */
  GStrv ports;
  const char *port;
  /* Set before connecting, for a built-in emulator whose time must pass as a real one's does. */
  gboolean in_real_time;
  int baud_rate;
  char *unit;
  char *kit;
  int n_modules;
  char *language;

  /* Cancelled by Ctrl-C, once sl_cli_catch_interrupts() has been called. */
  GCancellable *cancellable;

  SlWork work;
  const char *work_label;
  gint64 work_began_us;
  /* When the progress bar was last drawn; 0 if there is none. */
  gint64 progress_drawn_us;
};

typedef enum
{
  SL_CLI_JSON = 1 << 0,
  SL_CLI_PORT = 1 << 1,
  SL_CLI_KIT = 1 << 2,
  SL_CLI_LANGUAGE = 1 << 3,
} SlCliOptions;

/* On FALSE, the usage error has been reported. */
gboolean sl_cli_parse (SlCli *self, const GOptionEntry *entries, SlCliOptions shared, guint min_arguments,
                       guint max_arguments);
void sl_cli_clear (SlCli *self);

SlExit sl_cli_misuse (const SlCli *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
SlExit sl_cli_fail (const GError *error);

/* The kit of --kit and --modules; on NULL, the usage error has been reported. */
const SlKit *sl_cli_get_kit (const SlCli *self);

/* Whether the project of the first argument has the --language. If not, that has been reported. */
gboolean sl_cli_check_language (const SlCli *self, const SlProject *project);
/* These build it in that language, the second after loading it. On NULL, the errors have been reported. */
SlBuild *sl_cli_compile_project (const SlCli *self, const SlProject *project);
SlBuild *sl_cli_build_project (const SlCli *self);
/* FALSE if any of them is an error. */
gboolean sl_cli_report_problems (const SlBuild *build, const char *path);
char *sl_cli_format_problem (const SlProblem *problem, const char *path);

/* Fails if a project would replace some other kind of file, as after "-o *.bmp". */
gboolean sl_cli_check_project_path (const char *path, GError **error);
/* Prints the warnings of making @project, and what was saved. */
SlExit sl_cli_save_new (const SlProject *project, const char *path, const GPtrArray *warnings);
/* The display of --display, and the address of --first-address; on NULL, the usage error has been reported.
 */
const SlDisplay *sl_cli_get_place (const SlCli *self, const SlKit *kit, const char *display_id,
                                   const char *address_text, guint *address);

/* Opens @port and finds its controller. @search is adjusted by --baud and --unit. */
SlLine *sl_cli_connect (const SlCli *self, const char *port, SlSearch search, GError **error);

/* FALSE without asking, unless standard input is a terminal. */
gboolean sl_cli_confirm (const char *question);

void sl_cli_catch_interrupts (SlCli *self);
/* Draws a bar, if standard error is a terminal. */
void sl_cli_show_progress (SlCli *self, const char *label, double fraction, gint64 left_us);
void sl_cli_hide_progress (SlCli *self);
/* Work that Ctrl-C cancels, and that shows its progress. */
const SlWork *sl_cli_start_work (SlCli *self, const char *label);

/* These free what they print. An array is printed as the one member of an object. */
void sl_cli_print_json (JsonObject *object);
void sl_cli_print_json_array (const char *name, JsonArray *array);

SlExit sl_cli_check (SlCli *cli);
SlExit sl_cli_compile (SlCli *cli);
SlExit sl_cli_export (SlCli *cli);
SlExit sl_cli_compact (SlCli *cli);
SlExit sl_cli_strings (SlCli *cli);
SlExit sl_cli_import (SlCli *cli);
SlExit sl_cli_simulate (SlCli *cli);
SlExit sl_cli_emulate (SlCli *cli);
SlExit sl_cli_download (SlCli *cli);
SlExit sl_cli_ports (SlCli *cli);
SlExit sl_cli_identify (SlCli *cli);
SlExit sl_cli_send (SlCli *cli);
SlExit sl_cli_monitor (SlCli *cli);
SlExit sl_cli_read (SlCli *cli);
SlExit sl_cli_verify (SlCli *cli);
SlExit sl_cli_check_controller (SlCli *cli);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlCli, sl_cli_clear)
