project_sources += files(
  'sl-panel-check.c',
  'sl-panel-expand.c',
  'sl-panel-file.c',
  'sl-panel-key.c',
  'sl-panel.c',
)
