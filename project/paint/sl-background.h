/* A frame's background is its bottom layer, if that is a rectangle of its own over the whole screen. */
#pragma once

#include "project/model/sl-page.h"

SlInk sl_frame_get_background (const SlFrame *self, const SlScreen *screen);
/* Adds the rectangle if it is needed. */
void sl_frame_set_background (SlFrame *self, const SlScreen *screen, SlInk ink);
