/* Warns of what is lost between a picture's file and the screen. Each warning is an SlProblem. */
#pragma once

#include "project/model/sl-page.h"

/* @remark is a sentence from the file's decoder. */
void sl_picture_warn (GPtrArray *warnings, const char *path, const char *remark);
void sl_picture_warn_of_remarks (GPtrArray *warnings, const char *path, const SlImage *image);
/* Each of @frames holds one picture from @path. It warns if none shows anything, unless all are meant so. */
void sl_picture_warn_if_blank (GPtrArray *warnings, const char *path, SlFrame *const *frames, guint n_frames,
                               const SlScreen *screen);
