/* Finds what is wrong with a panel, before any of it is drawn. */
#include "project/expand/sl-part-job.h"
#include "project/parts/panel/sl-panel-private.h"

#include <glib/gi18n.h>

typedef struct
{
  SlPartJob *job;
  const SlPage *card;
  const SlPanel *panel;
  const SlKit *kit;
  guint n_addresses_taken;
  gboolean is_full;
  gboolean has_said_mute;
} Check;

static void report (const Check *self, SlSeverity severity, const char *code, const SlPanelKey *key,
                    const char *format, ...) G_GNUC_PRINTF (5, 6);

/* About @key, or without one about the whole panel. */
static void
report (const Check *self, SlSeverity severity, const char *code, const SlPanelKey *key, const char *format,
        ...)
{
  const char *id = key != NULL ? sl_id_join (self->card->id, key->id) : self->card->id;
  g_autofree char *text = NULL;
  g_autofree char *message = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (key != NULL)
    message = g_strdup_printf (_ ("Key “%s” (%s): %s"), key->look.label, id, text);
  else
    message = g_strdup_printf (_ ("Panel “%s” (%s): %s"), sl_page_get_title (self->card), id, text);
  sl_part_job_report (self->job, severity, code, id, key != NULL ? key->line : self->card->line, message);
}

static gboolean
check_place (const Check *self, const SlPanelKey *key, const gboolean *is_usable)
{
  if (sl_kit_get_pushbutton (self->kit, key->display) == NULL)
    {
      report (self, SL_SEVERITY_ERROR, "no-such-key", key,
              _ ("It is on display %u, which the %s does not have. Move it to another key"), key->display,
              self->kit->name);
      return FALSE;
    }

  for (const SlPanelKey *other = sl_panel_get_key (self->panel, 0); other < key; other++)
    {
      gboolean is_beside = other->bank == key->bank || other->bank == NULL || key->bank == NULL;

      if (other->display == key->display && is_beside && is_usable[other - sl_panel_get_key (self->panel, 0)])
        {
          report (self, SL_SEVERITY_ERROR, "double-key", key,
                  _ ("It is on display %u at the same time as “%s”. Move one of them"), key->display,
                  other->id);
          return FALSE;
        }
    }
  return TRUE;
}

static gboolean
take_addresses (Check *self, const SlPanelKey *key)
{
  guint n_addresses = sl_kit_get_pushbutton (self->kit, key->display)->bank->last_address;

  self->n_addresses_taken += sl_panel_key_count_states (key);
  self->is_full = self->n_addresses_taken > n_addresses;
  if (self->is_full)
    report (self, SL_SEVERITY_ERROR, "no-room", key,
            _ ("Too many addresses: with it, the keys’ states need more than the %u that the %s has. Use "
               "fewer keys "
               "or choices"),
            n_addresses, self->kit->name);
  return !self->is_full;
}

static void
check_string (Check *self, const SlPanelKey *key, const char *text)
{
  const SlSetting *setting = sl_kit_get_press_string (self->kit);
  g_autoptr (SlSetup) setup = NULL;
  g_autoptr (GError) error = NULL;

  if (text == NULL || *text == '\0')
    return;

  if (setting == NULL)
    {
      if (!self->has_said_mute)
        report (
            self, SL_SEVERITY_WARNING, "no-strings", key,
            _ ("The %s cannot send strings, so neither this key’s nor any other’s is sent. The host is still "
               "told of each press"),
            self->kit->name);
      self->has_said_mute = TRUE;
      return;
    }

  setup = sl_setup_new ();
  if (!sl_setup_set_from_text (setup, setting, 0, text, &error))
    report (self, SL_SEVERITY_ERROR, "bad-string", key, _ ("It cannot send “%s”. %s"), text, error->message);
}

static void
check_radio (const Check *self, const SlPanelKey *key)
{
  if (key->group == NULL)
    {
      report (self, SL_SEVERITY_ERROR, "no-group", key, _ ("A radio key needs a group. Name one"));
      return;
    }
  if (sl_panel_find_key (self->panel, key->group) >= 0)
    report (self, SL_SEVERITY_ERROR, "id-clash", key,
            _ ("Its group, “%s”, has the id of a key. Rename one of them"), key->group);

  for (const SlPanelKey *other = sl_panel_get_key (self->panel, 0); other < key; other++)
    {
      if (other->type != SL_KEY_RADIO || other->group != key->group)
        continue;

      if (other->starts_on && key->starts_on)
        report (self, SL_SEVERITY_ERROR, "bad-default", key,
                _ ("It starts on, and so does “%s” of the same group. Choose one"), other->id);
      else if ((other->bank == NULL) != (key->bank == NULL))
        report (self, SL_SEVERITY_ERROR, "split-group", key,
                _ ("Of it and “%s”, one is always there and one is in a bank, so they cannot be in one "
                   "group. Move "
                   "one of them"),
                other->id);
      else
        continue;
      return;
    }
}

