/* Tells what version 1 drew on a menu's pages from what the user added. */
#include "project/parts/menu/sl-old-pages.h"

#include <string.h>

#define BACK_MARK "‹ "
#define OPEN_MARK "›"
#define ELLIPSIS "…"
/* A title stands in the corner, over a rule. */
#define TITLE_X 2
#define RULE_Y 13

static gboolean
is_shortened_from (const char *text, const char *label)
{
  if (!g_str_has_suffix (text, ELLIPSIS))
    return g_str_equal (text, label);
  return strncmp (text, label, strlen (text) - strlen (ELLIPSIS)) == 0;
}

static gboolean
was_drawn_for_outline (const SlPage *page, const SlLayer *layer, const GPtrArray *labels)
{
  if (layer->shared_name != NULL)
    return FALSE;
  if (layer->type != SL_LAYER_TEXT)
    return layer->type == SL_LAYER_RECTANGLE;

  /* A value, or the word on the key that enters. */
  if (layer->is_bold && layer->alignment == SL_ALIGN_CENTER &&
      layer - sl_frame_get_layer (sl_page_get_frame (page, 0), 0) <= 2)
    return TRUE;
  if (g_str_has_prefix (layer->text, BACK_MARK) || g_str_equal (layer->text, OPEN_MARK))
    return TRUE;
  for (guint i = 0; i < labels->len; i++)
    if (is_shortened_from (layer->text, labels->pdata[i]))
      return TRUE;
  return layer->text == sl_old_page_get_title (page);
}

SlFrame *
sl_old_page_extract_drawing (const SlPage *page, const GPtrArray *labels)
{
  const SlFrame *frame = sl_page_get_frame (page, 0);
  g_autoptr (SlFrame) drawing = sl_frame_new (0);

  for (guint i = 0; i < frame->layers->len; i++)
    if (!was_drawn_for_outline (page, sl_frame_get_layer (frame, i), labels))
      sl_frame_add_layer (drawing, sl_layer_copy (sl_frame_get_layer (frame, i)));
  return drawing->layers->len > 0 ? g_steal_pointer (&drawing) : NULL;
}

const char *
sl_old_page_get_title (const SlPage *page)
{
  const SlFrame *frame = sl_page_get_frame (page, 0);

  for (guint i = 0; i + 1 < frame->layers->len; i++)
    {
      const SlLayer *text = sl_frame_get_layer (frame, i);
      const SlLayer *rule = sl_frame_get_layer (frame, i + 1);
      gboolean is_in_corner = text->x == TITLE_X && text->y == 0;

      if (is_in_corner && rule->type == SL_LAYER_RECTANGLE && rule->y == RULE_Y)
        return text->text;
    }
  return NULL;
}

const char *
sl_old_page_get_back_label (const SlPage *page)
{
  const SlFrame *frame = sl_page_get_frame (page, 0);

  for (guint i = 0; i < frame->layers->len; i++)
    {
      const char *text = sl_frame_get_layer (frame, i)->text;

      if (text != NULL && g_str_has_prefix (text, BACK_MARK))
        return text + strlen (BACK_MARK);
    }
  return NULL;
}
