/* A picture as the user supplied it. */
#include "project/model/sl-image.h"

#include "project/decode/sl-decoder.h"
#include "project/decode/sl-embedded.h"
#include "project/file/sl-file.h"

#define KEY_LENGTH 16
/* Halving stops here: the rest is quick to average when a layer is drawn. */
#define SMALL_SIDE 192
#define MAX_REDUCTIONS 6

struct _SlImage
{
  GdkPixbuf *pixbuf;
  int oversampling;
  /* NULL until it is asked for, unless the user's own file serves. */
  GBytes *file;
  GStrv remarks;
  GdkPixbuf *reductions[MAX_REDUCTIONS];
  guint n_reductions;
  char *key;
};

SlImage *
sl_image_new_from_pixbuf (GdkPixbuf *pixbuf)
{
  SlImage *self = g_atomic_rc_box_new0 (SlImage);
  const GdkPixbuf *last = pixbuf;

  self->pixbuf = g_object_ref (pixbuf);
  self->oversampling = sl_pixbuf_get_oversampling (pixbuf);
  while (self->n_reductions < MAX_REDUCTIONS &&
         MAX (gdk_pixbuf_get_width (last), gdk_pixbuf_get_height (last)) >= 2 * SMALL_SIDE)
    last = self->reductions[self->n_reductions++] = sl_pixbuf_reduce (last, 2);
  return self;
}

SlImage *
sl_image_new_from_bytes (GBytes *bytes, GError **error)
{
  GBytes *kept = NULL;
  g_autoptr (GdkPixbuf) pixbuf = sl_embedded_decode (bytes, &kept, error);
  SlImage *self;

  if (pixbuf == NULL)
    return NULL;

  self = sl_image_new_from_pixbuf (pixbuf);
  self->file = kept;
  return self;
}

static SlImage *
new_from_still (SlStill *still, GBytes *file)
{
  SlImage *self = sl_image_new_from_pixbuf (still->pixbuf);

  self->remarks = g_steal_pointer (&still->remarks);
  if (still->is_plain && sl_embedded_is_kept_whole (file))
    self->file = g_bytes_ref (file);
  return self;
}

/* NULL unless embedding @file would give @key. */
static SlImage *
new_as_saved (GBytes *file, const char *key)
{
  g_autoptr (SlImage) self = sl_image_new_from_bytes (file, NULL);

  return self != NULL && g_str_equal (sl_image_get_key (self), key) ? g_steal_pointer (&self) : NULL;
}

SlImage *
sl_image_new_from_link (const char *path, const char *saved_key, GError **error)
{
  g_autoptr (GBytes) file = sl_file_read (path, error);
  g_autoptr (GError) cause = NULL;
  g_auto (SlStill) still = { NULL };
  SlImage *saved = NULL;

  if (file == NULL)
    return NULL;

  sl_decode_still (file, path, &still, &cause);
  if (saved_key != NULL && !still.is_plain)
    saved = new_as_saved (file, saved_key);
  if (saved != NULL)
    return saved;
  if (cause == NULL)
    return new_from_still (&still, file);

  g_propagate_error (error, g_steal_pointer (&cause));
  sl_file_prefix_error (error, path, 0);
  return NULL;
}

SlImage *
sl_image_new_from_file (const char *path, GError **error)
{
  return sl_image_new_from_link (path, NULL, error);
}

SlImage *
sl_image_ref (SlImage *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_image (SlImage *self)
{
  for (guint i = 0; i < self->n_reductions; i++)
    g_object_unref (self->reductions[i]);
  g_object_unref (self->pixbuf);
  g_bytes_unref (self->file);
  g_strfreev (self->remarks);
  g_free (self->key);
}

void
sl_image_unref (SlImage *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_image);
}

int
sl_image_get_width (const SlImage *self)
{
  return gdk_pixbuf_get_width (self->pixbuf) / self->oversampling;
}

int
sl_image_get_height (const SlImage *self)
{
  return gdk_pixbuf_get_height (self->pixbuf) / self->oversampling;
}

const GdkPixbuf *
sl_image_get_pixbuf (const SlImage *self)
{
  return self->pixbuf;
}

const GdkPixbuf *
sl_image_get_reduction (const SlImage *self, guint *n_times)
{
  *n_times = MIN (*n_times, self->n_reductions);
  return *n_times > 0 ? self->reductions[*n_times - 1] : self->pixbuf;
}

GBytes *
sl_image_get_file (SlImage *self)
{
  if (g_once_init_enter (&self->file))
    g_once_init_leave (&self->file, sl_embedded_encode (self->pixbuf));
  return self->file;
}

const char *
sl_image_get_key (SlImage *self)
{
  if (g_once_init_enter (&self->key))
    {
      g_autofree char *digest = g_compute_checksum_for_bytes (G_CHECKSUM_MD5, sl_image_get_file (self));

      g_once_init_leave (&self->key, g_strndup (digest, KEY_LENGTH));
    }
  return self->key;
}

const char *const *
sl_image_get_remarks (const SlImage *self)
{
  static const char *const none[] = { NULL };

  return self->remarks != NULL ? (const char *const *) self->remarks : none;
}
