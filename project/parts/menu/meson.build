project_sources += files(
  'sl-menu-check.c',
  'sl-menu-expand.c',
  'sl-menu-file.c',
  'sl-menu.c',
  'sl-range.c',
)
