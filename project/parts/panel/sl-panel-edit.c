/* Finding, adding and naming keys. */
#include "project/model/sl-text.h"
#include "project/parts/panel/sl-panel-banks.h"
#include "project/parts/panel/sl-panel-edit-private.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_NAMES 3

char *
sl_join_names (const GPtrArray *names)
{
  g_autoptr (GString) text = g_string_new (NULL);
  guint n_more = names->len - MIN (names->len, MAX_NAMES);

  for (guint i = 0; i < names->len - n_more; i++)
    {
      g_string_append (text, i > 0 ? ", " : "");
      g_string_append_printf (text, _ ("“%s”"), (const char *) names->pdata[i]);
    }
  if (n_more == 0)
    return g_strdup (text->str);
  return g_strdup_printf (ngettext ("%s and %u more", "%s and %u more", n_more), text->str, n_more);
}

int
sl_panel_find_key_on (const SlPanel *self, const char *bank, guint display)
{
  for (guint i = 0; i < self->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self, i);

      if (key->display == display && (key->bank == NULL || key->bank == bank))
        return (int) i;
    }
  return -1;
}

GArray *
sl_panel_list_selected (const SlPanel *self, const SlKeySelection *selection)
{
  GArray *positions = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint display = sl_display_set_find_from (selection->displays, 1); display != 0;
       display = sl_display_set_find_from (selection->displays, display + 1))
    {
      int position = sl_panel_find_key_on (self, selection->bank, display);

      if (position >= 0)
        g_array_append_val (positions, position);
    }
  return positions;
}

SlDisplaySet
sl_panel_list_free_displays (const SlPanel *self, const SlKit *kit, const char *bank)
{
  SlDisplaySet displays = sl_kit_list_pushbuttons (kit);

  for (guint i = 0; i < self->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self, i);

      if (bank == NULL || key->bank == NULL || key->bank == bank)
        displays &= ~SL_DISPLAY_BIT (key->display);
    }
  return displays;
}

int
sl_panel_find_stray_key (const SlPanel *self, const SlKit *kit, const char *bank)
{
  SlDisplaySet vacant = sl_kit_list_pushbuttons (kit);

  for (guint i = 0; i < self->keys->len; i++)
    {
      const SlPanelKey *key = sl_panel_get_key (self, i);

      if (key->bank != NULL && key->bank != bank)
        continue;
      if ((vacant & SL_DISPLAY_BIT (key->display)) == 0)
        return (int) i;
      vacant &= ~SL_DISPLAY_BIT (key->display);
    }
  return -1;
}

SlPage *
sl_project_add_panel (SlProject *self, GError **error)
{
  const char *id = sl_project_make_id (self, NULL, "panel");

  if (sl_kit_list_pushbuttons (self->kit) == 0)
    {
      sl_project_fail (error,
                       _ ("A panel needs pushbuttons, and the %s has none. Use a menu, or another kit"),
                       self->kit->name);
      return NULL;
    }

  sl_project_take_page (self, sl_panel_card_new (id, self->kit, _ ("Panel")));
  sl_project_add_bank (self, id, _ ("Main"));
  return sl_project_edit_page (self, id);
}

static gboolean
is_id_taken (const SlProject *self, const char *card_id, const char *id)
{
  const SlPanel *panel = sl_project_get_panel (self, card_id);

  return sl_panel_find_key (panel, id) >= 0 || sl_panel_find_group (panel, id) != NULL ||
         sl_project_find_page (self, sl_id_join (card_id, id)) != NULL;
}

const char *
sl_project_make_key_id (const SlProject *self, const char *card_id, const char *name, const char *own_id)
{
  g_autofree char *from_name = sl_text_make_identifier (name);
  const char *stem = *from_name != '\0' ? from_name : "key";
  const char *id = g_intern_string (stem);

  for (guint number = 2; id != own_id && is_id_taken (self, card_id, id); number++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s-%u", stem, number);

      id = g_intern_string (numbered);
    }
  return id;
}

gboolean
sl_project_check_key_id (const SlProject *self, const char *card_id, const char *id, GError **error)
{
  if (!sl_text_is_identifier (id) || strpbrk (id, ".:") != NULL)
    return sl_project_fail (error,
                            _ ("An identifier is one word, without spaces, dots, colons or semicolons"));
  if (g_utf8_strlen (id, -1) > SL_MAX_TEXT_LENGTH)
    return sl_project_fail (error, _ ("A text can have up to %d characters"), SL_MAX_TEXT_LENGTH);
  if (is_id_taken (self, card_id, g_intern_string (id)))
    return sl_project_fail (error, _ ("That identifier is in use"));
  return TRUE;
}

SlPanelKey *
sl_project_edit_key (SlProject *self, const char *card_id, const char *key_id)
{
  SlPanel *panel = sl_project_edit_panel (self, card_id);
  int position = sl_panel_find_key (panel, key_id);

  g_assert (position >= 0);
  return sl_panel_get_key (panel, position);
}

SlPanelKey *
sl_project_add_key (SlProject *self, const char *card_id, const char *bank, guint display, const char *label)
{
  SlPanelKey key =
      sl_panel_key_make (sl_project_make_key_id (self, card_id, label, NULL), bank, display, label);
  SlPanel *panel = sl_project_edit_panel (self, card_id);

  g_array_append_val (panel->keys, key);
  sl_panel_sort_keys (panel);
  return sl_project_edit_key (self, card_id, key.id);
}

void
sl_project_change_key_id (SlProject *self, const char *card_id, const char *key_id, const char *new_id)
{
  SlPage *card = sl_project_edit_page (self, card_id);
  int exit = sl_page_find_port_link (card, key_id);

  new_id = g_intern_string (new_id);
  if (new_id == key_id)
    return;

  if (exit >= 0)
    sl_page_get_link (card, exit)->port = new_id;
  sl_project_edit_key (self, card_id, key_id)->id = new_id;
  sl_project_redirect (self, sl_id_join (card_id, key_id), sl_id_join (card_id, new_id));
}
