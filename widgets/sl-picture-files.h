/* Brings pictures, animations and videos into a document. They are read on a worker. */
#pragma once

#include "project/graph/sl-geometry.h"
#include "project/import/sl-clip.h"
#include "project/sl-document.h"

#include <adwaita.h>

typedef enum
{
  /* A page for each file, from the corner down. */
  SL_PICTURES_AS_PAGES,
  /* In place of the frame's picture, or on top of its layers. An animation repeats the frame for each
     picture. */
  SL_PICTURES_IN_PLACE,
  SL_PICTURES_AS_LAYER,
  /* After the frame, or in place of a page's one empty frame. */
  SL_PICTURES_AS_FRAMES,
} SlPictureUse;

typedef struct
{
  SlDocument *document;
  SlPictureUse use;
  guint display;
  SlPoint corner;
  const char *page_id;
  guint frame;
  /* If it is set, it stands in for the page. */
  SlSubject subject;
} SlPictureTarget;

/* @files holds GFiles, which may be folders, or is NULL. For a video, the user is first asked which part to
 * take. */
void sl_picture_target_take_files (const SlPictureTarget *self, GtkWidget *owner, const GSList *files);
/* @paths ends in NULL. */
void sl_picture_target_read (const SlPictureTarget *self, GtkWidget *owner, const char *const *paths,
                             const SlClipOptions *options);
/* The easel's frame. */
SlPictureTarget sl_picture_target_make (SlDocument *document, SlPictureUse use);
/* A picture from the clipboard, or one that was added by itself, is scaled only if it is too large. */
void sl_layer_place_picture (SlLayer *self, const SlScreen *screen);
