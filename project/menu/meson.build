project_sources += files(
  'sl-outline.c',
)
