/* The list of the files that an export wrote, with their checksums. It stays in the folder, so that the next
 * export can tell its own files from anybody else's. */
#pragma once

#include <glib.h>

#define SL_MANIFEST_NAME ".switchloom-export"

typedef struct _SlManifest SlManifest;

SlManifest *sl_manifest_new (void);
void sl_manifest_free (SlManifest *self);

/* It is empty if @folder has none. */
SlManifest *sl_manifest_load (const char *folder, GError **error);
gboolean sl_manifest_save (const SlManifest *self, const char *folder, GError **error);

/* @name starts at the folder, and has forward slashes. It may be added with several contents. */
void sl_manifest_add (SlManifest *self, const char *name, GBytes *contents);
void sl_manifest_add_all (SlManifest *self, const SlManifest *other);
gboolean sl_manifest_has (const SlManifest *self, const char *name, GBytes *contents);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlManifest, sl_manifest_free)
