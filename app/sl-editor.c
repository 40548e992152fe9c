/* Everything that shows one open project. It emits "toast" (AdwToast) for the window to show. */
#include "app/sl-editor.h"

#include "app/sl-guide.h"
#include "app/sl-preferences.h"
#include "app/sl-status-bar.h"
#include "widgets/console/sl-console.h"
#include "widgets/device/sl-device-view.h"
#include "widgets/graph/sl-graph-pane.h"
#include "widgets/inspector/sl-inspector.h"
#include "widgets/language/sl-language-switch.h"
#include "widgets/language/sl-strings-view.h"
#include "widgets/panels/sl-memory-view.h"
#include "widgets/panels/sl-page-list.h"
#include "widgets/panels/sl-problems-view.h"
#include "widgets/panels/sl-trace-view.h"
#include "widgets/parts/sl-part-editors.h"
#include "widgets/picture/sl-layer-inspector.h"
#include "widgets/picture/sl-studio.h"

#include <glib/gi18n.h>

typedef enum
{
  MODE_GRAPH,
  MODE_PART,
  MODE_PICTURE,
} Mode;

struct _SlEditor
{
  SlDocumentView parent_instance;

  GtkWidget *guide_bin;
  SlGuide *guide;
  GtkPaned *columns;
  GtkPaned *rows;
  GtkStack *modes;
  GtkWidget *graph_page;
  GtkWidget *part_page;
  GtkLabel *part_title;
  AdwBin *part_tools_bin;
  AdwBin *part_bin;
  SlStudio *studio;
  GtkStack *sidebars;
  GtkWidget *graph_sidebar;
  GtkWidget *layer_inspector;
  SlPageList *page_list;
  SlGraphPane *graph_pane;
  GtkStack *panels;
  GtkWidget *problems;
  GtkWidget *memory;
  GtkWidget *trace;
  SlConsole *console;
  GtkWidget *strings;
  SlDeviceView *device;
  SlInspector *inspector;
  AdwBin *part_sidebar_bin;
  SlStatusBar *status_bar;

  Mode mode;
  SlGraphView *graph;
  /* Where the actions are offered. */
  GtkWidget *ancestor;
  /* The page whose pin was last said to be in the way. */
  const char *blocking_id;
};

enum
{
  TOAST,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlEditor, sl_editor, SL_TYPE_DOCUMENT_VIEW)

static SlDocument *
get_document (SlEditor *self)
{
  return sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
}

static void
offer_to_unpin (SlEditor *self)
{
  const SlBuild *build = sl_document_get_build (get_document (self));

  guint n_errors = sl_problem_list_count (build->problems, SL_SEVERITY_ERROR);
  const char *blocking_id = NULL;
  g_autoptr (AdwToast) toast = NULL;
  g_autofree char *markup = NULL;

  for (guint i = 0; blocking_id == NULL && i < n_errors; i++)
    blocking_id = ((const SlProblem *) build->problems->pdata[i])->pinned_id;
  if (blocking_id == self->blocking_id)
    return;

  self->blocking_id = blocking_id;
  if (blocking_id == NULL)
    return;

  markup = g_markup_printf_escaped (_ ("The pin of “%s” is in the way"),
                                    sl_page_get_title (sl_build_find_page (build, blocking_id)->page));
  toast = adw_toast_new (markup);
  adw_toast_set_button_label (toast, _ ("_Unpin"));
  adw_toast_set_action_target (toast, "s", blocking_id);
  adw_toast_set_action_name (toast, "editor.unpin");
  g_signal_emit (self, signals[TOAST], 0, toast);
}

/* NULL in the graph. It is kept while one of the part's pictures is being edited. */
static SlPartEditor *
get_part_editor (SlEditor *self)
{
  return SL_PART_EDITOR (adw_bin_get_child (self->part_bin));
}

static void
set_part_editor (SlEditor *self, SlPartEditor *editor)
{
  adw_bin_set_child (self->part_tools_bin, editor != NULL ? sl_part_editor_get_tools (editor) : NULL);
  adw_bin_set_child (self->part_sidebar_bin, editor != NULL ? sl_part_editor_get_sidebar (editor) : NULL);
  adw_bin_set_child (self->part_bin, GTK_WIDGET (editor));
  if (editor != NULL)
    sl_document_view_bind_all (GTK_WIDGET (editor), get_document (self));
}

