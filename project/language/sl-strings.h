/* A project's texts as translators see them, and the files that they get and return. */
#pragma once

#include "project/model/sl-project.h"

typedef struct
{
  /* The project's. */
  const char *source;
  /* Where it first shows; NULL in a style, or if it no longer shows anywhere. */
  const char *page_id;
  gboolean is_used;
  gboolean needs_translation;
} SlString;

/* An SlString for each text, in the project's order, and then for each that only a translation still has. */
GArray *sl_project_list_strings (const SlProject *self);
gboolean sl_string_is_missing (const SlString *self, const SlTranslation *translation);
guint sl_strings_count_missing (const GArray *strings, const SlTranslation *translation);

/* Whether sl_project_export_strings() knows the format by its name: .po, .pot or .csv. */
gboolean sl_strings_know_suffix (const char *path);
/* A PO file holds one language, or without one is a template. A CSV file without one holds them all. The
 * project need not have @language yet. */
gboolean sl_project_export_strings (const SlProject *self, const char *language, const char *path,
                                    GError **error);

typedef struct
{
  guint n_changed;
  /* Interned: the languages that the file held. */
  GPtrArray *languages;
  /* Sentences on what was left out or guessed. */
  GPtrArray *notes;
} SlStringImport;

/* Takes a PO file, a CSV file or a workbook. @language may be NULL if the file tells it; if neither does,
 * that is an SL_PROJECT_ERROR_MISSING. An empty translation changes nothing. On failure the project is
 * unchanged. */
gboolean sl_project_import_strings (SlProject *self, const char *language, const char *path,
                                    SlStringImport *result, GError **error);
void sl_string_import_clear (SlStringImport *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlStringImport, sl_string_import_clear)
