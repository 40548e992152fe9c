project_sources += files(
  'sl-live.c',
  'sl-mirror.c',
  'sl-project-watch.c',
)