/* Only the actions of what is shown are offered, so the modes can have the same shortcuts. */
static void
set_mode (SlEditor *self, Mode mode)
{
  GtkWidget *pages[] = {
    [MODE_GRAPH] = self->graph_page,
    [MODE_PART] = self->part_page,
    [MODE_PICTURE] = GTK_WIDGET (self->studio),
  };

  sl_easel_flush (sl_document_get_easel (get_document (self)));
  self->mode = mode;
  gtk_widget_insert_action_group (self->ancestor, "graph",
                                  mode == MODE_GRAPH ? sl_graph_view_get_actions (self->graph) : NULL);
  gtk_widget_insert_action_group (self->ancestor, "picture",
                                  mode == MODE_PICTURE ? sl_studio_get_actions (self->studio) : NULL);

  gtk_widget_set_visible (self->guide_bin, mode != MODE_PICTURE);
  gtk_widget_set_visible (GTK_WIDGET (self->inspector), mode != MODE_PART);
  gtk_widget_set_visible (GTK_WIDGET (self->part_sidebar_bin), mode == MODE_PART);
  gtk_stack_set_visible_child (self->modes, pages[mode]);
  gtk_stack_set_visible_child (self->sidebars,
                               mode == MODE_PICTURE ? self->layer_inspector : self->graph_sidebar);
  gtk_widget_grab_focus (GTK_WIDGET (self));

  if (mode != MODE_PICTURE)
    sl_easel_close_subject (sl_document_get_easel (get_document (self)));
  if (mode == MODE_GRAPH)
    set_part_editor (self, NULL);
}

static void
open_part (SlEditor *self, const char *page_id)
{
  const SlPage *card = sl_document_get_selected_page (get_document (self));
  SlPartEditor *editor = get_part_editor (self);

  if (editor == NULL || sl_part_editor_get_card (editor) == NULL)
    {
      editor = sl_part_editor_new_for_kind (card->part->kind);
      if (editor == NULL)
        return;
      set_part_editor (self, editor);
    }

  sl_label_show (self->part_title, sl_page_get_title (card));
  set_mode (self, MODE_PART);
  sl_part_editor_go_to (editor, page_id);
}

static void
enter_picture (SlEditor *self)
{
  if (self->mode != MODE_PICTURE)
    set_mode (self, MODE_PICTURE);
}

/* For the mode that the picture editor was opened from. */
static void
leave_picture (SlEditor *self)
{
  if (self->mode == MODE_PICTURE)
    set_mode (self, get_part_editor (self) != NULL ? MODE_PART : MODE_GRAPH);
}

static void
sl_editor_bound (SlDocumentView *view, SlDocument *document)
{
  g_signal_connect_object (document, "open", G_CALLBACK (open_part), view, G_CONNECT_SWAPPED);
  g_signal_connect_object (sl_document_get_easel (document), "opened", G_CALLBACK (enter_picture), view,
                           G_CONNECT_SWAPPED);
}

static void
sl_editor_update (SlDocumentView *view)
{
  SlEditor *self = SL_EDITOR (view);

  offer_to_unpin (self);
  if (get_part_editor (self) != NULL && sl_part_editor_get_card (get_part_editor (self)) == NULL)
    set_mode (self, MODE_GRAPH);
  if (sl_easel_get_page (sl_document_get_easel (get_document (self))) == NULL)
    leave_picture (self);
  if (get_part_editor (self) != NULL)
    sl_label_show (self->part_title, sl_page_get_title (sl_part_editor_get_card (get_part_editor (self))));
}

static void
on_studio_activated (SlEditor *self)
{
  gtk_widget_grab_focus (self->layer_inspector);
}

static void
on_graph_activated (SlEditor *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->inspector));
}

