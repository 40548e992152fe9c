/* Reads and writes a project's styles and translations. */
#include "project/file/sl-project-file-private.h"
#include "project/model/sl-text.h"
#include "project/sl-limits.h"
#include "project/style/sl-built-in-styles.h"

#include <glib/gi18n.h>
#include <string.h>

static void
read_template (SlPartReader *self, const SlElement *node, SlStyle *style)
{
  const char *screen_ids[SL_N_SCREENS + 1] = { NULL };
  SlFrame *frame = sl_frame_new (0);
  SlTemplateRole role = sl_xml_get_choice (self->xml, node, "role", sl_template_role_ids);
  SlScreenId screen = self->project->kit->displays[0].screen->index;

  for (SlScreenId i = 0; i < SL_N_SCREENS; i++)
    screen_ids[i] = sl_screens[i].id;
  if (sl_xml_get (node, "screen") != NULL)
    screen = sl_xml_get_choice (self->xml, node, "screen", screen_ids);

  sl_xml_allow (self->xml, node, "role screen");
  if (style->templates[screen][role] != NULL)
    sl_xml_fail (self->xml, node, _ ("The style “%s” has two “%s” templates for the screen “%s”. Remove one"),
                 style->id, sl_template_role_ids[role], screen_ids[screen]);
  sl_layer_reader_read_layers (self->layers, node, frame, style);
  sl_style_set_template (style, &sl_screens[screen], role, frame);
}

static const char *
read_base (SlPartReader *self, const SlElement *node, const char *id)
{
  const char *word = sl_xml_get_word (self->xml, node, "base", FALSE);
  const SlBuiltInStyle *base = sl_built_in_style_find (word != NULL ? word : id);

  if (base == NULL && word != NULL)
    sl_xml_fail (self->xml, node, _ ("There is no built-in style “%s”"), word);
  return base != NULL ? base->id : SL_DEFAULT_STYLE;
}

void
sl_reader_read_style (SlPartReader *self, const SlElement *node)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  const char *font = sl_xml_get_word (self->xml, node, "font", FALSE);
  const char *id;
  SlStyle *style;

  for (guint i = 0; i < self->project->styles->len; i++)
    g_hash_table_add (taken, (gpointer) sl_project_get_style (self->project, i)->id);
  id = sl_part_reader_read_id (self, node, taken);
  if (id == NULL)
    return;

  sl_xml_allow (self->xml, node, "id base font size bold foreground background accent overflow");
  style = sl_style_new (id, read_base (self, node, id));
  if (font != NULL)
    style->font = font;
  style->size = sl_xml_get_int (self->xml, node, "size", 1, SL_MAX_TEXT_SIZE, style->size);
  style->is_bold = sl_xml_get_boolean (self->xml, node, "bold");
  style->inks.foreground = sl_part_reader_read_color (self, node, "foreground", style->inks.foreground);
  style->inks.background = sl_part_reader_read_color (self, node, "background", style->inks.background);
  style->inks.accent = sl_part_reader_read_color (self, node, "accent", style->inks.accent);
  style->overflow = sl_xml_get_choice (self->xml, node, "overflow", sl_overflow_ids);

  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      if (sl_xml_is (child, "template"))
        read_template (self, child, style);
      else
        sl_xml_reject (self->xml, child);
    }
  sl_project_take_style (self->project, style);
}

void
sl_writer_write_style (SlPartWriter *self, const SlStyle *style)
{
  sl_xml_open (self->xml, "style");
  sl_xml_set_text (self->xml, "id", style->id);
  sl_xml_set_text (self->xml, "base", style->base);
  sl_xml_set_text (self->xml, "font", style->font);
  sl_xml_set_number (self->xml, "size", style->size);
  sl_xml_set_flag (self->xml, "bold", style->is_bold);
  sl_xml_set_color (self->xml, "foreground", style->inks.foreground);
  sl_xml_set_color (self->xml, "background", style->inks.background);
  sl_xml_set_color (self->xml, "accent", style->inks.accent);
  sl_xml_set_text (self->xml, "overflow", sl_overflow_ids[style->overflow]);

  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      if (style->templates[screen][role] != NULL)
        {
          sl_xml_open (self->xml, "template");
          sl_xml_set_text (self->xml, "role", sl_template_role_ids[role]);
          sl_xml_set_text (self->xml, "screen", sl_screens[screen].id);
          sl_layer_writer_write_layers (self->layers, style->templates[screen][role], style);
          sl_xml_close (self->xml);
        }
  sl_xml_close (self->xml);
}

