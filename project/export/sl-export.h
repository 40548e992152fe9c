/* Writes a build as the files that NKK's programs and host programs take. */

#pragma once

#include "project/compiler/sl-build.h"
#include "protocol/base/sl-work.h"
#include "protocol/plan/sl-plan.h"

#include <json-glib/json-glib.h>

#define SL_EXPORT_IMAGES "images"
#define SL_EXPORT_RUN_PATTERN "^(rocker|lcd|[0-9]+x[0-9]+)-[0-9A-F]{4}$"
#define SL_EXPORT_TABLE "attributes-%s.csv"
#define SL_EXPORT_SHEET "attributes.xlsx"
#define SL_EXPORT_JSON "addresses.json"
#define SL_EXPORT_SCRIPT "download.txt"
#define SL_EXPORT_HEADER "addresses.h"
#define SL_EXPORT_HEADER_NOTICE "/* The address of each page. Written by Switchloom; edits will be lost. */"

/* Replaces an earlier export in @folder. Fails, and changes nothing, if anybody else's file is in the way. */
gboolean sl_export (const SlBuild *build, const char *folder, const SlWork *work, GError **error);

/* A 1-bit or a 24-bit BMP file. */
GBytes *sl_export_bitmap (const SlScreen *screen, GBytes *picture);
GBytes *sl_export_sheet (const SlBuild *build, const SlPlan *plan, GError **error);
GBytes *sl_export_header (const SlBuild *build);
GBytes *sl_export_json (const SlBuild *build);

/* Every address in our JSON is a string of four hexadecimal digits. */
void sl_json_set_address (JsonObject *object, const char *name, guint address);
