/* A tab for each bank of a panel. */
#pragma once

#include "widgets/parts/panel/sl-panel-view.h"

#define SL_TYPE_BANK_TABS (sl_bank_tabs_get_type ())
G_DECLARE_FINAL_TYPE (SlBankTabs, sl_bank_tabs, SL, BANK_TABS, SlPanelView)
