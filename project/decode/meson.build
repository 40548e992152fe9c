project_sources += files(
  'sl-image-decoder.c',
)
