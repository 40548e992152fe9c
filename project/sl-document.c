/* An open project: its history, its build, its running preview and what is selected. */
#include "project/sl-document.h"

#include "project/graph/sl-layout.h"
#include "project/model/sl-places.h"
#include "project/paint/sl-screen-saver.h"
#include "project/style/sl-restyle.h"

#include <glib/gi18n.h>

struct _SlDocument
{
  GObject parent_instance;

  SlHistory *history;
  SlBuild *build;
  /* Made as a step was finishing, and not yet announced. */
  SlBuild *next_build;
  SlPlayer *player;
  SlEasel *easel;
  /* Interned. It is kept while the project lacks it, since a redo may bring it back. */
  const char *language;

  GHashTable *selection;
  const char *link_page_id;
  guint link_position;
};

enum
{
  CHANGED,
  SELECTION_CHANGED,
  NOTICE,
  REVEAL,
  OPEN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlDocument, sl_document, G_TYPE_OBJECT)

static SlBuild *
build_and_keep_addresses (SlProject *project, const char *language, const SlBuild *previous)
{
  SlBuild *build;

  sl_project_furnish_styles (project);
  build = sl_build_new_full (project, language, previous);
  sl_project_keep_addresses (project, build);
  return build;
}

SlBuild *
sl_document_prepare (SlProject *project)
{
  sl_project_lay_out_missing (project);
  return build_and_keep_addresses (project, NULL, NULL);
}

/* The addresses are part of the step, so that undoing it puts them back too. */
static void
on_step_finishing (SlDocument *self, SlProject *draft)
{
  self->next_build = build_and_keep_addresses (draft, self->language, self->build);
}

static gboolean
is_gone (gpointer id, gpointer value, gpointer project)
{
  return sl_project_find_page (project, id) == NULL && sl_project_find_note (project, id) == NULL;
}

static const char *
get_only_id (SlDocument *self)
{
  GHashTableIter iter;
  gpointer id = NULL;

  g_hash_table_iter_init (&iter, self->selection);
  return g_hash_table_size (self->selection) == 1 && g_hash_table_iter_next (&iter, &id, NULL) ? id : NULL;
}

