/* Spin buttons that take only what they can store. */
#include "widgets/sl-number-field.h"

#include "project/sl-limits.h"
#include "widgets/sl-field.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define NUMBER_KEY "sl-number"
#define MS_IN_SECOND 1000
#define TOLERANCE 1e-6

typedef struct
{
  const char *zero_name;
  gboolean is_duration;
  gboolean is_mixed;
  /* GTK follows each "input" with an "output", which must not replace text that has been refused. */
  gboolean has_refused;
} Number;

static Number *
get_number (GtkSpinButton *spin)
{
  return g_object_get_data (G_OBJECT (spin), NUMBER_KEY);
}

/* Takes either decimal mark, and the full-width digits of an input method. */
static gboolean
parse (GtkSpinButton *spin, const char *typed, double *value)
{
  const Number *number = get_number (spin);
  g_autofree char *text = g_strstrip (g_utf8_normalize (typed, -1, G_NORMALIZE_NFKC));
  double scale = pow (10, gtk_spin_button_get_digits (spin));
  gboolean is_in_seconds;
  char *unit;

  *value = 0;
  if (number->zero_name != NULL && g_ascii_strcasecmp (text, number->zero_name) == 0)
    return TRUE;

  *value = g_ascii_strtod (g_strdelimit (text, ",", '.'), &unit);
  if (unit == text)
    return FALSE;

  g_strchug (unit);
  is_in_seconds = number->is_duration && g_str_equal (unit, "s");
  if (*unit != '\0' && !(number->is_duration && g_str_equal (unit, "ms")) && !is_in_seconds)
    return FALSE;
  /* Where no fraction can be meant, "1,000" is not 1. */
  if (strchr (text, '.') != NULL && scale == 1 && !is_in_seconds)
    return FALSE;

  if (is_in_seconds)
    *value *= MS_IN_SECOND;
  return fabs (*value * scale - round (*value * scale)) < TOLERANCE;
}

static char *
check (GtkWidget *widget, const char *text)
{
  GtkSpinButton *spin = GTK_SPIN_BUTTON (widget);
  int n_digits = (int) gtk_spin_button_get_digits (spin);
  double value;
  double min;
  double max;

  gtk_spin_button_get_range (spin, &min, &max);
  if (parse (spin, text, &value) && value >= min && value <= max)
    return NULL;

  if (get_number (spin)->is_duration)
    return g_strdup_printf (_ ("A duration is from %.0f to %.0f ms, and is written as 1500 or 1.5 s"), min,
                            max);
  if (n_digits == 0)
    return g_strdup_printf (_ ("This takes a whole number from %.0f to %.0f"), min, max);
  return g_strdup_printf (_ ("This takes a number from %g to %g, in steps of %g"), min, max,
                          pow (10, -n_digits));
}

static void
commit (GtkWidget *widget, const char *text)
{
  GtkSpinButton *spin = GTK_SPIN_BUTTON (widget);
  gboolean was_mixed = get_number (spin)->is_mixed;
  double before = gtk_spin_button_get_value (spin);
  double value;

  parse (spin, text, &value);
  get_number (spin)->is_mixed = FALSE;
  gtk_spin_button_set_value (spin, value);
  if (was_mixed && value == before)
    g_signal_emit_by_name (spin, "value-changed");
}

/* Text that was not typed may be a rounded value, and is not read back. */
static int
on_input (GtkSpinButton *spin, double *value, Number *number)
{
  GtkEditable *field = GTK_EDITABLE (spin);

  number->has_refused = !sl_field_is_valid (field);
  if (sl_field_is_edited (field) && !number->has_refused)
    parse (spin, gtk_editable_get_text (field), value);
  else
    *value = gtk_spin_button_get_value (spin);
  return TRUE;
}

static gboolean
on_output (GtkSpinButton *spin, Number *number)
{
  double value = gtk_spin_button_get_value (spin);
  g_autofree char *digits = g_strdup_printf ("%.*f", (int) gtk_spin_button_get_digits (spin), value);
  const char *text = value == 0 && number->zero_name != NULL ? number->zero_name : digits;

  if (!number->has_refused)
    sl_field_show (GTK_EDITABLE (spin), number->is_mixed ? _ ("Mixed") : text);
  number->has_refused = FALSE;
  return TRUE;
}

void
sl_number_field_set_up (GtkSpinButton *spin, const char *zero_name)
{
  static const SlFieldRules rules = { check, commit };
  Number *number = g_new0 (Number, 1);

  number->zero_name = zero_name;
  g_object_set_data_full (G_OBJECT (spin), NUMBER_KEY, number, g_free);
  gtk_spin_button_set_numeric (spin, FALSE);
  sl_field_set_up (GTK_EDITABLE (spin), &rules, GTK_WIDGET (spin));
  g_signal_connect (spin, "input", G_CALLBACK (on_input), number);
  g_signal_connect (spin, "output", G_CALLBACK (on_output), number);
  on_output (spin, number);
}

void
sl_number_field_set_mixed (GtkSpinButton *spin, gboolean is_mixed)
{
  Number *number = get_number (spin);

  if (number->is_mixed == is_mixed)
    return;

  number->is_mixed = is_mixed;
  on_output (spin, number);
}

void
sl_duration_spin_set_up (GtkSpinButton *spin)
{
  gtk_spin_button_configure (spin, gtk_adjustment_new (0, 0, SL_MAX_DURATION_MS, 10, 100, 0), 0, 0);
  sl_number_field_set_up (spin, _ ("Stays"));
  get_number (spin)->is_duration = TRUE;
}

void
sl_duration_spin_show (GtkSpinButton *spin, guint duration_ms, gboolean may_stay)
{
  gtk_adjustment_set_lower (gtk_spin_button_get_adjustment (spin), may_stay ? 0 : 1);
  gtk_spin_button_set_increments (spin, duration_ms > 0 && duration_ms < 200 ? 10 : 100, 1000);
  gtk_spin_button_set_value (spin, duration_ms);
}
