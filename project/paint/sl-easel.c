/* Which frames and layer of the selected page are being worked on. */
#include "project/paint/sl-easel.h"

#include "project/model/sl-shared-layers.h"

#define PAUSE_MS 150

struct _SlEasel
{
  GObject parent_instance;

  SlHistory *history;
  SlPage *page;
  const SlScreen *screen;
  guint anchor;
  guint frame;
  int layer;
  SlTool tool;
  SlInk ink;

  SlFrame *draft;
  guint pause_id;
  char *pending_name;
  gconstpointer pending_gesture;
};

enum
{
  CHANGED,
  DRAWN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlEasel, sl_easel, G_TYPE_OBJECT)

static void
drop_draft (SlEasel *self)
{
  g_clear_handle_id (&self->pause_id, g_source_remove);
  g_clear_pointer (&self->draft, sl_frame_unref);
}

static void
keep_layer_in_frame (SlEasel *self)
{
  self->layer = self->page != NULL ? MIN (self->layer, (int) sl_easel_get_frame (self)->layers->len - 1) : -1;
}

/* What is undone should be seen to be undone. */
static void
go_to_only_change (SlEasel *self, const SlPage *page)
{
  guint n_changed = 0;
  guint changed = 0;

  for (guint i = 0; page->frames->len == self->page->frames->len && i < page->frames->len; i++)
    if (page->frames->pdata[i] != self->page->frames->pdata[i])
      {
        changed = i;
        n_changed++;
      }
  if (n_changed == 1 && changed - sl_easel_get_range (self).first >= sl_easel_get_range (self).length)
    self->anchor = self->frame = changed;
}

void
sl_easel_follow (SlEasel *self, const char *id)
{
  const SlProject *project = sl_history_get_project (self->history);
  const SlPage *page = sl_project_find_page (project, id);

  if (page == self->page)
    return;

  drop_draft (self);
  if (page != NULL && self->page != NULL && page->id == self->page->id)
    {
      go_to_only_change (self, page);
      self->frame = MIN (self->frame, page->frames->len - 1);
      self->anchor = MIN (self->anchor, page->frames->len - 1);
    }
  else
    {
      self->anchor = self->frame = 0;
      self->layer = -1;
    }

  g_clear_pointer (&self->page, sl_page_unref);
  self->page = page != NULL ? sl_page_ref ((SlPage *) page) : NULL;
  self->screen = page != NULL ? sl_project_get_display_of (project, page)->screen : NULL;
  keep_layer_in_frame (self);
}

const SlPage *
sl_easel_get_page (SlEasel *self)
{
  return self->page;
}

const SlScreen *
sl_easel_get_screen (SlEasel *self)
{
  return self->screen;
}

guint
sl_easel_get_frame_position (SlEasel *self)
{
  return self->frame;
}

SlFrameRange
sl_easel_get_range (SlEasel *self)
{
  return (SlFrameRange){ MIN (self->anchor, self->frame),
                         MAX (self->anchor, self->frame) - MIN (self->anchor, self->frame) + 1 };
}

