/* Edits the effect of the easel's chosen layers, and says what it costs. */
#pragma once

#include "project/model/sl-layer-options.h"
#include "widgets/picture/sl-easel-view.h"

#define SL_TYPE_EFFECT_EDITOR (sl_effect_editor_get_type ())
G_DECLARE_FINAL_TYPE (SlEffectEditor, sl_effect_editor, SL, EFFECT_EDITOR, SlEaselView)

gboolean sl_effect_editor_has_option (const SlLayerOption *option);
