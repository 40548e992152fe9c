/* A searchable list of what a link of a card could lead to: pages, parts, and the items of parts.
 *
 * It emits "chosen" (id), with NULL for nothing, and "new-page-chosen".
 */
#pragma once

#include "project/sl-document.h"

#include <adwaita.h>

#define SL_TYPE_TARGET_LIST (sl_target_list_get_type ())
G_DECLARE_FINAL_TYPE (SlTargetList, sl_target_list, SL, TARGET_LIST, AdwBin)

/* For the link from @port of the selected card. @nothing, which is static, names the choice of having none.
 */
void sl_target_list_show (SlTargetList *self, SlDocument *document, const char *port, SlTrigger trigger,
                          const char *nothing);

/* What the user knows the target @id by. */
char *sl_target_dup_name (SlDocument *document, const char *id);
