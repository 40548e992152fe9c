/* The other fair readings of the manuals that an emulator can follow, by name. */
#pragma once

#include "protocol/emulator/sl-emulator.h"

typedef struct
{
  const char *name;
  SlEmulatorFlags flag;
  /* NULL if it suits every family. */
  const SlFamily *family;
  /* Untranslated. */
  const char *summary;
} SlVariant;

/* Ends in a row without a name. */
extern const SlVariant sl_variants[];

/* Fails if there is no such variant, or none for @kit. */
const SlVariant *sl_variant_find (const char *name, const SlKit *kit, GError **error);
