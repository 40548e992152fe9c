/* The values that a picker steps through, as exact decimals. */
#pragma once

#include <glib.h>

#define SL_MAX_DECIMALS 6

/* 2.50 is { 250, 2 }. */
typedef struct
{
  gint64 units;
  guint n_decimals;
} SlDecimal;

/* As the user gave it, which may make no sense. */
typedef struct
{
  SlDecimal min;
  SlDecimal max;
  SlDecimal step;
  gboolean has_default;
  SlDecimal default_value;
} SlRange;

/* Takes a number as people type it: "-0.5", "+2", ".5", "0,5", "−3", "１０". "1,000" is refused as ambiguous.
 */
gboolean sl_decimal_parse (const char *text, SlDecimal *self, GError **error);
char *sl_decimal_to_text (SlDecimal self);

/* Says what is wrong and what to do about it, without naming the item. */
gboolean sl_range_check (const SlRange *self, GError **error);

/* These take a range that has passed. Values are numbered from 0, the lowest, and have the step's decimals.
 */
guint64 sl_range_count (const SlRange *self);
guint64 sl_range_get_default (const SlRange *self);
SlDecimal sl_range_get_value (const SlRange *self, guint64 position);
/* FALSE if the steps stop short of the maximum. */
gboolean sl_range_reaches_max (const SlRange *self);
/* Whether @text is one of the values, spelt as sl_decimal_to_text() would. */
gboolean sl_range_has_value (const SlRange *self, const char *text);
