/* switchloom-cli: picks the command. */
#include "app/cli/sl-cli.h"
#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>

static const SlCliCommand commands[] = {
  { "check", N_ ("PROJECT"), N_ ("List a project’s errors and warnings, memory used and download time"),
    sl_cli_check },
  { "compile", N_ ("PROJECT"), N_ ("Write a project’s bitmaps, sheets, download commands and address header"),
    sl_cli_compile },
  { "simulate", N_ ("PROJECT"), N_ ("Run a project in virtual time, and print each address shown"),
    sl_cli_simulate },
  { "download", N_ ("PROJECT"), N_ ("Program a controller and restart it"), sl_cli_download },
  { "verify", N_ ("PROJECT"), N_ ("Compare a controller with a project, and name the pages that differ"),
    sl_cli_verify },
  { "read", NULL, N_ ("Make a project from what a controller holds"), sl_cli_read },
  { "import", N_ ("PATH…"), N_ ("Make a project from pictures, animations and an attribute table"),
    sl_cli_import },
  { "export", N_ ("PROJECT"), N_ ("Write a page or a run as a GIF, or the graph as SVG, PNG or PDF"),
    sl_cli_export },
  { "compact", N_ ("PROJECT"), N_ ("Close the gaps between a project’s unpinned pages, and save it"),
    sl_cli_compact },
  { "strings", N_ ("PROJECT"),
    N_ ("Count a project’s missing translations, or send its texts out and take them back"), sl_cli_strings },
  { "ports", NULL, N_ ("List the serial ports, without opening them"), sl_cli_ports },
  { "identify", NULL, N_ ("Name the controller on a port"), sl_cli_identify },
  { "send", N_ ("[NAME ARGUMENT…]"),
    N_ ("Send a named command, bytes, a command file or pictures, and print the reply"), sl_cli_send },
  { "monitor", N_ ("[PROJECT]"), N_ ("Print what a controller reports, in bytes and in words"),
    sl_cli_monitor },
  { "check-controller", NULL, N_ ("Try Switchloom’s assumptions on a real controller, and write a report"),
    sl_cli_check_controller },
  { "emulate", N_ ("[PROJECT]"), N_ ("Serve an emulated controller on a pseudo-terminal, and print its path"),
    sl_cli_emulate },
};

/* Output is UTF-8 whatever the locale, so that a name never turns into question marks. */
static void
print_result (const char *text)
{
  (void) fputs (text, stdout);
}

static void
print_message (const char *text)
{
  (void) fputs (text, stderr);
}

static char *
format_usage (void)
{
  GString *usage = g_string_new (_ ("Usage: switchloom-cli COMMAND [OPTION…]\n\nCommands:\n"));

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    g_string_append_printf (usage, "  %-17s %s\n", commands[i].name, _ (commands[i].summary));
  g_string_append (usage, _ ("\nEvery command has --help.\n"));
  return g_string_free (usage, FALSE);
}

static SlExit
run (char **argv)
{
  g_autofree char *usage = format_usage ();

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_strcmp0 (argv[1], commands[i].name) == 0)
      {
        g_autofree char *name = g_strconcat ("switchloom-cli ", commands[i].name, NULL);
        g_auto (SlCli) cli = { .command = &commands[i], .argv = g_strdupv (argv + 1) };

        g_set_prgname (name);
        return commands[i].run (&cli);
      }

  if (g_strcmp0 (argv[1], "--version") == 0)
    g_print ("switchloom-cli %s\n", VERSION);
  else if (g_strcmp0 (argv[1], "--help") == 0 || g_strcmp0 (argv[1], "-h") == 0)
    g_print ("%s", usage);
  else
    {
      if (argv[1] != NULL)
        g_printerr (_ ("switchloom-cli: There is no command “%s”\n"), argv[1]);
      g_printerr ("%s", usage);
      return SL_EXIT_USAGE;
    }

  return SL_EXIT_SUCCESS;
}

int
main (int argc, char **argv)
{
  SlExit status;

  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  g_set_print_handler (print_result);
  g_set_printerr_handler (print_message);

  status = run (argv);
  if (fflush (stdout) == 0 && !ferror (stdout))
    return status;

  g_printerr ("switchloom-cli: %s\n", _ ("The output could not be written"));
  return SL_EXIT_FAILURE;
}
