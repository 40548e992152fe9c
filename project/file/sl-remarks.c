/* Keeps a file's comments through editing and saving. */
#include "project/file/sl-remarks.h"

#include <string.h>

#define SEPARATOR '\1'
#define INDENT "  "

typedef enum
{
  /* On a line of its own. */
  BEFORE_ELEMENT,
  /* On the line of the start tag, and on that of the end tag. */
  BESIDE_START,
  BESIDE_END,
  LAST_INSIDE,
  AFTER_ROOT,
} Place;

typedef struct
{
  char *markup;
  char *path;
  Place place;
  /* The line of the page that it was in or on, by which that page is known after its id has changed. */
  guint page_line;
} Remark;

static void
free_remark (Remark *self)
{
  g_free (self->markup);
  g_free (self->path);
  g_free (self);
}

static char *
dup_step (const SlElement *node)
{
  static const char *const identities[] = { "id", "key", "language", "source", "role", "page", "on", "name" };
  g_autofree char *name = g_ascii_strdown (node->name, -1);
  g_autofree char *value = NULL;

  for (guint i = 0; value == NULL && i < G_N_ELEMENTS (identities); i++)
    value = g_strdup (sl_xml_get (node, identities[i]));

  /* An outline is a <menu> in one version of the format, and an <outline> in the next. */
  return g_strconcat (g_str_equal (name, "outline") ? "menu" : name, " ",
                      value != NULL ? g_strstrip (value) : "", NULL);
}

/* An item keeps its id as it moves to another list, and a key as it moves to another bank. */
static gboolean
is_mere_grouping (const SlElement *outer, const SlElement *node)
{
  return (sl_xml_is (node, "item") && sl_xml_is (outer, "item")) || sl_xml_is (outer, "bank");
}

/* From each element to its path.  */
static GHashTable *
list_paths (const SlXml *xml)
{
  GHashTable *paths = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autoptr (GHashTable) counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < xml->elements->len; i++)
    {
      const SlElement *node = xml->elements->pdata[i];
      const SlElement *outer = node->parent;
      g_autofree char *step = dup_step (node);
      char *stem;
      guint count;

      while (outer != NULL && is_mere_grouping (outer, node))
        outer = outer->parent;

      stem = g_strdup_printf (
          "%s%c%s", outer != NULL ? (const char *) g_hash_table_lookup (paths, outer) : "", SEPARATOR, step);
      count = GPOINTER_TO_UINT (g_hash_table_lookup (counts, stem));
      g_hash_table_insert (paths, (gpointer) node, g_strdup_printf ("%s %u", stem, count));
      g_hash_table_replace (counts, stem, GUINT_TO_POINTER (count + 1));
    }
  return paths;
}

static const SlElement *
find_anchor (const SlXml *xml, const SlXmlComment *comment, Place *place)
{
  const SlElement *root = xml->elements->pdata[0];
  const SlElement *first = comment->parent != NULL ? comment->parent->first_child : root;
  const SlElement *next = comment->previous != NULL ? comment->previous->next : first;

  *place = BESIDE_END;
  if (comment->previous != NULL && comment->previous->end_line == comment->line)
    return comment->previous;
  if (comment->parent != NULL && comment->parent->text[strspn (comment->parent->text, SL_XML_SPACE)] != '\0')
    return comment->parent;

  *place = BESIDE_START;
  if (comment->previous == NULL && comment->parent != NULL && comment->parent->line == comment->line)
    return comment->parent;

  *place = BEFORE_ELEMENT;
  if (next != NULL)
    return next;

  *place = comment->parent != NULL ? LAST_INSIDE : AFTER_ROOT;
  return comment->parent != NULL ? comment->parent : root;
}

GPtrArray *
sl_remarks_take_from (const SlXml *xml)
{
  g_autoptr (GHashTable) paths = NULL;
  GPtrArray *remarks;

  if (xml->comments->len == 0)
    return NULL;

  paths = list_paths (xml);
  remarks = g_ptr_array_new_with_free_func ((GDestroyNotify) free_remark);
  for (guint i = 0; i < xml->comments->len; i++)
    {
      const SlXmlComment *comment = &g_array_index (xml->comments, SlXmlComment, i);
      Remark *remark = g_new0 (Remark, 1);
      const SlElement *anchor = find_anchor (xml, comment, &remark->place);

      remark->markup = g_strdup (comment->markup);
      remark->path = g_strdup (g_hash_table_lookup (paths, anchor));
      for (; anchor->parent != NULL; anchor = anchor->parent)
        remark->page_line = sl_xml_get (anchor, "id") != NULL ? anchor->line : 0;
      g_ptr_array_add (remarks, remark);
    }
  return remarks;
}

/* What is added to one line of the saved file. */
typedef struct
{
  GString *before;
  GString *beside;
  /* An element that was written as one tag, and has to be opened up for these. */
  const SlElement *opened;
  GString *inside;
} Addition;

static void
free_addition (Addition *self)
{
  g_string_free (self->before, TRUE);
  g_string_free (self->beside, TRUE);
  g_string_free (self->inside, TRUE);
  g_free (self);
}

typedef struct
{
  const SlProject *project;
  /* From path to element, from a line that a page was read from to the page, and from line to Addition. */
  GHashTable *elements;
  GHashTable *pages;
  GHashTable *additions;
} Weaver;

static Addition *
get_addition (const Weaver *self, guint line)
{
  Addition *addition = g_hash_table_lookup (self->additions, GUINT_TO_POINTER (line));

  if (addition == NULL)
    {
      addition = g_new (Addition, 1);
      *addition = (Addition){ g_string_new (NULL), g_string_new (NULL), NULL, g_string_new (NULL) };
      g_hash_table_insert (self->additions, GUINT_TO_POINTER (line), addition);
    }
  return addition;
}

