project_sources += files(
  'sl-export-addresses.c',
  'sl-export-bitmap.c',
  'sl-export-gif.c',
  'sl-export-graph.c',
  'sl-export-sheet.c',
  'sl-export.c',
)

project_deps += [
  dependency('xlsxwriter', include_type: 'system'),
]
