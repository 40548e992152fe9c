/* The bar under the editor. */
#include "app/sl-status-bar.h"

#include "protocol/plan/sl-plan.h"

#include <glib/gi18n.h>

struct _SlStatusBar
{
  SlDocumentView parent_instance;

  GtkToggleButton *problems_button;
  GtkToggleButton *memory_button;
  GtkToggleButton *trace_button;
  GtkToggleButton *console_button;
  GtkToggleButton *strings_button;
  GtkImage *problems_icon;
  GtkLabel *problems_label;
  GtkLabel *status;

  SlBottomPanel panel;
};

enum
{
  PANEL_CHOSEN,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlStatusBar, sl_status_bar, SL_TYPE_DOCUMENT_VIEW)

static GtkToggleButton *
get_button (SlStatusBar *self, SlBottomPanel panel)
{
  GtkToggleButton *buttons[SL_N_BOTTOM_PANELS] = { self->problems_button, self->memory_button,
                                                   self->trace_button, self->console_button,
                                                   self->strings_button };

  return buttons[panel];
}

SlBottomPanel
sl_status_bar_get_panel (SlStatusBar *self)
{
  return self->panel;
}

void
sl_status_bar_set_panel (SlStatusBar *self, SlBottomPanel panel)
{
  if (self->panel == panel)
    return;

  self->panel = panel;
  for (SlBottomPanel each = SL_BOTTOM_PANEL_PROBLEMS; each < SL_N_BOTTOM_PANELS; each++)
    gtk_toggle_button_set_active (get_button (self, each), each == panel);
  g_signal_emit (self, signals[PANEL_CHOSEN], 0, panel);
}

/* At most one is down, and pressing that one again hides the panel. */
static void
on_panel_toggled (SlStatusBar *self, GtkToggleButton *button)
{
  SlBottomPanel panel = SL_BOTTOM_PANEL_PROBLEMS;

  while (get_button (self, panel) != button)
    panel++;
  if (gtk_toggle_button_get_active (button))
    sl_status_bar_set_panel (self, panel);
  else if (panel == self->panel)
    sl_status_bar_set_panel (self, SL_BOTTOM_PANEL_NONE);
}

static void
show_problem_count (SlStatusBar *self, const SlBuild *build)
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
show_size (SlStatusBar *self, SlBuild *build)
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
on_document_changed (SlStatusBar *self, SlDocument *document)
{
  show_problem_count (self, sl_document_get_build (document));
  show_size (self, sl_document_get_build (document));
}

static void
sl_status_bar_bound (SlDocumentView *view, SlDocument *document)
{
  g_signal_connect_object (document, "changed", G_CALLBACK (on_document_changed), view, G_CONNECT_SWAPPED);
  on_document_changed (SL_STATUS_BAR (view), document);
}

static void
sl_status_bar_class_init (SlStatusBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->bound = sl_status_bar_bound;
  signals[PANEL_CHOSEN] = g_signal_new ("panel-chosen", SL_TYPE_STATUS_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                        NULL, G_TYPE_NONE, 1, G_TYPE_INT);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-status-bar"));
  gtk_widget_class_bind_template_child (widget_class, SlStatusBar, problems_button);
  gtk_widget_class_bind_template_child (widget_class, SlStatusBar, memory_button);
  gtk_widget_class_bind_template_child (widget_class, SlStatusBar, trace_button);
  gtk_widget_class_bind_template_child (widget_class, SlStatusBar, console_button);
  gtk_widget_class_bind_template_child (widget_class, SlStatusBar, strings_button);
  gtk_widget_class_bind_template_child (widget_class, SlStatusBar, problems_icon);
  gtk_widget_class_bind_template_child (widget_class, SlStatusBar, problems_label);
  gtk_widget_class_bind_template_child (widget_class, SlStatusBar, status);
  gtk_widget_class_bind_template_callback (widget_class, on_panel_toggled);
}

static void
sl_status_bar_init (SlStatusBar *self)
{
  self->panel = SL_BOTTOM_PANEL_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
}
