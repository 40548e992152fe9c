/* Makes a controller hold one build after another, and keeps each display on the page that it showed.
 *
 * All of it blocks, and belongs to whoever has the line.
 */
#pragma once

#include "project/compiler/sl-build.h"
#include "protocol/download/sl-download.h"

typedef struct _SlMirror SlMirror;

typedef struct
{
  guint n_pictures;
  guint n_blocks;
  /* It took an ordinary download. */
  gboolean has_restarted;
  /* FALSE if it gave way, and there is more to send. */
  gboolean is_whole;
} SlMirrorResult;

/* @scope is that of the first download. */
SlMirror *sl_mirror_new (SlDownloadScope scope, gboolean verify);
void sl_mirror_free (SlMirror *self);

/* Takes all the traffic of @line. */
void sl_mirror_hear (SlMirror *self, const SlLine *line, const SlTraffic *traffic);
/* The line has failed, so the next update starts with an ordinary download. */
void sl_mirror_lose_line (SlMirror *self);

/* The next update shows the page or part @name, if @build has it. */
void sl_mirror_choose (SlMirror *self, const SlBuild *build, const char *name);

/* Cancelling @work asks it to give way, once what is in view has been sent; it does not stop an ordinary
 * download, as @cancellable does. */
gboolean sl_mirror_update (SlMirror *self, SlLine *line, SlBuild *build, const SlWork *work,
                           SlMirrorResult *result, GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlMirror, sl_mirror_free)
