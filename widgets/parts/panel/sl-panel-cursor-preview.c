/* Keeps the cursor and the running preview on the same bank. */
#include "widgets/parts/panel/sl-panel-cursor-private.h"

static gboolean
shows_its_key (SlPanelCursor *self, guint display)
{
  const char *page_id = sl_player_get_page (sl_document_get_player (self->document), display);
  const SlPanelKey *key = sl_panel_cursor_get_key_on (self, display);
  const char *own_id;

  if (key == NULL)
    return sl_panel_locate_page (self->card, page_id, NULL) < 0;

  own_id = sl_id_join (self->card->id, key->id);
  return page_id != NULL && (page_id == own_id || sl_id_get_inner (page_id, own_id) != NULL);
}

static gboolean
shows_bank (SlPanelCursor *self)
{
  SlDisplaySet pushbuttons = sl_kit_list_pushbuttons (self->project->kit);

  for (guint display = sl_display_set_find_from (pushbuttons, 1); display != 0;
       display = sl_display_set_find_from (pushbuttons, display + 1))
    if (!shows_its_key (self, display))
      return FALSE;
  return TRUE;
}

void
sl_panel_cursor_show_bank (SlPanelCursor *self, gboolean is_forced)
{
  SlPlayer *player = sl_document_get_player (self->document);
  const char *bank = self->selection.bank;
  gboolean was_pressing = self->is_pressing;

  if (!is_forced && shows_bank (self))
    return;

  /* The first bank passes by on the way, and is not to be followed. */
  self->is_pressing = FALSE;
  self->is_posing = FALSE;
  sl_player_show_page (player, self->card->id);
  if (sl_panel_find_bank (sl_panel_cursor_get_panel (self), bank) > 0)
    sl_player_show_page (player, sl_panel_get_bank_id (self->card, bank));
  self->is_pressing = was_pressing;
}

const char *
sl_panel_cursor_find_running_bank (SlPanelCursor *self)
{
  SlPlayer *player = sl_document_get_player (self->document);

  for (guint display = 1; display < SL_N_DISPLAYS; display++)
    {
      int position = sl_panel_locate_page (self->card, sl_player_get_page (player, display), NULL);

      if (position >= 0 && sl_panel_get_key (sl_panel_cursor_get_panel (self), position)->bank != NULL)
        return sl_panel_get_key (sl_panel_cursor_get_panel (self), position)->bank;
    }
  return NULL;
}
