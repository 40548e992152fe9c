project_sources += files(
  'sl-boxes.c',
  'sl-built-in-styles.c',
  'sl-compose.c',
  'sl-lettering.c',
  'sl-marquee.c',
  'sl-restyle.c',
  'sl-rows.c',
  'sl-style-list.c',
  'sl-typecase.c',
)
