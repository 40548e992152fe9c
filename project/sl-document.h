/* An open project: its history, its build, its running preview and what is selected. Main thread only.
 *
 * "changed" follows each change of the project, once the rest has caught up with it; "selection-changed"
 * follows each change of the selection; "notice" (text) has something to tell the user; "reveal" (id) asks
 * the views to bring a page or its card into sight; and "open" (id) asks for the editor of the selected part,
 * at the item or key that the page with that id is about.
 */
#pragma once

#include "project/expand/sl-design.h"
#include "project/model/sl-history.h"
#include "project/paint/sl-easel.h"
#include "project/run/sl-player.h"

#define SL_TYPE_DOCUMENT (sl_document_get_type ())

G_DECLARE_FINAL_TYPE (SlDocument, sl_document, SL, DOCUMENT, GObject)

/* Lays out and compiles a project that is not yet shared. It is the slow part of opening, and suits a worker.
 */
SlBuild *sl_document_prepare (SlProject *project);
SlDocument *sl_document_new (const SlProject *project, SlBuild *build);

SlHistory *sl_document_get_history (SlDocument *self);
const SlProject *sl_document_get_project (SlDocument *self);
SlBuild *sl_document_get_build (SlDocument *self);
SlPlayer *sl_document_get_player (SlDocument *self);
SlEasel *sl_document_get_easel (SlDocument *self);

/* The language that the build, and so the preview and a download, is in: NULL for the project's own. A change
 * is no step of the history, but "changed" follows it. */
const char *sl_document_get_language (SlDocument *self);
void sl_document_set_language (SlDocument *self, const char *language);

/* The selection is a set of page and note ids, or one link. */
GHashTable *sl_document_get_selection (SlDocument *self);
void sl_document_select_set (SlDocument *self, GHashTable *ids);
/* NULL selects nothing. */
void sl_document_select (SlDocument *self, const char *id);
void sl_document_toggle (SlDocument *self, const char *id);
void sl_document_select_link (SlDocument *self, const char *page_id, guint position);
/* Selects the page and brings it into sight. For a page of a part, that is its card, which is then opened. */
void sl_document_go_to (SlDocument *self, const char *id);
/* The same, but opens a part even if @id is its own. */
void sl_document_open_part (SlDocument *self, const char *id);

/* NULL unless exactly one such thing is selected. */
const SlPage *sl_document_get_selected_page (SlDocument *self);
const SlNote *sl_document_get_selected_note (SlDocument *self);
const SlLink *sl_document_get_selected_link (SlDocument *self, const char **page_id, guint *position);

/* Where something new belongs: on the selected page's display, else on the kit's first. */
guint sl_document_get_display (SlDocument *self);
/* The selected pages, in the project's order. */
GPtrArray *sl_document_list_selected_pages (SlDocument *self);

/* For any page of the build. One step; an @address of 0 unpins. */
void sl_document_pin_page (SlDocument *self, const char *id, guint address);

void sl_document_add_screen_saver (SlDocument *self, const char *id);
void sl_document_notify_user (SlDocument *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
