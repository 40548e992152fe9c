/* Writes frames and their layers, and then the pixels that make the file whole. */
#pragma once

#include "project/file/sl-xml-writer.h"
#include "project/model/sl-page.h"

typedef struct _SlLayerWriter SlLayerWriter;

/* @folder is what links are made relative to, or NULL. */
SlLayerWriter *sl_layer_writer_new (xmlTextWriter *xml, const char *folder);
void sl_layer_writer_free (SlLayerWriter *self);
void sl_layer_writer_write_shared (SlLayerWriter *self, const SlLayer *layer);
void sl_layer_writer_write_frame (SlLayerWriter *self, const SlFrame *frame);
void sl_layer_writer_write_embedded (SlLayerWriter *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlLayerWriter, sl_layer_writer_free)
