/* The most that is read from any file. Each is above what a full controller needs; docs/limits.md has the
 * sums. */

#pragma once

#define SL_MAX_FILE_MIB 1024
#define SL_MAX_NESTING 16
#define SL_MAX_ELEMENTS 5000000
#define SL_MAX_ATTRIBUTES 100

#define SL_MAX_PAGES 200000
#define SL_MAX_FRAMES 400000
#define SL_MAX_LAYERS 2000000
#define SL_MAX_LINKS_OF_PAGE 1000
/* Notes, groups, parts and styles together. */
#define SL_MAX_NOTES 10000
#define SL_MAX_MENU_DEPTH 32
#define SL_MAX_LANGUAGES 100
#define SL_MAX_DURATION_MS (24 * 60 * 60 * 1000)
#define SL_MAX_TEXT_LENGTH 1000
#define SL_MAX_COORDINATE 10000000

#define SL_MAX_IMAGE_SIDE 8192
/* A still picture over that is reduced as it is read, up to these. */
#define SL_MAX_REDUCIBLE_SIDE 65535
#define SL_MAX_REDUCIBLE_MEGAPIXELS 256
#define SL_MAX_PROJECT_MEGAPIXELS 2000
#define SL_MAX_CLIP_FRAMES 65535
#define SL_MAX_CLIP_PIXELS 150000000

#define SL_MAX_SHEET_ROWS 300000
#define SL_MAX_SHEET_CELLS 8000000
#define SL_MAX_UNPACKED_MIB 256
