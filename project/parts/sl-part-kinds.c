/* The table of the kinds of part. */
#include "project/parts/sl-part-kinds.h"

#include "project/parts/menu/sl-menu.h"

const SlPartKind *const sl_part_kinds[] = {
  &sl_menu_kind,
  NULL,
};
