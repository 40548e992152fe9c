/* What an import has understood: its pages and arrows, its setup, and what it has left out. */
#pragma once

#include "project/model/sl-project.h"

#include <adwaita.h>

#define SL_TYPE_IMPORT_SUMMARY (sl_import_summary_get_type ())
G_DECLARE_FINAL_TYPE (SlImportSummary, sl_import_summary, SL, IMPORT_SUMMARY, AdwBin)

void sl_import_summary_show (SlImportSummary *self, const SlProject *project, const GPtrArray *warnings);
