protocol_sources += files(
  'sl-emulator-line.c',
  'sl-emulator-transport.c',
  'sl-emulator.c',
  'sl-sketch.c',
  'sl-stand-in-font.c',
  'sl-storage.c',
  'sl-wire.c',
)

protocol_posix_sources += files(
  'sl-emulator-server-posix.c',
)

protocol_portable_sources += files(
  'sl-emulator-server-portable.c',
)
