/* Draws the characters of a font that the controller stores. */
#include "widgets/inspector/sl-glyph-editor.h"

#include "widgets/sl-controls.h"
#include "widgets/sl-number-field.h"

#include <glib/gi18n.h>

struct _SlGlyphEditor
{
  SlDocumentView parent_instance;

  GtkGrid *grid;
  GtkLabel *code_label;
  GtkSpinButton *code;
  GtkLabel *defined;
  GtkButton *remove;

  const SlSetting *setting;
};

G_DEFINE_FINAL_TYPE (SlGlyphEditor, sl_glyph_editor, SL_TYPE_DOCUMENT_VIEW)

static GtkToggleButton *
get_pixel (SlGlyphEditor *self, guint x, guint y)
{
  return GTK_TOGGLE_BUTTON (gtk_grid_get_child_at (self->grid, (int) x, (int) y));
}

static void
show_defined (SlGlyphEditor *self, const SlSetup *setup)
{
  g_autoptr (GString) codes = g_string_new (_ ("Drawn so far:"));

  for (guint i = 0; i < sl_setup_get_n_values (setup); i++)
    if (sl_setup_get_value (setup, i)->setting == self->setting)
      g_string_append_printf (codes, " %u", sl_setup_get_value (setup, i)->index);

  gtk_label_set_text (self->defined, sl_setup_has_any (setup, self->setting)
                                         ? codes->str
                                         : _ ("Click the pixels to draw a character."));
}

static void
sl_glyph_editor_update (SlDocumentView *view)
{
  SlGlyphEditor *self = SL_GLYPH_EDITOR (view);
  const SlSetup *setup = sl_document_view_get_project (view)->setup;
  guint code = gtk_spin_button_get_value_as_int (self->code);
  GBytes *bytes = sl_setup_get_bytes (setup, self->setting, code);
  const guint8 *rows = bytes != NULL ? g_bytes_get_data (bytes, NULL) : NULL;
  g_autofree char *label =
      g_ascii_isgraph (code)
          ? g_strdup_printf (_ ("Character %u (%02XH), in place of “%c”"), code, code, code)
          : g_strdup_printf (_ ("Character %u (%02XH)"), code, code);

  for (guint y = 0; y < self->setting->max; y++)
    for (guint x = 0; x < self->setting->min; x++)
      gtk_toggle_button_set_active (get_pixel (self, x, y), rows != NULL && (rows[y] & 0x80 >> x) != 0);

  gtk_label_set_text (self->code_label, label);
  gtk_widget_set_sensitive (GTK_WIDGET (self->remove), rows != NULL);
  show_defined (self, setup);
}

static void
store (SlGlyphEditor *self, GBytes *rows)
{
  SlProject *project = sl_document_view_begin (SL_DOCUMENT_VIEW (self), _ ("Draw Character"));

  if (project == NULL)
    return;
  sl_setup_set (project->setup,
                &(SlSettingValue){ self->setting, gtk_spin_button_get_value_as_int (self->code), 0, rows });
  sl_document_view_end (SL_DOCUMENT_VIEW (self), NULL);
}

static void
on_pixel_toggled (SlGlyphEditor *self)
{
  guint8 *rows = g_malloc0 (self->setting->max);
  g_autoptr (GBytes) bytes = NULL;

  for (guint y = 0; y < self->setting->max; y++)
    for (guint x = 0; x < self->setting->min; x++)
      rows[y] |= gtk_toggle_button_get_active (get_pixel (self, x, y)) ? 0x80 >> x : 0;

  bytes = g_bytes_new_take (rows, self->setting->max);
  store (self, bytes);
}

static void
on_remove (SlGlyphEditor *self)
{
  store (self, NULL);
}

static void
sl_glyph_editor_class_init (SlGlyphEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  SL_DOCUMENT_VIEW_CLASS (klass)->update = sl_glyph_editor_update;

  gtk_widget_class_set_template_from_resource (widget_class, SL_UI_RESOURCE ("sl-glyph-editor"));
  gtk_widget_class_bind_template_child (widget_class, SlGlyphEditor, grid);
  gtk_widget_class_bind_template_child (widget_class, SlGlyphEditor, code_label);
  gtk_widget_class_bind_template_child (widget_class, SlGlyphEditor, code);
  gtk_widget_class_bind_template_child (widget_class, SlGlyphEditor, defined);
  gtk_widget_class_bind_template_child (widget_class, SlGlyphEditor, remove);
  gtk_widget_class_bind_template_callback (widget_class, sl_document_view_update);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
}

static void
sl_glyph_editor_init (SlGlyphEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  sl_number_field_set_up (self->code, NULL);
}

GtkWidget *
sl_glyph_editor_new (SlDocument *document, const SlSetting *setting)
{
  SlGlyphEditor *self = g_object_new (SL_TYPE_GLYPH_EDITOR, NULL);

  self->setting = setting;
  for (guint y = 0; y < setting->max; y++)
    for (guint x = 0; x < setting->min; x++)
      {
        g_autofree char *label = g_strdup_printf (_ ("Column %u, row %u"), x + 1, y + 1);
        GtkWidget *pixel = gtk_toggle_button_new ();

        sl_widget_set_accessible_name (pixel, label);
        g_signal_connect_swapped (pixel, "toggled", G_CALLBACK (on_pixel_toggled), self);
        gtk_grid_attach (self->grid, pixel, (int) x, (int) y, 1, 1);
      }

  sl_document_view_bind_all (GTK_WIDGET (self), document);
  return GTK_WIDGET (self);
}
