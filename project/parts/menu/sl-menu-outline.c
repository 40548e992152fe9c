/* Reads a menu's lines as people type and paste them. */
#include "project/parts/menu/sl-menu-outline.h"

#include "project/model/sl-text.h"
#include "project/parts/menu/sl-menu-ids.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define TAB_WIDTH 4

#define NUMBER "([-+−–－]?(?:\\d+(?:[.,]\\d+)?|[.,]\\d+))"
#define UNIT "\\s*((?:[^\\d\\s.,;=+−–…~-][^=]*?){0,1}?)"
#define AS_FAR_AS "\\s*(?:\\.{2,3}|to|[-–—…~〜～])\\s*"
#define AND_THEN(words) "(?:[\\s,;]*(?:" words ")\\s*" NUMBER UNIT ")?"

typedef enum
{
  PATTERN_BRACKETS,
  PATTERN_RANGE,
  PATTERN_MEANT_AS_RANGE,
  PATTERN_KEYWORD,
  PATTERN_BULLET,
  PATTERN_NUMBERING,
  N_PATTERNS,
} Pattern;

static const char *const patterns[N_PATTERNS] = {
  [PATTERN_BRACKETS] = "^(.*?)\\s*[\\[［]\\s*([^\\[\\]［］]*?)\\s*[\\]］]\\s*$",
  [PATTERN_RANGE] = "(?i)^" NUMBER UNIT AS_FAR_AS NUMBER UNIT AND_THEN ("(?:in\\s+)?steps?(?:\\s+of)?|by")
      AND_THEN ("[=＝]|default") "$",
  [PATTERN_MEANT_AS_RANGE] = "(?i)^" NUMBER "(?:\\s*\\.\\.|" AS_FAR_AS NUMBER ")",
  [PATTERN_KEYWORD] = "(?i)\\b(?:steps?|by|default)\\s+\\S|\\.\\.|^(?:step|by|default)$",
  [PATTERN_BULLET] =
      "^(?:[-*+–—]\\s+|o\\t|[•◦▪▫■‣⁃·・●○]\\s*|\\(?(?:\\d+|[a-zA-Z])\\)\\s+|(?:[a-z]|[ivx]+)\\.\\s+)",
  [PATTERN_NUMBERING] = "^((?:(\\d+(?:\\.\\d+)*)\\.)?\\d+)(\\.?)\\s+",
};

/* The groups of PATTERN_RANGE. Each number is followed by its unit. */
enum
{
  GROUP_MIN = 1,
  GROUP_MAX = 3,
  GROUP_STEP = 5,
  GROUP_DEFAULT = 7,
};

/* NULL unless it matches. */
static GMatchInfo *
match (Pattern pattern, const char *text)
{
  static GRegex *compiled[N_PATTERNS];
  g_autoptr (GMatchInfo) info = NULL;

  if (g_once_init_enter (&compiled[pattern]))
    g_once_init_leave (&compiled[pattern], g_regex_new (patterns[pattern], 0, 0, NULL));
  return g_regex_match (compiled[pattern], text, 0, &info) ? g_steal_pointer (&info) : NULL;
}

static gboolean
matches (Pattern pattern, const char *text)
{
  g_autoptr (GMatchInfo) info = match (pattern, text);

  return info != NULL;
}

/* NULL if it is empty or took no part. */
static char *
dup_group (const GMatchInfo *info, int group)
{
  g_autofree char *text = g_match_info_fetch (info, group);

  return text != NULL && *text != '\0' ? g_steal_pointer (&text) : NULL;
}

static GArray *
new_lines (void)
{
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (SlMenuItem));

  g_array_set_clear_func (lines, (GDestroyNotify) sl_menu_item_clear);
  return lines;
}

static SlMenuItem *
add_line (GArray *lines, guint depth, const char *label)
{
  SlMenuItem item = sl_menu_item_make (NULL, depth, label);

  g_array_append_val (lines, item);
  return &g_array_index (lines, SlMenuItem, lines->len - 1);
}

static gboolean
refuse_range (const char *text, GError **error)
{
  return sl_project_fail (error, _ ("“%s” is not a range. Write one such as [0..100 step 5 = 50 %%]"), text);
}

