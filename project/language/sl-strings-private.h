/* The two formats of translators' files. */
#pragma once

#include "project/language/sl-strings.h"

/* One translation that a file holds. */
typedef struct
{
  /* Interned; NULL if the file does not say. */
  const char *language;
  char *source;
  char *text;
} SlStringEntry;

/* What has been read from a file. */
typedef struct
{
  GArray *entries;
  GPtrArray *notes;
} SlStringFile;

void sl_string_file_add (SlStringFile *self, const char *language, const char *source, const char *text);
void sl_string_file_note (SlStringFile *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Stricter than sl_language_is_valid(): "ja" and "pt_BR" do, but not "notes". */
gboolean sl_looks_like_language (const char *word);

/* The errors of these two name the file. */
gboolean sl_string_file_read_po (SlStringFile *self, const char *path, GBytes *bytes, GError **error);
gboolean sl_string_file_read_table (SlStringFile *self, const char *path, GBytes *bytes, GError **error);

/* Without a @language it is a template. */
GBytes *sl_strings_format_po (const SlProject *project, const GArray *strings, const char *language,
                              GError **error);
GBytes *sl_strings_format_csv (const SlProject *project, const GArray *strings, const GPtrArray *languages);
