/* The ways in which a real controller may differ, and the file that keeps them. */
#include "protocol/kit/sl-quirks.h"

#include "protocol/base/sl-protocol-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define CONTROLLER_KEY "controller"
#define TICK_KEY "timer-microseconds"

/* In the order of the flags. */
static const char *const words[] = { "mirrored",           "upside-down",          "bits-reversed",
                                     "red-for-blue",       "unwritten-blocks-act", "starts-for-all-modules",
                                     "starts-without-flag" };

gboolean
sl_quirks_are_none (const SlQuirks *self)
{
  return memcmp (self, &(SlQuirks){ 0 }, sizeof *self) == 0;
}

static guint8
reverse_bits (guint8 byte)
{
  guint8 reversed = 0;

  for (guint i = 0; i < 8; i++)
    reversed |= (byte >> i & 1) << (7 - i);
  return reversed;
}

static void
swap_red_and_blue (guint8 *pixel)
{
  guint value = pixel[0] << 8 | pixel[1];

  value = (value & 0x1F) << 11 | (value & 0x07E0) | value >> 11;
  pixel[0] = value >> 8;
  pixel[1] = value & 0xFF;
}

GBytes *
sl_quirks_distort (const SlQuirks *self, const SlScreen *screen, GBytes *picture)
{
  SlQuirkFlags flags = self->screens[screen->index];
  gboolean is_colour = screen->format == SL_PIXELS_BGR565;
  gsize size = sl_screen_get_picture_size (screen);
  gsize unit = is_colour ? 2 : 1;
  gsize line_size = size / screen->height;
  const guint8 *from = g_bytes_get_data (picture, NULL);
  guint8 *to;

  if (flags == SL_QUIRK_NONE)
    return g_bytes_ref (picture);
  to = g_malloc (size);
  for (gsize at = 0; at < size; at += unit)
    {
      gsize line = flags & SL_QUIRK_UPSIDE_DOWN ? screen->height - 1 - at / line_size : at / line_size;
      gsize column = flags & SL_QUIRK_MIRRORED ? line_size - unit - at % line_size : at % line_size;

      memcpy (to + at, from + line * line_size + column, unit);
      if (is_colour && (flags & SL_QUIRK_RED_FOR_BLUE))
        swap_red_and_blue (to + at);
      else if (!is_colour && (flags & SL_QUIRK_BITS_REVERSED))
        to[at] = reverse_bits (to[at]);
    }
  return g_bytes_new_take (to, size);
}

char *
sl_quirks_dup_path (void)
{
  return g_build_filename (g_get_user_config_dir (), "switchloom", "corrections.ini", NULL);
}

static gboolean
read_flags (GKeyFile *file, const char *group, const char *key, SlQuirkFlags *flags, GError **error)
{
  g_auto (GStrv) list = g_key_file_get_string_list (file, group, key, NULL, NULL);

  for (guint i = 0; list != NULL && list[i] != NULL; i++)
    {
      guint bit = 0;

      while (bit < G_N_ELEMENTS (words) && g_ascii_strcasecmp (words[bit], g_strstrip (list[i])) != 0)
        bit++;
      if (bit == G_N_ELEMENTS (words))
        {
          g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
                       _ ("“%s” under [%s] is not a known correction"), list[i], group);
          return FALSE;
        }
      *flags |= 1U << bit & ~SL_QUIRK_STARTS_FOR_ALL_MODULES;
    }
  return TRUE;
}

static gboolean
read_group (SlQuirks *self, GKeyFile *file, const char *group, GError **error)
{
  g_autofree char *tick = g_key_file_get_string (file, group, TICK_KEY, NULL);
  guint64 tick_us = 0;

  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    if (!read_flags (file, group, sl_screens[i].id, &self->screens[i], error))
      return FALSE;
  if (tick != NULL &&
      !g_ascii_string_to_unsigned (g_strstrip (tick), 10, SL_MIN_TICK_US, SL_MAX_TICK_US, &tick_us, error))
    return FALSE;
  self->tick_us = tick_us;
  return read_flags (file, group, CONTROLLER_KEY, &self->flags, error);
}

static gboolean
load_file (GKeyFile *file, const char *path, GError **error)
{
  return !g_file_test (path, G_FILE_TEST_EXISTS) ||
         g_key_file_load_from_file (file, path, G_KEY_FILE_KEEP_COMMENTS, error);
}

static gboolean
name_file (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);

  g_prefix_error (error, "%s: ", name);
  return FALSE;
}

gboolean
sl_quirks_load (SlQuirks *self, const SlFamily *family, GError **error)
{
  g_autofree char *path = sl_quirks_dup_path ();
  g_autoptr (GKeyFile) file = g_key_file_new ();

  *self = (SlQuirks){ 0 };
  return (load_file (file, path, error) && read_group (self, file, family->name, error)) ||
         name_file (path, error);
}

static void
write_flags (GKeyFile *file, const char *group, const char *key, SlQuirkFlags flags)
{
  const char *list[G_N_ELEMENTS (words)];
  guint length = 0;

  for (guint bit = 0; bit < G_N_ELEMENTS (words); bit++)
    if (flags & 1U << bit)
      list[length++] = words[bit];
  if (length > 0)
    g_key_file_set_string_list (file, group, key, list, length);
}

static void
write_group (const SlQuirks *self, GKeyFile *file, const char *group)
{
  g_key_file_remove_group (file, group, NULL);
  write_flags (file, group, CONTROLLER_KEY, self->flags);
  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    write_flags (file, group, sl_screens[i].id, self->screens[i]);
  if (self->tick_us != 0)
    g_key_file_set_uint64 (file, group, TICK_KEY, self->tick_us);
}

gboolean
sl_quirks_save (const SlQuirks *self, const SlFamily *family, GError **error)
{
  g_autofree char *path = sl_quirks_dup_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (GKeyFile) file = g_key_file_new ();

  if (!load_file (file, path, error))
    return name_file (path, error);
  write_group (self, file, family->name);
  g_mkdir_with_parents (folder, 0700);
  return g_key_file_save_to_file (file, path, error);
}

char *
sl_quirks_format (const SlQuirks *self, const SlFamily *family)
{
  g_autoptr (GKeyFile) file = g_key_file_new ();

  write_group (self, file, family->name);
  return g_key_file_to_data (file, NULL, NULL);
}
