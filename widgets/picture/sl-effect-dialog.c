/* Asks how an effect is to run, and makes it. */
#include "widgets/picture/sl-effect-dialog.h"

#include "project/render/sl-render.h"
#include "widgets/sl-controls.h"
#include "widgets/sl-field.h"
#include "widgets/sl-number-field.h"
#include "widgets/sl-palette.h"
#include "widgets/sl-pixel-view.h"

#include <glib/gi18n.h>

#define SL_TYPE_EFFECT_DIALOG (sl_effect_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SlEffectDialog, sl_effect_dialog, SL, EFFECT_DIALOG, AdwWindow)

struct _SlEffectDialog
{
  AdwWindow parent_instance;

  AdwBin *preview_bin;
  GtkLabel *summary;
  AdwComboRow *target_row;
  AdwComboRow *direction_row;
  AdwPreferencesRow *amount_row;
  GtkSpinButton *amount;
  GtkSpinButton *duration;

  SlDocument *document;
  SlEffectType type;
  /* The ids of the pages that a slide or wipe can lead to. */
  GPtrArray *targets;
  GPtrArray *frames;
  guint shown;
  guint timeout_id;
};

static const struct
{
  const char *title;
  const char *amount_label;
  guint amount;
  guint frame_ms;
} kinds[] = {
  [SL_EFFECT_SCROLL] = { N_ ("Scroll"), N_ ("Pixels a Frame"), 4, 100 },
  [SL_EFFECT_BLINK] = { N_ ("Blink"), NULL, 2, 500 },
  [SL_EFFECT_FILL] = { N_ ("Fill the Bar"), N_ ("Frames"), 11, 200 },
  [SL_EFFECT_SLIDE] = { N_ ("Slide"), N_ ("Frames"), 5, 50 },
  [SL_EFFECT_WIPE] = { N_ ("Wipe"), N_ ("Frames"), 5, 50 },
};

G_DEFINE_FINAL_TYPE (SlEffectDialog, sl_effect_dialog, ADW_TYPE_WINDOW)

static gboolean
joins_pages (SlEffectType type)
{
  return type == SL_EFFECT_SLIDE || type == SL_EFFECT_WIPE;
}

static const SlPage *
get_target (SlEffectDialog *self)
{
  return sl_project_find_page (sl_document_get_project (self->document),
                               self->targets->pdata[adw_combo_row_get_selected (self->target_row)]);
}

static gboolean
show_next_frame (gpointer user_data)
{
  SlEffectDialog *self = user_data;
  const SlScreen *screen = sl_easel_get_screen (sl_document_get_easel (self->document));

  self->shown = (self->shown + 1) % self->frames->len;
  sl_pixel_view_set_picture (SL_PIXEL_VIEW (adw_bin_get_child (self->preview_bin)), screen,
                             sl_frame_render (self->frames->pdata[self->shown], screen), SL_RGB_WHITE);
  return G_SOURCE_CONTINUE;
}

static void
make_frames (SlEffectDialog *self)
{
  SlEasel *easel = self->document != NULL ? sl_document_get_easel (self->document) : NULL;
  SlEffect effect = { self->type, adw_combo_row_get_selected (self->direction_row),
                      gtk_spin_button_get_value_as_int (self->duration),
                      gtk_spin_button_get_value_as_int (self->amount) };
  const SlPage *page;
  g_autofree char *summary = NULL;

  if (easel == NULL)
    return;

  page = sl_easel_get_page (easel);
  g_clear_pointer (&self->frames, g_ptr_array_unref);
  self->frames =
      joins_pages (self->type)
          ? sl_effect_join_frames (&effect, sl_page_get_frame (page, sl_easel_get_frame_position (easel)),
                                   sl_page_get_frame (get_target (self), 0), sl_easel_get_screen (easel))
          : sl_effect_animate_layer (&effect, sl_easel_get_frame (easel), sl_easel_get_layer_position (easel),
                                     sl_easel_get_screen (easel));

  summary = g_strdup_printf (ngettext ("%u frame, %g s", "%u frames, %g s", self->frames->len),
                             self->frames->len, self->frames->len * effect.frame_ms / 1000.0);
  gtk_label_set_text (self->summary, summary);
  g_clear_handle_id (&self->timeout_id, g_source_remove);
  self->timeout_id = g_timeout_add (effect.frame_ms, show_next_frame, self);
  show_next_frame (self);
}

