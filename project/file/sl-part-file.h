/* What a kind of part reads and writes its element with. The attributes that every card has are seen to. */
#pragma once

#include "project/file/sl-xml-writer.h"
#include "project/file/sl-xml.h"
#include "project/model/sl-part.h"

/* For sl_xml_allow(). Those of a link may have a prefix, such as "timeout-". */
#define SL_CARD_ATTRIBUTES "id label x y host style"
#define SL_TRANSITION_ATTRIBUTES(prefix)                                                                     \
  prefix "transition " prefix "transition-direction " prefix "transition-steps " prefix "transition-ms"
#define SL_EXIT_ATTRIBUTES(prefix)                                                                           \
  prefix "to " prefix "to-display " prefix "stub " SL_TRANSITION_ATTRIBUTES (prefix)

SlXml *sl_part_reader_get_xml (SlPartReader *self);
const SlKit *sl_part_reader_get_kit (SlPartReader *self);
/* The number of the display that @name gives, or @fallback. */
guint sl_part_reader_read_display (SlPartReader *self, const SlElement *node, const char *name,
                                   guint fallback);
/* Adds the `id` to the set @taken. NULL if it is missing, malformed or taken, which is a fault. */
const char *sl_part_reader_read_id (SlPartReader *self, const SlElement *node, GHashTable *taken);
/* Both NULL if absent. */
char *sl_part_reader_dup_text (SlPartReader *self, const SlElement *node, const char *name);
const char *sl_part_reader_read_icon (SlPartReader *self, const SlElement *node, const char *name);
SlRgb sl_part_reader_read_color (SlPartReader *self, const SlElement *node, const char *name, SlRgb fallback);
/* Adds a link to @card if @node has the attribute `to`, after @prefix. */
void sl_part_reader_read_exit (SlPartReader *self, const SlElement *node, const char *prefix, SlPage *card,
                               const char *port, SlTrigger trigger);
SlTransition sl_part_reader_read_transition (SlPartReader *self, const SlElement *node, const char *prefix);
/* @node is a <frame>, or one layer. Adds to *@drawing, which starts as NULL. */
void sl_part_reader_read_drawing (SlPartReader *self, const SlElement *node, SlFrame **drawing);

xmlTextWriter *sl_part_writer_get_xml (SlPartWriter *self);
const SlKit *sl_part_writer_get_kit (SlPartWriter *self);
void sl_part_writer_set_display (SlPartWriter *self, const char *name, guint display);
/* These write nothing if there is nothing to say. */
void sl_part_writer_set_exit (SlPartWriter *self, const char *prefix, const SlPage *card, const char *port);
void sl_part_writer_set_transition (SlPartWriter *self, const char *prefix, const SlTransition *transition);
void sl_part_writer_write_drawing (SlPartWriter *self, const SlFrame *drawing);
