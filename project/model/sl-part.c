/* What all kinds of part share. */
#include "project/model/sl-part.h"

#include <string.h>

void
sl_part_init (SlPart *self, const SlPartKind *kind, const char *style)
{
  g_atomic_ref_count_init (&self->ref_count);
  self->kind = kind;
  self->style = g_intern_string (style);
}

SlPart *
sl_part_ref (SlPart *self)
{
  g_atomic_ref_count_inc (&self->ref_count);
  return self;
}

void
sl_part_unref (SlPart *self)
{
  if (g_atomic_ref_count_dec (&self->ref_count))
    self->kind->free (self);
}

SlPage *
sl_page_new_card (const char *id, guint display, SlPart *part)
{
  SlPage *self = sl_page_new (id, display);

  self->part = part;
  sl_page_add_frame (self, 0);
  return self;
}

SlPart *
sl_page_edit_part (SlPage *self)
{
  SlPart *shared = self->part;

  if (g_atomic_ref_count_compare (&shared->ref_count, 1))
    return shared;

  self->part = shared->kind->copy (shared);
  sl_part_unref (shared);
  return self->part;
}

int
sl_page_find_port_link (const SlPage *self, const char *port)
{
  for (guint i = 0; i < self->links->len; i++)
    if (sl_page_get_link (self, i)->port == port)
      return (int) i;
  return -1;
}

GArray *
sl_page_list_ports (const SlPage *self)
{
  GArray *ports = g_array_new (FALSE, FALSE, sizeof (SlPort));

  if (self->part != NULL)
    self->part->kind->list_ports (self, ports);
  return ports;
}

const char *
sl_id_join (const char *outer, const char *inner)
{
  g_autofree char *id = g_strconcat (outer, ".", inner, NULL);

  return g_intern_string (id);
}

const char *
sl_id_get_inner (const char *id, const char *outer)
{
  gsize length = strlen (outer);

  if (strncmp (id, outer, length) != 0 || (id[length] != '.' && id[length] != ':'))
    return NULL;
  return id + length + 1;
}

const char *
sl_id_move (const char *id, const char *outer, const char *new_outer)
{
  g_autofree char *moved = NULL;

  if (id == outer)
    return new_outer;
  if (id == NULL || sl_id_get_inner (id, outer) == NULL)
    return id;

  moved = g_strconcat (new_outer, id + strlen (outer), NULL);
  return g_intern_string (moved);
}
