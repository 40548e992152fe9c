/* What the fuzz targets make their seeds from, and how they take their input apart. */
#pragma once

#include "project/compiler/sl-build.h"

/* The paths of the examples and of the saved files of each format version. */
const char *const *sl_fixtures_list_projects (void);

/* Two small pages that lead to each other. The build lasts as long as the program. */
SlBuild *sl_fixtures_get_build (const SlKit *kit);

/* An input starts with a byte that chooses the kit. */
void sl_fixtures_add_seed (GPtrArray *seeds, guint kit_position, GBytes *body);
GBytes *sl_fixtures_split_input (GBytes *input, const SlKit **kit);

/* For the readers that take a path. */
const char *sl_fixtures_write (const char *name, GBytes *contents);

/* A refusal has a message that can be shown, and a success has none. Returns @has_succeeded. */
gboolean sl_assert_explained (gboolean has_succeeded, const GError *error);
