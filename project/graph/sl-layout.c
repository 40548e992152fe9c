/* Places pages in columns, breadth first from the start pages. */
#include "project/graph/sl-layout.h"

#include "project/graph/sl-outlets.h"

#include <math.h>

/* A small project is never folded. */
#define MIN_EXTENT 16

typedef struct
{
  SlProject *project;
  SlPoint corner;
  /* By position in the project. */
  gboolean *is_waiting;
  int *rows;
  /* Columns and rows are folded at these, so that a large graph keeps the shape of a window. */
  int max_rows;
  int max_columns;
  /* The column being filled, in the band of columns that starts at `band_row`. */
  int column;
  int next_row;
  int band_row;
  int band_height;
} Layout;

static const SlPage *
get_page (const Layout *self, int position)
{
  return sl_project_get_page (self->project, position);
}

static void
begin_band (Layout *self)
{
  self->band_row += self->band_height;
  self->band_height = self->column = self->next_row = 0;
}

static void
begin_column (Layout *self)
{
  self->next_row = 0;
  if (++self->column >= self->max_columns)
    begin_band (self);
}

static void
place (Layout *self, int position, int wanted_row)
{
  int height = sl_page_get_rect (get_page (self, position)).height;

  if (self->next_row >= self->max_rows)
    begin_column (self);

  self->rows[position] = wanted_row < self->max_rows ? MAX (wanted_row, self->next_row) : self->next_row;
  self->next_row = self->rows[position] + (height + SL_ROW_GAP + SL_ROW_PITCH - 1) / SL_ROW_PITCH;
  self->band_height = MAX (self->band_height, self->next_row);
  self->is_waiting[position] = FALSE;
  sl_page_set_position (sl_project_edit_page (self->project, get_page (self, position)->id),
                        self->corner.x + self->column * SL_COLUMN_PITCH,
                        self->corner.y + (self->band_row + self->rows[position]) * SL_ROW_PITCH);
}

static int
follow (const Layout *self, int position, SlTrigger trigger)
{
  const SlPage *page = get_page (self, position);

  for (guint i = 0; i < page->links->len; i++)
    if (sl_page_get_link (page, i)->trigger == trigger)
      return sl_project_locate_target (self->project, sl_page_get_link (page, i));

  return -1;
}

/* The neighbour in a list: one that the opposite press leads back from. */
static int
find_neighbour (const Layout *self, int position, SlTrigger trigger)
{
  int other = follow (self, position, trigger);

  return other >= 0 && self->is_waiting[other] &&
                 follow (self, other, trigger == SL_TRIGGER_TOP ? SL_TRIGGER_BOTTOM : SL_TRIGGER_TOP) ==
                     position
             ? other
             : -1;
}

static void
place_list (Layout *self, int member, int wanted_row, GArray *placed)
{
  int first = member;
  int above;

  while ((above = find_neighbour (self, first, SL_TRIGGER_TOP)) >= 0 && above != member)
    first = above;
  /* A list that wraps around starts where it was entered. */
  if (above == member)
    first = member;

  for (int position = first; position >= 0; position = find_neighbour (self, position, SL_TRIGGER_BOTTOM))
    {
      place (self, position, wanted_row);
      g_array_append_val (placed, position);
    }
}

static void
place_target (Layout *self, int position, guint link, GArray *placed)
{
  int target = sl_project_locate_target (self->project, sl_page_get_link (get_page (self, position), link));

  if (self->is_waiting[target])
    place_list (self, target, self->rows[position], placed);
}

/* In the order of the dots, so that the arrows do not cross. */
static void
place_targets (Layout *self, int position, GArray *placed)
{
  g_autoptr (GArray) outlets = sl_project_list_outlets (self->project, get_page (self, position));

  for (guint i = 0; i < outlets->len; i++)
    {
      const SlOutlet *outlet = &g_array_index (outlets, SlOutlet, i);

      if (outlet->link >= 0)
        place_target (self, position, outlet->link, placed);
      for (guint j = 0; outlet->type == SL_OUTLET_TRIGGER && j < get_page (self, position)->links->len; j++)
        if (sl_page_get_link (get_page (self, position), j)->trigger == outlet->trigger)
          place_target (self, position, j, placed);
    }
}

