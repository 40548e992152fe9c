/* The order of numbered files. */
#pragma once

#include <glib.h>

/* Puts 2 before 10, and 0009 before 000A before 0010, whatever the letter case and the locale. */
void sl_sequence_sort (GPtrArray *paths);
