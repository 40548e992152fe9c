/* A project's styles and translations. */
#include "project/model/sl-project.h"

static int
locate_style (const SlProject *self, const char *id)
{
  for (guint i = 0; i < self->styles->len; i++)
    if (sl_project_get_style (self, i)->id == id)
      return (int) i;
  return -1;
}

const SlStyle *
sl_project_find_style (const SlProject *self, const char *id)
{
  int position = locate_style (self, id);

  return position >= 0 ? sl_project_get_style (self, position) : NULL;
}

void
sl_project_take_style (SlProject *self, SlStyle *style)
{
  int position = locate_style (self, style->id);

  if (position >= 0)
    g_ptr_array_remove_index (self->styles, position);
  g_ptr_array_insert (self->styles, position, style);
}

SlStyle *
sl_project_edit_style (SlProject *self, const char *id)
{
  SlStyle *copy = sl_style_copy (sl_project_find_style (self, id));

  sl_project_take_style (self, copy);
  return copy;
}

const SlTranslation *
sl_project_find_translation (const SlProject *self, const char *language)
{
  for (guint i = 0; language != NULL && i < self->translations->len; i++)
    if (sl_language_equal (sl_project_get_translation (self, i)->language, language))
      return sl_project_get_translation (self, i);
  return NULL;
}

SlTranslation *
sl_project_edit_translation (SlProject *self, const char *language)
{
  SlTranslation *present = (SlTranslation *) sl_project_find_translation (self, language);
  guint position;

  if (!g_ptr_array_find (self->translations, present, &position))
    {
      g_ptr_array_add (self->translations, sl_translation_new (language));
      return self->translations->pdata[self->translations->len - 1];
    }

  if (!g_atomic_ref_count_compare (&present->ref_count, 1))
    {
      self->translations->pdata[position] = sl_translation_copy (present);
      sl_translation_unref (present);
    }
  return self->translations->pdata[position];
}
