project_sources += files(
  'sl-arrange.c',
  'sl-fragment.c',
  'sl-geometry.c',
  'sl-layout.c',
  'sl-outlets.c',
  'sl-router.c',
  'sl-scene.c',
)
