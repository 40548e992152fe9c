/* Shows a match of a search. */
#include "app/dialogs/sl-match-view.h"

#include "project/model/sl-part.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

#define CHARACTERS_BEFORE 16
#define CHARACTERS_AFTER 80

enum
{
  EXCERPT,
  PLACE
};

GtkWidget *
sl_match_row_new (void)
{
  GtkWidget *row = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-top", 4,
                                 "margin-bottom", 4, NULL);

  sl_row_add_label (row, -1, NULL);
  gtk_widget_add_css_class (sl_row_add_label (row, -1, "caption"), "dim-label");
  return row;
}

static char *
make_excerpt (const SlMatch *match)
{
  const char *start = match->text + match->start;
  const char *end = match->text + match->end;
  const char *first = start;
  const char *last = end;
  g_autofree char *before = NULL;
  g_autofree char *found = g_strndup (start, end - start);
  g_autofree char *after = NULL;

  for (guint i = 0; i < CHARACTERS_BEFORE && first > match->text; i++)
    first = g_utf8_prev_char (first);
  for (guint i = 0; i < CHARACTERS_AFTER && *last != '\0'; i++)
    last = g_utf8_next_char (last);

  before = g_strndup (first, start - first);
  after = g_strndup (end, last - end);
  return g_markup_printf_escaped ("%s%s<b>%s</b>%s%s", first > match->text ? "…" : "", before, found, after,
                                  *last != '\0' ? "…" : "");
}

static char *
describe_place (const SlTextPlace *self, const SlProject *project)
{
  const SlPage *page = sl_project_find_page (project, self->id);

  switch (self->type)
    {
    case SL_PLACE_NAME:
      return g_strdup_printf (_ ("Name of %s"), self->id);
    case SL_PLACE_LAYER:
      if (page->frames->len == 1)
        return g_strdup_printf (_ ("Text on “%s”"), sl_page_get_title (page));
      return g_strdup_printf (_ ("Text on “%s”, frame %u"), sl_page_get_title (page), self->frame + 1);
    case SL_PLACE_LABEL:
      return g_strdup_printf (_ ("Label of %s"), self->id);
    case SL_PLACE_DRAWING:
      return g_strdup_printf (_ ("Drawing of %s"), self->id);
    case SL_PLACE_TEMPLATE:
      /* Translators: a style's id, one of its templates, and the id of a screen */
      return g_strdup_printf (_ ("Style “%s”: %s, %s"), self->id, sl_template_role_get_label (self->role),
                              sl_screens[self->screen].id);
    default:
      return g_strdup (sl_project_find_note (project, self->id)->type == SL_NOTE_GROUP ? _ ("Group")
                                                                                       : _ ("Note"));
    }
}

void
sl_match_row_show (GtkWidget *row, const SlProject *project, const SlMatch *match)
{
  g_autofree char *excerpt = make_excerpt (match);
  g_autofree char *place = describe_place (&match->place, project);

  gtk_label_set_markup (GTK_LABEL (sl_row_get_child (row, EXCERPT)), excerpt);
  sl_label_show (GTK_LABEL (sl_row_get_child (row, PLACE)), place);
}

/* A template is edited through a part that has its style. */
static gboolean
open_template (const SlTextPlace *self, SlDocument *document)
{
  const SlProject *project = sl_document_get_project (document);

  for (guint i = 0; i < project->pages->len; i++)
    {
      const SlPage *card = sl_project_get_page (project, i);

      if (card->part == NULL || card->part->style != self->id)
        continue;

      sl_document_go_to (document, card->id);
      if (sl_easel_open_template (sl_document_get_easel (document), &sl_screens[self->screen], self->role))
        return TRUE;
    }

  sl_document_notify_user (document, _ ("No menu or panel uses that template"));
  return FALSE;
}

/* Returns whether the picture editor now has the frame that the text is in. */
static gboolean
open_place (const SlTextPlace *self, GtkWidget *editor, SlDocument *document)
{
  SlEasel *easel = sl_document_get_easel (document);

  if (self->type == SL_PLACE_TEMPLATE)
    return open_template (self, document);

  sl_document_go_to (document, self->id);
  if (self->type == SL_PLACE_DRAWING)
    return sl_easel_open_drawing (easel, self->id);
  if (self->type != SL_PLACE_LAYER)
    return FALSE;

  sl_easel_choose_frames (easel, self->frame, self->frame);
  gtk_widget_activate_action (editor, "editor.edit-picture", NULL);
  return TRUE;
}

void
sl_text_place_reveal (const SlTextPlace *self, GtkWidget *editor, SlDocument *document)
{
  SlEasel *easel = sl_document_get_easel (document);

  gtk_widget_activate_action (editor, "editor.show-graph", NULL);
  if (open_place (self, editor, document) && self->layer < sl_easel_get_frame (easel)->layers->len)
    sl_easel_choose_layer (easel, (int) self->layer);
}
