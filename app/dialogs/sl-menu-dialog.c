/* Takes an outline, shows what it makes, and builds the menu. */
#include "app/dialogs/sl-menu-dialog.h"

#include "project/menu/sl-menu-builder.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-pixel-view.h"

#include <glib/gi18n.h>

#define PREVIEW_DELAY_MS 150
#define SPACES_PER_LEVEL 4

struct _SlMenuDialog
{
  AdwWindow parent_instance;

  GtkTextView *text;
  GtkTextBuffer *buffer;
  GtkLabel *placeholder;
  AdwBin *preview_frame;
  GtkLabel *summary;
  AdwComboRow *display_row;
  AdwActionRow *wrap_row;
  GtkSwitch *wrap;
  AdwActionRow *timeout_row;
  GtkSpinButton *timeout;
  GtkLabel *help;

  SlDocument *document;
  const char *menu_id;
  gboolean is_new;
  SlPixelView *preview;
  guint preview_timeout_id;
};

G_DEFINE_FINAL_TYPE (SlMenuDialog, sl_menu_dialog, ADW_TYPE_WINDOW)

static const SlDisplay *
get_display (SlMenuDialog *self)
{
  const SlKit *kit = sl_document_get_project (self->document)->kit;

  return sl_kit_get_display (kit, sl_display_row_get_display (self->display_row, kit, NULL));
}

/* A new menu goes to the right of everything else. */
static gboolean
build (SlMenuDialog *self, SlProject *project, SlMenuResult *result, GError **error)
{
  g_autofree char *outline = sl_text_buffer_dup_text (self->buffer);
  SlOldMenu menu = { self->menu_id, outline, get_display (self)->number, gtk_switch_get_active (self->wrap),
                     gtk_spin_button_get_value_as_int (self->timeout) * 1000 };
  SlRect bounds = sl_project_get_bounds (project, NULL);

  return sl_project_build_menu (
      project, &menu,
      (SlPoint){ bounds.width > 0 ? sl_snap (bounds.x + bounds.width + SL_COLUMN_PITCH - SL_CARD_WIDTH) : 0,
                 sl_snap (bounds.y) },
      result, error);
}

static char *
describe (const SlMenuResult *result)
{
  GString *text = g_string_new (NULL);

  g_string_append_printf (text, ngettext ("%u page", "%u pages", result->n_pages), result->n_pages);
  if (result->n_lost_links > 0)
    g_string_append_printf (text,
                            ngettext ("\n%u link of yours goes with the items that are gone",
                                      "\n%u links of yours go with the items that are gone",
                                      result->n_lost_links),
                            result->n_lost_links);
  return g_string_free (text, FALSE);
}

static void
show_preview (gpointer user_data)
{
  SlMenuDialog *self = user_data;
  g_autoptr (SlProject) trial = sl_project_copy (sl_document_get_project (self->document));
  g_autoptr (GBytes) blank = sl_screen_new_blank (get_display (self)->screen);
  gboolean is_rocker = sl_display_has_trigger (get_display (self), SL_TRIGGER_TOP);
  g_autoptr (GError) error = NULL;
  SlMenuResult result;
  gboolean is_sound = build (self, trial, &result, &error);
  g_autofree char *summary = is_sound ? describe (&result) : g_strdup (error->message);

  self->preview_timeout_id = 0;
  if (is_sound)
    sl_pixel_view_set_frame (self->preview, trial, sl_project_find_page (trial, result.first_page), 0);
  else
    sl_pixel_view_set_picture (self->preview, get_display (self)->screen, blank, SL_RGB_WHITE);

  gtk_label_set_text (self->summary, summary);
  sl_widget_set_style (GTK_WIDGET (self->summary), "error",
                       !is_sound && gtk_text_buffer_get_char_count (self->buffer) > 0);
  gtk_widget_set_visible (GTK_WIDGET (self->wrap_row), is_rocker);
  gtk_label_set_text (self->help,
                      is_rocker ? _ ("Indent an item to put it in a submenu. “Volume [0..10]” makes a value "
                                     "picker. Top and bottom move, and the middle enters.")
                                : _ ("Indent an item to put it in a submenu. “Volume [0..10]” makes a value "
                                     "picker. This key steps to the next item, and its neighbour enters."));
}

static void
schedule_preview (SlMenuDialog *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->placeholder), gtk_text_buffer_get_char_count (self->buffer) == 0);
  g_clear_handle_id (&self->preview_timeout_id, g_source_remove);
  self->preview_timeout_id = g_timeout_add_once (PREVIEW_DELAY_MS, show_preview, self);
}

