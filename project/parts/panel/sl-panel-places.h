/* Where a panel's keys are: in the rows and columns of the preview, and in which bank. See sl-panel-edit.h.
 */
#pragma once

#include "project/parts/panel/sl-panel-edit.h"

typedef struct
{
  int row;
  int column;
} SlKeyPlace;

/* The kit must have the display. */
SlKeyPlace sl_project_get_key_place (const SlProject *self, guint display);
/* The number of the pushbutton there, or 0. */
guint sl_project_find_pushbutton_at (const SlProject *self, SlKeyPlace place);
/* The pushbutton that is to @display as @to is to @from, or 0. */
guint sl_project_shift_pushbutton (const SlProject *self, guint display, guint from, guint to);
/* The same for a set; 0 if any of it would leave the keys. */
SlDisplaySet sl_project_shift_pushbuttons (const SlProject *self, SlDisplaySet displays, guint from,
                                           guint to);

SlDisplaySet sl_kit_list_pushbuttons (const SlKit *kit);
/* The first pushbutton of the set from @display on, or 0. */
guint sl_display_set_find_from (SlDisplaySet self, guint display);

/* Moves the selection as far as it is from @from to @to, which must keep it on the keys. Keys that are in the
 * way take the places that it leaves. A key that is always there changes places in every bank. */
void sl_project_move_keys (SlProject *self, const SlKeySelection *selection, guint from, guint to);
/* The display must be free wherever the key shows. */
void sl_project_put_key_on (SlProject *self, const char *card_id, const char *key_id, guint display);
/* Moves the keys to @bank, or at NULL makes them always there. Their radio groups go with them where they
 * would otherwise be split. Fails if a display is taken. */
gboolean sl_project_set_keys_bank (SlProject *self, const SlKeySelection *selection, const char *bank,
                                   GError **error);
