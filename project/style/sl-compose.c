/* Fills a style's template with what one page has to show. */
#include "project/style/sl-compose.h"

#include "project/render/sl-icons.h"
#include "project/render/sl-render.h"
#include "project/style/sl-boxes.h"
#include "project/style/sl-lettering.h"
#include "project/style/sl-marquee.h"
#include "project/style/sl-rows.h"

typedef struct
{
  const SlStyle *style;
  const SlView *view;
  const SlTypecase *typecase;
  const SlFrame *template;
  SlRowLayout rows;
  SlFrame *frame;
  SlComposition *result;

  /* The label that scrolls, if its text is set: where it is in the frame, and its place. */
  SlLayer marquee;
  guint marquee_position;
  SlRect marquee_box;
} Composer;

static void
note_glyphs (Composer *self, const SlLayer *layer, const char *text)
{
  if (layer->glyphs.font_was_missing && layer->type == SL_LAYER_TEXT)
    self->result->missing_font = layer->font;
  if (layer->glyphs.missing != 0 && self->result->text_without_glyph == NULL)
    {
      self->result->missing_glyph = layer->glyphs.missing;
      self->result->text_without_glyph = g_strdup (text);
    }
}

static void
note_cut (Composer *self, const char *text)
{
  if (self->result->cut_text == NULL)
    self->result->cut_text = g_strdup (text);
}

/* Takes @layer, and makes it an ordinary one. */
static void
add_layer (Composer *self, SlLayer layer)
{
  if (self->view->screen->format == SL_PIXELS_BGR565)
    layer.ink = sl_ink_resolve_in (layer.ink, self->view->screen, &self->style->inks);
  else if (layer.ink == SL_INK_ACCENT || layer.ink == SL_INK_MUTED)
    layer.ink = SL_INK_FOREGROUND;
  layer.slot = SL_SLOT_NONE;
  layer.row = SL_ROW_ONCE;
  sl_frame_add_layer (self->frame, layer);
}

static gboolean
scrolls (const Composer *self)
{
  return self->style->overflow == SL_OVERFLOW_SCROLL && self->view->can_animate;
}

/* For a text that cannot scroll. */
static SlShrinking
get_shrinking (const Composer *self)
{
  return (SlShrinking){ .may_leave_font = self->style->overflow == SL_OVERFLOW_SHRINK };
}

static const char *
get_label (const Composer *self, guint position)
{
  return sl_typecase_translate (self->typecase, self->view->rows[position].label);
}

static SlLayer
letter_label (const Composer *self, const SlLayer *model, guint position, SlRect box, gboolean *is_cut)
{
  SlShrinking shrinking = scrolls (self) ? (SlShrinking){ self->style->size } : get_shrinking (self);
  SlLayer type = *model;

  type.is_bold |= self->style->is_bold;
  return sl_letter_into (self->typecase, &type, get_label (self, position), box, shrinking, is_cut);
}

static void
add_label (Composer *self, const SlLayer *model, guint position)
{
  const char *text = get_label (self, position);
  gboolean is_current = position == self->view->current;
  SlRect box = sl_template_get_label_box (self->template, self->view, model, position);
  gboolean is_cut;
  SlLayer layer = letter_label (self, model, position, box, &is_cut);

  if (is_current)
    note_glyphs (self, &layer, text);

  if (is_current && is_cut && scrolls (self) && self->marquee.text == NULL)
    {
      self->marquee = sl_letter_along (self->typecase, &layer, text, box);
      self->marquee_position = self->frame->layers->len;
      self->marquee_box = box;
    }
  else if (is_current && is_cut)
    note_cut (self, text);
  add_layer (self, layer);
}

/* A title is a label of the list before, where anything that is wrong with it is said. */
static void
add_title (Composer *self, const SlLayer *model)
{
  const char *text = sl_typecase_translate (self->typecase, self->view->title);
  SlRect box = sl_layer_get_text_box (model, self->view->screen);
  gboolean is_cut;
  SlLayer layer = sl_letter_into (self->typecase, model, text, box, get_shrinking (self), &is_cut);

  if (layer.glyphs.missing != 0)
    note_glyphs (self, &layer, text);
  add_layer (self, layer);
}

