/* What one expansion has worked out, so that the next can take it over. What that does not ask for is
 * dropped.
 */
#pragma once

#include "project/model/sl-page.h"

typedef struct _SlMemo SlMemo;

/* @previous may be NULL. It is only read, and only until sl_memo_seal(). */
SlMemo *sl_memo_new (const SlMemo *previous);
void sl_memo_seal (SlMemo *self);
void sl_memo_free (SlMemo *self);

/* The result is the memo's, or NULL. */
gconstpointer sl_memo_lookup (SlMemo *self, const char *key);
/* Takes @result. A key may hold the addresses of frames, which are kept so that no others can get them. */
void sl_memo_insert (SlMemo *self, const char *key, gpointer result, GDestroyNotify free_result,
                     const SlFrame *const *frames, guint n_frames);
