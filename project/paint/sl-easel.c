/* Which frames and layer of the selected page are being worked on. */
#include "project/paint/sl-easel.h"

#include "project/model/sl-layer-geometry.h"
#include "project/model/sl-shared-layers.h"
#include "project/paint/sl-easel-private.h"

#define PAUSE_MS 150

enum
{
  CHANGED,
  DRAWN,
  OPENED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlEasel, sl_easel, G_TYPE_OBJECT)

static void
drop_draft (SlEasel *self)
{
  g_clear_handle_id (&self->pause_id, g_source_remove);
  g_clear_pointer (&self->draft, sl_frame_unref);
  g_clear_pointer (&self->played, sl_frame_unref);
}

static guint
get_chosen (SlEasel *self, guint index)
{
  return g_array_index (self->layers, guint, index);
}

static void
choose_only (SlEasel *self, int position)
{
  g_array_set_size (self->layers, 0);
  if (position >= 0)
    g_array_append_val (self->layers, position);
}

static void
keep_layer_in_frame (SlEasel *self)
{
  guint n_layers = self->page != NULL ? sl_easel_get_frame (self)->layers->len : 0;

  for (guint i = 0; i < self->layers->len; i++)
    if (get_chosen (self, i) >= n_layers)
      choose_only (self, MIN (sl_easel_get_layer_position (self), (int) n_layers - 1));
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
sl_easel_set_page (SlEasel *self, SlPage *page, gboolean is_same_picture)
{
  drop_draft (self);
  if (is_same_picture)
    {
      go_to_only_change (self, page);
      self->frame = MIN (self->frame, page->frames->len - 1);
      self->anchor = MIN (self->anchor, page->frames->len - 1);
    }
  else
    {
      self->anchor = self->frame = 0;
      choose_only (self, -1);
    }

  g_clear_pointer (&self->page, sl_page_unref);
  self->page = page;
  self->screen =
      page != NULL ? sl_project_get_display_of (sl_history_get_project (self->history), page)->screen : NULL;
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
  choose_only (self, sl_easel_get_layer_position (self));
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

void
sl_easel_set_played_frame (SlEasel *self, const SlFrame *frame)
{
  if (self->played == frame)
    return;

  g_clear_pointer (&self->played, sl_frame_unref);
  self->played = frame != NULL ? sl_frame_ref ((SlFrame *) frame) : NULL;
  g_signal_emit (self, signals[DRAWN], 0);
}

int
sl_easel_get_layer_position (SlEasel *self)
{
  return self->layers->len > 0 ? (int) get_chosen (self, self->layers->len - 1) : -1;
}

const SlLayer *
sl_easel_get_layer (SlEasel *self)
{
  int position = sl_easel_get_layer_position (self);

  return position >= 0 ? sl_frame_get_layer (sl_easel_get_frame (self), position) : NULL;
}

static void
finish_choosing (SlEasel *self)
{
  sl_history_break_gesture (self->history);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
sl_easel_choose_layer (SlEasel *self, int position)
{
  if (self->layers->len <= 1 && sl_easel_get_layer_position (self) == position)
    return;

  sl_easel_flush (self);
  choose_only (self, position);
  finish_choosing (self);
}

/* Its index among the chosen layers, or -1. */
static int
find_chosen (SlEasel *self, guint position)
{
  for (guint i = 0; i < self->layers->len; i++)
    if (get_chosen (self, i) == position)
      return (int) i;
  return -1;
}

void
sl_easel_toggle_layer (SlEasel *self, guint position)
{
  int index;

  sl_easel_flush (self);
  index = find_chosen (self, position);
  if (index >= 0)
    g_array_remove_index (self->layers, index);
  else
    g_array_append_val (self->layers, position);
  finish_choosing (self);
}

void
sl_easel_extend_layers (SlEasel *self, guint position)
{
  guint next = self->layers->len > 0 ? get_chosen (self, 0) : position;

  sl_easel_flush (self);
  choose_only (self, (int) next);
  while (next != position)
    {
      next = next < position ? next + 1 : next - 1;
      g_array_append_val (self->layers, next);
    }
  finish_choosing (self);
}

gboolean
sl_easel_is_layer_chosen (SlEasel *self, guint position)
{
  return find_chosen (self, position) >= 0;
}

guint
sl_easel_count_chosen_layers (SlEasel *self)
{
  return self->layers->len;
}

GPtrArray *
sl_easel_list_layers (SlEasel *self)
{
  GPtrArray *layers = g_ptr_array_new ();

  for (guint i = 0; i < self->layers->len; i++)
    g_ptr_array_add (layers, sl_frame_get_layer (sl_easel_get_frame (self), get_chosen (self, i)));
  return layers;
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
  return sl_frame_get_layer (sl_easel_edit_frame (self), sl_easel_get_layer_position (self));
}

GPtrArray *
sl_easel_edit_layers (SlEasel *self)
{
  sl_easel_edit_frame (self);
  return sl_easel_list_layers (self);
}

void
sl_easel_move_layers (SlEasel *self, SlPoint offset)
{
  g_autoptr (GPtrArray) layers = sl_easel_edit_layers (self);

  for (guint i = 0; i < layers->len; i++)
    sl_layer_move (layers->pdata[i], offset);
}

void
sl_easel_remove_layers (SlEasel *self)
{
  GArray *layers = sl_easel_edit_frame (self)->layers;

  for (guint i = layers->len; i-- > 0;)
    if (sl_easel_is_layer_chosen (self, i))
      g_array_remove_index (layers, i);
  choose_only (self, -1);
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

static void
store_frame (SlEasel *self, SlProject *project, SlFrame *frame)
{
  GPtrArray *frames;

  if (self->subject.type != SL_SUBJECT_NONE)
    {
      sl_subject_set_frame (&self->subject, project, sl_frame_ref (frame));
      return;
    }

  frames = sl_project_edit_page (project, self->page->id)->frames;
  sl_frame_unref (frames->pdata[self->frame]);
  frames->pdata[self->frame] = sl_frame_ref (frame);
}

void
sl_easel_commit (SlEasel *self, const char *name, gconstpointer gesture)
{
  g_autoptr (SlFrame) draft = g_steal_pointer (&self->draft);
  SlProject *project;

  drop_draft (self);
  if (draft == NULL)
    return;

  project = sl_history_begin (self->history, name);
  store_frame (self, project, draft);
  for (guint i = 0; i < draft->layers->len; i++)
    if (sl_frame_get_layer (draft, i)->shared_name != NULL && sl_easel_is_layer_chosen (self, i))
      sl_project_update_shared_layer (project, sl_frame_get_layer (draft, i));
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
  g_clear_pointer (&self->backdrop, sl_sample_unref);
  g_object_unref (self->history);
  g_array_unref (self->layers);
  g_free (self->pending_name);

  G_OBJECT_CLASS (sl_easel_parent_class)->finalize (object);
}

static void
sl_easel_class_init (SlEaselClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = sl_easel_finalize;

  signals[CHANGED] =
      g_signal_new ("changed", SL_TYPE_EASEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[OPENED] =
      g_signal_new ("opened", SL_TYPE_EASEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[DRAWN] =
      g_signal_new ("drawn", SL_TYPE_EASEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
sl_easel_init (SlEasel *self)
{
  self->layers = g_array_new (FALSE, FALSE, sizeof (guint));
  self->ink = SL_INK_FOREGROUND;
}

SlEasel *
sl_easel_new (SlHistory *history)
{
  SlEasel *self = g_object_new (SL_TYPE_EASEL, NULL);

  self->history = g_object_ref (history);
  return self;
}
