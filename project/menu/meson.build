project_sources += files(
  'sl-menu-art.c',
  'sl-menu-builder.c',
  'sl-outline.c',
)
