project_sources += files(
  'sl-command-file.c',
  'sl-sheet-csv.c',
  'sl-sheet-xls.c',
  'sl-sheet-xlsx.c',
  'sl-sheet.c',
)

project_deps += [
  cc.find_library('csv', has_headers: 'csv.h'),
  dependency('freexl', include_type: 'system'),
  dependency('libarchive', include_type: 'system'),
]
