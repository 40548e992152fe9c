/* WebP pictures and animations, through libwebp, whose player takes a still as one frame. */
#include "project/decode/sl-decoder-private.h"

#include <glib/gi18n.h>
#include <webp/demux.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (WebPAnimDecoder, WebPAnimDecoderDelete)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (WebPDemuxer, WebPDemuxDelete)

static WebPData
get_data (GBytes *file)
{
  return (WebPData){ g_bytes_get_data (file, NULL), g_bytes_get_size (file) };
}

guint
sl_webp_count_frames (GBytes *file)
{
  WebPData data = get_data (file);
  g_autoptr (WebPDemuxer) demuxer = WebPDemux (&data);

  return demuxer != NULL ? WebPDemuxGetI (demuxer, WEBP_FF_FRAME_COUNT) : 0;
}

static SlOrientation
read_orientation (const WebPDemuxer *demuxer)
{
  WebPChunkIterator exif;
  SlOrientation orientation;

  if (!WebPDemuxGetChunk (demuxer, "EXIF", 1, &exif))
    return SL_ORIENTATION_UNSTATED;

  orientation = sl_orientation_read_exif (exif.chunk.bytes, exif.chunk.size);
  WebPDemuxReleaseChunkIterator (&exif);
  return orientation;
}

static gboolean
play (SlDecoder *self, WebPAnimDecoder *player, GError **error)
{
  WebPAnimInfo info;
  int start_ms = 0;

  if (player == NULL || !WebPAnimDecoderGetInfo (player, &info) || info.frame_count == 0)
    return sl_picture_fail (error, _ ("it is damaged"));

  while (sl_decoder_wants_more (self) && WebPAnimDecoderHasMoreFrames (player))
    {
      g_autoptr (GdkPixbuf) frame =
          sl_pixbuf_new_clear (info.canvas_width, info.canvas_height, SL_OVERSIZE_REDUCE, error);
      guint8 *samples;
      guint delay_ms;
      int end_ms;

      if (frame == NULL)
        return FALSE;
      if (!WebPAnimDecoderGetNext (player, &samples, &end_ms))
        return sl_picture_fail (error, _ ("it is damaged"));

      memcpy (gdk_pixbuf_get_pixels (frame), samples, gdk_pixbuf_get_byte_length (frame));
      delay_ms = (guint) end_ms - (guint) start_ms;
      start_ms = end_ms;
      if (!sl_decoder_emit (self, frame, delay_ms < SL_SHORTEST_DELAY_MS ? SL_FALLBACK_DELAY_MS : delay_ms,
                            error) ||
          !sl_work_advance (self->sink->work, self->n_frames, info.frame_count, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
sl_decoder_read_webp (SlDecoder *self, GError **error)
{
  WebPData data = get_data (self->file);
  WebPDemuxState state = WEBP_DEMUX_PARSE_ERROR;
  g_autoptr (WebPDemuxer) demuxer = WebPDemuxPartial (&data, &state);
  g_autoptr (WebPAnimDecoder) player = NULL;

  if (state == WEBP_DEMUX_PARSE_ERROR)
    return sl_picture_fail (error, _ ("it is damaged"));
  if (demuxer == NULL || state != WEBP_DEMUX_DONE)
    return sl_picture_fail_cut_short (error);
  if (!sl_pixbuf_check_size (WebPDemuxGetI (demuxer, WEBP_FF_CANVAS_WIDTH),
                             WebPDemuxGetI (demuxer, WEBP_FF_CANVAS_HEIGHT), SL_OVERSIZE_REDUCE, error))
    return FALSE;

  self->orientation = read_orientation (demuxer);
  player = WebPAnimDecoderNew (&data, NULL);
  return play (self, player, error);
}
