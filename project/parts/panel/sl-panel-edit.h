/* Changes to the keys of a panel, in a project that is being edited.
 *
 * Each keeps the ids, drawings, links and addresses of whatever it does not remove, and leaves no link to a
 * page that is gone. One that fails has changed nothing. @losses gets a sentence for each thing that the user
 * did not ask for in so many words.
 */
#pragma once

#include "project/model/sl-project.h"
#include "project/parts/panel/sl-panel.h"

/* Some of the pushbuttons, as they are while one bank shows. */
typedef struct
{
  const char *card_id;
  /* NULL in a panel without banks. */
  const char *bank;
  SlDisplaySet displays;
} SlKeySelection;

static inline const SlPanel *
sl_project_get_panel (const SlProject *self, const char *card_id)
{
  return sl_page_get_panel (sl_project_find_page (self, card_id));
}

static inline SlPanel *
sl_project_edit_panel (SlProject *self, const char *card_id)
{
  return sl_page_edit_panel (sl_project_edit_page (self, card_id));
}

/* The key at place @i of a list of positions. */
static inline SlPanelKey *
sl_panel_get_listed_key (const SlPanel *self, const GArray *positions, guint i)
{
  return sl_panel_get_key (self, g_array_index (positions, guint, i));
}

/* The position of the key that @display shows in @bank, or -1. */
int sl_panel_find_key_on (const SlPanel *self, const char *bank, guint display);
/* The positions of the selected keys, as guint, by display. */
GArray *sl_panel_list_selected (const SlPanel *self, const SlKeySelection *selection);
/* The pushbuttons that have no key in @bank. At NULL, those that have none in any. */
SlDisplaySet sl_panel_list_free_displays (const SlPanel *self, const SlKit *kit, const char *bank);
/* The first key of @bank that no pushbutton shows, since the kit lacks its own or another key has it; or -1.
 */
int sl_panel_find_stray_key (const SlPanel *self, const SlKit *kit, const char *bank);

/* Adds a panel with one empty bank. NULL if the kit has no pushbuttons. */
SlPage *sl_project_add_panel (SlProject *self, GError **error);

/* Adds a button on a free display, with an id made from its label. */
SlPanelKey *sl_project_add_key (SlProject *self, const char *card_id, const char *bank, guint display,
                                const char *label);
SlPanelKey *sl_project_edit_key (SlProject *self, const char *card_id, const char *key_id);
void sl_project_remove_keys (SlProject *self, const SlKeySelection *selection, GPtrArray *losses);
void sl_project_remove_key (SlProject *self, const char *card_id, const char *key_id, GPtrArray *losses);

/* An id for a key or a group that is free in the panel, or is @own_id, which may be NULL. */
const char *sl_project_make_key_id (const SlProject *self, const char *card_id, const char *name,
                                    const char *own_id);
/* Whether a key or a group could be called that. */
gboolean sl_project_check_key_id (const SlProject *self, const char *card_id, const char *id, GError **error);
void sl_project_change_key_id (SlProject *self, const char *card_id, const char *key_id, const char *new_id);

/* Several keys that become radio keys make a new group; one alone joins a group beside it. A key keeps what
 * its new type does not heed, for as long as the project is open. */
gboolean sl_project_set_key_type (SlProject *self, const SlKeySelection *selection, SlKeyType type,
                                  GError **error);
/* Puts the keys, which are radio keys, into @group, or at NULL into a new one. */
gboolean sl_project_set_key_group (SlProject *self, const SlKeySelection *selection, const char *group,
                                   GError **error);
void sl_panel_rename_group (SlPanel *self, const char *group, const char *new_id);
/* Makes the key start in @state. The rest of a radio key's group then start off. */
void sl_panel_set_default_state (SlPanel *self, SlPanelKey *key, guint state);

/* Adds a choice at the end, under a name that stands in until the user gives one. */
SlKeyChoice *sl_panel_key_add_next_choice (SlPanelKey *self);
/* Makes a choice's id anew from its label, and returns that. */
const char *sl_project_renew_choice_id (SlProject *self, const char *card_id, const char *key_id,
                                        guint position);
/* Links to it come to lead to its key. It must not be the only one. */
void sl_project_remove_choice (SlProject *self, const char *card_id, const char *key_id, guint position);
void sl_panel_key_move_choice (SlPanelKey *self, guint from, guint to);

/* Makes a press of the key show @target as well, or at NULL nothing more. */
gboolean sl_project_set_key_target (SlProject *self, const char *card_id, const char *key_id,
                                    const char *target, GError **error);
/* Makes it show a new page, on its own display, where a press brings the key back. */
void sl_project_add_key_target (SlProject *self, const char *card_id, const char *key_id);