static gboolean
read_figure (const GMatchInfo *info, int group, SlDecimal *number, SlMenuItem *item, GError **error)
{
  g_autofree char *digits = dup_group (info, group);
  g_autofree char *unit = dup_group (info, group + 1);

  if (digits != NULL && !sl_decimal_parse (digits, number, error))
    return FALSE;
  if (unit == NULL)
    return TRUE;
  if (matches (PATTERN_KEYWORD, unit))
    return refuse_range (g_match_info_get_string (info), error);
  if (item->unit != NULL && !g_str_equal (item->unit, unit))
    return sl_project_fail (error, _ ("The range has two units, “%s” and “%s”. Keep to one"), item->unit,
                            unit);

  g_free (item->unit);
  item->unit = g_steal_pointer (&unit);
  return TRUE;
}

/* A range that makes no sense, such as one with a step of 0, is kept for the build to report. */
static gboolean
read_range (const char *text, SlMenuItem *item, GError **error)
{
  g_autoptr (GMatchInfo) info = match (PATTERN_RANGE, text);
  g_autofree char *chosen = info != NULL ? dup_group (info, GROUP_DEFAULT) : NULL;
  SlRange *range = &item->range;

  if (info == NULL)
    return refuse_range (text, error);
  if (!read_figure (info, GROUP_MIN, &range->min, item, error) ||
      !read_figure (info, GROUP_MAX, &range->max, item, error))
    return FALSE;

  item->type = SL_ITEM_VALUE;
  range->step = (SlDecimal){ 1, MAX (range->min.n_decimals, range->max.n_decimals) };
  range->has_default = chosen != NULL;
  return read_figure (info, GROUP_STEP, &range->step, item, error) &&
         read_figure (info, GROUP_DEFAULT, &range->default_value, item, error);
}

/* Adds them after the last line, which is their item. */
static gboolean
read_choices (const char *text, GArray *lines, GError **error)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  g_auto (GStrv) labels = g_strsplit (text, "|", -1);
  char *chosen = strchr (labels[g_strv_length (labels) - 1], '=');
  guint picker = lines->len - 1;
  guint depth = g_array_index (lines, SlMenuItem, picker).depth + 1;
  g_autofree char *wanted = chosen != NULL ? g_utf8_casefold (g_strstrip (chosen + 1), -1) : NULL;
  const char *default_choice = NULL;

  if (chosen != NULL)
    *chosen = '\0';
  for (guint i = 0; labels[i] != NULL; i++)
    {
      g_autofree char *folded = g_utf8_casefold (g_strstrip (labels[i]), -1);
      const char *id;

      if (*labels[i] == '\0')
        continue;

      id = add_line (lines, depth, labels[i])->id = sl_menu_claim_id (ids, labels[i]);
      if (chosen == NULL || !g_str_equal (folded, wanted))
        continue;
      if (default_choice == NULL || g_str_equal (labels[i], chosen + 1))
        default_choice = id;
    }

  if (chosen != NULL && default_choice == NULL)
    return sl_project_fail (error, _ ("The default, “%s”, is not one of the choices"), chosen + 1);

  g_array_index (lines, SlMenuItem, picker).type = SL_ITEM_CHOICES;
  g_array_index (lines, SlMenuItem, picker).default_choice = default_choice;
  return TRUE;
}

/* Other brackets, as in "Level [dB]", are part of the label. */
static gboolean
read_line (const char *text, guint depth, GArray *lines, GError **error)
{
  g_autoptr (GMatchInfo) info = NULL;
  g_autofree char *label = NULL;
  g_autoptr (GString) inside = NULL;

  if (g_utf8_strlen (text, -1) > SL_MAX_TEXT_LENGTH)
    return sl_project_fail (error, _ ("A text can have up to %d characters"), SL_MAX_TEXT_LENGTH);

  info = match (PATTERN_BRACKETS, text);
  if (info != NULL)
    {
      g_autofree char *bracketed = g_match_info_fetch (info, 2);

      label = g_match_info_fetch (info, 1);
      inside = g_string_new (bracketed);
      g_string_replace (inside, "｜", "|", 0);
    }

  if (inside != NULL && strchr (inside->str, '|') != NULL)
    {
      add_line (lines, depth, label);
      return read_choices (inside->str, lines, error);
    }
  if (inside != NULL &&
      (matches (PATTERN_MEANT_AS_RANGE, inside->str) || matches (PATTERN_RANGE, inside->str)))
    return read_range (inside->str, add_line (lines, depth, label), error);

  add_line (lines, depth, text);
  return TRUE;
}

GArray *
sl_menu_parse_line (const char *text, GError **error)
{
  g_autofree char *savable = sl_text_make_savable_whole (text);
  g_autoptr (GArray) lines = new_lines ();

  return read_line (savable, 0, lines, error) ? g_steal_pointer (&lines) : NULL;
}

