/* Clears a folder of an earlier export, and of nothing else. */
#pragma once

#include "project/export/sl-manifest.h"
#include "protocol/base/sl-work.h"
#include "protocol/kit/sl-kit.h"

/* Makes @folder ready for the files of @coming, which are for @kit. If one of their names, or any bitmap's,
 * is taken by a file that no export wrote, or that was changed since, it fails and changes nothing. */
gboolean sl_export_folder_prepare (const char *folder, const SlKit *kit, const SlManifest *coming,
                                   const SlWork *work, GError **error);
