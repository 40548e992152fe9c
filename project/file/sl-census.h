/* Counts what a project file holds as it streams past, so that one over a limit is refused before it takes
 * memory. */
#pragma once

#include <glib.h>

#define SL_CENSUS_HEAD_SIZE 32

/* Starts out as zeros. */
typedef struct
{
  guint n_elements;
  guint n_pages;
  guint n_frames;
  guint n_layers;
  guint n_links_of_page;
  guint n_notes;
  guint64 n_pixels;
  /* How many of a menu's items the latest element is, or is inside. */
  guint n_open_items;
  gboolean is_in_frame;
  /* The base64 that an embedded picture starts with, until there is enough of it to tell its size. */
  gboolean wants_head;
  char head[SL_CENSUS_HEAD_SIZE + 1];
  guint head_length;
} SlCensus;

/* The root is at a @depth of 0. */
gboolean sl_census_count_element (SlCensus *self, const char *name, guint depth, GError **error);
gboolean sl_census_count_comment (SlCensus *self, GError **error);
gboolean sl_census_count_text (SlCensus *self, const char *text, gsize length, GError **error);
gboolean sl_census_count_picture (SlCensus *self, guint width, guint height, GError **error);
