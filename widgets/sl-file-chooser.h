/* Asks the user for files, through the desktop's own dialog. */
#pragma once

#include <gtk/gtk.h>

/* @files holds one GFile or more, or is NULL if the user cancelled. */
typedef void (*SlFilesFunc) (GtkWidget *owner, const GSList *files);

typedef enum
{
  SL_CHOOSE_PROJECT,
  SL_CHOOSE_NEW_PROJECT,
  SL_CHOOSE_NEW_FILE,
  SL_CHOOSE_PICTURES,
  SL_CHOOSE_TABLE,
  SL_CHOOSE_TRANSLATIONS,
  SL_CHOOSE_FOLDER,
} SlFileChoice;

/* @suggestion is a name or path to start from, or NULL. */
void sl_choose_files (GtkWidget *owner, SlFileChoice choice, const char *title, const char *suggestion,
                      SlFilesFunc func);

/* Writes @text to the file that was chosen, if any, and tells of a failure. */
void sl_save_text (GtkWidget *owner, const GSList *files, const char *text);
