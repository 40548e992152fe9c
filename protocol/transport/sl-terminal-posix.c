/* The termios settings of a line to a controller. */
#include "protocol/transport/sl-terminal-posix.h"

#include <errno.h>
#include <sys/file.h>
#include <termios.h>

static speed_t
get_speed (guint baud_rate)
{
  switch (baud_rate)
    {
    case 9600:
      return B9600;
    case 19200:
      return B19200;
    case 57600:
      return B57600;
    case 115200:
      return B115200;
    default:
      return B0;
    }
}

gboolean
sl_terminal_configure (int fd, guint baud_rate, gboolean honour_xoff)
{
  struct termios settings;

  if (get_speed (baud_rate) == B0)
    {
      errno = EINVAL;
      return FALSE;
    }
  if (tcgetattr (fd, &settings) < 0)
    return FALSE;

  cfmakeraw (&settings);
  settings.c_cflag |= CLOCAL | CREAD;
  settings.c_iflag &= ~(IXOFF | IXANY);
  if (honour_xoff)
    settings.c_iflag |= IXON;

  return cfsetspeed (&settings, get_speed (baud_rate)) == 0 && tcsetattr (fd, TCSANOW, &settings) == 0;
}

gboolean
sl_terminal_has_baud_rate (int fd, guint baud_rate)
{
  struct termios settings;

  return tcgetattr (fd, &settings) == 0 && cfgetospeed (&settings) == get_speed (baud_rate);
}

gboolean
sl_terminal_lock (int fd)
{
  return flock (fd, LOCK_EX | LOCK_NB) == 0;
}
