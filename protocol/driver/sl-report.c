/* What a controller says without being asked, and the bytes that frame its replies. */
#include "protocol/driver/sl-report.h"

#include "protocol/driver/sl-driver.h"

#include <glib/gi18n.h>

/* The bytes that mean the same to every family. */
static const struct
{
  guint8 byte;
  const char *meaning;
} types[] = {
  [SL_REPORT_UNKNOWN] = { 0, N_ ("Not a known report") },
  [SL_REPORT_READY] = { SL_BYTE_READY, N_ ("Ready") },
  [SL_REPORT_HOLD] = { SL_BYTE_XOFF, N_ ("Busy") },
  [SL_REPORT_ACK] = { SL_BYTE_ACK, N_ ("Command received") },
  [SL_REPORT_DONE] = { SL_BYTE_DONE, N_ ("Command done") },
  [SL_REPORT_TIMED_OUT] = { SL_BYTE_TIMED_OUT, N_ ("Command was cut short") },
  [SL_REPORT_REFUSED] = { SL_BYTE_REFUSED, N_ ("Command refused") },
  [SL_REPORT_CARD_FAILED] = { SL_BYTE_CARD_FAILED, N_ ("Memory card failed") },
};

gsize
sl_report_decode (const SlKit *kit, const guint8 *bytes, gsize size, SlReport *report)
{
  *report = (SlReport){ .type = SL_REPORT_UNKNOWN };
  if (size == 0)
    return 0;

  for (SlReportType type = SL_REPORT_READY; type < G_N_ELEMENTS (types); type++)
    if (types[type].byte == bytes[0])
      {
        report->type = type;
        return 1;
      }

  return kit->family->driver->decode_report (kit, bytes, size, report);
}

char *
sl_report_describe (const SlReport *self)
{
  g_autofree char *display = sl_display_dup_label (&(SlDisplay){ .number = self->display });
  const char *button = self->display == SL_DISPLAY_ROCKER ? sl_trigger_get_label (self->trigger) : display;

  switch (self->type)
    {
    case SL_REPORT_PRESSED:
      /* Translators: %s is “Top” or “Display 2” */
      return g_strdup_printf (_ ("%s pressed"), button);
    case SL_REPORT_RELEASED:
      return g_strdup_printf (_ ("%s released"), button);
    case SL_REPORT_TIMER:
      return g_strdup_printf (_ ("%s timer ran out"), display);
    case SL_REPORT_ADDRESS:
      return g_strdup_printf (_ ("%s shows %04X"), display, self->address);
    case SL_REPORT_KEY_ADDRESS:
      return g_strdup_printf (_ ("The key shows %04X"), self->address);
    default:
      return g_strdup (_ (types[self->type].meaning));
    }
}
