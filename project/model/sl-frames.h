/* What the timeline does to a page's frames. All of it keeps to the rule that only the last frame may stay.
 */
#pragma once

#include "project/model/sl-page.h"

typedef struct
{
  guint first;
  guint length;
} SlFrameRange;

/* Puts @frames before the frame at @position, or at the end. */
void sl_page_insert_frames (SlPage *self, guint position, const GPtrArray *frames);
/* The copies follow the range. */
void sl_page_duplicate_frames (SlPage *self, SlFrameRange range);
/* A page that would have none left gets an empty one. */
void sl_page_remove_frames (SlPage *self, SlFrameRange range);
/* Afterwards the range starts at @position. */
void sl_page_move_frames (SlPage *self, SlFrameRange range, guint position);
void sl_page_reverse_frames (SlPage *self, SlFrameRange range);
/* 0 makes the last frame stay, and leaves any other as it is. */
void sl_page_set_durations (SlPage *self, SlFrameRange range, guint duration_ms);

/* A page is shown in steps: its frames, and then, if it goes back and forth, the inner ones in reverse. */
guint sl_page_count_steps (const SlPage *self);
guint sl_page_get_frame_of_step (const SlPage *self, guint step);
