/* Relates the steps of a page as the user made it to those that it is built with, which effects multiply. */
#pragma once

#include "project/compiler/sl-build.h"
#include "project/model/sl-frames.h"

/* Whether it ever looks different. */
gboolean sl_page_can_play (const SlPage *self);

/* @own is the user's page that @self was built from. Steps are as in sl-frames.h. */
SlFrameRange sl_built_page_find_steps (const SlBuiltPage *self, const SlPage *own, guint own_step);
guint sl_built_page_find_own_step (const SlBuiltPage *self, const SlPage *own, guint step);

/* How long those steps really take. */
guint64 sl_built_page_get_length_ms (const SlBuiltPage *self, SlFrameRange steps);
/* How long a step of @own is really shown for; 0 if it stays, even though its effects go on. */
guint64 sl_built_page_get_own_duration_ms (const SlBuiltPage *self, const SlPage *own, guint own_step);
guint sl_built_page_count_addresses (const SlBuiltPage *self, SlFrameRange steps);
