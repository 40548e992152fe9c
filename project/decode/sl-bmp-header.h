/* The headers of a BMP, in all their Windows and OS/2 forms, as one description. */
#pragma once

#include <glib.h>

typedef enum
{
  SL_BMP_ROWS,
  SL_BMP_RUNS,
  SL_BMP_JPEG,
  SL_BMP_PNG,
} SlBmpCoding;

typedef enum
{
  SL_BMP_RED,
  SL_BMP_GREEN,
  SL_BMP_BLUE,
  SL_BMP_ALPHA,
  SL_BMP_N_CHANNELS,
} SlBmpChannel;

typedef struct
{
  guint32 width;
  guint32 height;
  gboolean is_top_down;
  guint depth;
  SlBmpCoding coding;
  /* For depths over 8. */
  guint32 masks[SL_BMP_N_CHANNELS];
  /* Within the file. Each colour starts with its blue, green and red. */
  const guint8 *palette;
  guint n_colors;
  guint color_size;
  /* No further than the end of the file. */
  gsize pixels_offset;
  gboolean has_profile;
  /* It is the form that every program writes and reads alike. */
  gboolean is_plain;
} SlBmpHeader;

gboolean sl_bmp_header_read (SlBmpHeader *self, const guint8 *data, gsize size, GError **error);
