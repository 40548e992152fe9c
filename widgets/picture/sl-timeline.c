/* The frames of the easel's page. */
#include "widgets/picture/sl-timeline.h"

#include "project/expand/sl-playback.h"
#include "protocol/plan/sl-plan.h"
#include "widgets/picture/sl-animate-button.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-number-field.h"
#include "widgets/sl-pixel-view.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>
#include <math.h>

#define SLOWEST_RATE 0.1
/* How long a last frame that stays is shown for while playing. */
#define HOLD_MS 1000

enum
{
  PICTURE,
  CAPTION
};

struct _SlTimeline
{
  SlEaselView parent_instance;

  GtkButton *play_button;
  GtkRange *scrubber;
  GtkSpinButton *duration;
  GtkSpinButton *rate;
  SlRowList *strip;
  GtkLabel *summary;

  /* What the summary was made from. */
  SlBuild *summarized;
  const char *summarized_id;
  /* Of the page as it is built. */
  guint step;
  gint64 step_ends_us;
  guint timeout_id;
};

G_DEFINE_FINAL_TYPE (SlTimeline, sl_timeline, SL_TYPE_EASEL_VIEW)

static const SlPage *
get_page (gpointer self)
{
  return sl_easel_get_page (sl_easel_view_get_easel (self));
}

static const SlBuiltPage *
get_built (gpointer self)
{
  return sl_build_find_page (sl_document_get_build (sl_easel_view_get_document (self)), get_page (self)->id);
}

static char *
format_duration (guint64 duration_ms)
{
  if (duration_ms == 0)
    return g_strdup (_ ("stays"));
  return duration_ms < 1000 ? g_strdup_printf (_ ("%u ms"), (guint) duration_ms)
                            : g_strdup_printf (_ ("%g s"), (double) duration_ms / 1000);
}

static gboolean
plays_for_ever (const SlFrame *frame)
{
  return frame->duration_ms == 0 && sl_frame_has_effects (frame);
}

static char *
describe_frame (gpointer self, guint position)
{
  if (plays_for_ever (sl_page_get_frame (get_page (self), position)))
    return g_strdup (_ ("for ever"));
  return format_duration (sl_built_page_get_own_duration_ms (get_built (self), get_page (self), position));
}

static char *
describe_length (const SlBuiltPage *built, const SlPage *page)
{
  guint repeat_from = MIN (built->page->wishes.repeat_from, built->n_timings);
  g_autofree char *once =
      format_duration (sl_built_page_get_length_ms (built, (SlFrameRange){ 0, repeat_from }));
  g_autofree char *round = format_duration (
      sl_built_page_get_length_ms (built, (SlFrameRange){ repeat_from, built->n_timings - repeat_from }));

  if (!plays_for_ever (sl_page_get_frame (page, page->frames->len - 1)) || sl_page_stays (built->page))
    return g_steal_pointer (&round);
  /* Translators: two durations, such as “2 s, then 400 ms over and over” */
  if (repeat_from > 0)
    return g_strdup_printf (_ ("%s, then %s over and over"), once, round);
  return g_strdup_printf (_ ("%s over and over"), round);
}

static guint
count_rows (GtkWidget *self)
{
  return get_page (self) != NULL ? get_page (self)->frames->len : 0;
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *caption =
      g_object_new (GTK_TYPE_LABEL, "css-classes", (const char *const[]){ "caption", "numeric", NULL }, NULL);

  gtk_box_append (GTK_BOX (row), sl_pixel_view_new (1));
  gtk_box_append (GTK_BOX (row), caption);
  return row;
}

static void
fill_row (GtkWidget *self, GtkWidget *row, guint position)
{
  SlFrameRange range;
  g_autofree char *duration = NULL;
  g_autofree char *caption = NULL;

  if (position >= count_rows (self))
    return;

  range = sl_easel_get_range (sl_easel_view_get_easel (self));
  duration = describe_frame (self, position);
  caption = g_strdup_printf ("%u · %s", position + 1, duration);
  sl_pixel_view_set_frame (SL_PIXEL_VIEW (sl_row_get_child (row, PICTURE)),
                           sl_document_view_get_project (SL_DOCUMENT_VIEW (self)), get_page (self), position);
  sl_label_show (GTK_LABEL (sl_row_get_child (row, CAPTION)), caption);
  sl_widget_set_style (row, "in-range", position - range.first < range.length);
}

static void
choose_row (GtkWidget *self, guint position)
{
  GdkDevice *keyboard = gdk_seat_get_keyboard (gdk_display_get_default_seat (gtk_widget_get_display (self)));

  sl_timeline_set_playing (SL_TIMELINE (self), FALSE);
  if (keyboard != NULL && gdk_device_get_modifier_state (keyboard) & GDK_SHIFT_MASK)
    sl_easel_extend_range (sl_easel_view_get_easel (self), position);
  else
    sl_easel_choose_frames (sl_easel_view_get_easel (self), position, position);
}

