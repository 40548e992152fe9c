/* What a fuzz target provides. Each is linked with replay.c for the tests, and with libfuzzer.c for fuzzing.
 */
#pragma once

#include <glib.h>

/* Also the folder of tests/fuzz/findings that holds what has broken it. */
extern const char sl_fuzz_name[];

/* Adds GBytes of good input, made from the project's own fixtures. */
void sl_fuzz_add_seeds (GPtrArray *seeds);

/* Aborts if the code under test misbehaves. Returns whether it took @input for good. */
gboolean sl_fuzz_run (GBytes *input);
