/* Works out a panel's pages: one for each state of each key, and a blank for each key that a bank may lack.
 */
#include "project/expand/sl-part-job.h"
#include "project/parts/panel/sl-panel-private.h"

typedef struct
{
  SlPartJob *job;
  const SlPage *card;
  const SlPanel *panel;
  const SlKit *kit;
  const gboolean *is_usable;
} Expander;

static gboolean
is_lit (const SlPanelKey *key, guint state)
{
  return state == 1 && (key->type == SL_KEY_TOGGLE || key->type == SL_KEY_RADIO);
}

static SlInks
get_inks (const Expander *self, const SlKeyLook *look, gboolean is_on)
{
  SlInks inks = sl_part_job_get_inks (self->job);

  *(is_on ? &inks.accent : &inks.background) = look->color;
  inks.foreground = look->text_color;
  return inks;
}

/* What a press sends while the key is in @state. */
static const char *
get_string (const SlPanelKey *key, guint state)
{
  const char *of_choice = NULL;

  if (key->type == SL_KEY_TOGGLE && state == 1)
    return key->send_off;
  if (key->type == SL_KEY_CYCLE && key->choices->len > 0)
    of_choice = sl_panel_key_get_choice (key, (state + 1) % key->choices->len)->send;
  return of_choice != NULL ? of_choice : key->send;
}

/* The keys of the group that are in other banks are not showing, and come back at their defaults. */
static void
link_group (const Expander *self, const SlPanelKey *key, SlPage *page)
{
  sl_page_add_link (page, SL_TRIGGER_PRESS, sl_panel_get_page_id (self->card, key, 1));
  for (guint i = 0; key->group != NULL && i < self->panel->keys->len; i++)
    {
      const SlPanelKey *other = sl_panel_get_key (self->panel, i);

      if (other != key && other->type == SL_KEY_RADIO && other->group == key->group &&
          other->bank == key->bank)
        sl_page_add_link (page, SL_TRIGGER_PRESS, sl_panel_get_page_id (self->card, other, 0));
    }
}

static void
link_press (const Expander *self, const SlPanelKey *key, guint state, SlPage *page)
{
  const SlLink *exit = sl_part_job_get_exit (self->job, key->id);
  guint n_states = sl_panel_key_count_states (key);

  if (exit != NULL)
    g_array_append_vals (page->links, exit, 1);

  if (key->type == SL_KEY_RADIO)
    link_group (self, key, page);
  else if (key->type == SL_KEY_BANK && key->target_bank != NULL)
    sl_page_add_link (page, SL_TRIGGER_PRESS, sl_panel_get_bank_id (self->card, key->target_bank));
  else if (n_states > 1)
    sl_page_add_link (page, SL_TRIGGER_PRESS, sl_panel_get_page_id (self->card, key, (state + 1) % n_states));
}

static void
add_state (const Expander *self, const SlPanelKey *key, guint state)
{
  const SlDisplay *display = sl_kit_get_pushbutton (self->kit, key->display);
  const SlSetting *string_setting = sl_kit_get_press_string (self->kit);
  SlKeyLook look =
      sl_panel_key_resolve_look (key, sl_panel_key_get_look (key, state), sl_part_job_get_inks (self->job));
  SlViewRow row = { look.label, look.icon };
  SlView view = { .role = is_lit (key, state) ? SL_TEMPLATE_KEY_ON : SL_TEMPLATE_KEY,
                  .title = key->type == SL_KEY_CYCLE ? key->look.label : NULL,
                  .rows = &row,
                  .n_rows = 1,
                  .drawing = look.drawing };
  SlPage *page =
      sl_part_job_add_page_in (self->job, get_inks (self, &look, is_lit (key, state)),
                               sl_panel_get_page_id (self->card, key, state), look.label, display, &view);

  page->line = key->line;
  page->wishes.is_optional = TRUE;
  if (sl_display_has_backlight (display))
    {
      page->led_on = look.led_on;
      page->led_off = look.led_off;
    }
  if (string_setting != NULL && get_string (key, state) != NULL)
    sl_setup_set_from_text (page->setup, string_setting, 0, get_string (key, state), NULL);
  link_press (self, key, state, page);
}

