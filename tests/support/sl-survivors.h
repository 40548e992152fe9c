/* Knows which of our objects are alive. LeakSanitizer cannot: GObject keeps a pointer to each one that has a
 * signal handler. */
#pragma once

#include <glib.h>

/* Call before any class is used. */
void sl_survivors_init (void);

/* The types of those alive, apart from the application; empty if there are none. */
char *sl_survivors_list (void);
