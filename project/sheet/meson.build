project_sources += files(
  'sl-biff.c',
  'sl-command-file.c',
  'sl-compound-file.c',
  'sl-cursor.c',
  'sl-number-formats.c',
  'sl-sheet-choice.c',
  'sl-sheet-csv.c',
  'sl-sheet-file.c',
  'sl-sheet-xls.c',
  'sl-sheet-xlsx.c',
  'sl-sheet.c',
  'sl-xlsx-package.c',
)

project_deps += [
  cc.find_library('csv', has_headers: 'csv.h'),
  dependency('libarchive', include_type: 'system'),
]