static void
on_panel_chosen (SlEditor *self, SlBottomPanel panel)
{
  GtkWidget *panels[SL_N_BOTTOM_PANELS] = { self->problems, self->memory, self->trace,
                                            GTK_WIDGET (self->console), self->strings };

  if (panel != SL_BOTTOM_PANEL_NONE)
    gtk_stack_set_visible_child (self->panels, panels[panel]);
  gtk_widget_set_visible (GTK_WIDGET (self->panels), panel != SL_BOTTOM_PANEL_NONE);
}

static void
edit_picture (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const SlPage *page = sl_document_get_selected_page (get_document (self));

  if (page != NULL && page->part != NULL)
    open_part (self, page->id);
  else if (page != NULL)
    set_mode (self, MODE_PICTURE);
}

static void
show_graph (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (SL_EDITOR (self)->mode != MODE_GRAPH)
    set_mode (self, MODE_GRAPH);
}

static void
go_back (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  leave_picture (self);
}

static void
focus_canvas (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_widget_grab_focus (self);
}

static void
focus_search (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  show_graph (NULL, NULL, self);
  gtk_widget_grab_focus (GTK_WIDGET (SL_EDITOR (self)->page_list));
}

static void
focus_preview (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  GtkWidget *device = GTK_WIDGET (SL_EDITOR (self)->device);

  leave_picture (self);
  gtk_widget_grab_focus (gtk_widget_get_state_flags (device) & GTK_STATE_FLAG_FOCUS_WITHIN ? self : device);
}

static void
toggle_panel (GSimpleAction *action, GVariant *number, gpointer user_data)
{
  SlEditor *self = user_data;
  SlBottomPanel panel =
      CLAMP (g_variant_get_int32 (number), SL_BOTTOM_PANEL_PROBLEMS, SL_N_BOTTOM_PANELS - 1);
  gboolean is_shown = sl_status_bar_get_panel (self->status_bar) == panel;

  sl_status_bar_set_panel (self->status_bar, is_shown ? SL_BOTTOM_PANEL_NONE : panel);
  if (is_shown || !gtk_widget_child_focus (GTK_WIDGET (self->panels), GTK_DIR_TAB_FORWARD))
    gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
show_problems (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  sl_status_bar_set_panel (SL_EDITOR (self)->status_bar, SL_BOTTOM_PANEL_PROBLEMS);
}

static void
show_guide (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  leave_picture (self);
  sl_guide_begin (SL_EDITOR (self)->guide);
}

static void
toggle_running (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  SlPlayer *player = sl_document_get_player (get_document (self));

  sl_player_set_running (player, !sl_player_get_running (player));
}

static void
step (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  sl_player_step (sl_document_get_player (get_document (self)));
}

static void
restart (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  sl_player_restart (sl_document_get_player (get_document (self)));
}

/* The toast that offers this can outlive the page. */
static void
unpin (GSimpleAction *action, GVariant *id, gpointer self)
{
  const SlBuiltPage *built = sl_build_find_page (sl_document_get_build (get_document (self)),
                                                 g_intern_string (g_variant_get_string (id, NULL)));

  if (built != NULL && built->page->pinned_address != 0)
    sl_document_pin_page (get_document (self), built->page->id, 0);
}

void
sl_editor_offer_actions (SlEditor *self, GtkWidget *ancestor)
{
  static const GActionEntry entries[] = {
    { "edit-picture", edit_picture },
    { "show-graph", show_graph },
    { "leave-picture", go_back },
    { "focus-canvas", focus_canvas },
    { "focus-search", focus_search },
    { "focus-preview", focus_preview },
    { "toggle-panel", toggle_panel, "i" },
    { "show-problems", show_problems },
    { "show-guide", show_guide },
    { "toggle-running", toggle_running },
    { "step", step },
    { "restart", restart },
    { "unpin", unpin, "s" },
  };
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (actions), entries, G_N_ELEMENTS (entries), self);
  gtk_widget_insert_action_group (ancestor, "editor", G_ACTION_GROUP (actions));
  self->ancestor = ancestor;
  set_mode (self, MODE_GRAPH);
}

void
sl_editor_end_guide (SlEditor *self)
{
  sl_guide_end (self->guide);
}

