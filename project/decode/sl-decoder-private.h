/* What the decoders of each format share. */
#pragma once

#include "project/decode/sl-decoder.h"
#include "project/decode/sl-octets.h"
#include "project/decode/sl-orientation.h"
#include "project/decode/sl-pixbuf.h"
#include "project/sl-project-error.h"

typedef struct
{
  GBytes *file;
  const guint8 *data;
  gsize size;
  const char *path;
  const SlFrameSink *sink;
  gboolean wants_one_frame;

  /* Set by the format's decoder. */
  SlOrientation orientation;
  gboolean is_plain;

  guint n_frames;
  guint64 n_pixels;
} SlDecoder;

/* Turns @frame upright and hands it on. It must not change afterwards. */
gboolean sl_decoder_emit (SlDecoder *self, GdkPixbuf *frame, guint duration_ms, GError **error);
/* For a file, or a part of one, that gdk-pixbuf reads well. */
gboolean sl_decoder_emit_loaded (SlDecoder *self, GBytes *file, const char *loader_name, GError **error);
gboolean sl_decoder_wants_more (const SlDecoder *self);
/* The same remark is made only once. */
void sl_decoder_remark (SlDecoder *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

gboolean sl_decoder_read_bmp (SlDecoder *self, GError **error);
gboolean sl_decoder_read_gif (SlDecoder *self, GError **error);
gboolean sl_decoder_read_icon (SlDecoder *self, GError **error);
gboolean sl_decoder_read_png (SlDecoder *self, GError **error);
gboolean sl_decoder_read_svg (SlDecoder *self, GError **error);
gboolean sl_decoder_read_tiff (SlDecoder *self, GError **error);
gboolean sl_decoder_read_webp (SlDecoder *self, GError **error);

/* These decode no pixels, and count as far as a damaged file lets them. */
guint sl_gif_count_frames (GBytes *file);
guint sl_png_count_frames (GBytes *file);
guint sl_tiff_count_pages (GBytes *file);
guint sl_webp_count_frames (GBytes *file);

/* Browsers show a frame of an APNG or a WebP that asks for less than the first for the second. */
#define SL_SHORTEST_DELAY_MS 11
#define SL_FALLBACK_DELAY_MS 100
