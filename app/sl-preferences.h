/* What the windows remember from one run to the next. Nothing is lost without it, so it fails quietly. */
#pragma once

#include <glib.h>

/* 0 for what was never set. */
int sl_preferences_get (const char *key);

/* Further keys and int values follow, and then NULL. */
void sl_preferences_set (const char *key, int value, ...) G_GNUC_NULL_TERMINATED;
