/* What the parts of the easel share. */
#pragma once

#include "project/paint/sl-easel.h"

struct _SlEasel
{
  GObject parent_instance;

  SlHistory *history;
  const char *selected_id;
  const char *language;
  SlSubject subject;
  /* The page that a drawing goes on, or NULL. */
  SlSample *backdrop;

  SlPage *page;
  const SlScreen *screen;
  guint anchor;
  guint frame;
  /* The positions of the chosen layers, in the order of choosing. */
  GArray *layers;
  SlTool tool;
  SlInk ink;

  SlFrame *played;
  SlFrame *draft;
  guint pause_id;
  char *pending_name;
  gconstpointer pending_gesture;
};

/* Takes @page, which may be NULL. With @is_same_picture, the chosen frames and layers stay chosen. */
void sl_easel_set_page (SlEasel *self, SlPage *page, gboolean is_same_picture);
