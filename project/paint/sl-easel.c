/* Which frames and layer of the selected page are being worked on. */
#include "project/paint/sl-easel.h"

#include "project/model/sl-layer-geometry.h"
#include "project/model/sl-shared-layers.h"

#define PAUSE_MS 150

struct _SlEasel
{
  GObject parent_instance;

  SlHistory *history;
  const char *selected_id;
  const char *language;
  SlSubject subject;
  /* The page that a drawing goes on, or NULL. */
  SlSample *backdrop;

  SlPage *page;
  const SlScreen *screen;
  guint anchor;
  guint frame;
  /* The positions of the chosen layers, in the order of choosing. */
  GArray *layers;
  SlTool tool;
  SlInk ink;

  SlFrame *played;
  SlFrame *draft;
  guint pause_id;
  char *pending_name;
  gconstpointer pending_gesture;
};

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

static const SlProject *
get_project (SlEasel *self)
{
  return sl_history_get_project (self->history);
}

/* Takes @page, which may be NULL. */
static void
set_page (SlEasel *self, SlPage *page, gboolean is_same_picture)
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
  self->screen = page != NULL ? sl_project_get_display_of (get_project (self), page)->screen : NULL;
  keep_layer_in_frame (self);
}

static void
forget_subject (SlEasel *self)
{
  self->subject = (SlSubject){ SL_SUBJECT_NONE };
  g_clear_pointer (&self->backdrop, sl_sample_unref);
  set_page (self, NULL, FALSE);
}

/* Changes nothing if its place is not there. */
static gboolean
set_subject (SlEasel *self, SlSubject subject, gboolean is_same_picture)
{
  SlSample *backdrop = NULL;
  SlPage *stand_in = sl_subject_make_stand_in (&subject, get_project (self), self->language, &backdrop);

  if (stand_in == NULL)
    return FALSE;

  self->subject = subject;
  g_clear_pointer (&self->backdrop, sl_sample_unref);
  self->backdrop = backdrop;
  set_page (self, stand_in, is_same_picture);
  return TRUE;
}

void
sl_easel_follow (SlEasel *self, const char *id, const char *language)
{
  const SlPage *page = sl_project_find_page (get_project (self), id);

  self->selected_id = id;
  self->language = language;
  if (self->subject.type != SL_SUBJECT_NONE)
    {
      if (id == self->subject.card_id && set_subject (self, self->subject, TRUE))
        return;
      forget_subject (self);
    }

  if (page == NULL || page->part != NULL)
    set_page (self, NULL, FALSE);
  else if (page != self->page)
    set_page (self, sl_page_ref ((SlPage *) page), self->page != NULL && page->id == self->page->id);
}

static gboolean
open_subject (SlEasel *self, SlSubject subject)
{
  sl_easel_flush (self);
  if (!set_subject (self, subject, FALSE))
    return FALSE;

  sl_history_break_gesture (self->history);
  g_signal_emit (self, signals[OPENED], 0);
  g_signal_emit (self, signals[CHANGED], 0);
  return TRUE;
}

gboolean
sl_easel_open_template (SlEasel *self, const SlScreen *screen, SlTemplateRole role)
{
  return open_subject (self, (SlSubject){ SL_SUBJECT_TEMPLATE, self->selected_id, screen, role });
}

gboolean
sl_easel_open_drawing (SlEasel *self, const char *page_id)
{
  return open_subject (self, (SlSubject){ SL_SUBJECT_DRAWING, self->selected_id, .page_id = page_id });
}

void
sl_easel_close_subject (SlEasel *self)
{
  if (self->subject.type == SL_SUBJECT_NONE)
    return;

  sl_easel_flush (self);
  forget_subject (self);
  /* On a page, these would be the foreground by another name. */
  if (self->ink == SL_INK_ACCENT || self->ink == SL_INK_MUTED)
    self->ink = SL_INK_FOREGROUND;
  g_signal_emit (self, signals[CHANGED], 0);
}

const SlSubject *
sl_easel_get_subject (SlEasel *self)
{
  return &self->subject;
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

SlFrame *
sl_easel_dup_scene (SlEasel *self)
{
  if (self->played != NULL && self->draft == NULL)
    return sl_frame_ref (self->played);
  if (self->backdrop == NULL)
    return sl_frame_ref ((SlFrame *) sl_easel_get_frame (self));
  return sl_sample_draw_with (self->backdrop, sl_subject_get_style (&self->subject, get_project (self)),
                              sl_easel_get_frame (self));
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

const SlInks *
sl_easel_get_inks (SlEasel *self)
{
  const SlStyle *style = sl_subject_get_style (&self->subject, get_project (self));

  return style != NULL ? &style->inks : NULL;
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
