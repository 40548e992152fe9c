project_sources += files(
  'sl-arrange.c',
  'sl-geometry.c',
  'sl-layout.c',
  'sl-router.c',
  'sl-scene.c',
)
