/* Runs `switchloom-cli download --watch --json`, and reads its events. */
#pragma once

#include "tests/support/sl-run.h"

#include <json-glib/json-glib.h>

typedef struct
{
  GSubprocess *process;
  GDataInputStream *output;
  /* The latest event. */
  JsonNode *event;
} SlWatcher;

SlWatcher sl_watcher_start (const char *path, const char *port);
/* Waits for the next event, which must be @name. Further reasons for waiting are passed over. */
JsonObject *sl_watcher_expect (SlWatcher *self, const char *name);
/* Ends it with that signal. Unless that is SIGKILL, it must succeed. */
void sl_watcher_stop (SlWatcher *self, int signal_number);

/* The first picture of the page @id, as the project at @path is now. */
GBytes *sl_test_load_picture (const char *path, const char *id);