static void
on_history_changed (SlDocument *self)
{
  const SlProject *project = sl_document_get_project (self);
  const SlPage *link_page = sl_project_find_page (project, self->link_page_id);
  gboolean has_shrunk = g_hash_table_foreach_remove (self->selection, is_gone, (gpointer) project) > 0;

  if (self->link_page_id != NULL && (link_page == NULL || self->link_position >= link_page->links->len))
    {
      self->link_page_id = NULL;
      has_shrunk = TRUE;
    }

  if (self->next_build == NULL)
    self->next_build = sl_build_new_full (project, self->language, self->build);
  sl_build_unref (self->build);
  self->build = g_steal_pointer (&self->next_build);
  sl_easel_follow (self->easel, get_only_id (self), self->language);
  sl_player_set_build (self->player, self->build);

  g_signal_emit (self, signals[CHANGED], 0);
  if (has_shrunk)
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

static void
sl_document_finalize (GObject *object)
{
  SlDocument *self = SL_DOCUMENT (object);

  g_object_unref (self->history);
  g_object_unref (self->player);
  g_object_unref (self->easel);
  sl_build_unref (self->build);
  g_hash_table_unref (self->selection);

  G_OBJECT_CLASS (sl_document_parent_class)->finalize (object);
}

static void
sl_document_class_init (SlDocumentClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_document_finalize;

  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[SELECTION_CHANGED] = g_signal_new ("selection-changed", SL_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0,
                                             NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[NOTICE] = g_signal_new ("notice", SL_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[REVEAL] = g_signal_new ("reveal", SL_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING | G_SIGNAL_TYPE_STATIC_SCOPE);
  signals[OPEN] = g_signal_new ("open", SL_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                                1, G_TYPE_STRING | G_SIGNAL_TYPE_STATIC_SCOPE);
}

static void
sl_document_init (SlDocument *self)
{
  self->selection = g_hash_table_new (NULL, NULL);
}

SlDocument *
sl_document_new (const SlProject *project, SlBuild *build)
{
  SlDocument *self = g_object_new (SL_TYPE_DOCUMENT, NULL);

  self->history = sl_history_new (project);
  self->build = sl_build_ref (build);
  self->player = sl_player_new (build);
  self->easel = sl_easel_new (self->history);
  g_signal_connect_object (self->history, "finishing", G_CALLBACK (on_step_finishing), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->history, "changed", G_CALLBACK (on_history_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}

SlHistory *
sl_document_get_history (SlDocument *self)
{
  return self->history;
}

const SlProject *
sl_document_get_project (SlDocument *self)
{
  return sl_history_get_project (self->history);
}

SlBuild *
sl_document_get_build (SlDocument *self)
{
  return self->build;
}

SlPlayer *
sl_document_get_player (SlDocument *self)
{
  return self->player;
}

SlEasel *
sl_document_get_easel (SlDocument *self)
{
  return self->easel;
}

const char *
sl_document_get_language (SlDocument *self)
{
  const SlTranslation *translation =
      sl_project_find_translation (sl_document_get_project (self), self->language);

  return translation != NULL ? translation->language : NULL;
}

void
sl_document_set_language (SlDocument *self, const char *language)
{
  if (g_strcmp0 (self->language, language) == 0)
    return;

  self->language = g_intern_string (language);
  on_history_changed (self);
}

GHashTable *
sl_document_get_selection (SlDocument *self)
{
  return self->selection;
}

static void
finish_selecting (SlDocument *self, const char *link_page_id)
{
  self->link_page_id = link_page_id;
  sl_easel_follow (self->easel, get_only_id (self), self->language);
  sl_history_break_gesture (self->history);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

void
sl_document_select_set (SlDocument *self, GHashTable *ids)
{
  g_autoptr (GList) keys = g_hash_table_get_keys (ids);

  g_hash_table_remove_all (self->selection);
  for (const GList *key = keys; key != NULL; key = key->next)
    g_hash_table_add (self->selection, key->data);
  finish_selecting (self, NULL);
}

void
sl_document_select (SlDocument *self, const char *id)
{
  sl_easel_flush (self->easel);
  g_hash_table_remove_all (self->selection);
  if (id != NULL)
    g_hash_table_add (self->selection, (gpointer) id);
  finish_selecting (self, NULL);
}

void
sl_document_toggle (SlDocument *self, const char *id)
{
  if (!g_hash_table_remove (self->selection, id))
    g_hash_table_add (self->selection, (gpointer) id);
  finish_selecting (self, NULL);
}

void
sl_document_select_link (SlDocument *self, const char *page_id, guint position)
{
  g_hash_table_remove_all (self->selection);
  self->link_position = position;
  finish_selecting (self, page_id);
}

static void
go_to (SlDocument *self, const char *id, gboolean opens_card)
{
  const SlProject *project = sl_document_get_project (self);
  const char *owner = sl_build_get_owner (self->build, id);
  const SlPage *card;

  /* A trace or a log can outlive the page. */
  if (sl_project_find_page (project, owner) == NULL && sl_project_find_note (project, owner) == NULL)
    return;

  sl_document_select (self, owner);
  g_signal_emit (self, signals[REVEAL], 0, id);

  card = sl_document_get_selected_page (self);
  if (card != NULL && card->part != NULL && (opens_card || id != owner))
    g_signal_emit (self, signals[OPEN], 0, id);
}

void
sl_document_go_to (SlDocument *self, const char *id)
{
  go_to (self, id, FALSE);
}

void
sl_document_open_part (SlDocument *self, const char *id)
{
  go_to (self, id, TRUE);
}

const SlPage *
sl_document_get_selected_page (SlDocument *self)
{
  return sl_project_find_page (sl_document_get_project (self), get_only_id (self));
}

guint
sl_document_get_display (SlDocument *self)
{
  const SlPage *page = sl_document_get_selected_page (self);

  return page != NULL ? page->display : sl_document_get_project (self)->kit->displays[0].number;
}

const SlNote *
sl_document_get_selected_note (SlDocument *self)
{
  return sl_project_find_note (sl_document_get_project (self), get_only_id (self));
}

const SlLink *
sl_document_get_selected_link (SlDocument *self, const char **page_id, guint *position)
{
  if (page_id != NULL)
    *page_id = self->link_page_id;
  if (position != NULL)
    *position = self->link_position;

  return self->link_page_id != NULL
             ? sl_page_get_link (sl_project_find_page (sl_document_get_project (self), self->link_page_id),
                                 self->link_position)
             : NULL;
}

GPtrArray *
sl_document_list_selected_pages (SlDocument *self)
{
  const SlProject *project = sl_document_get_project (self);
  GPtrArray *pages = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_page_unref);

  for (guint i = 0; i < project->pages->len; i++)
    if (g_hash_table_contains (self->selection, sl_project_get_page (project, i)->id))
      g_ptr_array_add (pages, sl_page_ref (project->pages->pdata[i]));

  return pages;
}

/* An unpinned page stays where it is, if it can. */
static void
pin_page (SlPage *page, guint address)
{
  if (page->pinned_address != 0)
    page->placed_addresses[page->display] = page->pinned_address;
  page->pinned_address = address;
}

/* The project has noted where the page is, pinned or not, with every step. */
static void
pin_worked_out_page (SlProject *project, const char *id, guint address)
{
  const SlPlacement *former = g_hash_table_lookup (project->placements, id);
  SlPlacement placement = former != NULL ? *former : (SlPlacement){ 0 };

  placement.pinned_address = address;
  sl_placements_set (sl_project_edit_placements (project), id, &placement);
}

void
sl_document_pin_page (SlDocument *self, const char *id, guint address)
{
  SlProject *project = sl_history_begin (self->history, address != 0 ? _ ("Pin Page") : _ ("Unpin Page"));

  if (sl_project_find_page (project, id) != NULL)
    pin_page (sl_project_edit_page (project, id), address);
  else
    pin_worked_out_page (project, id, address);
  sl_history_end (self->history);
}

void
sl_document_add_screen_saver (SlDocument *self, const char *id)
{
  const char *blank_id =
      sl_project_add_screen_saver (sl_history_begin (self->history, _ ("Add Screen Saver")), id);

  sl_history_end (self->history);
  sl_document_notify_user (
      self, _ ("After a minute it goes to “%s”, and any press brings it back"),
      sl_page_get_title (sl_project_find_page (sl_document_get_project (self), blank_id)));
}

void
sl_document_notify_user (SlDocument *self, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_signal_emit (self, signals[NOTICE], 0, text);
}
