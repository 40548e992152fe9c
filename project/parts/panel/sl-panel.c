/* A panel's banks and keys, and finding one's way among them. */
#include "project/model/sl-text.h"
#include "project/parts/panel/sl-panel-private.h"
#include "project/style/sl-built-in-styles.h"

#include <glib/gi18n.h>
#include <string.h>

static void
clear_bank (SlKeyBank *bank)
{
  g_free (bank->label);
}

static SlPart *
make_panel (void)
{
  SlPanel *self = g_new0 (SlPanel, 1);

  sl_part_init (&self->part, &sl_panel_kind, SL_DEFAULT_STYLE);
  self->banks = g_array_new (FALSE, FALSE, sizeof (SlKeyBank));
  g_array_set_clear_func (self->banks, (GDestroyNotify) clear_bank);
  self->keys = g_array_new (FALSE, FALSE, sizeof (SlPanelKey));
  g_array_set_clear_func (self->keys, (GDestroyNotify) sl_panel_key_clear);
  return &self->part;
}

void
sl_panel_add_bank (SlPanel *self, const char *id, const char *label)
{
  SlKeyBank bank = { g_intern_string (id), sl_text_make_savable (label) };

  g_array_append_val (self->banks, bank);
}

static SlPart *
copy_panel (const SlPart *part)
{
  const SlPanel *self = (const SlPanel *) part;
  SlPanel *copy = (SlPanel *) make_panel ();

  copy->part.style = part->style;
  for (guint i = 0; i < self->banks->len; i++)
    sl_panel_add_bank (copy, sl_panel_get_bank (self, i)->id, sl_panel_get_bank (self, i)->label);
  g_array_set_size (copy->keys, self->keys->len);
  for (guint i = 0; i < self->keys->len; i++)
    *sl_panel_get_key (copy, i) = sl_panel_key_copy (sl_panel_get_key (self, i));
  return &copy->part;
}

static void
free_panel (SlPart *part)
{
  SlPanel *self = (SlPanel *) part;

  g_array_unref (self->banks);
  g_array_unref (self->keys);
  g_free (self);
}

const SlDisplay *
sl_kit_get_pushbutton (const SlKit *kit, guint display)
{
  const SlDisplay *found = sl_kit_get_display (kit, display);

  return found != NULL && sl_display_has_trigger (found, SL_TRIGGER_PRESS) ? found : NULL;
}

const SlSetting *
sl_kit_get_press_string (const SlKit *kit)
{
  return sl_kit_find_setting (kit, "page-press");
}

/* The card's links are checked against its display, which must therefore be a pushbutton if any is. */
static void
settle (SlPage *card, const SlKit *from, const SlKit *to, GPtrArray *losses)
{
  if (sl_kit_get_pushbutton (to, 1) != NULL)
    card->display = 1;
  for (guint i = 0; i < card->links->len; i++)
    sl_page_get_link (card, i)->trigger = card->display == 1 ? SL_TRIGGER_PRESS : SL_TRIGGER_MIDDLE;
}

SlPage *
sl_panel_card_new (const char *id, const SlKit *kit, const char *label)
{
  SlPage *card = sl_page_new_card (id, kit->displays[0].number, make_panel ());

  sl_page_set_name (card, label);
  settle (card, kit, kit, NULL);
  return card;
}

const SlPanel *
sl_page_get_panel (const SlPage *card)
{
  if (card == NULL || card->part == NULL || card->part->kind != &sl_panel_kind)
    return NULL;
  return (const SlPanel *) card->part;
}

SlPanel *
sl_page_edit_panel (SlPage *card)
{
  return (SlPanel *) sl_page_edit_part (card);
}

int
sl_panel_find_key (const SlPanel *self, const char *id)
{
  for (guint i = 0; i < self->keys->len; i++)
    if (sl_panel_get_key (self, i)->id == id)
      return (int) i;
  return -1;
}

int
sl_panel_find_bank (const SlPanel *self, const char *id)
{
  for (guint i = 0; id != NULL && i < self->banks->len; i++)
    if (g_str_equal (sl_panel_get_bank (self, i)->id, id))
      return (int) i;
  return -1;
}

const char *
sl_panel_get_bank_label (const SlPanel *self, const char *id)
{
  int position = sl_panel_find_bank (self, id);

  return position >= 0 ? sl_panel_get_bank (self, position)->label : id;
}

static int
compare_banks (gconstpointer a, gconstpointer b, gpointer panel)
{
  return sl_panel_find_bank (panel, ((const SlPanelKey *) a)->bank) -
         sl_panel_find_bank (panel, ((const SlPanelKey *) b)->bank);
}

void
sl_panel_sort_keys (SlPanel *self)
{
  g_array_sort_with_data (self->keys, compare_banks, self);
}

const char *
sl_panel_get_bank_id (const SlPage *card, const char *bank)
{
  g_autofree char *id = g_strconcat (card->id, ":" SL_PANEL_BANK_PREFIX, bank, NULL);

  return g_intern_string (id);
}

