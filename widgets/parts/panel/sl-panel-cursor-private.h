/* What the files of the panel's cursor share. */
#pragma once

#include "widgets/parts/panel/sl-panel-cursor.h"

struct _SlPanelCursor
{
  GObject parent_instance;

  SlDocument *document;
  /* As of the last "changed". */
  SlProject *project;
  const SlPage *card;

  SlKeySelection selection;
  guint display;
  int state;
  gboolean is_pressing;
  gboolean is_announcing;
  /* The preview was made to show a state that no press led to. */
  gboolean is_posing;

  /* The step that was begun here, until it has been followed. */
  SlProject *draft;
  /* The ids of the pages whose ids still follow their labels, and the one of them that was labelled last. */
  GHashTable *new_ids;
  const char *named_id;
};

/* Shows the bank at its defaults; unless @is_forced, only if the preview has other keys. */
void sl_panel_cursor_show_bank (SlPanelCursor *self, gboolean is_forced);
/* The bank that the preview has keys of, or NULL. */
const char *sl_panel_cursor_find_running_bank (SlPanelCursor *self);
