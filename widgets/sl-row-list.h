/* A scrolling list of numbered rows, filled on demand. Reloading keeps its place, and waits while it is
 * hidden. */
#pragma once

#include <gtk/gtk.h>

#define SL_TYPE_ROW_LIST (sl_row_list_get_type ())

G_DECLARE_FINAL_TYPE (SlRowList, sl_row_list, SL, ROW_LIST, GtkWidget)

/* Each function is given the widget that owns the list. */
typedef struct
{
  /* For screen readers; untranslated. */
  const char *name;
  guint (*count) (GtkWidget *owner);
  GtkWidget *(*create) (GtkWidget *owner);
  void (*fill) (GtkWidget *owner, GtkWidget *row, guint position);
  /* A row was clicked, or reached by keyboard. Optional. */
  void (*choose) (GtkWidget *owner, guint position);
  /* The row that is highlighted, or -1. Without this, rows act as buttons. */
  int (*get_selected) (GtkWidget *owner);
  GtkOrientation orientation;
  const char *style_class;
  /* A row was dragged onto another. Optional. */
  void (*move) (GtkWidget *owner, guint from, guint to);
} SlRowSource;

void sl_row_list_set_source (SlRowList *self, const SlRowSource *source, GtkWidget *owner);
void sl_row_list_reload (SlRowList *self);

/* For rows that are boxes of labels. */
GtkWidget *sl_row_add_label (GtkWidget *row, int width_chars, const char *style_class);
GtkWidget *sl_row_get_child (GtkWidget *row, guint position);
/* The position that a row, or something inside one, stands for now. */
guint sl_row_get_position (GtkWidget *widget);