static void
check_cycle (Check *self, const SlPanelKey *key)
{
  gboolean is_found = key->default_choice == NULL;

  for (guint i = 0; i < key->choices->len; i++)
    {
      is_found |= sl_panel_key_get_choice (key, i)->id == key->default_choice;
      check_string (self, key, sl_panel_key_get_choice (key, i)->send);
    }

  if (key->choices->len == 0)
    report (self, SL_SEVERITY_ERROR, "no-choices", key, _ ("It has no choices to cycle through. Add some"));
  else if (!is_found)
    report (self, SL_SEVERITY_ERROR, "bad-default", key,
            _ ("Its default, “%s”, is not the id of one of its choices. Name one of them"),
            key->default_choice);
}

static void
check_type (Check *self, const SlPanelKey *key)
{
  check_string (self, key, key->send);

  if (key->type == SL_KEY_TOGGLE)
    check_string (self, key, key->send_off);
  else if (key->type == SL_KEY_RADIO)
    check_radio (self, key);
  else if (key->type == SL_KEY_CYCLE)
    check_cycle (self, key);
  else if (key->type == SL_KEY_BANK && key->target_bank == NULL)
    report (self, SL_SEVERITY_ERROR, "no-such-bank", key,
            _ ("It does not say which bank it shows. Choose one"));
  else if (key->type == SL_KEY_BANK && sl_panel_find_bank (self->panel, key->target_bank) < 0)
    report (self, SL_SEVERITY_ERROR, "no-such-bank", key,
            _ ("It shows the bank “%s”, but there is no such bank. Choose another"), key->target_bank);
}

static gboolean
can_leave (const Check *self, const char *bank)
{
  for (guint i = 0; i < self->panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self->panel, i);
      gboolean changes_bank = key->type == SL_KEY_BANK && key->target_bank != bank;

      if ((key->bank == bank || key->bank == NULL) && changes_bank)
        return TRUE;
    }
  return FALSE;
}

/* NULL if there is none. */
static const SlPanelKey *
find_way_in (const Check *self, const char *bank)
{
  for (guint i = 0; i < self->panel->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self->panel, i);

      if (key->type == SL_KEY_BANK && key->target_bank == bank && key->bank != bank)
        return key;
    }
  return NULL;
}

/* A host can show any bank by itself. */
static void
check_banks (const Check *self)
{
  for (guint i = 0;
       self->panel->banks->len > 1 && !self->card->is_shown_by_host && i < self->panel->banks->len; i++)
    {
      const char *bank = sl_panel_get_bank (self->panel, i)->id;
      const SlPanelKey *way_in = find_way_in (self, bank);

      if (way_in == NULL && i > 0)
        report (self, SL_SEVERITY_WARNING, "unreachable", NULL,
                _ ("No key shows the bank “%s”. Add a bank key for it"), bank);
      else if (way_in != NULL && !can_leave (self, bank))
        report (self, SL_SEVERITY_WARNING, "dead-end", way_in,
                _ ("It shows the bank “%s”, which cannot be left. Add a bank key there"), bank);
    }
}

gboolean *
sl_panel_check (SlPartJob *job, const SlPage *card)
{
  Check check = { job, card, sl_page_get_panel (card), sl_part_job_get_kit (job) };
  gboolean *is_usable = g_new0 (gboolean, check.panel->keys->len + 1);

  if (sl_kit_get_pushbutton (check.kit, 1) == NULL)
    {
      report (&check, SL_SEVERITY_ERROR, "panel-needs-keys", NULL,
              _ ("A panel needs pushbuttons, and the %s has none. Use a menu, or another kit"),
              check.kit->name);
      return is_usable;
    }

  if (check.panel->keys->len == 0)
    report (&check, SL_SEVERITY_WARNING, "empty-panel", NULL, _ ("It has no keys. Add one"));
  for (guint i = 0; i < check.panel->keys->len && !check.is_full; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (check.panel, i);

      is_usable[i] = check_place (&check, key, is_usable) && take_addresses (&check, key);
      check_type (&check, key);
    }
  check_banks (&check);
  return is_usable;
}
