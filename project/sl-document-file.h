/* Ties a document to its file: opening and saving on a worker, drafts of unsaved work, and changes on the
 * disk.
 *
 * "changed" follows any change of its path, of whether it is modified, or of whether the disk has changed.
 */
#pragma once

#include "project/file/sl-draft.h"
#include "project/sl-document.h"

#include <gio/gio.h>

#define SL_TYPE_DOCUMENT_FILE (sl_document_file_get_type ())

G_DECLARE_FINAL_TYPE (SlDocumentFile, sl_document_file, SL, DOCUMENT_FILE, GObject)

/* For a project that has no file yet and is not shared. With @is_precious, closing it unsaved is a loss. */
SlDocumentFile *sl_document_file_new (SlProject *project, const char *name, gboolean is_precious);

/* Opens @draft if there is one, as unsaved work on @path; else @path. */
void sl_document_file_open_async (const char *path, SlDraft *draft, GCancellable *cancellable,
                                  GAsyncReadyCallback callback, gpointer user_data);
SlDocumentFile *sl_document_file_open_finish (GAsyncResult *result, GError **error);

void sl_document_file_save_async (SlDocumentFile *self, const char *path, GAsyncReadyCallback callback,
                                  gpointer user_data);
gboolean sl_document_file_save_finish (SlDocumentFile *self, GAsyncResult *result, GError **error);

/* The user has given up what was not saved. Without this call, the draft stays to be recovered. */
void sl_document_file_close (SlDocumentFile *self);

SlDocument *sl_document_file_get_document (SlDocumentFile *self);
/* NULL until it has been saved. */
const char *sl_document_file_get_path (SlDocumentFile *self);
char *sl_document_file_dup_name (SlDocumentFile *self);
gboolean sl_document_file_is_modified (SlDocumentFile *self);
gboolean sl_document_file_is_saving (SlDocumentFile *self);
gboolean sl_document_file_has_changed_on_disk (SlDocumentFile *self);
