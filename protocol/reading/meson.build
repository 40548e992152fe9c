protocol_sources += files(
  'sl-read-back.c',
  'sl-readout.c',
)
