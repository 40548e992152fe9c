widgets_sources += files(
  'sl-card-inspector.c',
  'sl-frame-editor.c',
  'sl-glyph-editor.c',
  'sl-inspector.c',
  'sl-led-button.c',
  'sl-link-list.c',
  'sl-page-fields.c',
  'sl-page-inspector.c',
  'sl-pages-inspector.c',
  'sl-setting-row.c',
  'sl-transition-editor.c',
)
