project_sources += files(
  'sl-menu-check.c',
  'sl-menu-convert.c',
  'sl-menu-expand.c',
  'sl-menu-file.c',
  'sl-menu.c',
  'sl-old-pages.c',
  'sl-range.c',
)
