protocol_sources += files(
  'sl-download-verify.c',
  'sl-download-words.c',
  'sl-download.c',
)
