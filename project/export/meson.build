project_sources += files(
  'sl-drawing.c',
  'sl-export-addresses.c',
  'sl-export-bitmap.c',
  'sl-export-folder.c',
  'sl-export-gif.c',
  'sl-export-graph.c',
  'sl-export-memory.c',
  'sl-export-panels.c',
  'sl-export-sheet.c',
  'sl-export.c',
  'sl-manifest.c',
  'sl-unlisted-export.c',
)

project_deps += [
  dependency('xlsxwriter', include_type: 'system'),
]
