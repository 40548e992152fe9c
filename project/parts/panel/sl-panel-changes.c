/* Tells where two versions of a panel differ. */
#include "project/parts/panel/sl-panel-banks.h"

static gboolean
is_same_look (const SlKeyLook *a, const SlKeyLook *b)
{
  gboolean has_same_colors = a->color == b->color && a->text_color == b->text_color;
  gboolean has_same_backlight = a->led_on == b->led_on && a->led_off == b->led_off;

  return has_same_colors && has_same_backlight && a->icon == b->icon && a->drawing == b->drawing &&
         g_strcmp0 (a->label, b->label) == 0;
}

static gboolean
has_same_choices (const SlPanelKey *a, const SlPanelKey *b)
{
  if (a->choices->len != b->choices->len || a->default_choice != b->default_choice)
    return FALSE;

  for (guint i = 0; i < a->choices->len; i++)
    {
      const SlKeyChoice *choice = sl_panel_key_get_choice (a, i);
      const SlKeyChoice *other = sl_panel_key_get_choice (b, i);

      if (g_strcmp0 (choice->send, other->send) != 0 || !is_same_look (&choice->look, &other->look))
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_same_key (const SlPanelKey *a, const SlPanelKey *b)
{
  if (a->bank != b->bank || a->display != b->display)
    return FALSE;
  if (a->type != b->type || a->starts_on != b->starts_on || a->group != b->group ||
      a->target_bank != b->target_bank)
    return FALSE;
  if (g_strcmp0 (a->send, b->send) != 0 || g_strcmp0 (a->send_off, b->send_off) != 0)
    return FALSE;
  return is_same_look (&a->look, &b->look) && is_same_look (&a->on_look, &b->on_look) &&
         has_same_choices (a, b);
}

/* Adds the bank of each key of @panel that @other lacks as it is. */
static void
list_changed_banks (const SlPanel *panel, const SlPanel *other, GPtrArray *banks)
{
  for (guint i = 0; i < panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (panel, i);
      gboolean is_in_place = i < other->keys->len && sl_panel_get_key (other, i)->id == key->id;
      int position = is_in_place ? (int) i : sl_panel_find_key (other, key->id);

      if (position < 0 || !is_same_key (key, sl_panel_get_key (other, position)))
        g_ptr_array_add (banks, (gpointer) key->bank);
    }
}

const char *
sl_panel_find_changed_bank (const SlPanel *before, const SlPanel *after, const char *preferred)
{
  g_autoptr (GPtrArray) banks = g_ptr_array_new ();

  if (before == after)
    return preferred;

  list_changed_banks (after, before, banks);
  list_changed_banks (before, after, banks);
  if (g_ptr_array_find (banks, preferred, NULL) && sl_panel_find_bank (after, preferred) >= 0)
    return preferred;

  for (guint i = 0; i < banks->len; i++)
    if (sl_panel_find_bank (after, banks->pdata[i]) >= 0)
      return banks->pdata[i];
  return preferred;
}
