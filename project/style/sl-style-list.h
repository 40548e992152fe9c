/* A project's styles as a user handles them. Every id is interned; a @style_id is that of one of the
 * project's, and a @card_id that of a part. */
#pragma once

#include "project/model/sl-project.h"

/* The ids that a part can be given: the built-in ones, and then the project's own. */
GPtrArray *sl_project_list_style_ids (const SlProject *self);
/* For the window. */
const char *sl_style_id_get_title (const char *id);

/* @id may be that of any built-in style. With @keeps_settings, the font, colours and the rest that were set
 * in the part's present style go along, except where one of the project's own has set them too. No other part
 * changes, so this one may be given a copy. */
void sl_project_choose_style (SlProject *self, const char *card_id, const char *id, gboolean keeps_settings);

/* Adds a copy of a style of any project, under an id that is new, and returns that id. */
const char *sl_project_add_style_copy (SlProject *self, const SlStyle *style);
/* Returns why a style cannot be called that, or NULL if it can. */
char *sl_project_check_style_id (const SlProject *self, const char *style_id, const char *new_id);
void sl_project_rename_style (SlProject *self, const char *style_id, const char *new_id);
/* Makes it as its base is built in. */
void sl_project_reset_style (SlProject *self, const char *style_id);
/* Its parts are given its base. */
void sl_project_remove_style (SlProject *self, const char *style_id);
