project_sources += files(
  'sl-attribute-table.c',
  'sl-clip.c',
  'sl-decompiler.c',
  'sl-exported-folder.c',
  'sl-import.c',
  'sl-origin.c',
  'sl-picture-folder.c',
  'sl-picture-review.c',
  'sl-recovery.c',
  'sl-replay.c',
  'sl-sequence.c',
)
