protocol_sources += files(
  'sl-block.c',
  'sl-kit.c',
  'sl-memory.c',
  'sl-quirks.c',
  'sl-screen.c',
  'sl-setup.c',
  'sl-step.c',
  'sl-trigger.c',
)
