widgets_sources += files(
  'sl-memory-view.c',
  'sl-page-list.c',
  'sl-problems-view.c',
  'sl-trace-view.c',
)
