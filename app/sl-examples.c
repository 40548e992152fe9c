/* The example projects that are built into the program. */
#include "app/sl-examples.h"

#include "project/file/sl-project-file.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

const SlExample sl_examples[] = {
  { "coffee-machine", N_ ("Coffee Machine"), N_ ("Rocker menus with animations, in two languages") },
  { "pump-station", N_ ("Pump Station"), N_ ("A toggle and a selector on two colour keys") },
  { "video-switcher", N_ ("Video Switcher"), N_ ("Program and preview buses, and a bank for audio") },
  { NULL },
};

const SlExample *
sl_example_find (const char *id)
{
  const SlExample *example = sl_examples;

  while (example[1].id != NULL && !g_str_equal (example->id, id))
    example++;
  return example;
}

SlProject *
sl_example_load (const SlExample *self)
{
  g_autofree char *path =
      g_strconcat ("/org/switchloom/Switchloom/examples/", self->id, SL_FILE_SUFFIX, NULL);
  g_autoptr (GBytes) xml = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autoptr (GError) error = NULL;
  SlProject *project = sl_project_parse (xml, NULL, &error);

  if (project == NULL)
    g_error ("The example %s is broken: %s", self->id, error->message);
  return project;
}