void
sl_easel_choose_frames (SlEasel *self, guint anchor, guint position)
{
  if (self->anchor == anchor && self->frame == position)
    return;

  sl_easel_flush (self);
  drop_draft (self);
  self->anchor = MIN (anchor, self->page->frames->len - 1);
  self->frame = MIN (position, self->page->frames->len - 1);
  keep_layer_in_frame (self);
  sl_history_break_gesture (self->history);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
sl_easel_extend_range (SlEasel *self, guint position)
{
  sl_easel_choose_frames (self, self->anchor, position);
}

const SlFrame *
sl_easel_get_frame (SlEasel *self)
{
  return self->draft != NULL ? self->draft : sl_page_get_frame (self->page, self->frame);
}

int
sl_easel_get_layer_position (SlEasel *self)
{
  return self->layer;
}

const SlLayer *
sl_easel_get_layer (SlEasel *self)
{
  return self->layer >= 0 ? sl_frame_get_layer (sl_easel_get_frame (self), self->layer) : NULL;
}

void
sl_easel_choose_layer (SlEasel *self, int position)
{
  if (self->layer == position)
    return;

  sl_easel_flush (self);
  self->layer = position;
  sl_history_break_gesture (self->history);
  g_signal_emit (self, signals[CHANGED], 0);
}

SlTool
sl_easel_get_tool (SlEasel *self)
{
  return self->tool;
}

void
sl_easel_set_tool (SlEasel *self, SlTool tool)
{
  if (self->tool == tool)
    return;

  self->tool = tool;
  g_signal_emit (self, signals[CHANGED], 0);
}

SlInk
sl_easel_get_ink (SlEasel *self)
{
  return self->ink;
}

void
sl_easel_set_ink (SlEasel *self, SlInk ink)
{
  if (self->ink == ink)
    return;

  self->ink = ink;
  g_signal_emit (self, signals[CHANGED], 0);
}

SlFrame *
sl_easel_edit_frame (SlEasel *self)
{
  if (self->draft == NULL)
    self->draft = sl_frame_copy (sl_easel_get_frame (self));
  self->draft->rendered_for = NULL;
  return self->draft;
}

SlLayer *
sl_easel_edit_layer (SlEasel *self)
{
  return sl_frame_get_layer (sl_easel_edit_frame (self), self->layer);
}

void
sl_easel_add_layer (SlEasel *self, SlLayer layer)
{
  sl_easel_flush (self);
  sl_frame_add_layer (sl_easel_edit_frame (self), layer);
  sl_easel_choose_layer (self, (int) self->draft->layers->len - 1);
}

void
sl_easel_show_draft (SlEasel *self)
{
  g_signal_emit (self, signals[DRAWN], 0);
}

void
sl_easel_commit (SlEasel *self, const char *name, gconstpointer gesture)
{
  g_autoptr (SlFrame) draft = g_steal_pointer (&self->draft);
  const SlLayer *layer;
  SlProject *project;
  SlPage *page;

  drop_draft (self);
  if (draft == NULL)
    return;

  project = sl_history_begin (self->history, name);
  page = sl_project_edit_page (project, self->page->id);
  sl_frame_unref (page->frames->pdata[self->frame]);
  page->frames->pdata[self->frame] = sl_frame_ref (draft);
  layer = (guint) self->layer < draft->layers->len ? sl_frame_get_layer (draft, self->layer) : NULL;
  if (layer != NULL && layer->shared_name != NULL)
    sl_project_update_shared_layer (project, layer);
  sl_history_end_gesture (self->history, gesture);
}

static void
on_paused (gpointer user_data)
{
  SlEasel *self = user_data;

  self->pause_id = 0;
  sl_easel_commit (self, self->pending_name, self->pending_gesture);
}

void
sl_easel_commit_soon (SlEasel *self, const char *name, gconstpointer gesture)
{
  g_free (self->pending_name);
  self->pending_name = g_strdup (name);
  self->pending_gesture = gesture;
  g_clear_handle_id (&self->pause_id, g_source_remove);
  self->pause_id = g_timeout_add_once (PAUSE_MS, on_paused, self);
  sl_easel_show_draft (self);
}

void
sl_easel_flush (SlEasel *self)
{
  if (self->pause_id != 0)
    sl_easel_commit (self, self->pending_name, self->pending_gesture);
}

void
sl_easel_discard (SlEasel *self)
{
  if (self->draft == NULL)
    return;

  drop_draft (self);
  keep_layer_in_frame (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
sl_easel_finalize (GObject *object)
{
  SlEasel *self = SL_EASEL (object);

  drop_draft (self);
  g_clear_pointer (&self->page, sl_page_unref);
  g_object_unref (self->history);
  g_free (self->pending_name);

  G_OBJECT_CLASS (sl_easel_parent_class)->finalize (object);
}

static void
sl_easel_class_init (SlEaselClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_easel_finalize;

  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_EASEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[DRAWN] =
      g_signal_new ("drawn", SL_TYPE_EASEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
sl_easel_init (SlEasel *self)
{
  self->layer = -1;
  self->ink = SL_INK_FOREGROUND;
}

SlEasel *
sl_easel_new (SlHistory *history)
{
  SlEasel *self = g_object_new (SL_TYPE_EASEL, NULL);

  self->history = g_object_ref (history);
  return self;
}
