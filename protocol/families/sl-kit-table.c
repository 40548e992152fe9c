/* The table of all families, and so of all kits. */
#include "protocol/families/sl-kit-table.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/families/c1603h/sl-c1603h.h"
#include "protocol/families/cl04/sl-cl04.h"
#include "protocol/families/s02/sl-s02.h"

#include <glib/gi18n.h>

const SlFamily *const sl_families[] = { &sl_cl04_family, &sl_s02_family, &sl_c1603h_family, NULL };

guint
sl_kit_get_count (void)
{
  guint count = 0;

  for (guint i = 0; sl_families[i] != NULL; i++)
    count += sl_families[i]->n_kits;
  return count;
}

const SlKit *
sl_kit_get (guint position)
{
  guint i = 0;

  for (; sl_families[i + 1] != NULL && position >= sl_families[i]->n_kits; i++)
    position -= sl_families[i]->n_kits;
  return &sl_families[i]->kits[MIN (position, sl_families[i]->n_kits - 1)];
}

const SlKit *
sl_kit_find (const char *id, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);

  for (guint i = 0; i < sl_kit_get_count (); i++)
    {
      if (g_ascii_strcasecmp (sl_kit_get (i)->id, id) == 0)
        return sl_kit_get (i);
      g_string_append_printf (known, "%s%s", i > 0 ? ", " : "", sl_kit_get (i)->id);
    }

  g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
               _ ("There is no kit “%s”. The kits are %s"), id, known->str);
  return NULL;
}
