/* The style of the selected card: what is set once for all of its templates. */
#include "widgets/style/sl-style-pane.h"

#include "project/model/sl-part.h"
#include "project/render/sl-bitmap-font.h"
#include "project/render/sl-render.h"
#include "project/style/sl-restyle.h"
#include "widgets/picture/sl-option-control.h"
#include "widgets/sl-number-field.h"
#include "widgets/style/sl-style-gallery.h"
#include "widgets/style/sl-style-pane-private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (SlStylePane, sl_style_pane, SL_TYPE_DOCUMENT_VIEW)

const SlStyle *
sl_style_pane_get_style (SlStylePane *self)
{
  SlDocument *document = sl_document_view_get_document (SL_DOCUMENT_VIEW (self));
  const SlPage *card = document != NULL ? sl_document_get_selected_card (document) : NULL;

  return card != NULL ? sl_project_find_style (sl_document_get_project (document), card->part->style) : NULL;
}

static SlLayer
make_specimen (const SlStyle *style, gboolean is_bold)
{
  SlLayer layer = sl_layer_make_text ("Label", 0, 0);

  layer.font = style->font;
  layer.size = style->size;
  layer.is_bold = is_bold;
  return layer;
}

/* The smallest letters have no room to be any bolder. */
static gboolean
has_bold (const SlStyle *style)
{
  g_auto (SlLayer) plain = make_specimen (style, FALSE);
  g_auto (SlLayer) bold = make_specimen (style, TRUE);

  sl_layer_render_glyphs (&plain);
  sl_layer_render_glyphs (&bold);
  return !g_bytes_equal (plain.glyphs.bits, bold.glyphs.bits);
}

static void
show_sharing (SlStylePane *self, const SlProject *project, const SlStyle *style)
{
  guint n_others = sl_project_count_style_users (project, style->id) - 1;
  g_autofree char *text = g_strdup_printf (
      ngettext ("A change also shows in %u other menu or panel, unless you duplicate the style",
                "A change also shows in %u other menus or panels, unless you duplicate the style", n_others),
      n_others);

  sl_label_show (self->sharing, text);
  gtk_widget_set_visible (GTK_WIDGET (self->sharing), n_others > 0);
}

/* Without timers nothing can scroll. */
static void
show_overflow (SlStylePane *self, const SlKit *kit, SlOverflow overflow)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new ();

  g_ptr_array_add (labels, sl_kit_has_timers (kit) ? _ ("Scroll") : _ ("Cut Short"));
  g_ptr_array_add (labels, _ ("Shrink"));
  sl_combo_row_show (self->overflow, labels, overflow);
}

static void
show_inks (SlStylePane *self, const SlScreen *screen, const SlInks *inks)
{
  gtk_widget_set_visible (self->colors_row, screen->format == SL_PIXELS_BGR565);
  sl_ink_button_show (self->foreground, screen, inks->foreground);
  sl_ink_button_show (self->background, screen, inks->background);
  sl_ink_button_show (self->accent, screen, inks->accent);
}

/* Where the part's first page is; a panel's card has no display that counts. */
static const SlScreen *
find_screen (SlDocument *document)
{
  const SlProject *project = sl_document_get_project (document);
  const SlPage *card = sl_document_get_selected_card (document);
  const SlBuiltPage *first = sl_build_find_target (sl_document_get_build (document), card->id);

  return sl_project_get_display_of (project, first != NULL ? first->page : card)->screen;
}

static void
sl_style_pane_update (SlDocumentView *view)
{
  SlStylePane *self = SL_STYLE_PANE (view);
  const SlStyle *style = sl_style_pane_get_style (self);
  g_auto (SlLayer) specimen = { 0 };
  const SlProject *project;
  const SlScreen *screen;

  if (style == NULL)
    return;

  project = sl_document_view_get_project (view);
  screen = find_screen (sl_document_view_get_document (view));
  specimen = make_specimen (style, style->is_bold);
  show_sharing (self, project, style);
  sl_option_control_show (self->font, &specimen, screen);
  gtk_spin_button_set_value (self->size, style->size);
  gtk_switch_set_active (self->bold, style->is_bold);
  adw_action_row_set_subtitle (self->bold_row, has_bold (style) ? "" : _ ("Shows only in larger text"));
  show_overflow (self, project->kit, style->overflow);
  show_inks (self, screen, &style->inks);
  sl_style_pane_update_actions (self, style);
}

