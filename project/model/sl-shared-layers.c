/* Layers that many frames show and that are edited once. */
#include "project/model/sl-shared-layers.h"

#include "project/model/sl-layer-options.h"
#include "project/model/sl-project-texts.h"
#include "project/model/sl-text.h"

#include <glib/gi18n.h>
#include <string.h>

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp ((*(const SlLayer *const *) a)->shared_name, (*(const SlLayer *const *) b)->shared_name);
}

typedef struct
{
  GHashTable *seen;
  GPtrArray *layers;
} Collection;

static void
collect (const SlFrame *frame, const char *page_id, gpointer data)
{
  const Collection *self = data;

  for (guint i = 0; i < frame->layers->len; i++)
    {
      SlLayer *layer = sl_frame_get_layer (frame, i);

      if (layer->shared_name != NULL && g_hash_table_add (self->seen, (gpointer) layer->shared_name))
        g_ptr_array_add (self->layers, layer);
    }
}

GPtrArray *
sl_project_list_shared_layers (const SlProject *self)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GPtrArray *layers = g_ptr_array_new ();

  sl_project_foreach_frame (self, collect, &(Collection){ seen, layers });
  g_ptr_array_sort (layers, compare_names);
  return layers;
}

int
sl_frame_find_shared_layer (const SlFrame *self, const char *name)
{
  for (guint i = 0; i < self->layers->len; i++)
    if (sl_frame_get_layer (self, i)->shared_name == name)
      return (int) i;
  return -1;
}

gboolean
sl_page_has_shared_layer (const SlPage *self, const char *name)
{
  for (guint i = 0; i < self->frames->len; i++)
    if (sl_frame_find_shared_layer (sl_page_get_frame (self, i), name) >= 0)
      return TRUE;
  return FALSE;
}

static const SlLayer *
find_namesake (const GPtrArray *shared, const char *name)
{
  for (guint i = 0; i < shared->len; i++)
    if (((const SlLayer *) shared->pdata[i])->shared_name == name)
      return shared->pdata[i];
  return NULL;
}

const char *
sl_project_make_layer_name (const SlProject *self, const char *wanted)
{
  g_autoptr (GPtrArray) shared = sl_project_list_shared_layers (self);
  g_autofree char *savable = g_strstrip (g_strdelimit (sl_text_make_savable (wanted), "\n\t", ' '));
  const char *stem = *savable != '\0' ? savable : _ ("Shared Layer");
  const char *name = g_intern_string (stem);

  for (guint number = 2; find_namesake (shared, name) != NULL; number++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s %u", stem, number);

      name = g_intern_string (numbered);
    }
  return name;
}

static SlFrame *
update_frame (const SlFrame *before, gpointer data)
{
  const SlLayer *model = data;
  SlFrame *frame;

  if (sl_frame_find_shared_layer (before, model->shared_name) < 0)
    return NULL;

  frame = sl_frame_copy (before);
  for (guint i = 0; i < frame->layers->len; i++)
    {
      SlLayer *layer = sl_frame_get_layer (frame, i);
      gboolean is_hidden = layer->is_hidden;

      if (layer->shared_name != model->shared_name)
        continue;
      sl_layer_clear (layer);
      *layer = sl_layer_copy (model);
      layer->is_hidden = is_hidden;
    }
  return frame;
}

void
sl_project_update_shared_layer (SlProject *self, const SlLayer *layer)
{
  g_auto (SlLayer) model = sl_layer_copy (layer);

  sl_project_map_frames (self, update_frame, &model);
}

void
sl_page_set_shared_layer (SlPage *self, const SlLayer *layer, gboolean has_it)
{
  for (guint i = 0; i < self->frames->len; i++)
    {
      int position = sl_frame_find_shared_layer (sl_page_get_frame (self, i), layer->shared_name);

      if (has_it && position < 0)
        sl_frame_add_layer (sl_page_edit_frame (self, i), sl_layer_copy (layer));
      for (; !has_it && position >= 0;
           position = sl_frame_find_shared_layer (sl_page_get_frame (self, i), layer->shared_name))
        g_array_remove_index (sl_page_edit_frame (self, i)->layers, position);
    }
}

gboolean
sl_layer_clashes (const SlLayer *self, const GPtrArray *shared)
{
  const SlLayer *namesake = find_namesake (shared, self->shared_name);

  return namesake != NULL && !sl_layer_is_alike (self, namesake);
}