static const char *
get_default_page (const Expander *self, const SlPanelKey *key)
{
  return sl_panel_get_page_id (self->card, key, sl_panel_get_default_state (self->panel, key));
}

static void
add_key (const Expander *self, const SlPanelKey *key)
{
  const char *name = sl_id_join (self->card->id, key->id);

  for (guint state = 0; state < sl_panel_key_count_states (key); state++)
    add_state (self, key, state);
  if (get_default_page (self, key) != name)
    sl_part_job_add_entrance (self->job, name, get_default_page (self, key));
}

static const char *
get_blank_id (const Expander *self, const SlDisplay *display)
{
  g_autofree char *id = g_strconcat (self->card->id, ":" SL_PANEL_BLANK_PREFIX, display->id, NULL);

  return g_intern_string (id);
}

static void
add_blank (const Expander *self, const SlDisplay *display)
{
  SlPage *page =
      sl_part_job_add_page (self->job, get_blank_id (self, display), self->card->name, display, NULL);

  page->wishes.is_optional = TRUE;
  if (sl_display_has_backlight (display))
    page->led_on = page->led_off = SL_LED_OFF;
}

/* The displays that any bank uses, or with a @bank those that it does. */
static SlDisplaySet
list_banked_displays (const Expander *self, const char *bank)
{
  SlDisplaySet displays = 0;

  for (guint i = 0; i < self->panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self->panel, i);

      if (self->is_usable[i] && key->bank != NULL && (bank == NULL || key->bank == bank))
        displays |= SL_DISPLAY_BIT (key->display);
    }
  return displays;
}

/* Makes @name show @bank, which may be NULL. Returns whether that shows anything. */
static gboolean
add_entrance (const Expander *self, const char *name, const char *bank, gboolean is_whole,
              SlDisplaySet blanks)
{
  gboolean shows = blanks != 0;

  for (guint i = 0; i < self->panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self->panel, i);

      if (self->is_usable[i] && (key->bank == NULL ? is_whole : key->bank == bank))
        {
          sl_part_job_add_entrance (self->job, name, get_default_page (self, key));
          shows = TRUE;
        }
    }

  for (guint i = 0; i < self->kit->n_displays; i++)
    if (blanks & SL_DISPLAY_BIT (self->kit->displays[i].number))
      sl_part_job_add_entrance (self->job, name, get_blank_id (self, &self->kit->displays[i]));
  return shows;
}

void
sl_panel_expand (SlPartJob *job, const SlPage *card)
{
  g_autofree gboolean *is_usable = sl_panel_check (job, card);
  Expander self = { job, card, sl_page_get_panel (card), sl_part_job_get_kit (job), is_usable };
  const char *first_bank = self.panel->banks->len > 0 ? sl_panel_get_bank (self.panel, 0)->id : NULL;
  SlDisplaySet banked = list_banked_displays (&self, NULL);
  SlDisplaySet blanks = 0;

  for (guint i = 0; i < self.panel->keys->len; i++)
    if (is_usable[i])
      add_key (&self, sl_panel_get_key (self.panel, i));

  for (guint i = 0; i < self.panel->banks->len; i++)
    {
      const char *bank = sl_panel_get_bank (self.panel, i)->id;
      SlDisplaySet lacking = banked & ~list_banked_displays (&self, bank);

      add_entrance (&self, sl_panel_get_bank_id (card, bank), bank, FALSE, lacking);
      blanks |= lacking;
    }

  /* Even a panel with nothing to show needs a page that links can lead to. */
  if (!add_entrance (&self, card->id, first_bank, TRUE, banked & ~list_banked_displays (&self, first_bank)))
    {
      blanks = SL_DISPLAY_BIT (card->display);
      add_entrance (&self, card->id, NULL, FALSE, blanks);
    }

  for (guint i = 0; i < self.kit->n_displays; i++)
    if (blanks & SL_DISPLAY_BIT (self.kit->displays[i].number))
      add_blank (&self, &self.kit->displays[i]);
}
