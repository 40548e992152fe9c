/* The table of all families, and so of all kits. */
#pragma once

#include "protocol/kit/sl-kit.h"

/* In the order in which they are offered and searched for; ends in NULL. */
extern const SlFamily *const sl_families[];

guint sl_kit_get_count (void);
/* The last kit for a @position past the end. */
const SlKit *sl_kit_get (guint position);
const SlKit *sl_kit_find (const char *id, GError **error);
