protocol_sources += files(
  'sl-line-connect.c',
  'sl-line-query.c',
  'sl-line-recovery.c',
  'sl-line-request.c',
  'sl-line-routines.c',
  'sl-line.c',
)
