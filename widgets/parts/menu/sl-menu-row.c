/* One line of the menu editor. */
#include "widgets/parts/menu/sl-menu-row.h"

#include "widgets/parts/menu/sl-item-words.h"
#include "widgets/picture/sl-icon-view.h"
#include "widgets/sl-controls.h"

#include <glib/gi18n.h>
#include <string.h>

struct _SlMenuRow
{
  GtkWidget parent_instance;

  GtkImage *handle;
  GtkWidget *icon_button;
  GtkOverlay *icon_overlay;
  GtkWidget *no_icon;
  GtkEntry *entry;
  GtkWidget *drawing_mark;
  GtkImage *problem_mark;
  GtkWidget *default_button;
  GtkImage *default_mark;
  GtkWidget *details_button;
  GtkLabel *summary;

  SlIconView *icon;
  SlOutliner *outliner;
  guint line;
  gboolean is_draft;
  gboolean is_showing;
  /* As it was last given to assistive technologies. */
  char *description;

  char *pasted;
  guint paste_source;
};

G_DEFINE_FINAL_TYPE (SlMenuRow, sl_menu_row, GTK_TYPE_WIDGET)

static void
show_image (GtkImage *image, const char *icon_name)
{
  if (g_strcmp0 (gtk_image_get_icon_name (image), icon_name) != 0)
    gtk_image_set_from_icon_name (image, icon_name);
}

static void
show_tooltip (GtkWidget *widget, const char *text)
{
  if (g_strcmp0 (gtk_widget_get_tooltip_text (widget), text) != 0)
    gtk_widget_set_tooltip_text (widget, text);
}

static void
show_handle (SlMenuRow *self, const SlOutlinerLine *line, gboolean can_fold)
{
  int indent = (int) line->place.depth * SL_MENU_ROW_INDENT;

  if (gtk_widget_get_margin_start (GTK_WIDGET (self->handle)) != indent)
    gtk_widget_set_margin_start (GTK_WIDGET (self->handle), indent);
  if (can_fold)
    show_image (self->handle, line->is_folded ? "pan-end-symbolic" : "pan-down-symbolic");
  else
    show_image (self->handle, "list-drag-handle-symbolic");
  sl_widget_set_style (GTK_WIDGET (self), "parent", can_fold);
}

