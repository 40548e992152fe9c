/* What all the tests share. */
#pragma once

#include "project/expand/sl-design.h"

#include <gio/gio.h>

/* Gives each test its own folders, and makes warnings fatal. */
void sl_test_init (int *argc, char ***argv);
void sl_test_add (const char *path, GTestFunc func);
void sl_test_add_data (const char *path, gconstpointer data, GTestDataFunc func);
/* For a fixture's set-up. GLib abandons these names after each test, which LeakSanitizer would report. */
void sl_test_keep_folder_names (void);

/* For GTK, which keeps to the folders that it first saw: all the tests share new ones. */
void sl_test_init_with_one_home (int *argc, char ***argv);

const SlKit *sl_test_kit (const char *id);

/* "28 55 '0001' 'FF'*768 00*3": hex pairs, quoted ASCII, and repeats of either. */
GBytes *sl_test_bytes (const char *spelling);
void sl_assert_bytes (GBytes *bytes, const char *spelling);
void sl_assert_contains (const char *text, const char *part);

/* @middle stands @n_times between the others, with its number in place of each #. */
char *sl_test_repeat (const char *head, const char *middle, guint n_times, const char *tail);

/* @body is what goes inside <switchloom>; @kit may be followed by more attributes. */
SlProject *sl_test_project (const char *kit, const char *body);
SlBuild *sl_test_build (const char *kit, const char *body);
char *sl_test_dup_xml (const SlProject *project);
const SlPage *sl_test_page (const SlProject *project, const char *id);
/* The id that a link leads to, or NULL. */
const char *sl_test_follow (const SlProject *project, const char *id, SlTrigger trigger);
/* A set of the ids, which are separated by spaces. */
GHashTable *sl_test_ids (const char *ids);

/* @art is rows of # for on and . for off, separated by spaces, for the top left of the frame. */
void sl_assert_art (const SlFrame *frame, const SlScreen *screen, const char *art);
SlRgb sl_test_pixel (const SlFrame *frame, const SlScreen *screen, int x, int y);
/* The codes of the build's problems, but for those about links, separated by spaces. */
void sl_assert_warns (const SlBuild *build, const char *codes);

/* In the test's own folder. The path lasts as long as the program. */
const char *sl_test_path (const char *name);
const char *sl_test_write (const char *name, const char *text);
/* A picture whose pixels are told apart by @seed, in the format of its suffix. */
const char *sl_test_write_picture (const char *name, int width, int height, guint seed);
char *sl_test_read (const char *path);

/* A path in the source tree. */
const char *sl_test_source (const char *name);
/* One of the real files that are kept outside the source tree; NULL, with the test skipped, if it is absent.
 */
const char *sl_test_sample (const char *name);

/* Starts `switchloom-cli emulate` with these arguments, and reads the path of its pseudo-terminal. */
GSubprocess *sl_test_start_emulator (const char *arguments, char **port);
void sl_test_stop_emulator (GSubprocess *emulator);
