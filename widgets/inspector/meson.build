widgets_sources += files(
  'sl-frame-editor.c',
  'sl-glyph-editor.c',
  'sl-inspector.c',
  'sl-page-fields.c',
  'sl-page-inspector.c',
  'sl-setting-row.c',
  'sl-transition-editor.c',
)
