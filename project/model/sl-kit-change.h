/* Carries a project over to another kit. */
#pragma once

#include "project/model/sl-project.h"

/* Adds a sentence to @losses for each kind of thing that does not carry over. */
void sl_project_change_kit (SlProject *self, const SlKit *kit, GPtrArray *losses);
