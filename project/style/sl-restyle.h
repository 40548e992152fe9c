/* Changes a style as a whole, and gives a project the styles that its parts ask for. */
#pragma once

#include "project/model/sl-project.h"

/* Each text of the templates that was like the style in a respect stays like it. */
void sl_style_set_font (SlStyle *self, const char *font, int size, gboolean is_bold);
void sl_style_set_inks (SlStyle *self, SlInks inks);

/* Whether a display of @kit has any use for that template. */
gboolean sl_kit_uses_template (const SlKit *kit, const SlScreen *screen, SlTemplateRole role);

/* Adds from its base the templates that @kit needs and it lacks. */
void sl_style_furnish (SlStyle *self, const SlKit *kit, SlGlyphStore *glyphs);
/* Does that for every style that a part uses, after copying in those that are built in. */
void sl_project_furnish_styles (SlProject *self);

/* Whether it is still just as it was built in. */
gboolean sl_style_is_untouched (const SlStyle *self);
/* Drops those that are, if no part uses them. */
void sl_project_drop_spare_styles (SlProject *self);
