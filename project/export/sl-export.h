/* Writes a memory as the files that NKK's programs take. */
#pragma once

#include "protocol/sl-memory.h"

/* Bitmaps that an earlier export left in @folder are removed, since they would shift the addresses. */
gboolean sl_export (SlMemory *memory, const char *folder, GError **error);

/* A 1-bit or a 24-bit BMP file. */
GBytes *sl_export_bitmap (const SlScreen *screen, GBytes *picture);
