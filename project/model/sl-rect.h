/* Points and rectangles in whole units. */
#pragma once

#include <glib.h>

typedef struct
{
  int x;
  int y;
} SlPoint;

typedef struct
{
  int x;
  int y;
  int width;
  int height;
} SlRect;

static inline gboolean
sl_rect_contains (SlRect self, SlPoint point)
{
  return point.x >= self.x && point.x < self.x + self.width && point.y >= self.y &&
         point.y < self.y + self.height;
}

static inline gboolean
sl_rect_intersects (SlRect a, SlRect b)
{
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

static inline SlRect
sl_rect_grow (SlRect self, int margin)
{
  return (SlRect){ self.x - margin, self.y - margin, self.width + 2 * margin, self.height + 2 * margin };
}

/* It includes both points. */
static inline SlRect
sl_rect_between (SlPoint a, SlPoint b)
{
  return (SlRect){ MIN (a.x, b.x), MIN (a.y, b.y), ABS (a.x - b.x) + 1, ABS (a.y - b.y) + 1 };
}

/* A rectangle of width 0 is empty, and adds nothing. */
static inline SlRect
sl_rect_union (SlRect a, SlRect b)
{
  int x = MIN (a.x, b.x);
  int y = MIN (a.y, b.y);

  if (a.width == 0 || b.width == 0)
    return a.width == 0 ? b : a;
  return (SlRect){ x, y, MAX (a.x + a.width, b.x + b.width) - x, MAX (a.y + a.height, b.y + b.height) - y };
}

/* All zeros if they do not meet. */
static inline SlRect
sl_rect_clip (SlRect a, SlRect b)
{
  int x = MAX (a.x, b.x);
  int y = MAX (a.y, b.y);
  SlRect clipped = { x, y, MIN (a.x + a.width, b.x + b.width) - x, MIN (a.y + a.height, b.y + b.height) - y };

  return clipped.width > 0 && clipped.height > 0 ? clipped : (SlRect){ 0 };
}

static inline gboolean
sl_rect_encloses (SlRect self, SlRect other)
{
  return sl_rect_contains (self, (SlPoint){ other.x, other.y }) &&
         sl_rect_contains (self, (SlPoint){ other.x + other.width - 1, other.y + other.height - 1 });
}
