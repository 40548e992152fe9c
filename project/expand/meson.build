project_sources += files(
  'sl-design.c',
  'sl-expand-effects.c',
  'sl-expand-gather.c',
  'sl-expand-languages.c',
  'sl-expand-link.c',
  'sl-expand-transitions.c',
  'sl-expand.c',
  'sl-memo.c',
  'sl-part-job.c',
  'sl-playback.c',
  'sl-poses.c',
  'sl-transitions.c',
)
