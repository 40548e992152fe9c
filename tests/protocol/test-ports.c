/* Which of the kernel's terminals count as serial ports, and how an adapter is known again. */
#include "protocol/transport/sl-port-system.h"
#include "tests/support/sl-test.h"

static void
test_only_fitted_ports_are_listed (void)
{
  g_autofree char *folder = g_path_get_dirname (sl_test_write ("tty/ptmx", ""));
  g_auto (GStrv) devices = NULL;

  sl_test_write ("tty/tty1/dev", "4:1\n");
  sl_test_write ("tty/ttyUSB0/device", "");
  sl_test_write ("tty/ttyS0/device", "");
  sl_test_write ("tty/ttyS0/type", "4\n");
  sl_test_write ("tty/ttyS1/device", "");
  sl_test_write ("tty/ttyS1/type", "0\n");

  devices = sl_port_system_list_devices (folder, NULL);
  g_assert_cmpuint (g_strv_length (devices), ==, 2);
  g_assert_true (g_strv_contains ((const char *const *) devices, "/dev/ttyUSB0"));
  g_assert_true (g_strv_contains ((const char *const *) devices, "/dev/ttyS0"));
}

static void
test_adapter_is_found_by_its_link (void)
{
  const char *device = sl_test_write ("dev/ttyUSB3", "");
  g_autofree char *folder = g_path_get_dirname (sl_test_write ("dev/by-id/usb-Other", ""));
  g_autoptr (GFile) link = g_file_new_build_filename (folder, "usb-FTDI_A1", NULL);
  g_autofree char *found = NULL;

  g_assert_null (sl_port_system_find_link (folder, device));
  g_assert_true (g_file_make_symbolic_link (link, "../ttyUSB3", NULL, NULL));
  found = sl_port_system_find_link (folder, device);
  g_assert_cmpstr (found, ==, g_file_peek_path (link));
}

int
main (int argc, char **argv)
{
  sl_test_init (&argc, &argv);
  sl_test_add ("/ports/only-fitted-ports-are-listed", test_only_fitted_ports_are_listed);
  sl_test_add ("/ports/adapter-is-found-by-its-link", test_adapter_is_found_by_its_link);
  return g_test_run ();
}
