/* Edits the selected pages together. */
#include "widgets/inspector/sl-pages-inspector.h"

#include "project/edit/sl-many-pages.h"
#include "widgets/inspector/sl-led-button.h"
#include "widgets/picture/sl-ink-button.h"
#include "widgets/picture/sl-option-control.h"
#include "widgets/sl-number-field.h"

#include <glib/gi18n.h>

/* As wide as the duration. */
#define DIGITS_WIDTH_CHARS 6

static const char *const text_option_ids[] = { "font", "size", "bold" };

struct _SlPagesInspector
{
  SlDocumentView parent_instance;

  GtkListBox *rows;
  SlInkButton *ink;
  SlInkButton *background;
  GtkSpinButton *duration;
  GtkColorButton *led_on;
  GtkColorButton *led_off;
  GtkWidget *parts_hint;

  /* Made when they are first needed, since listing the fonts takes a moment. */
  GtkWidget *text_controls[G_N_ELEMENTS (text_option_ids)];
};

G_DEFINE_FINAL_TYPE (SlPagesInspector, sl_pages_inspector, SL_TYPE_DOCUMENT_VIEW)

static GPtrArray *
list_selected (SlPagesInspector *self)
{
  return sl_document_list_selected_pages (sl_document_view_get_document (SL_DOCUMENT_VIEW (self)));
}

/* Returns how many there were. */
static guint
remove_cards (GPtrArray *pages)
{
  guint n_before = pages->len;

  for (guint i = pages->len; i-- > 0;)
    if (((const SlPage *) pages->pdata[i])->part != NULL)
      g_ptr_array_remove_index (pages, i);
  return n_before - pages->len;
}

static GPtrArray *
list_pages (SlPagesInspector *self)
{
  GPtrArray *pages = list_selected (self);

  remove_cards (pages);
  return pages;
}

static void
apply_control (SlLayer *layer, gpointer control)
{
  sl_option_control_apply (control, layer);
}

static void
on_text_option_changed (GtkWidget *control)
{
  SlDocumentView *view = SL_DOCUMENT_VIEW (gtk_widget_get_ancestor (control, SL_TYPE_PAGES_INSPECTOR));
  g_autofree char *name =
      g_strdup_printf (_ ("Change %s"), _ (sl_option_control_get_option (control)->label));
  SlProject *project = view != NULL ? sl_document_view_begin (view, name) : NULL;
  g_autoptr (GPtrArray) pages = NULL;

  if (project == NULL)
    return;

  pages = list_pages (SL_PAGES_INSPECTOR (view));
  sl_project_edit_texts (project, pages, apply_control, control);
  sl_document_view_end (view, GTK_IS_SPIN_BUTTON (control) ? control : NULL);
}

static void
add_text_rows (SlPagesInspector *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (text_option_ids); i++)
    {
      const SlLayerOption *option = sl_layer_find_option (SL_LAYER_TEXT, text_option_ids[i]);
      GtkWidget *control = sl_option_control_new (option, on_text_option_changed);
      GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (option->label), NULL);

      /* Its row names it. */
      if (GTK_IS_CHECK_BUTTON (control))
        {
          gtk_check_button_set_label (GTK_CHECK_BUTTON (control), NULL);
          gtk_accessible_reset_property (GTK_ACCESSIBLE (control), GTK_ACCESSIBLE_PROPERTY_LABEL);
          adw_action_row_set_activatable_widget (ADW_ACTION_ROW (row), control);
        }
      if (GTK_IS_SPIN_BUTTON (control))
        gtk_editable_set_width_chars (GTK_EDITABLE (control), DIGITS_WIDTH_CHARS);
      gtk_widget_set_valign (control, GTK_ALIGN_CENTER);
      adw_action_row_add_suffix (ADW_ACTION_ROW (row), control);
      gtk_list_box_insert (self->rows, row, (int) i);
      self->text_controls[i] = control;
    }
}

static GtkWidget *
get_row (GtkWidget *control)
{
  return gtk_widget_get_ancestor (control, ADW_TYPE_ACTION_ROW);
}

static void
show_texts (SlPagesInspector *self, const GPtrArray *pages, const SlScreen *screen)
{
  g_autoptr (GPtrArray) texts = sl_pages_list_texts (pages);

  if (self->text_controls[0] == NULL)
    add_text_rows (self);

  for (guint i = 0; i < G_N_ELEMENTS (text_option_ids); i++)
    {
      gtk_widget_set_visible (get_row (self->text_controls[i]), texts->len > 0);
      if (texts->len > 0)
        sl_option_control_show_layers (self->text_controls[i], texts, screen);
    }
}

/* A button cannot show that its colour is mixed, so its row says so. Returns the colour for the button. */
static guint
show_colour_row (GtkWidget *button, SlSurvey survey)
{
  gtk_widget_set_visible (get_row (button), survey.is_found);
  adw_action_row_set_subtitle (ADW_ACTION_ROW (get_row (button)), survey.is_mixed ? _ ("Mixed") : "");
  return survey.value;
}

