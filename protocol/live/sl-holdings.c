/* The pictures and blocks that a controller has been seen to take. */
#include "protocol/live/sl-holdings.h"

#include <string.h>

#define ADDRESS_BITS 16

typedef struct
{
  GBytes *bytes;
  /* As held_since in SlWrite. */
  guint since;
} Holding;

struct _SlHoldings
{
  /* From make_key() to Holding. */
  GHashTable *table;
  guint n_added;
};

static gpointer
make_key (const SlWrite *write)
{
  guint store =
      write->screen != NULL ? (guint) write->screen->index : SL_N_SCREENS + (guint) write->bank->index;

  return GUINT_TO_POINTER (store << ADDRESS_BITS | write->address);
}

static void
free_holding (Holding *holding)
{
  g_bytes_unref (holding->bytes);
  g_free (holding);
}

SlHoldings *
sl_holdings_new (const SlPlan *plan)
{
  SlHoldings *self = g_new0 (SlHoldings, 1);

  self->table = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) free_holding);
  for (guint i = 0; i < plan->writes->len; i++)
    sl_holdings_add (self, plan, sl_plan_get_write (plan, i));
  return self;
}

void
sl_holdings_free (SlHoldings *self)
{
  g_hash_table_unref (self->table);
  g_free (self);
}

void
sl_holdings_add (SlHoldings *self, const SlPlan *plan, const SlWrite *write)
{
  Holding *holding = g_new (Holding, 1);

  if (write->screen != NULL)
    holding->bytes = g_bytes_ref (sl_memory_get_picture (plan->memory, write->screen, write->address));
  else
    holding->bytes = g_bytes_new (write->data.data, write->data.size);
  holding->since = ++self->n_added;
  g_hash_table_insert (self->table, make_key (write), holding);
}

static gboolean
is_same (const Holding *holding, const SlWrite *write)
{
  SlValue held = sl_value_from_bytes (holding->bytes);

  if (held.size != write->data.size)
    return FALSE;
  return held.data == write->data.data || memcmp (held.data, write->data.data, held.size) == 0;
}

void
sl_holdings_narrow (const SlHoldings *self, SlPlan *plan)
{
  for (guint i = 0; i < plan->writes->len; i++)
    {
      SlWrite *write = sl_plan_get_write (plan, i);
      const Holding *holding = g_hash_table_lookup (self->table, make_key (write));

      write->held_since = holding != NULL && is_same (holding, write) ? holding->since : 0;
    }
  sl_plan_update (plan);
}
