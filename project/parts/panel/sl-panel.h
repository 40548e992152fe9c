/* A panel: keys, each on one pushbutton, in banks or always there.
 *
 * The link of a key that leads to a page or a menu is its card's, with the key's id as the port. The card's
 * own display means nothing.
 */
#pragma once

#include "project/model/sl-part.h"

#define SL_MAX_BANKS 1000
#define SL_MAX_KEYS 10000

#define SL_KEY_OFF_ID "off"
#define SL_KEY_ON_ID "on"
/* In a look, for whatever is left to the key or the style. */
#define SL_NO_COLOR G_MAXUINT32
#define SL_NO_LED 0

typedef enum
{
  SL_KEY_BUTTON,
  SL_KEY_TOGGLE,
  SL_KEY_RADIO,
  SL_KEY_CYCLE,
  SL_KEY_BANK,
  SL_N_KEY_TYPES,
} SlKeyType;

/* How a key looks in one state. Without a label or an icon, it has those of the key's first look. */
typedef struct
{
  char *label;
  const char *icon;
  /* The fill gives the backlight too, unless that is set. */
  SlRgb color;
  SlRgb text_color;
  guint8 led_on;
  guint8 led_off;
  SlFrame *drawing;
} SlKeyLook;

typedef struct
{
  /* Unique among its key's choices. */
  const char *id;
  SlKeyLook look;
  /* Sent in place of the key's string by the press that brings it up; or NULL. */
  char *send;
} SlKeyChoice;

typedef struct
{
  /* Unique among the panel's keys and groups. */
  const char *id;
  /* NULL for a key that is always there. */
  const char *bank;
  /* From 1. The kit may lack it, which is an error that loses nothing. */
  guint display;
  SlKeyType type;
  /* Its label is never NULL. A toggle or radio key has this look while it is off. */
  SlKeyLook look;
  /* With escapes, as they were typed; or NULL. */
  char *send;

  /* Each type heeds only its own. */
  SlKeyLook on_look;
  gboolean starts_on;
  char *send_off;
  const char *group;
  GArray *choices;
  const char *default_choice;
  const char *target_bank;

  /* Where it was in the file that it came from, or 0. */
  guint line;
} SlPanelKey;

typedef struct
{
  const char *id;
  /* Only for the editor and the manual; never NULL. */
  char *label;
} SlKeyBank;

typedef struct
{
  SlPart part;
  GArray *banks;
  /* In the order of the file: those that are always there, and then bank by bank. See sl_panel_sort_keys().
   */
  GArray *keys;
} SlPanel;

extern const SlPartKind sl_panel_kind;
/* Their words in files; it ends in NULL. */
extern const char *const sl_key_type_ids[];

const char *sl_key_type_get_label (SlKeyType self);

/* A card whose panel has no keys and no banks. */
SlPage *sl_panel_card_new (const char *id, const SlKit *kit, const char *label);
/* NULL if @card is NULL or is no panel's. */
const SlPanel *sl_page_get_panel (const SlPage *card);
SlPanel *sl_page_edit_panel (SlPage *card);

SlKeyLook sl_key_look_make (void);
SlKeyLook sl_key_look_copy (const SlKeyLook *self);
void sl_key_look_clear (SlKeyLook *self);
/* @label may be NULL, but not for a key's own look. */
void sl_key_look_set_label (SlKeyLook *self, const char *label);

/* A button. */
SlPanelKey sl_panel_key_make (const char *id, const char *bank, guint display, const char *label);
SlPanelKey sl_panel_key_copy (const SlPanelKey *self);
void sl_panel_key_clear (SlPanelKey *self);
SlKeyChoice *sl_panel_key_add_choice (SlPanelKey *self, const char *id, const char *label);
void sl_panel_add_bank (SlPanel *self, const char *id, const char *label);
/* Follows any edit that adds keys, moves them between banks or reorders banks: which key is first can matter.
 */
void sl_panel_sort_keys (SlPanel *self);

static inline SlPanelKey *
sl_panel_get_key (const SlPanel *self, guint position)
{
  return &g_array_index (self->keys, SlPanelKey, position);
}

static inline SlKeyBank *
sl_panel_get_bank (const SlPanel *self, guint position)
{
  return &g_array_index (self->banks, SlKeyBank, position);
}

static inline SlKeyChoice *
sl_panel_key_get_choice (const SlPanelKey *self, guint position)
{
  return &g_array_index (self->choices, SlKeyChoice, position);
}

/* These return -1 for none. */
int sl_panel_find_key (const SlPanel *self, const char *id);
int sl_panel_find_bank (const SlPanel *self, const char *id);
/* The id itself, if there is no such bank. */
const char *sl_panel_get_bank_label (const SlPanel *self, const char *id);
/* The key that a page of the panel shows, and which of its states. @state may be NULL. */
int sl_panel_locate_page (const SlPage *card, const char *page_id, guint *state);

/* A key's states are numbered: off and on, a cycle's choices, or else only 0. */
guint sl_panel_key_count_states (const SlPanelKey *self);
guint sl_panel_get_default_state (const SlPanel *self, const SlPanelKey *key);
SlKeyLook *sl_panel_key_get_look (const SlPanelKey *self, guint state);
/* @own, which is one of the key's looks, with all that it leaves open filled in. It owns nothing. */
SlKeyLook sl_panel_key_resolve_look (const SlPanelKey *self, const SlKeyLook *own, SlInks inks);
/* What a press does, in a few words. */
char *sl_panel_describe_key (const SlPanel *self, const SlPanelKey *key);
/* For the user: “Off”, “On” or a choice's label, and otherwise the key's. */
const char *sl_panel_key_get_state_label (const SlPanelKey *self, guint state);
const char *sl_panel_get_page_id (const SlPage *card, const SlPanelKey *key, guint state);
/* The target that shows a bank at its defaults. */
const char *sl_panel_get_bank_id (const SlPage *card, const char *bank);

guint8 sl_rgb_find_nearest_led (SlRgb self);

/* NULL unless the kit has a pushbutton with that number. */
const SlDisplay *sl_kit_get_pushbutton (const SlKit *kit, guint display);
/* The setting of a page that holds what a press sends; NULL if the kit cannot send strings. */
const SlSetting *sl_kit_get_press_string (const SlKit *kit);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlPanelKey, sl_panel_key_clear)
