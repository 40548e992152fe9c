/* Gettext's own library for PO files, which knows only of paths and keeps its state in globals. */
#include "project/language/sl-po-library.h"

#include "project/file/sl-file.h"
#include "project/sl-project-error.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <setjmp.h>

/* The library's handlers take no data of the caller's, and must not return from a fatal error. */
static struct
{
  GMutex mutex;
  jmp_buf way_out;
  char *message;
  guint line;
} call;

static void
on_error (int severity, po_message_t message, const char *filename, size_t line, size_t column,
          int is_multiline, const char *text)
{
  if (severity != PO_SEVERITY_WARNING && call.message == NULL)
    {
      call.message = g_strchomp (g_utf8_make_valid (text, -1));
      call.line = filename != NULL && line != (size_t) -1 ? (guint) line : 0;
    }
  if (severity == PO_SEVERITY_FATAL_ERROR)
    longjmp (call.way_out, 1);
}

static void
on_double_error (int severity, po_message_t message, const char *filename, size_t line, size_t column,
                 int is_multiline, const char *text, po_message_t other_message, const char *other_filename,
                 size_t other_line, size_t other_column, int other_is_multiline, const char *other_text)
{
  on_error (severity, message, filename, line, column, is_multiline, text);
}

static const struct po_xerror_handler handler = { on_error, on_double_error };

/* Writes @file, or without one reads. NULL after a fatal error. */
static po_file_t
call_library (po_file_t file, const char *path)
{
  if (setjmp (call.way_out) != 0)
    return NULL;
  return file != NULL ? po_file_write (file, path, &handler) : po_file_read (path, &handler);
}

static po_file_t
run (po_file_t file, const char *path, guint *line, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&call.mutex);
  po_file_t result = call_library (file, path);
  g_autofree char *message = g_steal_pointer (&call.message);

  *line = message != NULL ? call.line : 0;
  if (result != NULL && message == NULL)
    return result;

  if (result != NULL && file == NULL)
    po_file_free (result);
  sl_project_fail (error, _ ("It is not a sound PO file: %s"),
                   message != NULL ? message : g_strerror (errno));
  return NULL;
}

static char *
make_scratch_file (GError **error)
{
  char *path = NULL;
  int descriptor = g_file_open_tmp ("switchloom-XXXXXX.po", &path, error);

  if (descriptor >= 0)
    g_close (descriptor, NULL);
  return path;
}

po_file_t
sl_po_parse (const char *utf8, guint *line, GError **error)
{
  g_autofree char *path = make_scratch_file (error);
  po_file_t file = NULL;

  *line = 0;
  if (path == NULL)
    return NULL;

  if (g_file_set_contents_full (path, utf8, -1, G_FILE_SET_CONTENTS_NONE, 0600, error))
    file = run (NULL, path, line, error);
  g_unlink (path);
  return file;
}

GBytes *
sl_po_format (po_file_t file, GError **error)
{
  g_autofree char *path = make_scratch_file (error);
  GBytes *bytes = NULL;
  guint line;

  if (path == NULL)
    return NULL;

  if (run (file, path, &line, error) != NULL)
    bytes = sl_file_read (path, error);
  g_unlink (path);
  return bytes;
}
