/* Runs the program and knows it only through AT-SPI, on a bus of the test's own. */
#pragma once

#include <atspi/atspi.h>

void sl_reader_init (int *argc, char ***argv);
int sl_reader_run_tests (void);

/* @path may be NULL. Quitting asserts that there has been no warning. */
void sl_reader_start (const char *path);
void sl_reader_quit (void);

/* Waits for something that is shown with that role, and whose "NAME: DESCRIPTION" matches @pattern. It lasts
 * until the program quits. */
AtspiAccessible *sl_reader_find (AtspiRole role, const char *pattern);

/* Waits for such a thing that offers @action, and does that. */
void sl_reader_do (AtspiRole role, const char *pattern, const char *action);

/* Asserts that each control that is shown has a name made for people, and returns how many there are. */
guint sl_reader_check_names (AtspiAccessible *window);
