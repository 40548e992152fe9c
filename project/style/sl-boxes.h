/* The room that a template's texts and icons have on one page, once they have taken over that of whatever the
 * page lacks. @position is the row that the layer is drawn for. */
#pragma once

#include "project/model/sl-rect.h"
#include "project/style/sl-compose.h"

/* A text's own box; without a width, it reaches as far as the screen lets it. */
SlRect sl_layer_get_text_box (const SlLayer *self, const SlScreen *screen);

/* Whether the page has what @layer stands for. A title gives way to an icon that is in its place. */
gboolean sl_template_fills (const SlFrame *self, const SlView *view, const SlLayer *layer, guint position);
SlRect sl_template_get_label_box (const SlFrame *self, const SlView *view, const SlLayer *label,
                                  guint position);
/* An icon without a label moves to the middle of the room for both. */
SlPoint sl_template_get_icon_corner (const SlFrame *self, const SlView *view, const SlLayer *icon,
                                     guint position);
/* A centred label just to the right of @icon, which the icon keeps close to; or NULL. */
const SlLayer *sl_template_find_label_after (const SlFrame *self, const SlScreen *screen,
                                             const SlLayer *icon);
