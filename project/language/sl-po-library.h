/* Gettext's own library for PO files, on bytes and with errors as ours are. Any thread may use it. */
#pragma once

#include <gettext-po.h>
#include <glib.h>

/* @line is set on failure, to 0 if it is not known. */
po_file_t sl_po_parse (const char *utf8, guint *line, GError **error);
GBytes *sl_po_format (po_file_t file, GError **error);

G_DEFINE_AUTO_CLEANUP_FREE_FUNC (po_file_t, po_file_free, NULL)