static void
add_value (Composer *self, const SlLayer *model)
{
  SlRect box = sl_layer_get_text_box (model, self->view->screen);
  SlShrinking shrinking = get_shrinking (self);
  gboolean is_cut;
  g_auto (SlLayer) widest =
      sl_letter_into (self->typecase, model, self->view->widest_value, box, shrinking, &is_cut);
  SlLayer layer = sl_letter_into (self->typecase, &widest, self->view->value, box, shrinking, &is_cut);

  note_glyphs (self, &layer, self->view->value);
  if (is_cut)
    note_cut (self, self->view->value);
  add_layer (self, layer);
}

static void
add_plain_layer (Composer *self, const SlLayer *model)
{
  SlLayer layer = sl_layer_copy (model);

  if (sl_typecase_translate_layer (self->typecase, &layer))
    {
      layer.is_reviewed = TRUE;
      note_glyphs (self, &layer, layer.text);
      if (!layer.is_hidden && layer.effect != SL_LAYER_EFFECT_SCROLL &&
          sl_layer_text_is_clipped (&layer, self->view->screen))
        note_cut (self, layer.text);
    }
  add_layer (self, layer);
}

static void
add_text (Composer *self, const SlLayer *layer, guint position)
{
  if (layer->slot == SL_SLOT_LABEL)
    add_label (self, layer, position);
  else if (layer->slot == SL_SLOT_TITLE)
    add_title (self, layer);
  else if (layer->slot == SL_SLOT_VALUE)
    add_value (self, layer);
  else
    add_plain_layer (self, layer);
}

static void
fill_icon (const Composer *self, SlLayer *icon, guint position)
{
  const SlLayer *label = sl_template_find_label_after (self->template, self->view->screen, icon);
  SlPoint corner = sl_template_get_icon_corner (self->template, self->view, icon, position);

  if (label != NULL && sl_template_fills (self->template, self->view, label, position))
    {
      SlRect box = sl_template_get_label_box (self->template, self->view, label, position);
      gboolean is_cut;
      g_auto (SlLayer) lettered = letter_label (self, label, position, box, &is_cut);

      if (!is_cut)
        corner.x += sl_layer_get_glyphs_rect (&lettered).x - box.x;
    }

  icon->x = corner.x;
  icon->y = corner.y;
  icon->icon = g_intern_static_string (
      sl_icon_get_sharpest (sl_icon_find (self->view->rows[position].icon), MIN (icon->width, icon->height))
          ->id);
  sl_typecase_set (self->typecase, icon);
}

static gboolean
is_wanted (const Composer *self, const SlLayer *layer, guint position)
{
  if (layer->slot == SL_SLOT_POSITION)
    return self->rows.has_scroll_mark;
  return sl_template_fills (self->template, self->view, layer, position);
}

static void
add_for_row (Composer *self, const SlLayer *model, guint position)
{
  g_auto (SlLayer) layer = sl_row_layout_place (&self->rows, model, position);

  if (!is_wanted (self, model, position))
    return;

  /* It no longer draws the same as its namesakes. */
  if (model->slot != SL_SLOT_NONE || model->row != SL_ROW_ONCE)
    layer.shared_name = NULL;

  if (layer.type == SL_LAYER_ICON && layer.slot == SL_SLOT_ICON)
    fill_icon (self, &layer, position);
  else if (layer.type == SL_LAYER_BAR && layer.slot == SL_SLOT_VALUE)
    layer.percent = self->view->percent;
  else if (layer.type == SL_LAYER_RECTANGLE && layer.slot == SL_SLOT_POSITION)
    sl_layer_set_bounds (&layer, sl_row_layout_get_thumb (&self->rows, self->view,
                                                          sl_layer_get_bounds (&layer, self->view->screen)));

  if (layer.type == SL_LAYER_TEXT)
    add_text (self, &layer, position);
  else
    add_plain_layer (self, &layer);
}

static void
add_template_layer (Composer *self, const SlLayer *model)
{
  int neighbour = model->row == SL_ROW_PREVIOUS ? self->rows.previous : self->rows.next;

  if (model->row == SL_ROW_PREVIOUS || model->row == SL_ROW_NEXT)
    {
      if (neighbour >= 0)
        add_for_row (self, model, neighbour);
      return;
    }

  for (guint position = self->rows.first; position < self->rows.first + self->rows.n_visible; position++)
    if (sl_row_layout_draws (&self->rows, self->view, model, position))
      add_for_row (self, model, position);
}