typedef struct
{
  GArray *lines;
  /* How far in each of the lists that are still open is. */
  GArray *indents;
  /* Such as "2.1", from the lines so far. */
  GHashTable *numbers;
  guint last_item;
} Reading;

static const char *
skip_indentation (const char *at, guint *column)
{
  for (; g_unichar_isspace (g_utf8_get_char (at)); at = g_utf8_next_char (at))
    if (*at == '\t')
      *column += TAB_WIDTH - *column % TAB_WIDTH;
    else
      *column += g_unichar_iswide (g_utf8_get_char (at)) ? 2 : 1;
  return at;
}

static const char *
get_rest (const GMatchInfo *info)
{
  int end;

  g_match_info_fetch_pos (info, 0, NULL, &end);
  return g_match_info_get_string (info) + end;
}

/* "1.5 bar" is a label, unless a line before it was number 1. */
static const char *
skip_marker (const Reading *self, const char *text, guint *n_outer_numbers)
{
  g_autoptr (GMatchInfo) bullet = match (PATTERN_BULLET, text);
  g_autoptr (GMatchInfo) numbering = match (PATTERN_NUMBERING, text);
  g_autofree char *outer = numbering != NULL ? dup_group (numbering, 2) : NULL;
  g_autofree char *point = numbering != NULL ? dup_group (numbering, 3) : NULL;
  char *number;

  if (bullet != NULL)
    return get_rest (bullet);
  if (point == NULL && (outer == NULL || !g_hash_table_contains (self->numbers, outer)))
    return text;

  number = dup_group (numbering, 1);
  for (const char *at = number; *at != '\0'; at++)
    *n_outer_numbers += *at == '.';
  g_hash_table_add (self->numbers, number);
  return get_rest (numbering);
}

/* A line that goes back to no earlier line's column joins the nearest list that is further in. */
static guint
find_depth (const Reading *self, guint64 indent)
{
  guint depth = self->indents->len;

  while (depth > 0 && g_array_index (self->indents, guint64, depth - 1) >= indent)
    depth--;
  g_array_set_size (self->indents, depth);
  g_array_append_val (self->indents, indent);
  return depth;
}

static gboolean
read_indented_line (Reading *self, const char *text, GError **error)
{
  guint column = 0;
  guint n_outer_numbers = 0;
  g_autofree char *label = g_strdup (skip_marker (self, skip_indentation (text, &column), &n_outer_numbers));
  const SlMenuItem *last =
      self->lines->len > 0 ? &g_array_index (self->lines, SlMenuItem, self->last_item) : NULL;
  guint depth;

  if (*g_strstrip (g_strdelimit (label, "\t", ' ')) == '\0')
    return TRUE;

  depth = find_depth (self, (guint64) column << 32 | n_outer_numbers);
  if (last != NULL && last->type != SL_ITEM_PLAIN && depth > last->depth)
    return sl_project_fail (error, _ ("“%s” has a range or choices, so “%s” cannot go under it"), last->label,
                            label);
  if (self->lines->len >= SL_MAX_PAGES)
    return sl_project_fail (error, _ ("A menu can have up to %d lines"), SL_MAX_PAGES);

  self->last_item = self->lines->len;
  return read_line (label, depth, self->lines, error);
}

static GStrv
split_into_lines (const char *text)
{
  static const char *const line_ends[] = { "\r\n", "\r", "\v", "\u2028", "\u2029" };
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autoptr (GString) plain = g_string_new (valid);
  g_autofree char *savable = NULL;

  g_string_replace (plain, "\uFEFF", "", 0);
  for (guint i = 0; i < G_N_ELEMENTS (line_ends); i++)
    g_string_replace (plain, line_ends[i], "\n", 0);
  savable = sl_text_make_savable_whole (plain->str);
  return g_strsplit (savable, "\n", -1);
}

GArray *
sl_menu_parse_outline (const char *text, GError **error)
{
  g_auto (GStrv) texts = split_into_lines (text);
  g_autoptr (GArray) lines = new_lines ();
  g_autoptr (GArray) indents = g_array_new (FALSE, FALSE, sizeof (guint64));
  g_autoptr (GHashTable) numbers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reading reading = { lines, indents, numbers };

  for (guint i = 0; texts[i] != NULL; i++)
    if (!read_indented_line (&reading, texts[i], error))
      {
        g_prefix_error (error, _ ("Line %u: "), i + 1);
        return NULL;
      }

  if (lines->len == 0)
    {
      sl_project_fail (error, _ ("The text has only empty lines"));
      return NULL;
    }
  return g_steal_pointer (&lines);
}
