/* Which editor a kind of part has. A new one is a folder beside this file, and a row in sl-part-editors.c. */
#pragma once

#include "widgets/parts/sl-part-editor.h"

/* Not yet bound to a document. NULL if the kind has no editor. */
SlPartEditor *sl_part_editor_new_for_kind (const SlPartKind *kind);
