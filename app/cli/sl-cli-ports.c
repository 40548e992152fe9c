/* The commands that find out what is connected: ports and identify. */
#include "app/cli/sl-cli.h"

#include "protocol/port/sl-port.h"

#include <glib/gi18n.h>

static JsonArray *
list_ports (const GPtrArray *ports)
{
  JsonArray *array = json_array_new ();

  for (guint i = 0; i < ports->len; i++)
    {
      const SlPortInfo *port = ports->pdata[i];
      JsonObject *object = json_object_new ();

      json_object_set_string_member (object, "name", port->name);
      json_object_set_string_member (object, "description", port->description);
      json_object_set_string_member (object, "serial_number", port->serial_number);
      json_array_add_object_element (array, object);
    }

  return array;
}

SlExit
sl_cli_ports (SlCli *cli)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) ports = NULL;

  if (!sl_cli_parse (cli, NULL, SL_CLI_JSON, 0, 0))
    return SL_EXIT_USAGE;
  if ((ports = sl_port_list (&error)) == NULL)
    return sl_cli_fail (error);

  if (cli->json)
    sl_cli_print_json_array ("ports", list_ports (ports));
  else if (ports->len == 0)
    g_printerr ("%s\n", _ ("There are no serial ports. “--port emulator” needs none."));

  for (guint i = 0; !cli->json && i < ports->len; i++)
    {
      const SlPortInfo *port = ports->pdata[i];

      g_print ("%s\t%s\t%s\n", port->name, port->description,
               port->serial_number != NULL ? port->serial_number : "");
    }

  return SL_EXIT_SUCCESS;
}

SlExit
sl_cli_identify (SlCli *cli)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SlLine) line = NULL;
  g_autofree char *description = NULL;
  const SlIdentity *identity;
  JsonObject *object;

  if (!sl_cli_parse (cli, NULL, SL_CLI_PORT | SL_CLI_JSON, 0, 0))
    return SL_EXIT_USAGE;
  if ((line = sl_cli_connect (cli, cli->port, (SlSearch){ .unit_id = SL_FACTORY_UNIT_ID }, &error)) == NULL)
    return sl_cli_fail (error);

  identity = sl_line_get_identity (line);
  description = sl_identity_summarise (identity);
  if (!cli->json)
    {
      g_print ("%s\n", description);
      return SL_EXIT_SUCCESS;
    }

  object = json_object_new ();
  json_object_set_string_member (object, "controller", identity->name);
  json_object_set_string_member (object, "firmware", identity->firmware);
  json_object_set_int_member (object, "baud", identity->contact.baud_rate);
  json_object_set_string_member (object, "kit", identity->kit_is_known ? identity->kit->id : NULL);
  if (identity->kit_is_known && identity->kit->is_modular)
    json_object_set_int_member (object, "modules", identity->kit->n_displays);
  sl_cli_print_json (object);
  return SL_EXIT_SUCCESS;
}
