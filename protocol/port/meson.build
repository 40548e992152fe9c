protocol_sources += files(
  'sl-connection.c',
  'sl-port.c',
)
