/* What a controller says without being asked, and the bytes that frame its replies. */
#pragma once

#include "protocol/kit/sl-kit.h"

typedef enum
{
  SL_REPORT_UNKNOWN,
  SL_REPORT_PRESSED,
  SL_REPORT_RELEASED,
  SL_REPORT_TIMER,
  SL_REPORT_ADDRESS,
  /* The address under a key that was pressed or released; it does not say which key. */
  SL_REPORT_KEY_ADDRESS,
  SL_REPORT_READY,
  SL_REPORT_HOLD,
  SL_REPORT_ACK,
  SL_REPORT_DONE,
  SL_REPORT_TIMED_OUT,
  SL_REPORT_REFUSED,
  SL_REPORT_CARD_FAILED,
} SlReportType;

typedef struct
{
  SlReportType type;
  guint display;
  SlTrigger trigger;
  guint address;
} SlReport;

/* Decodes the report that starts at @bytes. Returns its length, or 0 if more bytes are needed. */
gsize sl_report_decode (const SlKit *kit, const guint8 *bytes, gsize size, SlReport *report);

/* "Top pressed" */
char *sl_report_describe (const SlReport *self);
