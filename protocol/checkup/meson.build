protocol_sources += files(
  'sl-checkup.c',
  'sl-test-page.c',
)
