/* Recognises the files of an export that has no manifest, such as those of the first release. */
#pragma once

#include "project/export/sl-manifest.h"
#include "protocol/kit/sl-kit.h"

/* Adds to @manifest what an export wrote into @folder. @kit is tried if the folder names none. */
void sl_unlisted_export_recognise (const char *folder, const SlKit *kit, SlManifest *manifest);
