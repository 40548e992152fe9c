/* Reads a menu's lines as people type and paste them. docs/menus.md has the forms.
 *
 * Both functions give SlMenuItems that start at depth 0. Only the choices among them have ids.
 */
#pragma once

#include "project/parts/menu/sl-menu.h"

/* One label, perhaps with a range or choices in brackets: an item, and then its choices. */
GArray *sl_menu_parse_line (const char *text, GError **error);
/* Indented lines, perhaps with bullets or numbers. There is at least one. An error names its line. */
GArray *sl_menu_parse_outline (const char *text, GError **error);
