/* The commands that write files: compile, export and compact. */
#include "app/cli/sl-cli.h"

#include "project/export/sl-export-gif.h"
#include "project/export/sl-export-graph.h"
#include "project/export/sl-export-panels.h"
#include "project/export/sl-export.h"
#include "project/file/sl-file.h"
#include "project/file/sl-path.h"
#include "project/file/sl-project-file.h"
#include "project/graph/sl-layout.h"
#include "project/model/sl-project-texts.h"
#include "project/run/sl-script.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>

SlExit
sl_cli_compile (SlCli *cli)
{
  g_autofree char *folder = NULL;
  const GOptionEntry entries[] = { { "output", 'o', 0, G_OPTION_ARG_FILENAME, &folder,
                                     N_ ("The folder to write into"), N_ ("DIR") },
                                   G_OPTION_ENTRY_NULL };
  g_autoptr (SlBuild) build = NULL;
  g_autoptr (GError) error = NULL;

  if (!sl_cli_parse (cli, entries, SL_CLI_LANGUAGE, 1, 1))
    return SL_EXIT_USAGE;
  if (folder == NULL)
    return sl_cli_misuse (cli, _ ("%s is missing"), "-o");

  build = sl_cli_build_project (cli);
  if (build == NULL)
    return SL_EXIT_FAILURE;
  return sl_export (build, folder, NULL, &error) ? SL_EXIT_SUCCESS : sl_cli_fail (error);
}

typedef struct
{
  SlFilm *film;
  SlEmulator *emulator;
} Camera;

static void
shoot (const SlShowEvent *event, gpointer user_data)
{
  const Camera *camera = user_data;

  sl_film_shoot (camera->film, camera->emulator);
}

static SlFilm *
film_events (const SlProject *project, const SlBuild *build, const char *events, GError **error)
{
  g_autoptr (SlScript) script = sl_script_parse (events, build, error);
  g_autoptr (SlEmulator) emulator = sl_emulator_new (project->kit, SL_EMULATOR_NEW);
  Camera camera = { NULL, emulator };

  if (script == NULL)
    return NULL;

  camera.film =
      sl_film_new (project->kit->displays, project->kit->n_displays, sl_project_get_n_columns (project));
  sl_emulator_load (emulator, build->memory);
  shoot (NULL, &camera);
  sl_emulator_set_show_func (emulator, shoot, &camera);
  sl_script_run (script, emulator);
  shoot (NULL, &camera);
  return camera.film;
}

static SlFilm *
film_page (const SlBuild *build, const char *id, GError **error)
{
  const SlBuiltPage *built = sl_build_find_target (build, g_intern_string (id));

  if (built == NULL)
    sl_project_fail (error, _ ("There is no page “%s”"), id);
  return built != NULL ? sl_film_new_for_page (build, built) : NULL;
}

typedef struct
{
  const char *path;
  gboolean is_linked;
} PictureSearch;

static void
look_for_picture (const SlFrame *frame, const char *page_id, gpointer data)
{
  PictureSearch *search = data;

  for (guint i = 0; i < frame->layers->len && !search->is_linked; i++)
    {
      const char *linked = sl_frame_get_layer (frame, i)->path;

      search->is_linked = linked != NULL && sl_path_is_same_file (linked, search->path);
    }
}

/* -o may replace an earlier illustration, but it is a slip if it names a project or a part of this one. */
static gboolean
check_illustration_path (const char *output, const SlProject *project, const char *project_path,
                         GError **error)
{
  gboolean is_precious =
      g_str_has_suffix (output, SL_FILE_SUFFIX) || sl_path_is_same_file (output, project_path);
  PictureSearch search = { output };

  if (!g_file_test (output, G_FILE_TEST_EXISTS))
    return TRUE;
  sl_project_foreach_frame (project, look_for_picture, &search);
  if (!is_precious && !search.is_linked)
    return TRUE;

  sl_project_fail (
      error,
      _ ("It is a project, or a picture that the project uses, and is not replaced. Give -o another name"));
  sl_file_prefix_error (error, output, 0);
  return FALSE;
}