static void
on_confirm (SlEffectDialog *self)
{
  SlEasel *easel = sl_document_get_easel (self->document);
  SlHistory *history = sl_document_get_history (self->document);
  const char *page_id = sl_easel_get_page (easel)->id;
  SlProject *project;

  if (!sl_fields_commit (GTK_WIDGET (self)))
    return;

  project = sl_history_begin (history, _ (kinds[self->type].title));
  if (joins_pages (self->type))
    page_id = sl_project_add_transition (project, page_id, get_target (self)->id, self->frames);
  else
    {
      SlPage *page = sl_project_edit_page (project, page_id);

      g_ptr_array_remove_index (page->frames, sl_easel_get_frame_position (easel));
      sl_page_insert_frames (page, sl_easel_get_frame_position (easel), self->frames);
    }
  sl_history_end (history);

  if (joins_pages (self->type))
    sl_document_go_to (self->document, page_id);
  gtk_window_close (GTK_WINDOW (self));
}

static void
sl_effect_dialog_dispose (GObject *object)
{
  SlEffectDialog *self = SL_EFFECT_DIALOG (object);

  g_clear_handle_id (&self->timeout_id, g_source_remove);
  g_clear_object (&self->document);
  g_clear_pointer (&self->frames, g_ptr_array_unref);
  g_clear_pointer (&self->targets, g_ptr_array_unref);

  G_OBJECT_CLASS (sl_effect_dialog_parent_class)->dispose (object);
}

static void
sl_effect_dialog_class_init (SlEffectDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = sl_effect_dialog_dispose;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-effect-dialog"));
  gtk_widget_class_bind_template_child (widget_class, SlEffectDialog, preview_bin);
  gtk_widget_class_bind_template_child (widget_class, SlEffectDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, SlEffectDialog, target_row);
  gtk_widget_class_bind_template_child (widget_class, SlEffectDialog, direction_row);
  gtk_widget_class_bind_template_child (widget_class, SlEffectDialog, amount_row);
  gtk_widget_class_bind_template_child (widget_class, SlEffectDialog, amount);
  gtk_widget_class_bind_template_child (widget_class, SlEffectDialog, duration);
  gtk_widget_class_bind_template_callback (widget_class, make_frames);
  gtk_widget_class_bind_template_callback (widget_class, on_confirm);
}

static void
sl_effect_dialog_init (SlEffectDialog *self)
{
  self->targets = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_number_field_set_up (self->amount, NULL);
  sl_number_field_set_up (self->duration, NULL);
  adw_bin_set_child (self->preview_bin, sl_pixel_view_new (2));
}

/* The first that the page links to is the likeliest. */
static void
list_targets (SlEffectDialog *self, const SlProject *project, const SlPage *from)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();
  guint selected = 0;

  for (guint i = 0; i < project->pages->len; i++)
    {
      const SlPage *page = sl_project_get_page (project, i);

      if (page == from || sl_project_get_display_of (project, page)->screen !=
                              sl_project_get_display_of (project, from)->screen)
        continue;

      if (from->links->len > 0 && sl_page_get_link (from, 0)->target == page->id)
        selected = labels->len;
      g_ptr_array_add (self->targets, (gpointer) page->id);
      g_ptr_array_add (labels, (gpointer) sl_page_get_title (page));
    }
  sl_combo_row_show (self->target_row, labels, selected);
}

void
sl_effect_dialog_show (GtkWidget *owner, SlDocument *document, SlEffectType type)
{
  SlEffectDialog *self = g_object_new (SL_TYPE_EFFECT_DIALOG, "transient-for", gtk_widget_get_root (owner),
                                       "title", _ (kinds[type].title), NULL);

  list_targets (self, sl_document_get_project (document),
                sl_easel_get_page (sl_document_get_easel (document)));
  if (joins_pages (type) && self->targets->len == 0)
    {
      sl_document_notify_user (document, _ ("No other page has the same screen"));
      gtk_window_destroy (GTK_WINDOW (self));
      return;
    }

  gtk_widget_set_visible (GTK_WIDGET (self->target_row), joins_pages (type));
  gtk_widget_set_visible (GTK_WIDGET (self->direction_row), joins_pages (type) || type == SL_EFFECT_SCROLL);
  gtk_widget_set_visible (GTK_WIDGET (self->amount_row), kinds[type].amount_label != NULL);
  adw_preferences_row_set_title (self->amount_row,
                                 kinds[type].amount_label != NULL ? _ (kinds[type].amount_label) : "");
  gtk_spin_button_set_value (self->amount, kinds[type].amount);
  gtk_spin_button_set_value (
      self->duration,
      MAX (kinds[type].frame_ms, sl_easel_get_screen (sl_document_get_easel (document))->fastest_frame_ms));

  self->type = type;
  self->document = g_object_ref (document);
  make_frames (self);
  gtk_window_present (GTK_WINDOW (self));
}
