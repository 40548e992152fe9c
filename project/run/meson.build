project_sources += files(
  'sl-film.c',
  'sl-log.c',
  'sl-player.c',
  'sl-script.c',
)
