/* A project's styles as a user handles them. */
#include "project/style/sl-style-list.h"

#include "project/model/sl-part.h"
#include "project/model/sl-shared-layers.h"
#include "project/model/sl-text.h"
#include "project/style/sl-built-in-styles.h"
#include "project/style/sl-restyle.h"

#include <glib/gi18n.h>

static gboolean
is_built_in (const char *id)
{
  return sl_built_in_style_find (id) != NULL;
}

GPtrArray *
sl_project_list_style_ids (const SlProject *self)
{
  GPtrArray *ids = g_ptr_array_new ();

  for (const SlBuiltInStyle *style = sl_built_in_styles; style->id != NULL; style++)
    g_ptr_array_add (ids, (gpointer) g_intern_static_string (style->id));
  for (guint i = 0; i < self->styles->len; i++)
    if (!g_ptr_array_find (ids, sl_project_get_style (self, i)->id, NULL))
      g_ptr_array_add (ids, (gpointer) sl_project_get_style (self, i)->id);
  return ids;
}

const char *
sl_style_id_get_title (const char *id)
{
  return is_built_in (id) ? _ (sl_built_in_style_find (id)->label) : id;
}

static gboolean
has_style (const SlPage *page, const char *style_id)
{
  return page->part != NULL && page->part->style == style_id;
}

static void
give_style (SlProject *self, const char *card_id, const char *id)
{
  sl_page_edit_part (sl_project_edit_page (self, card_id))->style = id;
}

static void
hand_over_parts (SlProject *self, const char *style_id, const char *new_id)
{
  for (guint i = 0; i < self->pages->len; i++)
    if (has_style (sl_project_get_page (self, i), style_id))
      give_style (self, sl_project_get_page (self, i)->id, new_id);
}

/* Whether a setting goes from one style to the next. */
#define GOES_ALONG(field) (from->field != usual->field && (overrules || self->field == usual->field))
#define MERGED(field) (GOES_ALONG (field) ? from->field : self->field)

static void
take_settings (SlStyle *self, const SlStyle *from, gboolean overrules)
{
  g_autoptr (SlStyle) usual = sl_style_new (self->id, self->base);

  sl_style_set_font (self, MERGED (font), MERGED (size), MERGED (is_bold));
  sl_style_set_inks (self,
                     (SlInks){ MERGED (inks.foreground), MERGED (inks.background), MERGED (inks.accent) });
  self->overflow = MERGED (overflow);
}

/* They have moved on with the part, and must not come back if it returns. */
static void
clear_settings (SlStyle *self)
{
  g_autoptr (SlStyle) usual = sl_style_new (self->id, self->base);

  sl_style_set_font (self, usual->font, usual->size, usual->is_bold);
  sl_style_set_inks (self, usual->inks);
  self->overflow = usual->overflow;
}

/* Returns the id of the style that has the settings. */
static const char *
carry_settings (SlProject *self, const SlStyle *from, const char *id)
{
  const SlStyle *present = sl_project_find_style (self, id);
  g_autoptr (SlStyle) to = present != NULL ? sl_style_ref (present) : sl_style_new (id, id);
  g_autoptr (SlStyle) merged = sl_style_copy (to);

  take_settings (merged, from, is_built_in (id));
  if (sl_style_has_settings_of (merged, to))
    return id;
  if (sl_project_count_style_users (self, id) > 0)
    return is_built_in (id) ? sl_project_add_style_copy (self, merged) : id;

  sl_project_take_style (self, g_steal_pointer (&merged));
  return id;
}

void
sl_project_choose_style (SlProject *self, const char *card_id, const char *id, gboolean keeps_settings)
{
  g_autoptr (SlStyle) from =
      sl_style_ref (sl_project_find_style (self, sl_project_find_page (self, card_id)->part->style));

  if (from->id == id)
    return;

  give_style (self, card_id, keeps_settings ? carry_settings (self, from, id) : id);
  if (keeps_settings && is_built_in (id) && is_built_in (from->id) &&
      sl_project_count_style_users (self, from->id) == 0)
    clear_settings (sl_project_edit_style (self, from->id));
  sl_project_furnish_styles (self);
}

static gboolean
is_taken (const SlProject *self, const char *id)
{
  return is_built_in (id) || sl_project_find_style (self, g_intern_string (id)) != NULL;
}

static const char *
make_id (const SlProject *self, const char *wanted)
{
  const char *id = wanted;

  for (guint number = 2; is_taken (self, id); number++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s-%u", wanted, number);

      id = g_intern_string (numbered);
    }
  return id;
}

static SlFrame *
adopt_template (const SlFrame *template, const GPtrArray *shared)
{
  SlFrame *frame = sl_frame_copy (template);

  for (guint i = 0; i < frame->layers->len; i++)
    if (sl_layer_clashes (sl_frame_get_layer (frame, i), shared))
      sl_frame_get_layer (frame, i)->shared_name = NULL;
  return frame;
}

const char *
sl_project_add_style_copy (SlProject *self, const SlStyle *style)
{
  g_autoptr (GPtrArray) shared = sl_project_list_shared_layers (self);
  SlStyle *copy = sl_style_copy (style);

  copy->id = make_id (self, style->id);
  for (SlScreenId screen = 0; screen < SL_N_SCREENS; screen++)
    for (SlTemplateRole role = 0; role < SL_N_TEMPLATE_ROLES; role++)
      if (style->templates[screen][role] != NULL)
        sl_style_set_template (copy, &sl_screens[screen], role,
                               adopt_template (style->templates[screen][role], shared));
  sl_project_take_style (self, copy);
  return copy->id;
}

char *
sl_project_check_style_id (const SlProject *self, const char *style_id, const char *new_id)
{
  g_autofree char *savable = sl_text_make_savable (new_id);

  if (g_str_equal (new_id, style_id))
    return NULL;
  if (!sl_text_is_identifier (new_id) || !g_str_equal (savable, new_id))
    return g_strdup (_ ("A style’s name is one word, without spaces or semicolons"));
  return is_taken (self, new_id) ? g_strdup (_ ("Another style has that name")) : NULL;
}

void
sl_project_rename_style (SlProject *self, const char *style_id, const char *new_id)
{
  sl_project_edit_style (self, style_id)->id = new_id;
  hand_over_parts (self, style_id, new_id);
}

void
sl_project_reset_style (SlProject *self, const char *style_id)
{
  sl_project_take_style (self, sl_style_new (style_id, sl_project_find_style (self, style_id)->base));
  sl_project_furnish_styles (self);
}

void
sl_project_remove_style (SlProject *self, const char *style_id)
{
  const SlStyle *style = sl_project_find_style (self, style_id);

  hand_over_parts (self, style_id, style->base);
  g_ptr_array_remove (self->styles, (gpointer) style);
  sl_project_furnish_styles (self);
}
