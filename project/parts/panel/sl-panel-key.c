/* A panel's keys, and their states and looks. */
#include "project/model/sl-text.h"
#include "project/parts/panel/sl-panel.h"

#include <glib/gi18n.h>

const char *const sl_key_type_ids[] = { "button", "toggle", "radio", "cycle", "bank", NULL };

const char *
sl_key_type_get_label (SlKeyType self)
{
  static const char *const labels[SL_N_KEY_TYPES] = {
    NC_ ("key type", "Button"), NC_ ("key type", "Toggle"), NC_ ("key type", "Radio"),
    NC_ ("key type", "Cycle"),  NC_ ("key type", "Bank"),
  };

  return g_dpgettext2 (NULL, "key type", labels[self]);
}

SlKeyLook
sl_key_look_make (void)
{
  return (SlKeyLook){ .color = SL_NO_COLOR, .text_color = SL_NO_COLOR };
}

SlKeyLook
sl_key_look_copy (const SlKeyLook *self)
{
  SlKeyLook copy = *self;

  copy.label = g_strdup (self->label);
  if (copy.drawing != NULL)
    sl_frame_ref (copy.drawing);
  return copy;
}

void
sl_key_look_clear (SlKeyLook *self)
{
  g_clear_pointer (&self->label, g_free);
  g_clear_pointer (&self->drawing, sl_frame_unref);
}

void
sl_key_look_set_label (SlKeyLook *self, const char *label)
{
  char *savable = label != NULL ? sl_text_make_savable (label) : NULL;

  g_free (self->label);
  self->label = savable;
}

static void
clear_choice (SlKeyChoice *self)
{
  sl_key_look_clear (&self->look);
  g_free (self->send);
}

static GArray *
new_choices (void)
{
  GArray *choices = g_array_new (FALSE, FALSE, sizeof (SlKeyChoice));

  g_array_set_clear_func (choices, (GDestroyNotify) clear_choice);
  return choices;
}

SlPanelKey
sl_panel_key_make (const char *id, const char *bank, guint display, const char *label)
{
  SlPanelKey key = { .id = g_intern_string (id),
                     .bank = g_intern_string (bank),
                     .display = display,
                     .look = sl_key_look_make (),
                     .on_look = sl_key_look_make (),
                     .choices = new_choices () };

  key.look.label = sl_text_make_savable (label);
  return key;
}

SlPanelKey
sl_panel_key_copy (const SlPanelKey *self)
{
  SlPanelKey copy = *self;

  copy.look = sl_key_look_copy (&self->look);
  copy.on_look = sl_key_look_copy (&self->on_look);
  copy.send = g_strdup (self->send);
  copy.send_off = g_strdup (self->send_off);
  copy.choices = new_choices ();
  for (guint i = 0; i < self->choices->len; i++)
    {
      const SlKeyChoice *choice = sl_panel_key_get_choice (self, i);
      SlKeyChoice choice_copy = { choice->id, sl_key_look_copy (&choice->look), g_strdup (choice->send) };

      g_array_append_val (copy.choices, choice_copy);
    }
  return copy;
}

void
sl_panel_key_clear (SlPanelKey *self)
{
  sl_key_look_clear (&self->look);
  sl_key_look_clear (&self->on_look);
  g_clear_pointer (&self->send, g_free);
  g_clear_pointer (&self->send_off, g_free);
  g_clear_pointer (&self->choices, g_array_unref);
}

SlKeyChoice *
sl_panel_key_add_choice (SlPanelKey *self, const char *id, const char *label)
{
  SlKeyChoice choice = { g_intern_string (id), sl_key_look_make () };

  choice.look.label = sl_text_make_savable (label);
  g_array_append_val (self->choices, choice);
  return sl_panel_key_get_choice (self, self->choices->len - 1);
}

static gboolean
has_on_and_off (const SlPanelKey *self)
{
  return self->type == SL_KEY_TOGGLE || self->type == SL_KEY_RADIO;
}

static gboolean
has_choices (const SlPanelKey *self)
{
  return self->type == SL_KEY_CYCLE && self->choices->len > 0;
}

guint
sl_panel_key_count_states (const SlPanelKey *self)
{
  if (has_choices (self))
    return self->choices->len;
  return has_on_and_off (self) ? 2 : 1;
}

SlKeyLook *
sl_panel_key_get_look (const SlPanelKey *self, guint state)
{
  if (has_choices (self))
    return &sl_panel_key_get_choice (self, state)->look;
  return (SlKeyLook *) (state > 0 ? &self->on_look : &self->look);
}

const char *
sl_panel_key_get_state_label (const SlPanelKey *self, guint state)
{
  if (has_on_and_off (self))
    return state > 0 ? _ ("On") : _ ("Off");
  return sl_panel_key_get_look (self, state)->label;
}

static char *
describe_cycle (const SlPanelKey *key)
{
  g_autoptr (GString) choices = g_string_new (NULL);

  for (guint i = 0; i < key->choices->len; i++)
    g_string_append_printf (choices, "%s%s", i > 0 ? ", " : "", sl_panel_key_get_state_label (key, i));
  return g_strdup_printf (_ ("Cycles through %s"), choices->str);
}

static char *
describe_press (const SlPanel *self, const SlPanelKey *key)
{
  if (key->type == SL_KEY_TOGGLE)
    return g_strdup (_ ("Turns on or off"));
  if (key->type == SL_KEY_RADIO && key->group != NULL)
    return g_strdup_printf (_ ("One of the group “%s”"), key->group);
  if (has_choices (key))
    return describe_cycle (key);
  if (key->type == SL_KEY_BANK && key->target_bank != NULL)
    return g_strdup_printf (_ ("Shows the bank “%s”"), sl_panel_get_bank_label (self, key->target_bank));
  return g_strdup (sl_key_type_get_label (key->type));
}

char *
sl_panel_describe_key (const SlPanel *self, const SlPanelKey *key)
{
  g_autofree char *press = describe_press (self, key);

  if (key->bank != NULL || self->banks->len == 0)
    return g_steal_pointer (&press);
  /* Translators: %s says what a press of a key does */
  return g_strdup_printf (_ ("%s; in every bank"), press);
}

static const SlPanelKey *
find_group_default (const SlPanel *self, const char *group)
{
  const SlPanelKey *first = NULL;

  for (guint i = 0; i < self->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self, i);

      if (key->type != SL_KEY_RADIO || key->group != group)
        continue;
      if (key->starts_on)
        return key;
      if (first == NULL)
        first = key;
    }
  return first;
}

guint
sl_panel_get_default_state (const SlPanel *self, const SlPanelKey *key)
{
  if (key->type == SL_KEY_TOGGLE)
    return key->starts_on ? 1 : 0;
  if (key->type == SL_KEY_RADIO)
    return find_group_default (self, key->group) == key ? 1 : 0;

  for (guint i = 0; key->type == SL_KEY_CYCLE && i < key->choices->len; i++)
    if (sl_panel_key_get_choice (key, i)->id == key->default_choice)
      return i;
  return 0;
}

const char *
sl_panel_get_page_id (const SlPage *card, const SlPanelKey *key, guint state)
{
  const char *id = sl_id_join (card->id, key->id);

  if (has_choices (key))
    return sl_id_join (id, sl_panel_key_get_choice (key, state)->id);
  if (has_on_and_off (key))
    return sl_id_join (id, state > 0 ? SL_KEY_ON_ID : SL_KEY_OFF_ID);
  return id;
}
