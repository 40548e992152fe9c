/* Everything that shows one open project. It emits "toast" (AdwToast) for the window to show. */
#include "app/sl-editor.h"

#include "app/sl-guide.h"
#include "app/sl-preferences.h"
#include "protocol/download/sl-plan.h"
#include "widgets/console/sl-console.h"
#include "widgets/device/sl-device-view.h"
#include "widgets/graph/sl-minimap.h"
#include "widgets/inspector/sl-inspector.h"
#include "widgets/panels/sl-memory-view.h"
#include "widgets/panels/sl-page-list.h"
#include "widgets/panels/sl-problems-view.h"
#include "widgets/panels/sl-trace-view.h"
#include "widgets/picture/sl-layer-inspector.h"
#include "widgets/picture/sl-studio.h"

#include <glib/gi18n.h>

struct _SlEditor
{
  SlDocumentView parent_instance;

  SlGuide *guide;
  GtkPaned *columns;
  GtkPaned *rows;
  GtkStack *modes;
  GtkWidget *graph_page;
  SlStudio *studio;
  GtkStack *sidebars;
  GtkWidget *graph_sidebar;
  GtkWidget *layer_inspector;
  SlPageList *page_list;
  SlGraphView *graph;
  GtkBox *empty_hint;
  GtkLabel *hint;
  SlMinimap *minimap;
  GtkButton *zoom_button;
  GtkStack *panels;
  SlProblemsView *problems;
  SlMemoryView *memory;
  SlTraceView *trace;
  SlConsole *console;
  SlDeviceView *device;
  SlInspector *inspector;
  GtkToggleButton *problems_button;
  GtkImage *problems_icon;
  GtkLabel *problems_label;
  GtkToggleButton *memory_button;
  GtkToggleButton *trace_button;
  GtkToggleButton *console_button;
  GtkLabel *status;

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
show_problem_count (SlEditor *self, const SlBuild *build)
{
  guint n_problems = build->problems->len;
  gboolean has_errors = sl_build_has_errors (build);
  g_autofree char *count = g_strdup_printf (ngettext ("%u Problem", "%u Problems", n_problems), n_problems);

  gtk_label_set_text (self->problems_label, n_problems > 0 ? count : _ ("No Problems"));
  gtk_image_set_from_icon_name (self->problems_icon, has_errors       ? "dialog-error-symbolic"
                                                     : n_problems > 0 ? "dialog-warning-symbolic"
                                                                      : "emblem-ok-symbolic");
  sl_widget_set_style (GTK_WIDGET (self->problems_icon), "error", has_errors);
  sl_widget_set_style (GTK_WIDGET (self->problems_icon), "warning", !has_errors && n_problems > 0);
}

static void
show_status (SlEditor *self, SlBuild *build)
{
  g_autoptr (SlPlan) plan = sl_plan_new (build->memory);
  g_autofree char *download_time = sl_format_time_span (sl_plan_estimate_us (plan, NULL, FALSE));
  g_autoptr (GString) status = g_string_new (NULL);

  for (SlBankId i = 0; i < SL_N_BANKS; i++)
    {
      const SlBank *bank = sl_kit_get_bank (sl_memory_get_kit (build->memory), i);

      if (bank != NULL)
        g_string_append_printf (status, _ ("%'u of %'u addresses (%s) · "), build->n_used[i],
                                bank->last_address, bank->id);
    }
  g_string_append_printf (status, _ ("download %s"), download_time);
  gtk_label_set_text (self->status, status->str);
}

static void
offer_to_unpin (SlEditor *self, const SlBuild *build)
{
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

static void
on_document_changed (SlEditor *self)
{
  const SlProject *project = sl_document_get_project (get_document (self));
  SlBuild *build = sl_document_get_build (get_document (self));

  gtk_widget_set_visible (GTK_WIDGET (self->empty_hint), project->pages->len + project->notes->len == 0);
  show_problem_count (self, build);
  show_status (self, build);
  offer_to_unpin (self, build);
}

static gboolean
is_in_studio (SlEditor *self)
{
  return gtk_stack_get_visible_child (self->modes) == GTK_WIDGET (self->studio);
}

/* Only the actions of what is shown are offered, so the two can have the same shortcuts. */
static void
set_in_studio (SlEditor *self, gboolean in_studio)
{
  sl_easel_flush (sl_document_get_easel (get_document (self)));
  gtk_widget_insert_action_group (self->ancestor, "graph",
                                  in_studio ? NULL : sl_graph_view_get_actions (self->graph));
  gtk_widget_insert_action_group (self->ancestor, "picture",
                                  in_studio ? sl_studio_get_actions (self->studio) : NULL);
  gtk_stack_set_visible_child (self->modes, in_studio ? GTK_WIDGET (self->studio) : self->graph_page);
  gtk_stack_set_visible_child (self->sidebars, in_studio ? self->layer_inspector : self->graph_sidebar);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
sl_editor_update (SlDocumentView *view)
{
  SlEditor *self = SL_EDITOR (view);

  if (!is_in_studio (self) || sl_document_get_selected_page (get_document (self)) != NULL)
    return;

  /* The list fills its rows as it is shown, and has not yet heard that the page is gone. */
  sl_document_view_update (SL_DOCUMENT_VIEW (self->page_list));
  set_in_studio (self, FALSE);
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
on_zoom_changed (SlEditor *self)
{
  g_autofree char *percentage = NULL;
  double zoom;

  g_object_get (self->graph, "zoom", &zoom, NULL);
  percentage = g_strdup_printf (_ ("%.0f%%"), MAX (zoom * 100, 1));
  gtk_button_set_label (self->zoom_button, percentage);
}

static void
on_hint_changed (SlEditor *self)
{
  g_autofree char *hint = NULL;

  g_object_get (self->graph, "hint", &hint, NULL);
  gtk_label_set_text (self->hint, hint);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), hint != NULL);
}

/* At most one is down, and pressing that one again hides the panel. */
static void
on_panel_toggled (SlEditor *self, GtkToggleButton *button)
{
  GtkToggleButton *buttons[] = { self->problems_button, self->memory_button, self->trace_button,
                                 self->console_button };
  GtkWidget *panels[] = { GTK_WIDGET (self->problems), GTK_WIDGET (self->memory), GTK_WIDGET (self->trace),
                          GTK_WIDGET (self->console) };
  gboolean is_any_down = FALSE;

  for (guint i = 0; i < G_N_ELEMENTS (buttons); i++)
    {
      if (gtk_toggle_button_get_active (button) && buttons[i] != button)
        gtk_toggle_button_set_active (buttons[i], FALSE);
      if (gtk_toggle_button_get_active (button) && buttons[i] == button)
        gtk_stack_set_visible_child (self->panels, panels[i]);
      is_any_down |= gtk_toggle_button_get_active (buttons[i]);
    }

  gtk_widget_set_visible (GTK_WIDGET (self->panels), is_any_down);
}

static void
edit_picture (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (sl_document_get_selected_page (get_document (self)) != NULL)
    set_in_studio (self, TRUE);
}

static void
show_graph (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (is_in_studio (self))
    set_in_studio (self, FALSE);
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

  show_graph (NULL, NULL, self);
  gtk_widget_grab_focus (gtk_widget_get_state_flags (device) & GTK_STATE_FLAG_FOCUS_WITHIN ? self : device);
}

static void
toggle_panel (GSimpleAction *action, GVariant *number, gpointer user_data)
{
  SlEditor *self = user_data;
  GtkToggleButton *button =
      (GtkToggleButton *[]){ self->problems_button, self->memory_button, self->trace_button,
                             self->console_button }[g_variant_get_int32 (number)];

  gtk_toggle_button_set_active (button, !gtk_toggle_button_get_active (button));
  if (!gtk_toggle_button_get_active (button) ||
      !gtk_widget_child_focus (GTK_WIDGET (self->panels), GTK_DIR_TAB_FORWARD))
    gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
show_problems (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_toggle_button_set_active (SL_EDITOR (self)->problems_button, TRUE);
}

static void
show_guide (GSimpleAction *action, GVariant *parameter, gpointer self)
{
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
  const SlPage *page = sl_project_find_page (sl_document_get_project (get_document (self)),
                                             g_intern_string (g_variant_get_string (id, NULL)));

  if (page != NULL && page->pinned_address != 0)
    sl_document_pin_page (get_document (self), page->id, 0);
}

void
sl_editor_offer_actions (SlEditor *self, GtkWidget *ancestor)
{
  static const GActionEntry entries[] = {
    { "edit-picture", edit_picture },
    { "show-graph", show_graph },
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
  set_in_studio (self, FALSE);
}

void
sl_editor_end_guide (SlEditor *self)
{
  sl_guide_end (self->guide);
}

static void
restore_pane (GtkPaned *pane, const char *key)
{
  if (sl_preferences_get (key) > 0)
    gtk_paned_set_position (pane, sl_preferences_get (key));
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

  sl_preferences_set ("page-list", get_chosen_position (GTK_PANED (self->graph_page)), "graph-and-list",
                      get_chosen_position (self->columns), "above-panels", get_chosen_position (self->rows),
                      NULL);
  GTK_WIDGET_CLASS (sl_editor_parent_class)->unmap (widget);
}

static gboolean
sl_editor_grab_focus (GtkWidget *widget)
{
  SlEditor *self = SL_EDITOR (widget);

  return gtk_widget_grab_focus (is_in_studio (self) ? GTK_WIDGET (self->studio) : GTK_WIDGET (self->graph));
}

static void
sl_editor_bound (SlDocumentView *view, SlDocument *document)
{
  SlEditor *self = SL_EDITOR (view);

  sl_graph_view_bind (self->graph, document);
  sl_minimap_bind (self->minimap, self->graph, document);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_document_changed), self, G_CONNECT_SWAPPED);
  on_document_changed (self);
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
  g_type_ensure (SL_TYPE_GRAPH_VIEW);
  g_type_ensure (SL_TYPE_GUIDE);
  g_type_ensure (SL_TYPE_INSPECTOR);
  g_type_ensure (SL_TYPE_LAYER_INSPECTOR);
  g_type_ensure (SL_TYPE_MEMORY_VIEW);
  g_type_ensure (SL_TYPE_MINIMAP);
  g_type_ensure (SL_TYPE_PAGE_LIST);
  g_type_ensure (SL_TYPE_PROBLEMS_VIEW);
  g_type_ensure (SL_TYPE_STUDIO);
  g_type_ensure (SL_TYPE_TRACE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlEditor, guide);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, columns);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, rows);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, modes);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, graph_page);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, studio);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, sidebars);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, graph_sidebar);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, layer_inspector);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, page_list);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, graph);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, empty_hint);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, hint);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, minimap);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, zoom_button);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, panels);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, problems);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, memory);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, trace);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, device);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, inspector);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, problems_button);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, problems_icon);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, problems_label);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, memory_button);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, trace_button);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, console);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, console_button);
  gtk_widget_class_bind_template_child (widget_class, SlEditor, status);
  gtk_widget_class_bind_template_callback (widget_class, on_studio_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_graph_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_zoom_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_hint_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_panel_toggled);
}

static void
sl_editor_init (SlEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  restore_pane (GTK_PANED (self->graph_page), "page-list");
  restore_pane (self->columns, "graph-and-list");
  restore_pane (self->rows, "above-panels");
}

SlEditor *
sl_editor_new (SlDocument *document, SlConnection *connection)
{
  SlEditor *self = g_object_new (SL_TYPE_EDITOR, NULL);

  sl_document_view_bind_all (GTK_WIDGET (self), document);
  sl_console_bind (self->console, connection, document);
  return self;
}
