/* A bar that leads a first-time user from an empty project to a download, a step at a time. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_GUIDE (sl_guide_get_type ())

G_DECLARE_FINAL_TYPE (SlGuide, sl_guide, SL, GUIDE, SlDocumentView)

/* It comes by itself with an empty project, until it has once been ended. */
void sl_guide_begin (SlGuide *self);
void sl_guide_end (SlGuide *self);
