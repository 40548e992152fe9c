widgets_sources = files(
  'device/sl-device-view.c',
  'device/sl-key.c',
  'graph/sl-graph-painter-arrows.c',
  'graph/sl-graph-painter-cards.c',
  'graph/sl-graph-painter.c',
  'graph/sl-graph-view-actions.c',
  'graph/sl-graph-view-keyboard.c',
  'graph/sl-graph-view-linking.c',
  'graph/sl-graph-view-pointer.c',
  'graph/sl-graph-view-snapshot.c',
  'graph/sl-graph-view.c',
  'graph/sl-minimap.c',
  'graph/sl-raster.c',
  'graph/sl-thumbnails.c',
  'inspector/sl-frame-editor.c',
  'inspector/sl-glyph-editor.c',
  'inspector/sl-inspector.c',
  'inspector/sl-page-inspector.c',
  'inspector/sl-setting-row.c',
  'inspector/sl-text-editor.c',
  'panels/sl-memory-view.c',
  'panels/sl-page-list.c',
  'panels/sl-problems-view.c',
  'panels/sl-trace-view.c',
  'sl-controls.c',
  'sl-document-view.c',
  'sl-file-chooser.c',
  'sl-palette.c',
  'sl-picture-files.c',
  'sl-pixel-view.c',
  'sl-row-list.c',
)

widgets_deps = [
  project_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]

widgets_dep = declare_dependency(
  link_with: static_library('widgets', widgets_sources, dependencies: widgets_deps),
  dependencies: widgets_deps,
)
