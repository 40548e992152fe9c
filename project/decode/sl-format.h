/* Tells the format of a picture or a video from its content. */
#pragma once

#include <glib.h>

/* So much of the start of a file settles its format. */
#define SL_FORMAT_HEAD_SIZE 512

typedef enum
{
  SL_FORMAT_OTHER,
  SL_FORMAT_BMP,
  SL_FORMAT_GIF,
  SL_FORMAT_ICON,
  SL_FORMAT_JPEG,
  SL_FORMAT_PNG,
  SL_FORMAT_PNM,
  /* XML, or a gzip file that may hold some. */
  SL_FORMAT_SVG,
  SL_FORMAT_TIFF,
  SL_FORMAT_VIDEO,
  SL_FORMAT_WEBP,
  SL_FORMAT_XBM,
  SL_FORMAT_XPM,
} SlFormat;

SlFormat sl_format_recognise (GBytes *head);
/* SL_FORMAT_OTHER if the file cannot be read. */
SlFormat sl_format_recognise_file (const char *path);
/* For SL_FORMAT_OTHER: a name such as "HEIC", or NULL. */
const char *sl_format_name_other (GBytes *head);
