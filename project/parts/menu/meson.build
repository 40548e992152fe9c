project_sources += files(
  'sl-menu-card.c',
  'sl-menu-check.c',
  'sl-menu-convert.c',
  'sl-menu-edit.c',
  'sl-menu-expand.c',
  'sl-menu-file.c',
  'sl-menu-ids.c',
  'sl-menu-outline.c',
  'sl-menu-places.c',
  'sl-menu.c',
  'sl-old-pages.c',
  'sl-range.c',
)
