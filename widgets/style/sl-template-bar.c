/* Under a template that is being edited: the choice of template, and pages of the user's part drawn with it.
 */
#include "widgets/style/sl-template-bar.h"

#include "project/expand/sl-sample.h"
#include "project/render/sl-render.h"
#include "project/style/sl-restyle.h"
#include "widgets/sl-palette.h"
#include "widgets/sl-pixel-view.h"

#include <glib/gi18n.h>

#define N_SAMPLES 3
#define ZOOM 2

typedef struct
{
  const SlScreen *screen;
  SlTemplateRole role;
} Choice;

struct _SlTemplateBar
{
  SlEaselView parent_instance;

  GtkDropDown *chooser;
  GtkLabel *caption;
  GtkBox *strip;
  GtkWidget *views[N_SAMPLES];

  /* What the chooser offers, which is for that kit. */
  const SlKit *kit;
  GArray *choices;
  GPtrArray *samples;
};

G_DEFINE_FINAL_TYPE (SlTemplateBar, sl_template_bar, SL_TYPE_EASEL_VIEW)

static void
list_choices (SlTemplateBar *self, const SlKit *kit)
{
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);

  self->kit = kit;
  g_array_set_size (self->choices, 0);
  for (const SlScreen *screen = sl_screens; screen < sl_screens + SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      if (sl_kit_uses_template (kit, screen, role))
        {
          Choice choice = { screen, role };

          g_array_append_val (self->choices, choice);
          gtk_string_list_take (labels, g_strdup_printf ("%s · %d×%d", sl_template_role_get_label (role),
                                                         screen->width, screen->height));
        }
  gtk_drop_down_set_model (self->chooser, G_LIST_MODEL (labels));
}

static void
show_choice (SlTemplateBar *self, const SlSubject *subject)
{
  for (guint i = 0; i < self->choices->len; i++)
    {
      const Choice *choice = &g_array_index (self->choices, Choice, i);

      if (choice->screen == subject->screen && choice->role == subject->role)
        gtk_drop_down_set_selected (self->chooser, i);
    }
}

static void
sl_template_bar_update (SlEaselView *view, SlEasel *easel)
{
  SlTemplateBar *self = SL_TEMPLATE_BAR (view);
  SlDocument *document = sl_easel_view_get_document (self);
  const SlProject *project = sl_document_get_project (document);
  const SlSubject *subject = sl_easel_get_subject (easel);
  g_autofree char *caption = NULL;
  const SlPage *card;

  g_clear_pointer (&self->samples, g_ptr_array_unref);
  if (subject->type != SL_SUBJECT_TEMPLATE)
    return;

  if (self->kit != project->kit)
    list_choices (self, project->kit);
  show_choice (self, subject);

  card = sl_project_find_page (project, subject->card_id);
  self->samples = sl_card_list_samples (card, project, sl_document_get_language (document),
                                        (SlSampleFilter){ NULL, subject->screen, subject->role }, N_SAMPLES);
  caption = g_strdup_printf (self->samples->len > 0 ? _ ("As it shows in “%s”")
                                                    : _ ("An example, since no page of “%s” uses it"),
                             sl_page_get_title (card));
  sl_label_show (self->caption, caption);
  if (self->samples->len == 0)
    g_ptr_array_add (self->samples, sl_sample_new_stock (project, subject->screen, subject->role));

  for (guint i = 0; i < N_SAMPLES; i++)
    gtk_widget_set_visible (gtk_widget_get_parent (self->views[i]), i < self->samples->len);
}

static void
sl_template_bar_redraw (SlEaselView *view, SlEasel *easel)
{
  SlTemplateBar *self = SL_TEMPLATE_BAR (view);
  const SlSubject *subject = sl_easel_get_subject (easel);
  g_autoptr (SlStyle) trial = NULL;

  if (self->samples == NULL)
    return;

  trial =
      sl_style_copy (sl_subject_get_style (subject, sl_document_view_get_project (SL_DOCUMENT_VIEW (self))));
  sl_style_set_template (trial, subject->screen, subject->role, sl_frame_copy (sl_easel_get_frame (easel)));
  for (guint i = 0; i < self->samples->len; i++)
    {
      const SlSample *sample = self->samples->pdata[i];
      g_autoptr (SlFrame) frame = sl_sample_draw (sample, trial);

      sl_pixel_view_set_picture (SL_PIXEL_VIEW (self->views[i]), subject->screen,
                                 sl_frame_render (frame, subject->screen),
                                 sl_screen_get_light (subject->screen, sl_sample_get_page (sample)->led_on));
    }
}

static void
on_chosen (SlTemplateBar *self)
{
  const Choice *choice;

  if (!sl_easel_view_is_editable (self))
    return;

  choice = &g_array_index (self->choices, Choice, gtk_drop_down_get_selected (self->chooser));
  sl_easel_open_template (sl_easel_view_get_easel (self), choice->screen, choice->role);
}

static void
sl_template_bar_finalize (GObject *object)
{
  SlTemplateBar *self = SL_TEMPLATE_BAR (object);

  g_array_unref (self->choices);
  g_clear_pointer (&self->samples, g_ptr_array_unref);

  G_OBJECT_CLASS (sl_template_bar_parent_class)->finalize (object);
}

static void
sl_template_bar_class_init (SlTemplateBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = sl_template_bar_finalize;
  SL_EASEL_VIEW_CLASS (klass)->update = sl_template_bar_update;
  SL_EASEL_VIEW_CLASS (klass)->redraw = sl_template_bar_redraw;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-template-bar"));
  gtk_widget_class_bind_template_child (widget_class, SlTemplateBar, chooser);
  gtk_widget_class_bind_template_child (widget_class, SlTemplateBar, caption);
  gtk_widget_class_bind_template_child (widget_class, SlTemplateBar, strip);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
}

static void
sl_template_bar_init (SlTemplateBar *self)
{
  self->choices = g_array_new (FALSE, FALSE, sizeof (Choice));
  gtk_widget_init_template (GTK_WIDGET (self));

  for (guint i = 0; i < N_SAMPLES; i++)
    {
      GtkWidget *housing = adw_bin_new ();

      self->views[i] = sl_pixel_view_new (ZOOM);
      adw_bin_set_child (ADW_BIN (housing), self->views[i]);
      gtk_widget_add_css_class (housing, "small-housing");
      gtk_box_append (self->strip, housing);
    }
}
