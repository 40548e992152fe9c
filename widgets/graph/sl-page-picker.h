/* A popover that lists pages of a build, with their pictures, ids and addresses, and a search field.
 *
 * "chosen" (id) tells which row was activated. It stays open until it is told otherwise.
 */
#pragma once

#include "project/compiler/sl-build.h"

#include <gtk/gtk.h>

#define SL_TYPE_PAGE_PICKER (sl_page_picker_get_type ())

G_DECLARE_FINAL_TYPE (SlPagePicker, sl_page_picker, SL, PAGE_PICKER, GtkPopover)

SlPagePicker *sl_page_picker_new (SlBuild *build, const char *heading);
/* Before it is shown. @id is interned. @built is one of the build's, or NULL if there is none to show. */
void sl_page_picker_add (SlPagePicker *self, const char *id, const char *title, const SlBuiltPage *built);
