protocol_sources += files(
  'sl-driver.c',
  'sl-identity.c',
  'sl-report.c',
)
