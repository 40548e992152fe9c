project_sources += files(
  'sl-census.c',
  'sl-draft.c',
  'sl-encoding.c',
  'sl-file.c',
  'sl-layer-reader.c',
  'sl-layer-writer.c',
  'sl-part-file.c',
  'sl-path.c',
  'sl-places-file.c',
  'sl-project-reader.c',
  'sl-project-writer.c',
  'sl-remarks.c',
  'sl-style-file.c',
  'sl-xml-parser.c',
  'sl-xml-writer.c',
  'sl-xml.c',
)

project_deps += [
  dependency('uchardet', include_type: 'system'),
]
