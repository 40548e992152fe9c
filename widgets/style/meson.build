widgets_sources += files(
  'sl-slot-fields.c',
  'sl-template-bar.c',
)
