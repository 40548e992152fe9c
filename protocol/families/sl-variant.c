/* The table of the emulator's variants. */
#include "protocol/families/sl-variant.h"

#include "protocol/base/sl-protocol-error.h"
#include "protocol/families/c1603h/sl-c1603h.h"
#include "protocol/families/cl04/sl-cl04.h"

#include <glib/gi18n.h>

const SlVariant sl_variants[] = {
  { "stray-fd", SL_EMULATOR_STRAY_FD, NULL, N_ ("Sends FD before the 11 of a restart") },
  { "stray-ff", SL_EMULATOR_STRAY_FF, NULL, N_ ("Sends FF before the 11 of a restart") },
  { "no-ready", SL_EMULATOR_NO_READY, NULL, N_ ("Loses the 11 of a restart") },
  { "hex-blocks", SL_EMULATOR_HEX_BLOCKS, &sl_cl04_family, N_ ("Uploads its setup and blocks in ASCII hex") },
  { "hex-pictures", SL_EMULATOR_HEX_PICTURES, &sl_cl04_family, N_ ("Uploads its pictures in ASCII hex") },
  { "slow-card", SL_EMULATOR_SLOW_CARD, &sl_cl04_family, N_ ("Takes 3.5 s to store a picture") },
  { "all-starts", SL_EMULATOR_ALL_STARTS, &sl_c1603h_family,
    N_ ("Wants 40 start addresses, whatever the number of modules") },
  { NULL },
};

const SlVariant *
sl_variant_find (const char *name, const SlKit *kit, GError **error)
{
  g_autoptr (GString) known = g_string_new (NULL);

  for (const SlVariant *variant = sl_variants; variant->name != NULL; variant++)
    {
      if (variant->family != NULL && variant->family != kit->family)
        continue;
      if (g_ascii_strcasecmp (variant->name, name) == 0)
        return variant;
      g_string_append_printf (known, "%s%s", known->len > 0 ? ", " : "", variant->name);
    }

  g_set_error (error, SL_PROTOCOL_ERROR, SL_PROTOCOL_ERROR_ARGUMENT,
               _ ("The %s has no variant “%s”. Its variants are %s"), kit->family->name, name, known->str);
  return NULL;
}
