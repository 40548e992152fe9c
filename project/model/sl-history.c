/* The versions of an open project. They share their pages, so keeping them all costs little. */
#include "project/model/sl-history.h"

typedef struct
{
  SlProject *project;
  char *name;
} Version;

struct _SlHistory
{
  GObject parent_instance;

  GArray *versions;
  guint current;

  Version draft;
  guint depth;
  gboolean is_aborted;
  gconstpointer last_gesture;
};

enum
{
  FINISHING,
  CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlHistory, sl_history, G_TYPE_OBJECT)

static void
clear_version (Version *version)
{
  g_clear_pointer (&version->project, sl_project_unref);
  g_clear_pointer (&version->name, g_free);
}

static Version *
get_version (SlHistory *self, guint position)
{
  return &g_array_index (self->versions, Version, position);
}

static void
sl_history_finalize (GObject *object)
{
  SlHistory *self = SL_HISTORY (object);

  g_array_unref (self->versions);
  clear_version (&self->draft);

  G_OBJECT_CLASS (sl_history_parent_class)->finalize (object);
}

static void
sl_history_class_init (SlHistoryClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_history_finalize;

  signals[FINISHING] = g_signal_new ("finishing", SL_TYPE_HISTORY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                     G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_HISTORY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
sl_history_init (SlHistory *self)
{
  self->versions = g_array_new (FALSE, FALSE, sizeof (Version));
  g_array_set_clear_func (self->versions, (GDestroyNotify) clear_version);
}

SlHistory *
sl_history_new (const SlProject *project)
{
  SlHistory *self = g_object_new (SL_TYPE_HISTORY, NULL);
  Version first = { sl_project_ref (project), NULL };

  g_array_append_val (self->versions, first);
  return self;
}

const SlProject *
sl_history_get_project (SlHistory *self)
{
  return get_version (self, self->current)->project;
}

SlProject *
sl_history_begin (SlHistory *self, const char *name)
{
  if (self->depth++ == 0)
    {
      self->draft = (Version){ sl_project_copy (sl_history_get_project (self)), g_strdup (name) };
      self->is_aborted = FALSE;
    }

  return self->draft.project;
}

void
sl_history_end_gesture (SlHistory *self, gconstpointer gesture)
{
  g_return_if_fail (self->depth > 0);

  if (--self->depth > 0)
    return;
  if (self->is_aborted)
    {
      clear_version (&self->draft);
      return;
    }

  g_signal_emit (self, signals[FINISHING], 0, self->draft.project);

  if (gesture == NULL || gesture != self->last_gesture)
    self->current++;
  self->last_gesture = gesture;
  g_array_set_size (self->versions, self->current);
  g_array_append_val (self->versions, self->draft);
  self->draft = (Version){ NULL, NULL };

  g_signal_emit (self, signals[CHANGED], 0);
}

void
sl_history_end (SlHistory *self)
{
  sl_history_end_gesture (self, NULL);
}

void
sl_history_abort (SlHistory *self)
{
  self->is_aborted = TRUE;
  sl_history_end (self);
}

void
sl_history_break_gesture (SlHistory *self)
{
  self->last_gesture = NULL;
}

const char *
sl_history_get_undo_name (SlHistory *self)
{
  return get_version (self, self->current)->name;
}

const char *
sl_history_get_redo_name (SlHistory *self)
{
  return self->current + 1 < self->versions->len ? get_version (self, self->current + 1)->name : NULL;
}

static void
go_to (SlHistory *self, guint position)
{
  g_return_if_fail (self->depth == 0 && position < self->versions->len);

  self->current = position;
  self->last_gesture = NULL;
  g_signal_emit (self, signals[CHANGED], 0);
}

void
sl_history_undo (SlHistory *self)
{
  go_to (self, self->current - 1);
}

void
sl_history_redo (SlHistory *self)
{
  go_to (self, self->current + 1);
}
