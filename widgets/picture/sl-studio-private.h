/* What the parts of the picture editor share. */
#pragma once

#include "widgets/picture/sl-ink-button.h"
#include "widgets/picture/sl-picture-canvas.h"
#include "widgets/picture/sl-studio.h"
#include "widgets/picture/sl-timeline.h"

struct _SlStudio
{
  SlEaselView parent_instance;

  GtkWidget *back_button;
  GtkLabel *title;
  SlInkButton *ink;
  GtkSpinButton *brush_size;
  SlPictureCanvas *canvas;
  GtkLabel *position;
  GtkWidget *animation;
  SlTimeline *timeline;
  GtkWidget *template_bar;

  GSimpleActionGroup *actions;
};

void sl_studio_init_actions (SlStudio *self);
void sl_studio_update_actions (SlStudio *self);

/* The commands that are too long to stand in the table of actions. */
void sl_studio_add_layer (SlStudio *self, GVariant *kind);
void sl_studio_add_shared_layer (SlStudio *self, GVariant *name);
void sl_studio_duplicate_layer (SlStudio *self, GVariant *parameter);
void sl_studio_delete (SlStudio *self, GVariant *parameter);
void sl_studio_spread_settings (SlStudio *self, GVariant *parameter);
void sl_studio_copy (SlStudio *self, GVariant *parameter);
void sl_studio_paste (SlStudio *self, GVariant *parameter);
