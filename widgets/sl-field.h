/* Keeps what a field shows and what is stored the same.
 *
 * Typed text is committed on Return, on leaving the field, and before any click or shortcut takes effect.
 * Text that cannot be stored is never committed: it stays, in red and with the reason, until it is corrected
 * or Escape brings back the stored text, and sl_fields_commit() refuses to go on meanwhile. */
#pragma once

#include <gtk/gtk.h>

typedef struct
{
  /* Returns why @text cannot be stored, or NULL if it can. */
  char *(*check) (GtkWidget *owner, const char *text);
  /* NULL in a dialog that reads the text when it is confirmed. */
  void (*commit) (GtkWidget *owner, const char *text);
} SlFieldRules;

/* For an entry or an entry row; sl-number-field.h is for spin buttons. @rules must be static, and @owner must
 * be @field or contain it. */
void sl_field_set_up (GtkEditable *field, const SlFieldRules *rules, GtkWidget *owner);
/* Shows the stored text, in place of any that was being typed. */
void sl_field_show (GtkEditable *field, const char *text);
gboolean sl_field_is_edited (GtkEditable *field);
gboolean sl_field_is_valid (GtkEditable *field);

/* Call before acting on what the window of @widget shows. Returns FALSE, having told the user why, if one of
 * its fields cannot be stored. */
gboolean sl_fields_commit (GtkWidget *widget);
/* For a popover that is closing: commits the fields inside @widget. Returns why one of them cannot be stored,
 * or NULL. */
char *sl_fields_commit_inside (GtkWidget *widget);
/* Calls sl_fields_commit() before the window closes. */
void sl_fields_guard_closing (GtkWindow *window);
