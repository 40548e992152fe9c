/* Writes frames and their layers, and then the pixels that make the file whole. */
#pragma once

#include "project/file/sl-xml-writer.h"
#include "project/model/sl-style.h"

typedef struct _SlLayerWriter SlLayerWriter;

/* @folder is what links are made relative to, or NULL. */
SlLayerWriter *sl_layer_writer_new (xmlTextWriter *xml, const char *folder);
void sl_layer_writer_free (SlLayerWriter *self);
void sl_layer_writer_write_shared (SlLayerWriter *self, const SlLayer *layer);
void sl_layer_writer_write_frame (SlLayerWriter *self, const SlFrame *frame);
/* Without an element around them. @frame is a template of @style, unless that is NULL. */
void sl_layer_writer_write_layers (SlLayerWriter *self, const SlFrame *frame, const SlStyle *style);
/* Embeds these too. The table is from key to SlGlyphs, which must outlive the writer. */
void sl_layer_writer_add_glyphs (SlLayerWriter *self, GHashTable *glyphs);
void sl_layer_writer_write_embedded (SlLayerWriter *self);

gboolean sl_layer_needs_version_2 (const SlLayer *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlLayerWriter, sl_layer_writer_free)
