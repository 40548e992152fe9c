protocol_sources += files(
  'sl-holdings.c',
  'sl-patch.c',
  'sl-shadow.c',
)