static void
place_from (Layout *self, const GArray *roots)
{
  g_autoptr (GArray) placed = g_array_new (FALSE, FALSE, sizeof (int));

  begin_band (self);
  for (guint i = 0; i < roots->len; i++)
    if (self->is_waiting[g_array_index (roots, int, i)])
      place_list (self, g_array_index (roots, int, i), 0, placed);

  for (guint done = 0; done < placed->len;)
    {
      begin_column (self);
      for (guint level_end = placed->len; done < level_end; done++)
        place_targets (self, g_array_index (placed, int, done), placed);
    }
}

static gboolean
leads_anywhere (const Layout *self, int position)
{
  for (guint i = 0; i < get_page (self, position)->links->len; i++)
    {
      int target = sl_project_locate_target (self->project, sl_page_get_link (get_page (self, position), i));

      if (target != position && self->is_waiting[target])
        return TRUE;
    }

  return FALSE;
}

static void
place_loose_pages (Layout *self)
{
  int n_loose = 0;
  int n_placed = 0;
  int n_columns;

  for (guint i = 0; i < self->project->pages->len; i++)
    n_loose += self->is_waiting[i];
  n_columns = MAX ((int) ceil (sqrt (n_loose)), 3);

  for (guint i = 0; i < self->project->pages->len; i++)
    if (self->is_waiting[i])
      {
        if (n_placed % n_columns == 0)
          begin_band (self);
        self->column = n_placed++ % n_columns;
        self->next_row = 0;
        place (self, (int) i, 0);
      }
}

void
sl_project_lay_out (SlProject *self, GHashTable *ids, SlPoint corner)
{
  g_autofree gboolean *is_waiting = g_new0 (gboolean, self->pages->len + 1);
  g_autofree int *rows = g_new0 (int, self->pages->len + 1);
  g_autoptr (GArray) roots = g_array_new (FALSE, FALSE, sizeof (int));
  double side = sqrt (ids != NULL ? g_hash_table_size (ids) : self->pages->len);
  Layout layout = { self,
                    corner,
                    is_waiting,
                    rows,
                    MAX (MIN_EXTENT, (int) (side * 1.25)),
                    MAX (MIN_EXTENT, (int) (side * 1.5)) };

  for (guint i = 0; i < self->pages->len; i++)
    is_waiting[i] = ids == NULL || g_hash_table_contains (ids, sl_project_get_page (self, i)->id);

  for (guint i = 0; i < self->kit->n_displays; i++)
    {
      const SlPage *start = sl_project_get_start (self, self->kit->displays[i].number);
      int position = start != NULL ? sl_project_locate_page (self, start->id) : -1;

      if (position >= 0 && (leads_anywhere (&layout, position) || self->kit->n_displays > 1))
        g_array_append_val (roots, position);
    }
  place_from (&layout, roots);

  for (int position = 0; position < (int) self->pages->len; position++)
    if (is_waiting[position] && leads_anywhere (&layout, position))
      {
        g_array_set_size (roots, 0);
        place_from (&layout, g_array_append_val (roots, position));
      }

  place_loose_pages (&layout);
}

void
sl_project_lay_out_missing (SlProject *self)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  SlRect bounds = sl_project_get_bounds (self, NULL);

  for (guint i = 0; i < self->pages->len; i++)
    if (!sl_project_get_page (self, i)->has_position)
      g_hash_table_add (ids, (gpointer) sl_project_get_page (self, i)->id);

  sl_project_lay_out (self, ids,
                      (SlPoint){ bounds.x, bounds.width > 0 ? bounds.y + bounds.height + SL_ROW_GAP : 0 });
}
