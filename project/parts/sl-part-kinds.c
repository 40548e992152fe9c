/* The table of the kinds of part. */
#include "project/parts/sl-part-kinds.h"

#include "project/parts/menu/sl-menu.h"
#include "project/parts/panel/sl-panel.h"

const SlPartKind *const sl_part_kinds[] = {
  &sl_menu_kind,
  &sl_panel_kind,
  NULL,
};