/* The id of a key that has states means its default one. */
static int
locate (const SlPage *card, const char *name, guint *state)
{
  const SlPanel *self = sl_page_get_panel (card);

  for (guint i = 0; i < self->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self, i);

      if (g_str_equal (name, key->id))
        {
          *state = sl_panel_get_default_state (self, key);
          return (int) i;
        }

      for (*state = 0; sl_id_get_inner (name, key->id) != NULL && *state < sl_panel_key_count_states (key);
           ++*state)
        if (g_str_equal (sl_id_get_inner (sl_panel_get_page_id (card, key, *state), card->id), name))
          return (int) i;
    }
  return -1;
}

int
sl_panel_locate_page (const SlPage *card, const char *page_id, guint *state)
{
  const char *name = page_id != NULL ? sl_id_get_inner (page_id, card->id) : NULL;
  guint ignored;

  return name != NULL ? locate (card, name, state != NULL ? state : &ignored) : -1;
}

const SlDisplay *
sl_panel_find_first_display (const SlPanel *self, const SlKit *kit, const char *bank)
{
  const char *first_bank = self->banks->len > 0 ? sl_panel_get_bank (self, 0)->id : NULL;

  for (guint i = 0; i < self->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self, i);
      gboolean shows = bank != NULL ? key->bank == bank : key->bank == NULL || key->bank == first_bank;

      if (shows && sl_kit_get_pushbutton (kit, key->display) != NULL)
        return sl_kit_get_pushbutton (kit, key->display);
    }
  return NULL;
}

static const SlDisplay *
find_display (const SlPage *card, const SlKit *kit, const char *name)
{
  const SlPanel *self = sl_page_get_panel (card);
  guint state;
  int position;

  if (name == NULL)
    {
      const SlDisplay *first = sl_panel_find_first_display (self, kit, NULL);

      return first != NULL ? first : sl_kit_get_display (kit, card->display);
    }

  position = locate (card, name, &state);
  if (position >= 0)
    return sl_kit_get_pushbutton (kit, sl_panel_get_key (self, position)->display);
  if (g_str_has_prefix (name, SL_PANEL_BLANK_PREFIX))
    return sl_kit_find_display (kit, name + strlen (SL_PANEL_BLANK_PREFIX));
  if (!g_str_has_prefix (name, SL_PANEL_BANK_PREFIX))
    return NULL;

  position = sl_panel_find_bank (self, name + strlen (SL_PANEL_BANK_PREFIX));
  return position >= 0 ? sl_panel_find_first_display (self, kit, sl_panel_get_bank (self, position)->id)
                       : NULL;
}

static void
list_ports (const SlPage *card, GArray *ports)
{
  const SlPanel *self = sl_page_get_panel (card);

  for (guint i = 0; i < self->keys->len; i++)
    {
      SlPort port = { sl_panel_get_key (self, i)->id, sl_panel_get_key (self, i)->look.label };

      g_array_append_val (ports, port);
    }
}

static char *
summarize (const SlPage *card)
{
  guint n_keys = sl_page_get_panel (card)->keys->len;

  return g_strdup_printf (ngettext ("%u key", "%u keys", n_keys), n_keys);
}

static void
visit_look (SlKeyLook *look, const char *page_id, const SlPartVisitor *visitor)
{
  if (visitor->text != NULL && look->label != NULL)
    visitor->text (&look->label, page_id, FALSE, visitor->data);
  if (visitor->frame != NULL && look->drawing != NULL)
    visitor->frame (&look->drawing, page_id, visitor->data);
}

static void
visit (const SlPage *card, const SlPartVisitor *visitor)
{
  const SlPanel *self = sl_page_get_panel (card);

  for (guint i = 0; i < self->keys->len; i++)
    {
      SlPanelKey *key = sl_panel_get_key (self, i);

      if (sl_panel_key_get_look (key, 0) != &key->look)
        visit_look (&key->look, sl_id_join (card->id, key->id), visitor);
      for (guint state = 0; state < sl_panel_key_count_states (key); state++)
        visit_look (sl_panel_key_get_look (key, state), sl_panel_get_page_id (card, key, state), visitor);
    }
}

static SlFrame **
locate_drawing (const SlPage *card, const char *page_id)
{
  guint state;
  int position = sl_panel_locate_page (card, page_id, &state);
  SlPanelKey *key;

  if (position < 0)
    return NULL;

  /* The id of a cycle key itself means the drawing that its choices share. */
  key = sl_panel_get_key (sl_page_get_panel (card), position);
  if (key->type == SL_KEY_CYCLE && page_id == sl_id_join (card->id, key->id))
    return &key->look.drawing;
  return &sl_panel_key_get_look (key, state)->drawing;
}

const SlPartKind sl_panel_kind = {
  .id = "panel",
  .label = N_ ("Panel"),
  .starts_by_itself = TRUE,
  .make = make_panel,
  .copy = copy_panel,
  .free = free_panel,
  .visit = visit,
  .find_display = find_display,
  .locate_drawing = locate_drawing,
  .list_ports = list_ports,
  .summarize = summarize,
  .change_kit = settle,
  .read = sl_panel_read,
  .write = sl_panel_write,
  .expand = sl_panel_expand,
};