static void
on_confirm (SlMenuDialog *self)
{
  SlHistory *history = sl_document_get_history (self->document);
  GtkWidget *parent = GTK_WIDGET (gtk_window_get_transient_for (GTK_WINDOW (self)));
  SlMenuResult result;

  if (!build (self, sl_history_begin (history, self->is_new ? _ ("Build Menu") : _ ("Edit Menu")), &result,
              NULL))
    {
      sl_history_abort (history);
      gtk_widget_error_bell (GTK_WIDGET (self));
      return;
    }

  sl_history_end (history);
  if (self->is_new)
    {
      sl_document_select (self->document, result.first_page);
      gtk_widget_activate_action (parent, "graph.show-menu", NULL);
      sl_player_show_page (sl_document_get_player (self->document), result.first_page);
    }
  gtk_widget_activate_action (parent, "editor.focus-graph", NULL);
  gtk_window_close (GTK_WINDOW (self));
}

static void
unindent_line (GtkTextBuffer *buffer, GtkTextIter *start)
{
  GtkTextIter end = *start;

  while (gtk_text_iter_get_char (&end) == ' ' && gtk_text_iter_get_line_offset (&end) < SPACES_PER_LEVEL)
    gtk_text_iter_forward_char (&end);
  if (gtk_text_iter_equal (start, &end) && gtk_text_iter_get_char (&end) == '\t')
    gtk_text_iter_forward_char (&end);
  gtk_text_buffer_delete (buffer, start, &end);
}

/* Moves the lines of the selection, or the cursor's, a level in or out. */
static void
shift_lines (GtkTextBuffer *buffer, gboolean inwards)
{
  GtkTextIter start;
  GtkTextIter end;
  int last;

  if (gtk_text_buffer_get_selection_bounds (buffer, &start, &end))
    gtk_text_iter_backward_char (&end);
  last = gtk_text_iter_get_line (&end);

  gtk_text_buffer_begin_user_action (buffer);
  for (int line = gtk_text_iter_get_line (&start); line <= last; line++)
    {
      gtk_text_buffer_get_iter_at_line (buffer, &start, line);
      if (inwards)
        gtk_text_buffer_insert (buffer, &start, "\t", 1);
      else
        unindent_line (buffer, &start);
    }
  gtk_text_buffer_end_user_action (buffer);
}

static gboolean
on_key_pressed (SlMenuDialog *self, guint key, guint code, GdkModifierType state)
{
  gboolean has_control = (state & GDK_CONTROL_MASK) != 0;

  if (has_control && key == GDK_KEY_Return)
    on_confirm (self);
  else if (!has_control && (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab))
    shift_lines (self->buffer, key == GDK_KEY_Tab);
  else
    return GDK_EVENT_PROPAGATE;

  return GDK_EVENT_STOP;
}

static void
sl_menu_dialog_dispose (GObject *object)
{
  G_OBJECT_CLASS (sl_menu_dialog_parent_class)->dispose (object);

  g_clear_handle_id (&SL_MENU_DIALOG (object)->preview_timeout_id, g_source_remove);
  g_clear_object (&SL_MENU_DIALOG (object)->document);
}

static void
sl_menu_dialog_class_init (SlMenuDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_menu_dialog_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-menu-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, text);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, buffer);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, placeholder);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, preview_frame);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, display_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, wrap_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, wrap);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, timeout_row);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, timeout);
  gtk_widget_class_bind_template_child (widget_class, SlMenuDialog, help);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm);
  gtk_widget_class_bind_template_callback (widget_class, schedule_preview);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
sl_menu_dialog_init (SlMenuDialog *self)
{
  g_autoptr (PangoTabArray) tabs = pango_tab_array_new_with_positions (1, TRUE, PANGO_TAB_LEFT, 36);

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_text_view_set_tabs (self->text, tabs);
  self->preview = SL_PIXEL_VIEW (sl_pixel_view_new (2));
  adw_bin_set_child (self->preview_frame, GTK_WIDGET (self->preview));
}

GtkWindow *
sl_menu_dialog_new (GtkWindow *parent, SlDocument *document, const SlOldMenu *menu, const char *outline)
{
  SlMenuDialog *self = g_object_new (SL_TYPE_MENU_DIALOG, "transient-for", parent, NULL);
  const SlProject *project = sl_document_get_project (document);

  self->document = g_object_ref (document);
  self->is_new = menu == NULL;
  self->menu_id = menu != NULL ? menu->id : sl_project_make_id (project, NULL, "menu");
  sl_display_row_show (self->display_row, project->kit, NULL,
                       menu != NULL ? menu->display : project->kit->displays[0].number);
  gtk_widget_set_visible (GTK_WIDGET (self->timeout_row), sl_kit_has_timers (project->kit));
  gtk_text_buffer_set_text (self->buffer, outline, -1);

  if (menu != NULL)
    {
      gtk_window_set_title (GTK_WINDOW (self), _ ("Edit the Menu"));
      gtk_switch_set_active (self->wrap, menu->wraps_around);
      gtk_spin_button_set_value (self->timeout, menu->timeout_ms / 1000.0);
      gtk_widget_hide (GTK_WIDGET (self->display_row));
    }

  g_clear_handle_id (&self->preview_timeout_id, g_source_remove);
  show_preview (self);
  return GTK_WINDOW (self);
}