SlExit
sl_cli_export (SlCli *cli)
{
  g_autofree char *output = NULL;
  g_autofree char *page = NULL;
  g_autofree char *events = NULL;
  int zoom = SL_DEFAULT_GIF_ZOOM;
  gboolean draws_panels = FALSE;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_ ("The GIF to write, or an .svg, .png or .pdf for the graph"), N_ ("FILE") },
    { "page", 0, 0, G_OPTION_ARG_FILENAME, &page, N_ ("Write a GIF of this page"), N_ ("ID") },
    { "events", 'e', 0, G_OPTION_ARG_FILENAME, &events,
      N_ ("Write a GIF of a run, with events as for “simulate”"), N_ ("EVENTS") },
    { "panels", 0, 0, G_OPTION_ARG_NONE, &draws_panels,
      N_ ("Write a sheet of every bank of keys, as a .pdf or .png") },
    { "zoom", 0, 0, G_OPTION_ARG_INT, &zoom, N_ ("How many times a GIF is enlarged; 3 by default"),
      N_ ("N") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = NULL;
  g_autoptr (SlBuild) build = NULL;
  g_autoptr (SlFilm) film = NULL;
  const SlWork *work;
  gboolean is_written;

  if (!sl_cli_parse (cli, entries, SL_CLI_LANGUAGE, 1, 1))
    return SL_EXIT_USAGE;
  if (output == NULL)
    return sl_cli_misuse (cli, _ ("%s is missing"), "-o");
  if (draws_panels && !sl_export_panels_knows_suffix (output))
    return sl_cli_misuse (cli, _ ("--panels writes a .pdf or a .png"));
  if ((page != NULL) + (events != NULL) + sl_export_graph_knows_suffix (output) != 1)
    return sl_cli_misuse (
        cli, _ ("Give --page or --events for a GIF, or neither and an .svg, .png or .pdf for the graph"));
  if (zoom < 1 || zoom > SL_MAX_GIF_ZOOM)
    return sl_cli_misuse (cli, _ ("--zoom takes a number from 1 to %d"), SL_MAX_GIF_ZOOM);

  if ((project = sl_project_load (cli->arguments[0], &error)) == NULL)
    return sl_cli_fail (error);
  if (!check_illustration_path (output, project, cli->arguments[0], &error))
    return sl_cli_fail (error);
  sl_project_lay_out_missing (project);
  build = sl_cli_compile_project (cli, project);
  if (build == NULL)
    return SL_EXIT_FAILURE;

  film = page != NULL     ? film_page (build, page, &error)
         : events != NULL ? film_events (project, build, events, &error)
                          : NULL;
  if (error != NULL)
    return sl_cli_misuse (cli, "%s", error->message);

  work = sl_cli_start_work (cli, _ ("Exporting"));
  if (film != NULL)
    is_written = sl_export_gif (film, zoom, output, work, &error);
  else if (draws_panels)
    is_written = sl_export_panels (project, build, output, work, &error);
  else
    is_written = sl_export_graph (project, build, output, work, &error);
  sl_cli_hide_progress (cli);
  return is_written ? SL_EXIT_SUCCESS : sl_cli_fail (error);
}

SlExit
sl_cli_compact (SlCli *cli)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlProject) project = NULL;
  g_autoptr (SlBuild) build = NULL;

  if (!sl_cli_parse (cli, NULL, SL_CLI_LANGUAGE, 1, 1))
    return SL_EXIT_USAGE;

  project = sl_project_load (cli->arguments[0], &error);
  if (project == NULL)
    return sl_cli_fail (error);

  sl_project_compact_addresses (project);
  build = sl_cli_compile_project (cli, project);
  if (build == NULL)
    return SL_EXIT_FAILURE;

  sl_project_keep_addresses (project, build);
  return sl_project_save (project, cli->arguments[0], &error) ? SL_EXIT_SUCCESS : sl_cli_fail (error);
}
