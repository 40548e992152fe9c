project_sources += files(
  'sl-frames.c',
  'sl-history.c',
  'sl-image.c',
  'sl-kit-change.c',
  'sl-layer-geometry.c',
  'sl-layer-options.c',
  'sl-layer.c',
  'sl-links.c',
  'sl-page.c',
  'sl-project.c',
  'sl-shared-layers.c',
  'sl-text.c',
)