static void
add_background (Composer *self)
{
  const SlScreen *screen = self->view->screen;
  SlLayer background = sl_layer_make_rectangle (0, 0, screen->width, screen->height);

  background.ink = SL_INK_BACKGROUND;
  if (sl_ink_resolve_in (SL_INK_BACKGROUND, screen, &self->style->inks) != sl_screen_get_background (screen))
    add_layer (self, background);
}

SlComposition *
sl_compose (const SlStyle *style, const SlView *view, const SlTypecase *typecase)
{
  const SlFrame *template = style->templates[view->screen->index][view->role];
  g_autoptr (SlFrame) frame = sl_frame_new (view->duration_ms);
  SlComposition *result = g_new0 (SlComposition, 1);
  Composer composer = { style, view, typecase, template, sl_row_layout_make (template, view), frame, result };

  add_background (&composer);
  for (guint i = 0; i < template->layers->len; i++)
    if (!sl_frame_get_layer (template, i)->is_hidden)
      add_template_layer (&composer, sl_frame_get_layer (template, i));
  for (guint i = 0; view->drawing != NULL && i < view->drawing->layers->len; i++)
    add_plain_layer (&composer, sl_frame_get_layer (view->drawing, i));

  result->frames = g_ptr_array_new_with_free_func ((GDestroyNotify) sl_frame_unref);
  if (composer.marquee.text == NULL)
    {
      g_ptr_array_add (result->frames, sl_frame_ref (frame));
      return result;
    }

  composer.marquee.ink = sl_frame_get_layer (frame, composer.marquee_position)->ink;
  composer.marquee.slot = SL_SLOT_NONE;
  composer.marquee.row = SL_ROW_ONCE;
  sl_marquee_add_frames (result->frames, frame, composer.marquee_position, &composer.marquee,
                         composer.marquee_box, view->duration_ms);
  sl_layer_clear (&composer.marquee);
  return result;
}

void
sl_composition_free (SlComposition *self)
{
  g_ptr_array_unref (self->frames);
  g_free (self->cut_text);
  g_free (self->text_without_glyph);
  g_free (self);
}

/* No text of a project holds a control character but tab and newline. */
static void
append_text (GString *key, const char *text)
{
  g_string_append_c (g_string_append (key, text != NULL ? text : "\2"), '\1');
}

static void
append_row (GString *key, const SlView *view, int position, const SlTypecase *typecase)
{
  const SlViewRow *row = position >= 0 ? &view->rows[position] : &(SlViewRow){ NULL };

  append_text (key, sl_typecase_translate (typecase, row->label));
  append_text (key, row->icon);
  g_string_append_c (key, position < 0 ? '-' : (char) ('0' + row->opens));
}

static void
append_translations (GString *key, const SlFrame *frame, const SlTypecase *typecase)
{
  for (guint i = 0; typecase->translation != NULL && frame != NULL && i < frame->layers->len; i++)
    append_text (key, sl_typecase_translate (typecase, sl_frame_get_layer (frame, i)->text));
}

char *
sl_view_dup_key (const SlView *self, const SlStyle *style, const SlTypecase *typecase)
{
  const SlFrame *template = style->templates[self->screen->index][self->role];
  SlRowLayout rows = sl_row_layout_make (template, self);
  GString *key = g_string_new (NULL);

  g_string_printf (key, "%p %p %u %u %u %d %d %d %u ", (gconstpointer) template,
                   (gconstpointer) self->drawing, self->current - rows.first,
                   rows.has_scroll_mark ? self->current : 0, rows.has_scroll_mark ? self->n_rows : 0,
                   self->has_icons, self->percent, self->can_animate, self->duration_ms);
  append_text (key, sl_typecase_translate (typecase, self->title));
  append_text (key, self->value);
  append_text (key, self->widest_value);
  append_row (key, self, rows.previous, typecase);
  append_row (key, self, rows.next, typecase);
  for (guint i = 0; i < rows.n_visible; i++)
    append_row (key, self, (int) (rows.first + i), typecase);
  append_translations (key, template, typecase);
  append_translations (key, self->drawing, typecase);
  return g_string_free (key, FALSE);
}
