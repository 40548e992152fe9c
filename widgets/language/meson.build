widgets_sources += files(
  'sl-language-switch.c',
  'sl-strings-actions.c',
  'sl-strings-view.c',
)
