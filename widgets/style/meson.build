widgets_sources += files(
  'sl-slot-fields.c',
  'sl-style-gallery.c',
  'sl-style-pane-actions.c',
  'sl-style-pane.c',
  'sl-template-bar.c',
)
