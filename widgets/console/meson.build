widgets_sources += files(
  'sl-command-dialog.c',
  'sl-console-actions.c',
  'sl-console.c',
  'sl-errands.c',
  'sl-log-view.c',
)
