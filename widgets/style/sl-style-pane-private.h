/* What the parts of the style pane share. */
#pragma once

#include "widgets/picture/sl-ink-button.h"
#include "widgets/style/sl-style-pane.h"

struct _SlStylePane
{
  SlDocumentView parent_instance;

  GtkLabel *sharing;
  AdwActionRow *font_row;
  GtkWidget *font;
  GtkSpinButton *size;
  AdwActionRow *bold_row;
  GtkSwitch *bold;
  AdwComboRow *overflow;
  GtkWidget *colors_row;
  SlInkButton *foreground;
  SlInkButton *background;
  SlInkButton *accent;
  GtkPopover *rename_popover;
  GtkEditable *name;
};

/* NULL unless a card is selected. */
const SlStyle *sl_style_pane_get_style (SlStylePane *self);

void sl_style_pane_install_actions (GtkWidgetClass *widget_class);
void sl_style_pane_init_actions (SlStylePane *self);
void sl_style_pane_update_actions (SlStylePane *self, const SlStyle *style);
