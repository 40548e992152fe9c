widgets_sources += files(
  'sl-device-view.c',
  'sl-key.c',
)