static void
show_duration (SlPagesInspector *self, const SlProject *project, const GPtrArray *pages)
{
  SlSurvey survey = sl_project_survey (project, pages, SL_TRAIT_DURATION);

  gtk_widget_set_visible (get_row (GTK_WIDGET (self->duration)), sl_kit_has_timers (project->kit));
  sl_duration_spin_show (self->duration, survey.value, TRUE);
  sl_number_field_set_mixed (self->duration, survey.is_mixed);
}

/* The one with the most colours. */
static const SlScreen *
choose_screen (const SlProject *project, const GPtrArray *pages)
{
  const SlScreen *screen = sl_project_get_display_of (project, pages->pdata[0])->screen;

  for (guint i = 1; i < pages->len && screen->format != SL_PIXELS_BGR565; i++)
    screen = sl_project_get_display_of (project, pages->pdata[i])->screen;
  return screen;
}

static void
sl_pages_inspector_update (SlDocumentView *view)
{
  SlPagesInspector *self = SL_PAGES_INSPECTOR (view);
  const SlProject *project = sl_document_view_get_project (view);
  g_autoptr (GPtrArray) pages = NULL;
  const SlScreen *screen;

  if (g_hash_table_size (sl_document_get_selection (sl_document_view_get_document (view))) < 2)
    return;

  pages = list_selected (self);
  gtk_widget_set_visible (self->parts_hint, remove_cards (pages) > 0);
  gtk_widget_set_visible (GTK_WIDGET (self->rows), pages->len > 0);
  if (pages->len == 0)
    return;

  screen = choose_screen (project, pages);
  show_texts (self, pages, screen);
  sl_ink_button_show (
      self->ink, screen,
      show_colour_row (GTK_WIDGET (self->ink), sl_project_survey (project, pages, SL_TRAIT_INK)));
  sl_ink_button_show (self->background, screen,
                      show_colour_row (GTK_WIDGET (self->background),
                                       sl_project_survey (project, pages, SL_TRAIT_BACKGROUND)));
  show_duration (self, project, pages);
  sl_led_button_show (self->led_on, show_colour_row (GTK_WIDGET (self->led_on),
                                                     sl_project_survey (project, pages, SL_TRAIT_LED_ON)));
  sl_led_button_show (self->led_off, show_colour_row (GTK_WIDGET (self->led_off),
                                                      sl_project_survey (project, pages, SL_TRAIT_LED_OFF)));
}

static void
set_trait (SlPagesInspector *self, const char *name, SlTrait trait, guint value)
{
  SlProject *project = sl_document_view_begin (SL_DOCUMENT_VIEW (self), name);
  g_autoptr (GPtrArray) pages = NULL;

  if (project == NULL)
    return;

  pages = list_pages (self);
  sl_project_set_trait (project, pages, trait, value);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), trait == SL_TRAIT_DURATION ? self->duration : NULL);
}

static void
on_ink_chosen (SlPagesInspector *self)
{
  set_trait (self, _ ("Change Text Colour"), SL_TRAIT_INK, sl_ink_button_get_ink (self->ink));
}

static void
on_background_chosen (SlPagesInspector *self)
{
  set_trait (self, _ ("Change Background"), SL_TRAIT_BACKGROUND, sl_ink_button_get_ink (self->background));
}

static void
on_duration_changed (SlPagesInspector *self)
{
  set_trait (self, _ ("Change Duration"), SL_TRAIT_DURATION,
             gtk_spin_button_get_value_as_int (self->duration));
}

static void
on_backlight_chosen (SlPagesInspector *self, GtkColorButton *button)
{
  set_trait (self, _ ("Change Backlight"), button == self->led_on ? SL_TRAIT_LED_ON : SL_TRAIT_LED_OFF,
             sl_led_button_get_led (button));
}

static void
sl_pages_inspector_class_init (SlPagesInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_pages_inspector_update;

  g_type_ensure (SL_TYPE_INK_BUTTON);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-pages-inspector"));
  gtk_widget_class_bind_template_child (widget_class, SlPagesInspector, rows);
  gtk_widget_class_bind_template_child (widget_class, SlPagesInspector, ink);
  gtk_widget_class_bind_template_child (widget_class, SlPagesInspector, background);
  gtk_widget_class_bind_template_child (widget_class, SlPagesInspector, duration);
  gtk_widget_class_bind_template_child (widget_class, SlPagesInspector, led_on);
  gtk_widget_class_bind_template_child (widget_class, SlPagesInspector, led_off);
  gtk_widget_class_bind_template_child (widget_class, SlPagesInspector, parts_hint);
  gtk_widget_class_bind_template_callback (widget_class, on_ink_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_background_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_duration_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_backlight_chosen);
}

static void
sl_pages_inspector_init (SlPagesInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_duration_spin_set_up (self->duration);
  sl_led_button_set_up (self->led_on);
  sl_led_button_set_up (self->led_off);
}
