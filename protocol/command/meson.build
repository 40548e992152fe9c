protocol_sources += files(
  'sl-command-parser.c',
  'sl-command.c',
  'sl-recognition.c',
  'sl-request.c',
)
