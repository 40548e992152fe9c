/* Runs switchloom-cli as a script would. */
#pragma once

#include "tests/support/sl-test.h"

typedef struct
{
  char *out;
  char *err;
} SlOutput;

void sl_output_clear (SlOutput *self);
/* For the test's own folders, and an ASCII locale. */
GSubprocessLauncher *sl_make_launcher (GSubprocessFlags flags);
/* Fails unless it exits with @status. */
SlOutput sl_run (int status, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* These clear @output. The second looks at standard error if there is no standard output. */
void sl_assert_prints (SlOutput output, const char *expected);
void sl_assert_says (SlOutput output, const char *part);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlOutput, sl_output_clear)
