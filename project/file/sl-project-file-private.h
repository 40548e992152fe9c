/* What the files that read and write the elements of a project share. */
#pragma once

#include "project/file/sl-layer-reader.h"
#include "project/file/sl-layer-writer.h"
#include "project/file/sl-part-file.h"
#include "project/file/sl-project-file.h"

/* A use of a page's id, to be checked once all pages are known. */
typedef struct
{
  const SlElement *node;
  /* The page that it is on, and any item of that; NULL for a start. */
  const char *from;
  const char *port;
  const char *to;
} SlReference;

/* The reader of the whole project, which is also what a part is given. */
struct _SlPartReader
{
  SlXml *xml;
  SlLayerReader *layers;
  SlProject *project;
  GArray *references;
  GHashTable *ids;
};

struct _SlPartWriter
{
  xmlTextWriter *xml;
  const SlProject *project;
  SlLayerWriter *layers;
};

/* A page's id, with an alias replaced by what it stands for. */
const char *sl_reader_read_reference (SlPartReader *self, const SlElement *node, const char *name,
                                      const char *from, const char *port);
void sl_reader_read_position (SlPartReader *self, const SlElement *node, SlPage *page);

/* NULL if no kind of part has that element. */
const SlPartKind *sl_element_find_part_kind (const SlElement *node);
void sl_reader_read_card (SlPartReader *self, const SlElement *node, const SlPartKind *kind);
void sl_reader_read_style (SlPartReader *self, const SlElement *node);
void sl_reader_read_translation (SlPartReader *self, const SlElement *node);
void sl_reader_read_alias (SlPartReader *self, const SlElement *node);
void sl_reader_read_addresses (SlPartReader *self, const SlElement *node);

void sl_writer_write_card (SlPartWriter *self, const SlPage *card);
void sl_writer_write_style (SlPartWriter *self, const SlStyle *style);
void sl_writer_write_translation (SlPartWriter *self, const SlTranslation *translation);
void sl_writer_write_aliases (SlPartWriter *self);
void sl_writer_write_addresses (SlPartWriter *self);
