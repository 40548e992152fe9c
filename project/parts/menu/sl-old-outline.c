/* Reads the outline of a version 1 menu, exactly as that release did. */
#include "project/parts/menu/sl-old-outline.h"

#include "project/model/sl-text.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define TAB_WIDTH 4
#define MAX_DEPTH 16
#define MAX_LINES 2000
#define MAX_PICKER_VALUES 101

/* The items that the next line could belong under, outermost first. */
typedef struct
{
  SlOldItem *items[MAX_DEPTH + 1];
  int indents[MAX_DEPTH + 1];
  guint depth;
} Ancestry;

static SlOldItem *
new_item (SlOldItem *parent, const char *label)
{
  SlOldItem *self = g_new0 (SlOldItem, 1);
  guint n_namesakes = 0;

  self->label = g_strdup (label);
  self->parent = parent;
  self->children = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_old_item_free);
  if (parent == NULL)
    {
      self->key = g_strdup ("");
      return self;
    }

  for (guint i = 0; i < parent->children->len; i++)
    n_namesakes += g_str_equal (sl_old_item_get_child (parent, i)->label, label);

  {
    /* With these escaped, no label can pass for a path or for one of the builder's own pages. */
    g_autofree char *escaped = g_uri_escape_string (label, " !\"$&'()*+,:;?@", TRUE);

    self->key = n_namesakes == 0 ? g_strdup_printf ("%s/%s", parent->key, escaped)
                                 : g_strdup_printf ("%s/%s#%u", parent->key, escaped, n_namesakes + 1);
  }
  g_ptr_array_add (parent->children, self);
  return self;
}

void
sl_old_item_free (SlOldItem *self)
{
  g_free (self->label);
  g_free (self->key);
  g_ptr_array_unref (self->children);
  g_free (self);
}

static int
fetch_number (const GMatchInfo *match, int group)
{
  g_autofree char *digits = g_match_info_fetch (match, group);

  return (int) g_ascii_strtoll (digits, NULL, 10);
}

static gboolean
parse_line (const GRegex *syntax, const char *line, Ancestry *ancestry, GError **error)
{
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *label = NULL;
  int indent = 0;
  SlOldItem *item;

  if (!g_regex_match (syntax, line, 0, &match))
    return TRUE;

  for (const char *at = line; g_unichar_isspace (g_utf8_get_char (at)); at = g_utf8_next_char (at))
    indent += *at == '\t' ? TAB_WIDTH : 1;
  while (indent <= ancestry->indents[ancestry->depth])
    ancestry->depth--;

  if (ancestry->depth == MAX_DEPTH)
    return sl_project_fail (error, _ ("A menu can be at most %d levels deep"), MAX_DEPTH);
  if (ancestry->items[ancestry->depth]->is_picker)
    return sl_project_fail (error, _ ("A value picker cannot have items under it"));

  label = g_match_info_fetch (match, 1);
  item = new_item (ancestry->items[ancestry->depth], label);
  ancestry->items[++ancestry->depth] = item;
  ancestry->indents[ancestry->depth] = indent;

  item->is_picker = g_match_info_get_match_count (match) > 2;
  if (!item->is_picker)
    return TRUE;

  item->min = fetch_number (match, 2);
  item->max = fetch_number (match, 3);
  return (item->max > item->min && item->max - item->min < MAX_PICKER_VALUES) ||
         sl_project_fail (error, _ ("A value picker must count up, through at most %d values"),
                          MAX_PICKER_VALUES);
}

SlOldItem *
sl_old_outline_parse (const char *text, GError **error)
{
  /* An optional bullet, a label, and an optional range. */
  g_autoptr (GRegex) syntax = g_regex_new ("^\\s*(?:[-*•]\\s+)?(\\S.*?)\\s*(?:\\[\\s*(-?[0-9]{1,6})\\s*(?:\\."
                                           "\\.\\.?|…|-|–|to)\\s*(-?[0-9]{1,6})\\s*\\])?\\s*$",
                                           0, 0, NULL);
  g_autofree char *savable = sl_text_make_savable_whole (text);
  g_auto (GStrv) lines = g_strsplit (savable, "\n", -1);
  g_autoptr (SlOldItem) root = new_item (NULL, NULL);
  Ancestry ancestry = { { root }, { -1 }, 0 };

  for (guint i = 0; lines[i] != NULL; i++)
    if (i == MAX_LINES ? !sl_project_fail (error, _ ("An outline can have at most %d lines"), MAX_LINES)
                       : !parse_line (syntax, lines[i], &ancestry, error))
      {
        g_prefix_error (error, _ ("Line %u: "), i + 1);
        return NULL;
      }

  if (root->children->len > 0)
    return g_steal_pointer (&root);

  sl_project_fail (error, _ ("Type the menu’s items, one on each line"));
  return NULL;
}