/* A text that stands on lines of its own between the tags is indented with them. */
static char *
dup_unindented (const char *text)
{
  g_auto (GStrv) lines = NULL;
  g_autofree char *inner = NULL;

  if (!sl_text_looks_indented (text))
    return g_strdup (text);

  inner = g_strstrip (g_strdup (text));
  lines = g_strsplit (inner, "\n", -1);
  for (guint i = 0; lines[i] != NULL; i++)
    g_strstrip (lines[i]);
  return g_strjoinv ("\n", lines);
}

static void
read_string (SlPartReader *self, const SlElement *node, SlTranslation *translation)
{
  g_autofree char *source = sl_part_reader_dup_text (self, node, "source");
  gboolean is_verbatim = sl_xml_get_boolean (self->xml, node, "verbatim");
  const char *written = sl_xml_get_text (self->xml, node);
  g_autofree char *text = is_verbatim ? g_strdup (written) : dup_unindented (written);
  const char *present = sl_translation_lookup (translation, source);

  sl_xml_allow (self->xml, node, "source verbatim");
  if (source == NULL)
    sl_xml_get_word (self->xml, node, "source", TRUE);
  else if (g_utf8_strlen (text, -1) > SL_MAX_TEXT_LENGTH)
    sl_xml_fail (self->xml, node, _ ("The text is over the limit of %d characters"), SL_MAX_TEXT_LENGTH);
  else if (present != NULL && !g_str_equal (present, text))
    sl_xml_fail (self->xml, node, _ ("“%s” has two translations into “%s”. Remove one"), source,
                 translation->language);
  else
    sl_translation_set (translation, source, text);
}

void
sl_reader_read_translation (SlPartReader *self, const SlElement *node)
{
  const char *language = sl_xml_get_word (self->xml, node, "language", TRUE);
  SlTranslation *translation;

  sl_xml_allow (self->xml, node, "language");
  if (language == NULL)
    return;
  if (!sl_language_is_valid (language))
    {
      sl_xml_fail (self->xml, node, _ ("“%s” is not the code of a language, such as “ja” or “pt-BR”"),
                   language);
      return;
    }

  translation = sl_project_edit_translation (self->project, language);
  if (self->project->translations->len > SL_MAX_LANGUAGES)
    sl_xml_fail (self->xml, node, _ ("The project is over the limit of %d languages"), SL_MAX_LANGUAGES);

  for (SlElement *child = sl_xml_get_first_child (self->xml, node); child != NULL;
       child = sl_xml_get_next (self->xml, child))
    {
      if (sl_xml_is (child, "string"))
        read_string (self, child, translation);
      else
        sl_xml_reject (self->xml, child);
    }
}

void
sl_writer_write_translation (SlPartWriter *self, const SlTranslation *translation)
{
  g_autoptr (GPtrArray) sources = sl_translation_list_sources (translation);

  sl_xml_open (self->xml, "translation");
  sl_xml_set_text (self->xml, "language", translation->language);
  for (guint i = 0; i < sources->len; i++)
    {
      const char *text = sl_translation_lookup (translation, sources->pdata[i]);

      sl_xml_open (self->xml, "string");
      sl_xml_set_text (self->xml, "source", sources->pdata[i]);
      sl_xml_set_flag (self->xml, "verbatim", sl_text_looks_indented (text));
      sl_xml_close_with_text (self->xml, text);
    }
  sl_xml_close (self->xml);
}
