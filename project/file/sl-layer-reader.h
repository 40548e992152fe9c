/* Reads frames and their layers, choosing between linked files, embedded copies and fresh rendering. */
#pragma once

#include "project/file/sl-xml.h"
#include "project/model/sl-glyph-store.h"
#include "project/model/sl-style.h"

typedef struct _SlLayerReader SlLayerReader;

/* @project_path is the file that links are relative to, or NULL. */
SlLayerReader *sl_layer_reader_new (SlXml *xml, const char *project_path);
void sl_layer_reader_free (SlLayerReader *self);

void sl_layer_reader_add_embedded (SlLayerReader *self, const SlElement *node);
/* Gives @store all the embedded glyphs, of which expansion will need some. */
void sl_layer_reader_fill_store (SlLayerReader *self, SlGlyphStore *store);
void sl_layer_reader_add_shared (SlLayerReader *self, const SlElement *node);
void sl_layer_reader_read_frame (SlLayerReader *self, const SlElement *node, SlPage *page);
/* Adds the layers inside @node to @frame. It is a template of @style, unless that is NULL. */
void sl_layer_reader_read_layers (SlLayerReader *self, const SlElement *node, SlFrame *frame,
                                  const SlStyle *style);
void sl_layer_reader_read_layer (SlLayerReader *self, const SlElement *node, SlFrame *frame);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlLayerReader, sl_layer_reader_free)
