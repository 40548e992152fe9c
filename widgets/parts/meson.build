widgets_sources += files(
  'sl-part-editor.c',
  'sl-part-editors.c',
  'sl-target-list.c',
)

subdir('menu')
subdir('panel')
