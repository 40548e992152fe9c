/* An indented list of a menu's items, as a tree. */
#include "project/menu/sl-outline.h"

#include "project/model/sl-text.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define TAB_WIDTH 4
#define MAX_DEPTH 16
#define MAX_LINES 2000

/* The items that the next line could belong under, outermost first. */
typedef struct
{
  SlItem *items[MAX_DEPTH + 1];
  int indents[MAX_DEPTH + 1];
  guint depth;
} Ancestry;

static SlItem *
new_item (SlItem *parent, const char *label)
{
  SlItem *self = g_new0 (SlItem, 1);
  guint n_namesakes = 0;

  self->label = g_strdup (label);
  self->parent = parent;
  self->children = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_item_free);
  if (parent == NULL)
    {
      self->key = g_strdup ("");
      return self;
    }

  for (guint i = 0; i < parent->children->len; i++)
    n_namesakes += g_str_equal (sl_item_get_child (parent, i)->label, label);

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
sl_item_free (SlItem *self)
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
  SlItem *item;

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
  return (item->max > item->min && item->max - item->min < SL_MAX_PICKER_VALUES) ||
         sl_project_fail (error, _ ("A value picker must count up, through at most %d values"),
                          SL_MAX_PICKER_VALUES);
}

SlItem *
sl_outline_parse (const char *text, GError **error)
{
  /* An optional bullet, a label, and an optional range. */
  g_autoptr (GRegex) syntax = g_regex_new ("^\\s*(?:[-*•]\\s+)?(\\S.*?)\\s*(?:\\[\\s*(-?[0-9]{1,6})\\s*(?:\\."
                                           "\\.\\.?|…|-|–|to)\\s*(-?[0-9]{1,6})\\s*\\])?\\s*$",
                                           0, 0, NULL);
  g_autofree char *savable = sl_text_make_savable_whole (text);
  g_auto (GStrv) lines = g_strsplit (savable, "\n", -1);
  g_autoptr (SlItem) root = new_item (NULL, NULL);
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

/* Parents come before their children. */
static GPtrArray *
flatten (SlItem *root)
{
  GPtrArray *items = g_ptr_array_new ();

  g_ptr_array_add (items, root);
  for (guint i = 0; i < items->len; i++)
    g_ptr_array_extend (items, ((SlItem *) items->pdata[i])->children, NULL, NULL);
  return items;
}

static void
continue_namesake (SlItem *item, const GPtrArray *candidates)
{
  for (guint i = 0; item->earlier == NULL && i < candidates->len; i++)
    {
      SlItem *candidate = candidates->pdata[i];

      if (!candidate->is_continued && g_strcmp0 (candidate->label, item->label) == 0)
        {
          item->earlier = candidate;
          candidate->is_continued = TRUE;
        }
    }
}

static gboolean
is_label_waiting (const GPtrArray *items, const char *label)
{
  for (guint i = 0; i < items->len; i++)
    {
      const SlItem *item = items->pdata[i];

      if (item->earlier == NULL && g_strcmp0 (item->label, label) == 0)
        return TRUE;
    }

  return FALSE;
}

/* An item was reworded if it stands where one has vanished: after the same neighbour, or first. */
static void
continue_reworded (SlItem *item, const GPtrArray *new_items)
{
  const SlItem *parent = item->parent->earlier;
  guint position = 0;
  guint earlier_position = 0;
  SlItem *vanished;

  g_ptr_array_find (item->parent->children, item, &position);
  if (parent == NULL ||
      (position > 0 &&
       !g_ptr_array_find (parent->children, sl_item_get_child (item->parent, position - 1)->earlier,
                          &earlier_position)))
    return;

  earlier_position += position > 0;
  vanished = earlier_position < parent->children->len ? sl_item_get_child (parent, earlier_position) : NULL;
  if (vanished != NULL && !vanished->is_continued && !is_label_waiting (new_items, vanished->label))
    {
      item->earlier = vanished;
      vanished->is_continued = TRUE;
    }
}

void
sl_outline_match (SlItem *before, SlItem *after)
{
  g_autoptr (GPtrArray) old_items = flatten (before);
  g_autoptr (GPtrArray) new_items = flatten (after);

  after->earlier = before;
  before->is_continued = TRUE;

  /* First what has stayed in its list, then level by level what has moved or been reworded. */
  for (gboolean is_second_pass = FALSE; is_second_pass <= TRUE; is_second_pass++)
    for (guint i = 0; i < new_items->len; i++)
      {
        const SlItem *parent = new_items->pdata[i];

        for (guint j = 0; parent->earlier != NULL && j < parent->children->len; j++)
          continue_namesake (sl_item_get_child (parent, j), parent->earlier->children);

        for (guint j = 0; is_second_pass && j < parent->children->len; j++)
          {
            SlItem *item = sl_item_get_child (parent, j);

            continue_namesake (item, old_items);
            if (item->earlier == NULL)
              continue_reworded (item, new_items);
          }
      }
}
