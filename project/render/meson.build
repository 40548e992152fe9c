project_sources += files(
  'sl-bitmap-font.c',
  'sl-colors.c',
  'sl-fitting.c',
  'sl-icon-table.c',
  'sl-icons.c',
  'sl-render-picture.c',
  'sl-render-sampling.c',
  'sl-render-shapes.c',
  'sl-render-text.c',
  'sl-render.c',
  'sl-typesetting-bitmaps.c',
  'sl-typesetting-pango.c',
)
