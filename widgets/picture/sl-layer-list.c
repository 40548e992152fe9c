/* The layers of the easel's frame. */
#include "widgets/picture/sl-layer-list.h"

#include "project/model/sl-shared-layers.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-row-list.h"

#include <glib/gi18n.h>

#define CHOOSING_MODIFIERS (GDK_SHIFT_MASK | GDK_CONTROL_MASK)

enum
{
  ICON,
  TITLE,
  SHARED,
  EYE
};

struct _SlLayerList
{
  SlEaselView parent_instance;

  SlRowList *list;
  GtkWidget *empty_hint;
  GtkMenuButton *add_button;
  GMenu *shared_section;
};

G_DEFINE_FINAL_TYPE (SlLayerList, sl_layer_list, SL_TYPE_EASEL_VIEW)

static guint
count_rows (GtkWidget *self)
{
  SlEasel *easel = sl_easel_view_get_easel (self);

  return sl_easel_get_page (easel) != NULL ? sl_easel_get_frame (easel)->layers->len : 0;
}

/* From a row to a layer, and back. */
static guint
mirror (GtkWidget *self, guint position)
{
  return count_rows (self) - 1 - position;
}

static void
on_eye_clicked (GtkWidget *button, GtkWidget *self)
{
  SlEasel *easel = sl_easel_view_get_easel (self);
  SlLayer *layer =
      sl_frame_get_layer (sl_easel_edit_frame (easel), mirror (self, sl_row_get_position (button)));

  layer->is_hidden = !layer->is_hidden;
  sl_easel_commit (easel, layer->is_hidden ? _ ("Hide Layer") : _ ("Show Layer"), NULL);
}

static void
choose_with (GtkWidget *self, guint row, GdkModifierType modifiers)
{
  SlEasel *easel = sl_easel_view_get_easel (self);

  if (modifiers & GDK_SHIFT_MASK)
    sl_easel_extend_layers (easel, mirror (self, row));
  else if (modifiers & GDK_CONTROL_MASK)
    sl_easel_toggle_layer (easel, mirror (self, row));
  else
    sl_easel_choose_layer (easel, (int) mirror (self, row));
}

/* The list itself knows of one chosen row, and says nothing of a click on that. */
static void
on_row_pressed (GtkGesture *click, int n_presses, double x, double y, GtkWidget *self)
{
  GtkEventController *controller = GTK_EVENT_CONTROLLER (click);
  GtkWidget *row = gtk_event_controller_get_widget (controller);
  guint position = sl_row_get_position (row);
  GdkModifierType modifiers = gtk_event_controller_get_current_event_state (controller) & CHOOSING_MODIFIERS;

  if (modifiers != 0)
    {
      gtk_gesture_set_state (click, GTK_EVENT_SEQUENCE_CLAIMED);
      gtk_widget_grab_focus (gtk_widget_get_parent (row));
    }
  if (modifiers != 0 ||
      (int) mirror (self, position) == sl_easel_get_layer_position (sl_easel_view_get_easel (self)))
    choose_with (self, position, modifiers);
}

static GtkWidget *
create_row (GtkWidget *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *shared = gtk_image_new_from_icon_name ("insert-link-symbolic");
  GtkWidget *eye = g_object_new (GTK_TYPE_BUTTON, "has-frame", FALSE, "focus-on-click", FALSE, NULL);
  GtkGesture *click = gtk_gesture_click_new ();

  g_signal_connect (click, "pressed", G_CALLBACK (on_row_pressed), self);
  gtk_widget_add_controller (row, GTK_EVENT_CONTROLLER (click));
  gtk_box_append (GTK_BOX (row), gtk_image_new ());
  sl_row_add_label (row, -1, NULL);
  sl_widget_set_name (shared, _ ("Shared"));
  gtk_box_append (GTK_BOX (row), shared);
  gtk_box_append (GTK_BOX (row), eye);
  g_signal_connect (eye, "clicked", G_CALLBACK (on_eye_clicked), self);
  return row;
}

/* In a template, a layer is known by what it stands for. */
static char *
dup_title (const SlLayer *layer)
{
  static const char *const slots[] = {
    [SL_SLOT_LABEL] = N_ ("Label"), [SL_SLOT_TITLE] = N_ ("Title"), [SL_SLOT_VALUE] = N_ ("Value"),
    [SL_SLOT_ICON] = N_ ("Icon"),   [SL_SLOT_OPENS] = N_ ("Opens"), [SL_SLOT_POSITION] = N_ ("Scroll Mark")
  };

  return layer->slot != SL_SLOT_NONE ? g_strdup (_ (slots[layer->slot])) : sl_layer_dup_title (layer);
}

