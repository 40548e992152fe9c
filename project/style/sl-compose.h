/* Fills a style's template with what one page has to show. */
#pragma once

#include "project/model/sl-style.h"
#include "project/style/sl-typecase.h"

/* The texts are the user's own; they are translated as they are set. Any may be NULL. */
typedef struct
{
  const char *label;
  const char *icon;
  gboolean opens;
} SlViewRow;

typedef struct
{
  SlTemplateRole role;
  const SlScreen *screen;
  const char *title;
  const SlViewRow *rows;
  guint n_rows;
  guint current;
  gboolean wraps_around;
  /* Whether any of the rows has an icon of the user's. */
  gboolean has_icons;

  /* Already translated. The value is set at the size at which the widest one fits. */
  const char *value;
  const char *widest_value;
  int percent;

  /* Layers of the user's, which go on top. */
  const SlFrame *drawing;
  gboolean can_animate;
  /* How long the frames last together; 0 for ever. */
  guint duration_ms;
} SlView;

typedef struct
{
  /* One, or more if a label scrolls. */
  GPtrArray *frames;
  /* What is wrong with the current row or the drawing, if anything: a text that does not fit, a text and the
   * character of it that no font has, and a font that is not installed. */
  char *cut_text;
  char *text_without_glyph;
  gunichar missing_glyph;
  const char *missing_font;
} SlComposition;

/* @style must have the template. */
SlComposition *sl_compose (const SlStyle *style, const SlView *view, const SlTypecase *typecase);
void sl_composition_free (SlComposition *self);

/* With the same style, two views that have the same key are composed alike, as long as any drawing lives. */
char *sl_view_dup_key (const SlView *self, const SlStyle *style, const SlTypecase *typecase);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlComposition, sl_composition_free)

static inline gboolean
sl_composition_is_sound (const SlComposition *self)
{
  return self->cut_text == NULL && self->text_without_glyph == NULL && self->missing_font == NULL;
}
