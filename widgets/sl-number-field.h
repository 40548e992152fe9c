/* Spin buttons that follow sl-field.h. GTK's own would put some number in place of text that is none, or is
 * out of range. The owner sets the value, and hears of a new one through "value-changed", as usual. */
#pragma once

#include <gtk/gtk.h>

/* @zero_name, unless it is NULL, is shown and taken for 0. It must be static. */
void sl_number_field_set_up (GtkSpinButton *spin, const char *zero_name);
/* For the field of several things that differ. It says so until a number is given, which may be its value. */
void sl_number_field_set_mixed (GtkSpinButton *spin, gboolean is_mixed);

/* For milliseconds. It takes "1.5 s" as well as "1500", and calls 0 "Stays". */
void sl_duration_spin_set_up (GtkSpinButton *spin);
void sl_duration_spin_show (GtkSpinButton *spin, guint duration_ms, gboolean may_stay);
