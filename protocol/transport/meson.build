protocol_sources += files(
  'sl-serial-transport.c',
  'sl-transport.c',
)

protocol_posix_sources += files(
  'sl-port-holder-posix.c',
  'sl-port-system-posix.c',
  'sl-pty-transport-posix.c',
  'sl-terminal-posix.c',
)

protocol_portable_sources += files(
  'sl-port-system-portable.c',
)
