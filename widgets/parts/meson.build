widgets_sources += files(
  'sl-part-editor.c',
  'sl-part-editors.c',
)