static void
show_problem (SlMenuRow *self, const SlProblem *problem)
{
  GtkWidget *mark = GTK_WIDGET (self->problem_mark);
  gboolean is_error = problem != NULL && problem->severity == SL_SEVERITY_ERROR;

  gtk_widget_set_visible (mark, problem != NULL);
  if (problem == NULL)
    return;

  show_image (self->problem_mark, is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  sl_widget_set_style (mark, "error", is_error);
  sl_widget_set_style (mark, "warning", !is_error);
  sl_widget_set_name (mark, problem->message);
}

static void
show_description (SlMenuRow *self)
{
  g_autofree char *description = sl_outliner_describe_line (self->outliner, self->line);

  if (g_strcmp0 (description, self->description) == 0)
    return;

  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
  g_free (self->description);
  self->description = g_steal_pointer (&description);
}

static void
show_item (SlMenuRow *self, const SlOutlinerLine *line)
{
  const SlPage *card = sl_outliner_get_card (self->outliner);
  const SlMenu *menu = sl_page_get_menu (card);
  guint position = line->place.position;
  const SlMenuItem *item = sl_menu_get_item (menu, position);
  g_autofree char *summary = sl_outliner_summarize_line (self->outliner, self->line);
  gboolean is_choice = sl_menu_is_choice (menu, position);
  gboolean is_default = is_choice && sl_menu_is_default_choice (menu, position);

  show_handle (self, line, sl_menu_get_end (menu, position) > position + 1);
  sl_icon_view_show (self->icon, item->icon);
  gtk_widget_set_visible (self->no_icon, item->icon == NULL);
  gtk_widget_set_visible (self->drawing_mark, item->drawing != NULL && item->drawing->layers->len > 0);
  show_problem (self, sl_outliner_get_problem (self->outliner, (int) position));

  gtk_widget_set_visible (self->default_button, is_choice);
  show_image (self->default_mark, is_default ? "radio-checked-symbolic" : "radio-symbolic");
  sl_widget_set_style (self->default_button, "on-demand", !is_default);
  show_tooltip (self->default_button, is_default ? _ ("The Default") : _ ("Make It the Default"));

  sl_label_show (self->summary, summary != NULL ? summary : "");
  gtk_widget_set_visible (GTK_WIDGET (self->summary), summary != NULL);
}

static void
show_draft (SlMenuRow *self, const SlOutlinerLine *line)
{
  show_handle (self, line, FALSE);
  sl_icon_view_show (self->icon, NULL);
  gtk_widget_set_visible (self->no_icon, FALSE);
  gtk_widget_set_visible (self->drawing_mark, FALSE);
  gtk_widget_set_visible (self->default_button, FALSE);
  show_problem (self, NULL);
}

void
sl_menu_row_show (SlMenuRow *self, guint line)
{
  const SlOutlinerLine *shown = sl_outliner_get_line (self->outliner, line);
  const SlMenu *menu = sl_page_get_menu (sl_outliner_get_card (self->outliner));
  const char *label = shown->is_draft ? "" : sl_menu_get_item (menu, shown->place.position)->label;

  self->line = line;
  if (self->is_draft != shown->is_draft)
    gtk_entry_set_placeholder_text (self->entry, shown->is_draft ? _ ("Type an item, or paste a list") : "");
  self->is_draft = shown->is_draft;
  if (!g_str_equal (gtk_editable_get_text (GTK_EDITABLE (self->entry)), label))
    {
      self->is_showing = TRUE;
      gtk_editable_set_text (GTK_EDITABLE (self->entry), label);
      gtk_editable_set_position (GTK_EDITABLE (self->entry), -1);
      self->is_showing = FALSE;
    }

  if (shown->is_draft)
    show_draft (self, shown);
  else
    show_item (self, shown);
  gtk_widget_set_sensitive (self->icon_button, !shown->is_draft);
  gtk_widget_set_visible (self->details_button, !shown->is_draft);
  sl_widget_set_style (GTK_WIDGET (self), "current", line == sl_outliner_get_current (self->outliner));
  show_description (self);
}

/* A screen reader can set the text of a row that has not the focus. */
static void
on_changed (SlMenuRow *self)
{
  g_autofree char *text = NULL;

  if (self->is_showing)
    return;

  text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  if (self->line != sl_outliner_get_current (self->outliner))
    sl_outliner_set_current (self->outliner, self->line);
  sl_outliner_type (self->outliner, text);
}

static void
paste (gpointer user_data)
{
  SlMenuRow *self = user_data;
  g_autofree char *outline = g_steal_pointer (&self->pasted);

  self->paste_source = 0;
  sl_outliner_paste (self->outliner, outline);
}

static gboolean
closes_brackets (const char *text)
{
  return g_str_has_suffix (text, "]") || g_str_has_suffix (text, "］");
}

static void
on_insert_text (SlMenuRow *self, const char *bytes, int length, int *position, GtkEditable *editable)
{
  g_autofree char *text = length >= 0 ? g_strndup (bytes, length) : g_strdup (bytes);
  g_autofree char *whole = g_strconcat (gtk_editable_get_text (editable), text, NULL);
  g_autofree char *too_long = sl_check_text_length (g_utf8_strlen (whole, -1));
  gboolean is_at_end = *position >= gtk_entry_get_text_length (self->entry);

  if (self->is_showing)
    return;

  /* Later, since this row may not outlast it. */
  if (strpbrk (text, "\r\n") != NULL)
    {
      g_free (self->pasted);
      self->pasted = g_steal_pointer (&text);
      if (self->paste_source == 0)
        self->paste_source = g_idle_add_once (paste, self);
    }
  else if (too_long != NULL)
    sl_outliner_refuse (self->outliner, too_long);
  else if (is_at_end && closes_brackets (text) && self->line == sl_outliner_get_current (self->outliner))
    {
      sl_outliner_type (self->outliner, whole);
      sl_outliner_read_brackets (self->outliner);
      *position = gtk_entry_get_text_length (self->entry);
    }
  else
    return;

  g_signal_stop_emission_by_name (editable, "insert-text");
}

/* The actions are about the current line, and making this one current may drop this row. */
static void
activate_for_line (SlMenuRow *self, const char *action)
{
  GtkWidget *tree = gtk_widget_get_parent (GTK_WIDGET (self));

  sl_outliner_set_current (self->outliner, self->line);
  gtk_widget_activate_action (tree, action, NULL);
}

static void
on_icon_clicked (SlMenuRow *self)
{
  activate_for_line (self, "outline.choose-icon");
}

static void
on_default_clicked (SlMenuRow *self)
{
  activate_for_line (self, "outline.make-default");
}

static void
on_details_clicked (SlMenuRow *self)
{
  activate_for_line (self, "outline.show-details");
}

static gboolean
sl_menu_row_grab_focus (GtkWidget *widget)
{
  return gtk_entry_grab_focus_without_selecting (SL_MENU_ROW (widget)->entry);
}

static void
sl_menu_row_dispose (GObject *object)
{
  SlMenuRow *self = SL_MENU_ROW (object);
  GtkWidget *child;

  self->is_showing = TRUE;
  g_clear_handle_id (&self->paste_source, g_source_remove);
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self))) != NULL)
    gtk_widget_unparent (child);

  G_OBJECT_CLASS (sl_menu_row_parent_class)->dispose (object);
}

