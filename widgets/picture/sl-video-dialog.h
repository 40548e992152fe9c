/* Asks which part of a video to take, and at what rate, and then imports it. */
#pragma once

#include "widgets/sl-picture-files.h"

void sl_video_dialog_show (GtkWidget *owner, const SlPictureTarget *target, const char *path);