static void
append_line (GString *lines, const SlElement *level, const char *markup)
{
  for (; level != NULL; level = level->parent)
    g_string_append (lines, INDENT);
  g_string_append_c (g_string_append (lines, markup), '\n');
}

static char *
dup_present_path (const Weaver *self, const Remark *remark)
{
  const SlPage *page = g_hash_table_lookup (self->pages, GUINT_TO_POINTER (remark->page_line));
  const char *step = strchr (remark->path + 1, SEPARATOR);
  const char *rest = step != NULL ? strchr (step + 1, SEPARATOR) : NULL;

  if (page == NULL || step == NULL || g_hash_table_contains (self->elements, remark->path))
    return g_strdup (remark->path);
  return g_strdup_printf ("%.*s %s 0%s", (int) (strchr (step, ' ') - remark->path), remark->path, page->id,
                          rest != NULL ? rest : "");
}

static void
add_inside (const Weaver *self, const SlElement *node, const char *markup)
{
  Addition *addition = get_addition (self, node->end_line);

  if (node->first_child != NULL)
    append_line (addition->before, node, markup);
  else
    {
      addition->opened = node;
      append_line (addition->inside, node, markup);
    }
}

static void
add_remark (const Weaver *self, const Remark *remark)
{
  g_autofree char *path = dup_present_path (self, remark);
  Place place = remark->place;
  const SlElement *node;

  while ((node = g_hash_table_lookup (self->elements, path)) == NULL)
    {
      *strrchr (path, SEPARATOR) = '\0';
      place = LAST_INSIDE;
    }

  if (node->first_child == NULL && place == BESIDE_START)
    place = BESIDE_END;

  if (place == BEFORE_ELEMENT)
    append_line (get_addition (self, node->line)->before, node->parent, remark->markup);
  else if (place == LAST_INSIDE)
    add_inside (self, node, remark->markup);
  else if (place == AFTER_ROOT)
    append_line (get_addition (self, node->end_line + 1)->before, NULL, remark->markup);
  else
    g_string_append_printf (get_addition (self, place == BESIDE_START ? node->line : node->end_line)->beside,
                            " %s", remark->markup);
}

static void
weave_line (GString *output, const char *line, gsize length, const Addition *addition)
{
  gboolean is_one_tag = length >= 2 && strncmp (line + length - 2, "/>", 2) == 0;

  g_string_append (output, addition->before->str);
  if (addition->opened != NULL && is_one_tag)
    {
      g_string_append_len (output, line, (gssize) length - 2);
      g_string_append_printf (output, ">\n%s%.*s</%s>%s", addition->inside->str, (int) strspn (line, " "),
                              line, addition->opened->name, addition->beside->str);
      return;
    }

  /* An element of text has no room for a line inside it. */
  g_string_append (g_string_append_len (output, line, (gssize) length), addition->beside->str);
  if (addition->opened != NULL)
    g_string_append_printf (output, " %s", g_strstrip (addition->inside->str));
}

static GBytes *
weave (const Weaver *self, GBytes *saved)
{
  gsize size;
  const char *line = g_bytes_get_data (saved, &size);
  const char *end = line + size;
  GString *output = g_string_sized_new (size);

  for (guint number = 1;; number++)
    {
      const char *line_end = memchr (line, '\n', end - line);
      gsize length = (line_end != NULL ? line_end : end) - line;
      const Addition *addition = g_hash_table_lookup (self->additions, GUINT_TO_POINTER (number));

      if (addition != NULL)
        weave_line (output, line, length, addition);
      else
        g_string_append_len (output, line, (gssize) length);
      if (line_end == NULL)
        return g_string_free_to_bytes (output);

      g_string_append_c (output, '\n');
      line = line_end + 1;
    }
}

static void
add_by_path (gpointer element, gpointer path, gpointer elements)
{
  g_hash_table_insert (elements, path, element);
}

/* Several pages on one line cannot be told apart by it. */
static GHashTable *
list_pages_by_line (const SlProject *project)
{
  GHashTable *pages = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < project->pages->len; i++)
    {
      gpointer line = GUINT_TO_POINTER (sl_project_get_page (project, i)->line);

      if (line != NULL)
        g_hash_table_insert (pages, line,
                             g_hash_table_contains (pages, line) ? NULL : project->pages->pdata[i]);
    }
  return pages;
}

GBytes *
sl_remarks_put_back (const SlProject *project, GBytes *saved)
{
  g_auto (SlXml) xml = { NULL };
  g_autoptr (GHashTable) paths = NULL;
  g_autoptr (GHashTable) elements = NULL;
  g_autoptr (GHashTable) pages = NULL;
  g_autoptr (GHashTable) additions = NULL;
  Weaver weaver;

  /* A file that is over the limits is refused by whoever saves it. */
  if (project->remarks == NULL || sl_xml_parse (&xml, saved) == NULL)
    return g_bytes_ref (saved);

  paths = list_paths (&xml);
  elements = g_hash_table_new (g_str_hash, g_str_equal);
  g_hash_table_foreach (paths, add_by_path, elements);
  pages = list_pages_by_line (project);
  additions = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) free_addition);
  weaver = (Weaver){ project, elements, pages, additions };

  for (guint i = 0; i < project->remarks->len; i++)
    add_remark (&weaver, project->remarks->pdata[i]);
  return weave (&weaver, saved);
}