static void
sl_menu_row_finalize (GObject *object)
{
  SlMenuRow *self = SL_MENU_ROW (object);

  g_object_unref (self->outliner);
  g_free (self->description);
  g_free (self->pasted);

  G_OBJECT_CLASS (sl_menu_row_parent_class)->finalize (object);
}

static void
sl_menu_row_class_init (SlMenuRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_menu_row_dispose;
  G_OBJECT_CLASS (klass)->finalize = sl_menu_row_finalize;
  widget_class->grab_focus = sl_menu_row_grab_focus;

  gtk_widget_class_set_css_name (widget_class, "menurow");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BOX_LAYOUT);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-menu-row"));
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, handle);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, icon_button);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, icon_overlay);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, no_icon);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, entry);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, drawing_mark);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, problem_mark);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, default_button);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, default_mark);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, details_button);
  gtk_widget_class_bind_template_child (widget_class, SlMenuRow, summary);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_icon_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_default_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_details_clicked);
}

static void
sl_menu_row_init (SlMenuRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->icon = sl_icon_view_new (1);
  gtk_overlay_set_child (self->icon_overlay, GTK_WIDGET (self->icon));
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->handle), "grab");
  g_signal_connect_swapped (gtk_editable_get_delegate (GTK_EDITABLE (self->entry)), "insert-text",
                            G_CALLBACK (on_insert_text), self);
}

SlMenuRow *
sl_menu_row_new (SlOutliner *outliner)
{
  SlMenuRow *self = g_object_new (SL_TYPE_MENU_ROW, NULL);

  self->outliner = g_object_ref (outliner);
  return self;
}

guint
sl_menu_row_get_line (SlMenuRow *self)
{
  return self->line;
}

void
sl_menu_row_set_line (SlMenuRow *self, guint line)
{
  self->line = line;
}

gboolean
sl_menu_row_is_draft (SlMenuRow *self)
{
  return self->is_draft;
}

GtkEditable *
sl_menu_row_get_label (SlMenuRow *self)
{
  return GTK_EDITABLE (self->entry);
}

GtkWidget *
sl_menu_row_get_handle (SlMenuRow *self)
{
  return GTK_WIDGET (self->handle);
}

GtkWidget *
sl_menu_row_get_icon_button (SlMenuRow *self)
{
  return self->icon_button;
}

GtkWidget *
sl_menu_row_get_details_button (SlMenuRow *self)
{
  return self->details_button;
}
