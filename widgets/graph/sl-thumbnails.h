/* Draws pictures at any size, from reduced copies that it keeps. */
#pragma once

#include "widgets/graph/sl-raster.h"

typedef struct _SlThumbnails SlThumbnails;

SlThumbnails *sl_thumbnails_new (void);
void sl_thumbnails_free (SlThumbnails *self);

/* Enlarged pixels stay sharp; reduced ones are averaged. */
void sl_thumbnails_draw (SlThumbnails *self, const SlRaster *raster, SlRect rect, const SlScreen *screen,
                         GBytes *picture, SlRgb light);

/* Between frames: lets go of everything once too much is kept. */
void sl_thumbnails_trim (SlThumbnails *self);
