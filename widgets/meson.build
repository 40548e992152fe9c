widgets_sources = files(
  'sl-accessibility.c',
  'sl-controls.c',
  'sl-document-view.c',
  'sl-field.c',
  'sl-file-chooser.c',
  'sl-illustrations.c',
  'sl-mends.c',
  'sl-number-field.c',
  'sl-page-row.c',
  'sl-palette.c',
  'sl-picture-files.c',
  'sl-pixel-view.c',
  'sl-row-list.c',
  'sl-work-dialog.c',
)

widgets_deps = [
  project_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]

subdir('console')
subdir('device')
subdir('graph')
subdir('inspector')
subdir('language')
subdir('panels')
subdir('parts')
subdir('picture')
subdir('style')

widgets_dep = declare_dependency(
  link_with: static_library('widgets', widgets_sources, dependencies: widgets_deps),
  dependencies: widgets_deps,
)
