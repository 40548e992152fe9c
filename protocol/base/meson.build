protocol_sources += files(
  'sl-hex.c',
  'sl-protocol-error.c',
)

protocol_posix_sources += files(
  'sl-system-posix.c',
)

protocol_portable_sources += files(
  'sl-system-portable.c',
)
