/* The room that a template's texts and icons have on one page. */
#include "project/style/sl-boxes.h"

#include "project/model/sl-layer-geometry.h"
#include "project/style/sl-rows.h"

SlRect
sl_layer_get_text_box (const SlLayer *self, const SlScreen *screen)
{
  SlRect box = { self->x, self->y, self->width, self->height > 0 ? self->height : self->size };
  int to_right = screen->width - self->x;

  if (self->width > 0)
    return box;

  if (self->alignment == SL_ALIGN_CENTER)
    box.width = 2 * MIN (self->x, to_right);
  else
    box.width = self->alignment == SL_ALIGN_LEFT ? to_right : self->x;
  box.width = MAX (box.width, 1);
  box.x -= box.width * (int) self->alignment / 2;
  return box;
}

static SlRect
get_box (const SlLayer *layer, const SlScreen *screen)
{
  return layer->type == SL_LAYER_TEXT ? sl_layer_get_text_box (layer, screen)
                                      : sl_layer_get_bounds (layer, screen);
}

static gboolean
is_blank (const char *text)
{
  return text == NULL || *text == '\0';
}

static gboolean
are_level (SlRect a, SlRect b)
{
  return a.y < b.y + b.height && b.y < a.y + a.height;
}

/* The layer after @previous, or the first, that has @slot and is drawn along with @fellow. */
static const SlLayer *
find_next (const SlFrame *self, const SlLayer *previous, SlSlot slot, const SlLayer *fellow)
{
  guint first = previous != NULL ? (guint) (previous - sl_frame_get_layer (self, 0)) + 1 : 0;

  for (guint i = first; i < self->layers->len; i++)
    {
      const SlLayer *layer = sl_frame_get_layer (self, i);
      gboolean is_along =
          sl_layer_is_repeated (layer) ? sl_layer_is_repeated (fellow) : layer->row == fellow->row;

      if (!layer->is_hidden && layer->slot == slot && is_along)
        return layer;
    }
  return NULL;
}

static gboolean
is_under_icon (const SlFrame *self, const SlView *view, const SlLayer *title, guint position)
{
  const SlLayer *icon = find_next (self, NULL, SL_SLOT_ICON, title);

  return icon != NULL && view->rows[position].icon != NULL &&
         sl_rect_intersects (get_box (icon, view->screen), get_box (title, view->screen));
}

gboolean
sl_template_fills (const SlFrame *self, const SlView *view, const SlLayer *layer, guint position)
{
  switch (layer->slot)
    {
    case SL_SLOT_LABEL:
      return !is_blank (view->rows[position].label);
    case SL_SLOT_TITLE:
      return !is_blank (view->title) && !is_under_icon (self, view, layer, position);
    case SL_SLOT_VALUE:
      return view->value != NULL;
    case SL_SLOT_ICON:
      return view->rows[position].icon != NULL;
    case SL_SLOT_OPENS:
      return view->rows[position].opens;
    default:
      return TRUE;
    }
}

/* @box is @label's, which may have been moved to its row. */
static SlRect
take_over (const SlFrame *self, const SlView *view, const SlLayer *label, SlSlot slot, SlRect box)
{
  for (const SlLayer *layer = find_next (self, NULL, slot, label); layer != NULL;
       layer = find_next (self, layer, slot, label))
    {
      SlRect vacant = get_box (layer, view->screen);

      if (sl_layer_is_repeated (label) || are_level (vacant, get_box (label, view->screen)))
        box = sl_rect_union (box, (SlRect){ vacant.x, box.y, vacant.width, box.height });
      else if (slot == SL_SLOT_ICON)
        box = sl_rect_union (box, vacant);
    }
  return box;
}

SlRect
sl_template_get_label_box (const SlFrame *self, const SlView *view, const SlLayer *label, guint position)
{
  const SlLayer *title = find_next (self, NULL, SL_SLOT_TITLE, label);
  /* The labels of a list line up. */
  gboolean keeps_icon_place = sl_layer_is_repeated (label) && view->has_icons;
  SlRect box = get_box (label, view->screen);
  int own_top = box.y;
  int top;

  if (view->rows[position].icon == NULL && !keeps_icon_place)
    box = take_over (self, view, label, SL_SLOT_ICON, box);
  if (!view->rows[position].opens)
    box = take_over (self, view, label, SL_SLOT_OPENS, box);
  if (title == NULL || !sl_template_fills (self, view, title, position))
    return box;

  top = CLAMP (get_box (title, view->screen).y + get_box (title, view->screen).height, box.y, own_top);
  return (SlRect){ box.x, top, box.width, box.y + box.height - top };
}

SlPoint
sl_template_get_icon_corner (const SlFrame *self, const SlView *view, const SlLayer *icon, guint position)
{
  const SlLayer *label = find_next (self, NULL, SL_SLOT_LABEL, icon);
  SlRect room;

  if (label == NULL || sl_layer_is_repeated (icon) || !is_blank (view->rows[position].label))
    return (SlPoint){ icon->x, icon->y };

  room = sl_rect_union (get_box (icon, view->screen), get_box (label, view->screen));
  return (SlPoint){ room.x + (room.width - icon->width) / 2, room.y + (room.height - icon->height) / 2 };
}

const SlLayer *
sl_template_find_label_after (const SlFrame *self, const SlScreen *screen, const SlLayer *icon)
{
  const SlLayer *label = find_next (self, NULL, SL_SLOT_LABEL, icon);
  SlRect box;

  if (label == NULL || label->type != SL_LAYER_TEXT || label->alignment != SL_ALIGN_CENTER ||
      sl_layer_is_repeated (icon))
    return NULL;

  box = get_box (label, screen);
  return box.x >= icon->x + icon->width && are_level (box, get_box (icon, screen)) ? label : NULL;
}
