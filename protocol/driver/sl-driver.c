/* The forms of report that the families have in common. */
#include "protocol/driver/sl-driver.h"

#include "protocol/base/sl-hex.h"

gsize
sl_driver_decode_run (const SlReportRun *runs, guint8 byte, SlReport *report)
{
  for (const SlReportRun *run = runs; run->length > 0; run++)
    {
      guint index = byte - run->first;
      gboolean is_rocker = run->display == SL_DISPLAY_ROCKER;

      if (index >= run->length)
        continue;

      report->type = run->type;
      report->display = is_rocker ? SL_DISPLAY_ROCKER : run->display + index;
      if (run->type == SL_REPORT_TIMER)
        report->trigger = SL_TRIGGER_TIMER;
      else
        report->trigger = is_rocker ? SL_TRIGGER_TOP + index : SL_TRIGGER_PRESS;
    }

  return 1;
}

gsize
sl_driver_decode_address (const guint8 *bytes, gsize size, gboolean is_hex, SlReport *report)
{
  gsize length = is_hex ? 5 : 3;
  guint8 decoded[2];
  const guint8 *address = is_hex ? decoded : bytes + 1;

  if (size < length)
    return 0;
  if (is_hex && !sl_hex_decode (bytes + 1, decoded, sizeof decoded))
    return 1;

  report->type = SL_REPORT_ADDRESS;
  report->address = address[0] << 8 | address[1];
  return length;
}
