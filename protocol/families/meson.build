subdir('cl04')
subdir('s02')
subdir('c1603h')

protocol_sources += files(
  'sl-kit-table.c',
  'sl-variant.c',
)
