protocol_sources += files(
  'sl-correction.c',
  'sl-plan.c',
  'sl-record.c',
)
