/* The warnings: what the hardware will do, but the user may not have meant. */
#include "project/compiler/sl-compiler-private.h"

#include "project/model/sl-text.h"
#include "project/paint/sl-screen-saver.h"
#include "project/render/sl-render.h"
#include "project/sl-macro-name.h"

#include <glib/gi18n.h>

static void
reach (const SlCompiler *self, const SlBuiltPage *built, gboolean *is_reached, GQueue *queue)
{
  if (built == NULL || is_reached[built - self->build->pages])
    return;

  is_reached[built - self->build->pages] = TRUE;
  g_queue_push_tail (queue, (gpointer) built);
}

static gboolean *
find_reachable (const SlCompiler *self)
{
  gboolean *is_reached = g_new0 (gboolean, self->build->n_pages + 1);
  GQueue queue = G_QUEUE_INIT;

  for (guint i = 0; i < SL_N_DISPLAYS; i++)
    reach (self, self->starts[i], is_reached, &queue);
  for (guint i = 0; i < self->build->n_pages; i++)
    if (self->build->pages[i].page->is_shown_by_host)
      reach (self, &self->build->pages[i], is_reached, &queue);

  while (!g_queue_is_empty (&queue))
    {
      guint n_jumps;
      const SlJump *jumps = sl_compiler_get_jumps (self, g_queue_pop_head (&queue), &n_jumps);

      for (guint i = 0; i < n_jumps; i++)
        reach (self, jumps[i].target, is_reached, &queue);
    }

  return is_reached;
}

/* The displays that a page on some other display can change. */
static SlDisplaySet
find_driven_displays (const SlCompiler *self)
{
  SlDisplaySet driven = 0;

  for (guint i = 0; i < self->build->n_pages; i++)
    {
      guint n_jumps;
      const SlJump *jumps = sl_compiler_get_jumps (self, &self->build->pages[i], &n_jumps);

      for (guint j = 0; j < n_jumps; j++)
        if (self->build->pages[i].shown_on & ~SL_DISPLAY_BIT (jumps[j].display))
          driven |= SL_DISPLAY_BIT (jumps[j].display);
    }

  return driven;
}

static gboolean
is_dead_end (const SlCompiler *self, const SlBuiltPage *built, SlDisplaySet driven)
{
  guint n_jumps;
  const SlJump *jumps = sl_compiler_get_jumps (self, built, &n_jumps);

  for (guint i = 0; i < n_jumps; i++)
    if (jumps[i].target != built)
      return FALSE;

  /* A key that sends a string is doing its job without going anywhere. */
  return !built->page->is_shown_by_host && sl_setup_get_n_values (built->page->setup) == 0 &&
         (built->shown_on & ~driven) != 0;
}

static void
review_links (const SlCompiler *self, const SlBuiltPage *built, gboolean is_reached, SlDisplaySet driven)
{
  if (!is_reached)
    sl_problem_list_add (self->build->problems, SL_SEVERITY_WARNING, "unreachable", built->page,
                         _ ("It is unreachable. Link to it, or mark it as shown by the host"));
  else if (is_dead_end (self, built, driven))
    sl_problem_list_add (self->build->problems, SL_SEVERITY_WARNING, "dead-end", built->page,
                         _ ("It is a dead end: no link leads away from it"));
}

static void
review_timing (const SlCompiler *self, const SlBuiltPage *built, const SlScreen *screen)
{
  for (guint i = 0; i < MIN (built->n_timings, built->page->frames->len); i++)
    {
      guint real_ms = sl_built_page_get_duration_ms (built, i);

      if (built->timings[i].is_lengthened)
        sl_problem_list_add (self->build->problems, SL_SEVERITY_WARNING, "lengthened", built->page,
                             _ ("Frame %u is lengthened from %u ms to %u ms, since the kit cannot take a "
                                "step shorter than %u ms"),
                             i + 1, sl_page_get_frame (built->page, i)->duration_ms, real_ms,
                             self->kit->family->shortest_step_ms);
      else if (real_ms > 0 && built->timings[i].step_ms < screen->fastest_frame_ms)
        sl_problem_list_add (self->build->problems, SL_SEVERITY_WARNING, "too-fast", built->page,
                             _ ("Frame %u has steps of %u ms, which is faster than the display: it needs "
                                "about %u ms for a picture"),
                             i + 1, built->timings[i].step_ms, screen->fastest_frame_ms);
      else
        continue;

      return;
    }
}

/* Text that scrolls is meant to run off the screen. */
static gboolean
is_moving (const SlPage *page, guint frame, const SlLayer *layer)
{
  for (guint i = frame > 0 ? frame - 1 : 1; i <= frame + 1 && i < page->frames->len; i += 2)
    for (guint j = 0; j < sl_page_get_frame (page, i)->layers->len; j++)
      {
        const SlLayer *other = sl_frame_get_layer (sl_page_get_frame (page, i), j);

        if (g_strcmp0 (other->text, layer->text) == 0 && (other->x != layer->x || other->y != layer->y))
          return TRUE;
      }
  return FALSE;
}