/* 0 unless the user has moved it. */
static int
get_chosen_position (GtkPaned *pane)
{
  gboolean is_set;

  g_object_get (pane, "position-set", &is_set, NULL);
  return is_set ? gtk_paned_get_position (pane) : 0;
}

static void
sl_editor_unmap (GtkWidget *widget)
{
  SlEditor *self = SL_EDITOR (widget);
  SlPreferences preferences = sl_preferences_load ();

  preferences.page_list_width = get_chosen_position (GTK_PANED (self->graph_page));
  preferences.graph_and_list_width = get_chosen_position (self->columns);
  preferences.graph_height = get_chosen_position (self->rows);
  sl_preferences_save (&preferences);
  GTK_WIDGET_CLASS (sl_editor_parent_class)->unmap (widget);
}

static gboolean
sl_editor_grab_focus (GtkWidget *widget)
{
  SlEditor *self = SL_EDITOR (widget);

  if (self->mode == MODE_PART)
    return gtk_widget_grab_focus (GTK_WIDGET (get_part_editor (self)));
  return gtk_widget_grab_focus (self->mode == MODE_PICTURE ? GTK_WIDGET (self->studio)
                                                           : GTK_WIDGET (self->graph));
}

static void
sl_editor_class_init (SlEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = sl_editor_grab_focus;
  widget_class->unmap = sl_editor_unmap;

  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_editor_bound;
  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_editor_update;
  signals[TOAST] = g_signal_new ("toast", SL_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                                 1, ADW_TYPE_TOAST);

  g_type_ensure (SL_TYPE_CONSOLE);
  g_type_ensure (SL_TYPE_DEVICE_VIEW);
  g_type_ensure (SL_TYPE_GRAPH_PANE);
  g_type_ensure (SL_TYPE_GUIDE);
  g_type_ensure (SL_TYPE_INSPECTOR);
  g_type_ensure (SL_TYPE_LANGUAGE_SWITCH);
  g_type_ensure (SL_TYPE_LAYER_INSPECTOR);
  g_type_ensure (SL_TYPE_MEMORY_VIEW);
  g_type_ensure (SL_TYPE_PAGE_LIST);
  g_type_ensure (SL_TYPE_PROBLEMS_VIEW);
  g_type_ensure (SL_TYPE_STATUS_BAR);
  g_type_ensure (SL_TYPE_STRINGS_VIEW);
  g_type_ensure (SL_TYPE_STUDIO);
  g_type_ensure (SL_TYPE_TRACE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlEditor, guide_bin);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, guide);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, columns);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, rows);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, modes);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, graph_page);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, part_page);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, part_title);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, part_tools_bin);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, part_bin);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, studio);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, sidebars);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, graph_sidebar);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, layer_inspector);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, page_list);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, graph_pane);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, panels);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, problems);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, memory);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, trace);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, device);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, inspector);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, part_sidebar_bin);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, console);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, strings);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, status_bar);
  gtk_widget_class_bind_template_callback (widget_class, on_studio_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_panel_chosen);
}

static void
restore_position (GtkPaned *pane, int position)
{
  if (position > 0)
    gtk_paned_set_position (pane, position);
}

static void
sl_editor_init (SlEditor *self)
{
  SlPreferences preferences = sl_preferences_load ();

  gtk_widget_init_template (GTK_WIDGET (self));
  self->graph = sl_graph_pane_get_view (self->graph_pane);
  g_signal_connect_object (self->graph, "activated", G_CALLBACK (on_graph_activated), self,
                           G_CONNECT_SWAPPED);

  restore_position (GTK_PANED (self->graph_page), preferences.page_list_width);
  restore_position (self->columns, preferences.graph_and_list_width);
  restore_position (self->rows, preferences.graph_height);
}

SlEditor *
sl_editor_new (SlDocument *document, SlConnection *connection)
{
  SlEditor *self = g_object_new (SL_TYPE_EDITOR, NULL);

  sl_document_view_bind_all (GTK_WIDGET (self), document);
  sl_console_bind (self->console, connection, document);
  return self;
}
