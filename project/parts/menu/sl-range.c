/* The values that a picker steps through. */
#include "project/parts/menu/sl-range.h"

#include "project/sl-project-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* With SL_MAX_DECIMALS more, any sum or difference still fits 64 bits. */
#define MAX_WHOLE_DIGITS 12
#define GROUP_LENGTH 3

static gint64
get_power_of_ten (guint exponent)
{
  gint64 power = 1;

  while (exponent-- > 0)
    power *= 10;
  return power;
}

/* Full-width forms become ASCII, and any dash a minus. */
static char *
dup_plain (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *normal = g_utf8_normalize (valid, -1, G_NORMALIZE_NFKC);
  GString *plain = g_string_new (g_strstrip (normal));

  g_string_replace (plain, "−", "-", 0);
  g_string_replace (plain, "–", "-", 0);
  return g_string_free (plain, FALSE);
}

gboolean
sl_decimal_parse (const char *text, SlDecimal *self, GError **error)
{
  g_autofree char *plain = dup_plain (text);
  const char *whole = plain + (*plain == '-' || *plain == '+');
  gsize n_whole = strspn (whole, G_CSET_DIGITS);
  gboolean has_mark = whole[n_whole] == '.' || whole[n_whole] == ',';
  const char *fraction = whole + n_whole + has_mark;
  gsize n_decimals = strspn (fraction, G_CSET_DIGITS);
  gboolean may_be_grouped =
      n_whole > 0 && n_whole <= GROUP_LENGTH && *whole != '0' && n_decimals == GROUP_LENGTH;

  if (fraction[n_decimals] != '\0' || n_whole + n_decimals == 0)
    return sl_project_fail (error, _ ("“%s” is not a number. Write one such as 5, -20 or 0.5"), plain);
  if (whole[n_whole] == ',' && may_be_grouped)
    return sl_project_fail (
        error, _ ("The comma in “%s” could mark thousands or decimals. Leave it out, or write a point"),
        plain);
  if (n_whole > MAX_WHOLE_DIGITS || n_decimals > SL_MAX_DECIMALS)
    return sl_project_fail (error, _ ("“%s” has too many digits. A number may have %d, and %d decimals"),
                            plain, MAX_WHOLE_DIGITS, SL_MAX_DECIMALS);

  *self = (SlDecimal){ 0, n_decimals };
  for (const char *at = whole; *at != '\0'; at++)
    if (g_ascii_isdigit (*at))
      self->units = self->units * 10 + g_ascii_digit_value (*at);
  if (*plain == '-')
    self->units = -self->units;
  return TRUE;
}

char *
sl_decimal_to_text (SlDecimal self)
{
  gint64 one = get_power_of_ten (self.n_decimals);

  if (self.n_decimals == 0)
    return g_strdup_printf ("%" G_GINT64_FORMAT, self.units);
  return g_strdup_printf ("%s%" G_GINT64_FORMAT ".%0*" G_GINT64_FORMAT, self.units < 0 ? "-" : "",
                          ABS (self.units) / one, (int) self.n_decimals, ABS (self.units) % one);
}

/* In millionths, so that any two can be compared. */
static gint64
scale (SlDecimal self)
{
  return self.units * get_power_of_ten (SL_MAX_DECIMALS - self.n_decimals);
}

static gboolean
is_in_step (const SlRange *self, SlDecimal value)
{
  return (scale (value) - scale (self->min)) % scale (self->step) == 0;
}

static gboolean
is_within (const SlRange *self, SlDecimal value)
{
  return scale (value) >= scale (self->min) && scale (value) <= scale (self->max);
}

gboolean
sl_range_check (const SlRange *self, GError **error)
{
  g_autofree char *min = sl_decimal_to_text (self->min);
  g_autofree char *max = sl_decimal_to_text (self->max);
  g_autofree char *step = sl_decimal_to_text (self->step);
  g_autofree char *chosen = sl_decimal_to_text (self->default_value);

  if (self->step.units <= 0)
    return sl_project_fail (error, _ ("Its step is %s. Make the step more than 0"), step);
  if (scale (self->min) > scale (self->max))
    return sl_project_fail (error, _ ("Its minimum, %s, is above its maximum, %s. Swap them"), min, max);
  if (scale (self->min) % scale ((SlDecimal){ 1, self->step.n_decimals }) != 0)
    return sl_project_fail (
        error,
        _ ("Its minimum, %s, has more decimals than its step, %s. Write the step with as many, adding zeros"),
        min, step);

  if (self->has_default && !is_within (self, self->default_value))
    return sl_project_fail (error, _ ("Its default, %s, is outside its range. Choose one from %s to %s"),
                            chosen, min, max);
  if (self->has_default && !is_in_step (self, self->default_value))
    return sl_project_fail (
        error, _ ("Its default, %s, is not reached from %s in steps of %s. Change the default or the step"),
        chosen, min, step);
  return TRUE;
}

guint64
sl_range_count (const SlRange *self)
{
  return (scale (self->max) - scale (self->min)) / scale (self->step) + 1;
}

guint64
sl_range_get_default (const SlRange *self)
{
  return self->has_default ? (scale (self->default_value) - scale (self->min)) / scale (self->step) : 0;
}

SlDecimal
sl_range_get_value (const SlRange *self, guint64 position)
{
  gint64 millionths = scale (self->min) + (gint64) position * scale (self->step);

  return (SlDecimal){ millionths / scale ((SlDecimal){ 1, self->step.n_decimals }), self->step.n_decimals };
}

gboolean
sl_range_reaches_max (const SlRange *self)
{
  return is_in_step (self, self->max);
}

gboolean
sl_range_has_value (const SlRange *self, const char *text)
{
  g_autofree char *spelling = NULL;
  SlDecimal value = { 0 };

  if (!sl_decimal_parse (text, &value, NULL) || value.n_decimals != self->step.n_decimals)
    return FALSE;

  spelling = sl_decimal_to_text (value);
  return g_str_equal (spelling, text) && is_within (self, value) && is_in_step (self, value);
}
