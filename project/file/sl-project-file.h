/* A project to and from its XML file. */
#pragma once

#include "project/model/sl-project.h"

/* The newest. A project is saved in the oldest version that can hold it. */
#define SL_FORMAT_VERSION 2
#define SL_FILE_SUFFIX ".switchloom"

SlProject *sl_project_load (const char *path, GError **error);

/* @path is for messages, and is what linked pictures are relative to. Without a path only absolute links
 * are followed.
 */
SlProject *sl_project_parse (GBytes *bytes, const char *path, GError **error);

/* The same project and @path always give the same bytes. Without a path, links are absolute. */
GBytes *sl_project_serialize (const SlProject *self, const char *path);

gboolean sl_project_save (const SlProject *self, const char *path, GError **error);
