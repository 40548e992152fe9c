/* The steps of the history that are made at a panel's cursor. */
#include "widgets/parts/panel/sl-panel-cursor-private.h"

#include <glib/gi18n.h>

SlProject *
sl_panel_cursor_begin (SlPanelCursor *self, const char *name)
{
  if (self->is_announcing || self->project != sl_document_get_project (self->document) ||
      self->selection.displays == 0)
    return NULL;

  self->draft = sl_history_begin (sl_document_get_history (self->document), name);
  return self->draft;
}

SlPanelKey *
sl_panel_cursor_begin_on_key (SlPanelCursor *self, const char *name)
{
  const SlPanelKey *key = sl_panel_cursor_get_key (self);

  if (key == NULL || sl_panel_cursor_begin (self, name) == NULL)
    return NULL;
  return sl_project_edit_key (self->draft, self->card->id, key->id);
}

static void
end_gesture (SlPanelCursor *self, gconstpointer gesture)
{
  sl_history_end_gesture (sl_document_get_history (self->document), gesture);
  self->draft = NULL;
}

void
sl_panel_cursor_end (SlPanelCursor *self)
{
  end_gesture (self, NULL);
}

void
sl_panel_cursor_abort (SlPanelCursor *self)
{
  sl_history_abort (sl_document_get_history (self->document));
  self->draft = NULL;

  /* The control that asked for it goes back. */
  sl_panel_cursor_follow (self, self->card);
}

void
sl_panel_cursor_end_unless (SlPanelCursor *self, const GError *error)
{
  if (error == NULL)
    {
      sl_panel_cursor_end (self);
      return;
    }

  sl_panel_cursor_abort (self);
  sl_document_notify_user (self->document, "%s", error->message);
}

void
sl_panel_cursor_end_with (SlPanelCursor *self, const GPtrArray *losses)
{
  g_autoptr (GString) text = g_string_new (NULL);

  sl_panel_cursor_end (self);
  for (guint i = 0; i < losses->len; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? ". " : "", (const char *) losses->pdata[i]);
  if (losses->len > 0)
    sl_document_notify_user (self->document, "%s", text->str);
}

void
sl_panel_cursor_mark_new (SlPanelCursor *self, const char *page_id)
{
  g_hash_table_add (self->new_ids, (gpointer) page_id);
}

static void
note_named (SlPanelCursor *self, const char *page_id)
{
  g_hash_table_remove (self->new_ids, self->named_id);
  self->named_id = page_id;
  sl_panel_cursor_mark_new (self, page_id);
}

static void
follow_label (SlPanelCursor *self, SlPanelKey *key, int state)
{
  gboolean is_choice = key->type == SL_KEY_CYCLE && state != SL_WHOLE_KEY;
  int named = is_choice ? state : SL_WHOLE_KEY;

  if (!g_hash_table_contains (self->new_ids, sl_panel_cursor_get_page_id (self, key, named)))
    return;

  g_hash_table_remove (self->new_ids, sl_panel_cursor_get_page_id (self, key, named));
  if (is_choice)
    sl_project_renew_choice_id (self->draft, self->card->id, key->id, state);
  else
    sl_project_change_key_id (self->draft, self->card->id, key->id,
                              sl_project_make_key_id (self->draft, self->card->id, key->look.label, key->id));
  note_named (self, sl_panel_cursor_get_page_id (self, key, named));
}

void
sl_panel_cursor_set_label (SlPanelCursor *self, int state, const char *label, gconstpointer gesture)
{
  const SlPanelKey *shown = sl_panel_cursor_get_key (self);
  gboolean is_on;
  SlPanelKey *key;

  if (sl_panel_cursor_begin (self, shown != NULL ? _ ("Change Label") : _ ("Add Key")) == NULL)
    return;

  if (shown == NULL)
    {
      key = sl_project_add_key (self->draft, self->card->id, self->selection.bank, self->display, label);
      note_named (self, sl_id_join (self->card->id, key->id));
      end_gesture (self, gesture);
      return;
    }

  /* Without a label of its own, a key that is on has the one that it has when it is off. */
  key = sl_project_edit_key (self->draft, self->card->id, shown->id);
  is_on = sl_panel_key_get_look_in (key, state) == &key->on_look;
  sl_key_look_set_label (sl_panel_key_get_look_in (key, state), is_on && *label == '\0' ? NULL : label);
  follow_label (self, key, state);
  end_gesture (self, gesture);
}
