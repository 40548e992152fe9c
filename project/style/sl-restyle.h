/* Changes a style as a whole, and gives a project the styles that its parts ask for. */
#pragma once

#include "project/model/sl-project.h"

/* The texts of the templates that had its font keep having it, and all grow or shrink by as much. Labels are
 * made bold only as they are set. */
void sl_style_set_font (SlStyle *self, const char *font, int size, gboolean is_bold);
void sl_style_set_inks (SlStyle *self, SlInks inks);

/* Whether a display of @kit has any use for that template. */
gboolean sl_kit_uses_template (const SlKit *kit, const SlScreen *screen, SlTemplateRole role);

/* Adds from its base the templates that @kit needs and it lacks. */
void sl_style_furnish (SlStyle *self, const SlKit *kit, SlGlyphStore *glyphs);
/* Does that for every style that a part uses, after copying in those that are built in. */
void sl_project_furnish_styles (SlProject *self);

/* Whether all but their ids and templates is the same. */
gboolean sl_style_has_settings_of (const SlStyle *self, const SlStyle *other);
/* Whether it is still just as its base was built in; and whether it still has that id, too. */
gboolean sl_style_is_like_its_base (const SlStyle *self);
gboolean sl_style_is_untouched (const SlStyle *self);

guint sl_project_count_style_users (const SlProject *self, const char *style_id);
/* Drops the untouched ones, if no part uses them. */
void sl_project_drop_spare_styles (SlProject *self);
