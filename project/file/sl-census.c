/* Counts what a project file holds. */
#include "project/file/sl-census.h"

#include "project/parts/sl-part-kinds.h"
#include "project/sl-limits.h"
#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

enum
{
  DEPTH_OF_PAGE = 1,
  DEPTH_OF_FRAME,
  DEPTH_OF_LAYER,
};

#define PNG_MARK "\x89PNG"
#define PNG_SIZE_OFFSET 16

static gboolean
is (const char *name, const char *other)
{
  return g_ascii_strcasecmp (name, other) == 0;
}

static gboolean
is_counted_as_note (const char *name)
{
  for (const SlPartKind *const *kind = sl_part_kinds; *kind != NULL; kind++)
    if (is (name, (*kind)->id))
      return TRUE;
  return is (name, "note") || is (name, "group") || is (name, "outline") || is (name, "style");
}

static void
tally (SlCensus *self, const char *name, guint depth)
{
  self->n_elements++;
  self->wants_head = is (name, "picture");
  self->head_length = 0;

  if (depth == DEPTH_OF_PAGE)
    {
      self->n_pages += is (name, "page");
      self->n_notes += is_counted_as_note (name);
      self->n_links_of_page = 0;
    }
  else if (depth == DEPTH_OF_FRAME)
    {
      self->is_in_frame = is (name, "frame");
      self->n_frames += self->is_in_frame;
      self->n_links_of_page += is (name, "link");
    }
  else if (depth == DEPTH_OF_LAYER)
    self->n_layers += self->is_in_frame;

  self->n_open_items = MIN (self->n_open_items, MAX (depth, DEPTH_OF_FRAME) - DEPTH_OF_FRAME);
  if (depth == DEPTH_OF_FRAME + self->n_open_items && is (name, "item"))
    self->n_open_items++;
}

static gboolean
check_elements (const SlCensus *self, GError **error)
{
  if (self->n_elements > SL_MAX_ELEMENTS)
    return sl_project_fail (error, _ ("The project is over the limit of %d elements"), SL_MAX_ELEMENTS);
  return TRUE;
}

gboolean
sl_census_count_comment (SlCensus *self, GError **error)
{
  self->n_elements++;
  return check_elements (self, error);
}

gboolean
sl_census_count_element (SlCensus *self, const char *name, guint depth, GError **error)
{
  tally (self, name, depth);

  if (self->n_open_items > SL_MAX_MENU_DEPTH)
    return sl_project_fail (error,
                            _ ("The nesting of items is over the limit of %d levels. Move it further up"),
                            SL_MAX_MENU_DEPTH);
  if (depth - self->n_open_items >= SL_MAX_NESTING)
    return sl_project_fail (error, _ ("The nesting of elements is over the limit of %d"), SL_MAX_NESTING);
  if (self->n_pages > SL_MAX_PAGES)
    return sl_project_fail (error, _ ("The project is over the limit of %d pages"), SL_MAX_PAGES);
  if (self->n_frames > SL_MAX_FRAMES)
    return sl_project_fail (error, _ ("The project is over the limit of %d frames"), SL_MAX_FRAMES);
  if (self->n_layers > SL_MAX_LAYERS)
    return sl_project_fail (error, _ ("The project is over the limit of %d layers"), SL_MAX_LAYERS);
  if (self->n_links_of_page > SL_MAX_LINKS_OF_PAGE)
    return sl_project_fail (error, _ ("The page is over the limit of %d links"), SL_MAX_LINKS_OF_PAGE);
  if (self->n_notes > SL_MAX_NOTES)
    return sl_project_fail (error, _ ("The project is over the limit of %d notes, groups and menus"),
                            SL_MAX_NOTES);
  return check_elements (self, error);
}

gboolean
sl_census_count_picture (SlCensus *self, guint width, guint height, GError **error)
{
  /* A picture that is too large by itself is refused for that. */
  if (width <= SL_MAX_IMAGE_SIDE && height <= SL_MAX_IMAGE_SIDE)
    self->n_pixels += (guint64) width * height;
  return self->n_pixels <= SL_MAX_PROJECT_MEGAPIXELS * G_GUINT64_CONSTANT (1000000) ||
         sl_project_fail (error, _ ("Together, the pictures are over the limit of %d megapixels"),
                          SL_MAX_PROJECT_MEGAPIXELS);
}

/* A PNG is the one form that we embed which can unpack to a thousand times its size. */
gboolean
sl_census_count_text (SlCensus *self, const char *text, gsize length, GError **error)
{
  guint32 sides[2];
  gsize size;

  if (!self->wants_head)
    return TRUE;

  for (gsize i = 0; i < length && self->head_length < SL_CENSUS_HEAD_SIZE; i++)
    if (!g_ascii_isspace (text[i]))
      self->head[self->head_length++] = text[i];
  if (self->head_length < SL_CENSUS_HEAD_SIZE)
    return TRUE;

  self->wants_head = FALSE;
  g_base64_decode_inplace (self->head, &size);
  if (size < PNG_SIZE_OFFSET + sizeof sides || !g_str_has_prefix (self->head, PNG_MARK))
    return TRUE;
  memcpy (sides, self->head + PNG_SIZE_OFFSET, sizeof sides);
  return sl_census_count_picture (self, GUINT32_FROM_BE (sides[0]), GUINT32_FROM_BE (sides[1]), error);
}
