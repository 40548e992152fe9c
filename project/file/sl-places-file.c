/* Reads and writes the addresses and aliases of the pages that are worked out. */
#include "project/file/sl-project-file-private.h"
#include "project/model/sl-places.h"

void
sl_reader_read_alias (SlPartReader *self, const SlElement *node)
{
  const char *id = sl_part_reader_read_id (self, node, self->ids);
  SlReference reference = { node, id, NULL, sl_xml_get_word (self->xml, node, "page", TRUE) };

  sl_xml_allow (self->xml, node, "id page");
  sl_xml_expect_no_children (self->xml, node);
  if (self->xml->error != NULL)
    return;

  g_array_append_val (self->references, reference);
  g_hash_table_insert (self->project->aliases, (gpointer) id, (gpointer) reference.to);
}

static void
read_place (SlPartReader *self, const SlElement *node)
{
  const char *id = sl_xml_get_word (self->xml, node, "page", TRUE);
  const SlPlacement *present = g_hash_table_lookup (self->project->placements, id);
  SlPlacement placement = present != NULL ? *present : (SlPlacement){ 0 };
  guint display = sl_part_reader_read_display (self, node, "display", self->project->kit->displays[0].number);

  sl_xml_allow (self->xml, node, "page display placed address loose");
  sl_xml_expect_no_children (self->xml, node);
  placement.pinned_address =
      sl_xml_get_hex (self->xml, node, "address", 1, G_MAXUINT16, placement.pinned_address);
  placement.placed_addresses[display] =
      sl_xml_get_hex (self->xml, node, "placed", 1, G_MAXUINT16, placement.pinned_address);
  placement.is_loose |= sl_xml_get_boolean (self->xml, node, "loose");
  if (id != NULL)
    sl_placements_set (self->project->placements, id, &placement);
}

void
sl_reader_read_addresses (SlPartReader *self, const SlElement *node)
{
  sl_xml_allow (self->xml, node, "");
  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      if (sl_xml_is (child, "place"))
        read_place (self, child);
      else
        sl_xml_reject (self->xml, child);
    }
}

void
sl_writer_write_aliases (SlPartWriter *self)
{
  g_autoptr (GPtrArray) aliases = sl_id_table_list (self->project->aliases);

  for (guint i = 0; i < aliases->len; i++)
    {
      sl_xml_open (self->xml, "alias");
      sl_xml_set_text (self->xml, "id", aliases->pdata[i]);
      sl_xml_set_text (self->xml, "page", g_hash_table_lookup (self->project->aliases, aliases->pdata[i]));
      sl_xml_close (self->xml);
    }
}

static void
write_place (SlPartWriter *self, const char *id, const SlPlacement *placement, guint display)
{
  guint address = placement->placed_addresses[display];

  sl_xml_open (self->xml, "place");
  sl_xml_set_text (self->xml, "page", id);
  if (self->project->kit->n_displays > 1)
    sl_part_writer_set_display (self, "display", display);
  if (placement->pinned_address != 0)
    sl_xml_set_hex (self->xml, "address", 4, placement->pinned_address);
  if (address != placement->pinned_address)
    sl_xml_set_hex (self->xml, "placed", 4, address);
  sl_xml_set_flag (self->xml, "loose", placement->is_loose);
  sl_xml_close (self->xml);
}

void
sl_writer_write_addresses (SlPartWriter *self)
{
  g_autoptr (GPtrArray) ids = sl_id_table_list (self->project->placements);

  if (ids->len == 0)
    return;

  sl_xml_open (self->xml, "addresses");
  for (guint i = 0; i < ids->len; i++)
    {
      const SlPlacement *placement = g_hash_table_lookup (self->project->placements, ids->pdata[i]);

      for (guint display = 0; display < SL_N_DISPLAYS; display++)
        if (placement->placed_addresses[display] != 0)
          write_place (self, ids->pdata[i], placement, display);
    }
  sl_xml_close (self->xml);
}
