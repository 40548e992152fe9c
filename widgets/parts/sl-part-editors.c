/* The table of the editors of parts. */
#include "widgets/parts/sl-part-editors.h"

#include "widgets/parts/menu/sl-menu-editor.h"
#include "widgets/parts/panel/sl-panel-editor.h"

typedef GType (*GetType) (void);

/* Each class names its own kind. */
static const GetType editors[] = {
  sl_menu_editor_get_type,
  sl_panel_editor_get_type,
  NULL,
};

SlPartEditor *
sl_part_editor_new_for_kind (const SlPartKind *kind)
{
  for (guint i = 0; editors[i] != NULL; i++)
    {
      g_autoptr (GTypeClass) klass = g_type_class_ref (editors[i]());

      if (SL_PART_EDITOR_CLASS (klass)->kind == kind)
        return g_object_new (editors[i](), NULL);
    }
  return NULL;
}