static void
fill_row (GtkWidget *self, GtkWidget *row, guint position)
{
  static const char *const icons[SL_N_LAYER_TYPES] = { "image-x-generic-symbolic", "sl-text-symbolic",
                                                       "sl-rectangle-symbolic",    "sl-ellipse-symbolic",
                                                       "sl-line-symbolic",         "sl-bar-symbolic",
                                                       "starred-symbolic",         "sl-pencil-symbolic" };
  const SlLayer *layer;
  g_autofree char *title = NULL;

  if (position >= count_rows (self))
    return;

  layer = sl_frame_get_layer (sl_easel_get_frame (sl_easel_view_get_easel (self)), mirror (self, position));
  title = dup_title (layer);
  gtk_image_set_from_icon_name (GTK_IMAGE (sl_row_get_child (row, ICON)), icons[layer->type]);
  sl_label_show (GTK_LABEL (sl_row_get_child (row, TITLE)), title);
  sl_widget_set_style (sl_row_get_child (row, TITLE), "dim-label", layer->is_hidden);
  sl_widget_set_style (gtk_widget_get_parent (row), "chosen",
                       sl_easel_is_layer_chosen (sl_easel_view_get_easel (self), mirror (self, position)));
  gtk_widget_set_visible (sl_row_get_child (row, SHARED), layer->shared_name != NULL);
  gtk_button_set_icon_name (GTK_BUTTON (sl_row_get_child (row, EYE)),
                            layer->is_hidden ? "view-conceal-symbolic" : "view-reveal-symbolic");
  sl_widget_set_name (sl_row_get_child (row, EYE),
                      layer->is_hidden ? _ ("Show the Layer") : _ ("Hide the Layer"));
}

static void
choose_row (GtkWidget *self, guint position)
{
  GdkDevice *keyboard = gdk_seat_get_keyboard (gdk_display_get_default_seat (gtk_widget_get_display (self)));

  choose_with (self, position, keyboard != NULL ? gdk_device_get_modifier_state (keyboard) : 0);
}

static int
get_chosen_row (GtkWidget *self)
{
  int position = sl_easel_get_layer_position (sl_easel_view_get_easel (self));

  return position >= 0 ? (int) mirror (self, position) : -1;
}

static void
move_row (GtkWidget *self, guint from, guint to)
{
  SlEasel *easel = sl_easel_view_get_easel (self);

  sl_frame_move_layer (sl_easel_edit_frame (easel), mirror (self, from), mirror (self, to));
  choose_with (self, to, 0);
  sl_easel_commit (easel, _ ("Reorder Layers"), NULL);
}

static void
list_shared_layers (GtkMenuButton *button, gpointer user_data)
{
  SlLayerList *self = user_data;
  g_autoptr (GPtrArray) shared =
      sl_project_list_shared_layers (sl_document_view_get_project (SL_DOCUMENT_VIEW (self)));

  g_menu_remove_all (self->shared_section);
  for (guint i = 0; i < shared->len; i++)
    {
      const char *name = ((const SlLayer *) shared->pdata[i])->shared_name;
      g_autoptr (GString) label = g_string_new (name);
      g_autoptr (GMenuItem) item = NULL;

      if (sl_frame_find_shared_layer (sl_easel_get_frame (sl_easel_view_get_easel (self)), name) >= 0)
        continue;

      g_string_replace (label, "_", "__", 0);
      item = g_menu_item_new (label->str, NULL);
      g_menu_item_set_action_and_target (item, "picture.add-shared", "s", name);
      g_menu_append_item (self->shared_section, item);
    }
}

static void
sl_layer_list_update (SlEaselView *view, SlEasel *easel)
{
  gtk_widget_set_visible (SL_LAYER_LIST (view)->empty_hint, count_rows (GTK_WIDGET (view)) == 0);
  sl_row_list_reload (SL_LAYER_LIST (view)->list);
}

static void
sl_layer_list_class_init (SlLayerListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_EASEL_VIEW_CLASS (klass)->update = sl_layer_list_update;

  g_type_ensure (SL_TYPE_ROW_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-layer-list"));
  gtk_widget_class_bind_template_child (widget_class, SlLayerList, list);
  gtk_widget_class_bind_template_child (widget_class, SlLayerList, empty_hint);
  gtk_widget_class_bind_template_child (widget_class, SlLayerList, add_button);
  gtk_widget_class_bind_template_child (widget_class, SlLayerList, shared_section);
}

static void
sl_layer_list_init (SlLayerList *self)
{
  static const SlRowSource layers = { N_ ("Layers"),
                                      count_rows,
                                      create_row,
                                      fill_row,
                                      choose_row,
                                      get_chosen_row,
                                      GTK_ORIENTATION_VERTICAL,
                                      "navigation-sidebar",
                                      move_row };

  gtk_widget_init_template (GTK_WIDGET (self));
  sl_row_list_set_source (self->list, &layers, GTK_WIDGET (self));
  gtk_menu_button_set_create_popup_func (self->add_button, list_shared_layers, self, NULL);
}
