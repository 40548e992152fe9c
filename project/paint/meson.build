project_sources += files(
  'sl-background.c',
  'sl-easel-subject.c',
  'sl-easel.c',
  'sl-paint.c',
  'sl-screen-saver.c',
  'sl-subject.c',
)