typedef enum
{
  MISSING_FILE = 1 << 0,
  MISSING_FONT = 1 << 1,
  MISSING_GLYPH = 1 << 2,
  CLIPPED_TEXT = 1 << 3,
  INDENTED_TEXT = 1 << 4,
} LayerFaults;

/* Returns whether it is the first of its kind. */
static gboolean
note_fault (LayerFaults *seen, LayerFaults fault)
{
  gboolean is_new = (*seen & fault) == 0;

  *seen |= fault;
  return is_new;
}

static void
review_layer (GPtrArray *problems, const SlPage *page, guint frame, const SlLayer *layer,
              const SlScreen *screen, LayerFaults *seen)
{
  if (layer->file_is_missing && note_fault (seen, MISSING_FILE))
    {
      g_autofree char *name = g_filename_display_name (layer->path);

      sl_problem_list_add (problems, SL_SEVERITY_WARNING, "missing-file", page,
                           _ ("%s is gone or cannot be read, so the copy in the project is used"), name);
    }
  if (layer->is_hidden)
    return;

  if (layer->text != NULL && sl_text_looks_indented (layer->text) && note_fault (seen, INDENTED_TEXT))
    {
      g_autofree char *words = g_strstrip (g_strdup (layer->text));

      sl_problem_list_add (
          problems, SL_SEVERITY_WARNING, "indented-text", page,
          _ ("The text “%s” is drawn with the line ends and indentation that it has in the file. "
             "Unless that is meant, write it right between <text> and </text>"),
          words);
    }
  if (layer->is_reviewed)
    return;

  if (layer->glyphs.font_was_missing && note_fault (seen, MISSING_FONT))
    sl_problem_list_add (problems, SL_SEVERITY_WARNING, "missing-font", page,
                         layer->type == SL_LAYER_TEXT
                             ? _ ("The font “%s” was not installed, so another stands in for it")
                             : _ ("The icon “%s” could not be drawn. Install librsvg2-common"),
                         layer->type == SL_LAYER_TEXT ? layer->font : layer->icon);
  if (layer->glyphs.missing != 0 && note_fault (seen, MISSING_GLYPH))
    sl_problem_list_add (problems, SL_SEVERITY_WARNING, "missing-glyph", page,
                         _ ("No font had a glyph for U+%04X in the text “%s”"), layer->glyphs.missing,
                         layer->text);
  if (layer->type == SL_LAYER_TEXT && sl_layer_text_is_clipped (layer, screen) &&
      !is_moving (page, frame, layer) && note_fault (seen, CLIPPED_TEXT))
    sl_problem_list_add (problems, SL_SEVERITY_WARNING, "clipped-text", page,
                         _ ("The text “%s” does not fit on the screen"), layer->text);
}

static void
review_layers (const SlCompiler *self, const SlPage *page, const SlScreen *screen)
{
  LayerFaults seen = 0;

  for (guint i = 0; i < page->frames->len; i++)
    for (guint j = 0; j < sl_page_get_frame (page, i)->layers->len; j++)
      review_layer (self->build->problems, page, i, sl_frame_get_layer (sl_page_get_frame (page, i), j),
                    screen, &seen);
}

static void
review_wear (const SlCompiler *self, const SlBuiltPage *built, const SlScreen *screen)
{
  const SlBuiltPage *next = sl_compiler_find_target (self, built, SL_TRIGGER_TIMER, built->page->display);
  double share;

  if (screen->format == SL_PIXELS_MONO_LCD || (next != NULL && next != built))
    return;

  share = sl_page_get_lit_share (built->page, screen);
  if (share > SL_BRIGHT_SHARE)
    sl_problem_list_add (
        self->build->problems, SL_SEVERITY_WARNING, "burn-in", built->page,
        _ ("It is %.0f%% lit and can stay on for ever, which wears the OLED. Link its timer to a blank page"),
        share * 100)
        ->needs_screen_saver = TRUE;
}

static void
review_macro_name (const SlCompiler *self, const SlPage *page)
{
  g_autofree char *name = sl_macro_name_new (page->id, NULL);

  if (sl_macro_name_is_reserved (name))
    sl_problem_list_add (self->build->problems, SL_SEVERITY_WARNING, "reserved-macro", page,
                         _ ("In addresses.h it is %s, which system headers define too. Give it another id if "
                            "a host program includes that file"),
                         name);
}

void
sl_compiler_review (SlCompiler *self)
{
  g_autofree gboolean *is_reached = find_reachable (self);
  SlDisplaySet driven = find_driven_displays (self);

  for (guint i = 0; i < self->build->n_pages; i++)
    {
      const SlBuiltPage *built = &self->build->pages[i];
      const SlScreen *screen = sl_project_get_display_of (self->project, built->page)->screen;
      gboolean is_optional = built->page->wishes.is_optional;

      if (!is_optional)
        review_links (self, built, is_reached[i], driven);
      review_timing (self, built, screen);
      review_layers (self, built->page, screen);
      if (!is_optional)
        review_wear (self, built, screen);
      review_macro_name (self, built->page);
    }
}
