/* Makes up for what GTK 4.8 and libadwaita 1.2 leave out for assistive technologies. */
#include "widgets/sl-accessibility.h"

#include "widgets/sl-controls.h"

#include <adwaita.h>
#include <glib/gi18n.h>
#include <string.h>

#define MENDED_KEY "sl-is-mended"

/* GTK puts the label with its underscore before the one without: "_Open Open". */
static void
drop_underscored_name (GtkWidget *button)
{
  g_autofree char *label = NULL;
  gboolean has_mnemonic;

  g_object_get (button, "label", &label, "use-underline", &has_mnemonic, NULL);
  if (has_mnemonic && label != NULL && strchr (label, '_') != NULL)
    gtk_accessible_reset_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL);
}

static void
collect_labels (GtkWidget *widget, GPtrArray *labels)
{
  if (GTK_IS_LABEL (widget))
    g_ptr_array_add (labels, widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (!GTK_IS_BUTTON (child) && !GTK_IS_POPOVER (child))
      collect_labels (child, labels);
}

/* A relation follows the labels' text, as a row is filled anew. The first three are passed one by one,
 * because GTK's releases disagree on who frees a list of them. */
static void
name_after_contents (GtkWidget *widget, GtkWidget *contents)
{
  GtkAccessibleRelation relation = GTK_ACCESSIBLE_RELATION_LABELLED_BY;
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);
  gpointer *at;

  collect_labels (contents, labels);
  if (labels->len == 0)
    return;
  at = labels->pdata;
  if (labels->len == 1)
    gtk_accessible_update_relation (accessible, relation, at[0], NULL, -1);
  else if (labels->len == 2)
    gtk_accessible_update_relation (accessible, relation, at[0], at[1], NULL, -1);
  else
    gtk_accessible_update_relation (accessible, relation, at[0], at[1], at[2], NULL, -1);
}

static void
describe_by_subtitle (AdwActionRow *row)
{
  const char *subtitle = adw_action_row_get_subtitle (row);

  gtk_accessible_update_property (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  subtitle != NULL ? subtitle : "", -1);
}

static void
activate_row (GSimpleAction *action, GVariant *parameter, gpointer row)
{
  gtk_widget_activate (row);
}

/* A row has no action of its own, so only a pointer or a key could open it. */
static void
offer_activation (GtkWidget *row)
{
  static const GActionEntry entries[] = { { "activate", activate_row } };
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (actions), entries, G_N_ELEMENTS (entries), row);
  gtk_widget_insert_action_group (row, "row", G_ACTION_GROUP (actions));
}

/* It is the button inside a drop-down or a colour button that takes the focus. */
static void
name_inner_button (GtkWidget *button, GtkWidget *control)
{
  GtkWidget *row = gtk_widget_get_ancestor (control, ADW_TYPE_ACTION_ROW);

  if (row != NULL && adw_action_row_get_activatable_widget (ADW_ACTION_ROW (row)) == control)
    sl_widget_set_accessible_name (button, adw_preferences_row_get_title (ADW_PREFERENCES_ROW (row)));
  else
    gtk_accessible_update_relation (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_RELATION_LABELLED_BY, control,
                                    NULL, -1);
}

static void
mend (GtkWidget *widget)
{
  GtkWidget *parent = gtk_widget_get_parent (widget);
  gboolean is_item = g_str_equal (gtk_widget_get_css_name (widget), "row");

  /* What a drop-down's button shows is a row too, but never takes the focus. */
  if (is_item && gtk_widget_get_ancestor (widget, GTK_TYPE_BUTTON) != NULL)
    gtk_widget_set_focusable (widget, FALSE);

  if (GTK_IS_BUTTON (widget) && (GTK_IS_DROP_DOWN (parent) || GTK_IS_COLOR_BUTTON (parent)))
    name_inner_button (widget, parent);
  else if ((is_item && !ADW_IS_PREFERENCES_ROW (widget)) ||
           (GTK_IS_CHECK_BUTTON (widget) && gtk_check_button_get_label (GTK_CHECK_BUTTON (widget)) == NULL))
    name_after_contents (widget, widget);
  else if (GTK_IS_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget))
    {
      drop_underscored_name (widget);
      g_signal_connect (widget, "notify::label", G_CALLBACK (drop_underscored_name), NULL);
    }
  else if (GTK_IS_MENU_BUTTON (widget) && gtk_menu_button_get_label (GTK_MENU_BUTTON (widget)) != NULL)
    name_after_contents (widget, gtk_widget_get_first_child (widget));
  else if (GTK_IS_PANED (widget))
    sl_widget_set_accessible_name (widget, _ ("Divider"));
  else if (ADW_IS_ACTION_ROW (widget))
    {
      describe_by_subtitle (ADW_ACTION_ROW (widget));
      g_signal_connect (widget, "notify::subtitle", G_CALLBACK (describe_by_subtitle), NULL);
    }

  if (GTK_IS_LIST_BOX_ROW (widget) ? gtk_list_box_row_get_activatable (GTK_LIST_BOX_ROW (widget))
                                   : is_item || GTK_IS_FLOW_BOX_CHILD (widget))
    offer_activation (widget);
}

/* What is hidden is mended along with the rest, since it is in the accessible tree too. A list's item waits
 * for its contents. */
void
sl_accessibility_mend (GtkWidget *widget)
{
  if (g_object_get_data (G_OBJECT (widget), MENDED_KEY) != NULL ||
      gtk_widget_get_first_child (widget) == NULL)
    return;

  g_object_set_data (G_OBJECT (widget), MENDED_KEY, widget);
  mend (widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    sl_accessibility_mend (child);
}
