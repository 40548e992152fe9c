protocol_sources += files(
  'sl-connection.c',
  'sl-port-line.c',
  'sl-port.c',
)
