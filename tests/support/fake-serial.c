/* Preloaded, this makes a pseudo-terminal pass for a serial port, so that libserialport opens it.
 * It also logs who wrote to the terminal, the first byte, and the flow control, to the file named by
 * FAKE_SERIAL_LOG.
 */
#include <dlfcn.h>
#include <fcntl.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#define ENTRY "/sys/class/tty/pts/"

/* What libserialport calls for lstat when it was built against an older C library. */
int __lxstat (int version, const char *path, struct stat *status); /* NOLINT(bugprone-reserved-identifier) */

int
lstat (const char *path, struct stat *status)
{
  if (!g_str_has_prefix (path, ENTRY))
    return fstatat (AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);

  *status = (struct stat){ .st_mode = S_IFLNK };
  return 0;
}

int
__lxstat (int version, const char *path, struct stat *status) /* NOLINT(bugprone-reserved-identifier) */
{
  return lstat (path, status);
}

ssize_t
readlink (const char *path, char *target, size_t size)
{
  return g_str_has_prefix (path, ENTRY) ? (ssize_t) g_strlcpy (target, "../../devices/virtual/tty/pts", size)
                                        : readlinkat (AT_FDCWD, path, target, size);
}

int
ioctl (int fd, unsigned long request, ...)
{
  int (*real_ioctl) (int, unsigned long, ...) = dlsym (RTLD_NEXT, "ioctl");
  va_list arguments;
  int *argument;

  va_start (arguments, request);
  argument = va_arg (arguments, int *);
  va_end (arguments);

  if (request == TIOCMGET)
    *argument = 0;
  return request == TIOCMGET || request == TIOCMSET || request == TIOCMBIS || request == TIOCMBIC
             ? 0
             : real_ioctl (fd, request, argument);
}

ssize_t
write (int fd, const void *bytes, size_t size)
{
  ssize_t (*real_write) (int, const void *, size_t) = dlsym (RTLD_NEXT, "write");
  struct termios settings;
  Dl_info caller;
  FILE *log;

  if (size > 0 && tcgetattr (fd, &settings) == 0 && dladdr (__builtin_return_address (0), &caller) &&
      (log = fopen (g_getenv ("FAKE_SERIAL_LOG"), "a")) != NULL)
    {
      (void) fprintf (log, "%s %02X%s%s\n",
                      strstr (caller.dli_fname, "libserialport") != NULL ? "libserialport" : "other",
                      *(const guint8 *) bytes, settings.c_iflag & IXON ? " IXON" : "",
                      (settings.c_iflag & IXON) && (settings.c_iflag & IXANY) ? " IXANY" : "");
      (void) fclose (log);
    }

  return real_write (fd, bytes, size);
}
