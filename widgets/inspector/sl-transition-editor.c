/* Shows and edits one SlTransition. */
#include "widgets/inspector/sl-transition-editor.h"

#include "project/expand/sl-transitions.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-number-field.h"

#include <glib/gi18n.h>

struct _SlTransitionEditor
{
  AdwBin parent_instance;

  AdwComboRow *type_row;
  AdwComboRow *direction_row;
  AdwActionRow *steps_row;
  GtkSpinButton *steps;
  AdwActionRow *time_row;
  GtkSpinButton *step_time;

  const SlKit *kit;
  SlTransition transition;
  gconstpointer gesture;
  gboolean is_showing;
};

enum
{
  CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (SlTransitionEditor, sl_transition_editor, ADW_TYPE_BIN)

static void
show_figures (SlTransitionEditor *self)
{
  guint n_steps = sl_transition_get_n_steps (&self->transition);
  guint step_ms = sl_transition_get_step_ms (&self->transition, self->kit);
  /* Translators: how long a transition takes from its first step to its last */
  g_autofree char *total = g_strdup_printf (_ ("%g s in all"), (double) n_steps * step_ms / 1000);

  gtk_spin_button_set_value (self->steps, n_steps);
  sl_duration_spin_show (self->step_time, step_ms, FALSE);
  adw_action_row_set_subtitle (self->steps_row, total);
}

void
sl_transition_editor_show (SlTransitionEditor *self, const SlKit *kit, const SlTransition *transition)
{
  g_autofree char *reason = g_markup_printf_escaped (_ ("The %s has no timers"), kit->name);
  gboolean has_timers = sl_kit_has_timers (kit);
  gboolean is_set = transition->type != SL_TRANSITION_NONE;

  self->kit = kit;
  self->transition = *transition;

  self->is_showing = TRUE;
  adw_combo_row_set_selected (self->type_row, transition->type);
  adw_combo_row_set_selected (self->direction_row, transition->direction);
  show_figures (self);
  self->is_showing = FALSE;

  adw_action_row_set_subtitle (ADW_ACTION_ROW (self->type_row), has_timers ? "" : reason);
  gtk_widget_set_sensitive (GTK_WIDGET (self->type_row), has_timers || is_set);
  gtk_widget_set_visible (GTK_WIDGET (self->direction_row),
                          has_timers && is_set && transition->type != SL_TRANSITION_FADE);
  gtk_widget_set_visible (GTK_WIDGET (self->steps_row), has_timers && is_set);
  gtk_widget_set_visible (GTK_WIDGET (self->time_row), has_timers && is_set);
}

SlTransition
sl_transition_editor_get_transition (SlTransitionEditor *self)
{
  return self->transition;
}

gconstpointer
sl_transition_editor_get_gesture (SlTransitionEditor *self)
{
  return self->gesture;
}

/* A figure that the user has not touched stays unsaid. */
static void
on_changed (SlTransitionEditor *self, GtkWidget *control)
{
  SlTransition transition = self->transition;

  if (self->is_showing || self->kit == NULL)
    return;

  transition.type = adw_combo_row_get_selected (self->type_row);
  transition.direction = adw_combo_row_get_selected (self->direction_row);
  if (control == GTK_WIDGET (self->steps))
    transition.n_steps = gtk_spin_button_get_value_as_int (self->steps);
  if (control == GTK_WIDGET (self->step_time))
    transition.step_ms = gtk_spin_button_get_value_as_int (self->step_time);

  self->gesture = control;
  sl_transition_editor_show (self, self->kit, &transition);
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
on_chosen (SlTransitionEditor *self)
{
  on_changed (self, NULL);
}

static void
sl_transition_editor_class_init (SlTransitionEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  signals[CHANGED] = g_signal_new ("changed", SL_TYPE_TRANSITION_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-transition-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlTransitionEditor, type_row);
  gtk_widget_class_bind_template_child (widget_class, SlTransitionEditor, direction_row);
  gtk_widget_class_bind_template_child (widget_class, SlTransitionEditor, steps_row);
  gtk_widget_class_bind_template_child (widget_class, SlTransitionEditor, steps);
  gtk_widget_class_bind_template_child (widget_class, SlTransitionEditor, time_row);
  gtk_widget_class_bind_template_child (widget_class, SlTransitionEditor, step_time);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
}

static void
sl_transition_editor_init (SlTransitionEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_spin_button_configure (self->steps, gtk_adjustment_new (1, 1, SL_MAX_TRANSITION_STEPS, 1, 4, 0), 0, 0);
  sl_number_field_set_up (self->steps, NULL);
  sl_duration_spin_set_up (self->step_time);
}
