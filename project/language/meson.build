project_sources += files(
  'sl-po-library.c',
  'sl-strings-import.c',
  'sl-strings-po.c',
  'sl-strings-table.c',
  'sl-strings.c',
)

project_deps += [
  cc.find_library('gettextpo', has_headers: 'gettext-po.h'),
]
