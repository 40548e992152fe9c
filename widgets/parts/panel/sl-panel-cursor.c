/* Where the user is in a panel. */
#include "widgets/parts/panel/sl-panel-cursor-private.h"

enum
{
  CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlPanelCursor, sl_panel_cursor, G_TYPE_OBJECT)

static void
announce (SlPanelCursor *self)
{
  self->is_announcing = TRUE;
  g_signal_emit (self, signals[CHANGED], 0);
  self->is_announcing = FALSE;
}

static void
stop_naming (SlPanelCursor *self)
{
  g_hash_table_remove (self->new_ids, g_steal_pointer (&self->named_id));
}

static void
choose_default_state (SlPanelCursor *self)
{
  const SlPanelKey *key = sl_panel_cursor_get_key (self);

  if (key != NULL && key->type == SL_KEY_CYCLE)
    self->state = SL_WHOLE_KEY;
  else
    self->state = key != NULL ? (int) sl_panel_get_default_state (sl_panel_cursor_get_panel (self), key) : 0;
}

static gboolean
has_state (const SlPanelKey *key, int state)
{
  if (state == SL_WHOLE_KEY)
    return key->type == SL_KEY_CYCLE;
  return state < (int) sl_panel_key_count_states (key);
}

static void
keep_within_panel (SlPanelCursor *self, int bank_position)
{
  const SlPanel *panel = sl_panel_cursor_get_panel (self);
  SlDisplaySet pushbuttons = sl_kit_list_pushbuttons (self->project->kit);

  if (panel->banks->len == 0)
    self->selection.bank = NULL;
  else if (sl_panel_find_bank (panel, self->selection.bank) < 0)
    self->selection.bank =
        sl_panel_get_bank (panel, CLAMP (bank_position, 0, (int) panel->banks->len - 1))->id;

  if ((pushbuttons & SL_DISPLAY_BIT (self->display)) == 0)
    self->display = sl_display_set_find_from (pushbuttons, 1);
  self->selection.displays &= pushbuttons;
  if (self->selection.displays == 0)
    self->selection.displays = pushbuttons & SL_DISPLAY_BIT (self->display);

  if (sl_panel_cursor_get_key (self) == NULL || !has_state (sl_panel_cursor_get_key (self), self->state))
    choose_default_state (self);
}

void
sl_panel_cursor_follow (SlPanelCursor *self, const SlPage *card)
{
  g_autoptr (SlProject) project_before = self->project;
  const SlPanel *before = sl_page_get_panel (self->card);
  int bank_position = before != NULL ? sl_panel_find_bank (before, self->selection.bank) : 0;
  gboolean is_same_panel = self->selection.card_id == card->id;

  self->project = sl_project_ref (sl_document_get_project (self->document));
  self->card = card;
  self->selection.card_id = card->id;

  /* What is undone must be seen. */
  if (is_same_panel && self->draft == NULL)
    self->selection.bank =
        sl_panel_find_changed_bank (before, sl_page_get_panel (card), self->selection.bank);
  keep_within_panel (self, bank_position);
  if (!self->is_pressing && self->project != project_before)
    sl_panel_cursor_show_bank (self, FALSE);
  announce (self);
}

SlDocument *
sl_panel_cursor_get_document (SlPanelCursor *self)
{
  return self->document;
}

const SlProject *
sl_panel_cursor_get_project (SlPanelCursor *self)
{
  return self->project;
}

const SlPage *
sl_panel_cursor_get_card (SlPanelCursor *self)
{
  return self->card;
}

const SlPanel *
sl_panel_cursor_get_panel (SlPanelCursor *self)
{
  return sl_page_get_panel (self->card);
}

const SlKeySelection *
sl_panel_cursor_get_selection (SlPanelCursor *self)
{
  return &self->selection;
}

guint
sl_panel_cursor_get_display (SlPanelCursor *self)
{
  return self->display;
}

static void
arrive (SlPanelCursor *self, gboolean is_other_bank)
{
  stop_naming (self);
  choose_default_state (self);
  if (is_other_bank || self->is_posing)
    sl_panel_cursor_show_bank (self, TRUE);
  sl_history_break_gesture (sl_document_get_history (self->document));
  announce (self);
}

void
sl_panel_cursor_select (SlPanelCursor *self, SlDisplaySet displays, guint display)
{
  if (displays == 0 || (displays == self->selection.displays && display == self->display))
    return;

  self->selection.displays = displays;
  self->display = display;
  arrive (self, FALSE);
}

void
sl_panel_cursor_set_bank (SlPanelCursor *self, const char *bank)
{
  if (bank == self->selection.bank || self->is_announcing)
    return;

  self->selection.bank = bank;
  arrive (self, TRUE);
}