/* NULL if it was not the user who changed the control. */
static SlStyle *
begin (SlStylePane *self, const char *name)
{
  const SlStyle *style = sl_style_pane_get_style (self);
  SlProject *project = style != NULL ? sl_document_view_begin (SL_DOCUMENT_VIEW (self), name) : NULL;

  return project != NULL ? sl_project_edit_style (project, style->id) : NULL;
}

static void
on_font_changed (GtkWidget *control)
{
  GtkWidget *pane = gtk_widget_get_ancestor (control, SL_TYPE_STYLE_PANE);
  SlStyle *style = pane != NULL ? begin (SL_STYLE_PANE (pane), _ ("Change Font")) : NULL;
  g_auto (SlLayer) specimen = { 0 };

  if (style == NULL)
    return;

  specimen = make_specimen (style, style->is_bold);
  sl_option_control_apply (control, &specimen);
  sl_style_set_font (style, specimen.font, specimen.size, style->is_bold);
  sl_document_view_end (SL_DOCUMENT_VIEW (pane), NULL);
}

static void
on_size_changed (SlStylePane *self)
{
  const SlStyle *before = sl_style_pane_get_style (self);
  int size = gtk_spin_button_get_value_as_int (self->size);
  SlStyle *style;

  if (before == NULL)
    return;

  size = sl_font_snap_size (before->font, size, size > before->size);
  style = size != before->size ? begin (self, _ ("Change Size")) : NULL;
  if (style != NULL)
    {
      sl_style_set_font (style, style->font, size, style->is_bold);
      sl_document_view_end (SL_DOCUMENT_VIEW (self), self->size);
    }
  sl_document_view_update (SL_DOCUMENT_VIEW (self));
}

static void
on_bold_changed (SlStylePane *self)
{
  SlStyle *style = begin (self, _ ("Change Bold"));

  if (style == NULL)
    return;

  sl_style_set_font (style, style->font, style->size, gtk_switch_get_active (self->bold));
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static void
on_overflow_changed (SlStylePane *self)
{
  SlStyle *style = begin (self, _ ("Change Long Labels"));

  if (style == NULL)
    return;

  style->overflow = adw_combo_row_get_selected (self->overflow);
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static SlRgb
get_color (SlInkButton *button)
{
  return sl_ink_resolve (sl_ink_button_get_ink (button), &sl_screens[SL_SCREEN_64X48]);
}

static void
on_ink_chosen (SlStylePane *self)
{
  SlStyle *style = begin (self, _ ("Change Colour"));

  if (style == NULL)
    return;

  sl_style_set_inks (style, (SlInks){ get_color (self->foreground), get_color (self->background),
                                      get_color (self->accent) });
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static void
sl_style_pane_class_init (SlStylePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_style_pane_update;
  sl_style_pane_install_actions (widget_class);

  g_type_ensure (SL_TYPE_INK_BUTTON);
  g_type_ensure (SL_TYPE_STYLE_GALLERY);
  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-style-pane"));
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, sharing);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, font_row);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, size);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, bold_row);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, bold);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, overflow);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, colors_row);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, foreground);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, background);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, accent);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, rename_popover);
  gtk_widget_class_bind_template_child (widget_class, SlStylePane, name);
  gtk_widget_class_bind_template_callback (widget_class, on_size_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_bold_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_overflow_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_ink_chosen);
}

static const SlLayerOption *
find_font_option (void)
{
  const SlLayerOption *option = sl_layer_next_option (SL_LAYER_TEXT, NULL);

  while (option->kind != SL_OPTION_FONT)
    option = sl_layer_next_option (SL_LAYER_TEXT, option);
  return option;
}

static void
sl_style_pane_init (SlStylePane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->font = sl_option_control_new (find_font_option (), on_font_changed);
  gtk_widget_set_valign (self->font, GTK_ALIGN_CENTER);
  adw_action_row_add_suffix (self->font_row, self->font);
  /* The row names it. */
  gtk_accessible_reset_property (GTK_ACCESSIBLE (self->font), GTK_ACCESSIBLE_PROPERTY_LABEL);
  adw_action_row_set_activatable_widget (self->font_row, self->font);

  gtk_spin_button_set_range (self->size, 1, SL_MAX_TEXT_SIZE);
  sl_number_field_set_up (self->size, NULL);
  sl_ink_button_set_name (self->foreground, _ ("Text Colour"));
  sl_ink_button_set_name (self->background, _ ("Background Colour"));
  sl_ink_button_set_name (self->accent, _ ("Accent Colour"));
  sl_style_pane_init_actions (self);
}
