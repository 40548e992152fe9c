app_sources = files(
  'dialogs/sl-batch-dialog.c',
  'dialogs/sl-checkup-dialog.c',
  'dialogs/sl-download-dialog.c',
  'dialogs/sl-find-dialog.c',
  'dialogs/sl-import-dialog.c',
  'dialogs/sl-import-summary.c',
  'dialogs/sl-kit-chooser.c',
  'dialogs/sl-kit-dialog.c',
  'dialogs/sl-line-task.c',
  'dialogs/sl-match-view.c',
  'dialogs/sl-setup-dialog.c',
  'sl-application.c',
  'sl-editor.c',
  'sl-examples.c',
  'sl-guide.c',
  'sl-live-button.c',
  'sl-preferences.c',
  'sl-starters.c',
  'sl-status-bar.c',
  'sl-welcome.c',
  'sl-window-actions.c',
  'sl-window-export.c',
  'sl-window-files.c',
  'sl-window-parts.c',
  'sl-window-ports.c',
  'sl-window-reading.c',
  'sl-window.c',
)

# Whole, since nothing refers to the resources by name.
app_dep = declare_dependency(
  link_whole: static_library('app', app_sources, resources, dependencies: widgets_dep),
  dependencies: widgets_dep,
)

switchloom = executable('switchloom', 'main.c', dependencies: app_dep, install: true)

subdir('cli')