void
sl_panel_cursor_go_to (SlPanelCursor *self, const char *page_id)
{
  guint state;
  int position = sl_panel_locate_page (self->card, page_id, &state);
  const SlPanelKey *key;

  if (position < 0)
    return;

  key = sl_panel_get_key (sl_panel_cursor_get_panel (self), position);
  sl_panel_cursor_set_pressing (self, FALSE);
  if (key->bank != NULL)
    sl_panel_cursor_set_bank (self, key->bank);
  if (sl_panel_cursor_get_key_on (self, key->display) != key ||
      sl_kit_get_pushbutton (self->project->kit, key->display) == NULL)
    return;

  sl_panel_cursor_select (self, SL_DISPLAY_BIT (key->display), key->display);
  if (page_id != sl_id_join (self->card->id, key->id))
    sl_panel_cursor_set_state (self, (int) state);
}

const SlPanelKey *
sl_panel_cursor_get_key_on (SlPanelCursor *self, guint display)
{
  int position = sl_panel_find_key_on (sl_panel_cursor_get_panel (self), self->selection.bank, display);

  return position >= 0 ? sl_panel_get_key (sl_panel_cursor_get_panel (self), position) : NULL;
}

const SlPanelKey *
sl_panel_cursor_get_key (SlPanelCursor *self)
{
  SlDisplaySet displays = self->selection.displays;
  const SlPanelKey *key = NULL;

  if (displays & SL_DISPLAY_BIT (self->display))
    key = sl_panel_cursor_get_key_on (self, self->display);
  for (guint display = sl_display_set_find_from (displays, 1); key == NULL && display != 0;
       display = sl_display_set_find_from (displays, display + 1))
    key = sl_panel_cursor_get_key_on (self, display);
  return key;
}

guint
sl_panel_cursor_count_keys (SlPanelCursor *self)
{
  g_autoptr (GArray) positions = sl_panel_list_selected (sl_panel_cursor_get_panel (self), &self->selection);

  return positions->len;
}

int
sl_panel_cursor_get_state (SlPanelCursor *self)
{
  return self->state;
}

void
sl_panel_cursor_set_state (SlPanelCursor *self, int state)
{
  const SlPanelKey *key = sl_panel_cursor_get_key (self);

  if (state == self->state || self->is_announcing || key == NULL || !has_state (key, state))
    return;

  stop_naming (self);
  self->state = state;
  self->is_posing = TRUE;
  sl_player_show_page (sl_document_get_player (self->document),
                       sl_panel_cursor_get_page_id (self, key, state));
  announce (self);
}

SlKeyLook *
sl_panel_key_get_look_in (const SlPanelKey *key, int state)
{
  return state == SL_WHOLE_KEY ? (SlKeyLook *) &key->look : sl_panel_key_get_look (key, state);
}

const char *
sl_panel_cursor_get_page_id (SlPanelCursor *self, const SlPanelKey *key, int state)
{
  if (state == SL_WHOLE_KEY)
    return sl_id_join (self->card->id, key->id);
  return sl_panel_get_page_id (self->card, key, state);
}

gboolean
sl_panel_cursor_is_pressing (SlPanelCursor *self)
{
  return self->is_pressing;
}

void
sl_panel_cursor_set_pressing (SlPanelCursor *self, gboolean is_pressing)
{
  if (self->is_pressing == is_pressing)
    return;

  arrive (self, TRUE);
  self->is_pressing = is_pressing;
  if (is_pressing)
    sl_player_set_running (sl_document_get_player (self->document), TRUE);
  announce (self);
}

static void
on_player_moved (SlPanelCursor *self)
{
  const char *bank = self->is_pressing ? sl_panel_cursor_find_running_bank (self) : NULL;

  /* The player hears of an edit first, and the cursor then follows by itself. */
  if (bank == NULL || bank == self->selection.bank ||
      self->project != sl_document_get_project (self->document))
    return;

  self->selection.bank = bank;
  choose_default_state (self);
  announce (self);
}

static void
sl_panel_cursor_finalize (GObject *object)
{
  SlPanelCursor *self = SL_PANEL_CURSOR (object);

  g_object_unref (self->document);
  g_clear_pointer (&self->project, sl_project_unref);
  g_hash_table_unref (self->new_ids);

  G_OBJECT_CLASS (sl_panel_cursor_parent_class)->finalize (object);
}

static void
sl_panel_cursor_class_init (SlPanelCursorClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_panel_cursor_finalize;
  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_PANEL_CURSOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
sl_panel_cursor_init (SlPanelCursor *self)
{
  self->new_ids = g_hash_table_new (NULL, NULL);
}

SlPanelCursor *
sl_panel_cursor_new (SlDocument *document)
{
  SlPanelCursor *self = g_object_new (SL_TYPE_PANEL_CURSOR, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (sl_document_get_player (document), "moved", G_CALLBACK (on_player_moved), self,
                           G_CONNECT_SWAPPED);
  return self;
}
