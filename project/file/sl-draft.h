/* A copy of unsaved work in the user's state folder, which outlives a crash. Any thread may use it. */
#pragma once

#include "project/model/sl-project.h"

typedef struct _SlDraft SlDraft;

/* A new one, which is not on the disk until it is written. */
SlDraft *sl_draft_new (void);
SlDraft *sl_draft_ref (SlDraft *self);
void sl_draft_unref (SlDraft *self);

/* Those that were left behind, as SlDraft. */
GPtrArray *sl_draft_list (void);

/* The file that the work belongs to, or NULL if it was never saved. */
char *sl_draft_dup_origin (const SlDraft *self);
/* What sl_file_dup_version() said of that file when the work began. */
char *sl_draft_dup_origin_version (const SlDraft *self);
SlProject *sl_draft_load (const SlDraft *self, GError **error);

/* Writing takes time, so it is asked for with a ticket, which a later discard makes void. */
guint sl_draft_get_ticket (SlDraft *self);
gboolean sl_draft_write (SlDraft *self, guint ticket, const SlProject *project, const char *origin,
                         const char *origin_version, GError **error);
void sl_draft_discard (SlDraft *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlDraft, sl_draft_unref)
