project_sources += files(
  'sl-panel-banks.c',
  'sl-panel-check.c',
  'sl-panel-edit.c',
  'sl-panel-expand.c',
  'sl-panel-file.c',
  'sl-panel-key.c',
  'sl-panel-paste.c',
  'sl-panel-places.c',
  'sl-panel-table.c',
  'sl-panel-types.c',
  'sl-panel.c',
)
