project_sources += files(
  'sl-find.c',
  'sl-many-pages.c',
  'sl-text-walk.c',
)