static int
get_chosen_row (GtkWidget *self)
{
  return get_page (self) != NULL ? (int) sl_easel_get_frame_position (sl_easel_view_get_easel (self)) : -1;
}

/* Dragging one of the selected frames drags them all. */
static void
move_row (GtkWidget *self, guint from, guint to)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  SlFrameRange range = sl_easel_get_range (easel);
  guint first;

  if (from - range.first >= range.length)
    range = (SlFrameRange){ from, 1 };
  if (to - range.first < range.length)
    return;

  first = to < range.first ? to : to + 1 - range.length;
  sl_page_move_frames (sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), _ ("Move Frames")), range,
                       first);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
  sl_easel_choose_frames (easel, first + range.length - 1, first);
}

static void
show_summary (SlTimeline *self)
{
  SlBuild *build = sl_document_get_build (sl_easel_view_get_document (self));
  const SlBuiltPage *built = get_built (self);
  g_autofree char *length = NULL;
  g_autofree char *download = NULL;
  g_autoptr (GString) summary = NULL;
  const SlKit *kit = sl_memory_get_kit (build->memory);
  const SlScreen *stored = sl_kit_get_display (kit, built->page->display)->stored_screen;

  if (self->summarized == build && self->summarized_id == built->page->id)
    return;

  g_clear_pointer (&self->summarized, sl_build_unref);
  self->summarized = sl_build_ref (build);
  self->summarized_id = built->page->id;
  length = describe_length (built, get_page (self));
  download = sl_format_time_span (
      built->n_addresses *
      sl_kit_estimate_command_us (kit, kit->family->driver->pictures[stored->index].write, NULL));

  summary = g_string_append (g_string_new (length), " · ");
  g_string_append_printf (summary,
                          ngettext ("%u address from %04X", "%u addresses from %04X", built->n_addresses),
                          built->n_addresses, sl_built_page_get_address (built));
  g_string_append (summary, " · ");
  g_string_append_printf (summary, _ ("download %s"), download);
  gtk_label_set_text (self->summary, summary->str);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->summary), summary->str);
}

/* A frame that stays has a rate of 0, but no other can be given one. */
static void
show_rate (SlTimeline *self, guint duration_ms)
{
  double rate = duration_ms > 0 ? 1000.0 / duration_ms : 0;

  gtk_adjustment_set_lower (gtk_spin_button_get_adjustment (self->rate), MIN (rate, SLOWEST_RATE));
  gtk_spin_button_set_value (self->rate, rate);
}

static void
sl_timeline_update (SlEaselView *view, SlEasel *easel)
{
  SlTimeline *self = SL_TIMELINE (view);
  const SlPage *page = sl_easel_get_page (easel);
  SlFrameRange range = sl_easel_get_range (easel);
  guint duration_ms = sl_easel_get_frame (easel)->duration_ms;

  if (!sl_page_can_play (page) || page->id != self->summarized_id)
    sl_timeline_set_playing (self, FALSE);

  gtk_range_set_range (self->scrubber, 1, MAX (page->frames->len, 2));
  gtk_range_set_value (self->scrubber, sl_easel_get_frame_position (easel) + 1);
  gtk_widget_set_sensitive (GTK_WIDGET (self->scrubber), page->frames->len > 1);
  sl_duration_spin_show (self->duration, duration_ms, range.first + range.length == page->frames->len);
  show_rate (self, duration_ms);
  sl_row_list_reload (self->strip);
  show_summary (self);
}

static gboolean on_step_over (gpointer user_data);

static void
show_step (SlTimeline *self)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  g_autoptr (SlBuild) build = sl_build_ref (sl_document_get_build (sl_easel_view_get_document (self)));
  const SlBuiltPage *built = get_built (self);
  guint frame = sl_page_get_frame_of_step (get_page (self),
                                           sl_built_page_find_own_step (built, get_page (self), self->step));
  const SlFrame *posed = sl_page_get_frame (built->page, sl_page_get_frame_of_step (built->page, self->step));
  guint duration_ms = sl_built_page_get_duration_ms (built, self->step);
  gint64 now_us = g_get_monotonic_time ();

  self->step_ends_us =
      MAX (self->step_ends_us + (duration_ms > 0 ? duration_ms : HOLD_MS) * G_TIME_SPAN_MILLISECOND, now_us);
  /* Below the priority of drawing, so that short frames cannot starve it. */
  self->timeout_id = g_timeout_add_full (
      G_PRIORITY_LOW, (self->step_ends_us - now_us) / G_TIME_SPAN_MILLISECOND, on_step_over, self, NULL);
  sl_easel_choose_frames (easel, frame, frame);
  sl_easel_set_played_frame (easel, sl_frame_has_effects (sl_easel_get_frame (easel)) ? posed : NULL);
}

