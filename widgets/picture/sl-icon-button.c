/* Chooses an icon from a searchable grid. */
#include "widgets/picture/sl-icon-button.h"

#include "project/render/sl-icons.h"
#include "widgets/picture/sl-icon-popover.h"
#include "widgets/sl-controls.h"

struct _SlIconButton
{
  AdwBin parent_instance;

  GtkMenuButton *button;

  const SlIcon *icon;
};

enum
{
  CHOSEN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlIconButton, sl_icon_button, ADW_TYPE_BIN)

static void
on_chosen (SlIconButton *self, const char *id)
{
  sl_icon_button_show (self, id);
  g_signal_emit (self, signals[CHOSEN], 0);
}

const char *
sl_icon_button_get_id (SlIconButton *self)
{
  return self->icon->id;
}

void
sl_icon_button_show (SlIconButton *self, const char *id)
{
  g_autofree char *label = sl_icon_dup_label (sl_icon_find (id));

  self->icon = sl_icon_find (id);
  gtk_menu_button_set_label (self->button, label);
}

/* A popover cannot be placed until its button has been. */
static gboolean
open_when_placed (GtkWidget *button, GdkFrameClock *clock, gpointer user_data)
{
  if (gtk_widget_get_width (button) == 0)
    return G_SOURCE_CONTINUE;

  gtk_menu_button_popup (GTK_MENU_BUTTON (button));
  return G_SOURCE_REMOVE;
}

static gboolean
sl_icon_button_grab_focus (GtkWidget *widget)
{
  gtk_widget_add_tick_callback (GTK_WIDGET (SL_ICON_BUTTON (widget)->button), open_when_placed, NULL, NULL);
  return TRUE;
}

static void
sl_icon_button_class_init (SlIconButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = sl_icon_button_grab_focus;
  signals[CHOSEN] =
      g_signal_new ("chosen", SL_TYPE_ICON_BUTTON, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  g_type_ensure (SL_TYPE_ICON_POPOVER);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-icon-button"));
  gtk_widget_class_bind_template_child (widget_class, SlIconButton, button);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
}

static void
sl_icon_button_init (SlIconButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
