/* Layers that many frames show and that are edited once. Each frame holds a copy; the copies have one name.
 */
#pragma once

#include "project/model/sl-project.h"

/* One layer of each name, by name. They are the project's. */
GPtrArray *sl_project_list_shared_layers (const SlProject *self);
/* The position of the layer with that interned name, or -1. */
int sl_frame_find_shared_layer (const SlFrame *self, const char *name);
gboolean sl_page_has_shared_layer (const SlPage *self, const char *name);
/* An interned name that no layer has, made from @wanted. */
const char *sl_project_make_layer_name (const SlProject *self, const char *wanted);

/* Makes every layer of @layer's name like it. Each stays hidden or shown. */
void sl_project_update_shared_layer (SlProject *self, const SlLayer *layer);
/* Puts @layer on top of those of the page's frames that lack it, or takes it off them all. */
void sl_page_set_shared_layer (SlPage *self, const SlLayer *layer, gboolean has_it);
/* For a layer that is about to join the project: it stands alone if its name means another layer there.
 * @shared is from sl_project_list_shared_layers(). */
gboolean sl_layer_clashes (const SlLayer *self, const GPtrArray *shared);
