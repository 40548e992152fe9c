/* A line of the outliner, in words. */
#include "widgets/parts/menu/sl-item-words.h"

#include "project/render/sl-icons.h"
#include "widgets/parts/sl-target-list.h"

#include <glib/gi18n.h>

gboolean
sl_menu_is_default_choice (const SlMenu *menu, guint position)
{
  int picker = sl_menu_get_parent (menu, position);
  const char *chosen = sl_menu_get_item (menu, picker)->default_choice;

  return chosen != NULL ? chosen == sl_menu_get_item (menu, position)->id : (int) position == picker + 1;
}

static char *
summarize_range (const SlMenuItem *item)
{
  g_autofree char *min = sl_decimal_to_text (item->range.min);
  g_autofree char *max = sl_decimal_to_text (item->range.max);
  g_autofree char *step = sl_decimal_to_text (item->range.step);
  g_autofree char *chosen = sl_decimal_to_text (item->range.default_value);
  GString *text = g_string_new (NULL);

  /* Translators: a range of values, such as "0 to 100" */
  g_string_printf (text, _ ("%s to %s"), min, max);
  if (item->unit != NULL)
    g_string_append_printf (text, " %s", item->unit);
  if (!g_str_equal (step, "1"))
    g_string_append_printf (text, _ (" · step %s"), step);
  if (item->range.has_default)
    g_string_append_printf (text, _ (" · default %s"), chosen);
  return g_string_free (text, FALSE);
}

static char *
summarize_list (const SlMenu *menu, guint position)
{
  guint end = sl_menu_get_end (menu, position);
  guint n_lines = 0;

  for (guint i = position + 1; i < end; i = sl_menu_get_end (menu, i))
    n_lines++;
  if (sl_menu_get_item (menu, position)->type == SL_ITEM_CHOICES)
    return g_strdup_printf (ngettext ("%u choice", "%u choices", n_lines), n_lines);
  return g_strdup_printf (ngettext ("%u item", "%u items", n_lines), n_lines);
}

char *
sl_outliner_summarize_line (SlOutliner *self, guint line)
{
  const SlPage *card = sl_outliner_get_card (self);
  const SlMenu *menu = sl_page_get_menu (card);
  guint position = sl_outliner_get_line (self, line)->place.position;
  const SlMenuItem *item = sl_menu_get_item (menu, position);
  int link = sl_menu_is_choice (menu, position) ? -1 : sl_page_find_port_link (card, item->id);

  if (link >= 0)
    {
      g_autofree char *name =
          sl_target_dup_name (sl_outliner_get_document (self), sl_page_get_link (card, link)->target);

      return g_strconcat ("→ ", name, NULL);
    }
  if (item->type == SL_ITEM_VALUE)
    return summarize_range (item);
  if (item->type == SL_ITEM_CHOICES || sl_outliner_get_line (self, line)->is_folded)
    return summarize_list (menu, position);
  return NULL;
}

static void
add_phrase (GString *text, const char *phrase)
{
  if (phrase != NULL)
    g_string_append_printf (text, ", %s", phrase);
}

char *
sl_outliner_describe_line (SlOutliner *self, guint line)
{
  const SlOutlinerLine *shown = sl_outliner_get_line (self, line);
  const SlMenu *menu = sl_page_get_menu (sl_outliner_get_card (self));
  guint position = shown->place.position;
  GString *text = g_string_new (NULL);
  g_autofree char *summary = NULL;
  g_autofree char *icon = NULL;
  const SlProblem *problem;

  g_string_printf (text, shown->is_draft ? _ ("New item, level %u") : _ ("Level %u"), shown->place.depth + 1);
  if (line == sl_outliner_get_current (self))
    add_phrase (text, sl_outliner_get_refusal (self));
  if (shown->is_draft)
    return g_string_free (text, FALSE);

  summary = sl_outliner_summarize_line (self, line);
  problem = sl_outliner_get_problem (self, (int) position);
  if (sl_menu_get_item (menu, position)->icon != NULL)
    icon = sl_icon_dup_label (sl_icon_find (sl_menu_get_item (menu, position)->icon));

  if (sl_menu_is_choice (menu, position))
    add_phrase (text, sl_menu_is_default_choice (menu, position) ? _ ("default choice") : _ ("choice"));
  if (sl_menu_get_end (menu, position) > position + 1)
    add_phrase (text, shown->is_folded ? _ ("collapsed") : _ ("expanded"));
  add_phrase (text, summary);
  add_phrase (text, icon);
  add_phrase (text, problem != NULL ? problem->message : NULL);
  return g_string_free (text, FALSE);
}
