project_sources += files(
  'sl-detach.c',
  'sl-part-kinds.c',
)

subdir('menu')
subdir('panel')