static gboolean
on_step_over (gpointer user_data)
{
  SlTimeline *self = user_data;
  const SlBuiltPage *built = get_built (self);

  self->step++;
  if (self->step >= built->n_timings)
    self->step = MIN (built->page->wishes.repeat_from, built->n_timings - 1);
  show_step (self);
  return G_SOURCE_REMOVE;
}

gboolean
sl_timeline_is_playing (SlTimeline *self)
{
  return self->timeout_id != 0;
}

void
sl_timeline_set_playing (SlTimeline *self, gboolean is_playing)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  SlFrameRange steps;

  if (sl_timeline_is_playing (self) == is_playing)
    return;

  g_clear_handle_id (&self->timeout_id, g_source_remove);
  gtk_button_set_icon_name (self->play_button,
                            is_playing ? "media-playback-pause-symbolic" : "media-playback-start-symbolic");
  sl_widget_set_name (GTK_WIDGET (self->play_button), is_playing ? _ ("Pause") : _ ("Play"));
  if (!is_playing)
    {
      sl_easel_set_played_frame (easel, NULL);
      return;
    }

  steps = sl_built_page_find_steps (get_built (self), get_page (self), sl_easel_get_frame_position (easel));
  self->step = MIN (steps.first, get_built (self)->n_timings - 1);
  self->step_ends_us = g_get_monotonic_time ();
  show_step (self);
}

static void
on_scrubbed (SlTimeline *self)
{
  guint position = lround (gtk_range_get_value (self->scrubber)) - 1;

  if (!sl_easel_view_is_editable (self))
    return;

  sl_timeline_set_playing (self, FALSE);
  sl_easel_choose_frames (sl_easel_view_get_easel (self), position, position);
}

/* A rate belongs to a whole animation, so with one frame selected it is for all of them. */
static void
on_timing_changed (SlTimeline *self, GtkSpinButton *spin)
{
  double value = gtk_spin_button_get_value (spin);
  SlFrameRange range;
  SlPage *page;

  if (!sl_easel_view_is_editable (self))
    return;

  range = sl_easel_get_range (sl_easel_view_get_easel (self));
  page = sl_document_view_begin_on_page (SL_DOCUMENT_VIEW (self), _ ("Change Duration"));
  sl_page_set_durations (
      page, spin == self->rate && range.length == 1 ? (SlFrameRange){ 0, page->frames->len } : range,
      lround (spin == self->rate ? 1000 / value : value));
  sl_document_view_end (SL_DOCUMENT_VIEW (self), spin);
  /* A new rate can come to the same whole milliseconds. */
  sl_document_view_update (SL_DOCUMENT_VIEW (self));
}

/* With several frames, playing would take the user away from the one that is being worked on. */
static void
on_animated (SlTimeline *self)
{
  if (get_page (self)->frames->len == 1 && sl_page_can_play (get_page (self)))
    sl_timeline_set_playing (self, TRUE);
}

static void
on_editing_timing (SlTimeline *self)
{
  sl_timeline_set_playing (self, FALSE);
}

static void
sl_timeline_unmap (GtkWidget *widget)
{
  sl_timeline_set_playing (SL_TIMELINE (widget), FALSE);
  GTK_WIDGET_CLASS (sl_timeline_parent_class)->unmap (widget);
}

static void
sl_timeline_finalize (GObject *object)
{
  g_clear_pointer (&SL_TIMELINE (object)->summarized, sl_build_unref);

  G_OBJECT_CLASS (sl_timeline_parent_class)->finalize (object);
}

static void
sl_timeline_class_init (SlTimelineClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_timeline_finalize;
  widget_class->unmap = sl_timeline_unmap;
  SL_EASEL_VIEW_CLASS (klass)->update = sl_timeline_update;

  g_type_ensure (SL_TYPE_ANIMATE_BUTTON);
  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-timeline"));
  gtk_widget_class_bind_template_child (widget_class, SlTimeline, play_button);
  gtk_widget_class_bind_template_child (widget_class, SlTimeline, scrubber);
  gtk_widget_class_bind_template_child (widget_class, SlTimeline, duration);
  gtk_widget_class_bind_template_child (widget_class, SlTimeline, rate);
  gtk_widget_class_bind_template_child (widget_class, SlTimeline, strip);
  gtk_widget_class_bind_template_child (widget_class, SlTimeline, summary);
  gtk_widget_class_bind_template_callback (widget_class, on_scrubbed);
  gtk_widget_class_bind_template_callback (widget_class, on_timing_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_editing_timing);
  gtk_widget_class_bind_template_callback (widget_class, on_animated);
}

static void
sl_timeline_init (SlTimeline *self)
{
  static const SlRowSource frames = {
    N_ ("Frames"), count_rows, create_row, fill_row, choose_row, get_chosen_row, GTK_ORIENTATION_HORIZONTAL,
    "frames",      move_row
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  sl_duration_spin_set_up (self->duration);
  sl_number_field_set_up (self->rate, NULL);
  sl_row_list_set_source (self->strip, &frames, GTK_WIDGET (self));
}
