/* Draws the characters of a font that the controller stores. */
#pragma once

#include "widgets/sl-document-view.h"

#define SL_TYPE_GLYPH_EDITOR (sl_glyph_editor_get_type ())

G_DECLARE_FINAL_TYPE (SlGlyphEditor, sl_glyph_editor, SL, GLYPH_EDITOR, SlDocumentView)

GtkWidget *sl_glyph_editor_new (SlDocument *document, const SlSetting *setting);
