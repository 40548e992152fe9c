project_sources += files(
  'sl-background.c',
  'sl-easel.c',
  'sl-effects.c',
  'sl-paint.c',
  'sl-screen-saver.c',
  'sl-subject.c',
)
